"""Running shapes on a store. The shapes state the constraints; these are only ways to run them.

Officia's SPARQL constraints each run once, over the whole graph, on Oxigraph. Its core constraints
run on the native engine of the extra ``[fast]``, or else on pyshacl, as a library's own shapes do.
The reference runs all of them on pyshacl and rdflib.
"""

import logging
import os
import re
import tempfile
import warnings
from collections.abc import Callable, Collection, Iterable
from concurrent.futures import ThreadPoolExecutor
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple, cast

from pyoxigraph import (
    BlankNode,
    DefaultGraph,
    Literal,
    NamedNode,
    Quad,
    QuerySolution,
    QuerySolutions,
    RdfFormat,
    Store,
    Triple,
    parse,
    serialize,
)

from officia import progress
from officia.files import needing_room
from officia.model.own_languages import MESSAGE_LANGUAGE
from officia.validator.shapes import SH, SHAPE, RdfNode, Shape, Shapes, officia_shapes

if TYPE_CHECKING:
    import rdflib

SPARQL_COMPONENT = f"{SH}SPARQLConstraintComponent"

# Each query that groups holds all labels in memory, so more threads would cost more than they save.
_MOST_THREADS = 4
_VARIABLE = re.compile(r"\{[?$](\w+)\}")


class Result(NamedTuple):
    """An ``sh:ValidationResult``. ``path`` is a predicate, or a blank node of the shapes graph."""

    shape: Shape
    component: str
    focus: RdfNode
    path: RdfNode | None
    value: RdfNode | None
    message: str
    messages: tuple[Literal, ...] = ()
    """Of a library's own shape: its message in every language that it has."""

    @property
    def is_our_query(self) -> bool:
        """Whether it comes from one of Officia's SPARQL constraints."""
        return self.component == SPARQL_COMPONENT and self.shape.node.value.startswith(SHAPE)

    @property
    def node_at_fault(self) -> RdfNode:
        """The focus node; but a query of Officia's that looks through a scheme selects a value."""
        return self.value if self.value is not None and self.is_our_query else self.focus


def results_of(
    store: Store, ignored: Collection[str] = (), meanwhile: Callable[[], object] = lambda: None
) -> list[Result]:
    """What Officia's shapes find. The queries of ``ignored`` codes are not run.

    ``meanwhile`` is called while the queries run, which leave this thread free for Python.
    """
    shapes = officia_shapes()
    core = native_results if find_spec("shacl") else pyshacl_results
    queries = [shape for shape in shapes if shape.query and shape.code not in ignored]
    prefixes = shapes.prefixes()
    pool = ThreadPoolExecutor(min(os.cpu_count() or 1, _MOST_THREADS))
    try:
        with progress.stage("Checking", len(queries) + 1) as advance:
            jobs = [pool.submit(_query_results, store, shape, prefixes) for shape in queries]
            for job in jobs:
                job.add_done_callback(lambda _: advance(1))
            # The longest job stays in this thread, where Ctrl-C reaches it.
            results = core(store, shapes, shapes.core())
            advance(1)
            meanwhile()
            return results + [result for job in jobs for result in job.result()]
    finally:
        pool.shutdown(cancel_futures=True)


def reference_results(store: Store, ignored: Collection[str] = ()) -> list[Result]:
    """The same, from pyshacl and rdflib alone."""
    from officia.validator.rdflib_copy import in_rdflib

    shapes = officia_shapes()
    left_out = {shape.node for shape in shapes if shape.query and shape.code in ignored}
    triples = [quad.triple for quad in shapes.store if quad.subject not in left_out]
    with progress.stage("Checking with pyshacl"), warnings.catch_warnings(action="ignore"):
        return list(dict.fromkeys(pyshacl_results(in_rdflib(store), shapes, triples)))


def native_results(store: Store, shapes: Shapes, triples: Iterable[Triple]) -> list[Result]:
    """What the PyPI package ``shacl`` finds with some ``triples`` of the shapes."""
    import shacl

    text = (serialize(triples, format=RdfFormat.N_TRIPLES) or b"").decode()
    with needing_room(), tempfile.TemporaryDirectory(prefix="officia-") as folder:
        copy = Path(folder, "graph.nt")
        store.dump(copy, RdfFormat.N_TRIPLES, from_graph=DefaultGraph())
        report = shacl.Shapes.from_turtle(text).validate_file(str(copy))
    by_token = {str(shape.node): shape for shape in shapes}
    results = []
    for found in report.results:
        shape = by_token[found.source_shape or ""]
        focus, value = _parsed(found.focus_node), _parsed(found.value) if found.value else None
        message = found.message or ""
        results.append(Result(shape, found.component_iri, focus, shape.path, value, message))
    return results


def pyshacl_results(
    data: "Store | rdflib.Graph",
    shapes: Shapes,
    triples: Iterable[Triple],
    *,
    advanced: bool = False,
) -> list[Result]:
    """What pyshacl finds with some ``triples`` of the shapes; with SHACL-AF if ``advanced``."""
    import pyshacl
    import rdflib
    from pyshacl.graph_abstraction import convert_quad_to_rdflib, to_ox

    # rdflib would log a traceback for a literal that the shapes are about to report.
    logging.getLogger("rdflib.term").setLevel(logging.ERROR)
    graph = rdflib.Graph()
    for triple in triples:
        graph.add(convert_quad_to_rdflib(Quad(*triple))[:3])
    # Only rules add to the graph, so only they need a copy of it.
    in_place = (None, rdflib.SH.rule, None) not in graph
    # pyshacl takes a Store, though its annotations do not say so.
    _, report, _ = pyshacl.validate(
        cast(rdflib.Graph, data), shacl_graph=graph, advanced=advanced, inplace=in_place
    )
    if isinstance(report, Exception):
        raise report

    def result(node: "rdflib.term.Node") -> Result:
        def stated(name: str) -> Any:
            return to_ox(report.value(node, rdflib.SH[name]))

        shape, path = shapes.shape(stated("sourceShape")), stated("resultPath")
        if isinstance(path, BlankNode):
            path = shape.path
        messages = list(report.objects(node, rdflib.SH.resultMessage))
        message = min(
            messages, key=lambda text: (text.language != MESSAGE_LANGUAGE, text), default=""
        )
        component = stated("sourceConstraintComponent").value
        found = Result(shape, component, stated("focusNode"), path, stated("value"), str(message))
        if shapes is officia_shapes():
            return found
        return found._replace(messages=tuple(map(_literal, messages)))

    return [result(node) for node in report.objects(None, rdflib.SH.result)]


def _literal(text: "rdflib.term.Node") -> Literal:
    return Literal(str(text), language=getattr(text, "language", None))


def _query_results(store: Store, shape: Shape, prefixes: dict[str, str]) -> list[Result]:
    """Each query opens with the pattern of its target, so ``$this`` can be left unbound."""
    solutions = store.query(shape.query, prefixes=prefixes)
    assert isinstance(solutions, QuerySolutions)
    results = (
        Result(
            shape=shape,
            component=SPARQL_COMPONENT,
            focus=row["this"],
            path=None,
            value=row["value"] or row["this"],
            message=_filled(shape.message, row),
        )
        for row in solutions
    )
    return list(dict.fromkeys(results))


def _filled(message: str, row: QuerySolution) -> str:
    return _VARIABLE.sub(lambda match: text_of(row[match[1]] or Literal(match[0])), message)


def text_of(node: RdfNode) -> str:
    """A literal's text or an IRI. A blank node's label means nothing to a reader."""
    if isinstance(node, Literal | NamedNode):
        return node.value
    return "a blank node" if isinstance(node, BlankNode) else str(node)


def _parsed(token: str) -> RdfNode:
    if token[0] == "<" and token[1] != "<":
        return NamedNode(token[1:-1])
    [quad] = parse(f"<urn:s> <urn:p> {token} .", RdfFormat.TURTLE, lenient=True)
    node: RdfNode = quad.object
    return node
