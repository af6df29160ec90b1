"""Where a node of the graph came from: a table's row, or the line that describes it in RDF."""

import io
import re
from collections.abc import Collection, Iterator, Sequence
from pathlib import Path
from urllib.parse import urljoin

from officia.formats import RDF_SUFFIXES
from officia.model.findings import Place
from officia.model.headings import Scheme
from officia.model.links import is_absolute
from officia.read.content import File
from officia.read.graphs import RdfSource
from officia.read.quads import quads_of
from officia.release.iris import Iris, part_tokens

# <person/x> or ex:spain, at the start of a line
_TURTLE_SUBJECT = re.compile(r"^(?:<([^>]*)>|([\w.-]*:\S*))")
_SUBJECTS = {
    "rdf": re.compile(r"""rdf:about=(?:"([^"]*)"|'([^']*)')"""),
    "jsonld": re.compile(r'"@?id"\s*:\s*"([^"]*)"\s*,'),
}
# The base in Turtle, RDF/XML or JSON-LD
_BASE = re.compile(r"""(?:^@?base\s*<|xml:base=["']|"@base"\s*:\s*")([^>"']*)""", re.I)
# @prefix ex: <https://library.example/>, or "ex": "https://library.example/"
_PREFIX = re.compile(
    r"""^@?prefix\s+([\w.-]*):\s*<([^>]*)|"([\w.-]+)"\s*:\s*"(http[^"]*[/#])\"""", re.I
)


def rows_of(tokens: Collection[str], scheme: Scheme, elsewhere: str) -> dict[str, Place]:
    """The row that each node was built from. The scheme itself, say, is ``elsewhere``."""
    rows = {token: place for token, place in _rows(scheme) if token in tokens}
    return {token: rows.get(token) or _within(elsewhere, 0, token) for token in tokens}


def _rows(scheme: Scheme) -> Iterator[tuple[str, Place]]:
    iris, facts = Iris(scheme.settings.base), scheme.facts
    for section in (facts.jurisdictions, facts.offices, facts.incumbencies, facts.works):
        yield from ((iris.fact(fact), fact.place) for fact in section)
    for office in facts.offices:
        yield from ((token, office.place) for token in part_tokens(office, iris))
    for heading in scheme.headings:
        yield iris.heading(heading), heading.focus[0].place
    for person in facts.persons:
        yield iris.person(person), person.place
        yield iris.name(person), person.place


def lines_of(tokens: Collection[str], graphs: Sequence[RdfSource]) -> dict[str, Place]:
    """The input that describes each node, with the line where a file's layout shows one."""
    places = _with_lines(tokens, _files_of(graphs))
    missing = set(tokens).difference(places)
    if not missing:
        return places
    # The first input answers for all that no other describes, so it need not be parsed.
    places |= {token: _within(graphs[0].name, 0, token) for token in missing}
    for file in _files_of(graphs[1:]):
        described = missing.intersection(str(quad.subject) for quad in quads_of(file))
        places |= {token: _within(str(file), 0, token) for token in described}
    return places


def _files_of(graphs: Sequence[RdfSource]) -> list[File]:
    return [graph.file for graph in graphs if graph.file]


def _with_lines(tokens: Collection[str], files: list[File]) -> dict[str, Place]:
    """The first line that has each node as its subject."""
    missing = set(tokens)
    places = {}
    for file in files:
        for token, line in _subjects(file):
            if token in missing:
                missing.remove(token)
                places[token] = _within(str(file), line, token)
            if not missing:
                return places
    return places


def _within(file: str, line: int, token: str) -> Place:
    return Place(file, line, "a blank node" if token.startswith("_:") else token)


def _subjects(path: File) -> Iterator[tuple[str, int]]:
    """Each subject with its line. The parsers keep no positions, so the text is searched."""
    pattern = _SUBJECTS.get(RDF_SUFFIXES.get(path.suffix.lower(), ""), _TURTLE_SUBJECT)
    declarations = _Declarations(base=Path(str(path)).absolute().as_uri())
    last_subject = ""
    with io.TextIOWrapper(path.open("rb"), "utf-8-sig", "replace") as lines:
        for number, line in enumerate(lines, 1):
            # For speed: N-Triples repeats a subject on line after line.
            if last_subject and line.startswith(last_subject):
                continue
            declarations.read(line)
            for match in pattern.finditer(line):
                if pattern is _TURTLE_SUBJECT:
                    last_subject = f"{match[0]} "
                yield declarations.token_of(match[match.lastindex or 0]), number


class _Declarations:
    """The base and the prefixes that a file has declared so far."""

    def __init__(self, base: str) -> None:
        self._base = base
        self._prefixes: dict[str, str] = {}

    def read(self, line: str) -> None:
        """Note what the line declares."""
        if declared := _BASE.search(line):
            self._base = declared[1]
        for turtle_prefix, turtle_iri, json_prefix, json_iri in _PREFIX.findall(line):
            self._prefixes[turtle_prefix or json_prefix] = turtle_iri or json_iri

    def token_of(self, name: str) -> str:
        """The token for a prefixed name or an IRI, which may be relative."""
        prefix, colon, local = name.partition(":")
        if colon and prefix in self._prefixes:
            name = self._prefixes[prefix] + local.replace("\\", "")
        return f"<{name if is_absolute(name) else urljoin(self._base, name)}>"
