"""The name in a term's heading, as its holders have it in one language (11.2.2.21.1)."""

import re

from officia.lexicon.index import lc_index, wording_of
from officia.lexicon.phrases import phrase
from officia.lexicon.regnal_names import Reign
from officia.model.facts import Incumbency
from officia.model.person import Person
from officia.model.text import any_of, primary_language
from officia.naco import normalize
from officia.resolve.translating.missing_words import MissingWords
from officia.resolve.translating.rulers_names import RulersNames, name_and_numeration
from officia.rules.persons.derivation import brief_name_of

_SOUND_OF_I = re.compile("H?I(?![AEOU])")  # Isabel and Hilario, but not Hierro


class HolderNames:
    """``persons`` are those that were said in the language, by key."""

    def __init__(self, language: str, persons: dict[str, Person], missing: MissingWords) -> None:
        self._language = language
        self._persons = persons
        self._missing = missing
        self._rulers = RulersNames(language, missing)

    def brief_name(self, term: Incumbency) -> str:
        """A name that the holders' own headings do not give is the cataloguer's, and stays."""
        *others, last = [self._said(part, term) for part in _parts_of_brief_name(term)]
        if not others:
            return last
        return f"{', '.join(others)} {self._and(last)} {last}"

    def doubt_on_conjunction(self, term: Incumbency) -> str:
        """The doubt on a heading of joint holders, in a language with no word between them."""
        if len(term.holders) < 2 or self._missing.answer("word", "and"):
            return ""
        if primary_language(self._language) in lc_index().lexicon.wordings:
            return ""
        return self._missing.doubt("word", "and", term.place)

    def _said(self, part: str, term: Incumbency) -> str:
        for holder in term.holders:
            if part == brief_name_of(holder):
                return brief_name_of(self._persons[holder.key])
        # A ruler may have another numeral in this realm, or none.
        name, numeration = name_and_numeration(part)
        for holder in term.holders:
            if not holder.surname and name == holder.forename:
                numeral = self._rulers.numeration(numeration, "", Reign())
                return f"{self._persons[holder.key].forename} {numeral.text}".strip()
        return part

    def _and(self, next_name: str) -> str:
        """Spanish has ``Fernando V e Isabel I``."""
        before_i = phrase("and-before-i", self._language)
        is_ours = before_i.language == primary_language(self._language)
        if is_ours and _SOUND_OF_I.match(normalize(next_name)):
            return before_i.text
        return self._missing.answer("word", "and") or wording_of(self._language).and_


def _parts_of_brief_name(term: Incumbency) -> list[str]:
    """The brief name, divided among joint holders if it names each."""
    text = term.brief_name
    if len(term.holders) < 2:
        return [text]
    # The longest first, since Pi y Margall has a word for "and" in it.
    own = any_of(map(brief_name_of, term.holders))
    parts = re.findall(rf"(?<!\w){own}(?!\w)", text)
    if len(parts) != len(term.holders):
        words = any_of(wording.and_ for wording in lc_index().lexicon.wordings.values())
        parts = re.split(f", | {words} ", text)
    return parts if len(parts) == len(term.holders) else [text]
