"""What follows from a correction in the rest of its record, and the list of changes."""

import csv
import io

import pytest

import officia
from tests.auditor.catalogues import fixed, terms
from tests.marc_records import AUTHORITY, BIBLIOGRAPHIC, record, written

KING = "$aSpain.$bSovereign (1975-2014 : Juan Carlos I)"
OPEN = KING.replace("2014", "")
CONVERTIBLE = KING.replace("Sovereign", "King")
STAMP = "005 20200101093000.0"


@pytest.fixture(scope="module")
def facts():
    rows = ("Spain|King|Juan Carlos I|1975|2014", "Catholic Church|Pope|John XXIII|1958|1963")
    return officia.build(terms(*rows), issued="2021-01-01")


@pytest.mark.parametrize("suffix", [".mrc", ".xml"])
def test_005_moves_only_with_a_change(tmp_path, facts, suffix):
    options = {"against": facts, "issued": "2024-02-29", "suffix": suffix}
    assert fixed(tmp_path, STAMP, f"110 1  {KING}", **options).lines[0] == STAMP
    assert fixed(tmp_path, STAMP, f"110 1  {OPEN}", **options).lines[0] == "005 20240229000000.0"


def test_005_has_the_audits_date_and_never_goes_back(tmp_path, facts, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1700000000")
    lines = (STAMP, f"110 1  {OPEN}")
    assert fixed(tmp_path, *lines, against=facts).lines[0] == "005 20231114000000.0"
    same_day = fixed(tmp_path, *lines, against=facts, issued="2020-01-01")
    assert same_day.lines[0] == "005 20200101093001.0"


def test_the_paired_880_takes_the_years(tmp_path, facts):
    russian = "$aИспания.$bКороль (1975-{} : Хуан Карлос I)"
    lines = [f"110 1  $6880-01{OPEN}", f"880 1  $6110-01/(N{russian}", f"880 1  $6710-02{russian}"]
    result = fixed(tmp_path, *(line.format("") for line in lines), against=facts)
    assert result.lines == [f"110 1  $6880-01{KING}", lines[1].format(2014), lines[2].format("")]
    assert result.codes == ["heading-wrong"]


def test_an_880_is_not_translated_but_reported(tmp_path, facts):
    parallel = "880 1  $6110-01/(N$aИспания.$bКороль (1975-2014 : Хуан Карлос I)"
    result = fixed(tmp_path, f"110 1  $6880-01{CONVERTIBLE}", parallel, against=facts)
    assert (result.lines[1], result.codes[-1]) == (parallel, "parallel-field-differs")


def test_the_410s_follow_their_110(tmp_path, facts):
    king, rey = (KING.replace("Sovereign", title) for title in ("King", "Rey"))
    earlier = f"410 1  $wnne{rey.replace('2014', '')}"
    lines = [f"110 1  {king}", f"410 1  {KING}", f"410 1  {rey}"]
    before = [line.replace("2014", "") for line in lines]
    result = fixed(tmp_path, *before, earlier, leader=AUTHORITY, against=facts)
    assert result.lines == [f"110 1  {KING}", f"410 1  {king}", f"410 1  {rey}", earlier]


def test_a_410_that_has_become_the_heading_goes(tmp_path, facts):
    result = fixed(tmp_path, f"110 1  {OPEN}", f"410 1  {KING}", leader=AUTHORITY, against=facts)
    assert result.lines == [f"110 1  {KING}"]


@pytest.mark.parametrize(
    ("one", "other", "after"),
    [
        (KING, CONVERTIBLE + ".", [KING]),
        (OPEN, CONVERTIBLE, [KING]),
        (OPEN, KING + "$0(x)1", [KING + "$0(x)1"]),
        (OPEN + "$0(x)1", KING + "$0(x)2", [KING + "$0(x)1", KING + "$0(x)2"]),
        (OPEN + ",$eauthor.", KING, [KING + ",$eauthor.", KING]),
        (KING, KING, [KING, KING]),
    ],
)
def test_a_correction_makes_no_duplicate_and_loses_nothing(tmp_path, facts, one, other, after):
    result = fixed(tmp_path, f"710 1  {one}", f"710 1  {other}", against=facts)
    assert result.lines == [f"710 1  {field}" for field in after]


@pytest.mark.parametrize(
    "layout",
    [
        "$d1975-{}$cJuan Carlos I",
        "$g(1975-{} : Juan Carlos I)",
        "$d(1975-{} :$cJuan Carlos I),$eauthor.",
        "$d(1975-{} :$gJuan Carlos I)",
        " (1975-{} :$gJuan Carlos I).$tSpeeches.",
    ],
)
def test_years_and_names_stay_in_their_own_subfields(tmp_path, facts, layout):
    wrong, right = (f"110 1  $aSpain.$bSovereign{layout.format(end)}" for end in (2013, 2014))
    assert fixed(tmp_path, wrong, against=facts)[:2] == ([right], ["heading-wrong"])
    assert fixed(tmp_path, right, against=facts)[:2] == ([right], [])


def test_the_first_indicator_is_corrected(tmp_path, facts):
    pope = "$aCatholic Church.$bPope (1958-1963 : John XXIII)"
    result = fixed(tmp_path, f"710 22 {KING}", f"710 1  {pope}", against=facts)
    assert result.lines == [f"710 12 {KING}", f"710 2  {pope}"]
    assert result.codes == ["indicator-wrong"] * 2


def test_each_change_is_listed_by_record(run, tmp_path):
    lines = ["001 =b1", STAMP, f"710 1  {KING}", f"710 1  {CONVERTIBLE}"]
    path = written(tmp_path / "a.mrc", record("001 a"), record(*lines, leader=BIBLIOGRAPHIC))
    changes = tmp_path / "changes.csv"
    flags = ("--changes", changes, "--issued", "2024-02-29", "--format", "csv")
    result = run("audit", path, "--fix", "-o", tmp_path / "b.mrc", *flags)
    assert [row[1:] for row in csv.reader(io.StringIO(changes.read_text()))] == [
        ["row", "record", "field", "before", "after", "reason"],
        ["2", "'=b1", "710", f"1# {CONVERTIBLE}", "", "duplicate"],
        ["2", "'=b1", "005", STAMP[4:], "20240229000000.0", "changed"],
    ]
    *_, last = csv.DictReader(io.StringIO(result.stdout))
    assert (result.exit_code, last["after"]) == (0, "710 removed | 005 20240229000000.0")


def test_the_list_of_changes_replaces_no_catalogue(run, tmp_path):
    path = written(tmp_path / "a.mrc", record(f"110 1  {CONVERTIBLE}"))
    before, output = path.read_bytes(), tmp_path / "b.mrc"
    assert run("audit", path, "--changes", tmp_path / "c.csv").exit_code == 2
    for changes in (path, output, tmp_path / "missing" / "c.csv"):
        assert run("audit", path, "--fix", "-o", output, "--changes", changes).exit_code == 2
    assert (path.read_bytes(), output.exists()) == (before, False)


def test_a_file_of_unimarc_is_said_once(run, tmp_path):
    foreign = record("001 a", "200 1  $aTitre", leader=BIBLIOGRAPHIC)
    report = run("audit", written(tmp_path / "a.mrc", *[foreign] * 50)).stdout
    assert (report.count("[format-unsupported]"), "49 more records" in report) == (1, True)
