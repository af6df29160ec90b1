"""Keeps the IRI of every published term, whatever is corrected in it."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from data.compile.model import Term
from data.compile.persons import Persons
from data.compile.spans import Span
from data.compile.tables import read_table

_NEARBY_DAYS = 731


@dataclass(frozen=True, slots=True)
class Published:
    """A term as it was first published, with its path after ``incumbency/``."""

    path: str
    jurisdiction: str
    office: str
    holders: tuple[str, ...]
    span: Span


def read_published(path: Path, persons: Persons) -> list[Published]:
    return [
        Published(
            row["id"],
            row["jurisdiction"],
            row["office"],
            tuple(persons.key(id) for id in row["person_id"].split(" | ") if id),
            Span(row["start"], row["end"]),
        )
        for row in read_table(path)
    ]


def keep_paths(published: Sequence[Published], terms: Sequence[Term]) -> dict[str, str]:
    """Give each published path to the term that it now is.

    Returns the paths that no term could take, each with the path of the term that it was merged
    into, or with nothing if it is gone.
    """
    replaced = {}
    for old in sorted(published, key=lambda old: old.span):
        heirs = [term for term in terms if _may_be(old, term)]
        if not heirs:
            replaced[old.path] = ""
            continue
        heir = max(heirs, key=lambda term: _resemblance(old, term))
        if "id" in heir.columns:
            replaced[old.path] = heir.columns["id"]
        else:
            heir.columns["id"] = old.path
    return replaced


def _may_be(old: Published, term: Term) -> bool:
    if not old.holders:
        return (old.office, old.span) == (term.office, term.span)
    is_near = old.span.possible_overlap(term.span) > -_NEARBY_DAYS
    return old.holders == term.holders and is_near


def _resemblance(old: Published, term: Term) -> tuple[bool, bool, bool, bool, int]:
    overlap = old.span.possible_overlap(term.span)
    same_office = (old.jurisdiction, old.office) == (term.jurisdiction, term.office)
    same_start = old.span.start == term.span.start
    return overlap >= 0, same_office, same_start, old.span.years == term.span.years, overlap
