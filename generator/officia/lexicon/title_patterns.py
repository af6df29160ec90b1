"""Reads the title of an other official: what sort of body it represents, and for what subject."""

import unicodedata
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from officia.lexicon.body_loading import body_lexicon
from officia.lexicon.index import word_list, word_set
from officia.model.bodies import BodyKind, TitlePattern
from officia.model.text import primary_language
from officia.naco import normalize

SUBJECT = "{subject}"
_ALIKE = {"-": " ", "‐": " ", "–": " ", "’": "'"}
_BODY_WORDS = {
    BodyKind.COURT: "court-words",
    BodyKind.CHAMBER: "chamber-words",
    BodyKind.MINISTRY: "ministry-words",
    BodyKind.AGENCY: "agency-words",
}


class TitleReading(NamedTuple):
    """A pattern that fits a title, and what stands in place of its ``{subject}``."""

    pattern: TitlePattern
    subject: str

    @property
    def likely_name(self) -> str:
        """``Ministry of Fisheries``, for a minister of fisheries."""
        if SUBJECT in self.pattern.likely_name and not self.subject:
            return ""
        return self.pattern.likely_name.replace(SUBJECT, self.subject)


@cache
def folded(text: str) -> str:
    """The text without case, accents and hyphens. Each character keeps its place.

    >>> folded("Chargé d’Affaires")
    "charge d'affaires"
    """
    return "".join(_ALIKE.get(c) or unicodedata.normalize("NFD", c.lower())[0] for c in text)


def subject_in(title: str, pattern: str) -> str | None:
    """What a title has in place of ``{subject}``, which may be nothing. None if it does not fit.

    >>> subject_in("Finanzminister", "{subject}minister"), subject_in("Judged", "Judge {subject}")
    ('Finanz', None)
    """
    text = folded(title)
    before, has_subject, after = folded(pattern).partition(SUBJECT)
    if text == (before + after).strip():
        return ""
    if not has_subject:
        return None
    text = text.replace(",", " ").replace("/", " ")
    if len(text) > len(before + after) and text.startswith(before) and text.endswith(after):
        return title[len(before) : len(title) - len(after)].strip()
    return None


def readings_of(title: str, languages: Sequence[str]) -> list[TitleReading]:
    """Every reading, that of the longest pattern first, and then that of the earliest language."""

    def merit(reading: TitleReading) -> tuple[int, bool]:
        pattern = reading.pattern
        return -len(pattern.text), primary_language(pattern.language) not in languages

    fits = ((pattern, subject_in(title, pattern.text)) for pattern in body_lexicon().patterns)
    readings = [TitleReading(pattern, subject) for pattern, subject in fits if subject is not None]
    return sorted(readings, key=merit)


def without_grades(title: str) -> Iterator[str]:
    """The title, and then what is left as each word such as "Deputy" is taken off its front.

    >>> list(without_grades("Deputy Under-Secretary of War"))
    ['Deputy Under-Secretary of War', 'Under-Secretary of War', 'Secretary of War']
    """
    while title:
        yield title
        first = folded(title).partition(" ")[0]
        if normalize(first) not in word_list("grades"):
            return
        title = title[len(first) + 1 :]


def main_words(text: str) -> frozenset[str]:
    """The words by which two names or titles are compared, in NACO form and in any order."""
    words = normalize(folded(text).replace("'", " ").replace(",", " ")).split()
    return frozenset(words) - word_list("small-words-of-bodies")


def kind_of_body(name: str) -> BodyKind | None:
    """What a word in a name shows it to be: "Senate" a chamber, "Tribunal" a court."""
    words = main_words(name)
    for kind, key in _BODY_WORDS.items():
        if words & word_list(key):
            return kind
    return None


def language_of_subordinate(name: str) -> str:
    """The language of a first word such as "Ministère", which implies a higher body (11.2.2.19).

    It is empty for any other name.
    """
    text = f"{folded(name)} "
    for language in sorted(word_set("subordinate-languages")):
        if any(text.startswith(f"{folded(word)} ") for word in word_set(f"subordinate-{language}")):
            return language
    return ""
