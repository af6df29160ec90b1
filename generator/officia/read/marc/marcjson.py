"""MARC-in-JSON: one record, an array of them, or one after another as in JSON Lines."""

import json
from collections.abc import Collection, Iterator
from typing import Any, NamedTuple

from officia.model.patterns import lazy_pattern
from officia.read.marc.record import BrokenRecordError, Edits, Field, Record, Subfield, respelt

# All up to the next brace that is not within a string.
_TO_BRACE = lazy_pattern(rb'(?:[^{}"]++|"(?:[^"\\\r\n]++|\\.)*+"?)*+([{}]|\Z)')
_RECORD_START = lazy_pattern(rb'\{\s*"(?:leader|fields)"\s*:')
_MARC_KEY = lazy_pattern(rb'"(?:leader|fields|subfields)"\s*:')
_BETWEEN = lazy_pattern(r"[\s,:]*")
_DECODER = json.JSONDecoder()
_SEVERAL_IN_ONE = "it has several fields or subfields in one object"

_Extent = tuple[int, int]


class MarcJson(NamedTuple):
    """Records are cut out by their braces, so that a broken one does not stop the rest."""

    name: str = "json"

    def last_boundary(self, data: bytes) -> int:
        return max((end for _, end in _objects(data)), default=0)

    def pieces(self, block: bytes) -> Iterator[tuple[bytes, bool]]:
        at = 0
        for start, end in _objects(block):
            yield block[at:start], _MARC_KEY.search(block, at, start) is not None
            yield block[start:end], True
            at = end
        yield block[at:], b"{" in block[at:]

    def read(self, piece: bytes, tags: Collection[str]) -> Record:
        try:
            record = json.loads(piece.decode())
            fields = [
                _field(tag, content, position)
                for position, field in enumerate(record["fields"])
                for tag, content in field.items()
                if tag in tags
            ]
            return Record(_text(record["leader"]), fields)
        except UnicodeDecodeError as cause:
            raise BrokenRecordError(f"its byte {cause.start + 1} is not UTF-8") from None
        except json.JSONDecodeError as cause:
            fault = f"line {cause.lineno} of it is not JSON ({cause.msg})"
            raise BrokenRecordError(fault) from None
        except (AttributeError, KeyError, TypeError, ValueError, RecursionError):
            raise BrokenRecordError("it lacks the leader and fields of MARC-in-JSON") from None

    def edited(self, piece: bytes, edits: Edits) -> bytes:
        text = piece.decode()
        fields = _items(text, _member(text, 0, "fields"))
        for position in sorted(edits, reverse=True):
            start, end = fields[position]
            if len(json.loads(text[start:end])) > 1:
                raise BrokenRecordError(_SEVERAL_IN_ONE)
            if new := edits[position]:
                text = _with_field(text, start, new)
            elif position:
                _, end_before = fields[position - 1]
                text = text[:end_before] + text[end:]
            else:
                text = text[:start] + text[end:].lstrip(", \t\r\n")
        return text.encode()


def _with_field(text: str, start: int, new: Field) -> str:
    """The record with a new field in the place of the object that begins at ``start``."""
    at = _member(text, start, new.tag)
    if new.is_control:
        return _with_value(text, at, new.first(""))
    content, _ = _DECODER.raw_decode(text, at)
    old = _field(new.tag, content, new.position)
    found = _items(text, _member(text, at, "subfields"))
    if len(found) != len(old.subfields):
        raise BrokenRecordError(_SEVERAL_IN_ONE)
    text = _with_subfields(text, found, old.subfields, new.subfields)
    if new.indicators == old.indicators or "ind1" not in content:
        return text
    return _with_value(text, _member(text, at, "ind1"), new.indicators[0])


def _with_value(text: str, at: int, value: str) -> str:
    _, end = _DECODER.raw_decode(text, at)
    return text[:at] + json.dumps(value) + text[end:]


def _objects(data: bytes) -> Iterator[_Extent]:
    """The outermost whole objects. The start of a record is outermost wherever it stands."""
    depth = start = 0
    for brace in _TO_BRACE.finditer(data):
        if brace[1] == b"{":
            if not depth or _RECORD_START.match(data, brace.start(1)):
                depth = 0
                start = brace.start(1)
            depth += 1
        elif brace[1] and depth:
            depth -= 1
            if not depth:
                yield start, brace.end()


def _text(value: Any) -> str:
    """Raises for a value that is no string, or has half a surrogate pair."""
    return str.encode(value).decode()


def _field(tag: str, content: Any, position: int) -> Field:
    if tag.startswith("00"):
        return Field(tag, "", (("", _text(content)),), position)
    indicators = "".join(_text(content.get(key) or " ")[0] for key in ("ind1", "ind2"))
    subfields = [(code, _text(v)) for each in content["subfields"] for code, v in each.items()]
    return Field(tag, indicators, tuple(subfields), position)


def _items(text: str, at: int) -> list[_Extent]:
    """Where the items of an array stand, or an object's keys and values by turns."""
    items = []
    at += 1  # past the opening bracket
    while (gap := _BETWEEN.match(text, at)) and text[gap.end()] not in "]}":
        _, at = _DECODER.raw_decode(text, gap.end())
        items.append((gap.end(), at))
    return items


def _member(text: str, at: int, key: str) -> int:
    """Where the value of an object's key begins."""
    items = _items(text, at)
    pairs = zip(items[::2], items[1::2], strict=True)
    return {json.loads(text[slice(*name)]): value[0] for name, value in pairs}[key]


def _with_subfields(
    text: str, found: list[_Extent], old: tuple[Subfield, ...], new: tuple[Subfield, ...]
) -> str:
    """New subfields are laid out like the first, and escaped if the record is ASCII."""
    start, first_end = found[0]
    _, end = found[-1]
    if len(found) > 1:
        second_start, _ = found[1]
        comma = text[first_end:second_start]
    else:
        indent = text[len(text[:start].rstrip()) : start]
        comma = f",{indent}"
    (key_start, key_end), (value_start, value_end), *_ = _items(text, start)
    opening = text[start:key_start]
    colon = text[key_end:value_start]
    closing = text[value_end:first_end]

    def spell(subfield: Subfield) -> str:
        code, value = (json.dumps(part, ensure_ascii=text.isascii()) for part in subfield)
        return opening + code + colon + value + closing

    raw = [text[slice(*extent)] for extent in found]
    return text[:start] + comma.join(respelt(raw, old, new, spell)) + text[end:]
