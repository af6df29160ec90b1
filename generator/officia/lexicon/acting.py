"""The words that mark an acting holder's title, in every language of the lexicon."""

from collections.abc import Iterable
from itertools import product
from typing import NamedTuple

from officia.model.lexicon import Wording
from officia.naco import normalize

_MOST_WORDS = 3


class ActingMark(NamedTuple):
    """The words before and after ``{title}`` in a pattern, in NACO form."""

    before: list[str]
    after: list[str]

    def title_in(self, words: list[str]) -> list[str]:
        """The typed words that this mark surrounds, or none if it is not there."""
        # Punctuation hides how many typed words the mark is: "a.i." is two, and a dash is none.
        starts = range(1, _MOST_WORDS + 1) if self.before else [0]
        ends = range(len(words) - _MOST_WORDS, len(words)) if self.after else [len(words)]
        for start, end in product(starts, ends):
            if start < end and self._is(words[:start], words[end:]):
                return words[start:end]
        return []

    def _is(self, before: list[str], after: list[str]) -> bool:
        return _naco(" ".join(before)) == self.before and _naco(" ".join(after)) == self.after


class ActingPatterns:
    """Takes such words off a typed title."""

    def __init__(self, wordings: Iterable[Wording]) -> None:
        self._marks = []
        for wording in wordings:
            for pattern in (*wording.acting_typed_as, *wording.acting.values()):
                before, _, after = pattern.partition("{title}")
                self._marks.append(ActingMark(_naco(before), _naco(after)))
        # The longest first: "Président par intérim" is no interim "Président par".
        self._marks.sort(key=lambda mark: -len(mark.before + mark.after))
        self._words = {word for mark in self._marks for word in mark.before + mark.after}

    def title_in(self, typed: str) -> str:
        """The title in "Acting President" or "President (interim)". Any other is unchanged."""
        if self._words.isdisjoint(_naco(typed)):  # For speed: most titles have no such word.
            return typed
        for mark in self._marks:
            if words := mark.title_in(typed.split()):
                return " ".join(words).rstrip(",;:-– ") or typed
        return typed


def _naco(text: str) -> list[str]:
    return normalize(text).split()
