"""A name as a row of words, any of which a heading can start with; and its MARC subfields."""

import re
from itertools import takewhile
from typing import NamedTuple

from officia.model.person import NameParts, PersonAccessPoint
from officia.rules.persons.prefixes import as_it_trails, bare, is_conjunction, is_prefix
from officia.rules.persons.typography import capitalized

COMMAS = ",،，、"
"""Those of the Latin, Arabic and East Asian scripts."""
_COMMAS = tuple(COMMAS)
# A word with the space or hyphen after it. The d' of d'Estaing is a word of its own.
_WORD = re.compile(r"d['’](?=\w)|[^ -]*[ -]*")


class Name(NamedTuple):
    """``words`` are the prefixes and surnames, each with the space or hyphen that follows it.

    The entry element is ``words[start:]``. A name without words is entered under ``forename``.
    """

    forename: str
    words: tuple[str, ...] = ()
    start: int = 0
    prefixes: int = 0
    """How many of the first words are prefixes."""

    @property
    def entry_element(self) -> str:
        """``De la Mare``, ``Gaulle``, ``Mobutu Sese Seko``."""
        if not self.words:
            return self.forename
        text = "".join(self.words[self.start :])
        first = self.words[self.start]
        is_inner = self.prefixes <= self.start < len(self.words) - 1 and is_prefix(first)
        begins_with_prefix = self.start < self.prefixes or is_inner
        if begins_with_prefix and not first.endswith("-"):
            return capitalized(text)
        return text

    @property
    def trailing_prefix(self) -> str:
        """The prefixes that the entry element leaves behind: the ``de`` of ``Gaulle``."""
        prefix = "".join(self.words[: min(self.start, self.prefixes)]).strip()
        return as_it_trails(prefix) if self.forename else prefix

    @property
    def trailing_surname(self) -> str:
        """The surnames that the entry element leaves behind, which count as forenames."""
        return "".join(self.words[self.prefixes : self.start]).strip()

    @property
    def surname(self) -> str:
        """All the surnames, without a prefix before the first."""
        return "".join(self.words[self.prefixes :])


def name_from(forename: str, prefix: str, surname: str) -> Name:
    """A name entered under its first prefix, or else its first surname."""
    words = split_words(surname)
    prefixes = len(list(takewhile(is_prefix, words[:-1])))
    if prefix:
        before = split_words(prefix if _is_attached(prefix) else prefix + " ")
        words = before + words
        prefixes += len(before)
    return Name(forename, words, 0, prefixes)


def _is_attached(prefix: str) -> bool:
    """No space follows ``al-`` or ``d'``, but one does in ``de' Medici``."""
    return prefix.endswith(("-", "'", "’")) and bare(prefix) not in ("de'", "de-")


def split_words(text: str) -> tuple[str, ...]:
    """``von ``, ``Lettow-``, ``Vorbeck``. A hyphen before a small letter divides nothing."""
    if text.isalnum():
        return (text,)
    words: list[str] = []
    for word in filter(None, _WORD.findall(text)):
        if words and words[-1].endswith("-") and word[0].islower():
            words[-1] += word
        else:
            words.append(word)
    return tuple(words)


def has_conjunction(name: Name) -> bool:
    """Whether ``y``, ``e`` or the like joins its surnames."""
    return any(map(is_conjunction, name.words[1:-1]))


def access_point(parts: NameParts) -> PersonAccessPoint:
    """A comma sets off a title or a date; a numeral and what stands in parentheses take none."""
    subfields = [("a", parts.name)]
    for code, text in _additions(parts):
        if not text:
            continue
        last_code, last_text = subfields[-1]
        if code != "b" and text[0] != "(" and not last_text.endswith(_COMMAS):
            subfields[-1] = (last_code, f"{last_text},")
        subfields.append((code, text))
    return PersonAccessPoint(tuple(subfields), parts.indicator)


def _additions(parts: NameParts) -> list[tuple[str, str]]:
    """The subfields after ``$a`` in their order, with empty ones for what the name lacks."""
    qualifiers = [("q", _in_parentheses(parts.fuller_form)), ("c", ", ".join(parts.titles))]
    if parts.titles_first:
        qualifiers.reverse()
    additions = [
        ("b", parts.numeration),
        *qualifiers,
        ("d", parts.life_dates),
        ("c", _in_parentheses(parts.occupation)),
        ("d", parts.activity),
    ]
    if parts.spirit:
        additions.append(("c", "(Spirit)"))
    return additions


def _in_parentheses(text: str) -> str:
    return f"({text})" if text else ""
