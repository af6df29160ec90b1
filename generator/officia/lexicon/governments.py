"""The known bodies of one jurisdiction, by their names and by the titles of their officials."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from itertools import pairwise

from officia.lexicon.body_loading import body_lexicon
from officia.lexicon.gazetteer import gazetteer
from officia.lexicon.index import word_list, word_set
from officia.lexicon.title_patterns import (
    SUBJECT,
    TitleReading,
    folded,
    language_of_subordinate,
    main_words,
    readings_of,
    subject_in,
    without_grades,
)
from officia.model.bodies import DIPLOMATIC, BodyKind, BodyName, KnownBody
from officia.model.lexicon import KnownJurisdiction
from officia.model.qualifiers import split_qualifier
from officia.model.text import any_of, primary_language
from officia.naco import normalize

_Words = frozenset[str]


class Government:
    """Any jurisdiction has one, though the lexicon may know none of its bodies."""

    def __init__(self, name: str, known: KnownJurisdiction | None) -> None:
        self.name = known.name if known else name
        self.languages = tuple(map(primary_language, known.languages if known else ()))
        self._own_name = _own_name_pattern(self.name, known)
        self._bodies = body_lexicon().bodies.get(self.name, [])
        self._by_name: dict[_Words, list[KnownBody]] = defaultdict(list)
        self._by_title: dict[_Words, list[KnownBody]] = defaultdict(list)
        self._by_subject: dict[tuple[BodyKind, _Words], list[KnownBody]] = defaultdict(list)
        self._by_pattern: list[tuple[str, KnownBody]] = []
        for body in self._bodies:
            self._add(body)

    def _add(self, body: KnownBody) -> None:
        names = [name.text for name in body.names]
        # A chamber is typed without its legislature.
        last_levels = [name.rpartition(". ")[2] for name in names]
        for words in set(map(self.words_of, (*names, *last_levels, *body.common_names))):
            self._by_name[words].append(body)
        for title in body.titles:
            if SUBJECT in title:
                self._by_pattern.append((title, body))
            else:
                self._by_title[self.words_of(title)].append(body)
        subjects = (*body.subjects, *filter(language_of_subordinate, names))
        for words in set(map(self.subject_of, subjects)) - {frozenset()}:
            self._by_subject[body.kind, words].append(body)

    def without_own_name(self, text: str) -> str:
        """ "Ambassador to Peru", for Spain's "Ambassador of Spain to Peru"."""
        for mention in reversed(list(self._own_name.finditer(folded(text)))):
            text = f"{text[: mention.start()]} {text[mention.end() :]}"
        return " ".join(text.split()).strip(" ,")

    def words_of(self, text: str) -> _Words:
        """The main words of a name or a title, apart from the jurisdiction's name."""
        return main_words(self.without_own_name(text))

    def subject_of(self, text: str) -> _Words:
        """The same, apart also from a word such as "Ministry"."""
        return self.words_of(text) - word_list("ministry-words")

    def enters_under_title(self, title: str) -> bool:
        """Whether this official is known to be part of no body with a name of its own."""
        titles = body_lexicon().under_title.get(self.name, ())
        return normalize(title) in map(normalize, titles)

    def bodies_named(self, name: str) -> list[KnownBody]:
        """Those with this name. "Ministry of Finance" also names one in another language."""
        if bodies := self._by_name.get(self.words_of(name)):
            return bodies
        if main_words(name) & word_list("ministry-words"):
            return self._by_subject.get((BodyKind.MINISTRY, self.subject_of(name)), [])
        return []

    def bodies_of(self, title: str) -> list[KnownBody]:
        """Those that an official of this title represents, at any time."""
        for bare in without_grades(self.without_own_name(title)):
            for bodies in self._by_each_means(bare):
                if bodies:
                    return bodies
        return []

    def _by_each_means(self, title: str) -> Iterator[list[KnownBody]]:
        yield self._by_title.get(main_words(title), [])
        yield [body for text, body in self._by_pattern if subject_in(title, text) is not None]
        if self._bodies:
            yield from map(self._by_reading, readings_of(title, self.languages))

    def _by_reading(self, reading: TitleReading) -> list[KnownBody]:
        kind = reading.pattern.represents
        if kind in DIPLOMATIC:  # An ambassador to the United Nations heads a mission.
            kind = BodyKind.MISSION
        words = main_words(reading.subject)
        if bodies := self._by_name.get(words):
            return bodies
        return self._by_subject.get((kind, words - word_list("ministry-words")), [])

    def body_name(self, text: str) -> BodyName | None:
        """The known name that is spelt exactly so."""
        return next((n for body in self._bodies for n in body.names if n.text == text), None)

    def later_names(self, text: str) -> list[str]:
        """The names that directly followed this one."""
        pairs = (pair for body in self._bodies for pair in pairwise(body.names))
        return [
            later.text
            for earlier, later in pairs
            if earlier.text == text and earlier.in_use.end == later.in_use.start
        ]


@cache
def government_of(name: str, known: KnownJurisdiction | None) -> Government:
    """The government of a jurisdiction. It is indexed once."""
    return Government(name, known)


def _own_name_pattern(name: str, known: KnownJurisdiction | None) -> re.Pattern[str]:
    """Matches "of the United States", "U.S." and "(United States)" in folded text."""
    names = {name, split_qualifier(name).name, *body_lexicon().adjectives.get(name, ())}
    for each in (known, *gazetteer().other_names(known)) if known else ():
        names.update(each.common_names, each.names.values())
    own = any_of(map(folded, names))
    of = any_of(map(folded, word_set("of-before-own-name")))
    return re.compile(rf"\({own}\)|(?<!\w)(?:{of} ?)?{own}(?!\w)")
