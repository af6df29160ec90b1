"""A row's title from the world file, unless the cataloguer has said what it is."""

from officia.lexicon.index import lc_index
from officia.model.entries import Entries, IncumbencyEntry, TitleEntry
from officia.model.settings import Settings
from officia.naco import normalize
from officia.read.world_file import is_in_world, world_table
from officia.resolve.tables.entering import enter_tables
from officia.resolve.world.recognizing import Recognized
from officia.resolve.world.user_rows import UserRows
from officia.resolve.world.world_offices import is_office_of, known_office_of, own_titles
from officia.resolve.world.world_terms import WorldTerm


class WorldTitles:
    """Settles titles, and collects the rows of the world file's titles table that they need."""

    def __init__(self, entries: Entries, user: UserRows) -> None:
        self._entries = entries
        self._user = user
        self._needed: set[tuple[str, str, str]] = set()
        own = [row for row in entries.titles if not is_in_world(row.place)]
        self._own = {(normalize(row.jurisdiction), normalize(row.office)) for row in own}
        self._own |= {(normalize(row.jurisdiction), normalize(row.title.text)) for row in own}
        self._with_kinds = {row.jurisdiction for row in user.rows if row.kind or row.agency}

    def settle(self, row: IncumbencyEntry, found: Recognized) -> IncumbencyEntry:
        """The row, with the title of its terms if they all have one."""
        term = found.terms[0]
        is_included = term.jurisdiction in self._user.included
        if not (found.is_plain or is_included) or self._is_given(row):
            return row
        if len({known_office_of(each) or each.office for each in found.terms}) > 1:
            return row
        return self._with_title(row, found)

    def _with_title(self, row: IncumbencyEntry, found: Recognized) -> IncumbencyEntry:
        term = found.terms[0]
        is_role = self._user.is_role(row)
        if is_role and all(each.acting for each in found.terms):
            row = row._replace(acting=True)
        if own_titles(term.jurisdiction, term.office) or term.kind:
            return self._with_office_outside_lexicon(row, term)
        if is_role and (known := known_office_of(term)):
            # The role stays as typed, so that a second head of state at that time is still noticed.
            return row._replace(known_office=known, title_from_world=True)
        if is_role or not is_office_of(row.office, term):
            return _retitled(row, term)
        return row

    def _is_given(self, row: IncumbencyEntry) -> bool:
        """By RDF, a catalogue, the titles table or the values table."""
        entries = self._entries
        if row.office in self._user.described or row.place.file in entries.catalogues:
            return True
        if (normalize(row.jurisdiction), normalize(row.office)) in self._own:
            return True
        return entries.decisions.peek("office", row.office, row.jurisdiction) is not None

    def _with_office_outside_lexicon(
        self, row: IncumbencyEntry, term: WorldTerm
    ) -> IncumbencyEntry:
        if self._user.is_role(row) or not is_office_of(row.office, term):
            row = _retitled(row, term)
        is_ours = (normalize(row.jurisdiction), normalize(term.office)) in self._own
        if term.jurisdiction not in self._user.included and not is_ours:
            self._needed.add((term.jurisdiction, term.office, row.jurisdiction))
        if row.jurisdiction not in self._with_kinds:
            row = row._replace(kind=term.kind)
        return row._replace(title_from_world=True)

    def titles_needed(self) -> list[TitleEntry]:
        """Each under the name that the user's rows have for its jurisdiction."""
        if not self._needed:
            return []
        world = Entries()
        table = world_table("titles").part({jurisdiction for jurisdiction, _, _ in self._needed})
        if table.grid.rows:
            enter_tables([table], Settings(), world)
        return [
            title._replace(jurisdiction=typed)
            for jurisdiction, office, typed in sorted(self._needed)
            for title in world.titles
            if (title.jurisdiction, title.office) == (jurisdiction, office)
        ]


def _retitled(row: IncumbencyEntry, term: WorldTerm) -> IncumbencyEntry:
    acting = row.acting or lc_index().without_acting(row.office) != row.office
    return row._replace(office=term.office, acting=acting, title_from_world=True)
