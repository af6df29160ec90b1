"""The tables that ship with Officia, which the inputs ``world`` and ``world:Canada`` name."""

import csv
import os
from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass
from functools import cache, cached_property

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
    """One of the tables. A place in it is cited like a sheet's: ``world[persons]:14``."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.path = WORLD / f"{name}.csv"
        self.cited_as = f"{NAME}[{name}]"
        with self.path.open(encoding="utf-8", newline="") as stream:
            header, *rows = map(tuple, csv.reader(stream))
        self.header = header
        self.rows: list[Row] = list(enumerate(rows, 2))

    @cached_property
    def _by_key(self) -> dict[str, list[Row]]:
        at = self.header.index("id" if self.name == "persons" else "jurisdiction")
        rows = defaultdict(list)
        for row in self.rows:
            rows[row[1][at]].append(row)
        return dict(rows)

    def keys(self) -> Collection[str]:
        """The ids of the persons table, or the jurisdictions of any other."""
        return self._by_key.keys()

    def under(self, key: str) -> list[tuple[Place, Cells]]:
        """The rows with this id or jurisdiction."""
        return [
            (Place(self.cited_as, number), dict(zip(self.header, cells, strict=True)))
            for number, cells in self._by_key.get(key, ())
        ]

    def part(self, keys: Collection[str] | None) -> FoundTable:
        """The rows with these ids or jurisdictions, or all, for the readers of tables."""
        note_read(self.path)
        rows = self.rows
        if keys is not None:
            rows = sorted(row for key in keys for row in self._by_key.get(key, ()))
        return FoundTable(self.name, Grid(Place(self.cited_as, 1), self.header, rows))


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
