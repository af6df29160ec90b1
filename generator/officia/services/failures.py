"""What went wrong with a request, in a user's words."""

import html
import re

import requests

from officia.model.findings import Finding, OfficiaError, Place, error
from officia.services.addresses import shown
from officia.services.credentials import HOW_TO_GIVE, Credentials

_LONGEST_QUOTE = 300
# How Officia's own endpoint, Fuseki and RDF4J say that they gave a query up.
_GIVEN_UP = re.compile(rb"query (was stopped|timed out|evaluation took too long)", re.IGNORECASE)
_FIXES = {
    404: "Check the address.",
    405: "Check the address: it does not take this kind of request.",
    406: "Check the address: a query goes to the SPARQL endpoint, such as /query or /sparql.",
    413: "Raise the limit on a request's size, in the server or the proxy before it.",
    429: "Wait, and run it again.",
}


class RequestFailed(OfficiaError):
    """``status`` is the server's, and 0 where no whole answer came."""

    def __init__(self, finding: Finding, status: int = 0) -> None:
        super().__init__(finding)
        self.status = status


def unanswered(url: str, cause: Exception, timeout: float) -> RequestFailed:
    """The connection failed, was cut or fell silent."""
    place, detail = Place(shown(url)), repr(cause)
    if is_silence(cause):
        message = f"The server sent nothing for {timeout:g} seconds."
        fix = "Try again later, or give it longer with --timeout."
        return RequestFailed(error("server-timeout", message, fix, place))
    fix = "Check the address, the network, and that the server runs."
    if isinstance(cause, requests.exceptions.SSLError):
        message = "No secure connection could be made."
        fix = "If your institution signs the certificate, name its own in REQUESTS_CA_BUNDLE."
    elif isinstance(cause, requests.exceptions.ProxyError):
        message, fix = "The proxy could not be reached.", "Check HTTPS_PROXY and HTTP_PROXY."
    elif re.search("NewConnectionError|NameResolutionError|ConnectTimeout|Invalid|Parse", detail):
        message = "The server could not be reached."
    else:
        message = "The connection was cut."
    return RequestFailed(error("server-unreachable", message, fix, place))


def is_silence(cause: Exception) -> bool:
    """Whether a server took the request and then timed out. It may still be at work on it."""
    return isinstance(cause, requests.ReadTimeout) or "ReadTimeoutError" in repr(cause)


def is_given_up(response: requests.Response) -> bool:
    """Whether a 503 says that the query ran out of time or memory, as it would again."""
    return response.status_code == 503 and bool(_GIVEN_UP.search(response.content[:2000]))


def refused(response: requests.Response, credentials: Credentials | None) -> RequestFailed:
    """The server answered with an error. ``credentials`` are None for a service that has none."""
    status, place = response.status_code, Place(shown(response.url))
    if status in (401, 403) and credentials is not None:
        cause = "refused the credentials" if credentials else "wants credentials"
        fix = f"{HOW_TO_GIVE} Check them, and that the account may do this."
        message = f"The server {cause} (HTTP {status})."
        return RequestFailed(error("access-denied", message, fix, place), status)
    message = f"The server answered HTTP {status}{_explanation(response, credentials)}."
    fix = _FIXES.get(status, "See the server's log, or try again later." if status >= 500 else "")
    if is_given_up(response):
        fix = "Ask for less at a time, or have the server's limit raised."
    return RequestFailed(error("server-error", message, fix, place), status)


def misdirected(url: str, message: str, status: int) -> RequestFailed:
    """A redirect that is not followed."""
    fix = "If that is the right server, give its address."
    return RequestFailed(error("redirect-refused", message, fix, Place(shown(url))), status)


def malformed(url: str, expected: str) -> RequestFailed:
    """The status said success, but the body is not what was asked for."""
    message = f"The answer is cut off, or is not {expected}."
    fix = "Check the address. If it is right, the server may have run out of time: try again later."
    return RequestFailed(error("answer-malformed", message, fix, Place(shown(url))))


def _explanation(response: requests.Response, credentials: Credentials | None) -> str:
    """The start of the server's own words: without markup, secrets or control characters."""
    text = response.content[:100_000].decode(errors="replace")
    if "html" in response.headers.get("Content-Type", ""):
        text = html.unescape(re.sub(r"<[^<>]*>", " ", text.rpartition("</head>")[2]))
    if credentials:
        text = credentials.hidden_in(text)
    words = "".join(filter(str.isprintable, " ".join(text.partition("SPARQL query:")[0].split())))
    if len(words) > _LONGEST_QUOTE:
        words = words[:_LONGEST_QUOTE] + "..."
    return f': "{words}"' if words else ""
