"""Changes some cells of an existing ``.xlsx`` file, and leaves all else in it as it is.

A library that loads a workbook and saves it again drops what it does not model: charts, shapes,
threaded comments, the stored values of formulas. So only the one sheet's XML is edited.
"""

import io
import re
import zipfile
from collections.abc import Mapping
from pathlib import Path
from xml.dom import minidom
from xml.dom.minidom import Element

from officia.model.findings import OfficiaError, Place, error
from officia.read.tables.excel_parts import ExcelParts, column_number
from officia.write.spreadsheet_text import as_text

Edits = Mapping[int, Mapping[int, str]]
"""The new text of cells, by row number and column index."""

_LETTERS = re.compile(r"[A-Za-z]+")  # of the cell B7


def edited_workbook(data: bytes, sheet: str, edits: Edits, path: Path) -> bytes:
    """The workbook with these cells set. Each keeps its format, and a formula is left alone."""
    if not zipfile.is_zipfile(io.BytesIO(data)):
        raise _not_editable(path)
    content = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(content, "w") as new:
        edited = ExcelParts(old, str(path)).sheet_parts.get(sheet, "")
        if not edited.lower().endswith(".xml"):
            raise _not_editable(path)
        for part in old.infolist():
            text = old.read(part)
            if part.filename == edited:
                text = _SheetXml(text).edited(edits)
            new.writestr(part, text)
    return content.getvalue()


def _not_editable(path: Path) -> OfficiaError:
    message = "This is another kind of workbook than its name says, and would not be kept whole."
    fix = "Save it as .xlsx; or give it as --values, and write to a new file."
    return OfficiaError(error("output-unwritable", message, fix, Place(str(path))))


class _SheetXml:
    """A sheet's XML. Unlike ElementTree, minidom keeps the namespace prefixes that Excel needs."""

    def __init__(self, text: bytes) -> None:
        self._document = minidom.parseString(text)
        self._data = self._document.getElementsByTagNameNS("*", "sheetData")[0]
        self._prefix = self._data.tagName.removesuffix("sheetData")

    def edited(self, edits: Edits) -> bytes:
        rows = _by_position(self._data, "row")
        last = max(rows, default=0)
        for number, texts in sorted(edits.items()):
            row = rows.get(number)
            if row is None:
                row = self._element("row", r=str(number))
                following = _first_after(rows, number) if number < last else None
                self._data.insertBefore(row, following)
            self._edit_row(row, number, texts)
        # The stated extent is optional, and some readers would stop at the old one.
        for extent in self._document.getElementsByTagName(f"{self._prefix}dimension"):
            if extent.parentNode:
                extent.parentNode.removeChild(extent)
        return self._document.toxml(encoding="UTF-8", standalone=True)

    def _edit_row(self, row: Element, number: int, texts: Mapping[int, str]) -> None:
        cells = _by_position(row, "c")
        if row.hasAttribute("spans"):  # only a hint of the row's width
            row.removeAttribute("spans")
        for at, text in sorted(texts.items()):
            old = cells.get(at + 1)
            if old and _children(old, "f"):
                continue
            cell = self._cell(f"{_letters(at + 1)}{number}", text)
            if style := old.getAttribute("s") if old else self._style_of_column(at + 1):
                cell.setAttribute("s", style)
            if old:
                row.replaceChild(cell, old)
            else:
                row.insertBefore(cell, _first_after(cells, at + 1))

    def _cell(self, name: str, text: str) -> Element:
        """The text stands in the cell itself, so that the shared strings need no change."""
        if not text:
            return self._element("c", r=name)
        value = self._element("t")
        value.setAttribute("xml:space", "preserve")
        value.appendChild(self._document.createTextNode(as_text(text)))
        cell = self._element("c", r=name, t="inlineStr")
        cell.appendChild(self._element("is")).appendChild(value)
        return cell

    def _style_of_column(self, number: int) -> str:
        sheet = self._data.parentNode
        groups = _children(sheet, "cols") if isinstance(sheet, Element) else []
        for column in (column for group in groups for column in _children(group, "col")):
            if int(column.getAttribute("min")) <= number <= int(column.getAttribute("max")):
                return column.getAttribute("style")
        return ""

    def _element(self, name: str, **attributes: str) -> Element:
        element = self._document.createElementNS(self._data.namespaceURI, self._prefix + name)
        for key, value in attributes.items():
            element.setAttribute(key, value)
        return element


def _children(parent: Element, name: str) -> list[Element]:
    elements = (node for node in parent.childNodes if isinstance(node, Element))
    return [element for element in elements if element.localName == name]


def _by_position(parent: Element, name: str) -> dict[int, Element]:
    """Rows by their numbers, or cells by their columns'. One without a name follows the last."""
    found = {}
    position = 0
    for element in _children(parent, name):
        reference = element.getAttribute("r")
        if letters := _LETTERS.match(reference):
            position = column_number(letters[0].encode())
        else:
            position = int(reference or position + 1)
        found[position] = element
    return found


def _first_after(elements: Mapping[int, Element], position: int) -> Element | None:
    return next((element for at, element in elements.items() if at > position), None)


def _letters(number: int) -> str:
    """A for 1, AA for 27."""
    letters = ""
    while number:
        number, rest = divmod(number - 1, 26)
        letters = chr(ord("A") + rest) + letters
    return letters
