"""Whether a name in a row can be that of a known person."""

from functools import cache

from officia.lexicon.index import word_list
from officia.likeness import LEAST_FOR_A_WORD, are_alike
from officia.model.person import Person
from officia.naco import normalize
from officia.rules.persons.derivation import brief_name_of
from officia.rules.persons.prefixes import is_prefix

_STYLES = ("honorifics", "honorifics-or-names", "degrees-and-honours", "religious-orders")


def may_be(typed: Person, known: Person) -> bool:
    """Whether the entry element of either is near a word of the other's names.

    Names in two scripts cannot be compared, and so may be one person's.
    """
    if (typed.surname, typed.forename) == (known.surname, known.forename):
        return True
    ours, theirs = _words(_names(typed)), _words(_names(known))
    if not ours or _are_in_two_scripts(ours, theirs):
        return True
    # Té is a surname, though it is spelt like a prefix.
    our_entry, their_entry = _entry_words(typed), _entry_words(known)
    return _any_near(our_entry, theirs | their_entry) or _any_near(their_entry, ours | our_entry)


def differ_in_styles(one: str, other: str) -> bool:
    """Whether two names in NACO form are one, but for words such as Most Rev., MC and O.P."""
    ours, theirs = set(one.split()), set(other.split())
    shorter, longer = sorted((ours, theirs), key=len)
    return len(shorter) > 1 and shorter < longer and longer - shorter <= _styles()


@cache
def _styles() -> frozenset[str]:
    """The words that stand beside a name and are no part of it."""
    styles = (style for key in _STYLES for style in word_list(key))
    return frozenset(word for style in styles for word in style.split())


def _are_in_two_scripts(ours: set[str], theirs: set[str]) -> bool:
    return set(map(str.isascii, ours)).isdisjoint(map(str.isascii, theirs))


def _any_near(words: set[str], others: set[str]) -> bool:
    return any(_are_near(word, other) for word in words for other in others)


def _names(person: Person) -> str:
    forms = (*person.variants, *(usage.form for usage in person.usage), person.established_as)
    return " ".join((person.forename, person.surname, person.fuller_form, *forms))


def _entry_words(person: Person) -> set[str]:
    return _words(brief_name_of(person) if person.surname else person.forename)


def _words(text: str) -> set[str]:
    """The words of a name without its prefixes and numbers, unless it has no others."""
    words = set(normalize(text).split())
    return {word for word in words if word.isalpha() and not is_prefix(word)} or words


def _are_near(word: str, other: str) -> bool:
    """Equal, a misspelling, or one ruler's name in two languages: Felipe and Philip."""
    if are_alike(word, other, LEAST_FOR_A_WORD):
        return True
    return any({word, other} <= set(forms.split()) for forms in word_list("regnal-names"))
