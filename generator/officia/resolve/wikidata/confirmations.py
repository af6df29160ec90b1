"""Rows of ``jurisdictions`` and ``titles`` overrule the lexicon, which Wikidata is not to do.

Wikidata has one item, under today's label, for Ceylon and Sri Lanka. A row for Sri Lanka would
confirm that name for a term of 1960.
"""

from collections.abc import Iterator
from dataclasses import replace

from officia.lexicon.index import Index
from officia.model.dates import Date
from officia.model.entries import Entries, IncumbencyEntry, JurisdictionEntry
from officia.model.findings import note
from officia.model.settings import Settings
from officia.resolve.identifying.identified_rows import identify_rows


def leave_to_the_lexicon(entries: Entries, settings: Settings, index: Index) -> None:
    """Date or take out the rows that would keep a term from being placed in time."""
    overruling = set(_offices_placed_otherwise(entries, settings, index))
    entries.titles = [t for t in entries.titles if (t.jurisdiction, t.office) not in overruling]
    dated = [_with_dates_of_name(row, entries, settings, index) for row in entries.jurisdictions]
    entries.jurisdictions = [row for row in dated if row]


def _with_dates_of_name(
    row: JurisdictionEntry, entries: Entries, settings: Settings, index: Index
) -> JurisdictionEntry | None:
    """The row with the dates of its name, or None if the terms do not all lie within them."""
    known = index.jurisdiction(row.name)
    if row.doubt or known is None or not known.in_use:
        return row
    terms = [term for term in entries.incumbencies if term.jurisdiction == row.name]
    dates = list(_dates_of(terms, Date(*settings.today)))
    for interval in reversed(known.in_use):
        if all(interval.holds(date, date) for date in dates):
            return row._replace(start=interval.start, end=interval.end)
    message = (
        f"{row.name} is the name {' and '.join(map(str, known.in_use))} only, and some terms lie "
        "outside that. It has no row in jurisdictions, and so none of Wikidata's identifiers."
    )
    fix = "Build with --lc-names, which enters each term under the name of its time."
    entries.findings.append(note("jurisdiction-dates", message, fix, row.place))
    return None


def _dates_of(terms: list[IncumbencyEntry], today: Date) -> Iterator[Date]:
    """The known starts and ends. A term that is still running reaches to today."""
    for term in terms:
        yield from (date for date in (term.start, term.end) if isinstance(date, Date))
        if term.holders and term.end is None:
            yield today


def _offices_placed_otherwise(
    entries: Entries, settings: Settings, index: Index
) -> Iterator[tuple[str, str]]:
    """The offices with a term that the lexicon doubts, or gives another name or title."""
    doubted = {row.name for row in entries.jurisdictions if row.doubt}
    terms = [
        term._replace(doubt="")
        for term in entries.incumbencies
        if term.holders and term.jurisdiction not in doubted
    ]
    identified = identify_rows(
        Entries(incumbencies=terms), replace(settings, lc_names=True), index, []
    )
    for term, placed in zip(terms, identified.entries.incumbencies, strict=True):
        if placed.doubt or placed.jurisdiction != term.jurisdiction or _is_retitled(placed, index):
            yield term.jurisdiction, term.office


def _is_retitled(placed: IncumbencyEntry, index: Index) -> bool:
    """Whether the dates pick another office than the title alone, as for a Reichskanzler."""
    if placed.known_office is None:
        return False
    match = index.office(placed.office, index.jurisdiction(placed.jurisdiction), ())
    return match is None or not set(placed.known_office.titles) <= set(match.titles)
