"""An input in RDF, as statements or as nodes."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from enum import IntEnum
from functools import cached_property, lru_cache
from itertools import chain
from pathlib import Path

from pyoxigraph import Quad

from officia import progress
from officia.model.findings import OfficiaError
from officia.model.headings import Scheme
from officia.model.patterns import lazy_pattern
from officia.model.text import clean, quoted
from officia.rdf.namespaces import FOAF, OFFICIA, SKOS
from officia.rdf.nodes import RDF_TYPE, Node, Value, nodes_of, value_of
from officia.read.content import File
from officia.read.quads import quads_of

FACT_CLASSES = ("Jurisdiction", "Office", "Incumbency", "Person")
# Most of a vocabulary's statements follow from others, and reading them would only cost memory.
RESTATED = frozenset(
    [SKOS + name for name in ("narrower", "hasTopConcept", "topConceptOf", "related", "inScheme")]
    + [OFFICIA + name for name in ("holds", "next", "previous", "rule", "titleTerm", "holderName")]
    + [OFFICIA + name for name in ("predecessor", "successor", "headedGovernment")]
    + [SKOS + name for name in ("scopeNote", "note", "editorialNote")]
)
_BYTES_IN_A_NODE = 500
_LABELS = (f"{SKOS}prefLabel", f"{SKOS}altLabel", f"{FOAF}focus")
_STRUCTURE = frozenset(
    [
        RDF_TYPE,
        *(SKOS + n for n in ("broader", "narrower", "hasTopConcept", "topConceptOf", "inScheme")),
    ]
)
# What Officia itself writes as their object: its classes, headings, names and scheme.
_OWN_OBJECT = lazy_pattern(rf"^<{OFFICIA}|^<{SKOS}Concept(?:Scheme)?>|/(?:heading/|name/|scheme>)")


class Content(IntEnum):
    """The most that a graph holds: another vocabulary's labels, our facts, or our headings."""

    NOTHING = 0
    LABELS = 1
    FACTS = 2
    HEADINGS = 3


_SHOWN_BY = {
    f"{SKOS}prefLabel": Content.LABELS,
    **{OFFICIA + name: Content.FACTS for name in FACT_CLASSES},
    **{OFFICIA + name: Content.HEADINGS for name in ("rule", "PersonHeading")},
}


class RdfSource:
    """An input in RDF, which is parsed once. ``scheme`` is set where it was built in this run."""

    def __init__(
        self,
        name: str,
        quads: Iterator[Quad],
        file: File | None = None,
        scheme: Scheme | None = None,
    ) -> None:
        self.name = name
        self.file = file
        self.scheme = scheme
        self._quads = quads
        self._ahead: list[Quad] = []
        self._failure: OfficiaError | None = None
        self.added: list[Quad] = []
        """Once ``nodes`` are read: the statements that a librarian may have added."""

    def __str__(self) -> str:
        return self.name

    @cached_property
    def content(self) -> Content:
        """What it holds. Reading stops at the first of Officia's headings."""
        if self.scheme:
            return Content.HEADINGS
        try:
            return _content_of(self._quads, self._ahead)
        except OfficiaError as failure:
            self._failure = failure  # Whoever takes the statements reports it.
            return Content.HEADINGS

    def quads(self) -> Iterable[Quad]:
        """Its statements, which can be taken once."""
        if self._failure:
            raise self._failure
        ahead = self._ahead
        self._ahead = []
        return progress.counted(chain(ahead, self._quads), f"Reading {self.name}")

    def nodes(self) -> dict[str, Node]:
        """Its subjects, by IRI."""
        nodes = nodes_of(
            self.quads(), file=self.name, skipped=RESTATED, read=_cleaned, watchers=self._watcher_of
        )
        nodes |= {iri: _located(node) for iri, node in nodes.items() if iri.startswith("_:")}
        return nodes

    def nodes_without(self, predicates: frozenset[str]) -> dict[str, Node]:
        """The same, less some predicates, and with nothing noted as ``added``."""
        return nodes_of(self.quads(), file=self.name, skipped=RESTATED | predicates, read=_cleaned)

    @cached_property
    def nodes_expected(self) -> int:
        """A guess from the size of its file; 0 if it cannot be read a second time."""
        with suppress(OSError):
            if isinstance(self.file, Path) and self.file.is_file():
                return self.file.stat().st_size // _BYTES_IN_A_NODE
        return 0

    def unchecked(self) -> "RdfSource":
        """Its file again, for use beside this one, which finds what is malformed."""
        assert self.file
        return RdfSource(self.name, quads_of(self.file, lenient=True), self.file)

    def _watcher_of(self, predicate: str) -> Callable[[Quad], None] | None:
        """The function that puts a predicate's statements in ``added``, unless all are ours."""
        if predicate.startswith(OFFICIA) or predicate in _LABELS:
            return None
        return self._note_unless_own if predicate in _STRUCTURE else self.added.append

    def _note_unless_own(self, quad: Quad) -> None:
        if not _is_own_object(quad.object):
            self.added.append(quad)


@lru_cache(maxsize=256)
def _is_own_object(node: object) -> bool:
    return bool(_OWN_OBJECT.search(str(node)))


def _content_of(quads: Iterator[Quad], read: list[Quad]) -> Content:
    """Read only as far as is needed to tell, and keep those statements in ``read``."""
    content = Content.NOTHING
    schemes = set()
    with_concepts = set()
    for quad in quads:
        read.append(quad)
        name = quad.predicate.value
        if name == RDF_TYPE:
            name = value_of(quad.object).text
        content = max(content, _SHOWN_BY.get(name, content))
        if name == f"{OFFICIA}Scheme":
            schemes.add(str(quad.subject))
        elif name == f"{SKOS}hasTopConcept":
            with_concepts.add(str(quad.subject))
        elif name == f"{SKOS}inScheme":
            with_concepts.add(str(quad.object))
        if content is Content.HEADINGS or not schemes.isdisjoint(with_concepts):
            return Content.HEADINGS
    return content


def _cleaned(node: object) -> Value:
    return value_of(node, clean)


def _located(blank: Node) -> Node:
    """A blank node has no name to look for in the file, but its first texts will do."""
    texts = [quoted(v.text) for values in blank.values.values() for v in values if not v.is_node]
    where = f"the blank node with {' and '.join(texts[:2])}" if texts else "a blank node"
    return blank._replace(place=blank.place._replace(column=where))
