"""The names of file formats, and their endings. ``api/writers.py`` says what writes each."""

from collections.abc import Mapping
from pathlib import Path

from officia.model.findings import OfficiaError, Place, error

RDF_FORMATS = {"turtle": ".ttl", "ntriples": ".nt", "jsonld": ".jsonld", "rdfxml": ".rdf"}
MARC_FORMATS = {"marc": ".mrc", "marcxml": ".marcxml", "mrk": ".mrk"}
TABLE_FORMATS = {"csv": ".csv", "xlsx": ".xlsx"}

RDF_SUFFIXES = {
    ".ttl": "ttl",
    ".turtle": "ttl",
    ".n3": "ttl",
    ".rdf": "rdf",
    ".owl": "rdf",
    ".xml": "rdf",
    ".jsonld": "jsonld",
    ".json": "jsonld",
    ".nt": "nt",
    ".nq": "nq",
    ".trig": "trig",
}
"""The endings of inputs in RDF, each with the usual one of its syntax."""
MARC_SUFFIXES = {
    ".marc": "marc",
    ".xml": "marcxml",
    ".mrk8": "mrk",
    **{extension: format for format, extension in MARC_FORMATS.items()},
}
"""The endings of inputs in MARC, each with its format."""
JSON_SUFFIXES = (".json", ".jsonl", ".ndjson")
TABLE_SUFFIXES = (".csv", ".tsv", ".tab", ".txt", ".xlsx", ".xlsm", ".xls", ".ods", *JSON_SUFFIXES)
_OTHER_NAMES = {"xml": "rdfxml", "owl": "rdfxml", "json": "jsonld", "mnemonic": "mrk"}


def format_of(path: Path | None, name: str | None, among: Mapping[str, str]) -> str:
    """The format that was named, else the one of the file's extension, else Turtle."""
    if name:
        return _format_called(name, among, Place("", 0, "--format"))
    if path is None or str(path) == "-" or path.is_char_device():
        return "turtle"
    return _format_called(path.suffix, among, Place(str(path)))


def _format_called(typed: str, among: Mapping[str, str], place: Place) -> str:
    """A format by its name or its extension, however spelt: ``JSON-LD``, ``.nt``, ``xml``."""
    word = "".join(filter(str.isalnum, typed.lower()))
    by_extension = {extension[1:]: format for format, extension in among.items()}
    format = by_extension.get(word) or _OTHER_NAMES.get(word, word)
    if format in among:
        return format
    choices = ", ".join(f"{format} ({extension})" for format, extension in among.items())
    message = f"Officia cannot write the format {typed}." if typed else "The format is not clear."
    fix = f"Use one of these, as the file's extension or with --format: {choices}."
    raise OfficiaError(error("format-unknown", message, fix, place))


def takes_tables(output: Path) -> bool:
    """Whether the path names a CSV file, a workbook or a folder."""
    if output.is_dir():
        return True
    if not output.suffix:
        return str(output) != "-"  # a folder that is yet to be made
    return output.suffix.lower() in TABLE_FORMATS.values()
