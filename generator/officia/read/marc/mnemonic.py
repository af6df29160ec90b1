"""MARCMaker's mnemonic text, as MarcEdit writes it: ``=110  1\\$aOhio.$bGovernor``."""

import re
from collections.abc import Callable, Collection, Iterator
from typing import NamedTuple

from officia.model.patterns import lazy_pattern
from officia.read.marc.character_names import escaped, has_named_letters, unescaped, unknown_name
from officia.read.marc.record import BrokenRecordError, Edits, Field, Record, Subfield, respelt

_LEADER = lazy_pattern(rb"(?<![^\r\n])(?:\xef\xbb\xbf)?=(?:LDR|000)  ")  # at the start of a line
_STARTS = (b"\n=LDR  ", b"\r=LDR  ", b"\n=000  ", b"\r=000  ")
_LINE = lazy_pattern(r"=(\w{3})  ([^\r\n]*)")  # a field's tag and content


class Mnemonic(NamedTuple):
    """A record runs from one ``=LDR`` to the next."""

    encoding: str = "utf-8"
    name: str = "mrk"

    def last_boundary(self, data: bytes) -> int:
        return max(map(data.rfind, _STARTS)) + 1

    def pieces(self, block: bytes) -> Iterator[tuple[bytes, bool]]:
        start = 0
        for end in [*(leader.start() for leader in _LEADER.finditer(block)), len(block)]:
            yield block[start:end], bool(block[start:end].strip(b"\r\n\t \x1a\xef\xbb\xbf"))
            start = end

    def read(self, piece: bytes, tags: Collection[str]) -> Record:
        text, encoding = self._text(piece)
        leader, *lines = _lines(text)
        fields = [_field(line, position) for position, line in enumerate(lines) if line[1] in tags]
        flaw = f"it is not UTF-8, and was taken for {encoding}" if encoding != self.encoding else ""
        return Record(leader[2].replace("\\", " "), fields, flaw)

    def edited(self, piece: bytes, edits: Edits) -> bytes:
        text, encoding = self._text(piece)
        leader, *lines = _lines(text)
        # A record that has kept to ASCII on purpose gets names for its new letters too.
        says_utf8 = leader[2][9:10] == "a"
        is_ascii = text.lstrip("\ufeff").isascii()
        in_ascii = is_ascii and (not says_utf8 or has_named_letters(text))

        def spell(subfield: Subfield) -> str:
            return subfield[0] + escaped(subfield[1], in_ascii=in_ascii)

        for position in sorted(edits, reverse=True):
            line = lines[position]
            if new := edits[position]:
                text = text[: line.start(2)] + _content(line, new, spell) + text[line.end() :]
            else:
                line_before = lines[position - 1] if position else leader
                text = text[: line_before.end()] + text[line.end() :]
        try:
            return text.encode(encoding)
        except UnicodeEncodeError:
            raise BrokenRecordError(f"{encoding} lacks a letter of the correction") from None

    def _text(self, piece: bytes) -> tuple[str, str]:
        try:
            return piece.decode(self.encoding), self.encoding
        except UnicodeDecodeError:
            return piece.decode("latin-1"), "latin-1"


def _content(line: re.Match[str], new: Field, spell: Callable[[Subfield], str]) -> str:
    """What follows the tag, once the line holds the new field."""
    if new.is_control:
        return new.first("")
    old = _field(line, new.position)
    indicators, *raw = line[2].split("$")
    subfields = respelt(raw, old.subfields, new.subfields, spell)
    if name := unknown_name("".join(each for each in raw if each not in subfields)):
        raise BrokenRecordError(f"its heading has the unknown mnemonic {name}")
    if new.indicators != old.indicators:
        indicators = new.indicators[0] + indicators[1:]
    return "$".join([indicators, *subfields])


def _lines(text: str) -> list[re.Match[str]]:
    lines = list(_LINE.finditer(text))
    if stray := _LINE.sub("", text).strip("\r\n\t \x1a\ufeff"):
        raise BrokenRecordError(f'the line "{stray.splitlines()[0][:40]}" is not a field')
    if lines[0][1] not in ("LDR", "000"):
        raise BrokenRecordError("it does not begin with =LDR")
    return lines


def _field(line: re.Match[str], position: int) -> Field:
    tag, content = line.groups()
    if tag.startswith("00"):
        return Field(tag, "", (("", _unescaped(content.replace("\\", " "))),), position)
    indicators, *raw = content.split("$")
    subfields = tuple([(text[:1], _unescaped(text[1:])) for text in raw])
    return Field(tag, indicators.replace("\\", " ").ljust(2), subfields, position)


def _unescaped(text: str) -> str:
    try:
        return unescaped(text)
    except UnicodeDecodeError:
        raise BrokenRecordError("a MARC-8 escape sequence is cut short") from None
