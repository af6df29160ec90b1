"""The named queries know what day it is: the vocabulary's ``as_of``, or else today."""

import re

import pytest

import officia
from tests.building import FIVE_COLUMNS, write_table

GRAPH = "https://example.org/today"
TERMS = [
    FIVE_COLUMNS,
    'Ohio,Governor,"Adler, Ann",2022-01-01,',
    'Utah,Governor,"Baker, Bea",2080-01-01,',
    'Iowa,Governor,"Cole, Cy",2023-01-01,2079-01-01',
    'Maine,Governor,"Dunn, Di",2025-06-01,',
    'Idaho,Governor,"Eng, Ed",2025-06-02,2078',
]
COVERAGE = ["jurisdiction,office,status,start,end", "Iowa,Governor,complete,2020,"]


@pytest.fixture(params=["embedded", "oxigraph", "virtuoso"])
def asking(request, signed_in, tmp_path):
    """Builds the terms with some options, and returns a way to ask about them."""
    write_table(tmp_path / "in-coverage.csv", COVERAGE)
    table = write_table(tmp_path / "in.csv", TERMS)

    def build(**options):
        source, graph = officia.build(table, **options), ""
        if request.param != "embedded":
            store = request.getfixturevalue(request.param)
            officia.publish(source, endpoint=store.graphs, graph=GRAPH)
            source, graph = store.query, GRAPH

        def ask(named, column, **params):
            rows = officia.query(source, named, params=params, graph=graph).rows
            return sorted(row[column] for row in rows)

        return ask

    return build


def test_nothing_is_certain_after_the_day_that_the_vocabulary_describes(asking):
    ask = asking(as_of="2025-06-01")

    def held(jurisdiction, *dates):
        answers = (ask("holder-on-date", "held", jurisdiction=jurisdiction, date=d) for d in dates)
        return [answer for [answer] in answers]

    assert ask("open-terms", "holder") == ["Adler, Ann", "Cole, Cy", "Dunn, Di"]
    assert held("Ohio", "2024", "2025-06-01") == ["certainly"] * 2
    assert held("Ohio", "2025", "2025-06-02", "2090") == ["possibly"] * 3
    assert held("Utah", "2085") == held("Iowa", "2030") == ["possibly"]
    assert held("Iowa", "2021", "2090") == ["vacant", "not recorded"]


def test_without_such_a_day_it_is_today(asking):
    ask = asking()
    assert ask("open-terms", "holder") == ["Adler, Ann", "Cole, Cy", "Dunn, Di", "Eng, Ed"]
    assert ask("holder-on-date", "held", jurisdiction="Ohio", date="2024") == ["certainly"]
    assert ask("holder-on-date", "held", jurisdiction="Ohio", date="2090") == ["possibly"]


def test_a_term_whose_end_has_come_since_the_build_is_not_open(tmp_path):
    table = write_table(tmp_path / "in.csv", [FIVE_COLUMNS, 'Ohio,Governor,"Orr, Tom",2001,2005'])
    triples = officia.build(table, as_of="2003-01-01").serialize("ntriples").decode()
    stored = tmp_path / "stored.nt"
    stored.write_text(triples, "utf-8")
    assert len(officia.query(stored, "open-terms").rows) == 1
    stored.write_text(re.sub(r".*#asOf>.*\n", "", triples), "utf-8")
    assert not officia.query(stored, "open-terms").rows
