"""The tables of ``data/``, and the record of how they were made."""

from collections.abc import Iterator
from dataclasses import asdict
from pathlib import Path

from data.compile import coverage
from data.compile.model import MODEL_COMPILED, Term
from data.compile.persons import Persons
from data.compile.sources.folder import RECORD_COLUMNS
from data.compile.stages import World
from data.compile.tables import Row, write_table

INCUMBENCY_COLUMNS = (
    *("jurisdiction", "office", "person", "start", "end", "gender", "acting", "brief_name"),
    *("person_id", "agency", "kind", "id", "same_as", "authority", "doubt", "public_note"),
    *("heading_id", "attestation", "source"),
)
PERSON_COLUMNS = (
    *("id", "surname", "forename", "suffix", "numeration", "title", "fuller_form", "birth"),
    *("death", "established_as", "name_in_doubt", "same_as", "authority", "source"),
)
COVERAGE_COLUMNS = ("jurisdiction", "office", "status", "start", "end", "source")
CONFLICT_COLUMNS = ("jurisdiction", "office", "holder", "start", "end", "outcome", "conflict")


def write_tables(world: World, folder: Path) -> None:
    """The tables that ``officia build`` reads."""
    write_table(folder / "incumbencies.csv", INCUMBENCY_COLUMNS, _incumbencies(world))
    write_table(folder / "persons.csv", PERSON_COLUMNS, _persons(world))
    write_table(folder / "coverage.csv", COVERAGE_COLUMNS, _coverage(world))


def write_record(world: World, folder: Path) -> None:
    """What was read, where it conflicts, and which IRIs lead on."""
    write_table(folder / "sources.csv", RECORD_COLUMNS, world.sources)
    write_table(folder / "conflicts.csv", CONFLICT_COLUMNS, conflicts(world))
    replaced = sorted(pair for timeline in world.timelines for pair in timeline.replaced.items())
    rows = [{"id": old, "replaced_by": new} for old, new in replaced]
    write_table(folder / "replaced.csv", ("id", "replaced_by"), rows)


def _incumbencies(world: World) -> list[Row]:
    names = {name for timeline in world.timelines for name in timeline.state.names}
    rows = [row for row in world.offices if row["jurisdiction"] in names]
    for timeline in world.timelines:
        rows += [_incumbency(term, world.persons) for term in timeline.terms]
    return sorted(rows, key=lambda row: (row["jurisdiction"], row["office"]))


def _incumbency(term: Term, persons: Persons) -> Row:
    holders = [persons.by_key[key] for key in term.holders]
    genders = [holder.gender for holder in holders]
    row = {
        "jurisdiction": term.jurisdiction,
        "office": term.office,
        "person": " | ".join(holder.inverted for holder in holders),
        "start": term.span.start,
        "end": term.span.end,
        "gender": " | ".join(genders) if all(genders) else "",
        "acting": "yes" if term.acting else "",
        "brief_name": holders[0].brief_name if len(holders) == 1 else "",
        "person_id": " | ".join(holder.id for holder in holders),
        "doubt": term.doubt,
        "attestation": term.attestation,
        "source": "; ".join(_credits(term)),
    }
    return row | term.columns


def _credits(term: Term) -> list[str]:
    credits = list(dict.fromkeys([*term.witnesses, *term.credit]))
    if not credits:
        credits.append(MODEL_COMPILED)
    elif not term.agreeing and not term.credit:
        credits.append(f"dates {MODEL_COMPILED}")
    if "note" in term.columns:
        credits.append(term.columns["note"])
    return credits


def _persons(world: World) -> list[Row]:
    keys = {key for line in world.timelines for term in line.terms for key in term.holders}
    persons = [world.persons.by_key[key] for key in keys]
    return [asdict(person) for person in sorted(persons, key=lambda person: person.id)]


def _coverage(world: World) -> Iterator[Row]:
    stretches = []
    for timeline in world.timelines:
        stretches += [*timeline.unheld, *coverage.complete(timeline.terms, timeline.unheld)]
    for stretch in sorted(stretches):
        yield {
            "jurisdiction": stretch.jurisdiction,
            "office": stretch.office,
            "status": stretch.status,
            "start": stretch.span.start,
            "end": stretch.span.end,
            "source": stretch.source,
        }


def conflicts(world: World) -> Iterator[Row]:
    """Each term on which the sources differ, and each candidate that was left out."""
    for timeline in world.timelines:
        for term in timeline.terms:
            if term.doubt:
                yield _conflict(term, "provisional", term.doubt)
            elif term.dissent:
                yield _conflict(term, "settled", "; ".join(term.dissent))
        for term in timeline.rejected:
            yield _conflict(term, "left out", term.rejection)


def _conflict(term: Term, outcome: str, conflict: str) -> Row:
    holder, span = " | ".join(term.holders), term.span
    cells = (term.jurisdiction, term.office, holder, span.start, span.end, outcome, conflict)
    return dict(zip(CONFLICT_COLUMNS, cells, strict=True))
