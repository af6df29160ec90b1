"""Which thing of a new release each published thing now is.

A person is known by their terms, a work by its issuer, and an office or a jurisdiction by its terms
where its name has changed. Each step goes from the strongest clue to the weakest.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterator, Sequence
from typing import Any, TypeVar

from officia.lexicon.index import lc_index
from officia.model.dates import Date
from officia.model.facts import Incumbency, Jurisdiction, Office, Thing, Work
from officia.model.keys import iri_of
from officia.model.person import Person
from officia.naco import normalize
from officia.release import evidence
from officia.release.evidence import (
    are_akin,
    are_near,
    bare_name,
    may_be_one_person,
    may_be_one_place,
)
from officia.release.pairing import MOST_CANDIDATES, Clues, Pairing, candidates
from officia.release.published import Release

T = TypeVar("T", bound=Thing)
G = TypeVar("G", Jurisdiction, Office)


class Matching:
    """By ``id()`` of a published thing: what it now is, or else what it ``leads`` to."""

    def __init__(self, old: Release, new: Release) -> None:
        self._old, self._new = old, new
        self.kept: dict[int, Any] = {}
        self.leads: dict[int, list[Any]] = {}
        self._names = {id(p): evidence.name_key(p) for r in (old, new) for p in r.facts.persons}
        self._terms_of: dict[int, list[Incumbency]] = defaultdict(list)
        for term in (*old.facts.incumbencies, *new.facts.incumbencies):
            for owner in (term.office, term.office.jurisdiction, *term.holders):
                self._terms_of[id(owner)].append(term)
        self._jurisdictions()
        self._offices()
        self._terms()
        self._persons()
        self._works()

    def terms_of(self, thing: Thing) -> list[Incumbency]:
        """The terms of a person, an office or a jurisdiction."""
        return self._terms_of.get(id(thing), [])

    def now(self, thing: T) -> T:
        """What a published thing is or has merged into. Any other stands for itself."""
        leads = self.leads.get(id(thing), ())
        found: T = self.kept.get(id(thing)) or (leads[0] if len(leads) == 1 else thing)
        return found

    # ---- Clues that any thing may have

    def _start(self, old: Sequence[T], new: Sequence[T]) -> Pairing[T]:
        """An id that is a whole IRI is the user's word, and is not questioned."""
        pairing = Pairing(old, new, self.kept)
        if any(map(_whole_iri, new)):
            pairing.by(
                lambda thing: filter(None, [self._old.iris.get(id(thing)) or _whole_iri(thing)])
            )
        return pairing

    def _given_key(self, thing: Thing) -> list[str]:
        """A key counts only as an id: one that was made from a name proves nothing."""
        pinned = self._new.pinned
        if id(thing) not in self._old.iris and pinned is not None and thing.key not in pinned:
            return []
        return [thing.given_id if isinstance(thing, Person) and thing.given_id else thing.key]

    # ---- Jurisdictions and offices

    def _jurisdictions(self) -> None:
        def in_lexicon(place: Jurisdiction) -> list[Hashable]:
            return list(filter(None, [lc_index().jurisdiction(place.name)]))

        pairing = self._start(self._old.facts.jurisdictions, self._new.facts.jurisdictions)
        names = (self._given_key, _links, lambda j: [normalize(j.name)], in_lexicon)
        self._by_name_or_terms(pairing, self._new.facts.jurisdictions, names, _may_be_one)
        pairing.by(
            lambda place: [] if self.terms_of(place) else [bare_name(place.name)[:1]],
            lambda a, b: _may_be_one(a, b) and are_near(bare_name(a.name), bare_name(b.name)),
        )

    def _offices(self) -> None:
        def may_be_one(old: Office, new: Office) -> bool:
            here = self.now(old.jurisdiction) is new.jurisdiction
            return here or _may_be_one(old.jurisdiction, new.jurisdiction)

        def where(office: Office) -> int:
            return id(self.now(office.jurisdiction))

        names: list[Clues[Office]] = [
            self._given_key,
            _links,
            lambda o: [(where(o), o.type, evidence.titles_of(o))],
            lambda o: [(where(o), o.type)] * bool(o.type),
            lambda o: [(where(o), title) for title in evidence.titles_of(o) if not o.type],
        ]
        pairing = self._start(self._old.facts.offices, self._new.facts.offices)
        self._by_name_or_terms(pairing, self._new.facts.offices, names, may_be_one)
        pairing.by(
            lambda office: [] if self.terms_of(office) else [where(office)],
            lambda a, b: any(
                are_near(s, t) for s in evidence.titles_of(a) for t in evidence.titles_of(b)
            ),
        )

    def _by_name_or_terms(
        self,
        pairing: Pairing[G],
        every: Sequence[G],
        names: Sequence[Clues[G]],
        may_be_one: Callable[[G, G], bool],
    ) -> None:
        """A name holds, unless all its terms have gone to a new thing: Georgia's presidents."""
        by_name: dict[int, G] = {}
        trial = Pairing(pairing.old, pairing.new, by_name)
        for clues in names:
            trial.by(clues)
        votes = self._votes(pairing.old, every, may_be_one) if trial.old or trial.new else {}
        newcomers = set(map(id, trial.new))

        def has_moved(old: G) -> bool:
            owners = {id(owner) for owner in votes.get(id(old), ())}
            return id(by_name[id(old)]) not in owners and not owners.isdisjoint(newcomers)

        pairing.pair(
            (o, by_name[id(o)]) for o in pairing.old if id(o) in by_name and not has_moved(o)
        )
        free = set(map(id, pairing.new))
        heirs = []
        for old in pairing.old:
            counts = votes.get(id(old), Counter())
            most = max(counts.values(), default=0)
            best = [new for new, count in counts.items() if count == most]
            if len(best_free := [new for new in best if id(new) in free]) == 1:
                heirs.append((-most, old.key, old, best_free[0]))
            # A few stray marks do not make a thing lead to another.
            self.leads[id(old)] = [new for new, count in counts.items() if 2 * count > most]
        pairing.pair((old, new) for *_, old, new in sorted(heirs, key=lambda heir: heir[:2]))

    def _votes(
        self, old: Sequence[G], new: Sequence[G], may_be_one: Callable[[G, G], bool]
    ) -> dict[int, Counter[G]]:
        """For each published thing, how many marks of its terms each new one has."""
        owners: dict[Hashable, set[G]] = defaultdict(set)
        for thing in new:
            for mark in (mark for term in self.terms_of(thing) for mark in _marks(term)):
                owners[mark].add(thing)
        votes: dict[int, Counter[G]] = {}
        for thing in old:
            counts: Counter[G] = Counter()
            for term in self.terms_of(thing):
                groups = (owners.get(mark, set()) for mark in _marks(term))
                counts.update(owner for g in groups if len(g) <= MOST_CANDIDATES for owner in g)
            in_order = sorted(counts, key=lambda other: other.key)
            votes[id(thing)] = Counter({o: counts[o] for o in in_order if may_be_one(thing, o)})
        return votes

    # ---- Terms

    def _who(self, term: Incumbency) -> tuple[str, ...]:
        return tuple(sorted([self._names[id(person)] for person in term.holders]))

    def _terms(self) -> None:
        def where(term: Incumbency) -> int:
            return id(self.now(term.office))

        def is_related(old: Incumbency, new: Incumbency) -> bool:
            places = old.office.jurisdiction, new.office.jurisdiction
            return self.now(places[0]) is places[1] or are_akin(places[0].name, places[1].name)

        def in_years(term: Incumbency) -> Iterator[Hashable]:
            year = term.start.year if term.start else 0
            return ((where(term), near) for near in range(year - 1, year + 2))

        def ends(term: Incumbency) -> list[Hashable]:
            dates = (("start", term.start), ("end", term.end))
            return [(where(term), side, date) for side, date in dates if isinstance(date, Date)]

        who, pairing = (
            self._who,
            self._start(self._old.facts.incumbencies, self._new.facts.incumbencies),
        )
        pairing.by(lambda t: [(where(t), who(t), t.start, t.end, t.acting)])
        pairing.by(self._given_key, lambda a, b: _same_holders(a, b) or a.start == b.start)
        pairing.by(_links, lambda a, b: _same_holders(a, b) and evidence.overlap(a, b))
        pairing.by(lambda t: [(where(t), who(t), t.start, t.end)])
        pairing.by(lambda t: [(where(t), t.start, t.end)], _same_holders)
        pairing.by(lambda t: [(who(t), t.start, t.end)], is_related)
        pairing.by(lambda t: [(where(t), who(t), t.start)] * bool(t.start))
        pairing.by(ends, _same_holders)
        pairing.by(lambda t: [(where(t), who(t))], evidence.overlap)
        pairing.by(in_years, lambda a, b: evidence.overlap(a, b) and _same_holders(a, b))
        if not pairing.old:
            return
        newcomers = set(map(id, pairing.new))

        def leads_to(old: Incumbency, new: Incumbency) -> bool:
            """It was merged or divided, or a short term has moved by a year."""
            is_close = old.start and new.start and abs(old.start.year - new.start.year) <= 1
            return evidence.overlap(old, new) or bool(is_close and id(new) in newcomers)

        every = self._new.facts.incumbencies
        for old, new in candidates(pairing.old, every, lambda t: [(where(t), who(t))], leads_to):
            self.leads[id(old)] = new

    # ---- Persons and works

    def _persons(self) -> None:
        def holders_now(person: Person) -> list[Person]:
            terms = (self.now(term) for term in self.terms_of(person))
            return [p for term in terms if id(term) not in self._old.iris for p in term.holders]

        def shares_a_term(old: Person, new: Person) -> bool:
            return any(holder is new for holder in holders_now(old))

        pairing = self._start(self._old.facts.persons, self._new.facts.persons)
        pairing.by(self._given_key, lambda a, b: may_be_one_person(a, b, in_any_form=True))
        pairing.by(_links)
        pairing.by(lambda p: [(self._names[id(p)], p.birth, p.death)] * bool(p.birth or p.death))
        free, heirs = set(map(id, pairing.new)), []
        for old in pairing.old:
            alike = [p for p in holders_now(old) if _is_same_holder(old, p)]
            counts = Counter(map(id, alike))

            def merit(
                new: Person, old: Person = old, counts: Counter[int] = counts
            ) -> tuple[int, bool]:
                return counts[id(new)], self._names[id(new)] == self._names[id(old)]

            ranked = sorted({id(p): p for p in alike}.values(), key=merit, reverse=True)
            self.leads[id(old)] = ranked
            is_clear = len(ranked) == 1 or (ranked and merit(ranked[0]) > merit(ranked[1]))
            if is_clear and id(ranked[0]) in free:
                heirs.append((merit(ranked[0]), old, ranked[0]))
        pairing.pair((old, new) for _, old, new in sorted(heirs, key=lambda h: h[0], reverse=True))
        pairing.by(self._given_key, shares_a_term)
        # Namesakes with no date and no term in common are not known to be one.
        pairing.by(
            lambda person: [] if self.terms_of(person) else [evidence.description_of(person)]
        )

    def _works(self) -> None:
        def issuer(work: Work) -> int:
            return id(self.now(work.incumbency or work.office))

        def has_near_title(old: Work, new: Work) -> bool:
            return are_near(normalize(old.title), normalize(new.title))

        pairing = self._start(self._old.facts.works, self._new.facts.works)
        pairing.by(lambda w: [(issuer(w), w.title, w.date)])
        pairing.by(self._given_key, lambda a, b: has_near_title(a, b) or issuer(a) == issuer(b))
        pairing.by(lambda w: [(issuer(w), normalize(w.title))])
        pairing.by(
            lambda w: [(issuer(w), w.date)],
            lambda a, b: has_near_title(a, b) and _numbers(a) == _numbers(b),
        )
        pairing.by(lambda w: [(id(self.now(w.office)), w.title, w.date)] * bool(w.date))


def _whole_iri(thing: Thing) -> str:
    return iri_of(thing.id) if isinstance(thing, Person) else thing.iri


def _links(thing: Jurisdiction | Office | Incumbency | Person) -> tuple[str, ...]:
    return (*thing.links.same_as, *thing.links.authorities)


def _may_be_one(old: Jurisdiction, new: Jurisdiction) -> bool:
    return may_be_one_place(old.name, new.name)


def _marks(term: Incumbency) -> Iterator[Hashable]:
    """What shows a term in any office, in spite of a slip in one of its names or dates."""
    for person in term.holders:
        surname, forename = normalize(person.surname), normalize(person.forename)
        yield surname, forename, term.start and term.start.year
        if person.id:
            yield person.given_id or person.id
        yield surname, forename, "end", term.end.year if isinstance(term.end, Date) else term.start
        yield from ((name, term.start, term.end) for name in (surname, forename) if name)
    if not term.holders and term.start:
        yield term.start, term.end


def _is_same_holder(old: Person, new: Person) -> bool:
    """A persons table may give another form of the name than the row had."""
    return may_be_one_person(old, new, in_any_form=bool(new.birth or new.death or new.variants))


def _same_holders(old: Incumbency, new: Incumbency) -> bool:
    if not (old.holders and new.holders):
        return not (old.holders or new.holders) or old.office.kind == "ruling body"
    return any(_is_same_holder(a, b) for a in old.holders for b in new.holders)


def _numbers(work: Work) -> list[str]:
    """Decree 12 is no slip for Decree 13."""
    return [word for word in normalize(work.title).split() if any(map(str.isdigit, word))]
