"""The body that an official of one jurisdiction represents, by the title or the typed agency."""

from collections.abc import Sequence
from functools import cache

from officia.lexicon.governments import government_of
from officia.lexicon.index import Index, word_list
from officia.lexicon.title_patterns import (
    SUBJECT,
    TitleReading,
    kind_of_body,
    language_of_subordinate,
    main_words,
    readings_of,
    without_grades,
)
from officia.model.bodies import DIPLOMATIC, BodyKind, BodyName, KnownBody, TitlePattern
from officia.model.own_languages import LEXICON_LANGUAGE
from officia.model.text import primary_language
from officia.naco import normalize
from officia.resolve.bodies.answers import BodyAnswer, unit_of
from officia.resolve.bodies.embassies import Embassies, host_in
from officia.resolve.bodies.names_in_time import TermCore, is_in_use, names_during

_LONGEST_HEAD = 8
"""No title of a head has more words."""


class BodyFinder:
    """Titles are given to it without any "acting"."""

    def __init__(self, jurisdiction: str, index: Index, embassies: Embassies) -> None:
        self._jurisdiction = jurisdiction
        self._index = index
        self._embassies = embassies
        self._known = index.jurisdiction(jurisdiction)
        self.government = government_of(jurisdiction, self._known)
        # For speed: a table repeats a few titles in many rows.
        self._bodies_of = cache(self.government.bodies_of)
        self._bodies_named = cache(self.government.bodies_named)
        self.reading = cache(self._reading)

    def is_other_official(self, title: str) -> bool:
        """Whether the lexicon's bodies or patterns show that the title is no head's."""
        if self.government.enters_under_title(title):
            return True
        return bool(self._bodies_of(title) or self.reading(title))

    def of_title(self, title: str, host: str, core: TermCore | None) -> BodyAnswer:
        """The body at the time of a term. ``host`` is that of an envoy whose title names none."""
        if self.government.enters_under_title(title):
            return BodyAnswer()
        if bodies := self._bodies_of(title):
            return self._in_time(bodies, core, title)
        reading = self.reading(title)
        if reading and reading.pattern.represents in DIPLOMATIC:
            if self._names_more_than_a_rank(reading):
                host = host_in(reading)
            return self._embassies.find(self.government, reading.pattern.represents, host, core)
        return self._unknown(title, reading)

    def takes_host(self, title: str) -> bool:
        """Whether a title is a bare rank, such as "Ambassador", which a host completes."""
        reading = self.reading(title)
        return not (reading and self._names_more_than_a_rank(reading))

    def _names_more_than_a_rank(self, reading: TitleReading) -> bool:
        return not main_words(reading.subject) <= word_list("words-of-diplomatic-rank")

    def of_agency(self, typed: str, core: TermCore | None) -> BodyAnswer:
        """A known agency takes LC's form, and a subordinate one its jurisdiction (11.2.2.19)."""
        as_typed = BodyAnswer((BodyName(typed, "", is_independent=True),))
        if unit_of(typed, self._jurisdiction) != typed:
            return as_typed
        if name := self._known_name(typed, core):
            return BodyAnswer((name,))
        bodies = self._bodies_named(typed)
        if bodies and (answer := self._in_time(bodies, core, typed)).names:
            return answer
        language = language_of_subordinate(typed)
        if not language:
            return as_typed
        name = BodyName(typed, language)
        if self._is_translated(typed, language):
            doubt = f"{typed} is not in a language of {self._jurisdiction}."
            return BodyAnswer((name,), doubt, guess=name)
        return BodyAnswer((name,))

    def _known_name(self, typed: str, core: TermCore | None) -> BodyName | None:
        """The name that was typed, if a body bore it for some of the term."""
        words = self.government.words_of(typed)
        names = [name for body in self._bodies_named(typed) for name in body.names]
        alike = [n for n in names if is_in_use(n, core) and main_words(n.text) == words]
        # "Department of Transport" and "Department for Transport" have the same main words.
        return min(alike, key=lambda name: normalize(name.text) != normalize(typed), default=None)

    def _is_translated(self, name: str, language: str) -> bool:
        """Tables translate names into English. Other languages share too many words to tell."""
        official = self.government.languages
        return language == LEXICON_LANGUAGE and bool(official) and language not in official

    def _in_time(
        self, bodies: Sequence[KnownBody], core: TermCore | None, typed: str
    ) -> BodyAnswer:
        """The names during a term, where the bodies that the words fit do not disagree."""
        runs = [run for body in bodies if (run := names_during(body.names, core))]
        if len({tuple(name.text for name in run) for run in runs}) == 1:
            return BodyAnswer(tuple(runs[0]))
        names = [name for body in bodies for name in body.names if is_in_use(name, core)]
        if name := self._echoed_by(typed, names, core):
            return BodyAnswer((name,))
        doubt = f"The name of the {bodies[0].kind} of the {typed} is not known for that time."
        return BodyAnswer(doubt=doubt, guess=names[-1] if names else None)

    def _echoed_by(
        self, title: str, names: list[BodyName], core: TermCore | None
    ) -> BodyName | None:
        """The one name whose subject the title repeats, which tells what the dates do not."""
        words = self.government.words_of(title)
        subjects = {name: self.government.subject_of(name.text) for name in names}
        echoed = [name for name, subject in subjects.items() if subject and subject <= words]
        if len({name.text for name in echoed}) == 1 and names_during(echoed, core):
            return echoed[0]
        return None

    def _unknown(self, title: str, reading: TitleReading | None) -> BodyAnswer:
        kind = reading.pattern.represents if reading else BodyKind.AGENCY
        doubt = f"The {kind} that the {title} of {self._jurisdiction} represents is not known."
        if reading is None or not reading.likely_name:
            return BodyAnswer(doubt=doubt)
        name = reading.likely_name
        language = reading.pattern.language
        if self._is_translated(name, primary_language(language)):
            doubt += " Its name is wanted in the language of the country."
        return BodyAnswer(doubt=doubt, guess=BodyName(name[0].upper() + name[1:], language))

    def _reading(self, title: str) -> TitleReading | None:
        """The pattern that shows an other official, under any words such as "Deputy"."""
        grades = list(without_grades(self.government.without_own_name(title)))
        for bare in grades:
            for reading in readings_of(bare, self.government.languages):
                if reading.pattern.represents is BodyKind.NAMED_IN_TITLE:
                    if named := _of_named_body(reading):
                        return named
                elif not self._is_part_of_head(bare, reading.pattern):
                    return reading
        if grades and self._is_deputy(grades[0]):
            return TitleReading(TitlePattern(title, LEXICON_LANGUAGE, BodyKind.AGENCY), "")
        return None

    def _is_deputy(self, title: str) -> bool:
        """A deputy is no head, unless catalogues make the office one, as a vice president's."""
        first, *others = normalize(title).split() or [""]
        is_graded = first in word_list("deputy-grades") and bool(others)
        return is_graded and not self._is_part_of_head(
            title, TitlePattern(first, "", BodyKind.AGENCY)
        )

    def _is_part_of_head(self, title: str, pattern: TitlePattern) -> bool:
        """Whether the pattern's words are only part of a head's title: Minister President."""
        words = normalize(title).split()
        shortest = len(normalize(pattern.text.replace(SUBJECT, "")).split())
        lengths = range(shortest, min(len(words), _LONGEST_HEAD) + 1)
        if pattern.text.startswith(SUBJECT):
            parts = [words[-length:] for length in lengths]
        else:
            parts = [words[:length] for length in lengths if length > shortest]
        return any(self._index.office(" ".join(part), self._known, ()) for part in parts)


def _of_named_body(reading: TitleReading) -> TitleReading | None:
    """ "President of the Senate" as the reading of a chamber; None for "President of Peru"."""
    kind = kind_of_body(reading.subject)
    if kind is None:
        return None
    words = reading.subject.split()
    while not main_words(words[0]):
        del words[0]
    pattern = reading.pattern._replace(represents=kind, likely_name=SUBJECT)
    return TitleReading(pattern, " ".join(words))
