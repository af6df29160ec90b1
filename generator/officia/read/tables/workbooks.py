"""Excel and OpenDocument workbooks, through calamine."""

import datetime
import io
from bisect import bisect, bisect_left
from itertools import count
from typing import TYPE_CHECKING, NamedTuple

from officia.model.findings import DataError, Place, error
from officia.read.tables import limits
from officia.read.tables.cell_cleaning import Flaws
from officia.read.tables.date_cells import Cells, date_of_count, restore_years

if TYPE_CHECKING:
    from python_calamine import CalamineSheet

    from officia.read.tables.excel_parts import SheetDetails

_ZIP = b"PK\x03\x04"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"


class Worksheet(NamedTuple):
    """The rows that are not empty, each with its number."""

    name: str
    rows: list[tuple[int, list[str]]]
    flaws: Flaws
    hidden: bool


def is_workbook(data: bytes) -> bool:
    """Whether the bytes start as a workbook's do, whatever the file is called."""
    return data.startswith((_ZIP, _COMPOUND_FILE))


def worksheets(data: bytes, file: str) -> list[Worksheet]:
    """Every sheet, with its cells as they would be typed."""
    from python_calamine import CalamineWorkbook, SheetVisibleEnum

    from officia.read.tables.excel_parts import SheetDetails

    try:
        data, details, from_1904 = _inspected(data, file)
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        sheets = []
        for about in book.sheets_metadata:
            known = details.get(about.name) or SheetDetails()
            sheet = book.get_sheet_by_name(about.name)
            rows = _rows(sheet, known, from_1904)
            flaws = known.flaws | restore_years(rows, from_1904)
            _fill_merged(sheet, rows, flaws)
            texts = [(number, list(map(cell_text, cells))) for number, cells in rows]
            hidden = about.visible != SheetVisibleEnum.Visible
            sheets.append(Worksheet(about.name, texts, flaws, hidden))
        return sheets
    except (DataError, KeyboardInterrupt):
        raise
    except BaseException as cause:  # A panic in calamine is no Exception.
        message = "This is not a workbook, or it is damaged or protected by a password."
        fix = "Open it in a spreadsheet and save it again, or save it as CSV."
        raise DataError(error("file-undecodable", message, fix, Place(file))) from cause


def _inspected(data: bytes, file: str) -> tuple[bytes, dict[str, "SheetDetails"], bool]:
    """What calamine is to read, each sheet's details, and whether days count from 1904."""
    if not data.startswith(_ZIP):
        return data, {}, False
    import zipfile

    from officia.read.tables.excel_parts import ExcelParts
    from officia.read.tables.open_document import OpenDocumentParts

    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(part.file_size for part in archive.infolist()) > limits.LARGEST_UNPACKED:
            megabytes = limits.LARGEST_UNPACKED // 2**20
            fix = "Save the table as CSV."
            raise limits.exceeded("MB in an unpacked workbook", megabytes, fix, Place(file))
        if "content.xml" in archive.namelist():
            with archive.open("content.xml") as content:
                return data, OpenDocumentParts(content, file).details, False
        parts = ExcelParts(archive, file)
        return parts.without_gaps() or data, parts.details, parts.from_1904


def _rows(
    sheet: "CalamineSheet", known: "SheetDetails", from_1904: bool
) -> list[tuple[int, Cells]]:
    """The rows that calamine gives, with what it loses put back."""
    rows = _filled_rows(sheet, known)
    for (number, at), days in known.negatives.items():
        if isinstance(rows[number][at], datetime.time | datetime.date):
            rows[number][at] = date_of_count(days, from_1904)
    if known.formulas:
        _put_formulas(rows, known)
    return sorted(rows.items())


def _filled_rows(sheet: "CalamineSheet", known: "SheetDetails") -> dict[int, Cells]:
    if sheet.start is None:
        return {}
    # calamine gives the empty rows on top, but not the empty columns at the left.
    margin: Cells = [""] * sheet.start[1]
    numbered = zip(known.numbers or count(1), sheet.iter_rows(), strict=False)
    return {number: [*margin, *cells] for number, cells in numbered if cells.count("") < len(cells)}


def _put_formulas(rows: dict[int, Cells], known: "SheetDetails") -> None:
    """A formula without a value stands as its text, so that its row does not pass for empty."""
    for (number, at), formula in known.formulas.items():
        if at < limits.MOST_COLUMNS:
            row = rows.setdefault(number, [])
            row += [""] * (at + 1 - len(row))
            row[at] = formula
    width = max(map(len, rows.values()), default=0)
    for row in rows.values():
        row += [""] * (width - len(row))


def _fill_merged(sheet: "CalamineSheet", rows: list[tuple[int, Cells]], flaws: Flaws) -> None:
    """A cell that is merged over several rows stands in each of them."""
    numbers = [number for number, _ in rows]
    for (top, left), (bottom, _) in sheet.merged_cell_ranges or ():
        # calamine counts rows from 0.
        spanned = rows[bisect_left(numbers, top + 1) : bisect(numbers, bottom + 1)]
        if not spanned:
            continue
        (first_number, first_cells), *below = spanned
        if first_number != top + 1:  # The merged cell's own row is empty.
            continue
        for number, cells in below:
            cells[left : left + 1] = first_cells[left : left + 1]
            if flaw := flaws.get((first_number, left)):
                flaws[number, left] = flaw


def cell_text(value: object) -> str:
    """A number or a date as it would be typed: ``1975``, not ``1975.0``."""
    if isinstance(value, str):
        return value
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    if isinstance(value, datetime.datetime):
        return value.date().isoformat()
    return str(value)
