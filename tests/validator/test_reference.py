"""``--engine pyshacl`` finds what the fast engine finds, without it."""

import tempfile

import pytest

import officia
from officia.validator import checker
from tests.building import codes, write_table

ROWS = ["Spain,King,Juan Carlos I,1975,2016", "Spain,King,Felipe VI,2014,"]


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write_table(tmp_path / "kings.csv", ["jurisdiction,office,person,start,end", *ROWS])
    return tmp_path


def test_both_engines_give_the_same_report(run, folder, monkeypatch):
    turtle = officia.build("kings.csv").serialize("turtle").decode()
    spoilt = turtle.replace("(1975-2016 :", "(1975-2015 :")
    (folder / "kings.ttl").write_text(spoilt + "[] a officia:Incumbency .", "utf-8")
    arguments = ("validate", "kings.ttl", "--format", "json", "--engine")
    fast = run(*arguments, "fast")
    monkeypatch.delattr(checker, "results_of")
    reference = run(*arguments, "pyshacl")
    assert (reference.exit_code, reference.stderr) == (1, "")
    assert "label-wrong" in reference.stdout and "term-overlap" in reference.stdout
    assert officia.validate("kings.csv", engine="pyshacl", ignore="term-overlap").findings == ()
    assert reference.stdout == fast.stdout


def test_odd_terms_are_findings_too(run, folder):
    more = """
        [] a officia:Incumbency ; officia:acting "maybe"^^xsd:boolean .
        [] a officia:Incumbency ; officia:startYear "x"^^xsd:integer .
        <urn:a> a skos:Concept ; skos:altLabel <urn:iri> {| dct:source "x" |}, "y"@en--rtl .
    """
    turtle = officia.build("kings.csv").serialize("turtle").decode()
    (folder / "kings.ttl").write_text(turtle + more, "utf-8")
    result = run("validate", "kings.ttl", "--engine", "pyshacl", "--format", "csv")
    assert (result.exit_code, result.stderr) == (1, "")
    assert "flag-invalid" in result.stdout


def test_an_unknown_engine_is_refused(run):
    assert run("validate", "kings.csv", "--engine", "jena").exit_code == 2
    with pytest.raises(ValueError, match="fast or pyshacl"):
        officia.validate("kings.csv", engine="jena")


def test_the_fast_engine_explains_the_lack_of_a_temporary_folder(folder, monkeypatch):
    pytest.importorskip("shacl")
    monkeypatch.setattr(tempfile, "tempdir", None)
    monkeypatch.setattr(tempfile, "_candidate_tempdir_list", lambda: [str(folder / "missing")])
    with pytest.raises(officia.OfficiaError) as failure:
        officia.validate("kings.csv")
    assert codes(failure.value) == ["temporary-unwritable"]
