"""Looks things up in the world file. A jurisdiction's rows are parsed when it is first asked for.

>>> [canada] = jurisdictions_named("CAN")
>>> [term.holders[0].name for term in terms_in(canada) if term.start.year == 2006]
['Harper, Stephen']
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from itertools import zip_longest

from officia.lexicon.gazetteer import gazetteer
from officia.lexicon.index import Index, lc_index
from officia.model.dates import Date, Undated, day_after, from_edtf
from officia.model.entries import Holder
from officia.model.findings import Place
from officia.model.kinds import OfficeKind
from officia.model.lexicon import KnownJurisdiction
from officia.model.links import Links
from officia.model.person import Person
from officia.naco import normalize
from officia.read.cells import parse_links, parse_yes
from officia.read.tables.holder_cells import parse_genders, parse_holder_cell
from officia.read.typed_dates import parse_date
from officia.read.world_file import Cells, world_table
from officia.resolve.identifying.candidates import candidates_for
from officia.resolve.identifying.codes import CodeReading, is_code
from officia.resolve.persons import person_from_cells
from officia.rules.names.customs import customs_in
from officia.rules.names.splitting import person_named

NO_LAST_YEAR = 9999
_KINDS = {str(kind): kind for kind in OfficeKind}


@dataclass(frozen=True, slots=True, eq=False)
class WorldTerm:
    """A term that has a date. Where its start is not known, ``start`` is its end."""

    jurisdiction: str
    office: str
    holders: tuple[Holder, ...]
    start: Date
    end: Date | Undated
    brief_name: str
    acting: bool
    kind: OfficeKind | None
    doubt: str
    links: Links
    place: Place

    @property
    def last_year(self) -> int:
        """An open term has no last year, and one whose end is unknown is sure only of its first."""
        if isinstance(self.end, Date):
            return self.end.year
        return NO_LAST_YEAR if self.end is Undated.OPEN else self.start.year

    def is_continued_by(self, later: "WorldTerm") -> bool:
        """Whether the later term can follow this one without a break."""
        return isinstance(self.end, Date) and later.start.earliest <= day_after(self.end.latest)


WorldPeriod = tuple[WorldTerm, ...]
"""Consecutive terms of the same holders."""


def all_jurisdictions() -> list[str]:
    """LC's names of the jurisdictions that the world file has."""
    return sorted(world_table("incumbencies").keys())


def jurisdictions_named(typed: str, index: Index | None = None) -> list[str]:
    """Those that a name or a code can mean, each under its earlier and later names too."""
    names = [typed]
    for known in meanings_of(typed, index or lc_index()):
        names += [each.name for each in (known, *gazetteer().other_names(known))]
    by_form = _by_normalized_name()
    return sorted({by_form[form] for form in map(normalize, names) if form in by_form})


def meanings_of(typed: str, index: Index) -> list[KnownJurisdiction]:
    """The lexicon's jurisdictions that have this name, Wikidata item or code of ISO 3166."""
    if named := candidates_for(typed, CodeReading(), index).all:
        return named
    if not is_code(typed):
        return []
    # A federation's codes count only in full: CA is Canada, and US-CA is California.
    systems = (codes for name, codes in gazetteer().code_systems.items() if ":" not in name)
    return [codes[typed.upper()] for codes in systems if typed.upper() in codes]


@cache
def _by_normalized_name() -> dict[str, str]:
    return {normalize(name): name for name in all_jurisdictions()}


@cache
def terms_in(jurisdiction: str) -> tuple[WorldTerm, ...]:
    """The terms under one of ``all_jurisdictions``."""
    rows = world_table("incumbencies").under(jurisdiction)
    return tuple(filter(None, (_term(cells, place) for place, cells in rows)))


def _term(cells: Cells, place: Place) -> WorldTerm | None:
    start, end = _date(cells["start"]), _date(cells["end"])
    first = start if isinstance(start, Date) else end
    if not isinstance(first, Date):
        return None
    return WorldTerm(
        jurisdiction=cells["jurisdiction"],
        office=cells["office"],
        holders=tuple(_holders(cells)),
        start=first,
        end=end or Undated.OPEN,
        brief_name=cells["brief_name"],
        acting=parse_yes(cells["acting"]),
        kind=_KINDS.get(cells["kind"]),
        doubt=cells["doubt"],
        links=parse_links(cells["same_as"], cells["authority"]),
        place=place,
    )


def _date(text: str) -> Date | Undated | None:
    return from_edtf(text) or parse_date(text)  # For speed: nearly all are EDTF.


_parse_genders = cache(parse_genders)


def _holders(cells: Cells) -> Iterator[Holder]:
    names = parse_holder_cell(cells["person"], cells["jurisdiction"]).names
    forms = _parse_genders(cells["gender"]) or (None,)
    if len(forms) == 1:  # One form serves for all holders.
        forms *= len(names)
    ids = map(str.strip, cells["person_id"].split("|"))
    for name, id, form in zip_longest(names, ids, forms):
        if name:
            yield Holder(name, id or "", form)


@cache
def person_of(holder: Holder) -> Person:
    """The person behind a holder of a ``WorldTerm``. It is shared: copy it before changing it."""
    for place, cells in world_table("persons").under(holder.person_id):
        if person := person_from_cells(cells, place)[0]:
            return person
    return person_named(holder.name, customs_in(())).person


def periods_in(terms: Iterable[WorldTerm]) -> list[WorldPeriod]:
    """The terms as unbroken periods."""
    by_holders: dict[frozenset[str], list[WorldPeriod]] = defaultdict(list)
    for term in sorted(terms, key=lambda term: (term.start.earliest, term.last_year)):
        theirs = by_holders[frozenset(each.person_id or each.name for each in term.holders)]
        if theirs and theirs[-1][-1].is_continued_by(term):
            theirs[-1] += (term,)
        else:
            theirs.append((term,))
    return [period for theirs in by_holders.values() for period in theirs]
