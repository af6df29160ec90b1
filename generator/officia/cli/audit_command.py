"""``officia audit``."""

from collections import Counter, deque
from collections.abc import Iterable, Iterator
from pathlib import Path

import click

import officia
from officia import progress
from officia.api.outputs import refuse_to_replace
from officia.cli import options as shared
from officia.cli.messages import say
from officia.cli.options import flag
from officia.files import replacing, write_text
from officia.model.findings import Severity
from officia.model.settings import Options
from officia.model.text import count_of

_FORMATS = ("text", "csv", "jsonl")


@click.command()
@click.argument("files", metavar="FILE...", nargs=-1, required=True, type=shared.PATH)
@flag(
    "--against INPUT",
    "Known facts, whose headings are the right ones.",
    type=shared.PATH,
    multiple=True,
)
@flag(
    "--format",
    "Of the report. [default: by extension, else text]",
    type=click.Choice(_FORMATS, case_sensitive=False),
)
@flag("--fix", "Write corrected MARC to -o, and print the report.")
@flag("--add-links", "With --fix and --against, put the IRIs of matching headings in $0 and $1.")
@flag("--changes FILE", "With --fix, list each changed field in this CSV file.", type=shared.PATH)
@shared.output
@flag("--jobs N", "Read MARC on this many processes.", type=click.IntRange(1, 61), default=1)
@flag("--scheduler ADDRESS", "Read MARC on this Dask cluster.")
@shared.settings
def audit(
    files: tuple[Path, ...],
    against: tuple[Path, ...],
    format: str | None,
    fix: bool,
    add_links: bool,
    changes: Path | None,
    output: Path | None,
    jobs: int,
    scheduler: str | None,
    options: Options,
) -> None:
    """Find the errors in a catalogue's headings of officials, and suggest the right ones.

    FILE is a list with a heading on each line, a table with a column "heading", or MARC 21
    authority or bibliographic records. The exit status is 1 if any error remains.
    """
    _check_usage(fix, add_links, against, output)
    if changes:
        _check_changes(changes, output if fix else None, (*files, *against))
    corrected = output if fix else None
    report = None if fix else output
    refuse_to_replace(report, (*files, *against))
    with progress.shown():
        headings = officia.audit(
            *files,
            against=against,
            fix=corrected,
            add_links=add_links,
            jobs=jobs,
            scheduler=scheduler,
            **options,
        )
    if changes:
        headings = _listing_changes(headings, changes)
    counts = _write_report(headings, report, format or _format_of(report), fix)
    summary = _summary(counts, corrected)
    if add_links:
        summary += f" Added links to {count_of(counts['linked'], 'field')}."
    say(summary)
    if counts["remaining"]:
        click.get_current_context().exit(1)


def _check_usage(
    fix: bool, add_links: bool, against: tuple[Path, ...], output: Path | None
) -> None:
    if fix and (output is None or str(output) == "-"):
        raise click.UsageError("--fix needs -o FILE, to write the corrected records to.")
    if add_links and not (fix and against):
        raise click.UsageError("--add-links needs --against INPUT, and --fix with -o FILE.")


def _check_changes(changes: Path, corrected: Path | None, inputs: tuple[Path, ...]) -> None:
    if corrected is None:
        raise click.UsageError("--changes lists what --fix does, and needs it.")
    if str(changes) == "-" or changes.resolve() == corrected.resolve():
        raise click.UsageError("--changes needs a file of its own.")
    if not changes.parent.is_dir() or changes.is_dir():  # Say so before any record is changed.
        raise click.UsageError("--changes needs a file in a folder that exists.")
    refuse_to_replace(changes, inputs)


def _listing_changes(
    headings: Iterable[officia.AuditedHeading], changes: Path
) -> Iterator[officia.AuditedHeading]:
    """The same headings. Their changes go to the file as they stream past."""
    from officia.auditor.listing import CHANGES_HEADER, change_lines

    with replacing(changes) as stream:
        stream.write(CHANGES_HEADER.encode())
        for entry in headings:
            stream.writelines(line.encode() for line in change_lines(entry))
            yield entry


def _format_of(report: Path | None) -> str:
    extension = report.suffix[1:].lower() if report else ""
    return extension if extension in _FORMATS else "text"


def _write_report(
    headings: Iterable[officia.AuditedHeading], report: Path | None, format: str, fix: bool
) -> Counter[str]:
    """Returns the counts for the summary, which are taken as the headings stream past."""
    from officia.auditor.listing import report_lines

    counts: Counter[str] = Counter()

    def counting() -> Iterator[officia.AuditedHeading]:
        for entry in headings:
            _count(entry, counts)
            yield entry

    counted = counting()
    try:
        write_text(report, report_lines(counted, format, with_changes=fix))
    except BrokenPipeError:
        # The summary and the status still cover the headings that the reader did not wait for.
        deque(counted, maxlen=0)
        if not counts["remaining"]:
            raise
    return counts


def _count(entry: officia.AuditedHeading, counts: Counter[str]) -> None:
    if entry.jurisdiction or entry.title:
        counts["headings"] += 1
    if entry.links:
        counts["linked"] += 1
    if entry.findings:
        _count_findings(entry, counts)
    elif entry.heading and not entry.title and not entry.changes:
        counts["others"] += 1


def _count_findings(entry: officia.AuditedHeading, counts: Counter[str]) -> None:
    """An error remains unless ``--fix`` has written its correction."""
    severities = [finding.severity for finding in entry.findings]
    counts.update(severities)
    # With nothing but links added, the field changed, and yet nothing was corrected.
    is_corrected = entry.changes and entry.changes[0].reason != "link added"
    if is_corrected:
        counts["corrections"] += 1
    if Severity.ERROR in severities and not is_corrected:
        counts["remaining"] += 1


def _summary(counts: Counter[str], corrected: Path | None) -> str:
    found = ", ".join(count_of(counts[each], each) for each in (Severity.ERROR, Severity.WARNING))
    text = f"Checked {count_of(counts['headings'], 'heading')} of officials: {found}."
    if counts["others"]:
        text += f" Passed over {count_of(counts['others'], 'other heading')}."
    if corrected:
        text += f" Wrote {corrected} with {count_of(counts['corrections'], 'correction')}."
    return text
