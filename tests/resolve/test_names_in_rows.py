"""What a row's office, dates and the agency's language show about a typed name."""

import pytest

import officia
from tests.building import built, codes, of_kind, only, texts


def brief_name(row, **options):
    """The name in the term's heading, and whether the holder's own heading is in doubt."""
    vocabulary = built(row, lc_names=True, **options)
    name = only(vocabulary).text.partition(" : ")[2].removesuffix(")")
    return name, only(vocabulary, "person").provisional


@pytest.mark.parametrize(
    ("person", "language", "in_doubt"),
    [
        ("小池百合子", "en", True),
        ('"Собянин, Сергей"', "en", True),
        ('"Собянин, Сергей"', "ru", False),
        ('"Sobyanin, Sergey"', "ru", True),
        ('"小池, 百合子"', "ja", False),
    ],
)
def test_a_name_in_another_script_than_the_agency_s_is_provisional(person, language, in_doubt):
    vocabulary = built(f"Ohio,Governor,{person},2016,2020", language=language)
    assert only(vocabulary, "person").provisional == in_doubt


@pytest.mark.parametrize(
    ("row", "name", "in_doubt"),
    [
        ("United Kingdom,Prime Minister,Henry Petty,1806,1807", "Petty", True),
        ("United Kingdom,Prime Minister,Sir Robert Peel,1841,1846", "Peel", False),
        ('United Kingdom,Prime Minister,"Petty, Henry",1806,1807', "Petty", False),
        ("United Kingdom,Prime Minister,Lord Melbourne,1835,1841", "Melbourne", False),
        ("Canada,Governor General,Gilbert Elliot,1898,1904", "Elliot", True),
        ("Canada,Prime Minister,John Abbott,1891,1892", "Abbott", False),
    ],
)
def test_a_british_officer_of_the_time_of_peers_may_have_been_one(row, name, in_doubt):
    assert brief_name(row) == (name, in_doubt)


@pytest.mark.parametrize(
    ("row", "name"),
    [
        ("Russia,Emperor,Peter the Great,1682,1725", "Peter I"),
        ("Ottoman Empire,Sultan,Suleiman the Magnificent,1520,1566", "Süleyman I"),
        ("Ottoman Empire,Sultan,IV. Mehmet,1648,1687", "Mehmed IV"),
        ("France,King,François Ier,1515,1547", "François I"),
        ("Denmark,King,Frederik VII.,1848,1863", "Frederik VII"),
    ],
)
def test_a_ruler_takes_the_catalogue_s_form_of_name_and_numeral(row, name):
    assert brief_name(row) == (name, False)


def test_an_epithet_is_settled_only_in_its_own_realm():
    assert brief_name("Portugal,King,Peter the Great,1357,1367") == ("Peter", True)


def test_a_peer_s_heading_has_the_title_the_personal_name_and_the_rank():
    row = 'United Kingdom,Prime Minister,"William Lamb, 2nd Viscount Melbourne",1835,1841'
    assert texts(built(row), "person") == ["Melbourne, William Lamb, Viscount"]


def test_a_title_with_and_names_one_holder():
    row = "Ohio,Governor,Lord Strathcona and Mount Royal,1896,1914"
    assert len(of_kind(built(row), "person")) == 1


def test_a_name_past_the_limit_is_refused():
    with pytest.raises(officia.DataError) as refusal:
        built(f"France,President,{'de la ' * 5000}Tour,1975,1980")
    assert codes(refusal.value) == ["person-value-invalid"]


def test_a_person_whose_styles_were_taken_for_the_name_keeps_the_iri(tmp_path):
    # The inverted form gives the division that an earlier release made of the name.
    first = built('Ohio,Governor,"Mc, Lt Col Peter White",1909,1911')
    first.write(tmp_path / "first.ttl")
    second = built(
        "Ohio,Governor,Lt.-Col. Peter White MC,1909,1911", previous=tmp_path / "first.ttl"
    )
    assert only(second, "person").text == "White, Peter"
    assert only(second, "person").iri == only(first, "person").iri
