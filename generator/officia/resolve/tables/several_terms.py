"""Rows that give several terms of one holder, as a row for each."""

import re

from officia.model.findings import note, warning
from officia.model.text import quoted
from officia.read.several_periods import paired_dates, periods_in
from officia.read.tables.table import Table

_EITHER_YEAR = re.compile(r"\b(\d{4})/(\d{4})\b")  # 1699/1700

_Parts = dict[int, list[dict[str, str]]]
"""By row, the cells that each of its terms takes in place of the row's own."""


def divide_terms(table: Table) -> None:
    """Divide each row whose ``term``, or whose ``start`` and ``end``, list several."""
    if "term" in table:
        _divide(table, "term", _listed_in_term(table))
    elif "end" in table:
        _divide(table, "start", _listed_in_start_and_end(table))


def _listed_in_term(table: Table) -> _Parts:
    """Finds a term such as ``1885-1889; 1893-1897``."""
    texts = table.texts("term")
    periods = {text: periods_in(text) for text in set(texts)}
    parts: _Parts = {}
    for row, text in enumerate(texts):
        if periods[text] != [text]:
            parts[row] = [{"term": period} for period in periods[text]]
        elif "/" in text:
            _warn_of_slash(table, row, text)
    return parts


def _listed_in_start_and_end(table: Table) -> _Parts:
    """Finds a start such as ``1885; 1893`` beside an end such as ``1889; 1897``."""
    starts = table.texts("start")
    lists = set(filter(_may_be_list, set(starts)))
    if not lists:
        return {}
    parts: _Parts = {}
    for row, (start, end) in enumerate(zip(starts, table.texts("end"), strict=True)):
        if start not in lists:
            continue
        pairs = paired_dates(start, end)
        if len(pairs) > 1:
            parts[row] = [{"start": first, "end": last} for first, last in pairs]
    return parts


def _divide(table: Table, field: str, parts: _Parts) -> None:
    """Divide the rows, with one note for the whole table."""
    if not parts:
        return
    if several := [row for row in parts if len(parts[row]) > 1]:
        row = several[0]
        typed = quoted(table.texts(field)[row])
        message = f"{typed} was read as {len(parts[row])} terms, and others like it."
        table.findings.append(note("terms-divided", message, place=table.place(row, field)))
    table.divide(parts)


def _may_be_list(text: str) -> bool:
    """Passes over ``1885`` and ``1885-03-04``, for speed: they fill most tables."""
    is_iso_day = len(text) == 10 and text[4] == "-"
    return len(text) > 4 and not is_iso_day


def _warn_of_slash(table: Table, row: int, text: str) -> None:
    """``1898/1914-1916`` may be two terms, though ``1699/1700-1710`` is one."""
    either = _EITHER_YEAR.search(text)
    if either and either[0] != text and int(either[2]) - int(either[1]) > 1:
        message = f"In {quoted(text)}, {either[0]} was read as {either[1]} or {either[2]}."
        fix = 'Write "or" if that is meant, or ; between several terms.'
        table.findings.append(warning("period-ambiguous", message, fix, table.place(row, "term")))
