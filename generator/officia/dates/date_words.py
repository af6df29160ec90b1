"""The words that a date may have, in every language of the lexicon."""

import re
from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from officia.lexicon.index import typed_words
from officia.lexicon.loading import load_lexicon
from officia.model.lexicon import Wording

_GAP = re.compile(r"[. -]+")


class DateWords(NamedTuple):
    """Each language's own word, which Officia writes, and the others that people write."""

    approximately: tuple[str, ...]
    bc: tuple[str, ...]
    ad: tuple[str, ...]
    or_: tuple[str, ...]
    and_: tuple[str, ...]
    century: tuple[str, ...]
    active: tuple[str, ...]
    ordinal_endings: tuple[str, ...]


@cache
def date_words() -> DateWords:
    """The lexicon's words. They are gathered when they are first needed."""
    wordings = load_lexicon().wordings.values()
    return DateWords(
        approximately=(*(w.approximately for w in wordings), *typed_words("approximately-words")),
        bc=(*(w.bc for w in wordings), *typed_words("bc-words")),
        ad=(*(w.ad for w in wordings), *typed_words("ad-words")),
        or_=tuple(w.or_ for w in wordings),
        and_=tuple(w.and_ for w in wordings),
        century=(*(w.century.split()[-1] for w in wordings), *typed_words("century-words")),
        active=tuple(w.active for w in wordings),
        ordinal_endings=_ordinal_endings(wordings),
    )


def however_punctuated(words: Iterable[str]) -> str:
    """A regular expression for any of the words in lower case, with or without periods and spaces.

    >>> pattern = however_punctuated(["av. J.-C."])
    >>> [bool(re.fullmatch(pattern, text)) for text in ("av.j.c.", "av jc", "av. j.-c", "av.")]
    [True, True, True, False]
    """
    patterns = {_with_any_gaps(word.lower().rstrip(".")) for word in words}
    longest_first = sorted(patterns, key=lambda pattern: (-len(pattern), pattern))
    return rf"(?:{'|'.join(longest_first)})(?![^\W\d])\.?"


def _ordinal_endings(wordings: Iterable[Wording]) -> tuple[str, ...]:
    """What follows the number of a century: the e of ``17e siècle``, or even nothing."""
    patterns = [wording.century for wording in wordings if "{number}" in wording.century]
    return tuple(pattern.partition("{number}")[2].partition(" ")[0] for pattern in patterns)


def _with_any_gaps(word: str) -> str:
    # Elsewhere a hyphen would be the dash of a period.
    gap = "[. -]{0,2}" if "-" in word else "[. ]{0,2}"
    return gap.join(map(re.escape, _GAP.split(word)))
