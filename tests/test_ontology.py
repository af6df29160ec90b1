import pytest
from rdflib import OWL, RDF, RDFS, SKOS, XSD, Graph, Literal, Namespace, URIRef
from rdflib.compare import isomorphic

import officia
from tests.paths import OFFICIALS, PERSONS, ROOT, SAMPLE

NAMESPACE = "https://w3id.org/officia/ns#"
DCAM = Namespace("http://purl.org/dc/dcam/")
ONTOLOGY = URIRef("https://w3id.org/officia/ns")
RELEASES = sorted((ROOT / "tests/formats").glob("*/officials.ttl"))


def ours(terms):
    return {term for term in terms if isinstance(term, URIRef) and term.startswith(NAMESPACE)}


@pytest.fixture(scope="module")
def ontology(run):
    return Graph().parse(data=run("ontology").stdout)


def test_every_term_has_a_class_a_label_and_a_definition(ontology):
    terms = ours(ontology.all_nodes())
    assert len(terms) > 100
    for needed in (RDF.type, RDFS.label, SKOS.definition):
        assert {term for term in terms if (term, needed, None) not in ontology} == set()


def properties_of(ontology):
    kinds = (OWL.ObjectProperty, OWL.DatatypeProperty)
    return ours(term for kind in kinds for term in ontology.subjects(RDF.type, kind))


def test_every_term_is_defined_by_the_ontology(ontology):
    assert ours(ontology.all_nodes()) == set(ontology.subjects(RDFS.isDefinedBy, ONTOLOGY))


def test_each_ontology_has_an_iri_for_its_version(ontology):
    documents = set(ontology.subjects(RDF.type, OWL.Ontology))
    assert ONTOLOGY in documents
    for iri in documents:
        version = ontology.value(iri, OWL.versionInfo)
        assert ontology.value(iri, OWL.versionIRI) == URIRef(f"{iri}/{version}")


@pytest.mark.parametrize("side", ["domain", "range"])
def test_every_property_has_a_domain_and_a_range_or_says_why_not(ontology, side):
    properties = properties_of(ontology)
    assert len(properties) > 90
    for term in properties:
        classes = list(ontology.objects(term, RDFS[side]))
        notes = ontology.objects(term, SKOS.scopeNote)
        reasons = [note for note in notes if note.startswith(f"No {side}: ")]
        assert len(classes + reasons) == 1, term


def classes_of(node, graph, ontology):
    if isinstance(node, Literal):
        return {RDFS.Literal, RDF.langString if node.language else node.datatype or XSD.string}
    stated = [*graph.objects(node, RDF.type), *ontology.objects(node, RDF.type)]
    return {wider for c in stated for wider in ontology.transitive_objects(c, RDFS.subClassOf)}


@pytest.mark.parametrize("source", [OFFICIALS, PERSONS, *RELEASES])
def test_the_output_keeps_to_each_domain_and_range(ontology, source):
    graph = Graph().parse(source) if source in RELEASES else officia.build(source).graph()
    for subject, term, value in graph:
        ends = {RDFS.domain: subject, DCAM.domainIncludes: subject}
        if not term.endswith("#officeType"):  # whose values only the lexicon describes
            ends |= {RDFS.range: value, DCAM.rangeIncludes: value}
        for axiom, node in ends.items():
            if allowed := set(ontology.objects(term, axiom)):
                assert allowed & classes_of(node, graph, ontology), (term, node)


@pytest.mark.parametrize("source", [SAMPLE, OFFICIALS, PERSONS])
def test_the_output_uses_each_term_as_it_is_declared(ontology, source):
    for _, predicate, value in officia.build(source).graph():
        assert all((term, RDF.type, None) in ontology for term in ours([value]))
        if ours([predicate]):
            kind = OWL.ObjectProperty if isinstance(value, URIRef) else OWL.DatatypeProperty
            assert (predicate, RDF.type, kind) in ontology


@pytest.mark.parametrize("suffix", [".nt", ".jsonld", ".rdf"])
def test_it_can_be_had_in_any_syntax(ontology, run, tmp_path, suffix):
    run("ontology", "-o", tmp_path / f"ontology{suffix}")
    assert isomorphic(Graph().parse(tmp_path / f"ontology{suffix}"), ontology)


def test_the_lexicon_comes_on_request(ontology, run):
    president = URIRef("https://w3id.org/officia/lexicon#president")
    assert (president, None, None) not in ontology
    assert (president, None, None) in Graph().parse(data=run("ontology", "--lexicon").stdout)
