"""How names are built where an office is held."""

from enum import StrEnum
from functools import cache
from typing import NamedTuple

from officia.lexicon.enclosing import land_of_see
from officia.lexicon.index import lc_index, typed_words, word_set
from officia.model.facts import Jurisdiction
from officia.model.kinds import BODIES
from officia.model.text import primary_language


class Custom(StrEnum):
    """Which word is the entry element. ``ontology/lexicon/words-names.ttl`` explains each.

    Where several apply, the later one holds, since it claims less.
    """

    SURNAME_LAST = "surname-last"
    LAST_SURNAME = "last-surname"
    MIDDLE_IN_DOUBT = "middle-in-doubt"
    TWO_SURNAMES = "two-surnames"
    FAMILY_NAME_FIRST = "family-name-first"
    ENTRY_VARIES = "entry-varies"
    GIVEN_NAME = "given-name"
    UNKNOWN = "unknown"


class Customs(NamedTuple):
    """A jurisdiction's custom, and its official languages. Its holders take the first."""

    custom: Custom
    languages: tuple[str, ...]

    @property
    def language(self) -> str:
        """The language of a holder's name, or nothing."""
        return self.languages[0] if self.languages else ""

    def spoken_of(self, key: str) -> frozenset[str]:
        """The official languages that are in one of the lexicon's lists."""
        return _among(self.languages, key)


@cache  # For speed: each name asks several times.
def _among(languages: tuple[str, ...], key: str) -> frozenset[str]:
    return word_set(key).intersection(map(primary_language, languages))


def customs_of(jurisdiction: Jurisdiction) -> Customs:
    """The customs of a jurisdiction. The officials of a body may come from anywhere."""
    if jurisdiction.kind in BODIES:
        if land := land_of_see(jurisdiction.name):  # A bishop is mostly of his diocese's country.
            return customs_in(land.languages, land.name)
        return Customs(Custom.UNKNOWN, jurisdiction.languages)
    index = lc_index()
    known = index.jurisdiction(jurisdiction.name) or index.surrounding(jurisdiction.name)
    return customs_in(jurisdiction.languages, known.name if known else jurisdiction.name)


@cache
def customs_in(languages: tuple[str, ...], jurisdiction: str = "") -> Customs:
    """The customs that the lexicon gives for a jurisdiction, or else for its languages."""
    for custom in reversed(Custom):
        if jurisdiction in typed_words(f"{custom}-places"):
            return Customs(custom, languages)
    spoken = set(map(primary_language, languages))
    for custom in reversed(Custom):
        if not spoken.isdisjoint(typed_words(f"{custom}-languages")):
            return Customs(custom, languages)
    return Customs(Custom.UNKNOWN, languages)
