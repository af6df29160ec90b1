"""Which tables an input holds: a file with those beside it, a workbook's sheets, or a folder."""

from pathlib import Path
from typing import NamedTuple

from officia.formats import JSON_SUFFIXES, TABLE_SUFFIXES
from officia.model.entries import Entries
from officia.model.findings import OfficiaError, Place, error, note
from officia.model.settings import Settings
from officia.read.content import File
from officia.read.tables.columns import table_by_columns
from officia.read.tables.grids import Grid, grid_of
from officia.read.tables.headers import COLUMNS, known_headers
from officia.read.tables.sheets import Sheet, hidden_sheet, sheets_of

_MAIN_TABLES = {"incumbencies", "persons"}


class FoundTable(NamedTuple):
    """A sheet and the name of the table that it holds."""

    table: str
    grid: Grid


class Finder:
    """Finds the tables of each input. A file that two inputs lead to is read once."""

    def __init__(self, settings: Settings, entries: Entries) -> None:
        self._settings = settings
        self._entries = entries
        self._seen: set[File] = set()

    def tables_of(self, path: File) -> list[FoundTable]:
        """The tables of one input. What cannot be read is refused."""
        try:
            if isinstance(path, Path) and path.is_dir():
                found = self._in_folder(path)
            else:
                found = self._in_file(path, _table_named(path.stem))
                found += self._beside(path)
        except OSError as cause:
            message = f"The folder could not be read: {cause.strerror or cause}."
            fix = "Name one that you may read."
            self._entries.refuse(error("file-unreadable", message, fix, Place(str(path))))
            return []
        if found and not any(each.grid.rows for each in found):
            message = "There is a header, but no row under it."
            fix = "Add rows, and save it again."
            self._entries.refuse(error("file-empty", message, fix, Place(str(path))))
        return found

    def _in_folder(self, folder: Path) -> list[FoundTable]:
        """The files that are named for a table; all of them, if none is named for a main one."""
        files = self._files_in(folder)
        self._refuse_repeated(folder, files)
        has_main_table = any(_table_named(file.stem) in _MAIN_TABLES for file in files)
        found = []
        for file in files:
            table = _table_named(file.stem)
            if table or not has_main_table:
                found += self._in_file(file, table)
            else:
                self._ignore(str(file), "To read it too, name it as another input.")
        return found

    def _files_in(self, folder: Path) -> list[Path]:
        values = Path(self._settings.values).absolute()
        files = sorted(f for f in folder.iterdir() if _may_be_table(f) and f.absolute() != values)
        if not files:
            message = "The folder holds no table."
            fix = "Put an incumbencies.csv or persons.csv in it; officia init writes examples."
            self._entries.refuse(error("file-missing", message, fix, Place(str(folder))))
        return files

    def _refuse_repeated(self, folder: Path, files: list[Path]) -> None:
        """Refuse ``persons.csv`` beside ``persons.xlsx``."""
        by_table: dict[str, list[str]] = {}
        for file in files:
            by_table.setdefault(_table_named(file.stem), []).append(file.name)
        for table, names in by_table.items():
            if table and len(names) > 1:
                message = f"{' and '.join(names)} are both the {table} table."
                fix = "Move one out of the folder."
                self._entries.refuse(error("table-repeated", message, fix, Place(str(folder))))

    def _beside(self, path: File) -> list[FoundTable]:
        """``kings-persons.csv`` and the like go with ``kings.csv``."""
        if not isinstance(path, Path) or path.suffix.lower() != ".csv":
            return []
        sources = []
        for table in COLUMNS:
            other = path.with_stem(f"{path.stem}-{table}")
            if other.is_file() and (found := self._in_file(other, table)):
                message = f"Read as the {table} of {path.name}."
                self._entries.findings.append(
                    note("table-beside", message, place=Place(str(other)))
                )
                sources += found
        return sources

    def _in_file(self, path: File, table: str) -> list[FoundTable]:
        """A sheet's name says which table it holds; or else the file's, or else its columns."""
        sheets = self._without_hidden(self._new_sheets(path))
        if not sheets:
            return []
        every = [FoundTable(_table_named(s.name), grid_of(s, self._settings)) for s in sheets]
        wanted = self._wanted(every)
        self._note_unwanted(every, wanted)
        return [
            FoundTable(name or table or table_by_columns(grid.header, self._settings), grid)
            for name, grid in wanted
        ]

    def _new_sheets(self, path: File) -> list[Sheet]:
        """A file's sheets; none if it was read before, or is refused."""
        identity = path.absolute() if isinstance(path, Path) else path
        if identity in self._seen:
            return []
        self._seen.add(identity)
        try:
            return sheets_of(path, self._settings, self._entries.findings)
        except OfficiaError as failure:
            self._entries.refuse(*failure.findings)
            return []

    def _wanted(self, every: list[FoundTable]) -> list[FoundTable]:
        """The sheets named for a table. Without a main one, also those with known headers."""
        wanted = [found for found in every if found.table]
        if _MAIN_TABLES.isdisjoint(found.table for found in wanted):
            unnamed = (found for found in every if not found.table)
            wanted += [found for found in unnamed if self._has_known_headers(found.grid)]
        if wanted:
            return wanted
        # The longest is read after all, so that the findings say which columns it lacks.
        return [max(every, key=lambda found: len(found.grid.rows))]

    def _note_unwanted(self, every: list[FoundTable], wanted: list[FoundTable]) -> None:
        """A sheet of one column is taken for notes, and left out in silence."""
        for found in every:
            is_wanted = any(found is other for other in wanted)
            if not is_wanted and len(found.grid.header) > 1:
                self._ignore(found.grid.place.file, "To read it, save it as a file of its own.")

    def _without_hidden(self, sheets: list[Sheet]) -> list[Sheet]:
        """A hidden sheet is read only if it has a table's name, or if all are hidden."""
        all_hidden = all(sheet.hidden for sheet in sheets)
        kept = []
        for sheet in sheets:
            if not sheet.hidden:
                kept.append(sheet)
            elif all_hidden or _table_named(sheet.name):
                kept.append(sheet)
                self._entries.findings.append(hidden_sheet(sheet, "read"))
            elif self._has_known_headers(grid_of(sheet, self._settings)):
                self._entries.findings.append(hidden_sheet(sheet, "left out"))
        return kept

    def _has_known_headers(self, grid: Grid) -> bool:
        named = set(self._settings.column.values()).intersection(grid.header) - {""}
        return known_headers(grid.header) + len(named) > 1

    def _ignore(self, file: str, fix: str) -> None:
        message = f"This was not read, since it is not named one of {', '.join(COLUMNS)}."
        self._entries.findings.append(note("table-ignored", message, fix, Place(file)))


def _table_named(name: str) -> str:
    table = name.strip().lower()
    return table if table in COLUMNS else ""


def _may_be_table(file: Path) -> bool:
    """Whether a file may be a table, and is no lock file, hidden file, README.txt or metadata."""
    suffix = file.suffix.lower()
    if suffix not in TABLE_SUFFIXES or file.name.startswith((".", "~$")) or file.is_dir():
        return False
    if file.stem.lower() == "values":
        return False
    if suffix in (".txt", *JSON_SUFFIXES):
        return bool(_table_named(file.stem))
    return True
