"""An outcome in the formats that people and CI services read."""

import json
import re
from collections import Counter
from collections.abc import Callable
from xml.etree import ElementTree

from officia.model.digest import digest
from officia.model.findings import Severity
from officia.validator.checker import visible
from officia.validator.ci_annotations import file_of, line_of, whole_message
from officia.validator.engines import text_of
from officia.validator.outcome import Outcome, shacl_report
from officia.validator.sarif import sarif_log
from officia.write.spreadsheet_text import csv_lines

_COLUMNS = ("severity", "code", "rule", "message", "fix", "file", "row", "column", "node")
_GITHUB_LEVELS = {Severity.ERROR: "error", Severity.WARNING: "warning", Severity.NOTE: "notice"}


def text_report(outcome: Outcome) -> str:
    """A line for each finding, then the verdict."""
    lines = [visible(f"{finding.severity}: {finding}") for finding in outcome.findings]
    return "\n".join([*lines, f"{outcome.summary}."]) + "\n"


def short_report(outcome: Outcome) -> str:
    """A screenful at most, then the verdict."""
    found, is_cut = digest(outcome.findings)
    lines = [visible(f"{severity}: {text}") for severity, text in found]
    lines += ["With -o FILE, or in another --format, the report lists them all."] * is_cut
    return "\n".join([*lines, f"{outcome.summary}."]) + "\n"


def json_report(outcome: Outcome) -> str:
    """The verdict, the counts and the findings."""
    counts = Counter(finding.severity for finding in outcome.findings)
    totals = {f"{severity}s": counts[severity] for severity in Severity}
    return _json({"passed": outcome.passed, **totals, "findings": _records(outcome)})


def csv_report(outcome: Outcome) -> str:
    """A row for each finding, with the fields of the JSON report."""
    rows = ([visible(str(record[name] or "")) for name in _COLUMNS] for record in _records(outcome))
    return "".join(csv_lines(_COLUMNS, rows))


def _records(outcome: Outcome) -> list[dict[str, object]]:
    """Each finding with its place taken apart. ``node`` is the IRI of what is at fault."""
    nodes = {f: f.place.column[1:-1] for f in outcome.findings if f.place.column.startswith("<")}
    nodes |= {finding: text_of(result.node_at_fault) for finding, result in outcome.results}
    return [
        {
            "severity": finding.severity,
            "code": finding.code,
            "rule": finding.rule or None,
            "message": finding.message,
            "fix": finding.fix or None,
            "file": finding.place.file or None,
            "row": finding.place.row or None,
            "column": None if finding in nodes else finding.place.column or None,
            "node": nodes.get(finding),
        }
        for finding in outcome.findings
    ]


def junit_report(outcome: Outcome) -> str:
    """A test case for each finding. One that passes stands for a run that found nothing."""
    counts = {
        "tests": str(len(outcome.findings) or 1),
        "failures": str(sum(map(outcome.fails, outcome.findings))),
        "errors": "0",
    }
    root = ElementTree.Element("testsuites", counts, name="officia")
    suite = ElementTree.SubElement(root, "testsuite", counts, name="officia validate")
    for finding in outcome.findings:
        # Jenkins's schema allows a test case no attribute for its file, so the name has the place.
        name = visible(f"{finding.place}: {finding.message}")
        case = ElementTree.SubElement(suite, "testcase", classname=visible(finding.code), name=name)
        if outcome.fails(finding):
            message = visible(finding.message)
            detail = ElementTree.SubElement(case, "failure", type=finding.severity, message=message)
        else:
            detail = ElementTree.SubElement(case, "system-out")
        detail.text = visible(f"{finding.severity}: {finding}")
    if not outcome.findings:
        name = visible(", ".join(outcome.inputs))
        ElementTree.SubElement(suite, "testcase", classname="officia", name=name)
    ElementTree.indent(root)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{ElementTree.tostring(root, "unicode")}\n'


def sarif_report(outcome: Outcome) -> str:
    """SARIF 2.1.0."""
    return _json(sarif_log(outcome))


def github_report(outcome: Outcome) -> str:
    """Workflow commands, which GitHub Actions shows as annotations on the lines."""
    lines = []
    for finding in outcome.findings:
        given = {"file": file_of(finding, outcome), "line": line_of(finding), "title": finding.code}
        where = ",".join(f"{k}={_escaped(str(v), ':,')}" for k, v in given.items() if v)
        message = _escaped(whole_message(finding))
        lines.append(f"::{_GITHUB_LEVELS[finding.severity]} {where}::{message}")
    return "\n".join([*lines, f"{outcome.summary}."]) + "\n"


REPORTS: dict[str, Callable[[Outcome], str]] = {
    "text": text_report,
    "json": json_report,
    "csv": csv_report,
    "junit": junit_report,
    "sarif": sarif_report,
    "github": github_report,
    "turtle": shacl_report,
}


def _escaped(text: str, also: str = "") -> str:
    return re.sub(f"[%\r\n{also}]", lambda match: f"%{ord(match[0]):02X}", text)


def _json(document: object) -> str:
    return json.dumps(document, ensure_ascii=False, indent=2) + "\n"
