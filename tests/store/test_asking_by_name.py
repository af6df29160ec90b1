"""A named query takes a name as people write it, or an identifier."""

import pytest

from officia.api.publish import publish
from officia.api.query import query
from tests.building import FIVE_COLUMNS, write_table

GAULLE, ZAPATERO = "Gaulle, Charles de", "Rodríguez Zapatero, José Luis"
HOLDERS = {
    "Charles de Gaulle": [GAULLE],
    "jose luis rodriguez zapatero": [ZAPATERO],
    "Ann Smith": ["Smith, Ann", "Smith, Anna"],
    "Q900001": ["Smith, Ann"],
    "n 99-12345": ["Smith, Ann"],
    "https://example.org/officials/person/ann": ["Smith, Ann"],
    "Q900002": [],
}


@pytest.fixture
def tables(tmp_path):
    folder = tmp_path / "tables"
    folder.mkdir()
    terms = [
        f'France,President,"{GAULLE}",1959,1969,',
        f'Spain,Prime Minister,"{ZAPATERO}",2004,2011,',
        'Ohio,Governor,"Smith, Ann",1950,1954,ann',
        'Iowa,Governor,"Smith, Anna",1950,1954,',
    ]
    write_table(folder / "incumbencies.csv", [f"{FIVE_COLUMNS},person_id", *terms])
    persons = ["id,surname,forename,same_as,authority", "ann,Smith,Ann,Q900001,n99012345"]
    write_table(folder / "persons.csv", persons)
    return folder


def assert_every_name_is_found(source, **where):
    for name, holders in HOLDERS.items():
        rows = query(source, "offices-of-person", params={"name": name}, **where)
        assert [row["holder"] for row in rows] == holders, name
    place = {"jurisdiction": "https://example.org/officials/jurisdiction/france"}
    assert [row["holder"] for row in query(source, "succession", params=place, **where)] == [GAULLE]


def test_on_files(tables):
    assert_every_name_is_found(tables)


def test_on_a_real_store(tables, real_store):
    publish(tables, endpoint=real_store.graphs, graph="urn:names")
    assert_every_name_is_found(real_store.query, graph="urn:names")
