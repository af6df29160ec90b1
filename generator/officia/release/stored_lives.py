"""Reads from a graph what it remembers of its authority records."""

import datetime
from collections.abc import Iterable, Iterator

from officia.model.lives import RDA, EarlierForm, RecordHistory, RecordLife, form_of_key
from officia.rdf.namespaces import DCT, OFFICIA
from officia.rdf.nodes import Node

RECORD_DIGEST = f"{OFFICIA}recordDigest"
_MARC_KEY = f"{OFFICIA}marcKey"
_NUMBER = f"{OFFICIA}releaseNumber"


def record_history_in(nodes: Iterable[Node]) -> RecordHistory:
    """A vocabulary that is no dated release has no lives."""
    lives = {}
    forms = {}
    number = 0
    for node in nodes:
        if RECORD_DIGEST in node.values and (life := _life_of(node)):
            lives[node.iri] = life
        if _MARC_KEY in node.values:
            forms[node.iri] = tuple(_forms_of(node))
        if _NUMBER in node.values and node.first(_NUMBER).isdecimal():
            number = int(node.first(_NUMBER))
    return RecordHistory(lives, forms, number)


def _life_of(node: Node) -> RecordLife | None:
    """None where a hand edit has spoilt its days. The record then counts as new."""
    try:
        created = datetime.date.fromisoformat(node.first(f"{DCT}created")[:10])
        modified = datetime.date.fromisoformat(max(node.texts(f"{DCT}modified"))[:10])
    except ValueError:
        return None
    is_revised = node.first("revised") in ("true", "1")
    return RecordLife(created, modified, node.first(RECORD_DIGEST), is_revised)


def _forms_of(node: Node) -> Iterator[EarlierForm]:
    rules = node.first("marcRules")[:1] or RDA
    for key in node.texts(_MARC_KEY):
        if form := form_of_key(key, rules):
            yield form
