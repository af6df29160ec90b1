"""Other people's tables, as they were published."""

import csv
import re

import pytest

import officia
from tests.building import entries_in

MAYORS = (
    "Gilroy, Strong, Van Wyck, Low, McClellan, Gaynor, Kline, Mitchel, Hylan, Collins, Walker, "
    "McKee, O'Brien, La Guardia, O'Dwyer, Impellitteri, Wagner, Lindsay, Beame, Koch, Dinkins, "
    "Giuliani, Bloomberg, De Blasio, Adams, Mamdani"
)


@pytest.fixture(scope="module")
def tables(outside):
    return outside / "tables"


def test_new_york_s_mayors_need_two_flags(run, tables):
    flags = ("--set", "jurisdiction=New York (N.Y.)", "--set", "office=Mayor")
    result = run("headings", tables / "nyc-mayors.csv", *flags, "--order", "chronological")
    assert ", ".join(re.findall(r"Mayor \(.* : (.+)\)", result.stdout)) == MAYORS
    assert result.exit_code == 0 and "name-ambiguous" not in result.stderr


def test_every_ruler_is_read_or_listed(run, tables, tmp_path):
    path = tables / "rulers.csv"
    count = len(list(csv.reader(path.read_text(encoding="utf-8").splitlines()))) - 1
    entries = entries_in(path)
    read = {row.place.row for row in entries.incumbencies}
    assert read | {f.place.row for f in entries.findings} >= set(range(2, count + 2))
    result = run("build", path, "--skip-invalid", "-o", tmp_path / "rulers.nt")
    assert result.exit_code == 0
    terms = (tmp_path / "rulers.nt").read_text(encoding="utf-8").count("#Incumbency> .")
    # Some rulers are listed twice, with dates of unlike precision.
    findings = officia.build(path, skip_invalid=True).findings
    merged = [f for f in findings if f.code in ("rows-merged", "row-outdated")]
    assert terms + len(merged) > 0.95 * count


def test_augustus_s_unsigned_year_is_reported(run, tables):
    flags = ("--set", "jurisdiction=Rome", "--set", "office=Emperor", "--skip-invalid")
    result = run("headings", tables / "roman-emperors.csv", *flags)
    assert re.search(r"csv:2 reign.end: .* 26 B\.C\. \[period-order\]", result.stderr)
    assert "Augustus" not in result.stdout and "(14-37 : Tiberius)" in result.stdout
