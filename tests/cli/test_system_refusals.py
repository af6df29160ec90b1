"""A closed folder or a full disk gives a message and the exit status 2, in every command."""

import json
import os
import subprocess
import sys

import pytest

import officia
from tests.building import FIVE_COLUMNS, write_table

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's rights and limits")

# One process runs all the commands, since starting one takes longer than any of them.
RUNNER = """
import json, resource, sys
from click.testing import CliRunner
from officia.cli import officia

if sys.argv[1] == "full":
    resource.setrlimit(resource.RLIMIT_FSIZE, (0, 0))
results = {}
for line in sys.argv[2:]:
    result = CliRunner().invoke(officia, line.split(), catch_exceptions=False)
    results[line] = (result.exit_code, result.output)
print(json.dumps(results))
"""
WRITING = [
    "build in.csv -o {}/out.ttl",
    "build in.csv -o {}/out.mrc",
    "build in.csv -o {}/out.xlsx",
    "build in.csv -o {}/out.csv",
    "headings in.csv -o {}/out.txt",
    "review doubtful.csv -o {}/values.csv",
    "validate in.csv -o {}/report.txt",
    "diff in.csv doubtful.csv -o {}/changes.csv",
    "audit in.mrc -o {}/report.csv",
    "audit in.mrc --fix -o {}/fixed.mrc",
    "query in.csv provisional-headings -o {}/out.csv",
    "site in.csv -o {}/site",
    "init {}/new",
    "ontology -o {}/ontology.ttl",
    "shapes -o {}/shapes.ttl",
]
READING = [
    *(f"{verb} closed" for verb in ("build", "headings", "validate", "audit", "serve")),
    "build closed/in.csv",
    "build closed/in.ttl",
    "build in.csv --previous closed/in.ttl",
    "build in.csv --values closed/values.csv",
    "validate in.csv --shapes closed/shapes.ttl",
    "diff closed/in.ttl in.csv",
    "audit closed/in.mrc",
    "audit in.mrc --against closed/in.ttl",
    "query closed/in.ttl provisional-headings",
    "query in.csv closed/query.rq",
    "review closed/in.csv -o values.csv",
    "site closed -o site",
]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("refusals")
    table = write_table(folder / "in.csv", [FIVE_COLUMNS, "Spain,King,Juan Carlos I,1975,2014"])
    write_table(folder / "doubtful.csv", [FIVE_COLUMNS, "Spian,Kign,Felipe VI,2014,"])
    officia.build(table).write(folder / "in.mrc")
    (folder / "full").mkdir()
    (folder / "closed").mkdir(mode=0)
    yield folder
    (folder / "closed").chmod(0o700)


@pytest.fixture(scope="module")
def python(folder, tool):
    """Runs Python as one whom a folder's mode binds, which root is not."""
    command = [sys.executable, "-c"]
    if os.geteuid() == 0:
        rights = "--bounding-set=-dac_override,-dac_read_search"
        command = [tool("setpriv"), rights, "--inh-caps=-all", *command]

    def run(*arguments):
        done = subprocess.run([*command, *arguments], cwd=folder, capture_output=True, text=True)
        assert (done.returncode, done.stderr) == (0, "")
        return done.stdout

    return run


def test_a_closed_folder_is_named(python):
    lines = READING + [line.format("closed") for line in WRITING]
    for line, (status, said) in json.loads(python(RUNNER, "closed", *lines)).items():
        assert status == 2, line
        assert "[folder-closed]" in said or "Permission denied" in said, line
        assert "closed" in said.replace("folder-closed", ""), line


def test_the_functions_raise_their_own_error_for_a_closed_folder(python):
    program = """
import officia
for call in (
    lambda: officia.build("closed"),
    lambda: officia.build("in.csv", previous="closed/in.ttl"),
    lambda: officia.build("in.csv").write("closed/out.ttl"),
    lambda: officia.validate("closed/in.ttl"),
    lambda: officia.diff("closed", "in.csv"),
    lambda: officia.query("closed/in.csv", "provisional-headings"),
):
    try:
        call()
    except officia.OfficiaError as failure:
        print(failure.findings[0].place, failure.findings[0].code)
"""
    assert python(program).splitlines() == ["closed folder-closed"] * 6


def test_a_full_disk_is_said_and_leaves_nothing_behind(python, folder):
    needing_no_room = ["audit in.mrc", "audit in.mrc --jobs 2"]
    lines = ["serve in.csv --port 0", *(line.format("full") for line in WRITING)]
    results = json.loads(python(RUNNER, "full", *needing_no_room, *lines))
    assert [results[line][0] for line in needing_no_room] == [0, 0]
    for line in lines:
        status, said = results[line]
        assert status == 2 and "room" in said, (line, said)
    assert list((folder / "full").iterdir()) == []
