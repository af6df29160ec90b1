"""The title that an office gives its holder's own heading: Louis XVI, King of France."""

from collections.abc import Iterable

from officia.lexicon.index import Index
from officia.lexicon.language_tables import listed_name
from officia.model.facts import Form, Office
from officia.model.own_languages import LEXICON_LANGUAGE
from officia.model.person import Person
from officia.model.text import primary_language
from officia.resolve.person_drafts import RegnalTerm
from officia.rules.persons.personal_titles import with_title_of_office


def with_regnal_title(
    person: Person, terms: Iterable[RegnalTerm], language: str, index: Index
) -> Person:
    """The person with the title of the first office that gives one, unless they have a title."""
    for _, office, form in sorted(terms, key=_earliest_first):
        if person.title:
            break
        name = office.jurisdiction.name
        realm = _realm(name, primary_language(language), index) or name
        type = index.lexicon.types.get(office.type)
        words = type.titles if type else ()
        person = with_title_of_office(person, office, form, realm, language, words)
        if person.title:
            person = _with_doubt_of_office(person, office, index)
    return person


def _with_doubt_of_office(person: Person, office: Office, index: Index) -> Person:
    """A title such as Bishop of Iceland is no surer than the office that gives it."""
    doubt = office.doubt
    name = office.jurisdiction.name
    # That LC adds a qualifier, as in Prussia (Kingdom), makes no difference to a title.
    if not doubt and not index.jurisdiction(name) and not index.namesakes(name):
        doubt = office.jurisdiction.doubt
    if person.doubt or not doubt:
        return person
    doubted = person.copy()
    doubted.doubt = f"The title follows from an office that is in doubt. {doubt}"
    return doubted


def _earliest_first(term: RegnalTerm) -> tuple[tuple[int, ...], str, bool, Form | None]:
    """Of two rows for one term, that which shows the holder's gender comes first."""
    return term.first_day, term.office.key, not term.form, term.form


def _realm(name: str, language: str, index: Index) -> str:
    """The name in a royal title, if the lexicon has one: England for England and Wales."""
    known = index.jurisdiction(name)
    if known is None:
        return ""
    if language == LEXICON_LANGUAGE:
        return known.realm
    return listed_name(index.jurisdiction(known.realm) or known, language)
