"""Tells whom a source means, where it gives only a name."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace

from data.compile.likeness import likeness, slug, words_of
from data.compile.model import Claim, Extent
from data.compile.sources import factbook
from data.compile.spans import Span

_NEARBY_DAYS = 366


class Roster:
    """A state's known holders, each with the names and times that the sources give."""

    def __init__(self) -> None:
        self._names: defaultdict[str, set[str]] = defaultdict(set)
        self._spans: defaultdict[str, set[Span]] = defaultdict(set)

    def add(self, key: str, name: str, span: Span) -> None:
        self._names[key].add(name)
        self._spans[key].add(span)

    def __contains__(self, key: str) -> bool:
        return key in self._names

    def with_name(self, name: str) -> str:
        """The key of the only holder whose name has just these words, in any order."""
        words = words_of(name)
        keys = [key for key, names in self._names.items() if words in map(words_of, names)]
        if len(keys) == 1:
            return keys[0]
        return ""

    def identified(self, claims: Iterable[Claim]) -> list[Claim]:
        """The claims with their holders' keys. Only the Factbook can bring in somebody new."""
        found = []
        for claim in claims:
            key = claim.holder or self._holder_of(claim)
            if not key and claim.source == factbook.SOURCE:
                key = slug(claim.name)
                self.add(key, claim.name, claim.span)
            if key:
                found.append(replace(claim, holder=key))
        return found

    def _holder_of(self, claim: Claim) -> str:
        fits = [(fit, key) for key in self._names if (fit := self._fit(claim, key))]
        fits.sort(reverse=True)
        if not fits:
            return ""
        is_tied = len(fits) > 1 and fits[0][0] == fits[1][0]
        if is_tied and claim.extent is Extent.UNDATED:
            return ""
        return fits[0][1]

    def _fit(self, claim: Claim, key: str) -> tuple[float, int] | None:
        """How well the name and then the time agree, or None where this is somebody else."""
        names = self._names[key]
        alike = max(likeness(claim.name, name) for name in names)
        if not alike:
            return None
        overlap = max(claim.reach.possible_overlap(span) for span in self._spans[key])
        if claim.extent is Extent.UNDATED or overlap < -_NEARBY_DAYS:
            # With no time to go by, two whole names must agree.
            if any(_are_one_whole_name(claim.name, name) for name in names):
                return 0, 0
            return None
        has_surname = any(likeness(claim.surname, name) == 1 for name in names)
        starts_alike = any(abs(claim.span.earliest - s.earliest) < 32 for s in self._spans[key])
        if alike > 0.5 or starts_alike or (has_surname and overlap > 31):
            return alike + (overlap > 0), overlap
        return None


def _are_one_whole_name(one: str, other: str) -> bool:
    return min(len(words_of(one)), len(words_of(other))) > 1 and likeness(one, other) == 1
