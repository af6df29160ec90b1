"""A date that is spread over columns: year, month and day, or a timestamp and its precision."""

import calendar
import re
from collections.abc import Mapping, Sequence
from functools import lru_cache

from officia.lexicon.index import word_list
from officia.lexicon.months import month_number
from officia.model.patterns import lazy_pattern
from officia.read.cells import is_blank
from officia.read.tables.headers import DATED, key_of, rank

_Units = dict[str, int]
"""The columns of a group such as "Start year" and "Start month", by unit; "" is plain "Start"."""

_UNITS = ("year", "month", "day", "precision")
_WHOLE_NUMBER = lazy_pattern(r"(-?\d{1,4})(?:\.0+)?", re.ASCII)  # 14, or a data frame's 14.0
_MONTH_DIGITS = lazy_pattern(r"\d\d?", re.ASCII)
_ISO_YEAR = lazy_pattern(r"-?\d{4}|\d{3}")  # 1963, -0027, 924
# How data sets code a month or a day that is not known.
_NOT_KNOWN = lazy_pattern(r"0+|-\d+|66|77|88|99|\?+|unknown|xx|uu", re.IGNORECASE)


@lru_cache(maxsize=4096)
def unit_of(header: str) -> tuple[str, str]:
    """The unit that a header names, and its other words.

    >>> unit_of("Start month"), unit_of("endyear"), unit_of("Party")
    (('month', 'START'), ('year', 'END'), ('', 'PARTY'))
    """
    key = key_of(header)
    for unit in _UNITS:
        rest = [word for word in key.split() if word not in word_list(f"unit-{unit}")]
        if rest != key.split():
            return unit, " ".join(rest)
    # In "endyear" the unit is no word of its own.
    for unit in _UNITS:
        for word in sorted(word_list(f"unit-{unit}"), key=lambda word: (-len(word), word)):
            for stem in {key.removesuffix(word), key.removeprefix(word)} - {key}:
                if any(_means(stem, field) for field in DATED):
                    return unit, stem
    return "", key


def _means(stem: str, field: str) -> bool:
    return rank(stem, field) is not None or stem in word_list(f"stem-{field}")


def date_parts(
    header: Sequence[str], columns: Mapping[str, int], named: Mapping[str, str]
) -> dict[str, int]:
    """The columns of ``start``, ``start_month``, ``start_day`` and the like."""
    groups: dict[str, _Units] = {}
    for at, (unit, stem) in enumerate(map(unit_of, header)):
        groups.setdefault(stem, {}).setdefault(unit, at)
    found: dict[str, int] = {}
    for field in DATED:
        if named.get(field) != "":
            found |= _parts_of(field, groups, columns.get(field), is_named=field in named)
    # A part that --column names stays where it was put.
    return {field: at for field, at in found.items() if field in DATED or field not in named}


def _parts_of(
    field: str, groups: Mapping[str, _Units], taken: int | None, *, is_named: bool
) -> dict[str, int]:
    """The columns of one date. ``taken`` is the one that it has been given so far."""
    for stem, units in groups.items():
        if taken is not None:
            if taken in units.values():
                return _parts_beside(field, units, taken, is_named=is_named)
        elif not is_named and "year" in units and stem and _means(stem, field):
            return _year_month_day(field, units)
    return {}


def _parts_beside(field: str, units: _Units, taken: int, *, is_named: bool) -> dict[str, int]:
    """What a date's column gains from the others of its group."""
    parts = {}
    if "precision" in units:
        parts[f"{field}_precision"] = units["precision"]
    is_whole_date = taken == units.get("")
    if is_whole_date or "year" not in units:
        return parts
    if is_named and taken != units["year"]:
        return parts
    parts |= _year_month_day(field, units)
    if "month" not in units and taken == units.get("day"):
        parts[field] = units["day"]  # "Start day" beside "Start year" is the whole date.
    return parts


def _year_month_day(field: str, units: _Units) -> dict[str, int]:
    parts = {field: units["year"]}
    for unit in ("month", "day"):
        if unit in units:
            parts[f"{field}_{unit}"] = units[unit]
    return parts


def joined_date(year: str, month: str, day: str) -> str:
    """The three cells as one. What is wrong with them stays wrong, for the parser to say.

    >>> joined_date("1963", "1", "14.0"), joined_date("1963", "Jan", "0"), joined_date("?", "", "")
    ('1963-01-14', '1963-01', '?')
    """
    year, month, day = map(_without_decimals, (year, month, day))
    month, day = map(_if_known, (month, day))
    if not month:
        return year
    if year and not any(map(str.isdecimal, year)):  # "?", "present"
        return year
    number = int(month) if _MONTH_DIGITS.fullmatch(month) else month_number(month)
    if not year or not 1 <= number <= 12:
        return _spelt_out(year, month, day)
    if not _ISO_YEAR.fullmatch(year):
        return f"{day} {calendar.month_abbr[number]} {year}".strip()
    if day:
        return f"{year:0>4}-{number:02}-{day:0>2}"
    return f"{year:0>4}-{number:02}"


def _without_decimals(cell: str) -> str:
    return _WHOLE_NUMBER.sub(r"\1", cell) if "." in cell else cell


def _if_known(cell: str) -> str:
    return "" if is_blank(cell) or _NOT_KNOWN.fullmatch(cell) else cell


def _spelt_out(year: str, month: str, day: str) -> str:
    """Parts that make no date, in a form that no parser takes and that a message can quote."""
    text = f"year {year or '?'}, month {month}"
    return f"{text}, day {day}" if day else text
