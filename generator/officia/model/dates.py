"""Dates as exact as their source, and their spelling in EDTF (ISO 8601-2)."""

import calendar
import re
from enum import Enum
from functools import lru_cache
from typing import NamedTuple

Day = tuple[int, int, int]

# 1975-11-22, -0199, 1684?
_EDTF = re.compile(r"(-?\d{4})(?:-(\d\d)(?:-(\d\d))?)?([?~%]?)", re.ASCII)
# [0309,0310]
_EDTF_EITHER = re.compile(r"\[(-?\d{4}), ?(-?\d{4})\]", re.ASCII)


class Undated(Enum):
    """What stands in place of a date: ``2005-`` is open, ``1640-?`` is unknown."""

    OPEN = "open"
    UNKNOWN = "unknown"


class Date(NamedTuple):
    """A year, a month or a day. ``month`` and ``day`` are 0 when they are not known.

    Years are astronomical, as in EDTF: 0 is 1 B.C. and -199 is 200 B.C. ``or_year`` is the
    later of two possible years: ``309 or 310``.
    """

    year: int
    month: int = 0
    day: int = 0
    approximate: bool = False
    probable: bool = False
    or_year: int | None = None

    @property
    def exists(self) -> bool:
        """Whether a calendar has it. Before 1918 a Julian 29 February counts too."""
        if not 0 <= self.month <= 12 or (self.day and not self.month):
            return False
        julian_leap_day = (self.month, self.day) == (2, 29) and self.year % 4 == 0
        if julian_leap_day and self.year < 1918:
            return True
        return not self.day or 1 <= self.day <= _days_in(self.year, self.month)

    @property
    def is_calendar_day(self) -> bool:
        """Whether it is one certain day from A.D. 1 that the Gregorian calendar has too."""
        if self.approximate or self.probable or self.year < 1:
            return False
        return 1 <= self.day <= _days_in(self.year, self.month)

    @property
    def earliest(self) -> Day:
        """The first day that it can mean."""
        return (self.year, self.month or 1, self.day or 1)

    @property
    def latest(self) -> Day:
        """The last day that it can mean."""
        year = self.year if self.or_year is None else self.or_year
        if not self.month:
            return (year, 12, 31)
        return (year, self.month, self.day or _days_in(year, self.month))

    def is_before(self, other: "Date") -> bool:
        """Whether every day that it can mean is before every day of the other."""
        if self.year != other.year and self.or_year is None:  # For speed: the years tell.
            return self.year < other.year
        return self.latest < other.earliest

    def may_coincide(self, other: "Date") -> bool:
        """Whether they may be one date, given more or less exactly: 1975 and 1975-11-22."""
        return self.earliest <= other.latest and other.earliest <= self.latest

    @property
    def in_years(self) -> "Date":
        """The date without its month and day."""
        return Date(self.year, 0, 0, self.approximate, self.probable) if self.month else self

    @property
    def edtf(self) -> str:
        """``1975-11-22``, ``-0199``, ``1684?``, ``0924~`` or ``[0309,0310]``."""
        if self.or_year is not None:
            return f"[{_edtf_year(self.year)},{_edtf_year(self.or_year)}]"
        text = _edtf_year(self.year)
        if self.month:
            text += f"-{self.month:02}-{self.day:02}" if self.day else f"-{self.month:02}"
        if self.approximate:
            return text + ("%" if self.probable else "~")
        return f"{text}?" if self.probable else text


class Interval(NamedTuple):
    """The time between two dates. A side that is None has no limit."""

    start: Date | None = None
    end: Date | None = None

    def holds(self, first: Date, last: Date) -> bool:
        """Whether a term can lie wholly within it."""
        start, end = self
        return not ((start and first.is_before(start)) or (end and end.is_before(last)))

    def meets(self, first: Date, last: Date) -> bool:
        """Whether a term can lie at least partly within it."""
        return self.holds(last, first)

    def overlaps(self, first: Date, last: Date) -> bool:
        """Whether a term certainly lies partly within it, and does not merely touch it."""
        start, end = self
        return (start is None or start.is_before(last)) and (end is None or first.is_before(end))

    def __str__(self) -> str:
        ends = (("from", self.start), ("until", self.end))
        return " ".join(f"{word} {date.edtf}" for word, date in ends if date)


@lru_cache(maxsize=1 << 14)
def from_edtf(text: str) -> Date | None:
    """The date that ``Date.edtf`` spells so, or None."""
    if either := _EDTF_EITHER.fullmatch(text):
        first, second = sorted(map(int, either.groups()))
        return Date(first, or_year=second if second != first else None)
    if not (match := _EDTF.fullmatch(text)) or "00" in (match[2], match[3]):
        return None
    year, month, day, mark = match.groups()
    date = Date(int(year), int(month or 0), int(day or 0), mark in ("~", "%"), mark in ("?", "%"))
    return date if date.exists else None


def year_ending_in(year: int, last_digits: str) -> int:
    """The later year of ``1914-18`` or ``1699/00``. As many digits are a year of their own."""
    if len(last_digits) >= len(str(year)):
        return int(last_digits)
    return year + (int(last_digits) - year) % int(10 ** len(last_digits))


def day_after(day: Day) -> Day:
    """The next day of the calendar."""
    year, month, number = day
    if number < _days_in(year, month):
        return (year, month, number + 1)
    return (year, month + 1, 1) if month < 12 else (year + 1, 1, 1)


def _days_in(year: int, month: int) -> int:
    if month == 2:
        return 28 + calendar.isleap(year)
    return 30 if month in (4, 6, 9, 11) else 31


def _edtf_year(year: int) -> str:
    return f"{year:04}" if year >= 0 else f"-{-year:04}"


def year_of(date: Date | None) -> Date | None:
    """The date, if there is one, without its month and day."""
    return date and date.in_years
