import socket

import pytest
import rdflib
import requests
from playwright.sync_api import expect

import officia
from officia.store.named_queries import named_queries
from tests.browsing import MARKUP, chromium, tab

BASE = "https://example.org/officials/"
OFFICE = "office/spain/sovereign"
BROWSER = "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8"


def get(address, accept, **options):
    return requests.get(address, headers={"Accept": accept}, **options)


def test_it_listens_on_loopback(server):
    assert server.startswith("http://127.0.0.1:")


def test_every_iri_gives_all_that_is_said_of_it(server, tables):
    whole = officia.build(tables).graph()
    for iri in {subject for subject in whole.subjects() if subject.startswith(BASE)}:
        response = get(iri.replace(BASE, server), "application/n-triples")
        part = rdflib.Graph().parse(data=response.text, format="nt")
        assert set(part.triples((iri, None, None))) == set(whole.triples((iri, None, None))), iri


@pytest.mark.parametrize(
    ("accept", "expected"),
    [
        (BROWSER, "text/html"),
        ("*/*", "text/html"),
        (None, "text/html"),
        ("text/turtle; charset=utf-8", "text/turtle"),
        ("TEXT/Turtle", "text/turtle"),
        ("text/html;q=0.1, application/rdf+xml", "application/rdf+xml"),
        ("text/html;q=0, */*", "text/turtle"),
        ('application/ld+json;profile="http://www.w3.org/ns/json-ld#x"', "application/ld+json"),
        ("application/json", "application/ld+json"),
    ],
)
def test_an_iri_sends_the_client_to_the_format_that_it_prefers(server, accept, expected):
    response = get(server + OFFICE, accept)
    [redirect] = response.history
    assert (redirect.status_code, redirect.headers["Vary"]) == (303, "Accept, Origin")
    assert response.headers["Content-Type"].partition(";")[0] == expected
    if expected != "text/html":
        graph = rdflib.Graph().parse(data=response.content, format=expected)
        assert (rdflib.URIRef(BASE + OFFICE), rdflib.RDF.type, None) in graph


def test_the_path_of_the_base_may_be_passed_on(server):
    response = get(f"{server}officials/{OFFICE}", BROWSER)
    assert response.url.endswith(f"/heading/{OFFICE}/index.html")
    assert get(f"{server}officials", BROWSER).url == f"{server}officials/"
    assert requests.get(f"{server}officials/sparql?query=ASK{{}}").json()["boolean"] is True


def test_what_is_not_there_is_said_plainly(server):
    assert get(server + OFFICE, "image/png").status_code == 406
    assert requests.post(server + OFFICE).status_code == 405
    for path in ("office/spain/mayor", "assets/..%2Flayout.py", "heading"):
        response = get(server + path, "*/*")
        assert (response.status_code, response.text[:7]) == (404, "Nothing")
    assert "<h1>Nothing" in get(server + "office/spain/mayor", BROWSER).text


def test_a_port_in_use_is_a_message(run, tables):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        result = run("serve", tables, "--port", taken.getsockname()[1])
    assert result.exit_code == 2
    assert "[address-unusable]" in result.stderr


def test_stopping_leaves_nothing_behind(started, tmp_path):
    with started(TMPDIR=str(tmp_path)) as (process, address):
        assert requests.get(address + "sparql?query=ASK{}").ok
        assert any(tmp_path.iterdir())
        process.terminate()
        # The pipe closes only when the workers, which share it, have ended too.
        assert process.stderr.read() == ""
        assert process.wait() == 0
    assert not any(tmp_path.iterdir())


def test_a_browser_searches_and_queries(server, tool):
    with chromium(tool) as browser, tab(browser) as page:
        page.goto(server)
        page.get_by_role("searchbox").fill("clemens")
        page.locator("#results a").click()
        expect(page.locator("h1")).to_have_text("Twain, Mark, -1910")

        page.goto(server + "sparql")
        page.get_by_label("Examples").select_option(label=named_queries()["open-terms"].summary)
        page.get_by_role("button", name="Run").click()
        expect(page.locator("#answer")).to_contain_text("Felipe VI")

        page.get_by_label("Query", exact=True).fill(
            "SELECT ?s ?name { ?s a officia:PersonHeading ; skos:prefLabel ?name "
            "FILTER STRSTARTS(?name, 'Zenda') }"
        )
        page.keyboard.press("Control+Enter")
        expect(page.locator("#answer td").last).to_have_text(f"Zenda, {MARKUP}")
        with page.expect_download() as download:
            page.get_by_role("button", name="Download CSV").click()
        assert download.value.path().read_text("utf-8").startswith("\ufeffs,name")
        page.locator("#answer a").click()
        expect(page.locator("h1")).to_have_text(f"Zenda, {MARKUP}")
