"""396: the terms of the other officials who are entered under a record's heading."""

from collections.abc import Iterator, Mapping

from officia.model.dates import Undated, from_edtf
from officia.model.entries import Holder, IncumbencyEntry, OfficeEntry
from officia.model.facts import Form
from officia.model.findings import Place
from officia.read.marc.record import Record
from officia.resolve.catalogue.coded_fields import field_links, listed


def terms_in(
    record: Record, offices: Mapping[str, OfficeEntry], holders: Mapping[str, str], place: Place
) -> Iterator[IncumbencyEntry]:
    """``holders`` are the ids of the persons in its 500s, by ``$0``. Any other's term is void."""
    for field in record.tagged("396"):
        office = offices.get(field.first("o"))
        ids = [holders[iri] for iri in field.values("p") if iri in holders]
        if office is None or not ids:
            continue
        no_end = Undated.OPEN if field.first("t") == Undated.OPEN.value else Undated.UNKNOWN
        yield IncumbencyEntry(
            jurisdiction=office.jurisdiction,
            office=office.id,
            holders=tuple(Holder("", id, listed(Form, field.first("f"))) for id in ids),
            start=from_edtf(field.first("s")) or Undated.UNKNOWN,
            end=from_edtf(field.first("t")) or no_end,
            acting="acting" in field.values("x"),
            id=field.first("i"),
            links=field_links(field, ""),
            sources=tuple(field.values("v")),
            doubt=field.first("d"),
            place=place.at("396"),
        )
