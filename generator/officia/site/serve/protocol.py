"""The HTTP of the server: choosing a media type, and the query operation of SPARQL 1.1."""

from collections.abc import Iterable, Mapping
from http import HTTPStatus
from urllib.parse import quote

from flask import Response, abort, redirect, request
from werkzeug.datastructures import MIMEAccept, MultiDict
from werkzeug.wrappers import Response as BaseResponse

from officia.site.accept_header import HTML, accepted_types, bare_type, is_from_browser
from officia.site.own_address import server_address
from officia.site.serve.query_pool import QueryPool
from officia.site.serve.query_process import Question
from officia.site.serve.service_description import service_description

GRAPH_TYPES = {
    ".ttl": "text/turtle",
    ".jsonld": "application/ld+json",
    ".nt": "application/n-triples",
    ".rdf": "application/rdf+xml",
}
TABLE_TYPES = {
    ".json": "application/sparql-results+json",
    ".xml": "application/sparql-results+xml",
    ".csv": "text/csv",
    ".tsv": "text/tab-separated-values",
}
PAGE_TYPES = {".html": HTML, **GRAPH_TYPES}
FILE_TYPES = {**PAGE_TYPES, ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}

# What older clients call the same formats. A browser's application/xml comes with text/html.
_OTHER_NAMES = {
    "application/xhtml+xml": (HTML,),
    "application/x-turtle": (GRAPH_TYPES[".ttl"],),
    "text/n3": (GRAPH_TYPES[".ttl"],),
    "text/plain": (GRAPH_TYPES[".nt"],),
    "application/json": (GRAPH_TYPES[".jsonld"], TABLE_TYPES[".json"]),
    "application/xml": (GRAPH_TYPES[".rdf"], TABLE_TYPES[".xml"]),
}
LONGEST_QUERY = 100_000
QUERY_PAGE = "query/index.html"
_ONE_QUERY = "Send exactly one query, in the parameter named query."
_DIRECT = "application/sparql-query"
_FORM = "application/x-www-form-urlencoded"
_DATASET = ("default-graph-uri", "named-graph-uri")


def preferred(media_types: Iterable[str]) -> str:
    """The type that the request likes best, the first if it does not care, or "" for none.

    Parameters such as ``charset`` and ``profile`` make no difference here.
    """
    asked = accepted_types()
    named = {value for value, _ in asked}
    asked += [
        (meant, quality * 0.99)
        for value, quality in asked
        for meant in _OTHER_NAMES.get(value, ())
        if meant not in named
    ]
    return MIMEAccept(asked or [("*/*", 1)]).best_match(list(media_types), default="")


def answer_query(pool: QueryPool, base: str) -> BaseResponse:
    """Answer a GET or a POST."""
    parameters = _parameters()
    if not parameters and request.method != "POST":
        response = _without_query(base)
        response.vary.add("Accept")
        return response
    answer = pool.ask(
        _question(parameters), request.environ.get("waitress.client_disconnected", lambda: False)
    )
    response = Response(answer.body, answer.status, {"Vary": "Accept"}, answer.media_type)
    if answer.media_type == TABLE_TYPES[".csv"]:
        response.headers["Content-Disposition"] = 'attachment; filename="results.csv"'
    return response


def _without_query(base: str) -> BaseResponse:
    """The service description for a client that asks for RDF, and else the query page."""
    media_type = preferred(PAGE_TYPES.values())
    if not media_type:
        abort(HTTPStatus.BAD_REQUEST, _ONE_QUERY)
    if media_type == HTML:
        return redirect(quote(f"{request.script_root}/{QUERY_PAGE}"), HTTPStatus.SEE_OTHER)
    try:
        description = service_description(f"{server_address(base)}sparql", media_type)
    except ValueError:
        abort(HTTPStatus.BAD_REQUEST, "The Host header names no host.")
    return Response(description, mimetype=media_type)


def _parameters() -> MultiDict[str, str]:
    parameters = MultiDict(request.values)
    if "update" in parameters or request.mimetype == "application/sparql-update":
        abort(HTTPStatus.FORBIDDEN, "This endpoint is read-only: it takes no updates.")
    if request.method == "POST" and request.mimetype == _DIRECT:
        try:
            parameters.add("query", request.get_data().decode("utf-8-sig"))
        except UnicodeDecodeError:
            abort(HTTPStatus.BAD_REQUEST, "The query is not in UTF-8.")
    elif request.method == "POST" and request.mimetype != _FORM:
        abort(HTTPStatus.UNSUPPORTED_MEDIA_TYPE, f"Send a query as {_DIRECT} or {_FORM}.")
    return parameters


def _question(parameters: MultiDict[str, str]) -> Question:
    queries = parameters.getlist("query")
    if len(queries) != 1:
        abort(HTTPStatus.BAD_REQUEST, _ONE_QUERY)
    if len(queries[0]) > LONGEST_QUERY:
        message = f"The query is longer than {LONGEST_QUERY:,} characters."
        abort(HTTPStatus.REQUEST_ENTITY_TOO_LARGE, message)
    format = parameters.get("format", "")
    table_type = _type_chosen(format, TABLE_TYPES)
    return Question(
        queries[0],
        table_type,
        _type_chosen(format, GRAPH_TYPES),
        any(iri for name in _DATASET for iri in parameters.getlist(name)),
        for_spreadsheet=table_type == TABLE_TYPES[".csv"] and is_from_browser(),
    )


def _type_chosen(format: str, types: Mapping[str, str]) -> str:
    """A form cannot send an Accept header, so ``format`` may name an extension or a media type."""
    named = bare_type(format).replace(" ", "+")  # A plus that is typed in an address is a space.
    for media_type in (types.get(f".{named}"), named, *_OTHER_NAMES.get(named, ())):
        if media_type and media_type in types.values():
            return media_type
    return preferred(types.values())
