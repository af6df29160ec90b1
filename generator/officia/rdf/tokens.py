"""RDF nodes as N-Triples strings, called tokens, shared by all writers."""

from functools import lru_cache
from typing import NamedTuple

from officia.model.dates import Date
from officia.model.patterns import lazy_pattern
from officia.rdf import namespaces

Statements = list[tuple[str, str]]
Description = tuple[str, Statements]
"""A subject with its predicates and objects. Equal predicates stand together."""

_NEEDS_ESCAPE = lazy_pattern(r'["\\\n\r\t]')
_ESCAPES = {'"': '\\"', "\\": "\\\\", "\n": "\\n", "\r": "\\r", "\t": "\\t"}
_UNESCAPES = {escape: character for character, escape in _ESCAPES.items()}
_ESCAPE = lazy_pattern(r"\\.")
_XML_NAME = lazy_pattern(r"[^\W\d][\w.-]*$")


class Namespace:
    """The tokens of a namespace, as attributes: ``SKOS.prefLabel``."""

    def __init__(self, namespace: str) -> None:
        self._namespace = namespace

    def __getattr__(self, name: str) -> str:
        token = f"<{self._namespace}{name}>"
        setattr(self, name, token)
        return token


OFFICIA = Namespace(namespaces.OFFICIA)
SKOS = Namespace(namespaces.SKOS)
DCT = Namespace(namespaces.DCT)
FOAF = Namespace(namespaces.FOAF)
OWL = Namespace(namespaces.OWL)
RDFS = Namespace(namespaces.RDFS)
TYPE = f"<{namespaces.RDF}type>"
TRUE = f'"true"^^<{namespaces.XSD}boolean>'


def literal(text: str, language: str = "") -> str:
    """A string, with a language tag if one is given."""
    if '"' in text or "\\" in text or not text.isprintable():
        text = _NEEDS_ESCAPE.sub(lambda match: _ESCAPES[match[0]], text)
    return f'"{text}"@{language}' if language else f'"{text}"'


@lru_cache(maxsize=8192)
def integer(number: int) -> str:
    """An ``xsd:integer``."""
    return f'"{number}"^^<{namespaces.XSD}integer>'


@lru_cache(maxsize=8192)
def edtf(date: Date) -> str:
    """A date as an EDTF literal. XSD's types fail on years B.C. in SHACL engines and stores."""
    return f'"{date.edtf}"^^<{namespaces.EDTF}EDTF>'


@lru_cache(maxsize=8192)
def xsd_date(date: Date) -> str:
    """An ``xsd:date``, for a date that ``is_calendar_day``."""
    return f'"{date.edtf}"^^<{namespaces.XSD}date>'


class LiteralParts(NamedTuple):
    """A literal token taken apart."""

    text: str
    language: str
    datatype: str


def parts_of(token: str) -> LiteralParts:
    """The text, language and datatype of a literal token."""
    text, _, tail = token[1:].rpartition('"')
    if "\\" in text:
        text = _ESCAPE.sub(lambda match: _UNESCAPES[match[0]], text)
    return (
        LiteralParts(text, tail[1:], "") if tail[:1] == "@" else LiteralParts(text, "", tail[3:-1])
    )


def xml_name(iri: str) -> tuple[str, str]:
    """A predicate as a namespace and a local name, which is empty if RDF/XML cannot spell it."""
    match = _XML_NAME.search(iri[-200:])
    return (iri.removesuffix(match[0]), match[0]) if match else (iri, "")
