"""The order of an office's terms, and which of them truly follow each other."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from operator import attrgetter

from officia.model.dates import Date, Day, Interval, Undated, day_after
from officia.model.facts import Incumbency, Office, Status

_BEFORE_ALL: Day = (-(10**6), 1, 1)
_AFTER_ALL: Day = (10**6, 1, 1)
_DATES = attrgetter("start", "end", "acting")


def in_order(terms: Iterable[Incumbency]) -> tuple[Incumbency, ...]:
    """The terms office by office, and in time. Those that tie keep the order that they have."""
    return tuple(sorted(terms, key=lambda term: (term.office.key, _in_time(term))))


def _in_time(term: Incumbency) -> tuple[Day, Day, bool]:
    """Sorts the terms of an office. Where nothing else tells, an acting holder comes first.

    A start such as 1993 is put as late as the end allows, so that a term which lasted into 1994
    follows all that ended in 1993.
    """
    start, end = term.start, term.end
    is_substantive = not term.acting
    if start is None:
        first = end.earliest if isinstance(end, Date) else _BEFORE_ALL
        return first, _BEFORE_ALL, is_substantive
    if start.day and isinstance(end, Date):  # For speed: a day leaves nothing to choose.
        return start.earliest, end.latest, is_substantive
    first = min(start.latest, (start.year, 12, 31))  # "309 or 310" stays in 309.
    if end is Undated.OPEN:
        return first, _AFTER_ALL, is_substantive
    if end is Undated.UNKNOWN:
        return first, first, is_substantive
    return max(start.earliest, min(first, end.earliest)), end.latest, is_substantive


def handovers(terms: Sequence[Incumbency]) -> Iterator[tuple[Incumbency, Incumbency]]:
    """Each term with its successor, where nobody held the office between them.

    The terms are one office's, in order. Only officials with headings of their own count, since
    the members of a body or a ministry serve side by side.
    """
    if not terms or not terms[0].office.kind.has_incumbents:
        return
    sitting: Incumbency | None = None
    for _, group in groupby(terms, key=_DATES):
        term, *rivals = group
        if sitting and _lies_within(term, sitting):
            continue
        if rivals:  # Of terms with the very same dates, nobody can say which came first.
            sitting = None
            continue
        if sitting and _follows(term, sitting):
            yield sitting, term
        sitting = term


def _lies_within(term: Incumbency, sitting: Incumbency) -> bool:
    """Whether the sitting holder outlasts a term, as when a deputy acts during an illness."""
    if sitting.end is Undated.OPEN:
        return term.acting
    if isinstance(term.end, Date) and isinstance(sitting.end, Date):
        return term.end.is_before(sitting.end)
    return False


def _follows(term: Incumbency, earlier: Incumbency) -> bool:
    """Whether a term begins as another ends, or the office's coverage accounts for the gap."""
    start, end = term.start, earlier.end
    if start is None or end is Undated.OPEN:
        return False
    if end is Undated.UNKNOWN:
        return earlier.start is not None and _is_covered(term.office, earlier.start, start)
    if start == end:  # The usual case, taken first for speed.
        return True
    if start.is_before(end):
        return False
    return _adjoin(end, start) or _is_covered(term.office, end, start)


def _adjoin(end: Date, start: Date) -> bool:
    """One day adjoins the next. But between 1963 and 1964 there is room for a whole term."""
    if end.day and start.day:
        return start.earliest <= day_after(end.latest)
    return not end.is_before(start)


def _is_covered(office: Office, first: Date, last: Date) -> bool:
    """Whether the office existed between two dates, and lacks no holder of that time."""
    reached = first
    is_covered = False
    for status, start, end, _ in office.coverage:
        if status is Status.ABOLISHED:
            if Interval(start, end).overlaps(first, last):
                return False
        elif _adjoin(reached, start):
            is_covered |= end is None or _adjoin(end, last)
            if end and reached.latest < end.latest:
                reached = end
    return is_covered
