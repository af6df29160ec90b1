"""The fields of each table, and the headers that other people's tables give them."""

import re
from collections.abc import Iterable
from functools import cache, lru_cache

from officia.lexicon.index import typed_words, word_list
from officia.model.person import PERSON_COLUMNS
from officia.model.text import split_list
from officia.naco import normalize

COLUMNS = {
    "incumbencies": split_list(
        "jurisdiction office person start end gender kind brief_name person_id acting agency id"
        " same_as authority source attestation name_in_doubt doubt public_note heading_id"
    ),
    "jurisdictions": split_list(
        "jurisdiction kind languages governing_power start end id same_as authority successor doubt"
        " public_note heading_id translations"
    ),
    "titles": split_list("jurisdiction office language form title acting start end public_note"),
    "persons": PERSON_COLUMNS,
    "works": split_list("jurisdiction office title person date id public_note heading_id"),
    "coverage": split_list("jurisdiction office status start end source"),
}
# What stands in for ``person``, and for ``start`` and ``end``.
NAME_PARTS = ("surname", "forename", "middle_name", "suffix")
PERIODS = ("term", "year")
# The holder's dates; ``life`` is both in one cell.
LIFE = ("birth", "death", "life")
DATED = ("start", "end", "birth", "death")
DATE_PARTS = tuple(f"{field}_{unit}" for field in DATED for unit in ("month", "day", "precision"))
# The country that an envoy was sent to. It becomes part of the title, and so is never written.
HOST = ("host",)
FIELDS = {
    **COLUMNS,
    "incumbencies": COLUMNS["incumbencies"] + NAME_PARTS + PERIODS + LIFE + DATE_PARTS + HOST,
}
REQUIRED = {
    "incumbencies": ("jurisdiction", "office"),
    "jurisdictions": ("jurisdiction",),
    "titles": ("jurisdiction", "office", "language"),
    "persons": ("id",),
    "works": ("jurisdiction", "office", "title"),
    "coverage": ("jurisdiction", "office", "status", "start"),
}

# The fields whose headers may have words that only pad them, as in "Name of country".
_PADDED = ("jurisdiction", "office", "person", "start", "end", "gender", "birth", "death")
_LONGEST_HEADER = 200

_WORD_BREAK = re.compile(r"(?<=[a-z])(?=[A-Z])")  # within briefName
# A remark or a footnote mark: "Start (local time)", "Start[a]", "Start²", "Start 1)".
_REMARK = re.compile(r"\([^()]*\)|\[[^\[\]]*\]|[⁰¹²³⁴-⁹]+|(?<=[^\W\d]) ?\d\)$")
_ELISION = re.compile(r"\b(?:d|l|dell)['’]", re.IGNORECASE)  # in "Date d'entrée"
_BEFORE_CHRIST = re.compile(r"\bBCE?\b")


def key_of(header: str) -> str:
    """``BRIEF NAME`` for ``brief_name``, ``Brief name`` and ``briefName``."""
    return normalize(_WORD_BREAK.sub(" ", header[:_LONGEST_HEADER]))


@cache
def _ranks_of(field: str) -> dict[str, int]:
    """The headers that stand for a field, numbered from the likeliest."""
    headers = [field, *typed_words(f"header-{field}")]
    if field == "person":  # A column "Mayor" holds the mayors' names.
        headers += [*typed_words("office-headers"), "item label"]
    elif field == "jurisdiction":
        headers += typed_words("code-headers")
    keys = dict.fromkeys(map(key_of, headers))
    return {key: number for number, key in enumerate(keys)}


@cache
def _known() -> frozenset[str]:
    return frozenset(name for table in FIELDS.values() for f in table for name in _ranks_of(f))


def rank(header: str, field: str) -> int | None:
    """How likely a header is to mean a field: 0 for the field's own name, None for not at all."""
    whole, bare, core = readings_of(header)
    readings = (whole, bare, core) if field in _PADDED else (whole, bare)
    ranks = _ranks_of(field)
    for step, reading in enumerate(readings):
        if reading in ranks:
            return 3 * ranks[reading] + step
    return None


def names_field(headers: Iterable[str], *fields: str) -> bool:
    """Whether any of these headers may mean any of these fields."""
    return any(rank(header, field) is not None for header in headers for field in fields)


@lru_cache(maxsize=4096)
def ranks_in(header: str, table: str) -> tuple[tuple[str, int], ...]:
    """Each field of a table that a header may mean, with its ``rank``."""
    return tuple((f, found) for f in FIELDS[table] if (found := rank(header, f)) is not None)


def known_headers(cells: Iterable[str]) -> int:
    """How many different cells of a row could be headers."""
    return len({cell for cell in cells if not _known().isdisjoint(readings_of(cell))})


def speaks_of_life(header: str) -> bool:
    """Whether a header has a word such as "born" or "décès"."""
    return not word_list("life-words").isdisjoint(key_of(header).split())


@lru_cache(maxsize=4096)
def readings_of(header: str) -> tuple[str, str, str]:
    """The header; without a remark in brackets; and without words that only pad it."""
    bare = _without_remark(header)
    return key_of(header), bare, _without_padding(bare)


def _without_remark(header: str) -> str:
    whole = key_of(header)
    text = _REMARK.sub("", header[:_LONGEST_HEADER])
    bare = key_of(text)
    # "Start (BC)" and "Years (birth-death)" are not what they would seem without it.
    remark_matters = _BEFORE_CHRIST.search(whole) or speaks_of_life(whole)
    names_a_person = "NAME" in bare or bare in _ranks_of("person")
    if remark_matters and not names_a_person:
        return whole
    if _ELISION.search(header) and bare not in _known():
        return key_of(_ELISION.sub("", text))
    return bare


def _without_padding(key: str) -> str:
    for core in (key, key.removesuffix(" LABEL")):
        if core in _known():
            return core
    return " ".join(word for word in key.split() if word not in word_list("header-fillers"))
