"""The local field 396: a term of an other official, who has no record to hold its dates."""

from collections.abc import Sequence

from pymarc import Field

from officia.model.dates import Date
from officia.model.facts import Incumbency
from officia.write.marc.fields import field, link_subfields


def term_field(term: Incumbency, holder_iris: Sequence[str]) -> Field:
    """Each ``$p`` is the ``$0`` of one of the record's 500s."""
    subfields = [
        ("o", term.office.iri or term.office.key),
        ("i", term.iri or term.key),
        *(("p", iri) for iri in holder_iris),
        ("s", term.start.edtf if term.start else ""),
        ("t", term.end.edtf if isinstance(term.end, Date) else term.end.value),
        ("f", str(term.form or "")),
        ("x", "acting" if term.acting else ""),
        ("d", term.doubt),
        *(("v", source) for source in term.sources),
    ]
    return field("396", "", subfields + link_subfields(term.links))
