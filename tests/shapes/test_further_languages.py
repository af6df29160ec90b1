"""The shapes prove the label in each language, on the fast engine and under stock pyshacl."""

import pytest
from pyoxigraph import RdfFormat, Store

import officia
from officia.validator.engines import results_of
from tests.paths import OFFICIALS, PERSONS, RULE_SETS
from tests.shapes.checking import comparable, errors_in, stock_results, store_of

FIELDS = ("jurisdiction", "office", "person", "start", "end")
ROWS = [
    ("United States", "President", "Jimmy Carter", "1977", "1981"),
    ("Catholic Church", "Pope", "John Paul II", "1978", "2005"),
    ("England", "King", "Athelstan", "approximately 924", "939"),
]
CARTER = '"États-Unis. Président (1977-1981 : Carter)"@fr'
POPE = '(1978-2005 : Jean-Paul II)"@fr'
WRONG = {
    "year": (CARTER, CARTER.replace("1981", "1982")),
    "name": (CARTER, CARTER.replace("Carter", "Reagan")),
    "title": (CARTER, CARTER.replace("Président", "Gouverneur")),
    "title of the first language": (CARTER, CARTER.replace("Président", "President")),
    "jurisdiction": (CARTER, CARTER.replace("États-Unis", "United States")),
    "punctuation": (CARTER, CARTER.replace(" : ", ": ")),
    "tag": (CARTER, CARTER.replace("@fr", "@de")),
    "office": ('"États-Unis. Président"@fr', '"États-Unis. Présidente"@fr'),
    "jurisdiction's own": ('#prefLabel> "États-Unis"@fr', '#prefLabel> "Canada"@fr'),
    "person": ('"Carter, Jimmy"@fr', '"Carter, James"@fr'),
    "ruler": ('"Jean-Paul II, pape"@fr', '"Jean-Paul I, pape"@fr'),
    "ruler's name in the term": (POPE, POPE.replace("Jean-Paul", "John Paul")),
    "year with its part": ("environ 924", "environ 925"),
    "word in the years with its part": ("environ 924", "approximately 924"),
    "variant": ('"États-Unis. President (1977-1981', '"États-Unis. President (1977-1980'),
    "first language": ('. President (1977-1981 : Carter)"@en', '. President (1977 : Carter)"@en'),
}


@pytest.fixture(scope="module")
def triples():
    rows = [dict(zip(FIELDS, row, strict=True)) for row in ROWS]
    return officia.build(rows, language="en,fr").serialize("ntriples").decode()


def loaded(triples):
    store = Store()
    store.load(triples, RdfFormat.N_TRIPLES)
    return store


@pytest.mark.parametrize("source", [OFFICIALS, PERSONS], ids=lambda path: path.name)
@pytest.mark.parametrize("languages", ["en,fr,de,es,nl", "fr,en"])
def test_the_examples_pass(source, languages):
    assert errors_in(store_of(officia.build(source, language=languages))) == []


@pytest.mark.parametrize("rules", RULE_SETS[1:])
def test_they_pass_under_the_other_rules(rules):
    assert errors_in(store_of(officia.build(OFFICIALS, language="en,fr", rules=rules))) == []


@pytest.mark.parametrize("part", WRONG)
def test_a_wrong_part_of_a_label_fails(triples, part):
    right, wrong = WRONG[part]
    assert right in triples
    assert errors_in(loaded(triples.replace(right, wrong)))


def test_a_missing_label_fails(triples):
    lines = [line for line in triples.splitlines() if '"Carter, Jimmy"@fr' not in line]
    assert [code for code, _ in errors_in(loaded("\n".join(lines)))] == ["label-count"]


def test_a_name_that_is_changed_with_its_part_fails(triples):
    wrong = triples.replace(POPE, POPE.replace(" II", " I"))
    wrong = wrong.replace('#furtherName> "Jean-Paul II"', '#furtherName> "Jean-Paul I"')
    assert "further-name-wrong" in {code for code, _ in errors_in(loaded(wrong))}


def test_two_concepts_may_not_share_a_label_in_a_further_language(triples):
    wrong = triples.replace("Angleterre", "États-Unis")
    assert "label-repeated" in {code for code, _ in errors_in(loaded(wrong))}


def test_stock_pyshacl_passes_the_right_graph(triples):
    assert stock_results(triples) == []


def test_stock_pyshacl_finds_the_same_faults(triples):
    for part in ("year", "office", "ruler", "year with its part", "variant"):
        triples = triples.replace(*WRONG[part])
    found = comparable(results_of(loaded(triples)))
    assert len({code for code, *_ in found}) >= 4
    assert comparable(stock_results(triples)) == found
