"""Resolved facts, said in one language: its names, its titles, and a doubt for what it lacks.

The rules then derive headings from them as they are. Keys never change, so the facts of two
languages name the same things.
"""

from officia.model.facts import Facts
from officia.model.findings import Finding
from officia.model.own_languages import LEXICON_LANGUAGE
from officia.model.settings import Settings
from officia.model.text import primary_language
from officia.resolve.translating.input_languages import InputLanguages


def in_language(
    facts: Facts, settings: Settings, inputs: InputLanguages, findings: list[Finding]
) -> Facts:
    """The facts in ``settings.language``, in the same order. The given ones are unchanged."""
    if _are_said_already(facts, settings.language, inputs):
        return facts
    # For speed: English from English needs none of this.
    from officia.resolve.translating.language_copy import LanguageCopy

    return LanguageCopy(settings, inputs, findings).facts(facts)


def _are_said_already(facts: Facts, language: str, inputs: InputLanguages) -> bool:
    if primary_language(language) != LEXICON_LANGUAGE or not inputs.are_english:
        return False
    if any(jurisdiction.translations for jurisdiction in facts.jurisdictions):
        return False
    return not any(person.translations for person in facts.persons)
