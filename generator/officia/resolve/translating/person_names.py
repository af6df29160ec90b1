"""Each person's name and title in one language."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from officia.lexicon.index import index_of, lc_index
from officia.lexicon.language_tables import languages_with
from officia.lexicon.phrases import phrase
from officia.lexicon.regnal_names import POPES, Reign
from officia.model.facts import GENDERS, Form, Incumbency, Office
from officia.model.own_languages import LEXICON_LANGUAGE
from officia.model.person import NameParts, Person
from officia.model.qualifiers import before_qualifier
from officia.model.text import primary_language
from officia.model.translations import translation_in, with_translation
from officia.resolve.holders import name_in_full
from officia.resolve.person_drafts import RegnalTerm
from officia.resolve.regnal_titles import with_regnal_title
from officia.resolve.translating.input_languages import InputLanguages
from officia.resolve.translating.jurisdiction_names import JurisdictionNames
from officia.resolve.translating.missing_words import (
    MissingWords,
    joined_doubts,
    without_missing_words,
)
from officia.resolve.translating.rulers_names import RulersNames, name_and_numeration
from officia.resolve.translating.rulers_titles import (
    POPE,
    RulersTitles,
    Style,
    is_english_style,
    style_in,
    style_of,
)
from officia.rules.persons.personal_titles import (
    is_papal,
    is_sovereigns,
    names_a_saint,
    realm_or_see,
    see_in,
    title_of_holder,
)
from officia.rules.persons.x00 import parts_of_text


class TitleFound(NamedTuple):
    """A person's title, the language that it is in, and the realm's name if the facts have it."""

    style: Style
    language: str = ""
    own_realm: str = ""


class PersonNames:
    """Says persons in a language. A surname stands in all; a ruler's given name does not."""

    def __init__(
        self,
        language: str,
        inputs: InputLanguages,
        places: JurisdictionNames,
        offices: dict[Office, Office],
        missing: MissingWords,
    ) -> None:
        self._language = language
        self._primary = primary_language(language)
        self._inputs = inputs
        self._places = places
        self._offices = offices
        self._missing = missing
        self._names = RulersNames(language, missing)
        self._titles = RulersTitles(language, missing)
        # Those whose stored name only stands in for one that an earlier run lacked.
        self._still_missing: set[str] = set()
        self.name_doubts: dict[str, str] = {}
        """By a person's key, the doubt on the name alone, which a term's heading shares."""

    def said(self, persons: Iterable[Person], terms: Iterable[Incumbency]) -> dict[str, Person]:
        """A copy of each person, by key."""
        terms_of = defaultdict(list)
        for term in terms:
            for holder in term.holders:
                terms_of[holder.key].append(term)
        return {person.key: self._person(person, terms_of[person.key]) for person in persons}

    def _person(self, person: Person, terms: list[Incumbency]) -> Person:
        copy = person.copy()
        copy.doubt = without_missing_words(person.doubt)
        if self._is_established(person) and copy.doubt == person.doubt:
            return copy
        if f'"{person.forename}"' in person.doubt:
            self._still_missing.add(person.key)
        self._say(copy, sorted(terms, key=_first_day))
        if _wording(copy) != _wording(person):
            # A heading that was established in another language is not this one's.
            copy.established_as = copy.established_rules = ""
        return copy

    def _say(self, person: Person, terms: list[Incumbency]) -> None:
        """Change a copy's name and title, in place. The cataloguer's own form goes first."""
        title = self._title_of(person, terms)
        if given := translation_in(person.translations, self._language):
            parts = parts_of_text(given, bool(person.surname))
            self._keep_as_typed(person, parts)
            _take_given_form(person, parts)
            if parts.titles:
                title = None
        elif _is_ruler(person, title, terms):
            self._say_name(person, title, terms)
        if title:
            self._say_title(person, title)
        if person.saint:
            self._say_saint(person)

    def _keep_as_typed(self, person: Person, given: NameParts) -> None:
        """The name that a given form replaces is kept, for other languages and later releases."""
        typed_in = self._inputs.language_at(person.place) or LEXICON_LANGUAGE
        if typed_in == self._primary or translation_in(person.translations, typed_in):
            return
        if (typed := _as_in_heading(person)) != f"{given.name} {given.numeration}".strip():
            person.translations = with_translation(person.translations, typed_in, typed)

    def _is_established(self, person: Person) -> bool:
        """A heading that a table gives as established is the agency's own."""
        if person.place.file in self._inputs.established_in:
            return self._inputs.is_established(person.place, self._language)
        if translation_in(person.translations, self._language):
            return False
        return person.is_established and self._language == self._inputs.agency

    # ---- Names

    def _say_name(self, person: Person, title: TitleFound | None, terms: list[Incumbency]) -> None:
        typed_in = self._inputs.language_at(person.place)
        if title and title.language not in ("", LEXICON_LANGUAGE):
            typed_in = title.language
        if person.key in self._still_missing:
            typed_in = LEXICON_LANGUAGE
        reign = self._reign(person, title, terms)
        forename, numeration = person.forename, person.numeration
        if not numeration:
            forename, numeration = name_and_numeration(forename)
        name = self._names.name(forename, typed_in, reign)
        numeral = self._names.numeration(numeration, typed_in, reign)
        person.forename, person.numeration = name.text, numeral.text
        missing = filter(None, (name.missing, numeral.missing))
        doubt = joined_doubts(
            *(self._missing.doubt("person", each, person.place) for each in missing)
        )
        self.name_doubts[person.key] = doubt
        person.doubt = joined_doubts(person.doubt, doubt)
        if name.is_answer or numeral.is_answer:
            self._keep_as_given(person, "")

    def _reign(self, person: Person, title: TitleFound | None, terms: list[Incumbency]) -> Reign:
        terms = list(filter(_is_reign, terms)) or terms
        realm = title.style.realm.removeprefix("the ") if title else ""
        year = person.birth.year if person.birth else None
        if terms:
            realm = before_qualifier(self._places.lc_name(terms[0].office.jurisdiction))
            year = terms[0].start.year if terms[0].start else year
        if title and title.style.english in (POPE, "Antipope"):
            realm = POPES
        return Reign(realm, year)

    def _keep_as_given(self, person: Person, title: str) -> None:
        """An answer of the values table is stored with the facts, which then need it no more."""
        text = ", ".join(filter(None, (_as_in_heading(person), title)))
        person.translations = with_translation(person.translations, self._language, text)

    # ---- Titles

    def _say_title(self, person: Person, title: TitleFound) -> None:
        english = title.style.english
        if title.language == self._primary:
            return
        if answer := self._missing.answer("title", english):
            person.title = answer
            if not self.name_doubts.get(person.key):
                self._keep_as_given(person, answer)
        elif said := self._titles.title(title.style, title.own_realm):
            person.title = said
        else:
            person.title = english
            doubt = self._missing.doubt("title", english, person.place)
            person.doubt = joined_doubts(person.doubt, doubt)

    def _title_of(self, person: Person, terms: list[Incumbency]) -> TitleFound | None:
        """The title that an office gave, or that a table did. None leaves it as it is."""
        if not person.title:
            return None
        if not person.surname and (found := self._title_from_office(person, terms)):
            return found
        found = self._title_as_typed(person)
        # A title of nobility stays in the language in which it was conferred (9.4.1.5).
        if found and person.surname and found.style.titles and not found.style.is_of_a_see:
            return None
        return found

    def _say_saint(self, person: Person) -> None:
        """Most languages have a word for each gender, and a person's is not known."""
        has_word = phrase("saint", self._language).language == self._primary
        if has_word or names_a_saint(person.title) or is_sovereigns(person.title):
            return
        word = f"Saint ({name_in_full(person)})"
        if answer := self._missing.answer("title", word):
            person.title = ", ".join(filter(None, (person.title, answer)))
            person.saint = names_a_saint(answer)  # Otherwise the rules would add the English word.
        else:
            doubt = self._missing.doubt("title", word, person.place)
            person.doubt = joined_doubts(person.doubt, doubt)

    def _title_as_typed(self, person: Person) -> TitleFound | None:
        typed_in = self._inputs.language_at(person.place) or LEXICON_LANGUAGE
        languages = [self._primary, typed_in, LEXICON_LANGUAGE]
        if self._primary != LEXICON_LANGUAGE:
            languages += languages_with("styles")
        for language in languages:
            if style := style_in(person.title, language):
                return TitleFound(style, language)
        is_english = not person.surname and " of " in person.title
        if is_english or is_english_style(person.title, self._language):
            return TitleFound(Style(person.title), LEXICON_LANGUAGE)
        return None

    def _title_from_office(self, person: Person, terms: list[Incumbency]) -> TitleFound | None:
        """The office and the form from which the person's title was made, if it was."""
        untitled = person.copy()
        untitled.title = ""
        agency = self._inputs.agency
        for term in filter(_is_reign, terms):
            for form in (term.form, *GENDERS):
                reign = [RegnalTerm((), term.office, form)]
                if (
                    with_regnal_title(untitled, reign, agency, index_of(agency)).title
                    == person.title
                ):
                    return self._style_in_office(term.office, form, person.title)
        return None

    def _style_in_office(self, office: Office, form: Form | None, title: str) -> TitleFound | None:
        said = self._offices[office]
        lc_name = self._places.lc_name(office.jurisdiction)
        if is_papal(office.type, lc_name):
            return TitleFound(Style(POPE))
        type = lc_index().lexicon.types.get(office.type)
        dictionary = type.titles if type else ()
        word = title_of_holder(said.titles, dictionary, form, LEXICON_LANGUAGE)
        if word is None:
            return None
        known = lc_index().jurisdiction(lc_name)
        name = lc_name or office.jurisdiction.name
        realm = realm_or_see((known and known.realm) or name, name)
        ours = title_of_holder(said.titles, dictionary, form, self._primary)
        style = style_of([ours] if ours else [], word, realm, bool(see_in(name)))
        is_named_by_cataloguer = not lc_name or translation_in(
            said.jurisdiction.translations, self._language
        )
        if realm and is_named_by_cataloguer and not style.is_of_a_see:
            return TitleFound(style, own_realm=before_qualifier(said.jurisdiction.name))
        return TitleFound(style)


def _is_ruler(person: Person, title: TitleFound | None, terms: list[Incumbency]) -> bool:
    """Somebody who merely has no surname, as in Iceland or Burma, is none."""
    if person.surname:
        return False
    return bool(title or person.numeration) or any(map(_is_reign, terms))


def _as_in_heading(person: Person) -> str:
    surname = f"{person.prefix} {person.surname}".strip()
    name = ", ".join(filter(None, (surname, person.forename)))
    return f"{name} {person.numeration}".strip()


def _wording(person: Person) -> tuple[str, ...]:
    return person.surname, person.forename, person.numeration, person.title


def _take_given_form(person: Person, parts: NameParts) -> None:
    """``Jean-Paul II, pape`` or ``Poutine, Vladimir``: a heading without its dates."""
    if person.surname:
        person.surname, _, person.forename = (part.strip() for part in parts.name.partition(","))
        person.prefix = person.fuller_form = ""
        person.entry = person.surname.split()[0] if " " in person.surname else ""
        person.usage = ()
    else:
        person.forename, person.numeration = parts.name, parts.numeration
    person.title = ", ".join(parts.titles) or person.title


def _is_reign(term: Incumbency) -> bool:
    office = term.office
    type = lc_index().lexicon.types.get(office.type)
    if type or office.kind.regnal:
        return office.kind.regnal or bool(type and type.regnal)
    # France's Sovereign, without dates that tell King from Emperor, has no one type.
    matches = (lc_index().office(title.text, None, ()) for title in office.titles)
    return any(match and match.regnal for match in matches)


def _first_day(term: Incumbency) -> tuple[int, ...]:
    return term.start.earliest if term.start else ()
