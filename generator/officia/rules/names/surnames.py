"""Which words of a name in direct order are the surname, by the customs of each country."""

import re
from collections.abc import Collection, Iterable
from itertools import combinations
from typing import NamedTuple

from officia.lexicon.index import word_list, word_set
from officia.model.text import primary_language
from officia.naco import normalize
from officia.rules.names.customs import Custom, Customs
from officia.rules.persons.entry_element import is_kinship
from officia.rules.persons.prefixes import (
    first_in_entry,
    has_prefix_rule,
    is_conjunction,
    is_prefix,
)
from officia.rules.persons.typography import is_abbreviated

_TWO_SYLLABLES = re.compile(r"[A-Z][a-z]{0,5}-[a-z]{1,6}")
"""A Chinese or Korean given name: ``Dae-jung``."""
_EAST_ASIAN = re.compile("[\u3040-\u9fff\uac00-\ud7af]")
_NO_SURNAMES = word_set("titles-after-a-name", "womens-styles")
_TWO_SURNAME_ENDINGS = tuple(word_set("two-surname-endings"))
_LONGEST_SYLLABLE = 4
_TWO_WORDS_ARE_PLAIN = (
    Custom.SURNAME_LAST,
    Custom.LAST_SURNAME,
    Custom.MIDDLE_IN_DOUBT,
    Custom.TWO_SURNAMES,
)
_WHY = {
    Custom.LAST_SURNAME: "The holder may be known by more than the last surname.",
    Custom.TWO_SURNAMES: "Names of this place may have two surnames.",
    Custom.FAMILY_NAME_FIRST: "In this place the family name may stand first or last.",
    Custom.ENTRY_VARIES: "In this place the entry element varies from person to person.",
    Custom.GIVEN_NAME: "In this place the given name is the entry, unless there is a surname.",
    Custom.UNKNOWN: "The customs of this place's names are not known.",
}
_FAMILY_NAME_FIRST = "The family name seems to stand first."
_OTHER_WAYS = "The name can be divided in another way."


class Division(NamedTuple):
    """The surname, with any prefix, is ``words[start:end]``; an empty one means a given name.

    ``doubt`` says why that is only a guess.
    """

    start: int
    end: int
    doubt: str = ""


def divided(words: list[str], customs: Customs) -> Division:
    """The division of a name of several words, by the first sign that it shows."""
    last = words[-1]
    if _may_be_a_body(words):
        return _no_surname("It may not be a person's name.")
    if last in _NO_SURNAMES:
        return _no_surname(f"{last} is a title, and may be no surname.")
    if count := _marked_surname(words):
        return Division(0, count, _FAMILY_NAME_FIRST)
    if customs.custom is Custom.GIVEN_NAME:
        return _given_name_first(words, customs)
    if last.removeprefix("Al-") in word_set("ruling-houses") and len(words) > 2:
        return _no_surname("A member of a ruling house is entered under the given name.")
    if not word_set("filiation-words").isdisjoint(map(str.lower, words[1:-1])):
        return _no_surname("A name with a father's name may have no surname.")
    if _is_plainly_east_asian(words, customs):
        return Division(0, 1, _FAMILY_NAME_FIRST)
    if customs.custom is Custom.FAMILY_NAME_FIRST:
        return _family_name_at_either_end(words, customs)
    return _surname_last(words, customs)


def as_known(words: list[str], guess: Division, surnames: Collection[str]) -> Division:
    """The division that another source's surnames give, where they fit the name."""
    if not surnames:
        return guess
    count = len(words)
    known = _spans_of(surnames, words)
    if (0, count) in known:
        return _whole_name(words, guess)
    if guess.start and not guess.doubt and (guess.start, count) in known:
        return guess
    if starts := [start for start, _ in known if start > 0]:
        return _from_known_surname(words, guess, min(starts))
    if known and guess.end:
        return Division(0, max(end for _, end in known))
    return guess


def _spans_of(surnames: Collection[str], words: list[str]) -> set[tuple[int, int]]:
    """The start and the end of each run of words that is one of the surnames."""
    known = set(map(normalize, surnames))
    spans = combinations(range(len(words) + 1), 2)
    return {(start, end) for start, end in spans if normalize(" ".join(words[start:end])) in known}


def _whole_name(words: list[str], guess: Division) -> Division:
    """The surname is all of the name, or the source so calls the name of somebody without one."""
    if prefix_count(words) or guess.end:
        return Division(0, len(words))
    return Division(0, 0)


def _from_known_surname(words: list[str], guess: Division, start: int) -> Division:
    """The surnames run from a known one, with its small prefixes, to the end of the name."""
    while start > 1 and words[start - 1].islower() and prefix_count(words[start - 1 :]):
        start -= 1
    if not 0 < guess.start < start:
        return Division(start, len(words))
    if guess.start + prefix_count(words[guess.start :]) < start:
        # The guess has a further surname. The source may know only one of two, so the doubt stays.
        return guess
    return Division(guess.start, len(words))


def prefix_count(words: list[str]) -> int:
    """How many of a surname's first words are prefixes. Its last word never is."""
    for at, word in enumerate(words[:-1]):
        if not _is_prefix(word):
            return at
    return len(words) - 1


def _no_surname(doubt: str) -> Division:
    return Division(0, 0, doubt)


def _may_be_a_body(words: list[str]) -> bool:
    """``Military Junta``, or a phrase that ends in a common word: ``Transitional government``."""
    last = words[-1]
    if last.lower() in word_set("ruling-body-words"):
        return True
    return last.isalpha() and last.islower() and words[0][0].isupper()


def _marked_surname(words: list[str]) -> int:
    """How many first words the typing marks as the surname: ``KOHL Helmut``, ``Van Buren M.``"""
    if is_abbreviated(words[0]):
        return 0
    if is_abbreviated(words[-1]):
        return next(n for n, word in enumerate(words) if is_abbreviated(word))
    if len(words[0]) > 3 and words[0].isupper() and not words[-1].isupper():
        return next(n for n, word in enumerate(words) if not word.isupper())
    if _EAST_ASIAN.match(words[0]):
        return 1
    return 0


def _given_name_first(words: list[str], customs: Customs) -> Division:
    """22.8: there is no surname, unless a Christian forename shows that one follows."""
    doubt = _WHY[Custom.GIVEN_NAME]
    is_western = normalize(words[0].partition("-")[0]) in word_list("western-forenames")
    if is_western and not word_set("western-forename-languages").isdisjoint(customs.languages):
        return Division(1, len(words), doubt)
    return _no_surname(doubt)


def _is_plainly_east_asian(words: list[str], customs: Customs) -> bool:
    """Any name in Vietnam, and one such as ``Ban Ki-moon`` where that is not the custom."""
    if _spoken_of("unturned-name-languages", customs):
        return True
    if customs.custom is Custom.FAMILY_NAME_FIRST or not _TWO_SYLLABLES.fullmatch(words[-1]):
        return False
    return _is_listed(words[0], "family-names", word_set("two-syllable-name-languages"))


def _family_name_at_either_end(words: list[str], customs: Customs) -> Division:
    """``Xi Jinping``, ``Syngman Rhee``: a known family name at just one end settles the order."""
    first = Division(0, 1)
    last = Division(len(words) - 1, len(words))
    doubt = _WHY[Custom.FAMILY_NAME_FIRST]
    may_be_first, may_be_last = _family_name_signs(words, customs)
    if may_be_first and not may_be_last:
        return first
    if may_be_first:
        return first._replace(doubt=doubt)
    if may_be_last and len(words) == 2:
        return last
    if not may_be_last and _has_shape_of_family_name_first(words, customs):
        return first._replace(doubt=doubt)
    return last._replace(doubt=doubt)


def _family_name_signs(words: list[str], customs: Customs) -> tuple[bool, bool]:
    """Whether the lexicon's lists point to the first word, and whether to the last."""
    first, last = words[0], words[-1]
    if languages := _spoken_of("listed-forename-languages", customs):
        # A forename at one end points to the other.
        return _is_listed(last, "forenames", languages), _is_listed(first, "forenames", languages)
    languages = _spoken_of("listed-family-name-languages", customs)
    languages = languages or word_set("default-family-name-languages")
    return _is_listed(first, "family-names", languages), _is_listed(last, "family-names", languages)


def _has_shape_of_family_name_first(words: list[str], customs: Customs) -> bool:
    """A given name of two syllables stands last, or a family name of one stands first."""
    if _TWO_SYLLABLES.fullmatch(words[-1]):
        return True
    is_short = len(normalize(words[0])) <= _LONGEST_SYLLABLE
    return is_short and not _spoken_of("long-family-name-languages", customs)


def _surname_last(words: list[str], customs: Customs) -> Division:
    """The last surname, and what the words between it and the first forename may be."""
    start, end = _start_of_last_surname(words), len(words)
    if start == 0:
        # "de Gaulle" is a surname alone; "Van Jones" may be.
        return Division(0, end, "" if words[0].islower() else _OTHER_WAYS)
    if start == 1 or is_abbreviated(words[start - 1]):
        return Division(start, end, _doubt_of_surname(words[start:], customs))
    return _with_middle_names(words, start, customs)


def _start_of_last_surname(words: list[str]) -> int:
    """Where it starts, with its prefixes. ``Costa Filho`` and ``Lloyd George`` are one each."""
    start = len(words) - 1
    if len(words) > 2 and is_kinship(words[-1]):
        start -= 1
    if start > 1 and normalize(" ".join(words[-2:])) in word_list("compound-surnames"):
        start -= 1
    return _with_prefixes(words, start)


def _with_middle_names(words: list[str], start: int, customs: Customs) -> Division:
    """A full word stands before the last surname, at ``start``: a forename, or another surname."""
    end = len(words)
    if customs.custom is Custom.TWO_SURNAMES or _shows_two_surnames(words[start - 1]):
        return Division(_first_of_two(words, start), end, _WHY[Custom.TWO_SURNAMES])
    if customs.custom is Custom.LAST_SURNAME:
        return Division(start, end, _doubt_of_last_surname(words))
    has_small_prefix = words[start][0].islower()
    if has_small_prefix and _spoken_of("hyphened-forename-languages", customs):
        # A second forename would have a hyphen, so this is "Maurice Couve de Murville".
        return Division(_with_prefixes(words, start - 1) or 1, end, _OTHER_WAYS)
    if doubt := _doubt_of_surname(words[start:], customs):
        return Division(start, end, doubt)
    may_be_joined = has_small_prefix or any(map(_may_join_surnames, words[1:start]))
    if may_be_joined or customs.custom is not Custom.SURNAME_LAST:
        return Division(start, end, _OTHER_WAYS)
    return Division(start, end)


def _doubt_of_last_surname(words: list[str]) -> str:
    """A prefix or a conjunction may bind it to the surname before: ``Costa e Silva``."""
    if any(word.islower() or is_prefix(word) for word in words[1:-1]):
        return _WHY[Custom.LAST_SURNAME]
    return ""


def _shows_two_surnames(word: str) -> bool:
    """Whether the last word but one is like ``y`` or ``González``."""
    return word in word_set("two-surname-conjunctions") or word.endswith(_TWO_SURNAME_ENDINGS)


def _may_join_surnames(word: str) -> bool:
    if is_abbreviated(word):
        return False
    return word.islower() or word in word_set("prefixes-or-forenames")


def _first_of_two(words: list[str], last: int) -> int:
    """Where the surnames start: at the one before ``last``, unless that is a forename."""
    start = last - 1
    if start > 1 and is_conjunction(words[start]):
        start -= 1
    if is_abbreviated(words[start]) or normalize(words[start]) in word_list("spanish-forenames"):
        return last
    return _with_prefixes(words, start) or start


def _doubt_of_surname(surname: list[str], customs: Customs) -> str:
    """Why even a surname whose start is plain may not be the entry element."""
    prefixes = surname[: prefix_count(surname)]
    if prefixes and (doubt := _doubt_of_prefixes(prefixes, customs)):
        return doubt
    if customs.custom in _TWO_WORDS_ARE_PLAIN:
        return ""
    return _WHY[customs.custom]


def _doubt_of_prefixes(prefixes: list[str], customs: Customs) -> str:
    first = prefixes[0]
    if first in word_set("prefixes-or-forenames"):
        return f"{first} may be a forename."
    if first in word_set("arabic-joining-words"):
        return f"The name may be entered after {first}."
    if first.islower() and not _languages_agree(prefixes, customs):
        return "The place of its prefix is not certain."
    return ""


def _languages_agree(prefixes: list[str], customs: Customs) -> bool:
    """Whether 22.5D1 covers every official language, and all start the heading at one word."""
    spoken = set(map(primary_language, customs.languages))
    if not all(map(has_prefix_rule, spoken)):
        return False
    return len({first_in_entry(prefixes, language) for language in spoken}) == 1


def _with_prefixes(words: list[str], start: int) -> int:
    while start > 0 and _is_prefix(words[start - 1], is_first=start == 1):
        start -= 1
    return start


def _is_prefix(word: str, is_first: bool = False) -> bool:
    """``Ben`` is a prefix within a name, and a forename at its head."""
    if is_first and word in word_set("prefixes-or-forenames"):
        return False
    return is_prefix(word) or word in word_set("arabic-joining-words")


def _spoken_of(key: str, customs: Customs) -> frozenset[str]:
    """The official languages that are in one of the lexicon's lists."""
    return word_set(key).intersection(map(primary_language, customs.languages))


def _is_listed(word: str, names: str, languages: Iterable[str]) -> bool:
    """Whether a list such as ``family-names-ko`` has the word, for any of the languages."""
    return any(normalize(word) in word_list(f"{names}-{language}") for language in languages)
