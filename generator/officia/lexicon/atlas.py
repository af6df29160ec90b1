"""The world below the state: divisions, cities and dioceses, from ``ontology/lexicon/atlas``.

The tables are large, so each is read only when a name is first looked for in it.
"""

import csv
from collections import defaultdict
from collections.abc import Iterator
from enum import StrEnum
from functools import cache
from typing import NamedTuple

from officia.lexicon.gazetteer import gazetteer
from officia.model.lexicon import KnownJurisdiction
from officia.model.qualifiers import before_qualifier
from officia.naco import normalize
from officia.resources import ONTOLOGY

ATLAS = ONTOLOGY / "lexicon" / "atlas"
LIKELY = "likely"
"""The basis of a form that no source attests, and that LC's pattern does not give for sure."""


class Level(StrEnum):
    """What kind of thing a locality is."""

    DIVISION = "division"
    CITY = "city"
    DIOCESE = "diocese"


_TABLES = {Level.DIVISION: "divisions", Level.CITY: "cities", Level.DIOCESE: "dioceses"}


class Locality(NamedTuple):
    """``form`` is its name in a heading, and ``within`` LC's name of its country or state.

    ``since`` is its first year, where something else had the name before.
    ``heads`` is the type of office that heads a diocese.
    """

    form: str
    basis: str
    within: str
    level: Level
    population: int = 0
    since: int = 0
    heads: str = ""


class LocalityTable:
    """The localities of one level, by their names and their ISO 3166-2 codes."""

    def __init__(self, level: Level) -> None:
        self.all: list[Locality] = []
        self.by_code: dict[str, Locality] = {}
        self._by_name: dict[str, list[Locality]] = defaultdict(list)
        self._by_other_name: dict[str, list[Locality]] = defaultdict(list)
        for cells in _lines(_TABLES[level]):
            self._add(_locality(cells, level), cells)

    def _add(self, locality: Locality, cells: dict[str, str]) -> None:
        self.all.append(locality)
        name = before_qualifier(locality.form)
        if locality.level is Level.DIOCESE:
            name = name.partition("iocese of ")[2] or name.partition("Province of ")[2]
        for each in (name, *_names(cells, "names")):
            self._by_name[normalize(each)].append(locality)
        for each in _names(cells, "other names"):
            self._by_other_name[normalize(each)].append(locality)
        if code := cells.get("code"):
            self.by_code[code] = locality

    def named(self, name: str) -> list[Locality]:
        """Those that have this name, in any language."""
        key = normalize(name)
        return [*self._by_name.get(key, ()), *self._by_other_name.get(key, ())]

    def has_as_own_name(self, locality: Locality, name: str) -> bool:
        """False where the name is only a translation, or a spelling that GeoNames collects."""
        return locality in self._by_name.get(normalize(name), ())


@cache
def localities(level: Level) -> LocalityTable:
    """The table of one level. It is read once."""
    return LocalityTable(level)


@cache
def scholars_code_systems() -> dict[str, dict[str, KnownJurisdiction]]:
    """The political scientists' systems of codes for states, by name."""
    systems: dict[str, dict[str, KnownJurisdiction]] = defaultdict(dict)
    for cells in _lines("state-codes"):
        known = gazetteer().by_name[cells.pop("name")]
        for system, code in cells.items():
            if code:
                systems[system] |= {code: known, code.zfill(3): known}
    return dict(systems)


def _lines(table: str) -> Iterator[dict[str, str]]:
    with (ATLAS / f"{table}.tsv").open(encoding="utf-8", newline="") as file:
        yield from csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE, restval="")


def _locality(cells: dict[str, str], level: Level) -> Locality:
    return Locality(
        cells["form"],
        cells["basis"],
        cells["within"],
        level,
        population=int(cells.get("population") or 0),
        since=int(cells["since"] or 0),
        heads=cells.get("heads", ""),
    )


def _names(cells: dict[str, str], column: str) -> list[str]:
    text = cells.get(column)
    return text.split("|") if text else []
