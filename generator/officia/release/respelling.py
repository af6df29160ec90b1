"""Whether two names are one, in two spellings or romanizations: Morsy and Mursi.

This is weak evidence, so it counts only for the holders of one office over the very same time.
"""

import re
from itertools import groupby

from officia.likeness import are_alike
from officia.model.person import Person
from officia.naco import normalize
from officia.resolve.holders import name_in_full

# Consonants that romanizations put for one another, each under the first of its group.
_GROUPS = ("BP", "DT", "FVW", "KGQ", "SZXCJ")
_SOUNDS = str.maketrans({letter: group[0] for group in _GROUPS for letter in group})
_SPELLINGS = (
    (re.compile(r"\bJ(?=[AEIOU])"), "Y"),  # Jelzin
    (re.compile("[TD]?(?:SCH|[CSZ]H|[SZJ])"), "S"),  # Gorbatschow, Eltsine, Djibril
    (re.compile("PH"), "F"),
    (re.compile("C(?![EIY])"), "K"),
    (re.compile(r"[AEIOUYH\W\d]"), ""),  # Vowels and breathings vary most.
)
_LEAST_FOR_CONSONANTS = 0.75


def sound_alike(one: str, other: str) -> bool:
    """Whether two names have nearly the same consonants.

    >>> sound_alike("Gaddafi", "al-Qadhdhāfī"), sound_alike("Fidel", "Raúl")
    (True, False)
    """
    one, other = normalize(one), normalize(other)
    if _have_like_consonants(one, other):
        return True
    # The CH of Chou is a ZH, and that of Michail a KH.
    return _have_like_consonants(one.replace("CH", "KH"), other.replace("CH", "KH"))


def _have_like_consonants(one: str, other: str) -> bool:
    ours, theirs = _consonants(one), _consonants(other)
    if not ours or not theirs:
        return are_alike(one, other)
    return are_alike(ours, theirs, _LEAST_FOR_CONSONANTS)


def is_respelt(old: Person, new: Person) -> bool:
    """Both the surname and the forename must agree: a brother has one of them too."""
    if normalize(old.numeration) != normalize(new.numeration):
        return False
    if not (old.surname and old.forename and new.surname and new.forename):
        return any(sound_alike(ours, theirs) for ours in _orders(old) for theirs in _orders(new))
    if sound_alike(old.surname, new.surname):
        return _are_one_forename(old.forename, new.forename)
    return sound_alike(old.surname, new.forename) and sound_alike(old.forename, new.surname)


def _are_one_forename(one: str, other: str) -> bool:
    return sound_alike(one, other) or sound_alike(one.split()[0], other.split()[0])


def _orders(person: Person) -> tuple[str, str]:
    """An undivided name may have either part first."""
    return name_in_full(person), f"{person.surname} {person.forename} {person.numeration}"


def _consonants(letters: str) -> str:
    for spelling, plain in _SPELLINGS:
        letters = spelling.sub(plain, letters)
    return "".join(sound for sound, _ in groupby(letters.translate(_SOUNDS)))
