import datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

import officia
from tests.building import built, codes, only, texts


def years(*terms, **options):
    vocabulary = built(*[f"Ohio,Governor,{term}" for term in terms], **options)
    return [text.partition("(")[2][:-1] for text in texts(vocabulary)], codes(vocabulary)


@pytest.mark.parametrize(
    ("dates", "expected"),
    [
        ("1885,1889", "1885-1889"),
        ("1913-01-01,1913-10-17", "1913"),
        ("2005,", "2005-"),
        ("1682,1684?", "1682-1684?"),
        ("309 or 310,313", "309 or 310-313"),
        ("1640,?", "1640-?"),
        ("?,1640", "?-1640"),
        ("c.924,939", "approximately 924-939"),
        ("27 B.C.,14", "27 B.C.-14 A.D."),
        ("660 BCE,585 BCE", "660 B.C.-585 B.C."),
    ],
)
def test_years(dates, expected):
    assert years(f"Hayes,{dates}") == ([f"{expected} : Hayes"], [])


def test_the_printed_dash():
    assert years("Hayes,1868,1872", dash="en")[0] == ["1868–1872 : Hayes"]


@pytest.mark.parametrize(
    ("day", "expected"), [("2011-01-09", "2007-"), ("2011-01-10", "2007-2011")]
)
def test_an_end_that_lies_ahead_is_open(day, expected):
    assert years("Hayes,2007-01-08,2011-01-10", as_of=day)[0] == [f"{expected} : Hayes"]


def test_an_empty_end_is_open_only_for_the_latest_holder():
    assert years("Hayes,1868,", "Noyes,1872,") == (
        ["1868-? : Hayes", "1872- : Noyes"],
        ["end-unknown"],
    )


@pytest.mark.parametrize("successors_end", ["", "2015-01-12"])
@pytest.mark.parametrize(
    ("day", "expected", "warnings"),
    [("2011-01-09", "2007-", []), ("2011-01-10", "2007-?", ["end-unknown"])],
)
def test_an_empty_end_is_open_until_the_successor_starts(successors_end, day, expected, warnings):
    terms = ("Hayes,2007-01-08,", f"Noyes,2011-01-10,{successors_end}")
    assert years(*terms, as_of=day) == ([f"{expected} : Hayes", "2011- : Noyes"], warnings)


@pytest.mark.parametrize(
    ("start", "day", "warnings"),
    [
        ("2011-01-10", "2011-01-09", []),
        ("2011-01-10", "2011-01-10", ["term-overlap"]),
        ("2999", None, []),
    ],
)
def test_an_open_term_overlaps_only_one_that_has_begun(start, day, warnings):
    rows = ("Ohio,Governor,Hayes,2007-01-08,Present", f"Ohio,Governor,Noyes,{start},")
    assert codes(officia.validate(built(*rows, as_of=day))) == warnings


def test_present_keeps_a_colleague_in_office():
    assert years("Hayes,2018,Present", "Noyes,2022,")[0] == ["2018- : Hayes", "2022- : Noyes"]


@pytest.mark.parametrize(
    ("end", "start", "merged", "doubtful"),
    [
        ("1870-01-10", "1870-01-10", True, False),
        ("1869-12-31", "1870-01-01", True, False),
        ("1870-01-10", "1870-01-12", False, False),
        ("1870", "1870", True, False),
        ("1870-01", "1870-01-10", True, False),
        ("1869", "1870", False, True),
        ("1870-01", "1870-02", False, True),
        ("1870-01", "1870-03", False, False),
        ("1869", "1871", False, False),
    ],
)
def test_which_terms_are_consecutive(end, start, merged, doubtful):
    found, warnings = years(f"Hayes,1868,{end}", f"Hayes,{start},1872")
    assert (found == ["1868-1872 : Hayes"]) is merged
    assert len(found) == 2 - merged
    assert warnings == ["merge-doubtful"] * doubtful


def test_somebody_between_keeps_terms_of_one_year_apart():
    found, _ = years("Hayes,1868,1870", "Noyes,1870,1870", "Hayes,1870,1872")
    assert found == ["1868-1870 : Hayes", "1870 : Noyes", "1870-1872 : Hayes"]


def test_an_acting_term_does_not_merge_with_a_full_one():
    vocabulary = built("Ohio,Acting Governor,Hayes,1868,1869", "Ohio,Governor,Hayes,1869,1872")
    assert texts(vocabulary) == [
        "Ohio. Acting Governor (1868-1869 : Hayes)",
        "Ohio. Governor (1869-1872 : Hayes)",
    ]


@given(
    st.lists(
        st.tuples(st.sampled_from("AB"), st.integers(0, 3), st.integers(400, 900)),
        min_size=1,
        max_size=8,
    ),
    st.randoms(),
)
def test_a_heading_covers_each_unbroken_run_of_one_holder(terms, random):
    rows, runs, end = [], [], datetime.date(1800, 1, 1)
    for holder, gap, length in terms:
        start = end + datetime.timedelta(gap)
        end = start + datetime.timedelta(length)
        rows.append(f"Name{holder},{start},{end}")
        if runs and runs[-1][0] == holder and gap <= 1:
            runs[-1][2] = end.year
        else:
            runs.append([holder, start.year, end.year])
    random.shuffle(rows)
    assert years(*rows)[0] == [f"{first}-{last} : Name{holder}" for holder, first, last in runs]


def test_terms_in_two_offices_merge_where_the_offices_share_a_heading():
    rows = ["Russia,Tsar,Peter I,1682,1721", "Russia,Emperor,Peter I,1721,1725"]
    reign = only(built(*rows))
    assert reign.text == "Russia. Sovereign (1682-1725 : Peter I)"
    assert {"Russia. Emperor", "Russia. Czar"} <= {v.text[:-22] for v in reign.variants}
    assert len(texts(built(*rows, rules="ccda-2011"))) == 2


@pytest.mark.parametrize(
    ("successor", "findings"),
    [
        ("Ann B. Lee,1904,1908", ["merge-doubtful"]),
        ("Ann B. Lee,1910,1912", []),
        ("Bob Lee,1904,1908", []),
        ("Ann Lee Jr.,1904,1908", []),
    ],
)
def test_a_successor_who_may_be_the_same_person_is_not_merged_but_doubted(successor, findings):
    periods, found = years("Ann Lee,1900,1904", successor)
    assert (len(periods), found) == (2, findings)
