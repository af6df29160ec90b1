"""``officia release``, and a folder of releases wherever a vocabulary is taken."""

import csv
import datetime
from pathlib import Path

import pytest
from rdflib import DCTERMS, RDF, SKOS, Graph

import officia
from tests.building import FIVE_COLUMNS, write_table
from tests.marc_records import records_of

LAGOS = 'Chile,President,"Lagos, Ricardo",2000,2006'
OPEN = 'Chile,President,"Boric, Gabriel",2022,'
CLOSED = f"{OPEN}2025"
MANY = [
    f'Chile,President,"{name}don, Ann",{1850 + 4 * n},{1854 + 4 * n}'
    for n, name in enumerate("ABCEFGH")
]
NO_SOURCE = """
@prefix sh: <http://www.w3.org/ns/shacl#> .
<urn:x:sourced> a sh:PropertyShape ; sh:targetClass <https://w3id.org/officia/ns#Incumbency> ;
    sh:path <http://purl.org/dc/terms/source> ; sh:minCount 1 ; sh:severity sh:Warning .
"""


@pytest.fixture(autouse=True)
def in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def release(run):
    def make(version, rows, *flags):
        return run("release", table(*rows), "-o", "releases", "--version", version, *flags)

    return make


def table(*rows):
    return write_table(Path("table.csv"), [FIVE_COLUMNS, *rows])


def files():
    return {path: path.read_bytes() for path in Path("releases").rglob("*") if path.is_file()}


def states(path):
    """By heading: leader/05, the day entered and the day changed."""
    return {
        record.get_fields("100", "110")[0].value(): (
            record.leader[5],
            record["008"].data[:6],
            record["005"].data[:8],
        )
        for record in records_of(Path(path))
    }


def test_a_release_holds_its_changes_and_leaves_the_last_alone(release, run):
    assert release("1", [LAGOS, OPEN], "--issued", "2023-01-15").exit_code == 0
    first = files()
    assert sorted(path.name for path in first) == ["changes.csv", "changes.mrc", "officials.ttl"]
    typo = table(LAGOS, CLOSED.replace("Boric", "Borc"))
    assert run("build", typo, "--previous", "releases", "-o", "draft.ttl").exit_code == 0
    assert release("2", [LAGOS, CLOSED], "--issued", "2025-06-01").exit_code == 0
    assert first.items() <= files().items()
    assert "Borc" not in Path("releases/2/officials.ttl").read_text()
    assert states("releases/2/changes.mrc") == {
        "Chile. President (2022-2025 : Boric)": ("c", "230115", "20250601"),
        "Boric, Gabriel": ("c", "230115", "20250601"),
    }
    listed = run("diff", "releases/1", "releases", "--format", "csv").stdout
    assert "2022-2025" in listed and listed == Path("releases/2/changes.csv").read_text()
    assert officia.validate("releases").passed


def changed_labels(version):
    with Path("releases", version, "changes.csv").open(encoding="utf-8", newline="") as stream:
        rows = [row for row in csv.DictReader(stream) if row["change"] != "fact"]
    return {(row["change"], row["new_language"], row["new"]) for row in rows}


def test_a_term_that_ends_changes_its_heading_in_each_language(release):
    flags = ("--language", "en,fr", "--issued")
    assert release("1", [LAGOS, OPEN], *flags, "2023-01-15").exit_code == 0
    assert release("2", [LAGOS, CLOSED], *flags, "2025-06-01").exit_code == 0
    assert changed_labels("2") == {
        ("changed", "en", "Chile. President (2022-2025 : Boric)"),
        ("changed", "fr", "Chili. Président (2022-2025 : Boric)"),
    }
    assert states("releases/2/changes.mrc") == {
        "Chile. President (2022-2025 : Boric)": ("c", "230115", "20250601"),
        "Boric, Gabriel": ("c", "230115", "20250601"),
    }
    assert officia.validate("releases").passed


def test_a_change_in_the_french_label_alone_changes_the_record(run):
    Path("tables").mkdir()
    write_table(
        Path("tables/incumbencies.csv"), [FIVE_COLUMNS, LAGOS, "Peru,President,Ana Ruiz,2001,2006"]
    )
    for version, name in [("2023", "Chili"), ("2025", "République du Chili")]:
        write_table(
            Path("tables/jurisdictions.csv"), ["jurisdiction,translations", f"Chile,{name}@fr"]
        )
        flags = ("--version", version, "--issued", f"{version}-01-15", "--language", "en,fr")
        assert run("release", "tables", "-o", "releases", *flags).exit_code == 0
    assert changed_labels("2025") == {
        ("changed", "fr", "République du Chili"),
        ("changed", "fr", "République du Chili. Président"),
        ("changed", "fr", "République du Chili. Président (2000-2006 : Lagos)"),
    }
    assert states("releases/2025/changes.mrc") == {
        "Chile. President": ("c", "230115", "20250115"),
        "Chile. President (2000-2006 : Lagos)": ("c", "230115", "20250115"),
    }
    for record in records_of(Path("releases/2025/changes.mrc")):
        assert record["710"]["a"] == "République du Chili."
    assert officia.validate("releases").passed


def test_every_concept_has_its_days_and_a_release_builds_to_itself(release):
    release(
        "1", [LAGOS, OPEN, 'Peru,President,"Toledo, Alejandro",2001,2006'], "--issued", "2023-01-15"
    )
    release("2", [LAGOS, CLOSED], "--issued", "2025-06-01")
    file = Path("releases/2/officials.ttl")
    graph = Graph().parse(file)
    concepts = set(graph.subjects(SKOS.inScheme)) & set(graph.subjects(RDF.type, SKOS.Concept))
    assert len(concepts) == 10
    assert {graph.value(c, DCTERMS.created).value for c in concepts} == {datetime.date(2023, 1, 15)}
    years = sorted(graph.value(concept, DCTERMS.modified).value.year for concept in concepts)
    assert years == [2023] * 4 + [2025] * 6
    assert officia.build("releases").serialize() == file.read_bytes()


def test_the_newest_is_the_one_made_last_whatever_its_name(release):
    for version, row in [("spring", OPEN), ("autumn", CLOSED), ("9", CLOSED)]:
        assert release(version, [row], "--issued", "2025-06-01").exit_code == 0
    assert {state[0] for state in states("releases/autumn/changes.mrc").values()} == {"c"}
    assert Path("releases/9/changes.mrc").read_bytes() == b""
    assert officia.diff("releases", "table.csv") == []


@pytest.mark.parametrize("version", ["1", "../1", "a/b", ".hidden", ""])
def test_a_version_is_new_and_names_one_folder(release, version):
    release("1", [OPEN])
    before = files()
    assert release(version, [CLOSED]).exit_code == 2
    assert files() == before and not Path("1").exists()


def test_a_failure_leaves_nothing(release, run):
    assert release("1", [LAGOS.replace("2006", "1999")]).exit_code == 1
    too_long = run(
        "release",
        table(LAGOS),
        "-o",
        "releases",
        "--version",
        "1",
        "--set",
        f"source={'x' * 10_000}",
    )
    assert too_long.exit_code == 1 and "record-too-long" in too_long.stderr
    assert not Path("releases").exists()


def test_a_release_that_lost_its_vocabulary_is_not_passed_over(release):
    release("1", [OPEN])
    release("2", [CLOSED])
    Path("releases/2/officials.ttl").unlink()
    result = release("3", [CLOSED])
    assert result.exit_code == 2 and "file-missing" in result.stderr


def test_a_table_cut_short_is_refused_and_the_headings_are_listed(release):
    release("1", MANY)
    result = release("2", MANY[:1])
    assert result.exit_code == 1 and not Path("releases/2").exists()
    assert "  Chile. President (1874-1878 : Hdon)\n" in result.stderr
    assert "12 published headings, and at most 10" in result.stderr
    assert release("2", MANY[:-1], "--max-withdrawn", "0").exit_code == 1
    Path("officia.toml").write_text("max_withdrawn = 11")
    assert release("2", MANY[:1]).exit_code == 1
    assert release("2", MANY[:1], "--max-withdrawn", "12").exit_code == 0


def test_the_checks_come_from_flags_or_from_the_settings(release, run):
    Path("ours.ttl").write_text(NO_SOURCE)
    result = release("1", [LAGOS], "--shapes", "ours.ttl", "--fail-on", "warning")
    assert result.exit_code == 1 and "warnings-fail" in result.stderr
    Path("officia.toml").write_text('shapes = "ours.ttl"\nfail_on = "warning"')
    assert release("1", [LAGOS]).exit_code == run("validate", "table.csv").exit_code == 1
    assert not Path("releases").exists()
    [code] = {finding.code for finding in officia.validate("table.csv").findings}
    assert release("1", [LAGOS], "--ignore", code).exit_code == 0
    assert run("validate", "releases").exit_code == 1
    assert run("validate", "releases", "--fail-on", "error").exit_code == 0


@pytest.mark.parametrize("previous", ["releases", "officials.ttl"])
def test_the_settings_may_name_a_release_that_is_still_to_come(run, previous):
    Path("officia.toml").write_text(f'previous = "{previous}"')
    for command in (["validate", "--fail-on", "warning"], ["headings"]):
        result = run(*command, table(LAGOS))
        assert result.exit_code == 0 and "release-first" in result.stdout + result.stderr
    assert run("validate", "table.csv", "--previous", previous).exit_code == 2


def test_the_first_release_continues_what_was_built_before(release):
    officia.build(table(OPEN.replace("2022", "2021")), issued="2023-01-15").write("officials.ttl")
    Path("officia.toml").write_text('previous = "officials.ttl"')
    release("1", [OPEN], "--issued", "2025-06-01")
    assert set(states("releases/1/changes.mrc").values()) == {("c", "230115", "20250601")}
    assert release("2", [OPEN]).exit_code == 0
    assert release("3", [OPEN], "--previous", "officials.ttl").exit_code == 2
    assert "/2021-gabriel-boric" in Path("releases/2/officials.ttl").read_text()


def test_an_audit_takes_the_folder(release):
    release("1", [OPEN])
    release("2", [CLOSED])
    Path("list.txt").write_text("Chile. President (2022- : Boric)\n")
    [audited] = officia.audit("list.txt", against="releases")
    assert audited.suggestion == "Chile. President (2022-2025 : Boric)"
