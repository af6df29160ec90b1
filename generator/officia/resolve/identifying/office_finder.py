"""The lexicon's office for a typed title, by the row's jurisdiction and dates."""

from dataclasses import replace
from functools import cache

from officia.lexicon.index import Index
from officia.model.findings import Finding, warning
from officia.model.kinds import JurisdictionKind, Role
from officia.model.lexicon import KnownJurisdiction, KnownOffice
from officia.resolve.identifying.in_time import office_in_role, office_in_time, role_unknown
from officia.resolve.identifying.jurisdiction_finder import JurisdictionMatch
from officia.resolve.identifying.term_dates import TermDates
from officia.resolve.identifying.typed_titles import (
    bare_title,
    lexicon_title,
    offices_named,
    role_in,
    role_in_words,
)

_OfficeAndDoubt = tuple[KnownOffice | None, Finding | None]


class OfficeFinder:
    """Finds which of a jurisdiction's offices a term belongs to."""

    def __init__(self, index: Index) -> None:
        self._index = index
        # For speed: a table repeats a few names and titles in many rows.
        self._with_title = cache(index.known_offices)
        self._named = cache(lambda title, typed, known: offices_named(title, typed, known, index))
        self._misfit_by_qualifier = cache(
            lambda title, name: self._misfit(title, name, index.larger(name), None)
        )

    def find(
        self, jurisdiction: JurisdictionMatch, typed_name: str, title: str, dates: TermDates | None
    ) -> _OfficeAndDoubt:
        """The office, where the title alone would not find it, and any doubt about the title."""
        role = role_in(title)
        if role and (found := self._by_role(jurisdiction, role, title, dates)):
            return found
        known = jurisdiction.known
        if known is None:
            return None, self._misfit_by_qualifier(title, jurisdiction.name)
        offices = self._with_title(title, known) or self._named(title, typed_name, known)
        if not offices:
            title = bare_title(title, typed_name, known, self._index)
            return None, self._misfit(title, known.name, known, dates)
        if dates is None:
            return None, None
        office, doubt = office_in_time(offices, dates, known.name)
        if len(offices) == 1 and self._index.jurisdiction(jurisdiction.name) is known:
            return None, doubt  # The name and the title suffice to find it again.
        return office, doubt

    def _by_role(
        self, jurisdiction: JurisdictionMatch, role: Role, title: str, dates: TermDates | None
    ) -> _OfficeAndDoubt | None:
        """The office behind "head of state"; None where those words were then a real title."""
        known = jurisdiction.known
        if known is None or dates is None:
            return None, role_unknown(jurisdiction.name, role)
        office, doubt = office_in_role(known, role, dates)
        if office is None:
            titled = self._with_title(title, known)
            if any(each.in_use and dates.within(each.in_use) for each in titled):
                return None
        return office, doubt

    def _misfit(
        self, title: str, name: str, known: KnownJurisdiction | None, dates: TermDates | None
    ) -> Finding | None:
        """A dictionary's title that this jurisdiction cannot have had: Germany's Prime Minister."""
        match = self._index.office(title, None, ())
        if not (known and match and match.type):
            return None
        if match.kind.heads is JurisdictionKind.RELIGIOUS_BODY:
            return _unless_religious_body(name, known)
        if dates and match.type in self._index.leading_types:
            return _if_headed_otherwise(title, known, match.kind.role or "head_of_state", dates)
        return None


def _unless_religious_body(name: str, known: KnownJurisdiction) -> Finding | None:
    if known.kind is JurisdictionKind.RELIGIOUS_BODY:
        return None
    message = f"{name} is a place. A religious official is entered under a church or diocese."
    fix = "Name the body, or confirm the office in the titles table."
    return warning("office-misfit", message, fix, rule="11.2.2.29")


def _if_headed_otherwise(
    title: str, known: KnownJurisdiction, role: Role, dates: TermDates
) -> Finding | None:
    """A warning where the lexicon is sure which other office had this role at the time."""
    office, doubt = office_in_role(known, role, dates)
    if office is None or doubt:
        return None
    right = lexicon_title(office)
    head = f"The {role_in_words(role)} of {known.name}"
    message = f"{head} was then the {right}. The lexicon has no {title} for it."
    fix = "Correct the title, or confirm it in the titles or values table."
    return replace(warning("office-misfit", message, fix), guess=right)
