import pytest

import officia
from tests.building import FIVE_COLUMNS, write_table

FIRST = "United States. President (1885-1889 : Cleveland)"
SECOND = "United States. President (1893-1897 : Cleveland)"
PERSON = "Cleveland, Grover, 1837-1908"


@pytest.mark.parametrize(
    ("cell", "heading"),
    [
        ("n00000001", SECOND),
        ("(DLC)n 00-1", SECOND),
        ("https://id.loc.gov/authorities/names/n00000002.html", PERSON),
        ("Q35171", PERSON),
        ("https://www.wikidata.org/wiki/Q35171", PERSON),
        ("https://example.org/officials/office/spain/sovereign", "Spain. Sovereign"),
        ("https://example.org/officials/heading/jurisdiction/spain/index.html", "Spain"),
    ],
)
def test_an_identifier_is_matched(service, cell, heading):
    assert service.match(cell) == [heading]


def test_an_unknown_identifier_finds_nothing(service):
    assert service.ask("Q351") == service.ask("n00000003") == []


def test_a_persons_identifier_finds_their_terms(service):
    assert [each["name"] for each in service.ask("Q35171", "incumbent")] == [FIRST, SECOND]
    assert service.match("Q35171", "incumbent") == []
    assert service.match("Q35171", "incumbent", date=1886) == [FIRST]


@pytest.mark.parametrize(
    ("text", "properties", "matched"),
    [
        ("Cleveland", {"start": "1893-03-04"}, [SECOND]),
        ("Cleveland", {"dates": "1885/1889"}, [FIRST]),
        ("Cleveland", {"lc": "n00000001"}, [SECOND]),
        ("", {"lc": "n00000001"}, [SECOND]),
        ("US President", {"date": 1889, "holder": "Grover Cleveland"}, [FIRST]),
        ("US President", {"date": 1889, "holder_wikidata": "Q35171"}, [FIRST]),
        ("Harrison", {"holder_wikidata": "Q35171"}, []),
        ("Harrison", {"holder": "Nobody"}, []),
        (FIRST, {"wikidata": "Q1"}, [FIRST]),
    ],
)
def test_the_columns_serve_as_properties(service, text, properties, matched):
    assert service.match(text, **properties) == matched


def test_every_suggested_property_is_taken(service):
    for each in service.get("/suggest/property").json["result"]:
        assert service.ask(FIRST, **{each["id"]: "1886"})[0]["name"] == FIRST


@pytest.mark.parametrize(
    ("bad", "words"),
    [
        ({"query": "a" * 1001}, "1,000 characters"),
        ({"query": 5}, "must be a string"),
        ({"query": "a", "properties": [{"pid": "P39", "v": 1}]}, "is no property"),
    ],
)
def test_a_bad_query_fails_alone(service, bad, words):
    answer = service.post(queries={"bad": bad, "good": {"query": FIRST}}).json
    assert answer["good"]["result"][0]["match"]
    assert answer["bad"]["result"] == []
    assert words in answer["bad"]["error"]


def test_a_withdrawn_id_leads_on(service_of, tmp_path):
    kohl = 'Germany,Chancellor,"Kohl, Helmut"'
    split = write_table(
        tmp_path / "a.csv", [FIVE_COLUMNS, f"{kohl},1990,1994", f"{kohl},1995,1998"]
    )
    joined = write_table(tmp_path / "b.csv", [FIVE_COLUMNS, f"{kohl},1990,1998"])
    officia.build(split).write(tmp_path / "a.nt")
    officia.build(joined, previous=tmp_path / "a.nt").write(tmp_path / "b.nt")
    service = service_of(tmp_path / "b.nt")
    old = "heading/incumbency/germany/chancellor/1995-helmut-kohl"
    successor = "Germany. Chancellor (1990-1998 : Kohl)"
    assert service.match(old) == [successor]
    row = service.post(extend={"ids": [old], "properties": [{"id": "replaced_by"}]}).json["rows"]
    assert [cell["name"] for cell in row[old]["replaced_by"]] == [successor]
    assert successor in service.get("/preview", id=old).text


def test_a_persons_preview_names_their_offices_with_dates_in_words(service):
    preview = service.get("/preview", id=service.ask(PERSON)[0]["id"]).text
    assert "United States. President, 1885 March 4 – 1889 March 4" in preview
    assert "1837 – 1908" in preview
