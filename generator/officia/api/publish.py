"""Putting a vocabulary in a triplestore."""

import shlex
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from os import PathLike
from typing import TYPE_CHECKING, Literal, Unpack

from officia.api.vocabulary import Input
from officia.model.concepts import Difference
from officia.model.findings import Finding, OfficiaError, Place, error, warning
from officia.model.links import is_absolute
from officia.model.settings import PLACEHOLDER_BASE, Options, Settings
from officia.model.text import count_of

if TYPE_CHECKING:
    from pyoxigraph import Store

    from officia.api.inputs import Source
    from officia.store.losses import Losses
    from officia.store.triplestore import Triplestore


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
    endpoint: str | None = None,
    graph: str | None = None,
    query_endpoint: str = "",
    update_endpoint: str = "",
    dry_run: bool = False,
    timeout: float = 600,
    previous: str | PathLike[str] | None = None,
    max_withdrawn: int | None = None,
    shapes: str | PathLike[str] | Sequence[str | PathLike[str]] | None = None,
    ignore: str | Sequence[str] | None = None,
    fail_on: Literal["error", "warning"] | None = None,
    **options: Unpack[Options],
) -> Publication:
    """Validate a vocabulary, and replace a named graph with it and the ontology.

    ``endpoint`` is the address of a graph store. ``previous`` may be the graph's own IRI, to keep
    the IRIs that the store has. What is not given is taken from ``officia.toml``. Raises
    ``DataError`` before anything is sent if the data has errors or more than ``max_withdrawn``
    headings would go, and ``OfficiaError`` if the store fails.
    """
    from officia.api.inputs import sources_of
    from officia.api.loader import settings_for

    if not inputs:
        raise TypeError("publish() needs at least one input")
    arguments = {
        "endpoint": endpoint or None,
        "graph": graph or None,
        "query_endpoint": query_endpoint or None,
        "update_endpoint": update_endpoint or None,
        "previous": previous,
        "max_withdrawn": max_withdrawn,
        "shapes": shapes,
        "ignore": ignore,
        "fail_on": fail_on,
    }
    given = {**options, **{name: value for name, value in arguments.items() if value is not None}}
    sources = sources_of(inputs)
    return _publish(sources, given, settings_for(sources, given), dry_run=dry_run, timeout=timeout)


def _publish(
    sources: Sequence["Source"],
    options: Mapping[str, object],
    settings: Settings,
    *,
    dry_run: bool,
    timeout: float,
) -> Publication:
    from officia.services.addresses import is_in_clear
    from officia.services.client import Client
    from officia.services.credentials import Credentials
    from officia.store.dry_run import compare
    from officia.store.staging import replace_graph
    from officia.store.triplestore import Triplestore, checked_graph, endpoints_of

    _require_destination(settings)
    endpoints = endpoints_of(settings.endpoint, settings.query_endpoint, settings.update_endpoint)
    graph = checked_graph(settings.graph)
    credentials = Credentials.from_environment()
    with Client(timeout=timeout, credentials=credentials) as client:
        local, findings = _valid_graph(sources, options, settings)
        if credentials and any(map(is_in_clear, endpoints)):
            message = "Credentials go to another machine without encryption."
            findings.append(warning("endpoint-unencrypted", message, "Use https if it has it."))
        remote = Triplestore(client, endpoints)
        before, losses = _what_is_there(remote, graph, local)
        _guard(losses, graph, settings, findings)
        difference = None
        if dry_run:
            difference = compare(remote, graph, before, local)
        else:
            replace_graph(remote, graph, before, local, findings)
    return Publication(graph, len(local), before, difference, tuple(findings))


def _require_destination(settings: Settings) -> None:
    for name in ("endpoint", "graph"):
        if not getattr(settings, name):
            message = f"Publishing needs the {name}."
            fix = f"Give --{name}, or set {name} in officia.toml."
            raise OfficiaError(error("setting-invalid", message, fix, Place("", 0, f"--{name}")))


def _valid_graph(
    sources: Sequence["Source"], options: Mapping[str, object], settings: Settings
) -> tuple["Store", list[Finding]]:
    """The statements that passed the shapes, with the ontology that labels their properties."""
    from pyoxigraph import RdfFormat

    from officia.api.guards import check_scheme, checker_for, placeholder_warning, refuse_faults
    from officia.api.loader import load_scheme
    from officia.api.previous_release import requiring_previous
    from officia.api.validate import check
    from officia.rdf.ontology import ontology_turtle
    from officia.validator.flags import settings_in

    checker = checker_for(settings)
    if is_absolute(str(options.get("previous", ""))):
        # Even a finished vocabulary is built again, since it is to take the store's IRIs.
        loaded = check_scheme(load_scheme(sources, options), sources, checker)
    else:
        loaded = check(sources, requiring_previous(sources, options), checker)
    findings = list(checker.outcome(loaded.sources).findings)
    refuse_faults(findings, loaded.scheme, settings)
    is_placeholder = ("base", PLACEHOLDER_BASE) in settings_in(loaded.store)
    if is_placeholder and "base-placeholder" not in settings.ignore:
        findings.append(placeholder_warning())
    loaded.store.load(ontology_turtle(), RdfFormat.TURTLE)
    return loaded.store, findings


def _what_is_there(remote: "Triplestore", graph: str, local: "Store") -> tuple[int, "Losses"]:
    """How many triples the graph has, and what it would lose."""
    from officia.store.losses import losses_of
    from officia.store.staging import unchanged

    try:
        count = remote.count(graph)
        return count, losses_of(remote, graph, count, local)
    except OfficiaError as failure:
        raise OfficiaError(*failure.findings, unchanged(graph)) from None


def _guard(losses: "Losses", graph: str, settings: Settings, findings: list[Finding]) -> None:
    """Warn of IRIs that vanish, and refuse what the settings do not allow."""
    from officia.api.guards import refuse_faults, refuse_mass_withdrawal

    vanishing = []
    if losses.iris and "iris-vanish" not in settings.ignore:
        count = count_of(len(losses.iris), "published IRI")
        message = f"This graph loses {count}, such as <{losses.iris[0]}>, and links to them break."
        fix = (
            "Check that the input is whole and the base is right. To keep them, publish what "
            f"officia release made, or add --previous {shlex.quote(graph)}."
        )
        vanishing.append(warning("iris-vanish", message, fix, Place(graph)))
    findings += vanishing
    refuse_mass_withdrawal(losses.headings, settings.max_withdrawn, findings)
    refuse_faults(vanishing, None, settings)
