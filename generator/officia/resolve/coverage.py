"""Rows of ``coverage`` as facts of their offices."""

from collections import defaultdict
from collections.abc import Iterable

from officia.model.entries import CoverageEntry
from officia.model.facts import Coverage, Office
from officia.resolve.offices import OfficeWords, ResolvedTitle


def add_coverage(rows: Iterable[CoverageEntry], titles: dict[OfficeWords, ResolvedTitle]) -> None:
    """Give each office its coverage. Rows that differ only in their sources are one."""
    sources: dict[Office, dict[Coverage, set[str]]] = defaultdict(lambda: defaultdict(set))
    for row in rows:
        office = titles[row.jurisdiction, row.office, row.known_office, row.agency].office
        sources[office][row.coverage._replace(sources=())].update(row.coverage.sources)
    for office, stated in sources.items():
        merged = (each._replace(sources=tuple(sorted(stated[each]))) for each in stated)
        office.coverage = tuple(sorted(merged, key=_in_time))


def _in_time(coverage: Coverage) -> tuple[object, ...]:
    start, end = coverage.start, coverage.end
    return start.earliest, coverage.status, start.edtf, end.edtf if end else ""
