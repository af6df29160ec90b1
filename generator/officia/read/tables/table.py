"""A table's cells by field. Each distinct value is parsed once, a column at a time."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from functools import cache, partial
from inspect import signature
from itertools import repeat
from typing import TypeVar

from officia.model.dates import Date
from officia.model.decisions import Decisions
from officia.model.findings import Finding, Place, Severity, error, note, warning
from officia.model.text import quoted
from officia.read.cells import is_blank
from officia.read.tables.cell_cleaning import MARKUP_SIGNS, one_line, without_markup
from officia.read.tables.data_rows import data_rows
from officia.read.tables.date_columns import joined_date
from officia.read.tables.grids import Grid
from officia.read.tables.headers import DATED, NAME_PARTS, PERIODS
from officia.read.tables.wikidata_cells import as_precise_as, is_unknown_value, item_in
from officia.read.typed_dates import When, order_shown, parse_date, parse_period, split_period

K = TypeVar("K", bound=Hashable)
T = TypeVar("T")
Complaint = Callable[[str, Place], Finding]

_LATEST_LIKELY_YEAR = 2200
_MAY_BE_UNKNOWN = (*DATED, *PERIODS, "date", "person")
_NEVER_MARKED_UP = ("jurisdiction", "office", "brief_name", *NAME_PARTS, *_MAY_BE_UNKNOWN)
_ONE_TO_A_LINE = ("same_as", "authority")


class Table:
    """The rows under a header. A row that is rejected is left out of ``entries``."""

    def __init__(
        self,
        grid: Grid,
        columns: Mapping[str, int],
        values: Mapping[str, str],
        date_order: str,
        decisions: Decisions,
    ) -> None:
        self.findings: list[Finding] = []
        self._grid = grid
        self._columns = columns
        self._values = values
        self._date_order = date_order
        self._decisions = decisions
        self._rejected: set[int] = set()
        self._texts: dict[str, list[str]] = {}
        self._rows = data_rows(grid, columns, self.findings)
        self.places = [Place(grid.place.file, number) for number, _ in self._rows]

    def __contains__(self, field: str) -> bool:
        return field in self._columns or field in self._values

    def header(self, field: str) -> str:
        """The field's column as the user headed it."""
        if field in self._columns:
            return self._grid.column_name(self._columns[field])
        return f"--set {field}" if field in self._values else field

    def texts(self, field: str) -> list[str]:
        """A field's cells, each on one line. An empty one, NA or a dash takes that of ``--set``."""
        if field not in self._columns:
            return self._cells(field)
        if field not in self._texts:
            texts = self._with_date_parts(field, self._cells(field))
            if field in self._decisions.fields and field != "jurisdiction":
                texts = self._decided(field, texts)
            self._texts[field] = texts
        return self._texts[field].copy()

    def _with_date_parts(self, field: str, cells: list[str]) -> list[str]:
        """The cells, joined with the month and day or the precision that other columns give."""
        if f"{field}_month" in self:
            months = self._cells(f"{field}_month")
            days = self._cells(f"{field}_day")
            return list(map(cache(joined_date), cells, months, days))
        if f"{field}_precision" in self:
            return list(map(as_precise_as, cells, self._cells(f"{field}_precision")))
        return cells

    def _decided(self, field: str, texts: list[str]) -> list[str]:
        """The cells as the values table means them. Titles and names are settled later on."""

        @cache
        def meant(text: str, jurisdiction: str) -> str:
            line = self._decisions.on(field, text, jurisdiction)
            if not line or (field == "office" and not item_in(text)):
                return text
            if line.accepts:
                is_settled_later = field in ("person", "office") and without_markup(text) == text
                return text if is_settled_later else line.guess
            return "" if is_blank(line.means) else line.means

        return list(map(meant, texts, self.texts("jurisdiction")))

    def wrapped(self, field: str) -> Iterator[tuple[int, str]]:
        """The rows whose cell has several lines, and that cell as it was typed."""
        if (at := self._columns.get(field)) is not None:
            yield from ((n, row[at]) for n, (_, row) in enumerate(self._rows) if "\n" in row[at])

    def divide(self, parts: Mapping[int, Sequence[Mapping[str, str]]]) -> None:
        """Make several rows of one, each with its own text for some fields. Call it first."""
        fields = {*self._texts, *(field for each in parts.values() for field in each[0])}
        texts = {field: self.texts(field) for field in fields}
        rows = [(row, own) for row in range(len(self._rows)) for own in parts.get(row, [{}])]
        for field, cells in texts.items():
            self._texts[field] = [own.get(field, cells[row]) for row, own in rows]
        self._rows = [self._rows[row] for row, _ in rows]
        # Copies: terms that share one Place object are a single heading, and may share an id.
        self.places = [Place(*self.places[row]) for row, _ in rows]

    def _cells(self, field: str) -> list[str]:
        default = self._values.get(field, "")
        if field not in self._columns:
            return [default] * len(self._rows)
        at = self._columns[field]
        cells = [row[at] for _, row in self._rows]
        # For speed, only the distinct cells are looked at, and searched as one text.
        distinct = set(cells)
        if replacements := _replacements(field, distinct, default):
            cells = list(map(replacements.get, cells, cells))
        if field in _NEVER_MARKED_UP and _any_has(distinct, MARKUP_SIGNS):
            self._warn_of_markup(field, cells)
        return cells

    def _warn_of_markup(self, field: str, cells: list[str]) -> None:
        """The text stays as it is, and the values table can put the plain one in its place."""
        plain = cache(without_markup)
        for row, cell in enumerate(cells):
            text = plain(cell)
            if cell != text and not self._decisions.on(field, cell):
                message = f"{quoted(cell)} seems to have markup."
                fix = f"Is it {quoted(text)}?"
                found = warning("markup-found", message, fix, self.place(row, field))
                self.findings.append(found.about(field, cell, text))

    def warn_of_none(self, field: str) -> None:
        """Say that "None" was taken for an empty cell, in a column where it could be a name."""
        if field not in self._columns:
            return
        at = self._columns[field]
        for row, (_, cells) in enumerate(self._rows):
            if cells[at] == "None":
                fix = "Empty the cell. If None is the name, give the heading in established_as."
                message = f'The {field} "None" was taken for an empty cell.'
                self.findings.append(warning("name-dropped", message, fix, self.place(row, field)))

    def required(self, field: str) -> list[str]:
        """The cells of a field that no row may leave empty."""
        texts = self.texts(field)
        if "" in texts and field in self:
            fix = f"Fill it in, or give such rows one value with --set {field}=VALUE."
            for row in (row for row, text in enumerate(texts) if not text):
                place = self.place(row, field)
                self.reject(row, error("cell-empty", f"The row has no {field}.", fix, place))
        return texts

    def parsed(
        self, field: str, parse: Callable[[K], T], cells: Sequence[K], complain: Complaint, bad: T
    ) -> list[T]:
        """The value of each cell. A ValueError gives ``bad``, and an error rejects the row."""
        values: dict[K, T] = {}
        causes: dict[K, str] = {}
        for cell in dict.fromkeys(cells):
            try:
                values[cell] = parse(cell)
            except ValueError as cause:
                values[cell] = bad
                causes[cell] = str(cause)
        if causes:
            self._report(field, cells, causes, complain)
        return list(map(values.__getitem__, cells))

    def _report(
        self, field: str, cells: Sequence[K], causes: Mapping[K, str], complain: Complaint
    ) -> None:
        """Complain of each row whose cell could not be parsed."""
        for row, cell in enumerate(cells):
            if cell not in causes:
                continue
            found = complain(causes[cell], self.place(row, field))
            if isinstance(cell, str):
                found = found.about(field, cell)
            if found.severity is Severity.ERROR:
                self._rejected.add(row)
            self.findings.append(found)

    def values(self, field: str, parse: Callable[[str], T], fix: str) -> list[T]:
        """A field's values, by a parser that accepts an empty cell."""

        def complain(cause: str, place: Place) -> Finding:
            return error("value-invalid", cause, fix, place)

        return self.parsed(field, parse, self.texts(field), complain, parse(""))

    def dates(self, field: str, order: str) -> list[When]:
        """A field's dates. A year far ahead would pass for an open end, so it gets a warning."""
        texts = self.texts(field)
        dates = self.parsed(field, partial(parse_date, order=order), texts, _bad_date, None)
        for row, date in enumerate(dates):
            if isinstance(date, Date) and date.year > _LATEST_LIKELY_YEAR:
                message = f"{quoted(texts[row])} lies far in the future."
                fix = "Check it and the column: it may be mistyped, or a spreadsheet's day number."
                self.findings.append(warning("year-unlikely", message, fix, self.place(row, field)))
                break  # One warning speaks for the column.
        return dates

    def periods(self, field: str, order: str) -> list[tuple[When, When]]:
        """The start and end in each cell of a field."""
        parse = partial(parse_period, order=order)
        return self.parsed(field, parse, self.texts(field), _bad_period, (None, None))

    def date_order(self, *fields: str) -> str:
        """Whether these fields put the day or the month first. Says what it has to assume."""
        first = self._first_of_each_style(fields)
        if "signed" in first:
            self._say_how_signed(*first["signed"])
        shown = first.keys() & {"dmy", "mdy"}
        order = shown.pop() if len(shown) == 1 else self._date_order
        if "either" in first and not order:
            field, text = first["either"]
            message = (
                f"Nothing settles whether dates such as {quoted(text)} have the day or the month "
                "first, so only their years were kept."
            )
            fix = "That is enough for a heading. To keep the days, give --date-order dmy or mdy."
            self.findings.append(note("date-order-unknown", message, fix, self._at(field, text)))
        return order

    def place(self, row: int, field: str) -> Place:
        """Where a cell is. ``row`` counts the table's rows from 0."""
        return self.places[row].at(self.header(field))

    def reject(self, row: int, finding: Finding) -> None:
        """Leave a row out, and say why."""
        self._rejected.add(row)
        self.findings.append(finding)

    def entries(self, make: Callable[..., T], **columns: Iterable[object]) -> list[T]:
        """An entry for each row that was not rejected, from a column for each of its fields."""
        given = {**columns, "place": self.places}
        every = map(make, *(given.get(name, repeat(default)) for name, default in _fields_of(make)))
        return [entry for row, entry in enumerate(every) if row not in self._rejected]

    def _first_of_each_style(self, fields: Iterable[str]) -> dict[str, tuple[str, str]]:
        """For each ``_date_style`` in these fields, the first field and cell that show it."""
        first: dict[str, tuple[str, str]] = {}
        for field in filter(self.__contains__, fields):
            for text in dict.fromkeys(self.texts(field)):
                dates = split_period(text) if field == "term" else (text,)
                for date in dates:
                    first.setdefault(_date_style(date), (field, text))
        return first

    def _at(self, field: str, text: str) -> Place:
        return self.place(self.texts(field).index(text), field)

    def _say_how_signed(self, field: str, text: str) -> None:
        date = parse_date(text) if field != "term" else parse_period(text)[0]
        if isinstance(date, Date) and date.year < 1:
            message = (
                f"{quoted(text)} was read as {1 - date.year} B.C., and others like it: "
                "ISO 8601 counts a year 0."
            )
            fix = f"To leave no doubt, write it as {1 - date.year} B.C., and the others likewise."
            self.findings.append(warning("year-signed", message, fix, self._at(field, text)))


def _replacements(field: str, cells: set[str], default: str) -> dict[str, str]:
    """What to read for the cells that are blank, wrapped, or Wikidata's unknown value."""
    blanks = set(filter(is_blank, cells))
    if field == "jurisdiction" and "NA" in blanks and _are_codes(cells - blanks):
        blanks.remove("NA")  # Among codes of two letters, it is Namibia's.
    replacements = {}
    if _any_has(cells, ("\n", "\t", "/genid/")):
        replacements = {cell: _as_meant(cell, field) or default for cell in cells}
    return replacements | dict.fromkeys(blanks, default)


def _any_has(cells: set[str], signs: Iterable[str]) -> bool:
    text = "".join(cells)
    return any(sign in text for sign in signs)


def _are_codes(cells: set[str]) -> bool:
    return bool(cells) and all(len(cell) == 2 and cell.isupper() for cell in cells)


def _as_meant(cell: str, field: str) -> str:
    if is_unknown_value(cell):
        return "?" if field in _MAY_BE_UNKNOWN else ""
    if field in _ONE_TO_A_LINE:
        return cell.replace("\n", " | ")
    return cell if field == "source" else one_line(cell)


def _date_style(date: str) -> str:
    """For a year such as -0027, "signed"; else "dmy", "mdy", "either" or nothing."""
    if date.startswith(("-", "−", "0000")):
        try:
            return "signed" if parse_date(date) else ""
        except ValueError:
            return ""
    return order_shown(date)


def _bad_date(cause: str, place: Place) -> Finding:
    fix = "Write it as 1975, 1975-11-22, 22 November 1975, ca. 924 or 27 B.C., or ? if unknown."
    return error("date-invalid", cause, fix, place)


def _bad_period(cause: str, place: Place) -> Finding:
    fix = "Write it as 1885-1889, 2005-, 1913 or 4 May 1841 - 4 June 1841, with ; between several."
    return error("date-invalid", cause, fix, place)


@cache
def _fields_of(make: Callable[..., object]) -> list[tuple[str, object]]:
    return [(field.name, field.default) for field in signature(make).parameters.values()]
