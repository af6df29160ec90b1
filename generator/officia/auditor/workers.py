"""Blocks scanned here, on local processes or on a Dask cluster; the results come in order."""

import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from contextlib import contextmanager, suppress
from functools import partial
from typing import Any, NamedTuple

from officia.auditor.sightings import ScanSettings, Sighting, scan
from officia.model.findings import OfficiaError, Place, error
from officia.read.marc.blocks import Block

Scan = tuple[int, list[Sighting]]

PATIENCE = 30
"""Seconds to wait for a scheduler, and for a cluster without workers to get one."""

_BLOCKS_FOR_EACH_WORKER = 3


class Workers(NamedTuple):
    """``start`` hands out a block, and returns what waits for its scan."""

    start: Callable[[Block, ScanSettings], Callable[[], Scan]]
    number: int

    def scans(
        self, blocks: Iterable[tuple[int, Block]], scanning: ScanSettings
    ) -> Iterator[tuple[int, Scan]]:
        """Each block's scan, with its label. Only a few blocks are under way at any time."""
        pending: deque[tuple[int, Callable[[], Scan]]] = deque()
        for label, block in blocks:
            pending.append((label, self.start(block, scanning)))
            if len(pending) > self.number * _BLOCKS_FOR_EACH_WORKER:
                label, result = pending.popleft()
                yield label, result()
        for label, result in pending:
            yield label, result()


@contextmanager
def workers(jobs: int, scheduler: str | None) -> Iterator[Workers]:
    """A cluster's workers if a scheduler is named, else this many processes."""
    if scheduler:
        with _client(scheduler) as client:
            number = _cluster_size(client, scheduler)
            yield Workers(partial(_on_cluster, client, scheduler), number)
    elif jobs > 1 and (pool := _pool_of(jobs)):
        try:
            yield Workers(partial(_on_pool, pool), jobs)
        finally:
            pool.shutdown(cancel_futures=True)
    else:
        yield Workers(lambda block, scanning: partial(scan, block, scanning), 0)


def _pool_of(jobs: int) -> ProcessPoolExecutor | None:
    """None where the system has no room for a pool's locks. The result is the same without one."""
    try:
        return ProcessPoolExecutor(jobs, multiprocessing.get_context("spawn"), _follow_parent)
    except OSError:
        return None


def _on_pool(pool: ProcessPoolExecutor, block: Block, scanning: ScanSettings) -> Callable[[], Scan]:
    """Scan a block on the pool, or here if the pool has lost a process."""
    try:
        future = pool.submit(scan, block, scanning)
    except BrokenExecutor:
        return partial(scan, block, scanning)

    def result() -> Scan:
        with suppress(BrokenExecutor):
            return future.result()
        return scan(block, scanning)

    return result


def _follow_parent() -> None:
    """Make a worker ignore Ctrl-C, and end when its parent does."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)

    def watch() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=watch, daemon=True).start()


def _client(scheduler: str) -> Any:
    try:
        import distributed
    except ImportError:
        fix = "Install Officia with the extra [cluster], or use --jobs."
        raise _unusable(scheduler, "Dask is not installed.", fix) from None
    client: Any = distributed.Client
    try:
        return client(scheduler, timeout=PATIENCE, set_as_default=False)
    except (OSError, ValueError) as cause:
        fix = "Give the address that dask scheduler printed, such as tcp://host:8786."
        raise _unusable(scheduler, f"No scheduler answers here: {cause}.", fix) from None


def _cluster_size(client: Any, scheduler: str) -> int:
    try:
        client.wait_for_workers(1, timeout=PATIENCE)
        return max(sum(client.nthreads().values()), 1)
    except (OSError, RuntimeError):
        raise _unusable(scheduler, "The cluster has no workers.", "Start some.") from None


def _on_cluster(
    client: Any, scheduler: str, block: Block, scanning: ScanSettings
) -> Callable[[], Scan]:
    """Scan a block on the cluster. Dask gives a lost worker's blocks to another."""
    fix = "See that it runs, and that each worker has this version of Officia."
    try:
        future = client.submit(partial(scan, block, scanning), pure=False)
    except Exception as cause:
        raise _unusable(scheduler, f"The cluster took no more work: {cause}.", fix) from cause

    def result() -> Scan:
        while True:
            try:
                done: Scan = future.result(timeout=PATIENCE)
            except TimeoutError:
                _cluster_size(client, scheduler)
            except Exception as cause:
                raise _unusable(scheduler, f"The cluster failed: {cause!r}.", fix) from cause
            else:
                return done

    return result


def _unusable(scheduler: str, message: str, fix: str) -> OfficiaError:
    return OfficiaError(error("cluster-unusable", message, fix, Place(scheduler)))
