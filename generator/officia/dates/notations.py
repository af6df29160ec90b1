"""The numbers of a date, once its era and marks of doubt are gone. Years are as people count."""

import re
from functools import cache

from officia.dates.date_words import date_words
from officia.lexicon.index import word_pattern
from officia.lexicon.months import month_number
from officia.model.dates import Date, year_ending_in
from officia.model.patterns import lazy_pattern
from officia.model.text import any_of

LONGEST_DATE = 100
NO_DATE = "is not a date."
NOT_IN_CALENDAR = "is not in the calendar."
_NO_CENTURY = "does not say in which century it falls."

# 1975, and as spreadsheets save it: 1975.0, 1,975, 1 975
_YEAR = lazy_pattern(r"(\d{1,4}|[12][,. ]\d{3})(?:[.,]0|\.00)?", re.ASCII)
# 1.975e+03
_SCIENTIFIC = lazy_pattern(r"(\d)[.,](\d{3})0*e\+0?3", re.ASCII)
# 1112/1128, 1699/00
_SLASHED_YEARS = lazy_pattern(r"(\d{3,4}) ?/ ?(\d{1,4})", re.ASCII)
# 1961-05-31, 1810/07, 1961年5月31日
_YEAR_FIRST = lazy_pattern(
    r"(\d{3,4})(?:[-/. 年] ?(\d\d?)(?:[-/. 月] ?(\d\d?)[.日]?|月)?|年)", re.ASCII
)
# 19610531
_COMPACT = lazy_pattern(r"(\d{4})(\d\d)(\d\d)", re.ASCII)
# 31/05/1961, 5/31/1961, 7/1810
_YEAR_LAST = lazy_pattern(r"(?:(\d\d?)[-/. ] ?)?(\d\d?)[-/. ] ?(\d{3,4})", re.ASCII)
# The same with a day, anywhere in a cell
_DAY_AND_MONTH = lazy_pattern(r"(?<![\d/.])(\d\d?)[-–/. ] ?(\d\d?)[-–/. ] ?\d{3,4}", re.ASCII)
# A number, a word, or any sign that cannot part the words of a date
_TOKEN = lazy_pattern(r"[0-9]+|[^\W\d]+|[^\s,./-]")
_YEAR_WITH_CENTURY = lazy_pattern(r"\d{3}")
# -660, -660.0, -660-02-11
_NEGATIVE_YEAR = lazy_pattern(r"-(\d{1,3})(?:\.0|-\d\d.*)?")

_MISTAKES = {
    r"(?:\d\d?[-/.]){1,2}\d\d": _NO_CENTURY,
    r"\d\d:\d\d:\d\d": "is a time of day. In an .xls file, type a date before 1900 as text.",
    r"-?\d{9,13}": "is no year. It may count seconds or milliseconds since 1970.",
    r"-?\d{5}(?:\.\d+)?": (
        "is no year. It may be a spreadsheet's date that has lost its date format."
    ),
    r"\d{3,4} ?[-–] ?\d*": "is a period, where one date is needed.",
}


def in_heading_order(text: str, may_be_short: bool) -> Date | None:
    """``1936 january 5``, ``309 or 310``; also ``jan. 5, 1936``. An unknown month is 0.

    With ``may_be_short``, the second of two years may leave out digits: ``309 or 10``.
    """
    if not (match := _heading_order().fullmatch(text)):
        return None
    month = match["month"] or match["month_first"]
    day = match["day"] or match["day_first"]
    date = Date(int(match["year"]))
    if month:
        date = date._replace(month=month_number(month), day=int(day or 0))
    if not match["other"]:
        return date
    if may_be_short:
        return date._replace(or_year=year_ending_in(date.year, match["other"]))
    return date._replace(or_year=int(match["other"]))


def in_any_order(text: str, order: str, has_era: bool) -> Date:
    """A date as people and spreadsheets write it. ValueError says why it is none."""
    date = _year_alone(text) or _two_years(text) or _year_first(text) or _year_last(text, order)
    if date:
        return date
    if not (date := _with_month_name(text)):
        raise ValueError(_why_not(text))
    if not has_era and not _YEAR_WITH_CENTURY.search(text):
        raise ValueError(_NO_CENTURY)
    return date


def order_shown(text: str) -> str:
    """``dmy`` for ``31/01/1814``, ``mdy`` for ``01/31/1814``, ``either`` for ``09/01/1815``.

    Empty where the order makes no difference.
    """
    match = _DAY_AND_MONTH.search(text, 0, LONGEST_DATE)
    if not match:
        return ""
    first, second = map(int, match.groups())
    if first == second or min(first, second) > 12:
        return ""
    if first > 12:
        return "dmy"
    return "mdy" if second > 12 else "either"


def _year_alone(text: str) -> Date | None:
    if match := _YEAR.fullmatch(text):
        return Date(int("".join(filter(str.isdigit, match[1]))))
    if match := _SCIENTIFIC.fullmatch(text):
        return Date(int(match[1] + match[2]))
    return None


def _two_years(text: str) -> Date | None:
    """``309 or 310``, ``1921 or 2``, ``1699/00``. None for a month, as in ``1990/05``."""
    if match := _years_with_or().fullmatch(text):
        first, second = match.groups()
        # After a year of three digits, "99" may be a year of its own: "101 or 99".
        return _either(first, second, may_be_short=len(first) == 4)
    if not (match := _SLASHED_YEARS.fullmatch(text)):
        return None
    first, second = match.groups()
    date = _either(first, second, may_be_short=True)
    if not 1 <= int(second) <= 12:
        return date
    if date.or_year == date.year + 1:
        raise ValueError(f"could be a month of {date.year}, or mean {date.year} or {date.or_year}.")
    return None


def _either(first: str, second: str, may_be_short: bool) -> Date:
    if may_be_short and len(second) <= 2:
        return Date(int(first), or_year=year_ending_in(int(first), second))
    return Date(int(first), or_year=int(second))


def _year_first(text: str) -> Date | None:
    match = _YEAR_FIRST.fullmatch(text) or _COMPACT.fullmatch(text)
    if not match:
        return None
    year, month, day = map(int, match.groups("0"))
    if month > 12 and not match[3]:
        return None  # 1914-18 is a period.
    return Date(year, month, day)


def _year_last(text: str, order: str) -> Date | None:
    if not (match := _YEAR_LAST.fullmatch(text)):
        return None
    first, second, year = map(int, match.groups("0"))
    shown = order_shown(text)
    if shown != "either":
        order = shown
    elif not order:
        return Date(year)
    if order == "mdy" and first:
        return Date(year, first, second)
    return Date(year, second, first)


def _with_month_name(text: str) -> Date | None:
    """``1 july 1810``, ``nov. 10, 1938``, ``1938 november 10``, ``july 1810``."""
    tokens = _TOKEN.findall(_filler().sub(" ", text))
    numbers = [token for token in tokens if token.isascii() and token.isdigit()]
    names = [token for token in tokens if token not in numbers]
    if len(names) != 1 or not (month := month_number(names[0])):
        return None
    return _in_month(month, numbers)


def _in_month(month: int, numbers: list[str]) -> Date | None:
    if len(numbers) == 1:
        year = int(numbers[0])
        # "July 4" and "4 July" lack a year.
        return Date(year, month) if 31 < year <= 9999 else None
    if len(numbers) != 2:
        return None
    day, year_digits = numbers
    if len(day) > 2:
        year_digits, day = numbers
    if not int(day):
        raise ValueError(NOT_IN_CALENDAR)
    return Date(int(year_digits), month, int(day)) if len(year_digits) <= 4 else None


def _why_not(text: str) -> str:
    if match := _NEGATIVE_YEAR.fullmatch(text):
        year = int(match[1])
        return f"could be {year} B.C. or, as ISO 8601 counts, {year + 1} B.C."
    for pattern, cause in _MISTAKES.items():
        if re.fullmatch(pattern, text):
            return cause
    return NO_DATE


def _or() -> str:
    return any_of(word.lower() for word in date_words().or_)


@cache
def _years_with_or() -> re.Pattern[str]:
    return re.compile(rf"(\d{{1,4}}) {_or()} (\d{{1,4}})", re.ASCII)


@cache
def _heading_order() -> re.Pattern[str]:
    month = r"[^\W\d]+\.?"
    return re.compile(
        rf"(?:(?P<month_first>{month}) (?:(?P<day_first>\d\d?), )?)?"
        rf"(?P<year>\d{{1,4}})"
        rf"(?: {_or()} (?P<other>\d{{1,4}}))?"
        rf"(?: (?P<month>{month})(?: (?P<day>\d\d?))?)?"
    )


@cache
def _filler() -> re.Pattern[str]:
    """What ``31st of May`` has beside its day and month."""
    return re.compile(rf"(?<=\d){word_pattern('day-endings')}|\b{word_pattern('within-a-date')}\b")
