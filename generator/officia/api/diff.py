"""Comparing two vocabularies."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Unpack

from officia.api.vocabulary import Input
from officia.model.concepts import Change
from officia.model.settings import Options, Rules


def diff(
    old: Input, new: Input, *, old_rules: Rules | None = None, **options: Unpack[Options]
) -> list[Change]:
    """The headings that were added, removed, or changed in their text or their IRI.

    A ``fact`` or a ``link`` that differs behind a heading is a change too, with ``old`` and ``new``
    such as ``Spain. Sovereign (1975- : Juan Carlos I) | start: 1975-11-22``.

    A finished vocabulary counts as it stands. Any other input is built with the options, the old
    one under ``old_rules`` if that is given. If the old one is a release or a folder of them, the
    new one is built as the next release would be.
    """
    from officia.api.inputs import paths_among, sources_of
    from officia.api.loader import load_release
    from officia.model.facts import Facts
    from officia.read.release_folders import is_empty_folder, is_released
    from officia.release.changes import changes_between
    from officia.release.published import Release

    old_options = {**options, "rules": old_rules} if old_rules else options
    new_options: Mapping[str, object] = options
    old_sources = sources_of([old])
    if isinstance(old, str | os.PathLike) and is_empty_folder(Path(old)):
        before = Release("", Facts(), [])
    else:
        before = load_release(old_sources, old_options)
    for file in filter(is_released, paths_among(old_sources)):
        new_options = {"previous": file, **options}
    return changes_between(before, load_release(sources_of([new]), new_options))
