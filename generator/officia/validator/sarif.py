"""An outcome in SARIF 2.1.0, with each property that GitHub's code scanning requires."""

import hashlib
import os
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from urllib.parse import quote

from officia.model.findings import Finding
from officia.validator.checker import visible
from officia.validator.ci_annotations import file_of, line_of, whole_message
from officia.validator.outcome import Outcome
from officia.version import __version__

_LONGEST_DESCRIPTION = 1024
_ROW = re.compile(r"(?<=[\w\]]):\d+\b|\b(?:row|line) \d+")


def sarif_log(outcome: Outcome) -> dict[str, object]:
    """One run. SARIF's levels have the names of Officia's severities."""
    descriptions = {finding.code: result.shape.description for finding, result in outcome.results}
    firsts = {finding.code: finding for finding in reversed(outcome.findings)}
    codes = sorted(firsts)
    rules = [_rule(firsts[code], descriptions.get(code, "")) for code in codes]
    driver = {"name": "officia", "version": __version__, "rules": rules}
    run = {
        "tool": {"driver": driver},
        "columnKind": "unicodeCodePoints",
        "results": list(_results(outcome, codes)),
    }
    return {
        "$schema": "https://json.schemastore.org/sarif-2.1.0.json",
        "version": "2.1.0",
        "runs": [run],
    }


def _rule(finding: Finding, description: str) -> dict[str, object]:
    """A code that no shape describes is described by its first finding."""
    short = description or finding.code.replace("-", " ").capitalize()
    full = description or f"{short}. For example: {finding.message}"
    cited = f" (Rule {finding.rule})" if finding.rule else ""
    return {
        "id": finding.code,
        "name": finding.code.title().replace("-", ""),  # SARIF wants one that is not the id.
        "shortDescription": {"text": visible(short)[:_LONGEST_DESCRIPTION]},
        "fullDescription": {"text": visible(full + cited)[:_LONGEST_DESCRIPTION]},
        "help": {"text": visible(finding.fix or full)},
        "defaultConfiguration": {"level": finding.severity},
    }


def _results(outcome: Outcome, codes: list[str]) -> Iterator[dict[str, object]]:
    files = [file_of(finding, outcome) for finding in outcome.findings]
    with_lines = {file for file, f in zip(files, outcome.findings, strict=True) if line_of(f)}
    lengths = {file: _line_lengths(Path(file)) for file in with_lines}
    seen: Counter[str] = Counter()
    for file, finding in zip(files, outcome.findings, strict=True):
        fingerprint = _fingerprint(finding, file)
        seen[fingerprint] += 1
        location = _location(file, line_of(finding) or 1, lengths.get(file, []))
        yield {
            "ruleId": finding.code,
            "ruleIndex": codes.index(finding.code),
            "level": finding.severity,
            "message": {"text": visible(whole_message(finding))},
            "locations": [{"physicalLocation": location}],
            "partialFingerprints": {
                "primaryLocationLineHash": f"{fingerprint}:{seen[fingerprint]}"
            },
        }


def _fingerprint(finding: Finding, file: str) -> str:
    """Rows are no part of it, so that an alert stays the same when a row is added above it."""
    parts = (finding.code, file, finding.place.column, _ROW.sub("", finding.message))
    return hashlib.sha256(ascii(parts).encode()).hexdigest()[:16]


def _location(file: str, line: int, lengths: list[int]) -> dict[str, object]:
    """The whole line; or its first character, where its length is not known."""
    uri = Path(file).as_uri() if Path(file).is_absolute() else quote(os.fsencode(file))
    length = lengths[line - 1] if line <= len(lengths) else 1
    region = {"startLine": line, "startColumn": 1, "endLine": line, "endColumn": length + 1}
    return {"artifactLocation": {"uri": uri}, "region": region}


def _line_lengths(path: Path) -> list[int]:
    with suppress(OSError):
        if path.is_file():
            with path.open(encoding="utf-8-sig", errors="replace") as lines:
                return [len(line.rstrip("\n")) for line in lines]
    return []
