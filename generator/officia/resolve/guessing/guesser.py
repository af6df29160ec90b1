"""Guesses what one table leaves unsaid: its holders' column, dates, office and place."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import PurePath

from officia.model.entries import Entries, IncumbencyEntry
from officia.model.settings import CHOICES, Settings
from officia.model.text import quoted
from officia.read.tables.column_advice import HOLDER_FIELDS
from officia.read.tables.columns import columns_of
from officia.read.tables.finder import FoundTable
from officia.read.tables.grids import SAMPLE_ROWS, sample
from officia.read.tables.headers import names_field, rank
from officia.resolve.guessing import contents
from officia.resolve.guessing.captions import only_place_with, place_in, title_in
from officia.resolve.guessing.date_orders import likelier_order
from officia.resolve.guessing.guesses import BLANKS, Guess, blank, with_guesses
from officia.resolve.guessing.votes import WorldVotes
from officia.resolve.tables.entering import enter_tables

_BY_CELLS = "its cells"


class TableGuesser:
    """Each step reads a sample of the rows as the guesses before it would have them read."""

    def __init__(self, found: FoundTable, settings: Settings, *, has_persons: bool) -> None:
        self.place = found.grid.place
        self.is_of_several_jurisdictions = False
        # Without a persons table, a column of ids names nobody.
        self._naming_fields = set(HOLDER_FIELDS) - (set() if has_persons else {"person_id"})
        step = -(-len(found.grid.rows) // SAMPLE_ROWS) or 1
        self._grid = found.grid._replace(rows=found.grid.rows[::step])
        self._settings = settings
        self._guesses: list[Guess] = []

    def guesses(self) -> list[Guess]:
        """The flags that the table lacks. Where nothing tells the value, one is left blank."""
        self._guess_holders()
        self._guess_dates()
        if "office" in self._missing():
            self._guesses.append(self._office())
        else:
            self._guesses += self._instead_of_keys()
        if self._took_ministries():
            self._guesses.append(Guess("column", "jurisdiction", "", _BY_CELLS))
        if "jurisdiction" in self._missing():
            self._guesses += self._jurisdiction()
        else:
            self._guesses += self._instead_of_birthplaces()
        return self._guesses

    def date_order(self) -> str:
        """The likelier order of day and month, if the rows favour one."""
        return likelier_order({order: self._rows(order=order) for order in CHOICES["date_order"]})

    def _guess_holders(self) -> None:
        columns = self._columns()
        if self._is_given("person"):
            return
        at = None
        if "person" in columns:
            at = contents.column_of_fuller_names(self._grid, self._spare(), columns["person"])
        elif columns.keys().isdisjoint(self._naming_fields):
            at = contents.column_of_names(self._grid, self._spare())
        if at is not None:
            self._guesses.append(self._column("person", at))

    def _guess_dates(self) -> None:
        columns = self._columns()
        if "year" in columns and not self._is_given("year"):
            # Real dates go before a column of years, if there are both a start and an end.
            pair = self._dates_advised(Guess("column", "year", ""))
            self._guesses += pair if len(pair) > 1 else []
            return
        if columns.keys().isdisjoint(("start", "end", "term")) and not self._is_given("term"):
            at = contents.column_of_terms(self._grid, self._spare())
            if at is not None:
                self._guesses.append(self._column("term", at))
        self._guesses += self._dates_advised()

    def _dates_advised(self, *more: Guess) -> list[Guess]:
        advised = self._missing(*more)
        fields = [field for field in ("start", "end") if advised.get(field)]
        return [Guess("column", field, advised[field], _BY_CELLS) for field in fields]

    def _office(self) -> Guess:
        at = contents.column_of_titles(self._grid, self._spare())
        if at is not None:
            column = self._column("office", at)
            if not WorldVotes(self._rows(column)).gainsay_titles():
                return column
        votes = WorldVotes(self._rows())
        if title := votes.title():
            return Guess("set", "office", title, votes.reason)
        for caption, reason in self._captions():
            if title := title_in(caption):
                return Guess("set", "office", title, reason)
        return blank("office")

    def _jurisdiction(self) -> list[Guess]:
        rows = self._rows()
        titles = sorted({row.office for row in rows} - {BLANKS["office"]})
        at = contents.column_of_places(self._grid, self._spare(), next(iter(titles), ""))
        if at is not None:
            column = self._column("jurisdiction", at)
            if not WorldVotes(self._rows(column)).gainsay_jurisdictions():
                return [column]
        votes = WorldVotes(rows)
        if name := votes.jurisdiction():
            return [Guess("set", "jurisdiction", name, votes.reason)]
        if votes.are_of_several_jurisdictions():
            self.is_of_several_jurisdictions = True
            return []
        return [self._place_in_captions(titles)]

    def _place_in_captions(self, titles: list[str]) -> Guess:
        for caption, reason in (*self._captions(), *self._constants()):
            if name := place_in(caption, titles):
                return Guess("set", "jurisdiction", name, reason)
        if len(titles) == 1 and (name := only_place_with(titles[0])):
            return Guess("set", "jurisdiction", name, "the title")
        return blank("jurisdiction")

    def _instead_of_keys(self) -> list[Guess]:
        """A column "position" may have only keys, and one "title" beside it the titles."""
        taken = self._columns().get("office")
        if taken is None or self._is_given("office"):
            return []
        rivals = [at for at in self._spare() if names_field([self._grid.header[at]], "office")]
        best = contents.column_of_titles(self._grid, [taken, *rivals])
        return [] if best is None or best == taken else [self._column("office", best)]

    def _took_ministries(self) -> bool:
        findings = self._entries(with_guesses(self._settings, self._guesses)).findings
        return any((f.code, f.field) == ("column-absent", "jurisdiction") for f in findings)

    def _instead_of_birthplaces(self) -> list[Guess]:
        """In a table of presidents, a column "State" says where they came from."""
        at = self._columns().get("jurisdiction")
        if at is None or self._is_given("jurisdiction"):
            return []
        if rank(self._grid.header[at], "jurisdiction") == 0:
            return []
        votes = WorldVotes(self._rows())
        if not (votes.gainsay_jurisdictions() and votes.jurisdiction()):
            return []
        return [
            Guess("column", "jurisdiction", "", votes.reason),
            Guess("set", "jurisdiction", votes.jurisdiction(), votes.reason),
        ]

    def _captions(self) -> Iterator[tuple[str, str]]:
        """What the table is called, the most telling first, each with its name in a message."""
        at = self._columns().get("person")
        header = "" if at is None else self._grid.header[at]
        yield header, f"the header {quoted(header)}"
        for caption in self._grid.captions:
            yield caption, quoted(caption)
        yield PurePath(self._grid.place.file.partition("[")[0]).stem, "the file's name"

    def _constants(self) -> Iterator[tuple[str, str]]:
        """The values that fill a whole column, such as "Government of Ontario"."""
        for at in self._spare():
            values = sample(self._grid, at)
            if len(set(values)) == 1 and len(values) == len(self._grid.rows):
                yield values[0], f"the column {quoted(self._grid.header[at])}"

    def _column(self, field: str, at: int) -> Guess:
        return Guess("column", field, self._grid.column_name(at), _BY_CELLS)

    def _is_given(self, field: str) -> bool:
        return field in self._settings.column or field in self._settings.set

    def _columns(self) -> dict[str, int]:
        settings = with_guesses(self._settings, self._guesses)
        return columns_of(self._grid, "incumbencies", settings.column, settings.set)

    def _spare(self) -> list[int]:
        taken = self._columns().values()
        return [at for at, header in enumerate(self._grid.header) if header and at not in taken]

    def _missing(self, *more: Guess) -> dict[str, str]:
        """The fields for which the table is refused, each with the header that is advised."""
        findings = self._entries(with_guesses(self._settings, (*self._guesses, *more))).findings
        return {found.field: found.guess for found in findings if found.code == "column-missing"}

    def _rows(self, *more: Guess, order: str = "") -> list[IncumbencyEntry]:
        """The rows, with a blank for each required field that is still missing."""
        blanks = map(blank, BLANKS.keys() & self._missing(*more).keys())
        settings = with_guesses(self._settings, (*self._guesses, *more, *blanks))
        return self._entries(
            replace(settings, date_order=order or settings.date_order)
        ).incumbencies

    def _entries(self, settings: Settings) -> Entries:
        entries = Entries()
        enter_tables([FoundTable("incumbencies", self._grid)], settings, entries)
        return entries
