"""A title as it is typed: with its jurisdiction, or as the mere role of the holder."""

import re
from functools import cache

from officia.lexicon.gazetteer import gazetteer
from officia.lexicon.index import Index, word_list, word_set
from officia.model.facts import Form
from officia.model.kinds import Role
from officia.model.lexicon import KnownJurisdiction, KnownOffice
from officia.model.own_languages import LEXICON_LANGUAGE
from officia.model.text import any_of
from officia.naco import normalize

ONE_TO_A_REALM = ("sovereign", "emperor", "tsar")
"""The types of office of which a jurisdiction has one, whatever realm the title names."""


@cache
def _of() -> re.Pattern[str]:
    """What joins a title to its jurisdiction: " of the ", " de la "."""
    of = any_of(word_set("of-in-titles"))
    article = any_of(word_set("articles-in-titles"))
    return re.compile(f" {of} (?:{article} )?", re.IGNORECASE)


@cache
def _polity_of() -> re.Pattern[str]:
    """The start of a formal name, in NACO form: "FEDERAL REPUBLIC OF "."""
    polity_of = any_of(word_list("polities-before-name"))
    article = any_of(word_list("articles-after-polity"))
    return re.compile(rf"^(?:\w+ ){{0,3}}{polity_of} (?:{article} )?")


@cache
def _adjective_and_polity() -> re.Pattern[str]:
    """Matches "FRENCH REPUBLIC". Its group is the adjective's first two letters."""
    return re.compile(rf"(\w\w)\w+ {any_of(word_list('polities-after-adjective'))}")


def role_in(title: str) -> Role | None:
    """The role that "head of state" or "head of government" names."""
    word = normalize(title)
    if word in word_list("heads-of-state"):
        return "head_of_state"
    if word in word_list("heads-of-government"):
        return "head_of_government"
    return None


def role_in_words(role: Role) -> str:
    """``head of state``."""
    return role.replace("_", " ")


def splits_at_of(text: str) -> list[tuple[str, str]]:
    """Each way to read a text as a title and a jurisdiction, the longest title first.

    >>> splits_at_of("Chief of State of the Congo")
    [('Chief of State', 'Congo'), ('Chief', 'State of the Congo')]
    """
    return [(text[: of.start()], text[of.end() :]) for of in _of().finditer(text)][::-1]


def names_jurisdiction(text: str, name: str, known: KnownJurisdiction | None, index: Index) -> bool:
    """Whether a text means this jurisdiction: Texas, the State of Texas, the French Republic."""
    words = _polity_of().sub("", normalize(text))
    if known is None:
        return _resembles(words, name)
    named = (index.jurisdiction(text), index.jurisdiction(words))
    if any(each in named for each in (known, *gazetteer().other_names(known))):
        return True
    return _resembles(words, f"{name} {known.realm}") or known in gazetteer().in_any_language(words)


def _resembles(words: str, names: str) -> bool:
    """Whether the names have these words, or a word that begins as the adjective does.

    "The Republic" alone is taken for any jurisdiction.
    """
    spaced = f" {normalize(f'Republic {names}')} "
    if adjective := _adjective_and_polity().fullmatch(words):
        return f" {adjective[1]}" in spaced
    return f" {words} " in spaced  # A Secretary of State is not the United States' Secretary.


def offices_named(
    title: str, typed_name: str, known: KnownJurisdiction, index: Index
) -> list[KnownOffice]:
    """The jurisdiction's own offices that a title can mean, at any time."""
    if role := role_in(title):
        return [office for office in known.offices if getattr(office, role)]
    return index.known_offices(bare_title(title, typed_name, known, index), known)


def bare_title(title: str, typed_name: str, known: KnownJurisdiction, index: Index) -> str:
    """The title without its own jurisdiction, where the rest is a known one."""
    if index.office(title, known, ()):
        return title
    names = f"{typed_name} {known.name}"
    for bare, rest in splits_at_of(title):
        if index.office(bare, known, ()) and names_jurisdiction(rest, names, known, index):
            return bare
    return title


def lexicon_title(office: KnownOffice) -> str:
    """An office's title in the lexicon's own language."""
    titles = [t for t in (*office.titles, *office.type.titles) if t.form is not Form.VARIANT]
    return min(titles, key=lambda title: title.language != LEXICON_LANGUAGE).text
