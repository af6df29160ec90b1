"""Fetching offices and their holders from Wikidata."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from officia.api.loader import settings_for
from officia.lexicon.index import index_of
from officia.model.dates import Date
from officia.model.entries import Entries, IncumbencyEntry
from officia.model.findings import DataError, Finding, OfficiaError, Place, error, warning
from officia.model.links import qid_in
from officia.model.settings import Settings
from officia.model.text import quoted
from officia.resolve.resolver import resolve
from officia.resolve.wikidata.confirmations import leave_to_the_lexicon
from officia.resolve.wikidata.terms import wikidata_entries
from officia.rules.scheme import without_conflicts
from officia.services.addresses import checked_url
from officia.services.cache import Cache
from officia.services.client import polite_client
from officia.services.wikidata.query_service import Wikidata
from officia.write.tables import check_takes_tables, write_tables


class Fetched(NamedTuple):
    """How many offices, terms and persons were written."""

    offices: int
    terms: int
    persons: int
    findings: Sequence[Finding]


def wikidata(
    qids: Sequence[str],
    output: Path,
    *,
    endpoint: str,
    language: str,
    refresh: bool,
    timeout: float,
) -> Fetched:
    """Write the tables of these offices, and of the heads of these countries."""
    items = checked_qids(qids)
    url = checked_url(endpoint, "--endpoint")
    settings = settings_for([], {"language": language})
    check_takes_tables(output, "format-unknown")
    entries = fetched_entries(items, url, settings, refresh=refresh, timeout=timeout)
    findings = entries.findings
    terms = sum(bool(row.holders) for row in entries.incumbencies)
    if entries.refused or not entries.incumbencies:
        nothing = error(
            "nothing-fetched", "No table was written.", "See above.", Place(str(output))
        )
        raise DataError(*findings, nothing)
    write_tables(entries, output)
    return Fetched(len(entries.incumbencies) - terms, terms, len(entries.persons), findings)


def fetched_entries(
    items: Sequence[str], url: str, settings: Settings, *, refresh: bool, timeout: float
) -> Entries:
    """What Wikidata says of these items, as entries that build."""
    findings: list[Finding] = []
    index = index_of(settings.language)
    with polite_client(url, interval=1, timeout=timeout) as client:
        service = Wikidata(client, url, Cache("wikidata", refresh=refresh, findings=findings))
        entries = wikidata_entries(items, service, settings.language, index)
    leave_to_the_lexicon(entries, settings, index)
    _drop_repeats(entries, settings)
    entries.findings[:0] = findings
    return entries


def checked_qids(typed: Sequence[str]) -> list[str]:
    """The items that were typed, once each."""
    qids = {text: qid_in(text.strip(" ,")) for text in typed}
    if bad := [text for text in typed if not qids[text]]:
        fix = "Write it as Q11696, as at the end of the address of the item's page."
        raise OfficiaError(*(error("item-invalid", f"{quoted(t)} is not a QID.", fix) for t in bad))
    return list(dict.fromkeys(qids.values()))


def _drop_repeats(entries: Entries, settings: Settings) -> None:
    """Leave out the terms that would not build: Wikidata may have two items for one person."""
    rows = entries.incumbencies
    numbered = [row._replace(place=Place("", number)) for number, row in enumerate(rows)]
    facts, found = resolve(replace(entries, incumbencies=numbered), settings)
    kept, _ = without_conflicts(facts, settings, [])
    conflicting = {term.place.row for term in set(facts.incumbencies) - set(kept.incumbencies)}
    repeated = {finding.place.row for finding in found if finding.code == "row-repeated"}
    left_out = conflicting | repeated
    entries.incumbencies = [row for number, row in enumerate(rows) if number not in left_out]
    entries.findings += [_term_left_out(rows[number]) for number in sorted(conflicting)]


def _term_left_out(row: IncumbencyEntry) -> Finding:
    dates = " to ".join(d.edtf if isinstance(d, Date) else "?" for d in (row.start, row.end))
    message = f"A term as {row.office}, {dates}, was left out: its heading equals another's."
    fix = "If it is a term of its own, add its row with fuller dates or a brief_name."
    return warning("term-repeated", message, fix, row.place)
