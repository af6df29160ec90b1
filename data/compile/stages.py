"""The steps from the sources and corrections to each state's terms."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from data.compile import amend, check, coverage, merge
from data.compile.corrections import read_corrections
from data.compile.identifiers import Published, keep_paths, read_published
from data.compile.identify import Roster
from data.compile.model import Claim, CompileError, Extent, Term
from data.compile.names import best_spelling
from data.compile.persons import Persons
from data.compile.sources import read_claims
from data.compile.sources.folder import SourceFolder
from data.compile.states import State, claims_by_state
from data.compile.tables import Row, read_table


@dataclass(slots=True)
class Timeline:
    """What was made of one state."""

    state: State
    terms: list[Term]
    rejected: list[Term]
    unheld: list[coverage.Stretch]
    replaced: dict[str, str]
    labels: dict[str, str]
    """A source's name for each holder, for those who have no other."""


@dataclass(slots=True)
class World:
    timelines: list[Timeline]
    persons: Persons
    offices: list[Row]
    sources: list[Row]


def compile_world(sources: Path, corrections: Path, only: Collection[str] = ()) -> World:
    """Compile all states, or ``only`` those with these names or in these regions."""
    states = [State(section) for section in read_corrections(corrections)]
    chosen = _chosen(states, only)
    persons = Persons(corrections / "names.csv")
    for state in states:
        for line in state.section.each("same"):
            persons.merge(line)
    for state in states:
        for line in state.section.each("person"):
            persons.correct(line)
    folder = SourceFolder(sources)
    claims = claims_by_state(states, read_claims(folder))
    published = read_published(corrections / "published.csv", persons)

    timelines = []
    for state in chosen:
        own = [old for old in published if old.jurisdiction in state.names]
        timelines.append(_timeline(state, claims.get(state.name, []), own, persons))
    persons.give_ids(
        (key, timeline.state.name)
        for timeline in timelines
        for term in timeline.terms
        for key in term.holders
    )
    record = [folder.record[name] for name in sorted(folder.record)]
    return World(timelines, persons, read_table(corrections / "offices.csv"), record)


def _chosen(states: list[State], only: Collection[str]) -> list[State]:
    known = {name for state in states for name in (state.name, state.section.region)}
    for name in only:
        if name not in known:
            raise CompileError(f'"{name}" is no section or file of the corrections.')
    return [s for s in states if not only or s.name in only or s.section.region in only]


def _timeline(
    state: State, claims: Sequence[Claim], published: Sequence[Published], persons: Persons
) -> Timeline:
    claims = [replace(claim, holder=persons.key(claim.holder)) for claim in claims]
    roster = _roster(claims, published, persons)
    lines = state.section.each("term")
    written = [amend.written_term(line, state, roster, persons) for line in lines]
    claims = [replace(c, holder=persons.key(c.holder)) for c in roster.identified(claims)]
    about: defaultdict[str, list[Claim]] = defaultdict(list)
    for claim in claims:
        about[claim.holder].append(claim)

    terms = _amended_terms(state, claims, written, persons)
    admitted, rejected = _sifted(terms, state, about, persons)
    persons.complete({key: about[key] for term in admitted for key in term.holders}, state)
    amend.mark_persons(state, admitted, persons)
    return Timeline(
        state,
        admitted,
        rejected,
        unheld=list(coverage.declared(state)),
        replaced=keep_paths(published, admitted),
        labels={claim.holder: claim.name for claim in reversed(claims)},
    )


def _amended_terms(
    state: State, claims: Sequence[Claim], written: list[Term], persons: Persons
) -> list[Term]:
    """The corrections' terms, and those of the sources that they neither drop nor replace."""
    candidates = merge.candidates(state, claims)
    evidence = _evidence(claims)
    for term in written + candidates:
        check.attest(term, evidence, state)
    amend.apply_verdicts(state, candidates, persons)
    return written + [term for term in candidates if not amend.is_replaced(term, written)]


def _sifted(
    terms: list[Term], state: State, about: dict[str, list[Claim]], persons: Persons
) -> tuple[list[Term], list[Term]]:
    """The admitted terms and the rejected ones, each in the order of time."""
    for term in terms:
        _reject_unnamed(term, state, about, persons)
        if not term.reviewed:
            check.weigh(term)
    check.fit_together([term for term in terms if not term.rejection])
    terms.sort(key=lambda term: (term.span.earliest, term.span.latest))
    return [term for term in terms if not term.rejection], [t for t in terms if t.rejection]


def _roster(claims: Sequence[Claim], published: Sequence[Published], persons: Persons) -> Roster:
    roster = Roster()
    held = [(key, old.span) for old in published for key in old.holders]
    for claim in claims:
        if claim.holder:
            roster.add(claim.holder, claim.name, claim.span)
            held.append((claim.holder, claim.span))
    for key, span in held:
        if persons.is_named(key):
            roster.add(key, persons.by_key[key].direct, span)
    return roster


def _evidence(claims: Sequence[Claim]) -> list[Claim]:
    """Each source's unbroken terms, and its claims that give no term."""
    evidence = []
    for source in dict.fromkeys(claim.source for claim in claims):
        evidence += merge.spells(claims, source)
    return evidence + [c for c in claims if c.extent in (Extent.SIGHTING, Extent.UNDATED)]


def _reject_unnamed(
    term: Term, state: State, about: dict[str, list[Claim]], persons: Persons
) -> None:
    """A monarch's label is Portuguese, and others may be too, or be a bare item."""
    is_reign = any(seat.regnal and seat.office == term.office for seat in state.seats)
    for key in term.holders:
        if term.rejection or persons.is_named(key):
            continue
        if is_reign or best_spelling(about[key], state) is None:
            term.rejection = "needs an English name, in a person line"
