"""What a row leaves in doubt about a name, and how the values table settles it."""

from dataclasses import replace

from officia.languages import script_of
from officia.model.dates import Date
from officia.model.decisions import Decision
from officia.model.entries import IncumbencyEntry
from officia.model.facts import Jurisdiction
from officia.model.person import Person
from officia.model.text import primary_language
from officia.rules.names.customs import Customs
from officia.rules.names.splitting import NamedPerson, person_named
from officia.rules.persons.draft import draft_of
from officia.rules.persons.name_rules import RDA

_AGE_OF_SURNAMES = 1500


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


def doubt_of_row(
    typed: str, person: Person, row: IncumbencyEntry, jurisdiction: Jurisdiction
) -> str:
    """What the rest of the row shows to be doubtful about a name that is plain by itself."""
    if "," in typed:
        return ""  # A name in inverted order is taken as established.
    if row.is_foreign and (not person.surname or _has_another_script(jurisdiction)):
        # Languages translate a given name, and each romanizes in its own way.
        return "The table is in another language, which may have its own form of this name."
    if person.prefix and isinstance(row.start, Date) and row.start.year < _AGE_OF_SURNAMES:
        return "At that time a place after a name was often no surname."
    return ""


def _has_another_script(jurisdiction: Jurisdiction) -> bool:
    languages = jurisdiction.languages
    return bool(languages) and script_of(primary_language(languages[0])) != "Latn"
