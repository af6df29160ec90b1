"""The queries run on a real Oxigraph server that holds statements in Wikidata's model.

The items below are made up for the tests, after the pattern of real ones.
"""

import csv
import json

import pytest
import requests
from hypothesis import given, settings
from hypothesis import strategies as st

import officia
from officia.api.validate import validate
from officia.rdf.solutions import Binding
from officia.resolve.wikidata.humans import plain_name
from officia.resolve.wikidata.title_labels import without_jurisdiction
from officia.rules.names.customs import customs_in
from officia.rules.names.splitting import person_named
from officia.services.wikidata.times import date_in
from tests.building import texts
from tests.servers import Reply, forwarded, isolate, oxigraph_server, stand_in
from tests.wikibase import JULIAN, PREFIXES, UNKNOWN, claim, from_entity, item, time, year

MAN, WOMAN = {"P31": "wd:Q5", "P21": "wd:Q6581097"}, {"P31": "wd:Q5", "P21": "wd:Q6581072"}
ENTITY = "http://www.wikidata.org/entity/"


def held(person, office, start=None, end=None, **more):
    dates = {name: date for name, date in (("P580", start), ("P582", end)) if date}
    return claim(person, "P39", f"wd:{office}", **dates, **more)


WORLD = [
    item(
        "Q100",
        {"en": "Spain", "es": "España"},
        P37=["wd:Q101", "wd:Q102"],
        P1906="wd:Q110",
        P1313="wd:Q120",
        P244='"n79006971"',
        P17="wd:Q100",
    ),
    claim("Q100", "P37", "wd:Q103", P518="wd:Q104"),
    item("Q101", "Spanish", P218='"es"'),
    item("Q103", "Catalan", P305='"ca"'),
    item(
        "Q110",
        {"en": "monarch of Spain", "es": "rey de España"},
        P1001="wd:Q100",
        P2521=['"reina de España"@es', '"queen of Spain"@en'],
        P3321='"king of Spain"@en',
    ),
    item(
        "Q111",
        "Juan Carlos I of Spain",
        **MAN,
        P569=time("1938-01-05"),
        P244='"n50040000"',
        P214='"123"',
        P213='"0000 0001 2345 678X"',
    ),
    held("Q111", "Q110", time("1975-11-22"), time("2014-06-19"), best=False),
    item("Q112", {"mul": "Felipe VI"}, **MAN),
    held("Q112", "Q110", time("2014-06-19")),
    item("Q113", "Isabella II", **WOMAN),
    held("Q113", "Q110", time("1833-09-01", 10), year(1868)),
    item("Q114", "Carlos V", **MAN),
    held("Q114", "Q110", year(1833), rank="Deprecated"),
    item("Q115", "King Nobody", P31="wd:Q15632617"),
    held("Q115", "Q110", year(1990)),
    item(
        "Q120",
        {"en": "Prime Minister of Spain", "es": "presidente del Gobierno de España"},
        P1001="wd:Q100",
        P2521='"presidenta del Gobierno de España"@es',
    ),
    item("Q121", "José Luis Rodríguez Zapatero", **MAN, P734="wd:Q122", P1950="wd:Q123"),
    item("Q122", "Rodríguez"),
    item("Q123", "Zapatero"),
    held("Q121", "Q120", time("2004-04-17"), time("2011-12-21")),
    held("Q121", "Q120"),
    item("Q124", "Torcuato Fernández-Miranda Hevia", **MAN),
    held("Q124", "Q120", time("1973-12-20"), time("1973-12-31"), P5102="wd:Q4676846"),
    "wd:Q199 owl:sameAs wd:Q120 .",
    item("Q200", "United Kingdom", P37="wd:Q201"),
    item("Q201", "English", P305='"en"'),
    item("Q210", "Prime Minister of the United Kingdom", P17="wd:Q200"),
    item("Q211", "David Lloyd George", **MAN, P734="wd:Q212"),
    item("Q212", "Lloyd George"),
    held("Q211", "Q210", year(1916), year(1922)),
    item("Q300", {"en": "Ruritania", "de": "Ruritanien"}, P37="wd:Q301"),
    item("Q301", "German", P305='"de"'),
    item(
        "Q310",
        {"en": "Landgrave of Ruritania", "de": "Landgraf von Ruritanien"},
        P1001="wd:Q300",
        P2521='"Landgräfin von Ruritanien"@de',
    ),
    item("Q311", "Ada I", **WOMAN),
    held("Q311", "Q310", year("-0659"), year("-0584")),
    item("Q312", "Bo I", **MAN),
    held("Q312", "Q310", [year("0309"), year("0310")], UNKNOWN),
    item("Q313", "Cy I", **MAN),
    held("Q313", "Q310", time("1100-01-01", 8), year(1120)),
    item("Q314", "Di I", **WOMAN, P570=time("1695-01-07", calendar=JULIAN)),
    claim("Q314", "P569", year(1660), best=False),
    claim("Q314", "P569", year(1662), "Preferred", P1480="wd:Q5727902"),
    held("Q314", "Q310", year(1689), time("1695-01-07", calendar=JULIAN)),
    item("Q315", "Ed I", **MAN, P569=year(1800), P570=year(1700)),
    held("Q315", "Q310", year(1790), year(1780)),
    item("Q316", {"ru": "Фёдор I"}, **MAN, P570=UNKNOWN),
    held("Q316", "Q310", year(1900)),
    item("Q317", "=Tom and Jerry", **MAN),
    held("Q317", "Q310"),
    item("Q400", "cheese"),
    item("Q410", "Warden"),
    held("Q211", "Q410", year(1900)),
]


@pytest.fixture(scope="module")
def oxigraph(tool, tmp_path_factory):
    with oxigraph_server(tool("oxigraph"), tmp_path_factory.mktemp("wikidata")) as url:
        yield url


@pytest.fixture(autouse=True)
def pauses(monkeypatch, tmp_path):
    return isolate(monkeypatch, tmp_path)


@pytest.fixture
def fetch(run, oxigraph, tmp_path):
    """Run the command on a server that holds ``world`` and nothing else."""

    def command(*arguments, world=WORLD, url=oxigraph, output=tmp_path / "out"):
        turtle, headers = (PREFIXES + "".join(world)).encode(), {"Content-Type": "text/turtle"}
        requests.put(f"{oxigraph}/store?default", turtle, headers=headers).raise_for_status()
        return run("wikidata", *arguments, "-o", output, "--endpoint", f"{url}/query")

    return command


def table(folder, name):
    with (folder / "out" / f"{name}.csv").open(encoding="utf-8-sig", newline="") as stream:
        return list(csv.DictReader(stream))


def columns(rows, *names):
    return [tuple(row[name] for name in names) for row in rows]


def is_about_holders(request):
    return "ps:P39" in request.fields.get("query", "")


def test_a_country_gives_the_headings_of_its_heads(fetch, tmp_path):
    result = fetch("https://www.wikidata.org/wiki/Q100")
    assert "Wrote 2 offices, 5 terms and 5 persons" in result.stderr
    assert '"King Nobody" was left out' in result.stderr
    vocabulary = officia.build(tmp_path / "out")
    assert sorted(texts(vocabulary)) == [
        "Spain. Acting Prime Minister (1973 : Fernández-Miranda Hevia)",
        "Spain. Prime Minister (2004-2011 : Rodríguez Zapatero)",
        "Spain. Sovereign (1833-1868 : Isabella II)",
        "Spain. Sovereign (1975-2014 : Juan Carlos I)",
        "Spain. Sovereign (2014- : Felipe VI)",
    ]
    assert "Juan Carlos I, King of Spain, 1938-" in texts(vocabulary, "person")
    gendered = texts(officia.build(tmp_path / "out", rules="ccda-2011"))
    assert "Spain. Reina (1833-1868 : Isabella II)" in gendered
    assert validate(tmp_path / "out")


def test_only_the_name_that_no_family_name_settles_is_queried(fetch):
    [line] = [line for line in fetch("Q100").stderr.splitlines() if "name-unconfirmed" in line]
    assert "Wikidata Q124" in line


def test_identifiers_languages_and_gendered_titles(fetch, tmp_path):
    fetch("Q100")
    [king] = [row for row in table(tmp_path, "persons") if row["id"] == "Q111"]
    assert king["authority"] == "http://id.loc.gov/authorities/names/n50040000"
    assert king["same_as"].split(" | ") == [
        "http://viaf.org/viaf/123",
        f"{ENTITY}Q111",
        "https://isni.org/isni/000000012345678X",
    ]
    assert columns(table(tmp_path, "jurisdictions"), "languages", "authority") == [
        ("es", "http://id.loc.gov/authorities/names/n79006971")
    ]
    titles = columns(table(tmp_path, "titles"), "language", "form", "title")
    assert ("es", "feminine", "Presidenta del Gobierno") in titles
    assert ("1833-09", "1868") in columns(table(tmp_path, "incumbencies"), "start", "end")


def test_an_office_takes_lcs_name_for_its_jurisdiction(fetch, tmp_path):
    assert fetch("q210", output=tmp_path / "uk.xlsx").exit_code == 0
    assert texts(officia.build(tmp_path / "uk.xlsx")) == [
        "Great Britain. Prime Minister (1916-1922 : Lloyd George)"
    ]


def test_a_country_is_not_taken_for_its_namesake(fetch, tmp_path):
    country = item("Q1", "Georgia", P37="wd:Q2", P1906="wd:Q3")
    fetch("Q1", world=[country, item("Q2", "Georgian", P305='"ka"'), item("Q3", "President")])
    assert texts(officia.build(tmp_path / "out"), "office") == ["Georgia (Republic). President"]


def test_only_the_dictionary_words_that_wikidata_attests_become_titles(fetch, tmp_path):
    fetch("Q310")
    assert columns(table(tmp_path, "titles"), "title") == [("Landgraf",), ("Landgräfin",)]


def test_two_items_for_one_holder_give_one_term_and_a_warning(fetch, tmp_path):
    twin = [
        item("Q213", "David Lloyd George", P734="wd:Q212"),
        held("Q213", "Q210", year(1916), year(1922)),
    ]
    assert "1916 to 1922, was left out" in fetch("Q210", world=WORLD + twin).stderr
    assert len(texts(officia.build(tmp_path / "out"))) == 1


DATES = st.sampled_from(
    [
        None,
        UNKNOWN,
        year(1990),
        year(1991),
        time("1990-05-01"),
        time("1990-05-01", 10),
        time("1991-02-03"),
        time("1990-01-01", 8),
        [year(1990), year(1991)],
        year("-0001"),
    ]
)
LABELS = st.sampled_from(
    ["Ann Lee", "Ann Lee", "Lee", "Al de Lee, Jr.", "Leo II", "(x)", "A|B", "?"]
)


@settings(max_examples=25)
@given(
    st.lists(st.tuples(LABELS, DATES, DATES), min_size=3, max_size=3),
    st.lists(st.tuples(st.integers(1, 3), DATES, DATES), min_size=1, max_size=8),
    st.sampled_from(["President", "King", "Warden"]),
)
def test_whatever_wikidata_states_the_tables_build(fetch, tmp_path, persons, terms, title):
    world = [item("Q10", title, P17="wd:Q11"), item("Q11", "Ruritania")]
    for number, (label, *life) in enumerate(persons, start=1):
        dates = {name: date for name, date in zip(("P569", "P570"), life, strict=True) if date}
        world.append(item(f"Q{number}", label, **dates))
    world += [held(f"Q{number}", "Q10", start, end) for number, start, end in terms]
    assert fetch("Q10", "--refresh", world=world, output=tmp_path / "t.xlsx").exit_code == 0
    assert texts(officia.build(tmp_path / "t.xlsx"))


def test_an_item_that_was_merged_is_followed(fetch):
    assert "Wrote 1 office, 2 terms" in fetch("Q199", "Q120").stderr


def test_dates_are_no_more_exact_than_wikidatas_and_odd_ones_still_build(fetch, tmp_path):
    result = fetch("Q310")
    assert columns(table(tmp_path, "incumbencies"), "person_id", "start", "end") == [
        ("", "", ""),
        ("Q317", "?", "?"),
        ("Q311", "660 B.C.", "585 B.C."),
        ("Q312", "[0309,0310]", "?"),
        ("Q313", "?", "1120"),
        ("Q314", "1689", "1694-12-28"),
        ("Q315", "1790", "?"),
        ("Q316", "1900", "?"),
    ]
    assert (result.stderr.count("[date-unknown]"), result.stderr.count("[period-order]")) == (4, 2)
    vocabulary = officia.build(tmp_path / "out", rules="ccda-2011")
    assert "Ruritania. Landgräfin (1689-1694 : Di I)" in texts(vocabulary)
    assert "Ruritania. Landgraf (1900-? : Фёдор I)" in texts(vocabulary)
    assert [
        text for text in texts(vocabulary, "person") if text.endswith("approximately 1662-1694")
    ]


@pytest.mark.parametrize(
    ("qid", "status", "code"),
    [
        ("Q400", 1, "item-no-holders"),
        ("Q999", 1, "item-unknown"),
        ("Q410", 1, "item-no-jurisdiction"),
        ("Spain", 2, "item-invalid"),
        ("Q1 } DROP ALL", 2, "item-invalid"),
    ],
)
def test_what_gives_no_tables(qid, status, code, fetch, tmp_path):
    result = fetch(qid)
    assert (result.exit_code, (tmp_path / "out").exists()) == (status, False)
    assert f"[{code}]" in result.stderr


def test_a_429_is_waited_out_and_a_redirect_followed(fetch, oxigraph, pauses, monkeypatch):
    def answer(request):
        if len(server.seen) == 1:
            return Reply(429, "", {"Retry-After": "42"})
        if request.path == "/old/query":
            return Reply(301, "", {"Location": request.target.removeprefix("/old")})
        return forwarded(request, oxigraph)

    monkeypatch.setenv("OFFICIA_TOKEN", "for-another-server")
    with stand_in(answer) as server:
        assert fetch("Q210", url=f"{server.url}/old").exit_code == 0
    assert pauses == [42]
    assert not any("Authorization" in request.headers for request in server.seen)


def test_cut_off_json_is_not_kept_and_the_next_run_resumes(fetch, oxigraph, tmp_path):
    def answer(request):
        reply = forwarded(request, oxigraph)
        is_cut = is_failing and is_about_holders(request)
        return reply._replace(body=reply.body[:-20] + b"TimeoutException") if is_cut else reply

    with stand_in(answer) as server:
        is_failing = True
        result = fetch("Q100", url=server.url)
        assert (result.exit_code, (tmp_path / "out").exists()) == (2, False)
        assert "[answer-malformed]" in result.stderr
        *answered, cut = [request.fields for request in server.seen]

        is_failing = False
        server.seen.clear()
        assert fetch("Q100", url=server.url).exit_code == 0
        assert server.seen[0].fields == cut
        assert not any(request.fields in answered for request in server.seen)

        server.seen.clear()
        assert (fetch("Q100", url=server.url).exit_code, server.seen) == (0, [])
        fetch("Q100", "--refresh", url=server.url)
        assert server.seen[0].fields == answered[0]


@pytest.mark.parametrize(
    ("qid", "terms", "acting", "period"),
    [
        ("Q14211", 74, 0, ("1721", "1742")),  # recorded without precisions
        ("Q1769526", 21, 3, ("1990-05-26", "1991-05-28")),
        ("Q1837494", 119, 0, ("?", "?")),
        ("Q56761097", 14, 0, ("1922", "1926")),
        ("Q96424184", 14, 0, ("1837-08-28", "1837-11")),
        ("Q39055044", 0, 0, None),
    ],
)
def test_recorded_answers_give_tables_that_build(
    qid, terms, acting, period, fetch, oxigraph, outside, tmp_path
):
    recorded = Reply(200, (outside / "wikidata" / f"sparql-mandates-{qid}.json").read_bytes())
    world = [item(qid, "Prime Minister of Spain", P1001="wd:Q100"), item("Q100", "Spain")]
    with stand_in(lambda r: recorded if is_about_holders(r) else forwarded(r, oxigraph)) as server:
        result = fetch(qid, world=world, url=server.url)
    if not terms:
        assert (result.exit_code, "[item-no-holders]" in result.stderr) == (1, True)
        return
    rows = table(tmp_path, "incumbencies")[1:]
    assert (len(rows), sum(bool(row.get("acting")) for row in rows)) == (terms, acting)
    assert period in columns(rows, "start", "end")
    assert texts(officia.build(tmp_path / "out"))


def test_recorded_items(fetch, outside, tmp_path):
    def recorded(name, *properties):
        [entity] = json.loads((outside / "wikidata" / name).read_bytes())["entities"].values()
        return from_entity(entity, properties)

    identifiers = ("P31", "P244", "P214", "P213")
    world = [
        recorded("entity-Q45-portugal.json", "P37", "P1906", "P1313", "P17", *identifiers),
        recorded("wbgetentities-Q7747.json", "P39", "P21", "P569", *identifiers),
        item("Q5146", "Portuguese", P305='"pt"'),
        item("Q13330", "Mirandese", P305='"mwl"'),
        item("Q322459", "President of Portugal"),
        item("Q1723031", "Prime Minister of Portugal"),
        item("Q218295", "President of Russia", P1001="wd:Q159"),
        item("Q159", "Russia"),
        'wd:Q159 skos:altLabel "Russian Federation"@en .',
    ]
    assert fetch("Q45", "Q218295", world=world).exit_code == 0
    portugal = table(tmp_path, "jurisdictions")[0]
    assert (portugal["languages"], portugal["authority"][-9:]) == ("pt | mwl", "n80049716")
    vocabulary = officia.build(tmp_path / "out")
    assert texts(vocabulary) == [
        "Russia (Federation). President (2000-2008 : Putin)",
        "Russia (Federation). President (2012- : Putin)",
    ]
    assert {"Portugal. President", "Portugal. Prime Minister"} < set(texts(vocabulary, "office"))
    assert texts(vocabulary, "person") == ["Putin, Vladimir, 1952-"]


@pytest.mark.parametrize(
    ("given", "julian"),
    [
        ("1582-10-14", "1582-10-04"),
        ("1700-03-11", "1700-02-29"),
        ("1917-11-07", "1917-10-25"),
        ("1066-12-31", "1066-12-25"),
        ("0250-06-01", "0250-06-01"),
        ("-0043-03-13", "-0043-03-15"),
    ],
)
def test_a_julian_day_is_turned_back(given, julian):
    row = {
        "x_date": Binding("literal", f"{given}T00:00:00Z"),
        "x_precision": Binding("literal", "11"),
        "x_calendar": Binding("uri", ENTITY + JULIAN),
    }
    assert date_in([row], "x").edtf == julian


@pytest.mark.parametrize(
    ("label", "families", "language", "parts", "in_doubt"),
    [
        ("Xi Jinping", "Xi", "zh", "Xi||Jinping", False),
        ("Charles de Gaulle", "de Gaulle", "fr", "Gaulle|de|Charles", False),
        ("Martin Van Buren", "Van Buren", "en", "Buren|Van|Martin", False),
        ("Hillary Rodham Clinton", "Rodham,Clinton", "en", "Clinton||Hillary Rodham", False),
        ("Robert F. Wagner Jr.", "Wagner", "en", "Wagner||Robert F.", False),
        ("Felipe González Márquez", "González", "es", "González Márquez||Felipe", False),
        ("Claudia Sheinbaum Pardo", "Pardo", "es", "Sheinbaum Pardo||Claudia", True),
        ("Valéry Giscard d'Estaing", "Giscard d'Estaing", "fr", "Giscard d'Estaing||Valéry", False),
        ("Robert Walpole, 1st Earl of Orford", "Walpole", "en", "Walpole||Robert", False),
        ("Viktor Orbán", "Orbán", "hu", "Orbán||Viktor", False),
        ("Xavér Orbán", "Other", "hu", "Orbán||Xavér", True),
    ],
)
def test_family_names_settle_the_surname(label, families, language, parts, in_doubt):
    name, customs = plain_name(label, []), customs_in((language,))
    split, doubt = person_named(name, customs, surnames=families.split(","))
    assert "|".join((split.surname, split.prefix, split.forename)) == parts
    assert bool(doubt) == in_doubt


@pytest.mark.parametrize(
    ("label", "bare"),
    [
        ("President of the United States of America", "President"),
        ("United States Secretary of State", "Secretary of State"),
        ("président de la République d'Italie", "président de la République"),
        ("Commissioner for Status", "Commissioner for Status"),
        ("Beatrix of the Netherlands", "Beatrix"),
    ],
)
def test_a_label_loses_its_place(label, bare):
    places = ["US", "United States", "United States of America", "America", "Italie", "Netherlands"]
    assert without_jurisdiction(label, places) == bare


def towns(**claims):
    return [
        item("Q9020", "Northtown", P1313="wd:Q9030", P17="wd:Q33"),
        item("Q9021", "Southtown", P1313="wd:Q9030", P17="wd:Q33"),
        item("Q9022", "Westtown", P1313="wd:Q9030", P17="wd:Q33"),
        item("Q33", "Finland"),
        item("Q9030", "mayor", **claims),
        item("Q1", "Aino North"),
        item("Q2", "Eero South"),
        item("Q3", "Ilo Nowhere"),
        held("Q3", "Q9030", year(1990), year(1995)),
    ]


MAYORS = [
    held("Q1", "Q9030", year(2001), year(2005), P1001="wd:Q9020"),
    held("Q2", "Q9030", year(2002), year(2010), P1001="wd:Q9021"),
]


def terms_built(folder, **options):
    """Each term's heading, and whether it is provisional."""
    vocabulary = officia.build(folder / "out", **options)
    terms = texts(vocabulary)
    return {each.text: each.provisional for each in vocabulary.headings() if each.text in terms}


@pytest.mark.parametrize("claims", [{}, {"P17": "wd:Q33"}])
def test_a_generic_office_brings_no_other_towns_mayors(claims, fetch, tmp_path):
    result = fetch("Q9020", "Q9021", "Q9022", world=towns(**claims) + MAYORS)
    assert result.stderr.count("[office-generic]") == 3
    assert sorted(texts(officia.build(tmp_path / "out"))) == [
        "Northtown. Mayor (2001-2005 : North)",
        "Southtown. Mayor (2002-2010 : South)",
    ]
    assert not any(row.get("same_as") for row in table(tmp_path, "incumbencies"))


def test_a_countrys_generic_office_does_not_make_its_mayors_the_countrys(fetch):
    result = fetch("Q9030", world=towns(P17="wd:Q33") + MAYORS)
    assert "[office-generic]" in result.stderr
    assert "0 terms" in result.stderr


@pytest.mark.parametrize("claims", [{}, {"P17": "wd:Q33"}])
def test_holders_that_nothing_ties_to_the_town_are_in_doubt(claims, fetch, tmp_path):
    fetch("Q9020", world=towns(**claims))
    assert "does not say" in table(tmp_path, "incumbencies")[1]["doubt"]


def test_a_year_that_differs_between_the_calendars_is_given_in_both(fetch):
    same_year = held("Q311", "Q310", time("1500-06-10", calendar=JULIAN), year(1510))
    lines = fetch("Q310", world=[*WORLD, same_year]).stderr.splitlines()
    death, end = [line for line in lines if "[date-calendar]" in line]
    assert ("The death" in death, "The end" in end) == (True, True)
    assert all("1694-12-28" in line and "1695-01-07" in line for line in (death, end))


@pytest.mark.parametrize(
    ("qualifier", "years"),
    [
        ({"P1480": "wd:Q5727902"}, "approximately 1200-approximately 1210"),
        ({"P1480": "wd:Q18122778"}, "1200?-1210?"),
        ({"P5102": "wd:Q56644435"}, "1200?-1210?"),
    ],
)
def test_circa_and_probably_on_a_term_are_kept(qualifier, years, fetch, tmp_path):
    world = [
        item("Q9001", "Ruritania"),
        item("Q9002", "King", P1001="wd:Q9001"),
        item("Q1", "Bo I"),
    ]
    fetch("Q9002", world=[*world, held("Q1", "Q9002", year(1200), year(1210), **qualifier)])
    assert texts(officia.build(tmp_path / "out")) == [f"Ruritania. Sovereign ({years} : Bo I)"]


def governed(qid, label, title, *periods, **claims):
    world = [item(qid, label, **claims), item("Q9002", title, P1001=f"wd:{qid}")]
    for number, (name, start, end) in enumerate(periods, start=1):
        world += [item(f"Q{number}", name), held(f"Q{number}", "Q9002", year(start), year(end))]
    return world


@pytest.mark.parametrize(
    ("qid", "label", "claims", "name", "provisional"),
    [
        ("Q230", "Georgien", {}, "Georgia (Republic)", False),
        ("Q9001", "Ruritania", {}, "Ruritania", True),
        ("Q9001", "Luxembourg", {"P17": "wd:Q32"}, "Luxembourg", True),
    ],
)
def test_a_label_confirms_no_name(qid, label, claims, name, provisional, fetch, tmp_path):
    fetch("Q9002", world=governed(qid, label, "Prime Minister", ("Ann Lee", 2005, 2007), **claims))
    assert bool(table(tmp_path, "jurisdictions")[0].get("doubt")) is provisional
    assert terms_built(tmp_path) == {f"{name}. Prime Minister (2005-2007 : Lee)": provisional}


def test_names_are_placed_in_time(fetch, tmp_path):
    periods = (("Ann Lee", 1960, 1965), ("Bo Ray", 1980, 1985))
    fetch("Q9002", world=governed("Q854", "Sri Lanka", "Prime Minister", *periods))
    later = {"Sri Lanka. Prime Minister (1980-1985 : Ray)": False}
    assert terms_built(tmp_path) == {"Sri Lanka. Prime Minister (1960-1965 : Lee)": True} | later
    earlier = {"Ceylon. Prime Minister (1960-1965 : Lee)": False}
    assert terms_built(tmp_path, lc_names=True) == earlier | later


def test_a_name_is_confirmed_for_its_own_time_only(fetch, tmp_path):
    fetch("Q9002", world=governed("Q854", "Sri Lanka", "President", ("Bo Ray", 1980, 1985)))
    assert columns(table(tmp_path, "jurisdictions"), "start", "same_as") == [
        ("1972-05-22", f"{ENTITY}Q854")
    ]


def test_titles_are_placed_in_time(fetch, tmp_path):
    periods = (("Ann Lee", 1880, 1885), ("Bo Ray", 2000, 2004))
    world = governed("Q183", "Germany", "Chancellor", *periods)
    fetch("Q9002", world=[*world, 'wd:Q9002 wdt:P2521 "Kanzlerin"@de .'])
    built = terms_built(tmp_path, rules="ccda-2011")
    assert built["Germany. Reichskanzler (1880-1885 : Lee)"] is False
