"""A pope's or a monarch's name and numeral in one language (9.2.2.5.2, 9.2.2.18)."""

import re
from typing import NamedTuple

from officia.lexicon.language_tables import languages_with
from officia.lexicon.phrases import phrase
from officia.lexicon.regnal_names import POPES, Reign, regnal_names
from officia.model.own_languages import LEXICON_LANGUAGE
from officia.model.text import primary_language
from officia.naco import normalize
from officia.resolve.translating.missing_words import MissingWords

_NUMERAL = re.compile(r"([IVXL]+)(?:\.|er|re|ère)?")
"""II, II. or Ier. Group 1 is the bare numeral."""
_NAME_AND_NUMERATION = re.compile(rf"(.+?)(?: ({_NUMERAL.pattern}(?: .+)?))?")

_FIRST_MODERN_YEAR = 1900
"""From then on, a monarch whose name no table has is known by their own: Akihito."""
_BETWEEN_NAMES = re.compile("[ -]")


class SaidName(NamedTuple):
    """A name, or the one that stands in for it. Then ``missing`` is the English name."""

    text: str
    missing: str = ""
    is_answer: bool = False


class RulersNames:
    """Says given names in a language, by way of their English forms."""

    def __init__(self, language: str, missing: MissingWords) -> None:
        self._language = language
        self._primary = primary_language(language)
        self._missing = missing

    def name(self, typed: str, typed_in: str, reign: Reign) -> SaidName:
        """``Jean-Paul`` for ``John Paul``, ``Friedrich Wilhelm`` for ``Frédéric-Guillaume``."""
        names = self._in_english(typed, typed_in, reign)
        english = " ".join(names) or typed
        if answer := self._missing.answer("person", english):
            return SaidName(answer, is_answer=True)
        if typed_in == self._primary and not self._is_plainly_english(typed, names, reign):
            return SaidName(typed)
        ours = [regnal_names(self._language).of(name, reign) for name in names]
        if names and all(ours):
            return SaidName(self._joined(ours))
        if not names and _keeps_own_name(reign):
            return SaidName(typed)
        return SaidName(typed, missing=english)

    def numeration(self, typed: str, typed_in: str, reign: Reign) -> SaidName:
        """``II.`` for ``II``. A second name may follow the numeral: Carl XVI Gustaf."""
        first, _, rest = typed.partition(" ")
        numeral = _NUMERAL.fullmatch(first)
        if numeral is None:
            return SaidName(typed)
        # French writes François I and François Ier, and a table in French has chosen.
        if typed_in != self._primary or first == numeral[1]:
            first = phrase("numeral", self._language).filled(numeral=numeral[1])
        if not rest:
            return SaidName(first)
        second = self.name(rest, typed_in, reign)
        return second._replace(text=f"{first} {second.text}")

    def _in_english(self, typed: str, typed_in: str, reign: Reign) -> list[str]:
        """The English of the whole name, or else of each of its words; none if any is unknown."""
        languages = [
            typed_in or LEXICON_LANGUAGE,
            LEXICON_LANGUAGE,
            *languages_with("regnal-names"),
        ]

        def english(name: str) -> str:
            names = (regnal_names(language).in_english(name, reign) for language in languages)
            return next(filter(None, names), "")

        if whole := english(typed):
            return [whole]
        words = list(map(english, _BETWEEN_NAMES.split(typed)))
        return words if all(words) else []

    def _is_plainly_english(self, typed: str, english: list[str], reign: Reign) -> bool:
        """Whether a table in this language has Philip, and not a form of the cataloguer's."""
        if self._primary == LEXICON_LANGUAGE or typed != " ".join(english):
            return False
        ours = [regnal_names(self._language).of(name, reign) for name in english]
        return normalize(" ".join(ours)) != normalize(typed)

    def _joined(self, names: list[str]) -> str:
        joined, *others = names
        for name in others:
            joined = phrase("double-name", self._language).filled(first=joined, second=name)
        return joined


def name_and_numeration(text: str) -> tuple[str, str]:
    """A ruler's name, parted before its numeral.

    >>> name_and_numeration("Carl XVI Gustaf")
    ('Carl', 'XVI Gustaf')
    """
    match = _NAME_AND_NUMERATION.fullmatch(text)
    return (match[1], match[2] or "") if match else (text, "")


def _keeps_own_name(reign: Reign) -> bool:
    return reign.realm != POPES and reign.year is not None and reign.year >= _FIRST_MODERN_YEAR
