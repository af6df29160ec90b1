"""A made-up language is added to a copy of the project as one file, with no change to Python."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.paths import ROOT

INCUMBENCIES = """\
jurisdiction,office,person,start,end,gender,acting
Ispanu,Suveren,Ferdinand V | Isabella I,1475,1504,male | female,
Frankumi,King,Louis IX,1226,1270,male,
Frankumi,Presidu tempora,"Poher, Alain",1969,1969,male,
Talu,Presidu,Ana Alba Sol,1990,1995,female,
"""
JURISDICTIONS = "jurisdiction,languages\nTalu,qaa\n"
PERSONS = """\
id,surname,forename,birth,death,active,saint,pseudonym_of,unused_pseudonyms
a,,Brigid,ca. 451,525,,yes,,
b,Mori,Tal,1960,,,,,Nemo
c,Luna,Tal,,,,,b,
d,Sol,Ian,1900,,,,,
e,Sol,Ian,,1900,,,,
f,Cato,Marcus,234 B.C.,149 B.C.,,,,
g,Vik,Eva,1950-01-05,,,,,
h,Vik,Eva,1950-12-24,,,,,
i,Orr,Una,,,17th century,,,
"""


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    root = tmp_path_factory.mktemp("project")
    for folder in ("generator", "ontology", "shapes", "data"):
        shutil.copytree(ROOT / folder, root / folder)
    shutil.copy(Path(__file__).with_name("qaa.ttl"), root / "ontology" / "lexicon" / "languages")
    (root / "tables").mkdir()
    tables = {"incumbencies": INCUMBENCIES, "jurisdictions": JURISDICTIONS, "persons": PERSONS}
    for name, text in tables.items():
        (root / "tables" / f"{name}.csv").write_text(text, encoding="utf-8")
    return root


def run(project, *arguments):
    done = subprocess.run(
        [sys.executable, "-m", "officia", *arguments],
        cwd=project,
        env={**os.environ, "PYTHONPATH": str(project / "generator")},
        capture_output=True,
        encoding="utf-8",
    )
    assert done.returncode == 0, done.stdout + done.stderr


def built(project, source, output):
    run(project, "build", source, "--language", "qaa", "--issued", "2020-01-01", "-o", output)
    return (project / output).read_text(encoding="utf-8")


@pytest.fixture(scope="module")
def marc(project):
    return built(project, "tables", "first.mrk")


def fields(marc, *tags):
    """Each field with one of the tags, without its indicators and its IRI."""
    return {line[8:].partition("$0")[0] for line in marc.splitlines() if line[1:4] in tags}


def test_the_headings_of_officials(marc):
    assert fields(marc, "110") == {
        "$aFrankumi.$bPresidu",
        "$aFrankumi.$bPresidu tempora (1969 : Poher)",
        "$aFrankumi.$bSuveren",
        "$aFrankumi.$bSuveren (1226-1270 : Louis IX)",
        "$aIspanu.$bSuveren",
        "$aIspanu.$bSuveren (1475-1504 : Ferdinand V ka Isabella I)",
        "$aTalu.$bPresidu",
        "$aTalu.$bPresidu (1990-1995 : Alba Sol)",
    }


def test_the_titles_and_dates_of_persons(marc):
    assert fields(marc, "100") == {
        "$aLouis$bIX,$cregu zu Frankumi",
        "$aFerdinand$bV,$cregu z'Ispanu",
        "$aIsabella$bI,$cregua z'Ispanu",
        "$aBrigid,$cSanktu,$dsirka 451-525",
        "$aCato, Marcus,$d234 a.K.-149 a.K.",
        "$aOrr, Una,$dlaborin 17 sekul",
        "$aMori, Tal,$d1960-",
        "$aLuna, Tal,$d1960-",
        "$aSol, Ian,$d1900-",
        "$aSol, Ian,$dmortin 1900",
        "$aVik, Eva,$d1950 Unmes 5-",
        "$aVik, Eva,$d1950 Finmes 24-",
        "$aPoher, Alain",
        "$aAlba Sol, Ana",
    }


def test_the_notes_and_designators_of_the_records(marc):
    assert fields(marc, "667", "368") == {
        "$aKapu zu statu",
        "$aNomui sen verku: Nemo",
        "$aPri ti homu vidu Alba Sol, Ana",
        "$aPri ti homu vidu Louis IX, regu zu Frankumi",
        "$aPri ti homu vidu Poher, Alain",
        "$aPri ti homui vidu Ferdinand V, regu z'Ispanu ka Isabella I, regua z'Ispanu",
    }
    links = fields(marc, "500", "510")
    designators = {link.removeprefix("$wr$i").partition(":")[0] for link in links}
    assert designators == {"Tenanto", "Tenanto zu", "Vera nomu", "Alia nomu"}


def test_the_records_are_read_back_whole(project, marc):
    assert built(project, "first.mrk", "second.mrk") == marc


def test_the_graph_has_its_notes_and_is_valid(project):
    assert 'skos:scopeNote "Alain Poher tenin"@qaa' in built(project, "tables", "graph.ttl")
    run(project, "validate", "graph.ttl")
