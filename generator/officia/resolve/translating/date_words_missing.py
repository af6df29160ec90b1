"""The words in a heading's dates that a language's wording lacks."""

from collections.abc import Iterator

from officia.lexicon.index import lc_index, wording_of
from officia.model.dates import Date, Undated
from officia.model.lexicon import Wording
from officia.model.own_languages import LEXICON_LANGUAGE
from officia.model.person import Person
from officia.model.text import primary_language

_ENGLISH = Wording()


def missing_in_dates(language: str, *dates: Date | Undated | None) -> Iterator[str]:
    """The English words that these dates would be spelt with, for want of the language's."""
    if primary_language(language) in lc_index().lexicon.wordings:
        return
    for date in dates:
        if not isinstance(date, Date):
            continue
        if date.approximate:
            yield _ENGLISH.approximately
        if date.or_year is not None:
            yield _ENGLISH.or_
        if date.year < 1:
            yield _ENGLISH.bc


def missing_in_life(language: str, person: Person) -> Iterator[str]:
    """The same for a person's dates and period of activity."""
    yield from missing_in_dates(language, person.birth, person.death)
    if person.active is None or primary_language(language) == LEXICON_LANGUAGE:
        return
    wording = wording_of(language)
    if wording.active == _ENGLISH.active:
        yield _ENGLISH.active
    if person.active.centuries and wording.century == _ENGLISH.century:
        yield "century"
