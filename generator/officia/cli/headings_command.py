"""``officia headings``."""

import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Literal

import click

import officia
from officia import progress
from officia.api.outputs import refuse_to_replace
from officia.cli import options as shared
from officia.cli.messages import sum_up, tell
from officia.cli.options import flag
from officia.files import write_text
from officia.model.settings import Options


@click.command()
@shared.inputs
@shared.output
@click.option(
    "--order",
    type=click.Choice(["filing", "chronological"]),
    default="filing",
    show_default=True,
    help="As a catalogue files them, or in time within each jurisdiction.",
)
@flag("--explain", "Give the rule behind each choice, and the variants.")
@shared.settings
def headings(
    inputs: tuple[Path, ...],
    output: Path | None,
    order: Literal["filing", "chronological"],
    explain: bool,
    options: Options,
) -> None:
    """List the authorized headings: officials and their works, then persons.

    In several languages, each heading has a line in each, in their order.
    On a terminal and with --explain, a heading in doubt is marked [provisional].
    """
    refuse_to_replace(output, inputs)
    with progress.shown():
        vocabulary = officia.build(*inputs, **options)
        listed = [h for h in vocabulary.headings(order) if h.kind != "jurisdiction"]
    tell(vocabulary.findings)
    if explain:
        lines = (line for heading in listed for line in _explained(heading))
    elif output is None and sys.stdout.isatty():
        lines = (line for heading in listed for line in _marked(heading))
    else:
        lines = (text for heading in listed for text in heading.labels.values())
    write_text(output, (line.replace("\n", " ") + "\n" for line in lines))
    sum_up(vocabulary.findings, vocabulary._scheme.rows_read, vocabulary._scheme.provisional)


def _marked(heading: officia.Heading) -> Iterator[str]:
    """A line for each language. One of several has its tag."""
    for language, text in heading.labels.items():
        line = text
        if len(heading.labels) > 1:
            line += f"  [{language}]"
        if language in heading.provisional_in:
            line += "  [provisional]"
        yield line


def _explained(heading: officia.Heading) -> Iterator[str]:
    yield from _marked(heading)
    yield from (f"    {rule:<12} {sentence}" for rule, sentence in heading.explanation)
    yield from (f"    {'variant':<12} {text} [{tag}]" for text, tag in heading.variants)
    yield ""
