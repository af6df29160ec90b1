"""A librarian's own concepts and schemes are named when a build leaves them behind."""

import pytest

import officia
from tests.building import built

FELIPE = "Spain,King,Felipe VI,2014,"
OWN = """
@prefix my: <https://library.example/subjects/> .
my:scheme a skos:ConceptScheme .
my:monarchy a skos:Concept ; skos:prefLabel "Monarchy"@en ; skos:inScheme my:scheme ;
    skos:scopeNote "Mine"@en ; skos:closeMatch <heading/office/spain/sovereign> .
my:kings a skos:Collection ; skos:member <heading/office/spain/sovereign> .
<heading/office/spain/soverign> skos:altLabel "Spain. Crown"@en .
"""


@pytest.mark.parametrize("role", ["input", "previous"])
def test_each_gets_one_warning(role, tmp_path):
    path = tmp_path / "v.ttl"
    path.write_text(built(FELIPE).serialize().decode() + OWN, "utf-8")
    vocabulary = officia.build(path) if role == "input" else built(FELIPE, previous=path)
    said = [f.message for f in vocabulary.findings if f.code == "statement-unused"]
    assert sorted(message.partition(" is not carried")[0] for message in said) == [
        "The concept “Monarchy”",
        "The concept “Spain. Crown”",
        "This collection",
        "This concept scheme",
    ]
