"""Rows that a program holds, such as dictionaries or a DataFrame, as a table."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import chain, islice
from os import PathLike
from typing import Any, NamedTuple

from officia.model.findings import Place
from officia.model.settings import Settings
from officia.model.text import clean
from officia.read.tables import limits
from officia.read.tables.columns import table_by_columns
from officia.read.tables.finder import FoundTable
from officia.read.tables.grids import Grid, grid_of
from officia.read.tables.sheets import cleaned_sheet
from officia.read.tables.workbooks import cell_text

_ROWS_ARE = "Each row is a mapping of column names to values, such as {'office': 'King'}"


class GivenRows(NamedTuple):
    """Rows as text. ``table`` is empty unless the caller named it.

    Without a ``header`` the rows were lists, and the header is among them, as in a file.
    """

    table: str
    header: tuple[str, ...] | None
    rows: list[list[str]]

    def __str__(self) -> str:
        return self.table or "rows"


def given_rows(content: Any, table: str = "") -> GivenRows:
    """Take in a DataFrame or an iterable of rows. TypeError for anything else."""
    rows = list(islice(_rows_of(content), limits.MOST_ROWS + 1))
    if len(rows) > limits.MOST_ROWS:
        raise limits.many_rows(Place(table or "rows"))
    if rows and all(type(row) in (list, tuple) for row in rows):
        return GivenRows(table, None, [list(map(_text, row)) for row in rows])
    return _under_keys(table, [_mapping(row, number) for number, row in enumerate(rows, start=1)])


def _under_keys(table: str, mappings: list[Mapping[object, Any]]) -> GivenRows:
    """The rows under a header with every key that any of them has."""
    keys = [key for key in dict.fromkeys(chain.from_iterable(mappings)) if key is not None]
    # csv.DictReader keeps the cells that have no header under None.
    cells = [[*map(row.get, keys), *row.get(None, ())] for row in mappings]
    header = tuple([clean(str(key)) for key in keys])
    return GivenRows(table, header, [list(map(_text, row)) for row in cells])


def tables_given(given: Sequence[GivenRows], settings: Settings) -> list[FoundTable]:
    """The tables that have rows. A finding names one by its table, and counts its rows from 1."""
    found: list[FoundTable] = []
    for table, header, rows in given:
        sheet = cleaned_sheet(table or "rows", "", enumerate(rows, start=1))
        if not sheet.rows:
            continue
        if header is None:
            grid = grid_of(sheet, settings)
        else:
            grid = Grid(Place(), header, sheet.rows, sheet.flaws)
        table = table or table_by_columns(grid.header, settings)
        earlier = sum(other.table == table for other in found)
        name = f"{table} ({earlier + 1})" if earlier else table
        found.append(FoundTable(table, grid._replace(place=Place(name, grid.place.row))))
    return found


def _rows_of(content: Any) -> Any:
    """The data frames of pandas, Polars and Arrow are known by their methods."""
    if hasattr(content, "columns") and hasattr(content, "to_dict") and not hasattr(content, "rows"):
        return _rows_of_pandas(content)
    for method in ("to_dicts", "to_pylist"):
        if hasattr(content, method):
            return getattr(content, method)()
    if isinstance(content, str | bytes | Mapping) or not isinstance(content, Iterable):
        raise TypeError(f"A table is a DataFrame or a list of rows, not {type(content).__name__}.")
    return content


def _rows_of_pandas(frame: Any) -> Any:
    index_names = getattr(getattr(frame, "index", None), "names", ())
    if any(index_names):  # A named index is a column like the others.
        is_column_too = set(index_names) <= set(frame.columns)
        frame = frame.reset_index(drop=is_column_too)
    if len(set(frame.columns)) < len(frame.columns):  # Mappings would lose a repeated column.
        return [list(frame.columns), *frame.to_numpy().tolist()]
    return frame.to_dict("records")


def _mapping(row: Any, number: int) -> Mapping[object, Any]:
    if hasattr(row, "_asdict"):
        return dict(row._asdict())
    if hasattr(row, "keys"):
        return dict(row)
    hint = " Give several files as separate arguments." if isinstance(row, str | PathLike) else ""
    raise TypeError(f"{_ROWS_ARE}, but row {number} is {type(row).__name__}.{hint}")


def _text(value: Any) -> str:
    """A missing value is an empty cell, and a list is several values."""
    if isinstance(value, str):
        return value
    if isinstance(value, bytes):
        raise TypeError(f"A cell holds bytes, {value[:40]!r}. Decode them to text first.")
    if isinstance(value, list | tuple):
        return " | ".join(map(_text, value))
    if isinstance(value, set | frozenset):
        return " | ".join(sorted(map(_text, value)))
    if getattr(value, "ndim", None):  # an array
        return _text(value.tolist())
    # NaN and NaT differ from themselves, and pandas' NA cannot even be compared.
    is_missing = value is None or type(value).__name__ == "NAType" or value != value
    return "" if is_missing else cell_text(value)
