"""Variant access points: the references that each kind of name calls for (9.19.2.1)."""

import re
from collections.abc import Container, Iterator
from itertools import chain

from officia.lexicon.index import word_pairs, word_pattern, word_set
from officia.model.person import NameParts, PersonAccessPoint
from officia.model.text import primary_language
from officia.naco import comparison_key, normalize
from officia.rules.persons.draft import Draft
from officia.rules.persons.entry_element import NORTH_INDIAN, RANK, WITHOUT_SURNAMES, is_kinship
from officia.rules.persons.established import established_point, with_dates_of_rules
from officia.rules.persons.name import Name, access_point, name_from
from officia.rules.persons.name_rules import Addition
from officia.rules.persons.prefixes import bare, is_conjunction, is_particle, is_prefix
from officia.rules.persons.typography import (
    asides,
    capitalized,
    is_abbreviated,
    is_letter,
    joined,
    spaced,
)
from officia.rules.persons.x00 import parts_of_text, point_of_text

_FULLER = frozenset((Addition.INITIALS, Addition.FULLER_FORM))
_REFERRED_FROM_LAST = WITHOUT_SURNAMES | word_set("referred-from-last-languages")
INDIC = NORTH_INDIAN | word_set("south-indian-languages")
_CLOSED_UP = word_set("closed-up-prefixes")
# Marie de l'Incarnation, as the name and the phrase
_PHRASE = re.compile(rf"(.+?) ({word_pattern('name-phrase-prepositions')} .+)")
_PEER = re.compile(rf"{word_pattern('ranks-with-a-family-name')}(?: of)?")
_WIDOW = word_set("widows-terms")
_ENGLISH_INITIALS = word_pairs("indic-initials")


def variants_of(draft: Draft, authorized: Container[str]) -> tuple[PersonAccessPoint, ...]:
    """Each reference once, but none that equals anybody's authorized heading."""
    found: dict[str, PersonAccessPoint] = {}
    rules = _RULES if draft.name.words else _GIVEN_NAME_RULES
    made = (access_point(parts) for rule in rules for parts in rule(draft) if parts.name)
    for point in chain(_as_established(draft), made):
        key = comparison_key(point.subfields)
        if key not in authorized and point.text != draft.authorized.text:
            found.setdefault(key, point)
    return tuple([found[key] for key in sorted(found)])


def _as_established(draft: Draft) -> Iterator[PersonAccessPoint]:
    """The references of an authority record stand as they are, but for another rule set's dates."""
    person = draft.person
    if person.established_rules:
        is_converted = (person.established_rules == "aacr2") != draft.rules.lcri
        for text in person.variants:
            point = point_of_text(text, bool(person.surname))
            yield with_dates_of_rules(point, draft.rules) if is_converted else point
    if person.established_as:
        yield established_point(draft)


def _from_bare_century(draft: Draft) -> Iterator[NameParts]:
    """``Allen, Charles, 17th century``, as RDA printed it before the word "active" was added."""
    activity = draft.person.active
    if not activity or not activity.centuries or activity.word:
        return
    word = f"{draft.rules.spelling.words.active} "
    if draft.parts.activity.startswith(word):
        yield draft.parts._replace(activity=draft.parts.activity.removeprefix(word))


def _under_other_words(draft: Draft) -> Iterator[NameParts]:
    """22.5A, 22.5C, 22.5D: from each prefix and surname that is not the entry element."""
    name = draft.name
    for start, word in enumerate(name.words):
        if start != name.start and _begins_reference(name, start):
            parts = draft.parts_with(name._replace(start=start), draft.added)
            yield _with_fuller_surname(draft, parts) if is_abbreviated(word) else parts
    if name.start == len(name.words) - 2 and bare(name.words[name.start]) in _CLOSED_UP:
        closed = draft.parts_with(name, draft.added)
        yield closed._replace(name=closed.name.replace(" ", "", 1))


def _begins_reference(name: Name, start: int) -> bool:
    """Whether a reference may start at this word. A conjunction or ``Filho`` may not."""
    word, before = name.words[start], name.words[start - 1]
    if not start:
        return word != "of "
    follows_inseparable = is_prefix(before) and not is_particle(before)
    is_no_surname = is_conjunction(word) or is_abbreviated(word) or is_kinship(word)
    return not (is_no_surname or follows_inseparable)


def _with_fuller_surname(draft: Draft, parts: NameParts) -> NameParts:
    """22.5C2: ``G. de Valdeavellano, Luis (García de Valdeavellano)``."""
    if not parts.fuller_form or not draft.fuller:
        return parts
    first, *rest = draft.name.words
    full = dict(draft.fuller.spelt_out).get(first.strip())
    return parts._replace(fuller_form=f"{full} {''.join(rest)}") if full else parts


def _from_fuller_form(draft: Draft) -> Iterator[NameParts]:
    """22.1B: ``Brownridge, William``."""
    if not draft.fuller:
        return
    name, text = draft.name, draft.fuller.text
    additions = draft.added - _FULLER
    if draft.fuller.of_surname:
        name = name_from(name.forename, name.trailing_prefix, text)._replace(start=name.start)
    elif not name.words:
        forename, _, last = text.rpartition(" ")
        is_initials = all(map(is_letter, name.forename.split()))
        name = name_from(forename, "", last) if is_initials and forename else Name(text)
    elif name.trailing_surname:
        kept = [word for word in name.words[: name.start] if is_particle(word)]
        name = Name(text, (*kept, *name.words[name.start :]), len(kept), len(kept))
    else:
        if not name.forename:
            additions -= {Addition.ADDRESS}  # It only stood in for the forenames (22.15A).
        name = name._replace(forename=text)
    yield draft.parts_with(name, additions)


def _from_asides(draft: Draft) -> Iterator[NameParts]:
    """22.2A: from a nickname, and from a married woman's own forenames."""
    for aside in asides(draft.person.forename):
        name = draft.name._replace(forename=spaced(aside))
        yield draft.parts_with(name, draft.added - _FULLER - {Addition.ADDRESS})


def _from_title_of_nobility(draft: Draft) -> Iterator[NameParts]:
    """22.6: ``Byron, Lord``, and the family name of the Duke of Wellington."""
    person, name = draft.person, draft.name
    if not RANK.fullmatch(person.title):
        return
    parts = draft.parts._replace(fuller_form="")
    if person.address:
        address = f"{person.address} {name.trailing_prefix}".strip()
        yield parts._replace(name=name.entry_element, titles=(address,))
    forename, _, family = name.forename.rpartition(" ")
    if forename and family != name.surname and _PEER.fullmatch(person.title):
        title = joined(" ", person.title, name.trailing_prefix, name.entry_element)
        yield parts._replace(name=f"{family}, {forename}", titles=(title,))


def _from_direct_form(draft: Draft) -> Iterator[NameParts]:
    """22.2, 22.15A: ``Widow Vandenhoeck``, and ``Dr. Seuss``, which is an assumed name."""
    person, name = draft.person, draft.name
    is_phrase = person.pseudonym_of or person.address.lower() in _WIDOW
    if is_phrase and person.address and not name.forename:
        direct = f"{capitalized(person.address)} {''.join(name.words)}"
        yield draft.parts._replace(name=direct, indicator="0", titles=(), fuller_form="")


def _from_english_initials(draft: Draft) -> Iterator[NameParts]:
    """22.3C2: ``Kuppucāmi, P. R.`` for ``Kuppucāmi, Pi. Ār.``."""
    if primary_language(draft.person.language) not in INDIC:
        return
    words = draft.name.forename.split()
    english = list(map(_english_initial, words))
    has_longer_word = any(len(normalize(word)) > 1 for word in words)
    if has_longer_word and all(english) and any(word.endswith(".") for word in words):
        name = draft.name._replace(forename=" ".join(english))
        yield draft.parts_with(name, draft.added - _FULLER)


def _english_initial(word: str) -> str:
    """``P.`` for ``Pi.``. A full word stays, and any other abbreviation gives nothing."""
    if not word.endswith("."):
        return word
    letter = _ENGLISH_INITIALS.get(normalize(word))
    return f"{letter}." if letter else ""


def _from_letters(draft: Draft) -> Iterator[NameParts]:
    """22.10: ``D., H.`` and ``HD``."""
    *first, last = letters = draft.name.forename.split() or [""]
    if first and all(map(is_letter, letters)):
        yield draft.parts._replace(name=f"{last}, {' '.join(first)}", indicator="1")
        yield draft.parts._replace(name="".join(letters).replace(".", ""))


def _from_last_elements(draft: Draft) -> Iterator[NameParts]:
    """22.8, 22.26C: from the last element, and from the one before it if that is a full name."""
    person = draft.person
    if person.numeration:
        return
    if not person.surname and primary_language(person.language) not in _REFERRED_FROM_LAST:
        return
    words = draft.name.forename.split()
    for start in range(max(len(words) - 2, 1), len(words)):
        if start == len(words) - 1 or not is_abbreviated(words[start]):
            inverted = f"{' '.join(words[start:])}, {' '.join(words[:start])}"
            yield draft.parts._replace(name=inverted, indicator="1")


def _from_name_and_phrase(draft: Draft) -> Iterator[NameParts]:
    """22.8A1: ``Marie, de l'Incarnation``."""
    phrase = _PHRASE.fullmatch(draft.name.forename)
    if phrase and phrase[1].lower() not in _WIDOW:
        yield draft.parts._replace(name=phrase[1], titles=(phrase[2], *draft.parts.titles))


def _from_recorded_forms(draft: Draft) -> Iterator[NameParts]:
    """The cataloguer's variants and the forms in use, with the heading's dates and qualifiers."""
    person, heading = draft.person, draft.parts
    variants = () if person.established_rules else person.variants
    for text in (*variants, *(usage.form for usage in person.usage)):
        parts = parts_of_text(text, bool(draft.name.words))
        if normalize(parts.name) == normalize(heading.name) and text not in person.variants:
            continue
        # A form that has dates was given complete.
        if not parts.life_dates and not parts.activity:
            parts = parts._replace(
                titles=parts.titles or _titles_for(parts, heading),
                life_dates=heading.life_dates,
                activity=heading.activity,
            )
        occupation = parts.occupation or heading.occupation
        yield parts._replace(name=spaced(parts.name), occupation=occupation, spirit=heading.spirit)


def _titles_for(variant: NameParts, heading: NameParts) -> tuple[str, ...]:
    """A given name's titles go with its other given names, unless those already say them."""
    # After an Arabic comma, the variant has titles of its own.
    if not variant.indicator == heading.indicator == "0" or "،" in variant.name:
        return ()
    said = f" {normalize(variant.name)} "
    return tuple(title for title in heading.titles if f" {normalize(title)} " not in said)


_RULES = (
    _under_other_words,
    _from_fuller_form,
    _from_asides,
    _from_title_of_nobility,
    _from_direct_form,
    _from_english_initials,
    _from_recorded_forms,
    _from_bare_century,
)
_GIVEN_NAME_RULES = (
    _from_fuller_form,
    _from_letters,
    _from_last_elements,
    _from_name_and_phrase,
    _from_recorded_forms,
    _from_bare_century,
)
