"""RDF files as quads. Nothing here opens the network: no remote context, import or entity."""

import codecs
import json
from collections.abc import Iterable, Iterator
from itertools import chain
from pathlib import Path
from xml.parsers import expat

from pyoxigraph import Quad, RdfFormat, parse

from officia.files import note_read
from officia.formats import RDF_SUFFIXES
from officia.model.findings import DataError, Place, error
from officia.model.patterns import lazy_pattern
from officia.read.content import File, read_bytes, read_text

DEEPEST_NESTING = 200

_HEAD = 1 << 16
# <!ENTITY name SYSTEM ...>, or its value in either kind of quotes.
_ENTITY = lazy_pattern(rb"<!ENTITY\s+(?:%\s*)?[^\s>]+\s+(?:(SYSTEM|PUBLIC)|\"([^\"]*)|'([^']*))")
_LONGEST_ENTITY = 200
# In <?xml version="1.0" encoding="latin-1"?>: what precedes the encoding, and its name.
_ENCODING = lazy_pattern(r"(?<=<\?xml)([^>]*?)\sencoding=[\"']([\w.-]+)[\"']")
_POSITION = lazy_pattern(r"^Parser error (?:at|between) [^:]*: ")
_QUOTED = lazy_pattern(r"""'([^']+)'|"([^"]+)"|(@\w+)""")  # 'text', "text" or @keyword
_FIX = "Correct it there; the cause may stand just before."


def quads_of(path: File, *, lenient: bool = False) -> Iterator[Quad]:
    """A file's statements. DataError, with the line, if it is malformed.

    ``lenient`` halves the time by taking IRIs and language tags unchecked.
    """
    ending = RDF_SUFFIXES.get(path.suffix.lower(), "ttl")
    syntax = RdfFormat.from_extension(ending)
    note_read(path, f".{ending}")
    data = _content(path, syntax)
    base = Path(str(path)).absolute().as_uri()
    try:
        yield from parse(
            data,
            syntax,
            path=str(path) if data is None else None,
            base_iri=base,
            rename_blank_nodes=True,
            lenient=lenient,
        )
    except SyntaxError as cause:
        message = _POSITION.sub("", cause.msg).rstrip(".")
        if "LoadDocumentCallback" in message:
            fix = "Put the context itself in the file: Officia fetches nothing while it reads."
            raise _malformed(path, 0, "Its @context is on the web", fix) from None
        line = cause.lineno or _line_of(message, data or b"")
        raise _malformed(path, line, " ".join(message.split()), _FIX) from None


def _content(path: File, syntax: RdfFormat | None) -> bytes | None:
    """The file as UTF-8, checked; None for a line-based one that can be streamed as it is."""
    if syntax == RdfFormat.RDF_XML:
        return _checked_xml(path)
    if syntax == RdfFormat.JSON_LD:
        return _checked_json(path)
    try:
        with path.open("rb") as stream:
            head = stream.read(_HEAD)
        codecs.getincrementaldecoder("utf-8")().decode(head)
        is_plain = not head.startswith(codecs.BOM_UTF8) and b"\0" not in head
        if is_plain and len(head) == _HEAD and isinstance(path, Path):
            return None
    except (OSError, UnicodeDecodeError):
        pass  # read_text says what is wrong, or decodes it
    return read_text(path, "utf-8").encode()


def _checked_json(path: File) -> bytes:
    text = read_text(path, "utf-8")
    try:
        document = json.loads(text)
    except json.JSONDecodeError as cause:
        raise _malformed(path, cause.lineno, cause.msg, _FIX) from None
    except (RecursionError, ValueError):
        raise _too_deep(path, 0) from None
    if _depth_of(document) > DEEPEST_NESTING:
        raise _too_deep(path, 0)
    return text.encode()


def _depth_of(document: object) -> int:
    """How deep its lists and objects are nested. It goes level by level, to need no recursion."""
    depth = 0
    level = [document]
    while level:
        depth += 1
        members = chain.from_iterable(map(_members, level))
        level = [member for member in members if isinstance(member, dict | list)]
    return depth


def _members(value: object) -> Iterable[object]:
    if isinstance(value, dict):
        return value.values()
    return value if isinstance(value, list) else ()


def _checked_xml(path: File) -> bytes:
    declared = _ENCODING.search(read_bytes(path)[:200].decode("latin-1"))
    text = read_text(path, declared[2] if declared else "utf-8")
    data = _ENCODING.sub(r"\1", text, 1).encode()  # Its declared encoding no longer holds.
    _check_entities(path, data)
    _check_nesting(path, data)
    return data


def _check_entities(path: File, data: bytes) -> None:
    """An entity could name another file, or expand until memory is full."""
    for entity in _ENTITY.finditer(data):
        value = entity[2] or entity[3] or b""
        if entity[1] or b"&" in value or len(value) > _LONGEST_ENTITY:
            line = data.count(b"\n", 0, entity.start()) + 1
            cause = "It declares an entity that is external, nested or very long"
            raise _malformed(path, line, cause, "Write the text itself in its place.")


def _check_nesting(path: File, data: bytes) -> None:
    """Refuse XML that is malformed or too deep. Unlike the RDF parser, expat gives the line."""
    parser = expat.ParserCreate()
    depth = 0

    def enter(name: str, attributes: object) -> None:
        nonlocal depth
        depth += 1
        if depth > DEEPEST_NESTING:
            raise _too_deep(path, parser.CurrentLineNumber)

    def leave(name: str) -> None:
        nonlocal depth
        depth -= 1

    parser.StartElementHandler = enter
    parser.EndElementHandler = leave
    try:
        parser.Parse(data, True)
    except expat.ExpatError as cause:
        raise _malformed(path, cause.lineno, expat.ErrorString(cause.code), _FIX) from None


def _line_of(message: str, data: bytes) -> int:
    """The XML and JSON-LD parsers give no line, but they quote what is wrong."""
    quoted = _QUOTED.search(message)
    if not quoted:
        return 0
    at = data.find("".join(quoted.groups("")).encode())
    return data.count(b"\n", 0, at) + 1 if at >= 0 else 0


def _too_deep(path: File, line: int) -> DataError:
    cause = f"It is nested more than {DEEPEST_NESTING} deep"
    return _malformed(path, line, cause, "Write it flat, or as Turtle.")


def _malformed(path: File, line: int, cause: str, fix: str) -> DataError:
    message = f"This cannot be read as RDF. {cause[:1].upper()}{cause[1:]}."
    return DataError(error("rdf-malformed", message, fix, Place(str(path), line)))
