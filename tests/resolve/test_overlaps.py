"""Terms that take in another's, ids that are no term's, and roles that are not the holder's."""

import pytest

from tests.building import FIVE_COLUMNS, built, codes, of_kind


def in_ohio(*rows, **options):
    return built(*(f"Ohio,Governor,{row}" for row in rows), **options)


@pytest.mark.parametrize(
    ("rows", "warned"),
    [
        (["Orr,1885,1897", "Ray,1889,1893"], [2]),
        (["Orr,1885,Present", "Ray,1889,1893", "Day,1893,1897"], [2]),
        (["Orr,1885,1997", "Ray,1889,1893", "Day,1893,1899", "Fox,1894,1895"], [2, 4]),
        (["Orr,1885,1889", "Ray,1889,1889", "Day,1889,1893"], []),
        (["Orr,1885,1897", "Ray,1889,1897"], []),
        (["Orr,1885,1897", "Ray (acting),1889,1890"], []),
        (["Orr,1885,1897", "Orr & Ray,1889,1890"], []),
    ],
)
def test_a_term_that_swallows_a_successor(rows, warned):
    findings = in_ohio(*rows).findings
    assert [f.place.row for f in findings if f.code == "term-swallows"] == warned


def test_an_id_that_repeats_is_no_terms_id():
    rows = ["Orr,1885,1889", "Ray,1889,1893", "Orr,1893,1897"]
    with_ids = [f"{row},{id}" for row, id in zip(rows, "787", strict=True)]
    vocabulary = in_ohio(*with_ids, header=f"{FIVE_COLUMNS},id")
    assert codes(vocabulary) == ["id-ignored"]
    assert [h.iri for h in of_kind(vocabulary)] == [h.iri for h in of_kind(in_ohio(*rows))]


@pytest.mark.parametrize(
    ("row", "heading"),
    [
        ("Charles de Gaulle,1959-01-08,1969-04-28", "France. President (1959-1969 : Gaulle)"),
        ("Jacques Chirac,1995,2007", "France. President (1995-2007 : Chirac)"),
        ("Jacques Chirac,1986,1988", "France. Prime Minister (1986-1988 : Chirac)"),
    ],
)
def test_head_of_government_does_not_make_a_president_the_prime_minister(row, heading):
    vocabulary = built(f"France,head of government,{row}")
    assert [(h.text, h.provisional) for h in of_kind(vocabulary)] == [(heading, False)]
    assert codes(vocabulary) == (["role-differs"] if "President" in heading else [])


def test_a_president_with_other_years_is_no_settled_prime_minister():
    [heading] = of_kind(built("France,head of government,Charles de Gaulle,1960,1975"))
    assert heading.provisional
