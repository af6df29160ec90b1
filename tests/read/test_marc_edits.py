"""Each syntax changes and removes fields, and keeps the bytes of the others."""

import pytest

from officia import OfficiaError, audit
from officia.model.links import identifier_iri
from officia.read.marc.blocks import blocks_of
from officia.read.marc.record import Field
from tests.marc_records import as_bytes, record

BEFORE = ["500    $aFirst", "005 20200101000000.0", "710 2  $aA.$bB", "710 1  $aC", "720 1  $aD"]
AFTER = ["005 20240229000000.0", "710 1  $aA.$bE", "720 1  $aD"]
EDITS = {
    0: None,
    1: Field("005", "", (("", "20240229000000.0"),), 1),
    2: Field("710", "1 ", (("a", "A."), ("b", "E")), 2),
    3: None,
}


def spelt(lines, suffix):
    if suffix == ".json":
        return record(*lines).as_json(indent=1).encode()
    return as_bytes([record(*lines)], suffix)


@pytest.mark.parametrize("suffix", [".mrc", ".xml", ".mrk", ".json"])
def test_an_edited_record_is_what_pymarc_would_write(tmp_path, suffix):
    path = tmp_path / f"a{suffix}"
    path.write_bytes(spelt(BEFORE, suffix))
    edited = b"".join(
        block.syntax.edited(piece, EDITS) if is_record else piece
        for block in blocks_of(path)
        for piece, is_record in block.syntax.pieces(block.data)
    )
    assert edited == spelt(AFTER, suffix)


MADS = 'xmlns:madsrdf="http://www.loc.gov/mads/rdf/v1#"'
BIBFRAME = "http://id.loc.gov/ontologies/bibframe/"


@pytest.mark.parametrize(
    ("file", "text", "name"),
    [
        ("a.rdf", f'<rdf:RDF {MADS} xmlns:bf="{BIBFRAME}"/>', "BIBFRAME"),
        ("a.xml", f'<?xml version="1.0"?><rdf:RDF xmlns:bf="{BIBFRAME}"/>', "BIBFRAME"),
        ("a.ttl", f"@prefix bf: <{BIBFRAME}> .", "BIBFRAME"),
        ("a.jsonld", f'{{"@context": {{"bf": "{BIBFRAME}"}}}}', "BIBFRAME"),
        ("a.rdf", f"<rdf:RDF {MADS}/>", "MADS/RDF"),
        ("a.rdf", '<rdf:RDF xmlns:x="urn:x"/>', "RDF"),
        ("a.xml", '<mods xmlns="http://www.loc.gov/mods/v3"/>', "MODS or MADS"),
    ],
)
def test_a_format_that_is_not_read_is_named_once(tmp_path, file, text, name):
    path = tmp_path / file
    path.write_text(text)
    for options in ({}, {"fix": tmp_path / "fixed"}):
        with pytest.raises(OfficiaError) as refusal:
            audit(path, **options)
        [finding] = refusal.value.findings
        assert f"This file is {name}, " in finding.message


def test_a_permalink_with_spaces_is_the_authority():
    iri = identifier_iri("https://lccn.loc.gov/n%20%2087114605")
    assert iri == "http://id.loc.gov/authorities/names/n87114605"
