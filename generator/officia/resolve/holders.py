"""One person for each holder: by ``person_id``, else by name and lifetime in one jurisdiction."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cache

from officia.lexicon.index import Index
from officia.model.dates import Date
from officia.model.decisions import Decisions
from officia.model.entries import Holder, IncumbencyEntry
from officia.model.facts import Form
from officia.model.findings import Finding, error, warning
from officia.model.keys import Keys, iri_of, slug, slug_of_normalized
from officia.model.links import IRI_STARTS, Links, qid_in
from officia.model.person import Person
from officia.model.text import quoted
from officia.naco import normalize
from officia.read.world_file import is_in_world
from officia.resolve.decided_names import as_decided, as_entered
from officia.resolve.life_dates import settle_life
from officia.resolve.offices import ResolvedTitle
from officia.resolve.person_drafts import PersonDraft, RegnalTerm, ResolvedHolder, TypedName
from officia.resolve.persons import LONGEST_NAME
from officia.resolve.regnal_titles import with_regnal_title
from officia.resolve.row_names import in_agency_language, known_ruler, with_doubt_of_row
from officia.resolve.same_names import LocalName, SameNames
from officia.resolve.world.world_persons import as_in_world, with_world_facts
from officia.rules.names.customs import customs_of
from officia.rules.names.splitting import NamedPerson, direct_order, person_named
from officia.rules.persons.derivation import brief_name_of


def name_in_full(person: Person) -> str:
    """The name in direct order, as rows are matched by it."""
    parts = (person.forename, person.prefix, person.surname, person.numeration, person.suffix)
    return " ".join(filter(None, parts))


class PersonRegister:
    """Finds the person behind each row's holder, and then makes the persons."""

    def __init__(
        self,
        persons: list[Person],
        rows: Iterable[tuple[IncumbencyEntry, ResolvedTitle]],
        decisions: Decisions,
        language: str,
        findings: list[Finding],
    ) -> None:
        self._language = language
        self._decisions = decisions
        self._findings = findings
        # For speed: jurisdictions and names recur in many rows.
        self._customs = cache(customs_of)
        self._normalized = cache(lambda name: normalize(direct_order(name)))
        self._stated = _by_id(persons, findings)
        self._drafts = {id: PersonDraft(id, person) for id, person in self._stated.items()}
        self._shared_with_world: dict[str, PersonDraft] = {}
        self._same_names = SameNames(self._local_names(rows), self._stated, findings)

    def _local_names(
        self, rows: Iterable[tuple[IncumbencyEntry, ResolvedTitle]]
    ) -> Iterator[tuple[LocalName, Holder, IncumbencyEntry]]:
        """Every holder under their name, which the persons table gives for a bare id."""
        for row, title in rows:
            for holder in row.holders:
                if _is_identified_by_world(holder, row):
                    continue
                name = holder.name
                if not name and holder.person_id in self._stated:
                    name = name_in_full(self._stated[holder.person_id])
                yield (title.office.jurisdiction.key, self._normalized(name)), holder, row

    def find(
        self, holder: Holder, row: IncumbencyEntry, title: ResolvedTitle
    ) -> ResolvedHolder | None:
        """The holder of a row; None, with an error, for an unknown id or too long a name."""
        if len(holder.name) > LONGEST_NAME:
            self._findings.append(_too_long(holder.name, row))
            return None
        form = holder.form
        if not form and len(row.holders) == 1:
            form = title.form
        found = self._find_by_id(holder, form)
        if found is None and holder.name:
            found = self._find_by_name(holder, row, title, form)
        if found is None:
            message = f"No person has the id {holder.person_id}, and the row gives no name."
            fix = "Fill in person, or add the id to the persons table."
            self._findings.append(error("person-unknown", message, fix, row.place.at("person_id")))
            return None
        _add_row(found, holder, row, title)
        return found

    def _find_by_id(self, holder: Holder, form: Form | None) -> ResolvedHolder | None:
        """For a holder without a name, or with a Wikidata item in its place."""
        id = holder.person_id
        if holder.name:
            # The test for "Q" is for speed.
            item = qid_in(holder.name.strip("<>")) if "Q" in holder.name else None
            if not item:
                return None
            id = id or item
        if id not in self._stated:
            return None
        return ResolvedHolder(self._drafts[id], slug(name_in_full(self._stated[id])), form)

    def _find_by_name(
        self, holder: Holder, row: IncumbencyEntry, title: ResolvedTitle, form: Form | None
    ) -> ResolvedHolder:
        jurisdiction = title.office.jurisdiction.key
        normalized = self._normalized(holder.name)
        draft = self._draft_for((jurisdiction, normalized), holder, row)
        name_slug = slug_of_normalized(normalized) or slug(holder.name)
        if draft.person and holder.name == name_in_full(draft.person):
            return ResolvedHolder(draft, name_slug, form)
        named = self._split_name(holder, row, title)
        if draft.person is None and not (holder.known and holder.known.is_worlds_row):
            draft.add_name(TypedName(holder.name, named, f"{jurisdiction}/{name_slug}", row.place))
        is_identified = holder.person_id or (holder.known and holder.known.shares_facts)
        return ResolvedHolder(draft, name_slug, form, named.person if is_identified else None)

    def _draft_for(self, name: LocalName, holder: Holder, row: IncumbencyEntry) -> PersonDraft:
        known = holder.known
        if known and known.shares_facts and not holder.person_id:
            return self._shared_with_world.setdefault(known.person.id, PersonDraft(""))
        id = holder.person_id or self._same_names.assumed_id(name, holder, row)
        if not id:
            return self._same_names.draft_for(name, holder, row)
        if id not in self._drafts:
            self._drafts[id] = PersonDraft(id)
        return self._drafts[id]

    def _split_name(
        self, holder: Holder, row: IncumbencyEntry, title: ResolvedTitle
    ) -> NamedPerson:
        """The parts of a typed name, by local custom, the values table and the world file."""
        name, office = holder.name, title.office
        customs = self._customs(office.jurisdiction)
        surnames = (row.brief_name,) if row.brief_name and len(row.holders) == 1 else ()
        named = person_named(name, customs, regnal=title.regnal, surnames=surnames)
        if title.regnal and (ruler := known_ruler(name, named.person, office, self._language)):
            return ruler
        named = in_agency_language(name, named, self._language)
        if not surnames:
            named = with_doubt_of_row(name, named, row, office)
        where = (row.jurisdiction, row.typed_jurisdiction)
        if named.doubt and (decision := self._decisions.on("person", name, *where)):
            return as_decided(named, decision, customs)
        known = holder.known
        if known is None or surnames or not (settled := as_in_world(name, named, known)):
            return named
        if known.is_in_our_language:
            return settled
        settled = in_agency_language(name, settled, self._language)
        return with_doubt_of_row(name, settled, row, office)

    def persons(self, index: Index) -> list[Person]:
        """Make each person, once all holders are found."""
        heading_ids = (person.heading_id for person in self._stated.values())
        keys = Keys([*self._drafts, *heading_ids])
        with_id = [self._drafts[id] for id in sorted(self._drafts)]
        shared = [self._shared_with_world[id] for id in sorted(self._shared_with_world)]
        persons = []
        for draft in (*with_id, *self._same_names.drafts, *shared):
            person = self._person(draft, keys)
            if draft.regnal_terms:
                person = with_regnal_title(person, draft.regnal_terms, self._language, index)
            draft.person = person
            draft.brief_name = brief_name_of(person)
            persons.append(person)
        return sorted(persons, key=lambda person: person.key)

    def _person(self, draft: PersonDraft, keys: Keys) -> Person:
        """The person with their life dates, their key and their link to Wikidata."""
        if draft.typed:
            person = self._person_as_typed(draft, draft.typed)
            natural_key = draft.typed.natural_key
        elif draft.known and draft.id not in self._stated:
            # The user's own rows for this person were refused, and only the world file's remain.
            person = replace(draft.known.person, id=draft.id or draft.known.person.id)
            natural_key = slug(name_in_full(person))
        else:
            person = self._stated[draft.id].copy()
            natural_key = slug(name_in_full(person))
        if draft.life_dates:
            self._findings += settle_life(person, draft.life_dates)
        person.key = keys.take(_pinning_id(person), natural_key)
        if person.id and qid_in(person.id) == person.id:
            person.links = person.links.joined(Links((IRI_STARTS["wikidata"] + person.id,)))
        if draft.typed and draft.known:
            person = with_world_facts(person, draft.known)
        if draft.typed and person.name_in_doubt:
            self._findings.append(_ambiguous(draft.typed))
        return person

    def _person_as_typed(self, draft: PersonDraft, typed: TypedName) -> Person:
        person = typed.named.person
        person.id = draft.id
        person.place = typed.place
        person.active = draft.active
        return person


def _too_long(name: str, row: IncumbencyEntry) -> Finding:
    """Each prefix makes a reference, so a name's references grow with the square of its length."""
    message = f"{quoted(name)} is longer than {LONGEST_NAME} characters."
    fix = "Give only the holder's name here. A remark belongs in public_note."
    return error("person-value-invalid", message, fix, row.place.at("person"))


def _ambiguous(typed: TypedName) -> Finding:
    fix = "Its headings are provisional. Type Surname, Forename, or give brief_name."
    found = warning("name-ambiguous", typed.named.doubt, fix, typed.place.at("person"))
    return found.about("person", typed.text, as_entered(typed.named.person))


def _is_identified_by_world(holder: Holder, row: IncumbencyEntry) -> bool:
    """Such a holder is not compared with others by name: ``resolve.world`` has done that."""
    if holder.person_id:
        return is_in_world(row.place)
    return holder.known is not None and holder.known.shares_facts


def _by_id(persons: Iterable[Person], findings: list[Finding]) -> dict[str, Person]:
    """The persons table. An id may be repeated only by a row that says the very same."""
    by_id: dict[str, Person] = {}
    for person in persons:
        first = by_id.setdefault(person.id, person)
        if first is not person and replace(first, place=person.place) != person:
            message = f"Another person has the id {person.id}, at {first.place}."
            fix = "Give each person an id of their own."
            findings.append(error("id-repeated", message, fix, person.place.at("id")))
    return by_id


def _add_row(
    found: ResolvedHolder, holder: Holder, row: IncumbencyEntry, title: ResolvedTitle
) -> None:
    """Record what a row says of its holder beyond the name."""
    if holder.known and holder.known.shares_facts:
        found.draft.known = holder.known
    if holder.birth or holder.death:
        found.draft.add_life_dates(holder, row.place)
    if title.regnal or title.office.kind.regnal:
        first_day = row.start.earliest if isinstance(row.start, Date) else ()
        found.draft.regnal_terms += (RegnalTerm(first_day, title.office, found.form),)


def _pinning_id(person: Person) -> str:
    """The id that pins the key. A person whose own id is an IRI may give their heading another."""
    if iri_of(person.id) and person.heading_id:
        return person.heading_id
    return person.id
