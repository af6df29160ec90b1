"""The columns that a client can add to its reconciled cells."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from officia.model.dates import Date, Undated
from officia.model.facts import Jurisdiction, Office
from officia.model.headings import OfficialHeading
from officia.model.kinds import BODIES
from officia.model.links import IRI_STARTS, LC_AUTHORITY
from officia.model.person import PersonHeading
from officia.rules.officials.periods import end_of
from officia.rules.parse.levels import levels_of
from officia.site.reconcile.identifiers import links_in, successors_of
from officia.site.reconcile.targets import INCUMBENT, JURISDICTION, OFFICE, doubt_about
from officia.site.reconcile.vocabulary_index import VocabularyIndex
from officia.site.register import PERSON, SiteEntry
from officia.write.marc.fields import corporate_name

_EVERY = (INCUMBENT, OFFICE, PERSON, JURISDICTION)
_DATED = (INCUMBENT, PERSON, JURISDICTION)


class AddedColumn(NamedTuple):
    """A property of the headings of ``types``. With ``gives``, its values are of that type.

    Clients offer a query's properties as columns too, so each of those has one.
    """

    name: str
    values: Callable[[SiteEntry, VocabularyIndex], Iterable[str | SiteEntry]]
    types: tuple[str, ...] = _EVERY
    gives: str = ""


def marc_field(entry: SiteEntry) -> str:
    """The heading as an authority record has it: ``110 1# $a Spain. $b Sovereign``."""
    heading = entry.heading
    if heading is None:
        return ""
    if isinstance(heading, PersonHeading):
        start, subfields = f"100 {heading.authorized.indicator}#", heading.authorized.subfields
    elif heading.office:
        indicator, subfields = corporate_name(heading.authorized, heading)
        start = f"110 {indicator}#"
    else:
        return _jurisdiction_field(heading)
    return " ".join([start, *(f"${code} {text}" for code, text in subfields)])


def _jurisdiction_field(heading: OfficialHeading) -> str:
    fact = heading.focus[0]
    name = heading.authorized.text
    if isinstance(fact, Jurisdiction) and fact.kind in BODIES:
        first, *units = levels_of(name)
        return "110 2# $a " + ". $b ".join([first, *units])
    return f"151 ## $a {name}"


def ends_of(entry: SiteEntry) -> tuple[Date | None, Date | Undated | None]:
    """The first and last date of a term, a life or a jurisdiction."""
    heading = entry.heading
    if heading is None:
        return None, None
    if isinstance(heading, PersonHeading):
        return heading.person.birth, heading.person.death
    if terms := heading.incumbencies:
        return terms[0].start, end_of(terms)
    if isinstance(fact := heading.focus[0], Jurisdiction):
        return fact.start, fact.end
    return None, None


def _ends(entry: SiteEntry) -> tuple[str, str]:
    """Both in EDTF, where ``..`` is open and nothing is unknown."""
    start, end = ends_of(entry)
    return _edtf(start), _edtf(end)


def _edtf(date: Date | Undated | None) -> str:
    if isinstance(date, Date):
        return date.edtf
    return ".." if date is Undated.OPEN else ""


def _holders(entry: SiteEntry, index: VocabularyIndex) -> list[SiteEntry]:
    holders = entry.heading.holders if isinstance(entry.heading, OfficialHeading) else ()
    return [index.register.by_person[person.key] for person in holders]


def _above(
    entry: SiteEntry, index: VocabularyIndex, kind: type[Office | Jurisdiction]
) -> list[SiteEntry]:
    facts = [f for t in index.targets.get(entry, ()) for f in (t.office, t.jurisdiction)]
    return [index.register.by_fact[fact] for fact in facts if isinstance(fact, kind)]


def _lc(*entries: SiteEntry) -> list[str]:
    iris = [iri for entry in entries for links in links_in(entry) for iri in links.authorities]
    return [iri.rpartition("/")[2] for iri in iris if LC_AUTHORITY.match(iri)]


def _wikidata(*entries: SiteEntry) -> list[str]:
    start = IRI_STARTS["wikidata"]
    iris = [iri for entry in entries for links in links_in(entry) for iri in links.same_as]
    return [iri.removeprefix(start) for iri in iris if iri.startswith(start)]


def _dates(entry: SiteEntry) -> str:
    return "/".join(ends) if any(ends := _ends(entry)) else ""


def _status(entry: SiteEntry) -> str:
    if not entry.heading:
        return "withdrawn"
    return doubt_about(entry) or "settled"


ADDED_COLUMNS = {
    "heading": AddedColumn("Heading", lambda entry, _: [entry.guide]),
    "marc": AddedColumn("MARC field", lambda entry, _: [marc_field(entry)]),
    "date": AddedColumn("Date", lambda entry, _: [_dates(entry)], ()),
    "dates": AddedColumn("Dates", lambda entry, _: [_dates(entry)], _DATED),
    "start": AddedColumn("Start", lambda entry, _: [_ends(entry)[0]], _DATED),
    "end": AddedColumn("End", lambda entry, _: [_ends(entry)[1].strip(".")], _DATED),
    "holder": AddedColumn("Holder", _holders, (INCUMBENT, OFFICE), PERSON),
    "office": AddedColumn(
        "Office", lambda entry, index: _above(entry, index, Office), (INCUMBENT, PERSON), OFFICE
    ),
    "jurisdiction": AddedColumn(
        "Jurisdiction",
        lambda entry, index: _above(entry, index, Jurisdiction),
        (INCUMBENT, OFFICE, PERSON),
        JURISDICTION,
    ),
    "lc": AddedColumn("LC identifier", lambda entry, _: _lc(entry)),
    "wikidata": AddedColumn("Wikidata identifier", lambda entry, _: _wikidata(entry)),
    "holder_lc": AddedColumn(
        "Holder's LC identifier", lambda entry, index: _lc(*_holders(entry, index)), (INCUMBENT,)
    ),
    "holder_wikidata": AddedColumn(
        "Holder's Wikidata identifier",
        lambda entry, index: _wikidata(*_holders(entry, index)),
        (INCUMBENT,),
    ),
    "iri": AddedColumn("IRI", lambda entry, _: [entry.concept.iri]),
    "status": AddedColumn("Status", lambda entry, _: [_status(entry)]),
    "replaced_by": AddedColumn(
        "Replaced by", lambda entry, index: successors_of(entry, index.register)
    ),
}
