"""``officia release``."""

from pathlib import Path

import click

from officia import progress
from officia.cli import options as shared
from officia.cli.diff_command import totals_of
from officia.cli.messages import say, sum_up, tell
from officia.model.settings import CommandOptions
from officia.model.text import count_of
from officia.tuning import without_collection


@click.command()
@shared.inputs
@shared.destination("FOLDER", "The folder of your releases. This one goes in FOLDER/VERSION.")
@shared.max_withdrawn("a tenth of the last release, and at least 10")
@shared.checks
@shared.settings
@without_collection()
def release(
    inputs: tuple[Path, ...], output: Path, options: CommandOptions, **more: object
) -> None:
    """Validate the inputs, and write the next release with its changes. It needs a --version.

    A release continues the newest one in FOLDER, and never replaces one. It holds officials.ttl,
    changes.csv, and in changes.mrc the authority records that are new, changed or deleted.
    """
    from officia.api.releasing import make_release

    with progress.shown():
        folder, scheme, changes = make_release(inputs, output, {**options, **shared.given(more)})
    tell(scheme.findings)
    headings = count_of(len(scheme.headings) + len(scheme.person_headings), "heading")
    say(f"Released {headings} in {folder}: {totals_of(changes)}.")
    sum_up(scheme.findings, scheme.rows_read, scheme.provisional)
