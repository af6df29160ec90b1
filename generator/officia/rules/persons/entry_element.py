"""The entry element: the part of a name that its heading starts with (22.4 to 22.8, 22.25)."""

import re
from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from officia.lexicon.index import word_list, word_pairs, word_pattern, word_set
from officia.model.patterns import lazy_pattern
from officia.model.person import Person
from officia.model.text import primary_language
from officia.naco import normalize
from officia.rules.persons.name import Name, has_conjunction, name_from, split_words
from officia.rules.persons.prefixes import first_in_entry, is_prefix, without_article
from officia.rules.persons.typography import is_abbreviated, spaced, without_asides

WITHOUT_SURNAMES = word_set("no-surname-languages")
NORTH_INDIAN = word_set("north-indian-languages")
_WITH_PATRONYMICS = word_set("patronymic-languages")
_PATRONYMIC_ENDINGS = tuple(word_set("patronymic-endings"))
_CUSTOMS_BY_REGION = word_pairs("customs-by-region")
SPECIAL_LANGUAGES = WITHOUT_SURNAMES | _WITH_PATRONYMICS
"""Those in which even a surname of one word may not be the entry element."""

RANK = lazy_pattern(rf"{word_pattern('ranks')}(?: \w{{1,3}}| d['’])?", re.IGNORECASE)
"""A term of rank, with any preposition: ``Baron``, ``Duke of``, ``comte d'``."""


class EntryChoice(NamedTuple):
    """A name with its entry element chosen, and the rule that chose it."""

    name: Name
    rule: str
    reason: str


def entry_of(person: Person) -> EntryChoice:
    """The cataloguer's decision, or else that of the first rule that covers the name."""
    name = _name_of(person)
    if person.entry and (decided := _starting_with(name, person.entry)):
        return EntryChoice(decided, "22.4", f'Entered under "{person.entry}", as decided.')
    language = _language_of_rules(person.language)
    if not name.words:
        return _indic_surname(name, language, person) or _given_name(name, language)
    for rule in _RULES:
        if entry := rule(name, language, person):
            return entry
    if RANK.fullmatch(person.title):
        return EntryChoice(name, "22.6", "Entered under the name in the title of nobility.")
    return EntryChoice(name, "22.5A", "Entered under the surname.")


def under_surname(person: Person) -> Person:
    """Keep the typed surname as the entry element, unless it starts with a small prefix."""
    is_compound = " " in person.surname or "-" in person.surname
    if not is_compound and primary_language(person.language) not in SPECIAL_LANGUAGES:
        return person
    if person.surname[0].islower() or entry_of(person).name.entry_element == person.surname:
        return person
    return replace(person, entry=person.surname)


def has_entry_words(person: Person) -> bool:
    """Whether a heading can start with the words in ``entry``."""
    return _starting_with(_name_of(person), person.entry) is not None


def is_kinship(word: str) -> bool:
    """``Filho`` and the like, which in Portuguese belong to the surname before them."""
    return normalize(word) in word_list("kinship-words")


def _language_of_rules(tag: str) -> str:
    """The language whose rules a name follows: Filipino for ``en-PH``, else its own."""
    language = primary_language(tag)
    if "-" not in tag:
        return language
    region = tag.rpartition("-")[2]
    of_region = _CUSTOMS_BY_REGION.get(region, language)
    return _CUSTOMS_BY_REGION.get(f"{language}-{region}", of_region)


def _given_name(name: Name, language: str) -> EntryChoice:
    given = Name(without_article(name.forename, language))
    return EntryChoice(given, "22.8", "Entered under the given name, in direct order.")


def _name_of(person: Person) -> Name:
    forename = spaced(without_asides(person.forename))
    if not person.surname:
        return Name(forename)
    if not forename and RANK.fullmatch(person.title):
        # A noble's forenames are no mere addition, even if the works never show them (22.6).
        forename = spaced(person.fuller_form)
    return name_from(forename, person.prefix, spaced(person.surname))


def _starting_with(name: Name, entry: str) -> Name | None:
    """The name entered under the words that begin so, or None if it has no such words."""
    wanted = f"{normalize(entry)} "
    for start in range(len(name.words)):
        if f"{normalize(''.join(name.words[start:]))} ".startswith(wanted):
            return name._replace(start=start)
    direct = _in_direct_order(name)
    return direct if f"{normalize(direct.forename)} ".startswith(wanted) else None


def _in_direct_order(name: Name) -> Name:
    return Name(f"{name.forename} {''.join(name.words)}".strip())


def _without_surname(name: Name, language: str, person: Person) -> EntryChoice | None:
    if language in WITHOUT_SURNAMES:
        reason = "Ethiopian, Somali and Congolese names are entered under the first element."
        return EntryChoice(_in_direct_order(name), "22.8", reason)
    if (
        language in _WITH_PATRONYMICS
        and name.forename
        and name.surname.endswith(_PATRONYMIC_ENDINGS)
    ):
        return EntryChoice(_in_direct_order(name), "22.8B", "A patronymic is no surname.")
    return None


def _indic_surname(name: Name, language: str, person: Person) -> EntryChoice | None:
    forename, _, last = name.forename.rpartition(" ")
    if language not in NORTH_INDIAN or not forename or is_abbreviated(last):
        return None
    if not _follows_initials(last, forename, person):
        return None
    reason = f'"{last}" is found after initials or a title, and so is a surname.'
    return EntryChoice(name_from(forename, "", last), "22.25B1", reason)


def _follows_initials(last: str, forename: str, person: Person) -> bool:
    """Whether any form of the name has only initials or a title before its last element."""
    before = [forename]
    for form in (*person.variants, *(usage.form for usage in person.usage)):
        if form.startswith(f"{last}, ") or form.endswith(f" {last}"):
            before.append(form.removeprefix(f"{last}, ").removesuffix(f" {last}"))
    return any(all(map(is_abbreviated, words.split())) for words in before)


def _abbreviated_first_surname(name: Name, language: str, person: Person) -> EntryChoice | None:
    if language not in word_set("abbreviated-surname-languages"):
        return None
    if name.prefixes or not name.words[0].endswith(". "):
        return None
    later = (at for at, word in enumerate(name.words) if at and not word[0].islower())
    reason = "The first surname is abbreviated, so the name is entered under the second."
    return EntryChoice(name._replace(start=next(later, 0)), "22.5C2", reason)


def _portuguese(name: Name, language: str, person: Person) -> EntryChoice | None:
    if language not in word_set("portuguese-rule-languages"):
        return None
    words = name.words
    if is_kinship(person.suffix):
        words = (*words[:-1], f"{words[-1]} ", person.suffix)
    start = len(words) - 1
    while start > name.prefixes and _belongs_with_next(words[start - 1], words[start]):
        start -= 1
    if start == name.prefixes > 0:
        start = first_in_entry(words[:start], language)
    reason = "A Portuguese name is entered under its last surname."
    return EntryChoice(name._replace(words=words, start=start), "22.5C4", reason)


def _belongs_with_next(word: str, following: str) -> bool:
    return (
        word.endswith("-")
        or is_kinship(following)
        or normalize(word) in word_list("portuguese-saints")
        or normalize(word + following) in word_list("compound-surnames")
    )


def _filipino(name: Name, language: str, person: Person) -> EntryChoice | None:
    if language not in word_set("filipino-languages") or has_conjunction(name):
        return None
    start = len(name.words) - 1
    while start and is_prefix(name.words[start - 1]):
        start -= 1
    reason = "A Filipino name is entered under its last surname, with any prefix."
    return EntryChoice(name._replace(start=start), "22.5A", reason)


def _initial_article(name: Name, language: str, person: Person) -> EntryChoice | None:
    whole = "".join(name.words)
    if (rest := without_article(whole, language)) == whole:
        return None
    return EntryChoice(
        Name(name.forename, split_words(rest)), "22.4", "The initial article is dropped."
    )


def _prefixed(name: Name, language: str, person: Person) -> EntryChoice | None:
    if not name.prefixes:
        return None
    is_of_rank = language in word_set("rank-preposition-languages") or person.prefix == "of"
    if is_of_rank and RANK.fullmatch(person.title):
        language = ""  # The preposition belongs to the rank (22.6): Cavour, conte di.
    movable = name.prefixes
    surname_start = len(name.words) - len(split_words(spaced(person.surname)))
    if name.words[surname_start][0].isupper():
        # A capital at the head of the surname column says that the prefix is the surname's own.
        movable = surname_start
    if movable:
        name = name._replace(start=first_in_entry(name.words[:movable], language))
    part = "the prefix" if name.start < name.prefixes else "the part after the prefix"
    return EntryChoice(name, "22.5D1", f"Entered under {part}.")


_RULES: tuple[Callable[[Name, str, Person], EntryChoice | None], ...] = (
    _without_surname,
    _abbreviated_first_surname,
    _portuguese,
    _filipino,
    _initial_article,
    _prefixed,
)
