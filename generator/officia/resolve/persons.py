"""Persons from the cells of a table and from RDF."""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from typing import Any

from officia.languages import parse_language
from officia.model.dates import Date, Undated
from officia.model.findings import Finding, Place, error
from officia.model.links import NO_LINKS, Links, identifier_iri, is_iri, links_of
from officia.model.person import PERSON_FIELDS, Activity, Person, PersonField, Usage, ValueKind
from officia.model.settings import CHOICES
from officia.model.text import clean, quoted
from officia.model.translations import translations_of
from officia.naco import normalize
from officia.rdf import namespaces
from officia.rdf.nodes import Node
from officia.read.cells import is_blank, parse_links, parse_yes, split_values
from officia.read.typed_dates import parse_date, parse_period
from officia.rules.dates.heading_dates import heading_dates
from officia.rules.dates.spelling import date_as_typed
from officia.rules.persons.entry_element import has_entry_words
from officia.rules.persons.personal_titles import RELATIONSHIP

LONGEST_NAME = 500
_BY_COLUMN = {field.name: field for field in PERSON_FIELDS}
_BY_PROPERTY = {namespaces.OFFICIA + field.property: field for field in PERSON_FIELDS}
_USAGE = re.compile(r"(.*\w.*?) ?= ?([1-9][0-9]{0,8})")  # Smith, T. B.=8
_REPEATED_ERA = re.compile(r" (B\.C\.|A\.D\.)(?= or [0-9]+ \1)")  # 63 B.C. or 62 B.C.
_OPEN_AT_THE_START = re.compile(r"-[12][0-9]{3}")  # -1950, as in a heading
_DATE_FIX = "Write it as 1888, 1888-09-26, ca. 1500, 1684?, 1921 or 1922, or 63 B.C."
_FIXES = {
    "established": "Write yes or no. The heading itself goes in established_as.",
    "active": "Write it as 1705, 1719-1758, 17th century or jin shi 1523.",
    "language": "Write a tag such as en or pt-BR, or the language's name.",
    "translations": "Write each name and its language: Jean-Paul II, pape@fr | Juan Pablo II@es",
    "usage": "Write each form and its count: Smith, T. B.=8 | Smith, T. Basil=2",
}

_SEVERAL = (ValueKind.TEXTS, ValueKind.NOTES, ValueKind.USAGE, ValueKind.TRANSLATIONS)

Texts = Mapping[PersonField, tuple[str, ...]]


def person_from_cells(
    cells: Mapping[str, str], place: Place
) -> tuple[Person | None, list[Finding]]:
    """The person of one row, or None and all that is wrong with the row."""
    values, findings = _values(_texts_in(cells), lambda field: place.at(field.name))
    findings += _cell_errors(cells, place)
    links = _links_in(cells, place, findings)
    if findings:
        return None, findings
    sources = tuple(sorted(set(split_values(cells.get("source", "")))))
    return _checked(Person(id=cells["id"], links=links, sources=sources, place=place, **values))


def _texts_in(cells: Mapping[str, str]) -> Texts:
    texts = {}
    for column, text in cells.items():
        if text and (field := _BY_COLUMN.get(column)):
            texts[field] = split_values(text) if field.kind in _SEVERAL else (text,)
    return texts


def _cell_errors(cells: Mapping[str, str], place: Place) -> Iterator[Finding]:
    if not cells.get("id"):
        fix = "Give the person an id, such as the surname in small letters."
        yield error("person-id-missing", "The id is empty.", fix, place.at("id"))
    death = cells.get("death", "")
    if _OPEN_AT_THE_START.fullmatch(death) and not cells.get("birth"):
        message = f"{quoted(death)} could be a heading's form of {death[1:]}, or a year B.C."
        fix = "Leave out the hyphen, and add B.C. if that is meant."
        yield error("date-invalid", message, fix, place.at("death"))


def _links_in(cells: Mapping[str, str], place: Place, findings: list[Finding]) -> Links:
    links = NO_LINKS
    for column in filter(cells.get, ("same_as", "authority")):
        try:
            links = parse_links(**{column: cells[column]}).joined(links)
        except ValueError as cause:
            fix = "Give the whole address, starting with http."
            findings.append(error("person-value-invalid", str(cause), fix, place.at(column)))
    return links


def person_from_node(node: Node, id: str) -> tuple[Person | None, list[Finding]]:
    """The person that a node describes, or None and all that is wrong with it."""
    texts = {
        field: tuple(map(clean, node.texts(predicate)))
        for predicate in node.values
        if (field := _BY_PROPERTY.get(predicate))
    }
    if translated := tagged_texts(node):
        texts[_BY_COLUMN["translations"]] = translated
    values, findings = _values(texts, lambda field: node.place.at(f"officia:{field.property}"))
    links = links_of(*(map(identifier_iri, node.texts(name)) for name in ("sameAs", "authority")))
    for link in (*links.same_as, *links.authorities):
        if not is_iri(link):
            message = f"{quoted(link)} is not an IRI."
            fix = "Link to a full IRI."
            findings.append(error("person-value-invalid", message, fix, node.place))
    if findings:
        return None, findings
    sources = node.texts(namespaces.DCT + "source")
    return _checked(Person(id=id, links=links, sources=sources, place=node.place, **values))


def tagged_texts(node: Node) -> tuple[str, ...]:
    """A node's names in other languages, as a table has them: ``Espagne@fr``."""
    return tuple(f"{clean(name.text)}@{name.language}" for name in node.all("translatedName"))


def _values(
    texts: Texts, place_of: Callable[[PersonField], Place]
) -> tuple[dict[str, Any], list[Finding]]:
    """The values by field, and an error for each text that is not one."""
    values = {}
    findings = []
    for field, text in texts.items():
        try:
            values[field.name] = _value(field, text)
        except ValueError as cause:
            if field.kind is ValueKind.DATE:
                findings.append(error("date-invalid", str(cause), _DATE_FIX, place_of(field)))
            else:
                fix = _FIXES.get(field.name, "Correct it, or leave it empty.")
                findings.append(error("person-value-invalid", str(cause), fix, place_of(field)))
    if values.get("death") is Undated.UNKNOWN:
        values["deceased"] = True
    return {name: v for name, v in values.items() if not isinstance(v, Undated)}, findings


def _value(field: PersonField, texts: tuple[str, ...]) -> object:
    if field.kind is ValueKind.TEXTS:
        return tuple(sorted(set(filter(None, map(_words, texts)))))
    if field.kind is ValueKind.NOTES:
        return tuple(sorted(set(texts)))
    if field.kind is ValueKind.USAGE:
        return _usage(texts)
    if field.kind is ValueKind.TRANSLATIONS:
        return translations_of(map(_line, texts))
    if len(texts) > 1:
        raise ValueError(f"There are {len(texts)} values where one is needed: {quoted(texts[0])}.")
    if field.name in ("surname", "forename") and texts[0].istitle():
        return _line(texts[0])  # Na, Nan and Null are names.
    return _PARSERS[field.kind](texts[0])


def _line(text: str) -> str:
    """A name or an addition, without the line breaks and commas that pasting leaves in it."""
    if len(text) > LONGEST_NAME:
        raise ValueError(f"{quoted(text)} is longer than {LONGEST_NAME} characters.")
    return " ".join(text.split()).strip(", ")


def _words(text: str) -> str:
    """The text as one line, or nothing if it has no letter or digit."""
    if is_blank(text):
        return ""
    line = _line(text)
    return line if normalize(line) else ""


def _activity(text: str) -> Activity | None:
    """A period of activity, as a heading has it or else as a table does."""
    if not (text := _words(text)):
        return None
    activity = heading_dates().activity(text)
    if activity is None or _runs_backwards(activity):
        activity = _activity_from_period(text)
    if _runs_backwards(activity):
        raise ValueError(f"{quoted(text)} ends before it starts.")
    return activity


def _runs_backwards(activity: Activity) -> bool:
    return activity.end is not None and activity.end.year < activity.start.year


def _activity_from_period(text: str) -> Activity:
    start, end = parse_period(text)
    if not isinstance(start, Date) or not isinstance(end, Date):
        raise ValueError(f"{quoted(text)} lacks its first or last year.")
    first, last = (date._replace(month=0, day=0) for date in (start, end))
    return Activity(first, last if last != first else None)


def _name_rules(text: str) -> str:
    if (rules := _words(text).lower()) not in ("", *CHOICES["names"]):
        raise ValueError(f"{quoted(text)} is neither rda nor aacr2.")
    return rules


def _usage(texts: tuple[str, ...]) -> tuple[Usage, ...]:
    works: dict[str, int] = {}
    for text in filter(None, map(_words, texts)):
        if not (match := _USAGE.fullmatch(text)):
            raise ValueError(f"{quoted(text)} is not a form of the name, =, and a number of works.")
        form = _line(match[1])
        works[form] = works.get(form, 0) + int(match[2])
    return tuple(map(Usage._make, sorted(works.items())))


_PARSERS: dict[ValueKind, Callable[[str], object]] = {
    ValueKind.TEXT: _words,
    ValueKind.YES: parse_yes,
    ValueKind.DATE: lambda text: parse_date(_REPEATED_ERA.sub("", text)),
    ValueKind.LANGUAGE: lambda text: "" if is_blank(text) else parse_language(text),
    ValueKind.ACTIVITY: _activity,
    ValueKind.NAME_RULES: _name_rules,
    ValueKind.PERSON: lambda text: "" if is_blank(text) else text,
}


def _checked(person: Person) -> tuple[Person | None, list[Finding]]:
    person = _with_parts_in_their_fields(person)
    if findings := list(_contradictions(person)):
        return None, findings
    return person, []


def _with_parts_in_their_fields(person: Person) -> Person:
    """Takes apart "King, Martin Luther, Jr." where it stands in one field."""
    if ", " in person.surname and not person.forename:
        surname, _, forename = person.surname.partition(", ")
        person = replace(person, surname=surname, forename=forename)
    forename, comma, last = person.forename.rpartition(", ")
    if comma and person.surname and RELATIONSHIP.fullmatch(last):
        person = replace(person, forename=forename, title=f"{last}, {person.title}".strip(", "))
    return person


def _contradictions(person: Person) -> Iterator[Finding]:
    place = person.place
    if not person.surname and not person.forename:
        fix = "Fill in surname, or forename for somebody entered under a given name."
        yield error("person-name-missing", "The person has no name.", fix, place.at("surname"))
    elif person.prefix and not person.surname:
        message = f"The prefix {quoted(person.prefix)} has no surname."
        fix = "Fill in surname, or make the prefix part of forename or title."
        yield error("person-name-missing", message, fix, place.at("surname"))
    elif person.entry and not has_entry_words(person):
        message = f"The heading cannot start with {quoted(person.entry)}."
        fix = "Give a word of the prefix or surname, or the first forename."
        yield error("person-value-invalid", message, fix, place.at("entry"), "22.4")
    if person.birth and person.death and person.death.is_before(person.birth):
        birth, death = date_as_typed(person.birth), date_as_typed(person.death)
        message = f"The death, {death}, is before the birth, {birth}."
        fix = "Correct one of them. A year before Christ needs B.C."
        yield error("period-order", message, fix, place.at("death"))
