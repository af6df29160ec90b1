"""Making a release: a validated vocabulary with its changes, in a folder of its own."""

import os
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from officia.api.guards import (
    check_scheme,
    checker_for,
    placeholder_warning,
    refuse_faults,
    refuse_mass_withdrawal,
)
from officia.api.inputs import Source, paths_among, sources_of
from officia.api.loader import read_sources, scheme_of, settings_for
from officia.api.previous_release import previous_sources, requiring_previous
from officia.api.vocabulary import Input
from officia.files import is_same_file, new_folder, replacing
from officia.model.concepts import Change
from officia.model.facts import Facts
from officia.model.findings import Finding, OfficiaError, Place, error, warning
from officia.model.headings import Scheme
from officia.model.settings import PLACEHOLDER_BASE, Settings
from officia.read.release_folders import (
    CHANGE_LIST,
    CHANGED_RECORDS,
    VOCABULARY,
    is_released,
    newest_in,
)
from officia.release.changes import changes_between
from officia.release.published import Release, release_of_scheme
from officia.write.marc import changed_marc_chunks
from officia.write.marc.fields import date_entered
from officia.write.marc.record_lives import RecordLives
from officia.write.rdf import rdf_bytes
from officia.write.spreadsheet_text import csv_lines

_FEWEST_WITHDRAWALS_ALLOWED = 10
# A name that every system takes for one folder, and does not hide: 2026.1, v2, Spring 2026.
_VERSION = re.compile(r"(?!readme)\w[\w .,+()-]{0,99}(?<![ .])", re.IGNORECASE)


class MadeRelease(NamedTuple):
    """Where a release is, what it holds, and how it differs from the one before."""

    folder: Path
    scheme: Scheme
    changes: list[Change]


def make_release(
    inputs: Iterable[Input], folder: Path, options: Mapping[str, object]
) -> MadeRelease:
    """Build against the newest release in the folder, validate, and write the next beside it."""
    sources = sources_of(inputs)
    settings = settings_for(sources, options)
    target = _new_place(folder, settings.version)
    newest = newest_in(folder)
    checker = checker_for(settings)

    given = {**_continuing(newest, sources, options), "issued": date_entered(settings)}
    reading = read_sources(sources, given, previous=sources_of([newest] if newest else []))
    previous = reading.previous or Release(reading.settings.base, Facts(), [])
    lives = RecordLives(scheme_of(reading, sources))
    scheme = lives.dated(_next_number(newest, previous))

    check_scheme(scheme, sources, checker)
    checker.add(_backdated(scheme.settings, previous.settings))
    findings = [f for f in checker.outcome(sources).findings if f.code != "release-first"]
    refuse_mass_withdrawal(_withdrawn(previous, scheme), _most(settings, previous), findings)
    refuse_faults(findings, scheme, settings)
    findings += _placeholder(scheme.settings)

    changes = changes_between(previous, release_of_scheme(scheme))
    with new_folder(target) as draft:
        _write(draft / VOCABULARY, rdf_bytes(scheme, "turtle"))
        _write(draft / CHANGE_LIST, map(str.encode, csv_lines(Change._fields, changes)))
        _write(draft / CHANGED_RECORDS, changed_marc_chunks(lives))
        _refuse_if_overtaken(folder, newest)
    return MadeRelease(target, replace(scheme, findings=tuple(findings)), changes)


def _new_place(folder: Path, version: str) -> Path:
    """The folder of this version. OfficiaError if it cannot be made, or has been."""
    if not _VERSION.fullmatch(version):
        message = "A release needs a version, which is also the name of its folder."
        fix = "Give one of letters, digits, periods and hyphens, such as --version 2026.1."
        raise OfficiaError(error("setting-invalid", message, fix, Place("", 0, "--version")))
    if is_released(folder / VOCABULARY):
        message, fix = "This is one release.", "Name the folder that holds all your releases."
        raise OfficiaError(error("output-exists", message, fix, Place(str(folder))))
    if os.path.lexists(folder / version):
        message = "This exists already, and a release is never replaced."
        fix = "Give a new --version."
        raise OfficiaError(error("output-exists", message, fix, Place(str(folder / version))))
    return folder / version


def _continuing(
    newest: Path | None, sources: Sequence[Source], options: Mapping[str, object]
) -> Mapping[str, object]:
    """Only the first release of a folder continues ``previous``: what was published before it."""
    if newest is None:
        return requiring_previous(sources, options)
    if named := options.get("previous"):
        files = paths_among(previous_sources(str(named)))
        if not any(is_same_file(file, newest) for file in files):
            message = f"A release continues the newest in its folder, which is {newest.parent}."
            fix = "Leave out --previous, or release into a new folder."
            raise OfficiaError(error("setting-invalid", message, fix, Place("", 0, "--previous")))
    return options


def _next_number(newest: Path | None, previous: Release) -> int:
    return previous.records.number + 1 if newest else 1


def _withdrawn(previous: Release, scheme: Scheme) -> list[str]:
    """The headings that were in force, and are no longer."""
    deprecated = {concept.iri for concept in scheme.history.deprecated}
    return [concept.label.text for concept in previous.concepts if concept.iri in deprecated]


def _most(settings: Settings, previous: Release) -> int:
    """``max_withdrawn``, or else a tenth of the last release."""
    if settings.max_withdrawn is not None:
        return settings.max_withdrawn
    return max(_FEWEST_WITHDRAWALS_ALLOWED, len(previous.concepts) // 10)


def _backdated(settings: Settings, previous: Settings) -> Iterator[Finding]:
    if settings.issued and previous.issued and settings.issued < previous.issued:
        message = f"This release is dated {settings.issued}, and the last {previous.issued}."
        fix = "Check issued and as_of. No record's date of change was put back."
        yield warning("release-backdated", message, fix)


def _placeholder(settings: Settings) -> Iterator[Finding]:
    if settings.base == PLACEHOLDER_BASE and "base-placeholder" not in settings.ignore:
        yield placeholder_warning()


def _write(file: Path, chunks: Iterable[bytes]) -> None:
    with replacing(file) as stream:
        stream.writelines(chunks)


def _refuse_if_overtaken(folder: Path, newest: Path | None) -> None:
    """Two releases that continue the same one would each hide the other's changes."""
    if newest_in(folder) != newest:
        message, fix = "Another release was made here meanwhile.", "Run the command again."
        raise OfficiaError(error("output-exists", message, fix, Place(str(folder))))
