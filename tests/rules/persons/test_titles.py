import pytest

from officia.model.facts import Form, Jurisdiction, Office, Title
from officia.model.kinds import OfficeKind
from officia.model.person import Person
from officia.rules.persons.personal_titles import with_title_of_office
from tests.paths import OFFICIALS

SOVEREIGN = (
    Title("Sovereign", "en"),
    Title("King", "en", Form.MASCULINE),
    Title("Queen", "en", Form.FEMININE),
    Title("Roi", "fr", Form.MASCULINE),
    Title("Reine", "fr", Form.FEMININE),
    Title("König", "de", Form.MASCULINE),
)
EMPEROR = (Title("Emperor", "en", Form.MASCULINE),)
BISHOP = (Title("Bishop", "en"),)
LOUIS = Person(forename="Louis", numeration="XVI")


def entitled(person, realm, terms, form, language="en"):
    office = Office("office", Jurisdiction("here", realm), OfficeKind.HEAD_OF_STATE, terms)
    return with_title_of_office(person, office, form, realm, language)


@pytest.mark.parametrize(
    ("realm", "terms", "form", "language", "title"),
    [
        ("France", SOVEREIGN, Form.MASCULINE, "en", "King of France"),
        ("the Netherlands", SOVEREIGN, Form.FEMININE, "en-GB", "Queen of the Netherlands"),
        ("Spain", SOVEREIGN, None, "en", "Sovereign of Spain"),
        ("Spain", SOVEREIGN, Form.GENERAL, "en", "Sovereign of Spain"),
        ("Japan", EMPEROR, None, "en", "Emperor of Japan"),
        ("Holy Roman Empire", EMPEROR, Form.MASCULINE, "en", "Holy Roman Emperor"),
        ("France", EMPEROR, Form.MASCULINE, "en", "Emperor of the French"),
        ("Mughal Empire", EMPEROR, Form.MASCULINE, "en", "Emperor of the Mughal Empire"),
        ("Naples (Kingdom)", SOVEREIGN, Form.MASCULINE, "en", "King of Naples"),
        ("Papal States", SOVEREIGN, Form.MASCULINE, "en", "Pope"),
        ("Vatican City", SOVEREIGN, None, "fr", "pape"),
        ("Catholic Church. Diocese of Ely (England)", BISHOP, None, "en", "Bishop of Ely"),
        ("Coptic Church", BISHOP, None, "en", "Bishop"),
        ("France", SOVEREIGN, Form.MASCULINE, "fr", "roi de France"),
        ("Espagne", SOVEREIGN, Form.FEMININE, "fr", "reine d'Espagne"),
        ("Pays-Bas", SOVEREIGN, Form.FEMININE, "fr", "reine des Pays-Bas"),
        ("Frankreich", SOVEREIGN, Form.MASCULINE, "de", "Frankreich, König"),
        ("Espagne", SOVEREIGN, None, "fr", ""),
    ],
)
def test_the_title_that_an_office_gives(realm, terms, form, language, title):
    assert entitled(LOUIS, realm, terms, form, language).title == title


def test_somebody_entered_under_a_surname_takes_none():
    bishop = Person(surname="Ridley", forename="Nicholas")
    assert entitled(bishop, "Catholic Church. Diocese of London", BISHOP, None) == bishop


def test_a_title_typed_with_the_name_is_not_doubled():
    typed = Person(forename="Charles", numeration="V", suffix="King of Castile")
    person = entitled(typed, "Spain", SOVEREIGN, Form.MASCULINE)
    assert (person.title, person.suffix) == ("King of Castile", "")


def test_a_ruler_with_a_numeral_drops_the_epithet(labels):
    peter = "f=Peter; numeration=I; suffix=the Great; title=Emperor of Russia"
    alfred = "f=Alfred; suffix=the Great; title=King of England"
    assert labels(peter, alfred) == [
        "Peter I, Emperor of Russia",
        "Alfred, the Great, King of England",
    ]


def test_monarchs_known_only_from_their_terms(run):
    headings = run("headings", OFFICIALS).stdout.splitlines()
    assert {
        "Louis XVI, King of France",
        "Napoleon III, Emperor of the French",
        "Isabella II, Queen of Spain",
        "Pius VII, Pope",
    } <= set(headings)


@pytest.mark.parametrize(
    ("row", "heading"),
    [
        ("s=Ligne; f=Charles; p=de; l=fr; title=prince", "Ligne, Charles, prince de"),
        ("s=La Salle; f=Robert; p=de; l=fr; title=sieur", "La Salle, Robert, sieur de"),
        ("s=Gluck; f=Christoph; p=von; l=de; title=Ritter", "Gluck, Christoph, Ritter von"),
        ("s=Cavour; f=Camillo; p=di; l=it; title=conte", "Cavour, Camillo, conte di"),
        ("s=Derby; f=Ann Lee; p=of; l=en; title=Countess", "Derby, Ann Lee, Countess of"),
    ],
)
def test_a_preposition_follows_the_rank(labels, row, heading):
    assert labels(row) == [heading]


def test_a_noble_is_referred_from_the_family_name_and_not_from_of(coded):
    _, references = coded("s=Derby; f=Ann Lee; p=of; l=en; title=Countess")
    assert references == ["1 Lee, Ann, $c Countess of Derby"]


def test_no_reference_starts_with_a_word_of_kinship(coded):
    _, references = coded("s=Silva Júnior; f=José; p=da; l=pt")
    assert references == ["1 Da Silva Júnior, José"]


@pytest.mark.parametrize("cell", [", Jr.", "; title=Jr.", "; address=Jr.", "; numeration=Jr."])
def test_junior_precedes_the_fuller_form_in_whichever_column_it_is_typed(coded, cell):
    heading, _ = coded(f"s=Buckley; q=William Frank; f=William F.{cell}")
    assert heading == "1 Buckley, William F., $c Jr. $q (William Frank)"
