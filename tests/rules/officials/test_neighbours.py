"""The order of terms, and the links between true neighbours alone."""

import pymarc
import pytest
import rdflib
from rdflib import Namespace

import officia
from tests.building import FIVE_COLUMNS, built, codes

OFFICIA = Namespace("https://w3id.org/officia/ns#")
MADS = Namespace("http://www.loc.gov/mads/rdf/v1#")


def canada(*terms, coverage=()):
    """Terms are ``SURNAME START END``, and then ``yes`` for an acting one."""
    rows = [["Canada", "Prime Minister", *term.split()] for term in terms]
    times = [f"Canada,Prime Minister,{row}" for row in coverage]
    return built(*rows, header=f"{FIVE_COLUMNS},acting", coverage=times)


def pairs(vocabulary, link):
    graph = vocabulary.graph()
    ends = graph.subject_objects(link)
    return sorted(">".join(graph.value(term, OFFICIA.briefName) for term in two) for two in ends)


@pytest.mark.parametrize(
    ("campbell", "chretien"),
    [
        ("1993 1993", "1993 2003"),
        ("1993-06-25 1993-11-04", "1993 2003"),
        ("1993 1993-11-04", "1993-11-04 2003"),
        ("1993 1993", "1993 present"),
        ("1993 ?", "1993 2003"),
    ],
)
def test_terms_of_one_year_are_ordered_by_all_that_is_known(campbell, chretien):
    # In the alphabet, these two names stand the wrong way round.
    vocabulary = canada("Mulroney 1984 1993", f"Kim {campbell}", f"Jean {chretien}")
    assert pairs(vocabulary, OFFICIA.next) == ["Kim>Jean", "Mulroney>Kim"]
    assert codes(officia.validate(vocabulary)) == []


@pytest.mark.parametrize(
    ("terms", "coverage", "linked"),
    [
        (["Abel 1861 1865", "Baker 1961 1963", "Cole 1963 1969"], [], ["Baker>Cole"]),
        (["Abel 1960 1963", "Baker 1964 1969"], [], []),
        (["Abel 1960 1963-12-31", "Baker 1964-01-01 1969"], [], ["Abel>Baker"]),
        (["Abel 1960 1963-03-01", "Baker 1963-09-01 1969"], [], []),
        (["Abel 1960 1965", "Baker 1963 1969"], [], []),
        (["Abel 1960 1970", "Baker 1965 1965 yes", "Cole 1970 1975"], [], ["Abel>Cole"]),
        (["Abel 1960 1970", "Baker 1970 1970", "Cole 1970 1970", "Dunn 1970 1975"], [], []),
        (["Abel 1960 ?", "Baker 1970 1975"], [], []),
        (["Abel 1960 ?", "Baker 1970 1975"], ["complete,1960,"], ["Abel>Baker"]),
        (["Abel 1960 1963", "Baker 1970 1975"], ["vacant,1963,1970"], ["Abel>Baker"]),
        (["Abel 1960 1963", "Baker 1970 1975"], ["vacant,1963,1968"], []),
        (["Abel 1960 1963", "Baker 1970 1975"], ["complete,1965,"], []),
        (["Abel 1960 1963", "Baker 1970 1975"], ["complete,1960,", "abolished,1963,1970"], []),
        (
            ["Abel 1960 1963", "Baker 1970 1975"],
            ["vacant,1963,1966", "complete,1966,1980"],
            ["Abel>Baker"],
        ),
    ],
)
def test_only_true_neighbours_are_predecessor_and_successor(terms, coverage, linked):
    vocabulary = canada(*terms, coverage=coverage)
    assert pairs(vocabulary, OFFICIA.successor) == linked
    assert len(pairs(vocabulary, OFFICIA.next)) == len(terms) - 1
    assert set(codes(officia.validate(vocabulary))) <= {"term-overlap"}


TERMS = ("Abel 1861 1865", "Baker 1957 1961", "Baker 1961 1963", "Cole 1963 1969")


def test_only_they_are_neighbours_in_rda():
    graph = canada(*TERMS).serialize("ntriples", infer=True).decode().splitlines()
    related = [line for line in graph if "/P50012>" in line or "/P50016>" in line]
    assert len(related) == 4
    assert not any("abel" in line for line in related)


def test_marc_and_mads_refer_to_them_and_not_to_a_reelection(tmp_path):
    vocabulary = canada(*TERMS)
    vocabulary.write(tmp_path / "out.mrc")
    records = pymarc.MARCReader((tmp_path / "out.mrc").read_bytes())
    references = [
        (record["110"]["b"], field["i"], field["b"])
        for record in records
        for field in record.get_fields("510")
        if "110" in record
    ]
    baker, cole = "Prime Minister (1957-1963 : Baker)", "Prime Minister (1963-1969 : Cole)"
    assert references == [(baker, "Successor:", cole), (cole, "Predecessor:", baker)]
    mads = rdflib.Graph().parse(data=vocabulary.serialize("ntriples", mads=True), format="nt")
    linked = mads.subject_objects(MADS.hasReciprocalAuthority)
    assert len([pair for pair in linked if all("/incumbency/" in iri for iri in pair)]) == 2
