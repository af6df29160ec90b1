"""Which lines under a header are rows of the table, and what to say of the others."""

import re
from collections.abc import Mapping
from dataclasses import replace
from functools import cache

from officia.lexicon.index import word_set
from officia.model.findings import Finding, Place, Severity, error, note
from officia.model.text import any_of, quoted
from officia.read.tables.grids import Grid
from officia.read.tables.sheets import Row


def data_rows(grid: Grid, columns: Mapping[str, int], findings: list[Finding]) -> list[Row]:
    """The rows that can be read, each as wide as the header. Any other gets a finding."""
    headed = [at for at, cell in enumerate(grid.header) if cell]
    width = max([*columns.values(), *headed]) + 1
    rows = []
    for row in grid.rows:
        number, cells = row
        if finding := _why_no_row(grid, number, cells, width):
            findings.append(finding)
        elif len(cells) >= width:
            rows.append(row)
        else:
            rows.append((number, cells + ("",) * width))
    flaws = _flaws_in(grid, set(columns.values()))
    findings += flaws
    left_out = {flaw.place.row for flaw in flaws if flaw.severity is Severity.ERROR}
    return [row for row in rows if row[0] not in left_out]


def _why_no_row(grid: Grid, number: int, cells: tuple[str, ...], width: int) -> Finding | None:
    """What to say of a line that is too long, a remark, or beside the table."""
    if any(cells[len(grid.header) :]):
        message = f"The row has {len(cells)} cells, but the header has {len(grid.header)}."
        fix = 'Put quotation marks around a cell that holds a separator: "Kohl, Helmut".'
        return error("row-too-long", message, fix, Place(grid.place.file, number))
    if width > 1 and not any(cells[1:]) and _remark_start().match(cells[0]):
        message = f"{quoted(cells[0])} was taken for a remark, not a row."
        return note("row-skipped", message, place=Place(grid.place.file, number))
    if len(cells) > width and not any(cells[:width]):
        message = f"{quoted(' '.join(filter(None, cells)))} stands beside the table."
        fix = "It was not read. Move it under a header, or delete it."
        return note("row-skipped", message, fix, Place(grid.place.file, number))
    return None


def _flaws_in(grid: Grid, columns: set[int]) -> list[Finding]:
    """The flaws of the cells that are read, each with its place."""
    flaws = []
    for (number, at), flaw in grid.flaws.items():
        if at in columns and number > grid.place.row:
            place = Place(grid.place.file, number).at(grid.column_name(at))
            flaws.append(replace(flaw, place=place))
    return flaws


@cache
def _remark_start() -> re.Pattern[str]:
    """How a remark under a table begins: ``# ...``, ``Source: ...``, or Markdown's fence."""
    return re.compile(rf"#|```|{any_of(word_set('table-remarks'))}\b", re.IGNORECASE)
