"""Compares the dates in the headings of one office."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from itertools import combinations, groupby
from math import inf
from typing import NamedTuple

from officia.auditor.nearness import Nearness, names_near, numerals_differ
from officia.auditor.verdicts import Verdict
from officia.model.dates import Date, Undated
from officia.model.findings import Finding, warning
from officia.naco import normalize
from officia.rules.dates.heading_dates import Span
from officia.rules.parse.faults import RULE

_MOST_NAMES_COMPARED = 20


class _FoundTerm(NamedTuple):
    """One span of one holder, with every heading that gives it. No known end is ``inf``."""

    start: int
    end: float
    name: str
    is_open: bool
    verdicts: list[Verdict]
    uses: int = 0

    @property
    def has_end(self) -> bool:
        return self.end < inf

    @property
    def heading(self) -> str:
        return min(verdict.point.text for verdict in self.verdicts)


def check_chronology(
    verdicts: Iterable[Verdict], uses: Mapping[Verdict, int] | None = None
) -> None:
    """Warn of one holder with two dates or two names, and of an open date that has a successor.

    ``uses`` says how often each heading occurs.
    """
    terms = _terms(verdicts)
    if uses:
        terms = [term._replace(uses=sum(uses[v] for v in term.verdicts)) for term in terms]
    for _, same_years in groupby(terms, key=lambda term: (term.start, term.end)):
        _compare_names(list(same_years))
    for of_one_holder in _by_holder(terms):
        if len(of_one_holder) > 1:
            _compare_dates(of_one_holder)
    _check_open_dates(terms)


def _by_holder(terms: list[_FoundTerm]) -> Iterable[list[_FoundTerm]]:
    holders: dict[str, list[_FoundTerm]] = defaultdict(list)
    for term in terms:
        holders[term.name].append(term)
    return holders.values()


def _check_open_dates(terms: list[_FoundTerm]) -> None:
    """Warn of each open term after which another starts, going back from the latest."""
    successor = None
    for _, group in groupby(reversed(terms), key=lambda term: term.start):
        contemporaries = list(group)
        for term in contemporaries:
            if successor and term.is_open:
                message = f"Its date is open, but {successor.heading} follows."
                fix = "Close it, unless both hold office."
                _add(term, warning("open-date-succeeded", message, fix, rule=RULE))
        successor = contemporaries[-1]


def _terms(verdicts: Iterable[Verdict]) -> list[_FoundTerm]:
    """In order of time."""
    spans: dict[tuple[int, float, str, bool], list[Verdict]] = defaultdict(list)
    for verdict in verdicts:
        for span in verdict.parsed.spans:
            if span.start and not span.is_backwards:
                name = normalize(verdict.point.name)
                is_open = span.end is Undated.OPEN
                spans[span.start.year, _last_year(span), name, is_open].append(verdict)
    return [_FoundTerm(*key, spans[key]) for key in sorted(spans)]


def _last_year(span: Span) -> float:
    return span.end.year if isinstance(span.end, Date) else inf


def _compare_dates(terms: list[_FoundTerm]) -> None:
    """Warn where two terms of one name share a start, or overlap by more than a year."""
    by_start = defaultdict(list)
    for term in terms:
        by_start[term.start].append(term)
    for at, rival in _rivals(terms).items():
        term = terms[at]
        message = f"This holder has other dates in {rival.heading}.{_counts(term, rival)}"
        finding = warning("holder-dates-differ", message, "Make them agree.", rule=RULE)
        # An open term takes the end of a closed one, if no third starts in that year.
        closes_it = term.is_open and rival.has_end and by_start[term.start] == [rival, term]
        _add(term, finding, rival.verdicts[0] if closes_it else None)


def _rivals(terms: list[_FoundTerm]) -> dict[int, _FoundTerm]:
    """By each term's position, the first that it conflicts with. The terms are in order of time."""
    rivals: dict[int, _FoundTerm] = {}
    last_to_end = 0
    for at, term in enumerate(terms[1:], start=1):
        earlier = terms[last_to_end]
        if _shares_start(terms[at - 1], term):
            rivals.setdefault(at, terms[at - 1])
            rivals.setdefault(at - 1, term)
        elif earlier.has_end and term.start < earlier.end:
            rivals.setdefault(at, earlier)
            rivals.setdefault(last_to_end, term)
        if term.has_end and (not earlier.has_end or term.end > earlier.end):
            last_to_end = at
    return rivals


def _compare_names(terms: list[_FoundTerm]) -> None:
    """Warn where the same years stand with two names, of which one could be a typo."""
    for pair in combinations(terms[:_MOST_NAMES_COMPARED], 2):
        names = [term.verdicts[0].point.name for term in pair]
        if names_near(*names) is not Nearness.ALIKE or not _shares_start(*pair):
            continue
        if numerals_differ(*names) and pair[0].start == pair[0].end:
            continue  # A short reign may be followed by a namesake's in the same year.
        for term, rival in (pair, pair[::-1]):
            message = f"These years have a similar name in {rival.heading}.{_counts(term, rival)}"
            fix = "Make them agree, unless they are two holders."
            _add(term, warning("holder-names-differ", message, fix, rule=RULE))


def _counts(term: _FoundTerm, rival: _FoundTerm) -> str:
    if not term.uses:
        return ""
    return f" This form occurs {_times(term.uses)}, that one {_times(rival.uses)}."


def _times(number: int) -> str:
    return "once" if number == 1 else f"{number:,} times"


def _shares_start(earlier: _FoundTerm, term: _FoundTerm) -> bool:
    """Fuller dates tell two terms of one year apart."""
    spans = (span for each in (earlier, term) for span in each.verdicts[0].parsed.spans)
    return earlier.start == term.start and not any(
        span.start and span.start.month for span in spans
    )


def _add(term: _FoundTerm, finding: Finding, closed: Verdict | None = None) -> None:
    """``closed`` is the same heading with its end, whose years an open one can take."""
    for verdict in term.verdicts:
        if verdict.settled:
            continue
        if closed and len(closed.parsed.spans) == len(verdict.parsed.spans) == 1:
            verdict.add(finding, verdict.point._replace(years=closed.point.years))
        else:
            verdict.add(finding)
