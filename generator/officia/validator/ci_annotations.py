"""A finding's file, line and message, as CI services want them."""

import re
from pathlib import Path

from officia.formats import MARC_SUFFIXES
from officia.model.findings import Finding
from officia.validator.outcome import Outcome

_SHEET = re.compile(r"\[[^\[\]]*\]$")
_WITHOUT_LINES = (".xlsx", ".xlsm", ".xls", ".ods", ".gz", *(MARC_SUFFIXES.keys() - {".xml"}))


def whole_message(finding: Finding) -> str:
    """The message with what a file and a line do not show: sheet and row, column, fix and rule."""
    where = finding.place.column if _counts_lines(finding) else str(finding.place)
    rule = f"(Rule {finding.rule})" if finding.rule else ""
    return " ".join(filter(None, (where and f"{where}:", finding.message, finding.fix, rule)))


def file_of(finding: Finding, outcome: Outcome) -> str:
    """The file from the working folder, with slashes, without a sheet."""
    path = Path(_SHEET.sub("", finding.place.file) or outcome.inputs[0])
    return (path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path).as_posix()


def line_of(finding: Finding) -> int:
    """The line, or 0: a sheet's row and a MARC record's number are no lines of their files."""
    return finding.place.row if _counts_lines(finding) else 0


def _counts_lines(finding: Finding) -> bool:
    file = finding.place.file
    return not (_SHEET.search(file) or file.lower().endswith(_WITHOUT_LINES))
