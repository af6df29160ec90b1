"""Arguments and flags that several commands share."""

from collections.abc import Callable, Mapping
from functools import wraps
from pathlib import Path
from typing import Any

import click

from officia.cli.messages import sum_up, tell
from officia.formats import RDF_FORMATS
from officia.model.findings import DataError
from officia.model.settings import CHOICES, PLACEHOLDER_BASE, ReleaseOptions

Command = Callable[..., None]
PATH = click.Path(path_type=Path, readable=False)


def flag(usage: str, help: str, **more: Any) -> Callable[[Command], Command]:
    """An option, from the line that the help shows for it: ``-o --output FILE``."""
    *names, last = usage.split()
    if last.startswith("-"):
        return click.option(*names, last, help=help, is_flag="type" not in more, **more)
    return click.option(
        *names, metavar=last, help=help, show_default=bool(more.get("default")), **more
    )


def destination(usage: str, help: str) -> Callable[[Command], Command]:
    """``-o``, for a command that cannot write to standard output."""
    return flag(f"-o --output {usage}", help, type=PATH, required=True)


def timeout(seconds: float) -> Callable[[Command], Command]:
    """``--timeout`` of a request, with this default."""
    return flag(
        "--timeout SECONDS", "How long the server may stay silent.", type=float, default=seconds
    )


rdf_format = flag("--format F", f"{', '.join(RDF_FORMATS)}. [default: by extension]")
refresh = flag("--refresh", "Ask again; do not use kept answers.")
inputs = click.argument("inputs", metavar="INPUT...", nargs=-1, required=True, type=PATH)
output = flag("-o --output FILE", "Write here, not to standard output.", type=PATH)


def max_withdrawn(default: str) -> Callable[[Command], Command]:
    """``--max-withdrawn``, with the words for this command's default."""
    purpose = f"Change nothing if more published headings would go. [default: {default}]"
    return flag("--max-withdrawn N", purpose, type=click.IntRange(min=0))


def checks(command: Command) -> Command:
    """Add ``--fail-on``, ``--ignore`` and ``--shapes``."""
    fail_on = _choice("--fail-on", "The least severity that gives exit status 1. [default: error]")
    ignore = flag("--ignore CODE", "Leave out findings of this code.", multiple=True)
    shapes = flag(
        "--shapes FILE", "Your own SHACL shapes, to run beside Officia's.", type=PATH, multiple=True
    )
    return fail_on(ignore(shapes(command)))


def given(flags: Mapping[str, Any]) -> dict[str, Any]:
    """The flags that were typed. The others may stand in ``officia.toml``."""
    return {name: value for name, value in flags.items() if value not in (None, (), "")}


def pairs(ctx: click.Context, param: click.Parameter, values: tuple[str, ...]) -> dict[str, str]:
    """Repeated ``NAME=VALUE`` arguments as a mapping."""
    paired = {}
    for pair in values:
        if "=" not in pair:
            raise click.BadParameter(f"{pair!r} has no '='. Write {param.metavar}.")
        name, _, value = pair.partition("=")
        paired[name.strip()] = value.strip()
    return paired


def _choice(name: str, purpose: str) -> Callable[[Command], Command]:
    choices = click.Choice(CHOICES[name.removeprefix("--").replace("-", "_")], case_sensitive=False)
    return click.option(name, type=choices, help=purpose)


_FLAGS = (
    _choice("--rules", "Rule set for officials. [default: rda]"),
    _choice("--names", "Rule set for persons. [default: rda]"),
    _choice("--additions", "When a person's name takes dates and the like. [default: known]"),
    flag("--language TAGS", "The agency's language, and any further ones: en,fr. [default: en]"),
    flag("--base IRI", f"Start of IRIs. [default: {PLACEHOLDER_BASE}]"),
    _choice("--dash", "What stands between years. [default: hyphen]"),
    _choice("--label-tag", "Whose language tags an authorized heading. [default: title]"),
    flag("--as-of DATE", "A later end is still open. [default: today]"),
    flag("--lc-names", "Put LC's form for a name such as USA, at the row's dates."),
    flag("--world-facts", "Add life dates, gender and links from the world file."),
    flag("--values FILE", "Decisions on values in doubt, from officia review."),
    flag("--previous FILE", "The last release, or their folder. What it published keeps its IRI."),
    flag("--license IRI", "The vocabulary's licence."),
    flag("--publisher NAME", "Who publishes it: a name or an IRI."),
    flag("--version TEXT", "The version of this release."),
    flag("--issued DATE", "The day of this release."),
    flag("--agency-code CODE", "Your MARC organization code, for 003 and 040."),
    flag(
        "--column FIELD=HEADER",
        "Take a field from the column with this header.",
        multiple=True,
        callback=pairs,
    ),
    flag(
        "--set FIELD=VALUE",
        "Give a field this value wherever it is empty.",
        multiple=True,
        callback=pairs,
    ),
    flag("--encoding NAME", "Code page of text tables, such as cp1250."),
    _choice("--date-order", "How to read 01/02/1990 where the column does not settle it."),
    flag("--skip-invalid", "Use the good rows and list the others."),
)


def settings(command: Command) -> Command:
    """Add the flags of a build, and pass those that were given as ``options``."""

    @wraps(command)
    def with_options(**arguments: Any) -> None:
        flags = {name: arguments.pop(name, None) for name in ReleaseOptions.__annotations__}
        try:
            command(options={name: value for name, value in flags.items() if value}, **arguments)
        except DataError as failure:
            tell(failure.findings)
            sum_up(failure.findings, failure.rows_read, None)
            click.get_current_context().exit(1)

    flagged: Command = with_options
    for add_flag in reversed(_FLAGS):  # as if they stood above it as decorators
        flagged = add_flag(flagged)
    return flagged
