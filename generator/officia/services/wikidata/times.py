"""Wikidata's points in time as dates that are no more exact than their source."""

import datetime
import re
from collections.abc import Iterable

from officia.model.dates import Date
from officia.rdf.solutions import Solution
from officia.services.wikidata.query_service import qid_of

_TIME = re.compile(r"\+?(-?[0-9]{4})-([0-9]{2})-([0-9]{2})T")
_YEAR, _MONTH, _DAY = 9, 10, 11
_JULIAN = "Q1985786"
_CIRCA = "Q5727902"
_PROBABLY = {"Q18122778", "Q56644435", "Q30230067"}  # presumably, probably, possibly


def date_in(rows: Iterable[Solution], name: str) -> Date | None:
    """What the values of ``NAME_date`` agree on: ``1684``, ``309 or 310``, or else nothing."""
    dates = {date for row in rows if (date := _date(row, name))}
    years = sorted({date.year for date in dates})
    if len(years) == 2:
        return Date(years[0], or_year=years[1])
    if len(years) != 1:
        return None
    month = _agreed(date.month for date in dates)
    day = _agreed(date.day for date in dates) if month else 0
    approximate = any(date.approximate for date in dates)
    probable = any(date.probable for date in dates)
    return Date(years[0], month, day, approximate=approximate, probable=probable)


def _agreed(numbers: Iterable[int]) -> int:
    """The one month or day that is given. As in a date, 0 stands for none."""
    given = set(numbers) - {0}
    return given.pop() if len(given) == 1 else 0


def days_across_new_year(rows: Iterable[Solution], name: str) -> list[tuple[Date, Date]]:
    """The Julian days of ``NAME_date`` that lie in another Gregorian year, each in both forms."""
    days = {day for row in rows if (day := _as_served(row, name)) and _is_julian(day, row, name)}
    pairs = ((_julian(day), day) for day in sorted(days))
    return [(julian, day) for julian, day in pairs if julian.year != day.year]


def _date(row: Solution, name: str) -> Date | None:
    """A term's statement does not say which of its dates is in doubt, so both are."""
    if (date := _as_served(row, name)) is None:
        return None
    if _is_julian(date, row, name):
        date = _julian(date)
    doubts = {qid_of(row, "circumstance"), qid_of(row, "nature")}
    return date._replace(approximate=_CIRCA in doubts, probable=bool(doubts & _PROBABLY))


def _is_julian(date: Date, row: Solution, name: str) -> bool:
    return bool(date.day) and qid_of(row, f"{name}_calendar") == _JULIAN


def _as_served(row: Solution, name: str) -> Date | None:
    """None for a decade or a century. SPARQL counts years as EDTF does: -0659 is 660 B.C."""
    if f"{name}_date" not in row:
        return None
    time = _TIME.match(row[f"{name}_date"].value)
    precision = _precision(row, name)
    if not time or precision < _YEAR:
        return None
    year, month, day = map(int, time.groups())
    if precision < _DAY:
        day = 0
    if precision < _MONTH:
        month = 0
    date = Date(year, month, day)
    return date if date.exists else Date(year)


def _precision(row: Solution, name: str) -> int:
    """Wikidata's number for how exact a time is. Without one, only the year is trusted."""
    if f"{name}_precision" not in row:
        return _YEAR
    digits = row[f"{name}_precision"].value
    return int(digits) if digits.isdecimal() else 0


def _julian(gregorian: Date) -> Date:
    """The day as its sources give it. The query service has turned it into a Gregorian one.

    Mary II died on 28 December 1694, which the service gives as 7 January 1695.
    """
    cycles, year = divmod(gregorian.year - 1, 400)  # datetime knows no years B.C.
    first = datetime.date(year + 1, gregorian.month, 1).toordinal() + 146_097 * cycles
    # Days since 1 March of the Julian year 0; from March on, five months have 153 days.
    days = first + gregorian.day - 1 + 307
    year = (4 * days + 3) // 1461
    days -= 1461 * year // 4
    month = (5 * days + 2) // 153
    return Date(year + month // 10, (month + 2) % 12 + 1, days - (153 * month + 2) // 5 + 1)
