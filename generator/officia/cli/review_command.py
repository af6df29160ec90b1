"""``officia review``."""

import shlex
from pathlib import Path

import click

from officia import progress
from officia.api.outputs import refuse_to_replace
from officia.cli import options as shared
from officia.cli.messages import again, say, tell
from officia.model.settings import Options
from officia.model.text import count_of


@click.command()
@shared.inputs
@shared.destination("FILE", "The values table, .csv or .xlsx. Its decisions are kept.")
@shared.settings
def review(inputs: tuple[Path, ...], output: Path, options: Options) -> None:
    """List each value that is refused or in doubt, once, to be settled in a table.

    Fill in the column means, or write ok there to accept the guess. Then give the table to any
    command as --values. INPUT is not touched.
    """
    from officia.api.review import review as write_review

    refuse_to_replace(output, inputs)
    with progress.shown():
        waiting, decided, errors = write_review(inputs, output, options)
    tell(errors)
    say(f"Wrote {output}: {count_of(waiting, 'value')} to settle, and {decided:,} settled.")
    build = f"{again('build', without='values')} --values {shlex.quote(str(output))}"
    first = "fill in the column means, then " if waiting else ""
    say(f"Next: {first}{build} -o officials.ttl")
