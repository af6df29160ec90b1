"""The dates by which a term's jurisdiction and office are identified."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from officia.model.dates import Date, Interval, Undated
from officia.model.entries import IncumbencyEntry


class TermDates(NamedTuple):
    """The first and last date of a term. An open one runs until today."""

    first: Date
    last: Date

    def within(self, intervals: Sequence[Interval]) -> bool:
        """Whether the term lies in one of these. No interval at all is no limit."""
        if len(intervals) == 1:  # The usual case, taken apart for speed.
            return intervals[0].holds(*self)
        return not intervals or any(each.holds(*self) for each in intervals)

    def touch(self, intervals: Sequence[Interval]) -> bool:
        """Whether some of the term does."""
        return not intervals or any(each.meets(*self) for each in intervals)

    def break_in(self, intervals: Sequence[Interval]) -> str:
        """The first date during the term at which one of these begins or ends."""
        met = next(each for each in intervals if each.meets(*self))
        if met.start and self.first.is_before(met.start):
            return met.start.edtf
        return met.end.edtf if met.end else ""


class TermDater:
    """Gives a row its ``TermDates``. An empty end is open for an office's latest holder only."""

    def __init__(self, rows: Iterable[IncumbencyEntry], today: Date) -> None:
        self._today = today
        self._latest_start: dict[tuple[str, str], Date] = {}
        for row in rows:
            if isinstance(row.start, Date):
                office = (row.jurisdiction, row.office)
                latest = self._latest_start.get(office, row.start)
                if latest[:3] <= row.start[:3]:  # year, month and day
                    self._latest_start[office] = row.start

    def dates_of(self, row: IncumbencyEntry) -> TermDates | None:
        """None for a row without any date. A single date stands for the whole term."""
        start, end = row.start, row.end
        if not isinstance(start, Date):
            return TermDates(end, end) if isinstance(end, Date) else None
        if isinstance(end, Date):
            return TermDates(start, end)
        is_latest = start is self._latest_start.get((row.jurisdiction, row.office))
        if end is Undated.OPEN or (end is None and is_latest):
            return TermDates(start, self._today)
        return TermDates(start, start)
