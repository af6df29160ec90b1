"""Which statements about an office are one jurisdiction's: many towns share the item "mayor"."""

from collections.abc import Sequence
from typing import NamedTuple

from officia.model.findings import Finding, Place, warning
from officia.model.kinds import KIND_IN_ROLE
from officia.rdf.solutions import Solution
from officia.services.wikidata.query_service import Item, Wikidata, qid_of

_OWNERS = ("jurisdiction", "organization", "country")


class Tenures(NamedTuple):
    """The rows of the statements. The item of an office that ``is_shared`` does not identify it."""

    rows: Sequence[Solution]
    is_shared: bool = False
    doubt: str = ""


def tenures_in(
    jurisdiction: Item,
    office: Item,
    languages: Sequence[str],
    wikidata: Wikidata,
    findings: list[Finding],
) -> Tenures:
    """Of a generic office, only the statements whose qualifier P1001 names the jurisdiction."""
    title, name = office.label(languages), jurisdiction.label(languages)
    is_own = name in title or _belongs_to(office, jurisdiction)
    # All the world's mayors are too many for one answer, so the town's own are asked for first.
    if not is_own and (rows := wikidata.holders(office.qid, jurisdiction.qid)):
        findings.append(_only_local_terms(title, name, office.place))
        return Tenures(rows, is_shared=True)
    rows = wikidata.holders(office.qid)
    if is_own and (_heads(office, jurisdiction) or not _are_mostly_elsewhere(rows, jurisdiction)):
        return Tenures(rows)
    if any(qid_of(row, "of") for row in rows):
        findings.append(_only_local_terms(title, name, office.place))
        local = [row for row in rows if qid_of(row, "of") == jurisdiction.qid]
        return Tenures(local, is_shared=True)
    if not rows or office.has("jurisdiction") or office.has("organization"):
        return Tenures(rows)
    doubt = f'Wikidata does not say that the holders of "{title}" are those of {name}.'
    fix = "Delete the terms of other places, and empty the doubt of the rest."
    findings.append(warning("office-generic", doubt, fix, office.place))
    return Tenures(rows, is_shared=True, doubt=doubt)


def _belongs_to(office: Item, jurisdiction: Item) -> bool:
    return any(jurisdiction.qid in office.items(owner) for owner in _OWNERS)


def _heads(office: Item, jurisdiction: Item) -> bool:
    """Whether the jurisdiction names this as the office of its head of state or government."""
    return any(office.qid in jurisdiction.items(role) for role in KIND_IN_ROLE)


def _only_local_terms(title: str, name: str, place: Place) -> Finding:
    message = (
        f'"{title}" is not an office of {name} alone, so only the terms that name {name} '
        "as their jurisdiction (P1001) were taken."
    )
    fix = "Add any that are missing. For another place's holders, give that place's QID."
    return warning("office-generic", message, fix, place)


def _are_mostly_elsewhere(rows: Sequence[Solution], jurisdiction: Item) -> bool:
    """As with "mayor of a place in France", whose country is France."""
    others = [qid for row in rows if (qid := qid_of(row, "of")) not in ("", jurisdiction.qid)]
    return len(set(others)) > 1 and 2 * len(others) > len(rows)
