"""The lexicon's values for other officials: the bodies that they represent, and their titles."""

from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from officia.model.dates import Interval


class BodyKind(StrEnum):
    """The sort of body that an official represents."""

    MINISTRY = "ministry"
    CHAMBER = "chamber"
    COURT = "court"
    EMBASSY = "embassy"
    LEGATION = "legation"
    HIGH_COMMISSION = "high commission"
    EMBASSY_OR_LEGATION = "embassy or legation"
    CONSULATE = "consulate"
    MISSION = "mission"
    """To an international body."""
    AGENCY = "agency"
    """Any other, or none: such an official may be entered under the title."""
    NAMED_IN_TITLE = "named in the title"
    """A president or a member is an other official only where the title names a body."""


DIPLOMATIC = (
    BodyKind.EMBASSY,
    BodyKind.LEGATION,
    BodyKind.HIGH_COMMISSION,
    BodyKind.EMBASSY_OR_LEGATION,
)
"""The bodies that are qualified by their host country."""


class TitlePattern(NamedTuple):
    """``Minister of {subject}``, with the name that such an official's body is likely to have."""

    text: str
    language: str
    represents: BodyKind
    likely_name: str = ""


class BodyName(NamedTuple):
    """A name in LC's form, without the jurisdiction. An independent one takes none."""

    text: str
    language: str
    in_use: Interval = Interval()
    is_independent: bool = False


@dataclass(frozen=True, slots=True, eq=False)
class KnownBody:
    """A ministry, chamber, court or mission under each of its names, the earliest first.

    ``titles`` are whole titles of its officials. ``subjects`` complete a title's pattern, as
    "Finance" does, and ``common_names`` are what people type for the body itself. No other
    country's body has one of its ``unique_names``.
    """

    kind: BodyKind
    names: tuple[BodyName, ...]
    titles: tuple[str, ...] = ()
    subjects: tuple[str, ...] = ()
    common_names: tuple[str, ...] = ()
    unique_names: tuple[str, ...] = ()
