"""The name of each jurisdiction in one language (11.2.2.5.4), and of what is entered under it."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace

from officia.lexicon.gazetteer import gazetteer
from officia.lexicon.language_tables import languages_with, listed_places
from officia.lexicon.place_names import is_lc_form, place_names
from officia.model.facts import Jurisdiction
from officia.model.kinds import JurisdictionKind
from officia.model.own_languages import LEXICON_LANGUAGE
from officia.model.qualifiers import split_qualifier
from officia.model.text import primary_language
from officia.model.translations import translation_in, with_translation
from officia.naco import normalize_name
from officia.resolve.translating.input_languages import InputLanguages
from officia.resolve.translating.missing_words import (
    MissingWords,
    joined_doubts,
    without_missing_words,
)


class JurisdictionNames:
    """Says jurisdictions in a language, by way of LC's forms of their names."""

    def __init__(self, language: str, inputs: InputLanguages, missing: MissingWords) -> None:
        self._language = language
        self._primary = primary_language(language)
        self._inputs = inputs
        self._missing = missing

    def said(self, jurisdictions: Iterable[Jurisdiction]) -> dict[Jurisdiction, Jurisdiction]:
        """A copy of each, under its name in the language."""
        copies = {each: self._renamed(each) for each in jurisdictions}
        for copy in copies.values():
            if copy.governing_power:
                copy.governing_power = copies[copy.governing_power]
            if copy.part_of:
                copy.part_of = copies[copy.part_of]
            copy.successors = tuple(copies[later] for later in copy.successors)
        self._tell_namesakes_apart(copies)
        return copies

    def lc_name(self, jurisdiction: Jurisdiction) -> str:
        """LC's form of the name; nothing for a form that is the cataloguer's own."""
        if given := translation_in(jurisdiction.translations, LEXICON_LANGUAGE):
            return given
        return self._lc_form(jurisdiction.name, self._inputs.language_at(jurisdiction.place))

    def place(self, name: str, typed_in: str) -> str:
        """Any other place, such as an embassy's host. Nothing if the language lacks it."""
        lc_name = self._lc_form(name, typed_in)
        if not lc_name:
            return name
        answer = self._missing.answer("jurisdiction", lc_name)
        return answer or place_names(self._language).of(lc_name)

    def _lc_form(self, name: str, typed_in: str) -> str:
        if name in gazetteer().by_name:
            return name
        if typed_in in ("", LEXICON_LANGUAGE) and name in listed_places(self._language):
            return (
                name  # Prussia, which LC qualifies, or a realm that the lexicon has no entry for.
            )
        for language in (typed_in, self._inputs.agency):
            is_english = primary_language(language) in ("", LEXICON_LANGUAGE)
            if not is_english and (lc_name := place_names(language).lc_name(name)):
                return lc_name
        return name if is_lc_form(name) else ""

    def _renamed(self, jurisdiction: Jurisdiction) -> Jurisdiction:
        copy = replace(jurisdiction, doubt=without_missing_words(jurisdiction.doubt))
        lc_name = self.lc_name(jurisdiction)
        if given := translation_in(jurisdiction.translations, self._language):
            copy.name = given
        elif self._stands(jurisdiction, lc_name):
            return copy
        elif answer := self._missing.answer("jurisdiction", lc_name):
            copy.name = answer
            copy.translations = with_translation(copy.translations, self._language, answer)
        elif name := place_names(self._language).of(lc_name):
            copy.name = name
        else:
            copy.name = lc_name
            doubt = self._missing.doubt("jurisdiction", lc_name, jurisdiction.place)
            copy.doubt = joined_doubts(copy.doubt, doubt)
            return copy
        if lc_name and copy.name != lc_name:  # Kept, so that the facts can be said in any other.
            copy.translations = with_translation(copy.translations, LEXICON_LANGUAGE, lc_name)
        if copy.kind is JurisdictionKind.INTERNATIONAL_BODY:
            copy.languages = self._languages_of_body(jurisdiction, copy.name, lc_name)
        return copy

    def _stands(self, jurisdiction: Jurisdiction, lc_name: str) -> bool:
        """Whether the name is the cataloguer's own, or is in the language already."""
        if not lc_name:
            return True
        was_missing = jurisdiction.doubt != without_missing_words(jurisdiction.doubt)
        if was_missing and lc_name in jurisdiction.name:
            return False
        if self._inputs.is_established(jurisdiction.place, self._language):
            return True
        if jurisdiction.name == lc_name:
            return self._primary == LEXICON_LANGUAGE
        return not self._is_in_another_language(jurisdiction, lc_name)

    def _is_in_another_language(self, jurisdiction: Jurisdiction, lc_name: str) -> bool:
        name = jurisdiction.name
        if any(given.text == name for given in jurisdiction.translations):
            return True
        typed_in = self._inputs.language_at(jurisdiction.place)
        if typed_in == self._primary:
            return False
        if jurisdiction.place.file in self._inputs.established_in:
            return True
        others = {typed_in, primary_language(self._inputs.agency), *languages_with("places")}
        others -= {"", LEXICON_LANGUAGE, self._primary}
        return any(place_names(language).lc_name(name) == lc_name for language in others)

    def _languages_of_body(self, body: Jurisdiction, name: str, lc_name: str) -> tuple[str, ...]:
        """Its head's title is in the language of its name (11.2.2.21.3), which comes first."""
        if self._primary != LEXICON_LANGUAGE and name != lc_name:
            return tuple(dict.fromkeys((self._primary, *body.languages)))
        if name == body.name:
            return body.languages  # They may be the cataloguer's, which go before the lexicon's.
        known = gazetteer().by_name.get(lc_name)
        return known.languages if known and name == lc_name else body.languages

    def _tell_namesakes_apart(self, copies: dict[Jurisdiction, Jurisdiction]) -> None:
        """French has one name for Ivory Coast and Côte d'Ivoire, so the earlier needs another."""
        by_name = defaultdict(list)
        for original, copy in copies.items():
            by_name[normalize_name(copy.name)].append(original)
        for namesakes in by_name.values():
            namesakes.sort(key=lambda each: (bool(each.successors), copies[each].name != each.name))
            for original in namesakes[1:]:
                copy = copies[original]
                lc_name = self.lc_name(original) or original.name
                copy.name = f"{copy.name} ({split_qualifier(lc_name).qualifier or lc_name})"
                doubt = self._missing.doubt("jurisdiction", lc_name, original.place)
                copy.doubt = joined_doubts(copy.doubt, doubt)
