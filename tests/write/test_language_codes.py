"""Language tags follow BCP 47, and 040 $b follows MARC's list."""

import pymarc
import pytest

import officia
from officia.languages import marc_code, other_script_in, parse_language
from tests.building import built

CHIRAC = 'France,President,"Chirac, Jacques",1995,2007'


def records_of(vocabulary):
    return list(pymarc.MARCReader(vocabulary.serialize("marc")))


@pytest.mark.parametrize(
    "tag", ["cnr", "prs", "cmn", "zh-yue", "de-1996", "de-CH-1901", "de-u-co-phonebk", "nl-x-local"]
)
def test_a_tag_is_kept_through_rdf(tag, tmp_path):
    vocabulary = built(
        CHIRAC,
        titles=[f"France,President,{tag.upper()},,Predśednik"],
        jurisdictions=[f"France,,fr;{tag},,"],
    )
    vocabulary.write(tmp_path / "a.ttl")
    again = officia.build(tmp_path / "a.ttl").serialize("ntriples").decode()
    assert f'Predśednik"@{tag} ' in again
    assert f'"fr {tag}"' in again


def test_a_tag_with_private_use_validates():
    assert officia.validate(built(CHIRAC, language="fr-x-local")).passed


@pytest.mark.parametrize("text", ["de-", "de-x", "de-u", "de-CH-19"])
def test_a_malformed_tag_is_refused(text):
    with pytest.raises(ValueError, match="not a language's tag"):
        parse_language(text)


@pytest.mark.parametrize(
    "pair", ["ckb=kur", "yue=chi", "prs=per", "cnr=cnr", "de-1996=ger", "iw=heb", "bar=mis"]
)
def test_the_language_of_cataloguing_is_in_marcs_list(pair):
    tag, code = pair.split("=")
    assert marc_code(tag) == code


def test_a_record_has_the_code_of_the_macrolanguage():
    assert {record["040"]["b"] for record in records_of(built(CHIRAC, language="ckb"))} == {"kur"}


@pytest.mark.parametrize("code", ["ger", "deu", "GER"])
def test_a_code_of_three_letters_becomes_the_tag(code):
    assert parse_language(code) == "de"


def test_each_reference_has_the_language_of_its_own_title():
    titles = {"dv": "ރައީސް", "ru": "Президент республики", "uk": "Голова", "az": "Башчы"}
    rows = [f"France,President,{tag},,{title}" for tag, title in titles.items()]
    references = records_of(built(CHIRAC, titles=rows))[0].get_fields("410")
    found = {field["b"]: field.get("7") for field in references}
    assert {title: f"(bcp47){tag}" for tag, title in titles.items()}.items() <= found.items()


@pytest.mark.parametrize("pair", ["ރައީސް=Thaa", "రాజు=Telu", "ᐃᓄᒃ=Cans"])
def test_scripts_are_named(pair):
    text, script = pair.split("=")
    assert other_script_in(text) == script
