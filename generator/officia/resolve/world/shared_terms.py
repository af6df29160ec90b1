"""Where the world file is an input, each thing that the user has too is entered once."""

from collections import Counter
from collections.abc import Callable, Mapping
from dataclasses import fields
from typing import Any

from officia.lexicon.index import index_of, lc_index
from officia.model.dates import Date
from officia.model.entries import (
    CoverageEntry,
    Entries,
    IncumbencyEntry,
    JurisdictionEntry,
    WorkEntry,
)
from officia.model.findings import Place
from officia.naco import normalize
from officia.read.world_file import is_in_world
from officia.resolve.identifying.candidates import is_established
from officia.resolve.world.recognizing import Recognized
from officia.resolve.world.user_rows import UserRows
from officia.resolve.world.world_terms import WorldTerm, meanings_of

_Words = tuple[str, str]
"""A jurisdiction and a title, as a row has them."""


class SharedTerms:
    """``found`` has the user's rows that give a term of the input's part of the world file."""

    def __init__(
        self, entries: Entries, user: UserRows, found: Mapping[int, Recognized], language: str
    ) -> None:
        self._entries = entries
        self._user = user
        self._found = found
        self._language = language
        self._described = {row.name for row in entries.jurisdictions if not is_in_world(row.place)}
        self._rows_in_period = Counter(each.periods for each in found.values())

    def merged(self, row: IncumbencyEntry, found: Recognized) -> IncumbencyEntry:
        """The user's row in the place of the world file's: under its name, and with its end."""
        names = {term.jurisdiction for term in found.terms}
        if len(names) == 1 and self._may_move(row, name := names.pop()):
            row = row._replace(jurisdiction=name)
        end = found.terms[-1].end
        if row.end is None and isinstance(end, Date) and self._rows_in_period[found.periods] == 1:
            row = row._replace(end=end)
        return row

    def _may_move(self, row: IncumbencyEntry, name: str) -> bool:
        if row.place.file in self._entries.catalogues or self._is_given(row.jurisdiction):
            return False
        known = lc_index().jurisdiction(name)
        return not (known and is_established(row.jurisdiction, known, self._language))

    def _is_given(self, name: str) -> bool:
        decision = self._entries.decisions.peek("jurisdiction", name)
        return name in self._described or decision is not None

    def apply(self, rows: list[IncumbencyEntry]) -> None:
        """Put the user's rows, as they now are, beside what remains of the world file's."""
        entries = self._entries
        replaced = self._replaced()
        world = [
            r for r in entries.incumbencies if is_in_world(r.place) and r.place not in replaced
        ]
        stated = self._offices_stated(rows)
        entries.incumbencies = rows + [_yielding(row, stated) for row in world]
        entries.works = self._works_beside(rows)
        self._spell_jurisdictions_one_way()
        entries.jurisdictions = _jurisdictions_once(entries.jurisdictions)
        entries.coverage = _coverage_once(entries.coverage)
        own_titles = self._offices_titled()
        entries.titles = [
            row
            for row in entries.titles
            if not (is_in_world(row.place) and _key(row.jurisdiction, row.office) in own_titles)
        ]

    def _replaced(self) -> set[Place]:
        """A term of joint holders stays, unless the user's rows have them all."""
        given: dict[WorldTerm, set[str]] = {}
        for found in self._found.values():
            for term in found.terms:
                given.setdefault(term, set()).update(holder.name for holder in found.holders)
        return {term.place for term, names in given.items() if len(names) >= len(term.holders)}

    def _offices_stated(self, rows: list[IncumbencyEntry]) -> set[_Words]:
        """Those whose kind or agency the user gives."""
        stating = (row for row in rows if row.kind or row.agency)
        return {_key(row.jurisdiction, row.office) for row in stating} | self._offices_in_rdf()

    def _offices_titled(self) -> set[_Words]:
        own = (row for row in self._entries.titles if not is_in_world(row.place))
        return {_key(row.jurisdiction, row.office) for row in own} | self._offices_in_rdf()

    def _offices_in_rdf(self) -> set[_Words]:
        """By each of their titles, and by the name that their IRI ends in."""
        return {
            _key(office.jurisdiction, name)
            for office in self._entries.offices
            for name in (office.id.rpartition("/")[2], *(title.text for title in office.titles))
        }

    def _works_beside(self, rows: list[IncumbencyEntry]) -> list[WorkEntry]:
        """The user's works follow their terms, and take the place of the world file's own."""
        kept = {(row.jurisdiction, row.office) for row in rows}
        moves = {
            (typed.jurisdiction, typed.office): row
            for typed, row in zip(self._user.rows, rows, strict=True)
            if (typed.jurisdiction, typed.office) not in kept
        }
        works = []
        for work in self._entries.works:
            if is_in_world(work.place):
                continue
            if term := moves.get((work.jurisdiction, work.office)):
                work = work._replace(jurisdiction=term.jurisdiction, office=term.office)
            works.append(work)
        ours = set(map(_work_key, works))
        theirs = (work for work in self._entries.works if is_in_world(work.place))
        return works + [work for work in theirs if _work_key(work) not in ours]

    def _spell_jurisdictions_one_way(self) -> None:
        """USA becomes United States. A name that is established in the agency's language wins."""
        entries = self._entries
        tables = (entries.incumbencies, entries.works, entries.titles, entries.offices)
        ours, theirs = {}, {}
        for typed in {row.jurisdiction for rows in tables for row in rows} - self._user.included:
            meanings = meanings_of(typed, index_of(self._language))
            if len(meanings) != 1 or meanings[0].name not in self._user.included:
                continue
            [known] = meanings
            if is_established(typed, known, self._language):
                theirs[known.name] = typed
            elif not self._is_given(typed) and index_of(self._language).jurisdiction(typed):
                ours[typed] = known.name
        _rename(entries, lambda row: theirs if is_in_world(row.place) else ours)


def _rename(entries: Entries, names_for: Callable[[Any], Mapping[str, str]]) -> None:
    """Put other names for jurisdictions in every table whose rows are under one."""
    for field in fields(entries):
        rows = getattr(entries, field.name)
        if not isinstance(rows, list):
            continue
        column = "name" if field.name == "jurisdictions" else "jurisdiction"
        renamed = []
        for row in rows:
            name = names_for(row).get(getattr(row, column, ""))
            renamed.append(row._replace(**{column: name}) if name else row)
        setattr(entries, field.name, renamed)


def _key(jurisdiction: str, title: str) -> _Words:
    return normalize(jurisdiction), normalize(title)


def _work_key(work: WorkEntry) -> tuple[str, str]:
    return normalize(work.jurisdiction), normalize(work.title)


def _yielding(row: IncumbencyEntry, stated: set[_Words]) -> IncumbencyEntry:
    if (row.kind or row.agency) and _key(row.jurisdiction, row.office) in stated:
        return row._replace(kind=None, agency="")
    return row


def _coverage_once(rows: list[CoverageEntry]) -> list[CoverageEntry]:
    """The world file's rows less those that the user has, whose office may be named otherwise."""
    own = {(row.jurisdiction, row.coverage) for row in rows if not is_in_world(row.place)}
    return [
        row
        for row in rows
        if not (is_in_world(row.place) and (row.jurisdiction, row.coverage) in own)
    ]


def _jurisdictions_once(rows: list[JurisdictionEntry]) -> list[JurisdictionEntry]:
    """Where the user describes a jurisdiction too, the world file's row adds only its links."""
    ours = {row.name: row for row in rows if not is_in_world(row.place)}
    once = []
    for row in rows:
        if is_in_world(row.place) and row.name in ours:
            row = ours[row.name]._replace(links=row.links, place=row.place)
        once.append(row)
    return once
