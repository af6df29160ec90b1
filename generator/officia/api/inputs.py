"""A function's arguments as sources: files, RDF, rows in memory, and the world file."""

import codecs
import os
import re
import sys
from collections.abc import Iterable, Iterator, KeysView, Mapping, ValuesView
from pathlib import Path
from typing import Any

from pyoxigraph import Quad

from officia.api.vocabulary import Input, Vocabulary
from officia.files import explaining_refusals
from officia.formats import MARC_SUFFIXES, RDF_SUFFIXES, TABLE_SUFFIXES
from officia.model.findings import DataError, OfficiaError, Place, error
from officia.read.content import File, MemoryFile
from officia.read.graphs import RdfSource
from officia.read.marc.blocks import is_marc, is_marcxml
from officia.read.quads import quads_of
from officia.read.release_folders import vocabulary_in
from officia.read.tables.headers import COLUMNS
from officia.read.tables.in_memory import GivenRows, given_rows
from officia.read.tables.json_rows import is_json_ld
from officia.read.world_file import WorldPart, names_world

Source = File | RdfSource | GivenRows | WorldPart

# "@prefix", "BASE <", "<http://example.org/a> " or "_:b1", after any comments.
_TURTLE_START = rb"(?i)(?:#.*+\s*)*(?:@prefix|@base|prefix\s+[\w-]*:|base\s*<|<\w+:[^\s>]*>\s|_:)"
_JSON_START = rb"[\[{]\s*[{\"]"  # [{ or {"
_STARTS = {".trig": _TURTLE_START, ".xml": rb"<", ".json": _JSON_START}
"""How an open file begins, where its name does not tell its format."""
_XML_DECLARATION = r"\A\ufeff?<\?xml[^>]*>"


@explaining_refusals()
def sources_of(inputs: Iterable[Input]) -> list[Source]:
    """Each input once. TypeError for an argument that is no input."""
    sources: list[Source] = []
    paths: set[Path] = set()
    for given in inputs:
        if not isinstance(given, str | os.PathLike):
            sources += _in_memory(given)
        elif names_world(given):
            sources.append(WorldPart(os.fspath(given)))
        elif (path := Path(given)) not in paths:
            paths.add(path)
            sources.append(_of_file(vocabulary_in(path) or path))
    return sources


def one_or_many(argument: Any) -> list[Input]:
    """The inputs in an argument that takes one input, or a list of files and graphs."""
    if argument is None:
        return []
    if isinstance(argument, Iterator) and not hasattr(argument, "read"):
        argument = list(argument)
    if not isinstance(argument, list | tuple | set | frozenset | KeysView | ValuesView):
        return [argument]
    if any(isinstance(each, Mapping | list | tuple) for each in argument):
        return [argument]  # A list of rows is one input.
    return list(argument)


def graphs_among(sources: Iterable[Source]) -> list[RdfSource]:
    """The sources that are RDF."""
    return [source for source in sources if isinstance(source, RdfSource)]


def files_among(sources: Iterable[Source]) -> list[File]:
    """The files and folders that are not RDF."""
    return [source for source in sources if isinstance(source, File)]


def paths_among(sources: Iterable[Source]) -> list[Path]:
    """The files on disk, beside which an ``officia.toml`` may lie."""
    files = (source.file if isinstance(source, RdfSource) else source for source in sources)
    return [file for file in files if isinstance(file, Path)]


def _of_file(file: File) -> Source:
    if _is_rdf(file):
        return RdfSource(str(file), quads_of(file), file=file)
    return file


def _is_rdf(file: File) -> bool:
    """RDF is known by its name; but an ``.xml`` file may be MARCXML, and ``.json`` a table."""
    suffix = file.suffix.lower()
    if isinstance(file, Path) and file.is_dir():
        return False
    if suffix == ".xml":
        return not is_marcxml(file)
    if suffix == ".json":
        return not is_marc(file) and is_json_ld(file)
    return suffix in RDF_SUFFIXES


def _in_memory(given: Any) -> list[Source]:
    rdflib = sys.modules.get("rdflib")  # Nobody has a Graph without having imported it.
    if isinstance(given, Vocabulary):
        return [RdfSource("vocabulary", _quads_of_vocabulary(given), scheme=given._scheme)]
    if rdflib and isinstance(given, rdflib.Graph):
        return [RdfSource("graph", _quads_of_graph(given))]
    if hasattr(given, "read"):
        return [_of_file(_content_of(given))]
    if isinstance(given, Mapping):
        return [given_rows(rows, _table_named(name)) for name, rows in given.items()]
    if isinstance(given, bytes) or not (isinstance(given, Iterable) or hasattr(given, "columns")):
        raise TypeError(
            "An input is a path, an open file, a Vocabulary, an rdflib.Graph, a DataFrame, a list "
            f"of rows, or a mapping of table names to rows; not {type(given).__name__}."
        )
    return [given_rows(given)]


def _table_named(name: object) -> str:
    if (table := str(name).strip().lower()) not in COLUMNS:
        raise TypeError(
            f"{name!r} is not the name of a table: they are {', '.join(COLUMNS)}. "
            "To give a single row, put it in a list."
        )
    return table


def _content_of(stream: Any) -> MemoryFile:
    name = getattr(stream, "name", None)
    name = os.fspath(name) if isinstance(name, str | os.PathLike) else "input"
    data = _read(stream, name)
    file = MemoryFile(name, Path(name).suffix.lower(), data)
    if file.suffix not in (*RDF_SUFFIXES, *MARC_SUFFIXES, *TABLE_SUFFIXES):
        file.suffix = _suffix_by_content(file, data)
    return file


def _suffix_by_content(file: MemoryFile, data: bytes) -> str:
    if is_marc(file):
        return ".mrc"
    head = data[:4096].removeprefix(codecs.BOM_UTF8).lstrip()
    for suffix, start in _STARTS.items():
        if re.match(start, head):
            return suffix
    return ".txt"


def _read(stream: Any, name: str) -> bytes:
    try:
        data = stream.read()
    except UnicodeError as cause:
        message = f"The file cannot be read in the encoding that it was opened with: {cause}."
        fix = 'Open it with the mode "rb", and Officia finds the encoding.'
        raise DataError(error("file-undecodable", message, fix, Place(name))) from None
    except (OSError, ValueError) as cause:
        message, fix = f"This could not be read: {cause}.", "Give a file that is open for reading."
        raise OfficiaError(error("file-unreadable", message, fix, Place(name))) from None
    if isinstance(data, str):  # Text is decoded already, whatever its XML declaration says.
        return re.sub(_XML_DECLARATION, "", data).encode(errors="surrogateescape")
    return bytes(data)


def _quads_of_vocabulary(vocabulary: Vocabulary) -> Iterator[Quad]:
    yield from quads_of(MemoryFile("vocabulary", ".nt", vocabulary.serialize("ntriples")))


def _quads_of_graph(graph: Any) -> Iterator[Quad]:
    try:
        data = graph.serialize(format="nquads" if graph.context_aware else "nt", encoding="utf-8")
    except Exception as cause:  # rdflib raises a bare Exception for a bad IRI.
        message = f"This graph cannot be written as RDF: {cause}"
        raise DataError(error("rdf-malformed", message, "Correct it.", Place("graph"))) from None
    if data.strip():
        yield from quads_of(MemoryFile("graph", ".nq", data))
