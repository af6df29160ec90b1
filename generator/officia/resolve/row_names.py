"""What a row's office, its dates and the agency's language show about a typed name."""

from functools import cache

from officia.languages import other_script_in, script_of
from officia.lexicon.index import lc_index, word_pairs, word_set
from officia.model.dates import Date
from officia.model.entries import IncumbencyEntry
from officia.model.facts import Jurisdiction, Office
from officia.model.person import Person
from officia.model.qualifiers import before_qualifier
from officia.model.text import primary_language
from officia.rules.names.rulers import as_established, with_ordinal_of
from officia.rules.names.splitting import NamedPerson, in_doubt

_AGE_OF_SURNAMES = 1500
_LATIN = "Latn"


def known_ruler(typed: str, person: Person, office: Office, language: str) -> NamedPerson | None:
    """A ruler whose established name the lexicon has. A name with a comma is the cataloguer's."""
    if person.surname or "," in typed:
        return None
    ruler = as_established(person, _realm(office.jurisdiction), primary_language(language))
    return NamedPerson(ruler) if ruler else None


def in_agency_language(typed: str, named: NamedPerson, language: str) -> NamedPerson:
    """The name with the agency's form of its numeral, and in doubt if it is in another script."""
    language = primary_language(language)
    if named.person.numeration:
        named = named._replace(person=with_ordinal_of(named.person, language))
    if _is_in_script_of(named.person, language):
        return named
    return in_doubt(named.person, typed, "It is not in the script of the catalogue.")


def with_doubt_of_row(
    typed: str, named: NamedPerson, row: IncumbencyEntry, office: Office
) -> NamedPerson:
    """The name, in doubt if the rest of the row shows a reason that the name itself does not."""
    is_established = "," in typed
    if named.doubt or is_established:
        return named
    why = _doubt_of_row(typed, named.person, row, office)
    return in_doubt(named.person, typed, why) if why else named


def _doubt_of_row(typed: str, person: Person, row: IncumbencyEntry, office: Office) -> str:
    if row.is_foreign and (not person.surname or _has_another_script(office.jurisdiction)):
        # Languages translate a given name, and each romanizes in its own way.
        return "The table is in another language, which may have its own form of this name."
    if not isinstance(row.start, Date):
        return ""
    if person.prefix and row.start.year < _AGE_OF_SURNAMES:
        return "At that time a place after a name was often no surname."
    if _is_time_of_peers(office, row.start.year) and _may_hide_a_peer(typed, person):
        return "The holder may have been a peer, who is entered under the title."
    return ""


def _has_another_script(jurisdiction: Jurisdiction) -> bool:
    languages = jurisdiction.languages
    return bool(languages) and script_of(primary_language(languages[0])) != _LATIN


def _is_in_script_of(person: Person, language: str) -> bool:
    name = person.surname or person.forename
    return (other_script_in(name) or _LATIN) in _scripts_of(language)


@cache
def _scripts_of(language: str) -> list[str]:
    script = script_of(language)
    return word_pairs("scripts-of-languages").get(script, script).split()


def _is_time_of_peers(office: Office, year: int) -> bool:
    until = _last_year_of_peers(_realm(office.jurisdiction), office.type)
    return until is not None and year <= until


@cache
def _last_year_of_peers(realm: str, office_type: str) -> int | None:
    years = word_pairs("offices-of-peers")
    year = years.get(f"{realm}/{office_type}") or years.get(realm)
    return int(year) if year else None


def _may_hide_a_peer(typed: str, person: Person) -> bool:
    """Whether it is a forename and a surname, with nothing that shows the holder's rank."""
    if person.title or person.address or person.name_from_world:
        return False
    is_personal_name = bool(person.surname and person.forename)
    return is_personal_name and word_set("styles-of-commoners").isdisjoint(typed.split())


def _realm(jurisdiction: Jurisdiction) -> str:
    return _realm_named(jurisdiction.name)


@cache
def _realm_named(name: str) -> str:
    """LC's name for it, without a qualifier, as the lexicon's lists for names have it."""
    known = lc_index().jurisdiction(name)
    return before_qualifier(known.name if known else name)
