"""A date or a period in a cell, with what people and spreadsheets put around it."""

import re
from functools import cache, lru_cache

from officia.dates.date_grammar import Era, take_apart, typed_date
from officia.dates.notations import LONGEST_DATE
from officia.dates.notations import order_shown as order_shown
from officia.lexicon.index import typed_words, word_pattern, word_set
from officia.model.dates import Date, Undated, from_edtf, year_ending_in
from officia.model.patterns import lazy_pattern
from officia.model.text import any_of, quoted
from officia.read.cells import is_blank

When = Date | Undated | None

_OPEN_END = "present"
_PLAIN_SIGNS = str.maketrans("−－／０１２３４５６７８９", "--/0123456789")
# [a], [note 3], †, ²
_FOOTNOTES = lazy_pattern(r"(?<=.)(?: ?(?:\[(?:note |n )?\w{1,3}\]|[†‡*⁰¹²³⁴-⁹]))+$")
# t23:30:00.5-05:00, 12:00 am
_TIME = lazy_pattern(
    r"(?:t|,? )\d\d?:\d\d(?::\d\d(?:\.\d+)?)? ?(?:[ap]m)? ?(?:z|utc|gmt|[+-]\d\d(?::?\d\d)?)?$"
)
# aged 46; 2 years, 306 days
_AGE_OR_LENGTH = r"aged? \d{1,3}|(?:\d{1,3} (?:year|month|day)s?,? ?)+"
# 1903-09 and 1961/1967, which in a cell for a period are no month and no choice of years
_TWO_YEARS = lazy_pattern(r"\d{3,4} ?[-–/] ?\d{1,4}")
# What databases write for an end that has not come: 9999, 9999-12-31, 31/12/9999, 31 Dec 9999
_YEAR_9999 = lazy_pattern(
    r"9999(?:[-/.]?\d\d?){0,2}|(?:\d\d?|[^\W\d]+)[-/. ]+(?:\d\d?|[^\W\d]+)[-/., ]+9999"
)
_AFTER_THE_DAY = lazy_pattern(r"\d\d?( \D.*)")
_LAST_YEAR = lazy_pattern(r" \d{3,4}$")


@lru_cache(maxsize=4096)
def parse_date(text: str, order: str = "") -> When:
    """The date in a cell: None where there is none, and ValueError for a bad one.

    ``order`` is ``dmy`` or ``mdy``. Without it, only the year of ``01/02/1990`` is kept.

    >>> parse_date("ca. 4 B.C.").edtf, parse_date("Nov. 10, 1938").edtf
    ('-0003~', '1938-11-10')
    """
    if len(text) > LONGEST_DATE:
        raise ValueError(f"{quoted(text)} is too long for a date.")
    # For speed, since most cells are plain years or ISO dates. Databases write 9999 for "open".
    if not text.startswith("9999") and (date := from_edtf(text)):
        return date
    plain = _plain(text)
    if is_blank(plain) or plain == "0000-00-00":
        return None
    if plain in typed_words("open-words") or _YEAR_9999.fullmatch(plain):
        return Undated.OPEN
    if plain in typed_words("unknown-words"):
        return Undated.UNKNOWN
    return from_edtf(plain) or _by_grammar(text, plain, order)


def parse_period(text: str, order: str = "") -> tuple[When, When]:
    """Both ends of ``1885-1889``, ``1914–18``, ``since 2005``, ``1640-?`` or ``1913``."""
    if len(text) > 2 * LONGEST_DATE:
        raise ValueError(f"{quoted(text)} is too long for a period.")
    first, last = split_period(text)
    start = parse_date(first, order)
    end = parse_date(last, order)
    if not (isinstance(start, Date) and isinstance(end, Date)):
        return start, end
    if end.year < 1 <= start.year and Era.BC in take_apart(_plain(last)).eras:
        # 660–585 B.C.
        return _by_grammar(first, _plain(first), order, Era.BC), end
    if last.isdecimal() and len(last) <= 2 and start.year >= 100:
        # 1914–18
        return start, Date(year_ending_in(start.year, last))
    return start, end


def split_period(text: str) -> tuple[str, str]:
    """The texts of a period's start and end. A single date is both."""
    text = " ".join(text.split())[: 2 * LONGEST_DATE]
    text = text.strip("() ") if text.startswith("(") else _remark().sub("", text)
    if since := _since().match(text):
        text = text[since.end() :]
    if _is_date(text) and not _TWO_YEARS.fullmatch(text):
        return text, _OPEN_END if since else text
    return _around_a_dash(text) or (text, text)


def _around_a_dash(text: str) -> tuple[str, str] | None:
    """The dates on both sides of the first dash, or word like "to", that has two."""
    for mark in _range_mark().finditer(text):
        last = text[mark.end() :]
        first = _filled_from(text[: mark.start()], last)
        if first and _is_date(first) and _is_date(last):
            return first, last or _OPEN_END
    return None


def _filled_from(first: str, last: str) -> str:
    """The start of ``1–13 July 1810`` or ``4 March – 4 April 1841``, with what it leaves unsaid."""
    may_be_a_day = first.isdecimal() and int(first) <= 31
    if may_be_a_day and (rest := _AFTER_THE_DAY.fullmatch(last)):
        return first + rest[1] if _is_date(first + rest[1]) else first
    year = _LAST_YEAR.search(last)
    if first and year and not _is_date(first):
        return first + year[0]
    return first


def _by_grammar(text: str, plain: str, order: str, era: Era | None = None) -> Date:
    try:
        return typed_date(plain, order, era)
    except ValueError as cause:
        raise ValueError(f"{quoted(text)} {cause}") from None


def _plain(text: str) -> str:
    """The text in lower case, without footnote marks, a remark or a time of day."""
    text = " ".join(text.lower().translate(_PLAIN_SIGNS).split()).removeprefix("+")
    for pattern in (_FOOTNOTES, _remark(), _TIME):
        text = pattern.sub("", text)
    return text


def _is_date(text: str) -> bool:
    try:
        parse_date(text)
    except ValueError:
        return False
    return True


@cache
def _remark() -> re.Pattern[str]:
    """After a date: a full stop, a word for "year", or the term's number, outcome or length."""
    year = any_of(word_set("after-a-year"))
    which_term = rf"\w+ {word_pattern('term-remark-nouns')}"  # first reign
    aside = rf"\((?:{word_pattern('how-a-term-ended')}|{which_term}|{_AGE_OR_LENGTH})[a-z ]*\)"
    return re.compile(rf"(?<=\d)(?:\.| ?{year}| ?{aside})$", re.IGNORECASE)


@cache
def _since() -> re.Pattern[str]:
    return re.compile(f"{word_pattern('before-a-start')} ", re.IGNORECASE)


@cache
def _range_mark() -> re.Pattern[str]:
    return re.compile(f" {word_pattern('before-an-end')} | ?[–—−] ?| ?--? ?| ?/ ?", re.IGNORECASE)
