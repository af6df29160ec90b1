"""What lets other tools use the graph: comparable days, labelled types, and links outwards."""

import pytest
from rdflib import RDFS, XSD, Literal, Namespace

import officia
from tests.building import FIVE_COLUMNS, built, codes, write_table

OFFICIA = Namespace("https://w3id.org/officia/ns#")
LEXICON = Namespace("https://w3id.org/officia/lexicon#")
WIKIDATA = "http://www.wikidata.org/entity/"


@pytest.mark.parametrize(
    ("typed", "is_a_day"),
    [
        ("1975-11-22", True),
        ("0001-01-01", True),
        ("1600-02-29", True),
        ("1700-02-29", False),
        ("1975-11", False),
        ("1975-11-22?", False),
        ("ca. 1975-11-22", False),
        ("0027-01-16 B.C.", False),
    ],
)
def test_a_certain_day_is_an_xsd_date_too(typed, is_a_day):
    vocabulary = built(f"Ruritania,King,Rudolf I,{typed},{typed}")
    graph = vocabulary.graph()
    days = [*graph.objects(None, OFFICIA.startDate), *graph.objects(None, OFFICIA.endDate)]
    assert days == ([Literal(typed, datatype=XSD.date)] * 2 if is_a_day else [])
    assert not any(found.severity == "error" for found in officia.validate(vocabulary).findings)


def test_the_types_in_use_are_labelled():
    rows = ("Japan,Emperor,Akihito,1989,2019", 'Canada,Prime Minister,"Clark, Joe",1979,1980')
    graph = built(*rows, language="fr").graph()
    types = set(graph.subjects(None, LEXICON.OfficeType))
    assert types == set(graph.objects(None, OFFICIA.officeType))
    labels = {str(label) for each in types for label in graph.objects(each, RDFS.label)}
    assert labels == {"Emperor", "Empereur", "Prime Minister", "Premier ministre"}


def items_of(vocabulary):
    graph = vocabulary.graph()
    links = set(graph.subject_objects(OFFICIA.sameAs))
    assert links == set(graph.subject_objects(RDFS.seeAlso))
    return {str(graph.value(fact, OFFICIA.name)): iri.removeprefix(WIKIDATA) for fact, iri in links}


@pytest.mark.parametrize(
    ("rows", "items"),
    [
        (["Spain,King"], {"Spain": "Q29"}),
        (["USA,President", "United States,President"], {"United States": "Q30"}),
        (['Georgia,President,"Saakashvili, Mikheil",2004,2013'], {}),
        (["Ruritania,King", "Seville (Spain),Mayor"], {}),
    ],
)
def test_a_jurisdiction_is_linked_only_to_the_item_that_it_truly_is(rows, items):
    vocabulary = built(*rows)
    assert items_of(vocabulary) == items
    assert "link-shared" not in codes(vocabulary)


@pytest.mark.parametrize(
    ("row", "items"),
    [("Spain,,Q999", {"Spain": "Q999"}), ("España,,Q29", {"España": "Q29"}), ("Spain,ja,", {})],
)
def test_the_users_own_row_wins(tmp_path, row, items):
    write_table(tmp_path / "incumbencies.csv", [FIVE_COLUMNS, "Spain,King"])
    write_table(tmp_path / "jurisdictions.csv", ["jurisdiction,languages,same_as", row])
    assert items_of(officia.build(tmp_path)) == items


def test_a_link_that_is_changed_leaves_no_copy_in_the_next_release(tmp_path):
    built("Spain,King").write(tmp_path / "old.ttl")
    write_table(tmp_path / "incumbencies.csv", [FIVE_COLUMNS, "Spain,King"])
    write_table(tmp_path / "jurisdictions.csv", ["jurisdiction,same_as", "Spain,Q999"])
    assert items_of(officia.build(tmp_path, previous=tmp_path / "old.ttl")) == {"Spain": "Q999"}
