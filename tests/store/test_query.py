import json

import pytest
from pyoxigraph import RdfFormat, parse

from officia import OfficiaError
from officia.api.publish import publish
from officia.api.query import query
from officia.store.query_text import form_of, with_prefixes
from tests.building import codes
from tests.paths import EXAMPLES
from tests.servers import VIRTUOSO_ROW_LIMIT, Reply, in_turn, oxigraph_server, stand_in

pytestmark = pytest.mark.usefixtures("signed_in")

QUESTIONS = EXAMPLES / "questions"
NAMES = "SELECT ?name { ?place officia:name ?name } ORDER BY ?name"
SPAIN = 'CONSTRUCT WHERE { ?place officia:name "Spain" }'


def rows_of(count):
    rows = [{"n": {"type": "literal", "value": str(n)}} for n in range(count)]
    return json.dumps({"head": {"vars": ["n"]}, "results": {"bindings": rows}})


def test_a_table(run):
    result = run("query", QUESTIONS, "heading-on-date", "-p", "jurisdiction=Rome", "-p", "date=30")
    header, rule, row = result.stdout.splitlines()
    assert (header.split(), set(rule)) == (["heading", "concept"], {"-", " "})
    assert row.startswith("Rome. Emperor (14-37 : Tiberius)  https://")


@pytest.mark.parametrize("command", [["query", "gaps"], ["validate"]], ids=lambda words: words[0])
@pytest.mark.parametrize("source", ["incumbencies.csv", "."])
def test_a_result_never_replaces_an_input(run, tmp_path, command, source):
    table, rows = tmp_path / "incumbencies.csv", (QUESTIONS / "incumbencies.csv").read_bytes()
    table.write_bytes(rows)
    result = run(command[0], tmp_path / source, *command[1:], "-o", table)
    assert (result.exit_code, table.read_bytes()) == (2, rows)
    assert "[output-is-input]" in result.stderr


def test_csv_and_json_follow_the_extension(run, tmp_path):
    for name in ("out.csv", "out.json"):
        assert run("query", QUESTIONS, NAMES, "-o", tmp_path / name).exit_code == 0
    lines = (tmp_path / "out.csv").read_text("utf-8").splitlines()
    assert lines == [
        "name",
        "Querétaro (Mexico : State)",
        "Rome",
        "Spain",
        "Île-de-France (France)",
    ]
    bindings = json.loads((tmp_path / "out.json").read_bytes())["results"]["bindings"]
    assert bindings[0] == {"name": {"type": "literal", "value": "Querétaro (Mexico : State)"}}


def test_text_stays_text_in_a_spreadsheet_and_on_a_terminal():
    result = query(QUESTIONS, 'SELECT ("=1+1" AS ?a) ("x\\u001B[2J\\ny" AS ?b) {}')
    assert result.serialize("csv").splitlines()[1].startswith("'=1+1,")
    assert result.serialize("table").splitlines()[2] == "=1+1  x [2J y"


def test_a_file_as_windows_saves_it_with_a_parameter_of_its_own(run, tmp_path):
    text = 'ASK {\r\n  VALUES ?name { "Spain" }\r\n  ?place officia:name ?name\r\n}\r\n'
    (tmp_path / "own.rq").write_text(text, "utf-16", newline="")
    assert query(QUESTIONS, tmp_path / "own.rq")
    assert not query(QUESTIONS, tmp_path / "own.rq", params={"name": "Peru"})
    assert not query(QUESTIONS, text, params={"name": "Peru"})
    assert run("query", QUESTIONS, "-", input=text).stdout.split()[-1] == "true"


def test_an_rdf_file_counts_as_it_stands(run, tmp_path):
    run("build", QUESTIONS, "--rules", "ccda-2011", "-o", tmp_path / "built.ttl")
    [row] = query(tmp_path / "built.ttl", "open-terms").rows
    assert row["heading"] == "Spain. Rey (2014- : Felipe VI)"


def test_the_list_names_each_parameter(run):
    assert "-p date=" in run("query", "--list").stdout


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("SELECT *\n{ ?s nope:p ?o }", "line 2, .*Prefix not found"),
        ("SELECT * { FILTER (<urn:f>(1)) }", "cannot be run"),
        ("gap", "Did you mean gaps"),
        ("absent.rq", "file-missing"),
        ("who was king", "not a SPARQL query"),
        ("PREFIX a: <urn:a> DELETE WHERE { ?s ?p ?o }", "query-refused"),
    ],
)
def test_what_is_no_query(text, complaint):
    with pytest.raises(OfficiaError, match=complaint):
        query(QUESTIONS, text)


@pytest.mark.parametrize(
    "pattern",
    [
        "SERVICE <URL> {}",
        "service silent <URL> {}",
        "?s ?p 1SERVICE<URL>{}",
        "\\u0053ERVICE <URL> {}",
    ],
)
def test_a_local_query_calls_no_server(pattern):
    with stand_in(in_turn(Reply(200, rows_of(0)))) as server, pytest.raises(OfficiaError):
        query(QUESTIONS, f"ASK {{ {pattern.replace('URL', server.url)} }}")
    assert server.seen == []


def test_keywords_may_stand_in_names_strings_and_comments():
    text = 'SELECT ?service ?delete { BIND ("Civil Service: drop" AS ?service) } # SERVICE, INSERT'
    assert query(QUESTIONS, text).rows == [{"service": "Civil Service: drop", "delete": ""}]
    assert form_of("PREFIX load: <urn:x#add> ask { ?s load:copy ?o }") == "ASK"


def test_only_the_prefixes_that_are_lacking_are_declared():
    text = 'PREFIX skos: <urn:mine> ASK { ?s skos:a "owl:b" ; rdf:type ?o }'
    rdf = "PREFIX rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> "
    assert with_prefixes(text) == rdf + text


def test_every_form_of_query_on_a_real_store(real_store):
    graph = "https://example.org/forms"
    publish(QUESTIONS, endpoint=real_store.graphs, graph=graph)

    def ask(text):
        return query(real_store.query, text, graph=graph)

    assert sorted(ask(NAMES + " # " + "long " * 500).rows, key=str) == query(QUESTIONS, NAMES).rows
    assert json.loads(ask("ASK { ?s officia:open true }").serialize("json"))["boolean"] is True
    assert ask("ASK { ?s officia:open 5 }").rows == [{"answer": "false"}]
    [triple] = parse(ask(SPAIN).serialize(), RdfFormat.TURTLE)
    assert triple.subject.value.endswith("jurisdiction/spain")
    with pytest.raises(OfficiaError, match="HTTP 400"):
        ask("SELECT * { ?s nope:p ?o }")


def test_a_query_on_files_sees_the_ontology():
    assert query(QUESTIONS, "ASK { ?person a/rdfs:subClassOf+ foaf:Person }")


def test_a_graph_that_does_not_exist_is_named(real_store):
    publish(QUESTIONS, endpoint=real_store.graphs, graph="urn:there")
    nobody = {"name": "Nobody at all"}
    for graph, expected in [("urn:there", []), ("urn:absent", ["graph-missing"])]:
        result = query(real_store.query, "offices-of-person", params=nobody, graph=graph)
        assert codes(result) == expected


def test_a_named_query_finds_the_only_vocabulary_and_does_not_mix_two(tool, tmp_path):
    with oxigraph_server(tool("oxigraph"), tmp_path) as url:
        publish(QUESTIONS, endpoint=f"{url}/store", graph="urn:one")
        assert len(query(f"{url}/query", "open-terms")) == 1
        assert [f.code for f in query(f"{url}/query", NAMES).findings] == ["graph-unnamed"]
        publish(QUESTIONS, endpoint=f"{url}/store", graph="urn:two")
        with pytest.raises(OfficiaError, match=r"urn:one, urn:two.*graph-ambiguous"):
            query(f"{url}/query", "open-terms")


def test_virtuosos_silent_cut_is_reported(virtuoso):
    digits = " ".join(f"VALUES ?{name} {{ {' '.join(map(str, range(25)))} }}" for name in "abc")
    result = query(virtuoso.query, f"SELECT * {{ {digits} }}")
    assert (len(result), codes(result)) == (VIRTUOSO_ROW_LIMIT, ["result-cut"])
    triples = (
        "CONSTRUCT { ?s ?q ?o } { ?s ?p ?o VALUES ?q { owl:a owl:b owl:c owl:d owl:e owl:f } }"
    )
    assert codes(query(virtuoso.query, triples)) == ["result-cut"]


@pytest.mark.parametrize(
    ("count", "limit", "headers", "expected"),
    [
        (1000, "", {}, ["result-cut"]),
        (1000, "LIMIT 1000", {}, []),
        (999, "", {}, []),
        (7, "", {"X-SQL-State": "S1TAT"}, ["result-cut"]),
    ],
)
def test_other_signs_of_a_cut(count, limit, headers, expected):
    with stand_in(in_turn(Reply(200, rows_of(count), headers))) as server:
        assert codes(query(server.url, f"SELECT * {{}} {limit}")) == expected


@pytest.mark.parametrize("body", [rows_of(5)[:-9], "<html>Sign in</html>", "[]", '{"head": 1}'])
def test_an_answer_that_is_no_result(body, run):
    with stand_in(in_turn(Reply(200, body))) as server:
        result = run("query", server.url, NAMES)
    assert (result.exit_code, result.stdout) == (2, "")
    assert "answer-malformed" in result.stderr


def test_an_update_is_never_sent():
    with stand_in(in_turn(Reply())) as server, pytest.raises(OfficiaError, match="query-refused"):
        query(server.url, "DELETE { ?s ?p ?o } WHERE { { SELECT * { ?s ?p ?o } } }")
    assert server.seen == []
