import contextlib
import re
from http.client import HTTPConnection
from http.server import BaseHTTPRequestHandler
from urllib.parse import quote, urlsplit

import pyoxigraph
import pytest
import rdflib
import requests
from rdflib.namespace import SKOS
from rdflib.plugins.stores.sparqlstore import SPARQLStore

import officia
from officia.rdf.ontology import ontology_turtle
from officia.site.serve.query_pool import WORKERS
from officia.store.named_queries import named_queries
from tests.browsing import on_loopback

HEADING = rdflib.URIRef("https://example.org/officials/heading/office/spain/sovereign")
JAVA = "text/html, image/gif, image/jpeg, *; q=.2, */*; q=.2"
COUNT = "SELECT (COUNT(*) AS ?n) { ?s ?p ?o }"
RUNAWAY = "SELECT (COUNT(*) AS ?n) { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i . ?j ?k ?l }"


def ask(server, query, accept=None, **options):
    return requests.post(f"{server}sparql", {"query": query}, headers={"Accept": accept}, **options)


def count(server):
    return int(ask(server, COUNT).json()["results"]["bindings"][0]["n"]["value"])


@pytest.mark.parametrize(
    ("method", "results"), [("GET", "xml"), ("POST", "json"), ("POST_FORM", "xml")]
)
def test_rdflib_is_a_client(server, tables, method, results):
    graph = rdflib.Graph(SPARQLStore(f"{server}sparql", method=method, returnFormat=results))
    assert len(graph) == len(officia.build(tables).graph().parse(data=ontology_turtle()))
    assert graph.value(HEADING, SKOS.prefLabel) == rdflib.Literal("Spain. Sovereign", lang="en")
    assert graph.query('ASK { ?s skos:prefLabel "Wałęsa, Lech"@en }').askAnswer


def test_results_come_in_the_format_asked_for(server):
    select = f"SELECT ?label {{ <{HEADING}> skos:prefLabel ?label }}"
    assert ask(server, select, "text/csv").text == "label\r\nSpain. Sovereign\r\n"
    assert ask(server, select, "text/tab-separated-values").text.endswith('Sovereign"@en\n')
    assert ask(server, select, "text/turtle").status_code == 406
    for kind in ("text/turtle", "application/ld+json", "application/rdf+xml"):
        body = ask(server, f"DESCRIBE <{HEADING}>", kind).content
        assert (HEADING, SKOS.altLabel, None) in rdflib.Graph().parse(data=body, format=kind)


@pytest.mark.parametrize(
    ("address", "accept", "expected"),
    [
        ("sparql/", None, "application/sparql-results+json"),
        ("sparql", JAVA, "application/sparql-results+json"),
        ("sparql?format=text/csv", "application/json", "text/csv"),
        ("sparql?format=application/sparql-results+xml", None, "application/sparql-results+xml"),
        ("sparql?format=application/json", "text/csv", "application/sparql-results+json"),
    ],
)
def test_the_habits_of_other_clients(server, address, accept, expected):
    for method, fields in (("GET", "params"), ("POST", "data")):
        sent = {fields: {"query": COUNT}, "headers": {"Accept": accept}}
        response = requests.request(method, server + address, **sent)
        assert response.ok
        assert response.headers["Content-Type"].startswith(expected)


def test_a_browsers_csv_is_for_a_spreadsheet_and_a_programs_is_exact(server):
    select = 'SELECT ?a ?b ?none { VALUES (?a ?b) { ("=1+1" "Wałęsa, Lech") } }'

    def csv(accept):
        return ask(server, select, accept, params={"format": "csv"}).content.decode()

    assert csv("text/html,*/*;q=0.8") == '\ufeffa,b,none\n\'=1+1,"Wałęsa, Lech",\n'
    assert csv(None) == csv(JAVA) == 'a,b,none\r\n=1+1,"Wałęsa, Lech",\r\n'


@pytest.mark.parametrize("kind", ["text/turtle", "application/ld+json", "application/rdf+xml"])
def test_the_endpoint_describes_itself(server, kind):
    body = requests.get(f"{server}sparql", headers={"Accept": kind}).content
    sd = rdflib.Namespace("http://www.w3.org/ns/sparql-service-description#")
    [endpoint] = rdflib.Graph().parse(data=body, format=kind).objects(None, sd.endpoint)
    assert requests.get(endpoint, {"query": "ASK {}"}).json()["boolean"]


def test_a_browser_is_told_how_to_reconcile(server):
    assert 'href="reconcile"' in requests.get(server).text
    page = requests.get(f"{server}reconcile", headers={"Accept": "text/html,*/*;q=0.8"}).text
    assert "Add standard service" in page
    address = re.search("<code>(.*?)</code>", page)[1]
    manifest = requests.get(address, headers={"Accept": JAVA}).json()
    assert manifest["schemaSpace"] == str(SKOS.Concept)


def test_a_term_of_the_ontology_is_described(server):
    graph = rdflib.Graph().parse(data=ask(server, "DESCRIBE officia:Office", "text/turtle").text)
    assert rdflib.Literal("office", lang="en") in set(graph.objects(None, rdflib.RDFS.label))


def test_the_protocol_may_name_the_dataset(server):
    elsewhere = {"default-graph-uri": "urn:example:other"}
    assert ask(server, "ASK { ?s ?p ?o }").json()["boolean"] is True
    assert ask(server, "ASK { ?s ?p ?o }", params=elsewhere).json()["boolean"] is False


def test_every_example_of_the_query_page_runs(server):
    assert {ask(server, query.text).status_code for query in named_queries().values()} == {200}


def test_a_bad_request_says_what_is_wrong(server):
    endpoint, direct = f"{server}sparql", {"Content-Type": "application/sparql-query"}
    for response, status, words in [
        (ask(server, "SELECT * {\n?s ?p }"), 400, "line 2"),
        (ask(server, "ASK { FILTER (<urn:unknown>(1)) }"), 400, "urn:unknown"),
        (ask(server, "ASK {}" + " " * 100_000), 413, "100,000"),
        (ask(server, "SELECT * { ?a ?b ?c . ?d ?e ?f }"), 422, "1 MB"),
        (requests.get(f"{endpoint}?query=ASK{{}}&query=ASK{{}}"), 400, "one query"),
        (requests.post(endpoint, b"ASK {} #\xff", headers=direct), 400, "UTF-8"),
        (requests.post(endpoint, json={"query": "ASK {}"}), 415, "application/sparql-query"),
    ]:
        assert (response.status_code, words in response.text) == (status, True), response.text
        assert response.headers["Content-Type"].startswith("text/plain")


def test_updates_are_refused(server):
    before, endpoint, update = count(server), f"{server}sparql", "DELETE WHERE { ?s ?p ?o }"
    responses = [
        requests.post(endpoint, {"update": update}),
        requests.post(endpoint, update, headers={"Content-Type": "application/sparql-update"}),
        requests.put(endpoint, ""),
        ask(server, update),
        ask(server, "# SELECT\ndRoP all"),
        ask(server, r"ASK {} ; \u0044ROP ALL"),
    ]
    assert [response.status_code for response in responses] == [403, 403, 405, 400, 400, 400]
    assert count(server) == before


@pytest.fixture(scope="module")
def other_server():
    """An address on loopback, and the calls that it has had."""
    calls = []

    class Recorder(BaseHTTPRequestHandler):
        def do_POST(self):
            calls.append(self.path)
            self.send_error(500)

    with on_loopback(Recorder) as address:
        yield address, calls


@pytest.mark.parametrize(
    "query",
    [
        "ASK { SERVICE <THERE> { ?s ?p ?o } }",
        "ASK { sErViCe SILENT # it is\n<THERE> {} }",
        "ASK { SERVICESILENT<THERE>{} }",
        "PREFIX : <THERE> ASK { SERVICE:x {} }",
        'ASK { BIND("#" AS ?x) SERVICE <THERE> {} }',
        "ASK { BIND('''a''' AS ?x) #\"\rSERVICE <THERE> {} #\"\n}",
        "ASK { FILTER(1<2)SERVICE#>\n<THERE> {} }",
        "ASK { FILTER EXISTS { SERVICE <THERE> {} } }",
        "PREFIX : <THERE> PREFIX trueSERVICx: <urn:x> ASK { ?s ?p trueSERVICE:x {} }",
    ],
)
def test_service_is_refused_however_it_is_spelt(server, other_server, query):
    address, calls = other_server
    query = query.replace("THERE", address)
    calls.clear()
    unguarded = pyoxigraph.Store()
    unguarded.update("INSERT DATA { <urn:s> <urn:p> true }")
    with contextlib.suppress(OSError, RuntimeError):
        unguarded.query(query)
    assert calls, "the engine alone would make the call"
    calls.clear()
    assert ask(server, query).status_code == 400
    assert not calls


def test_service_in_escapes_is_refused(server, other_server):
    address, calls = other_server
    calls.clear()
    assert ask(server, rf"ASK {{ \u0053ERVIC\u0045 <{address}> {{}} }}").status_code == 400
    assert not calls


@pytest.mark.parametrize(
    "query",
    [
        'ASK { FILTER ("Public Health Service" != "INSERT DATA") }',
        "ASK { FILTER ('''it's a\nSERVICE <x> {}''' != '') } # SERVICE, DELETE",
        "ASK { FILTER (<urn:service> != <http://example.org/drop#SERVICE>) }",
        "PREFIX service: <urn:> ASK { FILTER (service:service != service:load) }",
        "ASK { BIND (1 AS ?service) BIND (2 AS ?SERVICE) BIND (3 AS ?servicE) BIND (4 AS $add) }",
    ],
)
def test_the_mere_words_are_harmless(server, query):
    response = ask(server, query)
    assert response.ok, response.text
    assert response.json()["boolean"] is True


def test_a_runaway_query_is_stopped(server):
    response = ask(server, RUNAWAY)
    assert (response.status_code, "stopped after 2 s" in response.text) == (503, True)
    assert count(server) > 0


def test_a_query_that_crashes_the_engine_harms_no_other(server):
    assert ask(server, "ASK " + "{" * 40_000 + "}" * 40_000).status_code == 503
    assert count(server) > 0


def test_a_runaway_query_stalls_no_other_and_ends_when_its_client_leaves(started):
    with started("--timeout", "600") as (_, server):
        # The rounds would use up every worker if a query outlived its client.
        for _ in range(WORKERS + 1):
            with contextlib.closing(HTTPConnection(urlsplit(server).netloc)) as client:
                client.request("GET", f"/sparql?query={quote(RUNAWAY)}")
                assert requests.get(server).ok
                assert count(server) > 0
