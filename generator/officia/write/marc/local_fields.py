"""The local fields 397 to 399: the facts behind a heading that MARC has no field for."""

from collections.abc import Iterator

from pymarc import Field

from officia.model.facts import Jurisdiction, Office, Title
from officia.model.headings import HeadingKind, OfficialHeading
from officia.model.links import is_absolute
from officia.model.person import PersonHeading
from officia.rules.dates.spelling import activity_as_typed
from officia.write.marc.fields import field, link_subfields


def local_fields(heading: OfficialHeading) -> Iterator[Field]:
    """An office's record describes it. Any other only names its office."""
    assert heading.office is not None
    if heading.kind not in (HeadingKind.OFFICE, HeadingKind.RULING_BODY):
        yield field("398", "", [*_naming(heading.office), *_holding(heading)])
        return
    jurisdiction = heading.office.jurisdiction
    yield from map(_jurisdiction, filter(None, (jurisdiction, jurisdiction.governing_power)))
    offices = [fact for fact in heading.focus if isinstance(fact, Office)] or [heading.office]
    for office in offices:
        yield _office(office)
    for office in offices:
        yield from (_title(title, office) for title in office.titles)


def local_fields_of_person(heading: PersonHeading) -> Iterator[Field]:
    """The real identity behind a pseudonym, the period of activity as typed, and any doubt."""
    subfields = []
    if real := heading.real_identity:
        subfields.append(("p", real.id if is_absolute(real.id) else real.key))
    if active := heading.person.active:
        subfields.append(("v", activity_as_typed(active)))
    if heading.person.doubt:
        subfields.append(("d", heading.person.doubt))
    subfields += [("l", str(name)) for name in heading.person.translations]
    if subfields:
        yield field("398", "", subfields)


def _office(office: Office) -> Field:
    facts = [("k", str(office.kind)), ("y", office.type), ("g", office.agency), ("d", office.doubt)]
    return field("398", "", [*_naming(office), *facts])


def _title(title: Title, office: Office) -> Field:
    subfields = [("a", title.text), ("l", title.language), ("f", str(title.form))]
    if title.acting:
        subfields.append(("x", "acting"))
    if title.dictionary:
        subfields.append(("x", "dictionary"))
    return field("399", "", [*subfields, ("o", office.iri or office.key)])


def _naming(office: Office) -> list[tuple[str, str]]:
    return [("a", office.jurisdiction.name), ("o", office.iri or office.key)]


def _holding(heading: OfficialHeading) -> list[tuple[str, str]]:
    terms = heading.incumbencies
    subfields = [("f", next((str(term.form) for term in terms if term.form), ""))]
    if any(term.acting for term in terms):
        subfields.append(("x", "acting"))
    if any(term.name_in_doubt for term in terms):
        subfields.append(("x", "name in doubt"))
    doubt = max((term.doubt or term.office.doubt for term in terms), default="")
    return [*subfields, ("d", doubt)]


def _jurisdiction(jurisdiction: Jurisdiction) -> Field:
    power, start, end = jurisdiction.governing_power, jurisdiction.start, jurisdiction.end
    subfields = [
        ("a", jurisdiction.name),
        ("k", str(jurisdiction.kind)),
        *(("l", language) for language in jurisdiction.languages),
        ("g", power.name if power else ""),
        ("s", start.edtf if start else ""),
        ("t", end.edtf if end else ""),
        ("o", jurisdiction.iri or jurisdiction.key),
        ("d", jurisdiction.doubt),
        ("h", jurisdiction.heading.id),
        *(("n", note) for note in jurisdiction.heading.notes),
        *(("u", later.name) for later in jurisdiction.successors),
        *(("v", str(name)) for name in jurisdiction.translations),
    ]
    return field("397", "", subfields + link_subfields(jurisdiction.links))
