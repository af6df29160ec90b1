"""The division, city or diocese that a name means, by its head's title and what surrounds it."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from functools import cache, cached_property
from typing import NamedTuple

from officia.lexicon.atlas import LIKELY, Level, Locality, localities
from officia.lexicon.enclosing import enclosing
from officia.lexicon.gazetteer import gazetteer
from officia.lexicon.index import Index, word_set
from officia.model.kinds import JurisdictionKind
from officia.model.lexicon import KnownJurisdiction
from officia.model.own_languages import LEXICON_LANGUAGE
from officia.model.text import primary_language
from officia.naco import normalize
from officia.resolve.identifying.candidates import Candidates
from officia.resolve.identifying.codes import is_division_code
from officia.resolve.identifying.dioceses import church_of, diocese_of_city, listed_dioceses
from officia.resolve.identifying.local_names import (
    LocalName,
    level_headed_by,
    readings_of,
    type_of,
    without_church,
)

# A city is the one meant if each namesake is a small town beside it, or is dwarfed by it.
_SMALL_TOWN = 100_000
_BESIDE_A_SMALL_TOWN = 10
_BESIDE_ANY_CITY = 25
# A table is about one country or church if so many of its plain names show it.
_FEWEST_NAMES = 3
_NEARLY_ALL = 0.9


class LocalQuery(NamedTuple):
    """A typed name, its head's title, and the row's own jurisdiction if the name is in a title."""

    name: str
    title: str
    within: str = ""


class LocalAnswer(NamedTuple):
    """What a name may mean, the likeliest first.

    It ``is_placed`` where the row or the table says where it lies, and ``is_astray`` where it lies
    outside the country that the rest of the table is about.
    """

    localities: Sequence[Locality] = ()
    is_placed: bool = False
    is_astray: bool = False


class LocalityFinder:
    """Finds the localities of one table. ``queries`` gives all of the table's, for context."""

    def __init__(
        self,
        index: Index,
        candidates: Callable[[str], Candidates],
        queries: Callable[[], Iterable[LocalQuery]],
    ) -> None:
        self._index = index
        self._candidates = candidates
        self._queries = queries
        # For speed: a table repeats a few names and titles in many rows.
        self.in_atlas = cache(self._in_atlas)
        self.find = cache(self._find)
        self.areas_named = cache(self._areas_named)

    def _find(self, query: LocalQuery) -> LocalAnswer:
        found = self.in_atlas(query)
        if not found:
            return LocalAnswer()
        is_placed = bool(query.within) or self._says_where(query.name)
        is_astray = False
        for area in self._areas_of_table:
            if inside := [each for each in found if area in areas_around(each)]:
                found = inside
            elif not is_placed:
                is_astray = True
        is_placed = is_placed or (bool(self._areas_of_table) and not is_astray)
        return LocalAnswer(self._likeliest(found, query), is_placed, is_astray)

    def _says_where(self, name: str) -> bool:
        return is_division_code(name) or any(reading.larger for reading in readings_of(name))

    @cached_property
    def _areas_of_table(self) -> list[str]:
        """What nearly all of the table's unmistakable names lie in, the smallest first."""
        by_name = {query.name: self._sure_areas(query) for query in sorted(self._queries())}
        plain = list(filter(None, by_name.values()))
        counts = Counter(area for each in plain for area in each)
        least = max(_FEWEST_NAMES, _NEARLY_ALL * len(plain))
        shared = [area for area, count in counts.items() if count >= least]
        return sorted(shared, key=lambda area: -len(enclosing(area)))

    def _sure_areas(self, query: LocalQuery) -> list[str]:
        found = self._likeliest(self.in_atlas(query), query)
        own = self._candidates(query.name).own
        if own and not found:
            return enclosing(own.name) or [own.name]
        return areas_around(found[0]) if len(found) == 1 else []

    def _in_atlas(self, query: LocalQuery) -> list[Locality]:
        """All that have the name and could have such a head, within what the row names."""
        if is_division_code(query.name) and (
            coded := localities(Level.DIVISION).by_code.get(query.name)
        ):
            return [coded]
        title, churches = without_church(query.title)
        head = type_of(title, self._index)
        for reading in readings_of(query.name):
            reading = reading._replace(churches=reading.churches or churches)
            if found := self._of_reading(reading, head, (reading.larger, query.within)):
                return list({each.form: each for each in reversed(found)}.values())[::-1]
        return []

    def _of_reading(self, reading: LocalName, head: str, larger: Sequence[str]) -> list[Locality]:
        def inside(found: Iterable[Locality]) -> list[Locality]:
            return [each for each in found if all(self.lies_in(each, name) for name in larger)]

        level = _level(reading, head)
        if level is Level.DIVISION:
            return _without_mistranslations(inside(localities(level).named(reading.name)), reading)
        if level is Level.CITY:
            return _preferring_own_name(inside(localities(level).named(reading.name)), reading.name)
        if level is None:
            return []
        if listed := inside(listed_dioceses(reading, head)):
            return listed
        if churches := [name for text in larger for name in self._churches_named(text)]:
            reading = reading._replace(churches=tuple(churches))
        cities = _preferring_own_name(localities(Level.CITY).named(reading.name), reading.name)
        return inside(filter(None, (diocese_of_city(city, reading, head) for city in cities)))

    def part_of(self, known: KnownJurisdiction, larger: str) -> bool:
        """Whether one of the lexicon's lies in what a text names, or is governed by it."""
        around = [known.governing_power, *enclosing(known.name)]
        return not self.areas_named(larger).isdisjoint(around)

    def _churches_named(self, text: str) -> list[str]:
        known = self._candidates(text).own if text else None
        return [known.name] if known and known.kind is JurisdictionKind.RELIGIOUS_BODY else []

    def lies_in(self, locality: Locality, larger: str) -> bool:
        """Whether it is, or may be, in what a text names. An empty text is anywhere."""
        if not larger:
            return True
        areas = self.areas_named(larger)
        if not areas.isdisjoint(areas_around(locality)):
            return True
        if locality.level is Level.DIVISION:
            return False
        # Of most cities the atlas knows only the country, so any part of that may hold them.
        return any(locality.within in enclosing(area) for area in areas)

    def _areas_named(self, text: str) -> frozenset[str]:
        """LC's names of all that a text may mean as the larger place: Canada, Ont., ON, Kenya."""
        known = self._candidates(text).all
        if abbreviated := self._index.lc_name_of(text):
            known.append(gazetteer().by_name[abbreviated])
        codes = gazetteer().code_systems
        known += [by_code[text] for by_code in codes.values() if text in by_code and not known]
        names = {each.name for one in known for each in (one, *gazetteer().other_names(one))}
        if names:
            return frozenset(names)
        tables = (localities(Level.DIVISION), localities(Level.CITY))
        readings = [reading for reading in readings_of(text) if not reading.larger]
        forms = {
            each.form for t in tables for reading in readings for each in t.named(reading.name)
        }
        return frozenset(forms or {text})

    def _likeliest(self, found: Sequence[Locality], query: LocalQuery) -> list[Locality]:
        """The one that size or the title's language picks; else all, the largest first."""
        found = sorted(found, key=lambda each: -each.population)
        if len(found) < 2:
            return found
        if all(_is_negligible(other, found[0]) for other in found[1:]):
            return found[:1]
        languages = self._languages_of(query.title)
        spoken = [each for each in found if not languages.isdisjoint(_languages_in(each))]
        if 0 < len(spoken) < len(found):
            return self._likeliest(spoken, query)
        return found

    def _languages_of(self, title: str) -> set[str]:
        """The languages that have this title. English tables are about any country."""
        match = self._index.office(title, None, ())
        titles = match.titles if match else ()
        tags = {each.language for each in titles if normalize(each.text) == normalize(title)}
        return set() if LEXICON_LANGUAGE in tags else set(map(primary_language, tags))


def areas_around(locality: Locality) -> list[str]:
    """LC's names of what it lies in, and of a diocese's church."""
    areas = [locality.within, *enclosing(locality.within)]
    if locality.level is Level.DIOCESE:
        return [church_of(locality), *areas]
    return areas


def is_sure(locality: Locality) -> bool:
    """Whether its form is attested, or follows from a pattern that LC keeps to."""
    return locality.basis != LIKELY


def _level(reading: LocalName, head: str) -> Level | None:
    """What the name and the title show together; None where they show nothing, or disagree."""
    level = level_headed_by(head)
    if level and reading.level and level is not reading.level:
        return None
    if head in word_set("heads-of-country-or-division"):
        return reading.level or Level.DIVISION
    return level or reading.level


def _preferring_own_name(cities: list[Locality], name: str) -> list[Locality]:
    """Roma is Rome, and not a small town. But Victoria is not Vitória, whatever its size."""
    table = localities(Level.CITY)
    own = [city for city in cities if table.has_as_own_name(city, name)]
    if any(city.population >= _SMALL_TOWN for city in own):
        return own
    return cities


def _without_mistranslations(divisions: list[Locality], reading: LocalName) -> list[Locality]:
    """Within a country, a division's own name outweighs what some language calls its neighbour."""
    table = localities(Level.DIVISION)
    own = [each for each in divisions if table.has_as_own_name(each, reading.name)]
    countries = {each.within for each in own}
    return [each for each in divisions if each in own or each.within not in countries]


def _is_negligible(namesake: Locality, largest: Locality) -> bool:
    if not namesake.population:  # Divisions and listed dioceses are not weighed.
        return False
    times = _BESIDE_A_SMALL_TOWN if namesake.population < _SMALL_TOWN else _BESIDE_ANY_CITY
    return namesake.population * times <= largest.population


def _languages_in(locality: Locality) -> set[str]:
    known: KnownJurisdiction = gazetteer().by_name[locality.within]
    return set(map(primary_language, known.languages))
