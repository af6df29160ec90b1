"""What ``previous`` may name: any input, a folder of releases, or a graph in a store."""

import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from officia.api.inputs import Source, paths_among, sources_of
from officia.api.vocabulary import Input
from officia.model.findings import Finding, Place, note
from officia.model.links import is_absolute
from officia.read.release_folders import is_empty_folder, newest_in
from officia.read.settings_file import given_settings
from officia.read.world_file import names_world


def previous_sources(named: Input) -> list[Source]:
    """A folder of releases means its newest, or none while it is empty."""
    if isinstance(named, str | os.PathLike):
        if is_empty_folder(Path(named)):
            return []
        if newest := newest_in(Path(named)):
            return sources_of([newest])
    return sources_of([named])


def previous_in_settings(
    sources: Sequence[Source], stated: Mapping[str, Any], findings: list[Finding], *, is_flag: bool
) -> list[Source]:
    """The release that the settings name. If it is an input too, it is read only as that.

    ``officia.toml`` may name a release that is still to be made. A flag must name one that exists.
    """
    named = stated.get("previous")
    if not named:
        return []
    if is_absolute(named):
        previous = _in_a_store(named, stated)
    elif is_flag or _exists(named):
        previous = previous_sources(named)
    else:
        previous = []
    if not previous:
        message = "There is no release here yet, so every heading is new."
        findings.append(note("release-first", message, place=Place(named.partition("?")[0])))
    inputs = {path.resolve() for path in paths_among(sources)}
    if any(path.resolve() in inputs for path in paths_among(previous)):
        return []
    return previous


def requiring_previous(sources: Sequence[Source], options: Mapping[str, Any]) -> Mapping[str, Any]:
    """The options of a command whose output is kept: a file that ``officia.toml`` names must exist.

    Otherwise a slip in its name would give every heading a new IRI.
    """
    named = given_settings(paths_among(sources), options).get("previous")
    if is_missing_file(named):
        return {**options, "previous": named}
    return options


def is_missing_file(named: str | None) -> bool:
    """Whether ``previous`` names a file that is not there. A folder may be still to come."""
    return bool(named and Path(named).suffix and not is_absolute(named) and not _exists(named))


def _exists(named: str) -> bool:
    return names_world(named) or os.path.lexists(named)


def _in_a_store(named: str, stated: Mapping[str, Any]) -> list[Source]:
    from officia.store.stored_graph import graph_named

    graph = graph_named(named, stated)
    return [graph] if graph else []
