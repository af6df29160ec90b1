"""MARC records in French, German and Spanish, written and read back."""

import pymarc
import pytest

import officia
from officia.lexicon.loading import load_lexicon
from officia.lexicon.phrases import name_of_kind
from officia.model.kinds import OfficeKind
from tests.building import of_kind
from tests.marc_records import lines_of, record, written

LANGUAGES = ["fr", "de", "es"]
# Parts of a heading or of its punctuation, which a language may have as English does.
MAY_BE_SHARED = {"and-before-i", "numeral", "double-name", "saint", "designator"}
TABLES = {
    "incumbencies": [
        {"jurisdiction": "Canada", "office": "Prime Minister"} | term
        for term in (
            {"person": "Chrétien, Jean", "start": "1993", "end": "2003"},
            {"person": "Martin, Paul", "start": "2003", "end": "2006"},
        )
    ],
    "persons": [
        {"id": "gary", "surname": "Gary", "forename": "Romain", "birth": "1914"},
        {"id": "ajar", "surname": "Ajar", "forename": "Émile", "pseudonym_of": "gary"},
    ],
}


def records_of(vocabulary):
    return list(pymarc.MARCReader(vocabulary.serialize("marc")))


@pytest.mark.parametrize("language", LANGUAGES)
def test_no_note_or_designator_is_left_in_english(language):
    phrases = load_lexicon().phrases
    missing = {key for key, texts in phrases.items() if language not in texts}
    assert missing <= MAY_BE_SHARED
    assert all(name_of_kind(kind, language) != kind.capitalize() for kind in OfficeKind)


def test_a_french_record():
    chretien = records_of(officia.build(TABLES, language="fr"))[1]
    assert chretien["040"]["b"] == "fre"
    assert chretien["368"]["a"] == "Chef de gouvernement"
    relations = [field["i"] for field in chretien.get_fields("500", "510")]
    assert relations == ["Chef de la direction :", "Successeur :"]
    assert chretien["667"]["a"].endswith("sont indexés sous Chrétien, Jean")


@pytest.mark.parametrize("language", LANGUAGES)
def test_records_are_read_back(language, tmp_path):
    first = officia.build(TABLES, language=language, as_of="2020-01-01")
    first.write(tmp_path / "a.mrc")
    again = officia.build(tmp_path / "a.mrc", language=language, as_of="2020-01-01")
    assert list(map(lines_of, records_of(again))) == list(map(lines_of, records_of(first)))


@pytest.mark.parametrize(
    "relation", ["Wirklicher Name", "Wirkliche Identität:", "Identité réelle :"]
)
def test_another_catalogues_real_identity(relation, tmp_path):
    ajar = record("100 1  $aAjar, Émile", f"500 1  $wr$i{relation}$aGary, Romain")
    vocabulary = officia.build(written(tmp_path / "a.mrc", ajar))
    assert b"pseudonymOf" in vocabulary.serialize("ntriples")


def test_another_catalogues_holder(tmp_path):
    kohl = record(
        "040    $bger",
        "110 1  $aDeutschland.$bBundeskanzler (1982-1998 : Kohl)",
        "500 1  $wr$iAmtsinhaber:$aKohl, Helmut$d1930-2017",
    )
    vocabulary = officia.build(written(tmp_path / "a.mrc", kohl), language="de")
    assert [each.text for each in of_kind(vocabulary, "person")] == ["Kohl, Helmut, 1930-2017"]


def test_a_name_without_commas_between_its_subfields(tmp_path):
    king = record("040    $bger$erda", "100 0  $aFriedrich$bII.$cPreußen, König$d1712-1786")
    [heading] = officia.build(written(tmp_path / "a.mrc", king), language="de").headings()
    assert heading.text == "Friedrich II., Preußen, König, 1712-1786"
