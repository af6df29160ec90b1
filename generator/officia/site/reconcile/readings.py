"""The ways to read a query's text as a jurisdiction, a title, a name and a date."""

import re
from collections.abc import Iterable, Iterator
from itertools import combinations, islice, product
from typing import NamedTuple

from officia.lexicon.index import word_list
from officia.model.dates import Date
from officia.model.facts import Jurisdiction
from officia.read.typed_dates import parse_period
from officia.rules.parse.parser import parser_for
from officia.site.reconcile.name_keys import name_key, words_in
from officia.site.reconcile.targets import Days
from officia.site.reconcile.vocabulary_index import NamedJurisdictions, VocabularyIndex

MOST_WORDS = 24
_MOST_RESPELLINGS = 40
_MOST_WORDS_RESPELT = 240
_WORDS_IN_A_DATE = 7
_MOST_PHRASES = 8
_MOST_PARTIAL_NAMES = 4
_SHORTEST_CLEAR_TYPO = 5
# A sign of a year: 1975, the "(14-" of an emperor's heading, or 27 B.C.
_YEAR = re.compile(r"\d{3,4}|\(\d\d?-|\d ?(?:B\.? ?C|A\.? ?D)\b")
_TOKENS = re.compile(r"[^\s(),:;\[\]]+")


class QueryReading(NamedTuple):
    """One division of the words. ``name`` is a name key; a part that is absent is empty."""

    jurisdictions: NamedJurisdictions | None
    title: str
    name: str

    def names_exactly(self, jurisdiction: Jurisdiction | None) -> bool:
        """Whether the words give its very name, and not that of a namesake."""
        if not self.jurisdictions or not jurisdiction:
            return False
        return self.jurisdictions.get(jurisdiction, False)


class DatedWords(NamedTuple):
    """A query's words, less those of a date that they held."""

    words: tuple[str, ...]
    days: Days | None


class _WordDivision(NamedTuple):
    """A jurisdiction and a title that the words hold, if any, and the words that are left."""

    jurisdictions: NamedJurisdictions | None
    title: str
    rest: list[str]


def days_of(text: str) -> Days | None:
    """A typed date or period; one with an open end is its start. ValueError if it is neither."""
    return _days_covering(parse_period(text))


def datings(text: str) -> Iterator[DatedWords]:
    """The text as it is, and then without each date that it may hold, the likeliest first."""
    yield DatedWords(words_in(text), None)
    if not _YEAR.search(text):
        return
    if heading := _as_dated_heading(text):
        yield heading
    tokens = _TOKENS.findall(text)
    for size in range(min(_WORDS_IN_A_DATE, len(tokens)), 0, -1):
        for at in range(len(tokens) - size + 1):
            if days := _days_if_any(" ".join(tokens[at : at + size])):
                rest = " ".join(tokens[:at] + tokens[at + size :])
                yield DatedWords(words_in(rest), days)


def readings_of(words: tuple[str, ...], index: VocabularyIndex) -> Iterator[QueryReading]:
    """Each division that accounts for every word."""
    for jurisdictions, title, rest in _divisions(words, index):
        if name := _known_name(rest, index):
            yield QueryReading(jurisdictions, title, name)
        elif (jurisdictions or title) and not _without_fillers(rest):
            yield QueryReading(jurisdictions, title, "")


def partial_readings(words: tuple[str, ...], index: VocabularyIndex) -> Iterator[QueryReading]:
    """Readings that pass over words, from the division that leaves the fewest."""
    jurisdictions, title, rest = min(_divisions(words, index), key=lambda each: len(each.rest))
    for name in _names_among(rest, index)[:_MOST_PARTIAL_NAMES]:
        yield QueryReading(jurisdictions, title, name)
    if jurisdictions and title:
        yield QueryReading(jurisdictions, title, "")


def respellings(
    words: tuple[str, ...], index: VocabularyIndex
) -> list[tuple[tuple[str, ...], bool]]:
    """The words with typos put right, and whether all that changed were long and unknown."""
    most = min(_MOST_RESPELLINGS, _MOST_WORDS_RESPELT // max(len(words), 1))
    unknown = [word for word in _without_fillers(words) if not index.is_a_word(word)]
    if not unknown:
        return [(each, False) for each in islice(_with_one_word_respelt(words, index), most)]
    choices = [index.speller.near(word) if word in unknown else [word] for word in words]
    spellings = list(islice(product(*choices), most + 1))
    are_all_tried = len(spellings) <= most
    is_clear_typo = are_all_tried and min(map(len, unknown)) >= _SHORTEST_CLEAR_TYPO
    return [(each, is_clear_typo) for each in spellings]


def _with_one_word_respelt(
    words: tuple[str, ...], index: VocabularyIndex
) -> Iterator[tuple[str, ...]]:
    """A typo may have made another known word: Hanson for Hansen."""
    for at, word in enumerate(words):
        for other in index.speller.near(word):
            yield (*words[:at], other, *words[at + 1 :])


def _as_dated_heading(text: str) -> DatedWords | None:
    """The parts of an official's heading, if the text is one that has years."""
    parsed = parser_for(frozenset()).parse(text)
    if not parsed:
        return None
    days = _days_covering(end for span in parsed.spans for end in (span.start, span.end))
    if not days:
        return None
    point = parsed.point
    return DatedWords(words_in(f"{point.body} {point.title} {point.name}"), days)


def _days_covering(ends: Iterable[object]) -> Days | None:
    """From the first to the last of those ends that are dates."""
    dates = [end for end in ends if isinstance(end, Date)]
    if not dates:
        return None
    return Days(min(date.earliest for date in dates), max(date.latest for date in dates))


def _days_if_any(text: str) -> Days | None:
    try:
        return days_of(text) if _YEAR.search(text) else None
    except ValueError:
        return None


def _divisions(words: tuple[str, ...], index: VocabularyIndex) -> Iterator[_WordDivision]:
    """Each way to take a jurisdiction, a title, both or neither out of the words."""
    jurisdictions: list[tuple[range, NamedJurisdictions | None]] = []
    titles: list[tuple[range, str]] = []
    for first, end in combinations(range(len(words) + 1), 2):
        phrase = " ".join(words[first:end])
        if phrase not in _fillers() and (found := index.jurisdictions_named(phrase)):
            jurisdictions.append((range(first, end), found))
        if phrase in index.title_groups:
            titles.append((range(first, end), phrase))
    no_words = range(0)
    for here, named in [(no_words, None), *jurisdictions[:_MOST_PHRASES]]:
        for there, title in [(no_words, ""), *titles[:_MOST_PHRASES]]:
            if set(here).isdisjoint(there):
                rest = [word for at, word in enumerate(words) if at not in (*here, *there)]
                yield _WordDivision(named, title, rest)


def _known_name(words: list[str], index: VocabularyIndex) -> str:
    """The key of the name that the words are, with or without their small words; else ""."""
    keys = map(name_key, (words, *_trimmed(words), _without_fillers(words)))
    return next((key for key in keys if key in index.names), "")


def _names_among(words: list[str], index: VocabularyIndex) -> list[str]:
    """The keys of the names that two of the words make, or else those that one does."""
    singles = [word for word in _without_fillers(words) if len(word) > 1]
    pairs = map(name_key, combinations(singles, 2))
    if names := [key for key in pairs if key in index.names]:
        return names
    return [key for key in singles if key in index.names]


def _fillers() -> frozenset[str]:
    return word_list("query-fillers")


def _without_fillers(words: Iterable[str]) -> list[str]:
    return [word for word in words if word not in _fillers()]


def _trimmed(words: list[str]) -> Iterator[list[str]]:
    """Without the small words at either end, since "de Gaulle of" has one of its own."""
    end = len(words)
    while end and words[end - 1] in _fillers():
        end -= 1
    yield words[:end]
    first = 0
    while first < end and words[first] in _fillers():
        first += 1
        yield words[first:end]
