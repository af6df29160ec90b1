"""A birth and a death beside a term are the holder's."""

import pytest

import officia
from tests.building import FIVE_COLUMNS, built, codes, entries_in, texts, write_table

WITH_LIFE = f"{FIVE_COLUMNS},birth,death"
SMITH = 'Ohio,Governor,"Smith, John"'


def persons(vocabulary):
    return sorted(texts(vocabulary, "person"))


def test_they_go_to_the_person(tmp_path):
    (tmp_path / "a.csv").write_text(
        "Nombre;Fecha de nacimiento;Inicio del mandato;Fin del mandato;Fecha de muerte\n"
        "Alessandri Rodríguez, Jorge;19/05/1896;03/11/1958;03/11/1964;31/08/1986\n",
        encoding="utf-8",
    )
    vocabulary = officia.build(
        tmp_path / "a.csv", set={"jurisdiction": "Chile", "office": "President"}
    )
    assert texts(vocabulary) == ["Chile. President (1958-1964 : Alessandri Rodríguez)"]
    assert persons(vocabulary) == ["Alessandri Rodríguez, Jorge, 1896-1986"]


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        ("name,Lifespan", '"Smith, John",1900–80'),
        ("Name (birth–death)", '"Smith, John (1900–1980)"'),
        ("name,Born,Died", '"Smith, John",1900-01-01T00:00:00Z,4 May 1980 (aged 80)'),
        ("name,birth_year,birth_month,Birth name,yrdied", '"Smith, John",1900,5,Schmidt,1980'),
    ],
)
def test_however_they_are_given(header, cells):
    row, header = f"Ohio,Governor,1950,1954,{cells}", f"jurisdiction,office,start,end,{header}"
    vocabulary = built(row, header=header)
    assert (persons(vocabulary), codes(vocabulary)) == (["Smith, John, 1900-1980"], [])


@pytest.mark.parametrize(
    ("header", "cells"),
    [("Né le,Élu,end", "1900,1950,1954"), ("Ganed,Élu,Gadael,Bu farw", "1900,1950,1954,1980")],
)
def test_a_birth_is_not_advised_as_the_start(tmp_path, header, cells):
    rows = [f"jurisdiction,office,person,{header}", f"{SMITH},{cells}"]
    findings = entries_in(write_table(tmp_path / "a.csv", rows)).findings
    assert [f.guess for f in findings if f.field == "start"] == ["Élu"]
    assert [f.options["column"]["start"] for f in findings if f.options] == ["Élu"]


@pytest.mark.parametrize("life", ["soon,", "1980,1900", "1900 | 1901,"])
def test_a_bad_one_costs_no_row(life):
    vocabulary = built(f"{SMITH},1950,1954,{life}", header=WITH_LIFE)
    assert (persons(vocabulary), codes(vocabulary)) == (["Smith, John"], ["life-date-dropped"])


def test_they_part_namesakes_in_any_order():
    rows = [f"{SMITH},1950,1954,1900,1970", f"{SMITH},1980,1984,1935,", f"{SMITH},1990,1994,,"]
    for vocabulary in (built(*rows, header=WITH_LIFE), built(*rows[::-1], header=WITH_LIFE)):
        assert persons(vocabulary) == ["Smith, John, 1900-1970", "Smith, John, 1935-"]


def test_rows_that_disagree_are_reported():
    vocabulary = built(f"{SMITH},1950,1954,1900,", f"{SMITH},1960,1964,1901,", header=WITH_LIFE)
    assert (persons(vocabulary), codes(vocabulary)) == (["Smith, John"], ["life-dates-differ"])


def test_the_persons_table_goes_first_and_is_filled_up():
    term = {"jurisdiction": "Ohio", "office": "Governor", "start": 1950, "end": 1954}
    vocabulary = officia.build(
        {
            "incumbencies": [term | {"person_id": "s", "birth": 1901, "death": 1980}],
            "persons": [{"id": "s", "surname": "Smith", "forename": "John", "birth": 1900}],
        }
    )
    assert persons(vocabulary) == ["Smith, John, 1900-1980"]
    assert codes(vocabulary) == ["life-dates-differ"]
