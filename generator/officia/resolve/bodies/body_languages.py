"""The languages of an other official's title, and of the name of the body represented."""

from collections.abc import Sequence

from officia.lexicon.body_loading import body_lexicon
from officia.lexicon.governments import government_of
from officia.lexicon.index import lc_index
from officia.lexicon.title_patterns import language_of_subordinate, readings_of, without_grades
from officia.model.qualifiers import split_qualifier
from officia.model.text import primary_language
from officia.resolve.bodies.answers import unit_of


def language_of_agency(agency: str, jurisdiction: str) -> str:
    """By the lexicon's name, or else by the first word. Empty where neither shows it."""
    government = government_of(jurisdiction, lc_index().jurisdiction(jurisdiction))
    name = unit_of(agency, jurisdiction)
    if known := government.body_name(name):
        return known.language
    word = split_qualifier(name).name
    posts = [each.language for each in body_lexicon().mission_words.values() if each.text == word]
    for language in posts:  # Ambassade is both French and Dutch.
        if primary_language(language) in government.languages:
            return language
    return language_of_subordinate(name)


def language_of_title(title: str, languages: Sequence[str]) -> str:
    """That of the pattern that it fits, if any."""
    readings = (each for bare in without_grades(title) for each in readings_of(bare, languages))
    return next((reading.pattern.language for reading in readings), "")
