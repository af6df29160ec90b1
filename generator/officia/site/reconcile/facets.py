"""Targets divided by jurisdiction, title and year, so that no query reads a long list."""

from collections import defaultdict
from collections.abc import Callable, Collection, Hashable, Iterable, Iterator
from typing import NamedTuple

from officia.model.facts import Office
from officia.site.reconcile.targets import Days, Target

MOST_READ = 60
"""How many targets one search looks at. Where there are more, none is certain."""

_LONGEST_UNDIVIDED = 16
_MOST_YEARS = 160  # A target that may span more is filed once, under _ANY_YEAR.
_ANY_YEAR = "any"


class Facets(NamedTuple):
    """The keys to look under, for each facet. None is any."""

    jurisdictions: Collection[Hashable] | None = None
    title_groups: Collection[Hashable] | None = None
    years: Collection[Hashable] | None = None


def title_group(office: Office) -> str:
    """What offices of one title have in common across jurisdictions."""
    if office.type:
        return office.type
    return office.titles[0].text if office.titles else ""


def years_wanted(days: Days) -> list[Hashable] | None:
    """Where the targets that may meet these days are filed."""
    if days.last[0] - days.first[0] > _MOST_YEARS:
        return None
    return [*range(days.first[0], days.last[0] + 1), _ANY_YEAR]


def _years(target: Target) -> Iterable[Hashable]:
    first, last = target.possible.first[0], target.possible.last[0]
    return range(first, last + 1) if last - first <= _MOST_YEARS else [_ANY_YEAR]


# A target's keys for each facet, in the order of the fields of Facets.
_KEYS_OF: tuple[Callable[[Target], Iterable[Hashable]], ...] = (
    lambda target: [target.jurisdiction],
    lambda target: [title_group(target.office)] if target.office else [],
    _years,
)


class FacetedList:
    """A list of targets. A long one is divided by each facet, and each part by the later ones."""

    __slots__ = ("_parts_by_facet", "_targets")

    def __init__(self, targets: list[Target], first_facet: int = 0) -> None:
        self._targets = targets
        # None, to save memory: most of a vocabulary's many lists are short.
        self._parts_by_facet: dict[int, dict[Hashable, FacetedList]] | None = None
        if len(targets) > _LONGEST_UNDIVIDED:
            facets = range(first_facet, len(_KEYS_OF))
            self._parts_by_facet = {facet: self._divided_by(facet) for facet in facets}

    def matching(self, wanted: Facets) -> Iterator[Target]:
        """All targets that are wanted, and perhaps a few more, since a short list comes whole."""
        for facet, parts in (self._parts_by_facet or {}).items():
            keys = wanted[facet]
            if keys is None:
                continue
            for key in keys:
                if key in parts:
                    yield from parts[key].matching(wanted)
            return
        yield from self._targets

    def _divided_by(self, facet: int) -> dict[Hashable, "FacetedList"]:
        parts: dict[Hashable, list[Target]] = defaultdict(list)
        for target in self._targets:
            for key in _KEYS_OF[facet](target):
                parts[key].append(target)
        return {key: FacetedList(targets, facet + 1) for key, targets in parts.items()}
