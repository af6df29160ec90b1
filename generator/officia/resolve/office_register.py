"""Collects the offices of one jurisdiction from the rows that name them."""

from collections import defaultdict
from typing import NamedTuple

from officia.lexicon.index import Index, OfficeMatch, known_match
from officia.model.entries import OfficeEntry, TitleEntry
from officia.model.facts import Jurisdiction, Office
from officia.model.findings import Finding, Place, warning
from officia.model.keys import Keys, slug
from officia.model.lexicon import KnownOffice
from officia.model.own_languages import LEXICON_LANGUAGE
from officia.naco import normalize
from officia.resolve.bodies.answers import unit_of
from officia.resolve.bodies.renamings import link_renamed_bodies
from officia.resolve.identifying.typed_titles import (
    lexicon_title,
    names_jurisdiction,
    role_in,
    role_in_words,
    splits_at_of,
)
from officia.resolve.office_drafts import OfficeDraft, OfficeMaker
from officia.resolve.titles import capitalized, is_usable

_ONE_TO_A_REALM = ("sovereign", "emperor", "tsar")
"""The types of office of which a jurisdiction has one, whatever realm the title names."""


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
        self._index = index
        self._known = index.jurisdiction(jurisdiction.name)
        self._maker = OfficeMaker(jurisdiction, our_language, index, findings)
        # The user's own offices, from RDF or the titles table.
        self._own: dict[str, OfficeDraft] = {}
        self._own_by_word: dict[str, set[OfficeDraft]] = defaultdict(set)
        self._own_by_match: dict[str, set[OfficeDraft]] = defaultdict(set)
        # Those that only rows name, by the lexicon's key or else by their title.
        self._others: dict[str, OfficeDraft] = {}
        # A title is an office of its own in each agency. The drafts above are their patterns.
        self._by_agency: dict[OfficeDraft, dict[str, OfficeDraft]] = defaultdict(dict)

    def describe(self, entry: OfficeEntry) -> None:
        """Add an office that RDF describes."""
        name = min((title.text for title in entry.titles if title.text), default=entry.type)
        match = self._index.office_of_type(entry.type, self._known, entry.id)
        draft = self._own.setdefault(
            entry.id, OfficeDraft(name, match, entry.place, entry.id, described=True)
        )
        draft.own += [t for t in entry.titles if not t.dictionary or self._maker.is_wanted(t)]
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
            draft.match = self._best_match(draft)
            for title in draft.own:
                self._own_by_word[normalize(title.text)].add(draft)
            if draft.match:
                self._own_by_match[draft.match.key].add(draft)

    def _best_match(self, draft: OfficeDraft) -> OfficeMatch | None:
        """The first match that is of a single office, else the first of any."""
        names = sorted(title.text for title in draft.own if is_usable(title))
        if not draft.described:
            names.insert(0, draft.name)
        matches = filter(None, (draft.match, *map(self._match, names)))
        return min(matches, key=lambda match: match.type is None, default=None)

    def find(
        self, typed: str, place: Place, known: KnownOffice | None = None, agency: str = ""
    ) -> TypedOffice:
        """The office that a row names. ``known`` is the one that the row's dates have picked."""
        if draft := self._own.get(typed) or self._own.get(normalize(typed)):
            if draft.described:
                return TypedOffice(draft, "")
            draft = self._under(draft, agency, place)
            draft.typed.add(typed)
            return TypedOffice(draft, typed)
        title = self._index.without_acting(typed)
        acting = title != typed
        title = _in_place_of_role(title, known)
        title = self._without_jurisdiction(title, place)
        match = known_match(known) if known else self._match(title)
        draft = self._own_office(title, match, known) or self._other(title, match, known, place)
        draft = self._under(draft, agency, place)
        draft.typed.add(title)
        draft.has_acting |= acting
        return TypedOffice(draft, title, acting)

    def _under(self, draft: OfficeDraft, agency: str, place: Place) -> OfficeDraft:
        """The draft of this title in one agency. One that RDF describes has its agency already."""
        if draft.described:
            return draft
        drafts = self._by_agency[draft]
        if not agency:
            return drafts.setdefault(agency, draft)
        if agency not in drafts:
            own = list(draft.own)
            notes = draft.heading._replace(id="")
            drafts[agency] = OfficeDraft(draft.name, draft.match, place, own=own, heading=notes)
        return drafts[agency]

    def _own_office(
        self, title: str, match: OfficeMatch | None, known: KnownOffice | None
    ) -> OfficeDraft | None:
        """The user's office of that name; else the only one with that title, or that match."""
        word = normalize(title)
        if word and word in self._own:
            return self._own[word]
        drafts = None if known else self._own_by_word.get(word)
        if not drafts and match:
            drafts = self._own_by_match.get(match.key)
        if drafts and len(drafts) == 1:
            return next(iter(drafts))
        by_match = self._described_under(match.key) if match else None
        return by_match or self._described_under(slug(title))

    def _described_under(self, key: str) -> OfficeDraft | None:
        """The office in RDF whose IRI shows that it was once built from such a row."""
        return self._own.get(f"{self.jurisdiction.key}/{key}")

    def _other(
        self, title: str, match: OfficeMatch | None, known: KnownOffice | None, place: Place
    ) -> OfficeDraft:
        """The draft of an office that the user has not described. It is begun on first use."""
        name = title
        if known and not title:
            name = lexicon_title(known)
        key = match.key if match else normalize(title)
        draft = self._others.setdefault(key, OfficeDraft(name, match, place))
        for each in (draft, *self._by_agency[draft].values()):
            each.name = min(each.name, name)  # whatever the order of the rows
        return draft

    @property
    def drafts(self) -> list[OfficeDraft]:
        """Every office so far."""
        drafts: list[OfficeDraft] = []
        for draft in (*self._own.values(), *self._others.values()):
            drafts += self._by_agency[draft].values() or [draft]
        return sorted(drafts, key=lambda draft: (draft.name, draft.id, sorted(draft.agencies)))

    def offices(self, keys: Keys) -> dict[OfficeDraft, Office]:
        """The finished offices."""
        offices = {}
        bodies = self._bodies_in_keys()
        for draft in self.drafts:
            natural_key = "-".join(filter(None, (self._natural_key(draft), bodies.get(draft))))
            key = keys.take(draft.id, f"{self.jurisdiction.key}/{natural_key}")
            offices[draft] = self._maker.office(draft, key)
        self._link_successors(offices)
        link_renamed_bodies(offices.values(), self.jurisdiction)
        return offices

    def _bodies_in_keys(self) -> dict[OfficeDraft, str]:
        """Only a title that several agencies have needs the agency in its key."""
        return {
            draft: slug(unit_of(agency, self.jurisdiction.name))
            for drafts in self._by_agency.values()
            for agency, draft in drafts.items()
            if agency and len(drafts) > 1
        }

    def _natural_key(self, draft: OfficeDraft) -> str:
        """The lexicon's key, unless several of the user's own offices would share it."""
        if draft.match is None:
            return slug(draft.name)
        if draft.own and len(self._own_by_match.get(draft.match.key, ())) > 1:
            return slug(draft.name)
        return draft.match.key

    def _link_successors(self, offices: dict[OfficeDraft, Office]) -> None:
        if self._known is None:
            return
        by_key = {draft.match.key: office for draft, office in offices.items() if draft.match}
        for known in self._known.offices:
            if known.key in by_key:
                by_key[known.key].successor = by_key.get(known.successor)

    def _match(self, text: str) -> OfficeMatch | None:
        return self._index.office(text, self._known, self._maker.languages)

    def _without_jurisdiction(self, text: str, place: Place) -> str:
        """The title without its own jurisdiction: "King" for "King of France"."""
        if self._is_title(text):
            return text
        readings = [(title, rest) for title, rest in splits_at_of(text) if self._is_title(title)]
        for title, rest in readings:
            if names_jurisdiction(rest, self.jurisdiction.name, self._known, self._index):
                return title
        for title, _ in readings:
            if self._is_monarch(title):
                message = f"{text} was taken as {title} of {self.jurisdiction.name}."
                fix = "If it is another realm's title, correct the jurisdiction."
                self._findings.append(warning("office-elsewhere", message, fix, place.at("office")))
                return title
        return text

    def _is_monarch(self, title: str) -> bool:
        match = self._match(title)
        return bool(match and match.type and match.type.key in _ONE_TO_A_REALM)

    def _is_title(self, text: str) -> bool:
        return bool(self._match(text)) or normalize(text) in self._own_by_word


def _in_place_of_role(title: str, known: KnownOffice | None) -> str:
    """For "head of state", nothing if its office is known, else those words. Any other stays."""
    role = role_in(title)
    if role is None:
        return title
    if known:
        return ""
    return capitalized(role_in_words(role), LEXICON_LANGUAGE)
