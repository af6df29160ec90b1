"""``officia wikidata``."""

from collections.abc import Iterable
from pathlib import Path

import click

from officia import progress
from officia.cli import options as shared
from officia.cli.messages import say, tell
from officia.cli.options import PATH, flag
from officia.model.findings import Finding
from officia.model.settings import Settings
from officia.model.text import count_of


@click.command()
@click.argument("qids", metavar="QID...", nargs=-1)
@shared.destination("FILE", "A .csv or .xlsx file, or a folder.")
@flag("--update TABLES", "Write these tables again, with new terms and ends.", type=PATH)
@flag("--language TAG", f"The agency's language. [default: {Settings().language}]")
@flag("--endpoint URL", "The SPARQL endpoint to ask.", default="https://query.wikidata.org/sparql")
@shared.refresh
@shared.timeout(90)
def wikidata(
    qids: tuple[str, ...],
    output: Path,
    update: Path | None,
    language: str | None,
    endpoint: str,
    refresh: bool,
    timeout: float,
) -> None:
    """Fetch offices and their holders from Wikidata, as tables to edit and build.

    QID is an office (Q11696), or a country (Q30) for its heads of state and of government.
    --update needs none. Put your e-mail address in OFFICIA_CONTACT: Wikimedia asks for one.
    """
    if update:
        _update(update, qids, output, language, endpoint, timeout)
    elif qids:
        _fetch(qids, output, language or Settings().language, endpoint, refresh, timeout)
    else:
        raise click.UsageError("Missing argument 'QID...'. Give one, or tables to --update.")


def _fetch(
    qids: tuple[str, ...], output: Path, language: str, endpoint: str, refresh: bool, timeout: float
) -> None:
    from officia.api.wikidata import wikidata as run_wikidata

    with progress.shown():
        fetched = run_wikidata(
            qids, output, endpoint=endpoint, language=language, refresh=refresh, timeout=timeout
        )
    _tell_each(fetched.findings)
    say(
        f"Wrote {count_of(fetched.offices, 'office')}, {count_of(fetched.terms, 'term')} and "
        f"{count_of(fetched.persons, 'person')} to {output}."
    )


def _update(
    tables: Path,
    qids: tuple[str, ...],
    output: Path,
    language: str | None,
    endpoint: str,
    timeout: float,
) -> None:
    from officia.api.wikidata_update import update

    with progress.shown():
        done = update(tables, qids, output, endpoint=endpoint, language=language, timeout=timeout)
    _tell_each(done.findings)
    say(
        f"Compared {count_of(done.offices, 'office')}, and wrote the tables to {output} with "
        f"{count_of(done.terms, 'new term')} and {count_of(done.ends, 'new end')}."
    )


def _tell_each(findings: Iterable[Finding]) -> None:
    """Each one, since no other command can list them later."""
    for finding in findings:
        tell([finding])
