"""Reports what an RDF input gets wrong in Officia's own terms."""

from officia.likeness import closest
from officia.model.findings import Finding, Place, error, warning
from officia.rdf.namespaces import OFFICIA
from officia.rdf.nodes import RDF_TYPE, Node
from officia.rdf.ontology import ontology_iris


def strays_in(nodes: dict[str, Node]) -> list[Finding]:
    """Facts without a class, and misspelt terms."""
    findings = []
    first_use: dict[str, Place] = {}
    seen: set[tuple[object, ...]] = set()
    for node in nodes.values():
        if node.iri.startswith(OFFICIA):
            continue  # the ontology, which is published beside the data
        if (pattern := (*node.stated(RDF_TYPE), *node.values)) in seen:
            continue
        classes = [type for type in node.texts(RDF_TYPE) if type.startswith(OFFICIA)]
        is_ours = bool(classes) or f"{OFFICIA}text" in node.values
        if is_ours:
            seen.add(pattern)
            for iri in (*classes, *node.values):
                first_use.setdefault(iri, node.place)
        elif any(predicate.startswith(OFFICIA) for predicate in node.values):
            fix = "Add one, as in: a officia:Incumbency."
            findings.append(
                error("fact-invalid", "This node has no Officia class.", fix, node.place)
            )
    for iri, place in first_use.items():
        if iri.startswith(OFFICIA):
            findings += [] if iri in ontology_iris() else [_misspelt(iri, place)]
    return findings


def _misspelt(iri: str, place: Place) -> Finding:
    near = closest(iri, ontology_iris(), least=0) or ""
    message = f"officia:{iri.removeprefix(OFFICIA)} is not in the ontology."
    fix = f"It was passed over. Did you mean officia:{near.removeprefix(OFFICIA)}?"
    return warning("term-unknown", message, fix, place)
