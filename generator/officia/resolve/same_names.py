"""Tells apart the holders of one name in one jurisdiction whose rows give no ``person_id``."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import TypeVar

from officia.model.entries import Holder, IncumbencyEntry
from officia.model.findings import Finding, note, warning
from officia.model.person import Person
from officia.resolve.life_dates import Life, distinct_lives, life_of
from officia.resolve.lifetimes import lifetimes, outside_life, start_year
from officia.resolve.person_drafts import PersonDraft

LocalName = tuple[str, str]
"""A jurisdiction's key, and a name in direct order and NACO form."""

_Mention = TypeVar("_Mention")
_Part = TypeVar("_Part")


class SameNames:
    """Surveys all holders first, so that the order of the rows decides nothing.

    ``persons`` are those of the persons table, by id.
    """

    def __init__(
        self,
        holders: Iterable[tuple[LocalName, Holder, IncumbencyEntry]],
        persons: Mapping[str, Person],
        findings: list[Finding],
    ) -> None:
        self._persons = persons
        self._findings = findings
        # The persons of a name are numbered: up to -1 by their lives, from 0 by their terms.
        self._drafts: dict[tuple[LocalName, int], PersonDraft] = {}
        self._rows_by_id: dict[LocalName, dict[str, list[IncumbencyEntry]]] = defaultdict(dict)
        without_id: dict[LocalName, list[IncumbencyEntry]] = defaultdict(list)
        with_life_dates: dict[LocalName, list[Holder]] = defaultdict(list)
        for name, holder, row in holders:
            if holder.person_id:
                self._rows_by_id[name].setdefault(holder.person_id, []).append(row)
                continue
            without_id[name].append(row)
            if holder.birth or holder.death:
                with_life_dates[name].append(holder)
        self._lives = _where_several(with_life_dates, distinct_lives)
        self._lifetimes = _where_several(without_id, lifetimes)

    @property
    def drafts(self) -> list[PersonDraft]:
        """The persons so far, in an order that the order of the rows does not change."""
        return [self._drafts[key] for key in sorted(self._drafts)]

    def assumed_id(self, name: LocalName, holder: Holder, row: IncumbencyEntry) -> str:
        """The id that other rows give this name, if no other fits the row's dates."""
        if name not in self._rows_by_id:
            return ""
        rows_by_id = self._rows_by_id[name]
        ids = [id for id, rows in rows_by_id.items() if self._may_be(holder, row, id, rows)]
        if len(ids) != 1:
            return ""
        [id] = ids
        place = rows_by_id[id][0].place
        message = f"{holder.name} has no person_id, and was taken to be {id}, as at {place}."
        fix = "Give the row that id, or another if this is a namesake."
        self._findings.append(warning("person-assumed", message, fix, row.place.at("person")))
        return id

    def _may_be(
        self, holder: Holder, row: IncumbencyEntry, id: str, their_rows: list[IncumbencyEntry]
    ) -> bool:
        """Whether the dates allow the holder of this row to be the person with this id."""
        if outside_life(row, self._persons.get(id)):
            return False
        if len(lifetimes([row, their_rows[0]])) != 1:
            return False
        return not any(map(life_of(holder).conflicts_with, self._lives_of(id, their_rows)))

    def _lives_of(self, id: str, rows: list[IncumbencyEntry]) -> Iterator[Life]:
        if id in self._persons:
            yield life_of(self._persons[id])
        for row in rows:
            yield from (life_of(holder) for holder in row.holders if holder.person_id == id)

    def draft_for(self, name: LocalName, holder: Holder, row: IncumbencyEntry) -> PersonDraft:
        """By birth and death where those show several persons; else by years of office."""
        if name in self._lives and (life := self._life_that_fits(name, holder, row)):
            return self._of_life(name, life, holder, row)
        return self._of_lifetime(name, row)

    def _life_that_fits(self, name: LocalName, holder: Holder, row: IncumbencyEntry) -> Life | None:
        lives = self._lives[name]
        if holder.birth or holder.death:
            return next(life for life in lives if not life.conflicts_with(life_of(holder)))
        year = start_year(row)
        fitting = [life for life in lives if year is None or life.may_serve_in(year)]
        if len(fitting) > 1:
            message = f'"{holder.name}" may be any of {len(fitting)} persons of this name.'
            fix = "The row was taken for yet another. Give it a birth, or a person_id."
            self._findings.append(warning("namesakes-parted", message, fix, row.place.at("person")))
        return fitting[0] if len(fitting) == 1 else None

    def _of_life(
        self, name: LocalName, life: Life, holder: Holder, row: IncumbencyEntry
    ) -> PersonDraft:
        lives = self._lives[name]
        key = (name, lives.index(life) - len(lives))
        if key not in self._drafts and life != lives[0]:
            message = f'The dates of birth or death show that "{holder.name}" is several persons.'
            fix = "If they are one, correct the dates."
            self._findings.append(note("namesakes-dated", message, fix, row.place.at("person")))
        return self._drafts.setdefault(key, PersonDraft(""))

    def _of_lifetime(self, name: LocalName, row: IncumbencyEntry) -> PersonDraft:
        """Namesakes a lifetime apart are two persons, whose years of office tell them apart."""
        careers = self._lifetimes.get(name, [])
        number = 0
        if careers and (year := start_year(row)) is not None:
            number = sum(year >= later.start.year for later in careers[1:])
        if draft := self._drafts.get((name, number)):
            return draft
        draft = PersonDraft("", active=careers[number] if careers else None)
        self._drafts[name, number] = draft
        if number:
            message = f"A holder of this name began in {careers[0].start.year}, a lifetime before."
            fix = "They are taken for two persons. If they are one, give both one person_id."
            self._findings.append(warning("namesakes-parted", message, fix, row.place.at("person")))
        return draft


def _where_several(
    mentions: Mapping[LocalName, list[_Mention]], divide: Callable[[list[_Mention]], list[_Part]]
) -> dict[LocalName, list[_Part]]:
    """The names whose mentions ``divide`` into several persons."""
    several = {}
    for name, theirs in mentions.items():
        if len(theirs) > 1 and len(parts := divide(theirs)) > 1:
            several[name] = parts
    return several
