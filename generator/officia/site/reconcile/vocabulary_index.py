"""The index of a vocabulary that reconciliation looks things up in. It is made once."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import partial
from typing import NamedTuple
from urllib.parse import unquote

from officia.lexicon.gazetteer import gazetteer
from officia.lexicon.index import index_of, typed_words
from officia.model.dates import Day
from officia.model.facts import GENDERS, Form, Jurisdiction, Office, Title
from officia.model.headings import Scheme
from officia.model.person import PersonHeading
from officia.model.qualifiers import before_qualifier
from officia.resolve.holders import name_in_full
from officia.site.reconcile.agency_names import names_by_agency
from officia.site.reconcile.facets import FacetedList, Facets, title_group
from officia.site.reconcile.identifiers import IdentifierIndex, successors_of
from officia.site.reconcile.name_keys import (
    keys_of_person,
    letters_in,
    name_key,
    phrase_of,
    words_in,
)
from officia.site.reconcile.targets import Fit, Target, targets_of
from officia.site.reconcile.typos import Speller
from officia.site.register import Register, SiteEntry

NamedJurisdictions = dict[Jurisdiction, bool]
"""Jurisdictions, each with whether a text is its very name and not that of a namesake."""

_FormsByTitle = dict[str, set[Form]]


class Labelled(NamedTuple):
    """An entry under one of its headings."""

    entry: SiteEntry
    authorized: bool


class VocabularyIndex:
    """Headings by their text, their holders' names, their jurisdictions and their titles."""

    def __init__(self, scheme: Scheme, register: Register) -> None:
        self.register = register
        self.lexicon = index_of(scheme.settings.language)
        self._base = scheme.settings.base
        self._by_id = {unquote(self.id_of(entry)): entry for entry in register.entries}
        self._identifiers = IdentifierIndex(register)
        self.targets = _targets_by_entry(register.entries, scheme.settings.today)
        self._labels_by_letters: dict[str, list[Labelled]] = {}
        for text, labelled in self._labels():
            self._labels_by_letters.setdefault(letters_in(text), []).append(labelled)

        self._by_own_name: dict[str, NamedJurisdictions] = {}
        self._by_lc_name: dict[str, NamedJurisdictions] = {}
        for jurisdiction in scheme.facts.jurisdictions:
            self._add_jurisdiction(jurisdiction)

        self._shared_titles: dict[object, _FormsByTitle] = {}
        self._titles_of = {office: self._titles(office) for office in scheme.facts.offices}
        self.title_groups = _groups_by_title(self._titles_of)

        self._person_keys = _keys_by_person(register)
        self._lists = self._lists_by_type_and_name()
        self.names = {name for _, name in self._lists if name}

        phrases = (*self.names, *self._by_own_name, *self.title_groups)
        self.speller = Speller(word for phrase in phrases for word in phrase.split())
        self._beginnings = sorted(self._spellings(), key=lambda pair: pair[0])
        gazetteer().in_any_language("")  # Loads the names now, not during the first query.

    def id_of(self, entry: SiteEntry) -> str:
        """A heading's IRI without the base."""
        return entry.concept.iri.removeprefix(self._base)

    def entry_with(self, id: str) -> SiteEntry | None:
        """The entry with this id or IRI. A client may have undone its percent-encoding."""
        by_iri = self.register.by_iri
        return by_iri.get(self._base + id) or by_iri.get(id) or self._by_id.get(id)

    def identified_by(self, text: str) -> list[SiteEntry]:
        """The entries with this id, IRI or outside identifier. A withdrawn one leads on."""
        own = self.entry_with(text)
        entries = [own] if own else self._identifiers.entries_with(text)
        return [each for entry in entries for each in self._standing_for(entry)]

    def labelled(self, text: str) -> list[Labelled]:
        """The entries with this heading, however it is spaced, accented or punctuated."""
        return self._labels_by_letters.get(letters_in(text), [])

    def targets_with(self, type: str, name: str, facets: Facets) -> Iterator[Target]:
        """Those of a type under a name key, or under "" all. A few may not have the facets."""
        targets = self._lists.get((type, name))
        return targets.matching(facets) if targets else iter(())

    def jurisdictions_named(self, phrase: str) -> NamedJurisdictions:
        """The jurisdictions that have this name, or had or took it, in any language."""
        found = dict(self._by_own_name.get(phrase, {}))
        for lc_name in self._lc_names(phrase):
            for jurisdiction, is_exact in self._by_lc_name.get(lc_name, {}).items():
                found[jurisdiction] = is_exact or found.get(jurisdiction, False)
        return found

    def title_fit(self, title: str, target: Target) -> Fit:
        """Whether the target's office has this title; ``PERHAPS`` if only for another gender."""
        if not target.office:
            return Fit.NO
        forms = self._titles_of[target.office].get(title)
        if not forms:
            return Fit.NO
        if target.form not in GENDERS or forms.isdisjoint(GENDERS):
            return Fit.YES
        return Fit.YES if target.form in forms or Form.GENERAL in forms else Fit.PERHAPS

    def is_a_word(self, word: str) -> bool:
        """Whether the vocabulary or the lexicon has it. Prussia is no typo for Russia."""
        lexicon = self.lexicon
        return (
            word in self.speller.words or word in lexicon.titles or bool(lexicon.lc_name_of(word))
        )

    def is_whole_name(self, key: str, target: Target) -> bool:
        """Whether a key that found this target is more than a part of its holder's name."""
        whole = any(self._person_keys[person.key].get(key) for person in target.holders)
        return whole or key == name_key(words_in(target.brief_name))

    def beginning_with(self, text: str) -> Iterator[SiteEntry]:
        """The entries with a heading or a holder's name that begins so, in alphabetical order."""
        start = phrase_of(text)
        at = bisect_left(self._beginnings, start, key=lambda pair: pair[0])
        while start and at < len(self._beginnings) and self._beginnings[at][0].startswith(start):
            yield self._beginnings[at][1]
            at += 1

    def _labels(self) -> Iterator[tuple[str, Labelled]]:
        """A withdrawn heading is a former heading of those that replace it."""
        for entry in self.register.entries:
            concept = entry.concept
            for meant in self._standing_for(entry):
                yield entry.guide, Labelled(meant, meant is entry)
                other = Labelled(meant, False)
                yield from ((each.text, other) for each in (*concept.variants, *entry.former))

    def _standing_for(self, entry: SiteEntry) -> list[SiteEntry]:
        """The entry, or those that replace it, as far as a query can find them."""
        current = [entry] if entry.heading else successors_of(entry, self.register)
        return [each for each in current if each in self.targets]

    def _spellings(self) -> Iterator[tuple[str, SiteEntry]]:
        yield from ((phrase_of(text), labelled.entry) for text, labelled in self._labels())
        for entry, targets in self.targets.items():
            for person in targets[0].holders:
                yield phrase_of(name_in_full(person)), entry
                if person.surname:
                    yield phrase_of(f"{person.surname} {person.forename}"), entry

    def _lc_names(self, phrase: str) -> list[str]:
        """LC's names for what the phrase calls a jurisdiction, in our language or else in any."""
        if name := self.lexicon.lc_name_of(phrase):
            return [name]
        return [known.name for known in gazetteer().in_any_language(phrase)]

    def _add_jurisdiction(self, jurisdiction: Jurisdiction) -> None:
        entry = self.register.by_fact[jurisdiction]
        unqualified = before_qualifier(jurisdiction.name)
        self._by_own_name.setdefault(phrase_of(unqualified), {})[jurisdiction] = False
        others = (label.text for label in (*entry.concept.variants, *entry.former))
        for name in (jurisdiction.name, *others):
            self._by_own_name.setdefault(phrase_of(name), {})[jurisdiction] = True
        if known := self.lexicon.jurisdiction(jurisdiction.name):
            for other in gazetteer().other_names(known):
                self._by_lc_name.setdefault(other.name, {})[jurisdiction] = False
            self._by_lc_name.setdefault(known.name, {})[jurisdiction] = True

    def _titles(self, office: Office) -> _FormsByTitle:
        """Its own titles and the dictionary's. Like offices share one table, for speed."""
        local = self._local_names(office) + names_by_agency(office)
        key = (office.type, office.kind, office.titles, local)
        if key not in self._shared_titles:
            self._shared_titles[key] = _forms_by_title(self._every_title(office, local))
        return self._shared_titles[key]

    def _local_names(self, office: Office) -> tuple[str, ...]:
        """What else the lexicon says that people call this office of this jurisdiction."""
        known = self.lexicon.jurisdiction(office.jurisdiction.name)
        if not known:
            return ()
        same = (each for each in known.offices if each.type.key == office.type)
        return tuple(text for each in same for text in each.typed_as)

    def _every_title(self, office: Office, local_names: tuple[str, ...]) -> list[Title]:
        titles = [*office.titles, *_as_titles((office.kind.value, *local_names))]
        if type := self.lexicon.lexicon.types.get(office.type):
            titles += [*type.titles, *_as_titles(type.typed_as)]
        return titles + _as_titles(typed_words(f"short-titles-{office.type}"))

    def _lists_by_type_and_name(self) -> dict[tuple[str, str], FacetedList]:
        """Under a name, those whose whole name it is come first."""
        lists: dict[tuple[str, str], list[Target]] = defaultdict(list)
        for targets in self.targets.values():
            for target in targets:
                for name in self._names_to_list_under(target, first=targets[0]):
                    lists[target.type, name].append(target)
        for (_, name), targets in lists.items():
            if name and len(targets) > 1:
                targets.sort(key=partial(self.is_whole_name, name), reverse=True)
        return {key: FacetedList(targets) for key, targets in lists.items()}

    def _names_to_list_under(self, target: Target, first: Target) -> set[str]:
        """Its holders' name keys, and "" for the list of the whole type.

        An office is in that list once, as its entry's ``first`` target, and not for each holder.
        """
        names = {name_key(words_in(target.brief_name))}
        names.update(*(self._person_keys[person.key] for person in target.holders))
        if target is first or first.holders:
            names.add("")
        else:
            names.discard("")
        return names


def _targets_by_entry(entries: Iterable[SiteEntry], today: Day) -> dict[SiteEntry, list[Target]]:
    targets: dict[SiteEntry, list[Target]] = {}
    for entry in entries:
        for target in targets_of(entry, today):
            targets.setdefault(target.entry, []).append(target)
    return targets


def _keys_by_person(register: Register) -> dict[str, dict[str, bool]]:
    return {
        key: keys_of_person(entry.heading, (label.text for label in entry.former))
        for key, entry in register.by_person.items()
        if isinstance(entry.heading, PersonHeading)
    }


def _groups_by_title(titles_of: dict[Office, _FormsByTitle]) -> dict[str, dict[str, None]]:
    """The title groups of the offices that have each title, each once and in order."""
    groups: dict[str, dict[str, None]] = {}
    for office, titles in titles_of.items():
        for title in titles:
            groups.setdefault(title, {})[title_group(office)] = None
    return groups


def _as_titles(texts: Iterable[str]) -> list[Title]:
    return [Title(text, "") for text in texts]


def _forms_by_title(titles: Iterable[Title]) -> _FormsByTitle:
    forms: _FormsByTitle = {}
    for title in titles:
        if title.text and not title.acting:
            forms.setdefault(phrase_of(title.text), set()).add(title.form)
    return forms
