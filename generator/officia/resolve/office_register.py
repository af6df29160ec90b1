"""Collects the offices of one jurisdiction from the rows that name them."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple, TypeVar

from officia.lexicon.index import Index, OfficeMatch, known_match, overlaid
from officia.model.entries import OfficeEntry, TitleEntry
from officia.model.facts import NO_HEADING_FACTS, Form, HeadingFacts, Jurisdiction, Office, Title
from officia.model.findings import Finding, Place, error, warning
from officia.model.keys import Keys, iri_of, slug
from officia.model.kinds import OfficeKind
from officia.model.lexicon import KnownOffice
from officia.model.links import NO_LINKS, Links
from officia.model.own_languages import LEXICON_LANGUAGE
from officia.model.text import primary_language
from officia.naco import normalize
from officia.resolve.identifying.typed_titles import (
    lexicon_title,
    names_jurisdiction,
    role_in,
    splits_at_of,
)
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

_ONE_TO_A_REALM = ("sovereign", "emperor", "tsar")


@dataclass(eq=False)
class OfficeDraft:
    """Collects what the rows say of one office."""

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


class TypedOffice(NamedTuple):
    """The office that a row names, its bare title as typed, and whether the row says acting."""

    draft: OfficeDraft
    title: str
    acting: bool = False


class OfficeRegister:
    """The offices of one jurisdiction."""

    def __init__(
        self, jurisdiction: Jurisdiction, our_language: str, index: Index, findings: list[Finding]
    ) -> None:
        self.jurisdiction = jurisdiction
        self._findings = findings
        self._our_language = our_language
        self._index = index
        self._known = index.jurisdiction(jurisdiction.name)
        self._languages = languages_in_use(jurisdiction, our_language)
        self._own: dict[str, OfficeDraft] = {}
        self._own_by_word: dict[str, set[OfficeDraft]] = defaultdict(set)
        self._own_by_match: dict[str, set[OfficeDraft]] = defaultdict(set)
        self._others: dict[str, OfficeDraft] = {}

    def describe(self, entry: OfficeEntry) -> None:
        """Add an office that RDF describes."""
        name = min((title.text for title in entry.titles if title.text), default=entry.type)
        match = self._index.office_of_type(entry.type, self._known, entry.id)
        draft = self._own.setdefault(
            entry.id, OfficeDraft(name, match, entry.place, entry.id, True)
        )
        draft.own += [t for t in entry.titles if not t.dictionary or self._is_wanted(t)]
        draft.links = draft.links.joined(entry.links)
        draft.sources.update(entry.sources)
        draft.own_doubt = entry.doubt
        draft.heading = draft.heading.joined(entry.heading)
        if entry.kind:
            draft.kinds.setdefault(entry.kind, entry.place)
        if entry.agency:
            draft.agencies.setdefault(entry.agency, entry.place)

    def add_title(self, entry: TitleEntry) -> None:
        """Add a row of ``titles``. An office with rows of its own stays distinct."""
        draft = self._own.setdefault(
            normalize(entry.office), OfficeDraft(entry.office, None, entry.place)
        )
        draft.name = min(draft.name, entry.office)
        draft.own.append(entry.title)
        draft.heading = draft.heading.joined(entry.heading)

    def match_own(self) -> None:
        """Find the offices described so far in the lexicon: by name, else by a title."""
        for draft in self._own.values():
            words = sorted(title.text for title in draft.own if is_usable(title))
            names = words if draft.described else [draft.name, *words]
            matches = [match for match in (draft.match, *map(self._match, names)) if match]
            draft.match = min(matches, key=lambda match: match.type is None, default=None)
            for title in draft.own:
                self._own_by_word[normalize(title.text)].add(draft)
            if draft.match:
                self._own_by_match[draft.match.key].add(draft)

    def find(self, typed: str, place: Place, known: KnownOffice | None = None) -> TypedOffice:
        """The office that a row names. ``known`` is the one that the row's dates have picked."""
        if draft := self._own.get(typed) or self._own.get(normalize(typed)):
            if draft.described:
                return TypedOffice(draft, "")
            draft.typed.add(typed)
            return TypedOffice(draft, typed)
        text = self._index.without_acting(typed)
        acting = text != typed
        if role := role_in(text):
            text = "" if known else capitalized(role.replace("_", " "), LEXICON_LANGUAGE)
        text = self._without_place(text, place)
        word, match = normalize(text), known_match(known) if known else self._match(text)
        own = (not known and self._own_by_word.get(word)) or (
            match and self._own_by_match.get(match.key)
        )
        if word and word in self._own:
            draft = self._own[word]
        elif own and len(own) == 1:
            [draft] = own
        else:
            name = text or (lexicon_title(known) if known else "")
            draft = self._others.setdefault(
                match.key if match else word, OfficeDraft(name, match, place)
            )
            draft.name = min(draft.name, name)
        draft.typed.add(text)
        draft.has_acting |= acting
        return TypedOffice(draft, text, acting)

    @property
    def drafts(self) -> list[OfficeDraft]:
        """Every office so far."""
        return sorted([*self._own.values(), *self._others.values()], key=lambda d: (d.name, d.id))

    def offices(self, keys: Keys) -> dict[OfficeDraft, Office]:
        """The finished offices."""
        offices = {draft: self._office(draft, keys) for draft in self.drafts}
        later = {o.key: o.successor for o in self._known.offices} if self._known else {}
        by_key = {draft.match.key: office for draft, office in offices.items() if draft.match}
        for key, office in by_key.items():
            office.successor = by_key.get(later.get(key, ""))
        return offices

    def _match(self, text: str) -> OfficeMatch | None:
        return self._index.office(text, self._known, self._languages)

    def _is_wanted(self, title: Title) -> bool:
        return primary_language(title.language) in self._languages

    def _without_place(self, text: str, place: Place) -> str:
        """The title without its own jurisdiction: "King" for "King of France"."""
        if self._is_title(text):
            return text
        readings = [(bare, where) for bare, where in splits_at_of(text) if self._is_title(bare)]
        for bare, where in readings:
            if names_jurisdiction(where, self.jurisdiction.name, self._known, self._index):
                return bare
        for bare, _ in readings:
            if (match := self._match(bare)) and match.type and match.type.key in _ONE_TO_A_REALM:
                message = f"{text} was taken as {bare} of {self.jurisdiction.name}."
                fix = "If it is another realm's title, correct the jurisdiction."
                self._findings.append(warning("office-elsewhere", message, fix, place.at("office")))
                return bare
        return text

    def _is_title(self, text: str) -> bool:
        return bool(self._match(text)) or normalize(text) in self._own_by_word

    def _office(self, draft: OfficeDraft, keys: Keys) -> Office:
        match = draft.match
        start = None if match else self._index.title_start(draft.name, self._languages)
        agency = _agreed(draft.agencies, "agency", self._findings) or ""
        kind = _agreed(draft.kinds, "kind", self._findings) or self._kind(
            draft, start.type.kind if start else None
        )
        known = [title for title in known_titles(match, draft.typed) if self._is_wanted(title)]
        titles = attested(overlaid(draft.own, known), draft.typed, self._languages[0])
        if not any(map(is_usable, titles)) or not (match or draft.described):
            titles += self._typed_title(draft, titles, kind, start.title.language if start else "")
        if draft.has_acting:
            titles += acting_titles(titles, self._index.lexicon)
        self._findings += _rival_titles(draft)
        if agency and not kind.is_under_agency:
            message = f'The agency is not used for a {kind}, only for kind "other official".'
            fix = "Set kind to other official, or leave agency empty."
            place = draft.agencies[agency].at("agency")
            self._findings.append(warning("agency-unused", message, fix, place, "11.2.2.21.5"))
        shares_match = match and len(self._own_by_match.get(match.key, ())) > 1 and draft.own
        natural = match.key if match and not shares_match else slug(draft.name)
        return Office(
            key=keys.take(draft.id, f"{self.jurisdiction.key}/{natural}"),
            jurisdiction=self.jurisdiction,
            kind=kind,
            titles=_distinct(titles),
            type=match.type.key if match and match.type else "",
            agency=agency,
            links=draft.links,
            sources=tuple(sorted(draft.sources)),
            iri=iri_of(draft.id),
            place=draft.place,
            heading=draft.heading,
            doubt=draft.own_doubt or min(draft.doubts, default=""),
        )

    def _kind(self, draft: OfficeDraft, by_first_words: OfficeKind | None) -> OfficeKind:
        """From the lexicon and the jurisdiction's kind, else head of government."""
        if draft.agencies:
            return OfficeKind.OTHER_OFFICIAL
        if draft.match and draft.match.overriding_kind:
            return draft.match.overriding_kind
        kind = draft.match.kind if draft.match else by_first_words or OfficeKind.HEAD_OF_GOVERNMENT
        return kind.within(self.jurisdiction.kind)

    def _typed_title(
        self, draft: OfficeDraft, titles: list[Title], kind: OfficeKind, language: str
    ) -> list[Title]:
        """An unknown office is taken as typed."""
        usable = [title for title in titles if is_usable(title)]
        if normalize(draft.name) in [normalize(title.text) for title in usable]:
            return []
        presumed = language or presumed_language(
            draft.name, kind, self.jurisdiction, self._our_language
        )
        taken = {primary_language(title.language) for title in usable}
        free = [tag for tag in (presumed, self._our_language) if primary_language(tag) not in taken]
        if not free:
            return []
        text = capitalized(draft.name, free[0])
        if not (draft.own or language or draft.is_confirmed or role_in(text)):
            message = (
                f"{text} is not in the lexicon. It was taken as typed "
                f"(kind: {kind}; language: {free[0]})."
            )
            guess = self._index.nearest_title(text)
            fix = f"Is it {guess}? " * bool(guess) + "Its kind, or the titles table, settles it."
            found = warning("office-unknown", message, fix, draft.place.at("office"))
            self._findings.append(
                found if draft.kinds else found.about("office", draft.name, guess)
            )
            draft.own_doubt = "" if draft.kinds else f"{text} is not in the lexicon."
        return [Title(text, free[0])]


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


def _rival_titles(draft: OfficeDraft) -> Iterator[Finding]:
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
