"""Two heads of state at once show that "head of state" covers more than one office."""

from collections import defaultdict
from typing import NamedTuple

from officia.model.dates import Date, Day
from officia.model.entries import IncumbencyEntry
from officia.model.findings import Finding, warning
from officia.model.lexicon import KnownOffice
from officia.resolve.identifying.typed_titles import lexicon_title, role_in


class _CertainDays(NamedTuple):
    """The first and last day that a term certainly covers, its row's number, and its holders."""

    first: Day
    last: Day
    row: int
    holders: tuple[str, ...]

    def competes_with(self, other: "_CertainDays") -> bool:
        """Terms with the very same days are those of joint holders."""
        has_same_days = self.first == other.first and self.last == other.last
        return self.holders != other.holders and not has_same_days


def doubt_shared_roles(
    rows: list[IncumbencyEntry], findings: list[Finding]
) -> list[IncumbencyEntry]:
    """The rows, with a doubt on each whose office was inferred and had another holder then."""
    overlapping = {
        at: office
        for (_, office), terms in _terms_given_by_role(rows).items()
        for at in _overlapping(terms)
    }
    for at in sorted(overlapping):
        row = rows[at]
        if row.doubt or row.is_confirmed:
            continue
        title = lexicon_title(overlapping[at])
        message = f"{row.jurisdiction} had one {title} at a time, and these terms overlap."
        fix = "Write each holder's own title, or correct the dates."
        found = warning("role-shared", message, fix, row.place.at("office"))
        findings.append(found.about("office", row.office, title))
        rows[at] = row._replace(doubt=message)
    return rows


def _terms_given_by_role(
    rows: list[IncumbencyEntry],
) -> dict[tuple[str, KnownOffice], list[_CertainDays]]:
    """By jurisdiction and office, the dated terms whose title is "head of state" or the like."""
    terms = defaultdict(list)
    for at, row in enumerate(rows):
        if not row.known_office or row.acting or not role_in(row.office):
            continue
        if isinstance(row.start, Date):
            terms[row.jurisdiction, row.known_office].append(_certain_days(row, row.start, at))
    return terms


def _certain_days(row: IncumbencyEntry, start: Date, at: int) -> _CertainDays:
    last = row.end.earliest if isinstance(row.end, Date) else start.latest
    holders = tuple(holder.person_id or holder.name for holder in row.holders)
    return _CertainDays(start.latest, last, at, holders)


def _overlapping(terms: list[_CertainDays]) -> set[int]:
    """The rows whose terms overlap another holder's, found in one pass through time."""
    rows: set[int] = set()
    in_office: dict[tuple[str, ...], _CertainDays] = {}
    for term in sorted(terms):
        in_office = {who: other for who, other in in_office.items() if other.last > term.first}
        for other in in_office.values():
            if term.competes_with(other):
                rows.update((term.row, other.row))
        earlier = in_office.get(term.holders)
        if earlier is None or earlier.last < term.last:
            in_office[term.holders] = term
    return rows
