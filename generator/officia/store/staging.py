"""Replacing a graph so that a failure leaves the old one whole: stage, count, then swap."""

import hashlib
from collections.abc import Iterator
from contextlib import suppress
from itertools import filterfalse

from pyoxigraph import BlankNode, Quad, Store

from officia import progress
from officia.model.findings import Finding, OfficiaError, Place, error, note, warning
from officia.services.failures import RequestFailed
from officia.store.triplestore import STAGING, Triplestore

BATCH_BYTES = 900_000
"""Under the megabyte that proxies commonly allow."""

_OUTCOME_UNKNOWN = (0, 502, 504)


def replace_graph(
    remote: Triplestore, graph: str, before: int, local: Store, findings: list[Finding]
) -> None:
    """Put the local triples in the place of a graph that has ``before`` triples."""
    # The name is the same in every run, so that each clears what a killed one had to leave.
    staging = STAGING + hashlib.sha256(graph.encode()).hexdigest()[:16]
    total = len(local)
    is_staged = False
    try:
        remote.drop(staging)
        is_staged = True
        _upload(remote, staging, local, total)
    except OfficiaError as failure:
        left = _clear(remote, staging) if is_staged else []
        raise OfficiaError(*failure.findings, unchanged(graph), *left) from None
    except KeyboardInterrupt:
        _clear(remote, staging)
        raise
    with progress.stage("Replacing the graph"):
        _swap(remote, staging, graph, before, total)
    findings += _clear(remote, staging)


def _upload(remote: Triplestore, staging: str, local: Store, total: int) -> None:
    with progress.stage("Uploading", total) as advance:
        for number, batch in enumerate(_batches(local)):
            remote.upload(staging, b"".join(batch), replace=number == 0)
            advance(len(batch))
    if (stored := remote.count(staging)) != total:
        raise OfficiaError(_miscount(staging, stored, total))


def _batches(local: Store) -> Iterator[list[bytes]]:
    """Lines of N-Triples. A blank node's name holds only within one request, so all go first."""
    batch = [f"{quad} .\n".encode() for quad in filter(_has_blank_node, local)]
    size = sum(map(len, batch))
    for quad in filterfalse(_has_blank_node, local):
        line = f"{quad} .\n".encode()
        if batch and size + len(line) > BATCH_BYTES:
            yield batch
            batch, size = [], 0
        batch.append(line)
        size += len(line)
    yield batch


def _has_blank_node(quad: Quad) -> bool:
    return isinstance(quad.subject, BlankNode) or isinstance(quad.object, BlankNode)


def _swap(remote: Triplestore, staging: str, graph: str, before: int, total: int) -> None:
    try:
        remote.copy(staging, graph)
    except RequestFailed as failure:
        # A store that is still copying must not lose its source.
        if failure.status not in _OUTCOME_UNKNOWN and _count_or_none(remote, graph) == before:
            left = _clear(remote, staging)
            raise OfficiaError(*failure.findings, unchanged(graph), *left) from None
        raise OfficiaError(*failure.findings, _unsettled(graph, staging)) from None
    try:
        stored = remote.count(graph)
    except RequestFailed as failure:
        raise OfficiaError(*failure.findings, _unsettled(graph, staging)) from None
    if stored != total:
        raise OfficiaError(_miscount(graph, stored, total), _unsettled(graph, staging))


def _clear(remote: Triplestore, staging: str) -> list[Finding]:
    """Remove the staging graph, or say that it is left."""
    with suppress(RequestFailed):
        remote.drop(staging)
        if not remote.count(staging):
            return []
    message = "This staging graph could not be removed."
    fix = "The next publish removes it. If not, check the address for updates."
    return [warning("staging-left", message, fix, Place(staging))]


def _count_or_none(remote: Triplestore, graph: str) -> int | None:
    with suppress(RequestFailed):
        return remote.count(graph)
    return None


def _miscount(graph: str, stored: int, total: int) -> Finding:
    message = f"{total:,} triples were sent, but the store reports {stored:,}."
    fix = "Check that all three addresses are one store's, and see its log."
    return error("count-mismatch", message, fix, Place(graph))


def unchanged(graph: str) -> Finding:
    return note(
        "graph-unchanged", "Nothing was published, and the graph is unchanged.", place=Place(graph)
    )


def _unsettled(graph: str, staging: str) -> Finding:
    message = f"It is not certain that the graph was replaced. The new one is whole in <{staging}>."
    return error("swap-unconfirmed", message, "Run publish again.", Place(graph))
