"""MARC 21 authority records in ISO 2709, MARCXML or mnemonic text, through pymarc."""

from collections.abc import Iterable, Iterator
from xml.etree import ElementTree

from pymarc import Record, Subfield
from pymarc.marcxml import MARC_XML_NS, record_to_xml_node

from officia import progress
from officia.model.findings import DataError, Finding, error
from officia.model.headings import Scheme
from officia.write.marc.record_lives import RecordLives

_LONGEST_RECORD = 99_999
_LONGEST_FIELD = 9_999
_MNEMONICS = str.maketrans({"$": "{dollar}", "{": "{lcub}", "}": "{rcub}", "\\": "{bsol}"})


def marc_chunks(scheme: Scheme, syntax: str) -> Iterator[bytes]:
    """The records as ``marc``, ``marcxml`` or ``mrk``, in UTF-8."""
    write = {"marc": _iso2709, "marcxml": _marcxml, "mrk": _mnemonic}[syntax]
    return write(progress.counted(RecordLives(scheme).records(), "Writing MARC"))


def changed_marc_chunks(lives: RecordLives) -> Iterator[bytes]:
    """Only the records that are new, changed or deleted, in ISO 2709."""
    return _iso2709(progress.counted(lives.changed_records(), "Writing the changed records"))


def _iso2709(records: Iterable[Record]) -> Iterator[bytes]:
    """The records. One that is too long is an error, since pymarc would write it broken."""
    too_long = []
    for record in records:
        data = record.as_marc()
        if len(data) > _LONGEST_FIELD and not _fits(record, data):
            too_long.append(_too_long(record))
        else:
            yield data
    if too_long:
        raise DataError(*too_long)


def _fits(record: Record, data: bytes) -> bool:
    longest = max(len(field.as_marc("utf-8")) for field in record.fields)
    return len(data) <= _LONGEST_RECORD and longest <= _LONGEST_FIELD


def _too_long(record: Record) -> Finding:
    message = (
        f"The record {record['001'].data} exceeds ISO 2709's {_LONGEST_RECORD:,} bytes, "
        f"or its {_LONGEST_FIELD:,} for a field."
    )
    return error("record-too-long", message, "Shorten its sources, or write MARCXML.")


def _marcxml(records: Iterable[Record]) -> Iterator[bytes]:
    yield f'<?xml version="1.0" encoding="UTF-8"?>\n<collection xmlns="{MARC_XML_NS}">\n'.encode()
    for record in records:
        element = record_to_xml_node(record)  # type: ignore[no-untyped-call]
        yield f"{ElementTree.tostring(element, 'unicode')}\n".encode()
    yield b"</collection>\n"


def _mnemonic(records: Iterable[Record]) -> Iterator[bytes]:
    """Blank lines stand only between records: pymarc takes a last one for another record."""
    separator = ""
    for record in records:
        for field in record.fields:
            field.subfields = [
                Subfield(c, text.translate(_MNEMONICS)) for c, text in field.subfields
            ]
        yield (separator + str(record)).encode()
        separator = "\n"
