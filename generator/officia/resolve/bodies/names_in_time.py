"""Which of a body's names a term is entered under, and where a renaming divides it."""

from collections.abc import Sequence
from typing import NamedTuple

from officia.model.bodies import BodyName
from officia.model.dates import Date, Day
from officia.model.entries import IncumbencyEntry

_GRACE = 62
"""A ministry is often renamed some days after its minister changes. That divides no term."""


class TermCore(NamedTuple):
    """The days, as numbers, that a term surely covers. A vague one lies somewhere among them."""

    first: float
    last: float
    is_vague: bool = False


def core_of(row: IncumbencyEntry) -> TermCore | None:
    """None for a row without dates. A single date stands for the whole term."""
    dates = [date for date in (row.start, row.end) if isinstance(date, Date)]
    if not dates:
        return None
    start, end = dates[0], dates[-1]
    earliest, latest = _number(start.earliest), _number(end.latest)
    first = max(_number(start.latest), earliest + _GRACE)
    last = min(_number(end.earliest), latest - _GRACE)
    if first <= last:
        return TermCore(first, last)
    if start.month and end.month:
        middle = (earliest + latest) / 2
        return TermCore(middle, middle)
    return TermCore(earliest, latest, is_vague=True)


def names_during(names: Sequence[BodyName], core: TermCore | None) -> list[BodyName]:
    """The one name of a term, or the run of names that cover it. Empty where that is not known."""
    if core is None:
        return list(names[:1]) if len({name.text for name in names}) == 1 else []
    throughout = [name for name in names if _begins(name) <= core.first and lasts(name, core)]
    if throughout:
        return throughout[:1] if len({name.text for name in throughout}) == 1 else []
    if core.is_vague:
        return []
    return _run_of_names(sorted(names, key=_begins), core)


def _run_of_names(names: list[BodyName], core: TermCore) -> list[BodyName]:
    run = [name for name in names if _begins(name) <= core.first][-1:]
    while run and not lasts(run[-1], core):
        last = run[-1]
        later = [n for n in names if n.in_use.start == last.in_use.end and _ends(n) > _ends(last)]
        if len(later) != 1 or _ends(last) < core.first:
            return []
        run += later
    return run


def lasts(name: BodyName, core: TermCore) -> bool:
    """Whether a name was not given up before the term ended."""
    return core.last <= _ends(name)


def is_in_use(name: BodyName, core: TermCore | None) -> bool:
    """Whether a name was in use for some of a term, or the term has no dates to deny it."""
    return core is None or (_begins(name) <= core.last and core.first <= _ends(name))


def divided(row: IncumbencyEntry, names: Sequence[BodyName]) -> list[IncumbencyEntry]:
    """A row for each name of a run. What identifies the term stays with its first part."""
    parts = [row]
    for name in names[1:]:
        parts[-1] = parts[-1]._replace(end=name.in_use.start)
        heading = row.heading._replace(id="")
        parts.append(row._replace(start=name.in_use.start, id="", heading=heading))
    return parts


def _begins(name: BodyName) -> float:
    start = name.in_use.start
    return _number(start.earliest) if start else float("-inf")


def _ends(name: BodyName) -> float:
    end = name.in_use.end
    return _number(end.latest) if end else float("inf")


def _number(day: Day) -> int:
    """Days in order, as if every month had 31. That is near enough, and serves any year."""
    year, month, number = day
    return (year * 12 + month) * 31 + number
