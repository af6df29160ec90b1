"""A column headed ``id`` whose values repeat numbers something else than terms: often persons."""

from collections import defaultdict

from officia.model.entries import IncumbencyEntry
from officia.model.findings import warning
from officia.model.text import quoted
from officia.read.tables.headers import rank
from officia.read.tables.table import Table
from officia.read.tables.wikidata_cells import item_in


def without_repeated_ids(table: Table, rows: list[IncumbencyEntry]) -> list[IncumbencyEntry]:
    """The rows, without their ids if those are not the terms'."""
    if "id" not in table or rank(table.header("id"), "id") != 0:
        return rows
    repeat = _first_repeat(rows)
    # A path or an IRI was surely meant to pin one term, so its repetition stays an error.
    if repeat is None or ("/" in repeat.id and not item_in(repeat.id)):
        return rows
    message = f"The id {quoted(repeat.id)} stands in several terms, so no term takes its id here."
    fix = (
        "If the ids are the holders', give --column person_id=id. If they are to pin IRIs, make "
        "each different. --column id= passes over them."
    )
    place = repeat.place.at(table.header("id"))
    table.findings.append(warning("id-ignored", message, fix, place))
    return [row._replace(id="") for row in rows]


def _first_repeat(rows: list[IncumbencyEntry]) -> IncumbencyEntry | None:
    """The first row with the id of another row's term. A row that is typed twice does not count."""
    with_id = defaultdict(list)
    for row in rows:
        if row.id and row.holders:
            with_id[row.id].append(row)
    for first, *others in with_id.values():
        for row in others:
            if row.place != first.place and _term_of(row) != _term_of(first):
                return row
    return None


def _term_of(row: IncumbencyEntry) -> tuple[object, ...]:
    return row.jurisdiction, row.office, row.holders, row.start, row.end
