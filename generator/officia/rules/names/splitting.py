"""The one name engine: a name as it is typed becomes a person, with any doubt about it."""

import re
from collections.abc import Collection
from dataclasses import replace
from typing import Any, NamedTuple

from officia.lexicon.index import lc_index, word_pattern, word_set
from officia.model.patterns import lazy_pattern
from officia.model.person import Person
from officia.naco import normalize
from officia.rules.names import peers
from officia.rules.names.customs import Custom, Customs
from officia.rules.names.division import Division
from officia.rules.names.name_lists import is_forename
from officia.rules.names.rulers import (
    NUMERAL,
    given_name,
    is_rulers_name,
    ruler_named,
    with_roman_numeral,
)
from officia.rules.names.surnames import as_known, divided, prefix_count
from officia.rules.persons.derivation import brief_name_of
from officia.rules.persons.entry_element import is_kinship, under_surname
from officia.rules.persons.prefixes import enters_under_every_prefix, split_article
from officia.rules.persons.typography import is_abbreviated, joined

# Jr., III
_GENERATION = lazy_pattern(word_pattern("generations"))
# (Bill), [sic], "Ike"
_ASIDE = lazy_pattern(r' ?(?:\([^()]*\)|\[[^\[\]]*\])| ["“][^"“”]*["”](?= |$)')
_ASIDE_MARKS = frozenset('(["“')
# The start of 1874-1965 or b. 1900, but not of 3rd Baron
_LIFE_DATES = lazy_pattern(r"(?:[a-z]+\.? )?-?\d+(?!\d|st|nd|rd|th|d\b)")
# Rt. Hon. Sir
_HONORIFICS = lazy_pattern(
    rf"(?:{word_pattern('honorifics')} (?!of )|{word_pattern('honorifics-or-names')} (?=\w\S* \w))+"
)
# S.J. at the end, which after a forename or a prefixed surname may be initials
_ORDER = lazy_pattern(rf"(?:,? {word_pattern('religious-orders')}\.?){{1,2}}$")
# 2nd Baronet at the end
_BARONET = lazy_pattern(rf",? (?:\d\d?\w\w )?{word_pattern('baronets')}(?: of [^,]+)?$")
# KG, OM, MP at the end
_HONOURS = lazy_pattern(rf"(?:,? {word_pattern('degrees-and-honours')}\.?){{1,9}}$")
# King, but not the start of King of Spain
_STYLE = lazy_pattern(f"(?:{word_pattern('regnal-styles')} (?!of ))+")
# The gap in J.Smith
_INITIAL_RUN_ON = lazy_pattern(r"(?<=[A-Z]\.)(?=[A-Z][a-z])")
# G. W. Bush, as initials and the rest
_INITIALS = lazy_pattern(r"((?:[^\W\d]{1,2}\.[ -]?)+)(\w\w.*)")
# Signs of several persons, or of markup: William and Mary, [[Smith]]
_SEVERAL = lazy_pattern(r"[/;&\n<*]|\]\]| (?:and|for) ")
_LETTERS = lazy_pattern(r"[^\W\d_]{2,}")
# The start of: the Great, King of Spain, 1st Baronet, Earl of Derby
_TITLE = lazy_pattern(
    rf"(?:the|of) |{word_pattern('regnal-styles')}(?: of |$)|\d+(?:st|nd|rd|th) "
    rf"|{word_pattern('peerages', 'prelate-titles')} of "
)
# What numbers a second term: Cleveland (2), Cleveland #2
_NUMBER = lazy_pattern(r" [#(]?\d+\)?(?=,|$)")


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
    if plain := _plainly_inverted(text):
        # For speed: most names need none of what follows.
        person = Person(surname=plain[0], forename=plain[1], language=customs.language)
        return NamedPerson(under_surname(person))
    mended, doubt_of_numeral = with_roman_numeral(text, regnal)
    name, forename, suffix = _parts(peers.with_title_set_off(mended))
    typed = f"{name} {forename or ''}"
    name = _NUMBER.sub("", name)
    if forename is None:
        person, doubt = _in_direct_order(name, suffix, customs, regnal, surnames)
    else:
        person, doubt = _inverted(name, _NUMBER.sub("", forename), suffix)
    person.language = customs.language
    if brief_name_of(person).isupper() and (recased := _in_ordinary_case(person)) != person:
        person = recased
        doubt = "It is typed in capitals."
    if forename is not None:
        person = under_surname(person)
    if doubt := _doubt_of_typing(typed) or doubt_of_numeral or doubt:
        return in_doubt(person, text, doubt)
    return NamedPerson(person)


def in_doubt(person: Person, typed: str, why: str) -> NamedPerson:
    """The person, marked as a guess."""
    person.name_in_doubt = True
    return NamedPerson(person, f'"{typed}" was entered under "{brief_name_of(person)}". {why}')


def person_briefly_named(name: str, *, regnal: bool) -> Person:
    """The person of whom only the brief name in an official's heading is known."""
    if regnal or is_rulers_name(name.split()):
        return given_name(name.split(), "")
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
        if rest and _inverts(rest[0]):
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
    peerage = peers.peerage_in(suffix)
    if peerage and not peers.repeats_family_name(peerage, surname):
        return NamedPerson(person, peers.MAY_BE_KNOWN_BY_TITLE)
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
    if not regnal and (peer := _peer(name, suffix, customs, surnames)):
        return peer
    words, epithet = _split_off_epithet(_INITIAL_RUN_ON.sub(" ", name).split())
    unstyled = _without(_STYLE, " ".join(words)).split()
    if regnal or len(words) < 2 or is_rulers_name(unstyled):
        return NamedPerson(*ruler_named(unstyled, _listed(epithet, suffix)))
    person, doubt = _divided(words, customs, surnames)
    person.suffix = _listed(person.suffix, epithet, suffix)
    if _TITLE.match(suffix):
        return NamedPerson(person, "The holder may be known by the title.")
    return NamedPerson(person, doubt)


def _divided(words: list[str], customs: Customs, surnames: Collection[str]) -> NamedPerson:
    """Forenames and a surname, with any ``Jr.`` after them or ``Cardinal`` between them."""
    rank = next((word for word in words[1:-1] if word in word_set("ranks-within-names")), "")
    if rank:
        words = [words[0], *(word for word in words[1:-1] if word != rank), words[-1]]
    words, generation = _split_off_generation(words, customs)
    division = as_known(words, divided(words, customs), surnames)
    person = _without_article(_with_surname(words, division, customs), customs)
    person.suffix = generation
    person.address = rank
    return NamedPerson(person, division.doubt)


def _peer(
    name: str, suffix: str, customs: Customs, surnames: Collection[str]
) -> NamedPerson | None:
    """22.6, for a name that is a title of nobility or is followed by one."""
    peerage = peers.peerage_in(name)
    if peerage and peerage.is_unmistakable:
        return _known_by_rank(peerage, customs, surnames)
    peerage = peers.peerage_in(suffix)
    if not peerage:
        return None
    words = name.split()
    if len(words) > 1 and (peers.is_for_life(peerage, name) or words[-1] in surnames):
        title_name = peerage.name.partition(" of ")[0]
        return _divided(words, customs, (*surnames, title_name))
    doubt = "" if peerage.name in surnames else peers.doubt_of_title(peerage, name)
    return NamedPerson(peers.under_title(peerage, customs.language, name), doubt)


def _known_by_rank(
    peerage: peers.Peerage, customs: Customs, surnames: Collection[str]
) -> NamedPerson:
    """``Lord Carrington`` has a title, and ``Lord John Russell`` a rank before his own name."""
    if not peerage.may_be_a_personal_name or peerage.name in surnames:
        return NamedPerson(peers.under_title(peerage, customs.language))
    words = peerage.name.split()
    person, doubt = _divided(words, customs, surnames)
    person.address = peerage.rank
    if is_forename(words[0]) or is_abbreviated(words[0]):
        return NamedPerson(person, doubt)
    return NamedPerson(person, f"{peerage.name} may be the name in a title.")


def _without_article(person: Person, customs: Customs) -> Person:
    """22.4. Where Arabic is spoken, the capital of ``Hafez Al-Assad`` is only the table's habit."""
    article, surname = split_article(person.surname)
    if not article or not surname or person.prefix:
        return person
    if article.islower() or customs.spoken_of("article-dropping-languages"):
        person.surname = surname
        person.variants = (_listed(article + surname, person.forename),)
    return person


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


def _in_ordinary_case(person: Person) -> Person:
    names = ("surname", "forename", "prefix", "suffix", "numeration")
    parts: dict[str, Any] = {name: _recased(getattr(person, name)) for name in names}
    return replace(person, **parts)


def _recased(text: str) -> str:
    """``Louis XIV`` for ``LOUIS XIV``, and ``McKinley`` for ``MCKINLEY``."""

    def recase(match: re.Match[str]) -> str:
        word = match[0]
        if not word.isupper() or NUMERAL.fullmatch(word):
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


def _without_order(text: str) -> str:
    """``Jorge Bergoglio, S.J.`` But ``De Silva, C.M.`` and ``Rao, Anil O.P.`` have initials."""
    order = _ORDER.search(text)
    if not order:
        return text
    name = text[: order.start()]
    if "," in name:
        return name if order[0].startswith(",") else text
    words = name.split()
    return name if len(words) - prefix_count(words) > 1 else text


def _pieces(text: str) -> list[str]:
    """What the commas part. ``Wagner, Jr., Robert`` comes out as ``Wagner, Robert, Jr.``"""
    pieces = [piece for piece in map(str.strip, text.split(",")) if piece] or [text]
    if len(pieces) > 2 and _GENERATION.fullmatch(pieces[1]) and _inverts(pieces[2]):
        pieces[1:3] = pieces[2], pieces[1]
    return pieces


def _parts(text: str) -> tuple[str, str | None, str]:
    """What stands before the first comma, the forenames of an inverted name, and what is added."""
    if not _ASIDE_MARKS.isdisjoint(text):
        text = _ASIDE.sub("", text).strip(", \t\n") or text
    if text.count(" ") > 1:  # For speed: these follow two words at least.
        text = _without_order(_BARONET.sub("", _without_honours(text)) or text)
    if "," not in text:
        return _without(_HONORIFICS, text), None, ""
    name, *rest = _pieces(text)
    rest = [part for part in rest if not _LIFE_DATES.match(part)]
    if not rest or not _inverts(rest[0]) or _is_peerage(rest[0], name):
        return _without(_HONORIFICS, name), None, ", ".join(rest)
    forename, generation = _without_generation(_without(_HONORIFICS, rest[0]))
    name, other = _without_generation(name)
    return name, forename, _listed(generation, other, *rest[1:])


def _inverts(after: str) -> bool:
    """Whether a comma inverts a name, and does not set off ``Jr.`` or ``King of Spain``."""
    return not (_GENERATION.fullmatch(after) or _TITLE.match(after) or _LIFE_DATES.match(after))


def _is_peerage(after: str, name: str) -> bool:
    peerage = peers.peerage_in(after)
    return peerage is not None and peers.follows_a_name(peerage, name)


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
