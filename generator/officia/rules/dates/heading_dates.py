"""Finds the dates in a heading, under RDA or AACR2, and reads its spans and centuries.

What a single date means is for ``officia.dates`` to say, as it is in a cell.
"""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from officia.dates.date_grammar import Era, astronomical, era_named, heading_date
from officia.dates.date_words import date_words
from officia.lexicon.months import month_number
from officia.lexicon.phrases import in_every_language
from officia.model.dates import Date, Undated, year_ending_in
from officia.model.patterns import lazy_pattern
from officia.model.person import Activity
from officia.model.text import any_of

ANY_DASH = "-‐‑‒–—―−"
_DASH = f"[{ANY_DASH}]"
_MONTH = (
    r"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)"
    r"(?:uary|ruary|ch|il|e|y|ust|t|tember|ober|ember)?\b\.?"
)
# An end that takes its year from the other: 1833 May 16-June 3
_MONTH_ALONE = lazy_pattern(rf"({_MONTH})(?: (\d\d?)\b)?", re.IGNORECASE)
_NUMBER = lazy_pattern(r"\d")
# 18--, 1875-187-
_DIGITS_LEFT_OUT = lazy_pattern(r"(?<!\d)\d\d--(?!\d)|\d{4}-\d{3}-")
# A slash, or any dash but that in "J.-C."
_BETWEEN_CENTURIES = lazy_pattern(rf" ?(?:(?<![A-Z]\.){_DASH}|{_DASH}(?![A-Z]\.)|/) ?")
# A word that stands where a month would: 1991-1998 Voinovich
_LAST_WORD = lazy_pattern(r"(?<=\d) ([^\W\d]{3,12})(?: \d\d?)?$")
_LAST_CENTURY = 40
_CACHED = 2**12


class Span(NamedTuple):
    """One period, with its ends as the heading spells them. An open end is spelt as nothing."""

    start: Date | None
    end: Date | Undated
    start_text: str
    end_text: str

    @property
    def is_backwards(self) -> bool:
        """Whether it ends before it starts."""
        start, end = self.start, self.end
        return start is not None and isinstance(end, Date) and end.is_before(start)


class Years(NamedTuple):
    """Spans, and their ``text`` with the spacing set right."""

    text: str = ""
    spans: tuple[Span, ...] = ()


class LifeDates(NamedTuple):
    """``deceased`` is what ``b. 1900`` says and ``1900-`` does not."""

    birth: Date | None = None
    death: Date | None = None
    deceased: bool = False


class HeadingDates:
    """Finds and reads the dates of headings, with the lexicon's words in all its languages."""

    def __init__(self) -> None:
        words = date_words()
        about = any_of(words.approximately)
        era = rf"{any_of(words.bc + words.ad)}(?!\w)"
        joint = rf"[,;]| {any_of(['&', *words.and_])} "
        date = _date_pattern(about, era)
        start = rf"{date}|\?|{_MONTH}(?={_DASH})|(?={_DASH}(?:{about} ?)?\d)"
        end = rf"{date}|\?|{_MONTH}(?: \d\d?\b)?|present\b"
        span = rf"({start})(?: *({_DASH}+)(?: *({end}))?)?"
        self._era = _in_any_case(era)
        self._span = _in_any_case(rf"{span}(?: *({joint}) *)?")
        self._years = _in_any_case(rf"(?<=[(\[ ,\x1f]){span}(?: *(?:{joint}) *{span})*")
        self._date = _in_any_case(date)
        ordinal_ending = any_of(("st", "nd", "rd", "th", "d", "er", *words.ordinal_endings))
        self._century = _in_any_case(
            rf"(?P<about>{about} ?)?(?P<number>\d\d?){ordinal_ending}\??"
            rf"(?P<word> {any_of(words.century)})?\??(?: ?(?P<era>{era})\??)?"
        )
        self._active = _in_any_case(
            rf"(?:(?P<kept>flourished|jin shi|ju ren)|(?P<active>{any_of(words.active)})"
            r"|floruit|fl\.?) ?"
        )
        # For speed: a catalogue has few different dates.
        self._read_date = lru_cache(_CACHED)(self._date_in)
        died = any_of(in_every_language("died"))
        # b. 1900, died 1684
        self._one_end = re.compile(rf"(?:(?P<born>b\.|born)|d\.|{died}) ?(?P<date>.+)")

    def find(self, heading: str) -> Iterator[re.Match[str]]:
        """Everything in a heading that looks like years, but not ``18--`` or ``1875-187-``."""
        if not _NUMBER.search(heading):
            return
        for candidate in self._years.finditer(heading):
            match = self._without_name(candidate)
            is_vague = _DIGITS_LEFT_OUT.search(heading, match.start(), match.end() + 2)
            if _NUMBER.search(match[0]) and not is_vague:
                yield match

    def _without_name(self, match: re.Match[str]) -> re.Match[str]:
        """The years alone, where a name that lacks its colon was taken for a month."""
        heading = match.string
        word = _LAST_WORD.search(match[0])
        is_last = heading[match.end() :][:1] in ("", ")")
        if not (word and is_last) or month_number(word[1]) or self._era.fullmatch(word[1]):
            return match
        return self._years.match(heading, match.start(), match.start() + word.start()) or match

    def years(self, text: str) -> Years:
        """What ``find`` has found: ``1885-1889, 1893-1897``, ``309 or 310-?``, ``2005-``."""
        spelt = ""
        spans = []
        for match in self._span.finditer(text):
            first, dash, last, joint = match.groups("")
            span = self._read_span(first, last if dash else first)
            spans.append(span)
            spelt += first
            if dash:
                spelt += dash[0] + span.end_text
            spelt += f"{joint} " if joint in (",", ";") else joint
        return Years(spelt, tuple(spans))

    def life_dates(self, text: str) -> LifeDates | None:
        """``1888-1965``, ``1942-``, ``-71 B.C.``, ``d. 45? B.C.``; None for anything else."""
        if one_end := self._one_end.fullmatch(text):
            if not (date := self._read_date(one_end["date"])):
                return None
            return LifeDates(date, deceased=True) if one_end["born"] else LifeDates(death=date)
        birth, death, has_dash = self._ends(text)
        if has_dash and (birth or death):
            return LifeDates(birth, death)
        return None

    def activity(self, text: str) -> Activity | None:
        """``1719-1758``, ``fl. 1705``, ``active 1972-``, ``13th/14th cent.``; or None."""
        word, period = self._word_and_period(text)
        if centuries := self._centuries(_BETWEEN_CENTURIES.split(period)):
            last = _unless_same(centuries[-1], centuries[0])
            return Activity(centuries[0], last, centuries=True, word=word)
        start, end, has_dash = self._ends(period)
        if start is None:
            return None
        return Activity(start, _unless_same(end, start), word=word, ongoing=has_dash and not end)

    def is_activity(self, text: str) -> bool:
        """Whether a heading's dates are a period of activity, and not those of a life."""
        activity = self.activity(text)
        return activity is not None and (activity.centuries or bool(self._active.match(text)))

    def _word_and_period(self, text: str) -> tuple[str, str]:
        """The word that opens a period of activity, as ``Activity`` keeps it, and the rest."""
        if not (opening := self._active.match(text)):
            return "", text
        period = text[opening.end() :]
        if opening["active"]:
            return "active", period
        return (opening["kept"] or "").lower(), period

    def _ends(self, text: str) -> tuple[Date | None, Date | None, bool]:
        """The dates of a text that is just one span, and whether it has a dash."""
        if not (match := self._span.fullmatch(text)):
            return None, None, False
        first, dash, last, joint = match.groups("")
        span = self._read_span(first, last)
        end = span.end if isinstance(span.end, Date) else None
        is_all_read = bool(span.start) == bool(first) and bool(end) == bool(last)
        if joint or not is_all_read:
            return None, None, False
        return span.start, end, bool(dash)

    def _read_span(self, first: str, last: str) -> Span:
        """One span. An end takes a missing era or year from the other: ``221-210 B.C.``"""
        end = self._read_date(last)
        start = self._read_date(first, Era.BC if end and end.year < 1 else None)
        start = start or _in_year_of(end, first)
        end = end or _in_year_of(start, last)
        if last == "?":
            return Span(start, Undated.UNKNOWN, first, last)
        if end is None:
            return Span(start, Undated.OPEN, first, "")
        if start and _is_short_year(last, start):
            end = Date(year_ending_in(start.year, last))
            last = str(end.year)
        return Span(start, end, first, last)

    def _date_in(self, text: str, era: Era | None = None) -> Date | None:
        return heading_date(text, era) if self._date.fullmatch(text) else None

    def _centuries(self, texts: list[str]) -> list[Date]:
        """One century or two, of which the last says that it is one: ``13th/14th cent.``"""
        matches = [match for text in texts if (match := self._century.fullmatch(text))]
        if not (len(texts) == len(matches) <= 2 and matches[-1]["word"]):
            return []
        if not all(1 <= int(match["number"]) <= _LAST_CENTURY for match in matches):
            return []
        return [_century_of(match, match["era"] or matches[-1]["era"]) for match in matches]


@cache
def heading_dates() -> HeadingDates:
    """The reader of all headings' dates. It is made when it is first needed."""
    return HeadingDates()


def _date_pattern(about: str, era: str) -> str:
    """Where a date begins and ends, among the other words of a heading."""
    words = date_words()
    # A word is taken for a foreign month only where the date plainly ends after it.
    date_ends = rf"(?: \d\d?)?(?:{_DASH}(?:[\d? ]|{about}|$)| :|\)|$)"
    month = rf"(?:{_MONTH}|[^\W\d]{{3,12}}(?={date_ends}))"
    return (
        rf"(?:{about} ?)?(?:{any_of(words.ad)} )?"  # ca. A.D.
        rf"(?:{_MONTH} (?:\d\d?, )?)?"  # May 16,
        rf"\d{{1,4}}\??(?: ?{era}\??)?"  # 83? B.C.
        rf"(?:(?: {any_of(words.or_)} |/)\d{{1,4}}(?: ?{era})?)?"  # or 82 B.C.
        rf"(?: {month}(?: \d\d?)?)?"  # May 16
        rf"(?!\w)\??(?: {era}\??)?"  # ? B.C.
    )


def _in_any_case(pattern: str) -> re.Pattern[str]:
    return re.compile(pattern, re.IGNORECASE)


def _unless_same(end: Date | None, start: Date) -> Date | None:
    return None if end == start else end


def _is_short_year(last: str, start: Date) -> bool:
    """Whether ``last`` is like the 18 of ``1914-18``."""
    is_two_digits = len(last) == 2 and last.isdecimal()
    return is_two_digits and start.year > 999 and int(last) > start.year % 100


def _in_year_of(other: Date | None, text: str) -> Date | None:
    """The date of a text such as ``June 3``, in the year of a span's other end."""
    if not (other and (match := _MONTH_ALONE.match(text))):
        return None
    date = Date(other.year, month_number(match[1]), int(match[2] or 0))
    return date if date.exists else Date(other.year)


def _century_of(match: re.Match[str], era_word: str | None) -> Date:
    era = era_named(era_word) if era_word else None
    number = astronomical(int(match["number"]), era)
    return Date(number, approximate=bool(match["about"]), probable="?" in match[0])
