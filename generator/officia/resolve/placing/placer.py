"""One row's jurisdiction and office, from its words and its dates."""

from collections.abc import Collection
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from officia.lexicon.gazetteer import gazetteer
from officia.lexicon.index import Index
from officia.model.findings import Finding, warning
from officia.model.kinds import JurisdictionKind
from officia.model.lexicon import KnownJurisdiction, KnownOffice
from officia.model.text import primary_language
from officia.resolve.placing import in_time
from officia.resolve.placing.candidates import (
    Candidates,
    candidates_for,
    is_established,
    with_lc_qualifier,
)
from officia.resolve.placing.codes import CodeReading, is_code
from officia.resolve.placing.in_time import TermDates
from officia.resolve.placing.typed_titles import bare_title, name_of, offices_named, role_in

_CONFIRM = "Correct it, or confirm it in the jurisdictions or values table."
_LC_NAMES = "Write that, or give --lc-names."
_MOST_GUESSES = 200


class Placement(NamedTuple):
    """``doubt`` is about the name. It ``is_lasting`` where no dates would make that name right."""

    name: str
    known: KnownJurisdiction | None = None
    doubt: Finding | None = None
    is_lasting: bool = False


def misnamed_in_time(typed: str, right: str) -> Finding:
    """The warning for an established name that is another's, or another time's."""
    message = f"For that office at that time, {typed} is entered as {right}."
    return warning("jurisdiction-name", message, _LC_NAMES).about("jurisdiction", typed, right)


class Placer:
    """Places the rows of one table."""

    def __init__(self, index: Index, language: str, codes: CodeReading) -> None:
        self._index, self._language, self._codes = index, language, codes
        self.candidates = cache(lambda typed: candidates_for(typed, codes, index))
        self._offices = cache(lambda title, typed, known: offices_named(title, typed, known, index))
        self._unknown = cache(self._unknown_place)
        self._known_offices = cache(index.known_offices)
        self._in_unknown = cache(
            lambda title, name: self._misfit(title, name, index.larger(name), None)
        )
        self._names = cache(lambda known: [known, *gazetteer().other_names(known)])

    def jurisdiction(
        self, typed: str, title: str, years: TermDates | None, lc_names: bool
    ) -> Placement:
        """Without ``lc_names`` the typed name stays, and is in doubt unless it is the right one."""
        found = self.candidates(typed)
        if not (found.own or found.others):
            return self._unknown(typed, lc_names)
        known, doubt = self._chosen(typed, found, title, years)
        if known is None:
            return Placement(typed, None, doubt, is_lasting=True)
        if years and not doubt:
            names = self._names(known)
            fitting = [name for name in names if self._fits(title, typed, name, years)]
            known, doubt = in_time.name_in_time(names, years, fitting)
        if is_established(typed, known, self._language):
            return Placement(typed, known, doubt)
        if lc_names or found.is_token:
            return Placement(known.name, known, doubt)
        is_lasting = not (found.own and is_established(typed, found.own, self._language))
        if not is_lasting:
            return Placement(typed, known, doubt or misnamed_in_time(typed, known.name))
        message = f"{typed} is not the established name of this jurisdiction: LC has {known.name}."
        doubt = warning("jurisdiction-name", message, _LC_NAMES).about(
            "jurisdiction", typed, known.name
        )
        return Placement(typed, known, doubt, is_lasting=True)

    def office(
        self, placed: Placement, typed: str, title: str, years: TermDates | None
    ) -> tuple[KnownOffice | None, Finding | None]:
        """The office, where the title alone would not find it, and any doubt about the title."""
        known, role = placed.known, role_in(title)
        if role and known and years:
            office, doubt = in_time.office_in_role(known, role, years)
            titled = self._known_offices(title, known)
            if office or not any(each.in_use and years.within(each.in_use) for each in titled):
                return office, doubt
        elif role:
            return None, in_time.role_unknown(placed.name, role)
        if known is None:
            return None, self._in_unknown(title, placed.name)
        if not (offices := self._known_offices(title, known) or self._offices(title, typed, known)):
            return None, self._misfit(
                bare_title(title, typed, known, self._index), known.name, known, years
            )
        office, doubt = (
            in_time.office_in_time(offices, years, known.name) if years else (None, None)
        )
        is_plain = len(offices) == 1 and self._index.jurisdiction(placed.name) is known
        return None if is_plain else office, doubt

    def is_foreign(self, names: Collection[str]) -> bool:
        """Whether the table's names of jurisdictions show that it is in another language."""
        others = [name for name in names if self.candidates(name).is_foreign]
        is_many = 4 * len(others) > len(names)
        return is_many and gazetteer().are_foreign(others, primary_language(self._language))

    def depends_on_dates(self, typed: str, title: str) -> bool:
        """Whether two rows with these words can be placed differently."""
        found = self.candidates(typed)
        if found.own is None or found.others:
            return bool(found.others)
        offices = self._offices(title, typed, found.own)
        is_dated = found.own.in_use or any(office.in_use for office in offices)
        return bool(is_dated or role_in(title) or not offices)

    def _chosen(
        self, typed: str, found: Candidates, title: str, years: TermDates | None
    ) -> tuple[KnownJurisdiction | None, Finding | None]:
        """Among namesakes the office decides: Georgia's president is not the state's."""
        if not found.others:
            return found.own, None
        every = [found.own, *found.others] if found.own else list(found.others)
        if (
            len(every) == 1
            and found.is_foreign
            and (role_in(title) or not self._index.takes_a_name(title))
        ):
            return every[0], None
        fitting = [
            known
            for known in every
            if any(self._fits(title, typed, name, years) for name in self._names(known))
        ]
        if role_in(title):
            fitting = [known for known in fitting if known.un_member] or fitting
        if found.own and (found.own in fitting or not fitting):
            return found.own, None
        lines = {frozenset(self._names(known)) for known in fitting}
        # A bare town may be any town of that name, unless its namesakes are of another kind.
        is_town = len(every) == 1 and any(
            office.type.key.endswith("mayor") for office in self._offices(title, typed, every[0])
        )
        if len(lines) == 1 and not is_town:
            return fitting[0], None
        names = [known.name for known in fitting or every]
        message = f"{typed} may need a qualifier: LC has {' and '.join(names)}."
        if found.is_foreign:
            message = f"{typed} may be another language's name for {' or '.join(names)}."
        doubt = warning("jurisdiction-name", message, "Write the name as it is established.")
        return None, doubt.about("jurisdiction", typed, names[0] if len(names) == 1 else "")

    def _fits(
        self, title: str, typed: str, known: KnownJurisdiction, years: TermDates | None
    ) -> bool:
        """Whether the jurisdiction had such an office at the time."""
        offices = self._offices(title, typed, known)
        if years is None:
            return bool(offices)
        return years.touch(known.in_use) and any(
            years.touch(office.in_use or office.head_of_state + office.head_of_government)
            for office in offices
        )

    def _unknown_place(self, typed: str, lc_names: bool) -> Placement:
        """A place under a known qualifier is settled: Tacoma (Wash.)."""
        if form := with_lc_qualifier(typed, self._index):
            if lc_names and "(" in typed:
                return Placement(form)
            message = f"LC qualifies {typed} in another way: {form}."
            doubt = warning("jurisdiction-name", message, "Write that.")
            return Placement(typed, None, doubt.about("jurisdiction", typed, form), is_lasting=True)
        if self._index.larger(typed):
            return Placement(typed)
        guess, message = "", f"{typed} is not in the lexicon."
        if is_code(typed):
            guess = self._codes.places[typed].name if typed in self._codes.places else ""
            message = f"{typed} is not in the lexicon, and its column is not all codes of ISO 3166."
        elif self._unknown.cache_info().currsize < _MOST_GUESSES:
            guess = gazetteer().nearest(typed)
        doubt = warning(
            "jurisdiction-unknown", message, f"Is it {guess}? " * bool(guess) + _CONFIRM
        )
        return Placement(typed, None, doubt.about("jurisdiction", typed, guess), is_lasting=True)

    def _misfit(
        self, title: str, where: str, known: KnownJurisdiction | None, years: TermDates | None
    ) -> Finding | None:
        """A dictionary's title that this jurisdiction cannot have had: Germany's Prime Minister."""
        match = self._index.office(title, None, ())
        if not (known and match and match.type):
            return None
        if match.kind.heads is JurisdictionKind.RELIGIOUS_BODY:
            if known.kind is JurisdictionKind.RELIGIOUS_BODY:
                return None
            message = (
                f"{where} is a place. A religious official is entered under a church or diocese."
            )
            return warning(
                "office-misfit",
                message,
                "Name the body, or confirm the office in the titles table.",
                rule="11.2.2.29",
            )
        role = match.kind.role or "head_of_state"
        if not years or match.type not in self._index.leading_types:
            return None
        office, doubt = in_time.office_in_role(known, role, years)
        if office is None or doubt:
            return None
        leader = f"The {role.replace('_', ' ')} of {where}"
        message = f"{leader} was then the {name_of(office)}. The lexicon has no {title} for it."
        fix = "Correct the title, or confirm it in the titles or values table."
        return replace(warning("office-misfit", message, fix), guess=name_of(office))
