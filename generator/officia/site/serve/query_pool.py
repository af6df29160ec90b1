"""A few processes that answer queries from one store on disk."""

import multiprocessing
import queue
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from http import HTTPStatus
from multiprocessing.connection import Connection
from multiprocessing.process import BaseProcess
from pathlib import Path
from tempfile import TemporaryDirectory

from pyoxigraph import RdfFormat, Store

from officia import progress
from officia.files import needing_room
from officia.model.headings import Scheme
from officia.rdf.ontology import ontology_turtle
from officia.site.serve.query_process import Limits, Question, Reply, refusal, work
from officia.write.rdf import rdf_chunks

WORKERS = 4
_WAIT_FOR_WORKER = 5.0
_GLANCE = 0.1


class QueryPool:
    """Runs each query in a worker of its own, which starts when it is first needed."""

    def __init__(self, folder: Path, limits: Limits) -> None:
        self.limits = limits
        self._workers = [_Worker(folder, limits) for _ in range(WORKERS)]
        self._idle: queue.LifoQueue[_Worker] = queue.LifoQueue()
        for worker in self._workers:
            self._idle.put(worker)

    def ask(self, question: Question, has_left: Callable[[], bool]) -> Reply:
        """The answer, or a refusal. The query is stopped as soon as its client ``has_left``."""
        try:
            worker = self._idle.get(timeout=_WAIT_FOR_WORKER)
        except queue.Empty:
            return refusal(HTTPStatus.SERVICE_UNAVAILABLE, "The server is busy. Try again soon.")
        try:
            return worker.ask(question, has_left)
        finally:
            self._idle.put(worker)

    def close(self) -> None:
        """End every worker."""
        for worker in self._workers:
            worker.stop()


@contextmanager
def query_pool(scheme: Scheme, limits: Limits) -> Iterator[QueryPool]:
    """An engine over the scheme's statements, in a temporary folder."""
    with needing_room():
        temporary = TemporaryDirectory(prefix="officia-", ignore_cleanup_errors=True)
    with temporary as scratch:
        triples, folder = Path(scratch, "vocabulary.nt"), Path(scratch, "store")
        with needing_room():
            with triples.open("wb") as stream:
                stream.writelines(map(str.encode, rdf_chunks(scheme, "ntriples")))
            with progress.stage("Indexing"):
                _index(triples, folder)
        triples.unlink()
        pool = QueryPool(folder, limits)
        try:
            yield pool
        finally:
            pool.close()


def _index(triples: Path, folder: Path) -> None:
    """Load the store and close it, so that other processes can read it."""
    store = Store(folder)
    store.bulk_load(path=triples, lenient=True)
    store.load(ontology_turtle(), RdfFormat.TURTLE)  # As a published graph has it.
    store.optimize()


class _Worker:
    def __init__(self, folder: Path, limits: Limits) -> None:
        self._arguments = (str(folder), limits)
        self._seconds = limits.seconds
        self._running: tuple[BaseProcess, Connection] | None = None

    def ask(self, question: Question, has_left: Callable[[], bool]) -> Reply:
        try:
            connection = self._connection()
            connection.send(question)
            deadline = time.monotonic() + self._seconds
            while time.monotonic() < deadline and not has_left():
                if connection.poll(_GLANCE):
                    answer: Reply = connection.recv()
                    return answer
            message = f"The query was stopped after {self._seconds} s. Narrow it, or add a LIMIT."
        except (EOFError, OSError):
            message = "The query was stopped: it needs too much memory, or is nested too deeply."
        self.stop()
        return refusal(HTTPStatus.SERVICE_UNAVAILABLE, message)

    def stop(self) -> None:
        running, self._running = self._running, None
        if running:
            running[0].kill()
            running[0].join()

    def _connection(self) -> Connection:
        if self._running and self._running[0].is_alive():
            return self._running[1]
        # A fork of a process with threads can deadlock.
        context = multiprocessing.get_context("spawn")
        ours, theirs = context.Pipe()
        process = context.Process(target=work, args=(theirs, *self._arguments), daemon=True)
        process.start()
        theirs.close()
        self._running = (process, ours)
        ours.recv()
        return ours
