"""The kinds of jurisdiction and of official, and all that the rules say of each kind.

To add a kind of official, add a row to ``OfficeKind``. No other Python names a kind in order to
treat it differently.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import Enum, StrEnum
from typing import TYPE_CHECKING, Literal, NamedTuple, Self

Role = Literal["head_of_state", "head_of_government"]


class Listed(StrEnum):
    """A value from a closed list, spelt as in the tables."""

    @property
    def local_name(self) -> str:
        """The local name of its individual in the ontology: ``HeadOfState``."""
        return self.name.title().replace("_", "")


class JurisdictionKind(Listed):
    """What an office belongs to."""

    JURISDICTION = "jurisdiction"
    DEPENDENT_TERRITORY = "dependent territory"
    INTERNATIONAL_BODY = "international body"
    RELIGIOUS_BODY = "religious body"

    @property
    def local_name(self) -> str:
        """Its name in the ontology, where ``Jurisdiction`` is taken by the class."""
        if self is JurisdictionKind.JURISDICTION:
            return "OrdinaryJurisdiction"
        return super().local_name


BODIES = (JurisdictionKind.INTERNATIONAL_BODY, JurisdictionKind.RELIGIOUS_BODY)
"""The kinds that have no territory."""


class Language(Enum):
    """Whose language a title is recorded in."""

    AGENCY = "the language of the cataloguing agency"
    OFFICIAL = "the official language of the jurisdiction"
    BODY = "the language of the body's name"
    GOVERNING_POWER = "the language of the governing power"
    AS_FOUND = "the language that it is found in"


class Treatment(NamedTuple):
    """What one rule set says of a kind: the rule's number, a language, and whether gender shows."""

    rule: str
    language: Language
    gendered: bool = False


class EnteredAs(Enum):
    """What has a heading when somebody holds the office."""

    INCUMBENT = "the office, with the years and the name of each holder"
    BODY = "the body, whoever its members are"
    AGENCY = "the ministry or agency that the official represents"


@dataclass(frozen=True, slots=True, kw_only=True)
class KindOfOfficial:
    """One row of ``OfficeKind``."""

    label: str
    """As the ``kind`` column spells it."""
    treatments: Mapping[str, Treatment]
    """By rule set: ``rda`` is the JSC's decision on 6JSC/ALA/2, ``rda-2010`` is RDA as first
    published, and ``ccda-2011`` is the CC:DA task force's proposal, with its own numbering."""
    entered_as: EnteredAs = EnteredAs.INCUMBENT
    heads: JurisdictionKind | None = None
    """The kind of jurisdiction that such an official is the head of."""
    role: Role | None = None
    """Which of a state's two heads it is, as the lexicon and Wikidata tell them apart."""
    regnal: bool = False
    """Whether every holder takes a name in office, as a pope does."""


class OfficeKind(Listed):
    """The kinds of official that the rules tell apart."""

    _value_: str

    HEAD_OF_STATE = KindOfOfficial(
        label="head of state",
        treatments={
            "rda": Treatment("11.2.2.21.1", Language.AGENCY),
            "rda-2010": Treatment("11.2.2.21.1", Language.AGENCY),
            "ccda-2011": Treatment("11.2.2.21.1", Language.OFFICIAL, gendered=True),
        },
        heads=JurisdictionKind.JURISDICTION,
        role="head_of_state",
    )
    HEAD_OF_GOVERNMENT = KindOfOfficial(
        label="head of government",
        treatments={
            "rda": Treatment("11.2.2.21.1", Language.AGENCY),
            "rda-2010": Treatment("11.2.2.21.2", Language.OFFICIAL, gendered=True),
            "ccda-2011": Treatment("11.2.2.21.1", Language.OFFICIAL, gendered=True),
        },
        heads=JurisdictionKind.JURISDICTION,
        role="head_of_government",
    )
    RULING_BODY = KindOfOfficial(
        label="ruling body",
        treatments={
            "rda": Treatment("11.2.2.21.2", Language.OFFICIAL),
            # It then came under the general rule for government bodies.
            "rda-2010": Treatment("11.2.2.19", Language.OFFICIAL),
            "ccda-2011": Treatment("11.2.2.21.1", Language.OFFICIAL),
        },
        entered_as=EnteredAs.BODY,
    )
    HEAD_OF_INTERNATIONAL_BODY = KindOfOfficial(
        label="head of international body",
        treatments={
            "rda": Treatment("11.2.2.21.3", Language.BODY),
            "rda-2010": Treatment("11.2.2.21.3", Language.BODY),
            "ccda-2011": Treatment("11.2.2.21.2", Language.BODY),
        },
        heads=JurisdictionKind.INTERNATIONAL_BODY,
    )
    GOVERNOR_OF_DEPENDENT_TERRITORY = KindOfOfficial(
        label="governor of dependent territory",
        treatments={
            "rda": Treatment("11.2.2.21.4", Language.GOVERNING_POWER),
            "rda-2010": Treatment("11.2.2.21.4", Language.GOVERNING_POWER),
            "ccda-2011": Treatment("11.2.2.21.3", Language.GOVERNING_POWER),
        },
        heads=JurisdictionKind.DEPENDENT_TERRITORY,
    )
    RELIGIOUS_OFFICIAL = KindOfOfficial(
        label="religious official",
        treatments={
            "rda": Treatment("11.2.2.29", Language.AGENCY),
            "rda-2010": Treatment("11.2.2.29", Language.AGENCY),
            "ccda-2011": Treatment("11.2.2.29", Language.OFFICIAL, gendered=True),
        },
        heads=JurisdictionKind.RELIGIOUS_BODY,
        regnal=True,
    )
    OTHER_OFFICIAL = KindOfOfficial(
        label="other official",
        treatments={
            "rda": Treatment("11.2.2.21.5", Language.AS_FOUND),
            "rda-2010": Treatment("11.2.2.21.5", Language.AS_FOUND),
            "ccda-2011": Treatment("11.2.2.21.4", Language.AS_FOUND),
        },
        entered_as=EnteredAs.AGENCY,
    )

    if not TYPE_CHECKING:  # which would take it for the signature of OfficeKind("ruling body")

        def __new__(cls, row: KindOfOfficial) -> Self:
            kind = str.__new__(cls, row.label)
            kind._value_ = row.label
            return kind

    def __init__(self, row: KindOfOfficial) -> None:
        self.treatments = row.treatments
        self.heads = row.heads
        self.role = row.role
        self.regnal = row.regnal
        self.has_incumbents = row.entered_as is EnteredAs.INCUMBENT
        self.is_body = row.entered_as is EnteredAs.BODY
        self.is_under_agency = row.entered_as is EnteredAs.AGENCY

    def within(self, jurisdiction: JurisdictionKind) -> "OfficeKind":
        """What this kind is there: the president of a colony or a church is no head of state."""
        if self.heads is not JurisdictionKind.JURISDICTION or self.heads is jurisdiction:
            return self
        return next(kind for kind in OfficeKind if kind.heads is jurisdiction)


KIND_IN_ROLE: dict[Role, OfficeKind] = {kind.role: kind for kind in OfficeKind if kind.role}
