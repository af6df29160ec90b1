"""What the graph says of the lexicon's types of office, so that it can be read without it."""

from collections.abc import Iterable, Iterator

from officia.lexicon.index import index_of
from officia.model.facts import Form, Office, Title
from officia.model.keys import slug
from officia.model.lexicon import OfficeType
from officia.model.own_languages import LEXICON_LANGUAGE
from officia.model.text import primary_language
from officia.rdf.namespaces import LEXICON
from officia.rdf.tokens import RDFS, TYPE, Description, literal


def describe_types(offices: Iterable[Office], language: str) -> Iterator[Description]:
    """Each type that these offices have, labelled in the lexicon's language and the agency's."""
    types = index_of(language).lexicon.types
    for key in sorted({office.type for office in offices} & types.keys()):
        labels = _labels(types[key], primary_language(language))
        statements = [(RDFS.label, literal(label.text, label.language)) for label in labels]
        yield f"<{LEXICON}{key}>", [(TYPE, f"<{LEXICON}OfficeType>"), *statements]


def _labels(type: OfficeType, language: str) -> list[Title]:
    """The title that the key is made of, and its like: "Emperor", since "Sovereign" is shared."""
    in_words = Title(type.key.replace("-", " ").capitalize(), LEXICON_LANGUAGE)
    own = next((t for t in _titles(type, LEXICON_LANGUAGE) if slug(t.text) == type.key), in_words)
    if language == LEXICON_LANGUAGE:
        return [own]
    translated = sorted(_titles(type, language), key=lambda title: title.form is not own.form)
    return [own, *translated[:1]]


def _titles(type: OfficeType, language: str) -> list[Title]:
    usable = (title for title in type.titles if title.form is not Form.VARIANT and not title.acting)
    return [title for title in usable if title.language == language]
