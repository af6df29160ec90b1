"""Auditing the headings of a catalogue."""

import os
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Unpack

from officia.api.vocabulary import Input, as_path, note_origins
from officia.files import check_unread, guarding, note_read
from officia.model.audited import AuditedHeading
from officia.model.findings import OfficiaError, Place, error
from officia.model.headings import Scheme
from officia.model.settings import Options, Settings

if TYPE_CHECKING:
    from officia.api.inputs import Source


@guarding()
def audit(
    *files: str | os.PathLike[str],
    against: Input | Iterable[Input] = (),
    fix: str | os.PathLike[str] | None = None,
    add_links: bool = False,
    jobs: int = 1,
    scheduler: str | None = None,
    **options: Unpack[Options],
) -> Iterator[AuditedHeading]:
    """Check the officials' headings in lists and MARC files, and give each where it stood.

    ``against`` are inputs with known facts, whose persons and bodies are then checked too, as are
    the fields' links. ``fix`` is a file to write corrected MARC to; with ``add_links``, a field
    that matches one settled heading of the facts gets ``$0`` and ``$1``.
    MARC is read on ``jobs`` processes, or on the Dask cluster at ``scheduler``. All reading and
    writing is done when this returns; it raises ``OfficiaError`` if a file cannot be read at all.
    """
    from officia.api.inputs import one_or_many, sources_of
    from officia.api.loader import settings_for
    from officia.auditor.catalogue_audit import Fix, audit_files

    paths = [as_path(file, "audit()") for file in files]
    known = one_or_many(against)
    if add_links and not (fix and known):
        message = "Links come from known facts, and go into corrected records."
        advice = "Give against= and fix= too."
        raise OfficiaError(error("fix-impossible", message, advice, Place("", 0, "add_links")))
    note_origins(known)
    sources = sources_of(known)
    # The records change on the audit's own date, and not on that of a vocabulary in ``against``.
    own_settings = settings_for([*sources, *paths], options)
    settings, facts = _settings_and_facts(sources, own_settings, options)
    fixing = None
    if fix:
        from officia.write.marc.fields import date_entered

        fixing = Fix(as_path(fix, "fix"), date_entered(own_settings), add_links)
        _check_target(fixing.output, paths)
    return audit_files(paths, settings, facts=facts, fix=fixing, jobs=jobs, scheduler=scheduler)


def _settings_and_facts(
    sources: Sequence["Source"], settings: Settings, options: Options
) -> tuple[Settings, Scheme | None]:
    """The known facts, if any, and the settings that they and the audit share."""
    from officia.api.loader import load_scheme

    if not sources:
        return settings, None
    if settings.column:
        # The column of headings is in the files to audit, and not among the facts.
        columns = {field: name for field, name in settings.column.items() if field != "heading"}
        options = {**options, "column": columns}
    facts = load_scheme(sources, options)
    return replace(facts.settings, column=settings.column), facts


def _check_target(target: Path, paths: list[Path]) -> None:
    """A single file may be corrected in place, since every other byte of it is kept."""
    if len(paths) > 1:
        for path in paths:
            note_read(path)
    check_unread(target)
