"""A person's facts, their columns and properties, and the heading made of them."""

from dataclasses import dataclass, field, fields
from enum import StrEnum, auto
from operator import attrgetter
from typing import NamedTuple

from officia.model.dates import Date
from officia.model.findings import NOWHERE, Place
from officia.model.links import NO_LINKS, Links
from officia.model.translations import Translations


class Activity(NamedTuple):
    """A period of activity (9.3.4). With ``centuries``, a date's year is a century's number."""

    start: Date
    end: Date | None = None
    centuries: bool = False
    word: str = ""
    """``active``, ``flourished``, ``jin shi`` or ``ju ren``, where the cataloguer chose one."""
    ongoing: bool = False
    """It has no end yet: ``active 1972-``."""


class Usage(NamedTuple):
    """A form of a name, surname first, and the number of works that show it (22.3A)."""

    form: str
    works: int


@dataclass(slots=True)
class Person:
    """One row of the ``persons`` table, or a holder known only from ``incumbencies``.

    ``id`` is the table's own, or an absolute IRI. ``key`` is the path that the person's IRIs end
    in; it is empty until the entries are resolved. A person without a surname is entered under
    ``forename``. ``entry`` is the word that the heading starts with, where somebody has decided
    it. A ``title`` is always added to the name; an ``address`` only where a rule calls for it.
    ``pseudonym_of`` is the ``id`` of another name of the same human being.
    """

    id: str = ""
    key: str = ""
    surname: str = ""
    forename: str = ""
    prefix: str = ""
    suffix: str = ""
    language: str = ""
    numeration: str = ""
    title: str = ""
    birth: Date | None = None
    death: Date | None = None
    links: Links = NO_LINKS
    place: Place = NOWHERE
    entry: str = ""
    address: str = ""
    fuller_form: str = ""
    deceased: bool = False
    active: Activity | None = None
    occupation: str = ""
    saint: bool = False
    spirit: bool = False
    established: bool = False
    established_as: str = ""
    established_rules: str = ""
    """``rda`` or ``aacr2``, where a record says under which ``established_as`` was made."""
    aacr2_compatible: bool = False
    usage: tuple[Usage, ...] = ()
    variants: tuple[str, ...] = ()
    pseudonym_of: str = ""
    separate_identity: bool = False
    basic: bool = False
    unused_pseudonyms: tuple[str, ...] = ()
    name_in_doubt: bool = False
    """Its parts had to be guessed, so every heading that rests on it is provisional."""
    sources: tuple[str, ...] = ()
    public_note: tuple[str, ...] = ()
    given_id: str = ""
    """The table's id, where the person keeps the IRI that an earlier release gave them."""
    heading_id: str = ""
    """The key of the heading of a person whose id is a whole IRI."""
    translations: Translations = ()
    """The name, with any title, in other languages: ``Jean-Paul II, pape``."""
    doubt: str = ""
    """A sentence that makes the person's own heading provisional."""
    name_from_world: bool = field(default=False, compare=False)
    """The world file settled the name. This explains a heading, and is not stored."""

    @property
    def is_established(self) -> bool:
        """Whether a catalogue already uses the person's heading."""
        return self.established or bool(self.established_as) or self.aacr2_compatible

    def copy(self) -> "Person":
        """The same facts, several times as fast as ``dataclasses.replace`` gives them."""
        return Person(*_all_facts(self))


_all_facts = attrgetter(*(each.name for each in fields(Person)))


class PersonAccessPoint(NamedTuple):
    """A name as MARC subfields, punctuation included, with the first indicator of its X00."""

    subfields: tuple[tuple[str, str], ...]
    indicator: str = "1"

    @property
    def text(self) -> str:
        """``Eliot, T. S. (Thomas Stearns), 1888-1965``."""
        return " ".join([value for _, value in self.subfields])


class NameParts(NamedTuple):
    """What an access point is made of, without the punctuation between the parts."""

    name: str
    indicator: str = "1"
    numeration: str = ""
    titles: tuple[str, ...] = ()
    titles_first: bool = False
    """The titles belong to the name, so a fuller form follows them."""
    fuller_form: str = ""
    life_dates: str = ""
    occupation: str = ""
    activity: str = ""
    spirit: bool = False


class SeeAlso(NamedTuple):
    """Another name of the same human being that has a heading of its own (22.2B)."""

    person: Person
    authorized: PersonAccessPoint


class PersonHeading(NamedTuple):
    """The authorized and variant access points of one person."""

    person: Person
    authorized: PersonAccessPoint
    variants: tuple[PersonAccessPoint, ...] = ()
    reasons: tuple[tuple[str, str], ...] = ()
    """For ``--explain``: each choice as a rule number and a sentence."""
    parts: NameParts | None = None
    """None where the heading is the surname and forename as they stand, or is kept unrevised."""
    see_also: tuple[SeeAlso, ...] = ()
    real_identity: Person | None = None
    """The person whom ``pseudonym_of`` names."""
    basic: bool = False
    """The basic heading among three or more names: it alone refers to all the others."""
    under_basic: bool = False
    """One of those other names: ``see_also`` is the basic heading."""
    undifferentiated: bool = False
    aacr2_compatible: bool = False
    kept: bool = False
    """It is the established heading, which the person's facts alone would not give."""

    @property
    def notes(self) -> tuple[str, ...]:
        """The person's public notes."""
        return self.person.public_note

    @property
    def provisional(self) -> bool:
        """Whether it stands only until the name is confirmed."""
        return self.person.name_in_doubt or bool(self.person.doubt)


class ValueKind(StrEnum):
    """What a field holds."""

    TEXT = auto()
    YES = auto()
    DATE = auto()
    LANGUAGE = auto()
    ACTIVITY = auto()
    TEXTS = auto()
    NOTES = auto()
    USAGE = auto()
    PERSON = auto()
    NAME_RULES = auto()
    TRANSLATIONS = auto()


class PersonField(NamedTuple):
    """``name`` is the attribute of ``Person`` and the column; ``property`` is its name in RDF."""

    name: str
    property: str
    kind: ValueKind = ValueKind.TEXT


PERSON_FIELDS = (
    PersonField("surname", "surname"),
    PersonField("forename", "forename"),
    PersonField("prefix", "namePrefix"),
    PersonField("suffix", "nameSuffix"),
    PersonField("language", "nameLanguage", ValueKind.LANGUAGE),
    PersonField("entry", "enteredUnder"),
    PersonField("numeration", "numeration"),
    PersonField("title", "personalTitle"),
    PersonField("address", "termOfAddress"),
    PersonField("fuller_form", "fullerForm"),
    PersonField("birth", "birth", ValueKind.DATE),
    PersonField("death", "death", ValueKind.DATE),
    PersonField("deceased", "deceased", ValueKind.YES),
    PersonField("active", "periodOfActivity", ValueKind.ACTIVITY),
    PersonField("occupation", "occupation"),
    PersonField("saint", "saint", ValueKind.YES),
    PersonField("spirit", "spirit", ValueKind.YES),
    PersonField("established", "established", ValueKind.YES),
    PersonField("established_as", "establishedAs"),
    PersonField("established_rules", "establishedUnder", ValueKind.NAME_RULES),
    PersonField("aacr2_compatible", "codedAacr2Compatible", ValueKind.YES),
    PersonField("usage", "usage", ValueKind.USAGE),
    PersonField("variants", "variantName", ValueKind.TEXTS),
    PersonField("pseudonym_of", "pseudonymOf", ValueKind.PERSON),
    PersonField("separate_identity", "separateIdentity", ValueKind.YES),
    PersonField("basic", "chosenAsBasic", ValueKind.YES),
    PersonField("unused_pseudonyms", "unusedPseudonym", ValueKind.TEXTS),
    PersonField("name_in_doubt", "preferredNameInDoubt", ValueKind.YES),
    PersonField("public_note", "publicNote", ValueKind.NOTES),
    PersonField("given_id", "givenId"),
    PersonField("heading_id", "headingId"),
    PersonField("translations", "translatedName", ValueKind.TRANSLATIONS),
    PersonField("doubt", "doubt"),
)


PERSON_COLUMNS = ("id", *(field.name for field in PERSON_FIELDS), "same_as", "authority", "source")
