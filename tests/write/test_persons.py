from dataclasses import fields, replace

import pytest
import rdflib

from officia.model.dates import Date
from officia.model.links import Links
from officia.model.person import PERSON_COLUMNS, PERSON_FIELDS, Activity, Person, Usage
from officia.model.settings import Settings
from officia.rdf import tokens
from officia.rdf.namespaces import OFFICIA
from officia.release.iris import Iris
from officia.resolve.persons import person_from_cells
from officia.rules.persons.derivation import person_headings
from officia.write.person_cells import cells_of
from officia.write.rdf.person_statements import describe_name, describe_person
from tests.paths import ROOT

IRIS = Iris("https://example.org/")
AUTHORITY = "http://id.loc.gov/authorities/names/n1"
EVERYTHING = Person(
    id="mare",
    surname="Mare",
    forename="W.",
    prefix="de la",
    suffix="Jr.",
    language="en",
    entry="de",
    numeration="II",
    title="O.M.",
    address="Rev.",
    fuller_form="Walter",
    birth=Date(1873, 4, 25),
    death=Date(1956, approximate=True),
    deceased=True,
    active=Activity(Date(19), Date(20), centuries=True, word="active"),
    occupation="poet",
    saint=True,
    spirit=True,
    established=True,
    established_as="De la Mare, W.",
    aacr2_compatible=True,
    usage=(Usage("De la Mare, W.", 3),),
    variants=("Ramal, W.", "Ramal, Walter"),
    pseudonym_of="real",
    separate_identity=True,
    basic=True,
    links=Links(("http://viaf.org/viaf/1",), (AUTHORITY,)),
    sources=("a", "b"),
)


def headings_of(*persons):
    return person_headings([replace(p, key=p.id) for p in persons], Settings())[0]


def test_every_fact_is_declared():
    declared = {field.name for field in PERSON_FIELDS} | {"id", "key", "links", "sources", "place"}
    declared.add("name_from_world")  # only explains a name, and is not stored
    assert declared == {field.name for field in fields(Person)}


@pytest.mark.parametrize(
    "person",
    [
        EVERYTHING,
        Person(id="ovid", forename="Ovid", birth=Date(-42, 3, 20), death=Date(17, or_year=18)),
        Person(id="kim", forename="Kim", birth=Date(-3, approximate=True), death=Date(65)),
    ],
)
def test_cells_read_back(person):
    assert tuple(cells_of(person)) == PERSON_COLUMNS
    assert person_from_cells(cells_of(person), person.place) == (person, [])


def test_a_plain_name_takes_few_statements():
    (heading,) = headings_of(Person(id="kohl", surname="Kohl", forename="Helmut"))
    assert [value for _, value in describe_person(heading, IRIS)] == [
        tokens.OFFICIA.Person,
        '"Kohl"',
        '"Helmut"',
    ]
    assert [value for _, value in describe_name(heading, IRIS, Settings())] == [
        tokens.SKOS.Concept,
        tokens.OFFICIA.PersonHeading,
        '"Kohl, Helmut"@en',
        "<https://example.org/person/kohl>",
    ]


def test_links_join_concept_to_concept_and_person_to_person():
    heading, _ = headings_of(EVERYTHING, Person(id="real", surname="Ramal", forename="W."))
    concept, person = describe_name(heading, IRIS, Settings()), describe_person(heading, IRIS)
    assert (tokens.SKOS.related, "<https://example.org/name/real>") in concept
    assert [o for p, o in concept if p == tokens.SKOS.exactMatch] == [f"<{AUTHORITY}>"]
    assert (tokens.OFFICIA.pseudonymOf, "<https://example.org/person/real>") in person
    assert (tokens.OFFICIA.birthYear, tokens.integer(1873)) in person


def test_the_ontology_defines_every_term_that_is_written():
    ontology = rdflib.Graph()
    for name in ("officia.ttl", "persons.ttl"):
        ontology.parse(ROOT / "ontology" / name)
    defined = {f"<{term}>" for term in ontology.subjects(rdflib.SKOS.definition)}
    heading, _ = headings_of(EVERYTHING, Person(id="real", surname="Ramal", forename="W."))
    marked = heading._replace(undifferentiated=True, aacr2_compatible=True, basic=True)
    statements = describe_person(marked, IRIS) + describe_name(marked, IRIS, Settings())
    assert {term for term, _ in statements if OFFICIA in term} <= defined
