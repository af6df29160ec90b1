"""Publishing says what a real store would lose, and can keep it."""

import uuid
from pathlib import Path
from urllib.parse import urlencode

import pytest

import officia
from tests.building import FIVE_COLUMNS, codes, only, write_table
from tests.store.test_publish import stored

pytestmark = pytest.mark.usefixtures("signed_in")

BASE = "https://id.library.example/officials/"
FELIPE = "Spain,King,Felipe VI,2014,"
MISTYPED, CORRECTED = "Spain,King,Juan Carlos I,1957,2014", "Spain,King,Juan Carlos I,1975,2014"
FIRST_IRI = f"{BASE}heading/incumbency/spain/sovereign/1957-juan-carlos-i"


def table(*rows):
    return write_table(Path("table.csv"), [FIVE_COLUMNS, *rows])


@pytest.fixture
def graph(real_store, tmp_path, monkeypatch):
    """A published graph, which the settings beside the table name."""
    monkeypatch.chdir(tmp_path)
    name = f"https://example.org/graphs/{uuid.uuid4()}"
    settings = f'base = "{BASE}"\nendpoint = "{real_store.graphs}"\ngraph = "{name}"\n'
    Path("officia.toml").write_text(settings)
    assert codes(officia.publish(table(MISTYPED, FELIPE))) == []
    return name


def test_a_table_cut_short_is_refused_on_request_and_else_warned_of(real_store, graph, run):
    before = stored(real_store, graph)
    refused = run("publish", table(FELIPE), "--max-withdrawn", "1")
    assert refused.exit_code == 1
    assert "  Spain. Sovereign (1957-2014 : Juan Carlos I)\n" in refused.stderr
    assert run("publish", "table.csv", "--fail-on", "warning").exit_code == 1
    assert run("publish", "table.csv", "--previous", graph, "--max-withdrawn", "1").exit_code == 1
    assert stored(real_store, graph) == before
    warned = run("publish", "table.csv", "--max-withdrawn", "2")
    assert warned.exit_code == 0 and stored(real_store, graph) != before
    assert "loses 4 published IRIs" in warned.stderr and f"--previous {graph}" in warned.stderr


def test_a_mistyped_base_is_seen_in_a_dry_run(graph):
    done = officia.publish("table.csv", base=BASE.replace("id.", "di."), dry_run=True)
    [vanish] = done.findings
    assert vanish.code == "iris-vanish" and "loses 12 published IRIs" in vanish.message


def test_the_graph_as_previous_keeps_a_corrected_term_s_iri(real_store, graph):
    done = officia.publish(table(CORRECTED, FELIPE), previous=graph, max_withdrawn=0)
    assert codes(done) == []
    labels = {(s, o[0]) for s, p, o in stored(real_store, graph) if p.endswith("#prefLabel")}
    assert (FIRST_IRI, "Spain. Sovereign (1975-2014 : Juan Carlos I)") in labels
    assert officia.publish("table.csv", previous=graph, dry_run=True).difference == (0, 0, [])
    address = f"{real_store.graphs}?{urlencode({'graph': graph})}"
    assert only(officia.build(table(CORRECTED), previous=address)).iri == FIRST_IRI


def test_a_folder_of_releases_is_published_with_the_settings_beside_it(real_store, graph, run):
    made = run("release", table(CORRECTED), "-o", "releases", "--version", "1", "--previous", graph)
    assert made.exit_code == 0
    assert codes(officia.publish("releases")) == []
    assert any(s == FIRST_IRI and p.endswith("/created") for s, p, _ in stored(real_store, graph))
