"""Descriptions as Turtle, N-Triples, JSON-LD and RDF/XML, one subject at a time."""

import json
import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cache, lru_cache
from itertools import groupby, islice, starmap
from operator import itemgetter
from typing import NamedTuple

from officia.rdf.namespaces import EDTF, XSD
from officia.rdf.tokens import TRUE, TYPE, Description, Statements, parts_of, xml_name

_LOCAL_NAME = re.compile(r"[A-Za-z][\w-]*", re.ASCII)
# What resolves against @base to the same IRI in every parser: "office/spain", but not "../a?b".
_PLAIN_PATH = re.compile(r"[a-z]+(?:/[^/.?#][^/?#]*)*")
# An integer that JSON and Turtle can write bare and read back the same: 1975, but not 007.
_INTEGER = re.compile(rf'"(?:0|-?[1-9][0-9]{{0,14}})"\^\^<{XSD}integer>')
_DATE = f'"^^<{EDTF}EDTF>'
XML_ESCAPES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "\r": "&#13;"})


class Document(NamedTuple):
    """A file in one syntax: its ``opening``, a ``paragraph`` for each subject, and its ``closing``.

    A paragraph does not depend on the others, so any of them can be written apart.
    """

    paragraph: Callable[[str, Statements], str]
    opening: str = ""
    separator: str = ""
    closing: str = ""

    def whole(self, descriptions: Iterable[Description]) -> Iterator[str]:
        """All of the file."""
        yield from self.beginning(descriptions)
        yield self.closing

    def beginning(self, descriptions: Iterable[Description]) -> Iterator[str]:
        """The file as far as the end of these."""
        rest = iter(descriptions)
        yield self.opening + "".join(starmap(self.paragraph, islice(rest, 1)))
        yield from self.continuation(rest)

    def continuation(self, descriptions: Iterable[Description]) -> Iterator[str]:
        """Paragraphs that follow another."""
        paragraphs = starmap(self.paragraph, descriptions)
        if not self.separator:
            return paragraphs
        return (self.separator + paragraph for paragraph in paragraphs)


def n_triples(base: str, prefixes: Mapping[str, str]) -> Document:
    """A line for each statement."""

    def paragraph(subject: str, statements: Statements) -> str:
        return "".join([f"{subject} {predicate} {value} .\n" for predicate, value in statements])

    return Document(paragraph)


def turtle(base: str, prefixes: Mapping[str, str]) -> Document:
    """A paragraph for each subject and a line for each value, so that a change is one line."""
    spelt = lru_cache(1 << 12)(turtle_speller(base, prefixes))

    def paragraph(subject: str, statements: Statements) -> str:
        lines = []
        for predicate, group in groupby(statements, itemgetter(0)):
            values = [spelt(value) for _, value in group]
            if predicate == TYPE:
                lines.append(f"    a {', '.join(values)}")
            elif len(values) == 1:
                lines.append(f"    {spelt(predicate)} {values[0]}")
            else:
                lines.append(f"    {spelt(predicate)}\n        " + ",\n        ".join(values))
        return f"\n{spelt(subject)}\n" + " ;\n".join(lines) + " .\n"

    return Document(paragraph, "".join(turtle_start(base, prefixes)))


def json_ld(base: str, prefixes: Mapping[str, str]) -> Document:
    """One flat graph with its context inline, so that reading it needs no network."""
    name, value_of = json_spellers(prefixes)
    dumps = json.JSONEncoder(ensure_ascii=False).encode

    def paragraph(subject: str, statements: Statements) -> str:
        members: dict[str, list[object]] = {"@id": [subject[1:-1]]}
        for predicate, token in statements:
            if predicate == TYPE:
                members.setdefault("@type", []).append(name(token))
            else:
                members.setdefault(name(predicate), []).append(value_of(token))
        lines = [f'      "{key}": {dumps(json_member(values))}' for key, values in members.items()]
        return "\n    {\n" + ",\n".join(lines) + "\n    }"

    return Document(paragraph, json_start(prefixes), separator=",", closing="\n  ]\n}\n")


def rdf_xml(base: str, prefixes: Mapping[str, str]) -> Document:
    """An ``rdf:Description`` for each subject."""
    element = xml_speller(prefixes)

    def paragraph(subject: str, statements: Statements) -> str:
        about = subject[1:-1].translate(XML_ESCAPES)
        elements = "".join(starmap(element, statements))
        return f'  <rdf:Description rdf:about="{about}">\n{elements}  </rdf:Description>\n'

    return Document(paragraph, xml_start(prefixes), closing="</rdf:RDF>\n")


def turtle_start(base: str, prefixes: Mapping[str, str]) -> Iterator[str]:
    """The directives of a Turtle file."""
    yield f"@base <{base}> .\n"
    yield from (f"@prefix {prefix}: <{iri}> .\n" for prefix, iri in prefixes.items())


def turtle_speller(base: str, prefixes: Mapping[str, str]) -> Callable[[str], str]:
    """A function from a token to its shortest form in Turtle."""
    name_of = namer(prefixes)
    own = f"<{base}"

    def spelt(token: str) -> str:
        if token.startswith(own) and _PLAIN_PATH.fullmatch(token, len(own), len(token) - 1):
            return "<" + token[len(own) :]
        if token[0] == "<":
            return name_of(token) or token
        if token[-1] == ">" and (token == TRUE or _INTEGER.fullmatch(token)):
            return token[1 : token.rindex('"')]
        if token.endswith(_DATE):
            return token.removesuffix(_DATE) + '"^^edtf:EDTF'
        return token

    return spelt


def json_start(prefixes: Mapping[str, str]) -> str:
    """A JSON-LD file as far as its first node."""
    context = json.dumps(dict(prefixes), indent=2).replace("\n", "\n  ")
    return f'{{\n  "@context": {context},\n  "@graph": ['


def json_spellers(
    prefixes: Mapping[str, str],
) -> tuple[Callable[[str], str], Callable[[str], object]]:
    """Two functions: from an IRI's token to its name in JSON-LD, and from any token to a value."""
    name_of = namer(prefixes)

    def name(token: str) -> str:
        return name_of(token) or token[1:-1]

    def value_of(token: str) -> object:
        if token[0] == "<":
            return {"@id": name(token)}
        text, language, datatype = parts_of(token)
        if token == TRUE:
            return True
        if _INTEGER.fullmatch(token):
            return int(text)
        if datatype:
            return {"@value": text, "@type": name(f"<{datatype}>")}
        if language:
            return {"@value": text, "@language": language}
        return text

    return name, value_of


def json_member(values: list[object]) -> object:
    """JSON-LD needs no list for a single value."""
    return values[0] if len(values) == 1 else values


def xml_start(prefixes: Mapping[str, str]) -> str:
    """An RDF/XML file as far as its first node."""
    declarations = "".join(f'\n    xmlns:{prefix}="{iri}"' for prefix, iri in prefixes.items())
    return f'<?xml version="1.0" encoding="UTF-8"?>\n<rdf:RDF{declarations}>\n'


def xml_speller(prefixes: Mapping[str, str]) -> Callable[[str, str], str]:
    """A function from a predicate and its object to a line of RDF/XML."""
    name_of = namer(prefixes)

    def element(predicate: str, token: str) -> str:
        start = tag = name_of(predicate)
        if not tag:
            namespace, local = xml_name(predicate[1:-1])
            tag = f"own:{local}"
            start = f'{tag} xmlns:own="{namespace.translate(XML_ESCAPES)}"'
        if token[0] == "<":
            return f'    <{start} rdf:resource="{token[1:-1].translate(XML_ESCAPES)}"/>\n'
        text, language, datatype = parts_of(token)
        if language:
            start += f' xml:lang="{language}"'
        elif datatype:
            start += f' rdf:datatype="{datatype.translate(XML_ESCAPES)}"'
        return f"    <{start}>{text.translate(XML_ESCAPES)}</{tag}>\n"

    return element


def namer(prefixes: Mapping[str, str]) -> Callable[[str], str]:
    """A function from an IRI's token to its prefixed name, or to "" if it has none."""
    starts = tuple(f"<{iri}" for iri in prefixes.values())

    @cache
    def prefixed(token: str) -> str:
        for prefix, iri in prefixes.items():
            if token.startswith(iri, 1) and _LOCAL_NAME.fullmatch(token[len(iri) + 1 : -1]):
                return f"{prefix}:{token[len(iri) + 1 : -1]}"
        return ""

    # Only the names of classes and properties reach the cache, which so stays small.
    return lambda token: prefixed(token) if token.startswith(starts) else ""
