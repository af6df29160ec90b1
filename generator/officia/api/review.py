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
from officia.read.tables.values_table import INFORMING, ValuesTable, decisions_in, values_table_in
from officia.write.values_file import write_values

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
    values = settings_for(sources, options).values
    table = _table_in(output)
    earlier = _earlier_lines(values, output, table)
    forget_read(output)  # Its decisions are written back. Read as an input, it is guarded again.
    options = {**options, "skip_invalid": True, "previous": ""}
    reading = read_sources(sources, options, decisions=earlier.values())
    findings = _findings_of(reading, sources)
    doubts = [_as_before(line, earlier) for line in _doubts(findings, reading.entries)]
    lines = doubts + _other_lines(doubts, earlier, table)
    write_values(lines, output, table)
    waiting = sum(not line.means for line in doubts)
    decided = len({line.key for line in lines if line.means})
    errors = [f for f in findings if f.severity is Severity.ERROR and not f.typed]
    return Review(waiting, decided, errors)


def _table_in(output: Path) -> ValuesTable | None:
    if output.is_file() and output.stat().st_size:
        return values_table_in(output, [])
    return None


def _earlier_lines(values: str, output: Path, table: ValuesTable | None) -> _Lines:
    """The lines to keep of the ``values`` table and of the output's. The output's win."""
    lines = []
    if values and Path(values).absolute() != output.absolute():
        lines += decisions_in(Path(values), [])
    if table:
        lines += table.decisions()
    return {line.key: line for line in lines if _is_kept(line)}


def _is_kept(line: Decision) -> bool:
    """A line is kept unless all of it is what a review wrote."""
    ours, own = _parted(line)
    is_from_a_review = ours.get("rows", "").isdecimal()
    return bool(line.means) or any(text for _, text in own) or not is_from_a_review


def _parted(line: Decision) -> tuple[dict[str, str], list[tuple[str, str]]]:
    """A line's cells under ``rows`` and ``why``, and those of the cataloguer's own columns."""
    ours: dict[str, str] = {}
    own = []
    for name, text in line.others:
        if name in INFORMING and name not in ours:
            ours[name] = text
        else:
            own.append((name, text))
    return ours, own


def _findings_of(reading: Reading, sources: Sequence[Source]) -> Sequence[Finding]:
    """What a build finds. It is no failure here if every row is left out."""
    try:
        return scheme_of(reading, sources).findings
    except DataError as failure:
        if reading.entries.refused:
            raise
        return [finding for finding in failure.findings if finding.code != "input-empty"]


def _as_before(line: Decision, earlier: _Lines) -> Decision:
    """A doubt with what was written about it before."""
    before = earlier.get(line.key)
    if before is None:
        return line
    _, own = _parted(before)
    guess = before.guess if before.means else line.guess  # "ok" accepts the guess that it saw
    return before._replace(guess=guess, others=(*line.others, *own))


def _other_lines(
    doubts: Iterable[Decision], earlier: _Lines, table: ValuesTable | None
) -> list[Decision]:
    """The earlier lines that are about no doubt, and the output's second lines about one value."""
    kept = list(earlier.values())
    if table:
        kept += filter(_is_kept, table.lines)
    listed = {line.place for line in doubts}
    return list({line.place: line for line in kept if line.place not in listed}.values())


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
    if row and finding.place.column == "office":  # on the title's kind or agency
        return _TypedValue(finding.field, finding.typed, row.jurisdiction)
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
