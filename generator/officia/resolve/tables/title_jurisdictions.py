"""A table whose titles name their jurisdictions needs no column for them."""

from collections.abc import Mapping

from officia.lexicon.index import index_of
from officia.model.entries import IncumbencyEntry
from officia.model.findings import Finding, error
from officia.model.text import clean, quoted
from officia.read.tables.finder import FoundTable
from officia.read.tables.grids import sample
from officia.resolve.identifying.placed_rows import titles_with_jurisdiction


def titles_give_jurisdictions(
    found: FoundTable, columns: Mapping[str, int], values: Mapping[str, str], language: str
) -> bool:
    """Whether a table of terms has no jurisdictions but those that most of its titles name."""
    if found.table != "incumbencies" or "jurisdiction" in {*columns, *values}:
        return False
    titles = [values.get("office", "")]
    if "office" in columns:
        titles = [clean(cell) for cell in sample(found.grid, columns["office"])]
    named = titles_with_jurisdiction(set(titles), index_of(language), language)
    return 2 * sum(title in named for title in titles) > len(titles)


def with_jurisdiction(
    rows: list[IncumbencyEntry], language: str, findings: list[Finding]
) -> list[IncumbencyEntry]:
    """The rows of such a table whose titles do name one. Each other row is an error."""
    named = titles_with_jurisdiction({row.office for row in rows}, index_of(language), language)
    for row in rows:
        if row.office not in named:
            message = f"The row has no jurisdiction, and {quoted(row.office)} names none."
            fix = "Name it in the title, as in Mayor of Toronto, or add a jurisdiction column."
            findings.append(error("cell-empty", message, fix, row.place.at("office")))
    return [row for row in rows if row.office in named]
