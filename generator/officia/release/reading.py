"""A finished vocabulary in RDF, as the release to continue or to compare with."""

from functools import cache

from officia import tuning
from officia.model.concepts import Concept, History, OwnStatements
from officia.model.findings import Finding
from officia.rdf.nodes import Node
from officia.read.graphs import RdfSource
from officia.release.cut_short import missing_nodes
from officia.release.published import (
    OF_HEADINGS,
    Release,
    headings_of,
    release_of_facts,
    with_headings,
)
from officia.resolve.graph.own_statements import own_statements


def release_in(graph: RdfSource) -> Release:
    """Each core parses a large file for itself: that is quicker than handing nodes across."""
    is_shared = tuning.is_worth_forking(graph.nodes_expected)

    @cache
    def whole() -> tuple[RdfSource, dict[str, Node]]:
        source = graph.unchecked() if is_shared else graph
        return source, source.nodes()

    def all_but_facts() -> tuple[list[Concept], History, OwnStatements, list[Finding]]:
        source, nodes = whole()
        findings = missing_nodes(nodes, graph.name)
        return *headings_of(nodes), own_statements(source.added, nodes, findings), findings

    with tuning.computed(all_but_facts, graph.nodes_expected) as result:
        release = release_of_facts(
            graph.nodes_without(OF_HEADINGS) if is_shared else whole()[1], graph.name
        )
        concepts, history, release.own_statements, release.findings = result()
    return with_headings(release, concepts, history)
