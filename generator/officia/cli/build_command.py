"""``officia build``."""

from os import PathLike
from pathlib import Path

import click

import officia
from officia import progress
from officia.api.outputs import refuse_to_replace
from officia.api.writers import Writer, output_formats, writer_for
from officia.cli import options as shared
from officia.cli.messages import say, sum_up, tell
from officia.cli.options import flag
from officia.files import replaces_input
from officia.formats import RDF_SUFFIXES
from officia.model.findings import Severity
from officia.model.settings import ReleaseOptions
from officia.model.text import count_of
from officia.tuning import leave_to_exit, without_collection


@click.command()
@shared.inputs
@shared.output
@flag("--format F", f"{', '.join(output_formats())}. [default: by extension]")
@flag("--infer", "Add what the alignments entail under OWL RL.")
@flag("--mads", "Write MADS/RDF, as id.loc.gov does, instead of SKOS.")
@shared.settings
@without_collection()
def build(
    inputs: tuple[Path, ...],
    output: Path | None,
    format: str | None,
    infer: bool,
    mads: bool,
    options: ReleaseOptions,
) -> None:
    """Derive headings from facts, and write them as SKOS, MADS/RDF, MARC or tables.

    INPUT is a table, a folder of tables, a workbook, RDF facts, MARC or a list of headings; or
    world, the heads of state and government that ship with Officia; or world:Canada, a part of it.
    """
    writer = writer_for(output, format, infer=infer, mads=mads)
    if output:
        _check_output(output, writer, inputs, options)
    with progress.shown():
        vocabulary = officia.build(*inputs, **_for_output(options, inputs, output))
    leave_to_exit(vocabulary)
    tell(vocabulary.findings)
    if output is None:
        vocabulary._write(Path("-"), writer)
    else:
        with progress.shown():
            vocabulary._write(output, writer)
        _say_written(vocabulary, output)
    if not writer.is_lossless:
        _say_statements_lost(vocabulary, writer)
    sum_up(vocabulary.findings, vocabulary._scheme.rows_read, vocabulary._scheme.provisional)


def _check_output(
    output: Path, writer: Writer, inputs: tuple[Path, ...], options: ReleaseOptions
) -> None:
    """SKOS may be built again in place; any other input holds more than would be written back."""
    if writer.is_lossless:
        not_rdf = [path for path in inputs if path.suffix.lower() not in RDF_SUFFIXES]
        refuse_to_replace(output, not_rdf)
        return
    # RDF such as MADS is no release to build on, so it may not stand for one, even the first.
    if writer.is_rdf:
        for previous in (options.get("previous"), _previous_in_settings_file(inputs)):
            if _is_named(output, previous):
                raise replaces_input(output, "the previous release")
    refuse_to_replace(output, inputs)


def _for_output(
    options: ReleaseOptions, inputs: tuple[Path, ...], output: Path | None
) -> ReleaseOptions:
    """``officia.toml`` may name as previous the very file that the first release is to be.

    Any other file that it names must exist, or a slip in the name would change every IRI.
    """
    from officia.api.previous_release import is_missing_file

    if "previous" in options:
        return options
    previous = _previous_in_settings_file(inputs)
    if output and _is_named(output, previous) and not output.exists():
        say(f"There is no {output} yet, so this is the first release.")
        return options | {"previous": ""}
    if previous and is_missing_file(previous):
        return options | {"previous": previous}
    return options


def _previous_in_settings_file(inputs: tuple[Path, ...]) -> str | None:
    from officia.read.settings_file import given_settings
    from officia.read.world_file import names_world

    paths = [path for path in inputs if not names_world(path)]
    return given_settings(paths, {}).get("previous")


def _is_named(output: Path, name: str | PathLike[str] | None) -> bool:
    if not name:
        return False
    return Path(name).resolve() == output.resolve()


def _say_written(vocabulary: officia.Vocabulary, output: Path) -> None:
    message = f"Wrote {count_of(len(vocabulary), 'heading')} to {output}"
    skipped = {f.place.line for f in vocabulary.findings if f.severity is Severity.ERROR}
    if skipped and not vocabulary._scheme.rows_read:  # The rows of tables are counted by sum_up.
        message += f", and left out {count_of(len(skipped), 'row')}"
    say(f"{message}.")


def _say_statements_lost(vocabulary: officia.Vocabulary, writer: Writer) -> None:
    own = vocabulary._scheme.own_statements
    if not own:
        return
    names = ", ".join(sorted({name for statements in own.values() for name, _ in statements}))
    holder = "SKOS" if writer.is_rdf else "RDF"
    say(f"Only {holder} holds the statements that were added by hand, with {names}.")
