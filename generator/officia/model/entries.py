"""What the readers hand over: the input's rows, typed, with their names not yet resolved.

Text is NFC, trimmed, and free of control characters other than tab and line feed. An ``id`` pins
an IRI: it is either a path under the base IRI or an absolute IRI.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import NamedTuple

from officia.model.dates import Date, Interval, Undated
from officia.model.decisions import Decisions
from officia.model.facts import NO_HEADING_FACTS, Attestation, Coverage, Form, HeadingFacts, Title
from officia.model.findings import NOWHERE, Finding, OfficiaError, Place
from officia.model.keys import pinned_key
from officia.model.kinds import JurisdictionKind, OfficeKind
from officia.model.lexicon import KnownOffice
from officia.model.links import NO_LINKS, Links
from officia.model.person import Person
from officia.model.translations import Translations


class JurisdictionEntry(NamedTuple):
    """A row of ``jurisdictions``. What it leaves empty comes from the lexicon."""

    name: str
    kind: JurisdictionKind | None = None
    languages: tuple[str, ...] = ()
    governing_power: str = ""
    start: Date | None = None
    end: Date | None = None
    id: str = ""
    links: Links = NO_LINKS
    place: Place = NOWHERE
    heading: HeadingFacts = NO_HEADING_FACTS
    successors: tuple[str, ...] = ()
    doubt: str = ""
    translations: Translations = ()


class TitleEntry(NamedTuple):
    """A row of ``titles``."""

    jurisdiction: str
    office: str
    title: Title
    place: Place = NOWHERE
    heading: HeadingFacts = NO_HEADING_FACTS
    in_use: Interval = Interval()


class OfficeEntry(NamedTuple):
    """An office that RDF describes. Other entries of the same input name it by its ``id``."""

    id: str
    jurisdiction: str
    titles: tuple[Title, ...]
    kind: OfficeKind | None = None
    type: str = ""
    agency: str = ""
    links: Links = NO_LINKS
    sources: tuple[str, ...] = ()
    place: Place = NOWHERE
    heading: HeadingFacts = NO_HEADING_FACTS
    doubt: str = ""


@dataclass(frozen=True, slots=True, eq=False)
class KnownHolder:
    """The world file's person behind a row's holder, and what the holder takes from them."""

    person: Person
    settles_name: bool = False
    """The row is plainly their term, so its name is divided as theirs is."""
    gives_name: bool = False
    """The row has a Wikidata item, or another script, in the place of a name."""
    is_in_our_language: bool = False
    shares_facts: bool = False
    """All such holders are one person, with the world file's life dates and links."""
    is_input: bool = False
    """The person is in a part of the world file that was named as an input."""
    is_worlds_row: bool = False
    """The row is the world file's own, so its form of the name yields to the user's."""


class Holder(NamedTuple):
    """A holder as a row names them: by name, by ``person_id``, or both."""

    name: str = ""
    person_id: str = ""
    form: Form | None = None
    birth: Date | None = None
    death: Date | None = None
    known: KnownHolder | None = None


class IncumbencyEntry(NamedTuple):
    """A row of ``incumbencies``. An empty date is None; ``?`` and ``Present`` are ``Undated``.

    ``office`` is as typed ("King of France", "President (acting)"): the lexicon takes it apart.
    A row with neither holders nor dates states the office alone.
    """

    jurisdiction: str
    office: str
    holders: tuple[Holder, ...] = ()
    start: Date | Undated | None = None
    end: Date | Undated | None = None
    kind: OfficeKind | None = None
    brief_name: str = ""
    acting: bool = False
    agency: str = ""
    id: str = ""
    links: Links = NO_LINKS
    sources: tuple[str, ...] = ()
    name_in_doubt: bool = False
    place: Place = NOWHERE
    heading: HeadingFacts = NO_HEADING_FACTS
    doubt: str = ""
    known_office: KnownOffice | None = None
    """The office that the row's dates pick, where its title alone would not."""
    typed_jurisdiction: str = ""
    """What the row said, where that was put in another form."""
    is_foreign: bool = False
    """The table names its jurisdictions in another language than the agency's."""
    is_confirmed: bool = False
    """A catalogue or the values table vouches for the title."""
    host: str = ""
    """The country that an envoy was sent to."""
    attestation: Attestation | None = None
    office_doubt: str = ""
    """Why the row may be under the wrong jurisdiction or title. ``doubt`` may be on its dates."""
    title_from_world: bool = False


class CoverageEntry(NamedTuple):
    """A row of ``coverage``."""

    jurisdiction: str
    office: str
    coverage: Coverage
    place: Place = NOWHERE
    known_office: KnownOffice | None = None
    agency: str = ""


class WorkEntry(NamedTuple):
    """A row of ``works``. ``person`` is a name or a person's id; RDF names the ``incumbency``."""

    jurisdiction: str
    office: str
    title: str
    person: str = ""
    date: Date | None = None
    id: str = ""
    incumbency: str = ""
    place: Place = NOWHERE
    heading: HeadingFacts = NO_HEADING_FACTS
    known_office: KnownOffice | None = None
    agency: str = ""
    """That of its issuer's terms."""


@dataclass(slots=True)
class Entries:
    """Everything read so far. A reader leaves a bad row out and adds an error to ``findings``."""

    jurisdictions: list[JurisdictionEntry] = field(default_factory=list)
    offices: list[OfficeEntry] = field(default_factory=list)
    titles: list[TitleEntry] = field(default_factory=list)
    incumbencies: list[IncumbencyEntry] = field(default_factory=list)
    persons: list[Person] = field(default_factory=list)
    works: list[WorkEntry] = field(default_factory=list)
    coverage: list[CoverageEntry] = field(default_factory=list)
    decisions: Decisions = field(default_factory=Decisions)
    catalogues: set[str] = field(default_factory=set)
    """The files whose headings are established, and so are not placed in time."""
    established_in: dict[str, str] = field(default_factory=dict)
    """By file, the language that a vocabulary or a catalogue declares for its headings."""
    findings: list[Finding] = field(default_factory=list)
    rows_read: int = 0
    refused: bool = False
    """A whole file or table could not be read, which ``--skip-invalid`` does not excuse."""

    def pinned_keys(self) -> set[str]:
        """The keys that ids give."""
        tables = (self.jurisdictions, self.offices, self.incumbencies, self.persons, self.works)
        ids = {row.id for table in tables for row in table}
        ids.update(holder.person_id for row in self.incumbencies for holder in row.holders)
        return set(map(pinned_key, ids))

    def refuse(self, *findings: Finding) -> None:
        """Record why a whole file or table could not be read."""
        self.findings.extend(findings)
        self.refused = True

    @contextmanager
    def refusing(self) -> Iterator[None]:
        """Record an ``OfficiaError`` as a refusal, so that the other inputs are still read."""
        try:
            yield
        except OfficiaError as failure:
            self.refuse(*failure.findings)
