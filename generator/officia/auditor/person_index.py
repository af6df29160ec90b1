"""The persons of known facts, by every form of their names."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from officia.auditor.concept_index import HeadingInForce
from officia.auditor.name_clues import clues_to, dates_in, name_key, years_in
from officia.auditor.nearness import interval_of_heading
from officia.likeness import are_alike
from officia.model.headings import HeadingKind, OfficialHeading, Scheme
from officia.model.person import PersonHeading
from officia.naco import normalize
from officia.read.marc.record import Subfield
from officia.rules.dates.heading_dates import LifeDates, heading_dates
from officia.rules.persons.x00 import point_of_text

_MOST_YEARS_OFF = 2


class NameForm(NamedTuple):
    """A personal name for comparing: ``$a``, all but the dates, and the dates."""

    entry: str
    name: str
    dates: str

    @classmethod
    def of(cls, subfields: Sequence[Subfield]) -> "NameForm":
        """The form of an X00's name."""
        _, entry = subfields[0]
        return cls(normalize(entry), name_key(subfields), dates_in(subfields))

    @property
    def life(self) -> LifeDates:
        """A period of activity gives neither birth nor death."""
        return _life_dates(self.dates)

    def is_same_as(self, other: "NameForm") -> bool:
        """``b. 1913`` is ``1913-``, but that is not ``-1913``."""
        if self.name != other.name:
            return False
        if self.dates == other.dates:
            return True
        birth, death, _ = self.life
        return bool(birth or death) and (birth, death) == other.life[:2]

    def is_closed_by(self, other: "NameForm") -> bool:
        """Whether the other only adds a death to the same name and birth."""
        if self.name != other.name:
            return False
        ours, theirs = self.life, other.life
        return bool(ours.birth and ours.birth == theirs.birth and theirs.death and not ours.death)

    def says_less_than(self, other: "NameForm") -> bool:
        """Whether it has the other's name, and no date that the other lacks."""
        return self.name == other.name and set(years_in(self.dates)) <= set(years_in(other.dates))

    def is_like(self, other: "NameForm") -> bool:
        """The same name with dates that nearly agree, or a near name with the same first year."""
        ours, theirs = years_in(self.dates), years_in(other.dates)
        if self.name != other.name:
            is_part = self.entry.startswith(other.entry) or other.entry.startswith(self.entry)
            return ours[:1] == theirs[:1] and (is_part or are_alike(self.entry, other.entry))
        if not ours or not theirs:
            return not ours  # Facts without dates have nothing to add to a name that has them.
        return ours[-1] == theirs[-1] or abs(ours[0] - theirs[0]) <= _MOST_YEARS_OFF


@lru_cache(maxsize=2**12)
def _life_dates(dates: str) -> LifeDates:
    return heading_dates().life_dates(dates) or LifeDates()


class PersonIndex:
    """Finds the forms that may be like a name, and the terms that a person has held."""

    def __init__(self, persons: Iterable[HeadingInForce], facts: Scheme) -> None:
        self._by_clue: dict[str, list[tuple[HeadingInForce, NameForm]]] = defaultdict(list)
        for person in persons:
            for subfields in names_of(person):
                entry = (person, NameForm.of(subfields))
                for clue in _clues(subfields):
                    self._by_clue[clue].append(entry)
        self._terms: dict[str, list[OfficialHeading]] = defaultdict(list)
        for heading in facts.headings:
            if heading.kind is HeadingKind.INCUMBENT and not heading.provisional:
                for holder in heading.holders:
                    self._terms[holder.key].append(heading)

    @property
    def clues(self) -> frozenset[str]:
        """A name that has none of these is like nobody's."""
        return frozenset(self._by_clue)

    def near(self, subfields: Sequence[Subfield]) -> list[tuple[HeadingInForce, NameForm]]:
        """Each form that shares a clue with this name, and whose it is."""
        clues = sorted(_clues(subfields))
        return [entry for clue in clues for entry in self._by_clue.get(clue, ())]

    def terms_in(self, year: int, person: PersonHeading) -> Iterator[OfficialHeading]:
        """The person's headings as an incumbent that cover this year."""
        for heading in self._terms.get(person.person.key, ()):
            first, last = interval_of_heading(heading)
            if first <= year <= last:
                yield heading


def _clues(subfields: Sequence[Subfield]) -> set[str]:
    """``$a`` may be the whole name, since fields and former labels are not always divided alike."""
    _, entry = subfields[0]
    return {name_key(subfields), *clues_to(entry, dates_in(subfields))}


def names_of(person: HeadingInForce) -> Iterator[Sequence[Subfield]]:
    """The authorized, variant and former headings, in subfields."""
    heading = person.heading
    assert isinstance(heading, PersonHeading)
    for point in (heading.authorized, *heading.variants):
        yield point.subfields
    for text in person.former:
        yield point_of_text(text, bool(heading.person.surname)).subfields
