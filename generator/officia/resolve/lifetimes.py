"""Which terms of office one person can have held."""

from collections.abc import Iterable

from officia.model.dates import Date
from officia.model.entries import IncumbencyEntry
from officia.model.person import Activity, Person

LIFETIME = 80
"""No one's last term starts more years than this after their first."""
LONGEST_LIFE = 110


def lifetimes(rows: Iterable[IncumbencyEntry]) -> list[Activity]:
    """The years of office of each of the fewest persons who can have held these terms."""
    last_by_first: dict[int, int] = {}
    began = None
    for first, last in sorted(_years(row) for row in rows if isinstance(row.start, Date)):
        if began is None or first - began > LIFETIME:
            began = first
        last_by_first[began] = max(last, last_by_first.get(began, last))
    return [
        Activity(Date(first), Date(last) if last > first else None)
        for first, last in last_by_first.items()
    ]


def start_year(row: IncumbencyEntry) -> int | None:
    """The year in which a term began, if that is known."""
    return row.start.year if isinstance(row.start, Date) else None


def outside_life(row: IncumbencyEntry, person: Person | None) -> str:
    """Why the term cannot have begun within the person's life, or nothing."""
    start = row.start
    if person is None or not isinstance(start, Date) or start.approximate:
        return ""
    return _unborn_or_dead(start, person) or _too_far_off(start, person)


def _unborn_or_dead(start: Date, person: Person) -> str:
    birth, death = person.birth, person.death
    if birth and not birth.approximate and start.is_before(birth):
        return f"was born in {birth.edtf}"
    if death and not death.approximate and death.is_before(start):
        return f"died in {death.edtf}"
    return ""


def _too_far_off(start: Date, person: Person) -> str:
    """Even an approximate date rules out a term that is more than a life away."""
    birth, death = person.birth, person.death
    if birth and start.year - birth.year > LONGEST_LIFE:
        return f"was born in {birth.edtf}"
    if death and death.year - start.year > LONGEST_LIFE:
        return f"died in {death.edtf}"
    return ""


def _years(row: IncumbencyEntry) -> tuple[int, int]:
    years = [date.year for date in (row.start, row.end) if isinstance(date, Date)]
    return years[0], years[-1]
