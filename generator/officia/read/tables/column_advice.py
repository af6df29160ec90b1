"""What to say of a table's columns: those taken, those in doubt, and those missing."""

import re
from collections.abc import Iterator, Mapping
from itertools import permutations

from officia.lexicon.index import typed_words, word_list
from officia.model.findings import Finding, error, note, warning
from officia.model.text import quoted
from officia.read.tables.grids import SAMPLE_ROWS, Grid, holds_dates, numbered, sample
from officia.read.tables.headers import (
    LIFE,
    PERIODS,
    REQUIRED,
    key_of,
    names_field,
    rank,
    speaks_of_life,
)
from officia.read.tables.wikidata_cells import holds_items

ABOUT_COLUMNS = ("column-missing", "column-absent")
"""The codes of the findings that say that a field has no column."""
LONGEST_TERM = 35
_MOST_LISTED = 20
HOLDER_FIELDS = ("person", "surname", "forename", "person_id")
_YEAR_DIGITS = re.compile(r"\d{3,4}")
_NEEDS_NO_QUOTES = re.compile(r"[A-Za-z0-9_.]+")  # in a shell


def column_findings(
    grid: Grid, table: str, columns: Mapping[str, int], named: Mapping[str, str], given: set[str]
) -> Iterator[Finding]:
    """What to say about the columns. ``given`` are the fields that ``--set`` fills."""
    if grid.header == numbered(len(grid.header)) and not named:
        message = "The table has no header."
        fix = "Put a line on top that names the columns, or count them: --column start=3."
        yield error("column-missing", message, fix, grid.place)
        return
    guessed = {field: at for field, at in columns.items() if field not in named}
    spare = _spare_columns(grid, columns)
    yield from _taken(grid, guessed)
    for field, at in guessed.items():
        yield from _rivals(grid, field, at, spare)
    settled = {*columns, *given}
    for field in REQUIRED[table]:
        if field not in settled:
            yield _missing(grid, field, columns)
    if table == "incumbencies":
        if "jurisdiction" in guessed and "jurisdiction" not in given:
            yield from _if_ministries(grid, guessed["jurisdiction"])
        declined = {field for field, header in named.items() if not header}
        yield from _missing_facts(grid, columns, settled | declined, spare)


def _spare_columns(grid: Grid, columns: Mapping[str, int]) -> list[int]:
    """The columns that have a header and give no field."""
    return [at for at, header in enumerate(grid.header) if header and at not in columns.values()]


def _taken(grid: Grid, guessed: Mapping[str, int]) -> Iterator[Finding]:
    """Name the columns that were taken under another header than the field's own."""
    taken = [
        f"{field} from {quoted(grid.header[at])}"
        for field, at in sorted(guessed.items(), key=lambda pair: pair[1])
        if rank(grid.header[at], field) != 0
    ]
    if taken:
        fix = "--column FIELD=HEADER takes another."
        yield note("columns-taken", f"Took {', '.join(taken)}.", fix, grid.place)


def _rivals(grid: Grid, field: str, taken: int, spare: list[int]) -> Iterator[Finding]:
    """Report the spare columns that could as well have given a field."""
    header = grid.header[taken]
    is_in_doubt = field in ("jurisdiction", "office", "person") and _is_synonym(header, field)
    for at in spare:
        other = grid.header[at]
        if key_of(other) == key_of(header):
            message = f"Two columns are headed {quoted(header)}."
            yield error("column-repeated", message, "Rename or delete one.", grid.place)
        elif is_in_doubt and _is_synonym(other, field) and not _holds_codes(grid, at):
            message = f"The {field} was taken from {quoted(header)}, not from {quoted(other)}."
            fix = f"Settle it with {_flag(field, header)} or {_flag(field, other)}."
            yield warning("column-ambiguous", message, fix, grid.place)


def _is_synonym(header: str, field: str) -> bool:
    """Whether a header may mean a field, without being its own name."""
    return rank(header, field) not in (None, 0)


def _holds_codes(grid: Grid, at: int) -> bool:
    """Codes or items beside names say the same again, and are no rival."""
    return key_of(grid.header[at]) in word_list("code-headers") or holds_items(sample(grid, at))


def _missing(grid: Grid, field: str, columns: Mapping[str, int]) -> Finding:
    value = "VALUE"
    if field == "office" and "person" in columns:
        header = grid.header[columns["person"]]
        if header.lower() in typed_words("office-headers"):  # Names stand under "Mayor".
            value = header
    fix = f"Add one, or name it with --column {field}=HEADER"
    if field != "id":
        fix += f", or give all rows one value with {_flag(field, value, '--set')}"
    message = f"No column gives the {field}. The headers are {listed(grid.header)}."
    return error("column-missing", message, f"{fix}.", grid.place).about(field, "")


def _if_ministries(grid: Grid, at: int) -> Iterator[Finding]:
    """In a table of ministers, "Organization" is the ministry, and the country goes unsaid."""
    header = grid.header[at]
    if not _is_synonym(header, "jurisdiction"):
        return
    names = set(sample(grid, at))
    words = word_list("words-in-ministries-names")
    ministries = [name for name in names if not words.isdisjoint(key_of(name).split())]
    if 2 * len(ministries) > len(names):
        message = f"No column gives the jurisdiction: {quoted(header)} seems to hold ministries."
        fix = f"Give --set jurisdiction=VALUE, or confirm it with {_flag('jurisdiction', header)}."
        yield warning("column-absent", message, fix, grid.place).about("jurisdiction", "")


def _missing_facts(
    grid: Grid, columns: Mapping[str, int], settled: set[str], spare: list[int]
) -> Iterator[Finding]:
    """Report missing columns of holders and dates, which may stand under an unknown header."""
    lacking = _dates_lacking(settled)
    advised = []
    if lacking:
        dated = [at for at in spare if may_be_of_term(grid, at)]
        advised = _likeliest(grid, dated, lacking, columns)
        yield from _dates_not_taken(grid, lacking, advised)
    has_holders = not settled.isdisjoint(HOLDER_FIELDS)
    if has_holders and not advised:
        for field in lacking:
            yield _absent(grid, field)
    # With neither holders nor dates it is a list of offices, and lacks nothing.
    has_dates = len(lacking) < 2
    if has_dates and spare and not has_holders:
        yield _absent(grid, "person")


def _dates_lacking(settled: set[str]) -> list[str]:
    if not settled.isdisjoint(PERIODS):
        return []
    return [field for field in ("start", "end") if field not in settled]


def _dates_not_taken(grid: Grid, lacking: list[str], advised: list[int]) -> Iterator[Finding]:
    for field, at in zip(lacking, advised, strict=False):
        header = grid.header[at]
        message = f"No column gives the {field}, but {quoted(header)} holds dates."
        fix = f"Take it with {_flag(field, header)}, or go without with --column {field}=."
        if len(lacking) > len(advised):
            fix += f" If it holds whole terms, use {_flag('term', header)}."
        yield error("column-missing", message, fix, grid.place).about(field, "", header)


def _absent(grid: Grid, field: str) -> Finding:
    message = f"No column gives the {field}. The headers are {listed(grid.header)}."
    fix = f"Name it with --column {field}=HEADER, or confirm with --column {field}=."
    return warning("column-absent", message, fix, grid.place).about(field, "")


def may_be_of_term(grid: Grid, at: int) -> bool:
    """Whether a column holds dates, and is headed as neither a count nor a date of life."""
    header = grid.header[at]
    is_number = not word_list("number-headers").isdisjoint(key_of(header).split())
    is_life = speaks_of_life(header) or names_field([header], *LIFE)
    return not is_number and not is_life and holds_dates(grid, at)


def _likeliest(
    grid: Grid, dated: list[int], lacking: list[str], columns: Mapping[str, int]
) -> list[int]:
    """The columns to advise. Under any header, a birth lies further from the end than a start."""
    if lacking == ["start"] and "end" in columns:
        gaps = sorted((_years_between(grid, at, columns["end"]), at) for at in dated)
        return [at for gap, at in gaps if gap <= LONGEST_TERM]
    if lacking == ["end"] and "start" in columns:
        return sorted(dated, key=lambda at: _years_between(grid, columns["start"], at))
    if len(lacking) == 2 and 1 < len(dated) <= 10:
        return _closest_pair(grid, dated)
    return dated


def _closest_pair(grid: Grid, dated: list[int]) -> list[int]:
    """The two columns that are likeliest to be start and end, if any two are near enough."""
    gap, start, end = min((_years_between(grid, a, b), a, b) for a, b in permutations(dated, 2))
    return [start, end] if gap <= LONGEST_TERM else []


def _years_between(grid: Grid, first: int, last: int) -> float:
    """The usual span from one column to another. One that runs backwards counts as longer."""
    from statistics import median

    spans = []
    for _, row in grid.rows[:SAMPLE_ROWS]:
        if max(first, last) >= len(row):
            continue
        start = _YEAR_DIGITS.search(row[first])
        end = _YEAR_DIGITS.search(row[last])
        if start and end:
            spans.append(int(end[0]) - int(start[0]))
    usual = median(spans) if spans else LONGEST_TERM
    return usual if usual >= 0 else LONGEST_TERM - usual


def listed(header: tuple[str, ...]) -> str:
    """The headers, for a message."""
    names = [quoted(cell) for cell in header if cell]
    text = ", ".join(names[:_MOST_LISTED])
    return f"{text} and more" if len(names) > _MOST_LISTED else text


def _flag(field: str, value: str, flag: str = "--column") -> str:
    if not _NEEDS_NO_QUOTES.fullmatch(value):
        value = quoted(value)
    return f"{flag} {field}={value}"
