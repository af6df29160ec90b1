"""What the graph says of a person, and of the person's heading."""

from itertools import compress
from typing import Any

from officia.model.person import (
    PERSON_FIELDS,
    NameParts,
    Person,
    PersonField,
    PersonHeading,
    ValueKind,
)
from officia.model.settings import Settings
from officia.rdf.tokens import FOAF, OFFICIA, SKOS, TRUE, TYPE, Statements, edtf, integer, literal
from officia.release.iris import Iris
from officia.rules.persons.pseudonyms import see_also_note, unused_pseudonyms_note
from officia.write.person_cells import FIELD_TEXTS, field_values
from officia.write.rdf.fact_statements import link_statements, translated_names


def describe_person(heading: PersonHeading, iris: Iris) -> Statements:
    """The person's facts, from which any rule set's heading follows."""
    person = heading.person
    statements = [(TYPE, OFFICIA.Person)]
    values = field_values(person)
    # Most fields are empty, and compress() passes over them fastest.
    for field in compress(PERSON_FIELDS, values):
        value = getattr(person, field.name)
        if field.kind is ValueKind.TEXT or field.kind is ValueKind.LANGUAGE:
            statements.append((getattr(OFFICIA, field.property), literal(value)))
        elif field.kind is not ValueKind.PERSON:
            statements += _fact(field, value)
    if heading.real_identity:
        statements.append((OFFICIA.pseudonymOf, iris.person(heading.real_identity)))
    return statements + link_statements(person.links, person.sources)


def describe_name(heading: PersonHeading, iris: Iris, settings: Settings) -> Statements:
    """The concept of the person's own heading."""
    person = heading.person
    language = settings.language
    statements = [
        (TYPE, SKOS.Concept),
        (TYPE, OFFICIA.PersonHeading),
        (SKOS.prefLabel, literal(heading.authorized.text, language)),
    ]
    statements += [(SKOS.altLabel, literal(point.text, language)) for point in heading.variants]
    statements.append((FOAF.focus, iris.person(person)))
    if heading.parts:
        statements += _parts(heading.parts, person)
    statements += _status(heading)
    statements += _notes(heading, settings)
    if heading.basic:
        statements.append((OFFICIA.basicHeading, TRUE))
    statements += [(SKOS.exactMatch, f"<{iri}>") for iri in person.links.authorities]
    statements += [(SKOS.related, iris.name(link.person)) for link in heading.see_also]
    return statements


def _status(heading: PersonHeading) -> Statements:
    statements = []
    if heading.undifferentiated:
        statements.append((OFFICIA.undifferentiated, TRUE))
    if heading.aacr2_compatible:
        statements.append((OFFICIA.aacr2Compatible, TRUE))
    if heading.kept:
        statements.append((OFFICIA.keptAsEstablished, TRUE))
    if heading.provisional:
        statements.append((OFFICIA.provisional, TRUE))
    return statements


def _notes(heading: PersonHeading, settings: Settings) -> Statements:
    person = heading.person
    statements = []
    if opening := see_also_note(heading, settings):
        names = "; ".join(link.authorized.text for link in heading.see_also)
        statements.append((SKOS.note, literal(f"{opening.text} {names}", opening.language)))
    statements += [(SKOS.note, literal(note, settings.language)) for note in person.public_note]
    if unused := unused_pseudonyms_note(person, settings.language):
        statements.append((SKOS.editorialNote, literal(unused.text, unused.language)))
    return statements


def _fact(field: PersonField, value: Any) -> Statements:
    predicate = getattr(OFFICIA, field.property)
    if field.kind is ValueKind.YES:
        return [(predicate, TRUE)]
    if field.kind is ValueKind.TRANSLATIONS:
        return translated_names(value)
    if field.kind is ValueKind.DATE:
        return [
            (predicate, edtf(value)),
            (getattr(OFFICIA, f"{field.property}Year"), integer(value.year)),
        ]
    return [(predicate, literal(text)) for text in FIELD_TEXTS[field.kind](value)]


def parts_in_language(heading: PersonHeading, language: str) -> Statements:
    """The parts of a further language's label, in full, since the facts are the first's."""
    parts = heading.parts
    if parts is None:
        return [(OFFICIA.nameInHeading, literal(heading.authorized.text, language))]
    name = " ".join(text for code, text in heading.authorized.subfields if code in "ab")
    texts = (
        (OFFICIA.nameInHeading, name.removesuffix(",")),
        (OFFICIA.titleInHeading, ", ".join(parts.titles)),
        *_additions(parts),
    )
    return [(predicate, literal(text, language)) for predicate, text in texts if text]


def _parts(parts: NameParts, person: Person) -> Statements:
    """The parts of the label. A name or a title that stands as in the facts is not repeated."""
    as_recorded = ", ".join(filter(None, (person.surname, person.forename)))
    titles = ", ".join(parts.titles)
    texts = (
        (OFFICIA.nameInHeading, "" if parts.name == as_recorded else parts.name),
        (OFFICIA.titleInHeading, "" if titles == person.title else titles),
        *_additions(parts),
    )
    return [(predicate, literal(text)) for predicate, text in texts if text]


def _additions(parts: NameParts) -> tuple[tuple[str, str], ...]:
    return (
        (OFFICIA.fullerFormInHeading, parts.fuller_form),
        (OFFICIA.datesInHeading, parts.life_dates),
        (OFFICIA.occupationInHeading, parts.occupation),
        (OFFICIA.activityInHeading, parts.activity),
    )
