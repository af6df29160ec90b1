"""Whether a word is among the lexicon's forenames or family names."""

import re
from collections.abc import Iterable
from functools import cache

from officia.lexicon.index import typed_words, word_list, word_set
from officia.naco import normalize

# The second letter of a long vowel in Satou, Satoh and Yuuji
_LONG_VOWEL = re.compile(r"(?<=O)[UH](?![AEIOU])|(?<=U)U")


def is_listed(word: str, names: str, languages: Iterable[str]) -> bool:
    """Whether a list such as ``family-names-ko`` has the word, for any of the languages."""
    form = normalize(word)
    forms = (form, _LONG_VOWEL.sub("", form))
    return any(not _names(names, language).isdisjoint(forms) for language in languages)


def is_forename(word: str) -> bool:
    """Whether it is a European forename, after which a surname can be expected."""
    forenames = _european_forenames()
    return all(normalize(part) in forenames for part in word.split("-"))


@cache
def _names(names: str, language: str) -> frozenset[str]:
    key = f"{names}-{language}"
    return word_list(key) if typed_words(key) else frozenset()


@cache
def _european_forenames() -> frozenset[str]:
    return frozenset().union(*map(word_list, word_set("european-forename-lists")))
