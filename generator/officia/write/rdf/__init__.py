"""A scheme, the ontology or the shapes as RDF text. No graph is ever held in memory."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from officia import tuning
from officia.files import replacing
from officia.formats import RDF_FORMATS
from officia.model.headings import Scheme
from officia.rdf.namespaces import ALIGNED_PREFIXES, PREFIXES
from officia.rdf.tokens import Description
from officia.write.rdf import syntaxes
from officia.write.rdf.scheme_statements import SchemeStatements, descriptions_of

SYNTAXES = {
    "turtle": syntaxes.turtle,
    "ntriples": syntaxes.n_triples,
    "jsonld": syntaxes.json_ld,
    "rdfxml": syntaxes.rdf_xml,
}


def rdf_chunks(
    scheme: Scheme, syntax: str, inferred: Iterable[Description] | None = None
) -> Iterator[str]:
    """The scheme in one of ``SYNTAXES``. ``inferred`` are its descriptions with entailments."""
    if inferred is None:
        return SYNTAXES[syntax](scheme.settings.base, PREFIXES).whole(descriptions_of(scheme))
    return SYNTAXES[syntax](scheme.settings.base, PREFIXES | ALIGNED_PREFIXES).whole(inferred)


def rdf_bytes(scheme: Scheme, syntax: str) -> Iterator[bytes]:
    """The same as UTF-8. Its second half is written on the second core."""
    document = SYNTAXES[syntax](scheme.settings.base, PREFIXES)
    statements = SchemeStatements(scheme)

    def second_half() -> Iterator[bytes]:
        return map(str.encode, document.continuation(statements.second_half()))

    with tuning.streamed(second_half, len(scheme.headings)) as rest:
        yield from map(str.encode, document.beginning(statements.first_half()))
        yield from rest
    yield document.closing.encode()


def write_document(turtle: str, path: Path | None, format: str) -> None:
    """Turtle goes out as it was written, with its comments; other syntaxes are converted."""
    with replacing(path) as stream:
        if format == "turtle":
            stream.write(turtle.encode())
            return
        from pyoxigraph import RdfFormat, parse, serialize

        syntax = RdfFormat.from_extension(RDF_FORMATS[format][1:])
        serialize(parse(turtle, RdfFormat.TURTLE), stream, syntax, prefixes=PREFIXES)
