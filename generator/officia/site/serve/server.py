"""A site behind a web server, with IRIs that answer and a read-only SPARQL endpoint."""

import logging
import socket
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from urllib.parse import unquote, urlsplit

from waitress.server import create_server

from officia.model.findings import OfficiaError, Place, error
from officia.site.layout import OWN_FOLDERS
from officia.site.pages import Site
from officia.site.serve.app import create_app
from officia.site.serve.query_pool import WORKERS, query_pool
from officia.site.serve.query_process import Limits

_THREADS = 12 * WORKERS  # Most only wait: for a worker, or for a download to be written.
_LARGEST_REQUEST = 1 << 20


def listening(host: str, port: int) -> socket.socket:
    """A bound socket. Port 0 is any free one."""
    try:
        family, *_, address = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)[0]
        return socket.create_server(address, family=family)
    except (OSError, UnicodeError) as cause:
        reason = str(getattr(cause, "strerror", None) or cause).partition(" (while")[0]
        message = f"The server cannot listen here: {reason}."
        fix = "Name a free port with --port, or an address of this machine with --host."
        raise OfficiaError(error("address-unusable", message, fix, Place(host, port))) from cause


def address_of(listener: socket.socket) -> str:
    """``http://127.0.0.1:8000/``."""
    host, port = listener.getsockname()[:2]
    return f"http://[{host}]:{port}/" if ":" in host else f"http://{host}:{port}/"


@contextmanager
def serving(
    site: Site, listener: socket.socket, limits: Limits, origins: Collection[str] = ()
) -> Iterator[Callable[[], None]]:
    """Load the store, and yield a function that answers requests until it is interrupted."""
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    with (
        query_pool(site.scheme, limits) as pool,
        TemporaryDirectory(prefix="officia-", ignore_cleanup_errors=True) as scratch,
    ):
        server = create_server(
            create_app(site, pool, Path(scratch), origins),
            sockets=[listener],
            threads=_THREADS,
            ident="Officia",
            url_prefix=_prefix(site),
            max_request_body_size=_LARGEST_REQUEST,
            channel_request_lookahead=1,  # Only so does waitress notice a client that has left.
        )
        yield server.run


def _prefix(site: Site) -> str:
    """The base's own path, which a proxy may pass on; none if the site has a folder of its name."""
    path = unquote(urlsplit(site.scheme.settings.base).path).rstrip("/")
    if path[1:] in OWN_FOLDERS or any(file.startswith(f"{path[1:]}/") for file in site.files):
        return ""
    return path.encode().decode("latin-1")
