"""Tables for people to open in a spreadsheet, which the table reader reads back."""

from collections.abc import Mapping, Sequence
from contextlib import ExitStack
from itertools import chain
from pathlib import Path
from typing import NamedTuple

from officia.files import replacing
from officia.formats import takes_tables
from officia.model.dates import Date, Undated
from officia.model.entries import (
    CoverageEntry,
    Entries,
    IncumbencyEntry,
    JurisdictionEntry,
    TitleEntry,
    WorkEntry,
)
from officia.model.facts import Form, HeadingFacts
from officia.model.findings import OfficiaError, Place, error
from officia.model.links import Links
from officia.write.excel_file import workbook
from officia.write.person_cells import cells_of
from officia.write.spreadsheet_text import csv_lines

_GENDERS = {Form.MASCULINE: "male", Form.FEMININE: "female", Form.GENERAL: "general"}
# Columns that are written even when they are empty.
_ALWAYS = {
    "incumbencies": ("jurisdiction", "office", "person", "start", "end"),
    "jurisdictions": ("jurisdiction", "languages"),
    "titles": ("jurisdiction", "office", "language", "form", "title"),
    "persons": ("id", "surname", "forename"),
    "works": ("jurisdiction", "office", "title"),
    "coverage": ("jurisdiction", "office", "status", "start", "end"),
}


class OutputTable(NamedTuple):
    """A header and the rows under it."""

    header: Sequence[str]
    rows: Sequence[Sequence[str]]


def write_tables(entries: Entries, path: Path) -> None:
    """Write the entries to a workbook, a folder, or ``FILE.csv`` with ``FILE-persons.csv`` etc."""
    write_named_tables(_tables_of(entries), path)


def write_named_tables(tables: Mapping[str, OutputTable], path: Path) -> None:
    """As ``write_tables``, from tables by their names. The first is the one in ``FILE.csv``."""
    if path.suffix.lower() == ".xlsx":
        write_together({path: workbook(tables, path)})
        return
    files = _files(path, main=next(iter(tables)))
    for name, file in files.items():
        if name not in tables and file.exists():
            message = "This would be read with the new tables, but is not one of them."
            fix = "Move or delete it, or write somewhere else."
            raise OfficiaError(error("output-unwritable", message, fix, Place(str(file))))
    write_together({files[name]: csv_file(table) for name, table in tables.items()})


def write_together(files: Mapping[Path, bytes]) -> None:
    """No file is replaced until all of them are written."""
    with ExitStack() as stack:
        for path, content in files.items():
            if path.is_dir():
                message, fix = "This is a folder.", "Move it, or write somewhere else."
                raise OfficiaError(error("output-unwritable", message, fix, Place(str(path))))
            stream = stack.enter_context(replacing(path))
            stream.write(content)
            stream.flush()


def csv_file(table: OutputTable) -> bytes:
    """UTF-8, with the byte-order mark without which Excel garbles any letter beyond ASCII."""
    text = "".join(csv_lines(*table))
    return text.encode("ascii" if text.isascii() else "utf-8-sig")


def _files(path: Path, main: str) -> dict[str, Path]:
    check_takes_tables(path)
    if path.suffix.lower() == ".csv" and not path.is_dir():
        return {name: path.with_stem(f"{path.stem}-{name}") for name in _ALWAYS} | {main: path}
    return {name: path / f"{name}.csv" for name in _ALWAYS}


def check_takes_tables(path: Path, code: str = "output-unwritable") -> None:
    """Refuse a path that names no CSV file, workbook or folder."""
    if not takes_tables(path):
        message, fix = "Tables cannot be written here.", "Name a .csv or .xlsx file, or a folder."
        raise OfficiaError(error(code, message, fix, Place(str(path))))


def _tables_of(entries: Entries) -> dict[str, OutputTable]:
    """The tables that have rows, the main one first."""
    rows = {
        "incumbencies": [incumbency_cells(entry) for entry in entries.incumbencies],
        "persons": [cells_of(person) for person in entries.persons],
        "jurisdictions": [_jurisdiction(entry) for entry in entries.jurisdictions],
        "titles": [_title(entry) for entry in entries.titles],
        "works": [_work(entry) for entry in entries.works],
        "coverage": [_coverage(entry) for entry in entries.coverage],
    }
    main = "persons" if entries.persons and not entries.incumbencies else "incumbencies"
    return {name: _table(name, cells) for name, cells in rows.items() if cells or name == main}


def _table(name: str, rows: Sequence[Mapping[str, str]]) -> OutputTable:
    """The columns that are used or always written, in the order of the first row."""
    used = {field for row in rows for field, cell in row.items() if cell}.union(_ALWAYS[name])
    every = dict.fromkeys(chain(*rows[:1], _ALWAYS[name], chain.from_iterable(rows)))
    header = [field for field in every if field in used]
    return OutputTable(header, [[row.get(field, "") for field in header] for row in rows])


def incumbency_cells(entry: IncumbencyEntry) -> dict[str, str]:
    """A row of ``incumbencies``, by field."""
    return {
        "jurisdiction": entry.jurisdiction,
        "office": entry.office,
        "person": _joined([holder.name for holder in entry.holders]),
        "start": date_cell(entry.start),
        "end": date_cell(entry.end),
        "gender": _joined([_GENDERS.get(h.form or Form.VARIANT, "") for h in entry.holders]),
        "kind": entry.kind or "",
        "brief_name": entry.brief_name,
        "person_id": _joined([holder.person_id for holder in entry.holders]),
        "acting": _yes(entry.acting),
        "agency": entry.agency,
        "id": entry.id,
        **_links(entry.links),
        "source": _joined(entry.sources),
        "attestation": entry.attestation or "",
        "name_in_doubt": _yes(entry.name_in_doubt),
        "doubt": entry.doubt,
        **_of_heading(entry.heading),
    }


def _jurisdiction(entry: JurisdictionEntry) -> dict[str, str]:
    return {
        "jurisdiction": entry.name,
        "kind": entry.kind or "",
        "languages": _joined(entry.languages),
        "governing_power": entry.governing_power,
        "start": date_cell(entry.start),
        "end": date_cell(entry.end),
        "id": entry.id,
        **_links(entry.links),
        "successor": _joined(entry.successors),
        "translations": _joined([str(name) for name in entry.translations]),
        "doubt": entry.doubt,
        **_of_heading(entry.heading),
    }


def _title(entry: TitleEntry) -> dict[str, str]:
    return {
        "jurisdiction": entry.jurisdiction,
        "office": entry.office,
        "language": entry.title.language,
        "form": entry.title.form,
        "title": entry.title.text,
        "acting": _yes(entry.title.acting),
    }


def _work(entry: WorkEntry) -> dict[str, str]:
    return {
        "jurisdiction": entry.jurisdiction,
        "office": entry.office,
        "title": entry.title,
        "person": entry.person,
        "date": date_cell(entry.date),
        "id": entry.id,
        **_of_heading(entry.heading),
    }


def _coverage(entry: CoverageEntry) -> dict[str, str]:
    return {
        "jurisdiction": entry.jurisdiction,
        "office": entry.office,
        "status": entry.coverage.status,
        "start": date_cell(entry.coverage.start),
        "end": date_cell(entry.coverage.end),
        "source": _joined(entry.coverage.sources),
    }


def date_cell(when: Date | Undated | None) -> str:
    """EDTF, but B.C. as cataloguers count it."""
    if not isinstance(when, Date):
        return {Undated.OPEN: "present", Undated.UNKNOWN: "?", None: ""}[when]
    if when.year > 0 or (when.or_year or 0) > 0:
        return when.edtf
    return _date_bc(when)


def _date_bc(when: Date) -> str:
    """EDTF has a year 0, which is 1 B.C.; so its -0043 is ``44 B.C.``"""
    if when.or_year is not None:
        return f"{1 - when.year} or {1 - when.or_year} B.C."
    year = f"{1 - when.year:04}" if when.month else str(1 - when.year)
    rest = "".join(f"-{part:02}" for part in (when.month, when.day) if part)
    circa = "ca. " if when.approximate else ""
    doubt = "?" if when.probable else ""
    return f"{circa}{year}{rest}{doubt} B.C."


def _of_heading(facts: HeadingFacts) -> dict[str, str]:
    return {"public_note": _joined(facts.notes), "heading_id": facts.id}


def _links(links: Links) -> dict[str, str]:
    return {"same_as": _joined(links.same_as), "authority": _joined(links.authorities)}


def _joined(values: Sequence[str]) -> str:
    return " | ".join(values).strip() if any(values) else ""


def _yes(value: bool) -> str:
    return "yes" if value else ""
