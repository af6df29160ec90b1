"""Tables saved as JSON: a list of rows, a row to a line, columns, or a SPARQL query's results."""

import json
from collections import Counter
from collections.abc import Iterator
from typing import Any

from officia.formats import JSON_SUFFIXES
from officia.lexicon.index import typed_words
from officia.model.findings import DataError, Finding, OfficiaError, Place, error
from officia.model.patterns import lazy_pattern
from officia.model.text import quoted
from officia.read.content import File, decode, read_bytes
from officia.read.tables import limits
from officia.read.tables.headers import COLUMNS, PERIODS, known_headers, names_field
from officia.read.tables.popolo import is_popolo, popolo_rows

_Rows = list[tuple[int, list[str]]]

# How rows begin: [{ or [[" or {"key":
_START = lazy_pattern(r"""\s*(?:\[\s*(?:\{|\[\s*")|\{\s*"[^"]*"\s*:)""")
_JSON_LD_KEYWORD = lazy_pattern(r'"@(?:context|graph|id|type|value)"\s*:')
# Around the values: spaces, comments, and the fence of a block copied from Markdown.
_BETWEEN = lazy_pattern(r"(?:\s+|(?://|#|```)[^\n]*)*+")
_DEEPEST_WRAPPING = 2
_SHAPE = 'Write a list of rows, such as [{"jurisdiction": "Spain", "office": "King"}].'


def is_json(text: str, suffix: str) -> bool:
    """Whether a text is JSON, by its file's name or by how it begins."""
    return suffix.lower() in JSON_SUFFIXES or _START.match(text) is not None


def is_json_ld(file: File) -> bool:
    """Whether a ``.json`` file is RDF, which has a keyword such as ``@context``."""
    if not file.is_file():  # Looking into a pipe would empty it.
        return True
    try:
        text = decode(read_bytes(file), "", keep_strays=True)
    except OfficiaError:
        return False
    return bool(_JSON_LD_KEYWORD.search(text))


def json_tables(text: str, file: str, findings: list[Finding]) -> dict[str, _Rows]:
    """Each table by its key. Rows count from 1, and the header is row 0."""
    try:
        values = list(_values(text, file))
        if len(values) == 1 and is_popolo(values[0]):
            return {"": popolo_rows(values[0], file, findings)}
        tables = _tables(values[0]) if len(values) == 1 else {"": values}
        if not tables:
            raise _malformed("This JSON holds no list of rows.", _SHAPE, Place(file))
        return {name: _rows(records, file) for name, records in tables.items()}
    except json.JSONDecodeError as cause:
        message = f"This is not valid JSON: {cause.msg}, at character {cause.colno} of the line."
        fix = "Correct it there; the cause may stand just before."
        raise _malformed(message, fix, Place(file, cause.lineno)) from None
    except RecursionError:
        raise _malformed("This JSON is nested too deeply.", _SHAPE, Place(file)) from None


def _values(text: str, file: str) -> Iterator[Any]:
    """The one value, or those of JSON Lines. Numbers stay as they were written."""

    def once_each(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        if len(found := dict(pairs)) < len(pairs):
            [(key, _)] = Counter(key for key, _ in pairs).most_common(1)
            message = f"An object has the key {quoted(key)} twice."
            raise _malformed(message, "Rename or delete one.", Place(file))
        return found

    decoder = json.JSONDecoder(
        object_pairs_hook=once_each,
        parse_int=str,
        parse_float=str,
        parse_constant=str,
        strict=False,
    )
    at = 0
    while (space := _BETWEEN.match(text, at)) and space.end() < len(text):
        value, at = decoder.raw_decode(text, space.end())
        yield value


def _tables(value: Any, depth: int = 0) -> dict[str, list[Any]]:
    """The lists of rows in a value, by their keys. A lone table has the key ``""``."""
    if isinstance(value, list):
        return {"": value}
    if not isinstance(value, dict):
        return {}
    if rows := _sparql_rows(value) or _split_frame_rows(value):
        return {"": rows}
    lists = {key: rows for key, rows in value.items() if _is_list_of(rows, dict, list)}
    names_a_table = any(key.lower() in COLUMNS for key in lists)
    if not names_a_table and known_headers(value) > 1:
        return {"": _rows_under_headers(value)}
    return lists or _nested_tables(value, depth)


def _nested_tables(value: dict[str, Any], depth: int) -> dict[str, list[Any]]:
    """Rows by their ids, ``{"a1": {"office": ...}}``, or tables in an envelope."""
    inner = [each for each in value.values() if isinstance(each, dict)]
    if len(inner) == len(value) and all(known_headers(each) > 1 for each in inner):
        return {"": [row for each in inner for row in _rows_under_headers(each)]}
    tables: dict[str, list[Any]] = {}
    if depth < _DEEPEST_WRAPPING:
        for each in inner:
            tables |= _tables(each, depth + 1)
    return tables


def _sparql_rows(value: dict[str, Any]) -> list[Any]:
    """The rows of ``{"results": {"bindings": [...]}}``, if the value is that."""
    results = value.get("results")
    if isinstance(results, dict) and _is_list_of(results.get("bindings"), dict):
        return list(results["bindings"])
    return []


def _split_frame_rows(value: dict[str, Any]) -> list[Any]:
    """The header and rows of pandas' ``{"columns": [...], "data": [[...]]}``, if it is that."""
    if isinstance(value.get("columns"), list) and _is_list_of(value.get("data"), list):
        return [value["columns"], *value["data"]]
    return []


def _rows_under_headers(value: dict[str, Any]) -> list[dict[str, Any]]:
    """An object whose keys are headers holds either whole columns or one row."""
    return _of_columns(value) or [value]


def _is_list_of(value: Any, *kinds: type) -> bool:
    return isinstance(value, list) and any(isinstance(row, kinds) for row in value)


def _of_columns(value: dict[str, Any]) -> list[dict[str, Any]]:
    """The rows of a data frame that was saved column by column, if it is one."""
    columns = [dict(enumerate(c)) if isinstance(c, list) else c for c in value.values()]
    if not all(isinstance(c, dict) and c.keys() == columns[0].keys() for c in columns):
        return []
    return [{key: c[row] for key, c in zip(value, columns, strict=True)} for row in columns[0]]


def _rows(records: list[Any], file: str) -> _Rows:
    if len(records) > limits.MOST_ROWS:
        raise limits.many_rows(Place(file))
    if all(isinstance(record, list) for record in records):
        return [(number, list(map(_text, cells))) for number, cells in enumerate(records, start=1)]
    return _rows_of_objects(records, file)


def _rows_of_objects(records: list[Any], file: str) -> _Rows:
    """A header with every key that any object has, and the objects' values under it."""
    header: dict[str, str] = {}
    rows = []
    for number, record in enumerate(records, start=1):
        if not isinstance(record, dict | None):
            message = f"{quoted(_text(record))} stands where a row with keys is needed."
            raise _malformed(message, _SHAPE, Place(file, number))
        for row in _terms(record or {}):
            header |= row
            rows.append((number, row))
        if len(header) > limits.MOST_COLUMNS:
            raise limits.many_columns(Place(file, number))
    lined_up = [(number, [row.get(key, "") for key in header]) for number, row in rows]
    return [(0, list(header)), *lined_up]


def _terms(record: dict[str, Any]) -> list[dict[str, str]]:
    """One row; or one for each term, where a person has a list of them."""
    for key, value in record.items():
        if isinstance(value, list) and value and all(map(_is_term, value)):
            rest = _flat({other: each for other, each in record.items() if other != key})
            return [row for term in value for row in _joined(rest, key, term)]
    return [_flat(record)]


def _joined(outer: dict[str, str], key: str, term: dict[str, Any]) -> Iterator[dict[str, str]]:
    """A term's cells beside the person's. A key that both have becomes ``terms.id``."""
    for inner in _terms(term):
        row = dict(outer)
        for name, text in inner.items():
            header = f"{key}.{name}" if name in outer else name
            row[header] = text
        yield row


def _is_term(value: Any) -> bool:
    return isinstance(value, dict) and names_field(value, "start", *PERIODS)


def _flat(record: dict[str, Any]) -> dict[str, str]:
    """``term.start`` for a key within a key. One such as ``fields`` only wraps its keys."""
    cells: dict[str, str] = {}
    for key, value in record.items():
        if isinstance(value, str):
            cells[key] = value
        elif isinstance(value, dict) and "value" not in value:
            inner = _flat(value)
            is_wrapper = key.lower() in typed_words("json-wrappers")
            would_clash = any(name in record or name in cells for name in inner)
            start = "" if is_wrapper and not would_clash else f"{key}."
            cells |= {start + name: text for name, text in inner.items()}
        else:
            cells[key] = _text(value)
    return cells


def _text(value: Any) -> str:
    """Any value as one cell."""
    if value is None:
        return ""
    if isinstance(value, list):
        return " | ".join(map(_text, value))
    if not isinstance(value, dict):
        return str(value)
    if value.get("type") == "bnode":  # Wikidata's "unknown value"
        return "?"
    for key in ("value", "name"):
        if key in value:
            return _text(value[key])
    return _text(list(value.values()))


def _malformed(message: str, fix: str, place: Place) -> DataError:
    return DataError(error("json-malformed", message, fix, place))
