"""The audit of a catalogue's headings.

``gathering`` finds them, ``judge`` gives each distinct one a verdict, ``rechecking`` audits the
suggestions, ``fixing`` writes corrected MARC, and ``listing`` says what was found where.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from officia import progress
from officia.auditor.against import titles_in
from officia.auditor.field_links import HeadingLinks, links_added, links_for
from officia.auditor.fixing import check_fixable, corrected_file, corrected_output
from officia.auditor.gathering import Spool, check_readable, gather
from officia.auditor.judge import verdicts_on
from officia.auditor.listing import audited
from officia.auditor.rechecking import checked_verdicts
from officia.auditor.sightings import Found, ScanSettings
from officia.auditor.verdicts import Verdict
from officia.auditor.workers import workers
from officia.files import forget_read
from officia.model.audited import AuditedHeading
from officia.model.findings import Finding, Place
from officia.model.headings import Scheme
from officia.model.settings import Settings
from officia.rules.parse.parser import parser_for
from officia.tuning import without_collection


def audit_files(
    paths: Sequence[Path],
    settings: Settings,
    *,
    facts: Scheme | None = None,
    fix: Path | None = None,
    add_links: bool = False,
    jobs: int = 1,
    scheduler: str | None = None,
) -> Iterator[AuditedHeading]:
    """Check every heading, write corrected MARC to ``fix``, and then give the results in order."""
    paths = list(dict.fromkeys(paths))
    check_readable(paths)
    if fix:
        check_fixable(paths, fix, settings.encoding)
    scanning = ScanSettings(
        settings.language, titles_in(facts) if facts else frozenset(), add_links
    )
    with workers(jobs, scheduler) as pool:
        spool = gather(paths, settings, scanning, pool)
    distinct = progress.counted(spool.distinct, "Checking headings", len(spool.distinct))
    with without_collection():
        parser = parser_for(scanning.titles)
        judge = partial(
            verdicts_on, parser=parser, settings=settings, facts=facts, counts=spool.counts
        )
        verdicts = checked_verdicts(distinct, judge)
        links = links_for(verdicts, facts) if facts and add_links else {}
    failures: dict[Place, Finding] = {}
    if fix:
        if len(paths) == 1:
            forget_read(paths[0])
        with corrected_output(fix, paths) as stream, progress.stage(f"Writing {fix}"):
            for file, path in enumerate(paths):
                sightings = spool.sightings(file)
                stream.writelines(
                    corrected_file(path, settings.encoding, sightings, verdicts, failures, links)
                )
    return _results(paths, spool, verdicts, failures, links)


def _results(
    paths: Sequence[Path],
    spool: Spool,
    verdicts: Mapping[Found, Verdict],
    failures: Mapping[Place, Finding],
    links: HeadingLinks,
) -> Iterator[AuditedHeading]:
    for file, name in enumerate(map(str, paths)):
        for sighting in spool.sightings(file):
            entry = audited(name, sighting, verdicts)
            added = links_added(sighting, links) if links else ()
            if (entry.suggestion or added) and (failure := failures.get(Place(name, sighting.row))):
                entry = replace(entry, findings=(*entry.findings, failure))
            elif added:
                entry = replace(entry, links=added)
            yield entry
