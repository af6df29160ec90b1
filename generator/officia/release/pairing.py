"""Pairs the things of two releases one to one, where a clue picks out one candidate."""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import Any, Generic, TypeVar

T = TypeVar("T")
Clues = Callable[[T], Iterable[Hashable]]

MOST_CANDIDATES = 50
"""A clue that more things share says nothing, and comparing them all would be slow."""


class Pairing(Generic[T]):
    """``old`` and ``new`` have no partner yet. ``kept`` is by ``id()`` of the old thing."""

    def __init__(self, old: Sequence[T], new: Sequence[T], kept: dict[int, T]) -> None:
        self.old, self.new = list(old), list(new)
        self._kept = kept

    def by(self, clues: Clues[T], agree: Callable[[T, T], bool] = lambda old, new: True) -> None:
        """Pair those that share a clue and agree, where neither has another such candidate."""
        if not self.old or not self.new:
            return
        found = candidates(self.old, self.new, clues, agree)
        times_wanted = Counter(id(new) for _, options in found for new in options)
        sole = [(old, options[0]) for old, options in found if len(options) == 1]
        self.pair((old, new) for old, new in sole if times_wanted[id(new)] == 1)

    def pair(self, pairs: Iterable[tuple[T, T]]) -> None:
        """Record pairs. A later one that wants the same new thing is passed over."""
        taken: set[int] = set()
        for old, new in pairs:
            if id(new) not in taken:
                taken.add(id(new))
                self._kept[id(old)] = new
        if taken:
            self.old = [old for old in self.old if id(old) not in self._kept]
            self.new = [new for new in self.new if id(new) not in taken]


def clear_winner(options: Sequence[T], merit: Callable[[T], Any]) -> T | None:
    """The option of the highest merit. None if there is none, or a tie."""
    if not options:
        return None
    if len(options) == 1:
        return options[0]
    best, runner_up, *_ = sorted(options, key=merit, reverse=True)
    return best if merit(best) > merit(runner_up) else None


def candidates(
    old: Iterable[T], new: Iterable[T], clues: Clues[T], agree: Callable[[T, T], bool]
) -> list[tuple[T, list[T]]]:
    """Each old thing that shares a clue with new ones, with those of them that agree."""
    by_clue: dict[Hashable, list[T]] = defaultdict(list)
    for thing in new:
        for clue in clues(thing):
            by_clue[clue].append(thing)
    found = []
    for thing in old:
        near: dict[int, T] = {}
        for clue in clues(thing):
            if len(alike := by_clue.get(clue, ())) <= MOST_CANDIDATES:
                for other in alike:
                    near[id(other)] = other
        if near:
            found.append((thing, [other for other in near.values() if agree(thing, other)]))
    return found
