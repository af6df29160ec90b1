"""Where the terms of each typed jurisdiction and title went, for other tables to follow."""

import math
from collections import defaultdict
from typing import NamedTuple

from officia.model.dates import Date, Interval
from officia.model.entries import CoverageEntry, IncumbencyEntry, TitleEntry, WorkEntry
from officia.model.facts import Status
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

    def with_terms_of_its_time(self, row: CoverageEntry) -> list[CoverageEntry]:
        """The row under the terms that have its words, if there are any.

        Those may have gone to several offices, as Ceylon's and Sri Lanka's do. Each that has a
        term in the time is complete then. A vacancy is that of the nearest term's office.
        """
        terms = self._terms[normalize(row.jurisdiction)].get(normalize(row.office))
        if not terms:
            return []
        status, start, end, _ = row.coverage
        offices = []
        if status is Status.COMPLETE:
            offices = [each for each in terms if self._any_in(terms[each], Interval(start, end))]
        if not offices:
            offices = [min(terms, key=lambda each: self._distance(terms[each], start))]
        return [
            row._replace(jurisdiction=name, office=title, known_office=known)
            for name, title, known in offices
        ]

    def _any_in(self, terms: list[IncumbencyEntry], time: Interval) -> bool:
        return any(time.meets(*dates) for dates in map(self._dater.dates_of, terms) if dates)

    def _distance(self, terms: list[IncumbencyEntry], date: Date) -> tuple[bool, float, str]:
        """Sorts first the office whose terms end nearest a date, and do not all begin after it."""
        dated = list(filter(None, map(self._dater.dates_of, terms)))
        are_all_later = all(date.is_before(each.first) for each in dated)
        years = min((abs(each.last.year - date.year) for each in dated), default=math.inf)
        return are_all_later, years, f"{terms[0].jurisdiction} {terms[0].office}"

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
