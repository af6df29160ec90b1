"""OWL RL through owlrl: what the alignments entail, and whether a graph is consistent.

owlrl takes minutes on a few thousand rows, so it is run on probes: one stand-in for each class,
property or kind of node. That gives the same answers, because every axiom that Officia ships
draws its conclusion from a single statement, or from a chain of two.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

import owlrl
from pyoxigraph import Literal, NamedNode, RdfFormat, Store, serialize
from rdflib import OWL, RDF, RDFS, Graph, URIRef
from rdflib.term import Node

from officia import progress
from officia.model.findings import Finding, Place, error
from officia.rdf.ontology import ALIGNMENTS_FILE, NEIGHBOURS_FILE, VOCABULARY_FILES
from officia.rdf.tokens import TYPE, Description

_SCHEMA = (str(OWL), str(RDFS))
_ANNOTATIONS = {
    OWL.deprecated,
    OWL.versionInfo,
    OWL.versionIRI,
    RDFS.label,
    RDFS.comment,
    RDFS.seeAlso,
    RDFS.isDefinedBy,
}
_RDF_TYPE = str(RDF.type)
# An IRI in one of owlrl's sentences, without the punctuation after it
_IRI = re.compile(r"(?:https?|urn|file):[^\s,'\"<>]*[^\s,.'\"<>)]")

_Statements = list[tuple[str, str]]


class _Entailed(NamedTuple):
    """What follows from one statement with a given predicate, as tokens."""

    predicates: list[str]
    inverses: list[str]
    subject_classes: list[str]
    object_classes: list[str]


class _Chain(NamedTuple):
    """The rest of a property chain: a link by its first property and ``then`` gives ``result``."""

    then: str
    result: str


class _Entailments(NamedTuple):
    """All that the ontology entails, by the token of a class or of a property."""

    superclasses: dict[str, list[str]]
    of_property: dict[str, _Entailed]
    chains: dict[str, list[_Chain]]


class _Trait(NamedTuple):
    """A node's class, or a property that it is the subject or the object of."""

    role: str
    iri: str


def with_entailments(descriptions: Iterable[Description]) -> Iterator[Description]:
    """The descriptions, each with what the ontology entails of it, less tautologies."""
    stated = dict(descriptions)
    entailed = _entailed_of(stated)
    for subject, statements in stated.items():
        new = sorted(entailed.pop(subject).difference(statements))
        yield subject, _types_first([*statements, *new])


def _entailed_of(stated: dict[str, _Statements]) -> dict[str, set[tuple[str, str]]]:
    """What holds of each subject. Nothing is said of nodes that the graph only links to."""
    superclasses, of_property, _ = _entailments()
    entailed: dict[str, set[tuple[str, str]]] = {subject: set() for subject in stated}
    for subject, predicate, value in _with_chains(stated):
        own = entailed[subject]
        own.add((predicate, value))
        if predicate == TYPE:
            own.update(_as_types(superclasses.get(value, ())))
        elif rule := of_property.get(predicate):
            own.update([(wider, value) for wider in rule.predicates])
            own.update(_as_types(rule.subject_classes))
            if value in entailed:
                entailed[value].update([(inverse, subject) for inverse in rule.inverses])
                entailed[value].update(_as_types(rule.object_classes))
    return entailed


def _with_chains(stated: dict[str, _Statements]) -> Iterator[tuple[str, str, str]]:
    """Each statement, and those that follow from it and the next by a property chain."""
    chains = _entailments().chains
    for subject, statements in stated.items():
        for predicate, value in statements:
            yield subject, predicate, value
            for chain in chains.get(predicate, ()):
                ends = [end for link, end in stated.get(value, ()) if link == chain.then]
                yield from ((subject, chain.result, end) for end in ends)


def _as_types(classes: Iterable[str]) -> _Statements:
    return [(TYPE, type) for type in classes]


def _types_first(statements: _Statements) -> _Statements:
    return sorted(statements, key=lambda statement: statement[0] != TYPE)


def inconsistencies(store: Store) -> list[Finding]:
    """An error for each contradiction between a graph and the ontology."""
    graph = _axioms(NEIGHBOURS_FILE)
    stands_for = _add_probes(store, graph)
    if stands_for is None:
        triples = (quad.triple for quad in store)
        graph.parse(data=serialize(triples, format=RdfFormat.N_TRIPLES), format="nt")
    with progress.stage("Reasoning"):
        messages = _close(graph)
    findings = set()
    for message in messages:
        # The reasoner names the node at fault last.
        culprit = (_IRI.findall(message) or [""])[-1]
        nodes = [culprit] if stands_for is None else stands_for.get(culprit, [])
        findings |= {_inconsistent(node, message.replace(culprit, node)) for node in nodes}
    return sorted(findings, key=lambda finding: (finding.place, finding.message))


def _inconsistent(node: str, complaint: str) -> Finding:
    cause = f"Under OWL RL this is inconsistent. {complaint}."
    fix = "Check its classes, and the links to and from it."
    return error("owl-inconsistent", cause, fix, Place("", 0, f"<{node}>"))


def _axioms(*more_files: Path) -> Graph:
    """The ontology's axioms alone: labels and definitions only slow the reasoner."""
    whole = Graph()
    for file in (*VOCABULARY_FILES, ALIGNMENTS_FILE, *more_files):
        whole.parse(file)
    axioms = Graph()
    for subject, predicate, value in whole:
        # The lists in chains are axioms too.
        if _is_logical(str(predicate)) or predicate in (RDF.first, RDF.rest):
            axioms.add((subject, predicate, value))
    return axioms


def _is_logical(iri: str) -> bool:
    """Whether it is a term of OWL or RDFS that a reasoner draws conclusions from."""
    return iri.startswith(_SCHEMA) and URIRef(iri) not in _ANNOTATIONS


def _close(graph: Graph) -> list[str]:
    """Expand the graph in place, and return the reasoner's complaints."""
    reasoner = owlrl.OWLRL_Semantics(graph, axioms=False, daxioms=False)
    reasoner.closure()
    return list(reasoner.error_messages)


@cache
def _entailments() -> _Entailments:
    """Asks the reasoner once, with a member for each class and a statement for each property."""
    graph = _axioms()
    chains = _chains_in(graph)
    classes = set(graph.subjects(RDFS.subClassOf))
    properties = set(graph.objects(None, OWL.inverseOf))
    for axiom in (RDFS.subPropertyOf, RDFS.domain, RDFS.range, OWL.inverseOf):
        properties.update(graph.subjects(axiom))
    for type in classes:
        graph.add((_probe(type, "member"), RDF.type, type))
    for predicate in properties:
        graph.add((_probe(predicate, "subject"), predicate, _probe(predicate, "object")))
    _close(graph)
    return _Entailments(
        superclasses={_token(c): _classes_of(_probe(c, "member"), graph) for c in classes},
        of_property={_token(p): _entailed_by(p, graph) for p in properties},
        chains=chains,
    )


def _chains_in(graph: Graph) -> dict[str, list[_Chain]]:
    chains = defaultdict(list)
    for result, links in graph.subject_objects(OWL.propertyChainAxiom):
        first, then = map(_token, graph.items(links))
        chains[first].append(_Chain(then, _token(result)))
    return dict(chains)


def _entailed_by(predicate: Node, closed: Graph) -> _Entailed:
    subject = _probe(predicate, "subject")
    value = _probe(predicate, "object")
    return _Entailed(
        predicates=_less_tautologies(set(closed.predicates(subject, value)) - {predicate}),
        inverses=_less_tautologies(closed.predicates(value, subject)),
        subject_classes=_classes_of(subject, closed),
        object_classes=_classes_of(value, closed),
    )


def _classes_of(probe: Node, closed: Graph) -> list[str]:
    return _less_tautologies(closed.objects(probe, RDF.type))


def _less_tautologies(terms: Iterable[Node]) -> list[str]:
    """Their tokens, without the likes of ``owl:Thing``."""
    return [_token(term) for term in terms if not str(term).startswith(_SCHEMA)]


def _add_probes(store: Store, graph: Graph) -> dict[str, list[str]] | None:
    """Add one probe for all nodes that have the same classes and properties.

    Returns the nodes behind each probe; None if the data has axioms or identities of its own,
    which only the whole graph can show.
    """
    traits = _traits_in(store)
    if traits is None:
        return None
    in_axioms = {str(term) for triple in graph for term in triple}
    alike: dict[frozenset[_Trait], list[str]] = defaultdict(list)
    for node, own in traits.items():
        relevant = frozenset(trait for trait in own if trait.iri in in_axioms)
        alike[relevant].append(str(node).strip("<>"))
    stands_for = {}
    for number, (shared, nodes) in enumerate(alike.items()):
        probe = URIRef(f"urn:probe:{number}")
        stands_for[str(probe)] = nodes
        for trait in shared:
            graph.add(_statement_of(probe, trait))
    return stands_for


def _traits_in(store: Store) -> dict[object, set[_Trait]] | None:
    """The traits of each node. None if one of them is a term of OWL or RDFS."""
    traits: dict[object, set[_Trait]] = defaultdict(set)
    for subject, predicate, value, _ in store:
        if predicate.value == _RDF_TYPE and isinstance(value, NamedNode):
            trait = _Trait("class", value.value)
        else:
            trait = _Trait("subject", predicate.value)
            if not isinstance(value, Literal):
                traits[value].add(_Trait("object", predicate.value))
        if _is_logical(trait.iri):
            return None
        traits[subject].add(trait)
    return traits


def _statement_of(probe: URIRef, trait: _Trait) -> tuple[Node, Node, Node]:
    """A statement that gives the probe this trait."""
    term = URIRef(trait.iri)
    if trait.role == "class":
        return probe, RDF.type, term
    if trait.role == "subject":
        return probe, term, _probe(term, "object")
    return _probe(term, "subject"), term, probe


def _probe(term: Node, role: str) -> URIRef:
    return URIRef(f"urn:probe:{role}:{term}")


def _token(term: Node) -> str:
    return f"<{term}>"
