"""``world`` and ``world:Canada`` as inputs, in a folder that has nothing else."""

import csv
from pathlib import Path

import pytest

import officia
from officia.read.world_file import world_tables
from officia.resources import WORLD
from tests.building import texts

JUAN_CARLOS = "Spain. Sovereign (1975-2014 : Juan Carlos I)"
HEADER = "jurisdiction,office,person,start,end\n"


@pytest.fixture(autouse=True)
def _elsewhere(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def jurisdictions(*inputs, **options):
    offices = officia.build(*inputs, **options)._scheme.facts.offices
    return {office.jurisdiction.name for office in offices}


def test_the_whole_file_builds_quietly(run):
    result = run("build", "world", "-o", "world.nt")
    assert result.exit_code == 0
    [line] = result.stderr.splitlines()
    assert line.startswith("Wrote ")
    assert JUAN_CARLOS in Path("world.nt").read_text("utf-8")


def test_its_rows_can_be_found_without_parsing_the_others():
    for found in world_tables(None):
        with (WORLD / f"{found.table}.csv").open(encoding="utf-8", newline="") as stream:
            header, *rows = map(tuple, csv.reader(stream))
        assert header[0] == ("id" if found.table == "persons" else "jurisdiction")
        assert [cells for _, cells in found.grid.rows] == rows


@pytest.mark.parametrize("name", ["Spain", "spain", "ES", "ESP", "724", "Q29", "España", " Spain"])
def test_a_part_by_any_name_or_code(name):
    assert jurisdictions(f"world:{name}") == {"Spain"}


def test_an_earlier_name_gives_the_jurisdiction_under_all_its_names():
    assert "Sri Lanka" in jurisdictions("world:Ceylon")
    assert jurisdictions("world:Ceylon") == jurisdictions("world:Sri Lanka")


def test_several_parts():
    assert jurisdictions("world:Spain", "world:Canada", "world:ES") == {"Canada", "Spain"}
    assert jurisdictions("world:Spain, Canada") == {"Canada", "Spain"}


@pytest.mark.parametrize(
    ("name", "words"),
    [("Canadda", 'Did you mean "world:Canada"?'), ("", "as in world:Canada"), ("Qqq", "Qqq")],
)
def test_a_part_that_it_lacks(run, name, words):
    result = run("headings", f"world:{name}")
    assert result.exit_code == 2
    assert words in result.stderr
    assert "world-part-unknown" in result.stderr


def test_a_path_of_that_name_wins():
    Path("world").mkdir()
    Path("world/incumbencies.csv").write_text(HEADER + 'Peru,President,"Roe, Ann",1800,1801\n')
    assert texts(officia.build("world")) == ["Peru. President (1800-1801 : Roe)"]


def test_its_settings_yield_to_the_user_s():
    assert officia.build("world:Spain")._scheme.settings.title.startswith("Sovereigns")
    assert officia.build("world:Spain", title="Ours")._scheme.settings.title == "Ours"
    Path("t.csv").write_text("Who,start,end\nAnn Roe,1800,1801\n")
    Path("officia.toml").write_text(
        'title = "Mine"\nencoding = "cp1250"\ncolumn = { person = "Who" }\n'
        'set = { jurisdiction = "Canada", office = "Prime Minister", end = "1900" }\n'
    )
    both = officia.build("world:Spain", "t.csv")
    assert both._scheme.settings.title == "Mine"
    assert "Spain. Sovereign (2014- : Felipe VI)" in texts(both)


def test_messages_cite_the_world_and_no_path():
    findings = officia.build("world:Switzerland", "world:Peru", rules="ccda-2011").findings
    person = {"jurisdiction": "Spain", "office": "Minister", "person": "Felipe González"}
    findings += officia.build("world:Spain", [person | {"start": 1980, "end": 1981}]).findings
    said = " ".join(map(str, findings))
    assert "world[persons]:" in said
    assert ".csv" not in said


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["headings", "world:Spain"], JUAN_CARLOS),
        (["validate", "world:Spain", "--fail-on", "warning"], ""),
        (["diff", "world:Canada", "world:Spain"], JUAN_CARLOS),
        (["query", "world:Spain", "open-terms"], "Felipe VI"),
        (["site", "world:Spain", "-o", "pages"], ""),
        (["review", "world:Spain", "-o", "values.csv"], "0 values to settle"),
        (["build", "world:Spain", "--previous", "world:Spain"], "0 added and 0 withdrawn"),
    ],
)
def test_each_command_takes_it(run, arguments, words):
    result = run(*arguments)
    assert result.exit_code == 0, result.output
    assert words in result.stdout + result.stderr


def test_an_audit_against_it(run):
    Path("list.txt").write_text("Spain. Sovereign (1975- : Juan Carlos I)\n")
    assert JUAN_CARLOS in run("audit", "list.txt", "--against", "world:Spain").stdout


def test_review_lists_each_unknown_signer_once_and_a_decision_settles_it(run):
    orders = [f"United States,President,Order {n},R. Nickson,1971-0{n}-15\n" for n in (1, 2, 3)]
    Path("works.csv").write_text("jurisdiction,office,title,person,date\n" + "".join(orders))
    run("review", "world:USA", "works.csv", "-o", "values.csv")
    [line] = csv.DictReader(Path("values.csv").read_text("utf-8-sig").splitlines())
    assert (line["field"], line["typed"], line["rows"]) == ("person", "R. Nickson", "3")
    assert line["guess"].endswith("Nixon")
    with Path("values.csv").open("w", newline="") as stream:
        csv.writer(stream).writerows([line, (line | {"means": "ok"}).values()])
    result = run("headings", "world:USA", "works.csv", "--values", "values.csv")
    assert result.stdout.count("Nixon). Order") == 3
