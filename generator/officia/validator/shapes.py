"""The shapes that ship with Officia, or a library's own, and what they say about themselves."""

from collections.abc import Iterable, Iterator
from functools import cache
from typing import NamedTuple

from pyoxigraph import BlankNode, Literal, NamedNode, Quad, RdfFormat, Store, Triple, parse

from officia.model.findings import Severity
from officia.rdf.namespaces import RDFS
from officia.rdf.nodes import nodes_of, value_of
from officia.resources import SHAPES

SH = "http://www.w3.org/ns/shacl#"
SHAPE = "https://w3id.org/officia/shapes#"
CONVENTIONS_FILE = SHAPES / "conventions.ttl"
SEVERITIES = {"Violation": Severity.ERROR, "Warning": Severity.WARNING, "Info": Severity.NOTE}
TARGETS = {f"{SH}target{kind}" for kind in ("", "Class", "Node", "SubjectsOf", "ObjectsOf")}
QUERIES = {f"{SH}{form}" for form in ("select", "ask", "construct")}

Resource = NamedNode | BlankNode
RdfNode = NamedNode | BlankNode | Literal | Triple


class Shape(NamedTuple):
    """One shape. ``query`` is that of its SPARQL constraint, if it has one.

    A ``path`` that is more than one predicate is a blank node, described by ``path_statements``.
    """

    node: Resource
    code: str
    severity: Severity
    rule: str
    description: str
    message: str
    fix: str
    query: str
    path: RdfNode | None
    path_statements: tuple[Triple, ...]


class Shapes:
    """A shapes graph."""

    def __init__(self, quads: Iterable[Quad]) -> None:
        self.store = Store()
        self.store.extend(quads)
        self._nodes = nodes_of(self.store, namespace=SH)

    def __iter__(self) -> Iterator[Shape]:
        """The shapes that state a severity, as all of Officia's do, by code."""
        stated = self.store.quads_for_pattern(None, NamedNode(f"{SH}severity"), None)
        nodes = [quad.subject for quad in stated if isinstance(quad.subject, Resource)]
        return iter(sorted(map(self.shape, nodes), key=lambda shape: shape.code))

    def shape(self, node: Resource) -> Shape:
        """A shape without an IRI takes the code, rule and fix of the one that it is part of."""
        own, named = value_of(node).text, value_of(self._named(node)).text
        constraint = self._text(own, "sparql")
        message = self._text(constraint or own, "message")
        paths = self.store.quads_for_pattern(node, NamedNode(f"{SH}path"), None)
        path = next((quad.object for quad in paths), None)
        return Shape(
            node=node,
            code=self.code_of(node),
            severity=SEVERITIES.get(local_name(self._text(own, "severity")), Severity.ERROR),
            rule=self._text(own, f"{SHAPE}rule") or self._text(named, f"{SHAPE}rule"),
            description=self._text(own, f"{RDFS}comment") or message,
            message=message,
            fix=self._text(own, f"{SHAPE}fix") or self._text(named, f"{SHAPE}fix"),
            query=self._text(constraint, "select"),
            path=path,
            path_statements=tuple(self._nested(path)),
        )

    def code_of(self, node: Resource | Triple) -> str:
        """The last part of the IRI of a shape, or of the shape that the node is part of."""
        named = node if isinstance(node, Triple) else self._named(node)
        return local_name(named.value) if isinstance(named, NamedNode) else "own-shape"

    def prefixes(self) -> dict[str, str]:
        """The prefixes that are declared for SPARQL constraints."""
        declared = [each for node in self._nodes.values() for each in node.texts("declare")]
        return {self._text(each, "prefix"): self._text(each, "namespace") for each in declared}

    def core(self) -> list[Triple]:
        """The graph without its SPARQL constraints, and without the targets of their shapes."""
        with_query = {shape.node for shape in self if shape.query}
        return [quad.triple for quad in self.store if quad.subject not in with_query]

    def _nested(self, node: RdfNode | None) -> Iterator[Triple]:
        """The statements about a blank node and those within it: a property path, say."""
        if isinstance(node, BlankNode):
            for quad in self.store.quads_for_pattern(node, None, None):
                yield quad.triple
                yield from self._nested(quad.object)

    def _named(self, node: Resource) -> Resource:
        seen = set()
        while isinstance(node, BlankNode) and node not in seen:
            seen.add(node)
            quads = self.store.quads_for_pattern(None, None, node)
            node = min(
                (q.subject for q in quads if isinstance(q.subject, Resource)), key=str, default=node
            )
        return node

    def _text(self, subject: str, predicate: str) -> str:
        return self._nodes[subject].first(predicate) if subject in self._nodes else ""


def shapes_turtle() -> str:
    """Officia's shapes as one Turtle document, comments included."""
    files = sorted(SHAPES.glob("*.ttl"), key=lambda file: (file != CONVENTIONS_FILE, file.name))
    return "\n".join(file.read_text(encoding="utf-8") for file in files)


@cache
def officia_shapes() -> Shapes:
    """Officia's shapes."""
    return Shapes(parse(shapes_turtle(), RdfFormat.TURTLE))


def gives_a_target(quad: Quad) -> bool:
    """Whether it gives a shape a target. A shape that is also a class targets that class."""
    return quad.predicate.value in TARGETS or str(quad.object) == f"<{RDFS}Class>"


def local_name(iri: str) -> str:
    """The last part of an IRI."""
    return iri.rstrip("/#").replace("#", "/").rpartition("/")[2]
