"""``officia publish``."""

from pathlib import Path

import click

from officia import progress
from officia.api.publish import publish as run_publish
from officia.cli import options as shared
from officia.cli.diff_command import line_of
from officia.cli.messages import say, tell
from officia.cli.options import flag
from officia.files import write_text
from officia.model.settings import Options
from officia.model.text import count_of


@click.command()
@shared.inputs
@flag("--endpoint URL", "The graph store's address, such as http://localhost:7878/store.")
@flag("--graph IRI", "The named graph to replace. Give it as --previous too, to keep its IRIs.")
@flag("--query-endpoint URL", "[default: by --endpoint]", default="")
@flag("--update-endpoint URL", "[default: by --endpoint]", default="")
@flag("--dry-run", "Show what would change, and write nothing.")
@shared.max_withdrawn("no limit")
@shared.checks
@shared.timeout(600)
@shared.settings
def publish(
    inputs: tuple[Path, ...], dry_run: bool, timeout: float, options: Options, **more: object
) -> None:
    """Validate a vocabulary, and put it with the ontology in a triplestore.

    The old graph is replaced only once the new one is whole in the store. Credentials come from
    OFFICIA_USER and OFFICIA_PASSWORD, or from OFFICIA_TOKEN.
    """
    with progress.shown():
        given = shared.given({**options, **more})
        done = run_publish(*inputs, dry_run=dry_run, timeout=timeout, **given)
    tell(done.findings)
    triples = count_of(done.triples, "triple")
    if done.difference is None:
        say(f"Published {triples} to <{done.graph}>, which had {done.triples_before:,}.")
        return
    added, removed, changes = done.difference
    write_text(None, map(line_of, changes))
    affected = {(change.old_iri, change.new_iri) for change in changes}
    say(
        f"Would publish {triples} to <{done.graph}>, which has {done.triples_before:,}: "
        f"{added:,} added, {removed:,} removed, and {count_of(len(affected), 'heading')} affected."
        " Nothing was written."
    )
