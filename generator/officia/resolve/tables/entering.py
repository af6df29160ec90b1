"""Tables to entries: which columns ``--column`` and ``--set`` mean, and which reader takes them."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from officia import progress
from officia.likeness import closest
from officia.model.entries import Entries
from officia.model.findings import Finding, Severity, error, note
from officia.model.settings import Settings
from officia.model.text import clean, quoted
from officia.read.cells import is_blank
from officia.read.tables.cell_cleaning import one_line, visible
from officia.read.tables.column_advice import column_findings, listed
from officia.read.tables.columns import columns_of, find_column
from officia.read.tables.finder import FoundTable
from officia.read.tables.headers import DATE_PARTS, FIELDS, rank
from officia.read.tables.table import Table
from officia.resolve.tables.rows import READERS
from officia.resolve.tables.title_jurisdictions import titles_give_jurisdictions, with_jurisdiction


def enter_tables(tables: Sequence[FoundTable], settings: Settings, entries: Entries) -> None:
    """Add the rows of these tables to the entries, and every problem to their findings."""
    headers = _by_field(settings.column)
    values = _by_field(settings.set)
    if tables and (errors := _flag_errors(headers, values, tables)):
        entries.refuse(*errors)
    if len(tables) == 1 and values:
        headers = _overruled(tables[0], headers, values, entries.findings) | headers
    has_incumbencies = any(found.table == "incumbencies" for found in tables)
    for found in tables:
        its_headers = _meant_for(found.table, headers, has_incumbencies)
        its_values = _meant_for(found.table, values, has_incumbencies)
        with progress.stage(f"Reading {found.grid.place.file}"):
            _read(found, its_headers, its_values, settings=settings, entries=entries)


def _read(
    found: FoundTable,
    headers: Mapping[str, str],
    values: Mapping[str, str],
    *,
    settings: Settings,
    entries: Entries,
) -> None:
    columns = columns_of(found.grid, found.table, headers, values)
    is_in_titles = titles_give_jurisdictions(found, columns, values, settings.language)
    given = {*values, "jurisdiction"} if is_in_titles else set(values)
    remarks = list(column_findings(found.grid, found.table, columns, headers, given))
    is_refused = any(remark.severity is Severity.ERROR for remark in remarks)
    entries.refused |= is_refused
    entries.findings += remarks
    # The rows of a refused table are not used, but their own faults belong in the same run.
    if len(columns) > 1 or not is_refused:
        table = Table(found.grid, columns, values, settings.date_order, entries.decisions)
        first = len(entries.incumbencies)
        READERS[found.table](table, Entries() if is_refused else entries)
        entries.findings += table.findings
        if is_in_titles:
            rows = entries.incumbencies[first:]
            rows = with_jurisdiction(rows, settings.language, entries.findings)
            entries.incumbencies[first:] = rows


def _overruled(
    found: FoundTable,
    headers: Mapping[str, str],
    values: Mapping[str, str],
    findings: list[Finding],
) -> dict[str, str]:
    """The fields that ``--set`` takes from a guessed column, where it would else fill no cell.

    In a table of presidents, "State" is where they came from.
    """
    grid = found.grid
    columns = columns_of(grid, found.table, headers, values)
    guessed = columns.keys() - headers.keys()
    overruled = {}
    for field in sorted({"jurisdiction", "office"} & values.keys() & guessed):
        at = columns[field]
        is_full = not any(at >= len(row) or is_blank(row[at]) for _, row in grid.rows)
        if is_full and rank(grid.header[at], field):
            message = f"The {field} was taken from --set, not from {quoted(grid.header[at])}."
            fix = "To take that column, leave the flag out."
            findings.append(note("columns-taken", message, fix, grid.place))
            overruled[field] = ""
    return overruled


def _by_field(pairs: Mapping[str, str]) -> dict[str, str]:
    return {
        field.strip().lower().replace("-", "_").replace(" ", "_"): one_line(clean(visible(value)))
        for field, value in pairs.items()
    }


def _meant_for(table: str, pairs: Mapping[str, str], has_incumbencies: bool) -> dict[str, str]:
    """``kind``, ``start`` or ``id`` means the incumbencies', where the run has such a table."""
    fields = set(FIELDS[table])
    if has_incumbencies and table != "incumbencies":
        fields -= set(FIELDS["incumbencies"]) - {"jurisdiction", "office", "birth", "death"}
    return {field: value for field, value in pairs.items() if field in fields}


def _flag_errors(
    headers: Mapping[str, str], values: Mapping[str, str], tables: Sequence[FoundTable]
) -> list[Finding]:
    """An error for each ``--column`` or ``--set`` that can have no effect."""
    fields = list(dict.fromkeys(field for found in tables for field in FIELDS[found.table]))
    return [
        *_unknown_fields("--column", headers, fields),
        *_unknown_fields("--set", values, fields),
        *_missing_columns(headers, tables),
    ]


def _unknown_fields(flag: str, given: Iterable[str], fields: list[str]) -> Iterator[Finding]:
    for field in given:
        if field in fields:
            continue
        message = f"{flag} names {quoted(field)}, which is no field of these tables."
        if near := closest(field, fields):
            fix = f"Did you mean {near}?"
        else:
            main_fields = [each for each in fields if each not in DATE_PARTS]
            fix = f"The fields are {', '.join(main_fields)}."
        yield error("field-unknown", message, fix)


def _missing_columns(headers: Mapping[str, str], tables: Sequence[FoundTable]) -> Iterator[Finding]:
    for field, header in headers.items():
        grids = [found.grid for found in tables if field in FIELDS[found.table]]
        if header and grids and all(find_column(grid, header) is None for grid in grids):
            message = f"--column {field} names {quoted(header)}, but no column is headed so."
            fix = f"The headers are {listed(grids[0].header)}."
            yield error("column-missing", message, fix, grids[0].place)
