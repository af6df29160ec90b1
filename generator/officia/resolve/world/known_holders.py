"""Marks each holder whom the world file knows, so that they become one person with its facts."""

from functools import cache

from officia.model.dates import Date
from officia.model.entries import Holder, IncumbencyEntry, KnownHolder
from officia.model.findings import Finding, warning
from officia.model.links import qid_in
from officia.model.own_languages import LEXICON_LANGUAGE
from officia.model.person import Person
from officia.model.settings import Settings
from officia.model.text import primary_language
from officia.naco import normalize
from officia.resolve.life_dates import life_of
from officia.resolve.lifetimes import LIFETIME
from officia.resolve.world.recognizing import Recognized
from officia.resolve.world.user_rows import UserRows
from officia.resolve.world.world_terms import WorldTerm, person_of
from officia.rules.names.known_names import is_in_another_script
from officia.rules.names.splitting import direct_order


class KnownHolders:
    """``included`` are the ids of the world file's persons who are part of the input."""

    def __init__(self, user: UserRows, included: set[str], settings: Settings) -> None:
        self._user = user
        self._included = included
        self._adds_facts = settings.world_facts
        # The world file's names are the forms that an English catalogue uses.
        self._is_english = primary_language(settings.language) == LEXICON_LANGUAGE
        self._shared: set[str] = set()
        self._namesakes = cache(self._by_name)

    def of_term(self, row: IncumbencyEntry, found: Recognized) -> IncumbencyEntry:
        """The row of a term that the world file has."""
        pairs = zip(row.holders, found.holders, strict=True)
        return row._replace(holders=tuple(self._known(*pair, found) for pair in pairs))

    def _known(self, holder: Holder, theirs: Holder, found: Recognized) -> Holder:
        person = person_of(theirs)
        is_input = person.id in self._included
        is_in_doubt = any(term.doubt for term in found.terms)
        known = KnownHolder(
            person,
            settles_name=found.is_plain and not person.name_in_doubt,
            gives_name=self._lacks_a_name(holder, theirs),
            is_in_our_language=self._is_english,
            is_input=is_input,
            shares_facts=bool(person.id) and (is_input or (self._adds_facts and not is_in_doubt)),
        )
        if known.gives_name and known.settles_name and not holder.name:
            holder = holder._replace(name=holder.person_id)
        if known.shares_facts:
            self._shared.add(person.id)
            holder = holder._replace(form=holder.form or theirs.form)
        return holder._replace(known=known)

    def _lacks_a_name(self, holder: Holder, theirs: Holder) -> bool:
        """A Wikidata item is no name, and an English catalogue romanizes one (9.2.2.5.3)."""
        if holder.person_id in self._user.persons or holder.name in self._user.persons:
            return False
        if qid_in(holder.name.strip("<>") or holder.person_id):
            return True
        return self._is_english and is_in_another_script(holder.name, theirs.name)

    def of_other_term(self, row: IncumbencyEntry, findings: list[Finding]) -> IncumbencyEntry:
        """As among the user's own rows, one name in one jurisdiction and lifetime is one person.

        Call it after ``of_term`` has had all its rows.
        """
        holders = tuple(self._namesake(holder, row, findings) for holder in row.holders)
        return row if holders == row.holders else row._replace(holders=holders)

    def _namesake(self, holder: Holder, row: IncumbencyEntry, findings: list[Finding]) -> Holder:
        by_name = self._namesakes(row.jurisdiction)
        if holder.person_id or not by_name:
            return holder
        candidates = by_name.get(normalize(direct_order(holder.name)), {})
        fitting = [
            person_of(theirs)
            for theirs, term in candidates.values()
            if _may_have_held(person_of(theirs), term, holder, row)
        ]
        if len(fitting) != 1:
            return holder
        [person] = fitting
        if person.id not in self._shared:
            message = f"{holder.name} was taken to be {person.id}, as at {person.place}."
            fix = "Give the row that id as person_id, or another if this is a namesake."
            findings.append(warning("person-assumed", message, fix, row.place.at("person")))
        is_input = person.id in self._included
        return holder._replace(known=KnownHolder(person, is_input=is_input, shares_facts=True))

    def _by_name(self, jurisdiction: str) -> dict[str, dict[str, tuple[Holder, WorldTerm]]]:
        """By name and then by id, the holders there whose facts the user takes, with a term."""
        found: dict[str, dict[str, tuple[Holder, WorldTerm]]] = {}
        for term in self._user.terms_in(jurisdiction):
            for holder in term.holders:
                if holder.person_id in self._included or holder.person_id in self._shared:
                    name = normalize(direct_order(holder.name))
                    found.setdefault(name, {}).setdefault(holder.person_id, (holder, term))
        return found


def _may_have_held(person: Person, term: WorldTerm, holder: Holder, row: IncumbencyEntry) -> bool:
    if not isinstance(row.start, Date) or abs(row.start.year - term.start.year) > LIFETIME:
        return False
    life = life_of(person)
    if life.conflicts_with(life_of(holder)):
        return False
    return not (person.birth or person.death) or life.may_serve_in(row.start.year)
