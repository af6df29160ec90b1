"""Cleaning and splitting text, and language tags."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

from officia.model.patterns import lazy_pattern

# XML 1.0 cannot carry most control characters; the invisible ones make equal headings differ.
_UNWRITABLE = lazy_pattern(
    "[\x00-\x08\x0e-\x1f\x7f-\x84\x86-\x9f\xad\u200b\u2060\ufeff\ufffe\uffff\ud800-\udfff]"
)
_LINE_BREAK = lazy_pattern("\r\n|[\r\x0b\x0c\x85\u2028\u2029]")
_SPACES = lazy_pattern("[ \xa0\u2000-\u200a\u202f\u205f]+")
# The grammar of RFC 5646, section 2.1, for tags that begin with a language.
_LANGUAGE_TAG = lazy_pattern(
    r"""
    ([a-z]{2,3} (?:-[a-z]{3})?)                 # language, and any extended one: zh-yue
    (-[a-z]{4})?                                # script
    (-[a-z]{2}|-\d{3})?                         # region
    (
      (?:-[a-z\d]{5,8}|-\d[a-z\d]{3})*          # variants: -valencia, -1996
      (?:-[a-wyz\d] (?:-[a-z\d]{2,8})+)*        # extensions: -u-co-phonebk
      (?:-x (?:-[a-z\d]{1,8})+)?                # private use: -x-local
    )
    """,
    re.ASCII | re.VERBOSE,
)


def clean(text: str) -> str:
    """NFC, trimmed, with single plain spaces and no control characters but tab and line feed."""
    if text.isprintable() and "  " not in text:
        return unicodedata.normalize("NFC", text).strip()
    text = _LINE_BREAK.sub("\n", _UNWRITABLE.sub("", text))
    return unicodedata.normalize("NFC", _SPACES.sub(" ", text)).strip()


@lru_cache(maxsize=1024)
def primary_language(tag: str) -> str:
    """``ja`` for ``ja-Latn``."""
    return tag.partition("-")[0]


@lru_cache(maxsize=1024)
def language_tag(text: str) -> str | None:
    """A well-formed BCP 47 tag in its usual case, or None.

    >>> [language_tag(text) for text in ("ja_latn", "DE-ch-1901", "de-u-co-phonebk", "de-x")]
    ['ja-Latn', 'de-CH-1901', 'de-u-co-phonebk', None]
    """
    if not (match := _LANGUAGE_TAG.fullmatch(text.replace("_", "-").lower())):
        return None
    language, script, region, rest = match.groups("")
    return language + script.title() + region.upper() + rest


def quoted(text: str) -> str:
    """A cell's text as a message cites it: on one line, and cut short."""
    line = " ".join(text[:200].split())
    return f'"{line}"' if len(line) <= 60 else f'"{line[:57]}..."'


def split_list(text: str) -> tuple[str, ...]:
    """A list written as one string. Commas separate its items, or else spaces do."""
    return tuple(
        filter(None, map(str.strip, " ".join(text.split()).split("," if "," in text else " ")))
    )


def split_pairs(text: str) -> dict[str, str]:
    """A mapping written as one string: ``de=ger fr=fre``."""
    return {key: value for key, _, value in (pair.partition("=") for pair in split_list(text))}


def count_of(number: int, noun: str) -> str:
    """``1 heading``, ``1,200 headings``."""
    return f"{number:,} {noun if number == 1 else noun + 's'}"


def any_of(words: Iterable[str]) -> str:
    """A regular expression for any of the words, which tries the longest first."""
    longest_first = sorted(set(words), key=lambda word: (-len(word), word))
    return f"(?:{'|'.join(map(re.escape, longest_first))})"
