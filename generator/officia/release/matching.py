"""Which thing of a new release each published thing now is.

A person is known by their terms, a work by its issuer, and an office or a jurisdiction by its terms
where its name has changed. Each step goes from the strongest clue to the weakest.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterator, Sequence
from functools import partial
from itertools import product
from operator import attrgetter, itemgetter
from typing import Any, TypeVar, cast

from officia.lexicon.index import lc_index
from officia.likeness import are_alike
from officia.model.dates import Date, Undated
from officia.model.facts import Incumbency, Jurisdiction, Office, Thing, Work
from officia.model.keys import iri_of
from officia.model.person import Person
from officia.naco import normalize
from officia.release import evidence
from officia.release.evidence import (
    are_akin,
    bare_name,
    may_be_one_jurisdiction,
    may_be_one_person,
    may_be_respelt,
)
from officia.release.pairing import MOST_CANDIDATES, Clues, Pairing, candidates, clear_winner
from officia.release.published import Release

T = TypeVar("T", bound=Thing)
G = TypeVar("G", Jurisdiction, Office)


class Matching:
    """By ``id()`` of a published thing: what it is ``kept`` as, or else ``replaced_by``."""

    def __init__(self, old: Release, new: Release) -> None:
        self._old = old
        self._new = new
        self.kept: dict[int, Any] = {}
        self.replaced_by: dict[int, list[Any]] = {}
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

    def current(self, thing: T) -> T:
        """What a published thing now is, or has merged into. Any other thing is itself."""
        if kept := self.kept.get(id(thing)):
            return cast(T, kept)
        successors: Sequence[T] = self.replaced_by.get(id(thing), ())
        return successors[0] if len(successors) == 1 else thing

    # ---- Clues that any thing may have

    def _start(self, old: Sequence[T], new: Sequence[T]) -> Pairing[T]:
        """An id that is a whole IRI is the user's word, and is not questioned."""

        def by_iri(thing: T) -> list[str]:
            iri = self._old.iris.get(id(thing)) or _whole_iri(thing)
            return [iri] if iri else []

        pairing = Pairing(old, new, self.kept)
        if any(map(_whole_iri, new)):
            pairing.by(by_iri)
        return pairing

    def _given_key(self, thing: Thing) -> list[str]:
        """A key counts only as an id: one that was made from a name proves nothing."""
        pinned = self._new.pinned
        is_id = self._is_published(thing) or pinned is None or thing.key in pinned
        if not is_id:
            return []
        if isinstance(thing, Person) and thing.given_id:
            return [thing.given_id]
        return [thing.key]

    def _is_published(self, thing: Thing) -> bool:
        return id(thing) in self._old.iris

    # ---- Jurisdictions and offices

    def _jurisdictions(self) -> None:
        def in_lexicon(jurisdiction: Jurisdiction) -> list[Hashable]:
            return list(filter(None, [lc_index().jurisdiction(evidence.lc_name_of(jurisdiction))]))

        def by_lc_name(jurisdiction: Jurisdiction) -> list[Hashable]:
            return [normalize(evidence.lc_name_of(jurisdiction))]

        def initial_if_no_terms(jurisdiction: Jurisdiction) -> list[str]:
            return [] if self.terms_of(jurisdiction) else [bare_name(jurisdiction.name)[:1]]

        pairing = self._start(self._old.facts.jurisdictions, self._new.facts.jurisdictions)
        names = (self._given_key, _links, lambda j: [normalize(j.name)], by_lc_name, in_lexicon)
        self._by_name_or_terms(pairing, self._new.facts.jurisdictions, names, _may_be_one)
        # One that has no terms to show where it went may still have had a typo in its name.
        pairing.by(initial_if_no_terms, _have_near_names)

    def _offices(self) -> None:
        def may_be_one(old: Office, new: Office) -> bool:
            is_here = self.current(old.jurisdiction) is new.jurisdiction
            if is_here or _may_be_one(old.jurisdiction, new.jurisdiction):
                return True
            return evidence.has_moved_by_its_title(old, new)

        def where(office: Office) -> int:
            return id(self.current(office.jurisdiction))

        names: list[Clues[Office]] = [
            self._given_key,
            _links,
            lambda o: [(where(o), o.type, evidence.titles_of(o))],
            lambda o: [(where(o), o.type)] if o.type else [],
            lambda o: [(where(o), title) for title in evidence.titles_of(o) if not o.type],
        ]
        pairing = self._start(self._old.facts.offices, self._new.facts.offices)
        self._by_name_or_terms(pairing, self._new.facts.offices, names, may_be_one)
        pairing.by(lambda o: [] if self.terms_of(o) else [where(o)], _have_near_titles)
        if pairing.old:
            self._part_offices_held_together(pairing.old)

    def _part_offices_held_together(self, gone: Sequence[Office]) -> None:
        """A presidency has not merged into the premiership that its holder had all along."""
        published = {id(self.kept.get(id(old))): old for old in self._old.facts.offices}

        def tenures(office: Office) -> set[Hashable]:
            return {(self._who(term), term.start) for term in self.terms_of(office)}

        def is_merely_beside(old: Office, new: Office) -> bool:
            if not old.type or new.type in ("", old.type) or id(new) not in published:
                return False
            return tenures(new) <= tenures(published[id(new)])

        for old in gone:
            successors = self.replaced_by.get(id(old), [])
            self.replaced_by[id(old)] = [s for s in successors if not is_merely_beside(old, s)]

    def _by_name_or_terms(
        self,
        pairing: Pairing[G],
        every: Sequence[G],
        names: Sequence[Clues[G]],
        may_be_one: Callable[[G, G], bool],
    ) -> None:
        """Pair by name, unless a thing's terms have all gone to one with a new name.

        So when the presidents of "Georgia" move to "Georgia (Republic)", the IRI goes with them.
        """
        namesakes: dict[int, G] = {}
        by_name = Pairing(pairing.old, pairing.new, namesakes)
        for clues in names:
            by_name.by(clues)
        votes: dict[int, Counter[G]] = {}
        if by_name.old or by_name.new:  # For speed: if every name matches, nothing has moved.
            votes = self._votes(pairing.old, every, may_be_one)
        newcomers = set(map(id, by_name.new))

        def stays_with_its_name(old: G) -> bool:
            if id(old) not in namesakes:
                return False
            owners = {id(owner) for owner in votes.get(id(old), ())}
            return id(namesakes[id(old)]) in owners or owners.isdisjoint(newcomers)

        pairing.pair((old, namesakes[id(old)]) for old in pairing.old if stays_with_its_name(old))
        self._by_votes(pairing, votes)

    def _by_votes(self, pairing: Pairing[G], votes: dict[int, Counter[G]]) -> None:
        """Pair each thing with the new one that has most of its terms, the surest first."""
        free = set(map(id, pairing.new))
        claims = []
        for old in pairing.old:
            counts = votes.get(id(old), Counter())
            most = max(counts.values(), default=0)
            best = [new for new in counts if counts[new] == most and id(new) in free]
            if len(best) == 1:
                claims.append(((-most, old.key), old, best[0]))
            # A few stray votes do not make one thing the successor of another.
            self.replaced_by[id(old)] = [new for new in counts if 2 * counts[new] > most]
        pairing.pair((old, new) for _, old, new in sorted(claims, key=itemgetter(0)))

    def _votes(
        self, old: Sequence[G], new: Sequence[G], may_be_one: Callable[[G, G], bool]
    ) -> dict[int, Counter[G]]:
        """For each published thing, how many of the clues to its terms each new one has."""
        owners: dict[Hashable, set[G]] = defaultdict(set)
        for thing in new:
            for clue in self._clues_to_terms(thing):
                owners[clue].add(thing)
        votes: dict[int, Counter[G]] = {}
        for thing in old:
            counts: Counter[G] = Counter()
            for clue in self._clues_to_terms(thing):
                if 0 < len(owners.get(clue, ())) <= MOST_CANDIDATES:
                    counts.update(owners[clue])
            in_order = sorted(counts, key=attrgetter("key"))
            plausible = [other for other in in_order if may_be_one(thing, other)]
            votes[id(thing)] = Counter({other: counts[other] for other in plausible})
        return votes

    def _clues_to_terms(self, thing: Thing) -> Iterator[Hashable]:
        for term in self.terms_of(thing):
            yield from _clues_in_any_office(term)

    # ---- Terms

    def _who(self, term: Incumbency) -> tuple[str, ...]:
        return tuple(sorted([self._names[id(person)] for person in term.holders]))

    def _terms(self) -> None:
        """First the terms that agree in everything, then those with more and more corrected."""

        def where(term: Incumbency) -> int:
            return id(self.current(term.office))

        def is_related(old: Incumbency, new: Incumbency) -> bool:
            before, after = old.office.jurisdiction, new.office.jurisdiction
            if _is_day(old.start) and _may_be_one(before, after):
                return True  # One holder, from the very same day, outweighs a garbled name.
            return self.current(before) is after or are_akin(before.name, after.name)

        def in_years(term: Incumbency) -> Iterator[Hashable]:
            year = term.start.year if term.start else 0
            return ((where(term), near) for near in range(year - 1, year + 2))

        def ends(term: Incumbency) -> list[Hashable]:
            dates = (("start", term.start), ("end", term.end))
            return [(where(term), side, date) for side, date in dates if isinstance(date, Date)]

        who = self._who
        pairing = self._start(self._old.facts.incumbencies, self._new.facts.incumbencies)
        pairing.by(lambda t: [(where(t), who(t), t.start, t.end, t.acting)])
        pairing.by(self._given_key, lambda a, b: _same_holders(a, b) or a.start == b.start)
        pairing.by(_links, lambda a, b: _same_holders(a, b) and evidence.overlap(a, b))
        pairing.by(lambda t: [(where(t), who(t), t.start, t.end)])
        pairing.by(lambda t: [(where(t), t.start, t.end)], _same_holders)
        pairing.by(lambda t: [(who(t), t.start, t.end)], is_related)
        pairing.by(lambda t: [(where(t), who(t), t.start)] if t.start else [])
        pairing.by(ends, _same_holders)
        pairing.by(lambda t: [(where(t), who(t))], evidence.overlap)
        pairing.by(in_years, lambda a, b: evidence.overlap(a, b) and _same_holders(a, b))
        pairing.by(ends, _is_respelt_term)
        if pairing.old:
            self._replace_terms(pairing)

    def _office_and_start(self, term: Incumbency) -> list[Hashable]:
        return [(id(self.current(term.office)), term.start)] if term.start else []

    def _replace_terms(self, pairing: Pairing[Incumbency]) -> None:
        """An unpaired term was merged or divided, or was short and has moved by a year."""
        newcomers = set(map(id, pairing.new))

        def office_and_holders(term: Incumbency) -> list[Hashable]:
            return [(id(self.current(term.office)), self._who(term))]

        def is_replaced(old: Incumbency, new: Incumbency) -> bool:
            if evidence.overlap(old, new):
                return True
            return id(new) in newcomers and _start_within_a_year(old, new)

        every = self._new.facts.incumbencies
        for old, successors in candidates(pairing.old, every, office_and_holders, is_replaced):
            self.replaced_by[id(old)] = successors
        self._lead_on(pairing.old, self._corrected_terms(), _is_respelt_term)
        # The same days under quite another name: it may be another holder's, so it only leads on.
        self._lead_on(pairing.old, pairing.new, _same_days)

    def _corrected_terms(self) -> list[Incumbency]:
        """Those that are new or have changed. A correction may show one to be another's double."""
        unchanged = set()
        for old in self._old.facts.incumbencies:
            new = self.kept.get(id(old))
            if new and self._outline(old) == self._outline(new):
                unchanged.add(id(new))
        return [term for term in self._new.facts.incumbencies if id(term) not in unchanged]

    def _outline(self, term: Incumbency) -> Hashable:
        return term.office.jurisdiction.name, self._who(term), term.start, term.end

    def _lead_on(
        self,
        old: Sequence[Incumbency],
        new: Sequence[Incumbency],
        agree: Callable[[Incumbency, Incumbency], bool],
    ) -> None:
        """Give a term that has no successor the one with its office and start that agrees."""
        lost = [term for term in old if not self.replaced_by.get(id(term))]
        for term, successors in candidates(lost, new, self._office_and_start, agree):
            if len(successors) == 1:
                self.replaced_by[id(term)] = successors

    # ---- Persons and works

    def _persons(self) -> None:
        def name_and_dates(person: Person) -> list[Hashable]:
            if not person.birth and not person.death:
                return []
            return [(self._names[id(person)], person.birth, person.death)]

        def shares_a_term(old: Person, new: Person) -> bool:
            return any(holder is new for holder in self._present_holders(old))

        def had_no_terms(old: Person, new: Person) -> bool:
            """One whose terms were left out stands under the key that those terms give."""
            return not self.terms_of(old)

        def description_if_no_terms(person: Person) -> list[str]:
            """Namesakes with no date and no term in common are not known to be one."""
            return [] if self.terms_of(person) else [evidence.description_of(person)]

        pairing = self._start(self._old.facts.persons, self._new.facts.persons)
        pairing.by(self._given_key, partial(may_be_one_person, in_any_form=True))
        pairing.by(_links)
        pairing.by(name_and_dates)
        self._by_terms_held(pairing)
        pairing.by(self._given_key, shares_a_term)
        pairing.by(self._given_key, may_be_respelt)
        pairing.by(_life_dates, may_be_respelt)
        pairing.by(lambda p: [(p.key, self._names[id(p)])], had_no_terms)
        pairing.by(description_if_no_terms)

    def _by_terms_held(self, pairing: Pairing[Person]) -> None:
        """Pair each person with the one of like name who now holds most of their terms."""
        free = set(map(id, pairing.new))
        claims = []
        for old in pairing.old:
            alike = [new for new in self._present_holders(old) if _may_hold_for(old, new)]
            merit = partial(self._merit, old, Counter(map(id, alike)))
            distinct = list({id(new): new for new in alike}.values())
            self.replaced_by[id(old)] = sorted(distinct, key=merit, reverse=True)
            best = clear_winner(distinct, merit)
            if best is not None and id(best) in free:
                claims.append((merit(best), old, best))
        claims.sort(key=itemgetter(0), reverse=True)
        pairing.pair((old, new) for _, old, new in claims)

    def _merit(self, old: Person, terms_held: Counter[int], new: Person) -> tuple[int, bool]:
        return terms_held[id(new)], self._names[id(new)] == self._names[id(old)]

    def _present_holders(self, person: Person) -> list[Person]:
        """Who holds a published person's terms in the new release, once for each term."""
        terms = map(self.current, self.terms_of(person))
        return [holder for term in terms if not self._is_published(term) for holder in term.holders]

    def _works(self) -> None:
        def issuer(work: Work) -> int:
            return id(self.current(work.incumbency or work.office))

        def has_near_title(old: Work, new: Work) -> bool:
            return are_alike(normalize(old.title), normalize(new.title))

        pairing = self._start(self._old.facts.works, self._new.facts.works)
        pairing.by(lambda w: [(issuer(w), w.title, w.date)])
        pairing.by(self._given_key, lambda a, b: has_near_title(a, b) or issuer(a) == issuer(b))
        pairing.by(lambda w: [(issuer(w), normalize(w.title))])
        pairing.by(
            lambda w: [(issuer(w), w.date)],
            lambda a, b: has_near_title(a, b) and _numbers(a) == _numbers(b),
        )
        pairing.by(lambda w: [(id(self.current(w.office)), w.title, w.date)] if w.date else [])


def _whole_iri(thing: Thing) -> str:
    return iri_of(thing.id) if isinstance(thing, Person) else thing.iri


def _links(thing: Jurisdiction | Office | Incumbency | Person) -> tuple[str, ...]:
    return (*thing.links.same_as, *thing.links.authorities)


def _may_be_one(old: Jurisdiction, new: Jurisdiction) -> bool:
    return may_be_one_jurisdiction(old.name, new.name)


def _have_near_names(old: Jurisdiction, new: Jurisdiction) -> bool:
    return _may_be_one(old, new) and are_alike(bare_name(old.name), bare_name(new.name))


def _have_near_titles(old: Office, new: Office) -> bool:
    pairs = product(evidence.titles_of(old), evidence.titles_of(new))
    return any(are_alike(ours, theirs) for ours, theirs in pairs)


def _clues_in_any_office(term: Incumbency) -> Iterator[Hashable]:
    """Several clues to one term, so that a typo in a name or a date leaves some of them whole."""
    start_year = term.start.year if term.start else None
    end_or_start = term.end.year if isinstance(term.end, Date) else term.start
    for person in term.holders:
        surname, forename = normalize(person.surname), normalize(person.forename)
        yield surname, forename, start_year
        if person.id:
            yield person.given_id or person.id
        yield surname, forename, "end", end_or_start
        for name in filter(None, (surname, forename)):
            yield name, term.start, term.end
    if not term.holders and term.start:
        yield term.start, term.end


def _start_within_a_year(old: Incumbency, new: Incumbency) -> bool:
    if old.start is None or new.start is None:
        return False
    return abs(old.start.year - new.start.year) <= 1


def _is_same_holder(old: Person, new: Person) -> bool:
    """A persons table may give another form of the name than the row had."""
    return may_be_one_person(old, new, in_any_form=bool(new.birth or new.death or new.variants))


def _may_hold_for(old: Person, new: Person) -> bool:
    """Whether the holder of a term that was kept may be the one who held it before."""
    return _is_same_holder(old, new) or may_be_respelt(old, new)


def _is_respelt_term(old: Incumbency, new: Incumbency) -> bool:
    """The names sound alike, and the terms share a day, or else all the dates that were known."""
    dates = ((old.start, new.start), (old.end, new.end))
    share_a_day = any(_is_day(ours) and ours == theirs for ours, theirs in dates)
    agree = old.start == new.start and old.end in (new.end, Undated.OPEN)
    if not (share_a_day or agree):
        return False
    return any(may_be_respelt(a, b) for a in old.holders for b in new.holders)


def _is_day(date: Date | Undated | None) -> bool:
    return isinstance(date, Date) and bool(date.day)


def _same_days(old: Incumbency, new: Incumbency) -> bool:
    """Of two terms with one start. Years would not do, since a year may have several holders."""
    return _is_day(old.start) and old.end == new.end


def _life_dates(person: Person) -> list[Hashable]:
    return [(person.birth, person.death)] if person.birth and person.death else []


def _same_holders(old: Incumbency, new: Incumbency) -> bool:
    if not (old.holders and new.holders):
        return not (old.holders or new.holders) or old.office.kind == "ruling body"
    return any(_is_same_holder(a, b) for a in old.holders for b in new.holders)


def _numbers(work: Work) -> list[str]:
    """Decree 12 is no typo for Decree 13."""
    return [word for word in normalize(work.title).split() if any(map(str.isdigit, word))]
