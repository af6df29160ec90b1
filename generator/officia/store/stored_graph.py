"""A published graph, read back from its store as the previous release."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any
from urllib.parse import parse_qsl, urlencode, urlsplit

from pyoxigraph import Literal, NamedNode, Quad, RdfFormat, parse

from officia.model.findings import OfficiaError, Place, error
from officia.rdf.ontology import ontology_turtle
from officia.rdf.solutions import Binding
from officia.read.graphs import RdfSource
from officia.services.client import Client
from officia.services.credentials import Credentials
from officia.store.dry_run import whole_graph
from officia.store.triplestore import Endpoints, Statement, Triplestore, checked_graph, endpoints_of

_TIMEOUT = 600


def graph_named(named: str, settings: Mapping[str, Any]) -> RdfSource | None:
    """The graph that ``previous`` names, or None while it is empty."""
    endpoints, graph = _address_of(named, settings)
    with Client(timeout=_TIMEOUT, credentials=Credentials.from_environment()) as client:
        remote = Triplestore(client, endpoints)
        statements = whole_graph(remote, graph, remote.count(graph))
    if not statements:
        return None
    return RdfSource(graph, _of_the_vocabulary(sorted(statements)))


def _address_of(named: str, settings: Mapping[str, Any]) -> tuple[Endpoints, str]:
    """The name is the ``graph`` or the ``endpoint`` of the settings, or ``ENDPOINT?graph=IRI``."""
    endpoint, graph = settings.get("endpoint", ""), settings.get("graph", "")
    if endpoint and graph and named in (endpoint, graph):
        others = settings.get("query_endpoint", ""), settings.get("update_endpoint", "")
        return endpoints_of(endpoint, *others), checked_graph(graph)
    address = urlsplit(named)
    parameters = dict(parse_qsl(address.query))
    if "graph" not in parameters:
        message = "This is neither a file nor a graph in a store."
        fix = "Give the IRI of --graph, or a store's address with ?graph=IRI at its end."
        raise OfficiaError(error("setting-invalid", message, fix, Place("", 0, "--previous")))
    graph = checked_graph(parameters.pop("graph"))
    return endpoints_of(address._replace(query=urlencode(parameters)).geturl()), graph


def _of_the_vocabulary(statements: Iterable[Statement]) -> Iterator[Quad]:
    """Without the ontology that was published with it, which alone has blank nodes."""
    ontology = {str(quad.subject) for quad in parse(ontology_turtle(), RdfFormat.TURTLE)}
    for subject, predicate, value in statements:
        if "bnode" not in (subject.type, value.type) and f"<{subject.value}>" not in ontology:
            yield Quad(NamedNode(subject.value), NamedNode(predicate.value), _node(value))


def _node(value: Binding) -> NamedNode | Literal:
    if value.type == "uri":
        return NamedNode(value.value)
    if value.language:
        return Literal(value.value, language=value.language)
    if value.datatype:
        return Literal(value.value, datatype=NamedNode(value.datatype))
    return Literal(value.value)
