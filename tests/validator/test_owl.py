import owlrl
import pytest
from pyoxigraph import RdfFormat, Store
from rdflib import OWL, RDF, RDFS, SKOS, Dataset, Graph, Namespace, URIRef

import officia
from officia.rdf.ontology import NEIGHBOURS_FILE, ontology_turtle
from officia.validator.owl import inconsistencies
from tests.building import FIVE_COLUMNS, built
from tests.paths import OFFICIALS, ROOT, SAMPLE

OFFICIA = Namespace("https://w3id.org/officia/ns#")
WDT = Namespace("http://www.wikidata.org/prop/direct/")
BASE = "https://example.org/officials/"
JOINT = "England and Wales,Sovereign,William III | Mary II,1689,1694,"
AXIOMS = {
    RDFS.subClassOf,
    RDFS.subPropertyOf,
    RDFS.domain,
    RDFS.range,
    OWL.disjointWith,
    OWL.inverseOf,
    OWL.equivalentClass,
    OWL.equivalentProperty,
    OWL.propertyChainAxiom,
    OWL.unionOf,
    RDF.first,
    RDF.rest,
    OWL.propertyDisjointWith,
}


@pytest.fixture(scope="module")
def sample():
    return built(
        JOINT,
        "England and Wales,King,William III,1694,1702,http://id.loc.gov/authorities/names/n1",
        "Chile,Junta de Gobierno,,1813,1813,http://www.wikidata.org/entity/Q1",
        header=f"{FIVE_COLUMNS},same_as",
        works=["England and Wales,King,Proclamation,William III,1700"],
    )


def closed(*graphs):
    whole = Graph().parse(data=ontology_turtle())
    for graph in graphs:
        whole += graph
    reasoner = owlrl.OWLRL_Semantics(whole, axioms=False, daxioms=False)
    reasoner.closure()
    return whole, reasoner.error_messages


def store_of(vocabulary, more=""):
    store = Store()
    store.load(vocabulary.serialize() + more.encode(), RdfFormat.TURTLE)
    return store


def test_infer_gives_what_plain_owlrl_gives_less_the_noise(sample):
    stated = sample.graph()
    whole, errors = closed(stated)
    subjects = set(stated.subjects())
    about_the_data = {
        (s, p, o) for s, p, o in whole if s in subjects and p != OWL.sameAs and o != OWL.Thing
    }
    assert errors == []
    assert len(about_the_data) > len(stated)
    assert set(sample.graph(infer=True)) == about_the_data


def test_what_follows_in_the_properties_of_wikidata(sample):
    whole, errors = closed(Graph().parse(NEIGHBOURS_FILE), sample.graph())
    mary = URIRef(f"{BASE}person/england-and-wales/mary-ii")
    [term] = whole.objects(mary, OFFICIA.holds)
    [office] = whole.objects(term, OFFICIA.office)
    [jurisdiction] = whole.objects(office, WDT.P1001)
    assert errors == []
    assert list(whole.objects(mary, WDT.P39)) == [office]
    assert str(whole.value(jurisdiction, OFFICIA.name)) == "England and Wales"
    assert [str(whole.value(term, p)) for p in (WDT.P580, WDT.P582)] == ["1689", "1694"]
    # Both joint rulers hold the position, and stay two persons. A junta has no holder.
    assert len(set(whole.subjects(WDT.P39, None))) == 2
    assert set(whole.objects(mary, OWL.sameAs)) == {mary}
    assert not [c for c in whole.subjects(RDF.type, SKOS.Concept) if "wikidata.org" in c]


def test_nothing_follows_of_wikidata_s_own_statements():
    item = URIRef("http://www.wikidata.org/entity/Q1")
    theirs = Graph()
    for predicate in (WDT.P39, WDT.P580, WDT.P582, WDT.P1001):
        theirs.add((item, predicate, item))
    whole, _ = closed(theirs)
    assert set(whole.predicates(item)) - {OWL.sameAs} == set(theirs.predicates(item))


def test_inferred_output_builds_to_the_same_facts(sample, tmp_path):
    sample.write(tmp_path / "inferred.rdf", infer=True)
    assert officia.build(tmp_path / "inferred.rdf").serialize() == sample.serialize()


def test_a_position_that_the_user_adds_to_inferred_output_is_kept(sample, tmp_path):
    mary = URIRef(f"{BASE}person/england-and-wales/mary-ii")
    added = (mary, WDT.P39, URIRef("http://www.wikidata.org/entity/Q2"))
    sample.graph(infer=True).add(added).serialize(tmp_path / "edited.ttl")
    rebuilt = officia.build(tmp_path / "edited.ttl").graph()
    assert set(rebuilt) - set(sample.graph()) == {added}


@pytest.fixture(scope="module")
def real_vocabularies(outside):
    """Their axioms. Of the RDA Registry's thousands, those above a term that Officia uses."""
    graph, folder = Graph(), outside / "vocabularies"
    for name in ("org.ttl", "skos.nq", "skosxl.nq", "mads.nq", "foaf.nq", "rdac.nt", "rdaao.nt"):
        for s, p, o, _ in Dataset().parse(folder / name).quads():
            if p in AXIOMS or (p == RDF.type and o.startswith(str(OWL)) and "Property" in o):
                graph.add((s, p, o))
    ours = Graph().parse(data=ontology_turtle())
    upwards = (RDFS.subPropertyOf | OWL.inverseOf) * "*"
    used = {wider for term in set(ours.objects()) for wider in graph.objects(term, upwards)}
    for term in set(graph.subjects()) - used:
        if "rdaregistry.info/Elements/a/" in term:
            graph.remove((term, None, None))
    return graph


def test_every_aligned_term_exists(real_vocabularies):
    known = set(real_vocabularies.all_nodes())
    ours = Graph().parse(data=ontology_turtle())
    targets = {o for p in (RDFS.subClassOf, RDFS.subPropertyOf) for o in ours.objects(None, p)}
    # Wikidata publishes no vocabulary file: its properties are named in the test above.
    assert {term for term in targets if term not in OFFICIA and term not in WDT} <= known


def test_consistent_with_the_real_vocabularies(real_vocabularies, sample):
    whole, errors = closed(real_vocabularies, sample.graph(), officia.build(OFFICIALS).graph())
    assert errors == []
    persons = set(whole.subjects(RDF.type, OFFICIA.Person))
    assert URIRef(f"{BASE}person/england-and-wales/mary-ii") in persons
    assert all(set(whole.objects(person, OWL.sameAs)) <= {person} for person in persons)
    assert not persons & set(whole.subjects(RDF.type, SKOS.Concept))
    assert set(Graph().parse(NEIGHBOURS_FILE)) <= {
        *whole,
        *((o, p, s) for s, p, o in whole.triples((None, OWL.disjointWith, None))),
    }


def test_the_data_set_is_consistent():
    assert inconsistencies(store_of(officia.build(SAMPLE))) == []


@pytest.mark.parametrize("release", sorted((ROOT / "tests/formats").glob("*/officials.ttl")))
def test_each_stored_format_is_consistent(release):
    store = Store()
    store.load(path=release)
    assert inconsistencies(store) == []


MARY, WILLIAM = (f"<person/england-and-wales/{name}>" for name in ("mary-ii", "william-iii"))
CONCEPT = "<name/england-and-wales/mary-ii>"


@pytest.mark.parametrize(
    "statement",
    [
        f"{MARY} a skos:Concept .",
        f"{CONCEPT} skos:exactMatch {MARY} .",
        f"{MARY} officia:holder {WILLIAM} .",
        f"{MARY} owl:sameAs {CONCEPT} .",
        f"{MARY} owl:sameAs {WILLIAM} ; owl:differentFrom {WILLIAM} .",
    ],
)
def test_an_inconsistency_names_the_node(sample, statement):
    places = {finding.place.column for finding in inconsistencies(store_of(sample, statement))}
    assert f"<{BASE}{MARY[1:]}" in places
    assert not [place for place in places if "chile" in place]
