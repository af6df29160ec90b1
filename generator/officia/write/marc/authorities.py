"""A MARC 21 authority record for each office, incumbent, work and person."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import reduce
from itertools import groupby

from pymarc import Field, Record

from officia.lexicon.index import wording_of
from officia.lexicon.phrases import name_of_kind, phrase
from officia.model.dates import Date
from officia.model.facts import Incumbency, Jurisdiction, Office, Work
from officia.model.headings import HeadingKind, OfficialHeading, Scheme
from officia.model.kinds import BODIES, OfficeKind
from officia.model.links import NO_LINKS, Links
from officia.model.person import Activity, Person, PersonAccessPoint, PersonHeading
from officia.model.settings import Settings
from officia.release.iris import Iris
from officia.rules.officials.neighbours import handovers
from officia.rules.officials.periods import end_of
from officia.rules.persons.pseudonyms import see_also_note, unused_pseudonyms_note, with_dates_of
from officia.write.marc import fields
from officia.write.marc.earlier_forms import (
    deleted_records,
    former_body,
    former_jurisdiction,
    former_official,
    former_person,
    former_work,
    names_before,
)
from officia.write.marc.fields import Coding, Name, Subfields, Variant, corporate_name, field
from officia.write.marc.local_fields import local_fields, local_fields_of_person
from officia.write.marc.term_fields import term_field

LEADER = "00000nz  a2200000n  4500"
"""A new, complete authority record in Unicode."""

# The rules for heads of state cover these, though none of them is one.
_NO_HEADS_OF_STATE = ("governor", "lieutenant-governor", "governor-general", "vice-president")


class Authorities:
    """The records of one scheme. Each 5XX has its counterpart in the record that it names."""

    def __init__(self, scheme: Scheme) -> None:
        self._scheme = scheme
        self._language = scheme.settings.language
        self._iris = Iris(scheme.settings.base)
        self._entered = fields.date_entered(scheme.settings)
        self._names = {name.person.key: name for name in scheme.person_headings}
        self._held: dict[str, list[OfficialHeading]] = defaultdict(list)
        for heading in scheme.headings:
            for person in heading.holders:
                self._held[person.key].append(heading)
        self._terms_under_agency: dict[object, list[Incumbency]] = defaultdict(list)
        for term in scheme.facts.incumbencies:
            if term.office.kind.is_under_agency:
                self._terms_under_agency[term.office].append(term)
        self._predecessors: dict[OfficialHeading, list[OfficialHeading]] = defaultdict(list)
        self._successors: dict[OfficialHeading, list[OfficialHeading]] = defaultdict(list)
        for earlier, later in _handovers_of_headings(scheme):
            self._predecessors[later].append(earlier)
            self._successors[earlier].append(later)

    def __iter__(self) -> Iterator[Record]:
        for heading in self._scheme.headings:
            if heading.kind is not HeadingKind.JURISDICTION:
                yield self.official(heading)
        yield from map(self.person, self._scheme.person_headings)
        yield from deleted_records(self._scheme, self._record)

    def of_heading(self, heading: OfficialHeading) -> Record:
        """The record of any heading but a person's."""
        if heading.kind is HeadingKind.JURISDICTION:
            return self.jurisdiction(heading)
        return self.official(heading)

    def jurisdiction(self, heading: OfficialHeading) -> Record:
        """The record of a state, a church or the like. A MARC file has none of these."""
        fact = heading.focus[0]
        assert isinstance(fact, Jurisdiction)
        token = self._iris.heading(heading)
        points = (heading.authorized, *heading.variants)
        if fact.kind in BODIES:
            kind = "10"
            names = [corporate_name(point, heading) for point in points]
            former = names_before(self._scheme, token, former_body)
        else:
            kind = "51"
            names = [former_jurisdiction(point.text) for point in points]
            former = names_before(self._scheme, token, former_jurisdiction)
        (indicator, name), *others = names
        languages = [variant.language for variant in heading.variants]
        variants = map(Variant, others, languages)
        body = [field(f"1{kind}", indicator, name)]
        body += fields.see_from(f"4{kind}", name, variants, former)
        body += self._doubts_in_other_languages(heading)
        body += fields.sources((), self._scheme.settings)
        body += _public_notes(heading.notes)
        body += self._linking_entries(heading)
        numbers = fields.identifiers(token[1:-1], self._iris.fact(fact)[1:-1], fact.links)
        return self._record(heading.key, Coding(provisional=heading.provisional), numbers, body)

    def official(self, heading: OfficialHeading) -> Record:
        """The record of an office, an incumbent, a ruling body or a work."""
        indicator, name = corporate_name(heading.authorized, heading)
        holders = [self._names[person.key] for person in heading.holders]
        references = [
            *self._see_from_official(heading, name),
            *self._see_also_holders(heading, holders),
            *self._in_time(heading),
        ]
        evaluated, notes = fields.evaluation(references, self._language)
        is_incumbent = heading.kind is HeadingKind.INCUMBENT
        if is_incumbent:
            notes.append(_subject_usage(holders, self._language))
        facts = [fact for fact in heading.focus if isinstance(fact, Office | Incumbency)]
        body = [
            *_dates(heading),
            field("110", indicator, name),
            *_type_of_body(heading, facts, self._language),
            *self._terms(heading),
            *local_fields(heading),
            *references,
            *notes,
            *self._doubts_in_other_languages(heading),
            *fields.sources((s for fact in facts for s in fact.sources), self._scheme.settings),
            *_public_notes(heading.notes),
            *self._linking_entries(heading),
        ]
        coding = Coding(
            is_subject=not is_incumbent, references=evaluated, provisional=heading.provisional
        )
        links = reduce(Links.joined, (fact.links for fact in facts), NO_LINKS)
        iris = self._iris.heading(heading)[1:-1], self._iris.fact(heading.focus[0])[1:-1]
        return self._record(heading.key, coding, fields.identifiers(*iris, links), body)

    def _terms(self, heading: OfficialHeading) -> Iterator[Field]:
        """396."""
        for fact in heading.focus:
            for term in self._terms_under_agency.get(fact, ()):
                yield term_field(term, [self._iri(self._names[p.key]) for p in term.holders])

    def _see_from_official(self, heading: OfficialHeading, name: Subfields) -> list[Field]:
        """410."""
        variants = [
            Variant(corporate_name(point, heading), point.language, point.title)
            for point in heading.variants
        ]
        divided = former_work if heading.kind is HeadingKind.WORK else former_official
        former = names_before(self._scheme, self._iris.heading(heading), divided)
        return fields.see_from("410", name, variants, former)

    def _see_also_holders(
        self, heading: OfficialHeading, holders: list[PersonHeading]
    ) -> Iterator[Field]:
        """500."""
        for holder in holders:
            name = _name(holder.authorized)
            yield fields.see_also("500", name, self._designator(_role(heading)), self._iri(holder))

    def neighbours(self, heading: OfficialHeading) -> list[OfficialHeading]:
        """An incumbent's predecessor and successor."""
        both = [*self._predecessors.get(heading, ()), *self._successors.get(heading, ())]
        return list(dict.fromkeys(both))

    def _in_time(self, heading: OfficialHeading) -> Iterator[Field]:
        """510: an office's earlier and later names, or an incumbent's true neighbours."""
        earlier = [*heading.earlier, *self._predecessors.get(heading, ())]
        later = [*heading.later, *self._successors.get(heading, ())]
        for key, others in (("predecessor", earlier), ("successor", later)):
            relation = self._designator(key)
            for other in others:
                name = corporate_name(other.authorized, other)
                yield fields.see_also("510", name, relation, self._iris.heading(other)[1:-1])

    def person(self, heading: PersonHeading) -> Record:
        """The record of a person."""
        person = heading.person
        indicator, name = _name(heading.authorized)
        references = [
            *self._see_from_person(heading),
            *self._other_names(heading),
            *self._see_also_offices(heading),
        ]
        is_rda = self._scheme.settings.names == "rda"
        evaluated, notes = fields.evaluation(references, self._language)
        coding = _coding_of_person(heading, evaluated, is_rda)
        if is_rda and heading.undifferentiated:
            # NACO takes no undifferentiated record under RDA, so this one waits for an addition.
            coding = coding._replace(personal_name="|", provisional=True)
            notes.append(field("667", "", [("a", self._phrase("needs-an-addition"))]))
        if unused := unused_pseudonyms_note(person, self._language):
            notes.append(field("667", "", [("a", unused.text)]))
        body = [
            *_life_dates(heading),
            field("100", indicator, name),
            *_attributes(person),
            *local_fields_of_person(heading),
            *references,
            *_list_of_other_names(heading, self._scheme.settings),
            *notes,
            *self._doubts_in_other_languages(heading),
            *fields.sources(person.sources, self._scheme.settings),
            *_public_notes(heading.notes),
            *self._linking_entries(heading),
        ]
        iris = self._iri(heading), self._iris.person(person)[1:-1]
        identifiers = fields.identifiers(*iris, person.links)
        return self._record(f"name/{person.key}", coding, identifiers, body)

    def _see_from_person(self, heading: PersonHeading) -> list[Field]:
        """400."""
        person = heading.person
        variants = [Variant(_name(point), person.language) for point in heading.variants]
        former = names_before(self._scheme, self._iris.name(person), former_person)
        name = heading.authorized.subfields
        return fields.see_from("400", name, variants, former)

    def _see_also_offices(self, heading: PersonHeading) -> Iterator[Field]:
        """510."""
        for held in self._held.get(heading.person.key, ()):
            office = corporate_name(held.authorized, held)
            iri = self._iris.heading(held)[1:-1]
            yield fields.see_also("510", office, self._designator(f"{_role(held)}-of"), iri)

    def _other_names(self, heading: PersonHeading) -> Iterator[Field]:
        """22.2B. Where a 663 lists the names, ``$w nnnc`` keeps the 500s from being shown too."""
        real = (heading.real_identity or heading.person).key
        for other in heading.see_also:
            indicator, name = _name(other.authorized)
            key = "real-identity" if other.person.key == real else "alternate-identity"
            relation = self._designator(key)
            listed = heading.basic or heading.under_basic
            control = [("w", "nnnc")] if listed else [("w", "r"), ("i", relation)]
            iri = self._iris.name(other.person)[1:-1]
            yield field("500", indicator, [*control, *name, ("0", iri)])

    def _linking_entries(self, heading: OfficialHeading | PersonHeading) -> Iterator[Field]:
        """700, 710 or 751, for each further language."""
        for further in self._scheme.further:
            kind, name = _kind_and_name(further.form_of(heading))
            yield fields.linking_entry(f"7{kind}", name, further.language)

    def _doubts_in_other_languages(
        self, heading: OfficialHeading | PersonHeading
    ) -> Iterator[Field]:
        """667. 008/33 speaks of the 1XX alone."""
        for further in self._scheme.further:
            if further.form_of(heading).provisional:
                note = phrase("provisional-in", self._language).filled(language=further.language)
                yield field("667", "", [("a", note)])

    def _phrase(self, key: str) -> str:
        return phrase(key, self._language).text

    def _designator(self, key: str) -> str:
        """``Predecessor:``, punctuated as its own language asks."""
        relation = phrase(key, self._language)
        return phrase("designator", relation.language).filled(relation=relation.text)

    def _iri(self, heading: PersonHeading) -> str:
        return self._iris.name(heading.person)[1:-1]

    def _record(self, key: str, coding: Coding, numbers: list[Field], body: list[Field]) -> Record:
        source = fields.cataloguing_source(self._scheme.settings, coding)
        control = fields.control_fields(
            key, self._scheme.settings.agency_code, self._entered, coding
        )
        return Record(leader=LEADER, fields=[*control, *numbers, source, *body])


def _handovers_of_headings(scheme: Scheme) -> Iterable[tuple[OfficialHeading, OfficialHeading]]:
    """Each incumbent's heading with that of the successor. A re-election is no handover."""
    incumbents = (each for each in scheme.headings if each.kind is HeadingKind.INCUMBENT)
    heading_of = {term: heading for heading in incumbents for term in heading.incumbencies}
    pairs = []
    for _, terms in groupby(scheme.facts.incumbencies, key=lambda term: term.office):
        for earlier, later in handovers(list(terms)):
            first, second = heading_of.get(earlier), heading_of.get(later)
            if first and second and first is not second:
                pairs.append((first, second))
    return dict.fromkeys(pairs)


def _name(point: PersonAccessPoint) -> tuple[str, Subfields]:
    return point.indicator, point.subfields


def _kind_and_name(heading: OfficialHeading | PersonHeading) -> tuple[str, Name]:
    """The last two digits of the tags that take a heading, and its name."""
    if isinstance(heading, PersonHeading):
        return "00", _name(heading.authorized)
    fact = heading.focus[0]
    if isinstance(fact, Jurisdiction) and fact.kind not in BODIES:
        return "51", former_jurisdiction(heading.authorized.text)
    return "10", corporate_name(heading.authorized, heading)


def _coding_of_person(heading: PersonHeading, evaluated: str, is_rda: bool) -> Coding:
    if is_rda:
        rules = "z"
    elif heading.aacr2_compatible:
        rules = "d"
    else:
        rules = "c"
    return Coding(
        rules=rules,
        references=evaluated,
        personal_name="b" if heading.undifferentiated else "a",
        provisional=heading.provisional,
    )


def _life_dates(heading: PersonHeading) -> list[Field]:
    """046. A pseudonym has the dates of the real identity."""
    dated = heading.person
    if heading.real_identity:
        dated = with_dates_of(heading.person, heading.real_identity)
    return fields.coded_dates(f=dated.birth, g=dated.death, **_activity(heading.person.active))


def _attributes(person: Person) -> Iterator[Field]:
    """374 and 378."""
    if person.occupation:
        yield field("374", "", [("a", person.occupation)])
    if person.fuller_form:
        yield field("378", "", [("q", person.fuller_form)])


def _list_of_other_names(heading: PersonHeading, settings: Settings) -> Iterator[Field]:
    """663."""
    if opening := see_also_note(heading, settings):
        others = [("b", other.authorized.text) for other in heading.see_also]
        yield field("663", "", [("a", opening.text), *others])


def _public_notes(notes: Iterable[str]) -> list[Field]:
    """680."""
    return [field("680", "", [("i", note)]) for note in notes]


def _type_of_body(
    heading: OfficialHeading, facts: list[Office | Incumbency], language: str
) -> Iterator[Field]:
    """368, for an office or an incumbent. A work has no such ``facts``."""
    assert heading.office is not None
    if facts and not _is_only_like_a_head_of_state(heading.office):
        yield field("368", "", [("a", name_of_kind(heading.office.kind, language))])


def _is_only_like_a_head_of_state(office: Office) -> bool:
    return office.kind is OfficeKind.HEAD_OF_STATE and office.type in _NO_HEADS_OF_STATE


def _role(heading: OfficialHeading) -> str:
    """The key of RDA's designator for what a holder is to the heading."""
    if heading.kind is HeadingKind.WORK:
        return "author"
    if heading.office and not heading.office.kind.has_incumbents:
        return "officer"
    return "chief-executive"


def _activity(active: Activity | None) -> dict[str, Date | str | None]:
    """046 $s and $t."""
    if active is None:
        return {}
    if active.centuries:
        return {"s": _century(active.start), "t": _century(active.end)}
    return {"s": active.start, "t": active.end}


def _century(date: Date | None) -> str | None:
    """A century, whose number is in ``year``, as its first two digits: 16 for the 17th."""
    if date is None:
        return None
    if date.year > 0:
        return f"{date.year - 1:02}"
    return f"-{-date.year:02}"


def _dates(heading: OfficialHeading) -> list[Field]:
    if isinstance(work := heading.focus[0], Work):
        return fields.coded_dates(k=work.date)
    terms = tuple(heading.incumbencies)
    return fields.coded_dates(s=terms[0].start, t=end_of(terms)) if terms else []


def _subject_usage(holders: list[PersonHeading], language: str) -> Field:
    note = phrase("subject-usage" if len(holders) == 1 else "subject-usage-of-several", language)
    and_ = f" {wording_of(note.language).and_} "
    names = and_.join(holder.authorized.text for holder in holders)
    return field("667", "", [("a", note.filled(names=names))])
