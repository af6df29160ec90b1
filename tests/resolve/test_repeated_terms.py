"""One term that several rows give is one term, or else gets a warning."""

import pytest

import officia
from tests.building import FIVE_COLUMNS, built, texts, write_table

ABOUT_REPEATS = {"row-repeated", "rows-merged", "row-outdated", "term-doubled"}
DATES = "SELECT ?start ?end { ?term a officia:Incumbency OPTIONAL { ?term officia:start ?start }"
DATES += " OPTIONAL { ?term officia:end ?end } }"


def row(period):
    return f'Ohio,Governor,"Brill, Tom",{period}'


def outcome(vocabulary):
    """The periods of its terms, and the codes of what was said about repeats."""
    terms = sorted(f"{r['start']},{r['end']}" for r in officia.query(vocabulary, DATES).rows)
    return terms, [f.code for f in vocabulary.findings if f.code in ABOUT_REPEATS]


def in_two_inputs(folder, first, second):
    tables = {"a.csv": first, "b.csv": second}
    paths = (write_table(folder / name, [FIVE_COLUMNS, row(p)]) for name, p in tables.items())
    return officia.build(*paths)


@pytest.mark.parametrize(
    ("one", "other", "merged", "code"),
    [
        ("2005,2021", "2005-11-22,2021-12-08", "2005-11-22,2021-12-08", "rows-merged"),
        ("2005-11-22,2021", "2005-11,2021-12-08", "2005-11-22,2021-12-08", "rows-merged"),
        ("ca. 1905,1921", "1905,1921", "1905,1921", "rows-merged"),
        ("2005,?", "2005,2021", "2005,2021", "rows-merged"),
        ("?,2021", "2005,2021", "2005,2021", "rows-merged"),
        ("2014,", "2014-03-23,Present", "2014-03-23,", "rows-merged"),
        ("2014-03-23,", "2014-03-23,2020-07-17", "2014-03-23,2020-07-17", "row-outdated"),
        ("2014-03-23,", "2014-03-23,2014", "2014-03-23,2014", "row-outdated"),
        ("2014,Present", "2014-03-23,2020", "2014-03-23,2020", "row-outdated"),
    ],
)
def test_rows_that_agree_are_one_term_in_any_order(one, other, merged, code, tmp_path):
    assert outcome(built(row(one), row(other))) == ([merged], [code])
    assert outcome(in_two_inputs(tmp_path, other, one)) == ([merged], [code])


def test_a_term_within_one_year_is_merged_only_across_inputs(tmp_path):
    periods = ["1886,1886", "1886-02,1886-07"]
    assert outcome(in_two_inputs(tmp_path, *periods)) == (periods[1:], ["rows-merged"])
    assert outcome(built(*map(row, periods))) == (periods, [])


@pytest.mark.parametrize(
    "periods",
    [
        ("2005,2020", "2005,2021"),
        ("2005-11-21,2021", "2005-11-22,2021"),
        ("2014-03-23,", "2014-03-24,2020"),
        ("2014,Present", "2018,2020"),
        ("2005,2021", "2009,2013"),
    ],
)
def test_rows_that_overlap_and_disagree_are_kept_and_reported(periods):
    terms, said = outcome(built(*map(row, periods), skip_invalid=True))
    assert said == ["term-doubled"]
    assert len(terms) == 2


def test_a_long_term_is_compared_with_each_term_within_it():
    _, said = outcome(built(*map(row, ("2005,2021", "2007,2009", "2009,2013", "2013,2017"))))
    assert said == ["term-doubled"] * 3


@pytest.mark.parametrize(
    "periods",
    [
        ("2005,2009", "2009,2013"),
        ("2005-01-01,2009-01-01", "2009-01-01,"),
        ("1886,1886", "1886,1892"),
        ("2020,2020", "2020,"),
        ("1886,1892", "1892,1892"),
        ("1886-02-01,1886-02-01", "1886-02-01,1892"),
        ("1990,", "2005,2009"),
    ],
)
def test_one_term_after_another_is_no_repeat(periods):
    assert outcome(built(*map(row, periods))) == (sorted(periods), [])


def test_the_open_row_is_named_and_the_heading_has_the_end():
    vocabulary = built(row("2014-03-23,2020-07-17"), row("2014-03-23,"))
    [stale] = [finding for finding in vocabulary.findings if finding.code == "row-outdated"]
    assert (stale.place.row, stale.severity) == (3, "warning")
    assert texts(vocabulary) == ["Ohio. Governor (2014-2020 : Brill)"]


def test_a_merged_term_has_the_id_and_the_sources_of_both():
    rows = [row("2005,2021,t1,Almanac"), row("2005-11-22,2021,,Gazette")]
    turtle = built(*rows, header=f"{FIVE_COLUMNS},id,source").serialize().decode()
    assert all(text in turtle for text in ("incumbency/t1>", '"Almanac"', '"Gazette"'))


def test_two_ids_stay_two_terms():
    vocabulary = built(row("2005,2021,t1"), row("2005,2021,t2"), header=f"{FIVE_COLUMNS},id")
    assert outcome(vocabulary) == (["2005,2021"] * 2, ["term-doubled"])


def test_a_finished_graph_with_a_doubled_term_is_reported(tmp_path):
    vocabulary = built(row("2005,2021,t1"), row("2005,2021,t2"), header=f"{FIVE_COLUMNS},id")
    (tmp_path / "stored.ttl").write_bytes(vocabulary.serialize())
    assert "term-doubled" in [f.code for f in officia.validate(tmp_path / "stored.ttl").findings]
