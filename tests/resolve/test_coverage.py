"""Coverage and attestation: read from tables, and kept by every store of facts."""

import re

import pytest
from rdflib import Namespace

import officia
from tests.building import FIVE_COLUMNS, built, codes, texts, write_table

OFFICIA = Namespace("https://w3id.org/officia/ns#")
BASE = "https://example.org/officials/"
KINGS = ("Spain,King,Alfonso XIII,1886,1931-04-14", "Spain,King,Juan Carlos I,1975-11-22,2014")
SPAIN = (
    "Spain,King,complete,1886,,Almanac",
    "Spain,Rey,abolished,1931-04-14,1947-07-26",
    "Spain,King,vacant,1947-07-26,1975-11-22",
)
ATTESTED = f"{FIVE_COLUMNS},attestation"


def coverage_in(vocabulary):
    nodes = vocabulary.graph().objects(None, OFFICIA.coverage)
    return sorted(node.removeprefix(f"{BASE}coverage/") for node in nodes)


def test_each_row_is_a_fact_of_its_office_under_any_title():
    vocabulary = built(*KINGS, coverage=SPAIN)
    assert coverage_in(vocabulary) == [
        "spain/sovereign/abolished-1931-04-14",
        "spain/sovereign/complete-1886",
        "spain/sovereign/vacant-1947-07-26",
    ]
    assert texts(vocabulary) == texts(built(*KINGS))
    assert codes(officia.validate(vocabulary)) == []


def test_neither_the_order_of_rows_nor_a_repeat_counts():
    again = [*reversed(SPAIN), "Spain,King,complete,1886,present"]
    assert built(*KINGS, coverage=again).serialize() == built(*KINGS, coverage=SPAIN).serialize()


@pytest.mark.parametrize("name", ["out.ttl", "out.jsonld", "out.csv", "out.xlsx"])
def test_both_come_back_from_what_was_written(tmp_path, name):
    rows = [f"{KINGS[0]},model-compiled", f"{KINGS[1]},Two sources"]
    vocabulary = built(*rows, header=ATTESTED, coverage=SPAIN)
    stated = set(vocabulary.graph().objects(None, OFFICIA.attestation))
    assert stated == {OFFICIA.ModelCompiled, OFFICIA.TwoSources}
    vocabulary.write(tmp_path / name)
    again = officia.build(tmp_path / name)
    assert again.serialize() == vocabulary.serialize()
    assert codes(again) == []


def test_the_table_is_known_by_its_columns(tmp_path):
    terms = write_table(tmp_path / "kings.csv", [FIVE_COLUMNS, *KINGS])
    gaps = write_table(tmp_path / "gaps.csv", ["Jurisdiction,Office,Status,Start,End,", *SPAIN[1:]])
    assert len(coverage_in(officia.build(terms, gaps))) == 2


def test_a_row_follows_its_terms_through_a_change_of_name():
    terms = (
        'Sri Lanka,Prime Minister,"Senanayake, Dudley",1965,1970',
        'Sri Lanka,Prime Minister,"Premadasa, Ranasinghe",1978,1989',
    )
    rows = ("Sri Lanka,Prime Minister,complete,1965,", "Sri Lanka,Prime Minister,vacant,1970,1971")
    assert coverage_in(built(*terms, coverage=rows, lc_names=True)) == [
        "ceylon/prime-minister/complete-1965",
        "ceylon/prime-minister/vacant-1970",
        "sri-lanka/prime-minister/complete-1965",
    ]


@pytest.mark.parametrize(
    ("row", "code", "column"),
    [
        ("Spain,King,empty,1931,1975", "value-invalid", "status"),
        ("Spain,King,,1931,1975", "cell-empty", "status"),
        ("Spain,King,vacant,,1975", "cell-empty", "start"),
        ("Spain,King,vacant,?,1975", "date-invalid", "start"),
        ("Spain,King,vacant,1931,?", "date-invalid", "end"),
        ("Spain,King,vacant,1975,1931", "period-order", "end"),
    ],
)
def test_a_bad_row_is_an_error_at_its_cell(row, code, column):
    with pytest.raises(officia.DataError) as failure:
        built(*KINGS, coverage=[row])
    assert [(f.code, f.place.column) for f in failure.value.findings] == [(code, column)]


def test_another_attestation_is_left_out_and_its_row_kept():
    vocabulary = built(f"{KINGS[0]},Smith 1990", header=ATTESTED)
    assert codes(vocabulary) == ["attestation-unknown"]
    assert len(texts(vocabulary)) == 1


@pytest.mark.parametrize(
    ("term", "warned"),
    [
        ("Juan III,1950,1960,", True),
        ("Juan III,1975-11-21,1980,", True),
        ("Juan III,1975,1980,", False),
        ("Juan III,1950,1960,yes", False),
        ("Juan III,1935,1936,yes", True),
    ],
)
def test_a_term_in_a_vacancy_gets_a_warning(term, warned):
    vocabulary = built(f"Spain,King,{term}", header=f"{FIVE_COLUMNS},acting", coverage=SPAIN)
    assert ("term-in-vacancy" in codes(officia.validate(vocabulary))) is warned


@pytest.mark.parametrize(
    ("row", "kept"),
    [
        ("Spain,King,Vacant,1947,1975", ["spain/sovereign/vacant-1947"]),
        ("Spain,King,(Monarchy abolished),1931,1947", ["spain/sovereign/abolished-1931"]),
        ("Spain,King,Office abolished,2014,", ["spain/sovereign/abolished-2014"]),
        ("Spain,King,Vacant,1931,", []),
        ("Spain,King,Vacant,,", []),
        ("Spain,King,Unknown,1931,1947", []),
        ("Spain,Regent,Vacant,1931,1947", []),
    ],
)
def test_a_vacancy_in_a_holders_stead_is_kept_where_its_time_is_known(row, kept):
    vocabulary = built(*KINGS, row)
    assert coverage_in(vocabulary) == kept
    assert codes(vocabulary) == ([] if kept else ["row-vacancy"])
    assert vocabulary.headings() == built(*KINGS).headings()


def test_the_page_of_an_office_says_when_it_was_vacant(run, tmp_path):
    built(*KINGS, coverage=SPAIN).write(tmp_path / "in.ttl")
    assert run("site", tmp_path / "in.ttl", "-o", tmp_path / "site").exit_code == 0
    page = (tmp_path / "site/heading/office/spain/sovereign/index.html").read_text("utf-8")
    assert re.search("Vacant</dt>\\s*<dd>from [^<]*1947[^<]* to [^<]*1975", page)
    assert (tmp_path / "site/coverage/spain/sovereign/complete-1886/index.html").exists()
