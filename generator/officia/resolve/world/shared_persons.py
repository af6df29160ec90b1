"""One person for somebody whom both the user and the world file have, under the user's IRI."""

from collections import defaultdict
from collections.abc import Hashable, Iterator
from dataclasses import replace

from officia.model.entries import Entries, Holder, IncumbencyEntry, KnownHolder
from officia.model.keys import Keys
from officia.model.links import qid_in
from officia.model.person import Person
from officia.naco import normalize
from officia.read.world_file import is_in_world
from officia.resolve.holders import name_in_full
from officia.resolve.life_dates import life_of
from officia.resolve.world.world_persons import with_world_facts
from officia.rules.names.known_names import is_like


def share_persons(entries: Entries) -> None:
    """Change the entries in place. The holders of the user's rows are marked as known already."""
    theirs = {person.id: person for person in entries.persons if is_in_world(person.place)}
    ours = [person for person in entries.persons if not is_in_world(person.place)]
    holders = [h for row in entries.incumbencies if not is_in_world(row.place) for h in row.holders]
    persons = _SharedPersons(theirs, ours, holders)
    entries.incumbencies = [persons.in_row(row) for row in entries.incumbencies]
    entries.persons = [*map(persons.completed, ours), *persons.only_in_world()]


class _SharedPersons:
    """``theirs`` are the world file's persons that are part of the input, by id."""

    def __init__(self, theirs: dict[str, Person], ours: list[Person], holders: list[Holder]):
        self._theirs = theirs
        self._stated = {person.id for person in ours}
        self._known: dict[str, KnownHolder] = {}
        """By the world file's id."""
        self._our_ids: dict[str, str] = {}
        """By the world file's id, the user's for the same person."""
        self._by_terms(holders)
        self._by_clues(ours, holders)
        self._by_our_id = {ours: self._known[theirs] for theirs, ours in self._our_ids.items()}
        # An id that the user has given to somebody else stays theirs.
        taken = self._stated | {h.person_id for h in holders if not self._cites_world(h)}
        keys = Keys([], taken | theirs.keys())
        self._new_ids = {id: keys.take("", id) for id in sorted(taken & theirs.keys())}

    def _by_terms(self, holders: list[Holder]) -> None:
        sharing = [(h.person_id, h.known) for h in holders if h.known and h.known.shares_facts]
        for our_id, known in sorted(sharing, key=lambda pair: pair[0]):
            self._known.setdefault(known.person.id, known)
            if our_id:  # Two ids are two persons, as the cataloguer has it. The first counts.
                self._our_ids.setdefault(known.person.id, our_id)

    def _by_clues(self, ours: list[Person], holders: list[Holder]) -> None:
        """The user's persons who have no term in the world file, but are known by other facts."""
        by_clue = defaultdict(list)
        for person in self._theirs.values():
            for clue in _clues_to(person):
                by_clue[clue].append(person)
        items = {holder.person_id for holder in holders if qid_in(holder.person_id)}
        taken = set(self._our_ids.values())
        for person in (*ours, *(Person(id=item) for item in sorted(items - self._stated))):
            same = {each.id for clue in _clues_to(person) for each in by_clue.get(clue, ())}
            if _is_same_by_id(person, self._theirs.get(person.id)):
                same = {person.id}
            if len(same) == 1 and person.id not in taken:
                [id] = same
                self._our_ids.setdefault(id, person.id)
                known = KnownHolder(self._theirs[id], is_input=True, shares_facts=True)
                self._known.setdefault(id, known)

    def _cites_world(self, holder: Holder) -> bool:
        """Whether a row gives one of the world file's ids, and means that person by it."""
        person = self._theirs.get(holder.person_id)
        if person is None or holder.person_id in self._stated:
            return False
        return not holder.name or is_like(holder.name, person)

    def in_row(self, row: IncumbencyEntry) -> IncumbencyEntry:
        """The row, with its shared holders under the user's ids."""
        rename = self._of_world if is_in_world(row.place) else self._of_user
        holders = tuple(map(rename, row.holders))
        return row if holders == row.holders else row._replace(holders=holders)

    def _of_user(self, holder: Holder) -> Holder:
        known = holder.known
        if known is None and holder.person_id in self._by_our_id:
            return holder._replace(known=self._by_our_id[holder.person_id])
        if known is None or not known.shares_facts:
            return holder
        our_id = self._our_ids.get(known.person.id, "")
        if holder.person_id and holder.person_id != our_id:
            return holder._replace(known=replace(known, shares_facts=False))
        return holder._replace(person_id=our_id)

    def _of_world(self, holder: Holder) -> Holder:
        id = holder.person_id
        if id not in self._known:
            return holder._replace(person_id=self._new_ids.get(id, id))
        if self._our_ids.get(id) == id and id not in self._stated:
            return holder
        known = KnownHolder(self._theirs[id], is_input=True, shares_facts=True, is_worlds_row=True)
        return holder._replace(person_id=self._our_ids.get(id, ""), known=known)

    def completed(self, person: Person) -> Person:
        """A person of the user's persons table."""
        known = self._by_our_id.get(person.id)
        return with_world_facts(person, known) if known else person

    def only_in_world(self) -> Iterator[Person]:
        """The world file's persons for whom the user has nothing of their own."""
        for id, person in self._theirs.items():
            if id not in self._known:
                yield replace(person, id=self._new_ids[id]) if id in self._new_ids else person
            elif self._our_ids.get(id) == id and id not in self._stated:
                yield person  # The user's rows cite this very id.


def _clues_to(person: Person) -> Iterator[Hashable]:
    """Each of these belongs to one person only. A name alone does not."""
    for link in (*person.links.same_as, *person.links.authorities):
        yield qid_in(link) or link
    if item := qid_in(person.id):
        yield item
    if person.established_as:
        yield normalize(person.established_as)
    if person.birth:
        yield normalize(name_in_full(person)), person.birth.year


def _is_same_by_id(ours: Person, theirs: Person | None) -> bool:
    if theirs is None or life_of(ours).conflicts_with(life_of(theirs)):
        return False
    return is_like(name_in_full(ours), theirs)
