"""One person for each holder: by ``person_id``, else by name and lifetime in one jurisdiction."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import cache
from typing import NamedTuple

from officia.lexicon.index import Index
from officia.model.dates import Date
from officia.model.decisions import Decisions
from officia.model.entries import Holder, IncumbencyEntry
from officia.model.facts import Form, Office
from officia.model.findings import Finding, Place, error, note, warning
from officia.model.keys import Keys, iri_of, slug, slug_of_normalized
from officia.model.lexicon import KnownJurisdiction
from officia.model.links import IRI_STARTS, Links, qid_in
from officia.model.own_languages import LEXICON_LANGUAGE
from officia.model.person import Activity, Person
from officia.model.text import primary_language
from officia.naco import normalize
from officia.resolve.decided_names import as_decided, as_entered, doubt_of_row
from officia.resolve.life_dates import Life, distinct_lives, life_of, settle_life
from officia.resolve.lifetimes import lifetimes, outside_life
from officia.resolve.offices import Naming
from officia.rules.names.customs import customs_of
from officia.rules.names.splitting import NamedPerson, direct_order, in_doubt, person_named
from officia.rules.persons.derivation import brief_name_of
from officia.rules.persons.personal_titles import with_title_of_office

_Where = tuple[str, str]
"""A jurisdiction's key, and a name in direct order and NACO form."""


class TypedName(NamedTuple):
    """A name as one row gives it, and the key that it makes."""

    text: str
    named: NamedPerson
    natural_key: str
    place: Place

    @property
    def rank(self) -> tuple[object, ...]:
        """The best name of a person sorts first: without doubt, then the longest."""
        return (bool(self.named.doubt), -len(self.text), self.text, self.natural_key, self.place)


class Throne(NamedTuple):
    """A regnal or religious office that gives its holder a title, and the day it began."""

    since: tuple[int, ...]
    office: Office
    form: Form | None


@dataclass(slots=True, eq=False)
class Identity:
    """Collects the rows that refer to one person.

    ``person`` comes from the persons table, or else ``settle`` makes it from the best ``typed``.
    """

    id: str
    person: Person | None = None
    typed: TypedName | None = None
    thrones: tuple[Throne, ...] = ()
    active: Activity | None = None
    dated: list[tuple[Holder, Place]] | None = None
    brief_name: str = field(init=False)


class Held(NamedTuple):
    """One holder of one row. ``typed`` is the row's own name, where it also gives an id."""

    identity: Identity
    slug: str
    form: Form | None
    typed: Person | None = None

    @property
    def person(self) -> Person:
        """The person, once the holders are settled."""
        assert self.identity.person
        return self.identity.person


class Holders:
    """Finds the person behind each row's holder."""

    def __init__(
        self,
        persons: list[Person],
        rows: Iterable[tuple[IncumbencyEntry, Naming]],
        decisions: Decisions,
        findings: list[Finding],
    ) -> None:
        self._decisions = decisions
        self._findings = findings
        self._by_id: dict[str, Identity] = {}
        self._by_name: dict[tuple[_Where, int], Identity] = {}
        self._customs = cache(customs_of)
        self._matched = cache(lambda name: normalize(direct_order(name)))
        for person in persons:
            self._add(person)
        self._rows_of_id: dict[_Where, dict[str, list[IncumbencyEntry]]] = defaultdict(dict)
        without_id: dict[_Where, list[IncumbencyEntry]] = defaultdict(list)
        dated: dict[_Where, list[Holder]] = defaultdict(list)
        for row, naming in rows:
            for holder in row.holders:
                name, person_id = holder.name, holder.person_id
                known = self._by_id.get(person_id) if person_id and not name else None
                name = name_in_full(known.person) if known and known.person else name
                here = (naming.office.jurisdiction.key, self._matched(name))
                if person_id:
                    self._rows_of_id[here].setdefault(person_id, []).append(row)
                else:
                    without_id[here].append(row)
                    if holder.birth or holder.death:
                        dated[here].append(holder)
        self._namesakes = {
            here: lives
            for here, alike in dated.items()
            if len(alike) > 1 and len(lives := distinct_lives(alike)) > 1
        }
        self._lifetimes = {
            here: found
            for here, alike in without_id.items()
            if len(alike) > 1 and len(found := lifetimes(alike)) > 1
        }

    def _add(self, person: Person) -> None:
        first = self._by_id.setdefault(person.id, Identity(person.id, person)).person
        if (
            first is not None
            and first is not person
            and replace(first, place=person.place) != person
        ):
            message = f"Another person has the id {person.id}, at {first.place}."
            fix = "Give each person an id of their own."
            self._findings.append(error("id-repeated", message, fix, person.place.at("id")))

    def find(self, holder: Holder, row: IncumbencyEntry, naming: Naming) -> Held | None:
        """The holder's identity; None, with an error, for an id that no person has."""
        form = holder.form or (naming.form if len(row.holders) == 1 else None)
        item = "Q" in holder.name and qid_in(holder.name.strip("<>"))
        held = (
            None if holder.name and not item else self._of_id(holder.person_id or item or "", form)
        )
        if held is None and holder.name:
            held = self._named(holder, row, naming, form)
        if held and (holder.birth or holder.death):
            held.identity.dated = held.identity.dated or []
            held.identity.dated.append((holder, row.place))
        if held is None:
            message = f"No person has the id {holder.person_id}, and the row gives no name."
            fix = "Fill in person, or add the id to the persons table."
            self._findings.append(error("person-unknown", message, fix, row.place.at("person_id")))
        elif naming.regnal or naming.office.kind.regnal:
            since = row.start.earliest if isinstance(row.start, Date) else ()
            held.identity.thrones += (Throne(since, naming.office, form),)
        return held

    def _of_id(self, id: str, form: Form | None) -> Held | None:
        identity = self._by_id.get(id)
        if identity is None or identity.person is None:
            return None
        return Held(identity, slug(name_in_full(identity.person)), form)

    def _named(
        self, holder: Holder, row: IncumbencyEntry, naming: Naming, form: Form | None
    ) -> Held:
        jurisdiction = naming.office.jurisdiction
        here = (jurisdiction.key, self._matched(holder.name))
        if id := holder.person_id or self._id_of_namesake(here, holder, row):
            identity = self._by_id.get(id) or self._by_id.setdefault(id, Identity(id))
        else:
            identity = self._of_life(here, holder, row) or self._of_name(here, row)
        name_slug = slug_of_normalized(here[1]) or slug(holder.name)
        if identity.person and holder.name == name_in_full(identity.person):
            return Held(identity, name_slug, form)
        named = self._person_named(holder.name, row, naming)
        if identity.person is None:
            typed = TypedName(holder.name, named, f"{jurisdiction.key}/{name_slug}", row.place)
            if identity.typed is None or typed.rank < identity.typed.rank:
                identity.typed = typed
        return Held(identity, name_slug, form, named.person if holder.person_id else None)

    def _person_named(self, name: str, row: IncumbencyEntry, naming: Naming) -> NamedPerson:
        customs = self._customs(naming.office.jurisdiction)
        known = (row.brief_name,) if row.brief_name and len(row.holders) == 1 else ()
        named = person_named(name, customs, regnal=naming.regnal, surnames=known)
        if not (named.doubt or known) and (why := doubt_of_row(name, named.person, row, naming)):
            named = in_doubt(named.person, name, why)
        places = (row.jurisdiction, row.typed_jurisdiction)
        if named.doubt and (line := self._decisions.on("person", name, *places)):
            return as_decided(named, line, customs)
        return named

    def _id_of_namesake(self, here: _Where, holder: Holder, row: IncumbencyEntry) -> str:
        """The id that other rows give this name, if no other fits the row's dates."""
        if here not in self._rows_of_id:
            return ""
        fitting = {
            id: rows
            for id, rows in self._rows_of_id[here].items()
            if not (id in self._by_id and outside_life(row, self._by_id[id].person))
            and len(lifetimes([row, rows[0]])) == 1
            and not any(map(life_of(holder).conflicts_with, self._lives_of(id, rows)))
        }
        if len(fitting) != 1:
            return ""
        [(id, rows)] = fitting.items()
        message = (
            f"{holder.name} has no person_id, and was taken to be {id}, as at {rows[0].place}."
        )
        fix = "Give the row that id, or another if this is a namesake."
        self._findings.append(warning("person-assumed", message, fix, row.place.at("person")))
        return id

    def _lives_of(self, id: str, rows: list[IncumbencyEntry]) -> Iterator[Life]:
        if id in self._by_id and (person := self._by_id[id].person):
            yield life_of(person)
        yield from (life_of(one) for row in rows for one in row.holders if one.person_id == id)

    def _of_life(self, here: _Where, holder: Holder, row: IncumbencyEntry) -> Identity | None:
        """The namesake whose birth and death fit, where such dates show that there are several."""
        if not (lives := self._namesakes.get(here)):
            return None
        place = row.place.at("person")
        if holder.birth or holder.death:
            fitting = [life for life in lives if not life.conflicts_with(life_of(holder))]
        else:
            year = row.start.year if isinstance(row.start, Date) else None
            fitting = [life for life in lives if year is None or life.may_serve_in(year)]
            if len(fitting) > 1:
                message = f'"{holder.name}" may be any of {len(fitting)} persons of this name.'
                fix = "The row was taken for yet another. Give it a birth, or a person_id."
                self._findings.append(warning("namesakes-parted", message, fix, place))
            if len(fitting) != 1:
                return None
        # These count up to -1, and those that are known only by their terms from 0.
        key = (here, lives.index(fitting[0]) - len(lives))
        if key not in self._by_name and fitting[0] != lives[0]:
            message = f'The dates of birth or death show that "{holder.name}" is several persons.'
            fix = "If they are one, correct the dates."
            self._findings.append(note("namesakes-dated", message, fix, place))
        return self._by_name.setdefault(key, Identity(""))

    def _of_name(self, here: _Where, row: IncumbencyEntry) -> Identity:
        """Namesakes a lifetime apart are two persons, whose years of office tell them apart."""
        lives = self._lifetimes.get(here, [])
        year = row.start.year if isinstance(row.start, Date) else None
        number = 0
        if lives and year is not None:
            number = sum(year >= life.start.year for life in lives[1:])
        if (identity := self._by_name.get((here, number))) is None:
            identity = self._by_name[here, number] = Identity(
                "", active=lives[number] if lives else None
            )
            if number:
                message = (
                    f"A holder of this name began in {lives[0].start.year}, a lifetime before."
                )
                fix = "They are taken for two persons. If they are one, give both one person_id."
                self._findings.append(
                    warning("namesakes-parted", message, fix, row.place.at("person"))
                )
        return identity

    def settle(self, language: str, index: Index) -> list[Person]:
        """Make each person, with a key, and with the title of their first regnal office."""
        named = (each.person.heading_id for each in self._by_id.values() if each.person)
        keys = Keys([*self._by_id, *named])
        everybody = [*sorted(self._by_id.items()), *sorted(self._by_name.items())]
        persons = []
        for _, identity in everybody:
            identity.person = _entitled(self._keyed(identity, keys), identity, language, index)
            identity.brief_name = brief_name_of(identity.person)
            persons.append(identity.person)
        return sorted(persons, key=lambda person: person.key)

    def _keyed(self, identity: Identity, keys: Keys) -> Person:
        if typed := identity.typed:
            person, natural_key = typed.named.person, typed.natural_key
            person.id, person.place, person.active = identity.id, typed.place, identity.active
            if typed.named.doubt:
                fix = "Its headings are provisional. Type Surname, Forename, or give brief_name."
                place = typed.place.at("person")
                self._findings.append(
                    warning("name-ambiguous", typed.named.doubt, fix, place).about(
                        "person", typed.text, as_entered(person)
                    )
                )
        else:
            assert identity.person, "an identity comes from the persons table or from a row"
            person, natural_key = identity.person.copy(), slug(name_in_full(identity.person))
        if identity.dated:
            self._findings += settle_life(person, identity.dated)
        person.key = keys.take((iri_of(person.id) and person.heading_id) or person.id, natural_key)
        if person.id and qid_in(person.id) == person.id:
            person.links = person.links.joined(Links((IRI_STARTS["wikidata"] + person.id,)))
        return person


def name_in_full(person: Person) -> str:
    """The name in direct order, as rows are matched by it."""
    parts = (person.forename, person.prefix, person.surname, person.numeration, person.suffix)
    return " ".join(filter(None, parts))


def _entitled(person: Person, identity: Identity, language: str, index: Index) -> Person:
    """Add the title that an office gives: Louis XVI, King of France."""
    if not identity.thrones:
        return person
    thrones = sorted(identity.thrones, key=lambda t: (t.since, t.office.key, not t.form, t.form))
    for _, office, form in thrones:
        if person.title:
            break
        known = index.jurisdiction(office.jurisdiction.name)
        realm = _realm(known, primary_language(language), index) or office.jurisdiction.name
        type = index.lexicon.types.get(office.type)
        words = type.titles if type else ()
        person = with_title_of_office(person, office, form, realm, language, words)
    return person


def _realm(known: KnownJurisdiction | None, language: str, index: Index) -> str:
    if known is None:
        return ""
    if language == LEXICON_LANGUAGE:
        return known.realm
    return (index.jurisdiction(known.realm) or known).names.get(language, "")
