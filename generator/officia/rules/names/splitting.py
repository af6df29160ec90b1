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
from officia.rules.names.surnames import Division, as_known, divided, prefix_count
from officia.rules.persons.derivation import brief_name_of
from officia.rules.persons.entry_element import is_kinship, under_surname
from officia.rules.persons.prefixes import enters_under_every_prefix
from officia.rules.persons.typography import ROMAN_NUMERAL, joined

# XIV
_NUMERAL = re.compile(ROMAN_NUMERAL)
# Jr., III
_GENERATION = re.compile(word_pattern("generations"))
# (Bill), [sic], "Ike"
_ASIDE = re.compile(r' ?(?:\([^()]*\)|\[[^\[\]]*\])| ["“][^"“”]*["”](?= |$)')
_ASIDE_MARKS = frozenset('(["“')
# The start of 1874-1965 or b. 1900, but not of 3rd Baron
_LIFE_DATES = re.compile(r"(?:[a-z]+\.? )?-?\d+(?!\d|st|nd|rd|th|d\b)")
# Rt. Hon. Sir
_HONORIFICS = re.compile(f"(?:{word_pattern('honorifics')} )+")
# KG, OM, MP at the end
_HONOURS = re.compile(rf"(?:,? {word_pattern('degrees-and-honours')}\.?){{1,9}}$")
# King, but not the start of King of Spain
_STYLE = re.compile(f"(?:{word_pattern('regnal-styles')} (?!of ))+")
# The 3rd Marquess of Salisbury
_PEER = re.compile(
    rf"(?:[Tt]he )?(?:\d+\w\w )?(?P<rank>{word_pattern('peerages')} of) (?P<name>.+)"
)
# The gap in J.Smith
_INITIAL_RUN_ON = re.compile(r"(?<=[A-Z]\.)(?=[A-Z][a-z])")
# G. W. Bush, as initials and the rest
_INITIALS = re.compile(r"((?:[^\W\d]{1,2}\.[ -]?)+)(\w\w.*)")
# Signs of several persons, or of markup: William and Mary, [[Smith]]
_SEVERAL = re.compile(r"[/;&\n<*]|\]\]| (?:and|for) ")
_LETTERS = re.compile(r"[^\W\d_]{2,}")
# The start of: the Great, King of Spain, 1st Baronet, Earl of Derby, Lord North
_TITLE = re.compile(
    rf"(?:the|of) |{word_pattern('regnal-styles')}(?: of |$)|\d+(?:st|nd|rd|th) "
    rf"|{word_pattern('peerages')} of |{word_pattern('peerages-without-of')} "
)
# Philip of Spain, Felipe VI de España
_OF_A_REALM = re.compile(
    rf"(?P<name>.+?) (?P<of>{word_pattern('realm-prepositions')}|d(?='))"
    r" ?'?(?:the |la )?(?P<realm>[A-ZÀ-Ý].*)"
)
# What numbers a second term: Cleveland (2), Cleveland #2
_NUMBER = re.compile(r" [#(]?\d+\)?(?=,|$)")
_NUMERALS_OF_HEIRS = ("II", "III", "IV", "V")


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
        # For speed: most names need none of what follows.
        person = Person(surname=plain[0], forename=plain[1], language=language)
        return NamedPerson(under_surname(person))
    name, forename, suffix = _parts(text)
    typed = f"{name} {forename or ''}"
    name = _NUMBER.sub("", name)
    if forename is None:
        person, doubt = _in_direct_order(name, suffix, customs, regnal, surnames)
    else:
        person, doubt = _inverted(name, _NUMBER.sub("", forename), suffix)
    person.language = language
    if brief_name_of(person).isupper() and (recased := _in_ordinary_case(person)) != person:
        person = recased
        doubt = "It is typed in capitals."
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
    if regnal or _is_rulers_name(name.split()):
        return _given_name(name.split(), "")
    initials = _INITIALS.fullmatch(name)
    if not initials or name.startswith("St. "):
        return Person(surname=name, name_in_doubt=True)
    forename, surname = initials.groups()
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
    if is_plain and not _TITLE.match(forename):
        return surname, forename
    return None


def _doubt_of_typing(name: str) -> str:
    if _SEVERAL.search(name) or not any(map(str.isalpha, name)):
        return "It may not be just the name of one person."
    if any(map(str.isdigit, name)) and not _TITLE.search(name):
        return "A number is no part of a name."
    if name.islower():
        return "It has no capital letter."
    return ""


def _inverted(surname: str, forename: str, suffix: str) -> NamedPerson:
    """What follows the comma in ``Bob Gale, RN`` or ``Bob Gale, Governor`` may be no forename."""
    person = Person(surname=surname, forename=forename, suffix=suffix)
    if _may_be_a_whole_name(surname) and _may_be_a_degree_or_title(forename):
        return NamedPerson(person, f"{forename} may be a degree or a title.")
    return NamedPerson(person)


def _may_be_a_whole_name(text: str) -> bool:
    return " " in text and not text.isupper() and prefix_count(text.split()) == 0


def _may_be_a_degree_or_title(text: str) -> bool:
    is_acronym = text.isalpha() and text.isupper() and len(text) > 1
    return is_acronym or normalize(text) in lc_index().titles


def _in_direct_order(
    name: str, suffix: str, customs: Customs, regnal: bool, surnames: Collection[str]
) -> NamedPerson:
    """A name that no comma inverts: a peer's title, a ruler's name, or forenames and a surname."""
    if not regnal and (peer := _PEER.fullmatch(name)):
        person = Person(surname=peer["name"], suffix=peer["rank"])
        return NamedPerson(person, "The holder was taken to be known by this title.")
    words, epithet = _split_off_epithet(_INITIAL_RUN_ON.sub(" ", name).split())
    unstyled = _without(_STYLE, " ".join(words)).split()
    if regnal or len(words) < 2 or _is_rulers_name(unstyled):
        return _ruler(unstyled, _listed(epithet, suffix))
    words, generation = _split_off_generation(words, customs)
    division = as_known(words, divided(words, customs), surnames)
    person = _with_surname(words, division, customs)
    person.suffix = _listed(generation, epithet, suffix)
    if _TITLE.match(suffix):
        return NamedPerson(person, "The holder may be known by the title.")
    return NamedPerson(person, division.doubt)


def _split_off_epithet(words: list[str]) -> tuple[list[str], str]:
    """``William Pitt`` and ``the Younger``. ``Pliny the Younger`` has no surname, and keeps it."""
    if len(words) > 3 and (epithet := " ".join(words[-2:])) in word_set("generation-epithets"):
        return words[:-2], epithet
    return words, ""


def _split_off_generation(words: list[str], customs: Customs) -> tuple[list[str], str]:
    """``George McClellan`` and ``Jr.`` A Portuguese ``Filho`` stays with the surname (22.5C4)."""
    last = words[-1]
    if len(words) < 3 or not _GENERATION.fullmatch(last):
        return words, ""
    if customs.custom is Custom.LAST_SURNAME and is_kinship(last):
        return words, ""
    return words[:-1], last


def _with_surname(words: list[str], division: Division, customs: Customs) -> Person:
    """The person whose name is so divided."""
    surname = words[division.start : division.end]
    count = _separate_prefixes(surname, customs)
    person = Person(
        surname=" ".join(surname[count:]),
        prefix=" ".join(surname[:count]),
        forename=" ".join(words[: division.start] + words[division.end :]),
    )
    if division.doubt and "e" in surname[count + 1 :]:
        # "Costa e Silva" is entered whole, where the Portuguese rule would take Silva.
        person.entry = surname[count]
    return person


def _separate_prefixes(surname: list[str], customs: Customs) -> int:
    """A capital makes a prefix the surname's own, unless the language enters under every prefix."""
    if not surname:
        return 0
    count = prefix_count(surname)
    if count and (surname[0].islower() or enters_under_every_prefix(customs.languages)):
        return count
    return 0


def _ruler(words: list[str], suffix: str) -> NamedPerson:
    """A known realm is left to the office. Beside a foreign word, the name may be foreign too."""
    has_foreign_style = len(words) > 1 and words[0] in word_set("foreign-regnal-styles")
    if has_foreign_style:
        words = words[1:]
    name, has_foreign_realm = _without_realm(" ".join(words))
    person = _given_name(name.split(), suffix)
    if has_foreign_style or has_foreign_realm:
        return NamedPerson(person, "It may not be in the language of the catalogue.")
    return NamedPerson(person)


def _without_realm(name: str) -> tuple[str, bool]:
    """``Felipe VI`` for ``Felipe VI de España``, and whether a foreign phrase was taken off."""
    match = _OF_A_REALM.fullmatch(name)
    if not match:
        return name, False
    has_numeral = _NUMERAL.fullmatch(match["name"].split()[-1])
    if match["of"] == "of":
        # After a numeral, "of Spain" becomes a suffix instead.
        if not has_numeral and lc_index().jurisdiction(match["realm"]):
            return match["name"], False
    elif has_numeral or gazetteer().in_any_language(match["realm"]):
        return match["name"], True
    return name, False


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
        if word.startswith("MC"):
            return f"Mc{word[2:].capitalize()}"
        return word.capitalize()

    return _LETTERS.sub(recase, text)


def _listed(*additions: str) -> str:
    return joined(", ", *additions)


def _without_honours(text: str) -> str:
    """Honours follow two words at least: in ``Singh, MP`` the letters are initials."""
    if text.count(" ") > 1 and (honours := _HONOURS.search(text)):
        name = text[: honours.start()]
        if " " in name:
            return name
    return text


def _pieces(text: str) -> list[str]:
    """What the commas part. ``Wagner, Jr., Robert`` comes out as ``Wagner, Robert, Jr.``"""
    pieces = [piece for piece in map(str.strip, text.split(",")) if piece] or [text]
    if len(pieces) > 2 and _GENERATION.fullmatch(pieces[1]) and _is_forename(pieces[2]):
        pieces[1:3] = pieces[2], pieces[1]
    return pieces


def _parts(text: str) -> tuple[str, str | None, str]:
    """What stands before the first comma, the forenames of an inverted name, and what is added."""
    if not _ASIDE_MARKS.isdisjoint(text):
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
    """The name without its opening, unless that is all of it."""
    if match := opening.match(name):
        return name[match.end() :] or name
    return name


def _without_generation(name: str) -> tuple[str, str]:
    rest, _, last = name.rpartition(" ")
    if rest and _GENERATION.fullmatch(last):
        return rest, last
    return name, ""


def _is_rulers_name(words: list[str]) -> bool:
    """Whether a numeral or an epithet shows that the name is a ruler's."""
    if "the" in words[1:-1] or "of" in words[1:-1]:
        return True
    if not _NUMERAL.fullmatch(words[-1]):
        return False
    if len(words) == 2 or words[-1] not in _NUMERALS_OF_HEIRS:
        return True
    # John Paul II, but not Benigno Aquino III.
    return len(words) == 3 and words[1] in word_set("regnal-second-names")
