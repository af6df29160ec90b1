"""Where a sheet's header is, and what the columns under it hold."""

import re
from collections.abc import Mapping
from itertools import takewhile, zip_longest
from types import MappingProxyType
from typing import NamedTuple

from officia.model.dates import Date
from officia.model.findings import Finding, Place
from officia.model.settings import Settings
from officia.read.cells import is_blank
from officia.read.several_periods import periods_in
from officia.read.tables.date_columns import unit_of
from officia.read.tables.headers import key_of, known_headers, names_field
from officia.read.tables.sheets import Row, Sheet
from officia.read.tables.wikidata_cells import is_unknown_value, without_tag
from officia.read.typed_dates import parse_period

SAMPLE_ROWS = 200
_HEADER_WITHIN = 30
_SPARQL_VARIABLE = re.compile(r"\?\w+")  # ?holderLabel
_YEAR_DIGITS = re.compile(r"\d{3}")
_LOOKS_LIKE_A_DATE = re.compile(r"\d{4}\b|\d\d?[-/.]\d\d?[-/.]\d\d")  # 1975 or so, 31/02/75


class Grid(NamedTuple):
    """A sheet, parted into its header and the rows below. ``place`` is the header's."""

    place: Place
    header: tuple[str, ...]
    rows: list[Row]
    flaws: Mapping[tuple[int, int], Finding] = MappingProxyType({})
    captions: tuple[str, ...] = ()
    """The lines above the header, and the sheet's name."""

    def column_name(self, at: int) -> str:
        """A column's header, on one line."""
        return " ".join(self.header[at].split())


class _TopLine(NamedTuple):
    """One of a sheet's first rows. ``known`` counts its cells that could be headers."""

    cells: tuple[str, ...]
    known: int

    @property
    def filled(self) -> int:
        return len(self.cells) - self.cells.count("")


def grid_of(sheet: Sheet, settings: Settings) -> Grid:
    """Find the header under any title. A second line that names start and end is part of it."""
    grid = _parted(sheet, settings)
    above = takewhile(lambda row: row[0] < grid.place.row, sheet.rows)
    captions = [" ".join(filter(None, cells)) for _, cells in above]
    return grid._replace(captions=tuple(filter(None, [*captions, sheet.name])))


def _parted(sheet: Sheet, settings: Settings) -> Grid:
    number, first = sheet.rows[0]
    if number == 0:  # the keys of JSON
        return Grid(Place(sheet.file), first, sheet.rows[1:], sheet.flaws)
    if all(map(_SPARQL_VARIABLE.fullmatch, first)):  # SPARQL's TSV
        plain = [(n, tuple(map(without_tag, cells))) for n, cells in sheet.rows[1:]]
        return Grid(Place(sheet.file, number), first, plain, sheet.flaws)

    top = _top_lines(sheet, settings)
    at = _header_position(top)
    if _is_data(top[at]):
        width = max(len(line.cells) for line in top)
        return Grid(Place(sheet.file), numbered(width), sheet.rows[at:], sheet.flaws)

    last, header = _whole_header(top, at)
    # A table made for print repeats its header on each page.
    rows = [row for row in sheet.rows[last + 1 :] if row[1] != header]
    return Grid(Place(sheet.file, sheet.rows[last][0]), header, rows, sheet.flaws)


def _top_lines(sheet: Sheet, settings: Settings) -> list[_TopLine]:
    """The rows in which to look for the header. One that ``--column`` names counts as known."""
    named = {key_of(text) for text in settings.column.values() if text and not text.isdecimal()}
    lines = []
    for _, cells in sheet.rows[:_HEADER_WITHIN]:
        known = known_headers(cells) + len(named.intersection(map(key_of, cells)))
        lines.append(_TopLine(cells, known))
    return lines


def _header_position(top: list[_TopLine]) -> int:
    """The first line that is too wide for a title, or a later one with more known headers."""
    widest = max(line.filled for line in top)
    at = next(n for n, line in enumerate(top) if 2 * line.filled > widest or line.known > 1)
    # A caption such as "Country:,Spain" may stand above the header, but no dated row may.
    for below in range(at + 1, len(top)):
        if _has_year(top[below].cells):
            if top[at].known > 1:
                break
        elif top[below].known > max(top[at].known, 1):
            at = below
    return at


def _is_data(line: _TopLine) -> bool:
    """Whether the likeliest header is a row like the others, so that the table has none."""
    return line.known < 2 and any(map(_is_period, line.cells))


def _whole_header(top: list[_TopLine], at: int) -> tuple[int, tuple[str, ...]]:
    """The header, joined with its other line if it has two, and the position of its last line."""
    line = top[at].cells
    below = top[at + 1].cells if at + 1 < len(top) else ()
    if _names_units(below):
        return at + 1, _with_units(line, below)
    if at > 0:
        above = top[at - 1]
        if _names_units(line):
            return at, _with_units(above.cells, line)
        if above.known and above.filled > 1 and _is_second_line(line):
            return at, _joined(above.cells, line)
    if _is_second_line(below):
        return at + 1, _joined(line, below)
    return at, line


def numbered(width: int) -> tuple[str, ...]:
    """The header of a table that has none."""
    return tuple(map(str, range(1, width + 1)))


def _has_year(cells: tuple[str, ...]) -> bool:
    return any(map(_YEAR_DIGITS.search, cells))


def _is_second_line(cells: tuple[str, ...]) -> bool:
    """Whether a line only adds From and To, under a header such as "Term of office"."""
    if "" not in cells or _has_year(cells):
        return False
    return names_field(cells, "start") and names_field(cells, "end")


def _names_units(cells: tuple[str, ...]) -> bool:
    """Whether a line says Year, Month and Day under each of two dates."""
    units = [unit for unit, rest in map(unit_of, cells) if not rest]
    return units.count("year") > 1 and "month" in units


def _with_units(upper: tuple[str, ...], lower: tuple[str, ...]) -> tuple[str, ...]:
    """``Start Year``, ``Start Month``, from one ``Start`` that spans ``Year`` and ``Month``."""
    header = []
    spanning = ""
    for above, below in zip_longest(upper, lower, fillvalue=""):
        spanning = above or spanning
        unit, _ = unit_of(below)
        if unit:
            header.append(f"{spanning} {below}")
        else:
            header.append(below or above)
    return tuple(header)


def _joined(upper: tuple[str, ...], lower: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(below or above for above, below in zip_longest(upper, lower, fillvalue=""))


def sample(grid: Grid, at: int) -> list[str]:
    """A column's first values."""
    cells = (row[at] for _, row in grid.rows[:SAMPLE_ROWS] if at < len(row))
    return [cell for cell in cells if not is_blank(cell)]


def holds_dates(grid: Grid, at: int) -> bool:
    """Whether most of a column's first values are dates or periods."""
    filled = [cell for cell in sample(grid, at) if not is_unknown_value(cell)]
    dates = [cell for cell in filled if _is_period(cell)]
    are_small_numbers = all(len(cell) < 3 for cell in dates)  # 1, 2, 3 would pass for years.
    return 2 * len(dates) >= len(filled) and not are_small_numbers


def _is_period(text: str) -> bool:
    """Whether a cell begins with a date, be it a mistyped one."""
    try:
        first = periods_in(" ".join(text.split()))[0]
        start, _ = parse_period(first)
    except ValueError:
        return bool(_LOOKS_LIKE_A_DATE.match(text))
    return isinstance(start, Date)
