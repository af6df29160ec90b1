"""The known words that are one typo away from a typed one."""

from collections import defaultdict
from collections.abc import Iterable

from officia.likeness import are_one_typo_apart, with_a_letter_dropped
from officia.site.reconcile.name_keys import is_numeral, words_in

_SHORTEST = 4
_LONGEST = 30


class Speller:
    """Files each word under itself less one letter, so that finding one needs no search."""

    def __init__(self, words: Iterable[str]) -> None:
        self.words = frozenset(words)
        filed: dict[str, list[str]] = defaultdict(list)
        for word in sorted(filter(_can_be_respelt, self.words)):
            for key in _filing_keys(word):
                filed[key].append(word)
        self._filed = dict(filed)

    def near(self, word: str) -> list[str]:
        """Those with a letter more, less or different, or with two letters changed round."""
        if not _can_be_respelt(word):
            return []
        found = {other for key in _filing_keys(word) for other in self._filed.get(key, ())}
        return sorted(other for other in found if are_one_typo_apart(word, other))


def is_misprint(typed: str, heading: str) -> bool:
    """Whether a text is a heading but for one typo, which is not in a date or a numeral."""
    ours, theirs = words_in(typed), words_in(heading)
    if len(ours) != len(theirs):
        return False
    differing = [(word, other) for word, other in zip(ours, theirs, strict=True) if word != other]
    if len(differing) != 1:
        return False
    [(word, other)] = differing
    return _is_plain_word(word) and _is_plain_word(other) and are_one_typo_apart(word, other)


def _can_be_respelt(word: str) -> bool:
    return _SHORTEST <= len(word) <= _LONGEST and _is_plain_word(word)


def _is_plain_word(word: str) -> bool:
    """No year and no numeral: Louis XVII is no typo for Louis XVIII."""
    return word.isalpha() and not is_numeral(word)


def _filing_keys(word: str) -> set[str]:
    """Two words that are one typo apart share one of these."""
    return {word} | with_a_letter_dropped(word)
