"""The world file as an input: its rows, its settings, and what is said of it."""

from collections.abc import Iterable, Sequence
from typing import Any

from officia.api.inputs import Source
from officia.lexicon.gazetteer import gazetteer
from officia.lexicon.index import index_of
from officia.likeness import closest
from officia.model.entries import Entries
from officia.model.findings import Finding, OfficiaError, Place, Severity, error
from officia.model.settings import Settings
from officia.model.text import quoted
from officia.read.settings_file import given_settings
from officia.read.world_file import NAME, WorldPart, is_in_world, world_tables
from officia.resolve.tables.entering import enter_tables
from officia.resolve.world.world_terms import all_jurisdictions, jurisdictions_named, meanings_of
from officia.resources import WORLD

_OF_THE_VOCABULARY = ("title", "description")
_CAUSED_BY_SETTINGS = ("title-provisional",)


def read_world(sources: Sequence[Source], settings: Settings, entries: Entries) -> None:
    """Enter the parts that the inputs name. ``--column``, ``--set`` and the like do not apply."""
    parts = [source for source in sources if isinstance(source, WorldPart)]
    if not parts:
        return
    jurisdictions = {name for part in parts for name in _jurisdictions_of(part, settings.language)}
    is_whole = any(part.jurisdiction is None for part in parts)
    decisions = entries.decisions
    entries.decisions = Entries().decisions
    enter_tables(world_tables(None if is_whole else jurisdictions), Settings(), entries)
    entries.decisions = decisions


def _jurisdictions_of(part: WorldPart, language: str) -> list[str]:
    """Commas part several names, unless they are within one: Korea, South."""
    typed = part.jurisdiction
    if typed is None:
        return []
    index = index_of(language)
    if found := jurisdictions_named(typed, index):
        return found
    for name in map(str.strip, typed.split(",")):
        if not (of_name := jurisdictions_named(name, index)):
            raise OfficiaError(_not_in_world(name, part, language))
        found += of_name
    return found


def _not_in_world(name: str, part: WorldPart, language: str) -> Finding:
    message = f"The world file has no jurisdiction named {quoted(name)}."
    fix = f"Name one after the colon, as in {NAME}:Canada, or write just {NAME}."
    if meanings := meanings_of(name, index_of(language)):
        message = f"The world file has no officials of {meanings[0].name}."
    elif near := _nearest(name):
        fix = f"Did you mean {quoted(f'{NAME}:{near}')}?"
    return error("world-part-unknown", message, fix, Place(str(part)))


def _nearest(name: str) -> str:
    near = gazetteer().nearest(name)
    if near and jurisdictions_named(near):
        return near
    return closest(name.title(), all_jurisdictions()) or ""


def world_settings(sources: Sequence[Source]) -> dict[str, Any]:
    """Its title and description, for a vocabulary that holds nothing else."""
    if not sources or not all(isinstance(source, WorldPart) for source in sources):
        return {}
    own = given_settings([WORLD], {})
    return {name: own[name] for name in _OF_THE_VOCABULARY if name in own}


def for_the_user(findings: Iterable[Finding], sources: Sequence[Source]) -> tuple[Finding, ...]:
    """Without the remarks on the world file's own rows, about which a user can do nothing."""
    others = [str(source) for source in sources if not isinstance(source, WorldPart)]

    def concerns_user(finding: Finding) -> bool:
        if not is_in_world(finding.place) or finding.severity is Severity.ERROR:
            return True
        is_about_their_rows = any(name in finding.message for name in others)
        return is_about_their_rows or finding.code in _CAUSED_BY_SETTINGS

    return tuple(filter(concerns_user, findings))
