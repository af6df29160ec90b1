"""A release as it was published: its facts, its concepts with their IRIs, and its history."""

from collections.abc import Collection, Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property

from officia.model.concept_labels import AnyHeading, ConceptLabels
from officia.model.concepts import NO_HISTORY, Concept, History, Label, OwnStatements, WithdrawnFact
from officia.model.entries import Entries
from officia.model.facts import Facts, Thing
from officia.model.findings import DataError, Finding
from officia.model.headings import OfficialHeading, Scheme
from officia.model.lives import RecordHistory
from officia.model.person import PersonHeading
from officia.model.settings import Settings
from officia.rdf.declarations import OF_A_RELEASE, further_languages_of
from officia.rdf.namespaces import DCT, FOAF, OFFICIA, OWL, RDFS, SKOS
from officia.rdf.nodes import Node
from officia.release.iris import Iris
from officia.release.stored_lives import RECORD_DIGEST, record_history_in
from officia.resolve.graph.fact_nodes import enter_nodes
from officia.resolve.resolver import resolve

_CONCEPT = f"{SKOS}Concept"
_PREFERRED = f"{SKOS}prefLabel"
_VARIANT = f"{SKOS}altLabel"
_FOCUS = f"{FOAF}focus"
_BROADER = f"{SKOS}broader"
_REPLACED_BY = f"{DCT}isReplacedBy"
_DEPRECATED = f"{OWL}deprecated"
_FURTHER = f"{OFFICIA}furtherLanguages"
_WITHDRAWN = f"{OFFICIA}WithdrawnFact"

OF_HEADINGS = frozenset(
    [_PREFERRED, _VARIANT, _FOCUS, _BROADER, f"{RDFS}label", f"{OFFICIA}person", f"{OFFICIA}years"]
)
"""The commonest predicates that say nothing of the facts."""


@dataclass
class Release:
    """``concepts`` are those in force. ``pinned`` are the keys that are ids, or None if all are."""

    base: str
    facts: Facts
    concepts: list[Concept]
    history: History = NO_HISTORY
    own_statements: OwnStatements = field(default_factory=dict)
    pinned: set[str] | None = None
    unread: tuple[str, ...] = ()
    """The IRIs of facts that were published, but have an error."""
    findings: list[Finding] = field(default_factory=list)
    """What was added to its graph and cannot be carried."""
    declared: Mapping[str, object] = field(default_factory=dict)
    settings: Settings = field(default_factory=Settings)
    records: RecordHistory = field(default_factory=RecordHistory)

    def things(self) -> list[Thing]:
        """Every fact and person."""
        return things_in(self.facts)

    @cached_property
    def iris(self) -> dict[int, str]:
        """The IRI of each thing, by its ``id()``."""
        iris = Iris(self.base)
        return {id(thing): iris.thing(thing) for thing in self.things()}


def things_in(facts: Facts) -> list[Thing]:
    """Every fact and person."""
    return [*facts.jurisdictions, *facts.offices, *facts.incumbencies, *facts.persons, *facts.works]


def release_of_scheme(scheme: Scheme) -> Release:
    """What a scheme publishes."""
    settings = scheme.settings
    return Release(
        settings.base,
        scheme.facts,
        concepts_of(scheme),
        scheme.history,
        scheme.own_statements,
        declared={name: getattr(settings, name) for name in ("base", *OF_A_RELEASE)},
        settings=settings,
        records=scheme.records,
    )


def release_of_nodes(nodes: dict[str, Node], file: str) -> Release:
    """What a graph has published. Another vocabulary's has concepts and no facts."""
    return with_headings(release_of_facts(nodes, file), *headings_of(nodes))


def release_of_facts(nodes: dict[str, Node], file: str) -> Release:
    """The facts and settings alone. The nodes may lack what is ``OF_HEADINGS``."""
    entries = Entries()
    declared = {}
    with suppress(DataError):
        declared = enter_nodes(nodes, file, entries)
    settings = Settings(**declared)
    facts = resolve(entries, settings)[0]
    records = record_history_in(nodes.values())
    return Release(settings.base, facts, [], declared=declared, settings=settings, records=records)


def headings_of(nodes: dict[str, Node]) -> tuple[list[Concept], History]:
    """The concepts in force, and the history."""
    schemes = (node for node in nodes.values() if _FURTHER in node.values)
    further = [tag for scheme in schemes for tag in further_languages_of(scheme)]
    concepts = concepts_in(nodes.values(), further)
    history = History(
        tuple(concept for concept in concepts if concept.deprecated),
        {c.iri: c.former for c in concepts if c.former and not c.deprecated},
        tuple(_withdrawn(n) for n in nodes.values() if n.is_a(_WITHDRAWN)),
    )
    return [concept for concept in concepts if not concept.deprecated], history


def with_headings(release: Release, concepts: list[Concept], history: History) -> Release:
    """The same release, completed in place."""
    release.concepts = concepts
    release.history = history
    named = {iri for concept in concepts for iri in concept.focus if iri.startswith(release.base)}
    release.unread = tuple(sorted(named.difference(release.iris.values())))
    return release


def has_history(nodes: Iterable[Node]) -> bool:
    """Whether anything in a graph is withdrawn, has a former heading, or is dated."""
    marks = (f"{OFFICIA}formerHeading", _DEPRECATED, RECORD_DIGEST)
    return any(mark in node.values for node in nodes for mark in marks)


def _withdrawn(node: Node) -> WithdrawnFact:
    return WithdrawnFact(
        node.iri,
        node.first(f"{RDFS}label"),
        node.first("factsDigest"),
        node.texts(_REPLACED_BY),
        node.first("withdrawnIn"),
    )


def _is_deprecated(node: Node) -> bool:
    """A concept that still names facts is in force, whatever mark was added to it."""
    is_marked = not {"true", "1"}.isdisjoint(node.texts(_DEPRECATED))
    return is_marked and _FOCUS not in node.values


def concepts_of(scheme: Scheme) -> list[Concept]:
    """Every concept that is in force."""
    iris = Iris(scheme.settings.base)
    language = scheme.settings.language
    tag = scheme.settings.heading_tag
    officials = [official_concept(heading, iris, tag) for heading in scheme.headings]
    names = [person_concept(name, iris, language) for name in scheme.person_headings]
    if not scheme.further:
        return officials + names
    labels = ConceptLabels(scheme)
    headings: list[AnyHeading] = [*scheme.headings, *scheme.person_headings]
    pairs = zip(officials + names, headings, strict=True)
    return [in_all_languages(concept, heading, labels) for concept, heading in pairs]


def in_all_languages(concept: Concept, heading: AnyHeading, labels: ConceptLabels) -> Concept:
    """A heading's concept, with the labels and variants of the further languages."""
    return concept._replace(further=labels.further(heading), variants=labels.variants(heading))


def official_concept(heading: OfficialHeading, iris: Iris, tag: str = "") -> Concept:
    """The concept of a jurisdiction, an official or a work. ``tag`` replaces its title's."""
    return Concept(
        iri=iris.heading(heading)[1:-1],
        label=Label(heading.authorized.text, tag or heading.authorized.language),
        variants=tuple([Label(variant.text, variant.language) for variant in heading.variants]),
        focus=tuple([iris.fact(fact)[1:-1] for fact in heading.focus]),
        broader=iris.heading(heading.broader)[1:-1] if heading.broader else "",
        persons=tuple(sorted(iris.person(person)[1:-1] for person in heading.holders)),
        years="" if heading.authorized.work else heading.authorized.years,
    )


def person_concept(heading: PersonHeading, iris: Iris, language: str) -> Concept:
    """The concept of a person's own heading."""
    return Concept(
        iris.name(heading.person)[1:-1],
        Label(heading.authorized.text, language),
        tuple(Label(variant.text, language) for variant in heading.variants),
        (iris.person(heading.person)[1:-1],),
    )


def concepts_in(nodes: Iterable[Node], further: Collection[str] = ()) -> list[Concept]:
    """The SKOS concepts that have a preferred label. ``further`` are the further languages."""
    return [
        _concept(node, further)
        for node in nodes
        if node.is_a(_CONCEPT) and _PREFERRED in node.values and not node.iri.startswith("_:")
    ]


def _concept(node: Node, further: Collection[str]) -> Concept:
    label, *others = _labels(node, _PREFERRED)
    is_deprecated = _is_deprecated(node)
    if others:
        label, *others = sorted((label, *others), key=lambda each: each.language in further)
    # A deprecated heading keeps the labels of languages that the scheme has dropped since.
    if others and not is_deprecated:
        others = [each for each in others if each.language in further]
    return Concept(
        iri=node.iri,
        label=label,
        variants=_labels(node, _VARIANT),
        focus=node.texts(_FOCUS),
        broader=node.first(_BROADER),
        persons=node.texts("person"),
        years=node.first("years"),
        former=_labels(node, "formerHeading"),
        deprecated=is_deprecated,
        replaced_by=node.texts(_REPLACED_BY),
        withdrawn_in=node.first("withdrawnIn"),
        further=tuple(others),
    )


def _labels(node: Node, predicate: str) -> tuple[Label, ...]:
    values = node.all(predicate)
    return tuple([Label(value.text, value.language) for value in values]) if values else ()
