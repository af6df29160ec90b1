"""Tells UNIMARC from MARC 21. The two share their syntaxes, but not the meaning of their tags."""

import re

from officia.read.marc.record import Record, Syntax

TELLING_TAGS = frozenset(("152", "200"))
"""UNIMARC's rules and title, which MARC 21 does not define."""

_EVIDENCE = TELLING_TAGS | {"008", "100", "101", "210", "245", "801"}
_CODED_DATA = re.compile(r"\d{8}[a-z |]")  # how UNIMARC's 100 $a begins: 19750101d


def is_unimarc(record: Record, piece: bytes, syntax: Syntax) -> bool:
    """The fields decide, since converters write ``4500`` and exporters of MARC 21 ``450 ``."""
    has_its_leader = record.leader[23:24] != "0"
    if not has_its_leader and TELLING_TAGS.isdisjoint([field.tag for field in record.fields]):
        return False
    record = syntax.read(piece, _EVIDENCE)
    if record.tagged("245"):
        return False
    if _CODED_DATA.match(record.first("100", "a")):
        return True
    signs = ("101", "210", "801") if has_its_leader else ()
    return bool(record.tagged(*TELLING_TAGS, *signs)) and not record.tagged("008")
