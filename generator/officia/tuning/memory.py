"""Keeps Python's cycle collector away from work that makes millions of objects."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

_is_last_command = False


@contextmanager
def without_collection() -> Iterator[None]:
    """Switch the collector off. Facts form no cycles, and searching them doubles the time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


def expect_exit() -> None:
    """Say that the process ends with the command that it is about to run."""
    global _is_last_command
    _is_last_command = True


def leave_to_exit(result: object) -> None:
    """Never free a command's result, nor search it for cycles. That takes seconds at its end."""
    if _is_last_command:
        cycle = [result]
        cycle.append(cycle)
        gc.freeze()
