"""Headings are wholly in the agency's language, or else provisional."""

# ruff: noqa: E501

import csv
import io

import pytest
from click.testing import CliRunner

import officia
from officia.cli import officia as command
from officia.lexicon.language_tables import languages_with, rows_of
from officia.lexicon.loading import load_lexicon
from officia.lexicon.place_names import place_names

WHOLE = ("fr", "de", "es")
HEADER = "jurisdiction,office,person,start,end,gender"


def rows(*lines, header=HEADER):
    return list(csv.DictReader(io.StringIO("\n".join((header, *lines))), restval=""))


def settled(vocabulary):
    return {heading.text for heading in vocabulary if not heading.provisional}


def missing(vocabulary):
    return [(f.field, f.typed) for f in vocabulary.findings if f.code == "word-missing"]


@pytest.mark.parametrize(
    ("language", "row", "expected"),
    [
        ("fr", "United States,President,Jimmy Carter,1977,1981", "États-Unis. Président (1977-1981 : Carter)"),
        ("fr", "Catholic Church,Pope,John Paul II,1978,2005", "Église catholique. Pape (1978-2005 : Jean-Paul II)"),
        ("fr", "Morocco,King,Hassan II,1961,1999", "Hassan II, roi du Maroc"),
        ("fr", "Koweït,Émir,Jaber III,1977,2006", "Jaber III, émir du Koweït"),
        ("fr", "Angleterre,Roi,Athelstan,environ 924,939", "Angleterre. Souverain (environ 924-939 : Athelstan)"),
        ("fr", "Rome,Emperor,Augustus,27 B.C.,14", "Rome. Empereur (27 av. J.-C.-14 apr. J.-C. : Auguste)"),
        ("fr", "Spain,King,Philip V,1700,1746", "Philippe V, roi d'Espagne"),
        ("fr", "Spain,King,Felipe VI,2014,", "Felipe VI, roi d'Espagne"),
        ("fr", "Belgium,King,Albert II,1993,2013", "Albert II, roi des Belges"),
        ("fr", 'Upper Volta,President,"Yaméogo, Maurice",1960,1966', "Haute-Volta. Président"),
        ("fr", 'Texas,Acting Governor,"Smith, Jane",2000,2000,female', "Texas. Gouverneure par intérim (2000 : Smith)"),
        ("fr", "Argentina,Junta Militar,,1976,1983", "Argentine. Junta Militar"),
        ("fr", 'Spain,Ambassador to Peru,"Ruiz, Ana",2008,2012', "Espagne. Embajada (Pérou)"),
        ("fr", 'United Nations,Secretary-General,"Annan, Kofi",1997,2006', "Nations Unies. Secrétaire général"),
        ("de", 'Hong Kong,Governor,"Patten, Chris",1992,1997', "Hongkong. Governor (1992-1997 : Patten)"),
        ("de", 'Spain,Prime Minister,"Aznar, José María",1996,2004', "Spanien. Ministerpräsident"),
        ("de", "Sweden,King,Carl XVI Gustaf,1973,", "Carl XVI. Gustaf, Schweden, König"),
        ("de", "Catholic Church,Pope,Francis,2013,2025", "Franziskus, Papst"),
        ("de", "Espagne,Roi,Charles III,1759,1788", "Karl III., Spanien, König"),
        ("es", 'Brazil,President,"Cardoso, Fernando Henrique",1995,2003', "Brasil. Presidente (1995-2003 : Cardoso)"),
        ("es", "Netherlands,Queen,Beatrix,1980,2013", "Beatriz, Reina de los Países Bajos"),
        ("es", "Spain,Sovereign,Ferdinand V | Isabella I,1479,1504", "España. Monarca (1479-1504 : Fernando V e Isabel I)"),
        ("es", 'München,Oberbürgermeister,"Ude, Christian",1993,2014', "Múnich (Alemania). Alcalde"),
        ("en", "Église catholique,Pape,Jean-Paul II,1978,2005", "Catholic Church. Pope (1978-2005 : John Paul II)"),
        ("en", "Preußen,König,Friedrich Wilhelm III.,1797,1840", "Frederick William III, King of Prussia"),
        ("en", 'Spanien,Ministerpräsident,"Aznar, José María",1996,2004', "Spain. Prime Minister"),
        ("en", "Inglaterra,Reina,Isabel I,1558,1603", "Elizabeth I, Queen of England"),
        ("en", "España,Reina,Isabel II,1833,1868", "Isabella II, Queen of Spain"),
        ("en", "Spain,Rey,Felipe V,1700,1746", "Felipe V, King of Spain"),
        ("nl", 'France,President,"Chirac, Jacques",1995,2007', "Frankrijk. President (1995-2007 : Chirac)"),
    ],
)  # fmt: skip
def test_a_row_gives_a_settled_heading(language, row, expected):
    assert expected in settled(officia.build(rows(row), language=language))


@pytest.mark.parametrize(
    ("language", "row", "word"),
    [
        ("nl", "Spain,King,Philip V,1700,1746", ("person@nl", "Philip")),
        ("nl", 'Upper Volta,President,"Yaméogo, Maurice",1960,1966', ("jurisdiction@nl", "Upper Volta")),
        ("sv", "Germany,Chancellor,Angela Merkel,2005,2021,female", ("office@sv", "Chancellor")),
        ("fi", 'Canada,Governor General,"Simon, Mary",2021,', ("office@fi", "Governor General")),
        ("ru", 'France,Acting President,"Poher, Alain",1969,1969', ("office@ru", "Acting President")),
        ("hu", 'France,President,"Grévy, Jules",ca. 1879,1887', ("", "")),
        ("fr", "Catholic Church,Pope,Novatian II,1978,2005", ("person@fr", "Novatian")),
    ],
)  # fmt: skip
def test_a_heading_with_a_part_that_the_language_lacks_is_provisional(language, row, word):
    vocabulary = officia.build(rows(row), language=language)
    assert [h.provisional for h in vocabulary if h.kind == "incumbent"] == [True]
    assert word in missing(vocabulary)


def test_review_lists_each_missing_word_once_and_the_answers_complete_the_language(tmp_path):
    table, values = tmp_path / "popes.csv", tmp_path / "values.csv"
    popes = ["John Paul I,1978,1978", "John Paul II,1978,2005"]
    table.write_text("\n".join([HEADER, *(f"Catholic Church,Pope,{pope}," for pope in popes)]))
    CliRunner().invoke(command, ["review", str(table), "--language", "pl", "-o", str(values)])
    lines = list(csv.DictReader(values.read_text(encoding="utf-8-sig").splitlines()))
    answers = {
        ("jurisdiction@pl", "Catholic Church"): "Kościół katolicki",
        ("person@pl", "John Paul"): "Jan Paweł",
        ("title@pl", "Pope"): "papież",
    }
    assert sorted((line["field"], line["typed"]) for line in lines) == sorted(answers)

    answered = [f"{field},{typed},{means}" for (field, typed), means in answers.items()]
    values.write_text("\n".join(["field,typed,means", *answered]), encoding="utf-8")
    vocabulary = officia.build(table, language="pl", values=str(values))
    assert not any(heading.provisional for heading in vocabulary)
    expected = {"Kościół katolicki. Papież (1978-2005 : Jan Paweł II)", "Jan Paweł II, papież"}
    assert expected <= settled(vocabulary)

    vocabulary.write(tmp_path / "tables", "csv")
    again = officia.build(tmp_path / "tables", language="pl")
    assert settled(again) == settled(vocabulary)


def test_the_cataloguers_own_forms_win():
    tables = {
        "incumbencies": rows(
            "Russia (Federation),President,,2000,2008,putin",
            "Catholic Church,Pope,,1978,2005,pope",
            header="jurisdiction,office,person,start,end,person_id",
        ),
        "jurisdictions": [{"jurisdiction": "Russia (Federation)", "translations": "Russie@fr"}],
        "persons": rows(
            'putin,Putin,Vladimir,,"Poutine, Vladimir@fr | Putin, Wladimir@de"',
            'pope,,John Paul,II,"Jean Paul II@fr"',
            header="id,surname,forename,numeration,translations",
        ),
    }
    french = {"Russie. Président (2000-2008 : Poutine)", "Poutine, Vladimir", "Jean Paul II, pape"}
    assert french <= settled(officia.build(tables, language="fr"))
    german = {"Putin, Wladimir", "Johannes Paul II., Papst"}
    assert german <= settled(officia.build(tables, language="de"))


@pytest.mark.parametrize("column", ["established_as", "translations"])
def test_a_rulers_own_german_form_gives_the_name_in_the_term(column):
    form = {
        "established_as": "Karl I., Spanien, König",
        "translations": "Karl I., Spanien, König@de",
    }
    tables = {
        "incumbencies": rows(
            "Spain,King,,1516,1556,k", header=HEADER.replace("gender", "person_id")
        ),
        "persons": [{"id": "k", "forename": "Charles", "numeration": "V", column: form[column]}],
    }
    expected = {"Karl I., Spanien, König", "Spanien. Herrscher (1516-1556 : Karl I.)"}
    assert expected <= settled(officia.build(tables, language="de"))


def test_an_unknown_title_is_in_the_language_of_its_table():
    row = 'Spain,Grand Steward,"Ruiz, Ana",1990,1995,head of state'
    vocabulary = officia.build(rows(row, header=HEADER.replace("gender", "kind")), language="fr")
    assert missing(vocabulary) == [("office@fr", "Grand Steward")]


def test_a_translation_without_its_language_is_refused():
    tables = {"jurisdictions": [{"jurisdiction": "Spain", "translations": "Espagne"}]}
    with pytest.raises(officia.DataError, match="Espagne@fr"):
        officia.build(tables)


def test_a_saint_is_in_doubt_until_the_title_has_the_word():
    header = "id,forename,title,saint"
    vocabulary = officia.build({"persons": rows("a,Brigid,,yes", header=header)}, language="fr")
    assert missing(vocabulary) == [("title@fr", "Saint (Brigid)")]
    persons = rows("a,Brigitte,sainte,yes", "b,Louis IX,King of France,yes", header=header)
    vocabulary = officia.build({"persons": persons}, language="fr")
    assert settled(vocabulary) == {"Brigitte, sainte", "Louis IX, roi de France"}


def test_two_spellings_of_a_jurisdiction_are_one():
    table = rows("Spain,King,Philip V,1700,1746", "Espagne,Roi,Ferdinand VI,1746,1759")
    vocabulary = officia.build(table, language="fr")
    assert [h.text for h in vocabulary if h.kind == "jurisdiction"] == ["Espagne"]


@pytest.mark.parametrize("language", WHOLE)
def test_a_whole_language_has_every_member_of_the_un_and_every_regnal_name(language):
    names = place_names(language)
    members = [known.name for known in load_lexicon().jurisdictions if known.un_member]
    assert [name for name in members if names.lc_name(names.of(name)) != name] == []
    ours, english = ({row[0] for row in rows_of(tag, "regnal-names")} for tag in (language, "en"))
    assert ours == english
    assert language in languages_with("places")
