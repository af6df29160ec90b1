"""Weighs each term against the sources, and against its neighbours."""

from collections.abc import Sequence

from data.compile.model import Claim, Extent, Role, Term
from data.compile.spans import OPEN, UNKNOWN, Span, first_day, year
from data.compile.states import State

_BRIEF_DAYS = {Role.STATE: 120, Role.GOVERNMENT: 30}
"""Wikidata does not mark acting holders, and most terms shorter than this are theirs."""
_SLIGHT_OVERLAP_DAYS = 400


def attest(term: Term, claims: Sequence[Claim], state: State) -> None:
    """Record which sources know the holder, and which give the same years or others."""
    about = [claim for claim in claims if _is_about(claim, term)]
    dated = [claim for claim in about if claim.extent in (Extent.TERM, Extent.START)]
    divisions = {year(date) for seat in state.seats for date in (seat.span.start, seat.span.end)}
    term.witnesses = _sources(about)
    term.agreeing = _sources([claim for claim in dated if _agrees(claim, term.span, divisions)])
    contrary = [claim for claim in dated if _contradicts(claim, term.span, divisions)]
    term.dissent = sorted(
        {f"{c.source} has {_stated(c)}" for c in contrary if c.source not in term.agreeing}
    )
    _take_days(term, [claim for claim in dated if claim.source in term.agreeing])


def _sources(claims: Sequence[Claim]) -> list[str]:
    return list(dict.fromkeys(claim.source for claim in claims))


def _is_about(claim: Claim, term: Term) -> bool:
    if claim.holder not in term.holders or claim.role is not term.role:
        return False
    if claim.extent is Extent.UNDATED:
        return claim.source != "Wikidata"  # its undated rows name only an item
    # A holder's other term may touch this one, in a year that both share.
    if claim.extent is Extent.TERM and claim.span.years != term.span.years:
        return claim.span.certain_overlap(term.span) > 0
    return claim.reach.possible_overlap(term.span) >= 0


def _same_start(claim: Claim, span: Span, divisions: set[str]) -> bool:
    """A term that was divided at a change of name or title agrees with the undivided one."""
    if year(claim.span.start) == year(span.start):
        return True
    return year(span.start) in divisions and claim.span.earliest < span.earliest


def _same_end(claim: Claim, span: Span, divisions: set[str]) -> bool:
    if year(claim.span.end) == year(span.end):
        return True
    return year(span.end) in divisions and claim.span.latest > span.latest


def _agrees(claim: Claim, span: Span, divisions: set[str]) -> bool:
    return _same_start(claim, span, divisions) and _same_end(claim, span, divisions)


def _contradicts(claim: Claim, span: Span, divisions: set[str]) -> bool:
    if not _same_start(claim, span, divisions):
        return True
    states_an_end = claim.extent is Extent.TERM and claim.span.end not in (OPEN, UNKNOWN)
    return states_an_end and not _same_end(claim, span, divisions)


def _stated(claim: Claim) -> str:
    if claim.extent is Extent.START:
        return f"a start in {year(claim.span.start)}"
    return claim.span.years


def _take_days(term: Term, claims: Sequence[Claim]) -> None:
    """Make a year or month exact where a source has a day within it."""
    for claim in claims:
        if claim.source == "ParlGov":  # it often gives the day of an election
            continue
        start, end = term.span.start, term.span.end
        if claim.span.start.startswith(start):
            start = claim.span.start
        if end and claim.extent is Extent.TERM and claim.span.end.startswith(end):
            end = claim.span.end
        if Span(start, end).days >= 0:
            term.span = Span(start, end)


def weigh(term: Term) -> None:
    """Give an unreviewed term its doubt. Two sources that agree outweigh a third."""
    if term.span.end == UNKNOWN:
        term.doubt = "No source gives the end of this term."
    elif term.dissent and len(term.agreeing) < 2:
        term.doubt = f"The sources differ on the years: {'; '.join(term.dissent)}."
    elif term.role and not term.acting and term.span.days < _BRIEF_DAYS[term.role]:
        term.doubt = "No source says whether this brief term was an acting one."


def fit_together(terms: Sequence[Term]) -> None:
    """Admit the best attested terms first, and reject those for which no room is left."""
    admitted: list[Term] = []
    for term in sorted(terms, key=_precedence):
        rivals = [other for other in admitted if _collide(term, other)]
        if not term.reviewed:
            blocking = [other for other in rivals if not _can_give_way(term, other)]
            if blocking:
                term.rejection = f"overlaps {' & '.join(blocking[0].holders)}"
                continue
        for other in rivals:
            _give_way(term, other)
        admitted.append(term)


def _precedence(term: Term) -> tuple[bool, int, int, int, Span]:
    attested = -len(term.agreeing), -len(term.witnesses)
    return not term.reviewed, *attested, -term.span.days, term.span


def _collide(one: Term, other: Term) -> bool:
    """An acting holder may stand in during somebody else's term."""
    if not one.shares_office_with(other):
        return False
    if one.acting != other.acting and one.holders != other.holders:
        return False
    return one.span.certain_overlap(other.span) > 0


def _in_order(one: Term, other: Term) -> list[Term]:
    return sorted([one, other], key=lambda term: term.span)


def _can_give_way(one: Term, other: Term) -> bool:
    """Whether only the end of one and the start of the other overlap."""
    earlier, later = _in_order(one, other)
    if earlier.span.start == later.span.start or earlier.span.latest >= later.span.latest:
        return False
    return first_day(earlier.span.end) - later.span.earliest < _SLIGHT_OVERLAP_DAYS


def _give_way(one: Term, other: Term) -> None:
    """Within a year, the day of the handover is given up. Across years, it is a conflict."""
    earlier, later = _in_order(one, other)
    if year(earlier.span.end) == year(later.span.start):
        if _can_give_way(one, other):
            earlier.span = Span(earlier.span.start, year(earlier.span.end))
        return
    if one.reviewed:
        return  # both are, and the review sheet shows it
    doubt = f"The sources have this term as {one.span.years}, which overlaps {other.span.years}."
    one.doubt = doubt
    if one is earlier:
        one.span = Span(one.span.start, other.span.start)
    else:
        one.span = Span(other.span.end, one.span.end)
