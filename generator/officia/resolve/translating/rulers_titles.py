"""A ruler's or a prelate's own title in one language (9.4.1.4 to 9.4.1.7)."""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from officia.lexicon.index import lc_index, wording_of
from officia.lexicon.language_tables import translations
from officia.lexicon.phrases import phrase
from officia.lexicon.place_names import place_names
from officia.model.facts import Form, Title
from officia.model.lexicon import OfficeType, Wording
from officia.model.own_languages import LEXICON_LANGUAGE
from officia.model.qualifiers import before_qualifier
from officia.model.text import primary_language
from officia.resolve.translating.missing_words import MissingWords
from officia.rules.persons.personal_titles import title_borne, with_realm

POPE = "Pope"


class Style(NamedTuple):
    """A title taken apart: the office's ``titles`` in any language, the holder's form, the realm.

    ``english`` is the whole title, and ``realm`` is in English too. A style that is known only as a
    whole, such as Holy Roman Emperor, has no ``titles``.
    """

    english: str
    titles: Sequence[Title] = ()
    form: Form = Form.GENERAL
    realm: str = ""
    is_of_a_see: bool = False


def style_of(titles: Sequence[Title], word: Title, realm: str, is_of_a_see: bool = False) -> Style:
    """The style of one who bears this English word in a realm."""
    english = word.text
    if realm:
        english = with_realm(word.text, realm, wording_of(LEXICON_LANGUAGE))
    return Style(english, titles, word.form, realm, is_of_a_see)


def style_in(text: str, language: str) -> Style | None:
    """The style that a title is in this language, if it is one.

    >>> style_in("roi du Maroc", "fr").english, style_in("Russland, Zar", "de").english
    ('King of Morocco', 'Czar of Russia')
    """
    pope = phrase("pope", language)
    if pope.language == language and text.casefold() == pope.text.casefold():
        return Style(POPE)
    for type, word, realm in _readings(text, language):
        if language == LEXICON_LANGUAGE:
            return Style(text, type.titles, word.form, realm, type.kind.regnal)
        if english := title_borne(type.titles, word.form, LEXICON_LANGUAGE):
            return style_of(type.titles, english, _english_realm(realm, language), type.kind.regnal)
    for whole, ours in translations(language, "styles").items():
        if text == ours:
            return Style(whole)
    return None


def is_english_style(text: str, language: str) -> bool:
    """Whether a language's table of styles has this English title."""
    return text in translations(language, "styles")


class RulersTitles:
    """Says styles in a language. One that it lacks is the empty string."""

    def __init__(self, language: str, missing: MissingWords) -> None:
        self._language = language
        self._primary = primary_language(language)
        self._missing = missing

    def title(self, style: Style, own_realm: str = "") -> str:
        """``own_realm`` is the realm's name in this language, where the facts have one."""
        if self._primary == LEXICON_LANGUAGE:
            return style.english
        if listed := translations(self._language, "styles").get(style.english):
            return listed
        if style.english == POPE:
            pope = phrase("pope", self._language)
            return pope.text if pope.language != LEXICON_LANGUAGE else ""
        word = title_borne(style.titles, style.form, self._primary)
        wording = wording_of(self._language)
        if not word or not _bears_the_same(word, style, self._primary):
            return ""
        if wording.personal_title == Wording().personal_title:
            return ""  # The language has no pattern, and may need a case that no name has.
        if not style.realm:
            return word.text.lower() if "{lowercase" in wording.personal_title else word.text
        realm = own_realm or self._realm(style)
        return with_realm(word.text, realm, wording) if realm else ""

    def _realm(self, style: Style) -> str:
        names = place_names(self._language)
        realm = style.realm.removeprefix(f"{wording_of(LEXICON_LANGUAGE).realm_article} ")
        if name := self._missing.answer("jurisdiction", realm) or names.bare(realm):
            return before_qualifier(name)
        if style.is_of_a_see:
            return names.see(realm)
        namesakes = (names.bare(name) for name in lc_index().namesakes(realm))
        return next(filter(None, namesakes), "")


def _bears_the_same(word: Title, style: Style, language: str) -> bool:
    """A language that has only its word for Sovereign has none for King."""
    if word.language.partition("-")[0] != language:
        return False
    return word.form is style.form or style.form is Form.GENERAL


def _readings(text: str, language: str) -> Iterator[tuple[OfficeType, Title, str]]:
    """Each way to read a text as a known word and a realm, which may be empty."""
    words = _regnal_words(language)
    if found := words.get(text.casefold()):
        yield *found, ""
    for pattern in _patterns(language):
        match = pattern.fullmatch(text)
        if match and (found := words.get(match["title"].casefold())):
            yield *found, match["realm"]


@cache
def _regnal_words(language: str) -> dict[str, tuple[OfficeType, Title]]:
    """The words that a ruler or a prelate bears. A shared word means the first type that has it."""
    words: dict[str, tuple[OfficeType, Title]] = {}
    for type in lc_index().lexicon.types.values():
        if type.regnal or type.kind.regnal:
            for title in type.titles:
                if title.language == language:
                    words.setdefault(title.text.casefold(), (type, title))
    return words


@cache
def _patterns(language: str) -> list[re.Pattern[str]]:
    """A language's patterns as regular expressions, the longest first: "de los" before "de"."""
    wording = wording_of(language)
    texts = [wording.personal_title]
    if not wording.realm_article:  # Otherwise the article is part of the realm: the Netherlands.
        texts += [pattern.personal_title for pattern in wording.realm_patterns]
    escaped = [re.escape(text.replace("lowercase_", "")) for text in sorted(texts, key=len)[::-1]]
    return [re.compile(re.sub(r"\\{(\w+)\\}", r"(?P<\1>.+?)", text)) for text in escaped]


def _english_realm(realm: str, language: str) -> str:
    """The realm as an English title has it. One that is not known stays as it is."""
    lc_name = place_names(language).lc_name(realm) if realm else ""
    known = lc_index().jurisdiction(lc_name)
    return (known and known.realm) or before_qualifier(lc_name) or realm
