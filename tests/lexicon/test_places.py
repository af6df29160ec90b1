"""The territories, the divisions of federations and the international bodies."""

import csv
import re
from collections import Counter, defaultdict

import pyoxigraph
import pytest

from officia import build, resources
from officia.lexicon.index import index_of
from officia.lexicon.loading import load_lexicon
from officia.model.dates import Interval, from_edtf
from officia.model.kinds import JurisdictionKind
from officia.rdf.namespaces import LEXICON, RDF
from tests.paths import ROOT

KNOWN = {known.name: known for known in load_lexicon().jurisdictions}
BY_CODE = {code: known for known in KNOWN.values() for code in known.iso_codes}
FOLDER = resources.ONTOLOGY / "lexicon"
FILES = [
    *(FOLDER / f"jurisdictions-{part}.ttl" for part in ("states", "territories", "bodies")),
    *FOLDER.glob("jurisdictions-divisions-*.ttl"),
]
ITEMS = ROOT.parent / "shared" / "outside" / "world" / "territories-qids.csv"
DIVISIONS = {
    "AR": 24,
    "AT": 9,
    "AU": 8,
    "BE": 2,
    "BR": 27,
    "CA": 13,
    "CH": 26,
    "DE": 15,
    "ES": 19,
    "IN": 31,
    "MX": 32,
    "MY": 13,
    "NG": 35,
    "PK": 5,
    "RU": 18,
    "US": 56,
    "VE": 12,
    "ZA": 9,
}
TERRITORIES = (
    "AI AS AW AX BL BM CC CK CW CX FK FO GF GG GI GL GP GU HK IM IO JE KY MF MO MP MQ MS NC NF NU "
    "PF PM PN PR RE SH SJ SX TC TK VG VI WF YT"
)


def statements(paths):
    """The values of each property of each subject, by local names."""
    subjects = defaultdict(lambda: defaultdict(list))
    for path in paths:
        for quad in pyoxigraph.parse(path=path):
            subject, predicate, value = (
                term.value.removeprefix(LEXICON)
                for term in (quad.subject, quad.predicate, quad.object)
            )
            subjects[subject][predicate].append(value)
    return subjects


def span(text):
    return Interval(*map(from_edtf, text.split("/")))


@pytest.mark.parametrize(("country", "count"), DIVISIONS.items())
def test_a_federation_has_its_divisions(country, count):
    names = {known.name for code, known in BY_CODE.items() if code.startswith(f"{country}-")}
    assert len(names) == count


@pytest.mark.parametrize("code", TERRITORIES.split())
def test_a_territory_has_three_codes_and_an_office(code):
    known = BY_CODE[code]
    own = sorted((each for each in known.iso_codes if each != f"US-{code}"), key=order)
    assert re.fullmatch(r"\d{3} [A-Z]{2} [A-Z]{3}", " ".join(own))
    assert known.offices
    assert not known.renamed_as


def order(code):
    return code.isalpha(), len(code)


def test_a_code_or_item_names_one_jurisdiction():
    counts = Counter(code for k in KNOWN.values() for code in (*k.iso_codes, *k.wikidata))
    assert [code for code, count in counts.items() if count > 1] == []


def test_every_coded_entry_has_a_head_of_government():
    entries = [entry for entry in statements(FILES).values() if entry["name"] and entry["isoCode"]]
    headless = {
        known.name
        for known in (BY_CODE[entry["isoCode"][0]] for entry in entries)
        if not any(office.head_of_government for office in known.offices)
    }
    assert headless == {"Ascension Island (Atlantic Ocean)", "Tristan da Cunha"}


def test_every_entry_says_how_it_was_checked():
    everything = statements(FOLDER.glob("*.ttl"))
    parts = {"name", "dates", "offices", "titles", "codes", "languages"}
    for key, entry in statements(FILES).items():
        if not entry["name"] or key in ("gold-coast", "bechuanaland-protectorate"):
            continue
        compiled = set(" ".join(entry["modelCompiled"]).split())
        assert compiled <= parts, key
        assert "name" in compiled or "library-of-congress" in entry["checkedAgainst"], key
        for source in entry["checkedAgainst"]:
            assert everything[source][RDF + "type"] == ["Source"], key


def test_a_later_office_is_one_of_the_same_jurisdiction():
    for known in KNOWN.values():
        keys = {office.key for office in known.offices}
        assert {office.successor for office in known.offices} - {""} <= keys, known.name


@pytest.mark.parametrize(
    ("earlier", "later", "day"),
    [
        ("Hong Kong", "Hong Kong (China)", "1997-07-01"),
        ("Macau", "Macau (China : Special Administrative Region)", "1999-12-20"),
        ("Newfoundland", "Newfoundland and Labrador", "2001-12-06"),
        ("Yukon Territory", "Yukon", "2003-04-01"),
        ("Orissa (India)", "Odisha (India)", "2011-11-01"),
    ],
)
def test_a_name_ends_on_the_day_that_the_next_begins(earlier, later, day):
    assert KNOWN[earlier].renamed_as == (later,)
    assert KNOWN[earlier].in_use == (span(f"../{day}"),)
    assert KNOWN[later].in_use == (span(f"{day}/.."),)
    assert not KNOWN[earlier].iso_codes


def test_the_netherlands_antilles_were_divided():
    antilles = KNOWN["Netherlands Antilles"]
    assert antilles.kind is JurisdictionKind.DEPENDENT_TERRITORY
    assert {"Aruba", "Curaçao", "Sint Maarten", "Bonaire"} <= set(antilles.successors)


@pytest.mark.parametrize(
    ("code", "name"),
    [
        ("US-NY", "New York (State)"),
        ("CA-QC", "Québec (Province)"),
        ("DE-BY", "Bavaria (Germany)"),
        ("CH-ZH", "Zurich (Switzerland : Canton)"),
        ("AR-B", "Buenos Aires (Argentina : Province)"),
        ("AR-C", "Buenos Aires (Argentina)"),
        ("BMU", "Bermuda Islands"),
        ("344", "Hong Kong (China)"),
    ],
)
def test_a_code_leads_to_the_established_name(code, name):
    assert BY_CODE[code].name == name


def test_earlier_names_and_qualifiers_stay_findable():
    index = index_of("en")
    assert index.jurisdiction("Adelaide (S. Aust.)").name == "Adelaide (S.A.)"
    assert index.surrounding("Gawler (S. Aust.)") is index.surrounding("Gawler (S.A.)")
    assert index.surrounding("Gander (Nfld.)").name == "Newfoundland"


@pytest.mark.parametrize("title", ["Administrator", "Prefect", "Bailiff", "Head"])
def test_a_territorial_title_makes_no_head_of_an_official_elsewhere(title):
    assert index_of("en").office(title, KNOWN["United States"], ["en"]) is None


@pytest.mark.parametrize(
    ("rules", "jurisdiction", "office", "title"),
    [
        ("rda", "Greenland", "Prime Minister", "Prime Minister"),
        ("rda", "Greenland", "High Commissioner", "Rigsombudsmand"),
        ("rda", "Aruba", "Governor", "Gouverneur"),
        ("rda", "Norfolk Island", "Administrator", "Administrator"),
        ("rda", "Tyrol (Austria)", "Landeshauptmann", "Governor"),
        ("rda", "Kano State (Nigeria)", "Military Governor", "Military Governor"),
        ("ccda-2011", "Faroe Islands", "Prime Minister", "Løgmaður"),
        ("ccda-2011", "Hesse (Germany)", "Prime Minister", "Ministerpräsident"),
        ("ccda-2011", "Tyrol (Austria)", "Governor", "Landeshauptmann"),
        ("ccda-2011", "Johor (Malaysia)", "Chief Minister", "Menteri Besar"),
        ("ccda-2011", "Komi (Russia)", "Head", "Glava"),
    ],
)
def test_an_office_takes_its_real_title(tmp_path, rules, jurisdiction, office, title):
    table = tmp_path / "incumbencies.csv"
    table.write_text(f"jurisdiction,office\n{jurisdiction},{office}\n", encoding="utf-8")
    headings = build(table, rules=rules).headings()
    assert f"{jurisdiction}. {title}" in {heading.text for heading in headings}


@pytest.mark.skipif(not ITEMS.exists(), reason="the list of Wikidata items is not in a clone")
def test_items_agree_with_the_published_list():
    with ITEMS.open(encoding="utf-8", newline="") as file:
        items = {row["code"].upper().replace("_", "-"): row["qid"] for row in csv.DictReader(file)}
    items["SH"] = items["SH-HL"]  # The entry is the island, whose governor rules the territory.
    for key, entry in statements(FILES).items():
        if entry["wikidata"] and entry["isoCode"] and entry["isoCode"][0] in items:
            assert entry["wikidata"] == [items[entry["isoCode"][0]]], key
