"""A MARC file as a stream of blocks, each of whole records, and a block as records."""

import codecs
from collections.abc import Collection, Iterator
from dataclasses import replace
from functools import partial
from itertools import chain
from typing import NamedTuple

from officia import progress
from officia.formats import MARC_SUFFIXES
from officia.model.findings import DataError, Finding, OfficiaError, Place, error, warning
from officia.model.patterns import lazy_pattern
from officia.model.text import clean
from officia.naco import without_direction_marks
from officia.read.compressed import content_suffix, unpacked
from officia.read.content import File, empty_file
from officia.read.foreign import refuse_foreign, refuse_other_metadata
from officia.read.marc.iso2709 import LEADER, Iso2709
from officia.read.marc.record import BrokenRecordError, Field, Record, Syntax
from officia.read.marc.unimarc import TELLING_TAGS, is_unimarc

BLOCK_SIZE = 2**20

_LONGEST_PIECE = 2**24
_HEAD = 2**14
_WIDE = {
    b"\xff\xfe": "utf-16-le",
    b"\xfe\xff": "utf-16-be",
    b"<\0": "utf-16-le",
    b"\0<": "utf-16-be",
}
# <?xml version="1.0" encoding="ISO-8859-1"?>, unless it names a form of Unicode.
_DECLARED = lazy_pattern(rb"""<\?xml[^>]*encoding=["'](?!utf|UTF)([\w-]+)""")
_RDF_ROOT = lazy_pattern(rb"<(\w+:)?RDF\b")
# MARCXML's namespace, or one of its elements.
_MARCXML = lazy_pattern(
    rb"""=\s*["']https?://www.loc.gov/MARC21/slim|<(\w+:)?(leader|datafield)[\s>]"""
)
_MARC_JSON = lazy_pattern(rb'"fields"\s*:\s*\[\s*\{\s*"\w{3}"\s*:')  # "fields": [{"001":
_MNEMONIC = lazy_pattern(rb"(?<![^\r\n])=\w{3}  ")  # a line such as "=110  ..."


class Block(NamedTuple):
    """Some whole records. Those of a file in UTF-16, which ``wide`` then names, are in UTF-8."""

    syntax: Syntax
    data: bytes
    wide: str = ""

    def as_in_file(self, data: bytes) -> bytes:
        """Bytes of this block, in the file's own encoding."""
        return data.decode().encode(self.wide) if self.wide else data


def is_marc(path: File) -> bool:
    """Whether a file is MARC, by its name or its first bytes."""
    return content_suffix(path) in MARC_SUFFIXES or _sniffed(path) is not None


def is_marcxml(path: File) -> bool:
    """Whether an XML file holds MARC records, and not RDF."""
    return _sniffed(path) == "marcxml"


def blocks_of(path: File, encoding: str = "") -> Iterator[Block]:
    """Every byte of a file, whatever its syntax. ``encoding`` is that of mnemonic text."""
    with unpacked(path) as stream:
        chunks: Iterator[bytes] = iter(partial(stream.read, BLOCK_SIZE), b"")
        first = next(chunks, b"")
        if not first.strip():
            raise DataError(empty_file(Place(str(path))))
        chunks = chain([first], chunks)
        if wide := _WIDE.get(first[:2], ""):
            chunks = map(str.encode, codecs.iterdecode(chunks, wide, "replace"))
        refuse_foreign(first, str(path), tables=True)
        syntax = _syntax_of(_head_of(first), path, "" if wide else encoding)
        rest = b""
        for chunk in chunks:
            data = rest + chunk
            cut = syntax.last_boundary(data)
            if not cut and len(data) > _LONGEST_PIECE:  # No record is so long: let it fail.
                cut = len(data)
            rest = data[cut:]
            if cut:
                yield Block(syntax, data[:cut], wide)
        if rest:
            yield Block(syntax, rest, wide)


def records_in(block: Block, tags: Collection[str]) -> Iterator[tuple[Record, Finding | None]]:
    """Each record with these fields, and what is wrong with it. A broken one has no fields."""
    wanted = TELLING_TAGS.union(tags)
    for piece, is_record in block.syntax.pieces(block.data):
        if is_record:
            yield _read(piece, block.syntax, wanted)


def _read(piece: bytes, syntax: Syntax, tags: Collection[str]) -> tuple[Record, Finding | None]:
    try:
        record = syntax.read(piece, tags)
        is_foreign = is_unimarc(record, piece, syntax)
    except BrokenRecordError as cause:
        message = f"This record cannot be read: {cause}."
        return Record("", []), error("record-broken", message, "Export it again, or repair it.")
    if is_foreign:
        message = "This record is UNIMARC, whose fields mean other things than MARC 21's."
        return Record("", []), error("format-unsupported", message, "Convert it to MARC 21.")
    if record.flaw:
        return record, _flaw(record.flaw)
    return record, None


def no_records(path: File) -> DataError:
    """The error for a file that is not MARC, or has no record."""
    fix = "Name a file of MARC 21 records: ISO 2709, MARCXML, MARC-in-JSON or mnemonic text."
    return DataError(error("marc-missing", "This holds no MARC record.", fix, Place(str(path))))


def _flaw(flaw: str) -> Finding:
    message = f"This record was read, though {flaw}."
    return warning("record-flawed", message, "Other programs may refuse it: export it again.")


def _head_of(data: bytes) -> bytes:
    if wide := _WIDE.get(data[:2]):
        data = data[:_HEAD].decode(wide, "replace").encode()
    return data[:_HEAD].removeprefix(codecs.BOM_UTF8).lstrip()


def _sniffed(path: File) -> str | None:
    """The syntax that a file's first bytes show. A pipe is not read, since that would empty it."""
    try:
        if not path.is_file():
            return None
        with unpacked(path, whole=False) as stream:
            head = _head_of(stream.read(_HEAD))
    except (OSError, OfficiaError):
        return None
    if _is_json(head):
        return "json"
    if head.startswith(b"<"):
        return "marcxml" if _shows_marcxml(head) else None
    if head.startswith((b"=LDR  ", b"=000  ")):
        return "mrk"
    return "marc" if LEADER.match(head) else None


def _shows_marcxml(head: bytes) -> bool:
    """RDF may well mention MARCXML's namespace."""
    return bool(_MARCXML.search(head)) and not _RDF_ROOT.search(head)


def _is_json(head: bytes) -> bool:
    return head.startswith((b"[", b"{")) and _MARC_JSON.search(head) is not None


def _syntax_of(head: bytes, path: File, encoding: str) -> Syntax:
    """The syntax in which to read a file. It forgives more than ``_sniffed`` does."""
    from officia.read.marc.marcjson import MarcJson
    from officia.read.marc.marcxml import MarcXml
    from officia.read.marc.mnemonic import Mnemonic

    starts_with_length = head[:5].isdigit()
    if b"\x1e" in head and (b"\x1f" in head or starts_with_length):  # ISO 2709's separators
        return Iso2709()
    if head.startswith(b"<"):
        if not _shows_marcxml(head):
            refuse_other_metadata(head, str(path))
        return MarcXml(_declared_encoding(head, path))
    if _is_json(head):
        return MarcJson()
    if _MNEMONIC.search(head):
        return Mnemonic(encoding or "utf-8")
    if not LEADER.match(head):
        refuse_foreign(head, str(path))
    if starts_with_length:
        return Iso2709()
    raise no_records(path)


def _declared_encoding(xml: bytes, path: File) -> str:
    declared = _DECLARED.match(xml)
    if not declared:
        return "utf-8"
    try:
        return codecs.lookup(declared[1].decode()).name
    except LookupError:
        message = "Its XML declaration names an unknown encoding."
        finding = error("file-undecodable", message, "Save it as UTF-8.", Place(str(path)))
        raise DataError(finding) from None


def records_of(
    path: File, encoding: str, tags: Collection[str], findings: list[Finding]
) -> Iterator[tuple[Record, Place]]:
    """A file's records with these fields, as clean text. A deleted or reference one has none."""
    number = 0
    records = (each for block in blocks_of(path, encoding) for each in records_in(block, tags))
    for number, (record, finding) in enumerate(progress.counted(records, f"Reading {path}"), 1):
        place = Place(str(path), number)
        if finding:
            findings.append(replace(finding, place=place))
        if record.is_deleted or record.is_reference:
            yield record._replace(fields=[]), place
        elif record.leader or record.fields:  # A broken record has neither.
            yield record._replace(fields=list(map(_cleaned, record.fields))), place
    if not number:
        raise no_records(path)


def _cleaned(field: Field) -> Field:
    if field.tag == "008":  # Its spaces keep the positions.
        return field
    subfields = [(code, clean(without_direction_marks(text))) for code, text in field.subfields]
    return field._replace(subfields=tuple(subfields))
