"""Headings as parts, and the scheme that holds them with their facts."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple

from officia.model.concepts import NO_HISTORY, History, OwnStatements
from officia.model.facts import Fact, Facts, Incumbency, Office, Title
from officia.model.findings import Finding
from officia.model.kinds import Listed
from officia.model.lexicon import Wording
from officia.model.lives import RecordHistory
from officia.model.person import Person, PersonHeading
from officia.model.settings import Settings


class AccessPoint(NamedTuple):
    """``body. title (years : name). work``, in the language of its title."""

    body: str
    title: str = ""
    years: str = ""
    name: str = ""
    work: str = ""
    language: str = ""

    @property
    def subdivision(self) -> str:
        """``President (1885-1889 : Cleveland)``: the part after the jurisdiction (11.2.2.21.1)."""
        if self.name:
            return f"{self.title} ({self.years} : {self.name})"
        return f"{self.title} ({self.years})" if self.years else self.title

    @property
    def wording(self) -> tuple[str, ...]:
        """Its parts without the language: two that agree in these read alike."""
        return (self.body, self.title, self.years, self.name, self.work)

    @property
    def text(self) -> str:
        """The heading as a catalogue shows it."""
        text = f"{with_period(self.body)} {self.subdivision}" if self.title else self.body
        return f"{with_period(text)} {self.work}" if self.work else text


def with_period(part: str) -> str:
    """A part as it stands before the next. An abbreviation's own period is not doubled."""
    return part if part.endswith(".") else part + "."


class HeadingKind(StrEnum):
    """What a heading names."""

    JURISDICTION = "jurisdiction"
    OFFICE = "office"
    INCUMBENT = "incumbent"
    RULING_BODY = "ruling body"
    WORK = "work"


class Distinction(Listed):
    """What was added to a heading to tell it from another."""

    INITIAL = "initial"
    FULLER_NAME = "fuller name"
    FULLER_DATES = "fuller dates"


@dataclass(slots=True, eq=False)
class OfficialHeading:
    """One concept. Its IRI follows from that of its first focus.

    ``focus`` is what it names: several offices where they yield one heading, several incumbencies
    where consecutive terms are merged. ``holders`` of an office's own heading are those who have
    no incumbent heading. ``reasons`` are a rule number and a sentence for each choice.
    """

    kind: HeadingKind
    authorized: AccessPoint
    focus: tuple[Fact, ...]
    rule: str
    office: Office | None = None
    broader: "OfficialHeading | None" = None
    variants: tuple[AccessPoint, ...] = ()
    holders: tuple[Person, ...] = ()
    title: Title | None = None
    provisional: bool = False
    distinctions: tuple[Distinction, ...] = ()
    reasons: tuple[tuple[str, str], ...] = ()
    earlier: tuple["OfficialHeading", ...] = ()
    later: tuple["OfficialHeading", ...] = ()
    kept_key: str = ""

    @property
    def key(self) -> str:
        """The path of its IRI after ``heading/``: ``office/spain/sovereign``."""
        return self.kept_key or f"{self.focus[0].section}/{self.focus[0].key}"

    @property
    def notes(self) -> list[str]:
        """The public notes of what it names."""
        facts = (*self.focus, self.office) if self.kind is HeadingKind.RULING_BODY else self.focus
        return sorted({note for fact in facts if fact for note in fact.heading.notes})

    @property
    def incumbencies(self) -> list[Incumbency]:
        """The terms that it covers, earliest first."""
        return [fact for fact in self.focus if isinstance(fact, Incumbency)]


@dataclass(frozen=True, slots=True)
class Scheme:
    """A built vocabulary. Each of ``headings`` comes after its broader one."""

    settings: Settings
    wording: Wording
    facts: Facts
    headings: tuple[OfficialHeading, ...]
    person_headings: tuple[PersonHeading, ...]
    findings: tuple[Finding, ...] = ()
    history: History = NO_HISTORY
    own_statements: OwnStatements = field(default_factory=dict)
    rows_read: int = 0
    records: RecordHistory = field(default_factory=RecordHistory)
    further: "tuple[FurtherLanguage, ...]" = ()
    """Its headings in each of ``settings.further_languages``."""

    @property
    def provisional(self) -> int:
        """How many of its headings are provisional, in any language."""
        own = sum(h.provisional for each in (self.headings, self.person_headings) for h in each)
        return own + sum(language.scheme.provisional for language in self.further)


@dataclass(frozen=True, slots=True)
class FurtherLanguage:
    """Every concept of a scheme, as it reads in one further language.

    ``scheme`` has the same things in the same order, said in this language. Its headings have the
    parts, the variants and the doubt of this language; IRIs come from the first language's alone.
    """

    scheme: Scheme
    officials: Mapping[OfficialHeading, OfficialHeading]
    """By the heading in the first language."""
    persons: Mapping[str, PersonHeading]
    """By the person's key."""

    @property
    def language(self) -> str:
        """Its tag, which each of its authorized headings has."""
        return self.scheme.settings.language

    def form_of(self, heading: OfficialHeading | PersonHeading) -> OfficialHeading | PersonHeading:
        """A heading of the first language, in this one."""
        if isinstance(heading, PersonHeading):
            return self.persons[heading.person.key]
        return self.officials[heading]
