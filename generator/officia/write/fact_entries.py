"""A scheme's facts as entries again, for tables that a person can edit."""

from dataclasses import replace

from officia.model.dates import Undated
from officia.model.entries import (
    CoverageEntry,
    Entries,
    Holder,
    IncumbencyEntry,
    JurisdictionEntry,
    TitleEntry,
    WorkEntry,
)
from officia.model.facts import Facts, Form, Incumbency, Jurisdiction, Office, Title, Work
from officia.model.keys import slug
from officia.model.links import NO_LINKS
from officia.model.person import Person
from officia.naco import normalize
from officia.resolve.holders import name_in_full
from officia.resolve.titles import is_usable


def entries_of(facts: Facts, language: str) -> Entries:
    """Entries that resolve to the same facts, under the same IRIs."""
    names = office_names(facts.offices, language)
    # An office with a term beyond doubt is seen to be beyond doubt itself.
    held = {term.office for term in facts.incumbencies if not term.doubt}
    entries = Entries(persons=[replace(person, id=_id(person)) for person in facts.persons])
    entries.jurisdictions = [_of_jurisdiction(each) for each in facts.jurisdictions]
    for office in facts.offices:
        name = names[office]
        for title in _real_titles(office):
            entries.titles.append(TitleEntry(office.jurisdiction.name, name, title))
        for coverage in office.coverage:
            entries.coverage.append(CoverageEntry(office.jurisdiction.name, name, coverage))
        if office not in held or _says_more_than_its_terms(office, name):
            entries.incumbencies.append(_of_office(office, name))
    entries.incumbencies += [_of_term(term, names[term.office]) for term in facts.incumbencies]
    entries.works += [_of_work(work, names[work.office]) for work in facts.works]
    return entries


def _of_jurisdiction(jurisdiction: Jurisdiction) -> JurisdictionEntry:
    power = jurisdiction.governing_power
    return JurisdictionEntry(
        name=jurisdiction.name,
        kind=jurisdiction.kind,
        languages=jurisdiction.languages,
        governing_power=power.name if power else "",
        start=jurisdiction.start,
        end=jurisdiction.end,
        id=jurisdiction.iri or jurisdiction.key,
        links=jurisdiction.links,
        successors=tuple(later.name for later in jurisdiction.successors),
        doubt=jurisdiction.doubt,
        translations=jurisdiction.translations,
        heading=jurisdiction.heading,
    )


def _says_more_than_its_terms(office: Office, name: str) -> bool:
    """Whether the office needs a row of its own: for an id, links, sources, notes or a doubt."""
    if office.doubt or office.iri or office.key != f"{office.jurisdiction.key}/{slug(name)}":
        return True
    return office.links != NO_LINKS or bool(office.sources) or any(office.heading)


def _of_office(office: Office, name: str) -> IncumbencyEntry:
    """A row without a holder."""
    return IncumbencyEntry(
        jurisdiction=office.jurisdiction.name,
        office=name,
        kind=office.kind,
        agency=office.agency,
        id=office.iri or office.key,
        links=office.links,
        sources=office.sources,
        doubt=office.doubt,
        heading=office.heading,
    )


def _of_work(work: Work, office_name: str) -> WorkEntry:
    holders = work.incumbency.holders if work.incumbency else ()
    return WorkEntry(
        jurisdiction=work.office.jurisdiction.name,
        office=office_name,
        title=work.title,
        person=" | ".join(map(_id, holders)),
        date=work.date,
        id=work.iri or work.key,
        heading=work.heading,
    )


def _real_titles(office: Office) -> list[Title]:
    """The titles to write. A language that has dictionary words is left to the lexicon."""
    guessed = {title.language for title in office.titles if title.dictionary and not title.acting}
    return [
        title for title in office.titles if not title.dictionary and title.language not in guessed
    ]


def _of_term(term: Incumbency, office_name: str) -> IncumbencyEntry:
    office = term.office
    holders = tuple(
        Holder(inverted_name(person), _id(person), term.form) for person in term.holders
    )
    return IncumbencyEntry(
        jurisdiction=office.jurisdiction.name,
        office=office_name,
        holders=holders,
        start=term.start or Undated.UNKNOWN,
        end=term.end,
        kind=office.kind,
        brief_name=term.brief_name if term.brief_name_given else "",
        acting=term.acting,
        agency=office.agency,
        id=term.iri or term.key,
        links=term.links,
        sources=term.sources,
        doubt=term.doubt,
        heading=term.heading,
        attestation=term.attestation,
        name_in_doubt=_has_own_doubt_about_name(term),
    )


def _has_own_doubt_about_name(term: Incumbency) -> bool:
    """A doubt that the term only has from a holder is written in that person's row."""
    if not term.name_in_doubt:
        return False
    return term.brief_name_given or not any(person.name_in_doubt for person in term.holders)


def _id(person: Person) -> str:
    """The label of a blank node means nothing outside its file, so the key stands for it."""
    if person.id and not person.id.startswith("_:"):
        return person.id
    return person.key


def inverted_name(person: Person) -> str:
    """The name as a ``person`` cell gives it: ``Merkel, Angela``."""
    if not (person.surname and person.forename):
        return name_in_full(person)
    surname = f"{person.prefix} {person.surname}".lstrip()
    return ", ".join(filter(None, (surname, person.forename, person.suffix)))


def office_names(offices: tuple[Office, ...], language: str) -> dict[Office, str]:
    """For each office a title that no other of its jurisdiction has: a general one, if it can."""
    owners: dict[tuple[str, str], set[Office]] = {}
    for office in offices:
        for title in office.titles:
            owners.setdefault((office.jurisdiction.key, normalize(title.text)), set()).add(office)

    def name_of(office: Office) -> str:
        def rank(title: Title) -> tuple[bool, ...]:
            is_shared = len(owners[office.jurisdiction.key, normalize(title.text)]) > 1
            return (
                is_shared,
                title.dictionary and bool(office.doubt),  # To type a guess would confirm it.
                title.language != language,
                title.dictionary,
                title.form is not Form.GENERAL,
                title.form is Form.FEMININE,
            )

        return min(filter(is_usable, office.titles), key=rank).text

    return {office: name_of(office) for office in offices}
