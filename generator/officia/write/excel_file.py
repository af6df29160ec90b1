"""Tables as an Excel workbook. The same tables give the same bytes."""

import io
from collections.abc import Iterable, Mapping, Sequence
from datetime import UTC, datetime
from pathlib import Path

from officia.model.facts import Attestation, Form, Status
from officia.model.findings import OfficiaError, Place, error
from officia.model.kinds import JurisdictionKind, OfficeKind
from officia.write.spreadsheet_text import as_text

_CREATED = datetime(1980, 1, 1, tzinfo=UTC)
"""In place of the clock: the date that Excel gives the parts of every workbook."""
_ROWS_IN_A_SHEET = 1_048_575
_DROP_DOWNS: dict[tuple[str, str], Iterable[str]] = {
    ("incumbencies", "gender"): ("male", "female"),
    ("incumbencies", "kind"): OfficeKind,
    ("incumbencies", "acting"): ("yes", "no"),
    ("incumbencies", "attestation"): Attestation,
    ("coverage", "status"): Status,
    ("jurisdictions", "kind"): JurisdictionKind,
    ("titles", "form"): Form,
    ("titles", "acting"): ("yes", "no"),
}


def workbook(
    tables: Mapping[str, tuple[Sequence[str], Sequence[Sequence[str]]]], path: Path
) -> bytes:
    """A sheet for each table. Cells are text, so that Excel leaves ``1975-11`` as it is."""
    import xlsxwriter

    if any(len(rows) > _ROWS_IN_A_SHEET for _, rows in tables.values()):
        message, fix = f"A sheet holds at most {_ROWS_IN_A_SHEET:,} rows.", "Write CSV."
        raise OfficiaError(error("output-unwritable", message, fix, Place(str(path))))
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        book.set_properties({"created": _CREATED})
        text = book.add_format({"num_format": "@"})
        bold = book.add_format({"bold": True})
        for name, (header, rows) in tables.items():
            sheet = book.add_worksheet(name)
            sheet.freeze_panes(1, 0)
            for column, field in enumerate(header):
                cells = [row[column] for row in rows]
                sheet.set_column(column, column, _width([field, *cells[:1000]]), text)
                sheet.write_string(0, column, field, bold)
                for row, cell in enumerate(cells, start=1):
                    if cell:
                        sheet.write_string(row, column, as_text(cell))
                if choices := _DROP_DOWNS.get((name, field)):
                    # Not enforced: joint holders need "male | female".
                    rule = {"validate": "list", "source": [*map(str, choices)], "show_error": False}
                    sheet.data_validation(1, column, _ROWS_IN_A_SHEET, column, rule)
    return content.getvalue()


def _width(cells: Sequence[str]) -> int:
    """Room for the longest cell, from 12 to 40 characters, and a margin."""
    longest = max(map(len, cells))
    return min(max(longest, 12), 40) + 2
