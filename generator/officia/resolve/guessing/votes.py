"""What the world file says of a table as a whole, by the terms of its own that the rows give."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from functools import cache
from statistics import mode
from typing import NamedTuple

from officia.lexicon.gazetteer import gazetteer
from officia.model.dates import Date
from officia.model.entries import IncumbencyEntry
from officia.model.findings import Place
from officia.model.kinds import KIND_IN_ROLE
from officia.resolve.identifying.typed_titles import lexicon_title, role_in_words
from officia.resolve.world.recognizing import TermFinder
from officia.resolve.world.world_offices import is_office_of, known_office_of
from officia.resolve.world.world_terms import (
    WorldTerm,
    all_jurisdictions,
    jurisdictions_named,
    terms_in,
)
from officia.rules.names.known_names import is_in_another_script

_NEARLY_ALL = 0.8
_FEWEST_WITHOUT_TITLE = 2
_FEWEST_WITHOUT_NAMES = 5


class _Vote(NamedTuple):
    row: IncumbencyEntry
    term: WorldTerm


class WorldVotes:
    """The rows of a table that are recognized by their holders and years alone."""

    def __init__(self, rows: Sequence[IncumbencyEntry]) -> None:
        self._rows = [row for row in rows if row.holders]
        self.votes = _by_holders(self._rows) or _by_years(self._rows)

    @property
    def reason(self) -> str:
        """Who was recognized, for a message."""
        names = list(dict.fromkeys(vote.row.holders[0].name for vote in self.votes))
        others = " and others" if len(names) > 1 else ""
        return f"what the world file knows of {names[0]}{others}"

    def title(self) -> str:
        """The title that nearly all had; else their role, such as "head of state"."""
        if not self._speak_for_the_table():
            return ""
        titles = [_title_of(vote.term) for vote in self.votes]
        commonest = mode(titles)
        if _are_nearly_all([title == commonest for title in titles]):
            return commonest
        for role in map(role_in_words, KIND_IN_ROLE):
            if _are_nearly_all([is_office_of(role, vote.term) for vote in self.votes]):
                return role
        return ""

    def jurisdiction(self) -> str:
        """The jurisdiction that nearly all were in. One row is enough if its title agrees too."""
        if not (self._speak_for_the_table() or self._count_agreeing_titles()):
            return ""
        names = [vote.term.jurisdiction for vote in self.votes]
        commonest = mode(names)
        is_of_all = _are_nearly_all([_are_akin(commonest, name) for name in names])
        return commonest if is_of_all else ""

    def are_of_several_jurisdictions(self) -> bool:
        """Whether no one value could be right for all the rows."""
        return self._speak_for_the_table() and not self.jurisdiction()

    def gainsay_titles(self) -> bool:
        """Whether most of the rows' own titles are of other offices: those held before, say."""
        return self._speak_for_the_table() and 2 * self._count_agreeing_titles() < len(self.votes)

    def gainsay_jurisdictions(self) -> bool:
        """Whether most of the rows' own places are others: where the holders were born, say."""
        agreeing = sum(
            term.jurisdiction in jurisdictions_named(row.jurisdiction) for row, term in self.votes
        )
        return self._speak_for_the_table() and 2 * agreeing < len(self.votes)

    def _count_agreeing_titles(self) -> int:
        return sum(is_office_of(row.office, term) for row, term in self.votes)

    def _speak_for_the_table(self) -> bool:
        """Whether half the rows are recognized, of those in years that the world file covers.

        A table of ministers has a few who led the government at the same time.
        """
        if not self.votes or len(self.votes) < min(_FEWEST_WITHOUT_TITLE, len(self._rows)):
            return False
        offices = {_office_of(term) for _, term in self.votes}
        terms = [t for name, office in offices for t in terms_in(name) if t.office == office]
        recognized = {row.place for row, _ in self.votes}
        missed = [row for row in self._rows if row.place not in recognized and _is_in(row, terms)]
        return len(self.votes) >= len(missed)


def _are_nearly_all(answers: list[bool]) -> bool:
    return sum(answers) >= _NEARLY_ALL * len(answers)


def _by_holders(rows: Sequence[IncumbencyEntry]) -> list[_Vote]:
    """Of a holder's offices at one time, the one that fits the other rows, or the row's title."""
    recognized = [(row, terms) for row in rows if (terms := _terms_given_by(row))]
    rows_in = Counter(office for _, terms in recognized for office in set(map(_office_of, terms)))

    def merit(vote: _Vote) -> tuple[bool, int, int]:
        # France's president is a co-prince of Andorra, but a table is likelier of the larger state.
        size = len(terms_in(vote.term.jurisdiction))
        return is_office_of(vote.row.office, vote.term), rows_in[_office_of(vote.term)], size

    return [max((_Vote(row, term) for term in terms), key=merit) for row, terms in recognized]


def _by_years(rows: Sequence[IncumbencyEntry]) -> list[_Vote]:
    """Names in another script tell nothing, but several terms' years fit only one office."""
    by_office: dict[tuple[str, str], dict[Place, _Vote]] = defaultdict(dict)
    for row in rows:
        if not (isinstance(row.start, Date) and isinstance(row.end, Date)):
            continue
        for term in _terms_by_years().get((row.start.year, row.end.year), ()):
            if term.holders and is_in_another_script(row.holders[0].name, term.holders[0].name):
                by_office[_office_of(term)][row.place] = _Vote(row, term)
    ranked = sorted((list(votes.values()) for votes in by_office.values()), key=len, reverse=True)
    runner_up = len(ranked[1]) if len(ranked) > 1 else 0
    if ranked and len(ranked[0]) >= max(_FEWEST_WITHOUT_NAMES, 2 * runner_up):
        return ranked[0]
    return []


def _terms_given_by(row: IncumbencyEntry) -> list[WorldTerm]:
    """Each jurisdiction is asked apart, since two rulers of one time may have like names."""
    found = (finder.find(row.holders, row.start, row.end) for finder in _finders())
    return [term for each in found if each and each.years_agree for term in each.terms]


@cache
def _finders() -> list[TermFinder]:
    return [TermFinder(terms_in(name)) for name in all_jurisdictions()]


@cache
def _terms_by_years() -> dict[tuple[int, int], list[WorldTerm]]:
    terms = defaultdict(list)
    for term in (term for finder in _finders() for term in finder.terms):
        terms[term.start.year, term.last_year].append(term)
    return dict(terms)


def _office_of(term: WorldTerm) -> tuple[str, str]:
    return term.jurisdiction, term.office


def _is_in(row: IncumbencyEntry, terms: Sequence[WorldTerm]) -> bool:
    if not isinstance(row.start, Date):
        return False
    return any(term.start.year <= row.start.year < term.last_year for term in terms)


def _title_of(term: WorldTerm) -> str:
    """The same for a king and a queen."""
    office = known_office_of(term)
    return lexicon_title(office) if office else term.office


def _are_akin(name: str, other: str) -> bool:
    """Whether they are names of one realm, Ceylon and Sri Lanka, or one succeeds the other."""
    known = gazetteer().by_name.get(name)
    other_known = gazetteer().by_name.get(other)
    if known is None or other_known is None:
        return name == other
    if other_known in (known, *gazetteer().other_names(known)):
        return True
    if name == other_known.realm or other == known.realm:
        return True
    return other in known.successors or name in other_known.successors
