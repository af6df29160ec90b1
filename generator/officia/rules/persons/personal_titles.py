"""Titles of royalty, nobility and the church, and the word Saint (9.19.1.2, 22.6, 22.13, 22.16)."""

from collections.abc import Sequence
from dataclasses import replace

from officia.lexicon.index import word_list, word_pairs, word_pattern, word_set, wording_of
from officia.lexicon.phrases import in_every_language, phrase
from officia.model.facts import Form, Office, Title
from officia.model.lexicon import RealmPattern, Wording
from officia.model.patterns import lazy_pattern
from officia.model.person import Person
from officia.model.qualifiers import before_qualifier
from officia.model.text import primary_language
from officia.naco import normalize
from officia.rules.persons.entry_element import RANK
from officia.rules.persons.typography import spaced_addition

RELATIONSHIP = lazy_pattern(word_pattern("generations", "kinship-words"))
"""A term that tells a son from his father (9.2.2.9.5)."""

_SOVEREIGN = lazy_pattern(
    rf"(?:{word_pattern('sovereign-adjectives')} )?{word_pattern('sovereign-titles')}\b"
)
_SOVEREIGNS_ELSEWHERE = word_set("sovereign-titles-translated")
_ROYAL = lazy_pattern(rf"{word_pattern('sovereign-titles', 'princely-titles')}\b")
_PRELATE = lazy_pattern(rf"{word_pattern('prelate-titles')}\b")
_PAPAL_REALM = lazy_pattern("|".join(word_list("papal-realms")))
# York, in "Church of England. Diocese of York"
_SEE = lazy_pattern(rf"{word_pattern('kinds-of-see')} ([^(.]+)")
_CHURCH = lazy_pattern(rf"\b{word_pattern('church-words')}\b")
_STYLES = word_pairs("royal-styles")


def titles_of(person: Person, language: str, only_saint: bool) -> tuple[str, ...]:
    """The title and ``Saint`` in their order. ``only_saint`` drops a bishop's title (22.16C)."""
    title = spaced_addition(person.title)
    titles = (title,) if title else ()
    if not person.saint:
        return titles
    saint = phrase("saint", language).text
    if names_a_saint(title) or is_sovereigns(title):
        return titles
    if not _PRELATE.match(title):
        return (*titles, saint)
    return (saint,) if only_saint else (saint, title)


def names_a_saint(title: str) -> bool:
    """Whether a title has the word already, in any language and gender."""
    words = word_set("words-for-saint").union(in_every_language("saint"))
    return not words.isdisjoint(title.split(", "))


def is_sovereigns(title: str) -> bool:
    """Whether it is a pope's, an emperor's or a king's, who is not called Saint (22.13A)."""
    return bool(_SOVEREIGN.match(title)) or not _SOVEREIGNS_ELSEWHERE.isdisjoint(
        title.replace(",", " ").split()
    )


def with_rank_alone(person: Person) -> Person:
    """22.6: a noble who is entered under the name in the title does not repeat it."""
    for name in (f" {person.prefix} {person.surname}", f" {person.surname}"):
        rank = person.title.removesuffix(name)
        if person.surname and rank != person.title and RANK.fullmatch(rank):
            return replace(person, title=rank)
    return person


def with_title_of_office(
    person: Person,
    office: Office,
    form: Form | None,
    realm: str,
    language: str,
    type_titles: Sequence[Title] = (),
) -> Person:
    """The holder of a regnal or religious office, with the title that it gives (9.4.1.4 to 7).

    Somebody entered under a surname takes none. Where the holder's form of the title is not
    known, the general title stands: ``Sovereign of Spain``. ``type_titles`` are the
    lexicon's words for such an office, which supply King where its own titles say only Sovereign.
    """
    if person.surname:
        return person
    if _ROYAL.match(person.suffix):
        return replace(person, title=person.suffix, suffix="")
    language = primary_language(language)
    if is_papal(office.type, office.jurisdiction.name):
        return replace(person, title=phrase("pope", language).text)
    word = title_of_holder(office.titles, type_titles, form, language)
    title = word.text if word else ""
    if title and (realm := realm_or_see(realm, office.jurisdiction.name)):
        title = with_realm(title, realm, wording_of(language))
    titled = person.copy()
    titled.title = title
    return titled


def is_papal(office_type: str, jurisdiction: str) -> bool:
    """Whether the holder of such an office is the pope."""
    return office_type == "pope" or bool(_PAPAL_REALM.search(normalize(jurisdiction)))


def title_of_holder(
    own: Sequence[Title], dictionary: Sequence[Title], form: Form | None, language: str
) -> Title | None:
    """The office's own word for such a holder; the dictionary's where that says only Sovereign."""
    title = title_borne(own, form, language)
    if not title or title.text in word_set("impersonal-titles"):
        return title_borne(dictionary, form, language) or title
    return title


def title_borne(known: Sequence[Title], form: Form | None, language: str) -> Title | None:
    """The holder's form of the title, or else the general one."""
    titles = _in_one_language(known, language)
    by_form = {title.form: title for title in reversed(titles)}
    if form in by_form:
        return by_form[form]
    if len(by_form) == 1 and form in (None, Form.GENERAL):
        return titles[0]
    return by_form.get(Form.GENERAL)


def _in_one_language(known: Sequence[Title], language: str) -> list[Title]:
    """The titles that a holder can bear, in the agency's language or failing that in the first."""
    titles = list(filter(_can_be_borne, known))
    if ours := [title for title in titles if primary_language(title.language) == language]:
        return ours
    return [title for title in titles if title.language == titles[0].language]


def _can_be_borne(title: Title) -> bool:
    return bool(title.text) and not title.acting and title.form is not Form.VARIANT


def see_in(jurisdiction: str) -> str:
    """York, in ``Church of England. Diocese of York``; nothing in any other kind of name."""
    see = _SEE.search(jurisdiction)
    return see[1].strip() if see else ""


def realm_or_see(realm: str, jurisdiction: str) -> str:
    """What a title names: a bishop's see, nothing for the head of a whole church, or the realm."""
    if see := see_in(jurisdiction):
        return see
    if realm.endswith(")"):
        realm = before_qualifier(realm)
    return "" if _CHURCH.search(realm) else realm


def with_realm(title: str, realm: str, wording: Wording) -> str:
    """``King of France``, ``roi de France``, ``Frankreich, König``, ``Rey de España``."""
    bare = realm.removeprefix(f"{wording.realm_article} ")
    if style := _STYLES.get(f"{title}/{bare}"):
        return style
    if _names_its_realm(title, bare, wording):
        return title
    words = {"title": title, "lowercase_title": title.lower()}
    for pattern in wording.realm_patterns:
        if _fits(pattern, bare):
            return pattern.personal_title.format(**words, realm=bare)
    return wording.personal_title.format(**words, realm=realm)


def _names_its_realm(title: str, realm: str, wording: Wording) -> bool:
    """``King of the Belgians`` needs no realm after it."""
    if not wording.realm_preposition:
        return False
    return f" {wording.realm_preposition} " in title or realm in title


def _fits(pattern: RealmPattern, realm: str) -> bool:
    return (
        realm.startswith(pattern.starts)
        or realm.endswith(pattern.ends)
        or normalize(realm).startswith(pattern.initials)
    )
