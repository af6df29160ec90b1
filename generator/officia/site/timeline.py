"""Tenures as bars on one axis of years. Positions and widths are in percent of the axis."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from officia.model.dates import Date, Day, Undated
from officia.site.register import Tenure

_MOST_TICKS = 6
_MARGIN = 0.05


class Bar(NamedTuple):
    """A tenure with its position and width. One with no date at all has no ``span``."""

    tenure: Tenure
    span: tuple[float, float] | None


class Timeline(NamedTuple):
    """Bars, and round years with their positions."""

    bars: list[Bar]
    ticks: list[tuple[str, float]]


def timeline_of(tenures: Sequence[Tenure], today: Day) -> Timeline:
    """An open term runs to today. A term with one known date is a mark at that date."""
    spans = [_years(tenure, today) for tenure in tenures]
    years = [year for span in spans for year in span]
    if not years:
        return Timeline([Bar(tenure, None) for tenure in tenures], [])
    first, last = math.floor(min(years)), math.floor(max(years)) + 1
    scale = 100 / ((last - first) * (1 + 2 * _MARGIN))

    def at(year: float) -> float:
        return (year - first + (last - first) * _MARGIN) * scale

    def bar(tenure: Tenure, ends: list[float]) -> Bar:
        if not ends:
            return Bar(tenure, None)
        return Bar(tenure, (at(ends[0]), at(ends[-1]) - at(ends[0])))

    ticks = [(_tick_label(year), at(year)) for year in _round_years(first, last)]
    return Timeline(list(map(bar, tenures, spans)), ticks)


def _tick_label(year: int) -> str:
    """There is no year 0, so that tick is 1 B.C."""
    return str(year) if year > 0 else f"{max(-year, 1)} B.C."


def _years(tenure: Tenure, today: Day) -> list[float]:
    """Its known ends, each in the middle of the days that it can mean."""
    end = Date(*today) if tenure.is_open else tenure.end
    dates = [date for date in (tenure.term.start, end) if not isinstance(date, Undated | None)]
    return sorted((_position(date.earliest) + _position(date.latest)) / 2 for date in dates)


def _position(day: Day) -> float:
    """Years B.C. count back from zero, so that the round ones fall on ticks."""
    year, month, number = day
    if year < 1:
        year -= 1
    return year + (month - 1) / 12 + (number - 1) / 366


def _round_years(first: int, last: int) -> range:
    """The years between the two that are multiples of 1, 2 or 5 times a power of ten."""
    steps = (digit * 10**power for power in range(7) for digit in (1, 2, 5))
    candidates = (range(math.ceil(first / step) * step, last + 1, step) for step in steps)
    return next(years for years in candidates if len(years) <= _MOST_TICKS)
