"""Writes the values table, over an earlier one without losing anything of the cataloguer's."""

from collections import Counter
from collections.abc import Iterable, Sequence
from pathlib import Path

from officia.model.decisions import Decision
from officia.read.tables.values_table import DECIDING, INFORMING, ValuesTable
from officia.read.tables.workbooks import is_workbook
from officia.write.excel_edits import edited_workbook
from officia.write.excel_file import workbook
from officia.write.tables import OutputTable, csv_file, write_together

_Column = tuple[str, int]
"""A header, and how many columns before this one have the same."""

_USUAL = [(name, 0) for name in ("field", "typed", "guess", "means", *INFORMING)]
_JURISDICTION = ("jurisdiction", 0)
_NO_LONGER_IN_DOUBT = {("rows", 0): "0", ("why", 0): "No longer in doubt."}


def write_values(lines: Sequence[Decision], path: Path, earlier: ValuesTable | None) -> None:
    """``earlier`` is what the file holds now. A line that comes from it has its place there."""
    columns = _columns_for(lines, earlier)
    if path.suffix.lower() != ".xlsx":
        content = csv_file(_whole_table(lines, columns, earlier))
    elif earlier and is_workbook(data := path.read_bytes()):
        content = edited_workbook(data, earlier.sheet.name, _edits(lines, columns, earlier), path)
    else:
        content = workbook({"values": _whole_table(lines, columns, earlier)}, path)
    write_together({path: content})


def _columns_for(lines: Sequence[Decision], earlier: ValuesTable | None) -> list[_Column]:
    """The file's columns stay where they are. The usual ones follow, then any that a line needs."""
    columns = _numbered(earlier.names) if earlier else []
    columns += _USUAL
    if any(line.jurisdiction for line in lines):
        columns.append(_JURISDICTION)
    columns += [column for line in lines for column, text in _cells_of(line).items() if text]
    return list(dict.fromkeys(columns))


def _numbered(names: Iterable[str]) -> list[_Column]:
    seen: Counter[str] = Counter()
    columns = []
    for name in names:
        columns.append((name, seen[name]))
        seen[name] += 1
    return columns


def _cells_of(line: Decision) -> dict[_Column, str]:
    cells = [*((name, getattr(line, name)) for name in DECIDING), *line.others]
    names, texts = zip(*cells, strict=True)
    return dict(zip(_numbered(names), texts, strict=True))


def _header(columns: Sequence[_Column], earlier: ValuesTable | None) -> list[str]:
    typed = earlier.header if earlier else ()
    return [*typed, *(name for name, _ in columns[len(typed) :])]


def _whole_table(
    lines: Sequence[Decision], columns: Sequence[_Column], earlier: ValuesTable | None
) -> OutputTable:
    """The lines in their order, under the header and whatever stood above it."""
    rows = [list(cells) for _, cells in earlier.above] if earlier else []
    rows.append(_header(columns, earlier))
    rows += [[cells.get(column, "") for column in columns] for cells in map(_cells_of, lines)]
    width = max(map(len, rows))
    first, *rest = (row + [""] * (width - len(row)) for row in rows)
    return OutputTable(first, rest)


def _edits(
    lines: Sequence[Decision], columns: Sequence[_Column], earlier: ValuesTable
) -> dict[int, dict[int, str]]:
    """The cells that change. No row moves or goes, since comments and colours hang on it."""
    before = {line.place.row: _cells_of(line) for line in earlier.lines}
    after = {number: cells | _NO_LONGER_IN_DOUBT for number, cells in before.items()}
    last_row, _ = earlier.sheet.rows[-1]
    row_of_key = {line.key: line.place.row for line in earlier.lines}
    for line in lines:
        if line.place.file == earlier.sheet.file:
            after[line.place.row] = _cells_of(line)
        elif number := row_of_key.get(line.key):
            after[number] = _cells_of(line)
        else:
            last_row += 1
            after[last_row] = _cells_of(line)
    new_headers = list(enumerate(_header(columns, earlier)))[len(earlier.header) :]
    edits = {earlier.header_row: dict(new_headers)}
    for number, cells in after.items():
        old = before.get(number, {})
        edits[number] = {
            at: cells[column]
            for at, column in enumerate(columns)
            if column in cells and cells[column] != old.get(column, "")
        }
    return edits
