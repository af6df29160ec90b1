"""The audit of a catalogue's headings.

``gathering`` finds them, ``judge`` gives each distinct one a verdict, ``rechecking`` audits the
suggestions, ``field_rulings`` weighs each field's links, ``fixing`` writes corrected MARC, and
``listing`` says what was found where.
"""

import datetime
from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import NamedTuple

from officia import progress
from officia.auditor.against import titles_in
from officia.auditor.field_rulings import KnownAuthorities, Rulings
from officia.auditor.fixing import Corrector, check_fixable, corrected_output
from officia.auditor.gathering import Spool, check_readable, gather
from officia.auditor.judge import verdicts_on
from officia.auditor.listing import audited
from officia.auditor.rechecking import checked_verdicts
from officia.auditor.record_fixing import FieldOutcome
from officia.auditor.sightings import ScanSettings
from officia.auditor.workers import workers
from officia.files import forget_read
from officia.model.audited import AuditedHeading
from officia.model.headings import Scheme
from officia.model.settings import Settings
from officia.rules.parse.parser import parser_for
from officia.tuning import without_collection


class Fix(NamedTuple):
    """Where corrected MARC goes, the date for 005, and whether fields get the links they lack."""

    output: Path
    date: datetime.date
    add_links: bool


def audit_files(
    paths: Sequence[Path],
    settings: Settings,
    *,
    facts: Scheme | None = None,
    fix: Fix | None = None,
    jobs: int = 1,
    scheduler: str | None = None,
) -> Iterator[AuditedHeading]:
    """Check every heading, write corrected MARC to ``fix``, and then give the results in order."""
    paths = list(dict.fromkeys(paths))
    check_readable(paths)
    if fix:
        check_fixable(paths, fix.output, settings.encoding)
    scanning = ScanSettings(
        settings.language,
        own_source=settings.agency_code,
        further_languages=settings.further_languages,
    )
    known = None
    if facts:
        with without_collection():
            known = KnownAuthorities(facts)
        scanning = scanning._replace(titles=titles_in(facts), sieve=known.sieve())
    with workers(jobs, scheduler) as pool:
        spool = gather(paths, settings, scanning, pool)
    corporate = [found for found in spool.distinct if not found.is_person]
    distinct = progress.counted(corporate, "Checking headings", len(corporate))
    with without_collection():
        parser = parser_for(scanning.titles)
        judge = partial(
            verdicts_on, parser=parser, settings=settings, facts=facts, counts=spool.counts
        )
        verdicts = checked_verdicts(distinct, judge)
    rulings = Rulings(verdicts, known, add_links=bool(fix and fix.add_links))
    outcomes = _correct(paths, spool, rulings, settings.encoding, fix) if fix else None
    return _results(paths, spool, rulings, outcomes)


def _correct(
    paths: Sequence[Path], spool: Spool, rulings: Rulings, encoding: str, fix: Fix
) -> Iterator[FieldOutcome]:
    """Write the corrected records. Returns what came of each ruling that asked for a change."""
    if len(paths) == 1:
        forget_read(paths[0])
    corrector = Corrector(rulings, encoding, fix.date)
    with corrected_output(fix.output, paths) as stream, progress.stage(f"Writing {fix.output}"):
        for file, path in enumerate(paths):
            stream.writelines(corrector.corrected(path, spool.sightings(file)))
    return corrector.outcomes()


def _results(
    paths: Sequence[Path], spool: Spool, rulings: Rulings, outcomes: Iterator[FieldOutcome] | None
) -> Iterator[AuditedHeading]:
    for file, name in enumerate(map(str, paths)):
        for sighting in spool.sightings(file):
            ruling = rulings.on(sighting)
            is_changed = ruling.changes_the_field
            # A person or a ministry is listed only if there is something to say.
            if sighting.tag and not (ruling.parsed or ruling.findings or is_changed):
                continue
            outcome = next(outcomes) if outcomes and is_changed else FieldOutcome()
            yield audited(name, sighting, ruling, outcome)
