"""Persons in authority records: each 100, and those whom a 500 names."""

import re
from dataclasses import replace
from itertools import pairwise

from officia.lexicon.phrases import in_every_language
from officia.model.dates import Date, from_edtf, year_of
from officia.model.findings import Place
from officia.model.keys import slug
from officia.model.person import Person
from officia.model.settings import Settings
from officia.model.translations import Translations, with_translation
from officia.read.marc.record import Field, Record
from officia.resolve.catalogue.coded_fields import (
    coded_translations,
    field_links,
    heading_facts,
    language_of,
    own_base,
    own_id,
    record_links,
)
from officia.rules.dates.heading_dates import heading_dates
from officia.rules.persons.x00 import facts_of, point_of_field, typed_form

_NOT_FILED = re.compile("<<|>>|¬")
_ENDS_WITHOUT_COMMA = re.compile(r"[\w.)]$")
_COMPACT_DATE = re.compile(r"(\d{4})(\d\d)(\d\d)?")


def is_person(field: Field) -> bool:
    """Whether an X00 field names a person: not a family, a work or a subject."""
    return field.indicators[0] != "3" and bool(field.first("a")) and not field.values("tvxyz")


def key_of(field: Field) -> str:
    """The key by which a 500 is matched with the 100 that it refers to."""
    return slug(" ".join(field.values("abcdq")))


def named_in(field: Field, base: str, place: Place, *, exact: bool = False) -> Person:
    """A person of whom only an X00 field is known."""
    person = facts_of(_name_in(field), field.indicators[0], exact=exact)
    return replace(person, id=key_of(field), links=field_links(field, base), place=place)


def is_provisional(record: Record) -> bool:
    """Whether a record's heading is provisional, by 008/33, and not just for a namesake."""
    coding = record.first("008")
    if coding[33:34] != "c":
        return False
    is_for_a_namesake = bool(own_base(record)) and coding[32] == "|"
    return not is_for_a_namesake


def described_in(record: Record, heading: Field, place: Place) -> Person:
    """The person of an authority record. The established heading keeps its additions."""
    is_rda = _follows_rda(record)
    person = named_in(heading, own_base(record), place, exact=is_rda)
    if own_base(record):
        person = _with_own_fields(person, record)
    else:
        person = replace(person, translations=_linked_names(record))
    references = filter(is_person, record.tagged("400"))
    variants = {_variant(field, bool(person.surname)) for field in references}
    return replace(
        person,
        id=own_id(record) or person.id,
        birth=_fuller(person.birth, coded_date(record, "f")),
        death=_fuller(person.death, coded_date(record, "g")),
        fuller_form=person.fuller_form or record.first("378", "q"),
        variants=tuple(sorted(variants)),
        links=person.links.joined(record_links(record)),
        sources=sources_of(record),
        established_rules="rda" if is_rda else "aacr2",
        aacr2_compatible=record.first("008")[10:11] == "d",
        name_in_doubt=is_provisional(record) and not person.doubt,
        unused_pseudonyms=_unused_pseudonyms(record),
        basic=any(len(field.values("b")) > 1 for field in record.tagged("663")),
    )


def _follows_rda(record: Record) -> bool:
    conventions = [text for field in record.tagged("040") for text in field.values("e")]
    return "rda" in map(str.lower, conventions)


def _with_own_fields(person: Person, record: Record) -> Person:
    """Add what is trusted only in a record that Officia wrote."""
    notes, key = heading_facts(record)
    return replace(
        person,
        occupation=record.first("374", "a") or person.occupation,
        active=heading_dates().activity(record.first("398", "v")) or person.active,
        doubt=record.first("398", "d"),
        translations=coded_translations(record.tagged("398"), "l"),
        public_note=notes,
        heading_id=key.removeprefix("name/"),
        pseudonym_of=record.first("398", "p"),
    )


def _linked_names(record: Record) -> Translations:
    """The name in each language that a 700 has in its ``$7``, without its dates."""
    names: Translations = ()
    for field in filter(is_person, record.tagged("700")):
        if language := language_of(field):
            name = " ".join(text for code, text in _name_in(field) if code in "abc")
            names = with_translation(names, language, name.rstrip(","))
    return names


def coded_date(record: Record, code: str) -> Date | None:
    """A date from 046, in EDTF or in the older pattern yyyymmdd."""
    text = next((text for field in record.tagged("046") for text in field.values(code)), "")
    compact = _COMPACT_DATE.fullmatch(text)
    return from_edtf("-".join(filter(None, compact.groups())) if compact else text)


def sources_of(record: Record) -> tuple[str, ...]:
    """Each 670 as one text; but not the one in which Officia cites the vocabulary itself."""
    cited = record.tagged("670")
    if len(cited) == 1 and _cites_the_vocabulary(cited[0], own_base(record)):
        return ()
    return tuple(sorted({" ".join(field.values("abu")) for field in cited} - {""}))


def _cites_the_vocabulary(source: Field, base: str) -> bool:
    if not base:
        return False
    return source.first("u") == f"{base}scheme" or source.first("a") == Settings().title


def _fuller(shown: Date | None, coded: Date | None) -> Date | None:
    """The date of 046 where it only adds a month or a day, else that of the heading."""
    if shown is None or coded is None:
        return shown or coded
    if shown.month or year_of(shown) != year_of(coded):
        return shown
    return coded


def _variant(field: Field, has_surname: bool) -> str:
    """A 400 as text."""
    point = point_of_field(_name_in(field), field.indicators[0])
    return typed_form(point, has_surname)


def _name_in(field: Field) -> list[tuple[str, str]]:
    """An X00's subfields as the heading is displayed."""
    subfields = _without_filing_marks(field)
    before_dates = [text for (_, text), (code, _) in pairwise(subfields) if code == "d"]
    if before_dates and _ENDS_WITHOUT_COMMA.search(before_dates[0]):
        return _with_commas(subfields)
    return subfields


def _with_commas(subfields: list[tuple[str, str]]) -> list[tuple[str, str]]:
    """The GND leaves the commas before a title and before dates to the display."""
    punctuated = []
    for (code, text), (next_code, next_text) in pairwise(subfields):
        takes_comma = next_code in "cd" and not next_text.startswith("(")
        if takes_comma and not text.endswith(","):
            text += ","
        punctuated.append((code, text))
    return [*punctuated, subfields[-1]]


def _without_filing_marks(field: Field) -> list[tuple[str, str]]:
    """The subfields without the marks around words that a catalogue does not file by."""
    return [(code, _NOT_FILED.sub("", text)) for code, text in field.subfields]


def _unused_pseudonyms(record: Record) -> tuple[str, ...]:
    notes = [
        field.first("a").partition(opening)[2]
        for field in record.tagged("667")
        for opening in in_every_language("unused-pseudonyms")
    ]
    return tuple(sorted({name.strip() for note in notes for name in note.split(";")} - {""}))
