"""ParlGov's cabinets and presidents."""

import re
from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby

from data.compile.model import Claim, Extent, Role
from data.compile.sources.folder import SourceFolder
from data.compile.spans import UNKNOWN, Span, is_iso

SOURCE = "ParlGov"
_ORDINAL = re.compile(r" [IVX]+[a-z]?$")  # as in "Gorton II"


def claims(folder: SourceFolder) -> Iterator[Claim]:
    codes = {row["id"]: row["name_short"] for row in folder.rows("tables/parlgov-country.csv")}
    yield from _prime_ministers(folder, codes)
    for row in folder.rows("tables/parlgov-politician_president.csv"):
        if is_iso(row["start_date"]):
            span = Span(row["start_date"], row["end_date"] or UNKNOWN)
            yield Claim(SOURCE, codes[row["country_id"]], Role.STATE, row["person_id_source"], span)


def _prime_ministers(folder: SourceFolder, codes: dict[str, str]) -> Iterator[Claim]:
    """A run of cabinets under one surname is a term, which lasts until the next run."""
    cabinets: defaultdict[str, list[tuple[str, str]]] = defaultdict(list)
    for row in folder.rows("world/parlgov-cabinet.csv"):
        if is_iso(row["start_date"]):
            surname = _ORDINAL.sub("", row["name"])
            cabinets[codes[row["country_id"]]].append((row["start_date"], surname))
    for place, listed in cabinets.items():
        firsts = [next(run) for _, run in groupby(sorted(listed), key=lambda cabinet: cabinet[1])]
        ends = [start for start, _ in firsts[1:]] + [UNKNOWN]
        for (start, surname), end in zip(firsts, ends, strict=True):
            span = Span(start, end)
            yield Claim(
                SOURCE, place, Role.GOVERNMENT, surname, span, Extent.START, surname=surname
            )
