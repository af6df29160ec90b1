"""Queries on a SPARQL endpoint."""

import re

import requests
from pyoxigraph import RdfFormat, Triple, parse

from officia.model.findings import Finding, OfficiaError, Place, error, note, warning
from officia.rdf.namespaces import OFFICIA
from officia.services.addresses import shown
from officia.services.client import Client
from officia.services.failures import malformed
from officia.services.sparql import RESULTS_JSON, query_request, results_in, solutions_in
from officia.store.query_text import GRAPH_FORMS, form_of, syntax_of, with_prefixes
from officia.store.results import Answer, QueryResult
from officia.store.triplestore import STAGING

_RDF = "text/turtle, application/n-triples;q=0.9, application/rdf+xml;q=0.8"
# 1000, 20000, 50001 and their like: Virtuoso gives one triple more than its limit.
_USUAL_CAP = re.compile(r"[125]0{2,}[01]|1048576")
_VOCABULARIES = f"SELECT DISTINCT ?graph {{ GRAPH ?graph {{ ?scheme a <{OFFICIA}Scheme> }} }}"


def run_remotely(
    client: Client, url: str, query: str, graph: str, findings: list[Finding]
) -> Answer:
    """The server's answer. A warning is added to ``findings`` if it may not be whole."""
    gives_triples = form_of(query) in GRAPH_FORMS
    accept = _RDF if gives_triples else RESULTS_JSON
    response = client.send(query_request(url, with_prefixes(query), graph, accept))
    answer = _triples_in(response) if gives_triples else results_in(response.content, url)
    size = len(QueryResult(answer))
    if cause := _why_cut(response, size, query):
        fix = "Narrow the query, or page through it with ORDER BY, LIMIT and OFFSET."
        findings.append(warning("result-cut", cause, fix, Place(shown(url))))
    if not size and not graph:
        message = "Some stores search only their default graph, and publish writes to a named one."
        findings.append(note("graph-unnamed", message, "Name it with --graph.", Place(shown(url))))
    if not size and graph and not _has_statements(client, url, graph):
        message = f"The store has no graph {graph}, or it is empty."
        fix = "Check --graph: even a slash at the end counts."
        findings.append(warning("graph-missing", message, fix, Place(shown(url))))
    return answer


def _has_statements(client: Client, url: str, graph: str) -> bool:
    response = client.send(query_request(url, "ASK { ?s ?p ?o }", graph))
    return results_in(response.content, url) is not False


def vocabulary_graph(client: Client, url: str) -> str:
    """The one named graph that holds a vocabulary of Officia's; empty if none does."""
    rows = solutions_in(client.send(query_request(url, _VOCABULARIES)).content, url).rows
    graphs = sorted({row["graph"].value for row in rows if "graph" in row})
    graphs = [graph for graph in graphs if not graph.startswith(STAGING)]
    if len(graphs) > 1:
        message = f"The store holds {len(graphs)} vocabularies: {', '.join(graphs[:10])}."
        fix = "Choose one with --graph."
        raise OfficiaError(error("graph-ambiguous", message, fix, Place(shown(url))))
    return "".join(graphs)


def _triples_in(response: requests.Response) -> list[Triple]:
    syntax = RdfFormat.from_media_type(response.headers.get("Content-Type", ""))
    try:
        quads = parse(response.content, syntax or RdfFormat.TURTLE, lenient=True)
        return list(dict.fromkeys(quad.triple for quad in quads))
    except SyntaxError:
        raise malformed(response.url, "RDF") from None


def _why_cut(response: requests.Response, size: int, query: str) -> str:
    """Why the result may be incomplete: Virtuoso's header, or a round number of rows."""
    if response.headers.get("X-SQL-State") == "S1TAT":
        return "The server ran out of time, and sent only what it had found by then."
    if str(size) in re.findall(r"(?i)\bLIMIT\s+(\d+)", syntax_of(query)):
        return ""
    if "X-SPARQL-MaxRows" in response.headers:
        return f"The server cut the result at its limit: these {size:,} rows are not all."
    if _USUAL_CAP.fullmatch(str(size)):
        return f"The result has exactly {size:,} rows, so the server may have cut it."
    return ""
