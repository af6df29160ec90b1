"""Which words of a name in direct order are the surname, by the customs of each country."""

from collections.abc import Collection
from itertools import combinations

from officia.lexicon.index import word_list, word_set
from officia.model.patterns import lazy_pattern
from officia.model.text import primary_language
from officia.naco import normalize
from officia.rules.names.customs import Custom, Customs
from officia.rules.names.division import SEEMS_FIRST, WHY_IN_DOUBT, Division
from officia.rules.names.family_name_first import family_name_first
from officia.rules.names.name_lists import is_forename, is_listed
from officia.rules.persons.entry_element import is_kinship
from officia.rules.persons.prefixes import (
    first_in_entry,
    has_prefix_rule,
    is_conjunction,
    is_prefix,
    split_article,
)
from officia.rules.persons.typography import is_abbreviated

_EAST_ASIAN = lazy_pattern("[\u3040-\u9fff\uac00-\ud7af]")
_NO_SURNAMES = word_set("titles-after-a-name", "womens-styles")
_TWO_SURNAME_ENDINGS = tuple(word_set("two-surname-endings"))
_PATRONYMIC_ENDINGS = tuple(word_set("patronymic-endings"))
_MIDDLE_NAME_ENDINGS = tuple(word_set("middle-name-endings"))
_TWO_WORDS_ARE_PLAIN = (
    Custom.SURNAME_LAST,
    Custom.LAST_SURNAME,
    Custom.MIDDLE_IN_DOUBT,
    Custom.TWO_SURNAMES,
)
_ONE_NAME = "Its last two words may be one name."
_OTHER_WAYS = "The name can be divided in another way."


def divided(words: list[str], customs: Customs) -> Division:
    """The division of a name of several words, by the first sign that it shows."""
    last = words[-1]
    if _may_be_a_body(words):
        return _no_surname("It may not be a person's name.")
    if last in _NO_SURNAMES:
        return _no_surname(f"{last} is a title, and may be no surname.")
    if count := _marked_surname(words):
        return Division(0, count, SEEMS_FIRST)
    if division := family_name_first(words, customs):
        return division
    if customs.custom is Custom.GIVEN_NAME:
        return _given_name_first(words, customs)
    if split_article(last)[1] in word_set("ruling-houses") and len(words) > 2:
        return _no_surname("A member of a ruling house is entered under the given name.")
    if not word_set("filiation-words").isdisjoint(map(str.lower, words[1:-1])):
        return _no_surname("A name with a father's name may have no surname.")
    if count := _surnames_before_forenames(words, customs):
        return Division(0, count, SEEMS_FIRST)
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


def _surnames_before_forenames(words: list[str], customs: Customs) -> int:
    """How many first words are surnames in ``García Pérez Ana`` or ``Ivanov Ivan Ivanovich``."""
    if len(words) == 3 and _is_middle_name(words[2]) and not _is_middle_name(words[1]):
        return int(bool(customs.spoken_of("middle-name-languages")))
    languages = _spanish_lists(customs)
    if not languages or not _is_surname_only(words[0], languages):
        return 0
    forenames = (at for at, word in enumerate(words) if _is_forename_only(word, languages))
    if _is_forename_only(words[-1], languages):
        return next(forenames)
    # "López Obrador" has no forename at all.
    return len(words) if all(_is_surname_only(word, languages) for word in words) else 0


def _is_middle_name(word: str) -> bool:
    return word.endswith(_MIDDLE_NAME_ENDINGS)


def _spanish_lists(customs: Customs) -> frozenset[str]:
    """The languages whose lists of names tell a second forename from a first surname here."""
    if customs.spoken_of("spanish-name-languages") and customs.custom is Custom.TWO_SURNAMES:
        return word_set("two-surname-lists")
    return frozenset()


def _is_surname_only(word: str, languages: frozenset[str]) -> bool:
    return is_listed(word, "family-names", languages) and not is_forename(word)


def _is_forename_only(word: str, languages: frozenset[str]) -> bool:
    is_a_forename = is_listed(word, "forenames", languages)
    return is_a_forename and not is_listed(word, "family-names", languages)


def _given_name_first(words: list[str], customs: Customs) -> Division:
    """22.8: there is no surname, unless a Christian forename shows that one follows."""
    doubt = WHY_IN_DOUBT[Custom.GIVEN_NAME]
    if customs.spoken_of("patronymic-languages"):
        return _no_surname("" if words[-1].endswith(_PATRONYMIC_ENDINGS) else doubt)
    is_western = normalize(words[0].partition("-")[0]) in word_list("western-forenames")
    if is_western and customs.spoken_of("western-forename-languages"):
        return Division(1, len(words), doubt)
    return _no_surname(doubt)


def _surname_last(words: list[str], customs: Customs) -> Division:
    """The last surname, and what the words between it and the first forename may be."""
    start, end = _start_of_last_surname(words), len(words)
    if start == 0:
        # "de Gaulle" is a surname alone; "Van Jones" may be.
        return Division(0, end, "" if words[0].islower() else _OTHER_WAYS)
    if end == 2 and is_kinship(words[1]):
        # "Café Filho" is a surname alone; "Agostinho Neto" may be.
        is_a_surname_too = words[1] in word_set("kinship-words-or-surnames")
        return Division(0, end, _OTHER_WAYS if is_a_surname_too else "")
    if words[start - 1] in word_set("first-halves-of-names"):
        return Division(start, end, _ONE_NAME)
    if _is_second_half(words[-1]):
        return Division(start - 1, end, _ONE_NAME)
    if start == 1 or is_abbreviated(words[start - 1]):
        return Division(start, end, _doubt_of_surname(words, start, customs))
    return _with_middle_names(words, start, customs)


def _is_second_half(word: str) -> bool:
    """The ``al-Din`` of ``Salah al-Din``."""
    article, name = split_article(word)
    return bool(article) and name in word_set("second-halves-of-names")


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
    if customs.custom is Custom.LAST_SURNAME:
        return _portuguese(words, start)
    if customs.custom is Custom.TWO_SURNAMES or _shows_two_surnames(words[start - 1], customs):
        return _two_surnames(words, start, customs)
    doubt = _doubt_of_surname(words, start, customs)
    if all(map(_is_forename_or_initial, words[1:start])) or split_article(words[start])[0]:
        return Division(start, end, doubt)
    has_small_prefix = words[start][0].islower()
    if has_small_prefix and customs.spoken_of("hyphened-forename-languages"):
        # A second forename would have a hyphen, so this is "Maurice Couve de Murville".
        return Division(_with_prefixes(words, start - 1) or 1, end, _OTHER_WAYS)
    if _may_have_a_further_surname(words, start, customs):
        return Division(start, end, doubt or _OTHER_WAYS)
    return Division(start, end, doubt)


def _may_have_a_further_surname(words: list[str], start: int, customs: Customs) -> bool:
    if customs.custom is not Custom.SURNAME_LAST:
        return True
    if primary_language(customs.language) in word_set("hyphened-forename-languages"):
        return True  # "Pierre Mendès France"
    return words[start][0].islower() or any(map(_may_join_surnames, words[1:start]))


def _is_forename_or_initial(word: str) -> bool:
    """Not so a word that may as well be a surname or a prefix: ``León``, ``Ben``."""
    if is_abbreviated(word):
        return True
    may_be_a_surname = is_listed(word, "family-names", word_set("two-surname-lists"))
    return is_forename(word) and not (may_be_a_surname or _may_join_surnames(word))


def _portuguese(words: list[str], start: int) -> Division:
    """22.5C4: the last surname, unless it may be bound to the word before it."""
    before = words[start - 1]
    division = Division(start, len(words))
    in_doubt = division._replace(doubt=WHY_IN_DOUBT[Custom.LAST_SURNAME])
    if before.lower() in word_set("two-surname-conjunctions"):
        return in_doubt._replace(start=_first_of_two(words, start))  # "Costa e Silva"
    if not any(map(_is_prefix, words[1:-1])) or is_forename(before):
        return division
    # What is no known name may be the nickname that the holder goes by: "Lula da Silva".
    is_known = is_listed(before, "family-names", word_set("portuguese-rule-languages"))
    return division if is_known else in_doubt


def _two_surnames(words: list[str], last: int, customs: Customs) -> Division:
    """22.5C4: the first of two surnames. Known names settle which words those are."""
    start = _first_of_two(words, last)
    languages = _spanish_lists(customs)
    if start == last:
        is_known = _is_forename_only(words[last - 1], languages)
    else:
        # A married woman may be entered under the name after "de", and so may Santa Anna.
        is_known = last == len(words) - 1 and _is_first_surname(words, start, languages)
    return Division(start, len(words), "" if is_known else WHY_IN_DOUBT[Custom.TWO_SURNAMES])


def _is_first_surname(words: list[str], start: int, languages: frozenset[str]) -> bool:
    """Whether only forenames precede the word, and it is known as a surname or follows two."""
    forenames = [word for word in words[1:start] if not _is_prefix(word)]
    if not all(
        is_abbreviated(word) or is_listed(word, "forenames", languages) for word in forenames
    ):
        return False
    if forenames and _is_forename_only(forenames[-1], languages):
        return True
    surname = words[start + prefix_count(words[start:])]
    if is_listed(surname, "forenames", languages):
        return False
    return is_listed(surname, "family-names", languages)


def _shows_two_surnames(word: str, customs: Customs) -> bool:
    """Whether the last word but one is like ``y`` or ``González``."""
    if word in word_set("two-surname-conjunctions") or word.endswith(_TWO_SURNAME_ENDINGS):
        return True
    is_from_anywhere = customs.custom is Custom.UNKNOWN
    return is_from_anywhere and _is_surname_only(word, word_set("two-surname-lists"))


def _may_join_surnames(word: str) -> bool:
    if is_abbreviated(word):
        return False
    return word.islower() or word in word_set("prefixes-or-forenames")


def _first_of_two(words: list[str], last: int) -> int:
    """Where the surnames start: at the one before ``last``, unless that is a forename."""
    start = last - 1
    if start > 1 and is_conjunction(words[start]):
        start -= 1
    if _is_second_forename(words, start):
        return last
    return _with_prefixes(words, start) or start


def _is_second_forename(words: list[str], at: int) -> bool:
    """A name of both kinds is a surname after two forenames: ``Juan Manuel Santos Calderón``."""
    languages = word_set("two-surname-lists")
    if is_abbreviated(words[at]) or _is_forename_only(words[at], languages):
        return True
    if at > 1 and _is_prefix(words[at - 1]):
        return is_listed(words[at], "forenames", languages)
    is_likelier_a_surname = at > 1 or is_listed(words[at], "likelier-surnames", languages)
    return is_listed(words[at], "forenames", languages) and not is_likelier_a_surname


def _doubt_of_surname(words: list[str], start: int, customs: Customs) -> str:
    """Why even a surname whose start is plain may not be the entry element."""
    prefixes = words[start : start + prefix_count(words[start:])]
    if prefixes and (doubt := _doubt_of_prefixes(prefixes, customs)):
        return doubt
    if customs.custom in _TWO_WORDS_ARE_PLAIN:
        return ""
    if customs.custom is Custom.UNKNOWN and _has_european_forenames(words[:start]):
        return ""
    return WHY_IN_DOUBT[customs.custom]


def _has_european_forenames(forenames: list[str]) -> bool:
    """``Kurt``, ``John Joseph``, or any forename with a middle initial: ``Blase J.``"""
    first, *others = forenames
    if others and all(map(is_abbreviated, others)):
        return True
    return is_forename(first) and all(map(_is_forename_or_initial, others))


def _doubt_of_prefixes(prefixes: list[str], customs: Customs) -> str:
    first = prefixes[0]
    if first in word_set("prefixes-or-forenames"):
        return f"{first} may be a forename."
    is_arabic_article = split_article(f"{first}-")[0] and customs.spoken_of(
        "article-dropping-languages"
    )
    if is_arabic_article or first in word_set("arabic-joining-words"):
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
