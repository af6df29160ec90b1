"""Copies all facts, each with its words in one language."""

from dataclasses import replace
from functools import cache

from officia.model.facts import Facts, Incumbency
from officia.model.findings import Finding
from officia.model.person import Person
from officia.model.settings import Settings
from officia.resolve.translating.date_words_missing import missing_in_dates, missing_in_life
from officia.resolve.translating.holder_names import HolderNames
from officia.resolve.translating.input_languages import InputLanguages
from officia.resolve.translating.jurisdiction_names import JurisdictionNames
from officia.resolve.translating.missing_words import (
    MissingWords,
    joined_doubts,
    without_missing_words,
)
from officia.resolve.translating.office_titles import OfficeTitles
from officia.resolve.translating.person_names import PersonNames


class LanguageCopy:
    """One run of the stage."""

    def __init__(self, settings: Settings, inputs: InputLanguages, findings: list[Finding]) -> None:
        self._language = settings.language
        self._inputs = inputs
        self._missing = MissingWords(settings.language, inputs.decisions, findings)
        self._places = JurisdictionNames(settings.language, inputs, self._missing)
        self._titles = OfficeTitles(settings, inputs, self._places, self._missing)
        self._doubt_on_title = cache(self._titles.complete)

    def facts(self, facts: Facts) -> Facts:
        """Each kind of thing is said after those that it rests on."""
        jurisdictions = self._places.said(facts.jurisdictions)
        offices = self._titles.said(facts.offices, jurisdictions)
        names = PersonNames(self._language, self._inputs, self._places, offices, self._missing)
        persons = names.said(facts.persons, facts.incumbencies)
        for person in persons.values():
            if not self._inputs.is_established(person.place, self._language):
                self._check_life_dates(person)
        holders = HolderNames(self._language, persons, self._missing)
        terms = {}
        for term in facts.incumbencies:
            said = tuple([persons[holder.key] for holder in term.holders])
            terms[term] = copy = replace(term, office=offices[term.office], holders=said)
            if not self._is_established(term):
                copy.brief_name = holders.brief_name(term)
                doubts = [names.name_doubts.get(holder.key, "") for holder in said]
                copy.doubt = self._doubt(copy, [*doubts, holders.doubt_on_conjunction(term)])
        works = [
            replace(
                work,
                office=offices[work.office],
                incumbency=work.incumbency and terms[work.incumbency],
            )
            for work in facts.works
        ]
        return replace(
            facts,
            jurisdictions=tuple(jurisdictions.values()),
            offices=tuple(offices.values()),
            incumbencies=tuple(terms.values()),
            persons=tuple(persons.values()),
            works=tuple(works),
        )

    def _is_established(self, term: Incumbency) -> bool:
        """A published heading stays, unless a word was found to be missing from it then."""
        if not self._inputs.is_established(term.place, self._language):
            return False
        return without_missing_words(term.doubt) == term.doubt

    def _doubt(self, term: Incumbency, on_its_name: list[str]) -> str:
        """The term's own doubt, and one for each part of its heading that the language lacks."""
        doubts = [without_missing_words(term.doubt)]
        if not term.office.kind.has_incumbents:
            return doubts[0]
        on_title = self._doubt_on_title(term.office, term.form, term.acting)
        if on_title not in term.office.doubt:
            doubts.append(on_title)
        for word in missing_in_dates(self._language, term.start, term.end):
            doubts.append(self._missing.doubt_on_wording(word, term.place))
        return joined_doubts(*doubts, *on_its_name)

    def _check_life_dates(self, person: Person) -> None:
        for word in missing_in_life(self._language, person):
            doubt = self._missing.doubt_on_wording(word, person.place)
            person.doubt = joined_doubts(person.doubt, doubt)
