"""From when to when an office's holders are all known."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

from data.compile.amend import office_in, span_in
from data.compile.model import MODEL_COMPILED, Role, Term
from data.compile.spans import FIRST_YEAR, LAST_YEAR, UNKNOWN, Span, is_iso
from data.compile.states import State

HANDOVER_DAYS = 31
"""Terms abut if no more than this need lie between them."""


@dataclass(frozen=True, slots=True, order=True)
class Stretch:
    """A row of ``coverage.csv``: a time in which an office is complete, vacant or abolished."""

    jurisdiction: str
    office: str
    span: Span
    status: str
    source: str


def declared(state: State) -> Iterator[Stretch]:
    """``vacant OFFICE | START/END`` and ``abolished OFFICE | START/END``"""
    for line in state.section.each("vacant", "abolished"):
        span = span_in(line, 1)
        jurisdiction, office, _ = office_in(line, span, state)
        source = line.options.get("source", MODEL_COMPILED)
        yield Stretch(jurisdiction, office, span, line.verb, source)


def complete(terms: Iterable[Term], unheld: Iterable[Stretch]) -> Iterator[Stretch]:
    """The runs of terms that abut, or between which the office had no holder."""
    known = [
        (part.jurisdiction, part.office, part.span)
        for parts in (terms, unheld)
        for part in parts
        if is_iso(part.span.start) and part.span.end != UNKNOWN
    ]
    for (jurisdiction, office), group in groupby(sorted(known), key=lambda part: part[:2]):
        for run in _runs(span for _, _, span in group):
            yield Stretch(jurisdiction, office, run, "complete", "computed from the terms")


def _runs(spans: Iterable[Span]) -> list[Span]:
    runs: list[Span] = []
    for span in spans:
        if runs and runs[-1].possible_overlap(span) >= -HANDOVER_DAYS:
            runs[-1] = runs[-1].joined(span)
        else:
            runs.append(span)
    return runs


def years_of(state: State) -> list[int]:
    """The years since 1945 in whose middle the state was between its first head and its last."""
    if not state.is_sovereign:
        return []
    existence = state.existence
    return [year for year in range(FIRST_YEAR, LAST_YEAR + 1) if _holds(existence, year)]


def unknown_years(
    state: State, role: Role, terms: Sequence[Term], unheld: Sequence[Stretch]
) -> list[int]:
    """The state's years on whose 1 July the role has neither a holder nor a stated vacancy."""
    vacancies = [stretch for stretch in unheld if stretch.status == "vacant"]

    def is_known(year: int) -> bool:
        if any(term.role is role and _holds(term.span, year) for term in terms):
            return True
        offices = {s.office for s in state.seats if s.role is role and _holds(s.span, year)}
        filled = [term.office for term in terms if _holds(term.span, year)]
        vacant = [stretch.office for stretch in vacancies if _holds(stretch.span, year)]
        # While an office is vacant, the lexicon may give its role to none.
        ever = {seat.office for seat in state.seats if seat.role is role}
        return bool(offices.intersection(filled) or ever.intersection(vacant))

    return [year for year in years_of(state) if not is_known(year)]


def _holds(span: Span, year: int) -> bool:
    day = f"{year}-07-01"
    return span.possible_overlap(Span(day, day)) >= 0
