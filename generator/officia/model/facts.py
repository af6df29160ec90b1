"""Jurisdictions, offices, incumbencies and works, once every name in the input is resolved.

A fact's IRI is the base, its ``section`` and its ``key``. Its ``iri`` is empty unless the input
gave it an absolute one of its own.
"""

from dataclasses import dataclass
from typing import ClassVar, NamedTuple

from officia.model.dates import Date, Undated
from officia.model.findings import NOWHERE, Place
from officia.model.kinds import JurisdictionKind, Listed, OfficeKind
from officia.model.links import NO_LINKS, Links
from officia.model.person import Person
from officia.model.translations import Translations


class Form(Listed):
    """Whom a title fits. A variant is used only in references, never in a heading."""

    GENERAL = "general"
    MASCULINE = "masculine"
    FEMININE = "feminine"
    VARIANT = "variant"


GENDERS = (Form.MASCULINE, Form.FEMININE)


class Attestation(Listed):
    """How well the sources support a term, from best to worst."""

    TWO_SOURCES = "two sources"
    ONE_SOURCE = "one source"
    MODEL_COMPILED = "model-compiled"
    DISPUTED = "disputed"


class Status(Listed):
    """What is known of an office over some time. ``COMPLETE``: every holder is recorded."""

    COMPLETE = "complete"
    VACANT = "vacant"
    ABOLISHED = "abolished"


class Coverage(NamedTuple):
    """A time in which an office has one status. Without an end, it lasts up to now."""

    status: Status
    start: Date
    end: Date | None = None
    sources: tuple[str, ...] = ()


class HeadingFacts(NamedTuple):
    """What is stored with a fact about its heading.

    ``id`` is the heading's path, where a release has published one that the fact's would not give.
    """

    notes: tuple[str, ...] = ()
    id: str = ""

    def joined(self, other: "HeadingFacts") -> "HeadingFacts":
        """What two rows say together."""
        return HeadingFacts(tuple(sorted({*self.notes, *other.notes})), max(self.id, other.id))


NO_HEADING_FACTS = HeadingFacts()


class Title(NamedTuple):
    """A title in one language and form. Empty text says that none could be determined.

    A ``dictionary`` title is the usual word for such an office, not known to be this one's title.
    """

    text: str
    language: str
    form: Form = Form.GENERAL
    acting: bool = False
    dictionary: bool = False

    @property
    def plain(self) -> "Title":
        """The same title, whether or not it is a dictionary word."""
        return Title(self.text, self.language, self.form, self.acting)


@dataclass(slots=True, eq=False)
class Jurisdiction:
    """A state, a place with a government, or an international or religious body.

    A ``doubt``, here as on an office or a term, is a sentence that makes its headings provisional.
    """

    section: ClassVar[str] = "jurisdiction"
    key: str
    name: str
    kind: JurisdictionKind = JurisdictionKind.JURISDICTION
    languages: tuple[str, ...] = ()
    governing_power: "Jurisdiction | None" = None
    start: Date | None = None
    end: Date | None = None
    links: Links = NO_LINKS
    iri: str = ""
    place: Place = NOWHERE
    heading: HeadingFacts = NO_HEADING_FACTS
    doubt: str = ""
    successors: tuple["Jurisdiction", ...] = ()
    translations: Translations = ()
    """The cataloguer's names for it in other languages, and LC's where ``name`` is not that."""
    part_of: "Jurisdiction | None" = None


@dataclass(slots=True, eq=False)
class Office:
    """An office or a ruling body. ``type`` is the key of its type in the lexicon, if it has one."""

    section: ClassVar[str] = "office"
    key: str
    jurisdiction: Jurisdiction
    kind: OfficeKind
    titles: tuple[Title, ...]
    type: str = ""
    agency: str = ""
    links: Links = NO_LINKS
    sources: tuple[str, ...] = ()
    iri: str = ""
    place: Place = NOWHERE
    heading: HeadingFacts = NO_HEADING_FACTS
    doubt: str = ""
    successor: "Office | None" = None
    agency_language: str = ""
    """The language that the agency's name is in, where that is known."""
    coverage: tuple[Coverage, ...] = ()
    """In order of time."""


@dataclass(slots=True, eq=False)
class Incumbency:
    """One term of office. A ruling body's period needs no holders.

    ``form`` is the title form that fits all holders: general where they differ, None where it is
    not known. ``brief_name`` follows from the holders, unless ``brief_name_given``.
    """

    section: ClassVar[str] = "incumbency"
    key: str
    office: Office
    holders: tuple[Person, ...]
    start: Date | None
    end: Date | Undated
    brief_name: str = ""
    form: Form | None = None
    acting: bool = False
    name_in_doubt: bool = False
    brief_name_given: bool = False
    doubt: str = ""
    links: Links = NO_LINKS
    sources: tuple[str, ...] = ()
    iri: str = ""
    place: Place = NOWHERE
    heading: HeadingFacts = NO_HEADING_FACTS
    attestation: Attestation | None = None
    title_from_world: bool = False
    """The world file gave its title. This explains a heading, and is not stored."""


@dataclass(slots=True, eq=False)
class Work:
    """An official communication. A compilation from several holders has no ``incumbency``."""

    section: ClassVar[str] = "work"
    key: str
    title: str
    office: Office
    incumbency: Incumbency | None = None
    date: Date | None = None
    iri: str = ""
    place: Place = NOWHERE
    heading: HeadingFacts = NO_HEADING_FACTS


Fact = Jurisdiction | Office | Incumbency | Work
Thing = Fact | Person


@dataclass(frozen=True, slots=True)
class Facts:
    """All facts, in an order that the input's does not affect.

    Incumbencies run office by office, and in time within an office; the rest are sorted by key.
    """

    jurisdictions: tuple[Jurisdiction, ...] = ()
    offices: tuple[Office, ...] = ()
    incumbencies: tuple[Incumbency, ...] = ()
    persons: tuple[Person, ...] = ()
    works: tuple[Work, ...] = ()
