"""The names of rulers and others who are entered under a given name: numerals and epithets."""

import re
from dataclasses import replace
from functools import cache

from officia.lexicon.gazetteer import gazetteer
from officia.lexicon.index import (
    lc_index,
    typed_words,
    word_list,
    word_pairs,
    word_pattern,
    word_set,
)
from officia.model.patterns import lazy_pattern
from officia.model.person import Person
from officia.naco import normalize
from officia.rules.names.name_lists import is_forename, is_listed
from officia.rules.persons.typography import ROMAN_NUMERAL, joined

NUMERAL = lazy_pattern(ROMAN_NUMERAL)

_ENDING = word_pattern("ordinal-endings")
# XIV, XIV. and Ier
_TYPED_NUMERAL = lazy_pattern(rf"(?P<numeral>{ROMAN_NUMERAL})(?P<ending>{_ENDING})?")
# Iii and Xiv, after the first word
_TITLE_CASED = lazy_pattern(r"(?<= )[IVX][ivx]+(?=$|[ ,.])")
_ORDINALS = word_pairs("ordinal-words")
_ARTICLE = word_pattern("ordinal-articles")
_IN_FIGURES = rf"(?P<figures>[1-9]|[1-3]\d)(?:{_ENDING})?"
# 7., den 7., 1er and the Second, after the first word
_ORDINAL = lazy_pattern(
    rf" (?:(?:{_ARTICLE} )?{_IN_FIGURES}|{_ARTICLE} (?P<word>(?i:{'|'.join(_ORDINALS)})))(?= |$)"
)
# The (4.) of Valdemar (4.) Atterdag, and [II]
_IN_BRACKETS = lazy_pattern(rf" [(\[]((?:\d\d?|{ROMAN_NUMERAL})\.?)[)\]]")
# II. Mahmud, as Turkish and Hungarian have it
_NUMERAL_FIRST = lazy_pattern(rf"(?P<numeral>\d\d?|{ROMAN_NUMERAL})\. ?(?P<name>[^\W\d]{{2}}.*)")
# Philip of Spain, Felipe VI de España
_OF_A_REALM = lazy_pattern(
    rf"(?P<name>.+?) (?P<of>{word_pattern('realm-prepositions')}|d(?='))"
    r" ?'?(?:the |la )?(?P<realm>[A-ZÀ-Ý].*)"
)
_UNITS = ("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")
_NUMERALS_OF_HEIRS = ("II", "III", "IV", "V")
_FOREIGN = "It may not be in the language of the catalogue."


def with_roman_numeral(text: str, regnal: bool) -> tuple[str, str]:
    """The text with its numeral as a heading has it, and any doubt about that.

    >>> [with_roman_numeral(name, True)[0] for name in ("Frederik 7.", "II. Mahmud", "Louis Xiv")]
    ['Frederik VII', 'Mahmud II', 'Louis XIV']
    """
    text = _TITLE_CASED.sub(lambda match: _in_capitals(match, regnal), text)
    name, comma, rest = text.partition(",")
    if not regnal or _numeral_at(name.split()) is not None:
        return text, ""
    if match := _NUMERAL_FIRST.fullmatch(name):
        name = f"{match['name']} {match['numeral']}"
    name, in_brackets = _IN_BRACKETS.subn(r" \1", name, count=1)
    name = _ORDINAL.sub(_as_roman, name, count=1)
    doubt = "A number in brackets may be no part of the name." if in_brackets else ""
    return name + comma + rest, doubt


def _in_capitals(match: re.Match[str], regnal: bool) -> str:
    """Mends ``Louis Xiv`` and ``John Smith Ii``, and spares ``Naoyoshi Ii`` and ``Kang Xi``."""
    word, numeral = match[0], match[0].upper()
    if not NUMERAL.fullmatch(numeral):
        return word
    if word not in word_set("numerals-or-names"):
        return numeral
    before = match.string[: match.start()].split()
    if not regnal:
        is_of_an_heir = numeral in _NUMERALS_OF_HEIRS and len(before) > 1
        return numeral if is_of_an_heir else word
    if is_listed(word, "family-names", word_set("default-name-languages")):
        return numeral if any(map(is_forename, before)) else word
    return numeral


def _as_roman(match: re.Match[str]) -> str:
    tens, units = divmod(int(match["figures"] or _ORDINALS[match["word"].lower()]), 10)
    return f" {'X' * tens}{_UNITS[units]}"


def _numeral_at(words: list[str]) -> int | None:
    return next((n for n, word in enumerate(words) if n and _TYPED_NUMERAL.fullmatch(word)), None)


def is_rulers_name(words: list[str]) -> bool:
    """Whether a numeral or an epithet shows that the name is a ruler's."""
    if "the" in words[1:-1] or "of" in words[1:-1]:
        return True
    if not NUMERAL.fullmatch(words[-1]):
        return False
    if len(words) == 2 or words[-1] not in _NUMERALS_OF_HEIRS:
        return True
    # John Paul II, but not Benigno Aquino III.
    return len(words) == 3 and words[1] in word_set("regnal-second-names")


def ruler_named(words: list[str], suffix: str) -> tuple[Person, str]:
    """The person, and any doubt. A known realm is left to the office."""
    has_foreign_style = len(words) > 1 and words[0] in word_set("foreign-regnal-styles")
    if has_foreign_style:
        words = words[1:]
    name, has_foreign_realm = _without_realm(" ".join(words))
    person = _with_epithet_apart(given_name(name.split(), suffix))
    if has_foreign_style or has_foreign_realm:
        return person, _FOREIGN
    return person, _doubt_of_byname(person, suffix)


def _without_realm(name: str) -> tuple[str, bool]:
    """``Felipe VI`` for ``Felipe VI de España``, and whether a foreign phrase was taken off."""
    match = _OF_A_REALM.fullmatch(name)
    if not match:
        return name, False
    has_numeral = _TYPED_NUMERAL.fullmatch(match["name"].split()[-1])
    if match["of"] == "of":
        # After a numeral, "of Spain" becomes a suffix instead.
        if not has_numeral and lc_index().jurisdiction(match["realm"]):
            return match["name"], False
    elif has_numeral or gazetteer().in_any_language(match["realm"]):
        return match["name"], True
    return name, False


def given_name(words: list[str], suffix: str) -> Person:
    """A name entered under the given name (9.2.2.18), with its numeral apart."""
    at = _numeral_at(words) or len(words)
    if words[at + 1 : at + 2] in (["of"], ["the"]):
        suffix = joined(", ", " ".join(words[at + 1 :]), suffix)
        words = words[: at + 1]
    return Person(forename=" ".join(words[:at]), numeration=" ".join(words[at:]), suffix=suffix)


def _with_epithet_apart(person: Person) -> Person:
    """An epithet is set off from a name. After a numeral it is only referred from (22.16A3)."""
    if not person.numeration:
        person.forename, epithet = _split_off_epithet(person.forename)
        person.suffix = joined(", ", epithet, person.suffix)
        return person
    person.numeration, epithet = _split_off_epithet(person.numeration)
    if person.suffix.startswith("the ") and not epithet:
        epithet, _, person.suffix = person.suffix.partition(", ")
    if epithet:
        person.variants = (f"{person.forename}, {epithet}",)
    return person


def _split_off_epithet(text: str) -> tuple[str, str]:
    """``Philippe`` and ``le Bel``."""
    words = text.split()
    for at in range(1, len(words) - 1):
        if words[at] in word_set("epithet-openings"):
            return " ".join(words[:at]), " ".join(words[at:])
    return text, ""


def _doubt_of_byname(person: Person, typed_suffix: str) -> str:
    """Beside a numeral or in its stead, any word but a second name may be an epithet."""
    if not person.numeration and person.suffix != typed_suffix:
        return "An epithet is left out of the name, which may take a numeral instead."
    if not person.numeration and person.suffix.startswith("the "):
        return "The name may take a numeral instead of its epithet."
    later_words = (person.numeration or person.forename).split()[1:]
    if bynames := [word for word in later_words if normalize(word) not in _second_names()]:
        return f"{' '.join(bynames)} may be an epithet, a family name or a title."
    return ""


@cache
def _second_names() -> frozenset[str]:
    in_any_language = (name for forms in word_list("regnal-names") for name in forms.split())
    return word_list("regnal-second-names").union(in_any_language)


def with_ordinal_of(person: Person, language: str) -> Person:
    """``François I`` for ``François Ier``, unless the agency's language writes that ending."""
    typed, space, rest = person.numeration.partition(" ")
    match = _TYPED_NUMERAL.fullmatch(typed)
    if not match or not match["ending"]:
        return person
    if match["ending"] in typed_words(f"numeral-endings-{language}"):
        return person
    return replace(person, numeration=match["numeral"] + space + rest)


def as_established(person: Person, realm: str, language: str) -> Person | None:
    """The ruler under the name that catalogues in this language use, if the lexicon has it."""
    known = _known_rulers(language)
    numeral, _, byname = person.numeration.partition(" ")
    name = f"{person.forename} {person.numeration} {person.suffix.partition(',')[0]}"
    if established := known.get((normalize(realm), normalize(name))):
        found = given_name(established.split(), "")
    elif numeral and not byname:
        forename = known.get((normalize(realm), normalize(f"{person.forename} N")))
        if not forename:
            return None
        found = Person(forename=forename.removesuffix(" N"), numeration=numeral)
    else:
        return None
    return replace(
        person, forename=found.forename, numeration=found.numeration, suffix="", name_in_doubt=False
    )


@cache
def _known_rulers(language: str) -> dict[tuple[str, str], str]:
    """By realm and typed name. An item such as ``Turkey/Mehmed N/Mehmet N`` has the right first."""
    known: dict[tuple[str, str], str] = {}
    for item in typed_words(f"rulers-{language}"):
        realm, *names = item.split("/")
        known |= {(normalize(realm), normalize(name)): names[0] for name in names}
    return known
