"""Every named query gives the same right answers embedded, on Oxigraph and on Virtuoso."""

import pytest
from pyoxigraph import Store

from officia import OfficiaError
from officia.api.publish import publish
from officia.api.query import query
from officia.store.named_queries import named_queries
from tests.building import FIVE_COLUMNS, write_table
from tests.paths import EXAMPLES

QUESTIONS = EXAMPLES / "questions"
GRAPH = "https://example.org/questions"
PARIS = "île-de-france (france)"
JUAN_CARLOS, FELIPE = "Juan Carlos I, King of Spain", "Felipe VI, King of Spain"
NOBODY = [("", "not recorded")]


def on(jurisdiction, office, date):
    return {"jurisdiction": jurisdiction, "office": office, "date": date}


# The query, its parameters, the columns to look at, and their rows in order.
CASES = [
    (
        "holder-on-date",
        on("spain", "", "23 February 1981"),
        "holder held",
        [
            ("García Añoveros, Jaime", "certainly"),
            ("Suárez, Adolfo", "certainly"),
            (JUAN_CARLOS, "certainly"),
        ],
    ),
    (
        "holder-on-date",
        on("Spain", "Rey", "2014-06-18"),
        "holder held",
        [(JUAN_CARLOS, "certainly")],
    ),
    (
        "holder-on-date",
        on("Spain", "Rey", "2014-06-19"),
        "holder held",
        [(JUAN_CARLOS, "possibly"), (FELIPE, "possibly")],
    ),
    ("holder-on-date", on("Spain", "Rey", "2014-07"), "holder held", [(FELIPE, "certainly")]),
    ("holder-on-date", on("Spain", "king", "1886-05-17"), "start held", [("1886-05", "possibly")]),
    ("holder-on-date", on("Spain", "king", "1886-04-30"), "holder held", NOBODY),
    ("holder-on-date", on("Spain", "king", "1931-12-31"), "end held", [("1931", "possibly")]),
    (
        "holder-on-date",
        on("Spain", "Prime Minister", "1978-01-20"),
        "holder acting",
        [("Suárez, Adolfo", ""), ("Gutiérrez Mellado, Manuel", "true")],
    ),
    ("holder-on-date", on("Rome", "", "20 B.C."), "start held", [("-0026-01-16", "certainly")]),
    ("holder-on-date", on("Rome", "", "28 B.C."), "holder held", NOBODY),
    ("holder-on-date", on("Rome", "", "0014-09-01"), "holder held", NOBODY),
    ("holder-on-date", on("Rome", "", "310"), "start held", [("[0309,0310]", "possibly")]),
    ("holder-on-date", on(PARIS, "", "1645"), "holder held", [("Épernon, Jean", "possibly")]),
    ("holder-on-date", on(PARIS, "", "1653"), "holder held", [("Œuvray, Luc", "certainly")]),
    (
        "heading-on-date",
        on("Spain", "", "1981-02-27"),
        "heading",
        [
            ("Spain. Ministerio de Hacienda",),
            ("Spain. Prime Minister (1981-1982 : Calvo-Sotelo)",),
            ("Spain. Sovereign (1975-2014 : Juan Carlos I)",),
        ],
    ),
    (
        "heading-on-date",
        on("Spain", "Queen", "1492"),
        "heading",
        [("Spain. Sovereign (1479-1504 : Ferdinand V and Isabella I)",)],
    ),
    (
        "offices-of-person",
        {"name": "SUA\u0301REZ"},
        "officeHeading start",
        [("Spain. Prime Minister", "1976-07-05")],
    ),
    ("offices-of-person", {"name": '" } UNION { ?a ?b ?c } # \\u0022 \\'}, "holder", []),
    (
        "succession",
        {"jurisdiction": "Rome"},
        "start end",
        [("-0026-01-16", "0014-08-19"), ("0014-09-18", "0037"), ("[0309,0310]", "0312?")],
    ),
    (
        "authorized-form",
        {"text": "rey (1975"},
        "found heading",
        [
            (
                "Spain. Rey (1975-2014 : Juan Carlos I)",
                "Spain. Sovereign (1975-2014 : Juan Carlos I)",
            )
        ],
    ),
    (
        "provisional-headings",
        {},
        "heading toConfirm",
        [
            ("Osornio Ramírez, Saturnino", "name"),
            ("Querétaro (Mexico : State). Governor (1931-1935 : Osornio Ramírez)", "name"),
        ],
    ),
    ("open-terms", {}, "holder heading", [(FELIPE, "Spain. Sovereign (2014- : Felipe VI)")]),
    (
        "gendered-titles",
        {"jurisdiction": "Spain", "office": "Reina"},
        "language form text",
        [
            ("en", "feminine", "Queen"),
            ("en", "general", "Sovereign"),
            ("en", "masculine", "King"),
            ("es", "feminine", "Reina"),
            ("es", "general", "Monarca"),
            ("es", "masculine", "Rey"),
        ],
    ),
    ("women-heads-of-government", {}, "holder genderUnknown", [("", "0")]),
    # None after the acting prime minister, in whose time another went on.
    (
        "gaps",
        {},
        "officeHeading lastYearHeld nextStart months",
        [
            ("Rome. Emperor", "37", "[0309,0310]", "3252"),
            ("Spain. Prime Minister", "1982", "1996-05-05", "160"),
            ("Spain. Sovereign", "1504", "1886-05", "4576"),
            ("Spain. Sovereign", "1931", "1975-11-22", "526"),
        ],
    ),
    (
        "overview",
        {},
        "kind headings",
        [
            ("IncumbentHeading", "14"),
            ("JurisdictionHeading", "4"),
            ("OfficeHeading", "6"),
            ("PersonHeading", "16"),
        ],
    ),
]


@pytest.mark.parametrize("engine", ["embedded", "oxigraph", "virtuoso"])
def test_answers(engine, request, signed_in):
    source, graph = QUESTIONS, ""
    if engine != "embedded":
        store = request.getfixturevalue(engine)
        publish(QUESTIONS, endpoint=store.graphs, graph=GRAPH)
        source, graph = store.query, GRAPH
    for name, params, columns, expected in CASES:
        rows = query(source, name, params=params, graph=graph).rows
        found = [tuple(row[column] for column in columns.split()) for row in rows]
        assert found == expected, (name, params)
    unlinked = [row["heading"] for row in query(source, "unlinked-persons", graph=graph).rows]
    assert (len(unlinked), JUAN_CARLOS in unlinked, FELIPE in unlinked) == (15, True, False)


@pytest.mark.parametrize("engine", ["embedded", "oxigraph", "virtuoso"])
def test_ruling_bodies_and_their_members_are_found(engine, request, signed_in, tmp_path):
    periods = ["Chile,Junta de Gobierno,,1813,1814", 'Chile,Junta de Gobierno,"Ruiz, Ana",1973,']
    source, graph = write_table(tmp_path / "in.csv", [FIVE_COLUMNS, *periods]), ""
    if engine != "embedded":
        store = request.getfixturevalue(engine)
        publish(source, endpoint=store.graphs, graph=GRAPH)
        source, graph = store.query, GRAPH

    def found(named, column="officeHeading", **params):
        return [row[column] for row in query(source, named, params=params, graph=graph).rows]

    first, second = "Chile. Junta de Gobierno (1813-1814)", "Chile. Junta de Gobierno (1973-)"
    assert found("heading-on-date", "heading", **on("Chile", "", "1813")) == [first]
    assert found("holder-on-date", **on("Chile", "", "1980")) == [second]
    assert found("offices-of-person", name="Ruiz") == found("open-terms") == [second]
    assert found("succession", jurisdiction="Chile") == [first, second]
    assert set(found("gendered-titles", jurisdiction="Chile")) == {first, second}


@pytest.mark.parametrize("engine", ["embedded", "oxigraph", "virtuoso"])
def test_accents_do_not_count(engine, request, signed_in, tmp_path):
    rows = [
        'Japan,Prime Minister,"Satō, Eisaku",1964,1972',
        'Poland,President,"Wałęsa, Lech",1990,1995',
        'Bavaria (Germany),Governor,"Strauß, Franz Josef",1978,1988',
        'Côte d\'Ivoire,President,"Bedie, Henri Konan",1993,1999',
    ]
    source, graph = write_table(tmp_path / "in.csv", [FIVE_COLUMNS, *rows]), ""
    if engine != "embedded":
        store = request.getfixturevalue(engine)
        publish(source, endpoint=store.graphs, graph=GRAPH)
        source, graph = store.query, GRAPH

    def found(named, column, **params):
        return {row[column] for row in query(source, named, params=params, graph=graph).rows}

    assert found("authorized-form", "heading", text="Sato, E") == {"Satō, Eisaku"}
    assert found("authorized-form", "heading", text="SATŌ, e") == {"Satō, Eisaku"}
    assert found("offices-of-person", "holder", name="walesa") == {"Wałęsa, Lech"}
    assert found("offices-of-person", "holder", name="Strauss") == {"Strauß, Franz Josef"}
    assert found("offices-of-person", "holder", name="Bédié") == {"Bedie, Henri Konan"}
    assert found("holder-on-date", "holder", **on("cote d’ivoire", "président", "1995")) == {
        "Bedie, Henri Konan"
    }
    assert found("holder-on-date", "holder", **on("cote", "", "1995")) == set()
    for typed in ("S.to", ".*", "(", "[a-z]", "\\", "Sato|Lech", '")) #'):
        assert found("offices-of-person", "holder", name=typed) == set(), typed


TERMS = [
    f"{FIVE_COLUMNS},gender",
    "Spain,King,Alfonso XII,1874-12-29,1885-11-25,male",
    "Spain,King,Alfonso XIII,1886-05-17,1931-04-14,male",
    "Spain,King,Juan Carlos I,1975-11-22,2014-06-19,male",
    "Spain,Queen,Isabella II,1833,1868,female",
    "France,King,Louis XVI,1774,1792,",
    "France,Emperor,Napoleon I,1804,1814,",
    'France,Prime Minister,"Cresson, Édith",1991,1992,female',
    'France,Prime Minister,"Rocard, Michel",1988,1991,',
    'Chile,President,"Bachelet, Michelle",2006,2010,female',
    'Chile,President,"Piñera, Sebastián",2010,2014,',
    'Chile,President,"Bachelet, Michelle",2014,2018,',
    'Ireland,President,"Robinson, Mary",1990,1997,female',
    'Czechoslovakia,President,"Havel, Václav",1989,1992,male',
]
COVERAGE = [
    "jurisdiction,office,status,start,end",
    "Spain,King,complete,1874-12-29,2014-06-19",
    "Spain,King,abolished,1931-04-14,1947-07-26",
    "Spain,King,vacant,1947-07-26,1975-11-22",
    "France,Emperor,abolished,1870,",
]


@pytest.mark.parametrize("engine", ["embedded", "oxigraph", "virtuoso"])
def test_what_is_not_known_is_told_from_what_was_not(engine, request, signed_in, tmp_path):
    write_table(tmp_path / "in-coverage.csv", COVERAGE)
    source, graph = write_table(tmp_path / "in.csv", TERMS), ""
    if engine != "embedded":
        store = request.getfixturevalue(engine)
        publish(source, endpoint=store.graphs, graph=GRAPH)
        source, graph = store.query, GRAPH

    def found(named, columns, **params):
        rows = query(source, named, params=params, graph=graph).rows
        return [tuple(row[column] for column in columns.split()) for row in rows]

    def held(*question):
        return [answer for (answer,) in found("holder-on-date", "held", **on(*question))]

    assert held("Spain", "", "1870") == held("Spain", "", "2020") == ["not recorded"]
    assert held("Spain", "", "1886-01") == held("Spain", "", "1960") == ["vacant"]
    assert held("Spain", "", "1940") == held("Czechoslovakia", "", "2000") == ["abolished"]
    assert held("Spain", "", "1975") == ["vacant", "possibly"]
    assert held("France", "", "1810") == ["not recorded", "certainly"]  # no prime minister
    assert held("France", "King", "1810") == ["not recorded"]
    assert found("gaps", "officeHeading lastYearHeld nextStart months status") == [
        ("France. Sovereign", "1792", "1804", "132", "not recorded"),
        ("France. Sovereign", "1814", "1870", "660", "not recorded"),
        ("France. Sovereign", "1870", "", "", "abolished"),
        ("Spain. Sovereign", "1868", "1874-12-29", "71", "not recorded"),
        ("Spain. Sovereign", "1885", "1886-05-17", "5", "vacant"),
        ("Spain. Sovereign", "1931", "1947-07-26", "194", "abolished"),
        ("Spain. Sovereign", "1947", "1975-11-22", "339", "vacant"),
    ]
    assert found("women-heads-of-government", "holder start genderUnknown") == [
        ("Cresson, Édith", "1991", "2"),
        ("Bachelet, Michelle", "2006", "2"),
        ("Bachelet, Michelle", "2014", "2"),
    ]


def test_offices_that_share_a_heading_fill_each_others_gaps(tmp_path):
    reigns = [
        "King,Louis XVI,1774,1792",
        "Emperor,Napoleon I,1804,1814",
        "King,Louis XVIII,1814,1824",
    ]
    table = write_table(tmp_path / "in.csv", [FIVE_COLUMNS, *(f"France,{row}" for row in reigns)])
    [gap] = query(table, "gaps").rows
    assert (gap["lastYearHeld"], gap["nextStart"]) == ("1792", "1804")


def test_no_query_lacks_a_case():
    assert {name for name, *_ in CASES} | {"unlinked-persons"} == set(named_queries())


@pytest.mark.parametrize("named", named_queries().values(), ids=lambda named: named.name)
def test_a_query_runs_as_it_stands_and_explains_itself(named):
    assert Store().query(named.text).variables
    assert named.summary.endswith(".")
    assert all(parameter.help for parameter in named.parameters)


def test_all_that_is_wrong_with_the_parameters_is_said_at_once():
    with pytest.raises(OfficiaError) as raised:
        query(QUESTIONS, "holder-on-date", params={"country": "Spain", "date": "someday"})
    codes = [finding.code for finding in raised.value.findings]
    assert codes == ["parameter-unknown", "parameter-missing", "date-invalid"]


@pytest.mark.parametrize("date", ["01/02/1990", "ca. 1900", "present", "1990-02-30"])
def test_a_date_must_be_one_date(date):
    with pytest.raises(OfficiaError, match="date-invalid"):
        query(QUESTIONS, "holder-on-date", params=on("Spain", "", date))
