"""The languages that a rule for officials asks for."""

from officia.model.facts import Jurisdiction
from officia.model.kinds import Language
from officia.model.text import primary_language


def required_languages(whose: Language, jurisdiction: Jurisdiction, our_language: str) -> list[str]:
    """The languages that satisfy a rule, best first; none where they are not known.

    Of several official languages the agency's comes first, if it is one of them (11.2.2.5.2).
    """
    if whose is Language.AGENCY:
        return [our_language]
    if whose is Language.BODY:
        return list(jurisdiction.languages[:1])
    if whose is Language.GOVERNING_POWER:
        if jurisdiction.governing_power is None:
            return []
        jurisdiction = jurisdiction.governing_power
    ours = primary_language(our_language)
    return sorted(jurisdiction.languages, key=lambda tag: primary_language(tag) != ours)
