"""The titles of each office in one language, and the name of its agency."""

from collections.abc import Iterable
from dataclasses import replace

from officia.lexicon.equivalent_titles import equivalent_titles
from officia.lexicon.index import OfficeMatch, lc_index, wording_of
from officia.lexicon.language_tables import languages_with
from officia.model.facts import Form, Jurisdiction, Office, Title
from officia.model.headings import with_period
from officia.model.kinds import JurisdictionKind, Language
from officia.model.lexicon import OfficeType
from officia.model.own_languages import LEXICON_LANGUAGE
from officia.model.qualifiers import split_qualifier
from officia.model.settings import Settings
from officia.model.text import primary_language
from officia.resolve.titles import acting_titles, is_usable, languages_in_use
from officia.resolve.translating.input_languages import InputLanguages
from officia.resolve.translating.jurisdiction_names import JurisdictionNames
from officia.resolve.translating.missing_words import (
    MissingWords,
    joined_doubts,
    without_missing_words,
)
from officia.rules.officials.title_choice import choose_title


class OfficeTitles:
    """Says offices in a language. A title that a rule wants in another language stays."""

    def __init__(
        self,
        settings: Settings,
        inputs: InputLanguages,
        names: JurisdictionNames,
        missing: MissingWords,
    ) -> None:
        self._rules = settings.rules
        self._language = settings.language
        self._primary = primary_language(settings.language)
        self._inputs = inputs
        self._names = names
        self._missing = missing

    def said(
        self, offices: Iterable[Office], jurisdictions: dict[Jurisdiction, Jurisdiction]
    ) -> dict[Office, Office]:
        """A copy of each, under the copy of its jurisdiction."""
        copies = {
            office: self._said(office, jurisdictions[office.jurisdiction]) for office in offices
        }
        for copy in copies.values():
            if copy.successor:
                copy.successor = copies[copy.successor]
        return copies

    def complete(self, office: Office, form: Form | None, acting: bool) -> str:
        """Add any answer that the title of such holders needs. Returns the doubt that is left."""
        if not self._wants_our_title(office):
            return ""
        title = self._chosen(office, form, acting)
        is_guess = self._is_loose_translation(title, office)
        if self._is_wholly_ours(title) and not is_guess:
            return ""
        english = _english_title(office, acting) or title.text
        answer = self._missing.answer("office", english)
        if not answer:
            guess = title.text if is_guess else ""
            return self._missing.doubt("office", english, office.place, guess)
        kept = [
            t
            for t in office.titles
            if not (self._is_ours(t) and t.dictionary and t.acting == acting)
        ]
        office.titles = _sorted([*kept, Title(answer, self._language, acting=acting)])
        return ""

    def _said(self, office: Office, jurisdiction: Jurisdiction) -> Office:
        copy = replace(office, jurisdiction=jurisdiction, doubt=without_missing_words(office.doubt))
        copy.titles = self._titles(office, jurisdiction)
        doubts = [copy.doubt]
        if office.agency:
            copy.agency, doubt = self._agency(office, jurisdiction)
            doubts.append(doubt)
        # Its heading is as it was published, unless a word was found to be missing then.
        if (
            not self._inputs.is_established(office.place, self._language)
            or copy.doubt != office.doubt
        ):
            doubts.append(self.complete(copy, Form.GENERAL, acting=False))
        copy.doubt = joined_doubts(*doubts)
        return copy

    def _titles(self, office: Office, jurisdiction: Jurisdiction) -> tuple[Title, ...]:
        """The office's titles, with the lexicon's for this language if it has none in it."""
        wanted = languages_in_use(jurisdiction, self._language)
        titles = [
            title
            for title in office.titles
            if not title.dictionary or primary_language(title.language) in wanted
        ]
        if typed_in := self._language_of_unknown_title(office):
            titles = [title._replace(language=typed_in) for title in titles]
        if added := self._titles_to_add(office, list(filter(self._is_ours, titles))):
            if any(title.acting for title in titles) and self._has_acting_pattern():
                added += acting_titles(added, lc_index().lexicon)
            titles = [title for title in titles if not self._is_ours(title)] + added
        if self._is_translated_body(office, jurisdiction):
            titles = [t._replace(dictionary=False) if self._is_ours(t) else t for t in titles]
        return _sorted(titles)

    def _language_of_unknown_title(self, office: Office) -> str:
        """A title that the lexicon lacks was taken for ours, but is in its table's language."""
        typed_in = self._inputs.typed_in.get(office.place.file, self._primary)
        if office.type or typed_in == self._primary or not self._wants_our_title(office):
            return ""
        if self._primary in map(primary_language, office.jurisdiction.languages):
            return ""  # It may well be the official title.
        return typed_in if all(map(self._is_ours, office.titles)) else ""

    def _is_ours(self, title: Title) -> bool:
        return primary_language(title.language) == self._primary

    def _titles_to_add(self, office: Office, ours: list[Title]) -> list[Title]:
        """The language's own title for this office goes before its type's dictionary word."""
        if any(not title.dictionary for title in ours):
            return []
        if ours and self._inputs.is_established(office.place, self._language):
            return []
        is_of_a_body = office.jurisdiction.kind is JurisdictionKind.INTERNATIONAL_BODY
        if is_of_a_body or self._wants_our_title(office):
            lc_name = self._names.lc_name(office.jurisdiction)
            english = _english_title(office, acting=False)
            if titles := equivalent_titles(english, lc_name, self._language):
                return list(titles)
        match = None if ours else self._match(office)
        return list(filter(self._is_ours, match.titles)) if match else []

    def _has_acting_pattern(self) -> bool:
        return bool(wording_of(self._language).acting)

    def _is_translated_body(self, office: Office, jurisdiction: Jurisdiction) -> bool:
        """A body that the lexicon names in this language has the dictionary's titles in it."""
        if jurisdiction.kind is not JurisdictionKind.INTERNATIONAL_BODY:
            return False
        is_renamed = jurisdiction.name != office.jurisdiction.name
        return is_renamed and self._primary in languages_with("places")

    def _match(self, office: Office) -> OfficeMatch | None:
        index = lc_index()
        known = index.jurisdiction(self._names.lc_name(office.jurisdiction))
        if office.type:
            return index.office_of_type(office.type, known, office.key)
        texts = (title.text for title in office.titles if is_usable(title))
        matches = (index.office(text, known, [LEXICON_LANGUAGE]) for text in texts)
        return next(filter(None, matches), None)

    def _wants_our_title(self, office: Office) -> bool:
        """Whether the rule asks for a title in this language, and the stage has to find one."""
        if self._primary == LEXICON_LANGUAGE:
            return False  # An official title stands where English has no equivalent (11.2.2.21.1).
        if office.kind.treatments[self._rules].language is not Language.AGENCY:
            return False
        # The titles table may say, with an empty title, that the language has no equivalent.
        return all(title.text for title in office.titles if self._is_ours(title))

    def _is_wholly_ours(self, title: Title) -> bool:
        """A language with no pattern for acting holders has English Acting before its own word."""
        english = wording_of(LEXICON_LANGUAGE).acting[Form.GENERAL].removesuffix("{title}")
        if title.acting and title.text.startswith(english):
            return False
        return self._is_ours(title)

    def _is_loose_translation(self, title: Title, office: Office) -> bool:
        """Swedish for chancellor need not be its word for Germany's Bundeskanzler.

        A language with a table of titles has listed the offices that its dictionary does not fit.
        """
        type = lc_index().lexicon.types.get(office.type)
        if type is None or not title.dictionary or title.acting or not self._is_ours(title):
            return False
        english = _english_title(office, acting=False)
        if " of " in english and all(english != usual.text for usual in type.titles):
            return True  # A Chairman of the Military Council is no plain Head of State.
        return self._primary not in languages_with("titles") and _has_unusual_title(office, type)

    def _chosen(self, office: Office, form: Form | None, acting: bool) -> Title:
        treatment = office.kind.treatments[self._rules]
        return choose_title(office, form, acting, treatment, self._language).title

    def _agency(self, office: Office, jurisdiction: Jurisdiction) -> tuple[str, str]:
        """A ministry keeps its name, under that of its jurisdiction. So does an embassy."""
        superior = with_period(office.jurisdiction.name) + " "
        if not office.agency.startswith(superior):
            return office.agency, ""
        unit = office.agency.removeprefix(superior)
        doubt = ""
        name, host = split_qualifier(unit)
        if host and not self._inputs.is_established(office.place, self._language):
            if said := self._names.place(host, self._inputs.language_at(office.place)):
                unit = f"{name} ({said})"
            else:
                doubt = self._missing.doubt("jurisdiction", host, office.place)
        return f"{with_period(jurisdiction.name)} {unit}", doubt


def _has_unusual_title(office: Office, type: OfficeType) -> bool:
    """Whether its title in its own language is not the dictionary's word for its type."""
    for language in office.jurisdiction.languages:
        official = {t.text for t in office.titles if t.language == language and is_usable(t)}
        usual = {t.text for t in type.titles if t.language == language}
        if official and usual:
            return official.isdisjoint(usual)
    return False


def _english_title(office: Office, acting: bool) -> str:
    """The general title, or else the masculine one, by which every language's tables know it."""
    forms = (Form.GENERAL, Form.MASCULINE, Form.FEMININE)
    titles = [t for t in office.titles if t.language == LEXICON_LANGUAGE and t.acting == acting]
    return next((title.text for form in forms for title in titles if title.form is form), "")


def _sorted(titles: Iterable[Title]) -> tuple[Title, ...]:
    return tuple(sorted(set(titles)))
