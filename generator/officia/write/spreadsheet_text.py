"""CSV whose cells a spreadsheet shows as text and never computes."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain

# "=1+1", " @SUM(A1)" or a leading tab; also "'=1", so that its own apostrophe is read back.
_FORMULA = re.compile(r"'*(?:\s*[=+\-@＝＋－＠]|[\t\r])")
_NEEDS_QUOTES = re.compile(r'[",;\t\r\n]')


def as_text(cell: str) -> str:
    """A cell that no spreadsheet takes for a formula. The table reader takes the mark off."""
    return f"'{cell}" if _FORMULA.match(cell) else cell


def csv_lines(header: Iterable[str], rows: Iterable[Iterable[str]]) -> Iterator[str]:
    """CSV, a row at a time with its line feed. Each cell goes through ``as_text``."""
    return map(csv_line, chain([header], rows))


def csv_line(cells: Iterable[str]) -> str:
    """One such row."""
    return ",".join(map(_field, cells)) + "\n"


def _field(cell: str) -> str:
    text = as_text(cell)
    if _NEEDS_QUOTES.search(text):
        return '"' + text.replace('"', '""') + '"'
    return text
