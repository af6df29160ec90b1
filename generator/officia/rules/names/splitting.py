"""The one name engine: a name as it is typed becomes a person, with any doubt about it."""

import re
from collections.abc import Collection
from dataclasses import replace
from typing import Any, NamedTuple

from officia.lexicon.gazetteer import gazetteer
from officia.lexicon.index import lc_index, word_pattern, word_set
from officia.model.person import Person
from officia.naco import normalize
from officia.rules.names.customs import Custom, Customs
from officia.rules.names.surnames import Division, divided, prefix_count
from officia.rules.persons.derivation import brief_name_of
from officia.rules.persons.entry_element import is_kinship, under_surname
from officia.rules.persons.prefixes import enters_under_every_prefix

_NUMERAL = re.compile(r"(?=[IVX])L?X{0,3}(?:IX|IV|V?I{0,3})")
_GENERATION = re.compile(word_pattern("generations"))
_ASIDE = re.compile(r' ?(?:\([^()]*\)|\[[^\[\]]*\])| ["“][^"“”]*["”](?= |$)')
_LIFE_DATES = re.compile(r"(?:[a-z]+\.? )?-?\d+(?!\d|st|nd|rd|th|d\b)")
_HONORIFICS = re.compile(f"(?:{word_pattern('honorifics')} )+")
# After two words at least: in "Singh, MP" they are initials.
_HONOURS = re.compile(rf"(?:,? {word_pattern('degrees-and-honours')}\.?){{1,9}}$")
_STYLE = re.compile(f"(?:{word_pattern('regnal-styles')} (?!of ))+")
_PEER = re.compile(rf"(?:[Tt]he )?(?:\d+\w\w )?({word_pattern('peerages')} of) (.+)")
_INITIAL_RUN_ON = re.compile(r"(?<=[A-Z]\.)(?=[A-Z][a-z])")
_INITIALS = re.compile(r"((?:[^\W\d]{1,2}\.[ -]?)+)(\w\w.*)")
_SEVERAL = re.compile(r"[/;&\n<*]|\]\]| (?:and|for) ")
_LETTERS = re.compile(r"[^\W\d_]{2,}")
_TITLE = re.compile(
    rf"(?:the|of) |{word_pattern('regnal-styles')}(?: of |$)|\d+(?:st|nd|rd|th) "
    rf"|{word_pattern('peerages')} of |(?:Baron|Viscount|Lord) "
)
_OF_A_REALM = re.compile(
    r"(.+?) (of|de|del|di|da|do|dos|das|du|des|van|von|af|av|d(?=')) ?'?(?:the |la )?([A-ZÀ-Ý].*)"
)
_NUMBER = re.compile(r" [#(]?\d+\)?(?=,|$)")


class NamedPerson(NamedTuple):
    """The person that a name makes. ``doubt`` is a sentence if the name had to be guessed."""

    person: Person
    doubt: str = ""


def person_named(
    text: str, customs: Customs, *, regnal: bool = False, surnames: Collection[str] = ()
) -> NamedPerson:
    """Take a name apart. ``regnal`` holders are entered under a given name.

    ``surnames`` are what another source calls the family name, and settle where that starts.

    >>> from officia.rules.names.customs import customs_in
    >>> person = person_named("Charles de Gaulle", customs_in(("fr",))).person
    >>> person.forename, person.prefix, person.surname, brief_name_of(person)
    ('Charles', 'de', 'Gaulle', 'Gaulle')
    """
    language = customs.languages[0] if customs.languages else ""
    if plain := _plainly_inverted(text):
        return NamedPerson(
            under_surname(Person(surname=plain[0], forename=plain[1], language=language))
        )
    name, forename, suffix = _parts(text)
    typed = f"{name} {forename or ''}"
    name = _NUMBER.sub("", name)
    if forename is None:
        person, doubt = _in_direct_order(name, suffix, customs, regnal, surnames)
    else:
        person, doubt = _inverted(name, _NUMBER.sub("", forename), suffix)
    person.language = language
    if brief_name_of(person).isupper() and (recased := _in_ordinary_case(person)) != person:
        person, doubt = recased, "It is typed in capitals."
    if forename is not None:
        person = under_surname(person)
    if doubt := _doubt_of_typing(typed) or doubt:
        return in_doubt(person, text, doubt)
    return NamedPerson(person)


def in_doubt(person: Person, typed: str, why: str) -> NamedPerson:
    """The person, marked as a guess."""
    person.name_in_doubt = True
    return NamedPerson(person, f'"{typed}" was entered under "{brief_name_of(person)}". {why}')


def person_briefly_named(name: str, *, regnal: bool) -> Person:
    """The person of whom only the brief name in an official's heading is known."""
    if regnal or _is_numbered(name.split()):
        return _given_name(name.split(), "")
    initials = _INITIALS.fullmatch(name) if not name.startswith("St. ") else None
    forename, surname = initials.groups() if initials else ("", name)
    return Person(surname=surname, forename=forename.strip(), name_in_doubt=True)


def direct_order(text: str) -> str:
    """The name as it is spoken, by which two rows are matched as one person.

    >>> direct_order("McClellan, George B., Jr.")
    'George B. McClellan Jr.'
    """
    if plain := _plainly_inverted(text):
        return _without(_HONORIFICS, f"{plain[1]} {plain[0]}")
    text = _without_honours(text)
    if "," in text:
        name, *rest = _pieces(text)
        if rest and _is_forename(rest[0]):
            forename, generation = _without_generation(rest.pop(0))
            name = f"{forename} {name} {generation}".rstrip()
        text = " ".join([name, *rest])
    return _without(_HONORIFICS, text)


def _plainly_inverted(text: str) -> tuple[str, str] | None:
    """``Kohl, Helmut``: the commonest form, of two ordinary words, which needs no closer look."""
    surname, _, forename = text.partition(", ")
    is_plain = surname.isalpha() and forename.isalpha() and len(forename) > 3 and text.istitle()
    return (surname, forename) if is_plain and not _TITLE.match(forename) else None


def _doubt_of_typing(name: str) -> str:
    if _SEVERAL.search(name) or not any(map(str.isalpha, name)):
        return "It may not be just the name of one person."
    if any(map(str.isdigit, name)) and not _TITLE.search(name):
        return "A number is no part of a name."
    return "It has no capital letter." if name.islower() else ""


def _inverted(surname: str, forename: str, suffix: str) -> NamedPerson:
    """What follows the comma in ``Bob Gale, RN`` or ``Bob Gale, Governor`` may be no forename."""
    is_no_name = (forename.isalpha() and forename.isupper() and len(forename) > 1) or (
        normalize(forename) in lc_index().titles
    )
    is_whole = " " in surname and not surname.isupper() and prefix_count(surname.split()) == 0
    doubt = f"{forename} may be a degree or a title." if is_no_name and is_whole else ""
    return NamedPerson(Person(surname=surname, forename=forename, suffix=suffix), doubt)


def _in_direct_order(
    name: str, suffix: str, customs: Customs, regnal: bool, surnames: Collection[str]
) -> NamedPerson:
    if not regnal and (peer := _PEER.fullmatch(name)):
        person = Person(surname=peer[2], suffix=peer[1])
        return NamedPerson(person, "The holder was taken to be known by this title.")
    words = _INITIAL_RUN_ON.sub(" ", name).split()
    is_titled = suffix and _TITLE.match(suffix)
    if len(words) > 3 and words[-2:] in (["the", "Younger"], ["the", "Elder"]):
        words, suffix = words[:-2], _listed(" ".join(words[-2:]), suffix)
    unstyled = _without(_STYLE, " ".join(words)).split()
    if regnal or len(words) < 2 or _is_numbered(unstyled):
        return _ruler(unstyled, suffix)
    is_portuguese = is_kinship(words[-1]) and customs.custom is Custom.LAST_SURNAME
    if _GENERATION.fullmatch(words[-1]) and len(words) > 2 and not is_portuguese:
        suffix = _listed(words.pop(), suffix)
    start, end, doubt = _as_known(words, divided(words, customs), surnames)
    surname = words[start:end]
    # A capital makes a prefix the surname's own, but for languages that enter under every prefix.
    count = prefix_count(surname) if surname else 0
    if count and not surname[0].islower() and not enters_under_every_prefix(customs.languages):
        count = 0
    person = Person(
        surname=" ".join(surname[count:]),
        prefix=" ".join(surname[:count]),
        forename=" ".join(words[:start] + words[end:]),
        suffix=suffix,
        entry=surname[count] if doubt and "e" in surname[count + 1 :] else "",
    )
    return NamedPerson(person, "The holder may be known by the title." if is_titled else doubt)


def _as_known(words: list[str], guess: Division, surnames: Collection[str]) -> Division:
    """The division that known surnames give. One of two leaves a guess of both in doubt."""
    known, count = set(map(normalize, surnames)), len(words)
    if not known:
        return guess

    def is_known(start: int, end: int) -> bool:
        return normalize(" ".join(words[start:end])) in known

    if is_known(0, count):
        return Division(0, count) if prefix_count(words) or guess.end else Division(0, 0)
    if guess.start and not guess.doubt and is_known(guess.start, count):
        return guess
    starts = [
        n for n in range(1, count) if any(is_known(n, end) for end in range(n + 1, count + 1))
    ]
    if not starts:
        ends = [end for end in range(1, count) if is_known(0, end)]
        return Division(0, ends[-1]) if ends and guess.end else guess
    start = starts[0]
    while start > 1 and words[start - 1].islower() and prefix_count(words[start - 1 :]):
        start -= 1
    if 0 < guess.start < start and prefix_count(words[guess.start :]) < start - guess.start:
        return guess
    return Division(min(start, guess.start or start), count)


def _ruler(words: list[str], suffix: str) -> NamedPerson:
    """A known realm is left to the office. Beside a foreign word, the name may be foreign too."""
    is_foreign = len(words) > 1 and words[0] in word_set("foreign-regnal-styles")
    name = " ".join(words[is_foreign:])
    if match := _OF_A_REALM.fullmatch(name):
        is_english, is_numbered = match[2] == "of", _NUMERAL.fullmatch(match[1].split()[-1])
        if is_english and not is_numbered and lc_index().jurisdiction(match[3]):
            name = match[1]
        elif not is_english and (is_numbered or gazetteer().in_any_language(match[3])):
            name, is_foreign = match[1], True
    doubt = "It may not be in the language of the catalogue." if is_foreign else ""
    return NamedPerson(_given_name(name.split(), suffix), doubt)


def _given_name(words: list[str], suffix: str) -> Person:
    """A name entered under the given name (9.2.2.18), without an epithet after its numeral."""
    numerals = (n for n, word in enumerate(words) if n and _NUMERAL.fullmatch(word.rstrip(".")))
    at = next(numerals, len(words))
    if words[at + 1 : at + 2] in (["of"], ["the"]):
        suffix = _listed(" ".join(words[at + 1 :]), suffix)
        words = words[: at + 1]
    return Person(forename=" ".join(words[:at]), numeration=" ".join(words[at:]), suffix=suffix)


def _in_ordinary_case(person: Person) -> Person:
    names = ("surname", "forename", "prefix", "suffix", "numeration")
    parts: dict[str, Any] = {name: _recased(getattr(person, name)) for name in names}
    return replace(person, **parts)


def _recased(text: str) -> str:
    """``Louis XIV`` for ``LOUIS XIV``, and ``McKinley`` for ``MCKINLEY``."""

    def recase(match: re.Match[str]) -> str:
        word = match[0]
        if not word.isupper() or _NUMERAL.fullmatch(word):
            return word
        return f"Mc{word[2:].capitalize()}" if word.startswith("MC") else word.capitalize()

    return _LETTERS.sub(recase, text)


def _listed(*additions: str) -> str:
    return ", ".join(filter(None, additions))


def _without_honours(text: str) -> str:
    match = text.count(" ") > 1 and _HONOURS.search(text)
    return text[: match.start()] if match and " " in text[: match.start()] else text


def _pieces(text: str) -> list[str]:
    """What the commas part. ``Wagner, Jr., Robert`` comes out as ``Wagner, Robert, Jr.``"""
    pieces = [piece for piece in map(str.strip, text.split(",")) if piece] or [text]
    if len(pieces) > 2 and _GENERATION.fullmatch(pieces[1]) and _is_forename(pieces[2]):
        pieces[1:3] = pieces[2], pieces[1]
    return pieces


def _parts(text: str) -> tuple[str, str | None, str]:
    """What stands before the first comma, the forenames of an inverted name, and what is added."""
    if "(" in text or "[" in text or '"' in text or "“" in text:
        text = _ASIDE.sub("", text).strip(", \t\n") or text
    text = _without_honours(text)
    if "," not in text:
        return _without(_HONORIFICS, text), None, ""
    name, *rest = _pieces(text)
    rest = [part for part in rest if not _LIFE_DATES.match(part)]
    if not rest or not _is_forename(rest[0]):
        return _without(_HONORIFICS, name), None, ", ".join(rest)
    forename, generation = _without_generation(_without(_HONORIFICS, rest[0]))
    name, other = _without_generation(name)
    return name, forename, _listed(generation, other, *rest[1:])


def _is_forename(after: str) -> bool:
    """Whether a comma inverts a name, and does not set off ``Jr.`` or ``King of Spain``."""
    return not (_GENERATION.fullmatch(after) or _TITLE.match(after) or _LIFE_DATES.match(after))


def _without(opening: re.Pattern[str], name: str) -> str:
    match = opening.match(name)
    return name[match.end() :] or name if match else name


def _without_generation(name: str) -> tuple[str, str]:
    rest, _, last = name.rpartition(" ")
    return (rest, last) if rest and _GENERATION.fullmatch(last) else (name, "")


def _is_numbered(words: list[str]) -> bool:
    """Whether a numeral or an epithet shows that the name is a ruler's."""
    if "the" in words[1:-1] or "of" in words[1:-1]:
        return True
    if not _NUMERAL.fullmatch(words[-1]):
        return False
    generation = words[-1] in ("II", "III", "IV", "V")
    return (
        len(words) == 2
        or not generation
        or (len(words) == 3 and words[1] in word_set("regnal-second-names"))
    )
