"""The paths that IRIs end in. They follow from names and start dates, or from an ``id``."""

import hashlib
import unicodedata
from collections.abc import Iterable
from urllib.parse import quote

from officia import naco
from officia.model.links import is_absolute
from officia.model.patterns import lazy_pattern

LONGEST_SLUG = 80

_NOT_A_WORD = lazy_pattern(r"[ #&@+♯♭]+")
_PLAIN_PATH = lazy_pattern(r"[\w-]+(?:/[\w-]+)*")
_UNSAFE_IN_PATH = lazy_pattern(r"[^\w%/.~:@+=,-]|%(?![0-9A-F]{2})|^/|/(?=/|$)|(?<![^/])\.")


def slug(text: str) -> str:
    """``juan-carlos-i``. Letters of other scripts stay, and a long text ends in a digest."""
    return slug_of_normalized(naco.normalize(text)) or _digest(text)


def slug_of_normalized(normalized: str) -> str:
    """The slug of a text that is in NACO's form already."""
    words = normalized.lower()
    is_plain = words.replace(" ", "").isalnum()
    words = "-".join(words.split()) if is_plain else _NOT_A_WORD.sub("-", words).strip("-")
    if not words.isascii():
        words = unicodedata.normalize("NFC", words)
    if len(words) > LONGEST_SLUG:
        return f"{words[: LONGEST_SLUG - 9].rstrip('-')}-{_digest(normalized)}"
    return words


def iri_of(id: str) -> str:
    """The IRI that an ``id`` gives outright, or ""."""
    return id if id and is_absolute(id) else ""


def pinned_key(id: str) -> str:
    """The key that an ``id`` pins, or "" for none, a blank node's label or an absolute IRI."""
    if not id or id.startswith("_:") or is_absolute(id):
        return ""
    if _PLAIN_PATH.fullmatch(id):
        return id
    return _UNSAFE_IN_PATH.sub(lambda match: _escaped(match[0]), id)


class Keys:
    """Hands out each key once. Call it in an order that does not depend on the input's."""

    def __init__(self, ids: list[str], taken: Iterable[str] = ()) -> None:
        self._pinned = {pinned_key(id) for id in ids if id}
        self._taken = set(taken)
        self._repeats: dict[str, int] = {}

    def take(self, id: str, natural: str) -> str:
        """The key that ``id`` pins, else the natural one; with a number if that is taken."""
        pinned = pinned_key(id)
        wanted = key = pinned or natural
        while key in self._taken or (key != pinned and key in self._pinned):
            self._repeats[wanted] = self._repeats.get(wanted, 1) + 1
            key = f"{wanted}-{self._repeats[wanted]}"
        self._taken.add(key)
        return key


def _escaped(character: str) -> str:
    return "%2E" if character == "." else quote(character, safe="")


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:8]
