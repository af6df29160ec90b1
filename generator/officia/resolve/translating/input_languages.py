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
    in_english = sum(map(_is_english_name, names)) + len(titles & _titles_in(LEXICON_LANGUAGE))
    if in_english == len(names) + len(titles):  # For speed: no other language's tables are read.
        return LEXICON_LANGUAGE
    counts = {LEXICON_LANGUAGE: in_english}
    for language in (primary_language(agency), *languages_with("places")):
        counts.setdefault(language, _count_in(language, names, titles))
    best = max(counts, key=lambda language: counts[language])
    return best if counts[best] else ""


def _count_in(language: str, names: Iterable[str], titles: set[str]) -> int:
    known = sum(bool(place_names(language).lc_name(name)) for name in names)
    return known + len(titles & _titles_in(language))


def _is_english_name(name: str) -> bool:
    return lc_index().jurisdiction(name) is not None or is_lc_form(name)


@cache
def _titles_in(language: str) -> frozenset[str]:
    """With their accents, which are all that tells President from Président."""
    lexicon = load_lexicon()
    titles = [title for type in lexicon.types.values() for title in type.titles]
    for known in lexicon.jurisdictions:
        titles += [title for office in known.offices for title in office.titles]
    return frozenset(title.text.casefold() for title in titles if title.language == language)
