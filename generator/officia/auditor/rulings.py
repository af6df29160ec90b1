"""What is said of one field, and what ``--fix`` is to do with it."""

from collections.abc import Sequence
from typing import NamedTuple, Protocol

from officia.auditor.concept_index import HeadingInForce
from officia.model.findings import Finding, Severity
from officia.read.marc.record import Field, Record, Subfield
from officia.rules.parse.parser import ParsedHeading

_MOST_NAMED = 3


class Renaming(Protocol):
    """A name as it was found, and the right one."""

    @property
    def text(self) -> str:
        """The right name, with whatever followed the wrong one."""

    @property
    def changes_words(self) -> bool:
        """Whether more changes than the dates and the punctuation."""

    @property
    def changes_dates(self) -> bool:
        """Whether the years of the term or of the life change."""

    def applied(self, field: Field, record: Record, decomposed: bool) -> Field:
        """The field with the right name. ``decomposed`` says that its record is in NFD."""

    def carried(self, other: Field, record: Record) -> Field:
        """Another form of the name, with the new dates where it has the old ones."""

    def with_old_words(self) -> "Renaming":
        """The renaming that brings only the dates up to date."""


class Ruling(NamedTuple):
    """``replaced`` has each withdrawn link with its successor, or with nothing if it is to go."""

    findings: tuple[Finding, ...] = ()
    parsed: ParsedHeading | None = None
    renaming: Renaming | None = None
    indicator: str = ""
    replaced: tuple[tuple[Subfield, str], ...] = ()
    added: tuple[Subfield, ...] = ()

    @property
    def changes_the_field(self) -> bool:
        """Whether ``--fix`` has anything to do."""
        return bool(self.renaming or self.indicator or self.replaced or self.added)

    @property
    def stays_wrong(self) -> bool:
        """Whether the name has an error and no correction."""
        return not self.renaming and any(f.severity is Severity.ERROR for f in self.findings)

    def saying(self, *findings: Finding) -> "Ruling":
        """The same, with more findings."""
        return self._replace(findings=(*self.findings, *findings))


class NameInField(Protocol):
    """The text of a field, of a body or of a person, as the known facts see it."""

    def meant(self) -> HeadingInForce | None:
        """The heading that the text alone certainly means."""

    def fits(self, authority: HeadingInForce, last_labels: Sequence[str]) -> bool:
        """Whether the text is a form of what a link names, or was that of a withdrawn link."""

    def ruling(self, meant: HeadingInForce | None) -> Ruling:
        """What is to be said and done, once it is known what is meant, or that nothing is."""

    def left_alone(self, finding: Finding) -> Ruling:
        """Only this is to be said."""


def listed(authorities: Sequence[HeadingInForce], joint: str = " or ") -> str:
    """The first few headings, for a message."""
    return joint.join(each.text for each in authorities[:_MOST_NAMED])
