"""Properties and classes in Officia's namespace that its ontology lacks.

This is no shape, since the shapes need no other file and would have to repeat the whole ontology.
"""

from collections.abc import Iterator

from pyoxigraph import NamedNode, QuerySolutions, Store

from officia.model.findings import Finding, Place
from officia.rdf.namespaces import OFFICIA
from officia.rdf.nodes import RDF_TYPE
from officia.rdf.ontology import ontology_iris
from officia.resolve.graph.ontology_mistakes import misspelt

_TERMS_IN_USE = "SELECT DISTINCT ?term { { ?node ?term ?value } UNION { ?node a ?term } }"


def terms_in(store: Store) -> set[str]:
    """The IRI of each property and class that a graph uses."""
    solutions = store.query(_TERMS_IN_USE)
    assert isinstance(solutions, QuerySolutions)
    return {row["term"].value for row in solutions if isinstance(row["term"], NamedNode)}


def unknown_terms(store: Store, in_use: set[str]) -> Iterator[Finding]:
    """A warning for each term, with a node that uses it as the column of its place."""
    for iri in sorted(in_use - ontology_iris()):
        if iri.startswith(OFFICIA):
            term = NamedNode(iri)
            uses = list(store.quads_for_pattern(None, term, None))
            uses += store.quads_for_pattern(None, NamedNode(RDF_TYPE), term)
            yield misspelt(iri, Place("", 0, min(str(quad.subject) for quad in uses)))
