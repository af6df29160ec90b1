"""The candidates for a query, and whether one of them is certain.

The text is tried as a whole heading, then word by word as typed, then in other spellings, and last
in part. The first way that finds anything gives the answer, and ``penalties`` scores it.
"""

from collections.abc import Callable, Iterable
from dataclasses import replace
from itertools import islice

from officia.site.reconcile.criteria import Criteria, Inquiry, criteria_of
from officia.site.reconcile.facets import MOST_READ, Facets, years_wanted
from officia.site.reconcile.name_keys import words_in
from officia.site.reconcile.penalties import scored
from officia.site.reconcile.proposals import Penalty, Proposal
from officia.site.reconcile.readings import (
    MOST_WORDS,
    DatedWords,
    QueryReading,
    datings,
    partial_readings,
    readings_of,
    respellings,
)
from officia.site.reconcile.targets import INCUMBENT, JURISDICTION, OFFICE, doubt_about
from officia.site.reconcile.vocabulary_index import NamedJurisdictions, VocabularyIndex
from officia.site.reconcile.whole_headings import by_heading, by_misprint
from officia.site.register import PERSON, SiteEntry

_Way = Callable[[tuple[str, ...], Inquiry, Criteria], list[Proposal]]

_MOST_DATINGS = 4
_SOME_WORDS = Penalty(35, "only some of the words")


def reconcile(inquiry: Inquiry, index: VocabularyIndex) -> list[Proposal]:
    """The best candidates first. The first is a match if it is certain, settled and unrivalled."""
    ranked = _ranked(_proposals(inquiry, index))
    rivals = [proposal for proposal in ranked if proposal.rival]
    if len(rivals) == 1 and rivals[0].certain and not doubt_about(rivals[0].entry):
        rivals[0] = rivals[0]._replace(match=True)
    return (rivals or ranked)[: inquiry.limit]


def _ranked(proposals: list[Proposal]) -> list[Proposal]:
    """Each entry once, with its best proposal."""
    best: dict[SiteEntry, Proposal] = {}
    for proposal in sorted(proposals, key=lambda p: (not p.rival, -p.score, not p.certain)):
        best.setdefault(proposal.entry, proposal)
    return list(best.values())


def _proposals(inquiry: Inquiry, index: VocabularyIndex) -> list[Proposal]:
    criteria = criteria_of(inquiry, index)
    if found := by_heading(inquiry, criteria):
        return found
    if len(words_in(inquiry.text)) > MOST_WORDS:
        return []
    text = index.lexicon.without_acting(inquiry.text)
    if text != inquiry.text:
        criteria = replace(criteria, is_acting=True)
    whole, *dated = islice(datings(text), _MOST_DATINGS)
    # As typed, a year may be part of a name: "Cleveland, Grover, 1837-1908".
    whole_first = [whole, *dated]
    dated_first = [*dated, whole]
    return (
        by_misprint(inquiry, dated_first[0], criteria)
        or _first_found(_as_typed, whole_first, inquiry, criteria)
        or _first_found(_respelt, whole_first, inquiry, criteria)
        or _first_found(_in_part, dated_first, inquiry, criteria)
    )


def _first_found(
    way: _Way, texts: list[DatedWords], inquiry: Inquiry, criteria: Criteria
) -> list[Proposal]:
    """What one way of searching finds for the first of the texts for which it finds anything."""
    for words, days in texts:
        if days and not words:
            continue  # A date alone names nothing.
        if found := way(words, inquiry, criteria.with_date(days)):
            return found
    return []


def _as_typed(words: tuple[str, ...], inquiry: Inquiry, criteria: Criteria) -> list[Proposal]:
    if not words:  # The query has only properties.
        return _of_reading(QueryReading(None, "", ""), inquiry, criteria)
    return _of_readings(readings_of(words, criteria.index), inquiry, criteria)


def _respelt(words: tuple[str, ...], inquiry: Inquiry, criteria: Criteria) -> list[Proposal]:
    """A typo is certain where only one spelling finds anything, and something confirms it."""
    finds = []
    for spelling, is_clear_typo in respellings(words, criteria.index):
        readings = list(readings_of(spelling, criteria.index))
        if found := _of_readings(readings, inquiry, criteria):
            finds.append((found, is_clear_typo and _is_confirmed(readings, criteria)))
    proposals = []
    for found, is_certain in finds:
        penalty = Penalty(15, "near spelling", keeps_certainty=is_certain and len(finds) == 1)
        proposals += [proposal.less(penalty) for proposal in found]
    return proposals


def _is_confirmed(readings: list[QueryReading], criteria: Criteria) -> bool:
    """Whether the query says enough else to vouch for a respelt word."""
    if criteria.dates or criteria.jurisdictions:
        return True
    return all(reading.jurisdictions and reading.title for reading in readings)


def _in_part(words: tuple[str, ...], inquiry: Inquiry, criteria: Criteria) -> list[Proposal]:
    found: list[Proposal] = []
    for reading in partial_readings(words, criteria.index):
        # The reading without a name comes last, and serves only if no name found a rival.
        if reading.name or not any(proposal.rival for proposal in found):
            found += _of_reading(reading, inquiry, criteria)
    return [proposal.less(_SOME_WORDS) for proposal in found]


def _of_readings(
    readings: Iterable[QueryReading], inquiry: Inquiry, criteria: Criteria
) -> list[Proposal]:
    return [found for reading in readings for found in _of_reading(reading, inquiry, criteria)]


def _of_reading(reading: QueryReading, inquiry: Inquiry, criteria: Criteria) -> list[Proposal]:
    """Those of every type that is asked for; if none is, of the likeliest type that has any."""
    likely, possible = _types_meant(reading, criteria)
    if inquiry.types:
        asked = filter(inquiry.allows, possible)
        return [p for type in asked for p in _of_type(type, reading, criteria, inquiry.limit)]
    for type in likely:
        if found := _of_type(type, reading, criteria, inquiry.limit):
            return found
    return []


def _types_meant(reading: QueryReading, criteria: Criteria) -> tuple[list[str], list[str]]:
    """The types that a reading is likely to mean, in order, and all that it can mean."""
    has_title = reading.title or criteria.titles
    if reading.name and has_title:
        return [INCUMBENT, OFFICE, PERSON], [INCUMBENT, PERSON, OFFICE]
    if reading.name:
        return [INCUMBENT, PERSON], [INCUMBENT, PERSON, OFFICE]
    if has_title and criteria.dates:
        return [INCUMBENT, OFFICE], [INCUMBENT, OFFICE, PERSON]
    if has_title:
        return [OFFICE], [INCUMBENT, OFFICE, PERSON]
    if reading.jurisdictions or criteria.jurisdictions:
        return [JURISDICTION], [JURISDICTION, OFFICE, INCUMBENT]
    return [], []


def _of_type(type: str, reading: QueryReading, criteria: Criteria, limit: int) -> list[Proposal]:
    """Those that the query allows; failing these, those that it names but rules out."""
    for facets in _ever_wider(type, reading, criteria):
        matching = criteria.index.targets_with(type, reading.name, facets)
        targets = list(islice(matching, MOST_READ + 1))
        found = _enough(scored(targets, type, reading, criteria), limit)
        if not found:
            continue
        if len(targets) > MOST_READ:  # A rival may be among those that were not read.
            return [proposal._replace(certain=False) for proposal in found]
        return found
    return []


def _ever_wider(type: str, reading: QueryReading, criteria: Criteria) -> list[Facets]:
    """All that the query says; then that without its date; then its words' jurisdiction alone."""
    jurisdictions = _jurisdictions_wanted(reading, criteria)
    groups = None if type == JURISDICTION else _title_groups_wanted(reading, criteria)
    years = years_wanted(criteria.dates[0]) if criteria.dates else None
    return [
        Facets(jurisdictions, groups, years),
        Facets(jurisdictions, groups),
        Facets(reading.jurisdictions),
    ]


def _jurisdictions_wanted(reading: QueryReading, criteria: Criteria) -> NamedJurisdictions | None:
    named = reading.jurisdictions or criteria.jurisdictions
    if named is None and criteria.offices:
        return {office.jurisdiction: True for office in criteria.offices}
    return named


def _title_groups_wanted(reading: QueryReading, criteria: Criteria) -> list[str] | None:
    if reading.title:
        titles = [reading.title]
    elif criteria.titles and not criteria.offices:  # An office's heading or id is no title.
        titles = criteria.titles
    else:
        return None
    return [group for title in titles for group in criteria.index.title_groups.get(title, ())]


def _enough(proposals: Iterable[Proposal], limit: int) -> list[Proposal]:
    """As many as fill the answer, and at least two rivals, which rule a match out."""
    found = []
    rivals = set()
    for proposal in proposals:
        found.append(proposal)
        if proposal.rival:
            rivals.add(proposal.entry)
        if len(rivals) >= max(limit, 2):
            break
    return found
