"""The tables that ship with Officia, which the inputs ``world`` and ``world:Canada`` name."""

import csv
import os
from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass
from functools import cache

from officia.files import note_read
from officia.model.findings import Place
from officia.read.cells import split_values
from officia.read.tables.finder import FoundTable
from officia.read.tables.grids import Grid
from officia.read.tables.headers import COLUMNS
from officia.read.tables.sheets import Row
from officia.resources import WORLD

NAME = "world"

Cells = dict[str, str]


@dataclass(frozen=True, slots=True)
class WorldPart:
    """An input that names the world file, or the part of it that follows a colon."""

    typed: str

    @property
    def jurisdiction(self) -> str | None:
        """The name after the colon, as it was typed. None for the whole file."""
        _, colon, name = self.typed.partition(":")
        return name.strip() if colon else None

    def __str__(self) -> str:
        return self.typed


def names_world(path: str | os.PathLike[str]) -> bool:
    """Whether an input is ``world`` or ``world:...``. A path of that name wins."""
    text = os.fspath(path)
    return text.partition(":")[0] == NAME and not os.path.lexists(text)


class WorldTable:
    """One of the tables. A place in it is cited like a sheet's: ``world[persons]:14``.

    For speed, only the rows that are asked for are parsed. So each must be one line, and start
    with its key: the id in the persons table, and the jurisdiction in any other.
    """

    def __init__(self, name: str) -> None:
        self.name = name
        self._path = WORLD / f"{name}.csv"
        self._cited_as = f"{NAME}[{name}]"
        self._lines = self._path.read_text("utf-8").rstrip("\n").split("\n")
        self._header = _cells_in(self._lines[0])
        self._numbers: dict[str, list[int]] = defaultdict(list)
        for number, line in enumerate(self._lines[1:], 2):
            key = _cells_in(line)[0] if line.startswith('"') else line.partition(",")[0]
            self._numbers[key].append(number)

    def keys(self) -> Collection[str]:
        """Its ids, or its jurisdictions."""
        return self._numbers.keys()

    def under(self, key: str) -> list[tuple[Place, Cells]]:
        """The rows with this id or jurisdiction."""
        return [
            (Place(self._cited_as, number), dict(zip(self._header, cells, strict=True)))
            for number, cells in self._rows([key])
        ]

    def part(self, keys: Collection[str] | None) -> FoundTable:
        """The rows with these ids or jurisdictions, or all, for the readers of tables."""
        note_read(self._path)
        rows = self._rows(self.keys() if keys is None else keys)
        return FoundTable(self.name, Grid(Place(self._cited_as, 1), self._header, rows))

    def _rows(self, keys: Collection[str]) -> list[Row]:
        numbers = sorted(number for key in keys for number in self._numbers.get(key, ()))
        return [(number, _cells_in(self._lines[number - 1])) for number in numbers]


def _cells_in(line: str) -> tuple[str, ...]:
    return tuple(next(csv.reader([line])))


@cache
def world_table(name: str) -> WorldTable:
    """A table, read on first use."""
    return WorldTable(name)


def world_tables(jurisdictions: Collection[str] | None) -> list[FoundTable]:
    """The rows of these jurisdictions and of their holders. None stands for all."""
    names = [name for name in sorted(COLUMNS) if (WORLD / f"{name}.csv").is_file()]
    keys = dict.fromkeys(names, jurisdictions)
    if jurisdictions is not None:
        keys["persons"] = _holder_ids(jurisdictions)
    tables = [world_table(name).part(keys[name]) for name in names]
    return [found for found in tables if found.grid.rows]


def _holder_ids(jurisdictions: Collection[str]) -> set[str]:
    terms = world_table("incumbencies")
    rows = (cells for name in jurisdictions for _, cells in terms.under(name))
    return {id for cells in rows for id in split_values(cells["person_id"])}


def is_in_world(place: Place) -> bool:
    """Whether a place is in one of these tables."""
    return place.file in _CITATIONS


_CITATIONS = frozenset(f"{NAME}[{name}]" for name in COLUMNS)
