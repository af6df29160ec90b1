"""The forms in which people type a name, as keys that ignore the order of words."""

import re
import sys
from collections.abc import Iterable, Iterator

from officia.model.person import Person, PersonHeading
from officia.naco import normalize
from officia.resolve.holders import name_in_full

_SMALL_NUMBER = re.compile(r"(?P<tens>[1-3]?)(?P<units>[0-9])(?:ST|ND|RD|TH|ER)?")  # 14, 2ND, 1ER
_UNITS = ("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")
_ELIDED = re.compile(r"\b([dl])['’](?=\w)", re.IGNORECASE)  # the d' of d'Espagne
_SHORTEST_PART = 4


def words_in(text: str) -> tuple[str, ...]:
    """NACO's words, with small numbers as numerals and elided articles apart.

    >>> words_in("Louis 14, roi d'Espagne")
    ('LOUIS', 'XIV', 'ROI', 'D', 'ESPAGNE')
    """
    words = normalize(_ELIDED.sub(r"\1 ", text)).split()
    return tuple(_numeral(word) if word[0].isdigit() else word for word in words)


def phrase_of(text: str) -> str:
    """Its words as one text, by which jurisdictions and titles are looked up."""
    return " ".join(words_in(text))


def letters_in(text: str) -> str:
    """A heading without its spaces. Those beside a numeral stay: Leo V I is not Leo VI.

    >>> letters_in("NewYork (N.Y.). Mayor") == letters_in("New York (NY) mayor")
    True
    """
    return "".join(f" {word} " if is_numeral(word) else word for word in words_in(text))


def is_numeral(word: str) -> bool:
    """Whether it may be a ruler's number."""
    return not word.strip("IVX")


def name_key(words: Iterable[str]) -> str:
    """The same for "Cleveland, Grover" and "Grover Cleveland"."""
    return sys.intern(" ".join(sorted(words)))


def keys_of_person(heading: PersonHeading, former: Iterable[str]) -> dict[str, bool]:
    """Each key, and whether it is a whole name: Zapatero and Juan Carlos are parts of one."""
    person = heading.person
    whole = [*_whole_names(person), *person.variants, *former]
    for point in (heading.authorized, *heading.variants):
        whole += [point.text, " ".join(text for code, text in point.subfields if code in "ab")]
    parts = [word for word in words_in(person.surname) if len(word) >= _SHORTEST_PART]
    if not person.surname:
        parts += [person.forename, f"{person.forename} {person.title}"]
    keys = {name_key(words_in(name)): False for name in parts}
    keys |= {name_key(words_in(name)): True for name in dict.fromkeys(whole)}
    keys.pop("", None)
    return keys


def _whole_names(person: Person) -> Iterator[str]:
    full = name_in_full(person)
    yield full
    if person.title:
        yield f"{full} {person.title}"
    if person.birth:
        yield f"{full} {person.birth.year}"
        if person.death:
            yield f"{full} {person.birth.year} {person.death.year}"
    if not person.surname:
        return
    for forename in sorted(_forms_of_forename(person)):
        yield f"{forename} {person.surname}"
        if person.prefix:
            yield f"{forename} {person.prefix} {person.surname}"


def _forms_of_forename(person: Person) -> set[str]:
    """John Quincy, John, J Q, J, John Q, and none at all."""
    forenames = {""}
    for words in map(words_in, filter(None, (person.forename, person.fuller_form))):
        initials = [word[0] for word in words]
        forms = (words, words[:1], initials, initials[:1], [*words[:1], *initials[1:]])
        forenames.update(map(" ".join, forms))
    return forenames


def _numeral(word: str) -> str:
    """XIV for 14 or 14TH. Any other word stays."""
    number = _SMALL_NUMBER.fullmatch(word)
    if not number:
        return word
    numeral = "X" * int(number["tens"] or 0) + _UNITS[int(number["units"])]
    return numeral or word  # Zero has none.
