"""Listing each value that is refused or in doubt, once, for a cataloguer to settle."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from officia.api.inputs import Source, sources_of
from officia.api.loader import Reading, read_sources, scheme_of, settings_for
from officia.files import forget_read, guarding
from officia.lexicon.gazetteer import gazetteer
from officia.model.decisions import Decision
from officia.model.entries import Entries, IncumbencyEntry
from officia.model.findings import DataError, Finding, OfficiaError, Place, Severity, error
from officia.read.tables.values_table import decisions_in
from officia.write.excel_file import workbook
from officia.write.tables import OutputTable, csv_file, write_together

_HEADER = ("field", "typed", "guess", "means", "rows", "why")
_ONCE_FOR_ALL_ROWS = ("office-unknown", "name-ambiguous")


class _TypedValue(NamedTuple):
    """A value in doubt, as ``Decision.key`` names it. Only a title has a ``jurisdiction``."""

    field: str
    typed: str
    jurisdiction: str = ""


_Lines = dict[tuple[str, str, str], Decision]
"""Lines of the values table, by their keys."""


class Review(NamedTuple):
    """How many lines wait and are decided, and the errors that no line can settle."""

    waiting: int
    decided: int
    others: list[Finding]


@guarding()
def review(inputs: Sequence[Path], output: Path, options: Mapping[str, object]) -> Review:
    """Write the values table, with the decisions that it or ``values`` already holds."""
    if output.suffix.lower() not in (".csv", ".xlsx") and str(output) != "-":
        message, fix = "A values table cannot be written here.", "Name a .csv or .xlsx file."
        raise OfficiaError(error("output-unwritable", message, fix, Place(str(output))))
    sources = sources_of(inputs)
    earlier = _earlier_lines(settings_for(sources, options).values, output)
    forget_read(output)  # Its decisions are written back. Read as an input, it is guarded again.
    options = {**options, "skip_invalid": True, "previous": ""}
    reading = read_sources(sources, options, decisions=earlier.values())
    findings = _findings_of(reading, sources)
    lines = _merged(_doubts(findings, reading.entries), earlier)
    _write(_table(lines), output)
    waiting = sum(not line.means for line in lines)
    errors = [f for f in findings if f.severity is Severity.ERROR and not f.typed]
    return Review(waiting, len(lines) - waiting, errors)


def _earlier_lines(values: str, output: Path) -> _Lines:
    """The lines to keep of the ``values`` table and of the output. The output's win."""
    files = []
    if values and Path(values).absolute() != output.absolute():
        files.append(Path(values))
    if output.is_file() and output.stat().st_size:
        files.append(output)
    lines = (line for file in files for line in decisions_in(file, []))
    return {line.key: line for line in lines if _is_kept(line)}


def _is_kept(line: Decision) -> bool:
    """A decision is kept, and so is anything that the cataloguer wrote beside one."""
    return bool(line.means) or any(cell for name, cell in line.others if name not in _HEADER)


def _findings_of(reading: Reading, sources: Sequence[Source]) -> Sequence[Finding]:
    """What a build finds. It is no failure here if every row is left out."""
    try:
        return scheme_of(reading, sources).findings
    except DataError as failure:
        if reading.entries.refused:
            raise
        return [finding for finding in failure.findings if finding.code != "input-empty"]


def _merged(doubts: Iterable[Decision], earlier: _Lines) -> list[Decision]:
    """The doubts with what was written about them before, and then the other earlier lines."""
    remaining = dict(earlier)
    lines = []
    for line in doubts:
        before = remaining.pop(line.key, line)
        others = dict(before.others) | dict(line.others)
        guess = before.guess if before.means else line.guess  # "ok" accepts the guess that it saw
        lines.append(line._replace(guess=guess, means=before.means, others=tuple(others.items())))
    return [*lines, *remaining.values()]


def _doubts(findings: Sequence[Finding], entries: Entries) -> Iterator[Decision]:
    """A line for each value, those of most rows first."""
    about = _findings_by_value(findings, entries)
    rows = _rows_by_value(about, entries)
    for value in sorted(about, key=lambda value: (-rows[value], value)):
        found = about[value]
        guesses = {finding.guess for finding in found}
        guess = guesses.pop() if len(guesses) == 1 else ""
        others = (("rows", str(rows[value])), ("why", found[0].message))
        yield Decision(value.field, value.typed, guess, "", value.jurisdiction, others=others)


def _findings_by_value(
    findings: Sequence[Finding], entries: Entries
) -> dict[_TypedValue, list[Finding]]:
    rows = {row.place.line: row for row in entries.incumbencies}
    unknown = {finding.typed for finding in findings if finding.code == "jurisdiction-unknown"}
    about = defaultdict(list)
    for finding in findings:
        if not finding.typed:
            continue
        row = rows.get(finding.place.line)
        if finding.code == "name-ambiguous" and row and row.jurisdiction in unknown:
            continue  # Most such names are plain once their jurisdiction is known.
        about[_value_of(finding, row)].append(finding)
    return about


def _value_of(finding: Finding, row: IncumbencyEntry | None) -> _TypedValue:
    """What a finding is about. A title is decided for each jurisdiction apart."""
    if row and finding.field == "office":
        return _TypedValue("office", row.office, row.jurisdiction)
    return _TypedValue(finding.field, finding.typed)


def _rows_by_value(
    about: Mapping[_TypedValue, Sequence[Finding]], entries: Entries
) -> dict[_TypedValue, int]:
    """How many rows a decision on each value would settle."""
    rows_with = Counter(value for row in entries.incumbencies for value in _values_in(row))
    counts = {}
    for value, found in about.items():
        counts[value] = len(found)
        if _is_reported_once(value, found[0]):
            counts[value] = max(len(found), rows_with[value])
    return counts


def _is_reported_once(value: _TypedValue, finding: Finding) -> bool:
    """Whether one finding speaks for all the rows that have the value."""
    if finding.code in _ONCE_FOR_ALL_ROWS:
        return True
    # A name that the gazetteer has is right at other dates, and so is reported row by row.
    return value.field == "jurisdiction" and value.typed not in gazetteer().by_name


def _values_in(row: IncumbencyEntry) -> Iterator[_TypedValue]:
    yield _TypedValue("jurisdiction", row.jurisdiction)
    yield _TypedValue("office", row.office, row.jurisdiction)
    yield from (_TypedValue("person", holder.name) for holder in row.holders)


def _table(lines: Sequence[Decision]) -> OutputTable:
    """The usual columns, then the jurisdiction if a line has one, then the cataloguer's own."""
    rows = [_cells_of(line) for line in lines]
    names = list(_HEADER)
    if any(line.jurisdiction for line in lines):
        names.append("jurisdiction")
    names += [name for row in rows for name in row]
    header = list(dict.fromkeys(names))
    return OutputTable(header, [[row.get(name, "") for name in header] for row in rows])


def _cells_of(line: Decision) -> dict[str, str]:
    cells = {"field": line.field, "typed": line.typed, "guess": line.guess, "means": line.means}
    if line.jurisdiction:
        cells["jurisdiction"] = line.jurisdiction
    return cells | {name: cell for name, cell in line.others if cell}


def _write(table: OutputTable, output: Path) -> None:
    if output.suffix.lower() == ".xlsx":
        write_together({output: workbook({"values": table}, output)})
    else:
        write_together({output: csv_file(table)})
