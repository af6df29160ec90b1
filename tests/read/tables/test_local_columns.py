"""Of several columns of jurisdictions, a local official's own is taken."""

import pytest

import officia

TERM = {"person": "Doe, Ann", "start": "1990", "end": "1994"}


def incumbent(row, **options):
    headings = officia.build([row | TERM], lc_names=True, **options)
    return next(heading.text for heading in headings if heading.kind == "incumbent")


@pytest.mark.parametrize(
    ("row", "office"),
    [
        ({"Country": "USA", "State": "Ohio", "Title": "Governor"}, "Ohio. Governor"),
        ({"Province": "Ontario", "City": "Toronto", "Title": "Mayor"}, "Toronto (Ont.). Mayor"),
        (
            {"País": "México", "Nombre de Estado": "Jalisco", "Cargo": "Gobernador"},
            "Jalisco (Mexico). Governor",
        ),
        (
            {"Country": "England", "Diocese": "Bath and Wells", "Title": "Bishop"},
            "Church of England. Diocese of Bath and Wells. Bishop",
        ),
        ({"Country": "USA", "State": "Ohio", "Title": "President"}, "United States. President"),
        ({"jurisdiction": "Ohio", "State": "Iowa", "Title": "Governor"}, "Ohio. Governor"),
    ],
)
def test_the_column_of_the_offices_level_is_taken(row, office):
    assert incumbent(row) == f"{office} (1990-1994 : Doe)"


def test_the_office_may_be_set():
    row = {"Country": "USA", "State": "Ohio"}
    assert incumbent(row, set={"office": "Governor"}) == "Ohio. Governor (1990-1994 : Doe)"


def test_a_column_that_is_named_wins():
    row = {"Served": "Iowa", "State": "Ohio", "Title": "Governor"}
    assert incumbent(row, column={"jurisdiction": "Served"}).startswith("Iowa. Governor")


def test_a_title_from_an_office_in_doubt_makes_its_holders_heading_provisional():
    row = {"jurisdiction": "Iceland", "office": "Bishop", "person": "Páll Jónsson"}
    vocabulary = officia.build([row | {"start": "1195", "end": "1211"}])
    (person,) = (heading for heading in vocabulary if heading.kind == "person")
    assert (person.text, person.provisional) == ("Páll Jónsson, Bishop of Iceland", True)
    assert officia.validate(vocabulary).passed


@pytest.mark.parametrize(("realm", "provisional"), [("Prussia", False), ("Prusia Minor", True)])
def test_a_realm_that_lacks_only_its_qualifier_gives_a_settled_title(realm, provisional):
    row = {"jurisdiction": realm, "office": "King", "person": "Frederick William III"}
    vocabulary = officia.build([row | {"start": "1797", "end": "1840"}])
    (person,) = (heading for heading in vocabulary if heading.kind == "person")
    assert person.provisional is provisional
