"""``officia validate``."""

from pathlib import Path
from typing import Any, Literal

import click

from officia import progress
from officia.api.outputs import refuse_to_replace
from officia.api.validate import ENGINES, REPORT_FORMATS, Report
from officia.api.validate import validate as validate_inputs
from officia.cli import options as shared
from officia.cli.messages import say, suggest_command
from officia.cli.options import flag
from officia.files import write_text
from officia.model.findings import OfficiaError, Place, error
from officia.model.settings import Options

_TEXT_EXTENSIONS = ("", ".text", ".log", ".out")


@click.command()
@shared.inputs
@flag(
    "--format",
    "Of the report. [default: by extension, else text]",
    type=click.Choice(list(REPORT_FORMATS), case_sensitive=False),
)
@shared.output
@shared.checks
@flag("--reason", "Also check that the graph is consistent in OWL RL.")
@flag(
    "--engine",
    "What runs the shapes. pyshacl is the reference, and slow. [default: fast]",
    type=click.Choice(ENGINES, case_sensitive=False),
    default="fast",
)
@shared.settings
def validate(
    inputs: tuple[Path, ...],
    format: Any,
    output: Path | None,
    fail_on: Literal["error", "warning"] | None,
    ignore: tuple[str, ...],
    shapes: tuple[Path, ...],
    reason: bool,
    engine: Literal["fast", "pyshacl"],
    options: Options,
) -> None:
    """Prove with SHACL that every heading follows from its facts and the rules.

    INPUT is a built vocabulary in RDF, which is checked as it stands, or anything that build reads.
    """
    refuse_to_replace(output, (*inputs, *shapes))
    format = format or _format_of(output)
    codes = [code.strip() for typed in ignore for code in typed.split(",")]
    with progress.shown():
        report = validate_inputs(
            *inputs,
            shapes=shapes,
            ignore=codes,
            fail_on=fail_on,
            reason=reason,
            engine=engine,
            **options,
        )
    _write_report(report, format, output)
    if not report.passed:
        suggest_command(report.findings)
        click.get_current_context().exit(1)


def _write_report(report: Report, format: Any, output: Path | None) -> None:
    """A person at the terminal gets the short report, also when the whole goes to a file."""
    from officia.validator.reports import short_report

    is_file = output is not None and str(output) != "-"
    if format == "text" and output is None:
        text = short_report(report._outcome)
    else:
        text = report.serialize(format)
    if format == "csv" and is_file and not text.isascii():
        text = "\ufeff" + text  # Without a byte-order mark, Excel garbles any letter beyond ASCII.
    try:
        write_text(output, [text])
    except BrokenPipeError:
        # A reader that has seen enough, such as head, does not change the status of a failure.
        if report.passed:
            raise
    if is_file:
        say(short_report(report._outcome).rstrip())


def _format_of(output: Path | None) -> str:
    """The format that a file's extension stands for. OfficiaError if it is no report's."""
    if output is None or output.suffix.lower() in _TEXT_EXTENSIONS:
        return "text"
    by_extension = {extension: name for name, extension in REPORT_FORMATS.items() if extension}
    if format := by_extension.get(output.suffix.lower()):
        return format
    choices = ", ".join(f"{extension} ({name})" for extension, name in by_extension.items())
    message = f"No report has the extension {output.suffix}."
    fix = f"Use one of {choices}; or name the format with --format."
    raise OfficiaError(error("format-unknown", message, fix, Place(str(output))))
