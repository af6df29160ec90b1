"""Tables that give a term as one row for each of its years."""

from collections import defaultdict
from collections.abc import Hashable

from officia.model.dates import Date
from officia.model.entries import IncumbencyEntry
from officia.model.findings import NOWHERE, Place, note, warning
from officia.read.tables.table import Table


def terms_from_years(table: Table, rows: list[IncumbencyEntry]) -> list[IncumbencyEntry]:
    """The terms that a table's rows give. Its findings say how single years were read."""
    terms = _collapse_years(rows)
    if len(terms) < len(rows):
        message = f"{len(rows):,} rows, a year to a row, were read as {len(terms):,} terms."
        fix = "Each ends in its last year. For one that goes on, give a start and an end."
        table.findings.append(note("years-collapsed", message, fix, Place(rows[0].place.file)))
    elif "year" in table and len(rows) > 1:
        message = "Each term was taken to last one year, since no holder has consecutive years."
        fix = "If these are first years, give a start and an end. If not, head the column term."
        table.findings.append(warning("year-alone", message, fix, table.place(0, "year")))
    return terms


def _collapse_years(rows: list[IncumbencyEntry]) -> list[IncumbencyEntry]:
    """Make one term of each run of years in which the rest of the row stays the same."""
    yearly = _offices_listed_by_year(rows)
    if not yearly:
        return rows
    kept = []
    alike: defaultdict[Hashable, list[IncumbencyEntry]] = defaultdict(list)
    for row in rows:
        if row.holders and row.start is not None and (row.jurisdiction, row.office) in yearly:
            alike[row._replace(start=None, end=None, sources=(), place=NOWHERE)].append(row)
        else:
            kept.append(row)
    for group in alike.values():
        kept.extend(map(_term, _runs(group)))
    return sorted(kept, key=lambda row: row.place)


def _offices_listed_by_year(rows: list[IncumbencyEntry]) -> set[tuple[str, str]]:
    """The offices whose dated rows all give a single year.

    Among longer terms, 1833 and 1834 are two short ones.
    """
    with_single_years = set()
    with_longer_terms = set()
    for row in rows:
        office = (row.jurisdiction, row.office)
        if row.start is None or office in with_longer_terms:
            continue
        if _year(row) is None:
            with_longer_terms.add(office)
        else:
            with_single_years.add(office)
    return with_single_years - with_longer_terms


def _year(row: IncumbencyEntry) -> int | None:
    if isinstance(row.start, Date) and row.start == row.end == Date(row.start.year):
        return row.start.year
    return None


def _runs(rows: list[IncumbencyEntry]) -> list[list[IncumbencyEntry]]:
    """The rows in order, parted wherever a year is missing."""
    runs: list[list[IncumbencyEntry]] = []
    last = 0
    for year, at in sorted((_year(row) or 0, at) for at, row in enumerate(rows)):
        if not runs or year > last + 1:
            runs.append([])
        runs[-1].append(rows[at])
        last = year
    return runs


def _term(run: list[IncumbencyEntry]) -> IncumbencyEntry:
    if len(run) == 1:
        return run[0]
    sources = sorted({source for row in run for source in row.sources})
    return run[0]._replace(end=run[-1].end, sources=tuple(sources))
