"""MARC-8. What it has no code for stands as ``&#x0416;``, MARC 21's lossless convention."""

import unicodedata
from functools import cache

from officia.model.patterns import lazy_pattern

# &#x0416;, for any character but half of a surrogate pair.
_REFERENCE = lazy_pattern(r"&#x(?!0?[Dd][89A-Fa-f]..;)(10[0-9A-Fa-f]{4}|[0-9A-Fa-f]{4,5});")
_NOT_MARC8 = lazy_pattern(rb"[\x80-\x87\x8a-\x8c\x8f-\xa0\xc9-\xdf\xfc\xfd\xff]")
_EXTENDED_LATIN = 0x45
# A ligature or double tilde, and the second letter that it spans.
_DOUBLE_MARK = lazy_pattern("([\u0360\u0361])([\u0300-\u035f]*.)")
_HALVES = {"\u0361": "\ufe20\ufe21", "\u0360": "\ufe22\ufe23"}


def could_be_marc8(data: bytes) -> bool:
    """Whether every byte has a meaning in MARC-8's Latin sets."""
    return _NOT_MARC8.search(data) is None


def from_marc8(data: bytes) -> str:
    """The text, composed. UnicodeDecodeError if an escape sequence is cut short."""
    if data.isascii() and b"\x1b" not in data:
        text = data.decode()
    else:
        from pymarc import marc8_to_unicode

        text = marc8_to_unicode(data, hide_utf8_warnings=True)
    return without_references(text)


def without_references(text: str) -> str:
    """The text with the character for each ``&#x0416;``."""
    return _REFERENCE.sub(lambda match: chr(int(match[1], 16)), text) if "&#" in text else text


def extended_latin(code: int) -> str:
    """The character that a byte beyond ASCII stands for, or nothing."""
    return next((character for character, other in _codes().items() if other == code), "")


def in_halves(text: str) -> str:
    """The text with a half of each ligature and double tilde on either letter."""
    return _DOUBLE_MARK.sub(lambda match: match[2].join(_HALVES[match[1]]), text)


def to_marc8(text: str) -> bytes:
    """ASCII and extended Latin, in which a diacritic stands before its letter."""
    codes = _codes()
    data = bytearray()
    letter_at = 0
    for character in in_halves(unicodedata.normalize("NFC", text)):
        parts = _decomposed(character)
        if not all(part in codes for part in parts):
            letter_at = len(data)
            data += f"&#x{ord(character):04X};".encode()
            continue
        for part in parts:
            if unicodedata.combining(part):
                data.insert(letter_at, codes[part])
                letter_at += 1
            else:
                letter_at = len(data)
                data.append(codes[part])
    return bytes(data)


def _decomposed(character: str) -> str:
    """O and U with a horn are letters of their own in MARC-8."""
    parts = unicodedata.normalize("NFD", character)
    return unicodedata.normalize("NFC", parts[:2]) + parts[2:] if "\u031b" in parts else parts


@cache
def _codes() -> dict[str, int]:
    from pymarc.marc8_mapping import CODESETS

    latin = {chr(point): code for code, (point, _) in CODESETS[_EXTENDED_LATIN].items()}
    return latin | {chr(code): code for code in range(0x20, 0x7F)}
