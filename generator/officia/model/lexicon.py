"""The values of the lexicon: common offices, jurisdictions and words."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field

from officia.model.dates import Date, Interval
from officia.model.facts import Form, Title
from officia.model.kinds import JurisdictionKind, OfficeKind


@dataclass(frozen=True, slots=True, eq=False)
class OfficeType:
    """A common office, such as president, with its dictionary words in many languages.

    ``typed_as`` are further spellings that name it and never enter a heading. A title that begins
    with one of ``title_starts`` ("Minister of") keeps its own wording and takes this type's kind.
    ``regnal`` holders are entered under a given name.
    """

    key: str
    kind: OfficeKind
    titles: tuple[Title, ...] = ()
    typed_as: tuple[str, ...] = ()
    title_starts: tuple[Title, ...] = ()
    regnal: bool = False


@dataclass(frozen=True, slots=True, eq=False)
class KnownOffice:
    """A jurisdiction's real titles for an office. They replace its type's, language by language.

    ``in_use`` is empty where the titles are not dated. ``successor`` is another office's key.
    """

    key: str
    type: OfficeType
    titles: tuple[Title, ...] = ()
    typed_as: tuple[str, ...] = ()
    kind: OfficeKind | None = None
    in_use: tuple[Interval, ...] = ()
    successor: str = ""
    head_of_state: tuple[Interval, ...] = ()
    head_of_government: tuple[Interval, ...] = ()


@dataclass(frozen=True, slots=True, eq=False)
class KnownJurisdiction:
    """A jurisdiction under LC's form of its name.

    ``names`` gives the established name in other cataloguing languages, by language.
    ``common_names`` are what people type instead (USA). ``qualifiers`` stand after the name of a
    place within it: Seattle (Wash.). ``realm`` is its name in a royal title where that differs:
    "England" for England and Wales, "the Netherlands". ``renamed_as`` and ``successors`` are LC's
    names of the same jurisdiction later on, and of others that took its place.
    """

    name: str
    kind: JurisdictionKind = JurisdictionKind.JURISDICTION
    languages: tuple[str, ...] = ()
    governing_power: str = ""
    start: Date | None = None
    end: Date | None = None
    names: Mapping[str, str] = field(default_factory=dict)
    common_names: tuple[str, ...] = ()
    qualifiers: tuple[str, ...] = ()
    realm: str = ""
    offices: Collection[KnownOffice] = ()
    in_use: tuple[Interval, ...] = ()
    renamed_as: tuple[str, ...] = ()
    successors: tuple[str, ...] = ()
    iso_codes: tuple[str, ...] = ()
    wikidata: tuple[str, ...] = ()
    un_member: bool = False


@dataclass(frozen=True, slots=True, eq=False)
class RealmPattern:
    """The pattern of a ruler's title that some realms take: ``roi des Belges``."""

    personal_title: str
    starts: tuple[str, ...] = ()
    ends: tuple[str, ...] = ()
    initials: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True, eq=False)
class Wording:
    """The small words and patterns of a heading in one language.

    ``ontology/lexicon/vocabulary.ttl`` defines each. The defaults serve a language that has none.
    """

    and_: str = "and"
    or_: str = "or"
    approximately: str = "approximately"
    bc: str = "B.C."
    ad: str = "A.D."
    active: str = "active"
    century: str = "{ordinal} century"
    """Holds the English ``{ordinal}`` or the bare ``{number}``."""
    first_century: str = ""
    acting: Mapping[Form, str] = field(default_factory=dict)
    acting_typed_as: tuple[str, ...] = ()
    acting_is_attested: bool = False
    months: tuple[str, ...] = ()
    lowercase_in_titles: tuple[str, ...] = ()
    personal_title: str = "{title}, {realm}"
    realm_patterns: tuple[RealmPattern, ...] = ()
    realm_preposition: str = ""
    realm_article: str = ""


@dataclass(frozen=True, slots=True, eq=False)
class Lexicon:
    """The whole lexicon. ``wordings`` are by language tag, and the other mappings by key."""

    types: Mapping[str, OfficeType]
    jurisdictions: tuple[KnownJurisdiction, ...]
    wordings: Mapping[str, Wording]
    word_lists: Mapping[str, tuple[str, ...]]
    phrases: Mapping[str, Mapping[str, str]]
    """Each phrase's texts, by language tag."""
