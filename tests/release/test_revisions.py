"""``diff`` sees the facts and links behind a heading."""

import pytest

import officia
from tests.building import FIVE_COLUMNS, built, write_table

HEADER = f"{FIVE_COLUMNS},same_as,source"
KING = "Spain,King,Juan Carlos I,1975-11-22,2014-06-19,https://other.example/reign/1,Gazette"
HEADING = "Spain. Sovereign (1975-2014 : Juan Carlos I)"


def changes(old, new, header=HEADER):
    found = officia.diff(built(old, header=header), built(new, header=header))
    return [(change.change, change.old, change.new) for change in found]


@pytest.mark.parametrize(
    ("kind", "column", "was", "now"),
    [
        ("fact", "start", "1975-11-22", "1975-11-27"),
        ("fact", "source", "Gazette", "Almanac"),
        ("link", "same_as", "https://other.example/reign/1", "https://other.example/reign/2"),
    ],
)
def test_a_change_behind_an_unchanged_heading(kind, column, was, now):
    assert changes(KING, KING.replace(was, now)) == [
        (kind, f"{HEADING} | {column}: {was}", f"{HEADING} | {column}: {now}")
    ]


def test_a_changed_heading_says_its_years_itself_but_not_its_days_or_links():
    edited = KING.replace("2014-", "2015-").replace("11-22", "11-27").replace("/1", "/2")
    assert [(kind, new.partition(" | ")[2]) for kind, _, new in changes(KING, edited)] == [
        ("changed", ""),
        ("fact", "start: 1975-11-27"),
        ("link", "same_as: https://other.example/reign/2"),
    ]


def test_a_term_without_a_heading_is_listed_under_its_office():
    minister = 'Canada,Minister of Finance,"Martin, Paul",1993,'
    [(kind, old, new)] = changes(minister, f"{minister}2002", FIVE_COLUMNS)
    assert kind == "fact" and old.endswith(" 1993/") and new.endswith(" 1993/2002")


def test_the_exit_code_says_whether_anything_differs(run, tmp_path):
    old = write_table(tmp_path / "old.csv", [HEADER, KING])
    new = write_table(tmp_path / "new.csv", [HEADER, KING.replace("11-22", "11-27")])
    assert run("diff", old, old, "--exit-code").exit_code == 0
    assert run("diff", old, new).exit_code == 0
    result = run("diff", old, new, "--exit-code")
    assert result.exit_code == 1
    assert result.stdout == f"fact     {HEADING} | start: 1975-11-22 -> 1975-11-27\n"
    assert result.stderr == "0 added, 0 removed, 0 changed; 1 fact and 0 links revised.\n"
