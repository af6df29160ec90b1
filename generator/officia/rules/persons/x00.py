"""A heading found in a catalogue, as an X00 field or as text, taken apart into parts and facts."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import takewhile

from officia.lexicon.index import word_pattern
from officia.lexicon.phrases import in_every_language
from officia.model.patterns import lazy_pattern
from officia.model.person import NameParts, Person, PersonAccessPoint
from officia.model.qualifiers import IN_PARENTHESES
from officia.model.text import clean
from officia.naco import normalize
from officia.rules.dates.heading_dates import LifeDates, heading_dates
from officia.rules.persons.entry_element import RANK, entry_of
from officia.rules.persons.name import access_point
from officia.rules.persons.personal_titles import RELATIONSHIP, is_sovereigns
from officia.rules.persons.prefixes import is_particle
from officia.rules.persons.typography import ROMAN_NUMERAL, joined

# A typed subfield code: $d, ‡d
_DELIMITER = lazy_pattern(r"(?:^| ?)[$‡ǂ]([a-z]) ?")
# One or two letters, a word without vowels, a short word after a period, or a known one.
_ABBREVIATION = lazy_pattern(
    r"(?:^|[ .-])(?:[^\W\d]{1,2}|[A-Z][b-df-hj-np-tv-xz]+|\w\W\w\W|"
    rf"{word_pattern('name-abbreviations')})\.$|\. \D{{1,3}}\.$"
)
# Louis XIV, Karl V. and Gustaf VI Adolf, as the name and the numeration
_NUMERATION = lazy_pattern(rf"(.+?) ({ROMAN_NUMERAL}\.?(?: [A-Z]\w+)?)")
# A digit near the start, without which it is not worth asking the grammar of dates
_MAY_BE_DATES = lazy_pattern(r"[^\d]{0,30}\d")
# al-Ḥakīm
_ARTICLE_AND_NAME = lazy_pattern(r"\w+-[A-Z]")
_INDICATORS = ("0", "1")
_TITLE_LISTS = ("sovereign-titles", "princely-titles", "prelate-titles", "terms-of-address")
_TITLE = lazy_pattern(
    word_pattern(*_TITLE_LISTS, "british-terms-of-honour", "married-womens-terms") + "(?:$| [a-z])"
)


def facts_of(
    subfields: Sequence[tuple[str, str]], indicator: str, *, exact: bool = False
) -> Person:
    """The person that an X00 field names. A work's title and a relator are left aside.

    ``established_as`` holds the heading, so that it is kept. An ``exact`` one keeps a last period.
    """
    parts = parts_of_field(subfields, indicator)
    birth, death, deceased = heading_dates().life_dates(parts.life_dates) or LifeDates()
    person = Person(
        forename=parts.name,
        numeration=parts.numeration,
        fuller_form=parts.fuller_form,
        birth=birth,
        death=death,
        deceased=deceased,
        active=heading_dates().activity(parts.activity),
        occupation=parts.occupation,
        spirit=parts.spirit,
        established_as=typed_form(
            point_of_field(subfields, indicator, exact=exact),
            indicator != "0" or ", " in parts.name,
        ),
    )
    surname, comma, forename = parts.name.partition(", ")
    if comma or indicator != "0":
        prefix = ""
        if " " in forename:
            forename, prefix = _before_prefix(forename)
        person = replace(person, surname=surname, forename=forename, prefix=prefix)
    person = _with_titles(person, ", ".join(parts.titles))
    if entry_of(person).name.entry_element != surname:
        return replace(person, entry=surname)
    return person


def typed_form(point: PersonAccessPoint, has_surname: bool) -> str:
    """A field as text, with its subfield codes and indicator where the text would mislead."""
    coded = " ".join(f"${code} {text}" for code, text in point.subfields)
    forms = (point.text, coded.removeprefix("$a "), coded)
    fitting = (form for form in forms if point_of_text(form, has_surname) == point)
    return next(fitting, f"{point.indicator} {coded}")


def point_of_field(
    subfields: Sequence[tuple[str, str]], indicator: str, *, exact: bool = False
) -> PersonAccessPoint:
    """The name in an X00 field as it stands; unless ``exact``, without closing punctuation."""
    before_title = takewhile(lambda subfield: subfield[0] != "t", subfields)
    named = [(code, clean(text)) for code, text in before_title if code in "abcdgq" and clean(text)]
    if named and not exact:
        code, text = named[-1]
        if not _ABBREVIATION.search(text):
            text = text.removesuffix(".")
        named[-1] = (code, text.rstrip(", "))
    return PersonAccessPoint(tuple(named), "0" if indicator == "0" else "1")


def point_of_text(text: str, has_surname: bool) -> PersonAccessPoint:
    """A typed heading in subfields, with its own words and punctuation."""
    first, coded = _typed_subfields(text)
    parts = parts_of_text(text, has_surname)
    if not coded and (point := access_point(parts)).text == text:
        return point
    if first in _INDICATORS:
        return PersonAccessPoint(tuple(coded), first)
    if first:
        coded.insert(0, ("a", first))
    return PersonAccessPoint(tuple(coded), parts.indicator)


def parts_of_field(subfields: Sequence[tuple[str, str]], indicator: str) -> NameParts:
    """The parts of a field, without the punctuation between them or after the last."""
    point = point_of_field(subfields, indicator)
    parts = NameParts("", point.indicator)
    for code, text in point.subfields:
        parts = _with_subfield(parts, code, text.rstrip(", "))
    return parts


def parts_of_text(text: str, has_surname: bool) -> NameParts:
    """The parts of a typed heading. Typed subfield codes (``$c``) settle what is doubtful."""
    first, coded = _typed_subfields(text)
    subfields = [("a", first), *coded] if coded else _guessed_subfields(text)
    if not (coded or has_surname):
        subfields = _with_rulers_title_apart(subfields)
    parts = NameParts("")
    for code, value in subfields:
        parts = _with_subfield(parts, code, value.strip(", "))
    if first in _INDICATORS and coded:
        return parts._replace(indicator=first)
    is_surname_alone = has_surname and parts.titles and not parts.numeration
    if ", " in parts.name or is_surname_alone:
        return parts
    return _as_given_name(parts)


def _with_rulers_title_apart(subfields: list[tuple[str, str]]) -> list[tuple[str, str]]:
    """What follows a ruler's name is no forename: ``Karl V., Spanien, König``."""
    if not subfields:
        return subfields
    name, comma, rest = subfields[0][1].partition(", ")
    additions = " ".join([rest, *(text for _, text in subfields[1:])])
    if comma and (_NUMERATION.fullmatch(name) or is_sovereigns(additions)):
        return [("a", name), ("c", rest), *subfields[1:]]
    return subfields


def _as_given_name(parts: NameParts) -> NameParts:
    if not parts.numeration and (numbered := _NUMERATION.fullmatch(parts.name)):
        parts = parts._replace(name=numbered[1], numeration=numbered[2])
    return parts._replace(indicator="0")


def _typed_subfields(text: str) -> tuple[str, list[tuple[str, str]]]:
    """What stands before the first code, which is the name or an indicator, and the rest."""
    first, *coded = _DELIMITER.split(text)
    return first, list(zip(coded[::2], coded[1::2], strict=True))


def _guessed_subfields(text: str) -> list[tuple[str, str]]:
    """The subfields of a heading without codes, by its parentheses and commas."""
    subfields: list[tuple[str, str]] = []
    for at, stretch in enumerate(IN_PARENTHESES.split(text)):
        is_in_parentheses = at % 2 == 1
        if is_in_parentheses and subfields:
            code = "q" if _is_fuller_form(stretch, subfields) else "c"
            subfields.append((code, f"({stretch})"))
            continue
        for piece in filter(None, map(str.strip, stretch.split(","))):
            _add_piece(subfields, piece)
    return subfields


def _add_piece(subfields: list[tuple[str, str]], piece: str) -> None:
    """Add what stands between commas: the entry element, dates, forenames or a title."""
    if not subfields:
        subfields.append(("a", piece))
        return
    name = subfields[0][1]
    if _are_dates(piece):
        subfields.append(("d", piece))
    elif len(subfields) == 1 and "," not in name and not _is_title(piece):
        subfields[0] = ("a", f"{name}, {piece}")
    else:
        subfields.append(("c", piece))


def _are_dates(piece: str) -> bool:
    if not _MAY_BE_DATES.match(piece):
        return False
    return bool(heading_dates().life_dates(piece) or heading_dates().is_activity(piece))


def _is_fuller_form(words: str, before: list[tuple[str, str]]) -> bool:
    """Whether words in parentheses are a fuller form of the name, and no occupation."""
    last_code, _ = before[-1]
    if words == "Spirit" or last_code == "d":
        return False
    names = _without_short_words(words)
    if any(map(str.islower, names)):
        return False
    forenames = before[0][1].partition(", ")[2]
    initials = {word[0] for word in normalize(forenames).split()}
    is_surname_alone = not initials and len(before) > 1
    return len(names) > 1 or is_surname_alone or normalize(words)[:1] in initials


def _without_short_words(text: str) -> list[str]:
    """Its words but for those like ``de`` and ``van``."""
    return [word for word in text.split() if len(word) > 3 or not word.islower()]


def _is_title(piece: str) -> bool:
    starts_small = piece[0].islower() and not _ARTICLE_AND_NAME.match(piece)
    return starts_small or bool(_TITLE.match(piece) or RANK.fullmatch(piece))


def _with_subfield(parts: NameParts, code: str, text: str) -> NameParts:
    if not text:
        return parts
    match code:
        case "a":
            return parts._replace(name=text)
        case "b":
            return parts._replace(numeration=text)
        case "q":
            return parts._replace(fuller_form=text.strip("()"), titles_first=bool(parts.titles))
        case "d":
            return _with_dates(parts, text)
        case _:
            return _with_other_words(parts, text)


def _with_dates(parts: NameParts, text: str) -> NameParts:
    if heading_dates().is_activity(text):
        return parts._replace(activity=text)
    if parts.occupation and not parts.titles:
        # Only a title stands before the dates of life: Prince (Musician), 1958-2016.
        parts = parts._replace(titles=(f"({parts.occupation})",), occupation="")
    return parts._replace(life_dates=text)


def _with_other_words(parts: NameParts, text: str) -> NameParts:
    if text == "(Spirit)":
        return parts._replace(spirit=True)
    if IN_PARENTHESES.fullmatch(text):
        return parts._replace(occupation=joined(") (", parts.occupation, text[1:-1]))
    return parts._replace(titles=(*parts.titles, text))


def _with_titles(person: Person, titles: str) -> Person:
    """Subfield $c as a suffix, a title, a term of address or a prefix."""
    first, _, rest = titles.partition(", ")
    if RELATIONSHIP.fullmatch(first):
        person = replace(person, suffix=first)
        titles = rest
    if titles in in_every_language("saint"):
        return replace(person, saint=True)
    words, prefix = _before_prefix(titles)
    if person.surname and not person.forename:
        return replace(person, address=words, prefix=prefix)
    if prefix and not person.prefix and person.surname and RANK.fullmatch(words):
        return replace(person, title=words, prefix=prefix)
    return replace(person, title=titles)


def _before_prefix(text: str) -> tuple[str, str]:
    """``Ludwig`` and ``van``. Only a prefix that starts with a small letter is known for one."""
    words = text.split()
    for at, word in enumerate(words):
        if word.islower() and all(map(is_particle, words[at:])):
            return " ".join(words[:at]), " ".join(words[at:])
    return text, ""
