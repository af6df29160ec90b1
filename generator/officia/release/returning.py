"""Recognizes a thing that an earlier release withdrew, when it comes back.

Of a withdrawn fact, a release keeps only a description and a digest. Terms are found first, since
they tell who a person was, and under which name an office or a jurisdiction went.
"""

import re
from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from itertools import chain, combinations, islice
from typing import NamedTuple

from officia.likeness import are_alike
from officia.model.concepts import WithdrawnFact
from officia.model.facts import Fact, Facts, Incumbency, Thing
from officia.model.person import Person
from officia.naco import normalize
from officia.release.evidence import (
    are_akin,
    description_of,
    digest_of_descriptions,
    may_be_one_jurisdiction,
)
from officia.release.matching import Matching
from officia.release.pairing import MOST_CANDIDATES
from officia.release.published import Release
from officia.release.respelling import sound_alike
from officia.resolve.holders import name_in_full

# "Peru: president, 1990/2000, Alberto Fujimori"
_TERM = re.compile(r"(.*?): (.*?), ([^\s/]*)/([^\s/]*)(?:, (.*))?", re.DOTALL)
# The end of "Benjamin Harrison, 1833-1901"
_LIFE_YEARS = re.compile(r", \S*\d\S*$")
_DAY = re.compile(r"\d-\d\d-\d\d")
_MOST_COMBINATIONS = 1000


class _Term(NamedTuple):
    """A term's description, in its parts."""

    jurisdiction: str
    office: str
    start: str
    end: str
    holders: str


def _parts_of(description: str) -> _Term:
    match = _TERM.fullmatch(description)
    return _Term(*match.groups("")) if match else _Term(description, "", "", "", "")


_TermsByClue = dict[Hashable, list[tuple[_Term, Incumbency]]]


class Returns:
    """``things`` has, by each withdrawn IRI under the base, the thing of the facts that it named.

    That thing is new to this release, or has been in force under another IRI since a slip.
    """

    def __init__(self, previous: Release, new: Release, matching: Matching) -> None:
        self.things: dict[str, Thing] = {}
        self._base = new.base
        self._pinned = new.pinned or set()
        self._withdrawn = previous.history.withdrawn
        if not self._withdrawn:  # For speed: spares describing every thing.
            return
        self._previous = previous
        self._matching = matching
        self._kept = set(map(id, matching.kept.values()))
        self._terms: dict[str, list[Incumbency]] = defaultdict(list)
        """By each description that they have or had."""
        self._find_terms(new.facts.incumbencies)
        self._find_by_description(new.facts)
        self._find_persons(new.facts.persons)

    def _sought(self, section: str) -> list[WithdrawnFact]:
        prefix = f"{self._base}{section}/"
        return [fact for fact in self._withdrawn if fact.iri.startswith(prefix)]

    def _is_new(self, thing: Thing) -> bool:
        return id(thing) not in self._kept

    def _note(self, fact: WithdrawnFact, options: Sequence[Thing]) -> None:
        """Only a sole candidate is taken."""
        if len(set(map(id, options))) == 1:
            self.things.setdefault(fact.iri, options[0])

    # ---- Terms

    def _find_terms(self, terms: Sequence[Incumbency]) -> None:
        """The very same term, or one that is like it and has just been added or corrected."""
        for term in terms:
            self._terms[description_of(term)].append(term)
        newcomers = self._new_terms_by_clue()
        sought = self._sought("incumbency")
        for fact in sought:
            self._note(fact, self._terms.get(fact.label, ()))
        unchanged = set(map(id, self.things.values()))
        for fact in sought:
            if fact.replaced_by or fact.label in self._terms:
                continue
            alike = _terms_like(_parts_of(fact.label), newcomers)
            options = [term for term in alike if id(term) not in unchanged]
            if len(options) == 1:
                self._note(fact, options)
                self._terms[fact.label] = options

    def _new_terms_by_clue(self) -> _TermsByClue:
        """The terms that the previous release did not have."""
        published = set(map(description_of, self._previous.facts.incumbencies))
        newcomers: _TermsByClue = defaultdict(list)
        for description, terms in self._terms.items():
            if description in published:
                continue
            parts = _parts_of(description)
            for clue in _clues_to(parts):
                newcomers[clue] += [(parts, term) for term in terms]
        return newcomers

    # ---- Jurisdictions, offices and works

    def _find_by_description(self, facts: Facts) -> None:
        described: dict[tuple[str, str], list[Thing]] = defaultdict(list)
        things: list[Fact] = [*facts.jurisdictions, *facts.offices, *facts.works]
        for thing in things:
            described[thing.section, description_of(thing)].append(thing)
        for section, description, former in self._former_descriptions(facts):
            if self._is_new(former):
                described[section, description].append(former)
        for section in ("jurisdiction", "office", "work"):
            for fact in self._sought(section):
                self._note(fact, described.get((section, fact.label), ()))

    def _former_descriptions(self, facts: Facts) -> Iterator[tuple[str, str, Thing]]:
        """What a term's old description tells of its jurisdiction, its office and its works."""
        works = defaultdict(list)
        for work in facts.works:
            works[work.incumbency].append(work)
        for fact in self._sought("incumbency"):
            term = self.things.get(fact.iri)
            if not isinstance(term, Incumbency):
                continue
            old = _parts_of(fact.label)
            yield "jurisdiction", old.jurisdiction, term.office.jurisdiction
            yield "office", f"{old.jurisdiction}: {old.office}", term.office
            for work in works[term]:
                title = description_of(work).removeprefix(description_of(term))
                yield "work", fact.label + title, work

    # ---- Persons

    def _find_persons(self, persons: Sequence[Person]) -> None:
        sought = self._sought("person")
        if not sought:
            return
        terms_by_name: dict[str, set[str]] = defaultdict(set)
        for description in chain(self._terms, (fact.label for fact in self._withdrawn)):
            for name in _parts_of(description).holders.split(", "):
                terms_by_name[name].add(description)
        newcomers = defaultdict(list)
        for person in filter(self._is_new, persons):
            newcomers[description_of(person)].append(person)
        for fact in sought:
            self._note(fact, self._holders(fact, terms_by_name[_name_in(fact)]))
            if not fact.replaced_by:
                alike = newcomers.get(fact.label, ())
                self._note(fact, [each for each in alike if self._needs_no_term(fact, each)])

    def _holders(self, fact: WithdrawnFact, namesakes_terms: set[str]) -> list[Person]:
        """Who now holds the terms that a withdrawn person held."""
        if self._terms.keys().isdisjoint(namesakes_terms):
            return []
        held = _terms_held(fact, sorted(namesakes_terms))
        if fact.replaced_by and not all(description in self._terms for description in held):
            return []  # One who was found to be two is not back with a part of the terms.
        terms = [term for description in held for term in self._terms.get(description, ())]
        holders = [person for term in terms for person in term.holders]
        name = _name_in(fact)
        namesakes = [person for person in holders if name_in_full(person) == name]
        return namesakes or [each for each in holders if _is_one_name(name, name_in_full(each))]

    def _needs_no_term(self, fact: WithdrawnFact, person: Person) -> bool:
        """Whether an equal description is enough: it has dates, or there was no term to tell by."""
        if person.birth or person.death:
            return True
        if fact.digest != digest_of_descriptions(fact.label, []):
            return False
        has_its_id = person.key in self._pinned and fact.iri == f"{self._base}person/{person.key}"
        return has_its_id or not self._matching.terms_of(person)


def _terms_like(old: _Term, newcomers: _TermsByClue) -> set[Incumbency]:
    """A clue that too many terms share points to none of them."""
    groups = [newcomers.get(clue, []) for clue in _clues_to(old)]
    near = [each for group in groups if len(group) <= MOST_CANDIDATES for each in group]
    return {term for parts, term in near if _is_one_term(old, parts)}


def _clues_to(term: _Term) -> Iterator[Hashable]:
    """Both dates; or one, if it is a day or the holders' names are the same."""
    if term.start:
        yield term.office, term.start, term.end
    for side, date in (("start", term.start), ("end", term.end)):
        if _DAY.search(date):
            yield side, date
        elif date:
            yield side, date, term.holders


def _is_one_term(old: _Term, new: _Term) -> bool:
    if old.office != new.office or not _is_one_name(old.holders, new.holders):
        return False
    has_the_same_holder = bool(old.holders) and old.holders == new.holders
    if has_the_same_holder and old.start == new.start and _DAY.search(old.start):
        return may_be_one_jurisdiction(old.jurisdiction, new.jurisdiction)
    return old.jurisdiction == new.jurisdiction or are_akin(old.jurisdiction, new.jurisdiction)


def _is_one_name(old: str, new: str) -> bool:
    """Word for word, so that a brother's forename is not outweighed by the surname."""
    ours, theirs = normalize(old).split(), normalize(new).split()
    if len(ours) != len(theirs):
        return False
    return all(are_alike(a, b) or sound_alike(a, b) for a, b in zip(ours, theirs, strict=True))


def _name_in(person: WithdrawnFact) -> str:
    return _LIFE_YEARS.sub("", person.label)


def _terms_held(person: WithdrawnFact, terms: list[str]) -> Sequence[str]:
    """Which of the terms under a name were this person's: those that give the digest."""
    fewer = chain.from_iterable(combinations(terms, size) for size in range(1, len(terms)))
    for held in islice(chain([terms], fewer), _MOST_COMBINATIONS):
        if digest_of_descriptions(person.label, held) == person.digest:
            return held
    return ()
