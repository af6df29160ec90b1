"""The headings of known facts by their links and by their labels, present and former."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import reduce
from typing import NamedTuple

from officia.auditor.name_clues import label_key, link_key
from officia.model.facts import Work
from officia.model.headings import FurtherLanguage, HeadingKind, OfficialHeading, Scheme
from officia.model.links import IRI_STARTS, LC_AUTHORITY, NO_LINKS, Links
from officia.model.person import PersonHeading
from officia.read.marc.record import Subfield
from officia.release.iris import Iris

_SOURCES = tuple(map(link_key, IRI_STARTS.values()))


@dataclass(frozen=True, slots=True, eq=False)
class HeadingInForce:
    """A heading in force, with its IRI, those of the ``things`` that it names, and its past."""

    heading: OfficialHeading | PersonHeading
    iri: str
    things: tuple[str, ...]
    outside: Links
    former: tuple[str, ...]

    @property
    def text(self) -> str:
        """The authorized access point."""
        return self.heading.authorized.text

    @property
    def outside_keys(self) -> list[str]:
        """What others call the heading and its subject."""
        return [link_key(iri) for iri in (*self.outside.authorities, *self.outside.same_as)]

    @property
    def links(self) -> tuple[Subfield, ...]:
        """What a field gets. A heading for several terms or offices has no ``$1``."""
        of_lc = list(filter(LC_AUTHORITY.match, self.outside.authorities))
        authority = ("0", of_lc[0] if len(of_lc) == 1 else self.iri)
        if len(self.things) > 1:
            return (authority,)
        return authority, ("1", self.things[0])

    def has_other_number_than(self, key: str) -> bool:
        """Whether a link is from a source, such as LC, in which this heading is another."""
        source = next((start for start in _SOURCES if key.startswith(start)), None)
        if source is None:
            return False
        ours = [each for each in self.outside_keys if each.startswith(source)]
        return bool(ours) and key not in ours


class WithdrawnLink(NamedTuple):
    """An IRI that the vocabulary has given up, with its last heading if it was a concept's."""

    label: str
    successors: tuple[str, ...]


class ConceptIndex:
    """Every key is a ``link_key`` or a ``label_key``. A jurisdiction is in none of the tables.

    With ``further``, it has the headings of that language, under the same IRIs.
    """

    def __init__(self, scheme: Scheme, further: FurtherLanguage | None = None) -> None:
        self._further = further
        self.base = link_key(scheme.settings.base)
        self.withdrawn = dict(_withdrawn_links(scheme))
        self.persons: list[HeadingInForce] = []
        self.by_link: dict[str, list[HeadingInForce]] = defaultdict(list)
        self.by_label: dict[str, list[HeadingInForce]] = defaultdict(list)
        self.by_former_label: dict[str, list[HeadingInForce]] = defaultdict(list)
        self._iris = Iris(scheme.settings.base)
        self._former = scheme.history.former
        officials: dict[OfficialHeading, HeadingInForce] = {}
        for heading in scheme.headings:
            if heading.kind is HeadingKind.WORK and heading.broader in officials:
                # A work's link says who issued it, and only that name is audited.
                self._add_links(self._official(heading), officials[heading.broader])
            elif heading.office and heading.kind is not HeadingKind.WORK:
                officials[heading] = self._official(heading)
                self._add_official(officials[heading])
        for name in (further.scheme if further else scheme).person_headings:
            person = self._person(name)
            self.persons.append(person)
            self._add_links(person, person)

    def labels_of_no_term(self) -> Iterator[str]:
        """Those that the parser may take for no official's: of bodies, and former ones."""
        yield from self.by_former_label
        for label, [first, *_] in self.by_label.items():
            assert isinstance(first.heading, OfficialHeading)
            if first.heading.kind is not HeadingKind.INCUMBENT:
                yield label

    def named_by(self, iris: Iterable[str]) -> list[HeadingInForce]:
        """The headings that any of these lead to, each once."""
        named = (each for iri in iris for each in self.by_link.get(link_key(iri), ()))
        return list(dict.fromkeys(named))

    def _official(self, heading: OfficialHeading) -> HeadingInForce:
        iri = self._iris.heading(heading)[1:-1]
        things = tuple(map(self._iris.thing, heading.focus))
        links = (fact.links for fact in heading.focus if not isinstance(fact, Work))
        outside = reduce(Links.joined, links, NO_LINKS)
        said = self._further.officials[heading] if self._further else heading
        return HeadingInForce(said, iri, things, outside, self._former_labels(iri))

    def _person(self, heading: PersonHeading) -> HeadingInForce:
        person = heading.person
        iri = self._iris.name(person)[1:-1]
        things = (self._iris.thing(person),)
        return HeadingInForce(heading, iri, things, person.links, self._former_labels(iri))

    def _former_labels(self, iri: str) -> tuple[str, ...]:
        return tuple([label.text for label in self._former.get(iri, ())])

    def _add_official(self, official: HeadingInForce) -> None:
        self._add_links(official, official)
        self.by_label[label_key(official.text)].append(official)
        for label in {label_key(text) for text in official.former}:
            self.by_former_label[label].append(official)

    def _add_links(self, linked: HeadingInForce, named: HeadingInForce) -> None:
        for key in {link_key(linked.iri), *map(link_key, linked.things), *linked.outside_keys}:
            self.by_link[key].append(named)


def _withdrawn_links(scheme: Scheme) -> Iterator[tuple[str, WithdrawnLink]]:
    for concept in scheme.history.deprecated:
        yield link_key(concept.iri), WithdrawnLink(concept.label.text, concept.replaced_by)
    for fact in scheme.history.withdrawn:
        yield link_key(fact.iri), WithdrawnLink("", fact.replaced_by)
