"""Recognizes what Officia wrote in other vocabularies' terms, which a librarian may use too."""

from collections import defaultdict
from collections.abc import Callable

from officia.lexicon.phrases import is_phrase
from officia.rdf.declarations import PREFERRED_NAMESPACE, SETTING_PROPERTIES
from officia.rdf.namespaces import DCT, FOAF, OFFICIA, OWL, RDFS, SKOS
from officia.rdf.nodes import RDF_TYPE, Node
from officia.rules.persons.pseudonyms import is_see_also_note

_WITH_SOURCES = {"Office", "Incumbency", "Person", "Coverage"}
_FOCUS = f"{FOAF}focus"
_LABEL = f"{RDFS}label"
_WITHDRAWN = {"DeprecatedHeading", "WithdrawnFact"}
_OF_THE_SCHEME = {_LABEL, PREFERRED_NAMESPACE, *SETTING_PROPERTIES.values()}
_DAYS_OF_A_RECORD = {f"{DCT}created": min, f"{DCT}modified": max}
"""Which of several values is Officia's."""

Nodes = dict[str, Node]


def is_generated(node: Node, predicate: str, text: str, nodes: Nodes) -> bool:
    """Whether Officia would write this statement. ``text`` is its object, a literal or an IRI."""
    if predicate in _SKOS_TESTS:
        return _SKOS_TESTS[predicate](node, text, nodes)
    if predicate == f"{RDFS}seeAlso":
        return text in node.texts("sameAs")
    if predicate in _DAYS_OF_A_RECORD and node.stated("recordDigest"):
        return text == _DAYS_OF_A_RECORD[predicate](node.texts(predicate), default="")
    classes = classes_of(node)
    if "Scheme" in classes and predicate in _OF_THE_SCHEME:
        return _is_setting(node, predicate, text)
    if classes & _WITHDRAWN:
        return predicate in (f"{OWL}deprecated", f"{DCT}isReplacedBy", _LABEL)
    if predicate == f"{DCT}creator":
        return "Work" in classes and text in nodes
    return predicate == f"{DCT}source" and bool(classes & _WITH_SOURCES)


def classes_of(node: Node) -> set[str]:
    """The local names of a node's classes in Officia's ontology."""
    return {iri.removeprefix(OFFICIA) for iri in node.texts(RDF_TYPE) if iri.startswith(OFFICIA)}


def labels_of_facts(nodes: Nodes) -> dict[str, set[str]]:
    """The labels that Officia may have given each fact. In format 1 it gave none."""
    labels: dict[str, set[str]] = defaultdict(set)
    if not any(node.first("formatVersion") for node in nodes.values()):
        return labels
    for node in nodes.values():
        for iri in node.texts(_FOCUS):
            labels[iri].update(node.texts(f"{SKOS}prefLabel"))
        if node.stated("jurisdiction"):  # An office may be labelled with one of its titles.
            for iri in node.texts("title"):
                labels[iri].update(nodes[iri].texts("text") if iri in nodes else ())
                labels[node.iri] |= labels[iri]
    return labels


def _is_setting(scheme: Node, predicate: str, text: str) -> bool:
    """Of several values of one setting, the first is Officia's."""
    if predicate in (_LABEL, PREFERRED_NAMESPACE):
        return text in (*scheme.texts(f"{DCT}title"), scheme.first("baseIri"))
    return text.split() == scheme.first(predicate).split()


def _is_see_also(concept: Node, iri: str, nodes: Nodes) -> bool:
    """A link to a holder or a later heading, either way round, or among one person's names."""
    if iri not in nodes:
        return False
    other = nodes[iri]
    if _refers_to(concept, other) or _refers_to(other, concept):
        return True
    return not _real_identities(concept, nodes).isdisjoint(_real_identities(other, nodes))


def _refers_to(source: Node, target: Node) -> bool:
    is_holder = target.first(_FOCUS) in source.texts("person")
    return is_holder or target.iri in source.texts("laterHeading")


def _real_identities(concept: Node, nodes: Nodes) -> set[str]:
    return {person.first("pseudonymOf") or person.iri for person in _facts_of(concept, nodes)}


def _is_list_of_holders(concept: Node, text: str, nodes: Nodes) -> bool:
    return is_phrase(text, "held-by")


def _is_former_heading(concept: Node, text: str, nodes: Nodes) -> bool:
    return text in concept.texts("formerHeading")


def _is_authority(concept: Node, iri: str, nodes: Nodes) -> bool:
    return any(iri in fact.texts("authority") for fact in _facts_of(concept, nodes))


def _is_pseudonym_note(concept: Node, text: str, nodes: Nodes) -> bool:
    return any(fact.stated("unusedPseudonym") for fact in _facts_of(concept, nodes))


def _is_public_note(concept: Node, text: str, nodes: Nodes) -> bool:
    """A note of the facts or of their office, or the one that lists a person's other names."""
    if is_see_also_note(text):
        return True
    facts = _facts_of(concept, nodes)
    offices = [nodes[iri] for fact in facts for iri in fact.texts("office") if iri in nodes]
    return any(text in fact.texts("publicNote") for fact in (*facts, *offices))


def _facts_of(concept: Node, nodes: Nodes) -> list[Node]:
    return [nodes[iri] for iri in concept.texts(_FOCUS) if iri in nodes]


_SKOS_TESTS: dict[str, Callable[[Node, str, Nodes], bool]] = {
    f"{SKOS}related": _is_see_also,
    f"{SKOS}scopeNote": _is_list_of_holders,
    f"{SKOS}hiddenLabel": _is_former_heading,
    f"{SKOS}exactMatch": _is_authority,
    f"{SKOS}editorialNote": _is_pseudonym_note,
    f"{SKOS}note": _is_public_note,
}
