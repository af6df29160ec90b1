"""Which of the user's rows are terms of the world file."""

from collections.abc import Iterator
from functools import cache

from officia.lexicon.index import index_of
from officia.model.entries import Entries, IncumbencyEntry
from officia.model.settings import Settings
from officia.read.world_file import is_in_world
from officia.resolve.identifying.typed_titles import role_in
from officia.resolve.world.recognizing import Recognized, TermFinder
from officia.resolve.world.world_offices import is_office_of, may_stand_for
from officia.resolve.world.world_terms import WorldTerm, jurisdictions_named, terms_in


class UserRows:
    """``included`` are the jurisdictions whose part of the world file is an input."""

    def __init__(self, entries: Entries, settings: Settings) -> None:
        self._entries = entries
        self._index = index_of(settings.language)
        self.rows = [row for row in entries.incumbencies if not is_in_world(row.place)]
        self.persons = {each.id: each for each in entries.persons if not is_in_world(each.place)}
        self.included = {r.jurisdiction for r in entries.incumbencies if is_in_world(r.place)}
        self.takes_facts = settings.world_facts or bool(self.included)
        self.described = {office.id: office for office in entries.offices}
        # For speed: a table repeats a few names and titles in many rows.
        self._finder = cache(self._finder_for)
        self._terms = cache(self._terms_under)
        self._is_role = cache(lambda title: bool(role_in(self._index.without_acting(title))))

    def recognized(self) -> Iterator[tuple[int, Recognized]]:
        """Each row that is such a term and may gain by it, with its position in ``rows``."""
        for at, row in enumerate(self.rows):
            if not (self.takes_facts or self._may_be_in_doubt(row)):
                continue
            finder = self._finder(row.jurisdiction, row.office)
            if finder.terms and (found := finder.find(row.holders, row.start, row.end)):
                yield at, found

    def _may_be_in_doubt(self, row: IncumbencyEntry) -> bool:
        """RDF and MARC have nothing left to settle: their titles and names are the cataloguer's."""
        return row.office not in self.described and row.place.file not in self._entries.catalogues

    def is_role(self, row: IncumbencyEntry) -> bool:
        """Whether the row says only "head of state" or "head of government"."""
        return self._is_role(row.office)

    def terms_in(self, jurisdiction: str) -> list[WorldTerm]:
        """The world file's terms, in any office, under a name as the user typed it."""
        return self._terms(jurisdiction)

    def _terms_under(self, typed: str) -> list[WorldTerm]:
        decision = self._entries.decisions.peek("jurisdiction", typed)
        if decision:
            typed = (decision.guess or typed) if decision.accepts else decision.means
        return [term for name in jurisdictions_named(typed, self._index) for term in terms_in(name)]

    def _finder_for(self, jurisdiction: str, office: str) -> TermFinder:
        titles = self._titles_meant(jurisdiction, office)
        terms = self._terms(jurisdiction)
        fitting = [term for term in terms if any(self._fits(title, term) for title in titles)]
        return TermFinder(fitting, self.persons)

    def _titles_meant(self, jurisdiction: str, office: str) -> list[str]:
        """What RDF calls the office, or what the values table says of the title, or the title."""
        if office in self.described:
            return [title.text for title in self.described[office].titles if title.text]
        decision = self._entries.decisions.peek("office", office, jurisdiction)
        if decision is None or role_in(office):
            return [self._index.without_acting(office)]
        return [(decision.guess or office) if decision.accepts else decision.means]

    def _fits(self, title: str, term: WorldTerm) -> bool:
        if is_office_of(title, term):
            return True
        # A wrong title settles nothing, but must not make two terms of one.
        return term.jurisdiction in self.included and may_stand_for(title, term)
