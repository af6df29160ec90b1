"""The things that headings name, which MADS/RDF calls real world objects."""

from pymarc import Record

from officia.model.dates import Date
from officia.model.facts import Fact, Incumbency, Jurisdiction, Work
from officia.rdf.namespaces import EDTF
from officia.rdf.tokens import FOAF, RDFS, edtf, literal
from officia.write.mads.elements import label_of
from officia.write.mads.record_branches import heading_field
from officia.write.mads.trees import BF, MADS, Branches, Tree

_LIFE = {
    "f": MADS.birthDate,
    "g": MADS.deathDate,
    "s": MADS.activityStartDate,
    "t": MADS.activityEndDate,
}
_ATTRIBUTES = {
    "374": (MADS.occupation, MADS.Occupation),
    "378": (MADS.fullerName, MADS.PersonalName),
}


def person_named(record: Record, iri: str, authority: str) -> Tree:
    """The person, with the dates, occupation and fuller name of their record."""
    branches = _naming(record, authority)
    for field in record.get_fields("046"):
        dates = ((_LIFE[code], text) for code, text in field.subfields if code in _LIFE)
        datatype = f"^^<{EDTF}EDTF>" if field.get("2") == "edtf" else ""  # A century is not EDTF.
        branches += [(name, literal(text) + datatype) for name, text in dates]
    for field in record.get_fields(*_ATTRIBUTES):
        predicate, kind = _ATTRIBUTES[field.tag]
        branches.append((predicate, Tree((kind,), [(RDFS.label, literal(field.value()))])))
    return Tree((MADS.RWO, BF.Person, FOAF.Person), branches, iri)


def fact_named(fact: Fact, record: Record, iri: str, authority: str) -> Tree:
    """A work, or else an organization: to a catalogue, an official is a corporate body."""
    types: tuple[str, ...] = (BF.Organization, FOAF.Organization)
    dates: dict[str, object] = {}
    if isinstance(fact, Work):
        types, dates = (BF.Work,), {BF.originDate: fact.date}
    elif isinstance(fact, Incumbency):
        dates = {MADS.activityStartDate: fact.start, MADS.activityEndDate: fact.end}
    elif isinstance(fact, Jurisdiction):
        dates = {MADS.establishDate: fact.start, MADS.terminateDate: fact.end}
        if heading_field(record).tag == "151":
            types = (BF.Jurisdiction, FOAF.Organization)
    branches = _naming(record, authority)
    branches += [(name, edtf(date)) for name, date in dates.items() if isinstance(date, Date)]
    return Tree((MADS.RWO, *types), branches, iri)


def _naming(record: Record, authority: str) -> Branches:
    label = literal(label_of(heading_field(record)))
    return [(RDFS.label, label), (MADS.isIdentifiedByAuthority, authority)]
