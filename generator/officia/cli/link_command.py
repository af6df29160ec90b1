"""``officia link``."""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from officia import progress
from officia.cli import options as shared
from officia.cli.messages import say, tell
from officia.cli.options import flag
from officia.model.settings import Options
from officia.model.text import count_of

if TYPE_CHECKING:
    from officia.api.link import Rechecked


@click.command()
@shared.inputs
@flag(
    "-o --output FILE",
    "A .csv or .xlsx file or a folder for tables; or an RDF or MARC file.",
    type=shared.PATH,
)
@flag("--recheck", "Report linked headings that LC has changed, closed or deleted.")
@flag("--endpoint URL", "The service to ask.", default="https://id.loc.gov")
@shared.refresh
@shared.timeout(60)
@shared.settings
def link(
    inputs: tuple[Path, ...],
    output: Path | None,
    recheck: bool,
    endpoint: str,
    refresh: bool,
    timeout: float,
    options: Options,
) -> None:
    """Look headings up at the Library of Congress, and record their identifiers.

    The output is the input with an authority column for exact matches. Near ones are listed in
    FILE-near.csv, for you to judge. An interrupted run goes on where it stopped. With --recheck
    and no -o, nothing is written.
    """
    from officia.api.link import check_output
    from officia.api.link import link as run_link
    from officia.api.link import recheck as run_recheck

    if output is None and not recheck:
        raise click.UsageError("Missing option '-o' / '--output'. Only --recheck needs none.")
    if recheck:
        if output is not None:
            check_output(output, inputs)
        with progress.shown():
            found = run_recheck(
                inputs, options, endpoint=endpoint, refresh=refresh, timeout=timeout
            )
        _report_recheck(found, links_next=output is not None)
    if output is not None:
        with progress.shown():
            linked = run_link(
                inputs, output, options, endpoint=endpoint, refresh=refresh, timeout=timeout
            )
        tell(linked.findings)
        say(
            f"Linked {count_of(linked.exact, 'heading')} in {output}. Near matches to judge in "
            f"{linked.near_file.name}: {linked.near:,}. Not found: {linked.unknown:,}. "
            f"Linked before: {linked.before:,}."
        )


def _report_recheck(found: "Rechecked", *, links_next: bool) -> None:
    findings = found.findings
    if links_next:  # Linking reads the inputs again, and reports on them itself.
        findings = [finding for finding in findings if finding.code == "cache-unwritable"]
    tell(findings)
    for change in found.changes:
        tell([change])  # each one, since no other command can list them later
    say(
        f"Rechecked {count_of(found.checked, 'link')}. "
        f"Changed, closed or deleted at LC: {len(found.changes):,}."
    )
