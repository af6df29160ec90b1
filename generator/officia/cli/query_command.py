"""``officia query``."""

import sys
from pathlib import Path
from typing import Any

import click

from officia import progress
from officia.api.outputs import refuse_to_replace
from officia.api.query import query as run_query
from officia.cli import options as shared
from officia.cli.messages import say, tell
from officia.cli.options import flag
from officia.files import write_text
from officia.model.settings import Options

_BY_EXTENSION = {".csv": "csv", ".json": "json", ".srj": "json", ".ttl": "turtle"}


def _list_queries(ctx: click.Context, param: click.Parameter, wanted: bool) -> None:
    if not wanted:
        return
    from officia.store.named_queries import named_queries

    for named in named_queries().values():
        click.echo(f"{named.name:<22}{named.summary}")
        for parameter in named.parameters:
            example = f", such as {parameter.example}" if parameter.example else " (optional)"
            click.echo(f"{'':<24}-p {parameter.name}=...  {parameter.help}{example}")
    ctx.exit()


@click.command()
@click.argument("source", metavar="INPUT|URL")
@click.argument("text", metavar="QUERY")
@click.option(
    "-p",
    "--param",
    "params",
    metavar="NAME=VALUE",
    multiple=True,
    callback=shared.pairs,
    help="Give a parameter of the query.",
)
@flag(
    "--list",
    "List the named queries and their parameters.",
    is_eager=True,
    expose_value=False,
    callback=_list_queries,
)
@shared.output
@flag(
    "--format",
    "[default: by extension, or table; turtle for triples]",
    type=click.Choice(["table", "csv", "json", "turtle"], case_sensitive=False),
)
@flag("--graph IRI", "The endpoint's graph to query.", default="")
@shared.timeout(120)
@shared.settings
def query(
    source: str,
    text: str,
    params: dict[str, str],
    output: Path | None,
    format: Any,
    graph: str,
    timeout: float,
    options: Options,
) -> None:
    """Ask tables, an RDF file or a SPARQL endpoint a question.

    QUERY is the name of a shipped query (see --list), a file, SPARQL itself, or - for standard
    input. The usual prefixes are declared.

    \b
    officia query data holder-on-date -p jurisdiction=Spain -p date=1981-02-23
    """
    refuse_to_replace(output, [Path(source)])
    if text == "-":
        from officia.read.content import decode

        text = decode(sys.stdin.buffer.read(), "standard input")
    with progress.shown():
        result = run_query(source, text, params=params, graph=graph, timeout=timeout, **options)
    if output and not format:
        format = _BY_EXTENSION.get(output.suffix.lower())
    try:
        write_text(output, [result.serialize(format)])
    finally:
        tell(result.findings)
    if not result and not result.rows:
        hint = " Write names as the headings have them." if params else ""
        say(f"Nothing was found.{hint}")
