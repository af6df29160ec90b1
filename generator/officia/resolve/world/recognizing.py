"""Finds the world file's term that a row gives: by jurisdiction, office, years and name."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache
from typing import NamedTuple

from officia.model.dates import Date, Undated
from officia.model.entries import Holder
from officia.model.links import qid_in
from officia.model.person import Person
from officia.naco import normalize
from officia.resolve.holders import name_in_full
from officia.resolve.life_dates import life_of
from officia.resolve.world.world_terms import WorldPeriod, WorldTerm, periods_in, person_of
from officia.rules.names.known_names import is_in_another_script, is_like, stems_of

_TOLERANCE = 1
"""Sources often differ by a year, since one dates a term from the election."""
_LONGEST_OPEN_TERM = 80

_When = Date | Undated | None


class Recognized(NamedTuple):
    """The ``terms`` that a row gives, within their ``periods``.

    ``holders`` are the world file's, in the order of the row's. ``years_agree`` is false where the
    row overlaps the periods, but reaches well beyond them.
    """

    terms: tuple[WorldTerm, ...]
    periods: tuple[WorldPeriod, ...]
    holders: tuple[Holder, ...]
    years_agree: bool

    @property
    def is_plain(self) -> bool:
        """Whether it can settle a doubt. A term that is itself in doubt cannot."""
        return self.years_agree and not any(term.doubt for term in self.terms)


class TermFinder:
    """Finds rows among some terms: those of one office, of a jurisdiction, or of all.

    >>> from officia.resolve.world.world_terms import terms_in
    >>> finder = TermFinder(terms_in("Canada"))
    >>> finder.find([Holder("HARPER Stephen J.")], Date(2006), Date(2015)).terms[0].office
    'Prime Minister'
    >>> finder.find([Holder("Stephen Harper")], Date(1906), Date(1915)) is None
    True
    """

    def __init__(self, terms: Iterable[WorldTerm], persons: Mapping[str, Person] = {}) -> None:
        """``persons`` are the user's, by id, for the holders that rows give by id."""
        self.terms = list(terms)
        self._persons = persons
        self._stems_in = cache(self._stems_of_holders)
        self._by_year: dict[int, list[WorldPeriod]] = defaultdict(list)
        for period in periods_in(self.terms):
            first = period[0].start.year
            last = min(period[-1].last_year, period[-1].start.year + _LONGEST_OPEN_TERM)
            for year in range(first - _TOLERANCE, last + 1):
                self._by_year[year].append(period)

    def find(self, holders: Sequence[Holder], start: _When, end: _When) -> Recognized | None:
        """None unless the years and the names fit the terms of just one person, or one group."""
        first = start if isinstance(start, Date) else end
        if not isinstance(first, Date):
            return None
        last = end if isinstance(end, Date) else None
        if self._is_nobody_s_name(holders, first, last):
            return None
        candidates = {}
        for period in self._periods_near(first, last):
            if (same := self._same_holders(holders, period, first, last)) is not None:
                candidates[period] = same
        if not candidates:
            return None
        periods = _periods_meant(list(candidates), first, last)
        persons = {tuple(each.person_id for each in candidates[period]) for period in periods}
        if len(persons) != 1:
            return None
        terms = _terms_meant(periods, first, last)
        same = candidates[periods[0]]
        return Recognized(terms, periods, same, _years_agree(periods, first, last))

    def _is_nobody_s_name(self, holders: Sequence[Holder], first: Date, last: Date | None) -> bool:
        """For speed: most rows of a large table share no syllable with a holder of their years."""
        if len(holders) != 1:
            return False
        name, id = holders[0][:2]
        if id or "Q" in name or (first.day and not name.isascii()):
            return False  # It may be known by an item, or be in another script.
        stems = stems_of(name)
        return all(stems.isdisjoint(self._stems_in(day.year)) for day in (first, last or first))

    def _stems_of_holders(self, year: int) -> set[str]:
        holders = (holder for period in self._by_year.get(year, ()) for holder in period[0].holders)
        return {stem for holder in holders for stem in _stems_in_world(holder.name)}

    def _periods_near(self, first: Date, last: Date | None) -> list[WorldPeriod]:
        periods = self._by_year.get(first.year, [])
        if last is None or last.year == first.year:
            return periods
        return periods + self._by_year.get(last.year, [])

    def _same_holders(
        self, holders: Sequence[Holder], period: WorldPeriod, first: Date, last: Date | None
    ) -> tuple[Holder, ...] | None:
        """The period's holder for each of the row's, if it has them all."""
        theirs = period[0].holders
        if not holders:  # A ruling body's period needs none.
            return None if theirs else ()
        same = []
        for holder in holders:
            fitting = [other for other in theirs if self._is_same(holder, other)]
            if len(theirs) == 1 and _names_sole_holder(holder.name, period, first, last):
                fitting = list(theirs)
            if len(fitting) != 1:
                return None
            same += fitting
        return tuple(same)

    def _is_same(self, holder: Holder, theirs: Holder) -> bool:
        """By a Wikidata item, or by a like name that no date of birth or death gainsays."""
        stated = self._persons.get(holder.person_id)
        if (items := items_of(holder, stated)) and not items.isdisjoint(_items_in_world(theirs)):
            return True
        name = holder.name or (name_in_full(stated) if stated else "")
        if stems_of(name).isdisjoint(_stems_in_world(theirs.name)):  # for speed
            return False
        person = person_of(theirs)
        lives = [life_of(each) for each in (holder, stated) if each]
        if any(map(life_of(person).conflicts_with, lives)):
            return False
        return is_like(name, person) or normalize(name) == normalize(theirs.name)


def items_of(holder: Holder, stated: Person | None) -> set[str]:
    """The Wikidata items that stand as a holder's name or id, or among their links."""
    if stated is None and "Q" not in holder.name and not holder.person_id:  # for speed
        return set()
    texts = (holder.name.strip("<>"), holder.person_id, *(stated.links.same_as if stated else ()))
    return set(filter(None, map(qid_in, texts)))


@cache
def _items_in_world(holder: Holder) -> set[str]:
    return items_of(holder, person_of(holder))


_stems_in_world: Callable[[str], frozenset[str]] = cache(stems_of)


def _names_sole_holder(name: str, period: WorldPeriod, first: Date, last: Date | None) -> bool:
    """By the name in the term's heading, as Charles V is Charles I in Spain; or by exact dates."""
    term = period[0]
    if term.brief_name and normalize(name) == normalize(term.brief_name):
        return True
    return _has_same_days(period, first, last) and is_in_another_script(name, term.holders[0].name)


def _has_same_days(period: WorldPeriod, first: Date, last: Date | None) -> bool:
    if not first.day or first != period[0].start:
        return False
    if last is None:
        return period[-1].end is Undated.OPEN
    return bool(last.day) and last == period[-1].end


def _periods_meant(
    periods: list[WorldPeriod], first: Date, last: Date | None
) -> tuple[WorldPeriod, ...]:
    """Those that overlap the row by more than the year of a handover; else the one of its years."""
    if last and (found := [p for p in periods if _overlaps(p[0], p[-1], first, last)]):
        return tuple(sorted(found, key=lambda period: period[0].start.earliest))
    fitting = [period for period in periods if _may_begin_in(period, first, last)]
    misfits = {period: _misfit(period, first, last) for period in fitting}
    least = min(misfits.values(), default=None)
    return tuple(period for period in fitting if misfits[period] == least)


def _overlaps(earliest: WorldTerm, latest: WorldTerm, first: Date, last: Date) -> bool:
    return earliest.start.year < last.year and first.year < latest.last_year


def _may_begin_in(period: WorldPeriod, first: Date, last: Date | None) -> bool:
    """The year in which a period ends does not count, since the successor begins in it too."""
    start, end = period[0].start, period[-1].end
    if isinstance(end, Date) and end.is_before(first):
        return False
    if last is None:
        return first.year == start.year or start.year <= first.year < period[-1].last_year
    if last.is_before(start):
        return False
    return first.year == start.year or any(_is_within(term, first, last) for term in period)


def _misfit(period: WorldPeriod, first: Date, last: Date | None) -> tuple[bool, int]:
    """Tells apart the periods that one holder began in one year."""
    start = period[0].start
    starts_otherwise = start.is_before(first) or first.is_before(start)
    return starts_otherwise, abs(period[-1].last_year - last.year) if last else 0


def _is_within(term: WorldTerm, first: Date, last: Date) -> bool:
    end = term.end
    return isinstance(end, Date) and not term.start.is_before(first) and not last.is_before(end)


def _terms_meant(
    periods: Sequence[WorldPeriod], first: Date, last: Date | None
) -> tuple[WorldTerm, ...]:
    """A row may give only some terms of a period: a president's second."""
    every = [term for period in periods for term in period]
    if last is None:
        meant = [t for t in every if first.year < t.last_year or not t.start.is_before(first)]
    else:
        meant = [t for t in every if _overlaps(t, t, first, last) or _is_within(t, first, last)]
    return tuple(meant or every)


def _years_agree(periods: Sequence[WorldPeriod], first: Date, last: Date | None) -> bool:
    if first.year < periods[0][0].start.year - _TOLERANCE:
        return False
    latest = periods[-1][-1]
    if last is None or latest.end is Undated.UNKNOWN:
        return True
    return last.year <= latest.last_year + _TOLERANCE
