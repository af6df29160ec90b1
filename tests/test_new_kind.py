"""A kind of official is added as docs/architecture.md says: one row of Python, and data."""

import os
import shutil
import subprocess
import sys

import pytest

from tests.paths import ROOT

ROW = """
    WARDEN_OF_THE_MARCHES = KindOfOfficial(
        label="warden of the marches",
        treatments={
            "rda": Treatment("11.2.2.99", Language.OFFICIAL),
            "rda-2010": Treatment("11.2.2.98", Language.OFFICIAL),
            "ccda-2011": Treatment("11.2.2.97", Language.OFFICIAL),
        },
    )
"""
RULES_ROW = """officia:WardenOfTheMarches
    BIND ("11.2.2.99" AS ?rda) BIND ("11.2.2.98" AS ?rda2010) BIND ("11.2.2.97" AS ?ccda)
    } UNION { ?office officia:kind """
ADDITIONS = [
    ("generator/officia/model/kinds.py", "    OTHER_OFFICIAL = ", ROW),
    ("shapes/model.ttl", "officia:ReligiousOfficial ", "officia:WardenOfTheMarches "),
    ("shapes/headings.ttl", "officia:ReligiousOfficial\n", RULES_ROW),
]
TABLES = {
    "incumbencies.csv": "jurisdiction,office,person,start,end,kind\n"
    'France,Warden,"Coty, René",1954,1959,warden of the marches\n',
    "titles.csv": "jurisdiction,office,language,title\n"
    "France,Warden,en,Warden\nFrance,Warden,fr,Gardien\n",
}
HEADING = "France. Gardien (1954-1959 : Coty)"


@pytest.fixture(scope="module")
def officia(tmp_path_factory):
    """Runs a copy of Officia that has the new kind, in a folder with tables that use it."""
    copy = tmp_path_factory.mktemp("copy")
    for folder in ("generator", "ontology", "shapes", "data"):
        shutil.copytree(ROOT / folder, copy / folder)
    for name, before, addition in ADDITIONS:
        text = (copy / name).read_text("utf-8")
        assert text.count(before) == 1
        (copy / name).write_text(text.replace(before, addition + before), "utf-8")
    (copy / "tables").mkdir()
    for name, text in TABLES.items():
        (copy / "tables" / name).write_text(text, "utf-8")

    def run(*arguments):
        environment = {**os.environ, "PYTHONPATH": str(copy / "generator")}
        command = [sys.executable, "-m", "officia", *arguments]
        done = subprocess.run(command, cwd=copy, env=environment, capture_output=True, text=True)
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    return run


@pytest.mark.parametrize(("rules", "rule"), [("rda", "11.2.2.99"), ("ccda-2011", "11.2.2.97")])
def test_its_heading_follows_its_row(officia, rules, rule):
    explained = officia("headings", "tables", "--rules", rules, "--explain")
    assert HEADING in explained
    assert rule in explained
    assert "provisional" not in explained


def test_the_shapes_prove_it(officia):
    officia("build", "tables", "-o", "proved.ttl")
    officia("validate", "proved.ttl", "--fail-on", "warning")


@pytest.mark.parametrize("stored", ["out.ttl", "out.mrc", "out.csv"])
def test_it_is_read_back_from_each_kind_of_file(officia, stored):
    officia("build", "tables", "-o", stored)
    rebuilt = officia("build", stored)
    assert "officia:kind officia:WardenOfTheMarches" in rebuilt
    assert f'skos:prefLabel "{HEADING}"@fr' in rebuilt
