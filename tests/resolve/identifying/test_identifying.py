"""A row's jurisdiction and office at its dates: right, or visibly in doubt."""

import pytest

import officia
from officia.lexicon.loading import load_lexicon
from tests.building import built, codes, of_kind, only, texts

HEADER = "jurisdiction,office,person,start,end,gender"


@pytest.mark.parametrize(
    ("row", "heading"),
    [
        ("Russia,President,Putin,2012,", "Russia (Federation). President (2012- : Putin)"),
        ("Russia,Emperor,Nicholas II,1894,1917", "Russia. Sovereign (1894-1917 : Nicholas II)"),
        ("Georgia,President,Lee,2004,2013", "Georgia (Republic). President (2004-2013 : Lee)"),
        ("Georgia,Governor,Carter,1971,1975", "Georgia. Governor (1971-1975 : Carter)"),
        (
            "Georgia,head of government,Lee,2015,2018",
            "Georgia (Republic). Prime Minister (2015-2018 : Lee)",
        ),
        ("New York,Governor,Cuomo,1983,1994", "New York (State). Governor (1983-1994 : Cuomo)"),
        ("New York,Mayor,Koch,1978,1989", "New York (N.Y.). Mayor (1978-1989 : Koch)"),
        ("Ivory Coast,President,Lee,2010,", "Côte d'Ivoire. President (2010- : Lee)"),
        (
            "Zaire,President,Lee,2001,2019",
            "Congo (Democratic Republic). President (2001-2019 : Lee)",
        ),
        ("Sri Lanka,Prime Minister,Lee,1960,1965", "Ceylon. Prime Minister (1960-1965 : Lee)"),
        (
            'Alemanha,head_of_government,"Lee, Ann",2005,2021',
            "Germany. Chancellor (2005-2021 : Lee)",
        ),
        (
            "ESP,Head of state,Juan Carlos I,1975,2014",
            "Spain. Sovereign (1975-2014 : Juan Carlos I)",
        ),
        ("Q29,King,Felipe VI,2014,", "Spain. Sovereign (2014- : Felipe VI)"),
        ("US-OH,Governor,Taft,1999,2007", "Ohio. Governor (1999-2007 : Taft)"),
        ("TX,Governor,Bush,1995,2000", "Texas. Governor (1995-2000 : Bush)"),
        ("Tacoma (Wash.),Mayor,Lee,2010,2017", "Tacoma (Wash.). Mayor (2010-2017 : Lee)"),
        ("Waco (Texas),Mayor,Lee,2010,2017", "Waco (Tex.). Mayor (2010-2017 : Lee)"),
        ("Monaco,Minister of State,Lee,2020,2024", "Monaco. Minister of State (2020-2024 : Lee)"),
        ("East Timor,President of East Timor,Lee,2022,", "Timor-Leste. President (2022- : Lee)"),
        (
            "Ireland,Prime Minister,Cosgrave,1923,1932",
            "Ireland. President of the Executive Council (1923-1932 : Cosgrave)",
        ),
    ],
)
def test_settled(row, heading):
    found = only(built(row, lc_names=True))
    assert (found.text, found.provisional) == (heading, False)


@pytest.mark.parametrize(
    ("row", "lc_names", "code", "said"),
    [
        ("Russia,President,Putin,2012,", False, "jurisdiction-name", "Russia (Federation)"),
        ("UK,Prime Minister,Blair,1997,2007", False, "jurisdiction-name", "Great Britain"),
        ("Frnace,President,Chirac,1995,2007", True, "jurisdiction-unknown", "Is it France?"),
        ("Ebbsfleet,Bishop,Lee,1994,1998", True, "jurisdiction-unknown", "Ebbsfleet"),
        ("Russia (Federaton),President,Putin,2012,", True, "jurisdiction-unknown", "Federation"),
        ("Germany,Chancellor,Kohl,1982,1998", True, "term-spans-change", "1990-10-03"),
        ("Germany,head of state,Lee,1960,1965", True, "jurisdiction-dates", "Germany (West)"),
        ("Czechoslovakia,President,Havel,1995,2003", True, "jurisdiction-dates", "Slovakia"),
        ("Germany,Prime Minister,Merkel,2005,2021", True, "office-misfit", "Chancellor"),
        ("Spain,Archbishop,Lee,2005,2021", True, "office-misfit", "diocese"),
        ("Ohio,Govenor,Taft,1999,2007", True, "office-unknown", "Is it Governor?"),
        ("France,head of government,Lee,1200,1210", True, "office-dates", "not known"),
        ("GA,Governor,Carter,1971,1975", True, "jurisdiction-unknown", "codes"),
        ("Punjab,Chief Minister,Lee,2000,2002", True, "jurisdiction-name", "Pakistan"),
    ],
)
def test_in_doubt_in_every_store(row, lc_names, code, said, tmp_path):
    vocabulary = built(row, lc_names=lc_names)
    assert only(vocabulary).provisional
    assert any(f.code == code and said in f"{f.message} {f.fix}" for f in vocabulary.findings)
    assert officia.validate(vocabulary.graph()).passed
    for name in ("a.ttl", "a.csv", "a.mrc"):
        vocabulary.write(tmp_path / name)
        assert only(officia.build(tmp_path / name)).provisional, name


def test_a_title_in_time():
    rows = [
        'Germany,Chancellor,"Bismarck, Otto von",1871,1890,m',
        "Germany,Chancellor,Merz,2025,,m",
    ]
    vocabulary = built(*rows, header=HEADER, rules="ccda-2011")
    assert texts(vocabulary) == [
        "Germany. Reichskanzler (1871-1890 : Bismarck)",
        "Germany. Bundeskanzler (2025- : Merz)",
    ]
    assert b"officia:laterHeading <heading/office/germany/chancellor>" in vocabulary.serialize()


def test_earlier_and_later_names_are_linked(run, tmp_path):
    rows = ["Ceylon,Prime Minister,Lee,1960,1965", "Sri Lanka,Prime Minister,Ray,1980,1985"]
    vocabulary = built(*rows)
    assert b"officia:succeededBy <jurisdiction/sri-lanka>" in vocabulary.serialize()
    assert b"$wr$iSuccessor:$aSri Lanka.$bPrime Minister" in vocabulary.serialize("mrk")
    assert officia.validate(vocabulary.graph()).passed
    vocabulary.write(tmp_path / "a.ttl")
    run("site", tmp_path / "a.ttl", "-o", tmp_path / "site")
    pages = [path.read_text("utf-8") for path in (tmp_path / "site").rglob("*.html")]
    assert sum("<dt>Later</dt>" in page for page in pages) == 2


def test_only_the_doubtful_term_of_an_office_is_provisional():
    vocabulary = built("Germany,Chancellor,Kohl,1982,1998", "Germany,Chancellor,Merkel,2005,2021")
    assert [h.text for h in vocabulary if h.provisional] == [
        "Germany. Chancellor (1982-1998 : Kohl)"
    ]


def test_the_users_own_tables_win_and_can_give_dates():
    terms = [("Old Elam", 1900), ("Old Elam", 1960), ("Russia", 2000)]
    tables = {
        "incumbencies": [
            {"jurisdiction": place, "office": "Leader", "person": "Lee", "start": year, "end": year}
            for place, year in terms
        ],
        "jurisdictions": [
            {"jurisdiction": "Old Elam", "end": 1950, "successor": "New Elam"},
            {"jurisdiction": "New Elam", "start": 1950},
            {"jurisdiction": "Russia"},
        ],
        "titles": [
            {"jurisdiction": place, "office": "Leader", "language": "en"} | title
            for place in ("Old Elam", "Russia")
            for title in ({"title": "Warden", "end": 1930}, {"title": "Steward", "start": 1930})
        ],
    }
    assert {(h.text, h.provisional) for h in of_kind(officia.build(tables, lc_names=True))} == {
        ("Old Elam. Warden (1900 : Lee)", False),
        ("New Elam. Steward (1960 : Lee)", False),
        ("Russia. Steward (2000 : Lee)", False),
    }
    doubted = [h.text for h in of_kind(officia.build(tables)) if h.provisional]
    assert doubted == ["Old Elam. Steward (1960 : Lee)"]


def test_titles_and_works_follow_their_terms():
    vocabulary = built(
        "Russia,President,Putin,2012,",
        titles=["Russia,President,en,variant,Head"],
        works=["Russia,President,Address,Putin"],
        lc_names=True,
    )
    assert texts(vocabulary, "jurisdiction") == ["Russia (Federation)"]
    assert texts(vocabulary, "work") == ["Russia (Federation). President (2012- : Putin). Address"]


def test_a_column_of_codes_is_read_whole_or_not_at_all():
    def places(*codes):
        vocabulary = built(*(f"{code},Prime Minister,Lee,2001,2002" for code in codes))
        return {(h.text, h.provisional) for h in of_kind(vocabulary, "jurisdiction")}

    assert places("AUS", "GBR") == {("Australia", False), ("Great Britain", False)}
    assert places("AUS", "UKG") == {("Austria", False), ("Great Britain", False)}
    assert places("GBR", "UKG") == {("GBR", True), ("UKG", True)}


def test_two_heads_of_state_at_once():
    rows = ["CHE,head of state,Lee,1982-01-01,1982-12-31", "CHE,head of state,Ray,1980-05-01,1986"]
    vocabulary = built(*rows)
    assert [heading.provisional for heading in of_kind(vocabulary)] == [True, True]
    assert set(codes(vocabulary)) == {"role-shared"}


@pytest.mark.parametrize(
    ("row", "name", "provisional"),
    [
        ("Canada,Queen,Victoria of the United Kingdom,1867,1901", "Victoria", False),
        ("Norway,King,Carlos XV da Suécia,1859,1872", "Carlos XV", True),
        ("Japan,Emperor,Imperador Nimmyo,833,850", "Nimmyo", True),
        ("Grécia,Prime Minister,Andréas Papandréu,1993,1996", "Papandréu", True),
        ("Finlândia,President,Kyösti Kallio,1937,1940", "Kallio", False),
    ],
)
def test_a_name_in_a_foreign_table(row, name, provisional):
    heading = only(built(row, lc_names=True))
    assert (officia.parse(heading.text).name, heading.provisional) == (name, provisional)


@pytest.mark.parametrize(("rules", "least"), [("rda", 185), ("ccda-2011", 165)])
@pytest.mark.parametrize("role", ["head of state", "head of government"])
def test_the_heads_of_the_un_members_in_2020(role, rules, least):
    members = [known for known in load_lexicon().jurisdictions if known.un_member]
    codes = [code for known in members for code in known.iso_codes if len(code) == 2]
    rows = [f'{code},{role},"Lee, Al",2020,2020,male' for code in codes]
    headings = of_kind(built(*rows, header=HEADER, rules=rules))
    assert len(codes) == 193
    assert sum(not heading.provisional for heading in headings) >= least


def test_terms_that_merge_across_another_holders():
    pitt = "Great Britain,Prime Minister,Pitt,{},1806-01-23"
    between = "Great Britain,Prime Minister,Addington,1801-03-17,1804-05-10"
    vocabulary = built(pitt.format("1783-12-19"), between, pitt.format("1804-05-10"))
    assert codes(vocabulary) == ["term-swallows", "term-doubled", "merge-across-holder"]


@pytest.mark.parametrize(("rules", "provisional"), [("rda", False), ("ccda-2011", True)])
def test_a_bad_gender_refuses_no_row(rules, provisional):
    vocabulary = built("Germany,Chancellor,Merkel,2005,2021,2", header=HEADER, rules=rules)
    assert ("gender-unknown" in codes(vocabulary), only(vocabulary).provisional) == (
        True,
        provisional,
    )
