"""What a date means, whether a cell or a heading has it.

    date = [approximately] [A.D.] numbers [era] [?]

The numbers are a year, a month, a day, or two years with "or"; ``notations`` reads them. The era
may also follow the first of them: ``1 B.C. or 1 A.D.``, ``27 B.C. January 16``.
"""

import re
from enum import Enum
from functools import cache
from typing import NamedTuple

from officia.dates import notations
from officia.dates.date_words import date_words, however_punctuated
from officia.lexicon.index import word_pattern
from officia.model.dates import Date

_ONLY_NUMBERS = re.compile(r"[\d/.-]+")


class Era(Enum):
    """Which way a year is counted."""

    BC = "before the common era"
    AD = "of the common era"


class MarkedDate(NamedTuple):
    """A date taken apart: ``ca. 16 May 27 B.C.`` has the ``numbers`` ``16 may 27``."""

    numbers: str
    approximate: bool
    probable: bool
    eras: tuple[Era, ...]
    has_era_within: bool

    def in_era(self, era: Era | None) -> "MarkedDate":
        """The same with this era, unless it names its own."""
        if era is None or self.eras:
            return self
        return self._replace(eras=(era,))

    def date_of(self, counted: Date) -> Date:
        """The date whose years, as people count them, are those of ``counted``."""
        # One era serves both years: "10 or 9 B.C."
        eras = self.eras or (Era.AD,)
        year = astronomical(counted.year, eras[0])
        date = Date(year, counted.month, counted.day, self.approximate, self.probable)
        if counted.or_year is None:
            return date
        other = astronomical(counted.or_year, eras[-1])
        if other == year:
            return date
        return date._replace(year=min(year, other), month=0, day=0, or_year=max(year, other))


class _MarkPatterns(NamedTuple):
    weekday: re.Pattern[str]
    approximately: re.Pattern[str]
    era_before: re.Pattern[str]
    era_within: re.Pattern[str]
    era_after: re.Pattern[str]
    bc: re.Pattern[str]


def typed_date(text: str, order: str = "", era: Era | None = None) -> Date:
    """A typed date, in lower case. ValueError ends a sentence that says what is wrong.

    ``order`` is ``dmy`` or ``mdy``, and ``era`` is that of a date that names none.

    >>> typed_date("environ 924").edtf, typed_date("16 janvier 27 av. j.-c.").edtf
    ('0924~', '-0026-01-16')
    """
    marked = take_apart(text).in_era(era)
    counted = _typed_numbers(marked, order)
    if not _eras_agree(marked.eras, counted):
        raise ValueError(notations.NO_DATE)
    if 0 in (counted.year, counted.or_year):
        raise ValueError("names the year 0, but 1 B.C. is followed by A.D. 1.")
    date = marked.date_of(counted)
    if date.or_year is not None:
        # EDTF has no mark of doubt for a choice of years.
        return Date(date.year, or_year=date.or_year)
    if not date.exists:
        raise ValueError(notations.NOT_IN_CALENDAR)
    return date


def _typed_numbers(marked: MarkedDate, order: str) -> Date:
    if not marked.has_era_within:
        return notations.in_any_order(marked.numbers, order, has_era=bool(marked.eras))
    # Only a heading's order puts the era there, and something must follow it.
    counted = notations.in_heading_order(marked.numbers, may_be_short=False)
    if counted is None or not (counted.month or counted.or_year):
        raise ValueError(notations.NO_DATE)
    return counted


def _eras_agree(eras: tuple[Era, ...], counted: Date) -> bool:
    """Only a choice of years can have both eras, and then B.C. comes first."""
    if len(set(eras)) < 2:
        return True
    return counted.or_year is not None and eras == (Era.BC, Era.AD)


def heading_date(text: str, era: Era | None = None) -> Date | None:
    """A date in a heading. Nobody can be asked there, so of an impossible day the year is kept.

    >>> heading_date("27 av. J.-C. janvier 16").edtf, heading_date("1990 February 30").edtf
    ('-0026-01-16', '1990')
    """
    # In a heading a slash is no dash, and the year and its era may each have a question mark.
    plain = text.lower().replace("/", f" {date_words().or_[0]} ").replace("?", "")
    marked = take_apart(plain).in_era(era)._replace(probable="?" in text)
    counted = notations.in_heading_order(marked.numbers, may_be_short=Era.BC not in marked.eras)
    if counted is None:
        return None
    date = marked.date_of(counted)
    return date if date.exists else date._replace(month=0, day=0)


def take_apart(text: str) -> MarkedDate:
    """Takes the marks of doubt and the eras from a date in lower case."""
    # For speed: 31/05/1961 and its like have no marks.
    if _ONLY_NUMBERS.fullmatch(text):
        return MarkedDate(text, approximate=False, probable=False, eras=(), has_era_within=False)
    patterns = _mark_patterns()
    probable = "?" in text
    text = text.replace("(?)", "").replace("?", "", 1).strip()
    text = patterns.weekday.sub("", text)
    text, approximate = _without(patterns.approximately, text)
    text, after = _without(patterns.era_after, text)
    text, before = _without(patterns.era_before, text)
    text, within = _without(patterns.era_within, text)
    eras = tuple(era_named(word) for word in (before, within, after) if word)
    return MarkedDate(text.replace("–", "-"), bool(approximate), probable, eras, bool(within))


def era_named(word: str) -> Era:
    """The era that one of the lexicon's words for B.C. or A.D. names."""
    is_bc = _mark_patterns().bc.fullmatch(word.strip().lower())
    return Era.BC if is_bc else Era.AD


def astronomical(number: int, era: Era | None) -> int:
    """A year or a century as EDTF counts it: 0 is 1 B.C."""
    return 1 - number if era is Era.BC else number


def _without(pattern: re.Pattern[str], text: str) -> tuple[str, str]:
    """The text without the first match of the pattern, and that match."""
    match = pattern.search(text)
    if match is None:
        return text, ""
    return text[: match.start()] + text[match.end() :], match[0]


@cache
def _mark_patterns() -> _MarkPatterns:
    words = date_words()
    era = however_punctuated(words.bc + words.ad)
    return _MarkPatterns(
        weekday=re.compile(rf"^{word_pattern('weekdays')}[., ]+"),
        approximately=re.compile(rf"^{however_punctuated(words.approximately)} ?|^~ ?|~$"),
        era_before=re.compile(rf"^{however_punctuated(words.ad)} ?"),
        era_within=re.compile(rf"(?<=\d) ?{era}(?= [^\W\d])"),
        era_after=re.compile(rf" ?(?<![^\W\d]){era}$"),
        bc=re.compile(however_punctuated(words.bc)),
    )
