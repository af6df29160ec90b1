"""Resolved facts, said in one language: its names, its titles, and a doubt for what it lacks.

The rules then derive headings from them as they are. Keys never change, so the facts of two
languages name the same things.
"""

from dataclasses import replace
from functools import cache

from officia.model.facts import Facts, Incumbency, Office
from officia.model.findings import Finding
from officia.model.own_languages import LEXICON_LANGUAGE
from officia.model.person import Person
from officia.model.settings import Settings
from officia.model.text import primary_language
from officia.resolve.translating.date_words_missing import missing_in_dates, missing_in_life
from officia.resolve.translating.input_languages import InputLanguages
from officia.resolve.translating.jurisdiction_names import JurisdictionNames
from officia.resolve.translating.missing_words import (
    MissingWords,
    joined_doubts,
    without_missing_words,
)
from officia.resolve.translating.office_titles import OfficeTitles
from officia.resolve.translating.person_names import PersonNames


def in_language(
    facts: Facts, settings: Settings, inputs: InputLanguages, findings: list[Finding]
) -> Facts:
    """The facts in ``settings.language``, in the same order. The given ones are unchanged."""
    if _are_said_already(facts, settings.language, inputs):
        return facts
    return _Saying(settings, inputs, findings).facts(facts)


def _are_said_already(facts: Facts, language: str, inputs: InputLanguages) -> bool:
    if primary_language(language) != LEXICON_LANGUAGE or not inputs.are_english:
        return False
    if any(jurisdiction.translations for jurisdiction in facts.jurisdictions):
        return False
    return not any(person.translations for person in facts.persons)


class _Saying:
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
            self._check_life_dates(person)
        terms = {term: self._term(term, offices, persons, names) for term in facts.incumbencies}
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

    def _term(
        self,
        term: Incumbency,
        offices: dict[Office, Office],
        persons: dict[str, Person],
        names: PersonNames,
    ) -> Incumbency:
        office = offices[term.office]
        holders = tuple([persons[holder.key] for holder in term.holders])
        own_doubt = without_missing_words(term.doubt)
        if self._inputs.is_established(term.place, self._language) and own_doubt == term.doubt:
            return replace(term, office=office, holders=holders)
        brief_name, doubt_on_name = names.brief_name(term)
        doubts = [own_doubt, doubt_on_name]
        if office.kind.has_incumbents:
            doubt_on_title = self._doubt_on_title(office, term.form, term.acting)
            if doubt_on_title not in office.doubt:
                doubts.append(doubt_on_title)
            for word in missing_in_dates(self._language, term.start, term.end):
                doubts.append(self._missing.doubt_on_wording(word, term.place))
        doubt = joined_doubts(*doubts)
        return replace(term, office=office, holders=holders, brief_name=brief_name, doubt=doubt)

    def _check_life_dates(self, person: Person) -> None:
        for word in missing_in_life(self._language, person):
            doubt = self._missing.doubt_on_wording(word, person.place)
            person.doubt = joined_doubts(person.doubt, doubt)
