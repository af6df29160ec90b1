"""How the values table settles a name that is in doubt."""

from dataclasses import replace

from officia.model.decisions import Decision
from officia.model.person import Person
from officia.rules.names.customs import Customs
from officia.rules.names.splitting import NamedPerson, person_named
from officia.rules.persons.draft import draft_of
from officia.rules.persons.name_rules import RDA


def as_entered(person: Person) -> str:
    """The guess that a cataloguer is shown: ``Nasser, Gamal Abdel``."""
    return draft_of(replace(person, title=""), RDA, "needed").authorized.text


def as_decided(guessed: NamedPerson, line: Decision, customs: Customs) -> NamedPerson:
    """``ok`` keeps the guess. A name that is said to mean itself is entered as it stands."""
    means = line.guess if line.accepts else line.means
    if not means or means == as_entered(guessed.person):
        return _settled(guessed)
    means_itself = means == line.typed
    named = person_named(means, customs, regnal=means_itself and "," not in means)
    return _settled(named) if line.accepts or means_itself else named


def _settled(named: NamedPerson) -> NamedPerson:
    return NamedPerson(replace(named.person, name_in_doubt=False))
