"""Statements into a store in memory."""

from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager
from functools import partial
from itertools import chain, islice
from typing import TypeVar

from pyoxigraph import Quad, RdfFormat, Store

from officia.formats import RDF_SUFFIXES
from officia.model.findings import OfficiaError, raise_together
from officia.model.headings import Scheme
from officia.read.graphs import RdfSource
from officia.write.rdf import rdf_chunks

T = TypeVar("T")

_SUBJECTS_AT_ONCE = 5000
_QUADS_AT_ONCE = 20_000
_ONE_GRAPH = ("nt", "ttl", "rdf")


def store_of_scheme(scheme: Scheme) -> Store:
    """A scheme's statements."""
    store, chunks = Store(), rdf_chunks(scheme, "ntriples")
    with _in_background(partial(store.load, format=RdfFormat.N_TRIPLES, lenient=True)) as enter:
        while text := "".join(islice(chunks, _SUBJECTS_AT_ONCE)):
            enter(text)
    return store


def store_of_graphs(graphs: Sequence[RdfSource]) -> Store:
    """The statements of several inputs as one graph. Raises with what is wrong in each of them."""
    store = Store()
    deque(entered(graphs, store), maxlen=0)
    return store


def entered(graphs: Sequence[RdfSource], store: Store) -> Iterator[Quad]:
    """The same statements, each as it goes into the store, for a second use of the one parse."""
    return chain.from_iterable(_entered_parts(graphs, store))


def _entered_parts(graphs: Sequence[RdfSource], store: Store) -> Iterator[list[Quad]]:
    failures = []
    with _in_background(store.extend) as enter:
        for graph in graphs:
            try:
                quads = iter(graph.quads())
                if not graph.file or RDF_SUFFIXES[graph.file.suffix.lower()] not in _ONE_GRAPH:
                    quads = (Quad(quad.subject, quad.predicate, quad.object) for quad in quads)
                while part := list(islice(quads, _QUADS_AT_ONCE)):
                    enter(part)
                    yield part
            except OfficiaError as failure:
                failures.append(failure)
    raise_together(failures)


@contextmanager
def _in_background(enter: Callable[[T], object]) -> Iterator[Callable[[T], None]]:
    """Oxigraph takes in one part, in another thread, while the next is being made."""
    with ThreadPoolExecutor(1) as loader:
        loading: Future[object] = loader.submit(lambda: None)

        def submit(part: T) -> None:
            nonlocal loading
            loading.result()
            loading = loader.submit(enter, part)

        yield submit
        loading.result()
