"""Columns, values and findings. How a file was saved is in test_sheets.py."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from officia.model.dates import Date, Undated
from officia.model.entries import Entries, Holder
from officia.model.facts import Form, Title
from officia.model.kinds import JurisdictionKind, OfficeKind
from officia.model.settings import Settings
from officia.read.tables.headers import FIELDS
from officia.resolve.resolver import resolve
from tests.building import entries_in

HEADER = "jurisdiction,office,person,start,end\n"
KOHL = ("Germany", "Chancellor", (Holder("Helmut Kohl"),), Date(1982), Date(1998))
KOHL_ROW = "Germany,Chancellor,Helmut Kohl,1982,1998\n"


@pytest.fixture
def read(tmp_path):
    def save_and_read(text, name="table.csv", **flags):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return entries_in(tmp_path / name, **flags)

    return save_and_read


def facts(entries):
    return [row[:5] for row in entries.incumbencies]


def said(entries):
    return sorted((f.code, f.place.row, f.place.column) for f in entries.findings)


def codes(entries):
    return sorted(finding.code for finding in entries.findings)


@pytest.mark.parametrize("header", [HEADER, HEADER.upper(), HEADER.replace("\n", ",party\n")])
def test_our_own_headers_need_no_word(read, header):
    entries = read(header + KOHL_ROW)
    assert (facts(entries), entries.findings) == ([KOHL], [])


@pytest.mark.parametrize(
    "header",
    [
        "Country,Title,Name,From,To",
        "State,Position,Holder,Took office,Left office",
        "region,role,full_name,start_date,end_date",
        "countryLabel,positionLabel,personLabel,termStart,termEnd",
        "Realm,Post,Name (birth–death),reign.start,End of reign",
        "Land,Amt,Name,Beginn,Ende",
    ],
)
def test_other_headers_are_taken_and_named(read, header):
    entries = read(f"{header}\n{KOHL_ROW}")
    assert (facts(entries), codes(entries)) == ([KOHL], ["columns-taken"])
    assert f'end from "{header.split(",")[-1]}"' in entries.findings[0].message


@pytest.mark.parametrize(
    "text",
    [
        "Chancellors of Germany\n\n,,,,\n" + HEADER + KOHL_ROW,
        "Country:,Germany\n" + HEADER + KOHL_ROW,
        "Country,Title,Name,Term of office,\n,,,Took office,Left office\n" + KOHL_ROW,
        HEADER + HEADER + KOHL_ROW + "Source: the chancellery\n",
        "country,title,name,term\nGermany,Chancellor,Helmut Kohl,1982–98\n",
        "term,country,title,name,from,to\n6," + KOHL_ROW,
        "country,title,name,from,to,birth name,party name\n" + KOHL_ROW,
    ],
)
def test_layouts(read, text):
    entries = read(text)
    assert facts(entries) == [KOHL]
    assert set(codes(entries)) <= {"columns-taken", "row-skipped"}


@pytest.mark.parametrize(
    ("header", "cells", "name", "brief"),
    [
        ("First name,Last name", "David,Lloyd George", "Lloyd George, David", ""),
        ("first,middle,last,suffix", "Robert,F.,Wagner,Jr.", "Wagner, Robert F., Jr.", ""),
        ("Name,Vorname", "Kohl,Helmut", "Kohl, Helmut", ""),
        ("Name,Surname", "David Lloyd George,Lloyd George", "Lloyd George, David", ""),
        ("First name,Last name", "Juan Carlos I,", "Juan Carlos I", ""),
        ("Surname", "Lloyd George", "Lloyd George", "Lloyd George"),
    ],
)
def test_a_name_in_parts(read, header, cells, name, brief):
    (row,) = read(f"country,title,from,to,{header}\nX,Y,1916,1922,{cells}\n").incumbencies
    assert (row.holders, row.brief_name) == ((Holder(name),), brief)


def test_flags_name_columns_and_fill_empty_cells(read):
    text = "who,sworn,gone,source\nHelmut Kohl,1982,1998,\nHelmut Kohl,1982,1998,own\n"
    column = {"person": "WHO", "start": "sworn", "end": "gone"}
    values = {"jurisdiction": "Germany", "Office": "Chancellor", "source": "flag"}
    entries = read(text, column=column, set=values)
    assert (facts(entries), entries.findings) == ([KOHL, KOHL], [])
    assert [row.sources for row in entries.incumbencies] == [("flag",), ("own",)]


def test_the_columns_of_a_table_without_a_header_are_counted(read):
    column = {field: str(n) for n, field in enumerate(HEADER.strip().split(","), start=1)}
    entries = read(KOHL_ROW * 2, column=column)
    assert (facts(entries), entries.findings) == ([KOHL, KOHL], [])


def test_a_flag_that_can_do_nothing_is_an_error(read):
    entries = read(HEADER + KOHL_ROW, column={"start": "Sworn"}, set={"ofice": "King"})
    assert entries.refused and codes(entries) == ["column-missing", "field-unknown"]
    assert "Did you mean office?" in {finding.fix for finding in entries.findings}


def test_a_missing_column_shows_the_flag_and_the_rows_are_still_checked(read):
    entries = read("country,Mayor,start,end\nSeattle,Charles Royer,1978,199O\n")
    assert entries.refused and not entries.incumbencies
    assert codes(entries) == ["column-missing", "columns-taken", "date-invalid", "flags-suggested"]
    assert any("--set office=Mayor" in finding.fix for finding in entries.findings)


def test_dates_under_an_unknown_header_are_not_lost(read):
    text = "jurisdiction,office,person,start,Out on,birth\n" + KOHL_ROW.replace("\n", ",1930\n")
    finding, advice = read(text).findings
    assert finding.code == "column-missing" and '--column end="Out on"' in finding.fix
    assert advice.options == {"column": {"end": "Out on"}}
    born = (Holder("Helmut Kohl", birth=Date(1930)),)
    assert facts(read(text, column={"end": "Out on"})) == [(*KOHL[:2], born, *KOHL[3:])]
    assert read(text, column={"end": ""}).findings == []


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("jurisdiction,office,Wer,start,end\n" + KOHL_ROW, ["column-absent", "flags-suggested"]),
        ("jurisdiction,office,person,start\nGermany,Chancellor,Kohl,1982\n", ["column-absent"]),
        ("jurisdiction,office\nGermany,Chancellor\n", []),
        (
            "jurisdiction,office,person,start,Start\n" + KOHL_ROW,
            ["column-missing", "column-repeated", "flags-suggested"],
        ),
        ("country,state,office\nUSA,Ohio,Governor\n", ["column-ambiguous", "columns-taken"]),
        (HEADER, ["file-empty"]),
        (KOHL_ROW * 2, ["column-missing", "flags-suggested"]),
    ],
)
def test_what_is_said_of_columns(read, text, expected):
    assert codes(read(text)) == expected


def test_every_bad_cell_is_reported_under_its_own_header(read):
    text = (
        "Country,office,person,From,To,gender,kind\n"
        "Germany,Chancellor,Helmut Kohl,1982,1998\n"
        ",Chancellor,A,19x2,1990-02-30,king,boss\n"
        '"Two\nlines",Chancellor,B,1653,1648\n'
        "Germany,Chancellor,Kohl, Helmut,1982,1998,male,head of state\n"
        "Germany,Chancellor,C,Present,\n"
    )
    entries = read(text)
    assert facts(entries) == [KOHL] and not entries.refused
    assert said(entries) == [
        ("cell-empty", 3, "Country"),
        ("columns-taken", 1, ""),
        ("date-invalid", 3, "From"),
        ("date-invalid", 3, "To"),
        ("date-invalid", 7, "From"),
        ("gender-unknown", 3, "gender"),
        ("period-order", 4, "To"),
        ("row-too-long", 6, ""),
        ("value-invalid", 3, "kind"),
    ]


def test_a_coarse_end_within_the_start_s_year_is_in_order(read):
    assert read(HEADER + "X,Y,Z,1990-06-01,1990\nX,Y,Z,1112/1128,1120\n").findings == []


@pytest.mark.parametrize(
    ("other", "flag", "start", "expected"),
    [
        ("31/01/1995", "", Date(1990, 2, 1), []),
        ("01/31/1995", "", Date(1990, 1, 2), []),
        ("01/31/1995", "dmy", Date(1990, 1, 2), []),
        ("03/04/1995", "dmy", Date(1990, 2, 1), []),
        ("03/04/1995", "", Date(1990), ["date-order-unknown"]),
        ("31/01/1995\nX,Y,Z,01/31/1996,", "", Date(1990), ["date-order-unknown"]),
    ],
)
def test_the_columns_settle_day_and_month(read, other, flag, start, expected):
    entries = read(f"{HEADER}X,Y,Z,01/02/1990,{other}\n", date_order=flag or None)
    assert (entries.incumbencies[0].start, codes(entries)) == (start, expected)


def test_a_signed_year_is_never_read_in_silence(read):
    entries = read(HEADER + "Japan,Emperor,Jimmu,-0659,-0584\nJapan,Emperor,Suizei,-581,\n")
    assert entries.incumbencies[0].start == Date(-659)
    assert said(entries) == [("date-invalid", 3, "start"), ("year-signed", 2, "start")]


def test_a_year_far_ahead_does_not_pass_for_an_open_end(read):
    assert said(read(HEADER + "X,Y,Z,1913,7734\n")) == [("year-unlikely", 2, "end")]


M, F = Form.MASCULINE, Form.FEMININE


@pytest.mark.parametrize(
    ("cells", "holders"),
    [
        ("William III | Mary II,M|woman,w|m", [("William III", "w", M), ("Mary II", "m", F)]),
        ("Magnus IV & Harald IV (co-rule),m,", [("Magnus IV", "", M), ("Harald IV", "", M)]),
        ("William III and Mary II,| F,|m", [("William III", "", None), ("Mary II", "m", F)]),
        (",,a | b", [("", "a", None), ("", "b", None)]),
        ("Earl of Oxford and Asquith,,", [("Earl of Oxford and Asquith", "", None)]),
        ("Philip V of Spain[a],unknown,", [("Philip V", "", None)]),
        ("Prince of Spain,,", [("Prince of Spain", "", None)]),
        ("Joanna of Spain,,", [("Joanna", "", None)]),
        ("Charles V of Germany,,", [("Charles V of Germany", "", None)]),
        ("—,NA,NA", []),
    ],
)
def test_holders(read, cells, holders):
    text = f"jurisdiction,office,start,end,person,gender,person_id\nSpain,King,1,2,{cells}\n"
    assert list(read(text).incumbencies[0].holders) == [Holder(*each) for each in holders]


def test_what_else_a_person_cell_can_say(read):
    entries = read(
        "jurisdiction,office,person,start,end,gender\nX,Y,Alain Poher (acting),1969,?\n"
        "X,Y,Vacant,1970,1971\nX,Y,A | B,1972,1973,m | f | m\n"
    )
    (row,) = entries.incumbencies
    assert (row.holders, row.acting, row.end) == ((Holder("Alain Poher"),), True, Undated.UNKNOWN)
    assert said(entries) == [("holders-mismatch", 4, "person"), ("vacancy-recorded", 3, "person")]


@pytest.mark.parametrize(("header", "years"), [("year", "{0}"), ("start,end", "{0},{0}")])
def test_a_row_for_each_year_becomes_terms(read, header, years):
    held = [("A", 1991), ("A", 1990), ("B", 1992), ("A", 1993), ("A", 1994), ("A", 1994)]
    rows = "".join(f"X,Y,{name},{years.format(year)}\n" for name, year in held)
    entries = read(f"jurisdiction,office,person,{header}\n{rows}")
    terms = [(row.holders[0].name, row.start.year, row.end.year) for row in entries.incumbencies]
    assert terms == [("A", 1990, 1991), ("B", 1992, 1992), ("A", 1993, 1994)]
    assert codes(entries) == ["years-collapsed"]


def test_short_terms_among_longer_ones_stay_apart(read):
    entries = read(HEADER + "X,Y,A,1833,1833\nX,Y,B,1833,1834\nX,Y,A,1834,1834\n")
    assert len(entries.incumbencies) == 3


def test_the_other_tables_are_known_by_their_columns(read):
    text = "jurisdiction,office,language,form,title\nX,Y,Spanish,,Monarca\nX,Y,mn,Feminine,\n"
    terms = [entry.title for entry in read(text).titles]
    assert terms == [Title("Monarca", "es"), Title("", "mn", F)]
    (place,) = read(
        "jurisdiction,kind,languages\nMacau,Dependent territory,chi; pt\n"
    ).jurisdictions
    assert place[:3] == ("Macau", JurisdictionKind.DEPENDENT_TERRITORY, ("zh", "pt"))
    (work,) = read("jurisdiction,office,title,date\nX,Y,Speeches,1990\n").works
    assert (work.title, work.date) == ("Speeches", Date(1990))
    (person,) = read("id,Last name,forename,title\ne,Eliot,T. S.,\n").persons
    assert person.surname == "Eliot"


def test_a_person_s_dates_are_read_as_an_incumbency_s(read):
    entries = read("id,surname,Born,Died\na,A,01/02/1900,31/12/1980\nb,B,soon,\n")
    assert [person.birth for person in entries.persons] == [Date(1900, 2, 1)]
    assert ("date-invalid", 3, "Born") in said(entries)


def test_a_folder_gives_its_named_tables(tmp_path):
    (tmp_path / "Incumbencies.TSV").write_text((HEADER + KOHL_ROW).replace(",", "\t"))
    (tmp_path / "jurisdictions.csv").write_text("jurisdiction,kind\nGermany,\n")
    for name in ("old.csv", "README.txt", "~$persons.xlsx"):
        (tmp_path / name).write_text(HEADER + KOHL_ROW)
    entries = entries_in(tmp_path, set={"kind": "head of government"})
    assert (facts(entries), codes(entries)) == ([KOHL], ["table-ignored"])
    assert entries.incumbencies[0].kind is OfficeKind.HEAD_OF_GOVERNMENT
    assert entries.jurisdictions[0].kind is None
    (tmp_path / "incumbencies.csv").write_text(HEADER + KOHL_ROW)
    assert "table-repeated" in codes(entries_in(tmp_path))


def test_a_folder_without_named_tables_gives_all_of_them_once(tmp_path):
    assert codes(entries_in(tmp_path)) == ["file-missing"]
    for name in ("a.csv", "b.csv"):
        (tmp_path / name).write_text(HEADER + KOHL_ROW)
    assert facts(entries_in(tmp_path, tmp_path / "a.csv")) == [KOHL, KOHL]


CELLS = [
    *FIELDS["incumbencies"],
    "title",
    "language",
    "birth",
    "",
    "-",
    "A | B",
    "A & ",
    "(x)",
    "1990",
    "1/2/1990",
    "-0001",
    "-0001-1990",
    "?",
    "m|f",
    '"',
    "Q1",
    "now",
    "\n",
]


@settings(max_examples=300)
@given(
    st.sampled_from(["table", *FIELDS]),
    st.sampled_from(["", "jurisdiction,office,", "id,", "jurisdiction,office,language,title,"]),
    st.lists(st.lists(st.sampled_from(CELLS) | st.text(max_size=3), max_size=7), max_size=6),
)
def test_any_table_gives_entries_or_findings(tmp_path, name, opening, rows):
    path = tmp_path / f"{name}.csv"
    path.write_text(opening + "\n".join(map(",".join, rows)), encoding="utf-8")
    entries = entries_in(path)
    assert entries != Entries()
    assert all(finding.message and finding.place.file for finding in entries.findings)


def test_the_terms_of_a_divided_row_cannot_share_its_id(read):
    header = "jurisdiction,office,person,term,id\n"
    entries = read(header + "United States,President,Grover Cleveland,1885-1889; 1893-1897,gc\n")
    _, findings = resolve(entries, Settings())
    assert [(f.code, f.place.row) for f in findings] == [("id-repeated", 2)]
