"""Tells what a librarian added to a graph from what Officia wrote there."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace

from pyoxigraph import Literal, NamedNode, Quad

from officia.model.concepts import OwnStatements
from officia.model.findings import Finding, Place, warning
from officia.rdf.namespaces import ALIGNED_PREFIXES, FOAF, LEXICON, OFFICIA, OWL, RDFS, SKOS, XSD
from officia.rdf.nodes import RDF_TYPE, Node
from officia.rdf.tokens import literal, xml_name
from officia.resolve.graph.generated import classes_of, is_generated, labels_of_facts

_INFERRED = (
    *ALIGNED_PREFIXES.values(),
    *(FOAF + name for name in ("Person", "Organization", "familyName", "givenName")),
)
_WIKIDATA = "http://www.wikidata.org/prop/direct/"
_POSITION_HELD = f"{_WIKIDATA}P39"
_RESTATED = {
    f"{_WIKIDATA}P580": "start",
    f"{_WIKIDATA}P582": "end",
    f"{_WIKIDATA}P1001": "jurisdiction",
}
_THE_ONTOLOGY = (OFFICIA.rpartition("/")[0] + "/", LEXICON, *_INFERRED)
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_MADS_SCHEME = f"{ALIGNED_PREFIXES['madsrdf']}MADSScheme"
_LABEL = f"{RDFS}label"
_SKOS_NOUNS = {
    f"{SKOS}ConceptScheme": "concept scheme",
    f"{SKOS}Collection": "collection",
    f"{SKOS}OrderedCollection": "collection",
    f"{SKOS}Concept": "concept",
}


def own_statements(
    quads: Iterable[Quad], nodes: dict[str, Node], findings: list[Finding]
) -> OwnStatements:
    """The statements to carry. Those that cannot be are named."""
    labels = labels_of_facts(nodes)
    own: dict[str, set[tuple[str, str]]] = defaultdict(set)
    foreign = _foreign_concepts(nodes)
    findings += foreign.values()
    for node, quad in _about_the_data(quads, nodes):
        if node.iri in foreign:
            continue  # One warning stands for all of its statements.
        predicate = quad.predicate.value
        text = _text_of(quad.object)
        if node.iri in labels and _is_untagged_label(quad):
            if text in labels[node.iri]:
                continue
            if labels[node.iri].isdisjoint(node.texts(_LABEL)):
                findings.append(_edited_label(node))
                continue
        if is_generated(node, predicate, text, nodes):
            continue
        if why := _obstacle(node, quad):
            findings.append(not_carried(predicate, why, node.place))
        else:
            own[str(quad.subject)].add((f"<{predicate}>", _token(quad.object)))
    return {subject: frozenset(statements) for subject, statements in own.items()}


def not_carried(predicate: str, why: str, place: Place) -> Finding:
    """The warning for a statement that the output will lack."""
    message = f"A statement with <{predicate}> is not carried over: {why}."
    return warning("statement-unused", message, "Keep it in a file apart.", place)


def _foreign_concepts(nodes: dict[str, Node]) -> dict[str, Finding]:
    """A warning, by IRI, for each concept, scheme or collection that is a librarian's own."""
    foreign = {}
    for node in nodes.values():
        noun = _skos_noun(node)
        if noun and not classes_of(node) and not node.iri.startswith(_THE_ONTOLOGY):
            label = node.first(f"{SKOS}prefLabel") or node.first(f"{SKOS}altLabel")
            name = f"The {noun} “{label}”" if label else f"This {noun}"
            message = f"{name} is not carried over: it is none of Officia's nodes."
            fix = "Keep it in a file apart. If it is a heading, correct its IRI."
            foreign[node.iri] = warning("statement-unused", message, fix, node.place)
    return foreign


def _skos_noun(node: Node) -> str:
    """What a node is in SKOS, if anything. One that has only a label is taken for a concept."""
    for value in node.stated(RDF_TYPE):
        if value.text in _SKOS_NOUNS:
            return _SKOS_NOUNS[value.text]
    has_label = f"{SKOS}prefLabel" in node.values or f"{SKOS}altLabel" in node.values
    return "concept" if has_label else ""


def _about_the_data(quads: Iterable[Quad], nodes: dict[str, Node]) -> Iterator[tuple[Node, Quad]]:
    """Each quad with its subject, less the ontology and what was inferred from it."""
    has_inferences = any(node.is_a(_MADS_SCHEME) for node in nodes.values())
    for quad in quads:
        subject = quad.subject
        node = nodes.get(subject.value if isinstance(subject, NamedNode) else str(subject))
        if node is None or node.iri.startswith(_THE_ONTOLOGY):
            continue
        if has_inferences and _is_inferred(node, quad, nodes):
            continue
        yield node, quad


def _is_inferred(node: Node, quad: Quad, nodes: dict[str, Node]) -> bool:
    """Whether ``--infer`` wrote it. Users add Wikidata's properties too, with other values."""
    predicate = quad.predicate.value
    value = _text_of(quad.object)
    term = value if predicate == RDF_TYPE else predicate
    if term == _POSITION_HELD:
        return value in nodes and nodes[value].is_a(f"{OFFICIA}Office")
    if term in _RESTATED:
        return value in node.texts(_RESTATED[term])
    return term.startswith(_INFERRED)


def _text_of(value: object) -> str:
    return value.value if isinstance(value, NamedNode | Literal) else ""


def _is_untagged_label(quad: Quad) -> bool:
    if quad.predicate.value != _LABEL:
        return False
    return not (isinstance(quad.object, Literal) and quad.object.language)


def _edited_label(node: Node) -> Finding:
    """The warning for a label that stands in place of Officia's, and will be overwritten."""
    why = "a fact's label with no language tag is made from its heading"
    found = not_carried(_LABEL, why, node.place)
    return replace(found, fix="To keep yours, give it a language tag.")


def _obstacle(node: Node, quad: Quad) -> str:
    """Why a statement cannot be carried, if it cannot."""
    predicate = quad.predicate.value
    value = quad.object
    if not classes_of(node):
        return "its subject is none of Officia's nodes"
    if node.iri.startswith("_:") or not isinstance(value, NamedNode | Literal):
        return "the output has no blank nodes"
    if predicate == f"{OWL}deprecated":
        return "a heading is withdrawn by leaving out its facts"
    is_odd_class = predicate == RDF_TYPE and isinstance(value, Literal)
    if is_odd_class or _NOT_IN_XML.search(value.value) or not xml_name(predicate)[1]:
        return "not every syntax can hold it"
    return ""


def _token(value: object) -> str:
    if not isinstance(value, Literal):
        return str(value)
    token = literal(value.value, value.language or "")
    if value.language or value.datatype.value == f"{XSD}string":
        return token
    return f"{token}^^{value.datatype}"
