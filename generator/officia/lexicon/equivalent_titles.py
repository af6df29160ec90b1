"""A language's titles for single offices: Spain's prime minister is its Ministerpräsident."""

from functools import cache
from typing import NamedTuple

from officia.lexicon.index import known_match
from officia.lexicon.language_tables import rows_of
from officia.model.facts import GENDERS, Form, Title
from officia.model.lexicon import KnownJurisdiction
from officia.model.text import primary_language


class Equivalent(NamedTuple):
    """One row of ``titles.tsv``. Without ``jurisdictions`` it holds everywhere."""

    english: str
    titles: tuple[Title, ...]
    jurisdictions: tuple[str, ...]

    def holds_in(self, jurisdiction: str) -> bool:
        """Whether it is for the jurisdiction that LC so names."""
        return not self.jurisdictions or jurisdiction in self.jurisdictions


def equivalent_titles(english: str, jurisdiction: str, language: str) -> tuple[Title, ...]:
    """The titles for the office that has this English one; none where its type's word will do.

    >>> [title.text for title in equivalent_titles("Prime Minister", "Spain", "de")]
    ['Ministerpräsident', 'Ministerpräsidentin']
    """
    for row in _equivalents(primary_language(language)):
        if row.english == english and row.holds_in(jurisdiction):
            return row.titles
    return ()


def english_title(typed: str, known: KnownJurisdiction, language: str) -> tuple[str, Form] | None:
    """The English title of a jurisdiction's office that a language so calls, and the typed form.

    None where the office has the typed title itself.
    """
    titles = {title.text for office in known.offices for title in known_match(office).titles}
    if typed in titles:
        return None
    for row in _equivalents(primary_language(language)):
        is_its_office = known.name in row.jurisdictions or (
            not row.jurisdictions and row.english in titles
        )
        for title in row.titles:
            if is_its_office and title.text.casefold() == typed.casefold():
                return row.english, title.form
    return None


@cache
def _equivalents(language: str) -> list[Equivalent]:
    """Those for named jurisdictions come first."""
    rows = [_equivalent(language, *cells) for cells in rows_of(language, "titles")]
    return sorted(rows, key=lambda row: not row.jurisdictions)


def _equivalent(language: str, english: str, texts: str, jurisdictions: str = "") -> Equivalent:
    words = texts.split("|")
    forms = GENDERS if len(words) > 1 else (Form.GENERAL,)
    titles = tuple(Title(word, language, form) for word, form in zip(words, forms, strict=True))
    return Equivalent(english, titles, tuple(filter(None, jurisdictions.split("|"))))
