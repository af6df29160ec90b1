"""Rows of ``works`` as facts: each with the term of office that it was issued in."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from officia.model.dates import Date, Undated
from officia.model.entries import WorkEntry
from officia.model.facts import Incumbency, Office, Work
from officia.model.findings import Finding, error, warning
from officia.model.keys import Keys, iri_of, pinned_key, slug
from officia.naco import normalize
from officia.resolve.holders import name_in_full
from officia.resolve.offices import OfficeWords, ResolvedTitle
from officia.rules.names.known_names import is_like, is_short_for, stems_of
from officia.rules.names.splitting import direct_order
from officia.rules.officials.periods import periods_of

_Period = tuple[Incumbency, ...]
"""Consecutive terms that share one heading."""

_ANYBODY = ""


class _IssuedWork(NamedTuple):
    row: WorkEntry
    office: Office
    issuer: Incumbency | None

    @property
    def natural_key(self) -> str:
        return f"{(self.issuer or self.office).key}/{slug(self.row.title)}"

    @property
    def identity(self) -> tuple[str, str, str, str]:
        """Rows that agree in this are one work."""
        row = self.row
        return self.natural_key, row.date.edtf if row.date else "", row.title, row.id

    def work(self, keys: Keys) -> Work:
        row = self.row
        return Work(
            key=keys.take(row.id, self.natural_key),
            title=row.title,
            office=self.office,
            incumbency=self.issuer,
            date=row.date,
            iri=iri_of(row.id),
            place=row.place,
            heading=row.heading,
        )


def resolve_works(
    rows: Sequence[WorkEntry],
    titles: dict[OfficeWords, ResolvedTitle],
    incumbencies: Sequence[Incumbency],
    findings: list[Finding],
) -> list[Work]:
    """The works, once each."""
    if not rows:
        return []
    issuers = _Issuers(incumbencies, findings)
    distinct: dict[tuple[str, str, str, str], _IssuedWork] = {}
    for row in rows:
        office = titles[row.jurisdiction, row.office, row.known_office, row.agency].office
        issuer = issuers.of(row, office)
        if isinstance(issuer, Finding):
            findings.append(issuer)
        else:
            issued = _IssuedWork(row, office, issuer)
            distinct.setdefault(issued.identity, issued)
    keys = Keys([row.id for row in rows])
    works = [distinct[identity].work(keys) for identity in sorted(distinct)]
    return sorted(works, key=lambda work: work.key)


class _Issuers:
    """Finds the term in which a work was issued."""

    def __init__(self, incumbencies: Sequence[Incumbency], findings: list[Finding]) -> None:
        self._findings = findings
        self._by_id = {term.iri or term.key: term for term in incumbencies}
        terms: dict[Office, list[Incumbency]] = defaultdict(list)
        for term in incumbencies:
            terms[term.office].append(term)
        self._periods = cache(lambda office: _periods_by_name(terms[office]))
        # For speed: one signer recurs in many rows.
        self._alike = cache(self._periods_of_like_names)

    def of(self, row: WorkEntry, office: Office) -> Incumbency | Finding | None:
        """The issuing term, or an error; None for a compilation from several holders (6.31.1.4)."""
        if stated := self._by_id.get(pinned_key(row.incumbency) or row.incumbency):
            return stated
        periods = self._candidates(row, office)
        if isinstance(periods, Finding):
            return periods
        if not periods:
            return None
        return self._by_date(row, periods)

    def _candidates(self, row: WorkEntry, office: Office) -> list[_Period] | Finding:
        """The periods of the persons that the row names. A ruling body's need no name."""
        if names := [name.strip() for name in row.person.split("|") if name.strip()]:
            return self._periods_of_all(names, row, office)
        if office.kind.is_body:
            return self._periods(office)[_ANYBODY]
        return []

    def _periods_of_all(
        self, names: list[str], row: WorkEntry, office: Office
    ) -> list[_Period] | Finding:
        """The periods in which all these held the office together; an error if one never did."""
        choices = []
        for name in names:
            if not (periods := self._periods_of_signer(name, office, row.date)):
                return self._unknown(name, row, office)
            choices.append(periods)
        first, *others = choices
        return [period for period in first if all(period in other for other in others)]

    def _periods_of_signer(self, name: str, office: Office, date: Date | None) -> list[_Period]:
        """By the name as it stands; else by a like name that fits the date."""
        exact = self._periods(office).get(normalize(direct_order(name)), [])
        if any(_term_at(period, date) for period in exact):
            return exact
        alike = self._alike(name, office)
        return [period for period in alike if _term_at(period, date)] or exact or alike

    def _periods_of_like_names(self, name: str, office: Office) -> list[_Period]:
        """George Bush may be George W. Bush, but George W. Bush is not George Bush."""
        by_name = self._periods(office)
        stems = stems_of(name)
        holders = [
            (period, person)
            for period in by_name[_ANYBODY]
            for person in period[0].holders
            if not stems.isdisjoint(stems_of(name_in_full(person)))  # for speed
        ]
        if normalize(direct_order(name)) in by_name:
            holders = [(period, replace(person, fuller_form="")) for period, person in holders]
            return [period for period, person in holders if is_short_for(name, person)]
        shortened = [period for period, person in holders if is_short_for(name, person)]
        return shortened or [period for period, person in holders if is_like(name, person)]

    def _unknown(self, name: str, row: WorkEntry, office: Office) -> Finding:
        """The error for a signer, with a guess if just one person was in office on that date."""
        periods = self._periods(office)[_ANYBODY]
        in_office = [p[0] for p in periods if row.date and _term_at(p, row.date)]
        holders = {name_in_full(person) for term in in_office for person in term.holders}
        guess = holders.pop() if len(holders) == 1 else ""
        message = f"{name} has no term in this office."
        fix = "Write the name as in incumbencies, or add the term there."
        if not periods:
            fix = "Add the term to incumbencies, or give world as another input."
        found = error("issuer-unknown", message, fix, row.place.at("person"), "6.31.1")
        return found.about("person", row.person, guess)

    def _by_date(self, row: WorkEntry, periods: list[_Period]) -> Incumbency | Finding:
        terms = [term for period in periods if (term := _term_at(period, row.date))]
        place = row.place.at("date")
        if len(terms) == 1:
            return terms[0]
        if len(periods) > 1:
            message = f"{row.person or row.office} has {len(periods)} periods of office."
            fix = "Give a date that falls within only one of them."
            found = error("issuer-ambiguous", message, fix, place, "6.31.1")
            return found.about("person", row.person)
        message = "The work's date lies outside its issuer's years of office."
        self._findings.append(warning("work-outside-term", message, "Check it.", place))
        [period] = periods
        return period[0]


def _periods_by_name(terms: list[Incumbency]) -> dict[str, list[_Period]]:
    """An office's periods, under every way of naming a holder, and all under ``_ANYBODY``."""
    periods: dict[str, list[_Period]] = defaultdict(list)
    for period in periods_of(terms, []):
        names = {_ANYBODY}
        for term in period:
            names.add(term.brief_name)
            for person in term.holders:
                names.update((person.id, person.surname, name_in_full(person)))
        for name in set(map(normalize, names)):
            periods[name].append(period)
    return periods


def _term_at(period: _Period, date: Date | None) -> Incumbency | None:
    return next((term for term in period if _covers(term, date)), None)


def _covers(term: Incumbency, date: Date | None) -> bool:
    if date is None:
        return True
    begun = term.start is None or term.start.earliest <= date.latest
    return begun and (isinstance(term.end, Undated) or date.earliest <= term.end.latest)
