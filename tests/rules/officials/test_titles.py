import pytest

from tests.building import FIVE_COLUMNS, built, codes, only, texts

WITH_GENDER = f"{FIVE_COLUMNS},gender"


@pytest.mark.parametrize(
    ("row", "rules", "expected", "language"),
    [
        ("Spain,King,Juan Carlos I,1975,2014", "rda", "Spain. Sovereign", "en"),
        ("Spain,King,Juan Carlos I,1975,2014", "ccda-2011", "Spain. Rey", "es"),
        ("Spain,Reina,Isabella II,1833,1868", "rda-2010", "Spain. Sovereign", "en"),
        ("Spain,Queen,Isabella II,1833,1868", "ccda-2011", "Spain. Reina", "es"),
        ("Germany,Bundeskanzlerin,Angela Merkel,2005,2021", "rda", "Germany. Chancellor", "en"),
        ("Japan,Prime Minister,Abe,2012,2020", "rda-2010", "Japan. Naikaku Sōri Daijin", "ja-Latn"),
        ("Catholic Church,Pope,Pius VII,1800,1823", "rda-2010", "Catholic Church. Pope", "en"),
        ("Catholic Church,Pope,Pius VII,1800,1823", "ccda-2011", "Catholic Church. Papa", "la"),
        ("Macau,Governor,Esparteiro,1951,1956", "rda", "Macau. Governador", "pt"),
    ],
)
def test_five_bare_columns_are_enough(row, rules, expected, language):
    heading = only(built(row, rules=rules))
    assert (heading.text.partition(" (")[0], heading.language) == (expected, language)
    assert not heading.provisional


@pytest.mark.parametrize(
    ("language", "expected"),
    [
        ("fr", "Espagne. Souverain (1479-1504 : Ferdinand V et Isabelle I)"),
        ("de", "Spanien. Herrscher (1479-1504 : Ferdinand V. und Isabella I.)"),
    ],
)
def test_another_agency_language_gives_the_title_and_the_conjunction(language, expected):
    name = expected.partition(".")[0]
    vocabulary = built(f"{name},Sovereign,Ferdinand V | Isabella I,1479,1504", language=language)
    assert (only(vocabulary).text, only(vocabulary).language) == (expected, language)
    assert "jurisdiction-name" not in codes(vocabulary)


def test_an_agency_language_without_a_general_term_never_gives_a_woman_the_masculine():
    row = "Germany,Chancellor,Angela Merkel,2005,2021,female"
    vocabulary = built(row, header=WITH_GENDER, language="de")
    assert texts(vocabulary) == ["Deutschland. Bundeskanzlerin (2005-2021 : Merkel)"]
    assert texts(vocabulary, "office") == ["Deutschland. Bundeskanzler"]


def test_a_real_title_is_final_and_a_dictionary_word_provisional():
    rows = [f"{name},Prime Minister,{name[:4]},1990,1995,male" for name in ("Spain", "Ruritania")]
    vocabulary = built(
        *rows, header=WITH_GENDER, jurisdictions=["Ruritania,,es,,"], rules="rda-2010"
    )
    found = {h.text.partition(" (")[0]: h.provisional for h in vocabulary.headings() if h.holders}
    assert found == {"Spain. Presidente del Gobierno": False, "Ruritania. Primer Ministro": True}
    assert set(codes(vocabulary)) == {"title-provisional"}


def test_a_dictionary_word_that_the_cataloguer_typed_is_a_title():
    row = 'Ruritania,Primera Ministra,"Ruiz, Ana",1990,1995'
    heading = only(built(row, jurisdictions=["Ruritania,,es,,"], rules="rda-2010"))
    assert (heading.text, heading.provisional) == (
        "Ruritania. Primera Ministra (1990-1995 : Ruiz)",
        False,
    )


def test_gender_is_never_guessed_from_a_name():
    vocabulary = built("Germany,Chancellor,Angela Merkel,2005,2021", rules="ccda-2011")
    heading = only(vocabulary)
    assert (heading.text, heading.provisional) == ("Germany. Chancellor (2005-2021 : Merkel)", True)
    assert not [variant for variant in heading.variants if "Bundeskanzler" in variant.text]
    assert "gender" in vocabulary.findings[0].fix


def test_a_title_that_could_not_be_determined_leaves_the_heading_provisional():
    row = 'Mongolia,President,"Bagabandi, N.",1997,2005'
    heading = only(built(row, titles=["Mongolia,President,mn,general,"], rules="ccda-2011"))
    assert (heading.language, heading.provisional) == ("en", True)


def test_unknown_official_languages_leave_the_heading_provisional():
    vocabulary = built("Ruritania,Prime Minister,,,", rules="ccda-2011")
    assert only(vocabulary, "office").provisional
    assert "jurisdictions table" in vocabulary.findings[0].fix


def test_without_an_equivalent_the_official_term_stands():
    titles = ["Ruritania,Zupan,sl,general,Župan", "Ruritania,Zupan,en,general,"]
    heading = only(
        built("Ruritania,Zupan,,,", titles=titles, jurisdictions=["Ruritania,,sl,,"]), "office"
    )
    assert (heading.text, heading.language, heading.provisional) == (
        "Ruritania. Župan",
        "sl",
        False,
    )


@pytest.mark.parametrize(
    ("agency", "title"), [("en", "Premier ministre"), ("nl", "Eerste Minister")]
)
def test_of_several_official_languages_the_agencys_wins_then_the_first_with_a_term(agency, title):
    titles = [
        "Ruritania,Prime Minister,lb,general,",
        "Ruritania,Prime Minister,fr,general,Premier ministre",
        "Ruritania,Prime Minister,nl,general,Eerste Minister",
    ]
    vocabulary = built(
        "Ruritania,Prime Minister,,,",
        titles=titles,
        jurisdictions=["Ruritania,,lb | fr | nl,,"],
        rules="ccda-2011",
        language=agency,
    )
    assert texts(vocabulary, "office") == [f"Ruritania. {title}"]


def test_a_woman_never_takes_the_only_known_form_if_it_is_masculine():
    row = 'Ruritania,President,"Ruiz, Ana",1990,1995,female'
    titles = ["Ruritania,President,es,masculine,Presidente"]
    options = {"titles": titles, "jurisdictions": ["Ruritania,,es,,"], "rules": "ccda-2011"}
    heading = only(built(row, header=WITH_GENDER, **options))
    assert (heading.language, heading.provisional, heading.variants) == ("en", True, ())


def test_joint_holders_of_one_form_keep_it():
    row = "Spain,Sovereign,Philip I | Charles I,1516,1520,male | male"
    assert only(built(row, header=WITH_GENDER, rules="ccda-2011")).text.startswith("Spain. Rey (")


@pytest.mark.parametrize("office", ["Acting President", "President (acting)", "interim president"])
def test_an_acting_holder(office):
    vocabulary = built(f'Chile,{office},"Oyanedel, Abraham",1932,1932,male', header=WITH_GENDER)
    assert texts(vocabulary) == ["Chile. Acting President (1932 : Oyanedel)"]
    assert texts(vocabulary, "office") == ["Chile. President"]
    assert ("Chile. Presidente interino (1932 : Oyanedel)", "es") in only(vocabulary).variants


def test_an_other_official_has_no_incumbent_heading_but_keeps_the_holder():
    vocabulary = built('Bahamas,Minister of Transport,"Hanna, Arthur",1990,1995')
    assert texts(vocabulary) == []
    assert len(only(vocabulary, "office").holders) == 1


def test_a_ruling_body_takes_years_only_beside_a_namesake():
    header = f"{FIVE_COLUMNS},kind"
    first, second = (
        f"Chile,Junta de Gobierno,,{y},ruling body" for y in ("1813,1813", "1973,1990")
    )
    alone, both = built(first, header=header), built(first, second, header=header)
    assert texts(alone, "ruling body") == ["Chile. Junta de Gobierno"]
    assert [text[25:] for text in texts(both, "ruling body")] == ["(1813)", "(1973-1990)"]
    assert only(alone, "ruling body").iri in [heading.iri for heading in both.headings()]


def test_a_juntas_members_make_one_body():
    rows = [
        f'Chile,Junta de Gobierno,"{name}",{years}'
        for name, years in (("Pinochet, Augusto", "1973,1981"), ("Merino, José", "1973,1990"))
    ]
    body = only(built(*rows), "ruling body")
    assert (body.text, len(body.holders)) == ("Chile. Junta de Gobierno", 2)


@pytest.mark.parametrize(("end", "expected"), [("1453", ["before-1500"]), ("1806", [])])
def test_a_medieval_jurisdiction_gets_a_warning(end, expected):
    assert (
        codes(built("Ruritania,King,Otto I,936,973", jurisdictions=[f"Ruritania,,de,,{end}"]))
        == expected
    )


def test_an_abbreviations_period_is_not_doubled():
    assert texts(built("Acme Co.,President,,,"), "office") == ["Acme Co. President"]


def test_the_other_genders_title_is_a_last_resort_and_provisional():
    titles = ["Ruritania,Voivode,en,masculine,Voivode"]
    row = "Ruritania,Voivode,Ana,1900,1901,female"
    options = {"header": WITH_GENDER, "titles": titles, "jurisdictions": ["Ruritania,,en,,"]}
    assert only(built(row, **options)).provisional
