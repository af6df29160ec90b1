"""The choice among forms of one name that differ in fullness (22.3A)."""

import re
from collections import Counter
from dataclasses import replace

from officia.model.person import Person, Usage
from officia.naco import normalize_name
from officia.rules.persons.typography import spaced

PREDOMINANT_SHARE = 0.8


def in_predominant_form(person: Person) -> tuple[Person, str]:
    """The person under the form that 80% of the works show, or else the fullest, and why.

    An established heading stays as it is.
    """
    if person.is_established:
        return person, "An established heading is not changed for fullness."
    form, why = _chosen(person.usage)
    surname, forename = _divided(form, person.surname)
    if person.prefix:
        forename = forename.removesuffix(f" {person.prefix}")
        if surname.lower().startswith(f"{person.prefix.lower()} "):
            surname = surname[len(person.prefix) + 1 :]
    return replace(person, surname=surname, forename=forename), why


def _divided(form: str, known_surname: str) -> tuple[str, str]:
    """A form's surname and forenames. In direct order, the known surname shows where they part."""
    surname, comma, forename = form.partition(", ")
    if comma:
        return surname, forename
    if not known_surname:
        return "", form.strip()
    start = f" {form}".find(f" {known_surname.split()[0]}")
    if start < 0:
        return form, ""
    return form[start:], form[:start].strip()


def _chosen(usage: tuple[Usage, ...]) -> tuple[str, str]:
    works: Counter[str] = Counter()
    for form, count in usage:
        works[normalize_name(form)] += count
    forms = [spaced(form) for form, _ in sorted(usage, key=lambda u: (-u.works, u.form))]
    commonest = max(forms, key=lambda form: works[normalize_name(form)])
    count, total = works[normalize_name(commonest)], works.total()
    if count >= PREDOMINANT_SHARE * total:
        return commonest, f'"{commonest}" is found in {count} of {total} works.'
    fullest = max(forms, key=_fullness)
    return fullest, f'No form is found in 80% of the works, and "{fullest}" is the fullest.'


def _fullness(form: str) -> tuple[int, int]:
    """An initial counts as much as a forename: B. E. F. Pagen is fuller than Bernard Edward."""
    return len(re.split("[ ,-]+", form)), len(form)
