"""Consecutive terms make one period; others get separate access points (11.2.2.21.1)."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from itertools import pairwise

from officia.model.dates import Date, Day, Undated, day_after
from officia.model.facts import Incumbency
from officia.model.findings import Finding, warning

Period = tuple[Incumbency, ...]
_TERMS_LOOKED_AT = 50


def periods_of(terms: Sequence[Incumbency], findings: list[Finding]) -> list[Period]:
    """The terms of one office, which come in order of time, as unbroken periods.

    A ruling body's period runs on whoever its members are.
    """
    periods: list[list[Incumbency]] = []
    latest: dict[object, tuple[list[Incumbency], Date | Undated]] = {}
    others: _DatedTerms | None = None
    findings += _namesakes_in_a_row(terms)
    for term in terms:
        whose = _whose(term)
        if whose in latest:
            period, end = latest[whose]
            others = others or _DatedTerms(terms)  # made late, since most offices never need it
            if _continues(end, term, others, findings):
                findings += _across_another(period, end, term, others)
                period.append(term)
                latest[whose] = (period, _later(end, term.end))
                continue
        periods.append([term])
        latest[whose] = (periods[-1], term.end)
    return [tuple(period) for period in periods]


def end_of(period: Sequence[Incumbency]) -> Date | Undated:
    """When the period ends: with its last term, unless an earlier one outlasts that."""
    end = period[0].end
    for term in period[1:]:
        end = _later(end, term.end)
    return end


def end_as_of(period: Sequence[Incumbency], today: Day) -> Date | Undated:
    """The end that a heading shows: open, if it still lies ahead."""
    end = end_of(period)
    return Undated.OPEN if is_open(end, today) else end


def _namesakes_in_a_row(terms: Sequence[Incumbency]) -> Iterator[Finding]:
    """A warning where one person may have been typed in two ways, which keeps two terms apart."""
    for before, term in pairwise(terms):
        if before.brief_name == term.brief_name and _may_be_one_holder(before, term):
            message = f"{term.brief_name} may also be the holder of the term at {before.place}."
            fix = "If so, write the name one way, or give both rows one person_id."
            yield warning("merge-doubtful", message, fix, term.place.at("person"), "11.2.2.21.1")


def _whose(term: Incumbency) -> object:
    """What two terms must have in common to make one period."""
    if term.office.kind.is_body:
        return None
    return (term.acting, *[person.key for person in term.holders])


def _may_be_one_holder(before: Incumbency, term: Incumbency) -> bool:
    """Whether adjoining terms may be one person's, as Barack Obama's and Barack H. Obama's."""
    if not len(before.holders) == len(term.holders) == 1 or before.holders == term.holders:
        return False
    first, second = *before.holders, *term.holders
    if first.id and second.id:
        return False  # the cataloguer has told them apart
    if first.forename.split()[:1] != second.forename.split()[:1] or first.suffix != second.suffix:
        return False
    if not isinstance(before.end, Date) or term.start is None:
        return False
    return term.start.earliest <= day_after(before.end.latest)


def _later(end: Date | Undated, next_end: Date | Undated) -> Date | Undated:
    if isinstance(end, Date) and isinstance(next_end, Date):
        return end if end.latest > next_end.latest else next_end
    return end if end is Undated.OPEN else next_end


class _DatedTerms:
    """The terms of an office that have both dates, by their first day."""

    def __init__(self, terms: Sequence[Incumbency]) -> None:
        self._dated = [
            (term.start.earliest, term.start.latest, term.end.earliest, term)
            for term in terms
            if term.start and isinstance(term.end, Date)
        ]
        self._dated.sort(key=lambda entry: entry[0])

    def between(self, first: Day, last: Day, whose: object) -> bool:
        """Whether somebody else's whole term may lie between two days of one year."""
        at = bisect_left(self._dated, (first[0], 1, 1), key=lambda entry: entry[0])
        while at < len(self._dated) and self._dated[at][0] <= last:
            _, starts_by, ends_from, term = self._dated[at]
            if first <= starts_by and ends_from <= last and _whose(term) != whose:
                return True
            at += 1
        return False

    def within(self, first: Day, last: Day, whose: object) -> Incumbency | None:
        """A term of somebody else, not acting, that begins after one day and ends by another."""
        at = bisect_right(self._dated, first, key=lambda entry: entry[0])
        for starts_from, _, ends_from, term in self._dated[at : at + _TERMS_LOOKED_AT]:
            if (
                starts_from <= last
                and ends_from <= last
                and not term.acting
                and _whose(term) != whose
            ):
                return term
        return None


def _across_another(
    period: Sequence[Incumbency], end: Date | Undated, term: Incumbency, others: _DatedTerms
) -> list[Finding]:
    """A term that begins before the last one ends, after somebody else's, shows a wrong end."""
    first = period[0].start
    if first is None or term.start is None:
        return []
    if term.acting or term.office.kind.is_body:
        return []  # these overlap others by nature
    if isinstance(end, Date) and not term.start.is_before(end):
        return []
    if not (other := others.within(first.latest, term.start.earliest, _whose(term))):
        return []
    message = f"This term is merged with an earlier one, across that of {other.brief_name}."
    fix = "If the holder was out of office between them, correct the earlier term's end."
    return [warning("merge-across-holder", message, fix, term.place.at("start"), "11.2.2.21.1")]


def _continues(
    end: Date | Undated, term: Incumbency, others: _DatedTerms, findings: list[Finding]
) -> bool:
    """Whether a term starts by the day after ``end``, or in that year with nobody between."""
    start = term.start
    if start is None or isinstance(end, Undated):
        return start is not None and end is Undated.OPEN
    if start.latest <= day_after(end.earliest):
        return True
    if start.earliest > day_after(end.latest):
        return False
    if start.earliest <= end.latest:
        return not others.between(end.earliest, start.latest, _whose(term))
    if not others.between(end.earliest, start.latest, _whose(term)):
        message = (
            f"This term may follow straight on from one that ended in {end.edtf}. "
            "The dates do not show it, so the two have separate headings."
        )
        fix = "Give both dates to the day, or one row for both terms."
        findings.append(
            warning("merge-doubtful", message, fix, term.place.at("start"), "11.2.2.21.1")
        )
    return False


def is_open(end: Date | Undated, today: Day) -> bool:
    """Whether the holder is still in office: an end that lies ahead is no end yet."""
    return end is Undated.OPEN or (isinstance(end, Date) and end.earliest > today)
