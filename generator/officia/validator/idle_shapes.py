"""A library's own shapes that check nothing. SHACL counts such a shape as passed."""

import re
from collections.abc import Iterator
from functools import cache

from pyoxigraph import Literal, NamedNode, Quad, Store

from officia.likeness import LEAST_FOR_A_FULL_NAME, closest
from officia.model.findings import Finding, Place, note, warning
from officia.rdf.namespaces import OFFICIA, RDFS, SKOS
from officia.rdf.nodes import RDF_TYPE
from officia.rdf.ontology import ontology_iris
from officia.validator.shape_files import ShapeFile
from officia.validator.shapes import QUERIES, SH, RdfNode, Shapes, gives_a_target, local_name

_TARGET_NODE = f"{SH}targetNode"
_PATTERNS = {
    f"{SH}targetClass": f"?node a/<{RDFS}subClassOf>* {{target}}",
    f"{SH}targetSubjectsOf": "?node {target} ?value",
    f"{SH}targetObjectsOf": "?node {target} ?value",
    _TARGET_NODE: "{{ {target} ?property ?value }} UNION {{ ?node ?property {target} }}",
}
_NAMESPACES = {"officia": OFFICIA, "skos": SKOS}
_PREFIXED_NAME = re.compile(r"(?<![\w:/-])(officia|skos):(\w+)")  # officia:holder, in a query
_SHAPE_CLASSES = (NamedNode(f"{SH}NodeShape"), NamedNode(f"{SH}PropertyShape"))
_ONLY_OF_SHAPES = (f"{SH}property", f"{SH}sparql", f"{SH}path")


class IdleShapes:
    """Watches the graphs of one run, since a target may find its nodes in any of them."""

    def __init__(self, files: list[ShapeFile], shapes: Shapes) -> None:
        self._shapes = shapes
        self._places = {quad: Place(str(file.path)) for file in files for quad in file.quads}
        self._switched_off = {quad.subject for quad in self._places if _deactivates(quad)}
        self._unmet = [quad for quad in self._places if self._is_plain_target(quad)]
        self._terms_in_use: set[str] = set()

    def _is_plain_target(self, quad: Quad) -> bool:
        if quad.predicate.value not in _PATTERNS or quad.subject in self._switched_off:
            return False
        return isinstance(quad.object, NamedNode)

    def watch(self, store: Store, terms_in_use: set[str]) -> None:
        """Strike off the targets that select something in this graph."""
        self._unmet = [quad for quad in self._unmet if not _selects(quad, store)]
        self._terms_in_use |= terms_in_use

    def findings(self) -> Iterator[Finding]:
        """What was misspelt, what has no target, and what has a target that selected nothing."""
        for quad, place in self._places.items():
            for iri in filter(_is_misspelt, _terms_named_in(quad)):
                message = f"{self._name(quad)} names <{iri}>, and there is no such term."
                yield warning("shape-term-unknown", message, self._suggestion(iri), place)
        yield from self._without_target()
        # What a rule infers is not in the graph, and may be what a target selects.
        has_rules = any(quad.predicate.value == f"{SH}rule" for quad in self._places)
        if self._terms_in_use and not has_rules:
            yield from filter(None, map(self._selects_nothing, self._unmet))

    def _without_target(self) -> Iterator[Finding]:
        """A shape needs no target if another refers to it."""
        in_use: set[RdfNode] = {quad.object for quad in self._places}
        in_use |= {quad.subject for quad in self._places if gives_a_target(quad)}
        in_use |= self._switched_off
        for quad, place in self._places.items():
            if _shows_a_shape(quad) and quad.subject not in in_use:
                message = f"{self._name(quad)} has no target, and no other shape uses it."
                fix = "It checked nothing. Give it a sh:targetClass, or sh:deactivated true."
                yield warning("shape-idle", message, fix, place)

    def _selects_nothing(self, target: Quad) -> Finding | None:
        """A warning if the target looks like a slip. A sound one may just have no nodes yet."""
        assert isinstance(target.object, NamedNode)
        iri = target.object.value
        if _is_misspelt(iri):
            return None  # That has been said.
        place = self._places[target]
        message = f"{self._name(target)} targets <{iri}>, which the graph does not have."
        if target.predicate.value == _TARGET_NODE:
            return warning("shape-idle", message, "Correct the IRI.", place)
        if iri not in _known_terms() and self._meant(iri):
            return warning("shape-idle", message, self._suggestion(iri), place)
        return note("target-empty", message, "That target checked nothing.", place)

    def _meant(self, iri: str) -> str | None:
        """The term with the likest name, in whatever namespace. One that is in use comes first."""
        terms = [*sorted(_known_terms()), *sorted(self._terms_in_use)]
        by_name = {local_name(term): term for term in terms if not _is_misspelt(term)}
        name = closest(local_name(iri), by_name, LEAST_FOR_A_FULL_NAME)
        return by_name[name] if name else None

    def _suggestion(self, iri: str) -> str:
        meant = self._meant(iri)
        return f"Did you mean <{meant}>?" if meant else "Check its spelling."

    def _name(self, quad: Quad) -> str:
        return f"The shape {self._shapes.code_of(quad.subject)}"


@cache
def _known_terms() -> frozenset[str]:
    import rdflib

    return ontology_iris() | {str(term) for term in dir(rdflib.SKOS)}


def _is_misspelt(iri: str) -> bool:
    """Only of these two vocabularies are all the terms known."""
    namespaces = tuple(_NAMESPACES.values())
    return iri.startswith(namespaces) and iri not in namespaces and iri not in _known_terms()


def _terms_named_in(quad: Quad) -> list[str]:
    value = quad.object
    if isinstance(value, NamedNode):
        return [value.value]
    if isinstance(value, Literal) and quad.predicate.value in QUERIES:
        return [_NAMESPACES[prefix] + name for prefix, name in _PREFIXED_NAME.findall(value.value)]
    return []


def _selects(target: Quad, store: Store) -> bool:
    pattern = _PATTERNS[target.predicate.value].format(target=target.object)
    return bool(store.query(f"ASK {{ {pattern} }}"))


def _shows_a_shape(quad: Quad) -> bool:
    if quad.predicate.value == RDF_TYPE:
        return quad.object in _SHAPE_CLASSES
    return quad.predicate.value in _ONLY_OF_SHAPES


def _deactivates(quad: Quad) -> bool:
    return quad.predicate.value == f"{SH}deactivated" and quad.object == Literal(True)
