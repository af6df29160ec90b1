"""``officia diff``."""

from collections import Counter
from collections.abc import Iterable
from pathlib import Path

import click

import officia
from officia import progress
from officia.api.outputs import refuse_to_replace
from officia.cli import options as shared
from officia.cli.messages import say
from officia.cli.options import flag
from officia.files import write_text
from officia.model.concepts import Change
from officia.model.settings import CHOICES, Options, Rules
from officia.model.text import count_of


@click.command()
@click.argument("old", type=shared.PATH)
@click.argument("new", type=shared.PATH)
@shared.output
@flag("--format", "[default: by extension, or text]", type=click.Choice(["text", "csv"]))
@flag("--old-rules", "Build OLD under these rules.", type=click.Choice(CHOICES["rules"]))
@flag("--exit-code", "Exit with status 1 if anything differs.")
@shared.settings
def diff(
    old: Path,
    new: Path,
    output: Path | None,
    format: str | None,
    old_rules: Rules | None,
    exit_code: bool,
    options: Options,
) -> None:
    """List the headings that were added, removed or changed, and changed facts and links.

    An RDF file or a folder of releases counts as it stands; any other input is built first.
    """
    from officia.write.spreadsheet_text import csv_lines

    refuse_to_replace(output, (old, new))
    with progress.shown():
        changes = officia.diff(old, new, old_rules=old_rules, **options)
    if not format and output and output.suffix.lower() == ".csv":
        format = "csv"
    if format == "csv":
        write_text(output, csv_lines(Change._fields, changes))
    else:
        write_text(output, map(line_of, changes))
    say(f"{totals_of(changes)}.")
    if exit_code and changes:
        click.get_current_context().exit(1)


def totals_of(changes: Iterable[Change]) -> str:
    """``2 added, 0 removed, 1 changed; 1 fact and 0 links revised``."""
    from officia.release.changes import OF_HEADINGS_ALONE

    counts = Counter(change.change for change in changes)
    totals = ", ".join(f"{counts[kind]:,} {kind}" for kind in OF_HEADINGS_ALONE)
    if not (counts["fact"] or counts["link"]):
        return totals
    facts, links = count_of(counts["fact"], "fact"), count_of(counts["link"], "link")
    return f"{totals}; {facts} and {links} revised"


def line_of(change: Change) -> str:
    """A change as a line of text."""
    from officia.release.changes import BEFORE_FACT, OF_HEADINGS_ALONE

    if change.change in OF_HEADINGS_ALONE:
        sides = _headings_of(change)
    else:
        column_and_value = change.new.partition(BEFORE_FACT)[2]
        sides = change.old, column_and_value.partition(": ")[2]
    return f"{change.change:<8} {' -> '.join(filter(None, sides))}".replace("\n", " ") + "\n"


def _headings_of(change: Change) -> tuple[str, str]:
    """The old and the new heading, with their languages or IRIs where those differ."""
    old, new = change.old, change.new
    if old == new and change.old_language != change.new_language:
        old, new = f"{old} [{change.old_language}]", f"{new} [{change.new_language}]"
    elif change.old_iri and change.new_iri and not (old and new):
        # The concept stays, and gains or loses a language.
        old, new = f"{old or new} [{change.old_language or change.new_language}]", ""
    if change.old and change.new and change.old_iri != change.new_iri:
        old, new = f"{old} <{change.old_iri}>", f"{new} <{change.new_iri}>"
    return old, new
