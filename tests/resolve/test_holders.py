"""One person, one name: who a row's holder is, and what is said where that is in doubt."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import officia
from tests.building import built, codes, of_kind, only, texts

TERM = {"jurisdiction": "Ohio", "office": "Governor", "start": "1950", "end": "1952"}


def with_persons(persons, *terms, **options):
    rows = [TERM | term for term in terms]
    return officia.build({"persons": persons} | ({"incumbencies": rows} if rows else {}), **options)


@pytest.mark.parametrize(
    ("place", "typed", "brief", "heading", "provisional"),
    [
        ("United States", "Martin Van Buren", "Van Buren", "Van Buren, Martin", False),
        ("Germany", "Angela Merkel", "Merkel", "Merkel, Angela", False),
        ("Ohio", "Bob Gale, MD", "Gale", "Gale, Bob", False),
        ("Israel", "David Ben Gurion", "Ben Gurion", "Ben Gurion, David", True),
        ("Eritrea", "Isaias Afwerki", "Isaias Afwerki", "Isaias Afwerki", True),
        ("Congo (Democratic Republic)", *["Mobutu Sese Seko"] * 3, True),
        ("Congo (Democratic Republic)", "Joseph Kabila", "Kabila", "Kabila, Joseph", True),
        ("India", *["Fathima Bibi"] * 3, True),
        ("Syria", *["Hamdi Pasha"] * 3, True),
        ("Korea (South)", "Kim Young Sam", "Kim", "Kim, Young Sam", False),
        ("Vancouver (B.C.)", "Tom Campbell 1", "Campbell", "Campbell, Tom", True),
        ("Poland", *["Q444"] * 3, True),
    ],
)
def test_both_headings_follow_from_one_name(place, typed, brief, heading, provisional):
    vocabulary = built(
        [place, "Mayor", typed, "2001", "2002"], titles=[[place, "Mayor", "en", "", "Mayor"]]
    )
    official, person = only(vocabulary), only(vocabulary, "person")
    assert (official.text, person.text) == (f"{place}. Mayor (2001-2002 : {brief})", heading)
    assert official.provisional == person.provisional == provisional


def test_a_double_surname_is_in_doubt():
    vocabulary = built("Mexico,President,Antonio López de Santa Anna,1853,1855")
    assert only(vocabulary, "person").provisional


def test_the_doubt_is_in_the_marc_record_of_the_person():
    def level(typed):
        records = built(["Syria", "Governor", typed, "1980", "1985"]).serialize("mrk").decode()
        [record] = [each for each in records.split("=LDR") if "=100" in each]
        return record.partition("=008  ")[2][33]

    assert (level("Hamdi Pasha"), level("Assad, Hafez")) == ("c", "a")


def test_the_name_is_in_the_language_of_the_persons():
    philip = {"id": "p", "forename": "Philip", "numeration": "II"}
    reign = {"jurisdiction": "Spain", "office": "King", "start": 1556, "end": 1598}
    vocabulary = with_persons([philip], reign | {"person": "Felipe II", "person_id": "p"})
    assert (texts(vocabulary), codes(vocabulary)) == (
        ["Spain. Sovereign (1556-1598 : Philip II)"],
        [],
    )


def test_a_given_brief_name_is_a_fact_and_survives_a_trip_through_rdf():
    first = officia.build([TERM | {"person": "Orr, Tom", "brief_name": "T. Orr"}])
    assert b"officia:briefNameGiven true" in first.serialize()
    assert texts(officia.build(first.graph())) == ["Ohio. Governor (1950-1952 : T. Orr)"]


def test_the_id_of_another_person():
    merkel = {"id": "m", "surname": "Merkel", "forename": "Angela"}
    vocabulary = with_persons([merkel], {"person": "Schröder, Gerhard", "person_id": "m"})
    assert (codes(vocabulary), only(vocabulary).provisional) == (["holder-unlike-person"], True)


def test_a_surname_that_is_spelt_like_a_prefix_is_like_itself():
    person = {"id": "t", "surname": "Té", "forename": "Ilídio Vieira"}
    assert codes(with_persons([person], {"person": "Té, Ilídio Vieira", "person_id": "t"})) == []


def test_an_id_does_not_draw_in_a_namesake_in_silence():
    later = TERM | {"person": "John Smith", "start": 1960, "end": 1962}
    vocabulary = officia.build([TERM | {"person": "John Smith", "person_id": "s"}, later])
    assert codes(vocabulary) == ["person-assumed"]


def test_namesakes_a_lifetime_apart_are_two_persons():
    vocabulary = built("Maine,Governor,John Smith,1821,1823", "Maine,Governor,John Smith,1961,1963")
    assert texts(vocabulary, "person") == [
        "Smith, John, active 1821-1823",
        "Smith, John, active 1961-1963",
    ]
    assert codes(vocabulary) == ["namesakes-parted"]


def test_one_id_for_terms_a_lifetime_apart():
    row = TERM | {"person": "John Smith", "person_id": "s"}
    vocabulary = officia.build([row, row | {"start": 1810, "end": 1812}])
    assert codes(vocabulary) == ["terms-a-lifetime-apart"]


def test_a_term_outside_a_known_life():
    orr = {"id": "o", "surname": "Orr", "birth": "1960"}
    vocabulary = with_persons([orr], {"person_id": "o"})
    assert (codes(vocabulary), only(vocabulary).provisional) == (["term-outside-life"], True)


@pytest.mark.parametrize(
    ("column", "link"), [("same_as", "Q79972"), ("authority", "https://authorities.example/1")]
)
def test_one_link_on_two_persons(column, link):
    persons = [{"id": name, "surname": name, "forename": "Ida", column: link} for name in "AB"]
    assert codes(with_persons(persons)) == ["link-shared"]


def test_a_persons_item_on_a_term():
    vocabulary = officia.build([TERM | {"person": "Orr, Tom", "person_id": "Q5", "same_as": "Q5"}])
    assert codes(vocabulary) == ["link-shared"]


def test_an_id_that_is_an_item_is_the_persons_link():
    vocabulary = officia.build([TERM | {"person": "Orr, Tom", "person_id": "Q444"}])
    assert b"<http://www.wikidata.org/entity/Q444>" in vocabulary.serialize("ntriples")


def test_a_surname_that_reads_as_an_empty_cell_is_not_dropped_in_silence():
    [finding] = with_persons([{"id": "e", "surname": "None", "forename": "Al"}]).findings
    assert (finding.code, "None" in finding.message) == ("name-dropped", True)


def test_activity_parts_namesakes_whose_dates_are_equal():
    smith = {"surname": "Smith", "forename": "John", "birth": "1700"}
    vocabulary = with_persons([smith | {"id": year, "active": year} for year in ("1730", "1740")])
    assert len(set(texts(vocabulary, "person"))) == 2


def test_french_dates_are_read_back_from_marc(tmp_path):
    dupont = {
        "id": "d",
        "surname": "Dupont",
        "forename": "Jean",
        "birth": "ca. 1500",
        "death": 1550,
    }
    with_persons([dupont], language="fr").write(tmp_path / "a.mrc")
    again = officia.build(tmp_path / "a.mrc", language="fr")
    assert texts(again, "person") == ["Dupont, Jean, environ 1500-1550"]


@pytest.mark.parametrize("stored_as_open", [False, True])
def test_death_ends_an_open_term_for_every_query(stored_as_open, tmp_path):
    orr = {"id": "o", "surname": "Orr", "birth": "1890", "death": "1954-06-01"}
    turtle = with_persons([orr], {"person_id": "o", "end": ""}).serialize().decode()
    assert "officia:endUnknown" in turtle
    path = tmp_path / "a.ttl"
    path.write_text(turtle.replace("endUnknown", "open") if stored_as_open else turtle, "utf-8")

    def rows(query, date):
        return officia.query(path, query, params={"jurisdiction": "Ohio", "date": date}).rows

    assert [row["held"] for row in rows("holder-on-date", "1952")] == ["possibly"]
    assert len(rows("heading-on-date", "1952")) == 1
    for date in ("1954-07-01", "2001"):
        [answer] = rows("holder-on-date", date)
        assert (answer["holder"], answer["held"]) == ("", "not recorded")
        assert not rows("heading-on-date", date)
    assert not officia.query(path, "open-terms").rows


FORENAMES = ["Ana", "J. P.", "Kim", "Sir John", "José María", "Ali", "Louis XIV", "Mrs. Tom", ""]
PREFIXES = ["", "", "de", "Van", "von", "de la", "bin", "al-", "d'", "Ben", "da"]
SURNAMES = ["Lee", "Pérez Gil", "Pasha", "Silva Filho", "O'Neil", "Day-Lewis", "Ortega y Gasset"]
PLACES = [
    "Ohio",
    "Spain",
    "Brazil",
    "Germany",
    "France",
    "Egypt",
    "Iceland",
    "China",
    "Philippines",
]


@given(
    st.lists(
        st.tuples(*map(st.sampled_from, (PLACES, FORENAMES, PREFIXES, SURNAMES)), st.booleans()),
        min_size=8,
        max_size=8,
    ),
    st.sampled_from(["rda", "aacr2"]),
)
def test_the_brief_name_and_the_persons_heading_never_disagree(names, rules):
    rows = []
    for number, (place, forename, prefix, surname, inverted) in enumerate(names):
        typed = f"{surname}, {forename} {prefix}" if inverted else f"{forename} {prefix} {surname}"
        term = {
            "jurisdiction": place,
            "office": "Mayor",
            "kind": "head of government",
            "start": 2000 + 2 * number,
        }
        rows.append(term | {"end": term["start"], "person": typed, "person_id": f"p{number}"})
    vocabulary = officia.build(rows, names=rules)
    persons = {heading.iri[-1]: heading for heading in of_kind(vocabulary, "person")}
    for official in of_kind(vocabulary):
        parsed = officia.parse(official.text)
        person = persons[str((int(parsed.start) - 2000) // 2)]
        assert parsed.name == person.text.partition(",")[0]
        assert official.provisional == person.provisional
