"""Titles of nobility in a typed name, and when a person is entered under one (22.6)."""

import re
from typing import NamedTuple

from officia.lexicon.index import word_list, word_pairs, word_pattern
from officia.model.patterns import lazy_pattern
from officia.model.person import Person
from officia.naco import normalize
from officia.rules.names.name_lists import is_forename
from officia.rules.persons.entry_element import under_surname
from officia.rules.persons.prefixes import is_prefix

MAY_BE_KNOWN_BY_TITLE = "The holder may be known by the title, or by the family name."

_ORDINALS = word_pairs("ordinal-words")
_ORDINAL = (
    rf"(?P<number>\d\d?)(?:{word_pattern('ordinal-endings')})?|(?P<word>{'|'.join(_ORDINALS)})"
)
# The 3rd Marquess of Salisbury, duc de Richelieu, Lord North
_TITLE = lazy_pattern(
    rf"(?P<article>the )?(?:(?:{_ORDINAL}) )?"
    rf"(?P<rank>{word_pattern('ranks', 'styles-of-peers')}) (?P<rest>.+)",
    re.IGNORECASE,
)
# The "of" in Earl of Derby, and the "de la" in marqués de la Ensenada
_PREPOSITION = lazy_pattern(rf"(?:{word_pattern('rank-prepositions')} )+|d['’]")
# The start of 2nd Viscount, where no comma sets it off
_UNMARKED = lazy_pattern(rf"(?<=\w) (?=\d\d?\w\w (?i:{word_pattern('ranks')}) )")


class Peerage(NamedTuple):
    """``3rd``, ``Marquess``, ``of`` and ``Salisbury``. ``number`` is 0 where none is given."""

    number: int
    rank: str
    preposition: str
    name: str
    has_article: bool

    @property
    def is_unmistakable(self) -> bool:
        """Not so ``Earl Warren`` or ``Herzog Isaac``, where the rank is a name like any other."""
        if self.number or self.has_article or self.preposition or " of " in self.name:
            return True
        return normalize(self.rank) in word_list("ranks-that-are-no-names")

    @property
    def may_be_a_personal_name(self) -> bool:
        """``Lord John Russell``; but not ``Lord St John`` or ``Lord Irvine of Lairg``."""
        words = self.name.split()
        if self.number or self.preposition or len(words) == 1 or is_prefix(words[0]):
            return False
        return word_list("joining-words-of-titles").isdisjoint(map(normalize, words))


def with_title_set_off(text: str) -> str:
    """``William Lamb, 2nd Viscount Melbourne``, if it was typed without the comma."""
    return _UNMARKED.sub(", ", text, count=1)


def peerage_in(text: str) -> Peerage | None:
    """The title of nobility that the whole text may be."""
    match = _TITLE.fullmatch(text)
    if not match:
        return None
    number = int(match["number"] or _ORDINALS.get((match["word"] or "").lower(), 0))
    preposition = _preposition(match["rank"], match["rest"])
    name = match["rest"].removeprefix(preposition)
    if not name[:1].isalpha() or name.islower():
        return None
    return Peerage(number, match["rank"], preposition.strip(), name, bool(match["article"]))


def _preposition(rank: str, rest: str) -> str:
    """After a British rank, a foreign preposition belongs to the name: ``Lord de Saumarez``."""
    match = _PREPOSITION.match(rest)
    if not match:
        return ""
    if normalize(rank) in word_list("british-ranks") and is_prefix(match[0].split()[0]):
        return ""
    return match[0]


def under_title(peerage: Peerage, language: str, personal_name: str = "") -> Person:
    """``Melbourne, William Lamb, Viscount``. Lord and Lady are terms of address, and no rank."""
    person = Person(surname=peerage.name, forename=personal_name, language=language)
    if normalize(peerage.rank) in word_list("styles-of-peers") and not personal_name:
        person.address = peerage.rank
    else:
        person.title = f"{peerage.rank} {peerage.preposition}".strip()
    return under_surname(person)


def follows_a_name(peerage: Peerage, name: str) -> bool:
    """Whether it is a title after a comma, and not the forenames in ``Russell, Lord John``."""
    if peerage.number or peerage.preposition or repeats_family_name(peerage, name):
        return True
    is_whole_name = " " in name
    return peerage.is_unmistakable and is_whole_name and not is_forename(peerage.name.split()[0])


def repeats_family_name(peerage: Peerage, name: str) -> bool:
    """As in ``Chris Patten, Baron Patten of Barnes``."""
    title_name = normalize(peerage.name.partition(" of ")[0])
    return f" {normalize(name)}".endswith(f" {title_name}")


def is_for_life(peerage: Peerage, name: str) -> bool:
    """A life peer is known by the personal name: ``Margaret Thatcher, Baroness Thatcher``."""
    is_of_that_rank = normalize(peerage.rank) in word_list("ranks-for-life")
    return is_of_that_rank and not peerage.number and repeats_family_name(peerage, name)


def doubt_of_title(peerage: Peerage, name: str) -> str:
    """An heir is known by the title. Its first bearer may have had it only after the term."""
    if peerage.number > 1:
        return ""
    if repeats_family_name(peerage, name) and " of " not in peerage.name:
        return ""
    return MAY_BE_KNOWN_BY_TITLE
