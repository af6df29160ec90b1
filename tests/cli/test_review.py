"""``officia review``, the values table, and messages that fit a screen."""

import csv
import zipfile

import openpyxl
import pytest
import xlsxwriter

import officia
from tests.building import of_kind, write_table

TABLE = [
    "jurisdiction,office,person,start,end,gender",
    "ROK,President,Kim Young Sam,1993,1998,1",
    'ROK,President,"Roh, Tae Woo",1988,1993,1',
    "Frnace,President,Jacques Chirac,1995,2007,m",
    "Egypt,President,Gamal Abdel Hamid,1956,1957,m",
    "Belgium,Prime Minister,Mobutu Sese Seko Wa,n.d.x,1990,m",
    "Germany,Prime Minister,Angela Merkel,2005,2021,f",
    "Russia,President,Putin,2012,,m",
    "Russia,Tsar,Nicholas II,1894,1917,m",
]


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write_table(tmp_path / "in.csv", TABLE)
    return tmp_path


def lines_of(path):
    with path.open(encoding="utf-8-sig", newline="") as stream:
        return list(csv.DictReader(stream))


def decide(path, **means):
    lines = [
        line | {"means": means.get(line["typed"], "ok"), "mine": "x"} for line in lines_of(path)
    ]
    write_table(path, [list(lines[0]), *(list(line.values()) for line in lines)])


def test_each_value_has_one_line_those_of_most_rows_first(run, folder):
    assert run("review", "in.csv", "-o", "values.csv").exit_code == 0
    lines = [tuple(line.values())[:5] for line in lines_of(folder / "values.csv")]
    assert lines[:2] == [("gender", "1", "", "", "2"), ("jurisdiction", "ROK", "", "", "2")]
    assert {
        ("jurisdiction", "Frnace", "France", "", "1"),
        ("jurisdiction", "Russia", "Russia (Federation)", "", "1"),
        ("office", "Prime Minister", "Chancellor", "", "1"),
        ("person", "Gamal Abdel Hamid", "Hamid, Gamal Abdel", "", "1"),
        ("start", "n.d.x", "", "", "1"),
    } < set(lines)


def test_decisions_give_a_clean_build_and_are_kept(run, folder):
    source = (folder / "in.csv").read_bytes()
    run("review", "in.csv", "-o", "values.csv")
    means = {
        "ROK": "Korea (South)",
        "1": "male",
        "n.d.x": "1980",
        "Kim Young Sam": "Kim, Young Sam",
    }
    decide(folder / "values.csv", **means)
    decided = lines_of(folder / "values.csv")
    assert "0 values to settle" in run("review", "in.csv", "-o", "values.csv").stderr
    assert sorted(map(str, lines_of(folder / "values.csv"))) == sorted(map(str, decided))
    vocabulary = officia.build("in.csv", values="values.csv")
    assert not any(heading.provisional for heading in vocabulary)
    assert {
        "Korea (South). President (1993-1998 : Kim)",
        "France. President (1995-2007 : Chirac)",
        "Germany. Chancellor (2005-2021 : Merkel)",
        "Belgium. Prime Minister (1980-1990 : Wa)",
        "Russia (Federation). President (2012- : Putin)",
        "Russia. Sovereign (1894-1917 : Nicholas II)",
    } < {heading.text for heading in of_kind(vocabulary)}
    assert (folder / "in.csv").read_bytes() == source


def test_a_workbook_takes_over_the_decisions_of_a_table(run, folder):
    write_table(folder / "v.csv", ["Field,Typed,Means", "jurisdiction,ROK,Korea (South)"])
    assert run("review", "in.csv", "--values", "v.csv", "-o", "v.xlsx").exit_code == 0
    (folder / "officia.toml").write_text('values = "v.xlsx"\nskip_invalid = true')
    assert "Korea (South). President (1988-1993 : Roh)" in run("headings", folder / "in.csv").stdout


def test_a_line_for_one_jurisdiction_and_a_name_that_means_itself(folder):
    rows = [f"{place},Governor,Gamal Abdel Hamid,1950,1951" for place in ("Elam", "Ur")]
    write_table(folder / "in.csv", ["jurisdiction,office,person,start,end", *rows])
    line = "person,Gamal Abdel Hamid,Gamal Abdel Hamid,Ur"
    write_table(folder / "v.csv", ["field,typed,means,jurisdiction", line])
    persons = of_kind(officia.build("in.csv", values="v.csv"), "person")
    assert {(h.text, h.provisional) for h in persons} == {
        ("Gamal Abdel Hamid", False),
        ("Hamid, Gamal Abdel", True),
    }


@pytest.mark.parametrize(
    ("lines", "said"),
    [
        (["field,typed", "gender,1"], "needs the columns"),
        (["field,typed,means", "gendre,1,male"], "Did you mean gender?"),
        (["field,typed,means", "gender,1,ok"], "no guess"),
        (["field,typed,means", "gender,1,male", "gender,1,female"], "v.csv:2"),
        (["field,typed,means", "person,Kim Young Sam,Kim, Young Sam"], "quotation marks"),
    ],
)
def test_a_bad_values_table(run, folder, lines, said):
    write_table(folder / "v.csv", lines)
    result = run("build", "in.csv", "--values", "v.csv")
    assert (result.exit_code, said in result.stderr) == (1, True)


def test_review_replaces_no_other_file(run, folder):
    write_table(folder / "other.csv", TABLE)
    for name in ("in.csv", "other.csv"):
        assert run("review", "in.csv", "-o", name).exit_code != 0
        assert len(lines_of(folder / name)) == len(TABLE) - 1


@pytest.mark.parametrize("command", ["build", "validate"])
@pytest.mark.parametrize("start", ["n.d.x", "x{}"])
def test_many_errors_make_a_screenful(run, folder, command, start):
    rows = [f"Ohio,Governor,Orr,{start.format(n)},{1400 + n}" for n in range(500)]
    write_table(folder / "in.csv", ["jurisdiction,office,person,start,end", *rows])
    result = run(command, "in.csv")
    assert result.exit_code == 1
    said = result.stdout + result.stderr
    assert len(said.splitlines()) <= 25
    assert "500 times" in said or "more of this kind" in said
    assert run("validate", "in.csv", "--format", "json").stdout.count("date-invalid") == 500


def test_the_last_lines_say_what_to_do(run, folder):
    assert run(
        "build", "in.csv", "--skip-invalid", "--lc-names", "-o", "a.ttl"
    ).stderr.splitlines()[-2:] == [
        "Read 8 rows, and left out 1 row. 12 headings are provisional.",
        "Next: officia review in.csv --lc-names --skip-invalid -o values.csv",
    ]


def test_a_second_review_keeps_own_columns_remarks_and_a_title(run, folder):
    write_table(
        folder / "v.csv",
        [
            "Checked in May,,,,,,,,",
            "note,Field,typed,means,note,,,means,later",
            "a,gender,1,male,b,c,d,e,",
            "f,gender,1,,,,,,",
            ",Ask about Egypt,,,,,,,",
            ",Ask about Belgium,,,,,,,",
        ],
    )
    run("review", "in.csv", "-o", "v.csv")
    second = (folder / "v.csv").read_text()
    rows = [",".join(row[:9]) for row in csv.reader(second.splitlines())]
    assert rows[:2] == ["Checked in May,,,,,,,,", "note,Field,typed,means,note,,,means,later"]
    assert {"a,gender,1,male,b,c,d,e,", "f,gender,1,,,,,,", ",Ask about Egypt,,,,,,,"} < set(rows)
    assert {",Ask about Belgium,,,,,,,", ",jurisdiction,ROK,,,,,,"} < set(rows)
    run("review", "in.csv", "-o", "v.csv")
    assert sorted((folder / "v.csv").read_text().splitlines()) == sorted(second.splitlines())


def parts_of(path):
    with zipfile.ZipFile(path) as book:
        return {name: book.read(name) for name in book.namelist()}


def test_a_second_review_changes_only_its_own_cells_of_a_workbook(run, folder):
    with xlsxwriter.Workbook(folder / "v.xlsx") as book:
        notes = book.add_worksheet("Notes")
        notes.write_column("A1", ["Checked against LC", 1, 2])
        chart = book.add_chart({"type": "line"})
        chart.add_series({"values": "=Notes!$A$2:$A$3"})
        notes.insert_chart("C1", chart)
        sheet = book.add_worksheet("values")
        yellow = book.add_format({"bg_color": "#FFFF00"})
        sheet.write_row("A1", ["field", "typed", "guess", "means", "rows", "why", "by", "by"])
        sheet.write_row("A2", ["jurisdiction", "Atlantis", "", "", "3", "Unknown."], yellow)
        sheet.write_row("A3", ["jurisdiction", "ROK", "", "", "9", "Old.", "AB", 7, "x"], yellow)
        sheet.write_row("A4", ["gender", "1", "", "male", "2", "Old."])
        sheet.write_formula("G4", "=1+1", None, 2)
        sheet.write_comment("B2", "Ask Plato")
        sheet.write_blank("A9", None, yellow)
    before = parts_of(folder / "v.xlsx")

    assert run("review", "in.csv", "-o", "v.xlsx").exit_code == 0

    after = parts_of(folder / "v.xlsx")
    assert [name for name in before if before[name] != after[name]] == ["xl/worksheets/sheet2.xml"]
    sheet = openpyxl.load_workbook(folder / "v.xlsx")["values"]
    assert (sheet["B2"].value, sheet["B2"].comment.text) == ("Atlantis", "Ask Plato")
    assert (sheet["E2"].value, sheet["F2"].value) == ("0", "No longer in doubt.")
    assert [sheet[name].value for name in ("E3", "G3", "H3", "I3")] == ["2", "AB", 7, "x"]
    assert sheet["E3"].fill.fgColor.rgb == "FFFFFF00"
    assert (sheet["D4"].value, sheet["G4"].value) == ("male", "=1+1")
    typed = [cell.value for cell in sheet["B"]]
    assert typed.count("ROK") == typed.count("Frnace") == 1
    assert sheet["J1"].value == "jurisdiction"

    assert run("review", "in.csv", "-o", "v.xlsx").exit_code == 0
    assert parts_of(folder / "v.xlsx") == after
    built = officia.build("in.csv", values="v.xlsx", skip_invalid=True)
    assert "gender-unknown" not in {finding.code for finding in built.findings}
