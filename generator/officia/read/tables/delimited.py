"""CSV and its kin, whatever separates the cells."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice

from officia.model.findings import DataError, Place, error
from officia.read.tables import limits
from officia.read.tables.headers import known_headers

_SEPARATORS = ",;\t|"
# Excel's first line that names the separator: sep=;
_DECLARED = re.compile(r'"?sep=([^\w"\r\n])"?[,;\t]*(?=[\r\n])', re.IGNORECASE)
_SAMPLE_CHARACTERS = 2**16
_SAMPLE_ROWS = 50


def delimited_rows(text: str, file: str) -> Iterator[tuple[int, list[str]]]:
    """Each row with the number of its first line."""
    if max(text.count("\n"), text.count("\r")) > limits.MOST_ROWS:
        raise limits.many_rows(Place(file))
    if declared := _DECLARED.match(text):
        separator = declared[1]
        text = text[declared.end() :]
    else:
        separator = _separator(text[:_SAMPLE_CHARACTERS])
    if '"' in text:
        _check_quotes(text, separator, file)
    reader = csv.reader(_lines(text), delimiter=separator, skipinitialspace=True)
    line = 1
    try:
        for row in reader:
            yield line, row
            line = reader.line_num + 1
    except csv.Error:
        raise limits.long_cell(Place(file, line)) from None


def _lines(text: str) -> Iterator[str]:
    # A StringIO would take four bytes for each character.
    data = io.BytesIO(text.encode(errors="surrogatepass"))
    return io.TextIOWrapper(data, encoding="utf-8", errors="surrogatepass", newline="")


def _separator(sample: str) -> str:
    """The one that sets known headers apart, or else gives the most rows of one width."""

    def merit(separator: str) -> tuple[int, int, int]:
        reader = csv.reader(_lines(sample), delimiter=separator, skipinitialspace=True)
        rows = [row for row in islice(reader, _SAMPLE_ROWS) if len(row) > 1]
        widths = Counter(map(len, rows))
        count, width = max(((count, width) for width, count in widths.items()), default=(0, 0))
        known = max(map(known_headers, rows), default=0)
        if known < 2:  # One known header may be chance.
            known = 0
        return known, count, width

    return max(_SEPARATORS, key=merit)


def _check_quotes(text: str, separator: str, file: str) -> None:
    """Refuse a quotation mark left open, which would swallow the rows after it."""
    reader = csv.reader(_lines(text), delimiter=separator, skipinitialspace=True, strict=True)
    line = 1
    while True:
        try:
            for _ in reader:
                line = reader.line_num + 1
        except csv.Error as cause:
            # Within one line it is harmless: "Bill" Clinton, or a space after the closing mark.
            if reader.line_num > line or "end of data" in str(cause):
                message = "A quotation mark opens a cell in this row and is not closed."
                fix = 'Close it or remove it. Within a quoted cell, write " twice.'
                raise DataError(error("quote-unclosed", message, fix, Place(file, line))) from None
            line += 1
        else:
            return
