"""Lists of headings: a text with one a line, or a table with a column ``heading``."""

import csv
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import chain, islice
from typing import BinaryIO

from officia.formats import JSON_SUFFIXES
from officia.lexicon.index import word_list
from officia.model.findings import DataError, Finding, OfficiaError, Place, error
from officia.model.settings import Settings
from officia.model.text import clean
from officia.naco import normalize, without_direction_marks
from officia.read.compressed import content_suffix, unpacked
from officia.read.conflict_markers import refuse_conflict_markers
from officia.read.content import File, decode, empty_file
from officia.read.foreign import refuse_foreign
from officia.read.tables.delimited import delimited_rows
from officia.read.tables.headers import known_headers
from officia.read.tables.sheets import Sheet, hidden_sheet, sheets_of
from officia.read.tables.workbooks import is_workbook

_Rows = Iterable[tuple[int, Sequence[str]]]
_Headings = Iterator[tuple[str, Place]]

_HEADER_ROWS = 10
_BLOCK_SIZE = 2**20
_SAMPLE_SIZE = 2**16


def is_heading_list(path: File, settings: Settings) -> bool:
    """Whether a text, CSV or workbook is a list of headings, and not a table of facts."""
    if not path.is_file() or path.suffix.lower() in JSON_SUFFIXES:
        return False
    try:
        rows = _first_rows(path, settings)
    except (OfficiaError, csv.Error):
        return False
    if not word_list("fact-headers").isdisjoint(map(normalize, chain.from_iterable(rows))):
        return False
    if _first_column_in(rows, settings) is not None:
        return True
    is_text = content_suffix(path) == ".txt" and not settings.column
    return is_text and all(known_headers(cells) < 2 for cells in rows)


def _first_rows(path: File, settings: Settings) -> list[Sequence[str]]:
    with unpacked(path, whole=False) as stream:
        sample = stream.read(_SAMPLE_SIZE)
    if is_workbook(sample):
        return [cells for sheet in sheets_of(path, settings) for _, cells in sheet.rows[:3]]
    return _split_every_way(_sample_lines(sample, settings))


def _split_every_way(lines: list[str]) -> list[Sequence[str]]:
    """Each line as cells, once for each separator that it might have."""
    return [cells for mark in ",;\t|" for cells in csv.reader(lines, delimiter=mark)]


def headings_in(path: File, settings: Settings, findings: list[Finding]) -> _Headings:
    """Each heading as it was typed. Warnings about the file are added to ``findings``."""
    found = False
    for text, place in _headings(path, settings, findings):
        text = without_direction_marks(text)
        if clean(text):
            found = True
            yield text.strip(), place
    if not found:
        raise DataError(empty_file(Place(str(path))))


def _headings(path: File, settings: Settings, findings: list[Finding]) -> _Headings:
    with unpacked(path) as stream:
        first = stream.read(_BLOCK_SIZE) + stream.readline(_BLOCK_SIZE)
        if is_workbook(first):
            yield from _of_workbook(path, settings, findings)
        else:
            refuse_foreign(first, str(path))
            lines = _lines(_blocks(first, stream), str(path), settings, findings)
            yield from _of_text(lines, path, settings)


def _of_workbook(path: File, settings: Settings, findings: list[Finding]) -> _Headings:
    sheets = sheets_of(path, settings, findings)
    shown = [sheet for sheet in sheets if not sheet.hidden] or sheets
    for sheet in sheets:
        findings += _remarks_on(sheet, sheet in shown, settings)
    columns = [_column(sheet.rows, sheet.file, settings) for sheet in shown]
    if not any(columns):
        raise _no_column(path)
    return chain.from_iterable(filter(None, columns))


def _of_text(lines: Iterator[str], path: File, settings: Settings) -> _Headings:
    head = list(islice(lines, _HEADER_ROWS))
    lines = chain(head, lines)
    if not _has_columns(head, path, settings):
        return _one_a_line(lines, path, settings)
    column = _column(delimited_rows("\n".join(lines), str(path)), str(path), settings)
    if column is None:
        raise _no_column(path)
    return column


def _no_column(path: File) -> DataError:
    message = 'No column is headed "heading".'
    fix = "Head the column of headings so, or name it with --column heading=HEADER."
    return DataError(error("column-missing", message, fix, Place(str(path))))


def _blocks(first: bytes, rest: BinaryIO) -> Iterator[bytes]:
    """The file in blocks of whole lines, so that a long list takes little memory."""
    if b"\0" in first:  # UTF-16 cannot be cut at a byte 0x0A
        first += rest.read()
    yield first
    while lines := rest.readlines(_BLOCK_SIZE):
        yield b"".join(lines)


def _remarks_on(sheet: Sheet, is_read: bool, settings: Settings) -> Iterator[Finding]:
    """The flaws in a sheet's column of headings, or that it was left out."""
    column = _first_column_in((cells for _, cells in sheet.rows[:_HEADER_ROWS]), settings)
    if column is None:
        return
    if not is_read:
        yield hidden_sheet(sheet, "left out")
        return
    for (row, at), flaw in sheet.flaws.items():
        if at == column:
            yield replace(flaw, place=Place(sheet.file, row, "heading"))


def _lines(
    blocks: Iterable[bytes], file: str, settings: Settings, findings: list[Finding]
) -> Iterator[str]:
    before = 0
    for block in blocks:
        remarks: list[Finding] = []
        text = decode(block, file, settings.encoding, remarks) if block.strip() else block.decode()
        refuse_conflict_markers(text, file, before)
        lines = text.replace("\r\n", "\n").replace("\r", "\n").removesuffix("\n").split("\n")
        for remark in remarks:
            row = remark.place.row + before if remark.place.row else 0
            findings.append(replace(remark, place=Place(file, row)))
        before += len(lines)
        yield from lines


def _has_columns(head: list[str], path: File, settings: Settings) -> bool:
    """A lone column is read line by line, so that a comma in a heading needs no quotes."""
    try:
        rows = [cells for cells in _split_every_way(head) if len(cells) > 1]
    except csv.Error:
        return False
    if _first_column_in(rows, settings) is not None:
        return True
    first = next((line for line in head if line.strip()), "")
    return content_suffix(path) in (".csv", ".tsv") and _is_other_header(first, settings)


def _is_other_header(line: str, settings: Settings) -> bool:
    """Whether a line names several columns. A heading would have a period or a parenthesis."""
    if "(" in line or "." in line or _column_in([line], settings) is not None:
        return False
    return any(separator in line for separator in ",;\t")


def _one_a_line(lines: Iterable[str], path: File, settings: Settings) -> _Headings:
    file = str(path)
    for number, line in enumerate(lines, start=1):
        text = line.strip()
        if len(text) > 1 and text[0] == text[-1] == '"':
            text = text[1:-1].replace('""', '"')
        if number > _HEADER_ROWS or _column_in([text], settings) is None:
            yield text, Place(file, number)


def _column(rows: _Rows, file: str, settings: Settings) -> _Headings | None:
    """The cells under the header, or None if the table has no such column."""
    below = iter(rows)
    for _, header in islice(below, _HEADER_ROWS):
        if (at := _column_in(header, settings)) is not None:
            return ((cells[at], Place(file, row)) for row, cells in below if at < len(cells))
    return None


def _column_in(cells: Sequence[str], settings: Settings) -> int | None:
    named = settings.column.get("heading")
    wanted = (normalize(named),) if named else word_list("heading-headers")
    return next((at for at, cell in enumerate(cells) if normalize(cell[:99]) in wanted), None)


def _first_column_in(rows: Iterable[Sequence[str]], settings: Settings) -> int | None:
    """The column of headings, by the first of these rows that names one."""
    for cells in rows:
        if (at := _column_in(cells, settings)) is not None:
            return at
    return None


def _sample_lines(sample: bytes, settings: Settings) -> list[str]:
    if len(sample) == _SAMPLE_SIZE and b"\0" not in sample:
        sample = sample[: sample.rfind(b"\n") + 1]
    lines = decode(sample, "", settings.encoding).splitlines()
    return [line for line in lines if line.strip()][:_HEADER_ROWS]
