"""The Office of the Historian's list of visits, and the persons in *Foreign Relations*."""

import re
from collections.abc import Iterator

from data.compile.model import Claim, Extent
from data.compile.sources.folder import SourceFolder
from data.compile.sources.titles import gender_in, role_in, without_title
from data.compile.spans import UNKNOWN, Span, is_iso

SOURCE = "State Department"
_YEAR = re.compile(r"\b(?:18|19|20)\d\d\b")
_PROPER_NOUN = re.compile(r"\b[A-Z][a-z]{3,}")


def claims(folder: SourceFolder) -> Iterator[Claim]:
    yield from _visits(folder)
    yield from _persons(folder)


def _visits(folder: SourceFolder) -> Iterator[Claim]:
    for row in folder.rows("world/state-dept-visits.csv"):
        visitor, day = row["visitor"], row["start"]
        role = role_in(visitor)
        if role and is_iso(day):
            place = row["from"].partition(" (")[0]  # as in "Siam (Thailand)"
            name, gender = without_title(visitor), gender_in(visitor)
            yield Claim(SOURCE, place, role, name, Span(day, day), Extent.SIGHTING, gender=gender)


def _persons(folder: SourceFolder) -> Iterator[Claim]:
    """The prose names a state anywhere, so each proper noun is tried as the place."""
    for row in folder.rows("world/frus-leaders.csv"):
        surname, comma, forenames = row["name"].partition(", ")
        name = f"{without_title(forenames.partition(',')[0])} {surname}".strip()
        places = sorted(set(_PROPER_NOUN.findall(row["description"])))
        for clause in row["description"].split(";"):
            role = role_in(clause)
            if role is None:
                continue
            span, extent = _span(clause)
            for place in places:
                yield Claim(
                    SOURCE,
                    place,
                    role,
                    name,
                    span,
                    extent,
                    surname=surname if comma else "",
                    birth=row["birth"],
                    death=row["death"],
                )


def _span(clause: str) -> tuple[Span, Extent]:
    """A clause with two years in order gives a term. Any other only names a holder."""
    years = _YEAR.findall(clause)
    if len(years) == 2 and years[0] <= years[1]:
        return Span(*years), Extent.TERM
    return Span(UNKNOWN, UNKNOWN), Extent.UNDATED
