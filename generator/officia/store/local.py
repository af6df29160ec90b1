"""Queries on a graph in memory. Nothing here opens the network or changes the graph."""

import re
import threading
from concurrent.futures import Future
from itertools import product

from pyoxigraph import QueryBoolean, QuerySolutions, QueryTriples, Store

from officia import progress
from officia.model.findings import NOWHERE, OfficiaError, Place, error
from officia.rdf.nodes import binding_of
from officia.rdf.solutions import Solution, Solutions
from officia.store.query_text import USUAL_PREFIXES, form_of, has_keyword
from officia.store.results import Answer

_SERVICE = re.compile("service", re.IGNORECASE)
# Oxigraph's complaint: "error at 1:14: expected one of Prefix not found, ['a'..='z'], ...".
_POSITION = re.compile(r"error at (?P<row>\d+):(?P<column>\d+): (?P<expected>.*)", re.DOTALL)
# Among the characters that it expected, the items that are sentences.
_HINT = re.compile(r"(?:one of |, |expected )((?:Prefix not|The |A |SELECT \*)[^,]*)")


def run_locally(
    store: Store, query: str, place: Place = NOWHERE
) -> QuerySolutions | QueryBoolean | QueryTriples:
    """The engine's answer, with the usual prefixes declared. Updates and SERVICE are refused."""
    form_of(query, place)
    try:
        if _SERVICE.search(query):
            # The parser itself decides: only as a keyword does the word's spelling matter to it.
            Store().query(_respelt(query), prefixes=USUAL_PREFIXES)
        return store.query(query, prefixes=USUAL_PREFIXES)
    except SyntaxError as cause:
        if has_keyword(query, "SERVICE"):
            message = (
                "SERVICE would call another server, which a query on a local graph never does."
            )
            fix = "Query that server by its own address."
            raise OfficiaError(error("query-refused", message, fix, place)) from None
        raise _invalid(query, str(cause), place) from None
    except (RuntimeError, ValueError) as cause:
        message = f"The query cannot be run: {cause}."
        raise OfficiaError(error("query-invalid", message, "Correct it.", place)) from None


def answer_locally(store: Store, query: str, place: Place) -> Answer:
    """The whole answer. The engine runs in another thread, so that Ctrl-C still works."""
    outcome: Future[Answer] = Future()

    def work() -> None:
        try:
            outcome.set_result(_gathered(run_locally(store, query, place)))
        except Exception as failure:
            outcome.set_exception(failure)

    threading.Thread(target=work, daemon=True).start()
    with progress.stage("Querying"):
        return outcome.result()


def _respelt(query: str) -> str:
    """Replace each spelling of SERVICE by an unused word of the same length."""
    words = map("".join, product("jkqvwxyz", repeat=len("service")))
    unused = (word for word in words if word not in query)
    stand_ins = dict(zip(sorted(set(_SERVICE.findall(query))), unused, strict=False))
    return _SERVICE.sub(lambda found: stand_ins[found[0]], query)


def _gathered(results: QuerySolutions | QueryBoolean | QueryTriples) -> Answer:
    if isinstance(results, QueryBoolean):
        return bool(results)
    if isinstance(results, QueryTriples):
        return list(results)
    columns = tuple(variable.value for variable in results.variables)
    rows: list[Solution] = [
        {c: binding_of(node) for c, node in zip(columns, row, strict=False) if node is not None}
        for row in results
    ]
    return Solutions(columns, rows)


def _invalid(query: str, complaint: str, place: Place) -> OfficiaError:
    """The error for bad SPARQL. It quotes the place where the parser stopped."""
    message = f"The query is not valid SPARQL: {complaint}."
    if position := _POSITION.search(complaint):
        row, column = int(position["row"]), int(position["column"])
        line = "".join(query.split("\n")[row - 1 : row])
        near = line[max(0, column - 30) : column + 20].strip()
        hints = _HINT.findall(position["expected"])
        where = f'near "{near}"' if near else "at its end"
        message = ": ".join([f"The query is not valid SPARQL in line {row}, {where}", *hints]) + "."
    fix = "Correct it there; the cause may stand just before."
    return OfficiaError(error("query-invalid", message, fix, place))
