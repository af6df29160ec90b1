"""Web addresses as users give them, and as servers redirect to them."""

import re
from urllib.parse import urlsplit

from officia.model.findings import OfficiaError, Place, error

_HAS_USER = re.compile(r"[^?#]*//[^?#]*:[^?#]*@|[^/]*(?://)?[^/]*@")
"""``http://me@host``, ``me:secret@host``, and ``http://me:se/cret@host``, which urlsplit misses."""


def is_url(text: str) -> bool:
    """Whether the text is meant as a web address, and not as a path."""
    return re.match(r"\s*https?://", text, re.IGNORECASE) is not None


def checked_url(url: str, flag: str) -> str:
    """The address, trimmed. A bad one is not repeated in the error, since it may hold a secret."""
    url = url.strip()
    if _HAS_USER.match(url):
        message = "The address holds a user or a password, which others could see."
        fix = "Take them out, and set OFFICIA_USER and OFFICIA_PASSWORD in the environment."
    elif not is_requestable(url):
        message = "This is not a web address."
        fix = "Write it as http://localhost:7878/store."
    else:
        return url
    raise OfficiaError(error("endpoint-invalid", message, fix, Place("", 0, flag)))


def is_requestable(url: str) -> bool:
    """Whether it is an HTTP address with a host, and with no user in it."""
    try:
        parts = urlsplit(url)
        is_sound = bool(parts.hostname) and parts.port != 0 and parts.username is None
    except ValueError:
        return False
    return is_sound and is_url(url) and not re.search(r"[\x00-\x20]", parts.netloc)


def is_same_server(asked: str, other: str) -> bool:
    """Whether credentials for one address may go to the other: one origin, or its HTTPS twin."""
    if _origin(asked) == _origin(other):
        return True
    scheme, host, port = _origin(asked)
    return (scheme, port) == ("http", 80) and _origin(other) == ("https", host, 443)


def is_loopback(url: str) -> bool:
    """Whether the address is on this machine."""
    return re.fullmatch(r"localhost|::1|127(\.\d+){3}", urlsplit(url).hostname or "") is not None


def is_in_clear(url: str) -> bool:
    """Whether others on the network could read what is sent there."""
    return urlsplit(url).scheme == "http" and not is_loopback(url)


def shown(url: str) -> str:
    """The address for a message: without what follows the path, where keys are often put."""
    parts = urlsplit(url)
    return f"{parts.scheme}://{parts.netloc}{parts.path}"


def _origin(url: str) -> tuple[str, str, int]:
    parts = urlsplit(url)
    usual_port = 80 if parts.scheme == "http" else 443
    return parts.scheme, parts.hostname or "", parts.port or usual_port
