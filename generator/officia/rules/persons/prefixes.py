"""Separately written prefixes, and which of them begin a heading in each language (22.5D)."""

import re
from collections.abc import Iterable, Sequence

from officia.lexicon.index import word_set, word_sets_by_language
from officia.model.text import primary_language

_ARABIC_AND_HEBREW_ARTICLES = word_set("semitic-articles")
_ROMANCE_ARTICLES = word_set("romance-articles")
_ALWAYS_FIRST = word_set("inseparable-prefixes")
_PARTICLES = word_set("semitic-articles", "romance-articles", "particles")
_EVERY_PREFIX = word_set("every-prefix-languages")
_ARTICLE_ALONE = word_set("article-alone-languages")
_ARTICLE_DROPPING = word_set("article-dropping-languages")
_ENTERED_UNDER = word_sets_by_language("first-prefixes")
_NEVER_FIRST = word_sets_by_language("never-first")
# The start of al-Ḥakīm
_HYPHENED_ARTICLE = re.compile(f"(?:{'|'.join(sorted(_ARABIC_AND_HEBREW_ARTICLES))})(?=.)")
# That, or the start of al Ḥakīm
_ANY_ARTICLE = re.compile(f"{_HYPHENED_ARTICLE.pattern}|(?:al|el|ha) ")


def bare(word: str) -> str:
    """A word as the lists here hold it."""
    return word.strip().lower().replace("’", "'")


def is_particle(word: str) -> bool:
    """Whether it is an article or a preposition that surnames take."""
    return bare(word) in _PARTICLES


def is_prefix(word: str) -> bool:
    """Whether it is a particle, or a word such as ``Mac`` or ``St.``."""
    return is_particle(word) or bare(word) in _ALWAYS_FIRST


def is_conjunction(word: str) -> bool:
    """The ``y`` of ``Ortega y Gasset``."""
    return word.strip() in word_set("name-conjunctions")


def enters_under_every_prefix(languages: Iterable[str]) -> bool:
    """Whether one of the languages starts a heading with any prefix, as English does."""
    return not _EVERY_PREFIX.isdisjoint(map(primary_language, languages))


def has_prefix_rule(language: str) -> bool:
    """Whether 22.5D1 says where this language's prefixes go."""
    return language in _EVERY_PREFIX or language in _ENTERED_UNDER


def first_in_entry(prefixes: Sequence[str], language: str) -> int:
    """How many of a surname's prefixes go after the forenames (22.5D1).

    In a language that the rule does not list, a capital letter marks the entry element.
    """
    if language in _EVERY_PREFIX:
        return int(bare(prefixes[0]) in _NEVER_FIRST.get(language, ()))
    for at, prefix in enumerate(prefixes):
        if _starts_heading(prefix, language, follows_prefix=at > 0):
            return at
    return len(prefixes)


def _starts_heading(prefix: str, language: str, follows_prefix: bool) -> bool:
    word = bare(prefix)
    if word in _ALWAYS_FIRST or word in _ARABIC_AND_HEBREW_ARTICLES:
        return True
    if language not in _ENTERED_UNDER:
        return prefix[0].isupper()
    if follows_prefix and language in _ARTICLE_ALONE:
        return False  # "Las Heras", but "Casas, Bartolomé de las".
    return word in _ENTERED_UNDER[language]


def split_article(word: str) -> tuple[str, str]:
    """``Al-`` and ``Assad``. The first is empty for a word without a hyphened Arabic article."""
    article, hyphen, name = word.partition("-")
    if hyphen and bare(article + hyphen) in word_set("arabic-articles"):
        return article + hyphen, name
    return "", word


def without_article(name: str, language: str) -> str:
    """An entry element without its uncapitalized Arabic, Hebrew, Yiddish or Urdu article (22.4)."""
    if language in _ARTICLE_DROPPING:
        article = _ANY_ARTICLE.match(name)
    elif not language:
        # A hyphened article shows by itself which kind of name it is.
        article = _HYPHENED_ARTICLE.match(name)
    else:
        return name
    return name[article.end() :] if article else name


def as_it_trails(prefix: str) -> str:
    """A prefix as it is written after the forenames: in lower case, unless a French article."""
    if prefix[:1].isupper() and bare(prefix.split()[0]) not in _ROMANCE_ARTICLES:
        return prefix[0].lower() + prefix[1:]
    return prefix
