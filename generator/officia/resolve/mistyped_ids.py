"""A slip in ``person_id``. Any new id makes a new person, so a slip makes two persons of one."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import permutations
from typing import NamedTuple

from officia.likeness import are_one_typo_apart
from officia.model.entries import IncumbencyEntry
from officia.model.findings import Finding, warning
from officia.model.person import Person
from officia.naco import normalize
from officia.read.world_file import is_in_world
from officia.resolve.holders import name_in_full
from officia.resolve.life_dates import life_of
from officia.resolve.lifetimes import lifetimes, outside_life
from officia.resolve.term_rows import TermRow

_ID_PART = re.compile(r"\d+|[^\W\d_]+")  # lagos, r and 1938 in lagos-r1938
_SHORTEST_MISTYPED = 4
"""Shorter parts tell namesakes apart on purpose: smith-jr and smith-sr, bush-41 and bush-43."""
_MOST_NAMESAKES = 50
"""Each pair of namesakes is compared, and a name that more persons share is no evidence."""


class _Identified(NamedTuple):
    """A person who has an id, with their terms. ``is_listed`` is in the persons table."""

    person: Person
    rows: list[IncumbencyEntry]
    is_listed: bool


def mistyped_ids(listed: Iterable[Person], terms: Iterable[TermRow]) -> Iterator[Finding]:
    """A warning for each id that only rows give, and that seems meant for a namesake's."""
    by_id = {person.id: _Identified(person, [], is_listed=True) for person in listed}
    number_listed = len(by_id)
    for term in terms:
        for holder in term.holders:
            if id := holder.draft.id:
                by_id.setdefault(id, _Identified(holder.person, [], False)).rows.append(term.row)
    if len(by_id) == number_listed:
        return
    for namesakes in _namesakes(by_id.values()):
        slips = {
            typed.person.id: _warning(typed, meant)
            for typed, meant in permutations(namesakes, 2)
            if _is_slip(typed, meant) and _may_be_one(typed, meant)
        }
        yield from slips.values()


def _namesakes(everybody: Iterable[_Identified]) -> Iterator[list[_Identified]]:
    """Those who share their first forename and first surname, of which a row may give no more."""
    by_name: dict[str, list[_Identified]] = defaultdict(list)
    for each in everybody:
        person = each.person
        if not is_in_world(person.place):
            words = (name.partition(" ")[0] for name in (person.forename, person.surname))
            by_name[normalize(" ".join(words))].append(each)
    for namesakes in by_name.values():
        if 1 < len(namesakes) <= _MOST_NAMESAKES:
            yield sorted(namesakes, key=_standing)


def _standing(each: _Identified) -> tuple[bool, int, int, str]:
    """Of two ids the right one is listed, or else the more used, or else the longer."""
    return each.is_listed, len(each.rows), len(each.person.id), each.person.id


def _is_slip(typed: _Identified, meant: _Identified) -> bool:
    if typed.is_listed or _standing(typed) > _standing(meant):
        return False
    if not meant.rows and _full_name(typed) == _full_name(meant):
        return True  # The persons table has somebody of this very name, who is left with no term.
    return _are_near(typed.person.id, meant.person.id, numbers_count=meant.is_listed)


def _full_name(each: _Identified) -> str:
    return normalize(name_in_full(each.person))


def _are_near(id: str, other: str, *, numbers_count: bool) -> bool:
    """Whether two ids differ only in case or punctuation, or by one typo.

    Without a persons table to check them against, two serial numbers are two persons.
    """
    ours, theirs = _ID_PART.findall(id.casefold()), _ID_PART.findall(other.casefold())
    if "".join(ours) == "".join(theirs):
        return True
    if len(ours) != len(theirs):
        return False
    differing = [pair for pair in zip(ours, theirs, strict=True) if pair[0] != pair[1]]
    if len(differing) != 1:
        return False
    shorter, longer = sorted(differing[0], key=len)
    if longer.isdigit() and not numbers_count:
        return False
    return len(longer) >= _SHORTEST_MISTYPED and are_one_typo_apart(shorter, longer)


def _may_be_one(typed: _Identified, meant: _Identified) -> bool:
    """Whether their numerals and dates allow it."""
    one, other = typed.person, meant.person
    if one.numeration != other.numeration or life_of(one).conflicts_with(life_of(other)):
        return False
    if any(outside_life(row, other) for row in typed.rows):
        return False
    return len(lifetimes([*typed.rows, *meant.rows])) < 2


def _warning(typed: _Identified, meant: _Identified) -> Finding:
    message = (
        f"The id {typed.person.id} makes a second {name_in_full(typed.person)}, "
        f"beside {meant.person.id} at {meant.person.place.line}."
    )
    fix = "If they are one, correct the id. If they are namesakes, put both in the persons table."
    place = min(row.place for row in typed.rows).at("person_id")
    return warning("person-doubled", message, fix, place)
