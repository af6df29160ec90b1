"""The lexicon's jurisdiction for a typed name, by the row's title and dates."""

from collections.abc import Callable, Collection, Iterable
from functools import cache
from typing import NamedTuple

from officia.lexicon.atlas import Level
from officia.lexicon.gazetteer import gazetteer
from officia.lexicon.governments import government_of
from officia.lexicon.index import Index
from officia.model.findings import Finding, warning
from officia.model.kinds import BODIES
from officia.model.lexicon import KnownJurisdiction
from officia.model.text import primary_language
from officia.resolve.identifying.candidates import (
    Candidates,
    candidates_for,
    is_established,
    with_lc_qualifier,
)
from officia.resolve.identifying.codes import CodeReading, is_code, is_division_code
from officia.resolve.identifying.in_time import name_in_time
from officia.resolve.identifying.local_names import level_headed_by, type_of, without_church
from officia.resolve.identifying.locality_choice import LocalChoice, choose_locality, unknown_town
from officia.resolve.identifying.locality_finder import LocalAnswer, LocalityFinder, LocalQuery
from officia.resolve.identifying.term_dates import TermDates
from officia.resolve.identifying.typed_titles import offices_named, role_in

_CONFIRM = "Correct it, or confirm it in the jurisdictions or values table."
_LC_NAMES = "Write that, or give --lc-names."
_MOST_GUESSES = 200
"""A guess at a misspelt name is slow, so a table gets only so many."""


class JurisdictionMatch(NamedTuple):
    """The name that a row is entered under, the lexicon's jurisdiction, and any doubt.

    It is ``always_in_doubt`` where no dates would make that name right.
    """

    name: str
    known: KnownJurisdiction | None = None
    doubt: Finding | None = None
    always_in_doubt: bool = False


def misnamed_in_time(typed: str, right: str) -> Finding:
    """The warning for an established name that is another's, or another time's."""
    message = f"For that office at that time, {typed} is entered as {right}."
    return warning("jurisdiction-name", message, _LC_NAMES).about("jurisdiction", typed, right)


class JurisdictionFinder:
    """Finds the jurisdictions of one table, which has its own ``codes``.

    ``queries`` gives all of the table's names, which may show the country that it is about.
    """

    def __init__(
        self,
        index: Index,
        language: str,
        codes: CodeReading,
        queries: Callable[[], Iterable[LocalQuery]] = tuple,
    ) -> None:
        self._index = index
        self._language = language
        self._codes = codes
        # For speed: a table repeats a few names and titles in many rows.
        self.candidates = cache(lambda typed: candidates_for(typed, codes, index))
        self._offices = cache(lambda title, typed, known: offices_named(title, typed, known, index))
        self._names = cache(lambda known: [known, *gazetteer().other_names(known)])
        self._unknown = cache(self._not_in_lexicon)
        self._level = cache(lambda title: level_headed_by(type_of(without_church(title)[0], index)))
        self._needs_atlas = cache(self._is_for_atlas)
        self.localities = LocalityFinder(index, self.candidates, queries)

    def find(
        self, typed: str, title: str, dates: TermDates | None, lc_names: bool, within: str = ""
    ) -> JurisdictionMatch:
        """Without ``lc_names`` the typed name stays, and is in doubt unless it is the right one.

        ``within`` is the row's jurisdiction, where the name is one that its title gives.
        """
        query = LocalQuery(typed, title, within)
        found = self._inside(self.candidates(typed), within)
        choice = self._in_atlas(query, found, dates) if self._needs_atlas(query) else None
        if choice is None:
            if not (found.own or found.others):
                return self._unknown(typed, lc_names)
            choice = self._in_lexicon(typed, found, title, dates)
        known, doubt = choice
        may_replace = lc_names or found.is_identifier or is_division_code(typed)
        if known is None or doubt:
            name = known.name if known and may_replace else typed
            return JurisdictionMatch(name, known, doubt, always_in_doubt=True)
        if dates:
            known, doubt = self._at_the_time(typed, known, title, dates)
        if is_established(typed, known, self._language):
            return JurisdictionMatch(typed, known, doubt)
        if may_replace:
            return JurisdictionMatch(known.name, known, doubt)
        return self._left_as_typed(typed, found, known, doubt)

    def _in_lexicon(
        self, typed: str, found: Candidates, title: str, dates: TermDates | None
    ) -> LocalChoice:
        known = self._among_namesakes(typed, found, title, dates)
        return LocalChoice(None, known) if isinstance(known, Finding) else LocalChoice(known)

    def _inside(self, found: Candidates, within: str) -> Candidates:
        """Those of the candidates that are part of the row's jurisdiction, if it has one."""
        if not within:
            return found
        inside = [known for known in found.all if self.localities.part_of(known, within)]
        if len(inside) == 1:
            return found._replace(own=inside[0], others=())
        return found._replace(own=None, others=tuple(inside))

    def _is_for_atlas(self, query: LocalQuery) -> bool:
        """The atlas is large, and is not opened for a name that is settled without it."""
        typed, title, within = query
        found = self._inside(self.candidates(typed), within)
        level = self._level(title)
        if found.own:
            if found.is_identifier or found.own.kind in BODIES or level is None:
                return False
            return not any(self._offices(title, typed, name) for name in self._names(found.own))
        if found.others and level is None:
            return False
        if self._is_in_lc_pattern(typed):  # "Osaka (Japan)" is the city, and has no governor.
            return level in (Level.DIVISION, Level.DIOCESE) and ":" not in typed
        return True

    def _is_in_lc_pattern(self, typed: str) -> bool:
        return bool(self._index.larger(typed)) and not with_lc_qualifier(typed, self._index)

    def _in_atlas(
        self, query: LocalQuery, found: Candidates, dates: TermDates | None
    ) -> LocalChoice | None:
        """The atlas's choice for a name. None leaves the name to the lexicon."""
        typed, title, within = query
        answer = self.localities.find(query)
        if not answer.localities:
            if within and self._level(title) in (Level.CITY, Level.DIOCESE):
                head = type_of(without_church(title)[0], self._index)
                return unknown_town(typed, head, self.candidates(within).own)
            return None
        if found.own and _is_rather_country(found.own, answer):
            return None
        with_office = self._with_office(typed, found, title, dates)
        answer = _without_those_headed_otherwise(answer, with_office)
        in_atlas = {each.form for each in self.localities.in_atlas(LocalQuery(typed, title))}
        rivals = [
            known
            for known in with_office
            if in_atlas.isdisjoint(name.name for name in self._names(known))
        ]
        choice = choose_locality(typed, answer, rivals, dates, self._language)
        if choice and choice.doubt and self._is_in_lc_pattern(typed):
            return None  # The cataloguer's form is worth more than a guess.
        return choice

    def is_foreign(self, names: Collection[str]) -> bool:
        """Whether the table's names of jurisdictions show that it is in another language."""
        others = [name for name in names if self.candidates(name).is_foreign]
        is_many = 4 * len(others) > len(names)
        return is_many and gazetteer().are_foreign(others, primary_language(self._language))

    def depends_on_dates(self, typed: str, title: str, within: str = "") -> bool:
        """Whether two rows with these words can differ in jurisdiction or office."""
        found = self.candidates(typed)
        query = LocalQuery(typed, title, within)
        if found.others or (self._needs_atlas(query) and self.localities.in_atlas(query)):
            return True
        if found.own is None:
            return False
        if found.own.in_use or role_in(title):
            return True
        offices = self._offices(title, typed, found.own)
        return not offices or any(office.in_use for office in offices)

    def _among_namesakes(
        self, typed: str, found: Candidates, title: str, dates: TermDates | None
    ) -> KnownJurisdiction | Finding:
        """The office decides: Georgia's president is not the state's. Else a warning."""
        if found.own and not found.others:
            return found.own
        if self._is_mere_translation(found, title):
            return found.others[0]
        with_office = self._with_office(typed, found, title, dates)
        if found.own and (found.own in with_office or not with_office):
            return found.own
        if self._are_one(with_office) and not self._may_be_any_town(typed, found, title):
            return with_office[0]
        return _ambiguous(typed, with_office or found.all, found.is_foreign)

    def _is_mere_translation(self, found: Candidates, title: str) -> bool:
        """Whether it is one jurisdiction's foreign name, and the title cannot gainsay it."""
        if not found.is_foreign or len(found.others) != 1:
            return False
        return bool(role_in(title)) or not self._index.takes_a_name(title)

    def _with_office(
        self, typed: str, found: Candidates, title: str, dates: TermDates | None
    ) -> list[KnownJurisdiction]:
        """The candidates that had such an office at the time, under any of their names."""
        with_office = [
            known
            for known in found.all
            if any(self._had_office(title, typed, name, dates) for name in self._names(known))
        ]
        if role_in(title):  # A list of heads of state is a list of countries.
            return [known for known in with_office if known.un_member] or with_office
        return with_office

    def _are_one(self, candidates: list[KnownJurisdiction]) -> bool:
        """Whether they are all names of a single jurisdiction."""
        return len({frozenset(self._names(known)) for known in candidates}) == 1

    def _may_be_any_town(self, typed: str, found: Candidates, title: str) -> bool:
        """A bare town may be any town of that name, unless its namesakes are of another kind."""
        only, *others = found.all
        if others:
            return False
        offices = self._offices(title, typed, only)
        return any(office.type.key.endswith("mayor") for office in offices)

    def _at_the_time(
        self, typed: str, known: KnownJurisdiction, title: str, dates: TermDates
    ) -> tuple[KnownJurisdiction, Finding | None]:
        """The jurisdiction under the name that it had during the term: Ceylon in 1960."""
        names = self._names(known)
        with_office = [name for name in names if self._had_office(title, typed, name, dates)]
        if len(names) > 1 and not with_office:  # A Bundesminister in 1970 was West Germany's.
            with_office = [n for n in names if government_of(n.name, n).bodies_of(title)]
        return name_in_time(names, dates, with_office)

    def _had_office(
        self, title: str, typed: str, known: KnownJurisdiction, dates: TermDates | None
    ) -> bool:
        offices = self._offices(title, typed, known)
        if dates is None:
            return bool(offices)
        return dates.touch(known.in_use) and any(
            dates.touch(office.in_use or office.head_of_state + office.head_of_government)
            for office in offices
        )

    def _left_as_typed(
        self, typed: str, found: Candidates, known: KnownJurisdiction, doubt: Finding | None
    ) -> JurisdictionMatch:
        """The doubt on a name that is not the one to enter the row under."""
        if found.own and is_established(typed, found.own, self._language):
            return JurisdictionMatch(typed, known, doubt or misnamed_in_time(typed, known.name))
        message = f"{typed} is not the established name of this jurisdiction: LC has {known.name}."
        doubt = warning("jurisdiction-name", message, _LC_NAMES)
        doubt = doubt.about("jurisdiction", typed, known.name)
        return JurisdictionMatch(typed, known, doubt, always_in_doubt=True)

    def _not_in_lexicon(self, typed: str, lc_names: bool) -> JurisdictionMatch:
        """Such a name is settled only under a known qualifier: Tacoma (Wash.)."""
        if form := with_lc_qualifier(typed, self._index):
            if lc_names and "(" in typed:
                return JurisdictionMatch(form)
            message = f"LC qualifies {typed} in another way: {form}."
            doubt = warning("jurisdiction-name", message, "Write that.")
            doubt = doubt.about("jurisdiction", typed, form)
        elif self._index.larger(typed):
            return JurisdictionMatch(typed)
        else:
            doubt = _unknown_name(typed, self._guess(typed))
        return JurisdictionMatch(typed, None, doubt, always_in_doubt=True)

    def _guess(self, typed: str) -> str:
        if is_code(typed):
            known = self._codes.jurisdictions.get(typed)
            return known.name if known else ""
        if self._unknown.cache_info().currsize < _MOST_GUESSES:
            return gazetteer().nearest(typed)
        return ""


def _without_those_headed_otherwise(
    answer: LocalAnswer, with_office: list[KnownJurisdiction]
) -> LocalAnswer:
    """Of the lexicon's two Buenos Aires, only the province has a governor."""
    headed = {known.name for known in with_office}
    lands = {each.within for each in answer.localities if each.form in headed}
    kept = [
        each
        for each in answer.localities
        if each.form in headed or each.within not in lands or each.form not in gazetteer().by_name
    ]
    return answer._replace(localities=kept)


def _is_rather_country(own: KnownJurisdiction, answer: LocalAnswer) -> bool:
    """Niger is a state of Nigeria, and Jamaica a part of New York, only in their context."""
    return own.un_member and not answer.is_placed and answer.localities[0].within != own.name


def _ambiguous(typed: str, candidates: list[KnownJurisdiction], is_foreign: bool) -> Finding:
    names = [known.name for known in candidates]
    if is_foreign:
        message = f"{typed} may be another language's name for {' or '.join(names)}."
    else:
        message = f"{typed} may need a qualifier: LC has {' and '.join(names)}."
    guess = names[0] if len(names) == 1 else ""
    doubt = warning("jurisdiction-name", message, "Write the name as it is established.")
    return doubt.about("jurisdiction", typed, guess)


def _unknown_name(typed: str, guess: str) -> Finding:
    message = f"{typed} is not in the lexicon."
    if is_code(typed):
        message = f"{typed} is not in the lexicon, and its column is not all codes of one system."
    fix = f"Is it {guess}? {_CONFIRM}" if guess else _CONFIRM
    return warning("jurisdiction-unknown", message, fix).about("jurisdiction", typed, guess)
