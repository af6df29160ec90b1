"""Tells an official's heading with years from that of a meeting, a ship or another body."""

import re
from functools import lru_cache

from officia.lexicon.index import Index
from officia.model.headings import AccessPoint
from officia.rules.parse.title_grammar import TitleGrammar
from officia.rules.parse.words import Words, ends_in_initialism, names_a_body

_LETTER = re.compile(r"[^\W\d_]")
# The numeral of "Charles II"
_NUMERAL = re.compile(r" [IVX]+$")
_CACHED = 2**12


class Recognizer:
    """Judges the parts that a heading with years was cut into."""

    def __init__(self, index: Index, words: Words, offices: TitleGrammar) -> None:
        self._words = words
        self._offices = offices
        self._nearest_title = lru_cache(_CACHED)(index.nearest_title)

    def is_official(self, point: AccessPoint, is_regular: bool, joint: str) -> bool:
        """Whether the parts are an official's. The less known the title, the more must fit.

        ``is_regular`` says that they were punctuated as ``(years : name)`` or ``(years)``, and
        ``joint`` is what stood between the years and the name.
        """
        if point.name and not (joint and _LETTER.search(point.name)):
            return False
        if self._words.is_title(point.title):
            return self._fits_known_title(point, is_regular)
        if not (is_regular and point.body and point.title) or self._is_town(point.name):
            return False
        if self._offices.is_office(point.body, point.title):
            return True
        if self._words.is_like_title(point.title):
            return self._fits_likely_title(point)
        return self._fits_unknown_title(point)

    def lacks_title(self, point: AccessPoint, head: str, indicator: str) -> bool:
        """Whether ``Ohio (1991-1998 : Voinovich)`` is an official's whose title was left out."""
        if indicator == "2" or not is_brief_name(point.name):
            return False
        if self._words.is_place(point.body):
            return True
        looks_like_a_jurisdiction = indicator == "1" or head.endswith((".", ")"))
        return looks_like_a_jurisdiction and not self._words.is_body(point.body)

    def may_be_a_holder(self, name: str) -> bool:
        """Whether it could be a holder's name, and is no jurisdiction's."""
        return is_brief_name(name) and not self._words.is_place(name)

    def _fits_known_title(self, point: AccessPoint, is_regular: bool) -> bool:
        if point.name:
            return bool(point.body) or is_regular
        return bool(point.body) and self._offices.is_office(point.body, point.title)

    def _fits_likely_title(self, point: AccessPoint) -> bool:
        if self._offices.is_ruling_body(point.title):
            return True
        is_meeting = point.years.isdigit() or self._words.is_place(point.name)
        return bool(point.name) and not is_meeting

    def _fits_unknown_title(self, point: AccessPoint) -> bool:
        last_word = point.title.split()[-1]
        if names_a_body(point.title) and not self._words.is_title(last_word):
            return False
        if not self.may_be_a_holder(point.name):
            return False
        if not point.years.isdigit() or _NUMERAL.search(point.name):
            return True
        # One year and a word are a meeting's date and location, unless a title is misspelt.
        return self._words.is_place(point.body) and bool(self._nearest_title(point.title))

    def _is_town(self, name: str) -> bool:
        """``Columbus, Ohio``, where a meeting was held."""
        return "," in name and self._words.is_place(name.rpartition(",")[2])


def is_brief_name(name: str) -> bool:
    """Whether it could be a holder's name, and is no meeting's location or kind of ship."""
    if not name or "," in name or ":" in name:
        return False
    return not (names_a_body(name) or ends_in_initialism(name.rstrip(".")))
