"""The agency of a work or a coverage row, whose title may have served several."""

from collections import defaultdict
from dataclasses import replace

from officia.model.dates import Date
from officia.model.entries import CoverageEntry, Entries, IncumbencyEntry, WorkEntry
from officia.naco import normalize


def with_agencies_of_terms(entries: Entries) -> Entries:
    """Each row takes the agency of the term that it most likely belongs with."""
    if not (entries.works or entries.coverage):
        return entries
    by_title = defaultdict(list)
    for term in entries.incumbencies:
        by_title[term.jurisdiction, normalize(term.office)].append(term)

    def agency_of(row: WorkEntry | CoverageEntry, person: str, date: Date | None) -> str:
        terms = by_title[row.jurisdiction, normalize(row.office)]
        best = max(terms, key=lambda term: _fit(term, person, date), default=None)
        return best.agency if best else ""

    works = [row._replace(agency=agency_of(row, row.person, row.date)) for row in entries.works]
    coverage = [
        row._replace(agency=agency_of(row, "", row.coverage.start)) for row in entries.coverage
    ]
    return replace(entries, works=works, coverage=coverage)


def _fit(term: IncumbencyEntry, person: str, date: Date | None) -> tuple[object, ...]:
    """The person's own term, then one begun by the date, then the latest."""
    words = set(normalize(person).replace(",", " ").split())
    holders = " ".join(f"{holder.name} {holder.person_id}" for holder in term.holders)
    is_own = bool(words) and words <= set(normalize(holders).replace(",", " ").split())
    if not isinstance(term.start, Date):
        return is_own, False, (), term.agency
    has_begun = not (date and date.is_before(term.start))
    return is_own, has_begun, term.start.earliest, term.agency
