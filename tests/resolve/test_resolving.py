import pytest

from officia import DataError
from tests.building import FIVE_COLUMNS, built, codes, of_kind, only, texts


def test_every_form_of_a_title_is_one_office():
    titles = ("King", "Queen", "Rey", "sovereign", "King of Spain")
    rows = [
        f"Spain,{title},Name{'abcde'[n]},{1700 + n},{1701 + n}" for n, title in enumerate(titles)
    ]
    vocabulary = built(*rows)
    assert {heading.iri.rpartition("/")[0] for heading in of_kind(vocabulary)} == {
        "https://example.org/officials/heading/incumbency/spain/sovereign"
    }
    assert codes(vocabulary) == []


def test_another_places_title_is_not_the_sovereigns():
    vocabulary = built("England,Prince of Wales,Edward,1343,1376")
    assert texts(vocabulary, "office") == ["England. Prince of Wales"]


def test_a_word_for_two_offices_takes_neithers_own_title():
    heading = only(built("France,Sovereign,Napoleon III,1852,1870"))
    assert heading.text == "France. Sovereign (1852-1870 : Napoleon III)"
    assert not [variant for variant in heading.variants if "Roi" in variant.text]


def test_an_unknown_office_is_taken_as_typed_with_one_warning():
    vocabulary = built("Ohio,war governor,Ada Lee,1900,1901", "Ohio,war governor,,,")
    assert texts(vocabulary) == ["Ohio. War Governor (1900-1901 : Lee)"]
    assert codes(vocabulary) == ["office-unknown"]


def test_an_unknown_body_in_latin_letters_is_romanized():
    vocabulary = built("Thailand,Khana Patiwat,,,,ruling body", header=f"{FIVE_COLUMNS},kind")
    assert only(vocabulary, "ruling body").language == "th-Latn"


def test_own_titles_replace_the_lexicons_for_their_language_only():
    vocabulary = built("Spain,Sovereign,,,", titles=["Spain,Sovereign,es,general,Soberano"])
    assert {variant.text[7:] for variant in only(vocabulary, "office").variants} == {
        "King",
        "Queen",
        "Soberano",
    }


def test_a_place_has_the_languages_of_the_land_around_it():
    row = "Granada (Nicaragua),Alcalde,Ruiz,1990,1994"
    assert only(built(row, rules="ccda-2011")).language == "es"


@pytest.mark.parametrize(("lc_names", "name"), [(False, "USA"), (True, "United States")])
def test_a_common_name_is_offered_lcs_form(lc_names, name):
    vocabulary = built("USA,President,,,", lc_names=lc_names)
    assert texts(vocabulary, "office") == [f"{name}. President"]
    offers = [f for f in vocabulary.findings if "LC has United States" in f.message]
    assert len(offers) == (0 if lc_names else 1)


def test_spellings_that_compare_equal_are_one_jurisdiction():
    rows = ["Zürich,Mayor,Lee,1900,1901", "Zürich,Mayor,,,", "Zurich,Mayor,Ray,1901,1902"]
    vocabulary = built(*rows, jurisdictions=["Zürich"])
    assert texts(vocabulary, "jurisdiction") == ["Zürich"]
    assert codes(vocabulary) == ["jurisdiction-spelling"]


def test_a_name_is_one_person_only_within_a_jurisdiction():
    vocabulary = built(
        "Spain,King,Charles II,1665,1700",
        "Scotland,King,Charles II,1649,1685",
        'Germany,Chancellor,"Kohl, Helmut",1982,1990',
        "Germany,Chancellor,Helmut Kohl,1990,1998",
    )
    assert sorted(texts(vocabulary, "person")) == [
        "Charles II, King of Scotland",
        "Charles II, King of Spain",
        "Kohl, Helmut",
    ]


def test_an_id_joins_a_person_across_jurisdictions_and_each_row_keeps_its_name():
    rows = [
        "Scotland,King,James VI,1567,1625,james",
        "England and Wales,King,James I,1603,1625,james",
    ]
    first, second = of_kind(built(*rows, header=f"{FIVE_COLUMNS},person_id"))
    assert first.holders == second.holders
    assert (first.text[-8:], second.text[-9:]) == ("James I)", "James VI)")


def test_a_name_that_divides_in_two_ways_is_provisional_until_settled():
    header = f"{FIVE_COLUMNS},brief_name"
    row = "Uruguay,President,Alfredo Baldomir Ferrari,1938,1943,"
    doubtful, settled = built(row, header=header), built(row + "Baldomir Ferrari", header=header)
    assert (only(doubtful).provisional, codes(doubtful)) == (True, ["name-ambiguous"])
    assert (only(settled).provisional, codes(settled)) == (False, [])
    assert only(doubtful).iri == only(settled).iri


def test_a_repeated_row_counts_once():
    row = "Ohio,Governor,Hayes,1868,1872"
    assert built(row, row).serialize() == built(row).serialize()


@pytest.mark.parametrize(
    ("column", "rows", "code"),
    [
        ("id", ["Hayes,,,"], "start-missing"),
        ("person_id", [",1868,1872,nobody"], "person-unknown"),
        ("id", ["Hayes,1868,1872,oh/7", "Noyes,1872,1874,oh/7"], "id-repeated"),
        ("kind", ["Hayes,1868,1872,head of state", ",,,other official"], "office-contradicted"),
    ],
)
def test_errors(column, rows, code):
    with pytest.raises(DataError) as failure:
        built(*[f"Ohio,Governor,{row}" for row in rows], header=f"{FIVE_COLUMNS},{column}")
    assert codes(failure.value) == [code]


def test_two_rows_may_not_contradict_each_other_about_a_jurisdiction():
    with pytest.raises(DataError) as failure:
        built("Ohio,Governor,,,", jurisdictions=["Ohio,,en,,", "Ohio,,fr,,"])
    assert codes(failure.value) == ["jurisdiction-repeated"]


def test_a_kings_other_style_is_still_the_sovereign():
    vocabulary = built("France,King of the Franks,Louis I,814,840")
    assert texts(vocabulary) == ["France. Sovereign (814-840 : Louis I)"]
    assert codes(vocabulary) == ["office-elsewhere"]


@pytest.mark.parametrize(
    ("jurisdiction", "typed", "title"),
    [
        ("France", "Président par intérim", "Acting President"),
        ("France", "President of the French Republic", "President"),
        ("Russia", "President of the Russian Federation", "President"),
        ("Texas", "Governor of the State of Texas", "Governor"),
        ("Austria", "Federal President", "President"),
        ("Argentina", "President (Provisional)", "Provisional President"),
        (
            "Russia",
            "President of the Far Eastern Republic",
            "President of the Far Eastern Republic",
        ),
    ],
)
def test_a_title_in_full(jurisdiction, typed, title):
    heading = only(built([jurisdiction, typed, "Lee, Ann", "1990", "1991"]))
    assert heading.text == f"{jurisdiction}. {title} (1990-1991 : Lee)"


def test_a_name_that_lc_qualifies_is_offered_in_each_form():
    [finding] = built("New York,Secretary of State,Mosley,2024,").findings
    assert finding.code == "jurisdiction-name"
    assert "New York (N.Y.) and New York (State)" in finding.message


def test_a_knighthood_makes_no_second_person():
    rows = [
        f"Canada,Prime Minister,{row}"
        for row in ("John Abbott,1891,1892", "Sir John Abbott,1892,1893")
    ]
    assert texts(built(*rows)) == ["Canada. Prime Minister (1891-1893 : Abbott)"]


def test_a_holder_named_twice_in_a_row_is_one():
    heading = only(built("Ohio,Governor,Ann Lee | Ann Lee,1900,1904"))
    assert heading.text == "Ohio. Governor (1900-1904 : Lee)"


def test_the_brief_name_and_the_person_are_entered_alike():
    vocabulary = built(
        "Argentina,President,Marcelo T. de Alvear,1922,1928",
        "Austria,President,Alexander Van der Bellen,2017,",
    )
    assert [text.partition(" : ")[2] for text in texts(vocabulary)] == [
        "Alvear)",
        "Van der Bellen)",
    ]
    assert texts(vocabulary, "person") == ["Alvear, Marcelo T. de", "Van der Bellen, Alexander"]


def test_two_titles_in_one_language_and_form_are_reported():
    titles = [f"Ohio,Governor,en,,{title}" for title in ("Governor", "Chief Magistrate")]
    vocabulary = built("Ohio,Governor,Ann Lee,1900,1904", titles=titles)
    [finding] = vocabulary.findings
    assert finding.code == "title-repeated" and "Headings take Chief Magistrate" in finding.fix
    assert texts(vocabulary, "office") == ["Ohio. Chief Magistrate"]
