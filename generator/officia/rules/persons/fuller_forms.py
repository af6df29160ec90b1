"""Fuller forms: what they spell out, and how they are written in a heading (22.18A)."""

from collections.abc import Sequence
from typing import NamedTuple

from officia.naco import normalize
from officia.rules.persons.name import Name, split_words
from officia.rules.persons.prefixes import is_particle
from officia.rules.persons.typography import is_abbreviated, spaced


class FullerForm(NamedTuple):
    """``spelt_out`` gives the full word for each initial or abbreviation that it explains."""

    text: str
    of_surname: bool
    spelt_out: tuple[tuple[str, str], ...]
    letters_differ: bool
    """The initials are not those of the full names: Jaina, Pi., for Prakāśa."""

    @property
    def explains_initials(self) -> bool:
        """Whether it spells out initials, and fits them all."""
        return bool(self.spelt_out) and not self.letters_differ


def fuller_form_of(name: Name, typed: str) -> FullerForm | None:
    """The typed fuller form as a heading gives it, or None if it says nothing new."""
    text = spaced(typed.strip("() "))
    if not text:
        return None
    if name.forename and _is_surname(name, rest := text.removeprefix(f"{name.forename} ")):
        text = rest  # the whole name was given: Joan Oliver i Puigdomènech
    of_surname = _is_surname(name, text)
    if of_surname:
        short = name.words[name.start :]
    else:
        short = split_words(f"{name.forename} {name.trailing_surname}".strip())
    if name.words and not of_surname:
        text = _forenames(name, text, short)
    full = split_words(text)
    pairs = _aligned(short, full)
    if len(pairs) == len(full) < len(short) and not of_surname:
        # Only the missing names were typed; the addition repeats the others.
        text = _completed(short, full, pairs)
    if normalize(text) == normalize("".join(short)):
        return None
    letters_differ = len(pairs) < len(full) and _has_unexplained_initial(short, pairs)
    return FullerForm(text, of_surname, _spelt_out(short, full, pairs), letters_differ)


def _completed(short: Sequence[str], full: Sequence[str], pairs: dict[int, int]) -> str:
    """``John William`` from ``John W.`` and ``William``."""
    words = list(short)
    for at, to in pairs.items():
        words[at] = _in_place_of(short[at], full[to])
    return _without_prefix("".join(words))


def _spelt_out(
    short: Sequence[str], full: Sequence[str], pairs: dict[int, int]
) -> tuple[tuple[str, str], ...]:
    return tuple(
        (short[at].rstrip(" -"), full[to].rstrip(" -"))
        for at, to in pairs.items()
        if is_abbreviated(short[at]) and not is_abbreviated(full[to])
    )


def _has_unexplained_initial(short: Sequence[str], pairs: dict[int, int]) -> bool:
    return any(word.strip(" -").endswith(".") for at, word in enumerate(short) if at not in pairs)


def _is_surname(name: Name, text: str) -> bool:
    """``Oliver i Puigdomènech`` for Oliver; ``Fernández-Rivera García`` for Fdez.-Rivera García."""
    entry = name.words[name.start :]
    full = split_words(text)
    if not entry or normalize(text) == normalize("".join(entry)):
        return False
    if len(_aligned(entry, full)) < len(entry) or not _stands_for(entry[0], full[0]):
        return False
    starts_with_forename = _aligned(split_words(name.forename)[:1], full[:1])
    return not starts_with_forename


def _forenames(name: Name, text: str, short: Sequence[str]) -> str:
    """The forenames alone. Of a whole name, only those whose initials the heading has."""
    surname = f" {''.join(name.words[max(name.start, name.prefixes) :])}"
    words = split_words(text)
    # The last of "William Williams" may be a forename, as in "Williams, W. W.".
    if not text.endswith(surname) or len(words) - 1 in _aligned(short, words).values():
        return _without_prefix(text)
    full = split_words(_without_prefix(text.removesuffix(surname)))
    pairs = _aligned(short, full)
    if any(map(is_abbreviated, short)) and len(pairs) == len(short):
        return "".join(full[to] for to in pairs.values()).rstrip(" -")
    return "".join(full)


def _without_prefix(text: str) -> str:
    words = text.split()
    while len(words) > 1 and words[-1].islower() and is_particle(words[-1]):
        words.pop()
    return " ".join(words)


def _in_place_of(word: str, full: str) -> str:
    return full.rstrip(" -") + word[len(word.rstrip(" -")) :]


def _aligned(short: Sequence[str], full: Sequence[str]) -> dict[int, int]:
    """For each word of the short form, the word of the full form that it stands for, in order."""
    pairs = {}
    following = 0
    for at, word in enumerate(short):
        for to in range(following, len(full)):
            if _stands_for(word, full[to]):
                pairs[at] = to
                following = to + 1
                break
    return pairs


def _stands_for(word: str, full: str) -> bool:
    """An abbreviation has the first letter of its word, and no letter that the word lacks."""
    letters, all_letters = normalize(word), normalize(full)
    if not is_abbreviated(word):
        return letters == all_letters
    return letters[:1] == all_letters[:1] and set(letters) <= set(all_letters)
