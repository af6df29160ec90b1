"""Putting a vocabulary in a triplestore."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Unpack

from officia.api.vocabulary import Input
from officia.model.concepts import Difference
from officia.model.findings import DataError, Finding, Severity, warning
from officia.model.settings import PLACEHOLDER_BASE, Options

if TYPE_CHECKING:
    from pyoxigraph import Store


@dataclass(frozen=True, slots=True)
class Publication:
    """What ``officia.publish`` returns.

    Only a dry run has a ``difference``: the numbers of triples ``added`` and ``removed``, and the
    ``changes`` of headings, as ``officia.diff`` gives them.
    """

    graph: str
    triples: int
    triples_before: int
    difference: Difference | None
    findings: tuple[Finding, ...]


def publish(
    *inputs: Input,
    endpoint: str,
    graph: str,
    query_endpoint: str = "",
    update_endpoint: str = "",
    dry_run: bool = False,
    timeout: float = 600,
    **options: Unpack[Options],
) -> Publication:
    """Validate a vocabulary, and replace a named graph with it and the ontology.

    ``endpoint`` is the address of a graph store. Raises ``DataError`` before anything is sent if
    the data has errors, and ``OfficiaError`` if the store fails.
    """
    from officia.services.addresses import is_in_clear
    from officia.services.client import Client
    from officia.services.credentials import Credentials
    from officia.store.dry_run import compare
    from officia.store.staging import replace_graph
    from officia.store.triplestore import Triplestore, checked_graph, endpoints_of

    if not inputs:
        raise TypeError("publish() needs at least one input")
    endpoints = endpoints_of(endpoint, query_endpoint, update_endpoint)
    graph = checked_graph(graph)
    credentials = Credentials.from_environment()
    with Client(timeout=timeout, credentials=credentials) as client:
        local, findings = _valid_graph(inputs, options)
        if credentials and any(map(is_in_clear, endpoints)):
            message = "Credentials go to another machine without encryption."
            findings.append(warning("endpoint-unencrypted", message, "Use https if it has it."))
        remote = Triplestore(client, endpoints)
        if dry_run:
            before = remote.count(graph)
            difference = compare(remote, graph, before, local)
        else:
            before = replace_graph(remote, graph, local, findings)
            difference = None
    return Publication(graph, len(local), before, difference, tuple(findings))


def _valid_graph(inputs: Iterable[Input], options: Options) -> tuple["Store", list[Finding]]:
    """The statements that passed the shapes, with the ontology that labels their properties."""
    from pyoxigraph import RdfFormat

    from officia.api.inputs import sources_of
    from officia.api.validate import check
    from officia.rdf.ontology import ontology_turtle
    from officia.validator.checker import Checker
    from officia.validator.flags import settings_in

    checker = Checker()
    loaded = check(sources_of(inputs), options, checker)
    findings = list(checker.outcome(loaded.sources).findings)
    skipped = set(loaded.scheme.findings if loaded.scheme else ())  # under --skip-invalid
    if any(f.severity is Severity.ERROR and f not in skipped for f in findings):
        raise DataError(*findings)
    if ("base", PLACEHOLDER_BASE) in settings_in(loaded.store):
        message = f"The IRIs start with {PLACEHOLDER_BASE}, which is only a placeholder."
        fix = "Before others link to them, build with --base and an address of your own."
        findings.append(warning("base-placeholder", message, fix))
    loaded.store.load(ontology_turtle(), RdfFormat.TURTLE)
    return loaded.store, findings
