"""Reports what an RDF input gets wrong in Officia's own terms."""

from collections.abc import Iterable

from officia.likeness import closest
from officia.model.findings import Finding, Place, error, warning
from officia.rdf.namespaces import OFFICIA
from officia.rdf.nodes import RDF_TYPE, Node
from officia.rdf.ontology import ontology_iris


def ontology_mistakes_in(nodes: dict[str, Node]) -> list[Finding]:
    """Facts without a class, and misspelt terms."""
    findings = []
    first_use: dict[str, Place] = {}
    seen: set[tuple[object, ...]] = set()
    for node in nodes.values():
        if node.iri.startswith(OFFICIA):
            continue  # the ontology, which is published beside the data
        pattern = (*node.stated(RDF_TYPE), *node.values)
        if pattern in seen:
            continue  # For speed: most nodes use the same terms as an earlier one.
        classes = _ours(node.texts(RDF_TYPE))
        predicates = _ours(node.values)
        if classes or f"{OFFICIA}text" in predicates:  # A title needs no class.
            seen.add(pattern)
            for iri in (*classes, *predicates):
                first_use.setdefault(iri, node.place)
        elif predicates:
            findings.append(_without_class(node.place))
    unknown = [iri for iri in first_use if iri not in ontology_iris()]
    return findings + [misspelt(iri, first_use[iri]) for iri in unknown]


def _ours(iris: Iterable[str]) -> list[str]:
    return [iri for iri in iris if iri.startswith(OFFICIA)]


def _without_class(place: Place) -> Finding:
    fix = "Add one, as in: a officia:Incumbency."
    return error("fact-invalid", "This node has no Officia class.", fix, place)


def misspelt(iri: str, place: Place) -> Finding:
    """The warning for a term in Officia's namespace that the ontology lacks."""
    near = closest(iri, ontology_iris(), least=0) or ""
    message = f"officia:{iri.removeprefix(OFFICIA)} is not in the ontology."
    fix = f"It was passed over. Did you mean officia:{near.removeprefix(OFFICIA)}?"
    return warning("term-unknown", message, fix, place)
