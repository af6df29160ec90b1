"""Tells an office from a body whose name holds a title, where no holder's name decides it."""

import re
from itertools import takewhile

from officia.lexicon.index import Index, word_list
from officia.model.qualifiers import without_qualifiers
from officia.naco import normalize
from officia.rules.parse.levels import first_level
from officia.rules.parse.words import Words, names_a_body

# Queen's, Governors'
_POSSESSIVE = re.compile(r"\w+(?:['’]s|s['’]) ")
# The end of a word for somebody who does a job, in NACO form
_AGENT_NOUN = re.compile(r"(?:ER|OR|IST|IAN|ANT|JUDGE|JUSTICE)$")
# ", 1809-", ", ca. 1340-"
_LIFE_DATES = re.compile(r", (?:[a-z.]+ )?\d{3,4}\??-")
# Gogol, Nikolai
_INVERTED_NAME = re.compile(r"[^\W\d]+, ([^\W\d]+(?: [^\W\d]+)?)")


class TitleGrammar:
    """Judges a title by its grammar, and by what stands before and after it."""

    def __init__(self, index: Index, words: Words) -> None:
        self._index = index
        self._words = words
        self._joints = word_list("connectives") | word_list("title-prepositions")
        self._officers = word_list("title-words") | word_list("officer-words")
        self._starts = tuple(
            start.words
            for start in index.title_starts
            # "Junta" alone opens the names of many boards that rule nothing.
            if not start.type.kind.is_body or " " in start.words.strip()
        )

    def is_office(self, body: str, title: str) -> bool:
        """Whether ``title`` is an office of ``body``: not ``Commissioners of Customs``."""
        key = normalize(title)
        if self._is_person(body) or key.partition(" ")[0] in word_list("secretariat-words"):
            return False
        if self._words.is_title(title):
            return self._fits(body, key)
        head = self._head(title)
        if not head or names_a_body(" ".join(head)) or self._ends_as_a_body(title):
            return False
        if _POSSESSIVE.match(title):  # "Queen's Printer", but not "Governor's Mansion"
            return head[-1] in self._officers
        return self._is_built_like_a_title(body, key, head)

    def _is_built_like_a_title(self, body: str, key: str, head: list[str]) -> bool:
        """Whether a title that the lexicon lacks opens like one, names an officer, or holds one."""
        if not word_list("collective-words").isdisjoint(head):
            return False
        if f"{key} ".startswith(self._starts):
            return True
        if self._is_officer(head):
            return not self._may_be_a_work(body, key, head)
        return self._is_corporate(body) and self._holds_known_title(body, head)

    def _may_be_a_work(self, body: str, key: str, head: list[str]) -> bool:
        """A lone unknown word before it may be an author: ``Hardy. Mayor of Casterbridge``."""
        if " " in body or key == head[0]:
            return False
        return self._words.is_title(head[0]) and not self._is_corporate(body)

    def _holds_known_title(self, body: str, head: list[str]) -> bool:
        """Whether the head is a known title, as it is or without its ranks or its adjectives."""
        without_ranks = [word for word in head if word not in word_list("rank-words")]
        phrases = map(" ".join, (head, without_ranks, _without_adjectives(head)))
        return any(self._words.is_title(phrase) and self._fits(body, phrase) for phrase in phrases)

    def is_ruling_body(self, title: str) -> bool:
        """Whether it opens like the name of one: ``Junta Revolucionaria``."""
        start = self._index.title_start(title, ())
        return start is not None and start.type.kind.is_body

    def has_unit(self, title: str, ending: str) -> bool:
        """Whether what follows the title is a unit, ``Cataloging Branch``, and no work."""
        if not ending.startswith(". "):
            return False
        if normalize(title) in word_list("unit-abbreviations"):
            return True
        words = normalize(first_level(ending[2:].partition("--")[0])).split()
        head = takewhile(lambda word: word == "AND" or word not in self._joints, words)
        ends = list(head)
        return names_a_body(" ".join(ends[:1] + ends[-1:]))

    def _head(self, title: str) -> list[str]:
        """The words before the first comma or small word."""
        words = normalize(title.partition(",")[0]).split()
        return list(takewhile(lambda word: word not in self._joints, words))

    def _is_officer(self, head: list[str]) -> bool:
        """``Small Business Commissioner``, ``Vicar Apostolic``, ``Chief Scientist``."""
        last = _without_adjectives(head)[-1]
        is_ranked = head[0] in word_list("rank-words") and head[0] in self._officers
        return last in self._officers or (is_ranked and bool(_AGENT_NOUN.search(last)))

    def _ends_as_a_body(self, title: str) -> bool:
        """``Mayor and City Council`` and ``Prince of Wales Lodge``; not ``Clerk of the House``."""
        tail = normalize(title).split()[len(self._head(title)) :]
        if tail[-1:] == ["THE"]:  # an inverted name: "President, Office of the"
            return True
        if self._is_joined_to_a_body(tail):
            return True
        if not tail or not names_a_body(tail[-1]):
            return False
        if "AND" in tail and (tail[0] == "AND" or tail[0] not in self._joints):
            # A list that ends in a body: "Mayor, Aldermen and Council"
            return self._joints.isdisjoint(set(tail) - {"AND"})
        return len(tail) > 2 and "THE" not in tail and tail[-1] in word_list("unit-words")

    def _is_joined_to_a_body(self, tail: list[str]) -> bool:
        """Whether the words after the head are like ``and City Council``."""
        if len(tail) < 2 or tail[0] != "AND":
            return False
        partner = self._head(" ".join(tail[1:])) or tail
        return partner[-1] in word_list("collective-words") or names_a_body(partner[-1])

    def _fits(self, body: str, key: str) -> bool:
        """Whether a known title means an official here."""
        if key in word_list("county-titles"):
            return not word_list("county-words").isdisjoint(normalize(body).split())
        if key in word_list("local-titles"):
            return bool(self._index.known_offices(key, self._index.jurisdiction(body)))
        if key in word_list("doubtful-titles"):
            is_see = not word_list("see-words").isdisjoint(normalize(body).split())
            return is_see or self._is_place(body)
        return key not in word_list("collective-words") or self._words.is_place(body)

    def _is_person(self, body: str) -> bool:
        """``Gogol, Nikolai``, or a name with the years of a life."""
        if inverted := _INVERTED_NAME.fullmatch(body):
            return not (self._words.is_place(inverted[1]) or self._is_corporate(body))
        return _LIFE_DATES.search(without_qualifiers(body)) is not None

    def _is_place(self, body: str) -> bool:
        is_qualified = self._index.surrounding(body) is not None
        return self._words.is_place(body) or (is_qualified and not names_a_body(body))

    def _is_corporate(self, body: str) -> bool:
        """Whether it is plainly no author's name."""
        return "(" in body or self._is_place(body) or names_a_body(body)


def _without_adjectives(head: list[str]) -> list[str]:
    while len(head) > 1 and head[-1] in word_list("title-adjectives"):
        head = head[:-1]
    return head
