import csv
import re
from functools import cache
from pathlib import Path

import pytest

import officia
from officia.lexicon.gazetteer import gazetteer
from officia.model.kinds import OfficeKind
from officia.rdf import namespaces
from tests.paths import DATA, RULE_SETS

BASE = "https://example.org/officials/"


def table(path, **dialect):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file, **dialect))


@cache
def built(rules="rda", language="en"):
    return officia.build(DATA, rules=rules, language=language, as_of="2026-06-01")


@cache
def texts(*settings):
    return [heading.text for heading in built(*settings).headings("chronological")]


def incumbents(office):
    return [text for text in texts() if text.startswith(f"{office} (") and text.endswith(")")]


def terms():
    return [row for row in table(DATA / "incumbencies.csv") if row["start"]]


def test_the_set_is_as_large_and_as_well_sourced_as_its_readme_says():
    readme = " ".join((DATA / "README.md").read_text(encoding="utf-8").split())
    rows, persons = terms(), table(DATA / "persons.csv")
    places = {row["jurisdiction"] for row in table(DATA / "incumbencies.csv")}
    sourced = [row for row in rows if not row["source"].startswith("model-compiled")]
    linked = [person for person in persons if person["same_as"]]
    assert f"{len(rows):,} terms in {len(places)} jurisdictions" in readme
    assert f"{len(sourced):,} of {len(rows):,}" in readme
    assert f"{len(linked):,} of {len(persons):,}" in readme
    assert len(rows) >= 2000
    assert len(sourced) >= 0.85 * len(rows)
    assert len(linked) >= 0.6 * len(persons)


def test_published_iris_stay_without_a_previous_release():
    published = Path(__file__).with_name("data_iris.txt").read_text(encoding="utf-8").split()
    triples = built().serialize("ntriples").decode()
    subjects = set(re.findall(f"^<{re.escape(BASE)}([^>]+)>", triples, re.MULTILINE))
    assert published
    assert set(published) - subjects == set()


def test_every_published_term_keeps_its_path_or_leads_to_one_that_is_kept():
    kept = {row["id"] for row in terms()} - {""}
    merged = {row["id"]: row["replaced_by"] for row in table(DATA / "record/replaced.csv")}
    published = [row["id"] for row in table(DATA / "corrections/published.csv")]
    assert {merged.get(path, path) for path in published} == kept


def test_every_published_person_keeps_their_id():
    published = {row["id"] for row in table(DATA / "corrections/names.csv")}
    assert published <= {row["id"] for row in table(DATA / "persons.csv")}


def test_a_term_is_disputed_just_where_it_has_a_doubt():
    assert {(row["attestation"], bool(row["doubt"])) for row in terms()} == {
        ("two sources", False),
        ("one source", False),
        ("model-compiled", False),
        ("disputed", True),
    }


@pytest.mark.parametrize("name", ["persons", "incumbencies"])
def test_no_two_rows_share_a_wikidata_item(name):
    items = [row["same_as"] for row in table(DATA / f"{name}.csv") if row["same_as"]]
    assert len(items) == len(set(items))


def test_every_un_member_has_its_leaders_or_a_stated_vacancy_on_1_january_2025():
    def covers(period):
        return (not period.start or period.start.year < 2025) and (
            not period.end or period.end.year >= 2025
        )

    held = {
        (row["jurisdiction"], row["office"])
        for row in table(DATA / "incumbencies.csv")
        if row["public_note"].startswith("Vacant on 1 January 2025")
        or (row["start"] and row["start"] <= "2025-01-01" and (row["end"] or "9") >= "2025")
    }
    short = []
    for place in gazetteer().by_name.values():
        if place.un_member:
            heads = [
                office
                for office in place.offices
                if any(map(covers, office.head_of_state + office.head_of_government))
            ]
            if sum(name == place.name for name, _ in held) < max(len(heads), 1):
                short.append(place.name)
    assert short == []


@pytest.mark.parametrize("name", ["incumbencies", "persons", "jurisdictions", "titles", "works"])
def test_every_row_names_a_credited_source(name):
    readme = (DATA / "README.md").read_text(encoding="utf-8")
    credited = set(re.findall(r"^\| `([^`]+)` \|", readme.partition("## Sources")[2], re.MULTILINE))
    assert {row["source"].partition(";")[0] for row in table(DATA / f"{name}.csv")} <= credited


def test_every_kind_of_official_occurs():
    triples = built().serialize("ntriples").decode()
    assert [
        kind for kind in OfficeKind if f"<{namespaces.OFFICIA}{kind.local_name}>" not in triples
    ] == []


@pytest.mark.parametrize("rules", RULE_SETS)
def test_the_only_warnings_are_those_that_the_readme_explains(rules):
    expected = {"before-1500"} if rules == "rda" else {"before-1500", "title-provisional"}
    assert {finding.code for finding in built(rules).findings} == expected


def test_it_validates_and_no_terms_overlap():
    assert [finding.code for finding in officia.validate(built()).findings] == ["before-1500"]


def test_the_terms_of_the_us_presidents_merge_into_47_presidencies():
    presidencies = incumbents("United States. President")
    years = [re.findall(r"\d{4}", text) for text in presidencies]
    assert len(presidencies) == 47
    assert [span[-1] for span in years[:-1]] == [span[0] for span in years[1:]]


def test_headings_agree_with_those_found_in_catalogues(outside):
    offices = (
        "United States. President",
        "Catholic Church. Pope",
        "England and Wales.",
        "Great Britain.",
        "Russia.",
        "Wisconsin.",
    )
    rows = table(outside / "catalogue-headings.tsv", delimiter="\t")
    found = {row["heading"].rstrip(".,") for row in rows if row["heading"].startswith(offices)}
    assert found - set(texts()) == {
        "United States. President (2021- : Biden)",  # both terms have closed since
        "Great Britain. Sovereign (1952- : Elizabeth II)",
    }


@pytest.mark.parametrize(
    ("rules", "language", "heading"),
    [
        ("rda", "en", "England and Wales. Sovereign (1689-1694 : William and Mary)"),
        ("rda", "en", "Great Britain. Sovereign (1760-1820 : George III)"),
        ("rda", "en", "Spain. Sovereign (1700-1724 : Philip V)"),
        ("rda", "en", "Spain. Sovereign (1724 : Luis I)"),
        ("rda", "en", "Belgium. Sovereign (1909-1934 : Albert I)"),
        ("rda", "en", "Belgium. Sovereign (1993-2013 : Albert II)"),
        ("rda", "en", "Iraq. Prime Minister (2006-2014 : Maliki)"),
        ("rda", "en", "Italy. Prime Minister (1976-1979 : Andreotti)"),
        ("rda", "en", "Sweden. Prime Minister (1986-1991 : Carlsson)"),
        ("rda", "en", "Philippines. President (1965-1986 : Marcos)"),
        ("rda", "en", "Soviet Union. President (1990-1991 : Gorbachev)"),
        ("rda", "en", "Rome. Emperor (27 B.C.-14 A.D. : Augustus)"),
        ("rda", "en", "Macau. Governador (1951-1956 : Esparteiro)"),
        ("rda", "en", "New York (N.Y.). Acting Mayor (1932 : McKee)"),
        ("rda", "en", "Chile. Junta de Gobierno (1973-1990)"),
        ("rda", "en", "Catholic Church. Pope (1878-1903 : Leo XIII). Rerum novarum"),
        ("rda", "en", "Louis XVI, King of France, 1754-1793"),
        ("rda", "en", "Charles I, King of England, 1600-1649"),
        ("rda", "en", "Beatrix, Queen of the Netherlands, 1938-"),
        ("rda", "en", "Peter I, Emperor of Russia, 1672-1725"),
        ("rda", "en", "Pius VII, Pope, 1742-1823"),
        ("rda", "en", "Kennedy, John F. (John Fitzgerald), 1917-1963"),
        ("rda", "en", "Ford, Gerald R., 1913-2006"),
        ("rda", "en", "Scotland. Sovereign (1685-1688 : James VII)"),
        ("rda", "en", "Swaziland. Sovereign (1986-2018 : Mswati III)"),
        ("rda", "en", "Eswatini. Sovereign (2018- : Mswati III)"),
        ("rda", "en", "Iceland. Prime Minister (2017-2024 : Katrín Jakobsdóttir)"),
        ("rda", "en", "Jamaica. Sovereign (2022- : Charles III)"),
        ("rda-2010", "en", "Spain. Presidente del Gobierno (1996-2004 : Aznar)"),
        ("rda-2010", "en", "Barcelona (Spain). Alcaldessa (2015-2023 : Colau)"),
        ("ccda-2011", "en", "Japan. Tennō (1989-2019 : Akihito)"),
        ("ccda-2011", "en", "Netherlands. Koningin (1948-1980 : Juliana)"),
        ("rda", "fr", "Canada. Souverain (1952-2022 : Élisabeth II)"),
        ("rda", "de", "Portugal. Herrscher (1777-1816 : Maria I.)"),
    ],
)
def test_a_heading(rules, language, heading):
    assert heading in texts(rules, language)


def test_popes_and_us_presidents_have_life_dates():
    persons = {row["id"]: row for row in table(DATA / "persons.csv")}
    for row in terms():
        if row["jurisdiction"] in {"Catholic Church", "United States"} and row["person_id"]:
            person = persons[row["person_id"]]
            assert person["birth"] or person["death"], person["id"]


def test_everybody_held_office_between_birth_and_death():
    def year(text):
        number = int(re.search(r"\d+", text)[0])
        return -number if "B.C." in text else number

    persons = {row["id"]: row for row in table(DATA / "persons.csv")}
    for row in table(DATA / "incumbencies.csv"):
        for person_id in filter(None, row["person_id"].split(" | ")):
            person = persons[person_id]
            dates = (person["birth"], row["start"], row["end"], person["death"])
            years = [year(date) for date in dates if date not in {"", "?"}]
            assert years == sorted(years), person_id
            assert row["end"] or not person["death"], person_id
