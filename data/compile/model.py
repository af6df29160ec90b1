"""What the sources claim, and what is made of it."""

from dataclasses import dataclass, field
from enum import StrEnum

from data.compile.spans import UNKNOWN, Span

MODEL_COMPILED = "model-compiled"


class CompileError(Exception):
    """A fault in the sources or corrections, as a sentence with its place."""


class Role(StrEnum):
    STATE = "head of state"
    GOVERNMENT = "head of government"


class Extent(StrEnum):
    """How much of a term a claim's span gives."""

    TERM = "term"
    START = "start"
    """The start is stated. The end is the next holder's start, or unknown."""
    SIGHTING = "sighting"
    """The holder was in office during the span."""
    UNDATED = "undated"


@dataclass(frozen=True, slots=True)
class Claim:
    """One source's statement that somebody headed a state or its government.

    ``place`` is the source's code or name for the state. ``holder`` is the person's key: a
    Wikidata item where the source has one, and otherwise empty until the person is identified.
    ``surname`` is given where the source marks it.
    """

    source: str
    place: str
    role: Role
    name: str
    span: Span
    extent: Extent = Extent.TERM
    holder: str = ""
    surname: str = ""
    english: bool = True
    acting: bool = False
    gender: str = ""
    birth: str = ""
    death: str = ""
    last_seen: str = ""

    @property
    def reach(self) -> Span:
        """The span, or where its end is unknown, as much of it as the source vouches for."""
        if self.span.end == UNKNOWN and self.last_seen > self.span.start:
            return Span(self.span.start, self.last_seen)
        return self.span


@dataclass(slots=True)
class Term:
    """A row of ``incumbencies.csv`` in the making.

    ``reviewed`` terms were written or accepted in the corrections, and yield to no source.
    ``credit`` names sources that this program does not read. ``columns`` are written as they are.
    """

    jurisdiction: str
    office: str
    holders: tuple[str, ...]
    span: Span
    role: Role | None = None
    acting: bool = False
    reviewed: bool = False
    doubt: str = ""
    rejection: str = ""
    credit: list[str] = field(default_factory=list)
    witnesses: list[str] = field(default_factory=list)
    """The sources that know this holder at this time."""
    agreeing: list[str] = field(default_factory=list)
    """Those of them that give these years."""
    dissent: list[str] = field(default_factory=list)
    columns: dict[str, str] = field(default_factory=dict)

    @property
    def attestation(self) -> str:
        if self.doubt:
            return "disputed"
        credited = [name for name in self.credit if MODEL_COMPILED not in name]
        if len(credited) < len(self.credit):
            credited = []  # the credited source's dates were changed
        count = len({*self.agreeing, *credited})
        return (MODEL_COMPILED, "one source", "two sources")[min(count, 2)]

    def shares_office_with(self, other: "Term") -> bool:
        return (self.jurisdiction, self.office) == (other.jurisdiction, other.office)


@dataclass(slots=True)
class Person:
    """A row of ``persons.csv``, with the gender and brief name that go on the person's terms."""

    id: str = ""
    surname: str = ""
    forename: str = ""
    suffix: str = ""
    numeration: str = ""
    title: str = ""
    fuller_form: str = ""
    birth: str = ""
    death: str = ""
    established_as: str = ""
    name_in_doubt: str = ""
    same_as: str = ""
    authority: str = ""
    source: str = ""
    gender: str = ""
    brief_name: str = ""

    @property
    def inverted(self) -> str:
        """As typed in a table: ``Merkel, Angela`` or ``Juan Carlos I``."""
        if self.surname:
            return ", ".join(filter(None, [self.surname, self.forename, self.suffix]))
        return self.direct

    @property
    def direct(self) -> str:
        return " ".join(filter(None, [self.forename, self.surname, self.numeration]))

    def credit(self, source: str) -> None:
        credits = list(filter(None, self.source.split("; ")))
        if source not in credits:
            credits.append(source)
        # Sources come before remarks such as "gender model-compiled".
        credits.sort(key=lambda credit: credit.endswith(f" {MODEL_COMPILED}"))
        self.source = "; ".join(credits)
