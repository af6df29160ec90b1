"""What calamine does not tell of an ``.ods`` file, from the XML of its sheets."""

from typing import IO
from xml.parsers import expat

from officia.model.findings import Place
from officia.read.tables import limits
from officia.read.tables.excel_parts import SheetDetails
from officia.read.tables.formulas import failed_formula, uncomputed_formula


class OpenDocumentParts:
    """Follows repeated rows and columns to each filled cell. DataError if one lies too far."""

    def __init__(self, content: IO[bytes], file: str) -> None:
        self.details: dict[str, SheetDetails] = {}
        self._file = file
        self._start_sheet("")
        parser = expat.ParserCreate()
        parser.StartElementHandler = self._element
        parser.ParseFile(content)

    def _start_sheet(self, name: str) -> None:
        self._sheet = self.details[name] = SheetDetails()
        self._rows = self._repeats = self._column = self._width = self._filled = 0
        # The latest cell, if its formula has shown no value so far.
        self._awaited: tuple[int, int] | None = None

    def _element(self, name: str, attributes: dict[str, str]) -> None:
        if name == "table:table":
            self._start_sheet(attributes.get("table:name", ""))
        elif name == "table:table-row":
            self._repeats = int(attributes.get("table:number-rows-repeated", 1))
            self._rows += self._repeats
            self._column = 0
        elif name in ("table:table-cell", "table:covered-table-cell"):
            self._cell(attributes)
        elif name == "text:p" and self._awaited:  # A formula that gives "" has only this.
            del self._sheet.formulas[self._awaited], self._sheet.flaws[self._awaited]
            self._awaited = None
        elif name == "text:s" and int(attributes.get("text:c", 1)) > limits.LONGEST_CELL:
            raise limits.long_cell(Place(self._file, self._rows))

    def _cell(self, attributes: dict[str, str]) -> None:
        row = self._rows - self._repeats + 1
        cell = (row, self._column)
        repeats = int(attributes.get("table:number-columns-repeated", 1))
        self._column += repeats
        self._awaited = None
        has_value = any(key.startswith("office:") for key in attributes)
        if has_value:
            self._count_filled(row)
        if formula := attributes.get("table:formula", "").removeprefix("of:"):
            if attributes.get("calcext:value-type") == "error":
                self._sheet.flaws[cell] = failed_formula(formula)
            elif not has_value:
                self._awaited = cell
                self._sheet.formulas[cell] = formula
                self._sheet.flaws[cell] = uncomputed_formula(formula)

    def _count_filled(self, row: int) -> None:
        self._width = max(self._width, self._column)
        self._filled += 1
        is_sparse = self._rows * self._width > 10 * self._filled
        most = limits.MOST_SPARSE_CELLS if is_sparse else limits.MOST_SHEET_CELLS
        limits.check_extent(self._rows, self._width, Place(self._file, row), most)
