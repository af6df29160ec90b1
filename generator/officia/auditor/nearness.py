"""How near a heading's years and name are to those of a known term of office."""

import re
from enum import IntEnum
from math import inf

from officia.likeness import LEAST_FOR_A_BRIEF_NAME, are_alike
from officia.model.dates import Date, Undated
from officia.model.headings import OfficialHeading
from officia.naco import normalize
from officia.rules.dates.heading_dates import Span
from officia.rules.officials.periods import end_of

Interval = tuple[float, float]

_FINAL_NUMERAL = re.compile(r"(?<= )[IVXL]+$")  # the III of George III


class Nearness(IntEnum):
    """Years are alike if they overlap by more than a handover; names, if one could be a typo."""

    NOT = 0
    ALIKE = 1
    SAME = 2


def interval_of_span(span: Span) -> Interval:
    """The first and the last year, in that order even where the heading has them backwards."""
    first, last = sorted(_interval(span.start, span.end))
    return first, last


def interval_of_heading(heading: OfficialHeading) -> Interval:
    """The years that the heading shows."""
    terms = tuple(heading.incumbencies)
    is_open = heading.authorized.years.endswith(("-", "–"))
    return _interval(terms[0].start, Undated.OPEN if is_open else end_of(terms))


def years_near(ours: Interval, theirs: Interval) -> Nearness:
    """A shared first or last year counts too."""
    if ours == theirs:
        return Nearness.SAME
    overlap = ours[0] < theirs[1] and theirs[0] < ours[1]
    if overlap or ours[0] == theirs[0] or ours[1] == theirs[1]:
        return Nearness.ALIKE
    return Nearness.NOT


def names_near(ours: str, theirs: str) -> Nearness:
    """Alike are a misspelling, and the same name with more or fewer forenames."""
    ours, theirs = normalize(ours), normalize(theirs)
    if ours == theirs:
        return Nearness.SAME
    one_is_part = f" {ours} " in f" {theirs} " or f" {theirs} " in f" {ours} "
    if one_is_part or are_alike(ours, theirs, LEAST_FOR_A_BRIEF_NAME):
        return Nearness.ALIKE
    return Nearness.NOT


def numerals_differ(ours: str, theirs: str) -> bool:
    """Whether two names end in different numerals, as George II and George III do."""
    numerals = [match[0] for name in (ours, theirs) if (match := _FINAL_NUMERAL.search(name))]
    return len(set(numerals)) > 1


def _interval(start: Date | None, end: Date | Undated) -> Interval:
    return (start.year if start else -inf, end.year if isinstance(end, Date) else inf)
