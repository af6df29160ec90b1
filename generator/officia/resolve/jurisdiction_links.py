"""Links jurisdictions to the Wikidata items that the lexicon has for them."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from officia.lexicon.index import Index
from officia.model.facts import Jurisdiction, Office
from officia.model.lexicon import KnownJurisdiction
from officia.model.links import IRI_STARTS, Links, qid_in
from officia.model.text import primary_language


def link_to_wikidata(
    jurisdictions: Sequence[Jurisdiction], offices: Sequence[Office], index: Index
) -> None:
    """Give each its item, unless it has one, or the user has given that item to something else.

    Where two names mean one jurisdiction, as USA and United States do, LC's takes the item.
    """
    given = [each.links for each in jurisdictions] + [each.links for each in offices]
    taken = {qid for links in given for qid in _items(links)}
    misnamed = _with_only_doubtful_offices(offices)
    for jurisdiction, known in _with_known(jurisdictions, index):
        if jurisdiction in misnamed or _items(jurisdiction.links):
            continue
        if taken.isdisjoint(known.wikidata) and _is_truly(jurisdiction, known):
            item = known.wikidata[0]
            taken.add(item)
            jurisdiction.links = jurisdiction.links.joined(Links((IRI_STARTS["wikidata"] + item,)))


def _with_known(
    jurisdictions: Iterable[Jurisdiction], index: Index
) -> list[tuple[Jurisdiction, KnownJurisdiction]]:
    """Those that the lexicon has an item for, and first those that bear LC's name."""
    found = ((each, index.jurisdiction(each.name)) for each in jurisdictions)
    pairs = [(each, known) for each, known in found if known and known.wikidata]
    return sorted(pairs, key=lambda pair: pair[0].name != pair[1].name)


def _items(links: Links) -> list[str]:
    return list(filter(None, map(qid_in, links.same_as)))


def _with_only_doubtful_offices(offices: Iterable[Office]) -> set[Jurisdiction]:
    """A Georgia that has only a President is not the state that LC calls Georgia."""
    doubts: dict[Jurisdiction, list[str]] = defaultdict(list)
    for office in offices:
        doubts[office.jurisdiction].append(office.doubt)
    return {jurisdiction for jurisdiction in doubts if all(doubts[jurisdiction])}


def _is_truly(jurisdiction: Jurisdiction, known: KnownJurisdiction) -> bool:
    """Not if its name is in doubt, or the user's own row gives it other languages or times."""
    if jurisdiction.doubt:
        return False
    if jurisdiction.end and known.start and jurisdiction.end.is_before(known.start):
        return False
    if jurisdiction.start and known.end and known.end.is_before(jurisdiction.start):
        return False
    ours = set(map(primary_language, jurisdiction.languages))
    return not known.languages or not ours.isdisjoint(map(primary_language, known.languages))
