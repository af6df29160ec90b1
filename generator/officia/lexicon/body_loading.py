"""The files in ``ontology/lexicon/bodies``, which are read only when a row needs them."""

from collections import defaultdict
from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from pyoxigraph import parse

from officia.model.bodies import BodyKind, BodyName, KnownBody, TitlePattern
from officia.model.dates import Interval, from_edtf
from officia.naco import normalize
from officia.rdf.namespaces import LEXICON
from officia.rdf.nodes import RDF_TYPE, Node, nodes_of
from officia.rdf.ontology import body_files


class BodyLexicon(NamedTuple):
    """A jurisdiction is named in LC's form throughout."""

    patterns: tuple[TitlePattern, ...]
    bodies: Mapping[str, list[KnownBody]]
    under_title: Mapping[str, tuple[str, ...]]
    """The titles that are headings themselves."""
    adjectives: Mapping[str, tuple[str, ...]]
    hosts: Mapping[str, tuple[BodyName, ...]]
    """The qualifiers in time of host countries, by the NACO form of each typed name."""
    mission_words: Mapping[tuple[BodyKind, str], BodyName]
    """``Embajada``, by the kind of body and the language."""
    ranks: Mapping[str, dict[str, tuple[BodyName, ...]]]
    """By sender and host, the times of a ``legation`` and of an ``embassy``."""


@cache
def body_lexicon() -> BodyLexicon:
    """All that the lexicon knows of the bodies of other officials."""
    quads = (quad for file in body_files() for quad in parse(path=file))
    nodes = nodes_of(quads, namespace=LEXICON)
    by_class: dict[str, list[Node]] = defaultdict(list)
    for node in nodes.values():
        by_class[node.first(RDF_TYPE).removeprefix(LEXICON)].append(node)
    return BodyLexicon(
        patterns=tuple(each for node in by_class["TitlePattern"] for each in _patterns(node)),
        bodies=_bodies(by_class["Body"], nodes),
        under_title=_by_jurisdiction(by_class["Government"], "enteredUnderTitle"),
        adjectives=_by_jurisdiction(by_class["Government"], "adjectives"),
        hosts=_hosts(by_class["Host"], nodes),
        mission_words=_mission_words(by_class["MissionWord"]),
        ranks=_ranks(by_class["Post"]),
    )


def _items(node: Node, name: str) -> tuple[str, ...]:
    """A list whose items are parted by semicolons, since names have commas."""
    return tuple(item.strip() for text in node.texts(name) for item in text.split(";"))


def _interval(text: str) -> Interval:
    return Interval(*map(from_edtf, text.split("/")))


def _patterns(node: Node) -> list[TitlePattern]:
    kind = BodyKind(node.first("represents"))
    return [
        TitlePattern(text.strip(), value.language, kind, node.first("likelyName"))
        for value in node.stated("patterns")
        for text in value.text.split(";")
    ]


def _names(node: Node, nodes: dict[str, Node]) -> tuple[BodyName, ...]:
    """Its names, in the order of the file. One without dates is stated directly."""
    dated = [nodes[value.text] for value in node.stated("named")]
    return tuple(
        BodyName(
            name.text,
            name.language,
            _interval(each.first("inUse")),
            is_independent=each.first("independent") == "true",
        )
        for each in (node, *dated)
        for name in each.stated("name")
    )


def _bodies(bodies: list[Node], nodes: dict[str, Node]) -> dict[str, list[KnownBody]]:
    found = defaultdict(list)
    for node in bodies:
        body = KnownBody(
            kind=BodyKind(node.first("represents")),
            names=_names(node, nodes),
            titles=_items(node, "titles"),
            subjects=_items(node, "subjects"),
            common_names=_items(node, "commonNames") + _items(node, "uniqueNames"),
            unique_names=_items(node, "uniqueNames"),
        )
        for jurisdiction in node.texts("under"):
            found[jurisdiction].append(body)
    return dict(found)


def _by_jurisdiction(governments: list[Node], name: str) -> dict[str, tuple[str, ...]]:
    return {place: _items(node, name) for node in governments for place in node.texts("under")}


def _hosts(hosts: list[Node], nodes: dict[str, Node]) -> dict[str, tuple[BodyName, ...]]:
    return {
        normalize(typed): _names(node, nodes)
        for node in hosts
        for typed in _items(node, "commonNames")
    }


def _mission_words(words: list[Node]) -> dict[tuple[BodyKind, str], BodyName]:
    return {
        (BodyKind(node.first("represents")), name.language.partition("-")[0]): BodyName(
            name.text, name.language
        )
        for node in words
        for name in node.stated("name")
    }


def _ranks(posts: list[Node]) -> dict[str, dict[str, tuple[BodyName, ...]]]:
    found: dict[str, dict[str, tuple[BodyName, ...]]] = defaultdict(dict)
    for node in posts:
        found[node.first("under")][node.first("host")] = tuple(
            BodyName(kind, "", _interval(span))
            for kind in (BodyKind.LEGATION, BodyKind.EMBASSY)
            for span in node.texts(kind)
        )
    return dict(found)
