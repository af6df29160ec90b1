"""The lexicon's bodies are well formed, and each can be found."""

from itertools import pairwise

from pyoxigraph import parse

from officia.lexicon.body_loading import body_lexicon
from officia.lexicon.gazetteer import gazetteer
from officia.lexicon.governments import government_of
from officia.lexicon.index import lc_index, word_set
from officia.lexicon.title_patterns import SUBJECT
from officia.rdf import namespaces
from officia.rdf.ontology import body_files

LEXICON = body_lexicon()
BODIES = [(place, body) for place, bodies in LEXICON.bodies.items() for body in bodies]


def test_every_term_is_defined():
    quads = [quad for file in body_files() for quad in parse(path=file)]
    used = {node.value for quad in quads for node in (quad.predicate, quad.object)}
    defined = {q.subject.value for q in quads if q.predicate.value.endswith("#definition")}
    shared = {namespaces.LEXICON + name for name in ("name", "inUse")}
    assert {iri for iri in used if iri.startswith(namespaces.LEXICON)} == defined | shared


def test_every_jurisdiction_is_named_in_lc_form():
    named = {
        *LEXICON.bodies,
        *LEXICON.adjectives,
        *LEXICON.ranks,
        *word_set("commonwealth-members"),
    }
    assert named - set(gazetteer().by_name) == {""}


def test_a_body_has_its_names_one_after_another():
    for place, body in BODIES:
        for name in body.names:
            start, end = name.in_use
            assert not (start and end and end.is_before(start)), (place, name)
        for earlier, later in pairwise(body.names):
            assert not later.in_use.start.is_before(earlier.in_use.end), (place, later)


def test_each_name_and_title_finds_its_body():
    for place, body in BODIES:
        government = government_of(place, lc_index().jurisdiction(place))
        for name in (*(name.text for name in body.names), *body.common_names):
            assert body in government.bodies_named(name), (place, name)
        for title in body.titles:
            assert body in government.bodies_of(title.replace(SUBJECT, "").strip()), (place, title)


def test_a_pattern_has_one_subject_at_most():
    assert [
        each for each in LEXICON.patterns if each.text.count("{") > (SUBJECT in each.text)
    ] == []
