"""A row whose title names a jurisdiction goes under that one, with the bare title."""

from functools import cache

from officia.lexicon.index import Index
from officia.model.decisions import Decisions
from officia.model.entries import IncumbencyEntry
from officia.model.findings import Finding, warning
from officia.resolve.identifying.codes import CodeReading
from officia.resolve.identifying.jurisdiction_finder import JurisdictionFinder
from officia.resolve.identifying.local_names import without_church
from officia.resolve.identifying.own_tables import OwnTitles
from officia.resolve.identifying.row_jurisdictions import RowJurisdictions
from officia.resolve.identifying.titles_with_localities import PlacedTitle, TitlePlacer


class RowPlacer:
    """Moves rows, unless the titles table or the values table says what their title is."""

    def __init__(
        self,
        jurisdictions: RowJurisdictions,
        own_titles: OwnTitles,
        decisions: Decisions,
        findings: list[Finding],
    ) -> None:
        self._jurisdictions = jurisdictions
        self._own_titles = own_titles
        self._decisions = decisions
        self._findings = findings
        self._reported: set[tuple[str, str]] = set()
        # For speed: a table repeats a few names and titles in many rows.
        self._placed = cache(self._placed_title)

    def place(self, row: IncumbencyEntry) -> tuple[IncumbencyEntry, PlacedTitle | None]:
        """The row as if the jurisdiction in its title stood in its own column."""
        if row.agency and row.jurisdiction:
            return row, None  # A Minister for England in a British ministry is Great Britain's.
        placed = self._placed(row.place.file, row.jurisdiction, row.office)
        if placed is None:
            return row, None
        doubt = ""
        if placed.is_elsewhere and not row.doubt:
            doubt = self._report_elsewhere(row, placed)
        moved = row._replace(
            jurisdiction=placed.name or row.jurisdiction,
            office=without_church(placed.title)[0],
            acting=row.acting or placed.is_acting,
            doubt=row.doubt or doubt,
            office_doubt=doubt,
        )
        return moved, placed

    def _placed_title(self, file: str, jurisdiction: str, title: str) -> PlacedTitle | None:
        placed = self._jurisdictions.placed_title(file, jurisdiction, title)
        if placed is None or not jurisdiction:
            return placed
        if self._own_titles.find(title, [jurisdiction], None):
            return None
        decision = self._decisions.on("office", title, jurisdiction)
        if decision is None:
            return placed
        if decision.accepts and placed.name:
            return placed._replace(is_elsewhere=False)
        return None

    def _report_elsewhere(self, row: IncumbencyEntry, placed: PlacedTitle) -> str:
        entered = placed.name or row.jurisdiction
        message = (
            f"{row.office} names another place than {row.jurisdiction}. "
            f"It was taken as {placed.title} of {entered}."
        )
        if (row.jurisdiction, row.office) not in self._reported:
            self._reported.add((row.jurisdiction, row.office))
            fix = "Correct the jurisdiction or the title, or confirm it in the values table."
            found = warning("office-elsewhere", message, fix, row.place.at("office"))
            self._findings.append(found.about("office", row.office))
        return message


def titles_with_jurisdiction(titles: set[str], index: Index, language: str) -> set[str]:
    """Those of the titles that name a jurisdiction, and so need none beside them."""
    placer = TitlePlacer(index, JurisdictionFinder(index, language, CodeReading()))
    return {title for title in titles if placer.place(title, "")}
