import pytest

import officia
from officia.site.reconcile import facets
from tests.building import write_table

FIRST = "United States. President (1885-1889 : Cleveland)"
SECOND = "United States. President (1893-1897 : Cleveland)"
PHILIP = "Spain. Sovereign (1598-1621 : Philip III)"
WALESA = "Poland. President (1990-1995 : Wałęsa)"


@pytest.mark.parametrize("type", [None, "incumbent"])
@pytest.mark.parametrize(
    ("text", "properties", "heading"),
    [
        (SECOND, {}, SECOND),
        ("united states president 1893-1897 cleveland", {}, SECOND),
        ("UnitedStates. President (1893-1897: Cleveland", {}, SECOND),
        ("United States. Presidnet (1893-97 : Cleveland)", {}, SECOND),
        (
            "Great Britain. Prime Minister (2016-2019 : My)",
            {},
            "Great Britain. Prime Minister (2016-2019 : May)",
        ),
        ("Poland. President (1990- : Walesa)", {}, WALESA),
        ("Spain. Rey (1598-1621 : Philip III)", {}, PHILIP),
        ("Cleveland", {"date": 1895}, SECOND),
        ("Cleveland", {"date": 1886.0}, FIRST),
        ("Cleveland", {"date": "1895-06-01T00:00:00Z"}, SECOND),
        ("Cleveland", {"date": "1894-96"}, SECOND),
        ("Grover Cleveland, July 4, 1886", {}, FIRST),
        ("Cleveland, Grover, 1837-1908", {"date": "1886"}, FIRST),
        ("Pres. G. Cleveland", {"date": "1886"}, FIRST),
        ("Clevland", {"date": "1895"}, SECOND),
        ("King of Spain", {"date": 1600}, PHILIP),
        ("roi d'Espagne", {"date": 1600}, PHILIP),
        ("Spain. Sovereign", {"date": 1600}, PHILIP),
        ("Philip 3", {}, PHILIP),
        ("", {"jurisdiction": "Spain", "office": "King", "date": 1600}, PHILIP),
        ("King", {"jurisdiction": {"id": "heading/jurisdiction/spain"}, "date": 1600}, PHILIP),
        ("Philip", {"office": "Spain. Sovereign", "date": 1600}, PHILIP),
        ("lech walesa", {"date": ""}, WALESA),
        ("President Wałęsa of Poland", {}, WALESA),
        ("President de Gaulle", {}, "France. President (1959-1969 : Gaulle)"),
        ("Theresa May 2017", {}, "Great Britain. Prime Minister (2016-2019 : May)"),
        (
            "Prime Minister of Sri Lanka",
            {"date": 1954},
            "Ceylon. Prime Minister (1953-1956 : Kotelawala)",
        ),
    ],
)
def test_what_matches(service, type, text, properties, heading):
    assert service.match(text, type, **properties) == [heading]


@pytest.mark.parametrize(
    ("text", "type", "heading"),
    [
        ("King of Spain", None, "Spain. Sovereign"),
        ("President of the USA", "office", "United States. President"),
        ("Ann Smith", "office", "Bahamas. Minister of Transport"),
        ("Grover Cleveland", "person", "Cleveland, Grover, 1837-1908"),
        ("Wałęsa, Lech", None, "Wałęsa, Lech"),
        ("UK", "jurisdiction", "Great Britain"),
        ("España", None, "Spain"),
    ],
)
def test_the_other_types(service, text, type, heading):
    assert service.match(text, type) == [heading]


@pytest.mark.parametrize(
    ("text", "properties", "remark"),
    [
        ("Cleveland", {"date": 1891}, "is outside the term"),
        ("Cleveland", {"date": "1889-03-05"}, "is outside the term"),
        (SECOND, {"date": 1886}, "is outside the term"),
        ("Felipe VI", {"date": 2999}, "is outside the term"),
        ("Lowe", {"date": 1870}, "may be outside"),
        ("United States. President (1893-1899 : Cleveland)", {}, "may be outside"),
        ("Wałęsa", {"date": "soon"}, "is not a date"),
        ("Wałęsa", {"jurisdiction": "France"}, "another jurisdiction"),
        ("Wałęsa", {"jurisdiction": "Atlantis"}, "another jurisdiction"),
        ("Wałęsa", {"office": "King"}, "another office"),
        ("Queen of Spain", {"date": 1600}, "another gender"),
        ("King of Spain", {"date": 1598}, ""),
        ("Zenda", {"date": 1892}, "provisional"),
        ("Jane Doe", {}, "undifferentiated"),
        ("Hansan", {"date": 1952}, "near spelling"),
        ("Harison", {}, "near spelling"),
        ("Vice President Harrison", {}, "only some"),
        ("Philip IV", {"date": 1600}, "only some"),
    ],
)
def test_what_is_offered_but_is_no_match(service, text, properties, remark):
    found = service.ask(text, **properties)
    assert remark in found[0]["description"]
    assert not any(each["match"] for each in found)


@pytest.mark.parametrize("type", [None, "incumbent"])
def test_two_terms_are_two_candidates(service, type):
    found = service.ask("Cleveland", type)
    assert [(each["name"], each["match"]) for each in found] == [(FIRST, False), (SECOND, False)]
    assert [each["match"] for each in service.ask("Cleveland", type, limit=1)] == [False]


@pytest.mark.parametrize("text", ["", "?!", "Nobody", "1895", "of the", "x " * 400, "\ud800\x00"])
def test_nothing_is_found(service, text):
    assert service.ask(text) == []


def test_a_former_heading_finds_the_present_one(service_of, tmp_path):
    for name, surname in (("old", "Twane"), ("new", "Twain")):
        table = write_table(tmp_path / "persons.csv", ["id,surname,forename", f"t,{surname},Mark"])
        previous = {"previous": tmp_path / "old.ttl"} if name == "new" else {}
        officia.build(table, **previous).write(tmp_path / f"{name}.ttl")
    assert service_of(tmp_path / "new.ttl").match("Twane, Mark") == ["Twain, Mark"]


def test_a_common_name_is_not_read_through(service_of, tmp_path, monkeypatch):
    rows = [
        f'{state},Governor,"Smith, Al",{year},{year + 1},{state}{year}'
        for state in ("Ohio", "Iowa")
        for year in range(1400, 2000, 3)
    ]
    header = "jurisdiction,office,person,start,end,person_id"
    service = service_of(write_table(tmp_path / "incumbencies.csv", [header, *rows]))
    read, matching = set(), facets.FacetedList.matching
    monkeypatch.setattr(
        facets.FacetedList, "matching", lambda *given: (read.add(t) or t for t in matching(*given))
    )
    assert len(service.ask("Smith", date=1997)) == 2
    assert len(read) == 2
    assert not service.match("Smith")
    assert len(read) <= facets.MOST_READ + 3
