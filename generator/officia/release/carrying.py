"""Carries a librarian's own statements into a new scheme, and names those that stay behind."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from officia.model.concepts import Concept, OwnStatements
from officia.model.findings import Finding, Place, in_file_order
from officia.model.headings import Scheme
from officia.rdf.namespaces import SKOS
from officia.rdf.nodes import Node
from officia.release.iris import Iris, part_tokens
from officia.release.published import concepts_of, things_in
from officia.resolve.graph.own_statements import not_carried


class Additions(NamedTuple):
    """What one graph holds besides facts. ``labels`` are its concepts, if it is an input."""

    file: str
    base: str
    statements: OwnStatements
    labels: Sequence[Node] = ()


def with_additions(scheme: Scheme, graphs: Sequence[Additions]) -> Scheme:
    """The scheme with each statement whose subject it still has, under its present base."""
    findings = [finding for graph in graphs for finding in _lost_labels(scheme, graph)]
    carried = _carried(scheme, graphs, findings)
    everything = in_file_order([*scheme.findings, *findings])
    return replace(scheme, own_statements=carried, findings=everything)


def _carried(scheme: Scheme, graphs: Sequence[Additions], findings: list[Finding]) -> OwnStatements:
    """The statements about what is in force or deprecated. Each other one gets a warning."""
    if not any(graph.statements for graph in graphs):  # For speed: spares listing the subjects.
        return {}
    live = _subjects(scheme)
    deprecated = {f"<{iri}>" for iri in scheme.history.iris}

    def rebased(token: str, old_base: str) -> str:
        if not old_base or not token.startswith(f"<{old_base}"):
            return token
        moved = f"<{scheme.settings.base}" + token.removeprefix(f"<{old_base}")
        return moved if moved in live else token

    carried: dict[str, frozenset[tuple[str, str]]] = defaultdict(frozenset)
    for graph in graphs:
        for subject, statements in graph.statements.items():
            now = rebased(subject, graph.base)
            if now in live or subject in deprecated:
                carried[now] |= {(name, rebased(value, graph.base)) for name, value in statements}
                continue
            place = Place(graph.file, 0, subject)
            for name, _ in statements:
                findings.append(not_carried(name[1:-1], "its subject is gone", place))
    return dict(carried)


def _subjects(scheme: Scheme) -> set[str]:
    """The token of every node that the scheme has in force."""
    iris = Iris(scheme.settings.base)
    subjects = {iris.scheme}
    subjects.update(map(iris.heading, scheme.headings))
    subjects.update(map(iris.name, scheme.facts.persons))
    subjects.update(f"<{iris.thing(thing)}>" for thing in things_in(scheme.facts))
    for office in scheme.facts.offices:
        subjects.update(part_tokens(office, iris))
    return subjects


def _lost_labels(scheme: Scheme, graph: Additions) -> Iterator[Finding]:
    """A warning for each label that was added by hand to a heading that has not changed."""
    if not graph.labels:
        return
    derived = {concept.iri: concept for concept in concepts_of(scheme)}
    for node in graph.labels:
        concept = derived.get(node.iri)
        if concept and concept.label.text in node.texts(f"{SKOS}prefLabel"):
            yield from _underived_labels(node, concept)


def _underived_labels(node: Node, concept: Concept) -> Iterator[Finding]:
    derived = {label.text for label in (*concept.labels, *concept.variants)}
    for predicate in (f"{SKOS}prefLabel", f"{SKOS}altLabel"):
        for text in node.texts(predicate):
            if text not in derived:
                found = not_carried(predicate, f"“{text}” follows from no fact", node.place)
                yield replace(found, fix="Give it as a variant in the titles or persons table.")
