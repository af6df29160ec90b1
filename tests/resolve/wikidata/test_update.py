"""``wikidata --update``, against an Oxigraph server that stands in for Wikidata."""

import csv

import pytest
import requests

import officia
from tests.building import texts, write_table
from tests.servers import isolate, oxigraph_server
from tests.wikibase import PREFIXES, claim, item, time, year

MAN, WOMAN = {"P31": "wd:Q5", "P21": "wd:Q6581097"}, {"P31": "wd:Q5", "P21": "wd:Q6581072"}


def held(person, office, start, end=None):
    dates = {"P580": start, "P582": end} if end else {"P580": start}
    return claim(person, "P39", f"wd:{office}", **dates)


# Q29 and Q16 are the lexicon's items for Spain and Canada. The other numbers are made up.
WIKIDATA = [
    item("Q29", "Spain", P1906="wd:Q910"),
    item("Q910", "monarch of Spain", P1001="wd:Q29"),
    item("Q911", "Juan Carlos I of Spain", **MAN),
    held("Q911", "Q910", time("1975-11-22"), time("2014-06-19")),
    item("Q912", "Felipe VI", **MAN, P569=time("1968-01-30")),
    held("Q912", "Q910", time("2014-06-19")),
    item("Q16", "Canada", P1313="wd:Q920"),
    item("Q920", "Prime Minister of Canada", P1001="wd:Q16"),
    item("Q921", "Pierre Elliott Trudeau", **MAN),
    held("Q921", "Q920", time("1968-04-20"), time("1972-10-30")),
    held("Q921", "Q920", time("1972-10-30"), time("1979-06-04")),
    held("Q921", "Q920", time("1980-03-03"), time("1984-06-30")),
    item("Q922", "Joe Clark", **MAN),
    held("Q922", "Q920", time("1979-06-04"), time("1980-03-03")),
    item("Q923", "Mike Pearson", **MAN),
    held("Q923", "Q920", time("1963-04-22"), time("1968-04-20")),
    item("Q924", "Ann Mistake", **WOMAN),
    held("Q924", "Q920", year(1964), year(1966)),
]
HEADER = "Country,office,person,start,end,gender,source,attestation,My remark"
ROWS = [
    "Spain,King,Juan Carlos I,1975,,male,Almanac,two sources,check",
    'Canada,Prime Minister,"Pearson, Lester B.",1963,1968,male,,,',
    'Canada,Prime Minister,"Trudeau, Pierre",1968,,male,,,',
    'Seattle (Wash.),Mayor,"Royer, Charles",1978,,male,,,',
]


@pytest.fixture(scope="module")
def service(tool, tmp_path_factory):
    with oxigraph_server(tool("oxigraph"), tmp_path_factory.mktemp("wikidata")) as url:
        turtle, headers = (PREFIXES + "".join(WIKIDATA)).encode(), {"Content-Type": "text/turtle"}
        requests.put(f"{url}/store?default", turtle, headers=headers).raise_for_status()
        yield f"{url}/query"


@pytest.fixture
def update(run, service, monkeypatch, tmp_path):
    isolate(monkeypatch, tmp_path)

    def command(tables, output, *qids):
        return run("wikidata", *qids, "--update", tables, "-o", output, "--endpoint", service)

    return command


def rows_of(path):
    with path.open(encoding="utf-8-sig", newline="") as stream:
        return list(csv.reader(stream))


def test_ends_and_new_terms_come_and_nothing_is_doubled_or_lost(update, tmp_path):
    old, new = write_table(tmp_path / "old.csv", [HEADER, *ROWS]), tmp_path / "new.csv"
    done = update(old, new)
    assert "3 new terms and 2 new ends" in done.stderr
    assert "Seattle (Wash.). Mayor" in done.stderr
    vocabulary = officia.build(new)
    assert sorted(texts(vocabulary)) == [
        "Canada. Prime Minister (1963-1968 : Pearson)",
        "Canada. Prime Minister (1968-1979 : Trudeau)",
        "Canada. Prime Minister (1979-1980 : Clark)",
        "Canada. Prime Minister (1980-1984 : Trudeau)",
        "Seattle (Wash.). Mayor (1978- : Royer)",
        "Spain. Sovereign (1975-2014 : Juan Carlos I)",
        "Spain. Sovereign (2014- : Felipe VI)",
    ]
    persons = texts(vocabulary, "person")
    assert len(persons) == 6 and "Felipe VI, King of Spain, 1968-" in persons
    expected = rows_of(old)
    expected[1][4], expected[1][6] = "2014-06-19", "Almanac | Wikidata"
    expected[3][4], expected[3][6] = "1979-06-04", "Wikidata"
    written = [row[: len(expected[0])] for row in rows_of(new)]
    assert written[: len(expected)] == expected
    assert {row[7] for row in written[len(expected) :]} == {"one source"}

    assert "0 new terms and 0 new ends" in update(new, tmp_path / "again.csv").stderr
    assert (tmp_path / "again.csv").read_bytes() == new.read_bytes()


def test_what_is_recorded_wins_and_the_difference_is_named(update, tmp_path):
    old = write_table(tmp_path / "old.csv", [HEADER, "Spain,King,Juan Carlos I,1975,2016"])
    done = update(old, tmp_path / "new.csv")
    assert "Felipe VI" in done.stderr and "[term-differs]" in done.stderr
    assert [row[:5] for row in rows_of(tmp_path / "new.csv")] == [r[:5] for r in rows_of(old)]


def test_a_time_that_is_complete_takes_no_further_term(update, tmp_path):
    old = write_table(tmp_path / "old.csv", [HEADER, 'Canada,Prime Minister,"Clark, Joe",1979,'])
    coverage = ["jurisdiction,office,status,start,end", "Canada,Prime Minister,complete,1960,"]
    write_table(tmp_path / "old-coverage.csv", coverage)
    assert "1 new term and 1 new end" in update(old, tmp_path / "new.csv").stderr
    assert rows_of(tmp_path / "new-coverage.csv") == rows_of(tmp_path / "old-coverage.csv")


def test_qids_limit_what_is_asked(update, tmp_path):
    old = write_table(tmp_path / "old.csv", [HEADER, *ROWS])
    assert "1 new term and 1 new end" in update(old, tmp_path / "new.csv", "Q910").stderr


@pytest.mark.parametrize(
    ("lines", "output", "code"),
    [
        ([HEADER, ROWS[0]], "old.csv", "output-is-input"),
        ([HEADER, ROWS[3]], "new.csv", "nothing-fetched"),
        (
            ["jurisdiction,office,person,term", "Spain,King,Felipe VI,2014-"],
            "new.csv",
            "tables-unfit",
        ),
    ],
)
def test_nothing_is_written_where_it_cannot_be_done(update, tmp_path, lines, output, code):
    old = write_table(tmp_path / "old.csv", lines)
    before = old.read_bytes()
    done = update(old, tmp_path / output)
    assert done.exit_code and f"[{code}]" in done.stderr
    assert old.read_bytes() == before and not (tmp_path / "new.csv").exists()
