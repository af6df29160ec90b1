"""What calamine does not tell of an ``.xlsx`` file, from the XML of its sheets."""

import html
import io
import re
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple
from xml.etree import ElementTree

from officia.model.findings import Place
from officia.read.tables import limits
from officia.read.tables.cell_cleaning import Flaws
from officia.read.tables.formulas import failed_formula, uncomputed_formula

_BLOCK = 2**20
_FEW_CELLS = 1_000_000
# The attributes of a cell with content, <c r="B7"><v>1</v>. One with only a format takes no room.
_FILLED = re.compile(rb"<(?:\w+:)?c(\s[^<>]*)?(?<!/)>(?!\s*(?:<v ?/>|<v></v>)?\s*</)")
# r="B7", as its letters and its number.
_CELL_NAME = re.compile(rb"""\sr\s*=\s*["']([A-Za-z]{1,8})([0-9]{1,12})""")
# <row r="7" or <c r="B7", as all before the number, and the number.
_NUMBERED = re.compile(rb"""(<(?:\w+:)?(?:c|row)\b[^<>]*?\sr\s*=\s*["'][A-Za-z]*)([0-9]{1,12})""")
# Signs of a formula, a negative number or an error. For speed, other blocks are not searched.
_MAY_BE_ODD = (b"<f", b":f>", b":f ", b"v>-", b't="e"', b"t='e'")
# <c r="B7"><f>A1+1</f><v>2, as its attributes, formula element, formula and value.
_CELL = re.compile(
    rb"<(?:\w+:)?c(\s[^<>]*)(?<!/)>\s*(<(?:\w+:)?f\b[^<>]*>(?:([^<]*)</(?:\w+:)?f>)?)?"
    rb"\s*(?:<(?:\w+:)?v\b[^<>]*>([^<]*))?"
)
_TYPE = re.compile(rb"""\st=["'](\w+)""")  # t="e"
_NUMBER = b"n"
_ERROR = b"e"


@dataclass(slots=True)
class SheetDetails:
    """Cells go by row number and column index, as flaws do."""

    flaws: Flaws = field(default_factory=dict)
    formulas: dict[tuple[int, int], str] = field(default_factory=dict)
    """Those that have no stored value."""
    negatives: dict[tuple[int, int], float] = field(default_factory=dict)
    """In a date cell such a number is a day before 1900, of which calamine keeps only the time."""
    numbers: list[int] = field(default_factory=list)
    """The rows' own numbers, if the gaps between them were closed."""


class _OddCell(NamedTuple):
    """A cell with a formula, an error or a negative number, which calamine may misread."""

    at: tuple[int, int]
    kind: bytes
    formula: bytes | None
    value: bytes


class _Extent:
    """The filled rows and the width of a sheet, as far as it has been read."""

    def __init__(self, file: str, sheet: str) -> None:
        self.rows: set[int] = set()
        self._width = 0
        self._sheet = f"{file}[{sheet}]"
        self._widest = Place(file)

    def add(self, block: bytes) -> None:
        """Count the cells in some more of its XML. DataError once it passes a limit."""
        filled = _FILLED.findall(block)
        names = _CELL_NAME.findall(b" ".join(filled))
        self.rows.update(map(int, {number for _, number in names}))
        if len(names) < len(filled):  # A cell without a name stands in its row's.
            self.rows.update(int(number) for _, number in _NUMBERED.findall(block))
        self._widen(names)
        if self._width > limits.MOST_COLUMNS:
            raise limits.many_columns(self._widest)
        limits.check_extent(len(self.rows), self._width, self._widest)

    def cells_in_gaps(self) -> int:
        """How many cells the empty rows would take."""
        empty_rows = max(self.rows, default=0) - len(self.rows)
        return empty_rows * max(self._width, 1)

    def _widen(self, names: list[tuple[bytes, bytes]]) -> None:
        last = max({letters for letters, _ in names}, key=column_number, default=b"")
        if column_number(last) > self._width:
            row = next(int(number) for letters, number in names if letters == last)
            self._width = column_number(last)
            self._widest = Place(self._sheet, row, f"column {last.decode()}")


class ExcelParts:
    """Inspects each sheet. DataError for one that calamine would unpack into too much memory."""

    def __init__(self, archive: zipfile.ZipFile, file: str) -> None:
        self._archive = archive
        self._file = file
        self._parts = {name.lower().replace("\\", "/"): name for name in archive.namelist()}
        book = self._tree("workbook.xml")
        self.from_1904 = _is_set(book, "workbookPr", "date1904")
        self._awaits_computing = _is_set(book, "calcPr", "fullCalcOnLoad")
        self.sheet_parts = dict(self._sheet_parts(book))
        self.details = {name: self._inspect(part, name) for name, part in self.sheet_parts.items()}

    def without_gaps(self) -> bytes | None:
        """The workbook with far rows moved up, since calamine fills every gap. None if none is."""
        moved = {self.sheet_parts[name]: d.numbers for name, d in self.details.items() if d.numbers}
        if not moved:
            return None
        content = io.BytesIO()
        with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as copy:
            for part in dict.fromkeys(self._archive.namelist()):
                new = {b"%d" % old: b"%d" % n for n, old in enumerate(moved.get(part, ()), 1)}
                with copy.open(part, "w") as stream:
                    for block in self._blocks(part):
                        stream.write(_renumbered(block, new) if new else block)
        return content.getvalue()

    def _tree(self, ending: str) -> ElementTree.Element:
        part = next((part for key, part in self._parts.items() if key.endswith(ending)), None)
        return ElementTree.fromstring(self._archive.read(part) if part else "<none/>")

    def _sheet_parts(self, book: ElementTree.Element) -> Iterator[tuple[str, str]]:
        targets = {rel.get("Id"): rel.get("Target", "") for rel in self._tree("workbook.xml.rels")}
        for sheet in book.iterfind(".//{*}sheet"):
            id = next((value for key, value in sheet.items() if key.endswith("}id")), None)
            ending = "/" + targets.get(id, "").lower().lstrip("./")
            for key, part in self._parts.items():
                if f"/{key}".endswith(ending):
                    yield sheet.get("name", ""), part

    def _blocks(self, part: str) -> Iterator[bytes]:
        """A part's bytes, cut between rows where that is possible."""
        rest = b""
        with self._archive.open(part) as stream:
            while block := stream.read(_BLOCK):
                whole, mark, rest = (rest + block).rpartition(b"row>")
                yield whole + mark
                if len(rest) > 4 * _BLOCK:
                    yield rest
                    rest = b""
        yield rest

    def _inspect(self, part: str, name: str) -> SheetDetails:
        details = SheetDetails()
        extent = _Extent(self._file, name)
        for block in self._blocks(part):
            extent.add(block)
            if any(sign in block for sign in _MAY_BE_ODD):
                for cell in _odd_cells(block):
                    self._note(cell, details)
        if extent.cells_in_gaps() > _FEW_CELLS:
            details.numbers = sorted(extent.rows)
        return details

    def _note(self, cell: _OddCell, details: SheetDetails) -> None:
        if cell.kind == _ERROR:
            details.flaws[cell.at] = failed_formula(cell.value.decode(errors="replace"))
        if cell.kind != _NUMBER:
            return
        # XlsxWriter stores 0 for every formula, and asks for all to be computed on opening.
        lacks_value = not cell.value or (cell.value == b"0" and self._awaits_computing)
        if cell.formula is not None and lacks_value:
            formula = "=" + html.unescape(cell.formula.decode(errors="replace"))
            details.formulas[cell.at] = formula
            details.flaws[cell.at] = uncomputed_formula(formula)
        elif cell.value.startswith(b"-"):
            details.negatives[cell.at] = float(cell.value)


def _odd_cells(block: bytes) -> Iterator[_OddCell]:
    for attributes, has_formula, formula, value in _CELL.findall(block):
        typed = _TYPE.search(attributes)
        kind = typed[1] if typed else _NUMBER
        is_odd = has_formula or kind == _ERROR or value.startswith(b"-")
        if is_odd and (name := _CELL_NAME.search(attributes)):
            at = (int(name[2]), column_number(name[1]) - 1)
            yield _OddCell(at, kind, formula if has_formula else None, value)


def _is_set(book: ElementTree.Element, element: str, attribute: str) -> bool:
    return any(found.get(attribute) in ("1", "true") for found in book.iterfind("{*}" + element))


def _renumbered(block: bytes, new: dict[bytes, bytes]) -> bytes:
    return _NUMBERED.sub(lambda tag: tag[1] + new.get(tag[2], tag[2]), block)


def column_number(letters: bytes) -> int:
    """1 for A, 27 for AA."""
    number = 0
    for letter in letters.upper():
        number = 26 * number + letter - ord("A") + 1
    return number
