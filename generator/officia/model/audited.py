"""What an audit gives for each heading."""

from dataclasses import dataclass
from typing import NamedTuple

from officia.model.findings import Finding, Place


class FieldChange(NamedTuple):
    """A field that ``fix`` changed, by its tag. ``after`` is empty if it was removed."""

    field: str
    before: str
    after: str
    reason: str


@dataclass(frozen=True, slots=True, kw_only=True)
class AuditedHeading:
    """A heading where it stood, with its parts and findings. A part that it lacks is None.

    ``start`` and ``end`` are spelt as in the heading; an open end is None. ``suggestion`` is the
    right heading, where that differs and is certain. ``record`` is a MARC record's 001. A finding
    about a whole record or file comes with no ``heading``. ``links`` are the subfields that
    ``add_links`` put in the field, each as its code and its IRI. ``changes`` are all that ``fix``
    changed in the record on its account.
    """

    heading: str | None = None
    jurisdiction: str | None = None
    title: str | None = None
    start: str | None = None
    end: str | None = None
    name: str | None = None
    suggestion: str | None = None
    findings: tuple[Finding, ...] = ()
    place: Place
    record: str | None = None
    links: tuple[tuple[str, str], ...] = ()
    changes: tuple[FieldChange, ...] = ()
