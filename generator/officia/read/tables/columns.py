"""Which table a sheet holds, and which column gives which field."""

from collections.abc import Mapping
from typing import NamedTuple

from officia.lexicon.index import word_list
from officia.model.settings import Settings
from officia.read.cells import is_blank
from officia.read.tables.date_columns import date_parts
from officia.read.tables.grids import Grid, holds_dates, sample
from officia.read.tables.headers import (
    COLUMNS,
    DATED,
    LIFE,
    PERIODS,
    key_of,
    names_field,
    rank,
    ranks_in,
)
from officia.read.tables.local_columns import local_column
from officia.read.tables.wikidata_cells import holds_items

_NAMED_BY_ITEMS = ("jurisdiction", "office", "person", "gender")


class _Offered(NamedTuple):
    """A sheet's header, and the fields that ``--column`` and ``--set`` give."""

    header: tuple[str, ...]
    given: set[str]

    def headed(self, *fields: str) -> bool:
        """Whether a column bears the very name of one of these fields."""
        return any(rank(cell, field) == 0 for field in fields for cell in self.header)

    def has(self, *fields: str) -> bool:
        """Whether any column or setting may give one of these fields."""
        return not self.given.isdisjoint(fields) or names_field(self.header, *fields)


def table_by_columns(header: tuple[str, ...], settings: Settings) -> str:
    """The table that has such columns: ``incumbencies`` unless they are plainly another's."""
    sheet = _Offered(header, {*settings.column, *settings.set})
    if sheet.headed("office") and sheet.headed("title") and not sheet.has("start", "end", *PERIODS):
        is_titles = sheet.headed("language", "form") and not sheet.headed("person", "date")
        return "titles" if is_titles else "works"
    if _lists_coverage(sheet):
        return "coverage"
    if _lists_persons(sheet):
        return "persons"
    if _lists_jurisdictions(sheet):
        return "jurisdictions"
    return "incumbencies"


def _lists_coverage(sheet: _Offered) -> bool:
    """Other tables have a "Status" too, so nothing but this table's own columns may be there."""
    own_columns = set(map(key_of, COLUMNS["coverage"]))
    has_others = not own_columns.issuperset(map(key_of, filter(None, sheet.header)))
    if has_others or sheet.has("person"):
        return False
    return sheet.headed("status") and sheet.headed("start")


def _lists_persons(sheet: _Offered) -> bool:
    if sheet.has("jurisdiction", "start"):
        return False
    if sheet.has("office"):  # "Title" may mean the office, but a person has a title too.
        return sheet.headed("id") and sheet.headed("surname", "forename")
    return sheet.has("surname", "forename") and not sheet.has("end", *PERIODS)


def _lists_jurisdictions(sheet: _Offered) -> bool:
    if sheet.has("office", "person"):
        return False
    return sheet.headed("jurisdiction") and sheet.headed("languages", "governing_power")


def columns_of(
    grid: Grid, table: str, named: Mapping[str, str], values: Mapping[str, str]
) -> dict[str, int]:
    """The column of each field that has one.

    ``named`` is ``--column``, where an empty header is none, and ``values`` is ``--set``.
    """
    columns = _named_columns(grid, named)
    for candidate in _candidates(grid, table, named, columns):
        is_free = candidate.field not in columns and candidate.at not in columns.values()
        if is_free and _content_fits(grid, table, candidate):
            columns[candidate.field] = candidate.at
    if table == "incumbencies":
        if "jurisdiction" not in named and "jurisdiction" not in values:
            columns |= _own_jurisdiction(grid, columns, values)
        columns |= date_parts(grid.header, columns, named)
        columns |= _fuller_dates(grid, columns, named)
        if "person_id" not in columns and "person_id" not in named:
            columns |= _items_of_holders(grid, columns)
    _keep_one_period(grid, columns, named)
    return columns


class _Candidate(NamedTuple):
    """A column that may give a field. They sort from the best: a label before a Wikidata item."""

    holds_items: bool
    rank: int
    at: int
    field: str


def _named_columns(grid: Grid, named: Mapping[str, str]) -> dict[str, int]:
    found = {field: find_column(grid, header) for field, header in named.items()}
    return {field: at for field, at in found.items() if at is not None}


def _candidates(
    grid: Grid, table: str, named: Mapping[str, str], columns: Mapping[str, int]
) -> list[_Candidate]:
    """What each header may mean, the best first, of the fields that ``--column`` leaves open."""
    candidates = []
    for at, header in enumerate(grid.header):
        for field, its_rank in ranks_in(header, table):
            if field in columns or named.get(field) == "":
                continue
            has_items = field in _NAMED_BY_ITEMS and holds_items(sample(grid, at))
            candidates.append(_Candidate(has_items, its_rank, at, field))
    return sorted(candidates)


def _content_fits(grid: Grid, table: str, candidate: _Candidate) -> bool:
    """A "Term" may well be numbered 1, 2, 3, and "Born" may be a town, so their cells decide."""
    if table != "incumbencies" or candidate.field not in (*PERIODS, *LIFE):
        return True
    if candidate.field in LIFE and candidate.rank == 0:
        return True
    return holds_dates(grid, candidate.at)


def _own_jurisdiction(
    grid: Grid, columns: Mapping[str, int], values: Mapping[str, str]
) -> dict[str, int]:
    """A local office's column of jurisdictions, where the header "Country" would rank first."""
    at = columns.get("jurisdiction")
    if at is not None and rank(grid.header[at], "jurisdiction") == 0:
        return {}
    titles = {values["office"]} if "office" in values else set()
    if "office" in columns:
        titles.update(sample(grid, columns["office"]))
    taken = [other for other in columns.values() if other != at]
    local = local_column(grid.header, titles, taken)
    return {} if local is None else {"jurisdiction": local}


def _fuller_dates(
    grid: Grid, columns: Mapping[str, int], named: Mapping[str, str]
) -> dict[str, int]:
    """The columns with whole dates, for the fields that were given one of mere years."""
    spare = [at for at in range(len(grid.header)) if at not in columns.values()]
    fuller = {}
    for field in DATED:
        if field not in columns or field in named or f"{field}_month" in columns:
            continue
        for at in spare:
            if names_field([grid.header[at]], field) and _adds_to_years(grid, columns[field], at):
                fuller[field] = at
                break
    return fuller


def _adds_to_years(grid: Grid, years_at: int, dates_at: int) -> bool:
    """Whether one column has only years, and the other a date in each of those years."""
    adds = False
    for _, row in grid.rows:
        year, date = (row[at] if at < len(row) else "" for at in (years_at, dates_at))
        year = year.removesuffix(".0")  # as a data frame writes it
        if year.isdecimal():
            if year not in date:
                return False
            adds = adds or date != year
        elif not is_blank(year) and is_blank(date):
            return False
    return adds


def _keep_one_period(grid: Grid, columns: dict[str, int], named: Mapping[str, str]) -> None:
    """Of the ways to date a row, keep the most exact: start and end, then term, then year."""
    if "term" in columns and "term" not in named:
        if _ends_beside(grid, columns):
            columns["end"] = columns["term"] + 1
            columns["start"] = columns["term"]
        if "start" in columns:
            del columns["term"]
    if "start" in columns or "term" in columns:
        columns.pop("year", None)


def _items_of_holders(grid: Grid, columns: Mapping[str, int]) -> dict[str, int]:
    """``person_id``, if a column has the holders' items: ``holder`` beside ``holderLabel``."""
    if "person" not in columns:
        return {}
    person = key_of(grid.header[columns["person"]]).removesuffix(" LABEL")
    for at, header in enumerate(grid.header):
        if at in columns.values():
            continue
        key = key_of(header)
        stem = " ".join(word for word in key.split() if word not in word_list("item-words"))
        is_about_person = person in (key, stem) or rank(stem, "person") == 0
        if is_about_person and holds_items(sample(grid, at)):
            return {"person_id": at}
    return {}


def _ends_beside(grid: Grid, columns: Mapping[str, int]) -> bool:
    """Whether one header, such as "Term of office", spans a column of starts and one of ends."""
    at = columns["term"]
    if "start" in columns or "end" in columns:
        return False
    if at + 1 == len(grid.header) or at + 1 in columns.values():
        return False
    # A merged header leaves the next one empty, which pandas saves as "Unnamed: 3" or "Term.1".
    beside = key_of(grid.header[at + 1])
    is_spanned = not beside or beside.startswith((key_of(grid.header[at]), "UNNAMED"))
    return is_spanned and holds_dates(grid, at + 1)


def find_column(grid: Grid, header: str) -> int | None:
    """The column with this header, or with one that differs only in case and punctuation."""
    if not header:
        return None
    if header in grid.header:
        return grid.header.index(header)
    key = key_of(header)
    keys = [key_of(cell) for cell in grid.header]
    if key and key in keys:
        return keys.index(key)
    return None
