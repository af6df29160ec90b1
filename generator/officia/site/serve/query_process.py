"""The process that answers queries. Oxigraph cannot be interrupted, but a process can be killed."""

import codecs
import io
import signal
import sys
from contextlib import suppress
from http import HTTPStatus
from multiprocessing.connection import Connection
from pathlib import Path
from typing import Any, NamedTuple

from pyoxigraph import QueryResultsFormat, QuerySolutions, QueryTriples, RdfFormat, Store

from officia.model.findings import OfficiaError
from officia.rdf.nodes import binding_of
from officia.store.local import run_locally
from officia.write.spreadsheet_text import csv_lines

MEMORY_LIMIT = 2 << 30


class Limits(NamedTuple):
    """How long a query may run, and how large its result may be."""

    seconds: int
    megabytes: int


class Question(NamedTuple):
    """A query, and the media type for a table and for a graph; "" where none will do."""

    text: str
    table_type: str
    graph_type: str
    names_graphs: bool
    """The request chose graphs by name. The store has none, so that dataset is empty."""
    for_spreadsheet: bool = False
    """A person will open the CSV. A program gets each value exactly, as the standard has it."""


class Reply(NamedTuple):
    """What the endpoint responds."""

    status: HTTPStatus
    media_type: str
    body: bytes


def refusal(status: HTTPStatus, message: str) -> Reply:
    """An answer that says in plain text why there is no result."""
    return Reply(status, "text/plain", f"{message}\n".encode())


def work(connection: Connection, folder: str, limits: Limits) -> None:
    """Say that the store is open, then answer questions until the server hangs up."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    store = Store.read_only(folder)
    _limit_memory()
    with suppress(EOFError, ConnectionError):
        connection.send(None)
        while True:
            question = connection.recv()
            _die_after(limits.seconds + 2)
            answer = _answer(store, question, limits)
            _die_after(0)
            connection.send(answer)


def _answer(store: Store, question: Question, limits: Limits) -> Reply:
    try:
        result = run_locally(Store() if question.names_graphs else store, question.text)
        is_graph = isinstance(result, QueryTriples)
        media_type = question.graph_type if is_graph else question.table_type
        if not media_type:
            message = "The result cannot be given in a format that the request accepts."
            return refusal(HTTPStatus.NOT_ACCEPTABLE, message)
        syntax: Any = (RdfFormat if is_graph else QueryResultsFormat).from_media_type(media_type)
        output = _Limited(limits.megabytes)
        if question.for_spreadsheet and isinstance(result, QuerySolutions):
            _write_for_spreadsheet(result, output)
        else:
            result.serialize(output, syntax)
        return Reply(HTTPStatus.OK, media_type, output.getvalue())
    except _TooLarge:
        message = f"The result is larger than {limits.megabytes} MB. Add a LIMIT."
        return refusal(HTTPStatus.UNPROCESSABLE_ENTITY, message)
    except OfficiaError as cause:
        return refusal(HTTPStatus.BAD_REQUEST, str(cause))
    except (OSError, RuntimeError, ValueError) as cause:
        return refusal(HTTPStatus.INTERNAL_SERVER_ERROR, f"The query failed: {cause}")


def _write_for_spreadsheet(solutions: QuerySolutions, output: io.BytesIO) -> None:
    output.write(codecs.BOM_UTF8)  # Without it, Excel garbles any letter beyond ASCII.
    columns = [variable.value for variable in solutions.variables]
    for line in csv_lines(columns, (map(_cell, row) for row in solutions)):
        output.write(line.encode())


def _cell(node: Any) -> str:
    return "" if node is None else binding_of(node).value


class _TooLarge(Exception):
    pass


class _Limited(io.BytesIO):
    """A buffer that refuses to grow past a size, so that no result is cut short in silence."""

    def __init__(self, megabytes: int) -> None:
        super().__init__()
        self._size = megabytes * 1_000_000

    def write(self, data: Any, /) -> int:
        if self.tell() + len(data) > self._size:
            raise _TooLarge
        return super().write(data)


def _limit_memory() -> None:
    """The limit comes on top of what is in use, which grows with the number of processors."""
    if sys.platform == "linux":
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        with suppress(OSError, ValueError):  # There is no /proc, or the limit is lower already.
            pages = int(Path("/proc/self/statm").read_text().split()[5])
            limit = pages * resource.getpagesize() + MEMORY_LIMIT
            resource.setrlimit(resource.RLIMIT_DATA, (limit, limit))


def _die_after(seconds: int) -> None:
    """End this process after so many seconds, even if the server is gone. Zero cancels."""
    if sys.platform != "win32":
        signal.alarm(seconds)
