"""What the rows say of an office, and the office that is made from it: kind, titles, doubt."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import TypeVar

from officia.lexicon.index import Index, OfficeMatch, TitleStart, overlaid
from officia.model.facts import NO_HEADING_FACTS, Form, HeadingFacts, Jurisdiction, Office, Title
from officia.model.findings import Finding, Place, error, warning
from officia.model.keys import iri_of
from officia.model.kinds import OfficeKind
from officia.model.links import NO_LINKS, Links
from officia.model.text import primary_language
from officia.naco import normalize
from officia.resolve.bodies.body_languages import language_of_agency, language_of_title
from officia.resolve.identifying.typed_titles import role_in
from officia.resolve.titles import (
    acting_titles,
    attested,
    capitalized,
    is_usable,
    known_titles,
    languages_in_use,
    presumed_language,
)

T = TypeVar("T", bound=str)


@dataclass(eq=False)
class OfficeDraft:
    """Collects what the rows say of one office.

    ``described`` says that RDF describes it. ``own`` are the titles that RDF or the titles table
    gives it, and ``typed`` those by which rows name it.
    """

    name: str
    match: OfficeMatch | None
    place: Place
    id: str = ""
    described: bool = False
    own: list[Title] = field(default_factory=list)
    typed: set[str] = field(default_factory=set)
    kinds: dict[OfficeKind, Place] = field(default_factory=dict)
    agencies: dict[str, Place] = field(default_factory=dict)
    links: Links = NO_LINKS
    sources: set[str] = field(default_factory=set)
    has_acting: bool = False
    doubts: set[str] = field(default_factory=set)
    """What each row leaves in doubt. An empty one is a row that leaves nothing."""
    is_confirmed: bool = False
    own_doubt: str = ""
    heading: HeadingFacts = NO_HEADING_FACTS


class OfficeMaker:
    """Makes the offices of one jurisdiction from their drafts."""

    def __init__(
        self, jurisdiction: Jurisdiction, our_language: str, index: Index, findings: list[Finding]
    ) -> None:
        self._jurisdiction = jurisdiction
        self._our_language = our_language
        self._index = index
        self._findings = findings
        self.languages = languages_in_use(jurisdiction, our_language)

    def is_wanted(self, title: Title) -> bool:
        """Whether a heading or a variant may be wanted in this title's language."""
        return primary_language(title.language) in self.languages

    def office(self, draft: OfficeDraft, key: str) -> Office:
        """The finished office."""
        match = draft.match
        # An unknown title may still begin like a known one: Minister of ...
        start = None if match else self._index.title_start(draft.name, self.languages)
        agency = _agreed(draft.agencies, "agency", self._findings) or ""
        kind = _agreed(draft.kinds, "kind", self._findings) or self._presumed_kind(draft, start)
        titles = self._titles(draft, kind, start)
        self._findings += _repeated_titles(draft)
        if agency and not kind.is_under_agency:
            self._findings.append(_agency_unused(kind, draft.agencies[agency]))
        return Office(
            key=key,
            jurisdiction=self._jurisdiction,
            kind=kind,
            titles=titles,
            type=match.type.key if match and match.type else "",
            agency=agency,
            agency_language=agency and language_of_agency(agency, self._jurisdiction.name),
            links=draft.links,
            sources=tuple(sorted(draft.sources)),
            iri=iri_of(draft.id),
            place=draft.place,
            heading=draft.heading,
            doubt=draft.own_doubt or min(draft.doubts, default=""),
        )

    def _presumed_kind(self, draft: OfficeDraft, start: TitleStart | None) -> OfficeKind:
        """The kind of an office whose rows state none, by the first of these that is known."""
        within = self._jurisdiction.kind
        if draft.agencies:
            return OfficeKind.OTHER_OFFICIAL
        if draft.match:
            return draft.match.overriding_kind or draft.match.kind.within(within)
        if start:
            return start.type.kind.within(within)
        return OfficeKind.HEAD_OF_GOVERNMENT.within(within)

    def _titles(
        self, draft: OfficeDraft, kind: OfficeKind, start: TitleStart | None
    ) -> tuple[Title, ...]:
        """The user's own titles over the lexicon's, then the typed one, then the acting ones."""
        known = list(filter(self.is_wanted, known_titles(draft.match, draft.typed)))
        titles = attested(overlaid(draft.own, known), draft.typed, self.languages[0])
        is_unknown = not (draft.match or draft.described)
        if is_unknown or not any(map(is_usable, titles)):
            titles += self._typed_title(draft, titles, kind, start)
        if draft.has_acting:
            titles += acting_titles(titles, self._index.lexicon)
        return _distinct(titles)

    def _typed_title(
        self, draft: OfficeDraft, titles: list[Title], kind: OfficeKind, start: TitleStart | None
    ) -> list[Title]:
        """An unknown office is taken as typed, unless its other titles leave no room for that."""
        usable = list(filter(is_usable, titles))
        if any(normalize(title.text) == normalize(draft.name) for title in usable):
            return []
        language = self._free_language(draft, usable, kind, start)
        if language is None:
            return []
        title = Title(capitalized(draft.name, language), language)
        is_vouched_for = draft.own or start or draft.is_confirmed or role_in(title.text)
        if not is_vouched_for:
            self._doubt_unknown(draft, title, kind)
        return [title]

    def _free_language(
        self, draft: OfficeDraft, usable: list[Title], kind: OfficeKind, start: TitleStart | None
    ) -> str | None:
        """The typed title's likely language, else the agency's, if no title has it yet."""
        if kind.is_under_agency and (shown := language_of_title(draft.name, self.languages)):
            likely = shown
        elif start:
            likely = start.title.language
        else:
            likely = presumed_language(draft.name, kind, self._jurisdiction, self._our_language)
        taken = {primary_language(title.language) for title in usable}
        for language in (likely, self._our_language):
            if primary_language(language) not in taken:
                return language
        return None

    def _doubt_unknown(self, draft: OfficeDraft, title: Title, kind: OfficeKind) -> None:
        """Warn of a title that the lexicon lacks. A stated kind keeps its heading settled."""
        unknown = f"{title.text} is not in the lexicon."
        message = f"{unknown} It was taken as typed (kind: {kind}; language: {title.language})."
        fix = "Its kind, or the titles table, settles it."
        if guess := self._index.nearest_title(title.text):
            fix = f"Is it {guess}? {fix}"
        found = warning("office-unknown", message, fix, draft.place.at("office"))
        if draft.kinds:
            self._findings.append(found)
            draft.own_doubt = ""
        else:
            self._findings.append(found.about("office", draft.name, guess))
            draft.own_doubt = unknown


def _agency_unused(kind: OfficeKind, place: Place) -> Finding:
    message = f'The agency is not used for a {kind}, only for kind "other official".'
    fix = "Set kind to other official, or leave agency empty."
    return warning("agency-unused", message, fix, place.at("agency"), "11.2.2.21.5")


def _agreed(values: dict[T, Place], column: str, findings: list[Finding]) -> T | None:
    """The one value that the rows of an office give for a column."""
    if not values:
        return None
    first, *others = sorted(values)
    for other in others:
        message = f"This office has {other} here and {first} at {values[first]}."
        fix = "Use one value in all its rows. If they are two offices, give them two titles."
        findings.append(error("office-contradicted", message, fix, values[other].at(column)))
    return first


def _repeated_titles(draft: OfficeDraft) -> Iterator[Finding]:
    """Warn where an office has two titles in one language and form."""
    first: dict[tuple[str, Form], str] = {}
    for title in sorted(set(filter(is_usable, draft.own))):
        if (text := first.setdefault((title.language, title.form), title.text)) != title.text:
            message = f"{text} and {title.text} are both {title.form} titles in {title.language}."
            fix = (
                f"Headings take {text}. Set form to variant for the one that they should not take."
            )
            yield warning("title-repeated", message, fix, draft.place)


def _distinct(titles: list[Title]) -> tuple[Title, ...]:
    """The titles, sorted and once each. A real title replaces the same dictionary word."""
    return tuple(sorted({title.plain: title for title in sorted(titles, reverse=True)}.values()))
