"""Other officials are entered under the body that they represent (11.2.2.21.5)."""

import csv

import pytest

import officia
from officia.api.query import query
from officia.api.review import review
from tests.building import FIVE_COLUMNS, built, codes, of_kind, only, texts, write_table

HEADER = f"{FIVE_COLUMNS},agency,host,kind"


def office_of(jurisdiction, title, start=2001, end=2003, agency="", host="", kind="", **options):
    row = [jurisdiction, title, "Holm, Ida", start, end, agency, host, kind]
    vocabulary = built(row, header=HEADER, **options)
    assert texts(vocabulary) == []
    return only(vocabulary, "office")


@pytest.mark.parametrize(
    "case",
    [
        "Canada|Minister of Finance|1993|2002|Canada. Department of Finance",
        "Canada|Ministre des Finances|1993|2002|Canada. Department of Finance",
        "United States|Secretary of State|1961|1969|United States. Department of State",
        "United States|Deputy Attorney General|1994|1997|United States. Department of Justice",
        "United States|Under Secretary of State|1961|1966|United States. Department of State",
        "United States|Director of the U.S. Information Agency|1961|1964|"
        "United States Information Agency",
        "Great Britain|Secretary of State for Scotland|1990|1995|Great Britain. Scottish Office",
        "United States|Chief Justice|1953|1969|United States. Supreme Court",
        "United States|Ambassador to France|1993|1997|United States. Embassy (France)",
        "United States|U.S. Ambassador to France|1785|1789|United States. Legation (France)",
        "United States|Minister to Thailand|1900|1903|United States. Legation (Siam)",
        "United States|Ambassador to Sri Lanka|1960|1962|United States. Embassy (Ceylon)",
        "United States|Ambassador to Georgia|2001|2003|United States. Embassy (Georgia)",
        "United States|Ambassador to the UN|1993|1997|United States. Mission to the United Nations",
        "Great Britain|Chancellor of the Exchequer|1997|2007|Great Britain. Treasury",
        "Great Britain|High Commissioner to India|1991|1994|Great Britain. High Commission (India)",
        "Great Britain|President of the Board of Trade|1947|1951|Great Britain. Board of Trade",
        "Australia|Treasurer of Australia|1996|2007|Australia. Department of the Treasury",
        "France|Minister of the Interior|2005|2007|France. Ministère de l'intérieur",
        "France|ambassadeur de France aux États-Unis|2011|2014|France. Ambassade (U.S.)",
        "Germany|Außenminister|1998|2005|Germany. Auswärtiges Amt",
        "Germany|Finance Minister|1974|1978|Germany (West). Bundesministerium der Finanzen",
        "Germany|Richter am Bundesgerichtshof|2001|2006|Germany. Bundesgerichtshof",
        "Spain|Embajador de España en Perú|2001|2004|Spain. Embajada (Peru)",
        "Canada|Speaker of the House of Commons|2001|2011|Canada. Parliament. House of Commons",
        "Texas|President of the Senate of Texas|1990|1991|Texas. Legislature. Senate",
        "Germany. Bundestag|Präsident|2005|2017|Germany. Bundestag",
        "Bundestag|Präsidentin|2021|2025|Germany. Bundestag",
        "United States Senate|President pro tempore|2012|2015|United States. Congress. Senate",
        "Bahamas|Minister of Transport|2001|2003|Bahamas. Minister of Transport",
    ],
)
def test_a_known_body_is_settled(case):
    *row, expected = case.split("|")
    heading = office_of(*row, lc_names=True)
    assert (heading.text, heading.provisional) == (expected, False)


@pytest.mark.parametrize(
    ("jurisdiction", "title"),
    [
        ("Ghana", "Minister of Fisheries"),
        ("Sweden", "Finansminister"),
        ("Canada", "Keeper of the Weir"),
        ("Canada", "Ambassador to India"),
        ("Canada", "Shadow Minister of Finance"),
        ("Peru", "Ambassador of Spain to Chile"),
        ("Belgium", "Ambassador to Peru"),
        ("United States", "Ambassador"),
        ("United States", "Ambassador to Ruritania"),
        ("United States", "Envoy to France"),
        ("United States", "Secretary of War"),
        ("Ohio", "Attorney General"),
    ],
)
def test_any_other_is_provisional_under_its_title(jurisdiction, title):
    heading = office_of(jurisdiction, title)
    assert (heading.text, heading.provisional) == (f"{jurisdiction}. {title}", True)


@pytest.mark.parametrize(
    ("jurisdiction", "agency", "expected", "is_provisional"),
    [
        ("Ghana", "Ministry of Fisheries", "Ghana. Ministry of Fisheries", False),
        ("Great Britain", "HM Treasury", "Great Britain. Treasury", False),
        ("Great Britain", "Bank of England", "Bank of England", False),
        ("Canada", "Canada. Dept. of Finance", "Canada. Dept. of Finance", False),
        ("Germany", "Ministry of Finance", "Germany. Bundesministerium der Finanzen", False),
        ("Italy", "Ministry of Finance", "Italy. Ministry of Finance", True),
    ],
)
def test_a_typed_agency(jurisdiction, agency, expected, is_provisional):
    heading = office_of(jurisdiction, "Paymaster", agency=agency)
    assert (heading.text, heading.provisional) == (expected, is_provisional)


def test_a_place_in_the_title_does_not_move_a_ministry():
    heading = office_of("Great Britain", "Minister of State for England", agency="Home Office")
    assert heading.text == "Great Britain. Home Office"


def test_a_stated_kind_confirms_a_commissioner_but_no_minister():
    assert not office_of("Ghana", "Commissioner of Lands", kind="other official").provisional
    assert office_of("Ghana", "Minister of Lands", kind="other official").provisional


def test_a_head_in_its_own_bureau_stays_a_head():
    row = "Great Britain,Prime Minister,Tony Blair,1997,2007,Prime Minister's Office,,"
    assert texts(built(row, header=HEADER)) == ["Great Britain. Prime Minister (1997-2007 : Blair)"]


def test_the_heading_is_in_the_language_of_the_body_and_the_title_is_a_variant():
    heading = office_of("Spain", "Minister of Defence")
    assert (heading.text, heading.language) == ("Spain. Ministerio de Defensa", "es")
    assert [variant.text for variant in heading.variants] == ["Spain. Minister of Defence"]


def test_a_change_within_days_of_the_term_divides_nothing():
    vocabulary = built("Great Britain,Foreign Secretary,Ida Holm,1968-10-01,1970-06-19")
    assert texts(vocabulary, "office") == ["Great Britain. Foreign and Commonwealth Office"]


def test_a_year_that_has_two_names_is_in_doubt():
    assert office_of("Great Britain", "Foreign Secretary", 1968, 1968).provisional


ROWS = [
    HEADER,
    "Great Britain,Foreign Secretary,Michael Stewart,1968-03-16,1970-06-19,,,",
    "Great Britain,Minister of State,Ann Lee,1990,1992,Home Office,,",
    "Great Britain,Minister of State,Bob Ray,1990,1992,HM Treasury,,",
    "Great Britain,Chancellor of the Exchequer,Gordon Brown,1997,2007,,,",
    "United States,Envoy,Jo Day,1880,1884,,France,",
    "United States,Ambassador,Pamela Harriman,1993,1996,,france,",
    "United States,Chargé d'Affaires ad interim,Al Kay,1997,1997,,France,",
    "Spain,Ambassador,Ida Holm,2004,2010,,Peru,",
    "Ghana,Minister of Fisheries,Ama Mensah,2005,2009,,,",
    "Ghana,Minister of Fisheries,Kofi Mensah,2009,2011,,,",
    "Canada,Keeper of the Weir,Ida Holm,1993,2002,,,",
]


@pytest.fixture
def table(tmp_path):
    return write_table(tmp_path / "officials.csv", ROWS)


def answers(source, name, columns, **parameters):
    rows = query(source, name, params=parameters).rows
    return [tuple(str(row[column]) for column in columns.split()) for row in rows]


def terms_of(vocabulary):
    return [
        (term.key, term.office.key, term.office.agency, term.start, term.end, term.acting)
        for term in vocabulary._scheme.facts.incumbencies
    ]


def test_a_term_is_divided_at_a_renaming_and_the_names_are_linked(table):
    scheme = officia.build(table)._scheme
    stewart = [t for t in scheme.facts.incumbencies if t.holders[0].surname == "Stewart"]
    assert sorted((t.start.edtf, t.end.edtf, t.office.agency) for t in stewart) == [
        ("1968-03-16", "1968-10-17", "Great Britain. Foreign Office"),
        ("1968-10-17", "1970-06-19", "Great Britain. Foreign and Commonwealth Office"),
    ]
    links = {h.authorized.title: h.later[0].authorized.title for h in scheme.headings if h.later}
    assert links == {
        "Foreign Office": "Foreign and Commonwealth Office",
        "Legation (France)": "Embassy (France)",
    }


def test_a_work_goes_under_the_body_of_its_date():
    vocabulary = built(
        "Great Britain,Foreign Secretary,Michael Stewart,1968-03-16,1970-06-19",
        works=["Great Britain,Foreign Secretary,Speech,Michael Stewart,1968-05-01"],
    )
    assert texts(vocabulary, "work") == ["Great Britain. Foreign Office. Speech"]


@pytest.mark.parametrize("name", ["copy.ttl", "copy.mrc", "copy.xlsx"])
def test_the_terms_and_headings_come_back(table, name):
    vocabulary = officia.build(table)
    vocabulary.write(table.with_name(name))
    again = officia.build(table.with_name(name))
    assert terms_of(again) == terms_of(vocabulary)
    assert of_kind(again, "office") == of_kind(vocabulary, "office")


def test_the_shapes_prove_it(table):
    officia.build(table).write(table.with_name("officials.ttl"))
    assert codes(officia.validate(table.with_name("officials.ttl"))) == []


def test_review_asks_once_for_each_title_and_one_line_settles_it(table):
    values = table.with_name("values.csv")
    review([table], values, {})
    lines = list(csv.DictReader(values.read_text(encoding="utf-8-sig").splitlines()))
    assert [(line["field"], line["typed"], line["guess"], line["rows"]) for line in lines] == [
        ("agency", "Minister of Fisheries", "Ghana. Ministry of Fisheries", "2"),
        ("kind", "Keeper of the Weir", "", "1"),
    ]
    lines[0]["means"], lines[1]["means"] = "ok", "head of government"
    write_table(values, [list(lines[0]), *(list(line.values()) for line in lines)])
    vocabulary = officia.build(table, values=values)
    assert "Ghana. Ministry of Fisheries" in texts(vocabulary, "office")
    assert texts(vocabulary) == ["Canada. Keeper of the Weir (1993-2002 : Holm)"]
    assert not any(heading.provisional for heading in vocabulary)


@pytest.mark.parametrize(
    ("title", "line", "expected"),
    [
        ("Minister of Fisheries", "agency,Minister of Fisheries,-", "Minister of Fisheries"),
        ("Minister of Lands", "agency,Minister of Lands,Ministry of Mines", "Ministry of Mines"),
        ("Keeper of the Weir", "kind,Keeper of the Weir,other official", "Keeper of the Weir"),
    ],
)
def test_a_line_of_the_values_table(tmp_path, title, line, expected):
    values = write_table(tmp_path / "values.csv", ["field,typed,means", line])
    heading = office_of("Ghana", title, values=values)
    assert (heading.text, heading.provisional) == (f"Ghana. {expected}", False)


def test_a_line_that_matches_a_cell_is_not_about_a_title(tmp_path):
    values = write_table(tmp_path / "v.csv", ["field,typed,means", "agency,Whip,Office of Whips"])
    rows = ["Ghana,Clerk,Ida Holm,2001,2002,Whip,,", "Ghana,Whip,Ann Lee,2001,2002,,,"]
    vocabulary = built(*rows, header=HEADER, values=values)
    assert sorted(texts(vocabulary, "office")) == ["Ghana. Office of Whips", "Ghana. Whip"]


@pytest.mark.parametrize("office", ["chancellor of the exchequer", "Treasury"])
def test_the_heading_on_a_date_is_found_by_title_or_by_body(table, office):
    asked = {"jurisdiction": "Great Britain", "office": office, "date": "1999"}
    assert answers(table, "heading-on-date", "heading", **asked) == [("Great Britain. Treasury",)]


def test_the_holder_on_a_date(table):
    asked = {"jurisdiction": "Great Britain", "office": "Foreign Secretary", "date": "1969"}
    assert answers(table, "holder-on-date", "officeHeading holder", **asked) == [
        ("Great Britain. Foreign and Commonwealth Office", "Stewart, Michael")
    ]


def test_a_chamber_that_was_a_jurisdiction_does_not_become_its_country(tmp_path):
    row = "Germany. Bundestag,Präsident,Norbert Lammert,2005,2017,,,"
    before = built(f"{row}head of state", header=HEADER)
    before.write(tmp_path / "before.ttl")
    after = built(row, header=HEADER, previous=tmp_path / "before.ttl")
    assert only(after, "office").iri == only(before, "office").iri
    assert only(after, "jurisdiction").iri != only(before, "jurisdiction").iri


def test_a_former_head_leads_on_to_the_office(tmp_path):
    row = "Canada,Minister of Finance,Paul Martin,1993,2002,,,"
    before = built(f"{row}head of government", header=HEADER)
    before.write(tmp_path / "before.ttl")
    after = built(row, header=HEADER, previous=tmp_path / "before.ttl")
    office = only(after, "office")
    assert (office.text, office.iri) == (
        "Canada. Department of Finance",
        only(before, "office").iri,
    )
    [withdrawn] = after._scheme.history.deprecated
    assert withdrawn.replaced_by == (office.iri,)
