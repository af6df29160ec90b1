"""A person's name in parts, from the spellings that the sources give."""

import re
from collections.abc import Sequence
from typing import NamedTuple

import officia
from data.compile.likeness import plain, words_of
from data.compile.model import Claim, Person
from data.compile.states import State

_NUMERAL = re.compile(r"[IVX]+")
_ITEM = re.compile(r"Q\d+")
# What only a Portuguese label has: "Filipe, Duque de Brabante", "Haakon VII da Noruega".
_PORTUGUESE = re.compile(r",|\(|\b[IVX]+ d[aeo]s? |^Junta ")


class Custom(NamedTuple):
    """The surname that custom gives a name, if any, and whether custom allows another."""

    surname: str = ""
    in_doubt: bool = True


def is_item(key: str) -> bool:
    return bool(_ITEM.fullmatch(key))


def set_name(person: Person, typed: str) -> None:
    """Read ``Surname, Forename``, ``Surname, Forename, Jr.``, ``Hun Sen`` or ``Albert II``."""
    person.name_in_doubt = person.numeration = person.suffix = person.surname = ""
    parts = [part.strip() for part in typed.split(",", 2)]
    if len(parts) > 1:
        person.surname, person.forename, person.suffix = [*parts, ""][:3]
        return
    given_name, _, last_word = typed.rpartition(" ")
    person.forename = typed
    if given_name and _NUMERAL.fullmatch(last_word):
        person.forename, person.numeration = given_name, last_word


def best_spelling(claims: Sequence[Claim], state: State) -> Claim | None:
    """Wikidata's label, which has the accents, unless it may be a Portuguese transcription."""
    usable = [c for c in claims if not is_item(c.name) and not _PORTUGUESE.search(c.name)]
    english = [claim for claim in usable if claim.english and claim.name != claim.surname]
    for claim in sorted(usable, key=lambda claim: not claim.english):
        is_label = claim.source == "Wikidata"
        if is_label and _is_english(claim, english, state):
            return claim
    return next(iter(english + usable), None)


def _is_english(spelling: Claim, claims: Sequence[Claim], state: State) -> bool:
    if spelling.english or state.writes_latin:
        return True
    return any(words_of(spelling.name) <= words_of(c.name) for c in claims if c.english)


def divided(spelling: Claim, custom: Custom, claims: Sequence[Claim], state: State) -> Person:
    """Divide a name by the customs of its state, or where a source marks the surname."""
    name = spelling.name
    person = Person(source=spelling.source)
    surname, in_doubt = _as_marked(custom, name, claims)
    position = name.casefold().rfind(surname.casefold())
    if surname and position >= 0:
        rest = name[:position] + name[position + len(surname) :]
        person.surname, person.forename = surname, " ".join(rest.split())
    else:
        set_name(person, name)
        in_doubt = in_doubt or bool(surname)
    if in_doubt or not _is_english(spelling, claims, state):
        person.name_in_doubt = "yes"
    return person


def _as_marked(custom: Custom, name: str, claims: Sequence[Claim]) -> Custom:
    """A surname that a source marks confirms the custom, or settles what it leaves open."""
    if not custom.surname:
        return custom
    marked = {plain(claim.surname) for claim in claims if claim.surname}
    if plain(custom.surname) in marked:
        return Custom(custom.surname, in_doubt=False)
    words = name.split()
    for index in range(1, len(words)):
        ending = " ".join(words[index:])
        if custom.in_doubt and plain(ending) in marked:
            return Custom(ending, in_doubt=False)
    if plain(words[0]) in marked:  # the source marks the first word, and custom takes the last
        return Custom(custom.surname, in_doubt=True)
    return custom


def by_custom(names: Sequence[str], state: State) -> dict[str, Custom]:
    """How Officia enters each name in this state, found by building a made-up term for each."""
    by_year = {str(year): name for year, name in enumerate(dict.fromkeys(names), start=1501)}
    if not by_year:
        return {}
    office = {"jurisdiction": state.name, "office": "Mayor"}
    rows = [office | {"person": name, "start": year, "end": year} for year, name in by_year.items()]
    vocabulary = officia.build(rows, skip_invalid=True)
    persons = {heading.iri: heading for heading in vocabulary if heading.kind == "person"}
    found = {}
    for heading in vocabulary:
        if heading.kind == "incumbent" and len(heading.holders) == 1:
            year = heading.iri.rpartition("/")[2][:4]
            person = persons[heading.holders[0].replace("/person/", "/name/")]
            surname, comma, _ = person.text.partition(",")
            found[by_year[year]] = Custom(surname if comma else "", person.provisional)
    return found
