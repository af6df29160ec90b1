"""The words by which an official's heading is told from any other corporate heading."""

import re
from collections.abc import Iterable
from functools import cache
from itertools import takewhile

from officia.lexicon.index import Index, word_list
from officia.model.qualifiers import IN_PARENTHESES
from officia.naco import normalize

# D.C, Ph.D
_INITIALISM = re.compile(r"(?:[^\W\d]{1,2}\.)+[^\W\d]")
_LAST_WORD = re.compile(r"[\w.]*$")


class Words:
    """Judges the parts of a heading by the lexicon, and by any further ``titles``."""

    def __init__(self, index: Index, titles: Iterable[str] = ()) -> None:
        self._index = index
        self._titles = index.titles.union(map(normalize, titles)) - {""}
        self._starts = tuple(start.words for start in index.title_starts)
        first_words = (title.split()[0] for title in (*self._titles, *self._starts))
        self._first_words = word_list("title-words").union(word_list("officer-words"), first_words)
        self.lc_name_of = index.lc_name_of

    def may_hold_title(self, text: str) -> bool:
        """A quick test that most other corporate headings fail."""
        return not self._first_words.isdisjoint(normalize(text).split())

    def is_title(self, text: str) -> bool:
        """Whether it is a known title, whole: ``Lord Protector``, ``Acting Governor``."""
        titles = self._titles
        return normalize(text) in titles or normalize(self._index.without_acting(text)) in titles

    def is_like_title(self, text: str) -> bool:
        """Whether it is built on a title: ``President of the Council``, not ``King Library``."""
        key, connectives = normalize(text), word_list("connectives")
        head = list(takewhile(lambda word: word not in connectives, key.split()))
        if not head or names_a_body(" ".join(head)):
            return key in self._titles
        ends = {head[0], head[-1], " ".join(head)}
        built_on_one = ends & word_list("title-words") or ends & self._titles
        return bool(built_on_one) or f"{key} ".startswith(self._starts) or self.is_title(text)

    def is_place(self, text: str) -> bool:
        """Whether the lexicon knows a jurisdiction by this name or abbreviation."""
        return bool(self.lc_name_of(text))

    def is_body(self, name: str) -> bool:
        """Whether it names a university, a church or the like, and so no jurisdiction."""
        words = normalize(IN_PARENTHESES.sub(" ", name)).split()
        return not (self.is_place(name) or word_list("body-words").isdisjoint(words))


def names_a_body(text: str) -> bool:
    """Whether a word in it says that this is a meeting, an agency, a ship or the like."""
    words, (whole, endings) = normalize(text).split(), _body_words()
    return not whole.isdisjoint(words) or any(word.endswith(endings) for word in words)


def names_a_see(text: str) -> bool:
    """Whether it opens like ``Diocese of London``, and names no meeting or unit of one."""
    first, _, rest = normalize(IN_PARENTHESES.sub(" ", text)).partition(" ")
    return first in word_list("see-words") and not names_a_body(rest)


@cache
def _body_words() -> tuple[frozenset[str], tuple[str, ...]]:
    lists = map(word_list, ("body-words", "state-words", "unit-words", "meeting-words"))
    return frozenset[str]().union(*lists), tuple(word_list("body-endings"))


def ends_in_initialism(text: str) -> bool:
    """Whether the last word is like ``D.C``, whose period may also end a level."""
    return _INITIALISM.fullmatch(_last_word(text)) is not None


def ends_in_abbreviation(text: str) -> bool:
    """Whether a period after this text would belong to its last word: ``St``, ``J``, ``U.S``."""
    word = _last_word(text)
    initial = len(word) == 1 and word.isupper()
    return initial or word.upper() in word_list("abbreviations") or ends_in_initialism(word)


def _last_word(text: str) -> str:
    match = _LAST_WORD.search(text[-20:])
    return match[0] if match else ""
