"""Gives each thing the key that it was published under, and each new one a key never used."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from operator import attrgetter

from officia.model.facts import NO_HEADING_FACTS, Facts, Thing
from officia.model.keys import Keys, iri_of, pinned_key
from officia.model.person import Person
from officia.release.evidence import digest_of
from officia.release.matching import Matching
from officia.release.published import Release, things_in
from officia.rules.officials.neighbours import in_order


def published_iris(previous: Release) -> Iterator[str]:
    """Every IRI that any release has used, as far as the last one tells."""
    yield from (*previous.iris.values(), *previous.unread, *previous.history.iris)
    yield from (concept.iri for concept in previous.concepts)


def with_kept_keys(
    facts: Facts, base: str, previous: Release, matching: Matching, returned: Mapping[str, Thing]
) -> Facts:
    """The same facts, keyed anew in place, and in the order of their keys.

    ``returned`` are the things that are back, by the IRIs under which they were withdrawn.
    """
    _assign_keys(things_in(facts), base, previous, matching, returned)
    _align_ids_with_keys(facts.persons)
    return _in_key_order(facts)


def section_of(thing: Thing) -> str:
    """The first part of a thing's path under the base: ``office``, ``person``."""
    return "person" if isinstance(thing, Person) else thing.section


def digest(thing: Thing, matching: Matching) -> str:
    """A hash by which a withdrawn thing is recognized if it comes back."""
    return digest_of(thing, matching.terms_of(thing) if isinstance(thing, Person) else [])


def _assign_keys(
    things: list[Thing],
    base: str,
    previous: Release,
    matching: Matching,
    returned: Mapping[str, Thing],
) -> None:
    """A thing gets its published key, or the one that it was withdrawn under, or an unused one."""
    published = {id(new): old for old in previous.things() if (new := matching.kept.get(id(old)))}
    headings = {concept.focus[0]: concept.iri for concept in previous.concepts if concept.focus}
    reclaimed = _reclaimed_keys(returned, base, published.values())
    used = _used_keys(previous, base)
    unused = {section: Keys([], used[section]) for section in set(map(section_of, things))}
    for thing in things:
        if old := published.get(id(thing)):
            heading = headings.get(previous.iris[id(old)], "")
            _take_over(thing, old, heading.removeprefix(f"{previous.base}name/"))
        elif id(thing) in reclaimed:
            thing.key = reclaimed[id(thing)]
        else:
            thing.key = unused[section_of(thing)].take("", thing.key)


def _used_keys(previous: Release, base: str) -> dict[str, set[str]]:
    """By section, the keys of all that was ever published, under the old base or the new."""
    used: dict[str, set[str]] = defaultdict(set)
    for prefix in {base, previous.base}:
        for iri in published_iris(previous):
            if iri.startswith(prefix):
                section, _, key = iri.removeprefix(prefix).removeprefix("heading/").partition("/")
                used[section].add(key)
    used["person"] |= used["name"]  # A person's heading has the person's key.
    return used


def _reclaimed_keys(
    returned: Mapping[str, Thing], base: str, kept: Iterable[Thing]
) -> dict[int, str]:
    """By ``id()``, the key that a thing was withdrawn under. Of several, the plainest."""
    if not returned:  # For speed: spares listing the keys.
        return {}
    taken = {(section_of(thing), thing.key) for thing in kept}
    keys: dict[int, str] = {}
    for iri in sorted(returned, key=len):
        section, _, key = iri.removeprefix(base).partition("/")
        if (section, key) not in taken:
            keys.setdefault(id(returned[iri]), key)
    return keys


def _take_over(new: Thing, old: Thing, heading_key: str) -> None:
    """Give a thing its published key and IRI. An id that is a whole IRI goes before that one."""
    new.key = old.key
    if isinstance(new, Person) and isinstance(old, Person):
        _take_over_person(new, old, heading_key)
    elif not isinstance(new, Person) and not isinstance(old, Person):
        new.iri = new.iri or old.iri
        if new.heading != NO_HEADING_FACTS:
            new.heading = new.heading._replace(id="")


def _take_over_person(new: Person, old: Person, heading_key: str) -> None:
    if iri_of(old.id) and not iri_of(new.id):
        new.given_id = new.id
        new.id = old.id
    # The key of a person with an outside IRI shows only in the IRI of their heading.
    if heading_key and not iri_of(heading_key):
        new.key = heading_key


def _align_ids_with_keys(persons: Sequence[Person]) -> None:
    """A person's id becomes their key, so that any store gives the same IRI again."""
    renamed = {}
    for person in persons:
        if iri_of(person.id):
            renamed[person.given_id] = person.id
            person.heading_id = person.key
        elif pinned_key(person.id) not in ("", person.key):
            renamed[person.id] = person.key
            person.given_id = person.id
            person.id = person.key
    for person in persons:
        if person.pseudonym_of:
            person.pseudonym_of = renamed.get(person.pseudonym_of, person.pseudonym_of)


def _in_key_order(facts: Facts) -> Facts:
    by_key = attrgetter("key")
    for term in facts.incumbencies:
        if len(term.holders) > 1:
            term.holders = tuple(sorted(term.holders, key=by_key))
    return Facts(
        tuple(sorted(facts.jurisdictions, key=by_key)),
        tuple(sorted(facts.offices, key=by_key)),
        in_order(facts.incumbencies),
        tuple(sorted(facts.persons, key=by_key)),
        tuple(sorted(facts.works, key=by_key)),
    )
