import uuid

import pytest
import requests
from pyoxigraph import RdfFormat, parse

import officia
from officia import DataError, OfficiaError
from officia.api.publish import publish
from officia.rdf.namespaces import SKOS
from officia.rdf.ontology import ontology_turtle
from officia.store.triplestore import STAGING, endpoints_of
from tests.building import FIVE_COLUMNS, codes, write_table
from tests.servers import CUT, VIRTUOSO_ROW_LIMIT, Reply, forwarded, in_turn, stand_in

pytestmark = pytest.mark.usefixtures("signed_in")

ROWS = [
    "Rome,Emperor,Augustus,27 B.C.,14",
    "France,King,Raoul,923,936",
    'Spain,Prime Minister,"Suárez, Adolfo",1976,1981',
    ["Japan", "Prime Minister", 'Satō "𠮷" \\ <b>, Eisaku', "1964", ""],
]


@pytest.fixture
def graph():
    return f"https://example.org/graphs/{uuid.uuid4()}?é&a=1#it"


@pytest.fixture
def old(tmp_path):
    return write_table(tmp_path / "old.csv", [FIVE_COLUMNS, *ROWS[:3]])


@pytest.fixture
def new(tmp_path, monkeypatch):
    monkeypatch.setattr("officia.store.staging.BATCH_BYTES", 60_000)
    return write_table(tmp_path / "new.csv", [FIVE_COLUMNS, *ROWS[1:]])


def select(store, text):
    """Read without Officia's own client."""
    headers = {"Accept": "application/sparql-results+json"}
    response = requests.post(store.query, {"query": text}, headers=headers, timeout=60)
    return response.json()["results"]["bindings"]


def stored(store, graph):
    triples, offset = set(), 0
    pattern = f"SELECT * {{ GRAPH <{graph}> {{ ?s ?p ?o }} }} LIMIT 5000"
    while rows := select(store, f"{pattern} OFFSET {offset}"):
        offset += len(rows)
        triples |= {tuple(spelt(row[name]) for name in "spo") for row in rows}
    return triples


def spelt(term):
    if term["type"] in ("uri", "bnode"):
        return term["value"] if term["type"] == "uri" else "_"
    datatype = term.get("datatype", "").removesuffix("http://www.w3.org/2001/XMLSchema#string")
    is_true = datatype.endswith("#boolean") and term["value"] == "1"
    return ("true" if is_true else term["value"], term.get("xml:lang") or datatype)


def expected(table):
    def plain(node):
        if hasattr(node, "datatype"):
            term = {"xml:lang": node.language, "datatype": node.datatype.value}
            return spelt({"type": "literal", "value": node.value} | term)
        return node.value if str(node).startswith("<") else "_"

    text = officia.build(table).serialize("ntriples") + ontology_turtle().encode()
    return {tuple(map(plain, quad.triple)) for quad in parse(text, RdfFormat.TURTLE)}


def staging_graphs(store):
    rows = select(store, "SELECT DISTINCT ?g { GRAPH ?g { ?s ?p ?o } }")
    return [row["g"]["value"] for row in rows if row["g"]["value"].startswith(STAGING)]


def is_upload(request):
    return "graph" in request.fields


def is_swap(request):
    return request.fields.get("update", "").startswith("COPY")


def test_a_large_graph_reads_back_the_same_and_a_dry_run_sees_all_of_it(
    real_store, graph, tmp_path
):
    names = [f"Müller{chr(97 + n // 26)}{chr(97 + n % 26)}, Zoë" for n in range(300)]
    mayors = [["Berlin", "Mayor", name, 1600 + n, 1601 + n] for n, name in enumerate(names)]
    table = write_table(tmp_path / "large.csv", [FIVE_COLUMNS, *ROWS, *mayors])
    done = publish(table, endpoint=real_store.graphs, graph=graph)
    triples = stored(real_store, graph)
    assert triples == expected(table)
    assert done.triples > VIRTUOSO_ROW_LIMIT
    edtf = "http://id.loc.gov/datatypes/edtf/EDTF"
    assert {("-0026", edtf), ("0923", edtf), ("Suárez", "")} <= {o for _, _, o in triples}
    assert staging_graphs(real_store) == []
    again = publish(table, endpoint=real_store.graphs, graph=graph, dry_run=True)
    assert (again.triples_before, again.difference) == (done.triples, (0, 0, []))


def test_a_dry_run_shows_the_change_that_a_real_run_then_makes(real_store, graph, old, new, run):
    publish(old, endpoint=real_store.graphs, graph=graph)
    command = ("publish", new, "--endpoint", real_store.graphs, "--graph", graph)
    result = run(*command, "--dry-run")
    assert "removed  Rome. Emperor (27 B.C.-14 A.D. : Augustus)" in result.stdout.splitlines()
    assert "added    Japan. Prime Minister" in result.stdout.splitlines()
    before, after = expected(old), expected(new)
    assert f"{len(after - before)} added, {len(before - after)} removed" in result.stderr
    assert stored(real_store, graph) == before
    assert run(*command).exit_code == 0
    assert stored(real_store, graph) == after


FAULTS = {
    "500 in a later batch": (
        lambda request: is_upload(request) and request.method == "POST",
        Reply(500, "disk full"),
        'HTTP 500: "disk full"',
    ),
    "success that stores nothing": (is_upload, Reply(201), "count-mismatch"),
    "swap refused": (is_swap, Reply(500, "no"), "HTTP 500"),
}


@pytest.mark.parametrize("fault", [*FAULTS, "cut in mid-upload"])
def test_a_failure_leaves_the_old_graph_whole(fault, real_store, graph, old, new, run):
    publish(old, endpoint=real_store.graphs, graph=graph)
    strikes, reply, message = FAULTS.get(fault, (lambda _: False, None, "The connection was cut"))
    with stand_in(
        lambda request: reply if strikes(request) else forwarded(request, real_store.url),
        cuts_upload=lambda method: fault not in FAULTS and method == "POST",
    ) as proxy:
        endpoint = proxy.url + real_store.graphs_path
        result = run("publish", new, "--endpoint", endpoint, "--graph", graph)
    assert result.exit_code == 2
    assert message in result.stderr
    assert "Nothing was published" in result.stderr
    assert any(map(is_upload, proxy.seen))
    assert stored(real_store, graph) == expected(old)
    assert staging_graphs(real_store) == []


def test_a_wrong_password_leaves_the_old_graph_whole(virtuoso, graph, old, new, run, monkeypatch):
    publish(old, endpoint=virtuoso.graphs, graph=graph)
    monkeypatch.setenv("OFFICIA_PASSWORD", "not-the-one")
    result = run("publish", new, "--endpoint", virtuoso.graphs, "--graph", graph)
    assert result.exit_code == 2
    assert "refused the credentials" in result.stderr
    assert "not-the-one" not in result.output
    assert stored(virtuoso, graph) == expected(old)


def test_a_rerun_clears_what_a_vanished_server_was_left_with(real_store, graph, old, new):
    def answer(request):
        is_gone = any(is_upload(seen) and seen.method == "POST" for seen in proxy.seen)
        return CUT if is_gone else forwarded(request, real_store.url)

    with stand_in(answer) as proxy, pytest.raises(OfficiaError) as raised:
        publish(new, endpoint=proxy.url + real_store.graphs_path, graph=graph)
    assert codes(raised.value) == ["server-unreachable", "staging-left"]
    assert len(staging_graphs(real_store)) == 1
    publish(old, endpoint=real_store.graphs, graph=graph)
    assert (stored(real_store, graph), staging_graphs(real_store)) == (expected(old), [])


def test_requests_whose_answers_are_lost_do_no_harm_when_sent_again(real_store, graph, new):
    answered = set()

    def answer(request):
        reply = forwarded(request, real_store.url)
        if reply.status == 401 or request.body in answered:
            return reply
        answered.add(request.body)
        return CUT

    with stand_in(answer) as proxy:
        publish(new, endpoint=proxy.url + real_store.graphs_path, graph=graph)
    assert len([request for request in proxy.seen if is_swap(request)]) > 1
    assert stored(real_store, graph) == expected(new)


@pytest.mark.parametrize("reply", [Reply(504), Reply(200)], ids=["unanswered", "ignored"])
def test_a_swap_in_doubt_is_called_so_and_keeps_its_source(reply, oxigraph, graph, new):
    with (
        stand_in(lambda r: reply if is_swap(r) else forwarded(r, oxigraph.url)) as proxy,
        pytest.raises(OfficiaError, match="swap-unconfirmed"),
    ):
        publish(new, endpoint=f"{proxy.url}/store", graph=graph)
    [staging] = staging_graphs(oxigraph)
    assert stored(oxigraph, staging) == expected(new)
    publish(new, endpoint=oxigraph.graphs, graph=graph)


def test_ctrl_c_leaves_no_staging_graph(oxigraph, graph, new, monkeypatch):
    def interrupt(seconds):
        raise KeyboardInterrupt

    def answer(request):
        is_busy = is_upload(request) and request.method == "POST"
        return Reply(503) if is_busy else forwarded(request, oxigraph.url)

    monkeypatch.setattr("officia.services.client.sleep", interrupt)
    with stand_in(answer) as proxy, pytest.raises(KeyboardInterrupt):
        publish(new, endpoint=f"{proxy.url}/store", graph=graph)
    assert (stored(oxigraph, graph), staging_graphs(oxigraph)) == (set(), [])


def test_blank_nodes_stay_joined_across_batches(real_store, graph, new, tmp_path):
    notes = "".join(f"_:n <urn:note> <urn:{n}> .\n" for n in range(5000))
    (tmp_path / "in.nt").write_bytes(officia.build(new).serialize("ntriples") + notes.encode())
    publish(tmp_path / "in.nt", endpoint=real_store.graphs, graph=graph)
    assert (
        len(select(real_store, f"SELECT DISTINCT ?s {{ GRAPH <{graph}> {{ ?s <urn:note> ?o }} }}"))
        == 1
    )


def test_an_invalid_graph_is_not_sent(graph, old, tmp_path, run):
    text = officia.build(old).serialize("ntriples").replace(b"(923-936", b"(923-963")
    (tmp_path / "wrong.nt").write_bytes(text)
    with stand_in(in_turn(Reply())) as server:
        endpoint = f"{server.url}/store"
        result = run("publish", tmp_path / "wrong.nt", "--endpoint", endpoint, "--graph", graph)
    assert (result.exit_code, server.seen) == (1, [])
    assert "923-963" in result.stderr


def test_a_bad_row_stops_it_unless_it_may_be_skipped(oxigraph, graph, old, tmp_path):
    table = write_table(tmp_path / "bad.csv", [FIVE_COLUMNS, *ROWS[:3], "Spain,King,X,1990,1980"])
    with pytest.raises(DataError, match="period-order"):
        publish(table, endpoint=oxigraph.graphs, graph=graph)
    publish(table, endpoint=oxigraph.graphs, graph=graph, skip_invalid=True)
    assert stored(oxigraph, graph) == expected(old)


def test_a_graph_without_headings_does_not_replace_one(graph, tmp_path):
    (tmp_path / "other.nt").write_text(f'<urn:a> <{SKOS}prefLabel> "a" .')
    with stand_in(in_turn(Reply())) as server, pytest.raises(DataError):
        publish(tmp_path / "other.nt", endpoint=f"{server.url}/store", graph=graph)
    assert server.seen == []


def test_the_placeholder_base_gets_a_warning(oxigraph, graph, old):
    where = {"endpoint": oxigraph.graphs, "graph": graph, "dry_run": True}
    assert "base-placeholder" in codes(publish(old, **where))
    assert "base-placeholder" not in codes(publish(old, base="https://id.example.edu/", **where))


@pytest.mark.parametrize(
    ("path", "paths"),
    [
        ("/store/", "/store /query /update"),
        ("/v/sparql-graph-crud-auth", "/v/sparql-graph-crud-auth /v/sparql-auth /v/sparql-auth"),
        ("/sparql-graph-crud", "/sparql-graph-crud /sparql /sparql"),
        ("/skosmos/data", "/skosmos/data /skosmos/query /skosmos/update"),
        (
            "/repositories/r",
            "/repositories/r/rdf-graphs/service /repositories/r /repositories/r/statements",
        ),
        (
            "/repositories/r/rdf-graphs/service",
            "/repositories/r/rdf-graphs/service /repositories/r /repositories/r/statements",
        ),
    ],
)
def test_the_other_addresses_are_worked_out(path, paths):
    assert list(endpoints_of(f"http://h:1{path}")) == [f"http://h:1{p}" for p in paths.split()]


def test_any_other_store_needs_the_flags():
    urls = ("http://h/g", "http://h/q", "http://h/u")
    assert endpoints_of(*urls) == urls
    for url in ("http://h/g", "http://h/store?default"):
        with pytest.raises(OfficiaError, match="endpoint-invalid"):
            endpoints_of(url)


@pytest.mark.parametrize("name", ["", "officials", "urn:a> ; DROP ALL #", STAGING + "1"])
def test_a_graphs_name_must_be_an_iri(name, old):
    with stand_in(in_turn(Reply())) as server, pytest.raises(OfficiaError, match="--graph"):
        publish(old, endpoint=f"{server.url}/store", graph=name)
