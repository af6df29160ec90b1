"""Notes, relationship designators and fixed words, in the agency's language.

``ontology/lexicon/languages/en.ttl`` declares each, and the other languages' files translate it.
"""

from functools import cache
from typing import NamedTuple

from officia.lexicon.loading import load_lexicon
from officia.model.kinds import OfficeKind
from officia.model.own_languages import LEXICON_LANGUAGE
from officia.model.text import primary_language
from officia.rdf.namespaces import OFFICIA


class Phrase(NamedTuple):
    """A text, and the language that it is really in, which may not be the one asked for."""

    text: str
    language: str

    def filled(self, **values: str) -> str:
        """The text, with values for the names that it has in braces."""
        return self.text.format(**values)


@cache
def phrase(key: str, language: str) -> Phrase:
    """A phrase in this language, or else in the lexicon's own.

    >>> phrase("pope", "de-AT"), phrase("pope", "sw").text
    (Phrase(text='Papst', language='de'), 'Pope')
    """
    return _translation(key, language) or Phrase(
        load_lexicon().phrases[key][LEXICON_LANGUAGE], LEXICON_LANGUAGE
    )


@cache
def in_every_language(*keys: str) -> tuple[str, ...]:
    """Every text of these phrases, by which they are known again in a record that is read."""
    phrases = load_lexicon().phrases
    return tuple(text for key in keys for text in phrases[key].values())


def is_phrase(text: str, key: str) -> bool:
    """Whether a text is this phrase in any language, with anything in place of ``{names}``."""
    frames = (each.partition("{names}") for each in in_every_language(key))
    return any(text.startswith(before) and text.endswith(after) for before, _, after in frames)


def name_of_kind(kind: OfficeKind, language: str) -> str:
    """``Head of state``, or its translation."""
    translation = _translation(OFFICIA + kind.local_name, language)
    return translation.text if translation else kind.capitalize()


def kind_named(name: str) -> OfficeKind | None:
    """The kind of official that has this name in any language."""
    return _kinds_by_name().get(name.lower())


@cache
def _kinds_by_name() -> dict[str, OfficeKind]:
    kinds = {str(kind): kind for kind in OfficeKind}
    for kind in OfficeKind:
        translations = load_lexicon().phrases.get(OFFICIA + kind.local_name, {})
        kinds.update((name.lower(), kind) for name in translations.values())
    return kinds


def _translation(key: str, language: str) -> Phrase | None:
    texts = load_lexicon().phrases.get(key, {})
    for tag in (language, primary_language(language)):
        if tag in texts:
            return Phrase(texts[tag], tag)
    return None
