"""An audited heading, and the formats of the report."""

import json
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from officia.auditor.sightings import Found, Sighting
from officia.auditor.verdicts import Verdict
from officia.model.audited import AuditedHeading
from officia.model.findings import Place, Severity
from officia.rules.parse.faults import LONGEST_HEADING
from officia.rules.parse.levels import SUBFIELD
from officia.write.spreadsheet_text import csv_lines

_PARTS = ("heading", "jurisdiction", "title", "start", "end", "name", "suggestion")


def audited(file: str, sighting: Sighting, verdicts: Mapping[Found, Verdict]) -> AuditedHeading:
    """One sighting with the verdict on its heading."""
    subject, record = sighting.subject, sighting.record or None
    place = Place(file, sighting.row, sighting.tag)
    if not isinstance(subject, Found):
        return AuditedHeading(findings=(replace(subject, place=place),), place=place, record=record)
    heading = " ".join([level.strip() for level in subject.levels])[: LONGEST_HEADING + 1]
    if (verdict := verdicts.get(subject)) is None:
        return AuditedHeading(heading=heading, place=place, record=record)
    right, ending = verdict.correction, verdict.parsed.ending
    return AuditedHeading(
        heading=heading,
        **verdict.parsed.parts,
        suggestion=right.text + ending.replace(SUBFIELD, " ") if right else None,
        findings=tuple([replace(finding, place=place) for finding in verdict.findings]),
        place=place,
        record=record,
        links=(),
    )


def report_lines(headings: Iterable[AuditedHeading], format: str) -> Iterator[str]:
    """The report as ``text``, which shows only findings, or as ``csv`` or ``jsonl``."""
    if format == "csv":
        header = (*_PARTS, "severity", "code", "message", "file", "row", "field", "record")
        return csv_lines(header, map(_cells, headings))
    return map(_json if format == "jsonl" else _text, headings)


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
    return _to_json({**parts, "findings": findings, **where}) + "\n"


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
