"""Rows of ``incumbencies`` that say "Vacant" or "Abolished" in a holder's stead."""

from collections import defaultdict
from collections.abc import Mapping

from officia.model.dates import Date, Undated
from officia.model.entries import CoverageEntry, IncumbencyEntry
from officia.model.facts import Coverage
from officia.model.findings import Finding, Place, note, warning
from officia.model.text import quoted
from officia.read.tables.holder_cells import status_in
from officia.read.tables.table import Table


def part_vacancies(
    table: Table, rows: list[IncumbencyEntry], unheld: Mapping[Place, str]
) -> tuple[list[IncumbencyEntry], list[CoverageEntry]]:
    """The terms, and the coverage that the other rows give. ``unheld`` has those rows' cells."""
    if not unheld:
        return rows, []
    terms = [row for row in rows if row.place not in unheld]
    starts: dict[tuple[str, str], list[Date]] = defaultdict(list)
    for term in terms:
        if isinstance(term.start, Date):
            starts[term.jurisdiction, term.office].append(term.start)
    latest = {office: max(dates, key=lambda d: d.earliest) for office, dates in starts.items()}
    coverage = []
    for row in (row for row in rows if row.place in unheld):
        typed = unheld[row.place]
        place = row.place.at(table.header("person"))
        if stated := _coverage(row, typed, latest.get((row.jurisdiction, row.office))):
            coverage.append(CoverageEntry(row.jurisdiction, row.office, stated, row.place))
            message = f"{quoted(typed)} was read as a time when the office was {stated.status}."
            table.findings.append(note("vacancy-recorded", message, place=place))
        else:
            table.findings.append(_left_out(typed, place))
    return terms, coverage


def _coverage(row: IncumbencyEntry, typed: str, latest_start: Date | None) -> Coverage | None:
    """Only with both dates, and for an office that has terms, so that it adds no heading.

    An empty end means up to now only where no term begins later.
    """
    status = status_in(typed)
    if not (status and latest_start and isinstance(row.start, Date)):
        return None
    if isinstance(row.end, Date):
        return Coverage(status, row.start, row.end, row.sources)
    if row.end is Undated.UNKNOWN or not latest_start.is_before(row.start):
        return None
    return Coverage(status, row.start, None, row.sources)


def _left_out(typed: str, place: Place) -> Finding:
    message = f"{quoted(typed)} names no holder, so the row was left out."
    fix = (
        "A vacancy is kept if it has both dates and its office has terms. "
        "An unknown holder needs no row. Write a name without parentheses."
    )
    return warning("row-vacancy", message, fix, place)
