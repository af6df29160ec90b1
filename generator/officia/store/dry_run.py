"""What publishing would change in a graph."""

from pyoxigraph import Store

from officia import progress
from officia.model.concepts import Difference
from officia.model.findings import OfficiaError, Place, error
from officia.model.text import language_tag
from officia.rdf.nodes import Value, binding_of, nodes_of
from officia.rdf.solutions import Binding
from officia.release.changes import changes_between
from officia.release.published import Release, release_of_nodes
from officia.store.triplestore import Statement, Triplestore


def whole_graph(remote: Triplestore, graph: str, count: int) -> set[Statement]:
    """Read a graph of ``count`` triples. OfficiaError if the store gives another number."""
    old = set(progress.counted(remote.statements(graph, count), "Reading the graph", count))
    if len(old) != count:
        message = f"The graph has {count:,} triples, but the store gave {len(old):,}."
        fix = "Try again when nothing writes to it, or raise the store's limit on rows."
        raise OfficiaError(error("count-mismatch", message, fix, Place(graph)))
    return old


def compare(remote: Triplestore, graph: str, count: int, local: Store) -> Difference:
    """Compare with a graph of ``count`` triples. Those with blank nodes go by their number."""
    old = whole_graph(remote, graph, count)
    new = {Statement(*map(binding_of, quad.triple)) for quad in local}
    old_blank, new_blank = ({s for s in side if _has_blank_node(s)} for side in (old, new))
    common = len((old - old_blank) & new) + min(len(old_blank), len(new_blank))
    changes = changes_between(_release(old), _release(new))
    return Difference(len(new) - common, count - common, changes)


def _has_blank_node(statement: Statement) -> bool:
    return "bnode" in (statement.subject.type, statement.object.type)


def _release(statements: set[Statement]) -> Release:
    def value_of(binding: Binding) -> Value:
        tag = binding.language
        return Value(binding.value, language_tag(tag) or tag, binding.type != "literal")

    return release_of_nodes(dict(sorted(nodes_of(statements, read=value_of).items())), "")
