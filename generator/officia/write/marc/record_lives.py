"""Gives each record its life: when it was entered, when it last changed, and leader/05."""

import hashlib
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cached_property

from pymarc import Field, Leader, Record

from officia.model.decisions import Decisions
from officia.model.headings import HeadingKind, Scheme
from officia.model.lives import EarlierForm, PreviousRelease, RecordHistory, RecordLife
from officia.release.iris import Iris
from officia.resolve.translating.further_facts import derive_in_languages
from officia.write.marc.authorities import Authorities
from officia.write.marc.fields import date_entered, time_of_change

_NO_CONTENT = ("003", "005")


class RecordLives:
    """A scheme's records beside those of the release that it continues."""

    def __init__(self, scheme: Scheme) -> None:
        self._stored = scheme.records
        self._previous = scheme.records.previous
        self._day = date_entered(scheme.settings)
        self._scheme = scheme
        if self._previous:
            forms = self._earlier_forms(self._previous)
            self._scheme = replace(scheme, records=replace(scheme.records, forms=forms))

    def records(self) -> Iterator[Record]:
        """The full export."""
        records = iter(Authorities(self._scheme))
        if not (self._previous or self._stored.lives):  # For speed: all are new, as they are made.
            return records
        return (_stamped(record, self._life(*_identity(record))) for record in records)

    def changed_records(self) -> Iterator[Record]:
        """Those that a catalogue which has loaded the previous release must load."""
        for record in Authorities(self._scheme):
            iri, digest = _identity(record)
            life = self._life(iri, digest)
            if life != self._before.get(iri):
                yield _stamped(record, life)

    def dated(self, number: int = 0) -> Scheme:
        """The scheme with the life of every concept. ``number`` is its place among releases."""
        lives = {iri: self._life(iri, digest) for iri, digest in _digests(self._scheme)}
        return replace(self._scheme, records=RecordHistory(lives, self._forms, number))

    def to_store(self) -> Scheme:
        """The scheme as RDF has it: dated only among releases, so that trials need no clock."""
        if self._previous is None:
            return self._scheme
        issued = self._scheme.settings.issued
        is_issued_anew = issued is not None and issued != self._previous.settings.issued
        if self._stored.lives or is_issued_anew:
            return self.dated(self._stored.number)
        return replace(self._scheme, records=RecordHistory(forms=self._forms))

    @property
    def _forms(self) -> Mapping[str, tuple[EarlierForm, ...]]:
        return self._scheme.records.forms

    def _life(self, iri: str, digest: str) -> RecordLife:
        before = self._before.get(iri) or self._before.get(self._under_previous_base(iri))
        if before is None:
            return RecordLife(self._day, self._day, digest)
        if before.digest == digest:
            return before
        # A catalogue has deleted a withdrawn record, so one that comes back is new to it.
        is_revised = iri not in self._withdrawn_before
        return RecordLife(before.created, max(self._day, before.modified), digest, is_revised)

    def _under_previous_base(self, iri: str) -> str:
        """A new base changes a record's IRI, but not its 001: it is still the same record."""
        if self._previous is None:
            return iri
        return self._previous.settings.base + iri.removeprefix(self._scheme.settings.base)

    @cached_property
    def _withdrawn_before(self) -> set[str]:
        deprecated = self._previous.history.deprecated if self._previous else ()
        return {concept.iri for concept in deprecated}

    @cached_property
    def _before(self) -> Mapping[str, RecordLife]:
        """The lives in the previous release. Where it stores none, its records are made again."""
        if self._stored.lives or self._previous is None:
            return self._stored.lives
        settings = self._previous.settings
        day = settings.issued or settings.as_of or self._day
        former = self._previous.history.former
        digests = _digests(self._previous_scheme)
        return {iri: RecordLife(day, day, digest, iri in former) for iri, digest in digests}

    @cached_property
    def _previous_scheme(self) -> Scheme:
        assert self._previous is not None
        settings, facts, history, _ = self._previous
        derived = derive_in_languages(facts, settings, Decisions(()), [])
        return replace(derived, history=history, records=RecordHistory(forms=self._stored.forms))

    def _earlier_forms(self, previous: PreviousRelease) -> dict[str, tuple[EarlierForm, ...]]:
        """The coding of each former or withdrawn heading: as stored, or as it was last in force."""
        wanted = _earlier_headings(self._scheme)
        texts = {text for each in wanted.values() for text in each}
        known = [(iri, form) for iri, forms in self._stored.forms.items() for form in forms]
        if retired := {iri for iri, text in previous.headings.items() if text in texts}:
            known += _forms_in_force(self._previous_scheme, retired)
        own = {(iri, form.text): form for iri, form in known}
        # A heading passes to the concept that replaces its own.
        inherited = {form.text: form for _, form in known}
        forms = {}
        for iri, each in wanted.items():
            found = [own.get((iri, text)) or inherited.get(text) for text in each]
            forms[iri] = tuple(form for form in found if form)
        return forms


def _earlier_headings(scheme: Scheme) -> dict[str, list[str]]:
    """By IRI, the former headings. A withdrawn concept's last heading comes first."""
    labels = dict(scheme.history.former)
    for concept in scheme.history.deprecated:
        labels[concept.iri] = (concept.label, *concept.former)
    return {iri: list(dict.fromkeys(label.text for label in each)) for iri, each in labels.items()}


def _forms_in_force(scheme: Scheme, wanted: set[str]) -> Iterator[tuple[str, EarlierForm]]:
    """The 1XX and 008/10 of the headings that have these IRIs."""
    iris = Iris(scheme.settings.base)
    authorities = Authorities(scheme)
    officials = [each for each in scheme.headings if iris.heading(each)[1:-1] in wanted]
    persons = [each for each in scheme.person_headings if iris.name(each.person)[1:-1] in wanted]
    for record in (*map(authorities.of_heading, officials), *map(authorities.person, persons)):
        name = record.get_fields("100", "110", "151")[0]
        subfields = tuple((code, text) for code, text in name.subfields)
        rules = record["008"].value()[10]
        yield _iri_of(record), EarlierForm(name.tag, name.indicator1.strip(), subfields, rules)


def _digests(scheme: Scheme) -> Iterator[tuple[str, str]]:
    """Each concept's IRI and digest, also where a MARC file has no record of it."""
    authorities = Authorities(scheme)
    places = [each for each in scheme.headings if each.kind is HeadingKind.JURISDICTION]
    digests = dict(map(_identity, authorities))
    digests.update(map(_identity, map(authorities.jurisdiction, places)))
    for concept in scheme.history.deprecated:
        digests.setdefault(concept.iri, _digest_of([concept.label.text, *concept.replaced_by]))
    return iter(digests.items())


def _identity(record: Record) -> tuple[str, str]:
    """A record's IRI, and a digest of all but its dates and its agency's code."""
    content = [_content_of(field) for field in record.fields if field.tag not in _NO_CONTENT]
    return _iri_of(record), _digest_of(content)


def _iri_of(record: Record) -> str:
    return record["024"]["a"]


def _content_of(field: Field) -> str:
    if field.tag == "008":
        return field.value()[6:]
    if field.tag == "040":
        return " ".join(field.get_subfields("b", "e"))
    return str(field)


def _digest_of(lines: list[str]) -> str:
    return hashlib.sha256("\n".join(lines).encode()).hexdigest()[:16]


def _stamped(record: Record, life: RecordLife) -> Record:
    """The record with its 005 and 008/00-05. A deleted one keeps its own leader/05."""
    record["005"].data = time_of_change(life.modified)
    record["008"].data = f"{life.created:%y%m%d}{record['008'].value()[6:]}"
    leader = str(record.leader)
    if life.is_revised and leader[5] == "n":
        record.leader = Leader(f"{leader[:5]}c{leader[6:]}")
    return record
