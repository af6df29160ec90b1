"""A query as the client sent it, and what its properties mean in this vocabulary."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from officia.model.facts import Office
from officia.model.headings import OfficialHeading
from officia.site.reconcile.name_keys import phrase_of
from officia.site.reconcile.readings import days_of
from officia.site.reconcile.targets import Days
from officia.site.reconcile.vocabulary_index import NamedJurisdictions, VocabularyIndex


@dataclass(frozen=True, slots=True)
class Inquiry:
    """One query. Of several jurisdictions or offices any may hold; of several dates, all must."""

    text: str = ""
    types: tuple[str, ...] = ()
    jurisdictions: tuple[str, ...] = ()
    offices: tuple[str, ...] = ()
    dates: tuple[str, ...] = ()
    limit: int = 10

    def allows(self, type: str) -> bool:
        """Whether it asks for this type, or for any."""
        return not self.types or type in self.types


@dataclass(frozen=True, slots=True)
class Criteria:
    """What a candidate must agree with, beside the words of the query.

    ``jurisdictions`` is None if the query gives none, and empty if it gives only unknown ones.
    The office property gives ``titles``, and also ``offices`` where it is a heading or an id.
    """

    index: VocabularyIndex
    jurisdictions: NamedJurisdictions | None
    titles: list[str]
    offices: list[Office]
    is_acting: bool
    dates: list[Days]
    date_fault: str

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
    )


def _jurisdictions(values: tuple[str, ...], index: VocabularyIndex) -> NamedJurisdictions | None:
    if not values:
        return None
    found: NamedJurisdictions = {}
    for text in values:
        found |= _jurisdictions_by_id(text, index) or index.jurisdictions_named(phrase_of(text))
    return found


def _jurisdictions_by_id(id: str, index: VocabularyIndex) -> NamedJurisdictions:
    entry = index.entry_with(id)
    if entry is None:
        return {}
    targets = index.targets.get(entry, ())
    return {target.jurisdiction: True for target in targets if target.jurisdiction}


def _offices(text: str, index: VocabularyIndex) -> Iterator[Office]:
    """Those whose id or heading the text is."""
    labelled = index.labelled(index.lexicon.without_acting(text))
    for entry in [index.entry_with(text), *(each.entry for each in labelled)]:
        if entry and isinstance(entry.heading, OfficialHeading) and entry.heading.office:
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
