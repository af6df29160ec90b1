"""``officia diff``."""

from collections import Counter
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


@click.command()
@click.argument("old", type=shared.PATH)
@click.argument("new", type=shared.PATH)
@shared.output
@flag("--format", "[default: by extension, or text]", type=click.Choice(["text", "csv"]))
@flag("--old-rules", "Build OLD under these rules.", type=click.Choice(CHOICES["rules"]))
@shared.settings
def diff(
    old: Path,
    new: Path,
    output: Path | None,
    format: str | None,
    old_rules: Rules | None,
    options: Options,
) -> None:
    """List the headings that were added, removed or changed.

    An RDF file counts as it stands; any other input is built first.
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
    counts = Counter(change.change for change in changes)
    say(", ".join(f"{counts[kind]:,} {kind}" for kind in ("added", "removed", "changed")) + ".")


def line_of(change: Change) -> str:
    """A change as a line of text."""
    old, new = change.old, change.new
    if old == new and change.old_language != change.new_language:
        old, new = f"{old} [{change.old_language}]", f"{new} [{change.new_language}]"
    elif change.old_iri and change.new_iri and not (old and new):
        # The concept stays, and gains or loses a language.
        old, new = f"{old or new} [{change.old_language or change.new_language}]", ""
    if change.old and change.new and change.old_iri != change.new_iri:
        old, new = f"{old} <{change.old_iri}>", f"{new} <{change.new_iri}>"
    return f"{change.change:<8} {' -> '.join(filter(None, (old, new)))}".replace("\n", " ") + "\n"
