"""A library's own shapes are run or refused, never passed over."""

import socket

import pytest
import rdflib

import officia
from tests.building import write_table

PREFIXES = """
@prefix sh: <http://www.w3.org/ns/shacl#> . @prefix officia: <https://w3id.org/officia/ns#> .
@prefix shape: <https://w3id.org/officia/shapes#> . @prefix : <https://library.example/shapes#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
"""
SOURCED = "sh:property [ sh:path <http://purl.org/dc/terms/source> ; sh:minCount 1 ]"
SOUND = ":named sh:targetClass officia:Incumbency ; sh:nodeKind sh:IRI ."
RECENT = "?this a officia:Incumbency ; officia:startYear ?year FILTER (?year > 1980)"


def targeting(pattern):
    target = f'a sh:SPARQLTarget ; sh:prefixes shape: ; sh:select "SELECT ?this {{ {pattern} }}"'
    return f":sourced sh:target [ {target} ] ; {SOURCED} ."


@pytest.fixture
def found(tmp_path):
    rows = ['Ohio,Governor,"Orr, Tom",1975,1983', 'Ohio,Governor,"Lee, Ann",1983,1991']
    write_table(tmp_path / "in.csv", ["jurisdiction,office,person,start,end", *rows])

    def validate(shapes, **options):
        (tmp_path / "own.ttl").write_text(PREFIXES + shapes)
        report = officia.validate(tmp_path / "in.csv", shapes=tmp_path / "own.ttl", **options)
        return [(finding.code, finding.place.row) for finding in report.findings]

    return validate


@pytest.mark.parametrize("beside", ["", SOUND])
def test_a_sparql_target_is_run(found, beside):
    assert found(targeting(RECENT) + beside) == [("sourced", 3)]


def test_a_sparql_target_is_run_by_the_reference_too(found):
    assert found(targeting(RECENT), engine="pyshacl") == [("sourced", 3)]


def test_a_target_may_select_nothing_and_may_speak_of_a_service(found):
    assert found(targeting("?this officia:name 'Civil Service <x>' ; ?p ?service")) == []


def test_a_target_type_takes_its_parameter(found):
    shapes = f"""
        :Began a sh:SPARQLTargetType ; rdfs:subClassOf sh:Target ; sh:prefixes shape: ;
            sh:parameter [ sh:path :year ] ;
            sh:select "SELECT ?this {{ ?this a officia:Incumbency ; officia:startYear $year }}" .
        :sourced sh:target [ a :Began ; :year 1975 ] ; {SOURCED} .
    """
    assert found(shapes) == [("sourced", 2)]


def test_what_a_rule_infers_is_seen_by_the_librarys_shapes(found):
    shapes = f"""
        :marking a sh:NodeShape ; sh:targetClass officia:Incumbency ; sh:rule [ a sh:TripleRule ;
            sh:subject sh:this ; sh:predicate :marked ; sh:object true ] .
        :sourced sh:targetSubjectsOf :marked ; {SOURCED} .
    """
    assert found(shapes) == [("sourced", 2), ("sourced", 3)]


@pytest.mark.parametrize(
    ("shapes", "cause"),
    [
        (f':a sh:target [ a sh:JSTarget ; sh:jsFunctionName "f" ] ; {SOURCED} .', "sh:jsFunction"),
        (f":a sh:targetClas officia:Incumbency ; {SOURCED} .", "sh:targetClas"),
        (f':a sh:target "SELECT ?this {{}}" ; {SOURCED} .', "is text"),
        (f":a sh:target [ a :Unknown ] ; {SOURCED} .", "Unknown"),
        (f":a sh:target [ a sh:SPARQLTarget ] ; {SOURCED} .", "has no sh:select"),
        (targeting("?this a"), "cannot be used"),
        (targeting(RECENT).replace("?this", "?term"), r"select \?this"),
    ],
)
def test_a_target_that_cannot_be_run_is_refused(found, shapes, cause):
    with pytest.raises(officia.OfficiaError, match=rf"own\.ttl: .*{cause}.*\[shapes-invalid\]"):
        found(SOUND + shapes)


@pytest.mark.parametrize("engine", ["fast", "pyshacl"])
@pytest.mark.parametrize(
    "query",
    [
        "SELECT ?this { SERVICE <URL> { ?this ?p ?o } }",
        "SELECT ?this { ?this ?p ?o FILTER EXISTS { service<URL>{} } }",
        "SELECT ?this FROM <URL> { ?this ?p ?o }",
    ],
)
def test_a_target_calls_no_server(found, query, engine):
    with socket.create_server(("127.0.0.1", 0)) as server:
        query = query.replace("URL", f"http://127.0.0.1:{server.getsockname()[1]}/")
        with pytest.raises(officia.OfficiaError, match="never calls another server"):
            found(f':a sh:target [ sh:select "{query}" ] ; {SOURCED} .', engine=engine)
        server.setblocking(False)
        with pytest.raises(BlockingIOError):
            server.accept()


@pytest.fixture
def report_on(found, tmp_path):
    def validate(shapes, *other_files, **options):
        (tmp_path / "own.ttl").write_text(PREFIXES + shapes, "utf-8")
        files = [tmp_path / name for name in ("own.ttl", *other_files)]
        return officia.validate(tmp_path / "in.csv", shapes=files, **options)

    return validate


@pytest.mark.parametrize(
    ("shapes", "code", "named"),
    [
        (":a sh:targetClass officia:Incumbancy .", "shape-term-unknown", "#Incumbency>?"),
        (":a sh:targetSubjectsOf officia:holdr .", "shape-term-unknown", "#holder>?"),
        (":named sh:property [ sh:path officia:strat ] .", "shape-term-unknown", "shape named"),
        (targeting("?this a officia:Persn"), "shape-term-unknown", "#Person>?"),
        (":a sh:targetClass :Incumbency .", "shape-idle", "officia/ns#Incumbency>?"),
        (":a sh:targetNode :ohio .", "shape-idle", "#ohio>"),
        (f":forgotten a sh:NodeShape ; {SOURCED} .", "shape-idle", "forgotten has no target"),
    ],
)
def test_a_shape_that_checks_nothing_gets_a_warning(report_on, shapes, code, named):
    [finding] = report_on(SOUND + shapes).findings
    assert (finding.code, finding.severity) == (code, "warning")
    assert named in str(finding)
    assert finding.place.file.endswith("own.ttl")


@pytest.mark.parametrize("target", ["officia:Work", ":LocalGazette"])
def test_a_sound_target_without_nodes_gets_only_a_note(report_on, target):
    report = report_on(f":a sh:targetClass {target} ; {SOURCED} .", fail_on="warning")
    assert [finding.code for finding in report.findings] == ["target-empty"]
    assert report.passed


def test_a_shape_that_another_uses_or_that_is_switched_off_needs_no_target(found):
    shapes = """
        :named sh:node :part . :part a sh:NodeShape ; sh:nodeKind sh:IRI .
        :later a sh:NodeShape ; sh:deactivated true ; sh:targetNode :nothing .
    """
    assert found(SOUND + shapes) == []


IMPORTS = "<http://www.w3.org/2002/07/owl#imports>"
COMMON = f"""{PREFIXES}
    :common a <http://www.w3.org/2002/07/owl#Ontology> ; {IMPORTS} <../own.ttl>, shape: .
    :sourced sh:targetClass officia:Incumbency ; {SOURCED} .
"""


@pytest.mark.parametrize(
    ("imported", "given", "expected"),
    [
        ("<our%20shapes/common.ttl>", [], ["sourced"] * 2),
        ("<our%20shapes/common.ttl>", ["our shapes/common.ttl"], ["sourced"] * 2),
        (":common", ["our shapes/common.ttl"], ["sourced"] * 2),
        (":common", [], ["shapes-not-run"]),
        ("<missing.ttl>", [], ["shapes-not-run"]),
    ],
)
def test_imported_shapes_are_run_once_or_named(report_on, tmp_path, imported, given, expected):
    (tmp_path / "our shapes").mkdir()
    (tmp_path / "our shapes/common.ttl").write_text(COMMON)
    report = report_on(f"{SOUND} :all {IMPORTS} {imported} .", *given)
    assert [finding.code for finding in report.findings] == expected


@pytest.mark.parametrize("engine", ["fast", "pyshacl"])
def test_messages_keep_their_languages(report_on, engine):
    shapes = """
        :core sh:targetClass officia:Office ; sh:class :Checked ;
            sh:message "Ungeprüft."@de, "Non vérifié."@fr .
        :query sh:targetClass officia:Incumbency ; sh:sparql [ sh:prefixes shape: ;
            sh:message "Ab {?year}."@de, "Since {?year}."@en ;
            sh:select "SELECT $this ?year { $this officia:startYear ?year FILTER (?year > 1980) }"
        ] .
    """
    report = report_on(shapes, engine=engine)
    graph = rdflib.Graph().parse(data=report.serialize("turtle"))
    assert {(m.language, str(m)) for m in graph.objects(None, rdflib.SH.resultMessage)} == {
        ("de", "Ungeprüft."),
        ("fr", "Non vérifié."),
        ("de", "Ab 1983."),
        ("en", "Since 1983."),
    }
    assert "Since 1983." in report.serialize()
