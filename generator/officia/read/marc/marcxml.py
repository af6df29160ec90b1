"""MARCXML. Each record is parsed alone, so a broken one stops no other and no DTD is ever read."""

import re
from collections.abc import Collection, Iterator
from html import escape
from typing import NamedTuple
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from officia.model.patterns import lazy_pattern
from officia.read.marc.record import BrokenRecordError, Edits, Field, Record, Subfield, respelt

_PREFIX = r"(?:[\w.-]+:)?"  # marc:
_ATTRIBUTES = r"""(?:\s(?:"[^"<]*"|'[^'<]*'|[^<>"'/])*)?"""
# A tag within a comment or CDATA is none. The patterns match these first, to pass over them.
_INERT = r"<!--.*?-->|<!\[CDATA\[.*?\]\]>"
_RECORD_TAG = lazy_pattern(rf"{_INERT}|<(/?){_PREFIX}record{_ATTRIBUTES}>".encode(), re.DOTALL)
_MARC_TAG = lazy_pattern(rf"<{_PREFIX}(?:leader|controlfield|datafield)[\s>]".encode())
_START_TAG = lazy_pattern(rf"<{_PREFIX}record[\s>]")
_END_TAG = lazy_pattern(rf"</{_PREFIX}record\s*>".encode())


def _element(name: str) -> re.Pattern[str]:
    """A whole element of this name, with the space before it."""
    return re.compile(
        rf"{_INERT}|(?P<space>\s*)<(?P<name>{_PREFIX}{name}){_ATTRIBUTES}"
        rf"(?:/>|>(?:{_INERT}|.)*?</(?P=name)\s*>)",
        re.DOTALL,
    )


_FIELD = _element("(?:control|data)field")
_SUBFIELD = _element("subfield")
_FIRST_INDICATOR = lazy_pattern(r"""(?P<start>\sind1\s*=\s*["'])[^"']*""")  # ind1="2


class MarcXml(NamedTuple):
    """Records with any prefix, in a collection or in an envelope such as OAI-PMH's or SRU's."""

    encoding: str = "utf-8"
    name: str = "marcxml"

    def last_boundary(self, data: bytes) -> int:
        at = len(data)
        while (at := data.rfind(b"</", 0, at)) >= 0:
            tag = _END_TAG.match(data, at)
            if tag and data.rfind(b"<!--", 0, at) <= data.rfind(b"-->", 0, at):
                return tag.end()
        return 0

    def pieces(self, block: bytes) -> Iterator[tuple[bytes, bool]]:
        start = 0
        for tag in _RECORD_TAG.finditer(block):
            slash = tag[1]
            if slash is None:  # a comment
                continue
            end = tag.end() if slash else tag.start()
            yield block[start:end], _holds_marc(block[start:end])
            start = end
        yield block[start:], _holds_marc(block[start:])

    def read(self, piece: bytes, tags: Collection[str]) -> Record:
        leader, elements = _parsed(self._text(piece))
        fields = [
            _field(element, position)
            for position, element in enumerate(elements)
            if element.get("tag") in tags
        ]
        return Record(leader, fields)

    def edited(self, piece: bytes, edits: Edits) -> bytes:
        text = self._text(piece)
        _, elements = _parsed(text)
        fields = [match for match in _FIELD.finditer(text) if match["name"]]
        for position in sorted(edits, reverse=True):
            start, end = fields[position].span()
            old, new = _field(elements[position], position), edits[position]
            element = _edited_element(text[start:end], old, new) if new else ""
            text = text[:start] + element + text[end:]
        return text.encode(self.encoding, "xmlcharrefreplace")

    def _text(self, piece: bytes) -> str:
        try:
            return piece.decode(self.encoding)
        except UnicodeDecodeError as cause:
            raise BrokenRecordError(f"its byte {cause.start + 1} is not {self.encoding}") from None


def _holds_marc(piece: bytes) -> bool:
    if b"<!--" in piece:
        piece = re.sub(_INERT.encode(), b"", piece, flags=re.DOTALL)
    return _MARC_TAG.search(piece) is not None


def _parsed(text: str) -> tuple[str, list[Element]]:
    """The leader and the fields. Namespaces stay unresolved: the root has declared them."""
    if not _START_TAG.match(text):
        raise BrokenRecordError("it is not inside a record element")
    builder = TreeBuilder()
    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler = builder.start
    parser.EndElementHandler = builder.end
    parser.CharacterDataHandler = builder.data
    try:
        parser.Parse(text, True)
    except expat.ExpatError as cause:
        fault = expat.ErrorString(cause.code)
        raise BrokenRecordError(f"line {cause.lineno} of it is not XML ({fault})") from None
    root = builder.close()
    leader = next((child.text or "" for child in root if child.tag.endswith("leader")), "")
    return leader, [child for child in root if child.tag.endswith(("controlfield", "datafield"))]


def _field(element: Element, position: int) -> Field:
    tag = element.get("tag", "")
    if element.tag.endswith("controlfield"):
        return Field(tag, "", (("", element.text or ""),), position)
    indicators = (element.get("ind1") or " ") + (element.get("ind2") or " ")
    children = (child for child in element if child.tag.endswith("subfield"))
    subfields = tuple([(child.get("code", ""), "".join(child.itertext())) for child in children])
    return Field(tag, indicators, subfields, position)


def _edited_element(element: str, old: Field, new: Field) -> str:
    if new.is_control:
        return element.replace(f">{old.first('')}<", f">{new.first('')}<", 1)
    subfields = [match for match in _SUBFIELD.finditer(element) if match["name"]]
    element = _with_subfields(element, subfields, old.subfields, new.subfields)
    if new.indicators == old.indicators:
        return element
    return _FIRST_INDICATOR.sub(rf"\g<start>{new.indicators[0]}", element, count=1)


def _with_subfields(
    text: str, found: list[re.Match[str]], old: tuple[Subfield, ...], new: tuple[Subfield, ...]
) -> str:
    """Each subfield takes along the space and the comments before it."""
    space, name = found[0].group("space", "name")
    starts = [found[0].start(), *(match.end() for match in found)]
    raw = [text[start : match.end()] for start, match in zip(starts, found, strict=False)]

    def spell(subfield: Subfield) -> str:
        return f'{space}<{name} code="{subfield[0]}">{escape(subfield[1], quote=False)}</{name}>'

    return text[: starts[0]] + "".join(respelt(raw, old, new, spell)) + text[starts[-1] :]
