"""The persons of all states: the reviewed names, and those that the sources add."""

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from data.compile.corrections import Line
from data.compile.likeness import slug
from data.compile.model import MODEL_COMPILED, Claim, Person
from data.compile.names import Custom, best_spelling, by_custom, divided, is_item, set_name
from data.compile.spans import is_iso
from data.compile.states import State
from data.compile.tables import read_table

_PERSON_OPTIONS = ("title", "fuller_form", "brief_name", "same_as")


class Persons:
    """Persons by key: the Wikidata item, or else the id."""

    def __init__(self, names: Path) -> None:
        listed = [Person(**row) for row in read_table(names)]
        self.by_key = {person.same_as or person.id: person for person in listed}
        self._keys = {person.id: key for key, person in self.by_key.items()}

    def key(self, typed: str) -> str:
        """The key for an id, or for a key that a ``same`` line gave up."""
        return self._keys.get(typed, typed)

    def merge(self, line: Line) -> None:
        """``same KEPT OTHER...``"""
        kept, *others = [self.key(word) for word in line.words]
        for other in others:
            if other in self.by_key and kept in self.by_key:
                raise line.error(f"{kept} and {other} are both published. Merge them in names.csv.")
            self._keys = {id: kept if key == other else key for id, key in self._keys.items()}
            self._keys[other] = kept
            if other in self.by_key:
                self.by_key[kept] = self.by_key.pop(other)

    def name(self, key: str, typed: str) -> Person:
        person = self.by_key.setdefault(key, Person())
        if typed != person.inverted:
            person.credit(MODEL_COMPILED)
        set_name(person, typed)
        return person

    def correct(self, line: Line) -> None:
        """``person KEY | NAME | BIRTH/DEATH | option=value``, where only the key is needed."""
        key = self.key(line.cell(0))
        person = self.by_key.setdefault(key, Person())
        for cell in line.cells[1:]:
            if "/" in cell:
                _set_life_dates(person, cell, line)
            else:
                self.name(key, cell)
        for option, value in line.options.items():
            if option not in _PERSON_OPTIONS:
                raise line.error(f'"{option}" is not one of {", ".join(_PERSON_OPTIONS)}.')
            setattr(person, option, value)

    def is_named(self, key: str) -> bool:
        return key in self.by_key and bool(self.by_key[key].direct)

    def complete(self, about: Mapping[str, Sequence[Claim]], state: State) -> None:
        """Add to each person what they lack and the claims about them give."""
        spellings = {
            key: spelling
            for key, claims in about.items()
            if not self.is_named(key) and (spelling := best_spelling(claims, state))
        }
        customs = by_custom([spelling.name for spelling in spellings.values()], state)
        for key, spelling in spellings.items():
            found = divided(spelling, customs.get(spelling.name, Custom()), about[key], state)
            person = self.by_key.setdefault(key, Person())
            set_name(person, found.inverted)
            person.name_in_doubt = found.name_in_doubt
            person.credit(found.source)
        for key, claims in about.items():
            self._add_facts(key, claims)

    def _add_facts(self, key: str, claims: Sequence[Claim]) -> None:
        person = self.by_key[key]
        if is_item(key) and not person.same_as:
            person.same_as = key
            person.credit("Wikidata")
        for claim in claims:
            person.gender = person.gender or claim.gender
            for event in ("birth", "death"):
                if is_iso(getattr(claim, event)) and not getattr(person, event):
                    setattr(person, event, getattr(claim, event))
                    person.credit(claim.source)

    def give_ids(self, homes: Iterable[tuple[str, str]]) -> None:
        """Give each key an id. A name without a surname takes that of its state."""
        taken = {person.id for person in self.by_key.values()}
        for key, home in sorted(homes):
            person = self.by_key[key]
            if person.id:
                continue
            name = slug(person.inverted)
            choices = [f"{name}-{slug(home)}", f"{name}-{slug(home)}-{slug(key)}"]
            if person.surname:
                choices.insert(0, name)
            person.id = next(choice for choice in choices if choice not in taken)
            taken.add(person.id)


def _set_life_dates(person: Person, typed: str, line: Line) -> None:
    birth, _, death = typed.partition("/")
    if not all(is_iso(date) for date in (birth, death) if date):
        raise line.error(f'"{typed}" are no life dates. Write them as 1915/1992 or 1954-07-17/.')
    person.birth, person.death = birth, death
    person.credit(f"life dates {MODEL_COMPILED}")
