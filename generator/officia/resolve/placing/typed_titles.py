"""A title as it is typed: with its place, or as the mere role of the holder."""

import re

from officia.lexicon.gazetteer import gazetteer
from officia.lexicon.index import Index, word_list
from officia.model.kinds import Role
from officia.model.lexicon import KnownJurisdiction, KnownOffice
from officia.model.own_languages import LEXICON_LANGUAGE
from officia.naco import normalize

_OF = re.compile(r" (?:of|de|du|des|del|von|van|di|da|do|dos) (?:the |la )?", re.I)
_POLITY_OF = re.compile(
    r"^(?:\w+ ){0,3}(?:REPUBLIC|STATE|STATES|COMMONWEALTH|KINGDOM|PROVINCE|CITY|UNION) OF (?:THE )?"
)
_ADJECTIVE_POLITY = re.compile(r"(\w\w)\w+ (?:REPUBLIC|FEDERATION|CONFEDERATION)")


def role_in(title: str) -> Role | None:
    """The role that "head of state" or "head of government" names."""
    word = normalize(title)
    if word in word_list("heads-of-state"):
        return "head_of_state"
    return "head_of_government" if word in word_list("heads-of-government") else None


def title_and_place(text: str) -> list[tuple[str, str]]:
    """Each way to read a text as a title of a place, the longest title first."""
    return [(text[: of.start()], text[of.end() :]) for of in _OF.finditer(text)][::-1]


def is_here(place: str, name: str, known: KnownJurisdiction | None, index: Index) -> bool:
    """Whether a place is this jurisdiction: Texas, the State of Texas, the French Republic."""
    words = _POLITY_OF.sub("", normalize(place))
    named = (index.jurisdiction(place), index.jurisdiction(words))
    if known and any(each in named for each in (known, *gazetteer().other_names(known))):
        return True
    names = normalize(f"Republic {name} {known.realm if known else ''}")
    adjective = _ADJECTIVE_POLITY.fullmatch(words)
    if f" {adjective[1] if adjective else words}" in f" {names}":
        return True
    return known is not None and known in gazetteer().in_any_language(words)


def offices_named(
    title: str, typed_place: str, known: KnownJurisdiction, index: Index
) -> list[KnownOffice]:
    """The jurisdiction's own offices that a title can mean, at any time."""
    if role := role_in(title):
        return [office for office in known.offices if getattr(office, role)]
    return index.known_offices(bare_title(title, typed_place, known, index), known)


def bare_title(title: str, typed_place: str, known: KnownJurisdiction | None, index: Index) -> str:
    """The title without its own jurisdiction, where the rest is a known one."""
    if index.office(title, known, ()):
        return title
    for bare, place in title_and_place(title):
        names = f"{typed_place} {known.name if known else ''}"
        if index.office(bare, known, ()) and is_here(place, names, known, index):
            return bare
    return title


def name_of(office: KnownOffice) -> str:
    """An office's English title, for a message."""
    titles = [t for t in (*office.titles, *office.type.titles) if t.form != "variant"]
    return min(titles, key=lambda title: title.language != LEXICON_LANGUAGE).text
