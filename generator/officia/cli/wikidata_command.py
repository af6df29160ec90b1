"""``officia wikidata``."""

from pathlib import Path

import click

from officia import progress
from officia.cli import options as shared
from officia.cli.messages import say, tell
from officia.cli.options import flag
from officia.model.settings import Settings
from officia.model.text import count_of


@click.command()
@click.argument("qids", metavar="QID...", nargs=-1, required=True)
@shared.destination("FILE", "A .csv or .xlsx file, or a folder.")
@flag("--language TAG", "The agency's language.", default=Settings().language)
@flag("--endpoint URL", "The SPARQL endpoint to ask.", default="https://query.wikidata.org/sparql")
@shared.refresh
@shared.timeout(90)
def wikidata(
    qids: tuple[str, ...], output: Path, language: str, endpoint: str, refresh: bool, timeout: float
) -> None:
    """Fetch offices and their holders from Wikidata, as tables to edit and build.

    QID is an office (Q11696), or a country (Q30) for its heads of state and of government. Put
    your e-mail address in OFFICIA_CONTACT: Wikimedia asks for one.
    """
    from officia.api.wikidata import wikidata as run_wikidata

    with progress.shown():
        fetched = run_wikidata(
            qids, output, endpoint=endpoint, language=language, refresh=refresh, timeout=timeout
        )
    for finding in fetched.findings:
        tell([finding])  # each one, since no other command can list them later
    say(
        f"Wrote {count_of(fetched.offices, 'office')}, {count_of(fetched.terms, 'term')} and "
        f"{count_of(fetched.persons, 'person')} to {output}."
    )
