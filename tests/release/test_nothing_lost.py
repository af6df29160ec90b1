"""A scheme's own description, a librarian's statements, and earlier releases in MARC."""

import pytest
import rdflib
from rdflib import DCTERMS, OWL, RDFS, SKOS, Literal, URIRef
from rdflib.compare import isomorphic

import officia
from tests.building import FIVE_COLUMNS, built, codes, only, texts, write_table
from tests.paths import OFFICIALS, PERSONS, SAMPLE

FELIPE = "Spain,King,Felipe VI,2014,"
BASE = "https://example.org/officials/"
CC0 = "https://creativecommons.org/publicdomain/zero/1.0/"
HEADING = "<heading/incumbency/spain/sovereign/2014-felipe-vi>"
MINE = f"""
{HEADING} skos:exactMatch <http://id.example/1> ; skos:scopeNote "Mine"@en ; dct:source "Mine" ;
    skos:hiddenLabel "Phillip"@en ; skos:broader <http://id.example/2> ;
    a <http://id.example/Kind> ;
    skos:related <heading/jurisdiction/elam> ;
    <http://id.example/ns#rank> 007, "two  \\n<lines>" .
<heading/jurisdiction/elam> skos:related {HEADING} .
<person/spain/felipe-vi> owl:sameAs <http://id.example/3> ; a foaf:Person .
<jurisdiction/spain> dct:source "Mine" .
<scheme> dct:created "2020-01-01"^^xsd:date ; dct:title "Cargos"@es .
"""


@pytest.fixture
def edited(tmp_path):
    def write(more):
        turtle = built(FELIPE, "Elam,King,,,").serialize().decode() + more
        (tmp_path / "v.ttl").write_text(turtle, "utf-8")
        return tmp_path / "v.ttl"

    return write


@pytest.mark.parametrize("format", ["turtle", "ntriples", "jsonld", "rdfxml"])
def test_a_librarians_statements_are_carried(edited, format):
    path = edited(MINE.replace(' ; dct:title "Cargos"@es', ""))
    vocabulary = officia.build(path)
    names = {"jsonld": "json-ld", "rdfxml": "xml", "ntriples": "nt"}
    graph = rdflib.Graph().parse(
        data=vocabulary.serialize(format), format=names.get(format, format)
    )
    assert isomorphic(graph, rdflib.Graph().parse(path))
    assert codes(vocabulary) == []


def test_they_follow_from_the_previous_release_and_reach_the_pages(edited, run, tmp_path):
    path = edited(MINE)
    vocabulary = built("Spain,King,Felipe VI,2013,", previous=path)
    graph = vocabulary.graph()
    assert (URIRef(only(vocabulary).iri), SKOS.exactMatch, URIRef("http://id.example/1")) in graph
    assert run("site", path, "-o", tmp_path / "site").exit_code == 0
    assert "id.example/1" in (tmp_path / "site/downloads/vocabulary.ttl").read_text("utf-8")


@pytest.mark.parametrize(
    ("more", "named"),
    [
        (f'{HEADING} skos:changeNote [ rdf:value "x" ] .', "changeNote"),
        (f'{HEADING} skos:altLabel "El Rey"@es .', "El Rey"),
        (f"<http://id.example/doc> dct:subject {HEADING} .", "subject"),
    ],
)
def test_what_cannot_be_carried_is_named(edited, more, named):
    findings = officia.build(edited(more)).findings
    assert any(f.code == "statement-unused" and named in f.message for f in findings)


def test_what_the_previous_release_cannot_hand_on_is_named(edited):
    previous = edited(f'{HEADING} skos:changeNote [ rdf:value "x" ] .')
    assert "statement-unused" in codes(built(FELIPE, previous=previous))


@pytest.mark.parametrize("source", [SAMPLE, OFFICIALS, PERSONS])
def test_nothing_of_officias_own_is_taken_for_a_librarians(source, tmp_path):
    officia.build(source).write(tmp_path / "a.nt", infer=True)
    again = officia.build(tmp_path / "a.nt")
    assert (again._scheme.own_statements, "statement-unused" in codes(again)) == ({}, False)


def test_the_scheme_describes_itself(run, tmp_path):
    write_table(tmp_path / "incumbencies.csv", [FIVE_COLUMNS, FELIPE])
    settings = f'license = "{CC0}"\npublisher = "A Library"\nversion = "1.10"\nissued = 2026-01-02'
    (tmp_path / "officia.toml").write_text(settings)
    vocabulary = officia.build(tmp_path)
    assert {
        (DCTERMS.license, URIRef(CC0)),
        (DCTERMS.publisher, Literal("A Library")),
        (OWL.versionInfo, Literal("1.10")),
        (DCTERMS.issued, Literal("2026-01-02", datatype=rdflib.XSD.date)),
        (RDFS.label, Literal("Officials and persons", lang="en")),
        (rdflib.VANN.preferredNamespaceUri, Literal(BASE)),
    } <= set(vocabulary.graph().predicate_objects(URIRef(f"{BASE}scheme")))
    assert officia.build(vocabulary.graph()).serialize() == vocabulary.serialize()
    run("site", tmp_path, "-o", tmp_path / "site")
    for page in ("index.html", "downloads/vocabulary.ttl"):
        assert CC0 in (tmp_path / "site" / page).read_text("utf-8")


def test_a_public_note_on_any_table_is_published_and_a_note_is_not(tmp_path):
    spain = {"jurisdiction": "Spain", "note": "Private"}
    king = spain | {"office": "King"}
    tables = {
        "jurisdictions": [spain],
        "titles": [king | {"language": "en", "title": "Sovereign"}],
        "incumbencies": [king | {"person_id": "f", "start": 2014}],
        "persons": [{"id": "f", "forename": "Felipe", "numeration": "VI"}],
        "works": [king | {"title": "Address", "person": "f"}],
    }
    vocabulary = officia.build(
        {n: [rows[0] | {"public_note": f"On {n}."}] for n, rows in tables.items()}
    )
    assert b"Private" not in vocabulary.serialize()
    for name in ("a.ttl", "a.csv", "a.mrc"):
        vocabulary.write(tmp_path / name)
        notes = officia.build(tmp_path / name).graph().objects(None, SKOS.note)
        assert sorted(map(str, notes)) == sorted(f"On {table}." for table in tables), name


def test_marc_keeps_a_persons_occupation_and_activity_and_invents_no_source(tmp_path):
    person = {
        "id": "m",
        "surname": "Orr",
        "forename": "Ann",
        "birth": 1654,
        "occupation": "physicist",
    }
    first = officia.build({"persons": [person | {"active": "17th century"}]}, title="Mine")
    first.write(tmp_path / "a.mrk")
    text = (tmp_path / "a.mrk").read_text("utf-8")
    assert "$f1654$2edtf\n=046  \\\\$s16\n" in text and "=374  \\\\$aphysicist" in text
    again = officia.build(tmp_path / "a.mrk").serialize().decode()
    assert "physicist" in again and "17th century" in again and "dct:source" not in again


def test_marc_refers_from_a_former_heading_and_deletes_a_withdrawn_one(tmp_path):
    first = built("Spain,King,Juan Carlos I,1976,2014", FELIPE)
    second = built("Spain,King,Juan Carlos I,1975,2014", previous=first)
    second.write(tmp_path / "a.mrk")
    records = (tmp_path / "a.mrk").read_text("utf-8").split("=LDR  ")[1:]
    assert any(
        "=410  1\\$wnne$aSpain.$bSovereign (1976-2014 : Juan Carlos I)" in r for r in records
    )
    deleted = [record for record in records if record[5] == "d"]
    assert len(deleted) == 2 and all("Felipe" in record and "=682" in record for record in deleted)
    assert texts(officia.build(tmp_path / "a.mrk")) == texts(second)


def test_previous_can_stand_in_the_settings_from_the_first_build_on(run, tmp_path):
    (tmp_path / "officia.toml").write_text('previous = "v.ttl"')
    for start in ("2013", "2014"):
        table = write_table(tmp_path / "in.csv", [FIVE_COLUMNS, FELIPE.replace("2014", start)])
        assert run("build", table, "-o", tmp_path / "v.ttl").exit_code == 0
    assert only(officia.build(tmp_path / "v.ttl")).iri.endswith("2013-felipe-vi")
    (tmp_path / "v.ttl").unlink()
    assert run("build", table, "-o", tmp_path / "other.ttl").exit_code == 2
