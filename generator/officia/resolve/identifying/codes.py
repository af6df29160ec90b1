"""A column of codes is read by one system as a whole, or not at all.

In political scientists' data AUS is Austria, so a code alone says nothing.
"""

import re
from collections.abc import Collection
from typing import NamedTuple

from officia.lexicon.atlas import scholars_code_systems
from officia.lexicon.gazetteer import gazetteer
from officia.lexicon.index import Index
from officia.model.lexicon import KnownJurisdiction
from officia.resolve.identifying.typed_titles import offices_named, role_in

# DEU, de, 276, US-TX
_CODE = re.compile(r"[A-Z]{2,3}|[a-z]{2,3}|\d{1,3}|[A-Z]{2}-[A-Z\d]{1,3}")
_FEWEST_NUMBERS = 10
_NEARLY_ALL = 0.9


class CodeReading(NamedTuple):
    """The codes of one column. Unless ``is_whole``, they are only guesses."""

    system: str = ""
    jurisdictions: dict[str, KnownJurisdiction] = {}  # noqa: RUF012
    is_whole: bool = False


def is_code(typed: str) -> bool:
    """Whether a value has the look of a code."""
    return bool(_CODE.fullmatch(typed))


def is_division_code(typed: str) -> bool:
    """A code such as KE-11 names its country, and so needs no column to show its system."""
    return "-" in typed and is_code(typed)


def read_codes(pairs: Collection[tuple[str, str]], index: Index) -> CodeReading:
    """The system of a column, from its values, each with an office that stands beside it."""
    values = {typed for typed, _ in pairs}
    codes = set(filter(is_code, values))
    # USA and UK are names as well as codes, and by themselves show no system.
    mere_codes = {code for code in codes if not index.jurisdiction(code)}
    if not mere_codes or not _may_be_column_of_codes(codes, values):
        return CodeReading()
    system = _best_system(pairs, mere_codes, index)
    if system is None:
        return CodeReading()
    known = _systems()[system]
    found = {code: known[code.upper()] for code in codes if code.upper() in known}
    if len(mere_codes & found.keys()) < _NEARLY_ALL * len(mere_codes):
        return CodeReading()
    return CodeReading(system, found, is_whole=mere_codes <= found.keys())


def _systems() -> dict[str, dict[str, KnownJurisdiction]]:
    """ISO's come first, and so give their name to a column that others read the same way."""
    return gazetteer().code_systems | scholars_code_systems()


def _may_be_column_of_codes(codes: set[str], values: set[str]) -> bool:
    """Most values must be codes. A few numbers without leading zeros may be anybody's own."""
    if 2 * len(codes) <= len(values):
        return False
    are_plain_numbers = all(code.isdigit() and code[0] != "0" for code in codes)
    return not are_plain_numbers or len(codes) >= _FEWEST_NUMBERS


class _SystemFit(NamedTuple):
    """How well a system fits a column. The first field counts most."""

    codes_known: int
    offices_known: int
    is_national: bool


def _best_system(pairs: Collection[tuple[str, str]], codes: set[str], index: Index) -> str | None:
    """The system that fits best; None where another fits as well and reads a code otherwise."""
    systems = _systems()
    fits = {system: _fit(system, pairs, codes, index) for system in systems}
    best = max(fits.values())
    first, *others = [system for system in systems if fits[system] == best]
    for code in map(str.upper, codes):
        if any(systems[other].get(code) is not systems[first].get(code) for other in others):
            return None
    return first


def _fit(
    system: str, pairs: Collection[tuple[str, str]], codes: set[str], index: Index
) -> _SystemFit:
    by_code = _systems()[system]
    is_national = "3166-2" not in system
    offices_known = 0
    for code, title in pairs:
        known = by_code.get(code.upper())
        if known is None:
            continue
        if role_in(title):
            offices_known += is_national  # A "head of state" is a country's.
        elif offices_named(title, "", known, index):
            offices_known += 1
    return _SystemFit(sum(code.upper() in by_code for code in codes), offices_known, is_national)
