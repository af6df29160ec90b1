"""A spreadsheet's dates are counts of days, so 1975 typed into a date cell is 28 May 1905."""

import datetime
import re
from bisect import bisect
from collections.abc import Iterator, Sequence

from officia.model.findings import Finding, warning
from officia.read.tables.cell_cleaning import Flaws

_DAY_0 = datetime.date(1899, 12, 30).toordinal()
_DAY_0_OF_1904 = datetime.date(1904, 1, 1).toordinal()
_YEARS = range(-800, 2101)
_MODERN = 1400
# Distances in years from the dates around a cell.
_NEAR = 10
_FAR = 40
_YEAR = re.compile(r"\b\d{4}\b")

Cells = list[object]
_Rows = Sequence[tuple[int, Cells]]
_Suspects = dict[int, dict[int, int]]
"""By column and row index, the count of days in each date cell that could be a typed year."""


def date_of_count(days: float, from_1904: bool) -> object:
    """The day that a count below zero stands for, as LibreOffice and Google Sheets count."""
    ordinal = _day_0(from_1904) + days // 1
    return datetime.date.fromordinal(int(ordinal)) if ordinal >= 1 else days


def restore_years(rows: _Rows, from_1904: bool) -> Flaws:
    """Put back each year that the dates around it show to be one, and warn where it may be."""
    suspects = _suspects(rows, _day_0(from_1904))
    # All are judged before any cell changes.
    verdicts = [(at, *verdict) for at in suspects for verdict in _verdicts(rows, at, suspects)]
    flaws: Flaws = {}
    for at, row, is_year in verdicts:
        number, cells = rows[row]
        year = suspects[at][row]
        flaws[number, at] = _finding(cells[at], year, is_year)
        if is_year:
            cells[at] = year
    return flaws


def _day_0(from_1904: bool) -> int:
    return _DAY_0_OF_1904 if from_1904 else _DAY_0


def _suspects(rows: _Rows, day_0: int) -> _Suspects:
    suspects: _Suspects = {}
    for row, (_, cells) in enumerate(rows):
        for at, value in enumerate(cells):
            if type(value) is datetime.date and (count := value.toordinal() - day_0) in _YEARS:
                suspects.setdefault(at, {})[row] = count
    return suspects


def _verdicts(rows: _Rows, at: int, suspects: _Suspects) -> Iterator[tuple[int, bool]]:
    """The rows of a column that need a warning, and whether each holds a year."""
    counts = suspects[at]
    sure_rows = [row for row in range(len(rows)) if _sure_years(rows, [(row, at)], suspects)]
    all_modern = min(counts.values()) >= _MODERN
    for row, count in counts.items():
        years = _sure_years(rows, _neighbours(row, at, sure_rows, len(counts)), suspects)
        if not years:
            yield row, all_modern
            continue
        _, cells = rows[row]
        gap_as_date = _gap(_year_in(cells[at]) or 0, years)
        gap_as_year = _gap(count, years)
        year_fits = gap_as_year <= max(gap_as_date, _NEAR)
        date_is_far = gap_as_date > _FAR
        if year_fits or (date_is_far and count >= _MODERN) or not sure_rows:
            yield row, date_is_far and gap_as_year < gap_as_date


def _neighbours(row: int, at: int, sure_rows: list[int], suspects: int) -> list[tuple[int, int]]:
    """The sure cells next above and below; or, in a very short column, those at either side."""
    if not sure_rows and suspects < 3:
        return [(row, at - 1), (row, at + 1)]
    after = bisect(sure_rows, row)
    return [(other, at) for other in sure_rows[max(after - 1, 0) : after + 1]]


def _sure_years(rows: _Rows, wanted: list[tuple[int, int]], suspects: _Suspects) -> list[int]:
    """The years in those of these cells that exist and are not suspect themselves."""
    years = []
    for row, at in wanted:
        _, cells = rows[row]
        if 0 <= at < len(cells) and row not in suspects.get(at, ()):
            years.append(_year_in(cells[at]))
    return [year for year in years if year is not None]


def _gap(year: int, others: list[int]) -> int:
    return min(abs(year - other) for other in others)


def _year_in(value: object) -> int | None:
    if isinstance(value, datetime.date):
        return value.year
    if isinstance(value, int | float):
        return int(value) if 100 <= value <= _YEARS[-1] else None
    return int(year[0]) if (year := _YEAR.search(str(value))) else None


def _finding(date: object, year: int, is_year: bool) -> Finding:
    taken = f"the year {year}" if is_year else "that date"
    message = (
        f'The cell shows "{date}", as it does when {year} is typed into a date cell. '
        f"It was read as {taken}."
    )
    fix = "To leave no doubt, format the cell as text, and type the year or the date again."
    return warning("year-in-date-cell", message, fix)
