"""One Wikidata item or authority record cannot stand for two things."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from typing import NamedTuple

from officia.model.facts import Facts, Incumbency, Jurisdiction, Office
from officia.model.findings import Finding, Place, warning
from officia.model.headings import OfficialHeading
from officia.model.links import NO_LINKS
from officia.model.person import PersonHeading


class _Use(NamedTuple):
    """One link of one thing. Uses that have the same ``user`` do not conflict."""

    iri: str
    user: object
    place: Place
    label: str


def shared_links(
    facts: Facts, headings: Sequence[OfficialHeading], names: Sequence[PersonHeading]
) -> Iterator[Finding]:
    """A warning for each later use of a link."""
    uses: dict[str, dict[object, _Use]] = defaultdict(dict)
    for use in chain(_uses_by_persons(names), _uses_by_facts(facts, headings)):
        uses[use.iri].setdefault(use.user, use)
    for iri, by_user in uses.items():
        first, *others = by_user.values()
        for use in others:
            message = f"{use.label} and {first.label} ({first.place}) are both linked to <{iri}>."
            fix = "Keep it only on the one that it names. If they are one person, keep one row."
            yield warning("link-shared", message, fix, use.place)


def _uses_by_persons(names: Sequence[PersonHeading]) -> Iterator[_Use]:
    """A person and their pseudonyms may share an item, though not an authority record."""
    for name in names:
        person = name.person
        for iri in person.links.same_as:
            real_person = name.real_identity or person
            yield _Use(iri, real_person.key, person.place, name.authorized.text)
        for iri in person.links.authorities:
            yield _Use(iri, person.key, person.place, name.authorized.text)


def _uses_by_facts(facts: Facts, headings: Sequence[OfficialHeading]) -> Iterator[_Use]:
    """The facts of one heading may share their links."""
    every: Iterable[Jurisdiction | Office | Incumbency]
    every = chain(facts.jurisdictions, facts.offices, facts.incumbencies)
    linked = [fact for fact in every if fact.links != NO_LINKS]
    if not linked:
        return  # and save indexing every heading
    heading_of = {fact: heading for heading in headings for fact in heading.focus}
    for fact in linked:
        heading = heading_of.get(fact)
        label = heading.authorized.text if heading else f"the {fact.section} {fact.key}"
        for iri in (*fact.links.same_as, *fact.links.authorities):
            yield _Use(iri, heading or fact, fact.place, label)
