"""What a query can find: each heading, once for every term that it stands for."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import IntEnum
from typing import NamedTuple

from officia.model.dates import Date, Day, Undated
from officia.model.facts import Form, Jurisdiction, Office
from officia.model.headings import HeadingKind, OfficialHeading
from officia.model.person import Person, PersonHeading
from officia.site.register import PERSON, SiteEntry, Tenure

INCUMBENT, OFFICE, JURISDICTION = "incumbent", "office", "jurisdiction"
TYPE_OF_KIND: dict[str, str] = {
    HeadingKind.INCUMBENT: INCUMBENT,
    HeadingKind.OFFICE: OFFICE,
    HeadingKind.RULING_BODY: OFFICE,
    PERSON: PERSON,
    HeadingKind.JURISDICTION: JURISDICTION,
}
# In years: how far a term or a life may reach from its one known end.
_LONGEST_TERM = 75
_LONGEST_LIFE = 110


class Days(NamedTuple):
    """A stretch of time, with both of its ends."""

    first: Day
    last: Day

    def meets(self, other: "Days") -> bool:
        """Whether the two share a day."""
        return self.first <= other.last and other.first <= self.last


ALWAYS = Days((-(10**6), 1, 1), (10**6, 12, 31))


class Fit(IntEnum):
    """How a heading agrees with one thing that a query says."""

    NO = 0
    PERHAPS = 1
    YES = 2


@dataclass(frozen=True, slots=True, eq=False)
class Target:
    """A heading with one term. ``possible`` is wider than ``known`` where an end is unknown."""

    entry: SiteEntry
    jurisdiction: Jurisdiction | None = None
    office: Office | None = None
    holders: tuple[Person, ...] = ()
    brief_name: str = ""
    form: Form | None = None
    acting: bool = False
    known: Days | None = ALWAYS
    possible: Days = ALWAYS

    @property
    def type(self) -> str:
        """Its heading's type, as the service names it."""
        return TYPE_OF_KIND[self.entry.kind]

    def fit_of(self, asked: Days) -> Fit:
        """A year fits if the term has any of it; a period, only if both of its ends do."""
        if not self.possible.meets(asked):
            return Fit.NO
        if not self.known or not self.known.meets(asked):
            return Fit.PERHAPS
        within = self.known.first[0] <= asked.first[0] and asked.last[0] <= self.known.last[0]
        return Fit.YES if within else Fit.PERHAPS


def targets_of(entry: SiteEntry, today: Day) -> Iterator[Target]:
    """The targets of a jurisdiction, an office or a person. An office's include its incumbents."""
    heading = entry.heading
    if isinstance(heading, PersonHeading):
        person = heading.person
        for tenure in entry.tenures:
            yield _of_tenure(entry, tenure, (person,), today)
        if not entry.tenures:
            known, possible = _days(person.birth, person.death, _LONGEST_LIFE)
            yield Target(entry, holders=(person,), known=known, possible=possible)
    elif heading and entry.kind in TYPE_OF_KIND and entry.kind != HeadingKind.INCUMBENT:
        if entry.kind != HeadingKind.RULING_BODY or not heading.incumbencies:
            yield from _of_office_or_jurisdiction(entry, heading)
        for tenure in entry.tenures:
            yield _of_tenure(tenure.entry, tenure, tenure.term.holders, today)


def doubt_about(entry: SiteEntry) -> str:
    """Why a heading is not settled, or nothing."""
    if isinstance(entry.heading, PersonHeading) and entry.heading.undifferentiated:
        return "undifferentiated"
    return "provisional" if entry.heading and entry.heading.provisional else ""


def _of_office_or_jurisdiction(entry: SiteEntry, heading: OfficialHeading) -> Iterator[Target]:
    """An office counts as lasting as long as its jurisdiction does."""
    for fact in heading.focus:
        office = fact if isinstance(fact, Office) else heading.office
        if isinstance(fact, Jurisdiction):
            jurisdiction = fact
        elif office:
            jurisdiction = office.jurisdiction
        else:
            continue
        first = jurisdiction.start.earliest if jurisdiction.start else ALWAYS.first
        last = jurisdiction.end.latest if jurisdiction.end else ALWAYS.last
        days = Days(first, last)
        known: Days | None = days
        if office and office.agency and (heading.earlier or heading.later):
            known = _while_held(entry, days)  # Only that tells which name a date means.
        yield Target(entry, jurisdiction, office, known=known, possible=days)


def _while_held(entry: SiteEntry, limits: Days) -> Days | None:
    """From the first start to the last end of the terms under a heading."""
    starts = [tenure.term.start.earliest for tenure in entry.tenures if tenure.term.start]
    ends = [tenure.end.latest for tenure in entry.tenures if isinstance(tenure.end, Date)]
    if any(tenure.end is Undated.OPEN for tenure in entry.tenures):
        ends.append(limits.last)
    return Days(min(starts), max(ends)) if starts and ends else None


def _of_tenure(entry: SiteEntry, tenure: Tenure, holders: tuple[Person, ...], today: Day) -> Target:
    term = tenure.term
    end = Date(*today) if tenure.end is Undated.OPEN else tenure.end
    known, possible = _days(term.start, end if isinstance(end, Date) else None, _LONGEST_TERM)
    return Target(
        entry,
        term.office.jurisdiction,
        term.office,
        holders,
        brief_name=term.brief_name if holders == term.holders else "",
        form=term.form,
        acting=term.acting,
        known=known,
        possible=possible,
    )


def _days(start: Date | None, end: Date | None, longest: int) -> tuple[Days | None, Days]:
    """The days that are known to lie between the two, and those that may."""
    if start and end:
        days = Days(start.earliest, end.latest)
        return days, days
    if start:
        possible = Days(start.earliest, (start.year + longest, 1, 1))
        return Days(start.earliest, start.latest), possible
    if end:
        possible = Days((end.year - longest, 1, 1), end.latest)
        return Days(end.earliest, end.latest), possible
    return None, ALWAYS
