"""Which web pages may read the server's data: those on this machine, and those that are named."""

import re
from collections.abc import Collection
from ipaddress import ip_address

from flask import Response, request

from officia.site.serve.protocol import GRAPH_TYPES

_ANY = "*"
# A scheme, a host and perhaps a port: https://example.org, http://[::1]:3333/
_ORIGIN = re.compile(r"(https?)://([a-z0-9_.-]+|\[[0-9a-f:.]+\])(?::([0-9]{1,5}))?/?")
_USUAL_PORTS = {"http": "80", "https": "443"}
_HIGHEST_PORT = 65535
_HEADER_NAMES = re.compile(r"[\w, -]{1,1000}", re.ASCII)


def origin_of(text: str) -> str:
    """An origin as a browser sends it, or ``*``. Nothing if the text is neither.

    >>> origin_of("HTTPS://Example.org:443/"), origin_of("example.org")
    ('https://example.org', '')
    """
    if text == _ANY:
        return text
    parts = _ORIGIN.fullmatch(text.lower())
    if not parts:
        return ""
    scheme, host, port = parts.groups()
    if port in (None, _USUAL_PORTS[scheme]):
        return f"{scheme}://{host}"
    return f"{scheme}://{host}:{port}" if int(port) <= _HIGHEST_PORT else ""


def with_cors(origins: Collection[str], response: Response) -> Response:
    """Let an allowed origin read reconciliation, SPARQL and RDF, and the redirects to RDF."""
    is_preflight = request.method == "OPTIONS"
    if not is_preflight and not _is_data(response):
        return response
    response.vary.add("Origin")
    origin = request.headers.get("Origin", "")
    if _ANY in origins:
        response.access_control_allow_origin = _ANY
    elif origin in origins or _is_loopback(origin):
        response.access_control_allow_origin = origin
    else:
        return response
    if is_preflight:
        _answer_preflight(response)
    return response


def _is_data(response: Response) -> bool:
    """Whether it is for programs, as pages and their scripts are not. Redirects and errors are."""
    is_reconciliation = bool(request.blueprint)
    if is_reconciliation or request.endpoint == "sparql":
        return True
    return response.mimetype in GRAPH_TYPES.values() or response.status_code >= 300


def _answer_preflight(response: Response) -> None:
    asked = request.headers.get("Access-Control-Request-Headers", "")
    response.headers["Access-Control-Allow-Methods"] = response.headers.get("Allow", "GET")
    response.headers["Access-Control-Max-Age"] = "600"
    if _HEADER_NAMES.fullmatch(asked):
        response.headers["Access-Control-Allow-Headers"] = asked


def _is_loopback(origin: str) -> bool:
    if not (parts := _ORIGIN.fullmatch(origin)):
        return False
    try:
        return parts[2] == "localhost" or ip_address(parts[2].strip("[]")).is_loopback
    except ValueError:
        return False
