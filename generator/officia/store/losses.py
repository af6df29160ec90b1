"""What a store would lose if a graph were replaced."""

from typing import NamedTuple

from pyoxigraph import NamedNode, Store

from officia.rdf.namespaces import OFFICIA, OWL, SKOS
from officia.store.triplestore import Triplestore

_THINGS = ("Jurisdiction", "Office", "Incumbency", "Person", "Work", "WithdrawnFact")
_CLASSES = ", ".join([f"<{SKOS}Concept>", *(f"<{OFFICIA}{name}>" for name in _THINGS)])
_PUBLISHED = f"""
    ?iri a ?class FILTER (?class IN ({_CLASSES}))
    OPTIONAL {{ ?iri <{SKOS}prefLabel> ?heading }}
    OPTIONAL {{ ?iri <{OWL}deprecated> ?deprecated }}"""
_OFFICIAS_OWN = OFFICIA.rpartition("/")[0] + "/"
"""The start of the IRIs of the ontology and the lexicon."""
_DEPRECATED = NamedNode(f"{OWL}deprecated")


class Losses(NamedTuple):
    """The ``iris`` that would name nothing, and the ``headings`` that would go out of force."""

    iris: list[str]
    headings: list[str]


def losses_of(remote: Triplestore, graph: str, count: int, local: Store) -> Losses:
    """Compare the headings and facts in a graph of ``count`` triples with the local ones."""
    vanishing = set()
    headings: dict[str, str] = {}
    for row in remote.matches("?iri ?heading ?deprecated", _PUBLISHED, graph, count):
        if row["iri"].type != "uri" or row["iri"].value.startswith(_OFFICIAS_OWN):
            continue
        iri = row["iri"].value
        is_gone = not _states(local, iri)
        if is_gone:
            vanishing.add(iri)
        is_in_force = "heading" in row and "deprecated" not in row
        if is_in_force and (is_gone or _states(local, iri, _DEPRECATED)):
            headings.setdefault(iri, row["heading"].value)
    return Losses(sorted(vanishing), list(headings.values()))


def _states(local: Store, iri: str, predicate: NamedNode | None = None) -> bool:
    try:
        subject = NamedNode(iri)
    except ValueError:  # Some stores take IRIs that are none.
        return False
    return any(True for _ in local.quads_for_pattern(subject, predicate, None))
