"""Spans of time whose ends are a year, a month or a day."""

import re
from calendar import monthrange
from dataclasses import dataclass
from datetime import date

OPEN = ""
UNKNOWN = "?"
FIRST_YEAR = 1945
LAST_YEAR = 2025
"""The last year that the sources have whole."""

_ISO = re.compile(r"\d{4}(-\d\d){0,2}")  # 1961, 1961-05 or 1961-05-31


def is_iso(text: str) -> bool:
    """Whether the text is a real year, month or day of the Christian era."""
    if not _ISO.fullmatch(text):
        return False
    try:
        first_day(text)
    except ValueError:
        return False
    return True


def first_day(text: str) -> int:
    """The ordinal of the earliest day that a date can mean. One that is not ISO is long ago."""
    if not _ISO.fullmatch(text):
        return 0
    year, month, day = [*map(int, text.split("-")), 1, 1][:3]
    return date(year, month, day).toordinal()


def last_day(text: str) -> int:
    """The ordinal of the latest day that a date can mean."""
    if not _ISO.fullmatch(text):
        return 0
    year, month = [*map(int, text.split("-")), 12][:2]
    if text.count("-") == 2:
        return first_day(text)
    return date(year, month, monthrange(year, month)[1]).toordinal()


def year(text: str) -> str:
    """The year of an ISO date, and any other text as it is."""
    return text.partition("-")[0]


@dataclass(frozen=True, slots=True, order=True)
class Span:
    """From ``start`` to ``end``, which may be ``OPEN`` or ``UNKNOWN``."""

    start: str
    end: str = OPEN

    def __str__(self) -> str:
        return f"{self.start}/{self.end}"

    @property
    def years(self) -> str:
        return f"{year(self.start)}-{year(self.end)}"

    @property
    def earliest(self) -> int:
        return first_day(self.start)

    @property
    def latest(self) -> int:
        if self.end == OPEN:
            return date.max.toordinal()
        if self.end == UNKNOWN:
            return last_day(self.start)
        return last_day(self.end)

    @property
    def days(self) -> int:
        """The most days that it can have lasted."""
        return self.latest - self.earliest

    @property
    def is_recent(self) -> bool:
        """Whether it reaches into the time that the data set means to cover."""
        return self.latest >= first_day(str(FIRST_YEAR))

    def possible_overlap(self, other: "Span") -> int:
        """The most days that both can share. Below zero, it is the gap between them."""
        return min(self.latest, other.latest) - max(self.earliest, other.earliest)

    def certain_overlap(self, other: "Span") -> int:
        """Above zero where each certainly began before the other ended."""
        return min(
            self._surely_until() - last_day(other.start),
            other._surely_until() - last_day(self.start),
        )

    def _surely_until(self) -> int:
        if self.end in (OPEN, UNKNOWN):
            return self.latest
        return first_day(self.end)

    def joined(self, other: "Span") -> "Span":
        """From the earlier start to the later end. A day goes before the year that holds it."""
        start = min(self.start, other.start, key=last_day)
        if OPEN in (self.end, other.end):
            return Span(start, OPEN)
        if UNKNOWN in (self.end, other.end):
            return Span(start, max(other, self, key=lambda span: span.latest).end)
        return Span(start, max(self.end, other.end, key=first_day))
