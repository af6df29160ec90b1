"""The births and deaths that rows give their holders: whom they part, and what they settle."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from officia.model.dates import Date
from officia.model.entries import Holder
from officia.model.findings import Finding, Place, warning
from officia.model.person import Person
from officia.resolve.lifetimes import LONGEST_LIFE

_MARGIN_OF_ERROR = 10
"""Years by which two sources may differ on one person. Namesakes lie further apart."""
_OF_AGE = 18
_CORRECT_ONE = "Correct one of them, or give namesakes a person_id each."


class Life(NamedTuple):
    """The years between which somebody lived, as far as they are given."""

    born: int | None
    died: int | None

    def conflicts_with(self, other: "Life") -> bool:
        """Whether the two cannot be one person's."""
        for mine, theirs in zip(self, other, strict=True):
            if mine is not None and theirs is not None:
                return abs(mine - theirs) > _MARGIN_OF_ERROR
        # They share no date, but one may give the birth and the other the death.
        born = self.born if self.born is not None else other.born
        died = self.died if self.died is not None else other.died
        if born is None or died is None:
            return False
        return not 0 <= died - born <= LONGEST_LIFE

    def may_serve_in(self, year: int) -> bool:
        """Whether an adult of these dates can have begun a term in that year."""
        born, died = self
        if born is None:
            born = (died or 0) - LONGEST_LIFE
        if died is None:
            died = born + LONGEST_LIFE
        return born + _OF_AGE <= year <= died


def life_of(somebody: Holder | Person) -> Life:
    """The years of birth and death."""
    birth, death = somebody.birth, somebody.death
    return Life(birth.year if birth else None, death.year if death else None)


def distinct_lives(holders: Iterable[Holder]) -> list[Life]:
    """One life for each of the fewest persons that these namesakes can be, the earliest first."""
    given = {life_of(holder) for holder in holders if holder.birth or holder.death}
    lives: list[Life] = []
    for life in sorted(given, key=_fullest_first):
        if all(life.conflicts_with(other) for other in lives):
            lives.append(life)
    return sorted(lives, key=_first_known_year)


def _fullest_first(life: Life) -> tuple[int, int, int]:
    return life.count(None), life.born or 0, life.died or 0


def _first_known_year(life: Life) -> int:
    if life.born is not None:
        return life.born
    return life.died or 0


def settle_life(person: Person, said: Sequence[tuple[Holder, Place]]) -> Iterator[Finding]:
    """Give the person the dates on which the rows agree. The persons table goes before them."""
    before = person.birth, person.death
    for field in ("birth", "death"):
        if dates := _dates_given(field, said):
            yield from _settle_date(person, field, dates)
    if person.birth and person.death and person.death.is_before(person.birth):
        message = f'The death, "{person.death.edtf}", is before the birth. Check every row.'
        person.birth, person.death = before
        _, first_place = said[0]
        yield warning("life-dates-differ", message, _CORRECT_ONE, first_place.at("death"))


def _dates_given(field: str, said: Sequence[tuple[Holder, Place]]) -> dict[Date, tuple[str, Place]]:
    """Each date of birth, or of death, with the name and the place of its first row."""
    dates: dict[Date, tuple[str, Place]] = {}
    for holder, place in sorted(said, key=lambda pair: pair[1]):
        if date := getattr(holder, field):
            dates.setdefault(date, (holder.name or holder.person_id, place.at(field)))
    return dates


def _settle_date(
    person: Person, field: str, dates: dict[Date, tuple[str, Place]]
) -> Iterator[Finding]:
    """Set the birth or the death, and warn of each row that differs."""
    own: Date | None = getattr(person, field)
    best = own or max(dates, key=_precision)
    differing = [date for date in dates if not date.may_coincide(best)]
    if own:
        outcome = "the persons table. That was kept"
    elif any(date.in_years != best.in_years for date in differing):
        outcome = "another row. Neither was kept"
    else:
        outcome = "another row. Only the year was kept"
        if not person.is_established:
            setattr(person, field, best.in_years if differing else best)
    for date in differing:
        name, place = dates[date]
        message = f'The {field} of {name} is "{date.edtf}" here, but {best.edtf} in {outcome}.'
        yield warning("life-dates-differ", message, _CORRECT_ONE, place)


def _precision(date: Date) -> tuple[int, int, str]:
    """A date with a day ranks above one with a month, and that above a year."""
    return date.day, date.month, date.edtf
