"""What a rule set allows to be added to a person's name, and what it adds unasked."""

import re

from officia.lexicon.index import word_pattern
from officia.model.dates import Date, year_of
from officia.model.patterns import lazy_pattern
from officia.model.person import Person
from officia.rules.dates.spelling import Spelling, died, life_dates, period_of_activity
from officia.rules.persons.entry_element import RANK
from officia.rules.persons.fuller_forms import FullerForm
from officia.rules.persons.name import Name
from officia.rules.persons.name_rules import Addition, RuleSet, lived_after_1900
from officia.rules.persons.personal_titles import RELATIONSHIP
from officia.rules.persons.typography import spaced_addition

Additions = dict[Addition, str]

_MUSICIAN = lazy_pattern(rf"\b{word_pattern('musicians')}$", re.IGNORECASE)
_LONGEST_PHRASE = 4
MARRIED = lazy_pattern(word_pattern("married-womens-terms"))
_ONLY_IN_CONFLICT = frozenset((Addition.BIRTHDAY, Addition.DIED, Addition.ACTIVITY))


def available(person: Person, name: Name, fuller: FullerForm | None, rules: RuleSet) -> Additions:
    """The text of each addition that the facts give and the rules allow."""
    additions = _dates(person, rules)
    if fuller and _allows_fuller_form(person, name, fuller, rules):
        kind = Addition.INITIALS if fuller.explains_initials else Addition.FULLER_FORM
        additions[kind] = fuller.text
    # A Portuguese "Filho" may already be the last word of the surname.
    if person.suffix and name.words[-1:] != (person.suffix,):
        additions[Addition.SUFFIX] = spaced_addition(person.suffix)
    if person.address and not RANK.fullmatch(person.title):
        additions[Addition.ADDRESS] = spaced_addition(person.address)
    if person.occupation and (phrase_kind := _kind_of_phrase(person, additions, rules)):
        additions[phrase_kind] = person.occupation.strip("()")
    return additions


def required(person: Person, name: Name, additions: Additions, rules: RuleSet) -> set[Addition]:
    """The additions that belong to the name: 22.15A, 22.15B, 22.16D and 9.2.2.9.5."""
    kinds = set()
    if not _has_forename_and_surname(name) or MARRIED.fullmatch(person.address):
        kinds.add(Addition.ADDRESS)
    if name.words and not rules.lcri:
        kinds.add(Addition.SUFFIX)
        if RELATIONSHIP.fullmatch(person.address):
            kinds.add(Addition.ADDRESS)
    # A ruler with a numeral and a title needs no epithet (22.16A2).
    if not name.words and not (person.numeration and person.title):
        kinds.add(Addition.SUFFIX)
    return kinds.intersection(additions)


def optional(person: Person, name: Name, additions: Additions, policy: str) -> set[Addition]:
    """What ``--additions`` adds to a name that has no conflict."""
    if policy == "needed":
        return set()
    dates = Addition.LIFE_DATES if Addition.LIFE_DATES in additions else Addition.ACTIVITY
    if policy == "all":
        return (additions.keys() - _ONLY_IN_CONFLICT) | ({dates} & additions.keys())
    kinds = {dates}
    if not _uses_husbands_name(person, name):
        kinds.add(Addition.INITIALS)
    if not name.forename and (person.address or person.title):
        kinds.add(Addition.FULLER_FORM)
    return kinds.intersection(additions)


def _has_forename_and_surname(name: Name) -> bool:
    return bool(name.words and (name.forename or name.trailing_surname))


def _allows_fuller_form(person: Person, name: Name, fuller: FullerForm, rules: RuleSet) -> bool:
    """22.18A: LC adds none that does not fit the initials, or that is a husband's."""
    if not rules.lcri:
        return True
    return not (fuller.letters_differ or _uses_husbands_name(person, name))


def _uses_husbands_name(person: Person, name: Name) -> bool:
    return bool(name.forename) and any(map(MARRIED.fullmatch, (person.address, person.title)))


def _dates(person: Person, rules: RuleSet) -> Additions:
    """22.17: a twentieth-century person's AACR2 heading takes precise dates of life only."""
    birth, death = person.birth, year_of(person.death)
    activity = person.active
    deceased = person.deceased or death is not None
    if rules.lcri and lived_after_1900(person):
        birth, death = precise(birth), precise(death)
        activity = None
    dates = _dates_of_life(birth, death, deceased, rules.spelling)
    # RDA keeps it beside dates of life too, for namesakes whose dates are equal (9.19.1.5).
    if activity and not (dates and rules.lcri):
        dates[Addition.ACTIVITY] = period_of_activity(activity, rules.spelling)
    return dates


def _dates_of_life(
    birth: Date | None, death: Date | None, deceased: bool, spelling: Spelling
) -> Additions:
    """The years, and the fuller forms of them that a conflict may call for."""
    if not birth and not death:
        return {}
    dates = {Addition.LIFE_DATES: life_dates(year_of(birth), death, spelling, deceased)}
    if birth and birth.month:
        dates[Addition.BIRTHDAY] = life_dates(birth, death, spelling, deceased)
    if death and not birth and not spelling.abbreviated:
        dates[Addition.DIED] = died(death, spelling)
    return dates


def _kind_of_phrase(person: Person, additions: Additions, rules: RuleSet) -> Addition | None:
    """22.19: a phrase is for earlier persons, if it is short, and for musicians when all fails."""
    if not rules.lcri:
        return Addition.OCCUPATION
    is_modern = lived_after_1900(person)
    if is_modern is not False and _MUSICIAN.search(person.occupation):
        return Addition.MUSICIAN
    is_long = len(person.occupation.split()) > _LONGEST_PHRASE
    if is_modern or (is_long and Addition.ACTIVITY in additions):
        return None
    return Addition.OCCUPATION


def precise(date: Date | None) -> Date | None:
    """The date, if a twentieth-century person's AACR2 heading may have it."""
    if date and (date.approximate or date.probable):
        return None
    return date
