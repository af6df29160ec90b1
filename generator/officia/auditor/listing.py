"""An audited heading, and the formats of the report."""

import json
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace

from officia.auditor.record_fixing import FieldOutcome
from officia.auditor.rulings import Ruling
from officia.auditor.sightings import Found, Sighting
from officia.model.audited import AuditedHeading, FieldChange
from officia.model.findings import Finding, Place, Severity
from officia.model.text import count_of
from officia.rules.parse.faults import LONGEST_HEADING
from officia.write.spreadsheet_text import csv_line, csv_lines

CHANGES_HEADER = csv_line(("file", "row", "record", *FieldChange._fields))

_PARTS = ("heading", "jurisdiction", "title", "start", "end", "name", "suggestion")
_COLUMNS = (*_PARTS, "severity", "code", "message", "file", "row", "field", "record")
_OF_A_WHOLE_EXPORT = ("format-unsupported", "record-flawed")


def audited(file: str, sighting: Sighting, ruling: Ruling, outcome: FieldOutcome) -> AuditedHeading:
    """One sighting with the ruling on it, and with what ``--fix`` made of that."""
    place = Place(file, sighting.row, sighting.tag)
    findings = (*ruling.findings, *outcome.findings)
    return AuditedHeading(
        heading=_as_found(sighting.subject),
        **(ruling.parsed.parts if ruling.parsed else {}),
        suggestion=ruling.renaming.text if ruling.renaming else None,
        findings=tuple([replace(finding, place=place) for finding in findings]),
        place=place,
        record=sighting.record or None,
        links=ruling.added if outcome.changes else (),
        changes=outcome.changes,
    )


def _as_found(subject: Found | Finding) -> str | None:
    if isinstance(subject, Finding):
        return None
    return " ".join([level.strip() for level in subject.levels])[: LONGEST_HEADING + 1]


def report_lines(
    headings: Iterable[AuditedHeading], format: str, *, with_changes: bool = False
) -> Iterator[str]:
    """The report as ``text``, which shows only findings, or as ``csv`` or ``jsonl``."""
    if format == "jsonl":
        return map(_json, headings)
    if format == "text":
        return _text_lines(headings)
    if with_changes:
        rows = ([*_cells(entry), *_before_and_after(entry)] for entry in headings)
        return csv_lines((*_COLUMNS, "before", "after"), rows)
    return csv_lines(_COLUMNS, map(_cells, headings))


def change_lines(entry: AuditedHeading) -> Iterator[str]:
    """A row of CSV for each field that was changed or removed, to follow ``CHANGES_HEADER``."""
    where = (entry.place.file, str(entry.place.row), entry.record or "")
    for change in entry.changes:
        yield csv_line((*where, *change))


def _before_and_after(entry: AuditedHeading) -> tuple[str, str]:
    before = [f"{change.field} {change.before}" for change in entry.changes]
    after = [f"{change.field} {change.after or 'removed'}" for change in entry.changes]
    return " | ".join(before), " | ".join(after)


def _text_lines(headings: Iterable[AuditedHeading]) -> Iterator[str]:
    """What is wrong with a whole export, such as being UNIMARC, is said once and then counted."""
    records: Counter[tuple[str, str]] = Counter()
    for entry in headings:
        if entry.findings and entry.findings[0].code in _OF_A_WHOLE_EXPORT:
            cause = (entry.place.file, entry.findings[0].message)
            records[cause] += 1
            if records[cause] > 1:
                continue
        yield _text(entry)
    for (file, message), count in records.items():
        if count > 1:
            yield _printable(f"{file}: {count_of(count - 1, 'more record')}: {message}") + "\n"


def _text(entry: AuditedHeading) -> str:
    if not entry.findings:
        return ""
    record = f" (record {entry.record})" if entry.record else ""
    lines = [f"{entry.place}{record}: {entry.heading or ''}".rstrip()]
    lines += [f"  {f.severity}: {replace(f, place=Place())}" for f in entry.findings]
    if entry.suggestion:
        lines.append(f"  suggestion: {entry.suggestion}")
    return "".join(f"{_printable(line)}\n" for line in lines)


def _printable(line: str) -> str:
    """A control character shows as its escape, and does nothing to the terminal."""
    if line.isprintable():
        return line
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in line)


def _json(entry: AuditedHeading) -> str:
    findings = [
        {"severity": f.severity, "code": f.code, "message": f.message, "fix": f.fix, "rule": f.rule}
        for f in entry.findings
    ]
    file, row, field = entry.place
    where = {"file": file, "row": row, "field": field or None, "record": entry.record}
    parts = {part: getattr(entry, part) for part in _PARTS}
    line = {**parts, "findings": findings, **where}
    if entry.changes:
        line["changes"] = [change._asdict() for change in entry.changes]
    return _to_json(line) + "\n"


_to_json = json.JSONEncoder(ensure_ascii=False).encode


def _cells(entry: AuditedHeading) -> list[str]:
    found = {finding.severity for finding in entry.findings}
    return [
        *(getattr(entry, part) or "" for part in _PARTS),
        next((severity for severity in Severity if severity in found), ""),
        " | ".join(finding.code for finding in entry.findings),
        " | ".join(f"{finding.message} {finding.fix}".strip() for finding in entry.findings),
        entry.place.file,
        str(entry.place.row or ""),
        entry.place.column,
        entry.record or "",
    ]
