import csv
from dataclasses import replace

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

import officia
from officia.model.dates import Date, Undated
from officia.model.entries import Entries, Holder, IncumbencyEntry, WorkEntry
from officia.model.facts import Form
from officia.model.findings import NOWHERE, OfficiaError, Severity
from officia.model.links import Links
from officia.model.settings import Settings
from officia.model.text import clean
from officia.read.tables.sheets import sheets_of
from officia.write.spreadsheet_text import csv_lines
from officia.write.tables import write_tables
from tests.building import built, entries_in, of_kind, only
from tests.paths import OFFICIALS, PERSONS, RULE_SETS

ROW = IncumbencyEntry("Spain", "King", (Holder("Felipe VI"),), Date(2014))


def read(*paths):
    entries = entries_in(*paths)
    assert [str(f) for f in entries.findings if f.severity is not Severity.NOTE] == []
    return entries


def placeless(entries):
    tables = (entries.incumbencies, entries.jurisdictions, entries.titles, entries.works)
    rows = [row._replace(place=NOWHERE) for table in tables for row in table]
    return rows + [replace(person, place=NOWHERE) for person in entries.persons]


@pytest.mark.parametrize("name", ["out.csv", "out.xlsx", "folder"])
def test_what_is_written_is_read_back(tmp_path, name):
    entries = read(OFFICIALS, PERSONS)
    entries.works.append(WorkEntry("Canada", "Sovereign", "=Speeches", "a", Date(1990, 5), "w"))
    entries.incumbencies.append(
        IncumbencyEntry(
            "-x",
            '"y", <z> w',
            (Holder("A"), Holder("", "b", Form.FEMININE)),
            Undated.UNKNOWN,
            Undated.OPEN,
            acting=True,
            id="i",
            sources=("a\nz", "b"),
            links=Links(("http://example.org/a",), ("http://example.org/b",)),
        )
    )
    write_tables(entries, tmp_path / name)
    assert placeless(read(tmp_path / name)) == placeless(entries)


def test_persons_alone_go_in_the_named_file(tmp_path):
    write_tables(read(PERSONS), tmp_path / "out.csv")
    assert [path.name for path in tmp_path.iterdir()] == ["out.csv"]
    assert placeless(read(tmp_path / "out.csv")) == placeless(read(PERSONS))


YEARS = st.integers(-1500, 2100) | st.integers(-3, 3)


@given(
    st.builds(Date, YEARS, st.integers(1, 12), st.integers(0, 28), *[st.booleans()] * 2, st.none())
    | st.builds(lambda year, doubt: Date(year, 0, 0, doubt, doubt), YEARS, st.booleans())
    | st.builds(lambda year, gap: Date(year, or_year=year + gap), YEARS, st.integers(1, 1200))
)
def test_any_date_is_read_back(tmp_path, date):
    write_tables(Entries(incumbencies=[ROW._replace(start=date)]), tmp_path / "out.csv")
    assert read(tmp_path / "out.csv").incumbencies[0].start == date


@given((st.text("'=+-@\" ,;\na1", max_size=6) | st.text()).map(clean))
def test_no_cell_is_a_formula_and_each_is_read_back(tmp_path, text):
    lines = list(csv_lines(("office", "person"), [("x", text)]))
    assert not next(csv.reader(lines[1:]))[1].startswith(tuple("=+-@\t"))
    (tmp_path / "out.csv").write_text("".join(lines), encoding="utf-8")
    assert sheets_of(tmp_path / "out.csv", Settings())[0].rows[1][1] == ("x", text)


def test_a_workbook_holds_no_formula(tmp_path):
    write_tables(Entries(incumbencies=[ROW._replace(office="=1+1")]), tmp_path / "out.xlsx")
    assert openpyxl.load_workbook(tmp_path / "out.xlsx").active["B2"].data_type == "s"


def test_a_set_is_written_whole_or_not_at_all(tmp_path):
    (tmp_path / "out.csv").write_text("old")
    (tmp_path / "out-titles.csv").mkdir()
    with pytest.raises(OfficiaError, match="folder"):
        write_tables(read(OFFICIALS), tmp_path / "out.csv")
    assert sorted(path.name for path in tmp_path.iterdir()) == ["out-titles.csv", "out.csv"]
    assert (tmp_path / "out.csv").read_text() == "old"


def test_a_table_left_from_another_set_is_neither_deleted_nor_adopted(tmp_path):
    (tmp_path / "out-titles.csv").write_text("mine")
    with pytest.raises(OfficiaError, match="not one of them"):
        write_tables(Entries(incumbencies=[ROW]), tmp_path / "out.csv")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]


@pytest.mark.parametrize("rules", RULE_SETS)
def test_tables_written_from_rdf_give_the_same_headings(run, tmp_path, rules):
    works = tmp_path / "works.csv"
    works.write_text("jurisdiction,office,title,person\nFrance,King,Lettres,Louis XVI\n")
    assert run("build", OFFICIALS, works, "-o", tmp_path / "a.ttl").exit_code == 0
    assert run("build", tmp_path / "a.ttl", "-o", tmp_path / "b.csv").exit_code == 0
    first, second = (run("headings", tmp_path / n, "--rules", rules) for n in ("a.ttl", "b.csv"))
    assert "Louis XVI). Lettres" in first.stdout
    assert second.stdout == first.stdout


def test_doubt_about_a_name_survives_in_tables(tmp_path):
    built("Uruguay,President,Alfredo Baldomir Ferrari,1938,1943").write(tmp_path / "out.csv")
    assert only(officia.build(tmp_path / "out.csv")).provisional


def test_an_office_keeps_its_iri_under_a_general_title(tmp_path):
    first = built("Atlantis,Emperor,Atlas I,1600,1610")
    first.write(tmp_path / "out.csv")
    second = officia.build(tmp_path / "out.csv")
    assert of_kind(second, "office")[0].iri == of_kind(first, "office")[0].iri
