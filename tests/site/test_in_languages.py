"""Pages, the server and reconciliation, for a vocabulary in several languages."""

import json

import pytest
import requests
from playwright.sync_api import expect

import officia
from officia.api.site import site_of, write_site
from tests.browsing import Html, chromium, tab
from tests.building import FIVE_COLUMNS, write_table
from tests.servers import officia_server
from tests.site.test_pages import assert_links_hold, text_of

POPE = "heading/incumbency/catholic-church/pope/1978-john-paul-ii"
PAGE = f"{POPE}/index.html"
HEADINGS = {
    "en": "Catholic Church. Pope (1978-2005 : John Paul II)",
    "fr": "Église catholique. Pape (1978-2005 : Jean-Paul II)",
    "de": "Katholische Kirche. Papst (1978-2005 : Johannes Paul II.)",
}


@pytest.fixture(scope="module")
def table(tmp_path_factory):
    rows = [
        FIVE_COLUMNS,
        "Catholic Church,Pope,John Paul II,1978-10-16,2005-04-02",
        "Catholic Church,Pope,Benedict XVI,2005-04-19,2013-02-28",
        'Germany,Chancellor,"Kohl, Helmut",1982,1998',
        'Austria,President,"Fischer, Heinz",2004,2016',
    ]
    return write_table(tmp_path_factory.mktemp("tables") / "incumbencies.csv", rows)


@pytest.fixture(scope="module")
def site(table):
    return site_of([table], {"language": "en,fr,de"})


@pytest.fixture(scope="module")
def server(table):
    with officia_server(table, "--language", "en,fr,de") as (_, address):
        yield address


def get(address, language=None):
    return requests.get(address, headers={"Accept-Language": language}, timeout=30)


def candidates(service, query, language=None):
    form = {"queries": json.dumps({"q": {"query": query}})}
    answer = requests.post(service, form, headers={"Accept-Language": language}, timeout=30)
    return [(each["id"], each["name"], each["match"]) for each in answer.json()["q"]["result"]]


def test_every_link_of_every_language_leads_to_a_file(site):
    assert_links_hold(site)


def test_a_further_language_moves_no_file(site, table):
    assert set(site_of([table], {}).files) <= set(site.files)


def test_a_page_is_wholly_in_its_language(site):
    page = Html(text_of(site, f"lang/fr/{PAGE}"))
    assert page.values("lang")[0] == "fr"
    for text in (HEADINGS["fr"], "Exercée par", "octobre", "traduits de l’anglais par un modèle"):
        assert text in page.text
    assert "Held by" not in page.text
    assert HEADINGS["de"] in page.text


def test_a_withdrawn_heading_has_a_page_in_each_language(table, tmp_path):
    officia.build(table, language="en,fr").write(tmp_path / "old.ttl")
    fewer = write_table(tmp_path / "incumbencies.csv", table.read_text("utf-8").splitlines()[:-1])
    site = site_of([fewer], {"language": "en,fr", "previous": str(tmp_path / "old.ttl")})
    page = text_of(site, "lang/fr/heading/office/austria/president/index.html")
    assert "Ce point d’accès n’est plus utilisé" in page
    assert_links_hold(site)


def test_each_language_files_by_its_own_headings(site):
    english = text_of(site, "browse/jurisdictions/index.html")
    german = text_of(site, "lang/de/browse/jurisdictions/index.html")
    assert english.index(">Austria<") < english.index(">Germany<")
    assert german.index(">Deutschland<") < german.index(">Österreich<")


@pytest.mark.parametrize(("language", "word"), [("es", "Ocupado por"), ("nl", "Held by")])
def test_one_language_has_its_words_if_there_are_any_and_no_switch(language, word, table):
    page = Html(text_of(site_of([table], {"language": language}), PAGE))
    assert word in page.text
    assert not page.values("hreflang")


@pytest.mark.parametrize(
    ("accepted", "shown"),
    [
        (None, "en"),
        ("fr-CA", "fr"),
        ("it, fr;q=0.5, de;q=0.8", "de"),
        ("fr;q=0", "en"),
        ("ja", "en"),
    ],
)
def test_an_iri_answers_in_the_readers_language(server, accepted, shown):
    answer = get(server + POPE, accepted)
    assert f">{HEADINGS[shown]}</h1>" in answer.text
    assert answer.headers["Content-Language"] == shown
    assert "Accept-Language" in answer.headers["Vary"]


@pytest.mark.parametrize("path", [f"lang/en/{PAGE}", f"lang/en/{POPE}"])
def test_the_switch_wins_over_the_browser(server, path):
    assert f">{HEADINGS['en']}</h1>" in get(server + path, "fr").text


def test_the_servers_own_pages_are_translated(server):
    assert "Interroger le vocabulaire" in get(f"{server}sparql", "fr").text
    assert "Das Vokabular abfragen" in get(f"{server}lang/de/query").text
    assert "Dieses Vokabular" in get(f"{server}lang/de").text
    missing = requests.get(f"{server}lang/fr/nothing", headers={"Accept": "text/html"}, timeout=30)
    assert missing.status_code == 404
    assert "Introuvable" in missing.text


@pytest.mark.parametrize(
    "query", [*HEADINGS.values(), "Jean-Paul II, pape, 1990", "Katholische Kirche Papst 1990"]
)
def test_reconciliation_finds_a_heading_in_any_language(server, query):
    assert candidates(f"{server}reconcile", query) == [(POPE, HEADINGS["en"], True)]


def test_reconciliation_answers_in_the_clients_language(server):
    in_french = [(POPE, HEADINGS["fr"], True)]
    assert candidates(f"{server}reconcile", HEADINGS["de"], "fr") == in_french
    assert candidates(f"{server}lang/fr/reconcile", HEADINGS["en"]) == in_french
    view = get(f"{server}lang/fr/reconcile").json()["view"]["url"].replace("{{id}}", POPE)
    assert f">{HEADINGS['fr']}</h1>" in get(view).text


def test_a_year_with_two_holders_matches_in_no_language(server):
    found = candidates(f"{server}reconcile", "Église catholique pape 2005")
    assert [match for _, _, match in found] == [False, False]


def test_suggestions_begin_in_any_language(server):
    found = get(f"{server}reconcile/suggest/entity?prefix=Katholische Kirche. Papst (1978").json()
    assert HEADINGS["en"] in [each["name"] for each in found["result"]]


def test_searching_and_switching_in_a_browser(table, tool, tmp_path):
    write_site([table], {"language": "en,fr,de"}, tmp_path / "site")
    with chromium(tool) as browser, tab(browser) as page:
        page.goto((tmp_path / "site" / "index.html").as_uri())
        page.get_by_role("link", name="Français").click()
        page.get_by_role("searchbox").fill("papst johannes 1978")
        expect(page.locator("#found")).to_have_text("1 point d’accès")
        first = page.locator("#results li").first
        expect(first).to_contain_text(f"dans une autre langue {HEADINGS['de']}")
        first.get_by_role("link").click()
        expect(page.locator("h1")).to_have_text(HEADINGS["fr"])
        page.get_by_role("link", name="English").click()
        expect(page.locator("h1")).to_have_text(HEADINGS["en"])
