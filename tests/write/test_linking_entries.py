"""A 7XX for the heading in each further language, and headings in another script."""

import pymarc
import pytest

import officia
from tests.building import FIVE_COLUMNS, built, codes, only
from tests.marc_records import lines_of, record, written

POPE = "Catholic Church,Pope,John Paul II,1978,2005"
KOHL = 'Germany,Chancellor,"Kohl, Helmut",1982,1998'


def lines(vocabulary, *tags):
    records = pymarc.MARCReader(vocabulary.serialize("marc"))
    return [line for each in records for line in lines_of(each, *tags)]


def test_each_further_language_has_a_linking_entry():
    assert lines(built(POPE, KOHL, language="en,fr"), "700", "710") == [
        "710 24 $aÉglise catholique.$bPape$7(bcp47)fr",
        "710 24 $aÉglise catholique.$bPape (1978-2005 : Jean-Paul II)$7(bcp47)fr",
        "710 14 $aAllemagne.$bChancelier$7(bcp47)fr",
        "710 14 $aAllemagne.$bChancelier (1982-1998 : Kohl)$7(bcp47)fr",
        "700 04 $aJean-Paul$bII,$cpape$7(bcp47)fr",
        "700 14 $aKohl, Helmut$7(bcp47)fr",
    ]


def test_a_doubt_in_a_further_language_is_a_note_and_not_the_records_own():
    vocabulary = built(POPE, language="en,hu")
    assert all(line[4 + 33] == "a" for line in lines(vocabulary, "008"))
    notes = [
        line for line in lines(vocabulary, "667") if "The heading in hu is provisional" in line
    ]
    assert len(notes) == 3


@pytest.mark.parametrize("languages", ["en,fr,de", "fr,en", "en,hu"])
def test_the_records_are_read_back_with_their_languages(languages, tmp_path):
    tables = {
        "incumbencies": [
            dict(zip(FIVE_COLUMNS.split(","), row, strict=True))
            for row in (
                POPE.split(","),
                ["Russia (Federation)", "President", "Putin, Vladimir", "2000", "2008"],
            )
        ],
        "persons": [
            {"surname": "Gorky", "forename": "Maxim", "id": "g", "translations": "Gorki, Maxime@fr"}
        ],
    }
    first = officia.build(tables, language=languages, as_of="2020-01-01")
    first.write(tmp_path / "a.mrc")
    again = officia.build(tmp_path / "a.mrc", as_of="2020-01-01")
    tags = ("040", "100", "110", "667", "700", "710")
    assert lines(again, *tags) == lines(first, *tags)


def test_another_catalogues_linking_entry_gives_the_name_in_its_language(tmp_path):
    putin = record(
        "040    $beng$erda",
        "100 1  $aPutin, Vladimir,$d1952-",
        "700 14 $aPoutine, Vladimir,$d1952-$7(bcp47)fr",
    )
    vocabulary = officia.build(written(tmp_path / "a.mrc", putin), language="en,fr")
    assert lines(vocabulary, "700") == ["700 14 $aPoutine, Vladimir,$d1952-$7(bcp47)fr"]


@pytest.mark.parametrize(
    ("row", "tables"),
    [
        ('Japan,将軍,"Tokugawa, Ieyasu",1603,1605,head of government,', {}),
        ('Ukraine,President,"Kuchma, Leonid",1994,2005,,Кучма', {}),
        ('Тмутаракань,Mayor,"Ivanov, Ivan",2000,2008,,', {"jurisdictions": ["Тмутаракань,,ru,,"]}),
    ],
)
def test_a_heading_in_another_script_is_provisional(row, tables):
    vocabulary = built(row, header=f"{FIVE_COLUMNS},kind,brief_name", **tables)
    assert only(vocabulary).provisional
    assert codes(vocabulary).count("script-foreign") == 1


def test_the_agencys_own_script_is_no_doubt():
    office = only(built('France,President,"Chirac, Jacques",1995,2007', language="ru"), "office")
    assert (office.text, office.provisional) == ("Франция. Президент", False)
