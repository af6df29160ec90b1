"""A file's rows as cleaned text, before any column has a meaning."""

from collections.abc import Iterable
from typing import NamedTuple

from officia import progress
from officia.model.findings import DataError, Finding, Place, warning
from officia.model.settings import Settings
from officia.read.conflict_markers import refuse_conflict_markers
from officia.read.content import File, decode, empty_file, read_bytes
from officia.read.tables import limits
from officia.read.tables.cell_cleaning import CleanCells, Flaws
from officia.read.tables.delimited import delimited_rows
from officia.read.tables.json_rows import is_json, json_tables
from officia.read.tables.workbooks import is_workbook, worksheets

Row = tuple[int, tuple[str, ...]]


class Sheet(NamedTuple):
    """The rows that are not empty, each with its number. ``file`` is what a ``Place`` says.

    ``name`` is the sheet's in a workbook, and empty for a text file. The keys of JSON are row 0.
    """

    file: str
    name: str
    rows: list[Row]
    flaws: Flaws
    hidden: bool = False


def sheets_of(path: File, settings: Settings, findings: list[Finding] | None = None) -> list[Sheet]:
    """The one sheet of a text file, or those of a workbook that have anything in them.

    Raises OfficiaError or DataError for the file as a whole; adds warnings to ``findings``.
    """
    file = str(path)
    data = read_bytes(path)
    if is_workbook(data):
        sheets = _of_workbook(data, file)
    else:
        text = decode(data, file, settings.encoding, findings, keep_strays=True)
        refuse_conflict_markers(text, file)
        if is_json(text, path.suffix):
            sheets = _of_json(text, file, [] if findings is None else findings)
        else:
            sheets = [cleaned_sheet(file, "", delimited_rows(text, file))]
    filled = [sheet for sheet in sheets if sheet.rows]
    if not filled:
        raise DataError(empty_file(Place(file)))
    return filled


def hidden_sheet(sheet: Sheet, outcome: str) -> Finding:
    """The warning for a hidden sheet, which was "read" or "left out"."""
    message = f"This sheet is hidden, and was {outcome}."
    fix = "Unhide it if it is to be read, or else delete it."
    return warning("sheet-hidden", message, fix, Place(sheet.file))


def _of_workbook(data: bytes, file: str) -> list[Sheet]:
    book = worksheets(data, file)
    sheets = []
    for each in book:
        sheet = cleaned_sheet(_named(file, each.name, len(book)), each.name, each.rows)
        sheets.append(sheet._replace(flaws=sheet.flaws | each.flaws, hidden=each.hidden))
    return sheets


def _of_json(text: str, file: str, findings: list[Finding]) -> list[Sheet]:
    tables = json_tables(text, file, findings)
    return [
        cleaned_sheet(_named(file, name, len(tables)), name, rows) for name, rows in tables.items()
    ]


def _named(file: str, name: str, sheets: int) -> str:
    return f"{file}[{name}]" if sheets > 1 else file


def cleaned_sheet(file: str, name: str, raw_rows: Iterable[tuple[int, list[str]]]) -> Sheet:
    """The rows that are not empty, as clean text. DataError if they pass a limit."""
    cleaner = CleanCells()
    cleaned = cleaner.__getitem__  # looked up once, for speed
    flawed = cleaner.flawed
    rows = []
    flaws: Flaws = {}
    for number, raw in progress.counted(raw_rows, f"Reading {file}"):
        if len(raw) > limits.MOST_COLUMNS:
            if any(raw[limits.MOST_COLUMNS :]):
                raise limits.many_columns(Place(file, number))
            del raw[limits.MOST_COLUMNS :]
        try:
            cells = tuple(map(cleaned, raw))
        except OverflowError:
            raise limits.long_cell(Place(file, number)) from None
        if any(cells):
            rows.append((number, cells))
            if flawed:
                flaws |= {(number, at): flawed[c] for at, c in enumerate(raw) if c in flawed}
    return Sheet(file, name, rows, flaws)
