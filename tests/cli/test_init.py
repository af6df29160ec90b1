import re
import shlex
import tomllib

import openpyxl
import pytest

from officia.model.settings import CommandOptions


@pytest.mark.parametrize("arguments", [["new"], ["new", "--workbook"], ["new.xlsx"]])
def test_the_starter_builds_without_a_warning(run, tmp_path, arguments):
    path = tmp_path / arguments[0]
    assert run("init", path, *arguments[1:]).exit_code == 0
    result = run("headings", path)
    assert result.exit_code == 0 and "warning" not in result.stderr
    assert "Spain. Sovereign (1975-2014 : Juan Carlos I)" in result.stdout
    assert "Cleveland, Grover, 1837-1908" in result.stdout


def test_every_setting_is_shown_and_works_as_it_stands(run, tmp_path):
    run("init", tmp_path)
    path = tmp_path / "officia.toml"
    assert tomllib.loads(path.read_text()) == {"lc_names": True}
    (tmp_path / "values.csv").write_text("field,typed,means\n")
    path.write_text(re.sub(r"(?m)^#(?=\w)", "", path.read_text()))
    assert set(tomllib.loads(path.read_text())) == set(CommandOptions.__annotations__)
    table = tmp_path / "incumbencies.csv"
    table.write_text(table.read_text().replace(",start,", ",Sworn in,"))
    assert run("build", tmp_path, "-o", tmp_path / "officials.ttl").exit_code == 0
    assert "(1885-1889 : Cleveland)" in run("headings", tmp_path).stdout


def test_the_workbook_has_drop_down_lists(run, tmp_path):
    run("init", tmp_path / "new.xlsx")
    sheet = openpyxl.load_workbook(tmp_path / "new.xlsx")["incumbencies"]
    lists = [rule.formula1 for rule in sheet.data_validations.dataValidation]
    assert '"male,female"' in lists and any("head of state" in choices for choices in lists)


def test_nothing_is_overwritten(run, tmp_path):
    (tmp_path / "titles.csv").write_text("mine")
    result = run("init", tmp_path)
    assert result.exit_code == 2 and "titles.csv: This exists already" in result.stderr
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]


@pytest.mark.parametrize(
    ("service", "file"),
    [("github", ".github/workflows/headings.yml"), ("gitlab", ".gitlab-ci.yml")],
)
def test_the_ci_job_runs_before_and_after_the_first_release(
    run, tmp_path, monkeypatch, service, file
):
    monkeypatch.chdir(tmp_path)
    assert run("init").exit_code == run("init", "--ci", service).exit_code == 0
    job = (tmp_path / file).read_text()
    validate, diff = map(shlex.split, re.findall(r"(?m)^ +- (?:run: )?officia (.*)", job))
    assert "mkdir -p releases" in job
    (tmp_path / "releases").mkdir()
    assert run(*validate).exit_code == 0
    assert "added    Spain. Sovereign\n" in run(*diff).stdout
    assert run("release", ".", "-o", "releases", "--version", "1").exit_code == 0
    table = tmp_path / "incumbencies.csv"
    table.write_text(table.read_text().replace("1978,1990", "1977,1990"))
    assert run(*validate).exit_code == 0
    assert run(*diff).stdout == (
        "changed  Seattle (Wash.). Mayor (1978-1990 : Royer)"
        " -> Seattle (Wash.). Mayor (1977-1990 : Royer)\n"
    )
