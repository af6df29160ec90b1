"""A row's office: by the titles table, the world file or the lexicon, and the values table."""

from functools import cache
from typing import NamedTuple

from officia.lexicon.index import Index
from officia.model.decisions import Decision
from officia.model.entries import Entries, IncumbencyEntry
from officia.model.findings import Finding
from officia.model.lexicon import KnownOffice
from officia.resolve.identifying.jurisdiction_finder import JurisdictionMatch
from officia.resolve.identifying.office_finder import OfficeFinder
from officia.resolve.identifying.own_tables import OwnTitles
from officia.resolve.identifying.term_dates import TermDates
from officia.resolve.identifying.typed_titles import role_in


class RowOffice(NamedTuple):
    """``known`` is set only where the title alone would not find the office."""

    title: str
    known: KnownOffice | None = None
    doubt: Finding | None = None
    is_confirmed: bool = False


class RowOffices:
    """Identifies the offices of rows whose jurisdictions are identified."""

    def __init__(self, entries: Entries, own: OwnTitles, index: Index) -> None:
        self._decisions = entries.decisions
        self._catalogues = entries.catalogues
        self._own = own
        self._index = index
        self._finder = OfficeFinder(index)
        self._without_acting = cache(index.without_acting)

    def of(
        self, row: IncumbencyEntry, jurisdiction: JurisdictionMatch, dates: TermDates | None
    ) -> RowOffice:
        """The sources, in the order of their authority."""
        title = row.office
        names = (row.jurisdiction, jurisdiction.name)
        if own := self._own.find(title, names, dates):
            name, doubt = own
            return RowOffice(name, doubt=doubt)
        known, doubt = self._in_lexicon(title, row, jurisdiction, dates)
        if row.title_from_world:
            return RowOffice(title, row.known_office or known, is_confirmed=True)
        if row.place.file in self._catalogues:
            # In an established heading, "Head of State" is the title itself.
            return RowOffice(title, None if role_in(title) else known, is_confirmed=True)
        if doubt and _is_needless(doubt, row, jurisdiction):
            doubt = None
        decision = self._decisions.on("office", title, *names)
        if decision is None:
            return RowOffice(title, known, doubt)
        if role_in(title) and not doubt:
            # A decision on "head of state" is for the rows whose dates do not tell the title.
            return RowOffice(title, known, is_confirmed=decision.accepts)
        title = self._decided_title(decision, doubt, jurisdiction)
        known, _ = self._in_lexicon(title, row, jurisdiction, dates)
        return RowOffice(title, known, is_confirmed=True)

    def _in_lexicon(
        self,
        title: str,
        row: IncumbencyEntry,
        jurisdiction: JurisdictionMatch,
        dates: TermDates | None,
    ) -> tuple[KnownOffice | None, Finding | None]:
        return self._finder.find(jurisdiction, row.jurisdiction, self._without_acting(title), dates)

    def _decided_title(
        self, decision: Decision, doubt: Finding | None, jurisdiction: JurisdictionMatch
    ) -> str:
        """What the values table says. ``ok`` accepts the guess that the cataloguer was shown."""
        if not decision.accepts:
            return decision.means
        if decision.guess:
            return decision.guess
        if doubt and doubt.guess:
            return doubt.guess
        if self._index.office(decision.typed, jurisdiction.known, ()):
            return decision.typed
        return self._index.nearest_title(decision.typed) or decision.typed


def _is_needless(doubt: Finding, row: IncumbencyEntry, jurisdiction: JurisdictionMatch) -> bool:
    if jurisdiction.always_in_doubt and not jurisdiction.known:
        return True  # The jurisdiction's own doubt is the cause.
    # Whoever states the kind of official vouches that there is such an office.
    return doubt.code == "office-misfit" and bool(row.kind)
