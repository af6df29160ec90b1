"""How alike two spellings of a name are."""

import re
import unicodedata
from difflib import SequenceMatcher
from functools import cache

_SAME_WORD = 0.78
"""The ratio at which Nuri and Nouri, or Yeltsin and Ieltsin, are one word."""
_PARTICLES = frozenset(["al", "el", "bin", "ibn", "de", "da", "do", "van", "von", "of", "ould"])
# Letters that Unicode does not decompose.
_PLAIN_LETTERS = str.maketrans({"ø": "o", "ł": "l", "đ": "d", "ð": "d", "þ": "th", "ı": "i"})


def plain(name: str) -> str:
    """In lower case, without accents and apostrophes."""
    letters = unicodedata.normalize("NFKD", name.casefold().translate(_PLAIN_LETTERS))
    return "".join(c for c in letters if c.isascii() and c not in "'`")


def slug(name: str) -> str:
    return "-".join(re.findall(r"[a-z0-9]+", plain(name)))


@cache
def words_of(name: str) -> frozenset[str]:
    """The words that tell one name from another: no initials and no particles."""
    return frozenset(word for word in slug(name).split("-") if len(word) > 1) - _PARTICLES


@cache
def _is_same_word(one: str, other: str) -> bool:
    if min(len(one), len(other)) < 4:
        return one == other
    matcher = SequenceMatcher(None, one, other)
    return matcher.quick_ratio() >= _SAME_WORD and matcher.ratio() >= _SAME_WORD


@cache
def likeness(one: str, other: str) -> float:
    """The share of the shorter name's words that the longer has too."""
    shorter, longer = sorted([words_of(one), words_of(other)], key=len)
    if not shorter:
        return 0
    shared = [word for word in shorter if any(_is_same_word(word, each) for each in longer)]
    return len(shared) / len(shorter)
