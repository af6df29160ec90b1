"""Bringing a user's tables up to date from Wikidata."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from officia.api.inputs import sources_of
from officia.api.loader import Reading, read_sources, scheme_of
from officia.api.outputs import refuse_to_replace
from officia.api.wikidata import checked_qids, fetched_entries
from officia.files import check_unread, guarding
from officia.model.dates import Date, Undated
from officia.model.facts import Facts, Incumbency
from officia.model.findings import DataError, Finding, Place, error, note, warning
from officia.model.headings import Scheme
from officia.model.links import qid_in
from officia.model.text import count_of
from officia.release.news import News, news_in
from officia.resolve.holders import name_in_full
from officia.resolve.resolver import resolve
from officia.services.addresses import checked_url
from officia.write.fact_entries import office_names
from officia.write.linked_tables import OwnTables, has_a_row_for_each_fact
from officia.write.tables import check_takes_tables, write_named_tables
from officia.write.updated_tables import add_news

_MOST_NAMED = 10


class Updated(NamedTuple):
    """How many offices were compared, and how many terms and ends were added."""

    offices: int
    terms: int
    ends: int
    findings: Sequence[Finding]


@guarding()
def update(
    tables: Path,
    qids: Sequence[str],
    output: Path,
    *,
    endpoint: str,
    language: str | None,
    timeout: float,
) -> Updated:
    """Write the tables again with Wikidata's new terms and ends. ``qids`` limit what is asked."""
    url = checked_url(endpoint, "--endpoint")
    check_takes_tables(output, "format-unknown")
    refuse_to_replace(output, [tables])
    sources = sources_of([tables])
    options = {"language": language} if language else {}
    reading = read_sources(sources, options | {"previous": ""})
    scheme = scheme_of(reading, sources)
    own = _editable(reading, scheme, tables)
    if not output.is_dir():
        check_unread(output)

    items = checked_qids(qids) or _items_in(scheme.facts)
    # Kept answers would be the very ones that the tables already have.
    entries = fetched_entries(items, url, scheme.settings, refresh=True, timeout=timeout)
    if qids and entries.refused:
        raise DataError(*entries.findings)
    fetched, _ = resolve(entries, replace(scheme.settings, lc_names=True))
    news = news_in(fetched, scheme.facts)
    if not news.offices:
        message = "Wikidata gave none of these tables' offices, so nothing was written."
        fix = "Name their QIDs, or put each in same_as of a row that states the office alone."
        raise DataError(
            *entries.findings, error("nothing-fetched", message, fix, Place(str(tables)))
        )

    add_news(own, news, scheme)
    write_named_tables(own.tables, output)
    findings = [*_about_new_holders(entries.findings, news), *_left_as_it_was(news, scheme)]
    if not qids:
        findings += _not_fetched(news, scheme)
    return Updated(len(news.offices), len(news.terms), len(news.ends), findings)


def _editable(reading: Reading, scheme: Scheme, path: Path) -> OwnTables:
    """The tables, if rows can be added to them without changing how the others are read."""
    is_ragged = any(finding.code == "row-too-long" for finding in scheme.findings)
    if has_a_row_for_each_fact(reading.tables, scheme) and not is_ragged:
        own = OwnTables(reading.tables, scheme)
        needed = ("jurisdiction", "office", "person", "start", "end")
        if all(field in own.sheet("incumbencies") for field in needed):
            return own
    message = "Only tables with a row for each term, and the five usual columns, can be updated."
    fix = f"Write such tables first: officia build {path} -o tables.xlsx"
    raise DataError(error("tables-unfit", message, fix, Place(str(path))))


def _items_in(facts: Facts) -> list[str]:
    """Each office's item, or else that of its jurisdiction, while that exists."""
    items: list[str] = []
    for office in facts.offices:
        iris = office.links.same_as
        if not any(map(qid_in, iris)) and office.jurisdiction.end is None:
            iris = office.jurisdiction.links.same_as
        items += filter(None, map(qid_in, iris))
    return list(dict.fromkeys(items))


def _about_new_holders(findings: Sequence[Finding], news: News) -> list[Finding]:
    """What Wikidata leaves in doubt about anybody else does not reach the tables."""
    holders = (person for term in news.terms for person in term.holders)
    places = {person.place for person in holders if person.key not in news.known_persons}
    return [finding for finding in findings if finding.place in places]


def _left_as_it_was(news: News, scheme: Scheme) -> Iterator[Finding]:
    names = office_names(scheme.facts.offices, scheme.settings.language)
    for term in news.conflicts:
        holders = " and ".join(map(name_in_full, term.holders))
        office = f"{names[term.office]} of {term.office.jurisdiction.name}"
        message = f"Wikidata has {holders} as {office}, {_dates(term)}, which was not taken over."
        fix = "It does not fit the terms or the coverage that you have. Check which is right."
        yield warning("term-differs", message, fix, term.place)
    if news.passed_over:
        terms = count_of(news.passed_over, "earlier term")
        yield note("terms-passed-over", f"Passed over {terms} with unknown or conflicting dates.")


def _dates(term: Incumbency) -> str:
    start = term.start.edtf if term.start else "?"
    if term.end is Undated.OPEN:
        return f"since {start}"
    return f"{start} to {term.end.edtf if isinstance(term.end, Date) else '?'}"


def _not_fetched(news: News, scheme: Scheme) -> Iterator[Finding]:
    """Name the offices whose open terms nothing has checked."""
    names = office_names(scheme.facts.offices, scheme.settings.language)
    held = {term.office for term in scheme.facts.incumbencies if term.end is Undated.OPEN}
    missed = sorted(f"{o.jurisdiction.name}. {names[o]}" for o in held.difference(news.offices))
    if missed:
        listed = "; ".join(missed[:_MOST_NAMED]) + (" and more" if missed[_MOST_NAMED:] else "")
        message = f"Not found at Wikidata: {count_of(len(missed), 'office')} still held ({listed})."
        fix = "Put an office's QID in same_as of a row that states the office alone."
        yield warning("office-not-fetched", message, fix)
