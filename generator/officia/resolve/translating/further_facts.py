"""Several languages at once. The first language's facts are stored, and the others said from them.

So a vocabulary that is read again gives the same headings in each. Where a further language
would lose something that way, such as a form that was typed in it, the stored facts keep that form.
"""

from collections.abc import Iterable
from dataclasses import replace

from officia.model.decisions import Decisions
from officia.model.facts import Facts, Jurisdiction, Office, Title
from officia.model.findings import Finding, in_file_order
from officia.model.headings import FurtherLanguage, Scheme
from officia.model.person import Person
from officia.model.settings import Settings
from officia.model.text import primary_language
from officia.model.translations import with_translation
from officia.resolve.translating.in_language import in_language
from officia.resolve.translating.input_languages import InputLanguages
from officia.rules.further_languages import derive_further, in_conflict
from officia.rules.scheme import derive_scheme, facts_without

_OF_ONE_LANGUAGE = ("word-missing", "title-provisional", "heading-conflict")
"""The findings that are new in a further language, even at a place where the first has one."""


def facts_to_store(
    resolved: Facts, settings: Settings, inputs: InputLanguages, findings: list[Finding]
) -> Facts:
    """The facts in the first language, with each form that a further one needs besides."""
    stored = in_language(resolved, settings, inputs, findings)
    if inputs.are_english and not inputs.decisions.fields:
        return stored  # Nothing was translated or answered, so nothing can be lost.
    for language in settings.further_languages:
        alone = in_language(resolved, settings.in_language(language), inputs, [])
        again = _said(stored, settings, language, Decisions(), [])
        _keep_names(stored.jurisdictions, alone.jurisdictions, again.jurisdictions, language)
        _keep_titles(stored.offices, alone.offices, again.offices, language)
        _keep_persons(stored.persons, alone.persons, again.persons, language)
    return stored


def derive_in_languages(
    facts: Facts, settings: Settings, decisions: Decisions, findings: list[Finding]
) -> Scheme:
    """The scheme in every language. What is in conflict in any of them is left out of all."""
    if not settings.further_languages:
        return derive_scheme(facts, settings, findings)
    while True:
        scheme = derive_scheme(facts, settings, list(findings))
        further = [_further(scheme, tag, decisions) for tag in settings.further_languages]
        found = _new_findings(scheme, further)
        left_out = {fact for language in further for fact in in_conflict(language)}
        if not left_out:
            everything = in_file_order([*scheme.findings, *found])
            return replace(scheme, further=tuple(further), findings=everything)
        findings = findings + [each for each in found if each.code == "heading-conflict"]
        facts = facts_without(facts, left_out)


def _further(first: Scheme, language: str, decisions: Decisions) -> FurtherLanguage:
    missing: list[Finding] = []
    facts = _said(first.facts, first.settings, language, decisions, missing)
    further = derive_further(first, facts, first.settings.in_language(language))
    findings = (*missing, *further.scheme.findings)
    return replace(further, scheme=replace(further.scheme, findings=findings))


def _said(
    stored: Facts, settings: Settings, language: str, decisions: Decisions, findings: list[Finding]
) -> Facts:
    """The stored facts in a further language, as if they had been read from a vocabulary."""
    things = (stored.jurisdictions, stored.offices, stored.incumbencies, stored.persons)
    files = {thing.place.file for each in things for thing in each}
    inputs = InputLanguages(
        settings.language, {}, dict.fromkeys(files, settings.language), decisions
    )
    return in_language(stored, settings.in_language(language), inputs, findings)


def _new_findings(first: Scheme, further: list[FurtherLanguage]) -> list[Finding]:
    """What the first language has not said already, such as a doubt about a term's dates."""
    said = {(finding.code, finding.place) for finding in first.findings}
    worded = {(finding.message, finding.place) for finding in first.findings}
    new = []
    for language in further:
        for finding in language.scheme.findings:
            is_repeated = (finding.code, finding.place) in said
            if is_repeated and finding.code not in _OF_ONE_LANGUAGE:
                continue
            if (finding.message, finding.place) not in worded:
                worded.add((finding.message, finding.place))
                new.append(finding)
    return new


# Each of these compares a thing as the language says it alone with the same said from the store.


def _keep_names(
    stored: Iterable[Jurisdiction],
    alone: Iterable[Jurisdiction],
    again: Iterable[Jurisdiction],
    language: str,
) -> None:
    for jurisdiction, wanted, got in zip(stored, alone, again, strict=True):
        if _is_lost(wanted.name, got.name, wanted.doubt, got.doubt, jurisdiction.doubt):
            translations = with_translation(jurisdiction.translations, language, wanted.name)
            jurisdiction.translations = translations


def _keep_persons(
    stored: Iterable[Person], alone: Iterable[Person], again: Iterable[Person], language: str
) -> None:
    for person, wanted, got in zip(stored, alone, again, strict=True):
        name = _name_and_title(wanted)
        if _is_lost(name, _name_and_title(got), wanted.doubt, got.doubt, person.doubt):
            person.translations = with_translation(person.translations, language, name)


def _keep_titles(
    stored: Iterable[Office], alone: Iterable[Office], again: Iterable[Office], language: str
) -> None:
    for office, wanted, got in zip(stored, alone, again, strict=True):
        lost = _own_titles(wanted, language) - _own_titles(got, language)
        if lost:
            office.titles = tuple(sorted({*office.titles, *_own_titles(wanted, language)}))


def _is_lost(wanted: str, got: str, doubt: str, doubt_got: str, doubt_stored: str) -> bool:
    """A form that is in doubt is never kept, since a stored form counts as the cataloguer's."""
    is_settled = doubt in doubt_stored
    return is_settled and (wanted, doubt) != (got, doubt_got)


def _own_titles(office: Office, language: str) -> set[Title]:
    primary = primary_language(language)
    ours = (title for title in office.titles if primary_language(title.language) == primary)
    return {title for title in ours if not title.dictionary}


def _name_and_title(person: Person) -> str:
    """``Jean-Paul II, pape``: the form of a translation."""
    name = ", ".join(filter(None, (person.surname, person.forename)))
    return ", ".join(filter(None, (f"{name} {person.numeration}".strip(), person.title)))
