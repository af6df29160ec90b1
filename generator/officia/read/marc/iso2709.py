"""MARC in ISO 2709.

pymarc decodes every field, gives up at a wrong record length and writes a record anew. An audit
must skip the other fields, go on after damage, and change single bytes; hence this reader.
"""

import re
from collections.abc import Callable, Collection, Iterator
from itertools import accumulate, pairwise

from officia.read.marc.marc8 import could_be_marc8, from_marc8, to_marc8
from officia.read.marc.record import BrokenRecordError, Edits, Field, Record, Subfield, respelt

# A leader, such as 00714cz  a2200205n  4500, with a directory entry after it.
LEADER = re.compile(rb"\d{5}[a-z ][a-z][ -~]{3}22\d{5}[ -~]{3}45[0 ][0 ](?=\w{3}\d{9})")
LONGEST_RECORD = 99_999
LONGEST_FIELD = 9_999

_END_OF_RECORD = b"\x1d"
_END_OF_FIELD = b"\x1e"
_DELIMITER = b"\x1f"
_PADDING = b"\r\n\t \x00\x1a\xef\xbb\xbf"
# After the leader, an entry for each field: its tag, 4 digits of length and 5 of start.
_ENTRY_LENGTH = 12
_DIRECTORY = re.compile(rb"[ -~]{24}((?:[0-9A-Za-z ]{3}\d{9})+)\x1e")
_ENTRY = re.compile(rb"(...).{9}")
_TAG = re.compile(_ENTRY.pattern.decode())
# A letter or diacritic in UTF-8, whose two bytes would make no sense in MARC-8.
_UTF8_LETTER = re.compile(rb"[\xcc-\xdf][\x80-\xbf]|[\xc3-\xc5][\x80-\xa0]")


class Iso2709:
    """Splits records at their terminators, since the lengths in leaders are often wrong."""

    name = "marc"

    def last_boundary(self, data: bytes) -> int:
        return data.rfind(_END_OF_RECORD) + 1

    def pieces(self, block: bytes) -> Iterator[tuple[bytes, bool]]:
        start = 0
        while start < len(block):
            end = block.find(_END_OF_RECORD, start) + 1 or len(block)
            piece = block[start:end]
            if piece[:5] == b"%05d" % len(piece):
                yield piece, True
            else:
                yield from _untangled(piece)
            start = end

    def read(self, piece: bytes, tags: Collection[str]) -> Record:
        directory, contents, flaw = _layout(piece)
        decode, encoding_flaw = _decoder(piece)
        try:
            fields = [
                _field(tag, contents[position], position, decode)
                for position, tag in enumerate(_TAG.findall(directory.decode()))
                if tag in tags
            ]
        except UnicodeDecodeError:
            raise BrokenRecordError("a MARC-8 escape sequence is cut short") from None
        flaws = ", and ".join(filter(None, (flaw, encoding_flaw)))
        return Record(piece[:24].decode(), fields, flaws)

    def edited(self, piece: bytes, edits: Edits) -> bytes:
        directory, contents, _ = _layout(piece)
        decode, _ = _decoder(piece)
        entries = [entry[0] for entry in _ENTRY.finditer(directory)]
        for position in sorted(edits, reverse=True):
            if new := edits[position]:
                contents[position] = _edited_content(contents[position], new, decode)
            else:
                del contents[position], entries[position]
        return _assembled(piece[:24], b"".join(entries), contents)


def _edited_content(content: bytes, new: Field, decode: Callable[[bytes], str]) -> bytes:
    encode = to_marc8 if decode is from_marc8 else str.encode

    def spell(subfield: Subfield) -> bytes:
        return encode("".join(subfield))

    if new.is_control:
        return encode(new.first(""))
    indicators, *raw = content.split(_DELIMITER)
    old = _field(new.tag, content, new.position, decode)
    subfields = respelt(raw, old.subfields, new.subfields, spell)
    if decode is from_marc8 and not all(map(could_be_marc8, {*raw} - {*subfields})):
        raise BrokenRecordError("its heading has a byte that is not MARC-8")
    if new.indicators != old.indicators:
        indicators = encode(new.indicators)
    return _DELIMITER.join([indicators, *subfields])


def _untangled(piece: bytes) -> Iterator[tuple[bytes, bool]]:
    """Split off padding, and split a record that was cut short from the next."""
    starts = sorted({0, *(leader.start() for leader in LEADER.finditer(piece))})
    for start, end in pairwise([*starts, len(piece)]):
        part = piece[start:end]
        record = part.lstrip(_PADDING)
        if len(record) < len(part):
            yield part[: len(part) - len(record)], False
        if record:
            yield record, record != _END_OF_RECORD


def _layout(piece: bytes) -> tuple[bytes, list[bytes], str]:
    """The directory, the content of each of its fields, and what is wrong with the numbers."""
    head = _DIRECTORY.match(piece)
    if head is None:
        raise BrokenRecordError("it does not begin with a leader and a directory")
    directory = head[1]
    *contents, rest = piece[head.end() :].split(_END_OF_FIELD)
    listed = len(directory) // _ENTRY_LENGTH
    if len(contents) != listed or rest.strip(_END_OF_RECORD + _PADDING):
        raise BrokenRecordError(f"its directory lists {listed} fields, but it has {len(contents)}")
    flaw = _leader_flaw(piece, head.end())
    if directory == _directory(directory, contents):
        return directory, contents, flaw
    if reordered := _in_directory_order(directory, contents):
        return directory, reordered, flaw
    return directory, contents, flaw or "its directory gives wrong lengths"


def _leader_flaw(piece: bytes, base_address: int) -> str:
    if piece[:5] != b"%05d" % len(piece):
        return f"its leader gives a length of {piece[:5].decode()}, but it has {len(piece)} bytes"
    if piece[12:17] != b"%05d" % base_address:
        return "its leader gives a wrong base address"
    return ""


def _in_directory_order(directory: bytes, contents: list[bytes]) -> list[bytes] | None:
    """Fields may be stored in another order than they are listed. None if that is not the cause."""
    by_extent = {}
    start = 0
    for content in contents:
        length = len(content) + 1
        by_extent[b"%04d%05d" % (length, start)] = content
        start += length
    entries = range(0, len(directory), _ENTRY_LENGTH)
    extents = [directory[at + 3 : at + _ENTRY_LENGTH] for at in entries]
    if set(extents) != by_extent.keys():
        return None
    return [by_extent[extent] for extent in extents]


def _directory(old: bytes, contents: list[bytes]) -> bytes:
    """The directory that these contents need, with the tags of the old one."""
    lengths = [len(content) + 1 for content in contents]
    # Every record is checked against this, so for speed all entries are formatted at once.
    entries: list[bytes | int] = [0] * (3 * len(lengths))
    entries[0::3] = _ENTRY.findall(old)
    entries[1::3] = lengths
    entries[2::3] = accumulate(lengths[:-1], initial=0)
    return b"%b%04d%05d" * len(lengths) % tuple(entries)


def _assembled(leader: bytes, old_directory: bytes, contents: list[bytes]) -> bytes:
    directory = _directory(old_directory, contents) + _END_OF_FIELD
    body = _END_OF_FIELD.join([*contents, _END_OF_RECORD])
    base = len(leader) + len(directory)
    if base + len(body) > LONGEST_RECORD or max(map(len, contents)) >= LONGEST_FIELD:
        raise BrokenRecordError("it would grow beyond the length that ISO 2709 allows")
    return b"%05d%b%05d%b" % (base + len(body), leader[5:12], base, leader[17:]) + directory + body


def _decoder(piece: bytes) -> tuple[Callable[[bytes], str], str]:
    """The decoder that the bytes call for, and a remark if the leader says otherwise."""
    says_utf8 = piece[9:10] == b"a"
    if piece.isascii():
        return (bytes.decode if says_utf8 else from_marc8), ""
    try:
        piece.decode()
    except UnicodeDecodeError as cause:
        if not says_utf8:
            return from_marc8, ""
        if could_be_marc8(piece) and not _UTF8_LETTER.search(piece):
            return from_marc8, "its leader says UTF-8, but it is not, and was taken for MARC-8"
        raise BrokenRecordError(f"its byte {cause.start + 1} is not UTF-8") from None
    if says_utf8:
        return bytes.decode, ""
    return bytes.decode, "its leader says MARC-8, but it is in UTF-8"


def _field(tag: str, content: bytes, position: int, decode: Callable[[bytes], str]) -> Field:
    if tag.startswith("00"):
        return Field(tag, "", (("", decode(content)),), position)
    if decode is from_marc8:
        indicators, *texts = map(decode, content.split(_DELIMITER))
    else:
        indicators, *texts = content.decode().split("\x1f")
    return Field(tag, indicators.ljust(2), tuple([(t[:1], t[1:]) for t in texts]), position)
