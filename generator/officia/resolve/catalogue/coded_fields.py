"""What a record says beside its headings: identifiers, and Officia's local fields 397 to 399."""

from collections.abc import Iterable
from typing import TypeVar

from officia.languages import BCP47, parse_language
from officia.model.dates import from_edtf
from officia.model.entries import JurisdictionEntry, OfficeEntry
from officia.model.facts import NO_HEADING_FACTS, Form, HeadingFacts, Title
from officia.model.findings import Place
from officia.model.kinds import JurisdictionKind, Listed, OfficeKind
from officia.model.links import IRI_STARTS, NO_LINKS, Links, identifier_iri, is_absolute, links_of
from officia.model.text import language_tag
from officia.model.translations import Translations, translations_of
from officia.read.marc.record import Field, Record

L = TypeVar("L", bound=Listed)


def own_base(record: Record) -> str:
    """The base IRI of a record that Officia wrote: its 024 ends in its 001. Else nothing."""
    iri, key = record.first("024", "a"), record.first("001")
    for tail in (f"heading/{key}", key):
        if key and "/" in key and iri.endswith(f"/{tail}"):
            return iri.removesuffix(tail)
    return ""


def own_id(record: Record) -> str:
    """The id of the subject of a record that Officia wrote, or nothing."""
    thing, base = record.first("024", "1"), own_base(record)
    if not base:
        return ""
    return thing.removeprefix(base).partition("/")[2] if thing.startswith(base) else thing


def heading_facts(record: Record) -> HeadingFacts:
    """The notes of Officia's own record, and its heading's path if its subject has another."""
    if not (base := own_base(record)):
        return NO_HEADING_FACTS
    key, thing = record.first("001"), record.first("024", "1")
    notes = tuple(sorted(field.first("i") for field in record.tagged("680")))
    follows_subject = thing.startswith(base) and own_id(record) == key.partition("/")[2]
    return HeadingFacts(notes, "" if follows_subject else key)


def record_links(record: Record) -> Links:
    """What 010, 024 and the linking entries say of the record's own subject."""
    identifiers = list(record.tagged("024"))
    if own_base(record):
        del identifiers[0]  # It holds the record's own IRIs.
    things: list[str] = []
    authorities = [record.first("010", "a")]
    for field in identifiers:
        things += field.values("1") or _standard_number(field)
        authorities += [*field.values("0"), *_authority_number(field)]
    for field in _linking_entries(record):
        things += field.values("1")
        authorities += field.values("0")
    return _links(things, authorities)


def _linking_entries(record: Record) -> list[Field]:
    """A 7XX of another kind than the heading, or with a title, is only an equivalent in use."""
    tag = "700" if record.tagged("100") else "710"
    return [field for field in record.tagged(tag) if not field.values("tvxyz")]


def language_of(field: Field) -> str:
    """The language tag in a field's ``$7``, or nothing."""
    tags = (language_tag(text.removeprefix(BCP47).strip()) for text in field.values("7"))
    return next(filter(None, tags), "")


def declared_languages(record: Record) -> tuple[str, ...]:
    """The agency's and the further ones, of a record that Officia wrote in several. Else none."""
    further = tuple(filter(None, map(language_of, record.tagged("700", "710"))))
    code = language_tag(record.first("040", "b"))
    if not (further and code and own_base(record)):
        return ()
    return tuple(dict.fromkeys((parse_language(code), *further)))


def field_links(field: Field, base: str) -> Links:
    """The links in a name field. Ignores IRIs under our own ``base``."""
    numbers = [number for number in field.values("0") if not (base and number.startswith(base))]
    return _links(field.values("1"), numbers)


def _standard_number(field: Field) -> list[str]:
    source, number = field.first("2").lower(), field.first("a").replace(" ", "")
    if source not in ("uri", "wikidata", "viaf", "isni") or field.first("0") or not number:
        return []
    return [number if "://" in number else IRI_STARTS.get(source, "") + number]


def _authority_number(field: Field) -> list[str]:
    source, number = field.first("2").lower(), field.first("a")
    return {"lccn": [number], "naf": [number], "gnd": [f"(DE-588){number}"]}.get(source, [])


def _links(things: Iterable[str], numbers: Iterable[str]) -> Links:
    """The links. A control number whose IRI is not known is left out."""
    same_as = list(filter(is_absolute, map(identifier_iri, things)))
    authorities = list(filter(is_absolute, map(identifier_iri, numbers)))
    return links_of(same_as, authorities) if same_as or authorities else NO_LINKS


def jurisdictions_in(record: Record, place: Place) -> list[JurisdictionEntry]:
    """397: the jurisdiction, and any governing power."""
    return [
        JurisdictionEntry(
            name=field.first("a"),
            kind=listed(JurisdictionKind, field.first("k")),
            languages=tuple(filter(None, map(language_tag, field.values("l")))),
            governing_power=field.first("g"),
            start=from_edtf(field.first("s")),
            end=from_edtf(field.first("t")),
            id=field.first("o"),
            links=field_links(field, ""),
            successors=tuple(field.values("u")),
            translations=coded_translations([field], "v"),
            heading=HeadingFacts(tuple(field.values("n")), field.first("h")),
            doubt=field.first("d"),
            place=place,
        )
        for field in record.tagged("397")
        if field.first("a")
    ]


def coded_translations(fields: Iterable[Field], code: str) -> Translations:
    """Names in other languages. Another program's use of the same local subfield is passed over."""
    try:
        return translations_of(text for field in fields for text in field.values(code))
    except ValueError:
        return ()


def offices_in(record: Record, place: Place) -> list[OfficeEntry]:
    """398: an office, with its titles from 399. That of an incumbent's record has none."""
    titles = record.tagged("399")
    offices = [
        OfficeEntry(
            id=field.first("o"),
            jurisdiction=field.first("a"),
            titles=_titles(title for title in titles if title.first("o") == field.first("o")),
            kind=listed(OfficeKind, field.first("k")),
            type=field.first("y"),
            agency=field.first("g"),
            doubt=field.first("d"),
            place=place,
        )
        for field in record.tagged("398")
    ]
    return [office for office in offices if office.id and office.jurisdiction and office.titles]


def listed(values: type[L], text: str) -> L | None:
    """The value that is spelt so, in any case, or None."""
    return next((value for value in values if value == text.lower()), None)


def _titles(fields: Iterable[Field]) -> tuple[Title, ...]:
    return tuple(
        Title(
            field.first("a"),
            language,
            listed(Form, field.first("f")) or Form.GENERAL,
            "acting" in field.values("x"),
            "dictionary" in field.values("x"),
        )
        for field in fields
        if (language := language_tag(field.first("l")))
    )
