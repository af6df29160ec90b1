"""A typed name beside a person who is known: whether it can be theirs, and how it then divides."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache, lru_cache
from typing import NamedTuple

from officia.lexicon.index import word_list
from officia.likeness import LEAST_FOR_A_BRIEF_NAME, are_alike
from officia.model.person import Person
from officia.naco import normalize
from officia.rules.names.customs import customs_in
from officia.rules.names.splitting import NamedPerson, direct_order, person_named
from officia.rules.persons.derivation import brief_name_of
from officia.rules.persons.prefixes import is_prefix
from officia.rules.persons.typography import ROMAN_NUMERAL

# XIV, but not the initial of John C. Calhoun
_NUMERAL = re.compile(rf"(?<= )(?:{ROMAN_NUMERAL})(?=$|[ ,])")
# al, Abadi and Haydar in: al-Abadi Haydar
_WORD = re.compile(r"[^\s,-]+")
# Mustafa Al-
_ARTICLE_AT_THE_END = re.compile(r"\S+-$")
_STEM = 3
_SHORTEST_WITH_VARIANTS = 5
"""A shorter word with one letter changed is another name: Jong-il, Jong-un."""


class _NameWords(NamedTuple):
    """A name in NACO form. ``ordinal`` is its numeral, or its Jr. or Sr."""

    words: tuple[str, ...]
    ordinal: str


def is_like(name: str, person: Person) -> bool:
    """Whether the name can be this person's: in either order, and with more or fewer forenames.

    >>> nixon = Person(surname="Nixon", forename="Richard M.")
    >>> [is_like(name, nixon) for name in ("NIXON Richard Milhous", "Nixon", "Pat Nixon")]
    [True, True, False]
    """
    surname = set(_words_of(person.surname).words)
    return any(not ours or surname >= set(theirs) for ours, theirs in _leftovers(name, person))


def is_short_for(name: str, person: Person) -> bool:
    """Whether the name says nothing that the person's does not: George Bush for George W. Bush."""
    return any(not ours for ours, _ in _leftovers(name, person))


def stems_of(name: str) -> frozenset[str]:
    """The first letters of its words. Two names that share none of these are not alike."""
    words = normalize(name).split()
    others = [form for word in words for form in _other_forms().get(word, ())]
    return frozenset([word[:_STEM] for word in (*words, *others)])


def is_in_another_script(name: str, known: str) -> bool:
    """Whether the known name is in the Latin script, and no word of the other is."""
    words = normalize(name).split()
    return bool(words) and normalize(known).isascii() and not any(map(_is_latin_word, words))


def _is_latin_word(word: str) -> bool:
    return word.isascii() and not _NUMERAL.fullmatch(f" {word}", 1)


def _leftovers(name: str, person: Person) -> Iterator[tuple[list[str], list[str]]]:
    """For each form of the person's name whose entry word the name has, the words that differ."""
    ours = _words_of(direct_order(name))
    for form, entry in _forms_of(person):
        theirs = _words_of(form)
        if ours.ordinal and theirs.ordinal and ours.ordinal != theirs.ordinal:
            continue
        if _are_spaced_otherwise(ours.words, theirs.words):
            yield [], []
        elif any(_are_one_name(word, other) for word in ours.words for other in entry):
            yield _unpaired(ours.words, theirs.words)


def _forms_of(person: Person) -> Iterator[tuple[str, Sequence[str]]]:
    """The person's names in direct order, each with the words that a like name needs one of."""
    entry = _words_of(person.surname).words or _words_of(person.forename).words[:1]
    ending = f"{person.surname} {person.numeration} {person.suffix}"
    for forename in filter(None, (person.forename or " ", person.fuller_form)):
        yield f"{forename} {ending}", entry
    for variant in person.variants:
        yield direct_order(variant), _words_of(variant.partition(",")[0]).words


@lru_cache(maxsize=1 << 12)
def _words_of(name: str) -> _NameWords:
    """Prefixes and royal styles do not count, unless the name has no other word."""
    numerals = _NUMERAL.findall(name)
    words = normalize(_NUMERAL.sub("", name)).split()
    generations = [word for word in words[1:] if word in _generations()]
    words = [word for word in words if word not in generations]
    proper = [word for word in words if len(word) == 1 or not _is_small_word(word)]
    return _NameWords(tuple(proper or words), " ".join(filter(None, numerals + generations)))


@cache
def _generations() -> frozenset[str]:
    """Jr. and Sr. A numeral is told from an initial before its period is lost."""
    return frozenset(word for word in word_list("generations") if not _NUMERAL.match(f" {word}", 1))


def _is_small_word(word: str) -> bool:
    return is_prefix(word) or word in word_list("arabic-joining-words")


def _are_spaced_otherwise(ours: Sequence[str], theirs: Sequence[str]) -> bool:
    """Xi Jin Ping and Jinping Xi. Any word may be the first."""
    turns = ("".join([*theirs[at:], *theirs[:at]]) for at in range(len(theirs)))
    return "".join(ours) in turns


def _unpaired(ours: Sequence[str], theirs: Sequence[str]) -> tuple[list[str], list[str]]:
    """The words of each that the other lacks. The surest pairs are taken out first."""
    our_rest, their_rest = list(ours), list(theirs)
    for are_a_pair in (str.__eq__, _are_one_name, _are_word_and_initial):
        for word in list(our_rest):
            other = next((other for other in their_rest if are_a_pair(word, other)), None)
            if other is not None:
                our_rest.remove(word)
                their_rest.remove(other)
    return our_rest, their_rest


def _are_one_name(word: str, other: str) -> bool:
    """Equal, spelt a little differently, or one name in two forms: Felipe and Philip."""
    if word == other or other in _other_forms().get(word, ()):
        return True
    is_long = min(len(word), len(other)) >= _SHORTEST_WITH_VARIANTS
    return is_long and are_alike(word, other, LEAST_FOR_A_BRIEF_NAME)


def _are_word_and_initial(word: str, other: str) -> bool:
    return word == other[0] or other == word[0]


@cache
def _other_forms() -> dict[str, set[str]]:
    """By each name, the forms that it has in other languages, or among friends."""
    forms = defaultdict(set)
    for line in word_list("regnal-names") | word_list("familiar-names"):
        for name in line.split():
            forms[name].update(line.split())
    return dict(forms)


def divided_like(name: str, guess: NamedPerson, known: Person) -> Person | None:
    """The name in its own spelling, entered under the word that the known person's is.

    None if it lacks that word, or if anything but its division is in doubt.

    >>> name, known = "David Lloyd George", Person(surname="Lloyd George", forename="David")
    >>> divided_like(name, person_named(name, customs_in(())), known).surname
    'Lloyd George'
    """
    text = _in_ordinary_case(direct_order(name), known)
    if known.surname:
        divided = _under_surname(text, guess.person, known)
    else:
        divided = _under_given_name(text, known)
    if divided is None or divided.doubt:
        return None
    if text == direct_order(name) and _entry_of(divided.person) == _entry_of(guess.person):
        # The guess was right, and it knows more: the language, and which words are prefixes.
        return replace(guess.person, name_in_doubt=False)
    return divided.person


def _entry_of(person: Person) -> tuple[str, bool]:
    return brief_name_of(person), bool(person.surname)


def _in_ordinary_case(text: str, known: Person) -> str:
    """A word that is typed in capitals takes the known person's case: Shinzo ABE."""
    parts = (known.forename, known.prefix, known.surname)
    spellings = {normalize(word): word for part in parts for word in _WORD.findall(part)}

    def recased(match: re.Match[str]) -> str:
        word = match[0]
        is_in_capitals = word.isupper() and len(normalize(word)) > 1 and "." not in word
        return spellings.get(normalize(word), word) if is_in_capitals else word

    return _WORD.sub(recased, text)


def _under_given_name(text: str, known: Person) -> NamedPerson | None:
    """The whole name is the entry element (9.2.2.18), so it must be the known one."""
    person = person_named(text, customs_in(()), regnal=True).person
    if text.islower() or normalize(brief_name_of(person)) != normalize(brief_name_of(known)):
        return None
    return NamedPerson(replace(person, name_in_doubt=False))


def _under_surname(text: str, guess: Person, known: Person) -> NamedPerson | None:
    entry = brief_name_of(known)
    if (span := _span_of(entry, text)) is None:
        return None
    before, surname, after = text[: span[0]].strip(), text[slice(*span)], text[span[1] :]
    if entry[0].isupper():  # A prefix that begins a heading takes a capital: De Blasio.
        surname = surname[0].upper() + surname[1:]
    if (before.endswith("-") and not is_prefix(before.split()[-1])) or after.startswith("-"):
        return None  # The surname is only a part of a word here.
    before = _ARTICLE_AT_THE_END.sub(lambda article: article[0].lower(), before)
    after = after.strip(" ,")
    has_forenames_first = not all(map(is_prefix, before.split()))
    if not has_forenames_first:
        return _inverted(surname, f"{after} {before}".strip())
    if not _words_of(f"{surname} {after}").words[len(_words_of(surname).words) :]:
        return _inverted(surname, f"{before}, {after}".strip(" ,"))  # At most Jr. follows.
    # A second surname follows, which the known form leaves out.
    if normalize(brief_name_of(guess)) == normalize(f"{surname} {after}"):
        return _inverted(f"{surname} {after}", before)
    return None


def _inverted(surname: str, forenames: str) -> NamedPerson:
    if not forenames:
        return NamedPerson(Person(surname=surname))
    return person_named(f"{surname}, {forenames}", customs_in(()))


def _span_of(entry: str, text: str) -> tuple[int, int] | None:
    """Where the entry element stands as whole words. None unless it does just once."""
    wanted = normalize(entry).replace(" ", "")
    words = list(_WORD.finditer(text))
    spans = [
        (first.start(), last.end())
        for at, first in enumerate(words)
        for last in words[at:]
        if normalize(text[first.start() : last.end()]).replace(" ", "") == wanted
    ]
    return spans[0] if len(spans) == 1 else None
