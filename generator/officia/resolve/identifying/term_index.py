"""Where the terms of each typed jurisdiction and title went, for titles and works to follow."""

from collections import defaultdict
from typing import NamedTuple

from officia.model.dates import Interval
from officia.model.entries import IncumbencyEntry, TitleEntry, WorkEntry
from officia.model.lexicon import KnownOffice
from officia.naco import normalize
from officia.resolve.identifying.term_dates import TermDater


class _IdentifiedOffice(NamedTuple):
    jurisdiction: str
    title: str
    known: KnownOffice | None


_Terms = dict[_IdentifiedOffice, list[IncumbencyEntry]]


class TermIndex:
    """The identified terms, by the jurisdiction and then the title that were typed for them."""

    def __init__(self, dater: TermDater) -> None:
        self._dater = dater
        self._terms: dict[str, dict[str, _Terms]] = defaultdict(
            lambda: defaultdict(lambda: defaultdict(list))
        )

    def add(self, typed: IncumbencyEntry, term: IncumbencyEntry) -> None:
        """Record that the row ``typed`` was identified as ``term``."""
        office = _IdentifiedOffice(term.jurisdiction, term.office, term.known_office)
        self._terms[normalize(typed.jurisdiction)][normalize(typed.office)][office].append(term)

    def jurisdictions_of(self, title: TitleEntry) -> list[str]:
        """The jurisdictions that have the terms of a title's office."""
        wanted = normalize(title.office)
        names = set()
        for typed_title, offices in self._terms[normalize(title.jurisdiction)].items():
            for office in offices:
                if wanted in (typed_title, normalize(office.title)):
                    names.add(office.jurisdiction)
        return sorted(names)

    def with_its_terms(self, work: WorkEntry) -> WorkEntry | None:
        """The work under the terms that it most likely belongs to, if its jurisdiction has any."""
        by_title = self._terms[normalize(work.jurisdiction)]
        if terms := by_title.get(normalize(work.office)):
            name, title, known = self._likeliest(work, terms)
            return work._replace(jurisdiction=name, office=title, known_office=known)
        # No term has the work's title, but those of other offices show the jurisdiction.
        terms = {office: rows for each in by_title.values() for office, rows in each.items()}
        names = {office.jurisdiction for office in terms}
        if not names:
            return None
        if len(names) == 1:  # For speed: no term need be looked at.
            return work._replace(jurisdiction=names.pop())
        return work._replace(jurisdiction=self._likeliest(work, terms).jurisdiction)

    def _likeliest(self, work: WorkEntry, terms: _Terms) -> _IdentifiedOffice:
        if len(terms) == 1:
            return next(iter(terms))
        return max(terms, key=lambda office: max(self._fit(work, term) for term in terms[office]))

    def _fit(self, work: WorkEntry, term: IncumbencyEntry) -> tuple[int, bool]:
        """How many words of the issuer's name a term has, and whether it holds the work's date."""
        holders = " ".join(f"{holder.name} {holder.person_id}" for holder in term.holders)
        shared = set(normalize(work.person).split()).intersection(normalize(holders).split())
        dates = self._dater.dates_of(term)
        holds_date = bool(work.date and dates and Interval(*dates).holds(work.date, work.date))
        return len(shared), holds_date
