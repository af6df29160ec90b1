"""Slips in statements that a librarian adds to a vocabulary, and sound statements beside them."""

import re

import pytest
import rdflib

import officia
from officia.validator.shapes import officia_shapes
from tests.building import built

KING = "<heading/office/spain/sovereign>"
OTHER = "<https://other.example/names/1>"


@pytest.fixture(scope="module")
def turtle():
    return built("Spain,King,Juan Carlos I,1975,2014").serialize().decode()


@pytest.fixture
def findings_in(tmp_path):
    def validate(text):
        (tmp_path / "v.ttl").write_text(text, "utf-8")
        return officia.validate(tmp_path / "v.ttl").findings

    return validate


@pytest.mark.parametrize(
    ("added", "code", "named"),
    [
        (f"{KING} skos:exactMach {OTHER}", "skos-term-unknown", "#exactMach"),
        (f"{KING} a skos:concept", "skos-term-unknown", "#concept"),
        (f'{KING} <https://www.w3.org/2004/02/skos/core#note> "x"', "skos-term-unknown", "https:"),
        (f"{KING} officia:provisonal true", "term-unknown", "mean officia:provisional?"),
        (f"{KING} a officia:OficeHeading", "term-unknown", "mean officia:OfficeHeading?"),
        (f'{KING} skos:closeMatch "https://other.example/1"', "link-is-text", "other.example/1"),
        (f"{KING} skos:related <heading/office/nothing>", "link-dangling", "office/nothing"),
        (f"{KING} skos:inScheme <my-scheme>", "link-dangling", "my-scheme"),
        (f"{KING} skos:exactMatch <file:///names/1>", "link-dangling", "names/1"),
        (f"<heading/office/spian> skos:exactMatch {OTHER}", "subject-unknown", "office/spian"),
    ],
)
def test_a_slip_gets_one_warning_at_its_subject(turtle, findings_in, added, code, named):
    [found] = findings_in(f"{turtle}{added} .")
    assert (found.code, found.severity) == (code, "warning")
    assert named in str(found)
    assert found.place.row


def test_a_misspelt_term_is_named_beside_the_errors_that_it_causes(turtle, findings_in):
    findings = findings_in(turtle.replace("officia:holder ", "officia:holdr "))
    assert any(finding.severity == "error" for finding in findings)
    assert any("Did you mean officia:holder?" in finding.fix for finding in findings)


def test_sound_statements_pass(turtle, findings_in):
    added = f"""
        {KING} skos:exactMatch {OTHER} ; skos:related <subjects/monarchy> ; skos:notation "7" ;
            dct:source <sources/almanac.pdf> ; skos:closeMatch <https://other.example/names/2> .
        <subjects/> a skos:ConceptScheme .
        <subjects/monarchy> a skos:Concept ; skos:inScheme <subjects/> ; skos:altLabel "Crown"@en .
        {OTHER} skos:exactMatch {KING} .
    """
    assert findings_in(turtle + added) == ()


def test_the_shape_knows_every_term_of_skos():
    [shape] = [shape for shape in officia_shapes() if shape.code == "skos-term-unknown"]
    listed = {rdflib.SKOS[name] for name in re.findall(r"skos:(\w+)", shape.query)}
    assert listed == set(dir(rdflib.SKOS))
