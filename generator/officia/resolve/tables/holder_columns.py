"""The columns that say who held an office: name, id, gender and brief name."""

from typing import NamedTuple

from officia.model.entries import Holder
from officia.model.findings import Finding, Place, error, warning
from officia.model.text import quoted
from officia.read.tables.headers import NAME_PARTS, rank
from officia.read.tables.holder_cells import (
    holders_of,
    may_name_several,
    parse_genders,
    parse_holder_cell,
    whole_name,
)
from officia.read.tables.table import Table
from officia.read.tables.wikidata_cells import item_in

_NOBODY: tuple[Holder, ...] = ()


class HolderColumns(NamedTuple):
    """Each row's holders, and whether their cell calls them acting."""

    holders: list[tuple[Holder, ...]]
    acting: list[bool]
    unheld: dict[Place, str]
    """The rows that name nobody, each with its cell: "Vacant"."""


def read_holders(table: Table, texts: list[str], jurisdictions: list[str]) -> HolderColumns:
    """The holders that the rows name."""
    _warn_of_wrapped_names(table)
    if "surname" in table or "forename" in table:
        texts = list(map(whole_name, texts, *map(table.texts, NAME_PARTS)))
    cells = list(map(parse_holder_cell, texts, jurisdictions))
    unheld = {table.places[row]: texts[row] for row, cell in enumerate(cells) if cell.vacant}
    no_gender = parse_genders("")
    genders = table.parsed("gender", parse_genders, table.texts("gender"), _bad_gender, no_gender)
    names = (cell.names for cell in cells)
    together = list(zip(names, _person_ids(table), genders, strict=True))
    holders = table.parsed("person", holders_of, together, _mismatch, _NOBODY)
    return HolderColumns(holders, [cell.acting for cell in cells], unheld)


def read_brief_names(table: Table) -> list[str]:
    """Each row's brief name. A surname that is all that a row gives is one: it is not split."""
    briefs = table.texts("brief_name")
    if "surname" not in table:
        return briefs
    briefs = list(briefs)
    parts = zip(*map(table.texts, ("surname", "forename", "person")), strict=True)
    for row, (surname, forename, person) in enumerate(parts):
        if not (briefs[row] or forename or person):
            briefs[row] = surname
    return briefs


def _person_ids(table: Table) -> list[str]:
    ids = table.texts("person_id")
    if rank(table.header("person_id"), "person_id") is not None:
        return ids
    # No header names it, so it is Wikidata's column of items beside the labels.
    return [item_in(id) or id for id in ids]


def _warn_of_wrapped_names(table: Table) -> None:
    for row, typed in table.wrapped("person"):
        if may_name_several(typed):
            message = f"{quoted(typed)} stands on several lines, and was read as one name."
            fix = "Put | between joint holders, or write the name on one line."
            table.findings.append(warning("name-wrapped", message, fix, table.place(row, "person")))


def _mismatch(cause: str, place: Place) -> Finding:
    fix = "Give one value for each holder, in the same order, with | between them."
    return error("holders-mismatch", cause, fix, place)


def _bad_gender(cause: str, place: Place) -> Finding:
    fix = "It was left out. Write male or female: a title that varies with it is provisional."
    return warning("gender-unknown", cause, fix, place)
