"""Errors, warnings and notes, each with a place, a cause and a fix."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from dataclasses import field as attribute
from enum import StrEnum
from typing import Any, NamedTuple


class Severity(StrEnum):
    """An error stops a build, a warning asks for a look, a note says what was assumed."""

    ERROR = "error"
    WARNING = "warning"
    NOTE = "note"


class Place(NamedTuple):
    """Where something stood. ``row`` counts from 1: a line, a sheet's row or a MARC record."""

    file: str = ""
    row: int = 0
    column: str = ""

    def at(self, column: str) -> "Place":
        """The same row, in one column. In RDF the subject stands for the row, and stays."""
        return self if self.column and not self.row else Place(self.file, self.row, column)

    @property
    def line(self) -> str:
        """The file and the row: ``kings.csv:14``."""
        return f"{self.file}:{self.row}" if self.row else self.file

    def __str__(self) -> str:
        return f"{self.line} {self.column}".strip()


NOWHERE = Place()


@dataclass(frozen=True, slots=True)
class Finding:
    """One problem or remark. ``code`` is stable; ``rule`` is the number of the rule behind it.

    Where a value is in doubt, ``typed`` is that value of the ``field``, and ``guess`` what it
    probably means. Where flags are suggested, ``options`` has them as keyword arguments.
    """

    severity: Severity
    code: str
    message: str
    fix: str = ""
    place: Place = NOWHERE
    rule: str = ""
    field: str = ""
    typed: str = ""
    guess: str = ""
    options: Mapping[str, Any] | None = attribute(default=None, compare=False)

    def about(self, field: str, typed: str, guess: str = "") -> "Finding":
        """The same finding, with the value that it is about."""
        return replace(self, field=field, typed=typed, guess=guess)

    def __str__(self) -> str:
        where = f"{self.place}: " if self.place != NOWHERE else ""
        tag = f"{self.code}, {self.rule}" if self.rule else self.code
        return f"{where}{self.message} {self.fix}".rstrip() + f" [{tag}]"


def error(code: str, message: str, fix: str, place: Place = NOWHERE, rule: str = "") -> Finding:
    """A finding that stops a build."""
    return Finding(Severity.ERROR, code, message, fix, place, rule)


def warning(code: str, message: str, fix: str, place: Place = NOWHERE, rule: str = "") -> Finding:
    """A finding that a cataloguer should look at."""
    return Finding(Severity.WARNING, code, message, fix, place, rule)


def note(code: str, message: str, fix: str = "", place: Place = NOWHERE, rule: str = "") -> Finding:
    """A finding that only says what was assumed."""
    return Finding(Severity.NOTE, code, message, fix, place, rule)


def in_file_order(findings: Iterable[Finding]) -> tuple[Finding, ...]:
    """Each finding once, by file and row."""
    return tuple(sorted(set(findings), key=lambda f: (f.place, f.code, f.message)))


class OfficiaError(Exception):
    """The job could not run. ``findings`` says why."""

    def __init__(self, *findings: Finding) -> None:
        super().__init__(*findings)
        self.findings = findings

    def __str__(self) -> str:
        errors = [str(f) for f in self.findings if f.severity is Severity.ERROR]
        advice = [str(f) for f in self.findings if f.options]
        return "\n".join(errors + advice if errors else map(str, self.findings))


class DataError(OfficiaError):
    """The job ran, and the data has errors."""

    rows_read = 0


def raise_together(failures: Sequence[OfficiaError]) -> None:
    """Raise one error with the findings of all, if there are any."""
    if failures:
        only_data = all(isinstance(failure, DataError) for failure in failures)
        findings = [finding for failure in failures for finding in failure.findings]
        raise (DataError if only_data else OfficiaError)(*findings)
