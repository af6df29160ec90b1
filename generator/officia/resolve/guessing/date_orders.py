"""Whether 01/02/1990 has the day or the month first, where no date of the table shows it."""

from collections.abc import Mapping, Sequence

from officia.model.dates import Date, day_after
from officia.model.entries import IncumbencyEntry
from officia.resolve.guessing.votes import WorldVotes


def likelier_order(readings: Mapping[str, Sequence[IncumbencyEntry]]) -> str:
    """The order under which the rows make more sense; nothing where they do equally."""
    merits = {order: _merit(rows) for order, rows in readings.items()}
    if len(set(merits.values())) == 1:
        return ""
    return max(merits, key=merits.__getitem__)


def _merit(rows: Sequence[IncumbencyEntry]) -> int:
    """Counts the rows that can be read, the days that the world file has too, and the handovers."""
    days_known = sum(
        (row.start == term.start) + (row.end == term.end) for row, term in WorldVotes(rows).votes
    )
    starts = {row.start.earliest for row in rows if isinstance(row.start, Date)}
    ends = [row.end for row in rows if isinstance(row.end, Date)]
    handovers = sum(day_after(end.latest) in starts for end in ends)
    return len(rows) + days_known + handovers
