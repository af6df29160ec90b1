"""Cells that hold the dates of several terms: ``1885-1889, 1893-1897``."""

import re
from collections.abc import Callable
from functools import cache

from officia.lexicon.index import word_pattern
from officia.model.dates import Date
from officia.model.patterns import lazy_pattern
from officia.read.typed_dates import When, parse_date, parse_period

_LONGEST = 1000
_MOST_BREAKS = 120
_LIFETIME = 100
# Two years with anything between them that could part two terms
_TWO_YEARS = lazy_pattern(r"\d{3}.*[ ,;|&/].*\d{3}")
_SPACED_SLASH = lazy_pattern(r"(\d{3,4}) / (\d{3,4})")
# (2nd term), (first)
_ORDINAL = lazy_pattern(r" ?\((?:\d(?:st|nd|rd|th)|first|second|third|fourth)(?: \w+)?\)", re.I)


def periods_in(text: str) -> list[str]:
    """The text of each period. A cell that cannot be divided is one.

    >>> periods_in("1898 / 1914-1916"), periods_in("May 4, 1885 - June 2, 1889")
    (['1898', '1914-1916'], ['May 4, 1885 - June 2, 1889'])
    """
    if not _may_be_several(text) or _is_period(text):
        return [text]
    pieces = _pieces(_ORDINAL.sub("", text), _is_period)
    starts = [parse_period(piece)[0] for piece in pieces]
    # "1885 1889" may as well be one period that has lost its dash.
    is_bare = " ".join(pieces) == text and all(map(_is_date, pieces))
    return pieces if _within_a_life(starts) and not is_bare else [text]


def paired_dates(starts: str, ends: str) -> list[tuple[str, str]]:
    """Each start with its end, where both cells list as many and the terms follow each other.

    >>> paired_dates("1885; 1893", "1889; 1897")
    [('1885', '1889'), ('1893', '1897')]
    """
    undivided = [(starts, ends)]
    if not _may_be_several(starts) or len(ends) > _LONGEST:
        return undivided
    firsts = _pieces(starts, _is_date)
    if len(firsts) < 2:
        return undivided
    lasts = _pieces(ends, _is_date)
    if len(lasts) != len(firsts) or not _within_a_life(list(map(parse_date, firsts))):
        return undivided
    pairs = list(zip(firsts, lasts, strict=True))
    return pairs if _follow_each_other(pairs) else undivided


def _follow_each_other(pairs: list[tuple[str, str]]) -> bool:
    dates = [parse_date(text) for pair in pairs for text in pair]
    years = [date.year for date in dates if isinstance(date, Date)]
    return years == sorted(years)


def _may_be_several(text: str) -> bool:
    return 6 < len(text) <= _LONGEST and _TWO_YEARS.search(text) is not None


@cache
def _break() -> re.Pattern[str]:
    """Where one term may end and the next begin: at a word like "and", a sign, or a space."""
    word = word_pattern("between-periods")
    return re.compile(rf"[,;]? {word} | ?[,;|&/+] ?|(?<=[\w)?]) (?=\w)")


def _pieces(text: str, is_whole: Callable[[str], bool]) -> list[str]:
    """The longest pieces that are each whole; none if there are no such."""
    breaks = [(len(text), len(text)), *reversed([m.span() for m in _break().finditer(text)])]

    @cache
    def pieces_from(start: int) -> tuple[str, ...]:
        for end, after in breaks:
            if end > start and is_whole(piece := text[start:end]):
                if after == len(text):
                    return (piece,)
                if rest := pieces_from(after):
                    return (piece, *rest)
        return ()

    return list(pieces_from(0)) if len(breaks) <= _MOST_BREAKS else []


def _is_period(text: str) -> bool:
    try:
        dates = parse_period(text)
    except ValueError:
        return False
    return isinstance(dates[0], Date) and not any(_is_two_terms(date, text) for date in dates)


def _is_date(text: str) -> bool:
    try:
        date = parse_date(text)
    except ValueError:
        return False
    return date is not None and not _is_two_terms(date, text)


def _is_two_terms(date: When, text: str) -> bool:
    """``1699/1700`` is one year or the other, but ``1898 / 1914`` is two."""
    is_far = isinstance(date, Date) and (date.or_year or date.year) - date.year > 1
    return is_far and _SPACED_SLASH.search(text) is not None


def _within_a_life(starts: list[When]) -> bool:
    years = [start.year for start in starts if isinstance(start, Date)]
    return bool(years) and max(years) - min(years) < _LIFETIME
