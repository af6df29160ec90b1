"""The name of a division, a city or a diocese as it is typed, and what its head's title shows."""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from officia.lexicon.atlas import Level
from officia.lexicon.index import Index, typed_words, word_pairs, word_set
from officia.model.qualifiers import split_qualifier
from officia.naco import normalize

_WORD = re.compile(r"[^\s'’]+['’]?")  # d'Anvers is two words.


class LocalName(NamedTuple):
    """One way to read a name. ``larger`` is what follows it: Oregon, in "Portland, Oregon".

    ``level`` is what a word beside it shows, and ``diocese`` LC's word for that word.
    """

    name: str
    larger: str = ""
    level: Level | None = None
    diocese: str = ""
    churches: tuple[str, ...] = ()


def type_of(title: str, index: Index) -> str:
    """The key of a title's type of office, if it has one. A Deputy Mayor's is a mayor's."""
    match = index.office(title, None, ())
    if match is None and title.count(" ") == 1:
        match = index.office(title.partition(" ")[2], None, ())
    return match.type.key if match and match.type else ""


def level_headed_by(type_key: str) -> Level | None:
    """A mayor heads a city. A president or a minister shows no level."""
    return next((level for level in Level if type_key in word_set(f"heads-of-{level}")), None)


def without_first(text: str, key: str) -> Iterator[str]:
    """What is left after each item of a word list that the text starts with.

    >>> list(without_first("d'Anvers", "links-to-locality"))
    ['Anvers']
    """
    words = list(_WORD.finditer(text))
    for following in words[1:4]:
        if _folded(text[: following.start()]) in _folded_list(key):
            yield text[following.start() :]


def after_link(text: str) -> list[str]:
    """What follows "of", and "of the". A name may begin with its article: La Paz."""
    names = list(without_first(text, "links-to-locality"))
    return names + [rest for name in names for rest in without_first(name, "articles-of-locality")]


def after_kind(text: str, key: str) -> list[str]:
    """Ohio in "State of Ohio", and Bayern in "Freistaat Bayern"."""
    return [name for rest in without_first(text, key) for name in (*after_link(rest), rest)]


def _before_kind(text: str, key: str) -> list[str]:
    """Kakamega in "Kakamega County"."""
    words = text.split(" ")
    cuts = [cut for cut in (len(words) - 2, len(words) - 1) if cut > 0]
    return [
        " ".join(words[:cut]) for cut in cuts if _folded(" ".join(words[cut:])) in _folded_list(key)
    ]


def _folded(text: str) -> str:
    """NACO's form, but with its apostrophe, which tells the link "d'" from an initial."""
    return normalize(text) + "'" * text.rstrip().endswith(("'", "’"))


@cache
def _folded_list(key: str) -> frozenset[str]:
    return frozenset(_folded(item.partition("=")[0]) for item in typed_words(key))


def without_church(text: str) -> tuple[str, tuple[str, ...]]:
    """The rest of "Roman Catholic Bishop", and the churches that its first words may mean."""
    for words, churches in _pairs("words-of-churches").items():
        if text.casefold().startswith(f"{words} ".casefold()):
            return text[len(words) + 1 :], tuple(churches.split("|"))
    return text, ()


@cache
def _pairs(key: str) -> dict[str, str]:
    return word_pairs(key)


def readings_of(typed: str) -> Iterator[LocalName]:
    """Each way to read a name, the most literal first."""
    yield from _by_kind(typed, "")
    name, larger = split_qualifier(typed)
    if not larger:
        name, _, larger = typed.partition(", ")
    if name and larger:
        yield from _by_kind(name, larger)


def _by_kind(text: str, larger: str) -> Iterator[LocalName]:
    yield LocalName(text, larger)
    for name in (*after_kind(text, "kinds-of-division"), *_before_kind(text, "kinds-of-division")):
        yield LocalName(name, larger, Level.DIVISION)
    for name in after_kind(text, "kinds-of-city"):
        yield LocalName(name, larger, Level.CITY)
    text, churches = without_church(text)
    for name in (*after_kind(text, "kinds-of-diocese"), *_before_kind(text, "kinds-of-diocese")):
        yield LocalName(name, larger, Level.DIOCESE, _diocese_word(text), churches)


def _diocese_word(text: str) -> str:
    words = normalize(text).split()
    kinds = _pairs("kinds-of-diocese")
    return next(lc_word for word, lc_word in kinds.items() if normalize(word) in words)


def locality_of_adjective(text: str) -> str:
    """Bayern for "Bayerischer"; else nothing."""
    for stem, name in _pairs("adjectives-of-localities").items():
        endings = ("", *typed_words("endings-of-adjectives"))
        is_form = any(text.casefold() == stem.casefold() + ending for ending in endings)
        if is_form:
            return name
    return ""
