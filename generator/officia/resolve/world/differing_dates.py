"""Warnings where the user's dates differ from those of the world file."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping

from officia.model.dates import Date, Undated
from officia.model.entries import IncumbencyEntry
from officia.model.findings import Finding, Place, warning
from officia.model.person import Person
from officia.resolve.world.recognizing import Recognized
from officia.resolve.world.world_terms import WorldPeriod, person_of

_Found = tuple[IncumbencyEntry, Recognized]


def differing_dates(found: Iterable[_Found], persons: Mapping[str, Person]) -> Iterator[Finding]:
    """Of a period only the first start and last end count: the user may divide it otherwise."""
    by_period: dict[tuple[WorldPeriod, ...], list[_Found]] = defaultdict(list)
    for row, recognized in found:
        if not any(term.doubt for term in recognized.terms):
            by_period[recognized.periods].append((row, recognized))
            yield from _of_lives(row, recognized, persons)
    for rows in by_period.values():
        rows.sort(key=lambda pair: _first_day(pair[0]))
        (first, of_first), (last, of_last) = rows[0], rows[-1]
        yield from _compared("start", first.start, of_first.terms[0].start, first.place)
        yield from _of_end(last, of_last.terms[-1].end)


def _first_day(row: IncumbencyEntry) -> tuple[int, ...]:
    return row.start.earliest if isinstance(row.start, Date) else ()


def _of_end(row: IncumbencyEntry, theirs: Date | Undated) -> Iterator[Finding]:
    """An end that the world file lacks may be newer than it is."""
    if isinstance(theirs, Date) and row.end in (None, Undated.OPEN):
        yield _differs("The term has no end here", theirs, row.place.at("end"))
    yield from _compared("end", row.end, theirs, row.place)


def _of_lives(
    row: IncumbencyEntry, recognized: Recognized, persons: Mapping[str, Person]
) -> Iterator[Finding]:
    for holder, known in zip(row.holders, recognized.holders, strict=True):
        stated = persons.get(holder.person_id)
        for field in ("birth", "death"):
            theirs = getattr(person_of(known), field)
            yield from _compared(field, getattr(holder, field), theirs, row.place)
            if stated:
                yield from _compared(field, getattr(stated, field), theirs, stated.place)


def _compared(field: str, ours: object, theirs: object, place: Place) -> Iterator[Finding]:
    if not (isinstance(ours, Date) and isinstance(theirs, Date)):
        return
    if ours.is_before(theirs) or theirs.is_before(ours):
        yield _differs(f"The {field} is {ours.edtf} here", theirs, place.at(field))


def _differs(ours: str, theirs: Date, place: Place) -> Finding:
    message = f"{ours}, but the world file has {theirs.edtf}."
    return warning("world-differs", message, "Yours was kept. Check which is right.", place)
