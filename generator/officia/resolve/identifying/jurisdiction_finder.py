"""The lexicon's jurisdiction for a typed name, by the row's title and dates."""

from collections.abc import Collection
from functools import cache
from typing import NamedTuple

from officia.lexicon.gazetteer import gazetteer
from officia.lexicon.index import Index
from officia.model.findings import Finding, warning
from officia.model.lexicon import KnownJurisdiction
from officia.model.text import primary_language
from officia.resolve.identifying.candidates import (
    Candidates,
    candidates_for,
    is_established,
    with_lc_qualifier,
)
from officia.resolve.identifying.codes import CodeReading, is_code
from officia.resolve.identifying.in_time import name_in_time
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
    """Finds the jurisdictions of one table, which has its own ``codes``."""

    def __init__(self, index: Index, language: str, codes: CodeReading) -> None:
        self._index = index
        self._language = language
        self._codes = codes
        # For speed: a table repeats a few names and titles in many rows.
        self._candidates = cache(lambda typed: candidates_for(typed, codes, index))
        self._offices = cache(lambda title, typed, known: offices_named(title, typed, known, index))
        self._names = cache(lambda known: [known, *gazetteer().other_names(known)])
        self._unknown = cache(self._not_in_lexicon)

    def find(
        self, typed: str, title: str, dates: TermDates | None, lc_names: bool
    ) -> JurisdictionMatch:
        """Without ``lc_names`` the typed name stays, and is in doubt unless it is the right one."""
        found = self._candidates(typed)
        if not (found.own or found.others):
            return self._unknown(typed, lc_names)
        known = self._among_namesakes(typed, found, title, dates)
        if isinstance(known, Finding):
            return JurisdictionMatch(typed, None, known, always_in_doubt=True)
        doubt = None
        if dates:
            known, doubt = self._at_the_time(typed, known, title, dates)
        if is_established(typed, known, self._language):
            return JurisdictionMatch(typed, known, doubt)
        if lc_names or found.is_identifier:
            return JurisdictionMatch(known.name, known, doubt)
        return self._left_as_typed(typed, found, known, doubt)

    def is_foreign(self, names: Collection[str]) -> bool:
        """Whether the table's names of jurisdictions show that it is in another language."""
        others = [name for name in names if self._candidates(name).is_foreign]
        is_many = 4 * len(others) > len(names)
        return is_many and gazetteer().are_foreign(others, primary_language(self._language))

    def depends_on_dates(self, typed: str, title: str) -> bool:
        """Whether two rows with these words can differ in jurisdiction or office."""
        found = self._candidates(typed)
        if found.others:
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
        message = f"{typed} is not in the lexicon, and its column is not all codes of ISO 3166."
    fix = f"Is it {guess}? {_CONFIRM}" if guess else _CONFIRM
    return warning("jurisdiction-unknown", message, fix).about("jurisdiction", typed, guess)
