"""The tables in a language's folder of the lexicon. Each is read when it is first needed."""

from collections.abc import Mapping
from functools import cache

from officia.model.lexicon import KnownJurisdiction
from officia.model.own_languages import LEXICON_LANGUAGE
from officia.model.text import primary_language
from officia.resources import ONTOLOGY

_FOLDER = ONTOLOGY / "lexicon" / "languages"


@cache
def languages_with(table: str) -> tuple[str, ...]:
    """The tags of the languages that have a table of this name."""
    return tuple(sorted(file.parent.name for file in _FOLDER.glob(f"*/{table}.tsv")))


def rows_of(language: str, table: str) -> list[list[str]]:
    """A table's rows, less its comments and its header. None if the language has no such table."""
    file = _FOLDER / primary_language(language) / f"{table}.tsv"
    if not file.is_file():
        return []
    lines = file.read_text(encoding="utf-8").splitlines()
    return [line.split("\t") for line in lines if line and not line.startswith("#")][1:]


@cache
def translations(language: str, *tables: str) -> Mapping[str, str]:
    """Tables of two columns, by their English one. A later table wins."""
    return {english: text for table in tables for english, text, *_ in rows_of(language, table)}


def listed_places(language: str) -> Mapping[str, str]:
    """The names that a language's folder has for places, by LC's form."""
    return translations(language, "standard-places", "places")


def listed_name(known: KnownJurisdiction, language: str) -> str:
    """A jurisdiction's name by its entry, the language's tables or CLDR; else nothing."""
    primary = primary_language(language)
    if primary == LEXICON_LANGUAGE:
        return known.name
    if name := known.names.get(primary) or listed_places(primary).get(known.name):
        return name
    return cldr_name(known, language)


def cldr_name(known: KnownJurisdiction, language: str) -> str:
    """A country's name in the Unicode CLDR, with the apostrophe that catalogues use."""
    for code in known.iso_codes:
        if len(code) == 2:
            return _cldr_countries(language).get(code, "").replace("’", "'")
    return ""


@cache
def _cldr_countries(language: str) -> Mapping[str, str]:
    from babel import Locale, UnknownLocaleError

    try:
        locale = Locale.parse(language, sep="-")
    except (UnknownLocaleError, ValueError):
        return {}
    # Babel answers for Japanese in its own script, though ja-Latn was asked for.
    if language.endswith("-Latn") and locale.script != "Latn":
        return {}
    return dict(locale.territories)
