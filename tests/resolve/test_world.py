"""The world file beside a user's rows. Each test uses terms that are well attested."""

import pytest

import officia
from officia.api.inputs import sources_of
from officia.api.loader import read_sources
from officia.model.dates import Date
from officia.resolve.world.world_terms import all_jurisdictions, terms_in
from tests.building import built, codes, of_kind, only, texts

HARPER = "Canada,Prime Minister,Stephen Harper,2006,2015"
ZAPATERO = "Spain,Prime Minister,José Luis Rodríguez Zapatero,2004,2011"
COLUMNS = ["jurisdiction", "office", "person", "start", "end"]


def rows(*lines, **more):
    return [dict(zip(COLUMNS, line.split(",", 4), strict=True)) | more for line in lines]


def having(vocabulary, word, kind="incumbent"):
    return [text for text in texts(vocabulary, kind) if word in text]


def explained(heading):
    return " ".join(sentence for _, sentence in heading.explanation)


def statements(vocabulary):
    return vocabulary.serialize("ntriples").decode()


def iris(vocabulary):
    """Those of the headings in force, and of the persons."""
    persons = {person.key for person in vocabulary._scheme.facts.persons}
    return {heading.iri for heading in vocabulary.headings()} | persons


def test_the_look_up_reads_each_term_as_a_build_does():
    read = {row.place: row for row in read_sources(sources_of(["world"]), {}).entries.incumbencies}
    terms = [term for name in all_jurisdictions() for term in terms_in(name)]
    dated = [row for row in read.values() if Date in (type(row.start), type(row.end))]
    assert len(terms) == len(dated)
    for term in terms:
        row = read[term.place]
        assert (term.holders, term.acting, term.kind) == (row.holders, row.acting, row.kind)
        assert term.start in (row.start, row.end)


# ---- Unnamed, it settles doubts


@pytest.mark.parametrize(
    ("row", "brief", "person"),
    [
        (ZAPATERO, "Rodríguez Zapatero", "Rodríguez Zapatero, José Luis"),
        (
            "Spain,Prime Minister,Jose Rodriguez Zapatero,2004-04-17,2008",
            "Rodriguez Zapatero",
            "Rodriguez Zapatero, Jose",
        ),
        ("Japan,Prime Minister,Kishida Fumio,2021,2024", "Kishida", "Kishida, Fumio"),
        ("Japan,Prime Minister,Fumio KISHIDA,2021,2024", "Kishida", "Kishida, Fumio"),
        ("China,President,Jinping Xi,2013,", "Xi", "Xi, Jinping"),
        ("Chile,President,Verónica Michelle Bachelet,2006,2010", "Bachelet", None),
        ("Germany,Chancellor,Merkel Angela,2005,2021", "Merkel", "Merkel, Angela"),
        ("New York (N.Y.),Mayor,Bill de Blasio,2014,2021", "De Blasio", "De Blasio, Bill"),
        ("Eritrea,President,Isaias Afwerki,1993,", "Isaias Afwerki", "Isaias Afwerki"),
        ("Germany,Chancellor,Q567,2005,2021", "Merkel", "Merkel, Angela"),
    ],
)
def test_a_name_is_divided_as_the_known_holder_s_is(row, brief, person):
    vocabulary = built(row)
    heading = only(vocabulary)
    assert heading.text.endswith(f" : {brief})")
    assert not heading.provisional
    assert codes(vocabulary) == []
    assert person in (None, only(vocabulary, "person").text)


def test_the_explanation_names_the_world_file_only_where_it_decided():
    settled = built("Germany,Chancellor,Merkel Angela,2005,2021")
    assert "world file" in explained(only(settled))
    assert "world file" in explained(only(settled, "person"))
    assert "world file" not in explained(only(built(HARPER)))


@pytest.mark.parametrize(
    "row",
    [
        "Germany,Chancellor,Merkel Angela,1905,1921",
        "Germany,Chancellor,Merkel Angela,2021,2025",
        "Germany,Chancellor,Merkel Angela,1990,2021",
        "Germany,Chancellor,Merkel Horst,2005,2021",
        "Germany,President,Merkel Angela,2005,2021",
        "Austria,Chancellor,Merkel Angela,2005,2021",
    ],
)
def test_a_mere_likeness_settles_nothing(row):
    vocabulary = built(row, world_facts=True)
    assert "Merkel)" not in only(vocabulary).text
    assert "world file" not in explained(only(vocabulary))


def test_a_term_that_is_in_doubt_settles_nothing():
    terms = (term for name in all_jurisdictions() for term in terms_in(name))
    term = next(t for t in terms if t.doubt and t.holders and ", " in t.holders[0].name)
    name = term.holders[0].name.upper().replace(",", "")
    heading = only(built([term.jurisdiction, term.office, name, term.start.edtf, "?"]))
    assert heading.provisional
    assert "world file" not in explained(heading)


def test_what_the_cataloguer_gave_wins(tmp_path):
    inverted = ["Spain", "Prime Minister", "Zapatero, José Luis Rodríguez", "2004", "2011"]
    assert only(built(inverted)).text.endswith(": Zapatero)")
    briefly = officia.build(rows(ZAPATERO, brief_name="Zapatero"))
    assert only(briefly).text.endswith(": Zapatero)")
    person = {"id": "z", "surname": "Zapatero", "forename": "J. L. R."}
    stated = officia.build({"incumbencies": rows(ZAPATERO, person_id="z"), "persons": [person]})
    assert only(stated).text.endswith(": Zapatero)")
    values = tmp_path / "values.csv"
    values.write_text(
        'field,typed,means\nperson,José Luis Rodríguez Zapatero,"Zapatero, José"\n', "utf-8"
    )
    assert only(built(ZAPATERO, values=values)).text.endswith(": Zapatero)")


def test_a_role_takes_the_title_of_the_term():
    # Andorra has two heads of state at once, so the lexicon cannot tell which office is meant.
    heading = only(built("Andorra,head of state,Emmanuel Macron,2017,"))
    assert (heading.text, heading.provisional) == ("Andorra. Co-Prince (2017- : Macron)", False)
    assert "title comes from the world file" in explained(heading)


def test_a_second_head_of_state_stays_in_doubt_beside_the_known_one():
    vocabulary = built(
        "Canada,head of state,Elizabeth II,1952,2022",
        "Canada,head of state,David Johnston,2010,2017",
    )
    assert [heading.provisional for heading in of_kind(vocabulary)] == [False, True]


def test_unasked_it_adds_no_facts():
    vocabulary = built("Germany,Chancellor,Merkel Angela,2005,2021")
    assert texts(vocabulary, "person") == ["Merkel, Angela"]
    assert "Q567" not in statements(vocabulary)


@pytest.mark.parametrize("suffix", [".ttl", ".mrc", ".xlsx"])
@pytest.mark.parametrize("world_facts", [False, True])
def test_what_it_settled_survives_a_round_trip(tmp_path, suffix, world_facts):
    lines = (
        ZAPATERO,
        "Andorra,head of state,Emmanuel Macron,2017,",
        "China,President,Jinping Xi,2013,",
    )
    first = built(*lines, world_facts=world_facts)
    first.write(tmp_path / f"out{suffix}")
    again = officia.build(tmp_path / f"out{suffix}")
    assert {(h.text, h.provisional) for h in again} == {(h.text, h.provisional) for h in first}
    assert officia.validate(tmp_path / f"out{suffix}").passed


# ---- With world_facts


def test_its_facts_are_added_on_request():
    vocabulary = built("Germany,Chancellor,Angela Merkel,2005,2021", world_facts=True)
    assert texts(vocabulary, "person") == ["Merkel, Angela, 1954-"]
    assert "entity/Q567>" in statements(vocabulary)
    assert codes(vocabulary) == []


def test_the_gender_chooses_the_title():
    row = "Germany,Chancellor,Angela Merkel,2005,2021"
    heading = only(built(row, world_facts=True, rules="ccda-2011"))
    assert (heading.text, heading.provisional) == (
        "Germany. Bundeskanzlerin (2005-2021 : Merkel)",
        False,
    )


def test_other_dates_are_kept_with_a_warning():
    mine = rows("Germany,Chancellor,Angela Merkel,2005,2020", birth="1955")
    vocabulary = officia.build(mine, world_facts=True)
    assert texts(vocabulary) == ["Germany. Chancellor (2005-2020 : Merkel)"]
    assert texts(vocabulary, "person") == ["Merkel, Angela, 1955-"]
    differing = [f.place.column for f in vocabulary.findings if f.code == "world-differs"]
    assert differing == ["birth", "end"]
    assert codes(officia.build(mine)) == []


def test_a_period_in_several_rows_does_not_differ():
    lines = [f"Germany,Chancellor,Angela Merkel,{year},{year + 8}" for year in (2005, 2013)]
    assert codes(built(*lines, world_facts=True)) == []


def test_father_and_son_of_one_name_get_their_own_facts():
    lines = [f"United States,President,George Bush,{years}" for years in ("1989,1993", "2001,2009")]
    persons = texts(built(*lines, world_facts=True), "person")
    assert [person.partition("George, ")[2][:4] for person in persons] == ["1924", "1946"]


def test_a_holder_s_other_offices_stay_with_them():
    lines = (
        "Germany,Chancellor,Angela Merkel,2005,2021",
        "Germany,Minister,Angela Merkel,1994,1998",
    )
    assert texts(built(*lines, world_facts=True), "person") == ["Merkel, Angela, 1954-"]


# ---- As an input, beside the user's rows


@pytest.fixture(scope="module")
def canada():
    return officia.build("world:Canada")


@pytest.mark.parametrize(
    "row",
    [
        HARPER,
        "Canada,Prime Minister,Stephen Harper,2006-02-07,2015-11-04",
        "Canada,Prime Minister,Harper,2006,2015",
        "Canada,Prime Minister,Steve Harper,2006,",
        "Canada,Premier ministre,HARPER Stephen Joseph,2006,2015",
        "Canada,Prime Minister of Canada,The Rt. Hon. Stephen J. Harper,2006,2015",
        "CAN,head of government,Stephen Harper,2006,2015",
        "Kanada,Prime Minister,Stephen Harper,2006,2015",
    ],
)
def test_a_term_that_both_have_is_one(canada, row):
    both = officia.build("world:Canada", rows(row))
    assert having(both, "Harper") == ["Canada. Prime Minister (2006-2015 : Harper)"]
    assert len(having(both, "Harper", "person")) == 1
    assert len(both) == len(canada)
    assert len(both._scheme.facts.incumbencies) == len(canada._scheme.facts.incumbencies)
    assert codes(both) == []


def test_the_user_s_facts_win_and_the_world_s_fill_the_gaps():
    both = officia.build("world:Canada", rows("Canada,Prime Minister,Steve Harper,2006-02-07,2014"))
    assert having(both, "Harper") == ["Canada. Prime Minister (2006-2014 : Harper)"]
    assert having(both, "Harper", "person") == ["Harper, Steve, 1959-"]
    assert '"2006-02-07"' in statements(both)


def test_a_wrong_title_or_another_name_of_the_country_makes_no_second_term():
    both = officia.build("world:Germany", rows("Germany,Prime Minister,Angela Merkel,2005,2021"))
    assert having(both, "Merkel") == ["Germany. Chancellor (2005-2021 : Merkel)"]
    both = officia.build("world:USA", rows("USA,President,Barack H. Obama,2009,2017"))
    assert having(both, "Obama") == ["United States. President (2009-2017 : Obama)"]


def test_one_of_a_holder_s_two_terms_leaves_the_other():
    both = officia.build("world:USA", rows("United States,President,Grover Cleveland,1885,1889"))
    assert len(having(both, "Cleveland")) == 2
    assert len(having(both, "Cleveland", "person")) == 1


def test_a_ruler_is_known_by_the_numeral_of_the_realm():
    both = officia.build("world:Spain", rows("Spain,King,Charles I,1516,1556"))
    assert having(both, "1516-1556") == ["Spain. Sovereign (1516-1556 : Charles I)"]
    assert len(having(both, "Charles V,", "person")) == 1


def test_a_person_is_one_across_jurisdictions():
    both = officia.build("world:Canada", rows("Australia,Queen,Elizabeth II,1952,2022"))
    assert len(having(both, "Elizabeth II", "person")) == 1


@pytest.mark.parametrize(
    "facts", [{"birth": "1959"}, {"same_as": "Q206"}, {"id": "harper-stephen"}]
)
def test_a_person_without_a_term_is_known_by_other_facts(facts):
    person = {"id": "sh", "surname": "Harper", "forename": "Stephen"} | facts
    both = officia.build("world:Canada", {"persons": [person]})
    [harper] = [each for each in both._scheme.facts.persons if each.surname == "Harper"]
    assert (harper.key, harper.birth.year) == (person["id"], 1959)


def test_an_id_that_the_user_gave_to_somebody_else_stays_theirs():
    person = {"id": "harper-stephen", "surname": "Harper", "forename": "Stephen", "birth": "1801"}
    both = officia.build("world:Canada", {"persons": [person]})
    births = {p.key: p.birth.year for p in both._scheme.facts.persons if p.surname == "Harper"}
    assert births == {"harper-stephen": 1801, "harper-stephen-2": 1959}


@pytest.mark.parametrize("suffix", [".ttl", ".mrc", ".xlsx"])
@pytest.mark.parametrize("source", [rows(HARPER), "world:Canada"])
def test_stored_output_merges_too(tmp_path, canada, source, suffix):
    mine = officia.build(source)
    mine.write(tmp_path / f"mine{suffix}")
    both = officia.build("world:Canada", tmp_path / f"mine{suffix}")
    assert texts(both) == texts(canada)
    assert len(both) == len(canada)
    assert iris(mine) <= iris(both)
    assert codes(both) == []


def test_a_catalogue_s_heading_merges_too(tmp_path, canada):
    listed = tmp_path / "headings.txt"
    listed.write_text("Canada. Prime Minister (2006-2015 : Harper)\n")
    assert {h.text for h in officia.build("world:Canada", listed)} == {h.text for h in canada}


def test_offices_that_share_a_title_are_not_doubled_beside_their_rdf():
    parts = ("world:Andorra", "world:Morocco")
    alone = officia.build(*parts)
    assert statements(officia.build(*parts, alone)) == statements(officia.build(alone))


def test_adding_the_world_moves_none_of_the_user_s_iris():
    mine = rows(HARPER, "Canada,Prime Minister,Mackenzie King,1921,1926")
    assert iris(officia.build(mine)) <= iris(officia.build("world:Canada", mine))


@pytest.mark.parametrize("row", [HARPER, "CAN,head of government,Steve Harper,2006-02-07,2014"])
def test_no_published_iri_is_lost_whichever_came_first(canada, row):
    both = officia.build("world:Canada", rows(row), previous=canada)
    assert iris(both) == iris(canada)
    assert iris(officia.build("world:Canada", previous=both)) == iris(canada)
    mine = officia.build(rows(row))
    both = officia.build("world:Canada", rows(row), previous=mine)
    assert iris(mine) <= iris(both)
    assert iris(officia.build("world:Canada", previous=both)) == iris(both)


# ---- Works


@pytest.mark.parametrize(
    ("signer", "date", "official"),
    [
        ("Richard Nixon", "1971-08-15", "1969-1974 : Nixon"),
        ("Richard M. Nixon", "1971-08-15", "1969-1974 : Nixon"),
        ("Nixon", "1974-08-09", "1969-1974 : Nixon"),
        ("Gerald Ford", "1974-08-09", "1974-1977 : Ford"),
        ("George W. Bush", "2001-01-20", "2001-2009 : Bush"),
        ("George Bush", "1990-01-05", "1989-1993 : Bush"),
        ("George Bush", "2003-01-05", "2001-2009 : Bush"),
        ("George H.W. Bush", "1990-01-05", "1989-1993 : Bush"),
        ("William J. Clinton", "2001-01-20", "1993-2001 : Clinton"),
        ("Joseph R. Biden Jr.", "2025-01-20", "2021-2025 : Biden"),
        ("Joe Biden", "2021", "2021-2025 : Biden"),
        ("Donald J. Trump", "2021-01-20", "2017-2021 : Trump"),
        ("Donald J. Trump", "2025-01-20", "2025- : Trump"),
        ("Grover Cleveland", "1894", "1893-1897 : Cleveland"),
        ("Franklin Delano Roosevelt", "1942-02-19", "1933-1945 : Roosevelt"),
    ],
)
def test_a_work_finds_its_signer(signer, date, official):
    work = {"jurisdiction": "USA", "office": "President", "title": "Order"}
    vocabulary = officia.build("world:USA", {"works": [work | {"person": signer, "date": date}]})
    assert having(vocabulary, "Order", "work") == [f"United States. President ({official}). Order"]
    assert codes(vocabulary) == []


@pytest.mark.parametrize(
    ("signer", "date", "code"),
    [
        ("Hillary Clinton", "1995", "issuer-unknown"),
        ("George W. Bush", "1990", "work-outside-term"),
        ("Grover Cleveland", "", "issuer-ambiguous"),
    ],
)
def test_a_work_whose_signer_does_not_fit(signer, date, code):
    work = {"jurisdiction": "United States", "office": "President", "title": "Order"}
    works = [work | {"person": signer, "date": date}]
    assert codes(officia.build("world:USA", {"works": works}, skip_invalid=True)) == [code]
