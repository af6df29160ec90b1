"""Other people's layouts give the facts of a clean table, or a message."""

import io
import json

import pytest

import officia
from officia.model.dates import Date, Undated
from officia.model.entries import Holder
from tests.building import codes, entries_in, texts

HEADER = "jurisdiction,office,person,start,end"
ROW = {"jurisdiction": "Spain", "office": "King", "person": "Felipe V", "start": 1700, "end": 1724}
FACTS = ("Spain", "King", (Holder("Felipe V"),), Date(1700), Date(1724))
UNKNOWN_VALUE = "http://www.wikidata.org/.well-known/genid/703f0681a16cec92e12644493d9bbeb1"


@pytest.fixture
def saved(tmp_path):
    def save(content, name="table.csv"):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return tmp_path / name

    return save


def facts(entries):
    return [row[:5] for row in entries.incumbencies]


def said(result):
    return [(f.code, f.place.row, f.place.column) for f in result.findings if f.severity != "note"]


@pytest.mark.parametrize(
    "dates",
    [
        "start_year,start_month,start_day,end_year,end_month,end_day",
        "startyear,startmonth,startday,endyear,endmonth,endday",
        "syear,smonth,sday,eyear,emonth,eday",
        "Year in,Month in,Day in,Year out,Month out,Day out",
        "Beginn Jahr,Beginn Monat,Beginn Tag,Ende Jahr,Ende Monat,Ende Tag",
        "Start,,,End,,\n,,,Year,Month,Day,Year,Month,Day",
    ],
)
def test_a_date_in_three_columns(saved, dates):
    entries = entries_in(saved(f"state,office,name,{dates}\nOhio,Governor,A,1963,1,14,1971,1,11"))
    assert facts(entries)[0][3:] == (Date(1963, 1, 14), Date(1971, 1, 11))
    assert said(entries) == []


@pytest.mark.parametrize(
    ("cells", "start"),
    [
        ("14,January,1963", Date(1963, 1, 14)),
        ("14.0,1.0,1963.0", Date(1963, 1, 14)),
        ("-9,3,1963", Date(1963, 3)),
        ("NA,0,1963", Date(1963)),
        ("16,1,27 BC", Date(-26, 1, 16)),
        ("17,7,924", Date(924, 7, 17)),
        ("30,2,1963", None),
        ("1,13,1963", None),
        ("1,2,", None),
    ],
)
def test_the_parts_of_a_date(saved, cells, start):
    header = "jurisdiction,office,person,start_day,start_month,start_year,end"
    entries = entries_in(saved(f"{header}\nX,Y,Z,{cells},?"))
    assert [row.start for row in entries.incumbencies] == ([start] if start else [])
    assert codes(entries) == ([] if start else ["date-invalid"])


@pytest.mark.parametrize(
    ("term", "years"),
    [
        ("1898 / 1914-1916", [(1898, 1898), (1914, 1916)]),
        ("1885-1889, 1893-97", [(1885, 1889), (1893, 1897)]),
        ("1885–1889\n1893–1897", [(1885, 1889), (1893, 1897)]),
        ("1885 - 1889 and 1893 - 1897", [(1885, 1889), (1893, 1897)]),
        ("1885-1889/1893-1897", [(1885, 1889), (1893, 1897)]),
        ("1885-1889 (1st); 1893-1897 (2nd)", [(1885, 1889), (1893, 1897)]),
        ("May 4, 1885 – May 4, 1889, May 4, 1893 – May 4, 1897", [(1885, 1889), (1893, 1897)]),
        ("1852; 1858-1859; 1866-1868", [(1852, 1852), (1858, 1859), (1866, 1868)]),
        ("1885 –\n1889", [(1885, 1889)]),
        ("1885 / 1889", [(1885, 1889)]),
        ("1699/1700-1710", [(1699, 1710)]),
        ("1885 1889", []),
        ("1885-1889, 93-97", []),
    ],
)
def test_several_periods_in_a_cell(saved, term, years):
    entries = entries_in(saved(f'jurisdiction,office,person,term\nX,Y,Z,"{term}"\n'))
    assert [(row.start.year, row.end.year) for row in entries.incumbencies] == years
    assert said(entries) == ([] if years else [("date-invalid", 2, "term")])


def test_each_period_has_a_heading(saved):
    table = 'country,office,person,term\nJapan,Prime Minister,"Ōkuma, Shigenobu",1898 / 1914-1916'
    assert [text[text.index("(") :] for text in texts(officia.build(saved(table)))] == [
        "(1898 : Ōkuma)",
        "(1914-1916 : Ōkuma)",
    ]


def test_a_bare_slash_between_far_years_is_queried(saved):
    entries = entries_in(saved("jurisdiction,office,person,term\nX,Y,Z,1898/1914-1916"))
    assert said(entries) == [("period-ambiguous", 2, "term")]


def test_several_starts_and_as_many_ends(saved):
    rows = (
        'X,Y,A,1885 / 1893,1889 / 1897\nX,Y,B,"2017\n2025","2021\npresent"\nX,Y,C,1901; 1905,1903'
    )
    entries = entries_in(saved(f"{HEADER}\n{rows}"))
    assert [row[3:] for row in facts(entries)] == [
        (Date(1885), Date(1889)),
        (Date(1893), Date(1897)),
        (Date(2017), Date(2021)),
        (Date(2025), Undated.OPEN),
    ]
    assert said(entries) == [("date-invalid", 6, "start")]


@pytest.mark.parametrize(
    "header",
    [
        "Country[1],Office†,Name*,Took office¹,Left office [a]",
        "Pays,Fonction,Titulaire,Date d'entrée en fonction,Fin du mandat",
        "Staat,Amt,Amtsinhaber,Beginn der Amtszeit,Ende der Amtszeit",
        "País,Cargo,Nome,Início do mandato,Fim do mandato",
        "Stato,Carica,Nome,Data di inizio,Data di fine",
        "Land,Functie,Naam,Van,Tot",
        "Kraj,Urząd,Imię i nazwisko,Od,Do",
        "Страна,Должность,Имя,Начало полномочий,Окончание полномочий",
        'iso3,"Office\nlabel",holderLabel,"Took\noffice",\u200eEnd',
    ],
)
def test_headers(saved, header):
    entries = entries_in(saved(f"{header}\nSpain,King,Felipe V,1700,1724"))
    assert (facts(entries), said(entries)) == ([FACTS], [])


@pytest.mark.parametrize(
    "content",
    [
        "country,position,positionLabel,officeholder,officeholderLabel,start_year,end_year\n"
        "Albania,Q1625960,President of Albania,Q727132,Ilir Meta,2017,2022",
        "iso3,country,role,person,person_qid,start,end\n"
        "ALB,Albania,President,Ilir Meta,Q727132,2017-07-24T00:00:00Z,2022-07-24T00:00:00Z",
        "?country\t?countryLabel\t?officeLabel\t?item\t?itemLabel\t?start\t?end\n"
        '<http://www.wikidata.org/entity/Q222>\t"Albania"@en\t"President"@en\t'
        '<http://www.wikidata.org/entity/Q727132>\t"Ilir Meta"@en\t'
        '"2017-07-24T00:00:00Z"^^<http://www.w3.org/2001/XMLSchema#dateTime>\t2022',
    ],
)
def test_wikidata_s_labels_are_names_and_its_items_links(saved, content):
    vocabulary = officia.build(saved(content))
    assert texts(vocabulary) == ["Albania. President (2017-2022 : Meta)"]
    assert b"<http://www.wikidata.org/entity/Q727132>" in vocabulary.serialize("ntriples")
    assert "column-ambiguous" not in codes(vocabulary)


def test_what_wikidata_does_not_know(saved):
    rows = [
        f'France,President,"Coty, René",1954-01-01T00:00:00Z,{UNKNOWN_VALUE},9',
        f"France,President,{UNKNOWN_VALUE},1960,1961,",
        "France,President,Q42,1962,1963,",
        'France,Q43,"Coty, René",1964,1965,',
        'France,President,"Poher, Alain",1969-04-28T00:00:00Z,1969-01-01T00:00:00Z,11',
    ]
    path = saved("\n".join([f"{HEADER},startPrecision", *rows]))
    vocabulary = officia.build(path)
    assert texts(vocabulary) == [
        "France. President (1954-? : Coty)",
        "France. President (1962-1963 : Q42)",
        "France. President (1969 : Poher)",
    ]
    assert said(vocabulary) == [
        ("row-vacancy", 3, "person"),
        ("name-ambiguous", 4, "person"),
        ("label-missing", 5, "office"),
    ]
    assert entries_in(path).incumbencies[0].start == Date(1954)


@pytest.mark.parametrize(
    "value",
    [
        [ROW],
        ROW,
        {"count": 1, "results": [{"fields": ROW}]},
        {"incumbencies": [ROW], "persons": [{"id": "a", "surname": "A"}]},
        {"response": {"items": [ROW]}},
        [list(ROW), list(ROW.values())],
        {"columns": list(ROW), "index": [0], "data": [list(ROW.values())]},
        {key: {"0": value} for key, value in ROW.items()},
        {key: [value] for key, value in ROW.items()},
        {"0": ROW},
        {"head": {}, "results": {"bindings": [{k: {"value": str(v)} for k, v in ROW.items()}]}},
        [{"name": "Felipe V", "terms": [{k: v for k, v in ROW.items() if k != "person"}]}],
    ],
)
def test_json(saved, value):
    entries = entries_in(saved(json.dumps(value, indent=1), "table.json"))
    assert (facts(entries), said(entries)) == ([FACTS], [])


def test_json_lines_and_an_open_file(saved):
    lines = f"{json.dumps(ROW)}\n{json.dumps(ROW | {'start': 'soon'})}\n"
    entries = entries_in(saved(lines.encode("utf-16"), "table.jsonl"))
    assert (facts(entries), said(entries)) == ([FACTS], [("date-invalid", 2, "start")])
    fenced = f"```json\n// kings\n{json.dumps([ROW])}\n```"
    assert facts(entries_in(saved(fenced, "table.json"))) == [FACTS]
    assert facts(entries_in(io.StringIO(json.dumps([ROW])))) == [FACTS]


def test_json_ld_is_still_rdf(saved):
    vocabulary = officia.build([ROW])
    assert texts(officia.build(saved(vocabulary.serialize("jsonld"), "a.json"))) == texts(
        vocabulary
    )


@pytest.mark.parametrize(
    "text", ['[{"a": 1},\n]', '[{"a": 1, "a": 2}]', '{"a": 1}', '[{"a": 1}, 3]', "[" * 100_000]
)
def test_bad_json_is_refused(saved, text):
    entries = entries_in(saved(text, "table.json"))
    assert entries.refused and codes(entries) == ["json-malformed"]


def test_a_stray_byte_matters_only_where_it_is_read(saved):
    table = f'{HEADER},notes\nPoland,President,"Wałęsa, Lech",1990,1995,and so on'.encode()
    vocabulary = officia.build(saved(table + b"\x85\n"))
    assert (texts(vocabulary), codes(vocabulary)) == (
        ["Poland. President (1990-1995 : Wałęsa)"],
        [],
    )
    entries = entries_in(saved(table + b"\nFrance,President,Fouch\xe9,1,2,\n"))
    assert len(entries.incumbencies) == 1 and said(entries) == [("byte-stray", 3, "person")]
    assert '"Fouch\\xe9"' in entries.findings[0].message


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("Felipe\nV", []),
        ("Felipe_x000D_\n\tV", []),
        ("\u202aFelipe V\u202c\u200e", []),
        ("\x1b[1;31mFelipe V\x1b[0m", ["control-removed"]),
        ("Fel\x07ipe V", ["control-removed"]),
        ("\u202eFelipe V", ["control-removed"]),
    ],
)
def test_what_cannot_be_seen_reaches_no_heading(saved, name, expected):
    row = f'Spain,King,"{name}",1700,1724,\x1b[0m'
    for source in (saved(f"{HEADER},notes\n{row}"), [ROW | {"person": name}]):
        entries = entries_in(source)
        assert (facts(entries), codes(entries)) == ([FACTS], expected)
        assert all(finding.message.isprintable() for finding in entries.findings)


@pytest.mark.parametrize(
    "name", ["<b>Felipe</b>&nbsp;V<sup>1</sup>", "[[Philip V of Spain|Felipe V]]", "**Felipe V**"]
)
def test_markup_stays_text_and_the_plain_form_is_offered(name):
    [finding] = entries_in([ROW | {"person": name}]).findings
    assert (finding.code, finding.typed, finding.guess) == ("markup-found", name, "Felipe V")


def test_wrapped_cells(saved):
    rows = '"United\nStates","Governor-\nGeneral",A,1,2\nX,Y,"William III\nMary II",3,4'
    entries = entries_in(saved(f"{HEADER}\n{rows}"))
    assert facts(entries)[0][:2] == ("United States", "Governor-General")
    assert said(entries) == [("name-wrapped", 5, "person")]


@pytest.mark.parametrize(
    "end",
    [
        "9999",
        "9999.0",
        "9999-01-01",
        "99991231",
        "31/12/9999",
        "31 Dec 9999",
        "9999-12-31 23:59:59",
    ],
)
def test_the_year_9999_is_an_open_end(saved, end):
    entries = entries_in(saved(f"{HEADER}\nSpain,King,Felipe VI,2014,{end}"))
    assert (facts(entries)[0][4], said(entries)) == (Undated.OPEN, [])


@pytest.mark.parametrize(
    ("header", "cells", "start"),
    [
        (
            "start_year,end_year,start_date,end_date",
            "1963,1971,1963-01-14,1971-01-11",
            (1963, 1, 14),
        ),
        ("start,end,took office,left office", "1963,1971,14 Jan 1963,11 Jan 1971", (1963, 1, 14)),
        ("year,years,from,to", "1963,1963-1971,1963-01-14,1971-01-11", (1963, 1, 14)),
        ("start,end,appointed", "1963,1971,1962-11-06", (1963,)),
        ("start_year,end_year,start_date", "1963,1971,", (1963,)),
    ],
)
def test_whole_dates_go_before_years_that_they_agree_with(saved, header, cells, start):
    entries = entries_in(saved(f"state,office,name,{header}\nOhio,Governor,A,{cells}"))
    assert facts(entries)[0][3] == Date(*start)


@pytest.mark.parametrize(
    "header", ["País,Qualité,Gobernante,Nombramiento,Cese", "国名,役職,氏名,就任日,退任日"]
)
def test_headers_in_further_languages(saved, header):
    assert facts(entries_in(saved(f"{header}\nSpain,King,Felipe V,1700,1724"))) == [FACTS]


def test_a_date_that_says_which_term_it_ends(saved):
    row = "Spain,King,Felipe V,1700,1724 (first reign)"
    assert facts(entries_in(saved(f"{HEADER}\n{row}"))) == [FACTS]
