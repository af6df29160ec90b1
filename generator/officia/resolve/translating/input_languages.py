"""Which language each input is in, and what the values table says in other languages."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from functools import cache
from typing import NamedTuple

from officia.lexicon.index import lc_index
from officia.lexicon.language_tables import languages_with
from officia.lexicon.loading import load_lexicon
from officia.lexicon.place_names import is_lc_form, place_names
from officia.model.decisions import Decisions
from officia.model.entries import Entries
from officia.model.facts import Title
from officia.model.findings import Place
from officia.model.own_languages import LEXICON_LANGUAGE
from officia.model.text import primary_language


class InputLanguages(NamedTuple):
    """What the stage needs to know of the inputs, whatever language it is to say them in."""

    agency: str
    """The language that the facts were resolved for."""
    typed_in: Mapping[str, str]
    """By file, the language of its names and titles, where they show one."""
    established_in: Mapping[str, str]
    """By file, the language that a vocabulary or a catalogue declares for its headings."""
    decisions: Decisions

    def language_at(self, place: Place) -> str:
        """The language of a file. One that shows none is in that of the others, if they agree."""
        if language := self.established_in.get(place.file) or self.typed_in.get(place.file):
            return primary_language(language)
        languages = set(self.typed_in.values())
        return languages.pop() if len(languages) == 1 else ""

    def is_established(self, place: Place, language: str) -> bool:
        """Whether what a file has is already a heading in this language."""
        declared = self.established_in.get(place.file, "")
        return primary_language(declared) == primary_language(language)

    @property
    def are_english(self) -> bool:
        """Whether nothing was typed, established or resolved in another language."""
        languages = (self.agency, *self.typed_in.values(), *self.established_in.values())
        return set(map(primary_language, languages)) == {LEXICON_LANGUAGE}


def input_languages(entries: Entries, agency: str) -> InputLanguages:
    """Look at the words of each file of terms."""
    words = {(row.place.file, row.jurisdiction, row.office) for row in entries.incumbencies}
    by_file = defaultdict(list)
    for file, jurisdiction, title in words:
        if file not in entries.established_in:
            by_file[file].append((jurisdiction, title))
    typed_in = {file: language_of_table(pairs, agency) for file, pairs in by_file.items()}
    typed_in = {file: language for file, language in typed_in.items() if language}
    return InputLanguages(agency, typed_in, entries.established_in, entries.decisions)


def language_of_table(pairs: Collection[tuple[str, str]], agency: str) -> str:
    """The language that has most of a table's jurisdictions and titles; nothing if none has any.

    English wins a tie, since an English table may well give an official's own title.

    >>> [language_of_table([row], "en") for row in [("España", "Rey"), ("Spain", "Rey")]]
    ['es', 'en']
    """
    names = {name for name, _ in pairs}
    titles = {lc_index().without_acting(title).casefold() for _, title in pairs}
    best = LEXICON_LANGUAGE
    most = sum(map(_is_english_name, names)) + _count_of_titles(titles, best)
    if most == len(names) + len(titles):  # For speed: no other language's titles are read.
        return best
    for language in dict.fromkeys((primary_language(agency), *languages_with("places"))):
        if language == LEXICON_LANGUAGE:
            continue
        count = _count_of_titles(titles, language)
        if count + len(names) <= most:  # For speed: it cannot win, so its places are not read.
            continue
        count += sum(bool(place_names(language).lc_name(name)) for name in names)
        if count > most:
            best, most = language, count
    return best if most else ""


def _is_english_name(name: str) -> bool:
    return lc_index().jurisdiction(name) is not None or is_lc_form(name)


def _count_of_titles(titles: set[str], language: str) -> int:
    """How many are titles in this language. For speed, the dictionary is asked first."""
    unknown = titles - _dictionary_titles(language)
    if unknown:
        unknown -= _titles_of_offices(language)
    return len(titles) - len(unknown)


@cache
def _dictionary_titles(language: str) -> frozenset[str]:
    types = load_lexicon().types.values()
    return _texts_in(language, (title for type in types for title in type.titles))


@cache
def _titles_of_offices(language: str) -> frozenset[str]:
    offices = (office for known in load_lexicon().jurisdictions for office in known.offices)
    return _texts_in(language, (title for office in offices for title in office.titles))


def _texts_in(language: str, titles: Iterable[Title]) -> frozenset[str]:
    """With their accents, which are all that tells President from Président."""
    return frozenset(title.text.casefold() for title in titles if title.language == language)
