"""How alike two names, titles or words are. Callers pass them in the form to compare, often NACO's.

The measure is difflib's, and the thresholds are set for it. rapidfuzz's ratio is higher for some
pairs, so it cannot take difflib's place without changing which names count as alike.
"""

from collections.abc import Iterable
from difflib import SequenceMatcher, get_close_matches

# The least likeness at which two count as alike. A short text loses more by one wrong letter.
LEAST_FOR_A_WORD = 0.7
LEAST_FOR_A_BRIEF_NAME = 0.75
LEAST_FOR_A_FULL_NAME = 0.8
LEAST_FOR_A_SUGGESTION = 0.6


def likeness(one: str, other: str) -> float:
    """From 0, with no letter in common, to 1 for the same text.

    >>> likeness("HANSEN", "HANSON") > likeness("HANSEN", "HOLMES")
    True
    """
    return SequenceMatcher(None, one, other).ratio()


def are_alike(one: str, other: str, least: float = LEAST_FOR_A_FULL_NAME) -> bool:
    """Whether one could be a misspelling of the other.

    >>> are_alike("GROVER CLEVELAND", "GROVER CLEAVELAND"), are_alike("IRAN", "IRAQ")
    (True, False)
    """
    return one == other or likeness(one, other) >= least


def closest(text: str, choices: Iterable[str], least: float = LEAST_FOR_A_SUGGESTION) -> str | None:
    """The choice that is most like the text, if any is alike enough.

    >>> closest("persn", ["gender", "person"]), closest("year", ["gender", "person"])
    ('person', None)
    """
    close = get_close_matches(text, choices, n=1, cutoff=least)
    return close[0] if close else None


def are_one_typo_apart(word: str, other: str) -> bool:
    """Whether they differ by one letter added, dropped or changed, or by two neighbours swapped.

    >>> [are_one_typo_apart("SPAIN", typed) for typed in ("SPAN", "SPIAN", "SPAIN", "PAINS")]
    [True, True, False, False]
    """
    if len(word) != len(other):
        shorter, longer = sorted((word, other), key=len)
        return shorter in with_a_letter_dropped(longer)
    differing = [at for at in range(len(word)) if word[at] != other[at]]
    if len(differing) == 2:
        first, second = differing
        is_swap = word[first] == other[second] and word[second] == other[first]
        return is_swap and second == first + 1
    return len(differing) == 1


def with_a_letter_dropped(word: str) -> set[str]:
    """Each form of the word that lacks one of its letters."""
    return {word[:at] + word[at + 1 :] for at in range(len(word))}
