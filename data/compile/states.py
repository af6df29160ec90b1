"""A state's names and offices in time, from the lexicon."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache, reduce

from babel.core import get_global

from data.compile.corrections import Section
from data.compile.likeness import slug
from data.compile.model import Claim, Role
from data.compile.spans import OPEN, Span
from officia.lexicon.loading import load_lexicon
from officia.model.dates import Date
from officia.model.lexicon import KnownJurisdiction, KnownOffice

_STEM = 4
"""The letters that a state's name shares with its adjective at least: Italy, Italian."""


@dataclass(frozen=True, slots=True)
class Seat:
    """A time in which an office headed the state or the government."""

    jurisdiction: str
    office: str
    role: Role
    span: Span
    type: str
    regnal: bool


class State:
    """A section of the corrections, and what the lexicon knows of its jurisdictions."""

    def __init__(self, section: Section) -> None:
        self.section = section
        self.name = section.name
        self.names = [section.name, *section.cells("includes")]
        self.jurisdictions = [_lexicon()[name] for name in self.names if name in _lexicon()]
        seats = [seat for place in self.jurisdictions for seat in _seats(place)]
        self.seats = sorted(seats, key=lambda seat: seat.span)

    @property
    def is_sovereign(self) -> bool:
        """Whether it has had a head of state since 1945. Only such take terms from the sources."""
        return any(seat.role is Role.STATE and seat.span.is_recent for seat in self.seats)

    @property
    def existence(self) -> Span:
        """From its first head of state since 1945 to its last."""
        spans = [s.span for s in self.seats if s.role is Role.STATE and s.span.is_recent]
        return reduce(Span.joined, spans)

    @property
    def writes_latin(self) -> bool:
        """Whether its names are spelt alike in Portuguese and in English."""
        language = self.jurisdictions[0].languages[0]
        return "Latn" in get_global("likely_subtags").get(language, "")

    def aliases(self) -> Iterator[str]:
        """What the sources may call it."""
        yield from self.names
        yield from self.section.cells("called")
        for place in self.jurisdictions:
            yield from (*place.common_names, *place.iso_codes, *place.wikidata)

    def office(self, jurisdiction: str, typed: str) -> KnownOffice | None:
        """The office with this title, or else with this key."""
        if jurisdiction not in _lexicon():
            return None
        offices = _lexicon()[jurisdiction].offices
        titled = [office for office in offices if title_of(office) == typed]
        keyed = [office for office in offices if office.key == typed]
        return next(iter(titled + keyed), None)

    def has_office(self, jurisdiction: str, key: str) -> bool:
        return self.office(jurisdiction, key) is not None

    def jurisdiction_during(self, span: Span) -> str:
        """The name that it bore for most of the span."""

        def days_in_use(place: KnownJurisdiction) -> int:
            in_use = [Span(_iso(i.start), _iso(i.end)) for i in place.in_use] or [Span("")]
            return max(span.possible_overlap(period) for period in in_use)

        if not self.jurisdictions:
            return self.name
        return max(self.jurisdictions, key=days_in_use).name


def title_of(office: KnownOffice) -> str:
    """The English title that names the office in a table: Emperor, where others are Sovereign."""
    titles = [t.text for t in (*office.titles, *office.type.titles) if t.language == "en"]
    like_key = [title for title in titles if slug(title) == office.key]
    return next(iter(like_key + titles), office.key)


def claims_by_state(states: Iterable[State], claims: Iterable[Claim]) -> dict[str, list[Claim]]:
    """Claims about places that are no state, such as dependencies, are left out."""
    sovereign = [state for state in states if state.is_sovereign]
    aliases = {alias: state.name for state in sovereign for alias in state.aliases()}
    stems = {state.name[: max(_STEM, len(state.name) - 2)]: state.name for state in sovereign}

    @cache
    def named_by(place: str) -> list[str]:
        if place in aliases:
            return [aliases[place]]
        return [name for stem, name in stems.items() if place.startswith(stem)]

    found = defaultdict(list)
    for claim in claims:
        for name in named_by(claim.place):
            found[name].append(claim)
    return found


@cache
def _lexicon() -> dict[str, KnownJurisdiction]:
    return {place.name: place for place in load_lexicon().jurisdictions}


def _seats(place: KnownJurisdiction) -> Iterator[Seat]:
    for office in place.offices:
        roles = {Role.STATE: office.head_of_state, Role.GOVERNMENT: office.head_of_government}
        for role, intervals in roles.items():
            for interval in intervals:
                span = Span(_iso(interval.start), _iso(interval.end))
                kind = office.type
                yield Seat(place.name, title_of(office), role, span, kind.key, kind.regnal)


def _iso(date: Date | None) -> str:
    if date is None:
        return OPEN
    parts = [f"{part:02}" for part in (date.month, date.day) if part]
    return "-".join([f"{date.year:04}", *parts])
