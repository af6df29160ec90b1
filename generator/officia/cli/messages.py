"""Messages on standard error."""

import re
import shlex
from collections.abc import Iterable, Iterator, Sequence

import click

from officia.model.digest import digest
from officia.model.findings import Finding, Severity
from officia.model.settings import ReleaseOptions
from officia.model.text import count_of
from officia.resolve.guessing.guesses import BLANKS

TYPED = "officia.typed"
"""The key under which click's context keeps the words of the command line."""

# An address with a user or a query, either of which may be a secret.
_MAY_HOLD_SECRET = re.compile(r"https?://.*[@?]", re.IGNORECASE)
_NO_ROW = ("label-missing", "row-vacancy")
"""The warnings that leave their row out."""
_COLOURS = {Severity.ERROR: "red", Severity.WARNING: "yellow", Severity.NOTE: "blue"}


def tell(findings: Iterable[Finding]) -> None:
    """Print a screenful at most."""
    lines, is_cut = digest(findings)
    for severity, text in lines:
        say(f"{click.style(severity, fg=_COLOURS[severity])}: {text}")
    if is_cut:
        say("officia validate -o report.txt lists them all.")


def sum_up(findings: Sequence[Finding], rows: int, provisional: int | None) -> None:
    """Say how far the tables are from a clean build. ``provisional`` is None after a failure."""
    refused = len({f.place.line for f in findings if _leaves_out(f) and f.place.row})
    if not rows or not (refused or provisional):
        suggest_command(findings)
        return
    read = f"Read {count_of(rows, 'row')}"
    if provisional is None:
        say(f"{read}, and refused {refused:,}. Nothing was built: --skip-invalid uses the others.")
    else:
        verb = "is" if provisional == 1 else "are"
        doubted = f"{count_of(provisional, 'heading')} {verb}"
        say(f"{read}, and left out {count_of(refused, 'row')}. {doubted} provisional.")
    if not suggest_command(findings):
        say(f"Next: {next_step(findings)}")


def suggest_command(findings: Iterable[Finding]) -> bool:
    """Print this command with the flags that a finding suggests. Whether there was one."""
    options = next((finding.options for finding in findings if finding.options), None)
    context = click.get_current_context()
    typed = context.meta.get(TYPED)
    if not options or not typed or any(map(_MAY_HOLD_SECRET.search, typed)):
        return False
    added: list[str] = []
    for name, value in options.items():
        if isinstance(value, dict):
            given = context.params.get(name) or {}
            value = {field: text for field, text in value.items() if field not in given}
        added += _flag(name, value)
    end = typed.index("--") if "--" in typed else len(typed)
    command = shlex.join(["officia", *typed[:end], *added, *typed[end:]])
    blanks = [word for field, word in BLANKS.items() if f"{field}={word}" in added]
    if blanks:
        say(f"Put your own words in place of {' and '.join(blanks)}, in quotation marks.")
    say(f"Next: {command}")
    return True


def next_step(findings: Sequence[Finding]) -> str:
    """The command that gets a cataloguer furthest, with the inputs and flags of this one."""
    context = click.get_current_context()
    values = str(context.params.get("values") or "values.csv")
    if any(finding.fix.endswith("--lc-names.") for finding in findings):
        return f"{again(context.info_name or 'build', keep_output=True)} --lc-names"
    if any(finding.typed for finding in findings):
        return f"{again('review')} -o {shlex.quote(values)}"
    is_whole = not any(map(_leaves_out, findings))
    if is_whole and len(context.params.get("inputs", ())) == 1:
        return f"{again('query')} provisional-headings"
    return f"correct what is named above, then {again('validate')}"


def _leaves_out(finding: Finding) -> bool:
    """Whether the finding keeps its row out of the vocabulary."""
    return finding.severity is Severity.ERROR or finding.code in _NO_ROW


def again(command: str, keep_output: bool = False, without: str = "") -> str:
    """A command line with the inputs and settings of the present one."""
    given = click.get_current_context().params
    names = [name for name in ReleaseOptions.__annotations__ if name != without]
    if keep_output:
        names += ["output", "format"]
    flags = [word for name in names for word in _flag(name, given.get(name))]
    return shlex.join(["officia", command, *map(str, given.get("inputs", ())), *flags])


def _flag(name: str, value: object) -> Iterator[str]:
    flag = "-o" if name == "output" else "--" + name.replace("_", "-")
    if isinstance(value, dict):
        for pair in value.items():
            yield from (flag, "=".join(pair))
    elif value is True:
        yield flag
    elif value:
        yield from (flag, str(value))


def say(message: str) -> None:
    """Print one line that is no result."""
    click.echo(message, err=True)
