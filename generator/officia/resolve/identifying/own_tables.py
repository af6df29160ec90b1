"""The user's own jurisdictions and titles, with the dates that they give."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cache

from officia.lexicon.gazetteer import Gazetteer
from officia.lexicon.index import Index
from officia.model.dates import Interval
from officia.model.entries import JurisdictionEntry, TitleEntry
from officia.model.facts import Form
from officia.model.findings import Finding, warning
from officia.model.lexicon import KnownJurisdiction
from officia.naco import normalize
from officia.resolve.identifying.in_time import name_in_time
from officia.resolve.identifying.jurisdiction_finder import JurisdictionMatch, misnamed_in_time
from officia.resolve.identifying.term_dates import TermDates

_ALWAYS = Interval()

_normalized = cache(normalize)


class OwnJurisdictions:
    """The jurisdictions table. A name in it needs no lexicon."""

    def __init__(self, rows: Sequence[JurisdictionEntry], index: Index) -> None:
        self._index = index
        self._as_typed = cache(lambda typed: JurisdictionMatch(typed, index.jurisdiction(typed)))
        # A successor counts as named, even without a row of its own.
        stated = {name: KnownJurisdiction(name) for row in rows for name in row.successors}
        for row in rows:
            stated[row.name] = _as_known(row)
        self._gazetteer = Gazetteer(stated.values())
        self._by_name = {normalize(name): known for name, known in stated.items()}
        self.has_dates = any(known.in_use for known in stated.values())

    def __contains__(self, name: str) -> bool:
        return bool(self._by_name) and _normalized(name) in self._by_name

    def find(self, typed: str, dates: TermDates | None, lc_names: bool) -> JurisdictionMatch:
        """The name holds for the table's dates, and for all time if it gives none."""
        own = self._by_name[_normalized(typed)]
        if not dates or dates.within(own.in_use):
            return self._as_typed(typed)
        found, doubt = name_in_time([own, *self._gazetteer.other_names(own)], dates, ())
        name = typed
        if found is not own:
            if lc_names:
                name = found.name
            elif doubt is None:
                doubt = misnamed_in_time(typed, found.name)
        return JurisdictionMatch(name, self._index.jurisdiction(name), doubt)


def _as_known(row: JurisdictionEntry) -> KnownJurisdiction:
    in_use = (Interval(row.start, row.end),) if row.start or row.end else ()
    return KnownJurisdiction(row.name, in_use=in_use, renamed_as=row.successors)


class OwnTitles:
    """The titles table. An office whose titles are dated becomes one office for each period.

    In ``rows``, each title stands under the name of its period's office.
    """

    def __init__(self, rows: Sequence[TitleEntry]) -> None:
        self._offices: dict[tuple[str, str], dict[Interval, str]] = defaultdict(dict)
        self._titles = {(normalize(row.jurisdiction), normalize(row.title.text)) for row in rows}
        self.rows = [self._under_its_office(row) for row in sorted(rows, key=_real_titles_first)]
        self.has_dates = any(row.in_use != _ALWAYS for row in rows)

    def _under_its_office(self, row: TitleEntry) -> TitleEntry:
        """A period's office is named after its first title."""
        names = self._offices[normalize(row.jurisdiction), normalize(row.office)]
        if row.in_use == _ALWAYS:
            names[_ALWAYS] = row.office
            return row
        return row._replace(office=names.setdefault(row.in_use, row.title.text or row.office))

    def find(
        self, title: str, jurisdictions: Sequence[str], dates: TermDates | None
    ) -> tuple[str, Finding | None] | None:
        """The name of the table's office for a row, and any doubt; None if the table has none."""
        if not self._offices:
            return None
        keys = [(_normalized(name), _normalized(title)) for name in jurisdictions]
        for key in keys:
            if key in self._offices:
                return _office_of_period(title, self._offices[key], dates)
        if self._titles.isdisjoint(keys):
            return None
        return title, None


def _real_titles_first(row: TitleEntry) -> tuple[bool, bool]:
    return row.title.form is Form.VARIANT, not row.title.text


def _office_of_period(
    title: str, names: dict[Interval, str], dates: TermDates | None
) -> tuple[str, Finding | None]:
    """The office whose period holds the term; else the undated one; else one in doubt."""
    if dates:
        for period, name in names.items():
            if period != _ALWAYS and dates.within([period]):
                return name, None
    if _ALWAYS in names:
        return title, None
    first = next(iter(names.values()))
    if dates is None:
        return first, None
    partly = (name for period, name in names.items() if dates.touch([period]))
    return next(partly, first), _outside_periods(names)


def _outside_periods(names: dict[Interval, str]) -> Finding:
    spans = "; ".join(f"{name} {period}" for period, name in names.items())
    message = f"The term does not lie within the dates of one title: {spans}."
    return warning("office-dates", message, "Correct the dates, or divide the term.")
