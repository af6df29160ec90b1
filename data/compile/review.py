"""What a reviewer reads: each state's timeline, its headings, and the measure of coverage."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby
from pathlib import Path
from tempfile import TemporaryDirectory

import officia
from data.compile.coverage import HANDOVER_DAYS, Stretch, unknown_years, years_of
from data.compile.model import Role, Term
from data.compile.persons import Persons
from data.compile.spans import Span
from data.compile.stages import Timeline, World
from data.compile.write import write_tables

LEGEND = """\
key name span sources. W Wikidata, F Factbook, P ParlGov, S State Department: in capitals where it
gives these years. = reviewed, ? name in doubt, ! doubt, x left out, m/f gender, * birth known"""


def sheet(timeline: Timeline, persons: Persons) -> Iterator[str]:
    """A state's offices since 1945, with their gaps, overlaps, conflicts and rejected terms."""
    yield f"\n[{timeline.state.name}]"
    offices: dict[tuple[str, str], list[Term]] = {}
    for term in sorted(timeline.terms + timeline.rejected, key=lambda term: term.span):
        if term.span.is_recent and not _is_viceroy(term, timeline, persons):
            offices.setdefault((term.jurisdiction, term.office), []).append(term)
    for (jurisdiction, office), terms in offices.items():
        yield f"{jurisdiction}. {office}"
        unheld = [stretch for stretch in timeline.unheld if stretch.office == office]
        yield from _office_lines(terms, unheld, timeline, persons)
    for role in Role:
        if years := unknown_years(timeline.state, role, timeline.terms, timeline.unheld):
            yield f"NO {role}: {_ranges(years)}"
    for old, new in timeline.replaced.items():
        yield f"MERGED {old} into {new}" if new else f"LOST {old}: a published term must stay"


def _is_viceroy(term: Term, timeline: Timeline, persons: Persons) -> bool:
    """Wikidata lists a realm's governors-general among its heads of state."""
    is_realm = timeline.state.has_office(term.jurisdiction, "governor-general")
    if not (is_realm and term.rejection and term.office == "Sovereign"):
        return False
    return not any(persons.is_named(key) for key in term.holders)


def _office_lines(
    terms: Sequence[Term], unheld: Sequence[Stretch], timeline: Timeline, persons: Persons
) -> Iterator[str]:
    previous: Term | None = None
    for term in terms:
        if not term.rejection:
            if previous:
                yield from _between(previous, term, unheld)
            if previous is None or term.span.latest >= previous.span.latest:
                previous = term
        yield _term_line(term, timeline, persons)


def _between(earlier: Term, later: Term, unheld: Sequence[Stretch]) -> Iterator[str]:
    if earlier.span.certain_overlap(later.span) > 0 and earlier.acting == later.acting:
        yield "  OVERLAP"
    elif earlier.span.possible_overlap(later.span) < -HANDOVER_DAYS:
        gap = Span(earlier.span.end, later.span.start)
        stated = [f"{s.status} {s.span}" for s in unheld if s.span.possible_overlap(gap) > 0]
        yield f"  {', '.join(stated) or 'GAP'}"


def _term_line(term: Term, timeline: Timeline, persons: Persons) -> str:
    key = f"{'&'.join(term.holders)}:{term.span.start[:4]}"
    names = " & ".join(_holder(holder, timeline, persons) for holder in term.holders)
    letters = "".join(s[0] if s in term.agreeing else s[0].lower() for s in term.witnesses)
    parts = [key, names, str(term.span), letters + "=" * term.reviewed]
    if term.acting:
        parts.append("acting")
    if term.rejection:
        return " ".join([" x", *parts, f"({term.rejection})"])
    if term.doubt:
        parts.append(f"!{term.doubt}")
    elif term.dissent:
        parts.append(f"({'; '.join(term.dissent)})")
    return " " + " ".join(parts)


def _holder(key: str, timeline: Timeline, persons: Persons) -> str:
    if not persons.is_named(key):
        return timeline.labels.get(key, key)
    person = persons.by_key[key]
    marks = ["?" * bool(person.name_in_doubt), person.gender[:1], "*" * bool(person.birth)]
    return f"{person.inverted} {''.join(marks)}".strip()


def _ranges(years: Sequence[int]) -> str:
    """``1950-1952 1960`` for 1950, 1951, 1952 and 1960."""
    ranges = []
    for _, pairs in groupby(enumerate(years), key=lambda pair: pair[1] - pair[0]):
        run = [str(year) for _, year in pairs]
        ranges.append("-".join(dict.fromkeys([run[0], run[-1]])))
    return " ".join(ranges)


def headings(world: World) -> Iterator[str]:
    """The officials' headings of these states, and whatever the build and the proof find."""
    with TemporaryDirectory() as folder:
        write_tables(world, Path(folder))
        vocabulary = officia.build(folder)
    for heading in vocabulary.headings("chronological"):
        if heading.kind == "incumbent":
            yield heading.text + " ?" * heading.provisional
    findings = (*vocabulary.findings, *officia.validate(vocabulary).findings)
    yield from dict.fromkeys(f"FINDING {finding}" for finding in findings)


def measure(world: World) -> Iterator[str]:
    """The share of the states' years with a known head, and how well the terms are attested."""
    states = [timeline for timeline in world.timelines if years_of(timeline.state)]
    years = sum(len(years_of(timeline.state)) for timeline in states)
    yield f"{len(states)} states, with {years:,} years between them"
    for role in Role:
        unknown = sum(len(unknown_years(t.state, role, t.terms, t.unheld)) for t in states)
        yield f"years with a known {role}: {1 - unknown / max(years, 1):.1%}"
    terms = [term for timeline in world.timelines for term in timeline.terms]
    for attestation, count in Counter(term.attestation for term in terms).most_common():
        yield f"terms, {attestation}: {count:,} of {len(terms):,}"
    holders = [world.persons.by_key[key] for key in {k for term in terms for k in term.holders}]
    for fact in ("name_in_doubt", "same_as", "gender", "birth"):
        count = sum(bool(getattr(person, fact)) for person in holders)
        yield f"persons with {fact}: {count:,} of {len(holders):,}"
