"""``officia init``."""

import shlex
from pathlib import Path

import click

from officia.cli.messages import say
from officia.cli.options import PATH, flag


@click.command()
@click.argument("folder", type=PATH, default=".")
@flag("--workbook", "Write one Excel workbook, with drop-down lists.")
@flag(
    "--ci",
    "Write a job that validates each change and shows its diff. A set-up folder gets only that.",
    type=click.Choice(["github", "gitlab"], case_sensitive=False),
)
def init(folder: Path, workbook: bool, ci: str | None) -> None:
    """Write example tables and settings to start from.

    FOLDER may instead be a file name that ends in .xlsx. Nothing is overwritten.
    """
    from officia.write.starter import write_starter

    files = write_starter(folder, workbook, ci)
    for file in files:
        say(f"Wrote {file}")
    if ci:
        say("In the job, put in the address of your copy of Officia.")
    if ci and len(files) == 1:
        return
    name = shlex.quote(str(folder))
    say("Put your own rows in place of the examples, and delete those that you do not need. Then:")
    say(f"  officia headings {name}\n  officia build {name} -o officials.ttl")
