"""The forms that a cataloguer gives a name in other languages: ``Espagne@fr | Spanien@de``."""

from collections.abc import Iterable
from typing import NamedTuple

from officia.model.text import language_tag, primary_language, quoted


class Translation(NamedTuple):
    """A name in one language."""

    language: str
    text: str

    def __str__(self) -> str:
        return f"{self.text}@{self.language}"


Translations = tuple[Translation, ...]
"""Sorted, and one for each language."""


def translations_of(texts: Iterable[str]) -> Translations:
    """Texts such as ``Espagne@fr``. A ValueError says what is wrong with one."""
    by_language: dict[str, str] = {}
    for typed in texts:
        text, _, tag = (part.strip() for part in typed.rpartition("@"))
        language = language_tag(tag)
        if not text or not language:
            raise ValueError(f"{quoted(typed)} is not a name, @ and a language, as in Espagne@fr.")
        if by_language.setdefault(language, text) != text:
            raise ValueError(f"{quoted(text)} is a second name in {language}.")
    return tuple(map(Translation._make, sorted(by_language.items())))


def translation_in(translations: Translations, language: str) -> str:
    """The form for this tag, else for its language (``fr`` for ``fr-CA``), else nothing."""
    by_language = dict(translations)
    return by_language.get(language) or by_language.get(primary_language(language), "")


def with_translation(translations: Translations, language: str, text: str) -> Translations:
    """The same forms, with this one for its language."""
    by_language = dict(translations) | {language: text}
    return tuple(map(Translation._make, sorted(by_language.items())))
