"""The address by which a client reached the server."""

from urllib.parse import quote, urlsplit

from flask import request


def server_address(base: str) -> str:
    """``http://127.0.0.1:8000/``, with the path that a proxy passes on."""
    at_base = urlsplit(base)
    # Behind a proxy at the base IRI, only the base says whether the client used TLS.
    scheme = at_base.scheme if at_base.netloc == request.host else request.scheme
    return f"{scheme}://{request.host}{quote(request.script_root)}/"
