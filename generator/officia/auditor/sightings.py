"""Finds the names to audit in a block of MARC. Several processes can do so at once."""

import re
from functools import lru_cache
from typing import NamedTuple

from officia.auditor.name_clues import LINK_CODES, Sieve, clues_to, label_key
from officia.languages import marc_code, parse_language
from officia.model.findings import Finding
from officia.model.headings import with_period
from officia.naco import without_direction_marks
from officia.read.marc.blocks import Block, records_in
from officia.read.marc.record import (
    CORPORATE_TAGS,
    PERSONAL_TAGS,
    Field,
    Record,
    Subfield,
    corporate_tags,
    levels_in,
    names_more_than_a_body,
    personal_name_positions,
)
from officia.rules.parse.parser import parser_for

_TAGS = CORPORATE_TAGS | {"001", "008", "040"}
_TAGS_WITH_FACTS = _TAGS | PERSONAL_TAGS | {"010", "260", "264"}
_OTHER_THESAURI = ("6", "7")
_FILES_OF_LC = ("naf", "lcnaf", "lcsh")
_FAMILY_NAME = "3"
_REPRINT = "r"
_CODES_OF_A_BARE_NAME = frozenset("abcdgnqeijuw0123456789")
_YEAR = re.compile(r"[0-9]{4}")


class Found(NamedTuple):
    """A heading as found. A variant, or one of another catalogue, is checked in ``form_only``.

    The ``levels`` of a personal name are its subfields, and it alone has their ``codes``.
    """

    levels: tuple[str, ...]
    indicator: str = ""
    form_only: bool = False
    codes: str = ""

    @property
    def is_person(self) -> bool:
        """Whether it stood in an X00 field."""
        return bool(self.codes)

    @property
    def subfields(self) -> tuple[Subfield, ...]:
        """Those of a personal name."""
        return tuple(zip(self.codes, self.levels, strict=True))


class FieldUse(NamedTuple):
    """What a field and its record say besides the name.

    ``links`` are its ``$0`` and ``$1``. It ``names_more`` if a title or a subdivision follows,
    and ``is_subject`` if the name itself is one. A creator has the ``year`` of the work, and the
    ``bodies`` that its record names.
    """

    links: tuple[Subfield, ...] = ()
    takes_links: bool = False
    names_more: bool = False
    is_subject: bool = False
    is_of_another_file: bool = False
    year: int | None = None
    bodies: tuple[str, ...] = ()


_PLAIN_USE = FieldUse()
_IN_ANOTHER_FILE = FieldUse(is_of_another_file=True)


class Sighting(NamedTuple):
    """A heading in a line or in a field, or else what is wrong with a record."""

    row: int
    subject: Found | Finding
    record: str = ""
    tag: str = ""
    position: int = 0
    use: FieldUse = _PLAIN_USE


class ScanSettings(NamedTuple):
    """What a scan must know. ``titles`` and ``sieve`` come from the known facts, if any.

    ``own_source`` is the code that a ``$2`` has for this catalogue's own file.
    """

    language: str
    titles: frozenset[str] = frozenset()
    sieve: Sieve | None = None
    own_source: str = ""
    further_languages: tuple[str, ...] = ()


def scan(block: Block, scanning: ScanSettings) -> tuple[int, list[Sighting]]:
    """The number of records in a block, and its sightings with rows counted from its start."""
    row = 0
    sightings = []
    tags = _TAGS_WITH_FACTS if scanning.sieve else _TAGS
    for row, (record, finding) in enumerate(records_in(block, tags), start=1):
        if finding:
            sightings.append(Sighting(row, finding, record.first("001").strip()))
        if record.is_deleted:
            continue
        for field, subject, use in _names_in(record, scanning):
            number = record.first("001").strip()
            sightings.append(Sighting(row, subject, number, field.tag, field.position, use))
    return row, sightings


_Name = tuple[Field, Found, FieldUse]


def _names_in(record: Record, scanning: ScanSettings) -> list[_Name]:
    """Those that concern the audit, in the record's order."""
    names = []
    corporate, sieve = corporate_tags(record), scanning.sieve
    for field in record.fields:
        name = None
        if field.tag in corporate:
            name = _body(field, record, scanning)
        elif sieve and field.tag in PERSONAL_TAGS and _may_be_a_known_person(field, sieve):
            name = _person(field, record, scanning)
        if name:
            names.append(name)
    return names


def _body(field: Field, record: Record, scanning: ScanSettings) -> _Name | None:
    """An official, or another body that the facts may have."""
    levels = _punctuated(levels_in(field), record)
    indicator = field.indicators[0]
    is_official = _is_official(levels, indicator, scanning.titles)
    if not (is_official or _may_be_known(levels, field, scanning.sieve)):
        return None
    if _must_stay(field, record):
        return None
    if _is_of_another_file(field, scanning):
        return field, Found(levels, indicator, form_only=True), _IN_ANOTHER_FILE
    found = Found(levels, indicator, not _is_ours(field, record, scanning))
    return field, found, _use_of(field, record) if scanning.sieve else _PLAIN_USE


def _may_be_known(levels: tuple[str, ...], field: Field, sieve: Sieve | None) -> bool:
    if not sieve or not levels:
        return False
    text = without_direction_marks(" ".join([level.strip() for level in levels]))
    return label_key(text) in sieve.labels or sieve.knows_a_link(field.subfields)


def _may_be_a_known_person(field: Field, sieve: Sieve) -> bool:
    clues = clues_to(field.first("a"), field.first("d"))
    return not sieve.clues.isdisjoint(clues) or sieve.knows_a_link(field.subfields)


def _person(field: Field, record: Record, scanning: ScanSettings) -> _Name | None:
    """A person, if the field should hold this catalogue's heading."""
    name = tuple([field.subfields[at] for at in personal_name_positions(field)])
    if not name or field.indicators[0] == _FAMILY_NAME:
        return None
    if _must_stay(field, record) or _is_of_another_file(field, scanning):
        return None
    if not _is_ours(field, record, scanning):
        return None
    use = _use_of(field, record)
    if field.tag == "100" and not record.is_authority:
        use = _as_creator(use, record)
    codes, texts = zip(*name, strict=True)
    return field, Found(texts, field.indicators[0], codes="".join(codes)), use


@lru_cache(maxsize=2**13)
def _is_official(levels: tuple[str, ...], indicator: str, titles: frozenset[str]) -> bool:
    levels = tuple(map(without_direction_marks, levels))
    return parser_for(titles).parse_subfields(levels, indicator) is not None


def _punctuated(levels: tuple[str, ...], record: Record) -> tuple[str, ...]:
    if not record.omits_punctuation:
        return levels
    return (*map(with_period, levels[:-1]), *levels[-1:])


def _must_stay(field: Field, record: Record) -> bool:
    """A reference record's own 1XX, or a reference from the heading as it once was."""
    if field.tag.startswith("1"):
        return record.is_reference
    return field.tag == "410" and is_earlier_form(field)


def is_earlier_form(reference: Field) -> bool:
    """By ``$w``/2 of a 4XX."""
    return reference.first("w")[2:3] in ("a", "e", "o")


def _is_of_another_file(field: Field, scanning: ScanSettings) -> bool:
    """Whether ``$2`` names a file other than the catalogue's own, or in English than LC's."""
    source = field.first("2").strip(" .").lower()
    if not source or source == scanning.own_source.lower():
        return False
    return source not in _FILES_OF_LC or marc_code(scanning.language) != "eng"


def _use_of(field: Field, record: Record) -> FieldUse:
    links = [subfield for subfield in field.subfields if subfield[0] in LINK_CODES]
    if record.is_authority and field.tag.startswith("1") and (lccn := record.first("010", "a")):
        links.append(("0", f"(DLC){lccn}"))  # The record's own number says whose it is.
    codes = {code for code, _ in field.subfields}
    is_subject = field.tag.startswith("6")
    is_in_own_thesaurus = not is_subject or field.indicators[1] in "04 "
    # A link names the whole field, so one with a title or a subdivision gets none.
    is_bare_name = codes <= _CODES_OF_A_BARE_NAME
    may_be_linked = field.tag == "510" or not record.is_authority
    return FieldUse(
        links=tuple(links),
        takes_links=is_bare_name and is_in_own_thesaurus and may_be_linked,
        names_more=names_more_than_a_body(field),
        is_subject=is_subject and is_in_own_thesaurus and codes.isdisjoint("tk"),
    )


def _as_creator(use: FieldUse, record: Record) -> FieldUse:
    """With the year in which the work first came out: by 008, else by 264 or 260."""
    fixed = record.first("008")
    coded = fixed[11:15] if fixed[6:7] == _REPRINT else fixed[7:11]
    year = _YEAR.search(" ".join([coded, record.first("264", "c"), record.first("260", "c")]))
    if not year:
        return use
    bodies = tuple(" ".join(levels_in(each)) for each in record.tagged("110", "710"))
    return use._replace(year=int(year[0]), bodies=bodies)


def _is_ours(field: Field, record: Record, scanning: ScanSettings) -> bool:
    """Whether the field should hold this catalogue's authorized heading."""
    if record.is_authority and field.tag in ("410", "700", "710"):
        return False
    if field.tag.startswith("6") and field.indicators[1] in _OTHER_THESAURI:
        return False
    code = record.first("040", "b").strip()
    is_code = len(code) == 3 and code.isascii() and code.isalpha()
    ours = map(marc_code, (scanning.language, *scanning.further_languages))
    return not is_code or marc_code(parse_language(code)) in ours
