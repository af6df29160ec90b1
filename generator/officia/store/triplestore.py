"""A triplestore, by the Graph Store, Query and Update protocols of SPARQL 1.1."""

import re
from collections.abc import Iterator
from typing import NamedTuple
from urllib.parse import SplitResult, parse_qs, urlsplit

from officia.model.findings import OfficiaError, Place, error
from officia.model.links import is_iri
from officia.rdf.solutions import Binding, Solution
from officia.services.addresses import checked_url
from officia.services.client import Client, Request
from officia.services.failures import malformed
from officia.services.sparql import RESULTS_JSON, solutions_in

STAGING = "urn:officia:staging:"
"""What the name of a graph begins with while it is being uploaded."""

# How the address of a graph store ends, and those of queries and updates beside it.
_LAYOUTS = (
    (
        r"(/repositories/[^/]+)(?:/rdf-graphs/service)?",
        r"\1/rdf-graphs/service",
        r"\1",
        r"\1/statements",
    ),
    (r"/store", "/store", "/query", "/update"),
    (r"/data", "/data", "/query", "/update"),
    (r"/sparql-graph-crud(-auth|)", r"/sparql-graph-crud\1", r"/sparql\1", r"/sparql\1"),
)


class Statement(NamedTuple):
    """A triple as a store gives it."""

    subject: Binding
    predicate: Binding
    object: Binding


class Endpoints(NamedTuple):
    """The three addresses of one store."""

    graphs: str
    query: str
    update: str


def endpoints_of(endpoint: str, query: str = "", update: str = "") -> Endpoints:
    """Those that are not given are the usual ones of GraphDB, Oxigraph, Fuseki or Virtuoso."""
    parts = urlsplit(checked_url(endpoint, "--endpoint"))
    place = Place("", 0, "--endpoint")
    if {"graph", "default"} & parse_qs(parts.query, keep_blank_values=True).keys():
        message, fix = "The address names a graph.", "End it before the ?, and give --graph."
        raise OfficiaError(error("endpoint-invalid", message, fix, place))
    found = _usual_endpoints(parts)
    if query:
        found = found._replace(query=checked_url(query, "--query-endpoint"))
    if update:
        found = found._replace(update=checked_url(update, "--update-endpoint"))
    if not all(found):
        message = "This is not the graph store address of a store that Officia knows."
        fix = (
            "It ends in /store for Oxigraph, /sparql-graph-crud-auth for Virtuoso, /NAME/data for "
            "Fuseki and /repositories/NAME for GraphDB. "
            "For any other, give --query-endpoint and --update-endpoint too."
        )
        raise OfficiaError(error("endpoint-invalid", message, fix, place))
    return found


def _usual_endpoints(address: SplitResult) -> Endpoints:
    """The addresses that go with a graph store's. Those of an unknown store are empty."""
    path = address.path.rstrip("/")
    for ending, *endings in _LAYOUTS:
        if match := re.search(f"{ending}$", path):
            paths = (path[: match.start()] + match.expand(each) for each in endings)
            return Endpoints(*(address._replace(path=each).geturl() for each in paths))
    return Endpoints(address.geturl(), "", "")


def checked_graph(graph: str) -> str:
    """A graph's name, which can then stand between angle brackets in a query."""
    graph = graph.strip().removeprefix("<").removesuffix(">")
    if not is_iri(graph) or graph.startswith(STAGING):
        message = "This cannot be the name of a graph."
        fix = "Give a whole IRI, such as https://id.example.org/officials/."
        raise OfficiaError(error("setting-invalid", message, fix, Place("", 0, "--graph")))
    return graph


class Triplestore:
    """Each operation is safe to repeat, since the client may send it twice."""

    def __init__(self, client: Client, endpoints: Endpoints) -> None:
        self._client = client
        self._endpoints = endpoints

    def count(self, graph: str) -> int:
        """The number of triples in a graph."""
        rows = self._select(f"SELECT (COUNT(*) AS ?n) {{ GRAPH <{graph}> {{ ?s ?p ?o }} }}")
        try:
            return int(rows[0]["n"].value) if rows else 0
        except (KeyError, ValueError):
            raise malformed(self._endpoints.query, "a count") from None

    def statements(self, graph: str, count: int) -> Iterator[Statement]:
        """A graph of ``count`` triples, in as many pages as the store's limit on rows calls for."""
        rows = self.matches("?s ?p ?o", "?s ?p ?o", graph, count)
        return (Statement(r["s"], r["p"], r["o"]) for r in rows if r.keys() >= set("spo"))

    def matches(self, variables: str, pattern: str, graph: str, most: int) -> Iterator[Solution]:
        """The solutions of a pattern in a graph, page after page, until there are ``most``."""
        query = f"SELECT {variables} {{ GRAPH <{graph}> {{ {pattern} }} }}"
        offset = 0
        while offset < most and (rows := self._select(f"{query} LIMIT 200000 OFFSET {offset}")):
            offset += len(rows)
            yield from rows

    def upload(self, graph: str, triples: bytes, *, replace: bool) -> None:
        """Send N-Triples. They go with their length: Virtuoso stores nothing of a chunked body."""
        method = "PUT" if replace else "POST"
        headers = {"Content-Type": "text/turtle"}
        url = self._endpoints.graphs
        self._client.send(Request(method, url, {"graph": graph}, triples, headers, private=True))

    def copy(self, source: str, target: str) -> None:
        """Replace one graph by another. Unlike MOVE, it does no harm when it is sent again."""
        self._update(f"COPY <{source}> TO <{target}>")

    def drop(self, graph: str) -> None:
        """Remove a graph, if it is there."""
        self._update(f"DROP SILENT GRAPH <{graph}>")

    def _update(self, update: str) -> None:
        data = {"update": update}
        self._client.send(Request("POST", self._endpoints.update, data=data, private=True))

    def _select(self, query: str) -> list[Solution]:
        """By POST, so that no cache answers for the store."""
        url = self._endpoints.query
        headers = {"Accept": RESULTS_JSON}
        request = Request("POST", url, data={"query": query}, headers=headers, private=True)
        return solutions_in(self._client.send(request).content, url).rows
