"""The ``officia`` command. Each subcommand is a function in ``NAME_command.py``."""

import importlib
import signal
import sys
from types import FrameType
from typing import Any

import click

from officia import tuning
from officia.cli.messages import TYPED, tell
from officia.cli.streams import prepare_streams
from officia.files import guarding
from officia.model.findings import DataError, OfficiaError
from officia.model.text import split_list
from officia.version import __version__

COMMANDS = split_list(
    "init review build headings validate diff release audit query publish site serve wikidata"
    " link ontology shapes"
)


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        ctx.meta[TYPED] = list(args)
        return super().parse_args(ctx, args)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        module = importlib.import_module(f"{__name__}.{cmd_name}_command")
        command: click.Command = getattr(module, cmd_name)
        return command

    def invoke(self, ctx: click.Context) -> Any:
        try:
            with guarding({}):
                return super().invoke(ctx)
        except OfficiaError as failure:
            tell(failure.findings)
            ctx.exit(1 if isinstance(failure, DataError) else 2)
        except KeyboardInterrupt:
            click.echo("Interrupted. No output file was left half written.", err=True)
            ctx.exit(130)
        except BrokenPipeError:
            ctx.exit(141)  # Quietly, and with the status that a shell gives to SIGPIPE.


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__)
def officia() -> None:
    """Derive RDA access points for officials and persons, and publish them as linked data.

    Exit status: 0 done, 1 the data has errors, 2 the command could not run, 130 it was
    interrupted, 141 the reader of its output left early.
    """


def main() -> None:
    """Run the command line. Output is UTF-8 everywhere, and a kill tidies up as Ctrl-C does."""
    prepare_streams()
    tuning.take_over_process()
    signal.signal(signal.SIGTERM, _interrupt)
    if hasattr(signal, "SIGHUP") and signal.getsignal(signal.SIGHUP) != signal.SIG_IGN:  # nohup
        signal.signal(signal.SIGHUP, _hang_up)
    try:
        officia(prog_name="officia")
    except OfficiaError as failure:  # --help and --version write before any command is invoked.
        tell(failure.findings)
        sys.exit(2)


def _interrupt(number: int, frame: FrameType | None) -> None:
    raise KeyboardInterrupt


def _hang_up(number: int, frame: FrameType | None) -> None:
    """The terminal and the shell may each send one; the second must not stop the tidying."""
    signal.signal(number, signal.SIG_IGN)
    raise KeyboardInterrupt
