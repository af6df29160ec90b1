"""A row that is left out for an error does not withdraw what it published."""

from collections.abc import Sequence
from dataclasses import replace
from typing import TypeVar

from officia.model.dates import Date
from officia.model.facts import Facts, Incumbency, Jurisdiction, Office, Thing, Work
from officia.model.person import Person
from officia.model.qualifiers import before_qualifier
from officia.naco import normalize
from officia.release.evidence import bare_name, titles_of
from officia.release.matching import Matching
from officia.release.published import Release

T = TypeVar("T", bound=Thing)


class HeldBack:
    """Takes published things over as they were. ``rows`` are the texts of the rows left out.

    A thing is taken for such a row's if a word of its name or id is in one. An error in
    something that is no table's row has an empty text, and may be anything's.
    """

    def __init__(self, previous: Release, matching: Matching, rows: Sequence[str]) -> None:
        self._matching = matching
        self._words = {word for row in rows for word in normalize(row).split()}
        self._may_be_anything = not all(rows)
        self.things: list[Thing] = []
        self._rows = [set(normalize(row).split()) for row in rows]
        self._kept = set(map(id, matching.kept.values()))
        missed = [t for t in previous.things() if self._is_gone(t) and self._may_be_left_out(t)]
        for thing in missed:
            matching.replaced_by.pop(id(thing), None)
        for thing in missed:
            self._held(thing)

    def added_to(self, facts: Facts) -> Facts:
        """The facts with those that are held back."""

        def of(kind: type[T]) -> tuple[T, ...]:
            return tuple(thing for thing in self.things if isinstance(thing, kind))

        return Facts(
            facts.jurisdictions + of(Jurisdiction),
            facts.offices + of(Office),
            facts.incumbencies + of(Incumbency),
            facts.persons + of(Person),
            facts.works + of(Work),
        )

    def _is_gone(self, thing: Thing) -> bool:
        """A missing thing may seem merged into its like, though nothing of it went there."""
        matching = self._matching
        if id(thing) in matching.kept:
            return False
        successors = matching.replaced_by.get(id(thing))
        if not successors:
            return True
        if any(id(term) in matching.kept for term in matching.terms_of(thing)):
            return False
        return all(id(successor) in self._kept for successor in successors)

    def _may_be_left_out(self, thing: Thing) -> bool:
        if self._may_be_anything:
            return True
        if isinstance(thing, Incumbency) and self._has_its_years(thing):
            return True
        return any(self._words.issuperset(normalize(name).split()) for name in _names_of(thing))

    def _has_its_years(self, term: Incumbency) -> bool:
        """The name may be the very cell that is wrong. Then the place and the years tell."""
        years = {str(date.year) for date in (term.start, term.end) if isinstance(date, Date)}
        if not years or not years <= self._words:
            return False
        words = years.union(bare_name(term.office.jurisdiction.name).split())
        return any(words <= row for row in self._rows)

    def _held(self, thing: T) -> T:
        """What a published thing now is. If it is gone, a copy, with all that it depends on."""
        current = self._matching.current(thing)
        if current is not thing:
            return current
        copy = replace(thing)
        self._matching.kept[id(thing)] = copy
        self.things.append(copy)
        self._relink(copy)
        return copy

    def _relink(self, copy: Thing) -> None:
        """Point a copy at the things of the new release, and not at the published ones."""
        if isinstance(copy, Jurisdiction):
            copy.successors = ()
            copy.part_of = None
            if copy.governing_power:
                copy.governing_power = self._held(copy.governing_power)
        elif isinstance(copy, Office):
            copy.successor = None
            copy.jurisdiction = self._held(copy.jurisdiction)
        elif isinstance(copy, Incumbency):
            published_office = copy.office
            copy.office = self._held(published_office)
            if copy.acting:
                _keep_acting_titles(copy.office, published_office)
            copy.holders = tuple(map(self._held, copy.holders))
        elif isinstance(copy, Work):
            copy.office = self._held(copy.office)
            if copy.incumbency:
                copy.incumbency = self._held(copy.incumbency)


def _keep_acting_titles(office: Office, published: Office) -> None:
    """An office gets its acting titles from its acting terms, which may all have been left out."""
    if not any(title.acting for title in office.titles):
        office.titles += tuple(title for title in published.titles if title.acting)


def _names_of(thing: Thing) -> list[str]:
    """The names and ids of which a row about this thing would hold at least one."""
    if isinstance(thing, Person):
        return [thing.surname or thing.forename, thing.given_id or thing.key]
    if isinstance(thing, Jurisdiction):
        return [before_qualifier(thing.name)]
    if isinstance(thing, Work):
        return [thing.title]
    if isinstance(thing, Office):
        return list(titles_of(thing))
    if not thing.holders:
        return _names_of(thing.office)
    return [name for holder in thing.holders for name in _names_of(holder)]
