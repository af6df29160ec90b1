import pytest
from rdflib import FOAF, RDF, SKOS, BNode, Graph, Literal, Namespace, URIRef

import officia
from tests.building import FIVE_COLUMNS, built, only
from tests.paths import OFFICIALS, SAMPLE

OFFICIA = Namespace("https://w3id.org/officia/ns#")
SYNTAXES = {"turtle": "turtle", "ntriples": "nt", "jsonld": "json-ld", "rdfxml": "xml"}


def parsed(vocabulary, format):
    return Graph().parse(data=vocabulary.serialize(format), format=SYNTAXES[format])


@pytest.fixture(scope="module")
def graph():
    return officia.build(SAMPLE).graph()


@pytest.mark.parametrize("format", ["turtle", "jsonld", "rdfxml"])
def test_every_syntax_holds_the_same_triples(format):
    vocabulary = officia.build(OFFICIALS, as_of="2011-05-25")
    assert set(parsed(vocabulary, format)) == set(parsed(vocabulary, "ntriples"))


@pytest.mark.parametrize("format", SYNTAXES)
@pytest.mark.parametrize(
    "text",
    ['a "b" """c', "a\\nb\\", "<a> & ]]> <!--", "a\nb", 'x"@en . <a> <b> <c> . #', "{a}\t%s"],
)
def test_a_cell_stays_text(format, text):
    row = [text, "Mayor", "Ada Lee", "1900", "1901", text, text]
    graph = parsed(built(row, header=f"{FIVE_COLUMNS},brief_name,source"), format)
    line = " ".join(text.split())
    label = Literal(f"{line}. Mayor (1900-1901 : {line})", lang="en")
    assert (None, SKOS.prefLabel, label) in graph


@pytest.mark.parametrize("format", SYNTAXES)
def test_a_language_tag_keeps_its_case(format):
    assert b"th-Latn" in officia.build(OFFICIALS).serialize(format)


def test_turtle_reads_well():
    turtle = built("Spain,King,Juan Carlos I,1975,2014").serialize().decode()
    assert (
        "<heading/incumbency/spain/sovereign/1975-juan-carlos-i>\n"
        "    a skos:Concept, officia:IncumbentHeading ;\n"
        '    skos:prefLabel "Spain. Sovereign (1975-2014 : Juan Carlos I)"@en ;\n'
        "    skos:altLabel\n"
        '        "Spain. King (1975-2014 : Juan Carlos I)"@en,\n'
    ) in turtle


def test_no_blank_nodes_and_no_link_to_nothing(graph):
    subjects = set(graph.subjects())
    assert not [node for node in graph.all_nodes() if isinstance(node, BNode)]
    ours = {o for o in graph.objects() if isinstance(o, URIRef) and "example.org" in o}
    assert ours <= subjects


@pytest.mark.parametrize(
    ("forward", "back"),
    [
        (SKOS.broader, SKOS.narrower),
        (SKOS.topConceptOf, SKOS.hasTopConcept),
        (SKOS.related, SKOS.related),
        (OFFICIA.holder, OFFICIA.holds),
        (OFFICIA.next, OFFICIA.previous),
    ],
)
def test_inverses_are_written_out(graph, forward, back):
    pairs = set(graph.subject_objects(forward))
    assert pairs
    assert pairs == {(b, a) for a, b in graph.subject_objects(back)}


def test_each_incumbent_heading_is_linked_to_the_holders_of_its_terms(graph):
    headings = list(graph.subjects(RDF.type, OFFICIA.IncumbentHeading))
    assert len(headings) > 90
    for heading in headings:
        holders = set(graph.objects(heading, FOAF.focus / OFFICIA.holder))
        assert holders and holders == set(graph.objects(heading, OFFICIA.person))


def test_an_authority_is_matched_and_a_thing_is_not():
    links = "http://id.loc.gov/authorities/names/n1 | http://www.wikidata.org/entity/Q1"
    vocabulary = built(f"Ohio,Governor,Hayes,1868,1872,{links}", header=f"{FIVE_COLUMNS},same_as")
    assert list(vocabulary.graph().subject_objects(SKOS.exactMatch)) == [
        (URIRef(only(vocabulary).iri), URIRef("http://id.loc.gov/authorities/names/n1"))
    ]
