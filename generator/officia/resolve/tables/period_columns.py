"""The start and the end of a row, from two columns or from one that gives the whole period."""

from officia.model.dates import Date, Undated
from officia.model.findings import Finding, Place, error
from officia.read.tables.headers import PERIODS
from officia.read.tables.table import Table
from officia.read.tables.wikidata_cells import may_be_year_alone
from officia.read.typed_dates import When

_MAY_BE_BC_BEFORE = 700
"""Years below this that run backwards are likely to lack their B.C."""


def read_periods(table: Table, order: str) -> tuple[list[When], list[When]]:
    """Each row's start and end. A row whose period is impossible is rejected."""
    starts = table.dates("start", order)
    ends = table.dates("end", order)
    whole = next((field for field in PERIODS if field in table), "")
    if whole:
        periods = table.periods(whole, order)
        starts = [own or start for own, (start, _) in zip(starts, periods, strict=True)]
        ends = [own or end for own, (_, end) in zip(ends, periods, strict=True)]
    _reject_open_starts(table, whole or "start", starts)
    _check_order(table, (whole or "start", whole or "end"), starts, ends)
    return starts, ends


def _reject_open_starts(table: Table, field: str, starts: list[When]) -> None:
    for row, start in enumerate(starts):
        if start is Undated.OPEN:
            message = "Only an end can be open."
            fix = "Give the date of the start, or ?."
            table.reject(row, error("date-invalid", message, fix, table.place(row, field)))


def _check_order(
    table: Table, fields: tuple[str, str], starts: list[When], ends: list[When]
) -> None:
    """Reject each row that ends before it starts, or mend its end in ``ends``."""
    start_field, end_field = fields
    typed_starts = table.texts(start_field)
    typed_ends = table.texts(end_field)
    for row, (start, end) in enumerate(zip(starts, ends, strict=True)):
        if not (isinstance(start, Date) and isinstance(end, Date) and end.is_before(start)):
            continue
        if end.year == start.year and may_be_year_alone(typed_ends[row]):
            ends[row] = end.in_years  # Wikidata exports a mere year as its 1 January.
        else:
            place = table.place(row, end_field)
            table.reject(row, _out_of_order(start, typed_starts[row], typed_ends[row], place))


def _out_of_order(start: Date, first: str, last: str, place: Place) -> Finding:
    message = f"{last} is before the start, {first}."
    if first == last:
        message = f"In {first}, the end is before the start."
    fix = "Correct one of them."
    if 0 < start.year < _MAY_BE_BC_BEFORE:
        fix += f" If a date is B.C., say so: {start.year} B.C."
    return error("period-order", message, fix, place)
