"""Linking a vocabulary's headings to those of the Library of Congress."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from officia import progress
from officia.api.inputs import sources_of
from officia.api.loader import read_sources, scheme_of
from officia.api.outputs import refuse_to_replace
from officia.api.vocabulary import Vocabulary
from officia.api.writers import writer_for
from officia.files import check_unread, guarding
from officia.formats import takes_tables
from officia.model.findings import NOWHERE, DataError, Finding, note, warning
from officia.model.headings import Scheme
from officia.services.addresses import checked_url
from officia.services.cache import Cache
from officia.services.client import polite_client
from officia.services.lc.matches import LcResult, NearMatch, Sought, headings_to_link, look_up
from officia.services.lc.name_authorities import MOST_PAGES, NameAuthorities
from officia.services.lc.rechecks import changes_at_lc, linked_names
from officia.write.fact_entries import entries_of
from officia.write.linked_tables import OwnTables, has_a_row_for_each_fact
from officia.write.tables import (
    OutputTable,
    csv_file,
    write_named_tables,
    write_tables,
    write_together,
)


class Linked(NamedTuple):
    """How many headings were linked now or before, wait to be judged, or are not at LC."""

    exact: int
    before: int
    near: int
    unknown: int
    near_file: Path
    findings: Sequence[Finding]


class Rechecked(NamedTuple):
    """How many links were checked, what has changed at LC, and what the inputs gave to say."""

    checked: int
    changes: Sequence[Finding]
    findings: Sequence[Finding]


def recheck(
    inputs: Sequence[Path],
    options: Mapping[str, object],
    *,
    endpoint: str,
    refresh: bool,
    timeout: float,
) -> Rechecked:
    """Report the linked authorities whose heading LC has changed, closed or deleted."""
    url = checked_url(endpoint, "--endpoint")
    sources = sources_of(inputs)
    scheme = scheme_of(read_sources(sources, options), sources)
    findings = list(scheme.findings)
    linked = [heading for heading in headings_to_link(scheme) if linked_names(heading)]
    cache = Cache("lc", refresh=refresh, findings=findings)
    with polite_client(url, interval=3, timeout=timeout) as client:
        service = NameAuthorities(client, url, cache)
        sought = progress.counted(linked, "Rechecking at the Library of Congress", len(linked))
        changes = [change for heading in sought for change in changes_at_lc(heading, service)]
    cache.forget()  # The answers serve only to resume a run that was interrupted.
    return Rechecked(sum(len(linked_names(heading)) for heading in linked), changes, findings)


@guarding()
def link(
    inputs: Sequence[Path],
    output: Path,
    options: Mapping[str, object],
    *,
    endpoint: str,
    refresh: bool,
    timeout: float,
) -> Linked:
    """Write the input again with LC's identifiers in it, and beside it the near matches."""
    url = checked_url(endpoint, "--endpoint")
    check_output(output, inputs)
    as_tables = takes_tables(output)
    sources = sources_of(inputs)
    reading = read_sources(sources, options)
    scheme = scheme_of(reading, sources)
    near_file = output.absolute().with_name(f"{output.absolute().stem}-near.csv")
    # Whatever would stop the writing is refused now, since asking LC takes long.
    check_unread(near_file)
    if as_tables and not output.is_dir():
        check_unread(output)
    findings = list(scheme.findings)
    if any(finding.code == "row-too-long" for finding in findings):
        raise DataError(*findings)  # a new column would take in its stray cell

    headings = list(headings_to_link(scheme))
    wanted = [heading for heading in headings if not heading.is_linked]
    with polite_client(url, interval=3, timeout=timeout) as client:
        service = NameAuthorities(client, url, Cache("lc", refresh=refresh, findings=findings))
        results = _look_up_all(wanted, service, findings)

    own = None
    if has_a_row_for_each_fact(reading.tables, scheme):
        own = OwnTables(reading.tables, scheme)
    findings += _record(results, own)
    if as_tables:
        _write_as_tables(scheme, own, output, findings)
    else:
        Vocabulary(scheme).write(output)
    _write_near_matches(results, near_file)
    return _tally(results, len(headings) - len(wanted), near_file, findings)


def check_output(output: Path, inputs: Sequence[Path]) -> None:
    """Refuse an output of no known format, or one that is an input."""
    if not takes_tables(output):
        writer_for(output)
    refuse_to_replace(output, inputs)


def _look_up_all(
    wanted: Sequence[Sought], service: NameAuthorities, findings: list[Finding]
) -> list[LcResult]:
    sought = progress.counted(wanted, "Asking the Library of Congress", len(wanted))
    results = [look_up(heading, service) for heading in sought]
    for result in results:
        if not result.links and result.sought.stem in service.unfinished:
            findings.append(_unfinished(result.sought))
    return results


def _unfinished(sought: Sought) -> Finding:
    message = (
        f'Not all of LC\'s headings that start with "{sought.stem}" could be read, in at most '
        f"{MOST_PAGES} pages. A near match for {sought.text} may be missing."
    )
    place = sought.facts[0].place if sought.facts else NOWHERE
    return warning("search-unfinished", message, "Look it up at id.loc.gov.", place)


def _record(results: Sequence[LcResult], own: OwnTables | None) -> list[Finding]:
    """Add the links of each exact match to its facts, and to their rows."""
    findings = []
    for sought, links, _ in results:
        if links is None:
            continue
        for fact in sought.facts:
            fact.links = fact.links.joined(links)
            if own:
                own.record(fact, links)
        if sought.is_bare_name:
            message = f"{sought.text} was linked by a name without dates: {links.authorities[0]}."
            findings.append(warning("link-undated", message, "Check that it is the same person."))
    return findings


def _write_as_tables(
    scheme: Scheme, own: OwnTables | None, output: Path, findings: list[Finding]
) -> None:
    """The user's own tables where the links fit into them, and else Officia's."""
    if own:
        write_named_tables(own.tables, output)
        return
    message = "The input is not one table of each kind, with a header and a row for each term."
    findings.append(note("tables-rewritten", message, "It is written in Officia's columns."))
    write_tables(entries_of(scheme.facts, scheme.settings.language), output)


def _write_near_matches(results: Sequence[LcResult], path: Path) -> None:
    rows = [near for result in results for near in result.near]
    write_together({path: csv_file(OutputTable(NearMatch._fields, rows))})


def _tally(
    results: Sequence[LcResult], linked_before: int, near_file: Path, findings: Sequence[Finding]
) -> Linked:
    exact = sum(bool(result.links) for result in results)
    near = sum(bool(result.near) for result in results)
    unknown = len(results) - exact - near
    return Linked(exact, linked_before, near, unknown, near_file, findings)
