"""A query as the client sent it, and what its properties mean in this vocabulary."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from officia.model.facts import Office
from officia.model.headings import OfficialHeading
from officia.site.reconcile.facets import Facets
from officia.site.reconcile.name_keys import name_key, phrase_of, words_in
from officia.site.reconcile.readings import days_of
from officia.site.reconcile.targets import Days
from officia.site.reconcile.vocabulary_index import NamedJurisdictions, VocabularyIndex
from officia.site.register import PERSON, SiteEntry


@dataclass(frozen=True, slots=True)
class Inquiry:
    """One query. Of several jurisdictions or offices any may hold; of several dates, all must."""

    text: str = ""
    types: tuple[str, ...] = ()
    jurisdictions: tuple[str, ...] = ()
    offices: tuple[str, ...] = ()
    dates: tuple[str, ...] = ()
    limit: int = 10
    holders: tuple[str, ...] = ()
    identifiers: tuple[str, ...] = ()

    def allows(self, type: str) -> bool:
        """Whether it asks for this type, or for any."""
        return not self.types or type in self.types


@dataclass(frozen=True, slots=True)
class Criteria:
    """What a candidate must agree with, beside the words of the query.

    ``jurisdictions`` is None if the query gives none, and empty if it gives only unknown ones.
    The office property gives ``titles``, and also ``offices`` where it is a heading or an id.
    ``identified`` has, for each holder and each known identifier, the entries that it may mean.
    """

    index: VocabularyIndex
    jurisdictions: NamedJurisdictions | None
    titles: list[str]
    offices: list[Office]
    is_acting: bool
    dates: list[Days]
    date_fault: str
    identified: list[list[SiteEntry]]

    @property
    def narrows(self) -> bool:
        """Whether the query gives a date, an office or a jurisdiction."""
        return bool(self.dates or self.titles) or self.jurisdictions is not None

    def with_date(self, days: Days | None) -> "Criteria":
        """The same, with the date that the query's text holds, if it holds one."""
        return replace(self, dates=[*self.dates, days]) if days else self


def criteria_of(inquiry: Inquiry, index: VocabularyIndex) -> Criteria:
    """Look a query's properties up."""
    without_acting = index.lexicon.without_acting
    dates, date_fault = _dates(inquiry.dates)
    return Criteria(
        index,
        jurisdictions=_jurisdictions(inquiry.jurisdictions, index),
        titles=[phrase_of(without_acting(text)) for text in inquiry.offices],
        offices=[office for text in inquiry.offices for office in _offices(text, index)],
        is_acting=any(without_acting(text) != text for text in inquiry.offices),
        dates=dates,
        date_fault=date_fault,
        identified=_identified(inquiry, index),
    )


def _identified(inquiry: Inquiry, index: VocabularyIndex) -> list[list[SiteEntry]]:
    """An unknown identifier rules nothing out, since a vocabulary need not record any."""
    known = filter(None, map(index.identified_by, inquiry.identifiers))
    return [*known, *(_persons(text, index) for text in inquiry.holders)]


def _persons(text: str, index: VocabularyIndex) -> list[SiteEntry]:
    """Those whose identifier, heading or name the text is."""
    found = index.identified_by(text) or [each.entry for each in index.labelled(text)]
    if name := name_key(words_in(text)):
        found += [target.entry for target in index.targets_with(PERSON, name, Facets())]
    return found


def _jurisdictions(values: tuple[str, ...], index: VocabularyIndex) -> NamedJurisdictions | None:
    if not values:
        return None
    found: NamedJurisdictions = {}
    for text in values:
        found |= _jurisdictions_by_id(text, index) or index.jurisdictions_named(phrase_of(text))
    return found


def _jurisdictions_by_id(id: str, index: VocabularyIndex) -> NamedJurisdictions:
    targets = [target for entry in index.identified_by(id) for target in index.targets[entry]]
    return {target.jurisdiction: True for target in targets if target.jurisdiction}


def _offices(text: str, index: VocabularyIndex) -> Iterator[Office]:
    """Those whose id or heading the text is."""
    labelled = index.labelled(index.lexicon.without_acting(text))
    for entry in [*index.identified_by(text), *(each.entry for each in labelled)]:
        if isinstance(entry.heading, OfficialHeading) and entry.heading.office:
            yield entry.heading.office


def _dates(values: Iterable[str]) -> tuple[list[Days], str]:
    """The dates that can be read, and what is wrong with the last that cannot."""
    dates = []
    fault = ""
    for text in values:
        try:
            if days := days_of(text):
                dates.append(days)
        except ValueError as cause:
            fault = str(cause).removesuffix(".")
    return dates, fault
