"""Runs one piece of work in a copy of this process, while the process itself does another.

Only the command line turns this on, since a program that uses the API may have threads that a copy
would not survive. The work must change nothing but its result. If the copy cannot be made or fails,
the work is done here when its result is asked for, so that results and errors are the same.
"""

import os
import signal
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from typing import IO, TypeVar

T = TypeVar("T")

FEWEST_NODES = 5000
"""Work on fewer nodes is over before a second process has started."""

_BLOCK = 1 << 20
_is_allowed = False


def allow() -> None:
    """Use the second core from now on, where there is one and forking is safe."""
    global _is_allowed
    _is_allowed = sys.platform == "linux" and len(os.sched_getaffinity(0)) > 1


def is_worth_forking(nodes: int) -> bool:
    """Whether work on so many nodes goes to the second core."""
    return _is_allowed and nodes >= FEWEST_NODES


@contextmanager
def streamed(work: Callable[[], Iterable[bytes]], nodes: int) -> Iterator[Iterator[bytes]]:
    """Start work on so many nodes that gives bytes. They come in order, in pieces of any size."""

    def pieces() -> Iterator[bytes]:
        file = finished()
        yield from iter(partial(file.read, _BLOCK), b"") if file else work()

    with _forked(lambda file: file.writelines(work()), nodes) as finished:
        yield pieces()


@contextmanager
def computed(work: Callable[[], T], nodes: int) -> Iterator[Callable[[], T]]:
    """Start work on so many nodes. What it yields waits for the result, and is called once."""
    import pickle

    def result() -> T:
        file = finished()
        value: T = pickle.load(file) if file else work()
        return value

    with _forked(lambda file: pickle.dump(work(), file, -1), nodes) as finished:
        yield result


@contextmanager
def _forked(
    fill: Callable[[IO[bytes]], None], nodes: int
) -> Iterator[Callable[[], IO[bytes] | None]]:
    """Yields a function that waits for the filled file, which has no name, or else gives None."""
    running: list[tuple[int, IO[bytes]]] = []

    def finished() -> IO[bytes] | None:
        if not running:
            return None
        process, file = running[0]
        status = 1
        with suppress(ChildProcessError):  # where SIGCHLD is ignored
            _, status = os.waitpid(process, 0)
        running.clear()
        file.seek(0)
        return None if status else file

    with ExitStack() as stack:
        try:
            if is_worth_forking(nodes):
                import tempfile

                with suppress(OSError):
                    file = stack.enter_context(tempfile.TemporaryFile(buffering=_BLOCK))
                    running.append((os.fork() or _fill_and_exit(fill, file), file))
            yield finished
        finally:
            for process, _ in running:
                with suppress(OSError):
                    os.kill(process, signal.SIGKILL)
                    os.waitpid(process, 0)


def _fill_and_exit(fill: Callable[[IO[bytes]], None], file: IO[bytes]) -> int:
    """In the copy. It leaves without unwinding, since the drafts and buffers are not its own."""
    status = 1
    try:
        fill(file)
        file.flush()
        status = 0
    finally:
        os._exit(status)
