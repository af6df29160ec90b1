"""Trees in the four syntaxes of RDF, each with its own notation for blank nodes and lists."""

import hashlib
import json
from collections.abc import Iterable, Iterator
from itertools import count

from officia.rdf.namespaces import MADS_PREFIXES, RDF
from officia.rdf.tokens import TYPE
from officia.write.mads.trees import Branch, Tree
from officia.write.rdf import syntaxes


def nested_n_triples(trees: Iterable[Tree], base: str) -> Iterator[str]:
    """Blank nodes are numbered within their resource, so a change to one renames no other's."""
    for tree in trees:
        digest = hashlib.blake2b(tree.iri.encode(), digest_size=10).hexdigest()
        labels = (f"_:b{digest}n{number}" for number in count())
        yield "".join(_triples(tree.iri, tree, labels))


def _triples(subject: str, tree: Tree, labels: Iterator[str]) -> Iterator[str]:
    yield from (f"{subject} {TYPE} {kind} .\n" for kind in tree.types)
    for predicate, value in tree.branches:
        yield from _triples_of_branch(f"{subject} {predicate}", value, labels)


def _triples_of_branch(start: str, value: Branch, labels: Iterator[str]) -> Iterator[str]:
    if isinstance(value, str):
        yield f"{start} {value} .\n"
    elif isinstance(value, Tree):
        label = next(labels)
        yield f"{start} {label} .\n"
        yield from _triples(label, value, labels)
    else:
        for member in value:
            cell = next(labels)
            yield f"{start} {cell} .\n"
            yield from _triples_of_branch(f"{cell} <{RDF}first>", member, labels)
            start = f"{cell} <{RDF}rest>"
        yield f"{start} <{RDF}nil> .\n"


def nested_turtle(trees: Iterable[Tree], base: str) -> Iterator[str]:
    """A paragraph for each resource, with brackets and parentheses."""
    spelt = syntaxes.turtle_speller(base, MADS_PREFIXES)

    def lines(tree: Tree, margin: str) -> list[str]:
        said = [f"{spelt(name)} {branch(value, margin)}" for name, value in tree.branches]
        return [f"a {', '.join(map(spelt, tree.types))}", *said]

    def branch(value: Branch, margin: str) -> str:
        inner = f"{margin}    "
        if isinstance(value, str):
            return spelt(value)
        if isinstance(value, list):
            return "(" + "".join(inner + branch(each, inner) for each in value) + f"{margin})"
        if len(value.branches) == 1:
            return f"[ {' ; '.join(lines(value, margin))} ]"
        return f"[{inner}" + f" ;{inner}".join(lines(value, inner)) + f"{margin}]"

    yield from syntaxes.turtle_start(base, MADS_PREFIXES)
    for tree in trees:
        yield f"\n{spelt(tree.iri)}\n    " + " ;\n    ".join(lines(tree, "\n    ")) + " .\n"


def nested_json_ld(trees: Iterable[Tree], base: str) -> Iterator[str]:
    """One graph with its context inline. Blank nodes are embedded, and lists are ``@list``."""
    name, value_of = syntaxes.json_spellers(MADS_PREFIXES)

    def branch(value: Branch) -> object:
        if isinstance(value, str):
            return value_of(value)
        if isinstance(value, list):
            return {"@list": [branch(each) for each in value]}
        members: dict[str, list[object]] = {}
        if value.iri:
            members["@id"] = [value.iri[1:-1]]
        members["@type"] = [name(kind) for kind in value.types]
        for predicate, each in value.branches:
            members.setdefault(name(predicate), []).append(branch(each))
        return {key: syntaxes.json_member(each) for key, each in members.items()}

    yield syntaxes.json_start(MADS_PREFIXES)
    separator = ""
    for tree in trees:
        text = "\n" + json.dumps(branch(tree), ensure_ascii=False, indent=2)
        yield separator + text.replace("\n", "\n    ")
        separator = ","
    yield "\n  ]\n}\n"


def nested_rdf_xml(trees: Iterable[Tree], base: str) -> Iterator[str]:
    """Elements named for their first type, and lists as collections, as in LC's files."""
    name = syntaxes.namer(MADS_PREFIXES)
    element = syntaxes.xml_speller(MADS_PREFIXES)

    def lines(tree: Tree, margin: str) -> Iterator[str]:
        first_type, *other_types = tree.types
        start = tag = name(first_type)
        if tree.iri:
            start += f' rdf:about="{tree.iri[1:-1].translate(syntaxes.XML_ESCAPES)}"'
        yield f"{margin}<{start}>\n"
        for predicate, value in [*((TYPE, kind) for kind in other_types), *tree.branches]:
            yield from branch(predicate, value, f"{margin}  ")
        yield f"{margin}</{tag}>\n"

    def branch(predicate: str, value: Branch, margin: str) -> Iterator[str]:
        if isinstance(value, str):
            yield margin + element(predicate, value).lstrip()
            return
        tag = name(predicate)
        if isinstance(value, list):
            yield f'{margin}<{tag} rdf:parseType="Collection">\n'
            for member in value:
                yield from lines(member, f"{margin}  ")
        else:
            yield f"{margin}<{tag}>\n"
            yield from lines(value, f"{margin}  ")
        yield f"{margin}</{tag}>\n"

    yield syntaxes.xml_start(MADS_PREFIXES)
    yield from ("".join(lines(tree, "  ")) for tree in trees)
    yield "</rdf:RDF>\n"


NESTED_SYNTAXES = {
    "turtle": nested_turtle,
    "ntriples": nested_n_triples,
    "jsonld": nested_json_ld,
    "rdfxml": nested_rdf_xml,
}
