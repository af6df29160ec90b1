"""A row of ``incumbencies`` whose holders are found, and the order of such rows in time."""

from operator import attrgetter
from typing import NamedTuple

from officia.model.dates import Date, Day
from officia.model.entries import IncumbencyEntry
from officia.resolve.person_drafts import ResolvedHolder

_BEFORE_ALL: Day = (-(10**6), 1, 1)
_AFTER_ALL: Day = (10**6, 1, 1)

# This is quicker than a lambda, and runs for every row.
IN_TIME = attrgetter("first_day", "slug", "substantive", "last_day")


class TermRow(NamedTuple):
    """A row with its holders found. ``slug`` is of their names; ``substantive`` is not acting."""

    first_day: Day
    slug: str
    substantive: bool
    last_day: Day
    row: IncumbencyEntry
    holders: tuple[ResolvedHolder, ...]


def days_of(row: IncumbencyEntry) -> tuple[Day, Day]:
    """The first and the last day by which a row is sorted."""
    first_day = _BEFORE_ALL
    last_day = _AFTER_ALL
    if isinstance(row.end, Date):
        last_day = row.end.latest
    if isinstance(row.start, Date):
        first_day = row.start.earliest
    elif isinstance(row.end, Date):
        first_day = row.end.earliest
    return first_day, last_day
