"""Tells what a librarian added to a graph from what Officia wrote there."""

import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace

from pyoxigraph import Literal, NamedNode, Quad

from officia.lexicon.phrases import is_phrase
from officia.model.concepts import OwnStatements
from officia.model.findings import Finding, Place, warning
from officia.rdf.declarations import PREFERRED_NAMESPACE, SETTING_PROPERTIES
from officia.rdf.namespaces import (
    ALIGNED_PREFIXES,
    DCT,
    FOAF,
    LEXICON,
    OFFICIA,
    OWL,
    RDFS,
    SKOS,
    XSD,
)
from officia.rdf.nodes import RDF_TYPE, Node
from officia.rdf.tokens import literal, xml_name
from officia.rules.persons.pseudonyms import is_see_also_note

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
_WITH_SOURCES = {"Office", "Incumbency", "Person"}
_MADS_SCHEME = f"{ALIGNED_PREFIXES['madsrdf']}MADSScheme"
_FOCUS = f"{FOAF}focus"
_LABEL = f"{RDFS}label"
_WITHDRAWN = {"DeprecatedHeading", "WithdrawnFact"}


def own_statements(
    quads: Iterable[Quad], nodes: dict[str, Node], findings: list[Finding]
) -> OwnStatements:
    """The statements to carry. Those that cannot be are named."""
    is_inferred = any(node.is_a(_MADS_SCHEME) for node in nodes.values())
    labels = _labels_of_facts(nodes)
    own: dict[str, set[tuple[str, str]]] = defaultdict(set)
    for quad in quads:
        subject, predicate, value = quad.subject, quad.predicate.value, quad.object
        text = value.value if isinstance(value, NamedNode | Literal) else ""
        node = nodes.get(subject.value if isinstance(subject, NamedNode) else str(subject))
        term = text if predicate == RDF_TYPE else predicate
        if node is None or node.iri.startswith(_THE_ONTOLOGY):
            continue
        if is_inferred and _follows_from_facts(node, term, text, nodes):
            continue
        if predicate == _LABEL and node.iri in labels and not _tag_of(value):
            if text in labels[node.iri]:
                continue
            if labels[node.iri].isdisjoint(node.texts(_LABEL)):
                why = "a fact's label with no language tag is made from its heading"
                found = not_carried(_LABEL, why, node.place)
                findings.append(replace(found, fix="To keep yours, give it a language tag."))
                continue
        if _is_written_by_officia(node, predicate, text, nodes):
            continue
        if why := _obstacle(node, quad):
            findings.append(not_carried(predicate, why, node.place))
        else:
            own[str(subject)].add((f"<{predicate}>", _token(value)))
    return {subject: frozenset(statements) for subject, statements in own.items()}


def _follows_from_facts(node: Node, term: str, value: str, nodes: dict[str, Node]) -> bool:
    """Whether ``--infer`` wrote it. Users add Wikidata's properties too, with other values."""
    if term == _POSITION_HELD:
        return value in nodes and nodes[value].is_a(f"{OFFICIA}Office")
    if term in _RESTATED:
        return value in node.texts(_RESTATED[term])
    return term.startswith(_INFERRED)


def not_carried(predicate: str, why: str, place: Place) -> Finding:
    """The warning for a statement that the output will lack."""
    message = f"A statement with <{predicate}> is not carried over: {why}."
    return warning("statement-unused", message, "Keep it in a file apart.", place)


def _labels_of_facts(nodes: dict[str, Node]) -> dict[str, set[str]]:
    """The labels that Officia may have given each fact. In format 1 it gave none."""
    labels: dict[str, set[str]] = defaultdict(set)
    if not any(node.first("formatVersion") for node in nodes.values()):
        return labels
    for node in nodes.values():
        for iri in node.texts(_FOCUS):
            labels[iri].update(node.texts(f"{SKOS}prefLabel"))
        for iri in node.texts("title") if node.stated("jurisdiction") else ():
            labels[iri].update(nodes[iri].texts("text") if iri in nodes else ())
            labels[node.iri] |= labels[iri]
    return labels


def _tag_of(value: object) -> str:
    return (value.language or "") if isinstance(value, Literal) else ""


def _classes(node: Node) -> set[str]:
    return {iri.removeprefix(OFFICIA) for iri in node.texts(RDF_TYPE) if iri.startswith(OFFICIA)}


def _obstacle(node: Node, quad: Quad) -> str:
    value, predicate = quad.object, quad.predicate.value
    if not _classes(node):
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
    is_typed = not value.language and value.datatype.value != f"{XSD}string"
    return literal(value.value, value.language or "") + f"^^{value.datatype}" * is_typed


def _is_written_by_officia(node: Node, predicate: str, text: str, nodes: dict[str, Node]) -> bool:
    if predicate == f"{SKOS}related":
        return text in nodes and _are_related(node, nodes[text], nodes)
    if predicate == f"{SKOS}scopeNote":
        return is_phrase(text, "held-by")
    if predicate == f"{SKOS}hiddenLabel":
        return text in node.texts("formerHeading")
    named = _focus(node, nodes)
    if predicate == f"{SKOS}exactMatch":
        return any(text in fact.texts("authority") for fact in named)
    if predicate == f"{SKOS}editorialNote":
        return any(fact.stated("unusedPseudonym") for fact in named)
    if predicate == f"{SKOS}note":
        offices = [nodes[iri] for fact in named for iri in fact.texts("office") if iri in nodes]
        is_public = any(text in fact.texts("publicNote") for fact in (*named, *offices))
        return is_public or is_see_also_note(text)
    classes = _classes(node)
    if "Scheme" in classes and predicate in (_LABEL, PREFERRED_NAMESPACE):
        return text in (*node.texts(f"{DCT}title"), node.first("baseIri"))
    if "Scheme" in classes and predicate in SETTING_PROPERTIES.values():
        return " ".join(text.split()) == " ".join(node.first(predicate).split())
    if classes & _WITHDRAWN:
        return predicate in (f"{OWL}deprecated", f"{DCT}isReplacedBy", _LABEL)
    if predicate == f"{DCT}creator":
        return "Work" in classes and text in nodes
    return predicate == f"{DCT}source" and bool(classes & _WITH_SOURCES)


def _focus(concept: Node, nodes: dict[str, Node]) -> list[Node]:
    return [nodes[iri] for iri in concept.texts(_FOCUS) if iri in nodes]


def _are_related(one: Node, other: Node, nodes: dict[str, Node]) -> bool:
    """Whether a see-also is to a holder, to a later heading, or among one person's names."""
    for source, target in ((one, other), (other, one)):
        if target.first(_FOCUS) in source.texts("person"):
            return True
        if target.iri in source.texts("laterHeading"):
            return True
    ours, theirs = (
        {p.first("pseudonymOf") or p.iri for p in _focus(n, nodes)} for n in (one, other)
    )
    return bool(ours & theirs)
