"""Progress of long work. It shows only under the command line, on a terminal, after two seconds."""

import sys
import threading
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import TypeVar

T = TypeVar("T")

QUIET_SECONDS = 2.0


@dataclass
class _Stage:
    label: str
    total: int | None = None
    done: int = 0


_stages: list[_Stage] = []
_shown = False


@contextmanager
def stage(label: str, total: int | None = None) -> Iterator[Callable[[int], None]]:
    """Name the work in hand. Call what it yields with each amount done."""
    current = _Stage(label, total)

    def advance(amount: int) -> None:
        current.done += amount

    _stages.append(current)
    try:
        yield advance
    finally:
        _stages[:] = [other for other in _stages if other is not current]


def counted(items: Iterable[T], label: str, total: int | None = None) -> Iterable[T]:
    """The items, as a stage that advances with each."""
    return _counting(items, label, total) if _shown else items


def _counting(items: Iterable[T], label: str, total: int | None) -> Iterator[T]:
    with stage(label, total) as advance:
        for item in items:
            yield item
            advance(1)


@contextmanager
def shown() -> Iterator[None]:
    """Draw the stages on standard error while the block runs. The block itself prints nothing."""
    global _shown
    if _shown or not sys.stderr.isatty():
        yield
        return
    finished = threading.Event()
    painter = threading.Thread(target=_paint, args=(finished,), daemon=True)
    _shown = True
    painter.start()
    try:
        yield
    finally:
        _shown = False
        finished.set()
        painter.join()


def _paint(finished: threading.Event) -> None:
    if finished.wait(QUIET_SECONDS):
        return
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn, TimeElapsedColumn

    label = TextColumn("{task.description}", markup=False)
    columns = (label, BarColumn(), TaskProgressColumn(), TimeElapsedColumn())
    console = Console(stderr=True)
    with Progress(*columns, console=console, transient=True, redirect_stdout=False) as bar:
        working = _Stage("Working")
        drawn = working
        task = bar.add_task(working.label, total=None)
        while not finished.wait(0.1):
            # One copy, since the other thread may end a stage at any moment.
            current = [working, *_stages][-1]
            if current is not drawn:
                bar.remove_task(task)
                drawn = current
                task = bar.add_task(current.label, total=current.total)
            bar.update(task, completed=current.done)
