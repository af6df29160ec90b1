"""Tells a release that has lost its end, though what is left is well formed.

Headings are written before their facts, and officials before their persons. So wherever a release
is cut, what is left refers to something that is no longer there.
"""

from collections.abc import Iterable, Iterator, Mapping

from officia.model.findings import Finding, Place, error
from officia.rdf.namespaces import FOAF, OFFICIA, RDFS
from officia.rdf.nodes import RDF_TYPE, Node
from officia.read.content import File
from officia.read.marc.blocks import records_of
from officia.resolve.catalogue.coded_fields import own_base

CUT_SHORT = "previous-cut-short"

_MARC_TAGS = frozenset(["001", "024", "500", "510"])
_FOCUS = f"{FOAF}focus"
_LABEL = f"{RDFS}label"
_LINKS = frozenset([_FOCUS, f"{OFFICIA}title", f"{OFFICIA}coverage"])


def missing_nodes(nodes: Mapping[str, Node], file: str) -> list[Finding]:
    """An error if Officia's graph lacks a node, or the end of one. Any other graph has none."""
    own = [node for node in nodes.values() if _is_officias(node)]
    named = {value.text for node in own for value in node.stated(_FOCUS)}
    if not named and any(node.is_a(f"{OFFICIA}Scheme") for node in own):
        return [_cut_short("It has a scheme, but no facts.", file)]
    if missing := sorted(set(_undescribed(own, nodes))):
        return [_lacks(missing, file)]
    if unfinished := _unfinished(nodes, named):
        return [_cut_short(f"It breaks off within <{unfinished.iri}>.", file)]
    return []


def _is_officias(node: Node) -> bool:
    return any(type.text.startswith(OFFICIA) for type in node.stated(RDF_TYPE))


def _undescribed(own: Iterable[Node], nodes: Mapping[str, Node]) -> Iterator[str]:
    for node in own:
        for predicate in _LINKS.intersection(node.values):
            for value in node.values[predicate]:
                if value.text not in nodes:
                    yield value.text


def _unfinished(nodes: Mapping[str, Node], facts: set[str]) -> Node | None:
    """The last node, if it lacks the label that a fact ends in. Format 1 has no such labels."""
    if not any(_LABEL in nodes[iri].values for iri in facts):
        return None
    *_, last = nodes.values()
    return last if last.iri in facts and _LABEL not in last.values else None


def missing_records(file: File) -> list[Finding]:
    """An error if Officia's records refer to one of their own that is not among them."""
    present: set[str] = set()
    referred_to: set[str] = set()
    for record, _ in records_of(file, "", _MARC_TAGS, []):
        if base := own_base(record):
            present.add(record.first("024", "a"))
            for field in (*record.tagged("500"), *record.tagged("510")):
                referred_to.update(iri for iri in field.values("0") if iri.startswith(base))
    missing = sorted(referred_to - present)
    return [_lacks(missing, str(file))] if missing else []


def _lacks(missing: list[str], file: str) -> Finding:
    first, *others = missing
    more = f" and {len(others):,} more" if others else ""
    return _cut_short(f"It refers to <{first}>{more}, which it does not hold.", file)


def _cut_short(sign: str, file: str) -> Finding:
    message = f"The previous release is not whole, so its IRIs cannot be kept. {sign}"
    fix = "Copy it again from where it was published. If you took facts out of it, put them back."
    return error("previous-cut-short", message, fix, Place(file))
