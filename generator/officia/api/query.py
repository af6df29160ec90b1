"""Asking a vocabulary questions in SPARQL."""

import os
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Unpack

from officia.api.vocabulary import Input
from officia.model.findings import Finding, OfficiaError, Place, error
from officia.model.settings import Options
from officia.model.text import clean, quoted
from officia.store.results import QueryResult

if TYPE_CHECKING:
    from officia.store.identifier_parameters import Ask


def query(
    source: Input,
    query: str | os.PathLike[str],
    *,
    params: Mapping[str, str] | None = None,
    graph: str = "",
    timeout: float = 120,
    **options: Unpack[Options],
) -> QueryResult:
    """Run a query on any input, or at the address of a SPARQL endpoint.

    ``query`` is the name of a shipped query, a file, or SPARQL itself. ``graph`` and ``timeout``
    apply to an endpoint, and the options to an input that has to be built.
    """
    from officia.services.addresses import is_url
    from officia.store.named_queries import named_queries
    from officia.store.query_text import form_of

    if not isinstance(query, str | os.PathLike):
        raise TypeError(f"query takes a name, a path or SPARQL, not {type(query).__name__}.")
    named = named_queries().get(query) if isinstance(query, str) else None
    if named:
        place = Place(named.name)
        text = _with_parameters(named.text, params or {}, examples_stand=False)
    else:
        text, place = _text_of(query)
        text = _with_parameters(text, params or {}, examples_stand=True)
    form_of(text, place)
    findings: list[Finding] = []
    if isinstance(source, str) and is_url(source):
        vocabulary = _remote(source, graph, named is not None, timeout, findings)
    elif graph:
        message, fix = "Only an endpoint has named graphs.", "Leave it out."
        raise OfficiaError(error("setting-invalid", message, fix, Place("", 0, "--graph")))
    else:
        vocabulary = _local(source, place, options, findings)
    with vocabulary as ask:
        if named:
            text = _lenient(text, params or {}, ask)
        answer = ask(text)
    return QueryResult(answer, tuple(dict.fromkeys(findings)))


def _with_parameters(text: str, params: Mapping[str, str], *, examples_stand: bool) -> str:
    from officia.store.named_queries import bound

    return bound(text.replace("\r\n", "\n"), params, examples_stand=examples_stand)


def _lenient(text: str, params: Mapping[str, str], ask: "Ask") -> str:
    """A named query finds a heading without its accents, in direct order, or by an identifier."""
    from officia.store.accents import ignoring_accents
    from officia.store.identifier_parameters import headings_identified

    words = {name: clean(str(value)) for name, value in params.items()}
    return ignoring_accents(text, words, headings_identified(words, ask))


def _text_of(query: str | os.PathLike[str]) -> tuple[str, Place]:
    """The SPARQL in a file, or typed as it is. Anything else is taken for a mistyped name."""
    from officia.likeness import closest
    from officia.read.content import read_text
    from officia.store.named_queries import named_queries

    typed = os.fspath(query)
    is_file = os.path.isfile(typed)  # noqa: PTH113 (Path raises for text too long to be a name)
    if is_file or not isinstance(query, str) or typed.endswith((".rq", ".sparql")):
        return read_text(Path(typed)), Place(typed)
    if any(mark in typed for mark in " \n{<"):
        return typed, Place()
    near = closest(typed, named_queries())
    fix = f"Did you mean {near}?" if near else "officia query --list shows the names."
    message = f"{quoted(typed)} is neither a named query, nor a file, nor SPARQL."
    raise OfficiaError(error("query-unknown", message, fix))


@contextmanager
def _local(
    source: Input, place: Place, options: Options, findings: list[Finding]
) -> Iterator["Ask"]:
    from pyoxigraph import RdfFormat

    from officia.api.inputs import sources_of
    from officia.api.loader import load_graph
    from officia.rdf.ontology import ontology_turtle
    from officia.store.local import answer_locally

    loaded = load_graph(sources_of([source]), options)
    if loaded.scheme and loaded.was_built:
        findings += loaded.scheme.findings
    loaded.store.load(ontology_turtle(), RdfFormat.TURTLE)  # As a published graph has it.
    yield partial(answer_locally, loaded.store, place=place)


@contextmanager
def _remote(
    url: str, graph: str, is_named: bool, timeout: float, findings: list[Finding]
) -> Iterator["Ask"]:
    from officia import progress
    from officia.services.addresses import checked_url
    from officia.services.client import Client
    from officia.services.credentials import Credentials
    from officia.store.remote import run_remotely, vocabulary_graph
    from officia.store.triplestore import checked_graph

    url = checked_url(url, "URL")
    if graph:
        graph = checked_graph(graph)
    client = Client(timeout=timeout, credentials=Credentials.from_environment())
    with client, progress.stage("Waiting for the endpoint"):
        if is_named and not graph:
            graph = vocabulary_graph(client, url)
        yield partial(run_remotely, client, url, graph=graph, findings=findings)
