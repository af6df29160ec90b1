"""How a candidate is scored: each test takes points off, or gives None if it is passed."""

from collections.abc import Iterator
from typing import NamedTuple

from officia.site.reconcile.criteria import Criteria
from officia.site.reconcile.proposals import Penalty, Proposal
from officia.site.reconcile.readings import QueryReading
from officia.site.reconcile.targets import JURISDICTION, OFFICE, Fit, Target

_BEST_SCORE_OF_A_READING = 95  # Only a whole heading or an id gets 100.
_RULED_OUT = 50
_ANOTHER_GENDER = Penalty(25, "the title is of another gender")


class ReadQuery(NamedTuple):
    """One reading of a query's words, taken as a search for one type of heading."""

    reading: QueryReading
    type: str
    criteria: Criteria
    finds_exact_jurisdiction: bool
    """Whether some candidate's jurisdiction has the very name that the words give."""

    @property
    def has_jurisdiction(self) -> bool:
        """Whether the words or the properties give one."""
        criteria = self.criteria
        return bool(self.reading.jurisdictions or criteria.jurisdictions or criteria.offices)

    @property
    def has_title(self) -> bool:
        """Whether the words or the properties give one."""
        return bool(self.reading.title or self.criteria.titles)

    @property
    def has_date(self) -> bool:
        """Whether the words or the properties give one."""
        return bool(self.criteria.dates)

    @property
    def seeks_a_holder(self) -> bool:
        """Whether it seeks somebody, and not an office or a jurisdiction as such."""
        return bool(self.reading.name) or self.type not in (OFFICE, JURISDICTION)


def scored(
    targets: list[Target], type: str, reading: QueryReading, criteria: Criteria
) -> Iterator[Proposal]:
    """A proposal for each target that has the reading's jurisdiction and title."""
    named = reading.jurisdictions
    if named is not None:
        targets = [target for target in targets if target.jurisdiction in named]
    if reading.title:
        targets = [target for target in targets if criteria.index.title_fit(reading.title, target)]
    finds_exact = any(reading.names_exactly(target.jurisdiction) for target in targets)
    query = ReadQuery(reading, type, criteria, finds_exact)
    for target in targets:
        proposal = Proposal(target.entry, _BEST_SCORE_OF_A_READING)
        proposal = proposal.less_each(test(query, target) for test in _TESTS_OF_THE_WORDS)
        yield against_criteria(proposal, target, criteria)


def against_criteria(proposal: Proposal, target: Target, criteria: Criteria) -> Proposal:
    """The proposal, less a penalty for each criterion that its target does not meet."""
    return proposal.less_each(test(criteria, target) for test in _TESTS_OF_THE_CRITERIA)


def _partial_name(query: ReadQuery, target: Target) -> Penalty | None:
    """Zapatero for Rodríguez Zapatero is certain only with a date or a jurisdiction."""
    name = query.reading.name
    if not name or query.criteria.index.is_whole_name(name, target):
        return None
    return Penalty(10, "part of the name", keeps_certainty=query.has_date or query.has_jurisdiction)


def _title_of_another_gender(query: ReadQuery, target: Target) -> Penalty | None:
    """The words say Queen, and the holder is a king."""
    title = query.reading.title
    if title and query.criteria.index.title_fit(title, target) is Fit.PERHAPS:
        return _ANOTHER_GENDER
    return None


def _merely_similar_jurisdiction(query: ReadQuery, target: Target) -> Penalty | None:
    """Where the words name one jurisdiction exactly, its namesakes and former names rank lower.

    A date or a holder may still pick one of them out; the bare name of an office cannot.
    """
    if not query.finds_exact_jurisdiction or query.reading.names_exactly(target.jurisdiction):
        return None
    return Penalty(
        5,
        "a jurisdiction of like name",
        keeps_certainty=query.has_date,
        rules_out=not query.has_date and not query.seeks_a_holder,
    )


def _too_little_said(query: ReadQuery, _: Target) -> Penalty | None:
    """Without a name, it takes a jurisdiction and a title, and for a holder a date as well."""
    if query.reading.name or query.type == JURISDICTION:
        return None
    if not query.has_jurisdiction:
        return Penalty(30, "no jurisdiction")
    if not query.has_title:
        return Penalty(30, "no title")
    if query.seeks_a_holder and not query.has_date:
        return Penalty(25, "no name or date")
    return None


def _not_acting(query: ReadQuery, target: Target) -> Penalty | None:
    if query.criteria.is_acting and query.seeks_a_holder and not target.acting:
        return Penalty(25, "not an acting holder")
    return None


def _another_jurisdiction(criteria: Criteria, target: Target) -> Penalty | None:
    if criteria.jurisdictions is None or target.jurisdiction in criteria.jurisdictions:
        return None
    return Penalty(_RULED_OUT, "another jurisdiction", rules_out=True)


def _another_office(criteria: Criteria, target: Target) -> Penalty | None:
    if not criteria.titles or target.type == JURISDICTION or target.office in criteria.offices:
        return None
    fit = max(criteria.index.title_fit(title, target) for title in criteria.titles)
    if fit is Fit.NO:
        return Penalty(_RULED_OUT, "another office", rules_out=True)
    if fit is Fit.PERHAPS:
        return _ANOTHER_GENDER
    return None


def _another_identity(criteria: Criteria, target: Target) -> Penalty | None:
    """A holder or an identifier must be the candidate's own, or that of something in it."""
    if not criteria.identified:
        return None
    register = criteria.index.register
    own = {target.entry, *target.entry.trail}
    own.update(register.by_person[person.key] for person in target.holders)
    if any(own.isdisjoint(entries) for entries in criteria.identified):
        return Penalty(_RULED_OUT, "another holder or identifier", rules_out=True)
    return None


def _outside_the_term(criteria: Criteria, target: Target) -> Penalty | None:
    fit = min(map(target.fit_of, criteria.dates), default=Fit.YES)
    if fit is Fit.NO:
        return Penalty(_RULED_OUT, "the date is outside the term", rules_out=True)
    if fit is Fit.PERHAPS:
        return Penalty(20, "the date may be outside the term")
    return None


def _unreadable_date(criteria: Criteria, _: Target) -> Penalty | None:
    return Penalty(10, criteria.date_fault) if criteria.date_fault else None


# A candidate's remarks come in this order.
_TESTS_OF_THE_WORDS = (
    _partial_name,
    _title_of_another_gender,
    _merely_similar_jurisdiction,
    _too_little_said,
    _not_acting,
)
_TESTS_OF_THE_CRITERIA = (
    _another_jurisdiction,
    _another_office,
    _another_identity,
    _outside_the_term,
    _unreadable_date,
)
