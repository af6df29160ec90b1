"""Finds officials' headings in a block of MARC. Several processes can do so at once."""

from functools import lru_cache
from typing import NamedTuple

from officia.languages import marc_code, parse_language
from officia.model.findings import Finding
from officia.model.headings import with_period
from officia.naco import without_direction_marks
from officia.read.marc.blocks import Block, records_in
from officia.read.marc.record import CORPORATE_TAGS, Field, Record, corporate_names, levels_in
from officia.rules.parse.parser import parser_for

_TAGS = CORPORATE_TAGS | {"001", "008", "040"}
_OTHER_THESAURI = ("6", "7")
_CODES_OF_A_BARE_NAME = frozenset("abcdneiuw0123456789")


class Found(NamedTuple):
    """A heading as found. A variant, or one of another catalogue, is checked in ``form_only``."""

    levels: tuple[str, ...]
    indicator: str = ""
    form_only: bool = False


class Sighting(NamedTuple):
    """A heading in a line or in a field, or else what is wrong with a record.

    ``links`` are the field's ``$0`` and ``$1``, or None if it is to get none.
    """

    row: int
    subject: Found | Finding
    record: str = ""
    tag: str = ""
    position: int = 0
    links: tuple[str, ...] | None = None


class ScanSettings(NamedTuple):
    """What a scan must know: the agency's language, and titles that the lexicon may lack."""

    language: str
    titles: frozenset[str] = frozenset()
    add_links: bool = False


def scan(block: Block, scanning: ScanSettings) -> tuple[int, list[Sighting]]:
    """The number of records in a block, and its sightings with rows counted from its start."""
    row = 0
    sightings = []
    for row, (record, finding) in enumerate(records_in(block, _TAGS), start=1):
        if finding:
            sightings.append(Sighting(row, finding, record.first("001").strip()))
        if record.is_deleted:
            continue
        for field in corporate_names(record):
            levels = punctuated(levels_in(field), record)
            indicator = field.indicators[0]
            if _is_official(levels, indicator, scanning.titles) and not _must_stay(field, record):
                found = Found(levels, indicator, not _is_ours(field, record, scanning.language))
                number = record.first("001").strip()
                links = _links_in(field, record) if scanning.add_links else None
                sightings.append(Sighting(row, found, number, field.tag, field.position, links))
    return row, sightings


@lru_cache(maxsize=2**13)
def _is_official(levels: tuple[str, ...], indicator: str, titles: frozenset[str]) -> bool:
    levels = tuple(map(without_direction_marks, levels))
    return parser_for(titles).parse_subfields(levels, indicator) is not None


def punctuated(levels: tuple[str, ...], record: Record) -> tuple[str, ...]:
    """Leader/18 may say that the periods between subfields are left out on purpose."""
    if record.leader[18:19] not in ("c", "n"):
        return levels
    return (*map(with_period, levels[:-1]), *levels[-1:])


def _must_stay(field: Field, record: Record) -> bool:
    """A reference record's own 110, or by $w/2 a reference from the heading as it once was."""
    if field.tag == "110":
        return record.is_reference
    return field.tag == "410" and field.first("w")[2:3] in ("a", "e", "o")


def _links_in(field: Field, record: Record) -> tuple[str, ...] | None:
    """A link names the whole field, so one with a title or a subdivision gets none."""
    if record.is_authority and field.tag != "510":
        return None
    if field.tag == "610" and field.indicators[1] not in "04 ":  # another thesaurus
        return None
    if not _CODES_OF_A_BARE_NAME.issuperset(code for code, _ in field.subfields):
        return None
    return tuple(field.values("01"))


def _is_ours(field: Field, record: Record, language: str) -> bool:
    """Whether the field should hold this catalogue's authorized heading."""
    if record.is_authority and field.tag in ("410", "710"):
        return False
    if field.tag == "610" and field.indicators[1] in _OTHER_THESAURI:
        return False
    code = record.first("040", "b").strip()
    is_code = len(code) == 3 and code.isascii() and code.isalpha()
    return not is_code or marc_code(parse_language(code)) == marc_code(language)
