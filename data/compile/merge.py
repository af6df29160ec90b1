"""Turns the claims about a state into candidate terms."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from data.compile.model import Claim, Extent, Role, Term
from data.compile.sources import factbook, wikidata
from data.compile.spans import OPEN, UNKNOWN, Span, first_day, last_day
from data.compile.states import Seat, State

_UNBROKEN_DAYS = 62
"""Two statements about one holder are one term if no more than this lies between them."""
_SLIVER_DAYS = 92
"""A term that reaches no further than this beyond its office is not divided."""
_SHARED_OFFICES = ("captain-regent", "co-prince")


def candidates(state: State, claims: Sequence[Claim]) -> list[Term]:
    """Wikidata's terms, and then the Factbook's for the holders and times that it lacks."""
    terms = spells(claims, wikidata.SOURCE)
    started = spells(claims, factbook.SOURCE)
    terms = [_closed(term, started, terms) for term in terms]
    terms += [spell for spell in started if not _is_among(spell, terms)]
    heads_of_state = [claim for claim in terms if claim.role is Role.STATE]
    placed: list[Term] = []
    for claim in terms:
        placed += _placed(claim, state, heads_of_state)
    return [term for term in _rejoined(placed) if term.span.is_recent]


def spells(claims: Sequence[Claim], source: str) -> list[Claim]:
    """One source's terms, with re-elections and repeated statements joined."""
    dated = [c for c in claims if c.source == source and c.extent in (Extent.TERM, Extent.START)]
    stated = [claim for claim in dated if not _is_superseded(claim, dated)]
    joined: list[Claim] = []
    latest: dict[tuple[str, Role], int] = {}
    for claim in sorted(stated, key=lambda claim: (claim.span, claim.acting)):
        index = latest.get((claim.holder, claim.role))
        if index is not None and _continues(joined[index], claim, stated):
            first = joined[index]
            acting = first.acting and claim.acting
            span, last_seen = first.span.joined(claim.span), max(first.last_seen, claim.last_seen)
            joined[index] = replace(first, span=span, acting=acting, last_seen=last_seen)
        else:
            latest[claim.holder, claim.role] = len(joined)
            joined.append(claim)
    return joined


def _is_superseded(claim: Claim, claims: Sequence[Claim]) -> bool:
    """An open statement of Wikidata's yields to a closed one about the same time."""
    if claim.span.end != OPEN or claim.extent is Extent.START:
        return False
    return any(
        other.span.end != OPEN and first_day(other.span.end) > last_day(claim.span.start) + 1
        for other in claims
        if (other.holder, other.role) == (claim.holder, claim.role)
    )


def _continues(earlier: Claim, later: Claim, claims: Sequence[Claim]) -> bool:
    """Whether the later claim is the same holder's unbroken term."""
    if earlier.span.end != UNKNOWN and earlier.span.possible_overlap(later.span) < -_UNBROKEN_DAYS:
        return False
    left_office = first_day(earlier.span.end) - 1
    return not any(
        max(left_office, earlier.span.earliest + 1) <= other.span.earliest < later.span.earliest
        for other in claims
        if other.role is later.role and other.holder != later.holder
    )


def _is_among(claim: Claim, claims: Sequence[Claim]) -> bool:
    return any(
        other.holder == claim.holder and other.reach.possible_overlap(claim.reach) > -_UNBROKEN_DAYS
        for other in claims
        if other.role is claim.role
    )


def _closed(claim: Claim, started: Sequence[Claim], peers: Sequence[Claim]) -> Claim:
    """Wikidata often lacks an end. A term is open only while nobody else has followed it."""
    if claim.span.end != OPEN:
        return claim
    own = [other for other in started if other.holder == claim.holder and other.role is claim.role]
    if any(other.span.end == OPEN for other in own):
        return claim
    successors = [
        other.span.start
        for other in (*started, *peers)
        if other.role is claim.role
        and other.holder != claim.holder
        and other.span.earliest > claim.span.earliest
    ]
    if not successors:
        return claim
    end = min(successors)
    if not any(other.span.end[:4] == end[:4] for other in own):
        end = UNKNOWN
    return replace(claim, span=Span(claim.span.start, end))


def _placed(claim: Claim, state: State, heads_of_state: Sequence[Claim]) -> Iterator[Term]:
    """The claim as terms of the offices that had its role, divided where they changed."""
    seats = _seats_during(claim, state)
    for seat in seats:
        span = _within(claim.span, seat.span)
        term = Term(seat.jurisdiction, seat.office, (claim.holder,), span, claim.role, claim.acting)
        if seat.type in _SHARED_OFFICES:
            term.rejection = "the office is shared"
        if claim.role is Role.GOVERNMENT and _heads_state_too(seat, span, state):
            if _is_among(replace(claim, role=Role.STATE, span=span), heads_of_state):
                continue
            _as_prime_minister(term, state)
        elif claim.role is Role.GOVERNMENT and _repeats(claim, heads_of_state):
            term.rejection = "repeats the holder's term as head of state"
        yield term
    covered = sum(claim.span.possible_overlap(seat.span) for seat in seats)
    if not seats or claim.span.possible_overlap(state.existence) - covered > 365:
        place = state.jurisdiction_during(claim.span)
        unplaced = Term(place, claim.role.value, (claim.holder,), claim.span, claim.role)
        unplaced.rejection = "no office in the lexicon for " + ("part" if seats else "it")
        yield unplaced


def _repeats(claim: Claim, heads_of_state: Sequence[Claim]) -> bool:
    return any((head.holder, head.span) == (claim.holder, claim.span) for head in heads_of_state)


def _seats_during(claim: Claim, state: State) -> list[Seat]:
    least = min(_SLIVER_DAYS, claim.span.days // 2)
    seats = [seat for seat in state.seats if seat.role is claim.role]
    possible = [seat for seat in seats if claim.span.possible_overlap(seat.span) >= least]
    # A bare year at one end is no reason to divide a term.
    certain = [seat for seat in possible if claim.span.certain_overlap(seat.span) > 0]
    return certain or possible[:1]


def _within(span: Span, limits: Span) -> Span:
    start, end = span.start, span.end
    if span.earliest < limits.earliest:
        start = limits.start
    if span.latest > limits.latest:
        end = limits.end
    return Span(start, end)


def _heads_state_too(seat: Seat, span: Span, state: State) -> bool:
    return any(
        other.role is Role.STATE and other.span.possible_overlap(span) >= 0
        for other in state.seats
        if (other.jurisdiction, other.office) == (seat.jurisdiction, seat.office)
    )


def _as_prime_minister(term: Term, state: State) -> None:
    """Under a president who heads the government, another such head is the prime minister."""
    term.office = "Prime Minister"
    if not state.has_office(term.jurisdiction, "prime-minister"):
        term.rejection = "the head of state led the government"


def _rejoined(terms: Sequence[Term]) -> list[Term]:
    """Join the parts of a term that fell into two adjoining times of one office."""
    joined: list[Term] = []
    for term in terms:
        previous = joined[-1] if joined else None
        if (
            previous
            and previous.shares_office_with(term)
            and (previous.holders, previous.span.end) == (term.holders, term.span.start)
        ):
            previous.span = previous.span.joined(term.span)
        else:
            joined.append(term)
    return joined
