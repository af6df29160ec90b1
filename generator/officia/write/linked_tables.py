"""The user's own tables, with all their rows and columns, and links written into them."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace

from officia.likeness import likeness
from officia.model.facts import Incumbency, Jurisdiction, Office
from officia.model.findings import Place
from officia.model.headings import Scheme
from officia.model.links import Links
from officia.model.person import Person
from officia.model.settings import Settings
from officia.read.cells import is_blank, split_values
from officia.read.tables.columns import columns_of
from officia.read.tables.finder import FoundTable
from officia.read.tables.grids import Grid
from officia.read.tables.headers import FIELDS, NAME_PARTS, PERIODS
from officia.read.tables.holder_cells import parse_holder_cell
from officia.resolve.holders import name_in_full
from officia.rules.names.splitting import direct_order
from officia.services.lc.matches import Linkable
from officia.write.person_cells import cells_of
from officia.write.tables import OutputTable

Cells = dict[int, str]
"""A row, by the number of its column."""

_ORDER = ("incumbencies", "persons", "jurisdictions", "titles", "works", "coverage")
_OF_A_TERM = ("person", "person_id", "start", "end", *NAME_PARTS, *PERIODS)


def has_a_row_for_each_fact(tables: Sequence[FoundTable], scheme: Scheme) -> bool:
    """Whether links can be written into the tables: one of each kind, with a row for each term."""
    if any(finding.code in ("years-collapsed", "terms-divided") for finding in scheme.findings):
        return False
    have_headers = all(found.grid.place.row for found in tables)
    is_one_of_each = len({found.table for found in tables}) == len(tables)
    return bool(tables) and have_headers and is_one_of_each


class EditedTable:
    """One table. A field that it lacks gets a column at the right when it is first written."""

    def __init__(self, name: str, grid: Grid, settings: Settings) -> None:
        chosen = {
            field: header for field, header in settings.column.items() if field in FIELDS[name]
        }
        self._columns = columns_of(grid, name, chosen, settings.set)
        self._header = list(grid.header)
        self.rows = [dict(enumerate(cells)) for _, cells in grid.rows]
        places = (Place(grid.place.file, number) for number, _ in grid.rows)
        self.by_place = dict(zip(places, self.rows, strict=True))

    def __contains__(self, field: str) -> bool:
        return field in self._columns

    def get(self, row: Cells, field: str) -> str:
        """A cell, or nothing if it is blank."""
        text = row.get(self._columns.get(field, -1), "")
        return "" if is_blank(text) else text

    def put(self, row: Cells, field: str, text: str) -> None:
        """Write a cell."""
        if field not in self._columns:
            self._columns[field] = len(self._header)
            self._header.append(field)
        row[self._columns[field]] = text

    def append(self, cells: Mapping[str, str]) -> Cells:
        """Add a row, from its cells by field."""
        row: Cells = {}
        self.rows.append(row)
        for field, text in cells.items():
            if text:
                self.put(row, field, text)
        return row

    def link(self, row: Cells, links: Links) -> None:
        """Add links to those that a row has."""
        for field, iris in (("same_as", links.same_as), ("authority", links.authorities)):
            if iris:
                every = dict.fromkeys([*split_values(self.get(row, field)), *iris])
                self.put(row, field, " | ".join(every))

    @property
    def table(self) -> OutputTable:
        """The table as it now stands."""
        columns = range(len(self._header))
        return OutputTable(self._header, [[row.get(at, "") for at in columns] for row in self.rows])


class OwnTables:
    """Writes each link into its fact's row, and adds a row for a fact that has none."""

    def __init__(self, sources: Sequence[FoundTable], scheme: Scheme) -> None:
        self._settings = scheme.settings
        self._sheets = {name: EditedTable(name, grid, scheme.settings) for name, grid in sources}
        self._terms: dict[str, list[Incumbency]] = defaultdict(list)
        for term in scheme.facts.incumbencies:
            for person in term.holders:
                self._terms[person.key].append(term)

    def record(self, fact: Linkable, links: Links) -> None:
        """Add the links to those that the tables already give."""
        if isinstance(fact, Jurisdiction):
            name, row = "jurisdictions", self._of_jurisdiction(fact)
        elif isinstance(fact, Person):
            name, row = "persons", self._of_person(fact)
        elif isinstance(fact, Office):
            name, row = "incumbencies", self._of_office(fact)
        else:
            name, row = "incumbencies", self._sheets["incumbencies"].by_place[fact.place]
        self._sheets[name].link(row, links)

    @property
    def tables(self) -> dict[str, OutputTable]:
        """By name, the main one first."""
        return {name: self._sheets[name].table for name in _ORDER if name in self._sheets}

    def sheet(self, name: str) -> EditedTable:
        """A table by its name. One that the user lacks is begun."""
        if name not in self._sheets:
            self._sheets[name] = EditedTable(name, Grid(Place(), (), []), self._settings)
        return self._sheets[name]

    def _of_jurisdiction(self, jurisdiction: Jurisdiction) -> Cells:
        sheet = self.sheet("jurisdictions")
        row = sheet.by_place.get(jurisdiction.place)
        if row and sheet.get(row, "jurisdiction") == jurisdiction.name:
            return row
        return sheet.append({"jurisdiction": jurisdiction.name})

    def _of_office(self, office: Office) -> Cells:
        """The row that states the office alone. A new one names it as its first mention does."""
        terms = self.sheet("incumbencies")
        sheet = next(sheet for sheet in self._sheets.values() if office.place in sheet.by_place)
        first = sheet.by_place[office.place]
        if sheet is terms and not any(sheet.get(first, field) for field in _OF_A_TERM):
            return first
        return terms.append({f: sheet.get(first, f) for f in ("jurisdiction", "office")})

    def _of_person(self, person: Person) -> Cells:
        sheet = self.sheet("persons")
        if row := sheet.by_place.get(person.place):
            return row
        if not person.id:
            for term in self._terms[person.key]:
                self._name_by_id(term, person)
        return sheet.append(cells_of(replace(person, id=person.id or person.key)))

    def _name_by_id(self, term: Incumbency, person: Person) -> None:
        """Write the person's id into the term's row, at that holder's position."""
        sheet = self._sheets["incumbencies"]
        row = sheet.by_place[term.place]
        names: tuple[str, ...] = ()
        if len(term.holders) > 1:
            names = parse_holder_cell(sheet.get(row, "person"), "").names
        scores = [likeness(direct_order(name), name_in_full(person)) for name in names]
        ids = [id.strip() for id in sheet.get(row, "person_id").split("|")]
        ids += [""] * (len(names) - len(ids))
        position = scores.index(max(scores)) if names else 0
        ids[position] = person.key
        sheet.put(row, "person_id", " | ".join(ids).strip())
