"""What has become of the authorities that headings are already linked to."""

import re
from collections.abc import Iterator

from officia.model.findings import Finding, Place, warning
from officia.naco import normalize
from officia.services.lc.matches import Sought, is_same_heading
from officia.services.lc.name_authorities import LcRecord, NameAuthorities, number_of

_NAME_AUTHORITY = re.compile(r"https?://id\.loc\.gov/authorities/names/[^/]+/?")
_OPEN_DATE = re.compile(r"(.*\d\??)[-–](?= ?[:)]|\.?$)(.*)")
"""What stands before and after the dash of an open date: "(1975- : Juan)", "1946-"."""
_LAST_YEAR = re.compile(r"(?:approximately )?\d+(?: or \d+)?")


def linked_names(sought: Sought) -> dict[str, Place]:
    """A heading's authorities in the Name Authority File, each with a row that gives it."""
    return {
        iri: fact.place
        for fact in reversed(sought.facts)
        for iri in fact.links.authorities
        if _NAME_AUTHORITY.fullmatch(iri)
    }


def changes_at_lc(sought: Sought, service: NameAuthorities) -> Iterator[Finding]:
    """A warning for each linked authority that is gone, or whose heading is not ours."""
    for iri, place in linked_names(sought).items():
        if finding := _change(sought.text, iri, service.present_record(iri), place):
            yield finding


def _change(ours: str, iri: str, record: LcRecord | None, place: Place) -> Finding | None:
    if record is None:
        message = f"LC has no record {iri}, which {ours} is linked to."
        return warning("link-deleted", message, "Correct the authority, or empty it.", place)
    is_merged = bool(record.iri) and number_of(record.iri) != number_of(iri)
    if record.is_deleted or is_merged:
        return _deletion(ours, iri, record, place)
    if is_same_heading(record.label, ours):
        return None
    if closes(record.label, ours):
        message = f"LC has closed the dates of {ours}: {iri} is now {record.label}."
        return warning("link-closed", message, "Fill in the end or the death.", place)
    message = f"{ours} is linked to {iri}, whose heading at LC is {record.label}."
    fix = "If LC is right, correct your facts. If it names somebody else, empty the authority."
    return warning("link-changed", message, fix, place)


def _deletion(ours: str, iri: str, record: LcRecord, place: Place) -> Finding:
    """A record that was merged is not marked as deleted: its number gives the other record."""
    message = f"LC has deleted {iri}, which {ours} is linked to."
    if record.deletion_note:
        message += f' Its note: "{record.deletion_note}"'
    successor = record.use_instead if record.is_deleted else record.iri
    fix = "Empty the authority, and link again."
    if successor:
        fix = f"Check {successor}, which LC gives in its place."
    return warning("link-deleted", message, fix, place)


def closes(theirs: str, ours: str) -> bool:
    """Whether their heading is ours with an end to its open date.

    >>> closes("Spain. Sovereign (1975-2014 : Juan)", "Spain. Sovereign (1975- : Juan)")
    True
    >>> closes("Spain. Sovereign (1976-2014 : Juan)", "Spain. Sovereign (1975- : Juan)")
    False
    """
    if not (parts := _OPEN_DATE.fullmatch(ours)) or _OPEN_DATE.fullmatch(theirs):
        return False
    before, after = parts.groups()
    # A term that ends in its first year shows that year alone.
    ends = ["", *(f"-{year}" for year in _LAST_YEAR.findall(theirs))]
    return any(normalize(theirs) == normalize(before + end + after) for end in ends)
