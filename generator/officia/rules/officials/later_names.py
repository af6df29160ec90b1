"""Earlier and later names of a jurisdiction or an office refer to each other (11.2.2.6)."""

from collections.abc import Iterable, Iterator, Sequence

from officia.model.facts import Fact, Jurisdiction, Office
from officia.model.headings import HeadingKind, OfficialHeading

_OfficesByType = dict[tuple[Jurisdiction, str], Office]


def link_in_time(headings: Sequence[OfficialHeading]) -> None:
    """Give each heading of a jurisdiction or an office its ``earlier`` and ``later`` ones."""
    kinds = (HeadingKind.JURISDICTION, HeadingKind.OFFICE)
    heading_of = {fact: h for h in headings if h.kind in kinds for fact in h.focus}
    offices = _offices_by_type(heading_of)
    for fact, heading in heading_of.items():
        for successor in _successors(fact, offices):
            if successor in heading_of:
                _link(heading, heading_of[successor])


def _offices_by_type(facts: Iterable[Fact]) -> _OfficesByType:
    offices = (fact for fact in facts if isinstance(fact, Office))
    return {(office.jurisdiction, office.type): office for office in offices if office.type}


def _successors(fact: Fact, offices: _OfficesByType) -> Iterator[Jurisdiction | Office]:
    """An office is followed by its own successor, and by its like in a later jurisdiction."""
    if isinstance(fact, Jurisdiction):
        yield from fact.successors
    elif isinstance(fact, Office):
        if fact.successor:
            yield fact.successor
        for later in fact.jurisdiction.successors:
            if office := offices.get((later, fact.type)):
                yield office


def _link(earlier: OfficialHeading, later: OfficialHeading) -> None:
    if later is not earlier and later not in earlier.later:
        earlier.later += (later,)
        later.earlier += (earlier,)
