"""A MARC record, the parts of its corporate names, and what every syntax of MARC provides."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from itertools import takewhile
from typing import AnyStr, NamedTuple, Protocol

Subfield = tuple[str, str]
CORPORATE_TAGS = frozenset(("110", "410", "510", "610", "710", "810"))
PERSONAL_TAGS = frozenset(("100", "600", "700", "800"))
_BIBLIOGRAPHIC_CORPORATE_TAGS = CORPORATE_TAGS - {"510"}
_LEVEL_CODES = frozenset("ab")
_NAME_CODES = frozenset("abcdgn")
_PERSONAL_NAME_CODES = frozenset("abcdq")
_AFTER_THE_NAME = frozenset("tkvxyz")
_TITLE_CODES = frozenset("tdfghklmnoprs")


class Field(NamedTuple):
    """``position`` counts all fields of the record. A control field's text has the code ``""``."""

    tag: str
    indicators: str
    subfields: tuple[Subfield, ...]
    position: int = 0

    @property
    def is_control(self) -> bool:
        """Whether it is one of 001 to 009, which have no indicators."""
        return self.tag.startswith("00")

    def values(self, codes: str) -> list[str]:
        """The text of the subfields with any of these codes, in order."""
        return [text for code, text in self.subfields if code and code in codes]

    def first(self, code: str) -> str:
        """The text of the first subfield with this code, or nothing."""
        for other, text in self.subfields:
            if other == code:
                return text
        return ""


Edits = Mapping[int, Field | None]
"""What takes the place of some fields of one record, by their position. None removes one.

A field keeps its tag and its second indicator.
"""


class Record(NamedTuple):
    """The leader and the chosen fields. ``flaw`` says what had to be forgiven to read them."""

    leader: str
    fields: list[Field]
    flaw: str = ""

    @property
    def is_authority(self) -> bool:
        """Leader/06."""
        return self.leader[6:7] == "z"

    @property
    def is_deleted(self) -> bool:
        """Leader/05: deleted, or in an authority file obsolete, split or replaced."""
        return self.leader[5:6] in (("d", "o", "s", "x") if self.is_authority else ("d",))

    @property
    def is_reference(self) -> bool:
        """008/09: an authority record whose 1XX is no established heading."""
        return self.is_authority and self.first("008")[9:10] in ("b", "c", "g")

    @property
    def omits_punctuation(self) -> bool:
        """Leader/18: the marks between subfields are left out on purpose."""
        return self.leader[18:19] in ("c", "n")

    def tagged(self, *tags: str) -> list[Field]:
        """The fields with any of these tags, in order."""
        return [field for field in self.fields if field.tag in tags]

    def first(self, tag: str, code: str = "") -> str:
        """One subfield of the first field with this tag, or a control field, or nothing."""
        for field in self.fields:
            if field.tag == tag:
                return field.first(code)
        return ""


class BrokenRecordError(Exception):
    """A record that cannot be read, or cannot be changed. The message says why."""


class Syntax(Protocol):
    """ISO 2709, MARCXML, JSON or mnemonic text. All work on bytes, so that none is disturbed."""

    @property
    def name(self) -> str:
        """``marc``, ``marcxml``, ``json`` or ``mrk``."""

    def last_boundary(self, data: bytes) -> int:
        """The last place where the data can be cut between two records, or 0."""

    def pieces(self, block: bytes) -> Iterator[tuple[bytes, bool]]:
        """Every byte of a block, in pieces; and whether each is meant to be a record."""

    def read(self, piece: bytes, tags: Collection[str]) -> Record:
        """The record, with only these fields decoded. BrokenRecordError if it is none."""

    def edited(self, piece: bytes, edits: Edits) -> bytes:
        """The record with some fields changed or removed, and all else as it was."""


def respelt(
    raw: Sequence[AnyStr],
    old: Sequence[Subfield],
    new: Sequence[Subfield],
    spell: Callable[[Subfield], AnyStr],
) -> list[AnyStr]:
    """The new subfields. Those that were there before keep their ``raw`` spelling."""
    spellings: dict[Subfield, list[AnyStr]] = {}
    for subfield, spelling in zip(old, raw, strict=True):
        spellings.setdefault(subfield, []).append(spelling)
    return [spellings[each].pop(0) if spellings.get(each) else spell(each) for each in new]


def corporate_tags(record: Record) -> frozenset[str]:
    """In a bibliographic record, 510 is a citation note and no name."""
    return CORPORATE_TAGS if record.is_authority else _BIBLIOGRAPHIC_CORPORATE_TAGS


def corporate_names(record: Record) -> list[Field]:
    """The X10 fields."""
    tags = corporate_tags(record)
    return [field for field in record.fields if field.tag in tags]


def name_positions(field: Field) -> list[int]:
    """Which of its subfields hold the name: not a relator, a link, a title or a subdivision."""
    return _positions_of(_NAME_CODES, field)


def personal_name_positions(field: Field) -> list[int]:
    """The same for an X00."""
    return _positions_of(_PERSONAL_NAME_CODES, field)


def _positions_of(codes: frozenset[str], field: Field) -> list[int]:
    before = takewhile(lambda subfield: subfield[0] not in _AFTER_THE_NAME, field.subfields)
    return [at for at, (code, _) in enumerate(before) if code in codes]


def levels_in(field: Field) -> tuple[str, ...]:
    """``$a`` and each ``$b``. A meeting's number, date and place stay with their level."""
    levels: list[list[str]] = []
    for code, text in field.subfields:
        if code in _AFTER_THE_NAME:
            break
        if code in _LEVEL_CODES or (code in _NAME_CODES and not levels):
            levels.append([text])
        elif code in _NAME_CODES:
            levels[-1].append(text)
    return tuple([_with_additions(*level) if len(level) > 1 else level[0] for level in levels])


def _with_additions(level: str, *additions: str) -> str:
    """``$bSovereign$d1975-2014$cJuan Carlos I`` gets the marks that its codes stand for."""
    text = " ".join([level, *additions])
    if len(additions) != 2 or "(" in text or ")" in text or not additions[0][:1].isdigit():
        return text
    years, name = additions
    bare_name = name.rstrip(".,")
    return f"{level.rstrip(',')} ({years.rstrip(' :,')} : {bare_name}){name[len(bare_name) :]}"


def names_more_than_a_body(field: Field) -> bool:
    """Whether a title or a subject subdivision follows the name."""
    return any(code in _AFTER_THE_NAME for code, _ in field.subfields)


def work_in(field: Field) -> str:
    """The title of a work, with all its additions."""
    codes = [code for code, _ in field.subfields]
    if "t" not in codes:
        return ""
    after = field.subfields[codes.index("t") :]
    return " ".join(text for code, text in after if code in _TITLE_CODES)
