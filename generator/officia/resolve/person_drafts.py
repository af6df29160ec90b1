"""What the rows say of a person, collected before the person is made."""

from dataclasses import dataclass, field
from typing import NamedTuple

from officia.model.entries import Holder, KnownHolder
from officia.model.facts import Form, Office
from officia.model.findings import Place
from officia.model.person import Activity, Person
from officia.rules.names.splitting import NamedPerson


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


class RegnalTerm(NamedTuple):
    """A term in a royal or religious office, which gives its holder a title."""

    first_day: tuple[int, ...]
    office: Office
    form: Form | None


@dataclass(slots=True, eq=False)
class PersonDraft:
    """Collects the rows that refer to one person.

    ``person`` comes from the persons table, or else is made from the best ``typed`` name.
    """

    id: str
    person: Person | None = None
    typed: TypedName | None = None
    regnal_terms: tuple[RegnalTerm, ...] = ()
    active: Activity | None = None
    life_dates: list[tuple[Holder, Place]] | None = None
    """The rows that give a birth or a death. None in place of an empty list saves memory."""
    known: KnownHolder | None = None
    """The world file's person, where their facts are to be added."""
    brief_name: str = field(init=False)

    def add_name(self, typed: TypedName) -> None:
        """Keep the better of this name and the one so far."""
        if self.typed is None or typed.rank < self.typed.rank:
            self.typed = typed

    def add_life_dates(self, holder: Holder, place: Place) -> None:
        """Record a row that gives a birth or a death."""
        if self.life_dates is None:
            self.life_dates = []
        self.life_dates.append((holder, place))


class ResolvedHolder(NamedTuple):
    """One holder of one row. ``typed`` is the row's own name, where it also gives an id."""

    draft: PersonDraft
    slug: str
    form: Form | None
    typed: Person | None = None

    @property
    def person(self) -> Person:
        """The person, once the register has made them."""
        assert self.draft.person
        return self.draft.person
