"""The ontology's classes, properties and values, for its reference page."""

from typing import NamedTuple

from pyoxigraph import RdfFormat, parse

from officia.model.own_languages import LEXICON_LANGUAGE
from officia.rdf.namespaces import ALIGNED_PREFIXES, OFFICIA, OWL, PREFIXES, RDFS, SKOS
from officia.rdf.nodes import RDF_TYPE, Node, nodes_of
from officia.site.page_words import translatable

_CLASSES = translatable("Classes")
_PROPERTIES = translatable("Properties")
_VALUES = translatable("Values")
_RELATIONS = {
    f"{RDFS}subClassOf": translatable("Subclass of"),
    f"{RDFS}subPropertyOf": translatable("Subproperty of"),
    f"{RDFS}domain": translatable("Said of"),
    f"{RDFS}range": translatable("Value"),
    f"{OWL}inverseOf": translatable("Inverse of"),
    f"{OWL}disjointWith": translatable("Never also"),
}


class Reference(NamedTuple):
    """A prefixed name, and its anchor on the page or else its IRI."""

    name: str
    href: str


class Definition(NamedTuple):
    """What a local name means. ``group`` is Classes, Properties or Values."""

    name: str
    group: str
    label: str
    definition: str
    relations: dict[str, list[Reference]]


def definitions_of(turtle: str) -> dict[str, Definition]:
    """Officia's own classes, properties and values by name, in alphabetical order."""
    nodes = nodes_of(parse(turtle, RdfFormat.TURTLE))
    ours = sorted((iri for iri in nodes if iri.startswith(OFFICIA)), key=lambda i: (i.lower(), i))
    defined = {iri: _definition(nodes[iri]) for iri in ours}
    for iri in ours:
        for predicate, title in ((f"{RDFS}domain", _PROPERTIES), (RDF_TYPE, _VALUES)):
            for owner in filter(defined.__contains__, nodes[iri].texts(predicate)):
                defined[owner].relations.setdefault(title, []).append(_reference(iri))
    return {definition.name: definition for definition in defined.values()}


def _definition(node: Node) -> Definition:
    def named(predicate: str) -> list[Reference]:
        return [_reference(v.text) for v in node.stated(predicate) if not v.text.startswith("_:")]

    related = {title: named(predicate) for predicate, title in _RELATIONS.items()}
    if f"{OWL}Class" in node.texts(RDF_TYPE):
        group = _CLASSES
    elif any(kind.endswith("Property") for kind in node.texts(RDF_TYPE)):
        group = _PROPERTIES
    else:
        group, related = _VALUES, {translatable("A value of"): named(RDF_TYPE)}
    return Definition(
        name=node.iri.removeprefix(OFFICIA),
        group=group,
        label=_english_label(node),
        definition=node.first(f"{SKOS}definition"),
        relations={title: references for title, references in related.items() if references},
    )


def _english_label(node: Node) -> str:
    """A page translates it as it does its other words."""
    labels = node.stated(f"{RDFS}label")
    return next((label.text for label in labels if label.language == LEXICON_LANGUAGE), "")


def _reference(iri: str) -> Reference:
    if iri.startswith(OFFICIA):
        return Reference(iri.removeprefix(OFFICIA), "#" + iri.removeprefix(OFFICIA))
    for prefix, namespace in (PREFIXES | ALIGNED_PREFIXES).items():
        if iri.startswith(namespace):
            return Reference(f"{prefix}:{iri.removeprefix(namespace)}", iri)
    return Reference(iri, iri)
