"""A slip in ``person_id`` is told from the id of a namesake."""

import pytest

import officia

LAGOS = {"id": "lagos-ricardo", "surname": "Lagos", "forename": "Ricardo", "birth": "1938"}


def term(id, start=2000, name="Lagos, Ricardo"):
    dates = {"start": str(start), "end": str(start + 4)}
    return {"jurisdiction": "Ohio", "office": "Governor", "person": name, "person_id": id, **dates}


def slips(*terms, persons=()):
    tables = {"incumbencies": list(terms)} | ({"persons": list(persons)} if persons else {})
    findings = officia.build(tables, skip_invalid=True).findings
    return [finding for finding in findings if finding.code == "person-doubled"]


@pytest.mark.parametrize("typed", ["lagos-ricard", "lagso-ricardo", "Lagos_Ricardo"])
@pytest.mark.parametrize("persons", [[], [LAGOS], [LAGOS | {"surname": "Lagos Escobar"}]])
def test_an_id_that_is_near_a_namesakes_is_a_slip(typed, persons):
    right = [term("lagos-ricardo", 1980), term("lagos-ricardo", 1990)]
    [slip] = slips(*right, term(typed), persons=persons)
    assert slip.message.startswith(f"The id {typed} makes a second Ricardo Lagos, beside lagos-ri")
    assert slip.place.column == "person_id"


def test_any_id_is_a_slip_if_it_leaves_the_listed_person_without_a_term():
    assert slips(term("rl"), persons=[LAGOS])
    assert not slips(term("rl"), term("lagos-ricardo", 1990), persons=[LAGOS])


def test_a_number_is_a_slip_only_against_the_persons_table():
    terms = [term("p1047", 1990), term("p1074")]
    assert slips(*terms, persons=[LAGOS | {"id": "p1047"}])
    assert not slips(*terms)


@pytest.mark.parametrize("ids", [("a", "b"), ("lagos-jr", "lagos-sr"), ("lagos", "lagos-2")])
def test_ids_that_tell_namesakes_apart_are_no_slip(ids):
    assert not slips(term(ids[0], 1990), term(ids[1]))


def test_another_name_another_age_or_a_row_in_the_table_is_no_slip():
    assert not slips(term("lagos-ricarda", name="Lagos, Ricarda"), persons=[LAGOS])
    assert not slips(term("lagos-ricard", 1900), persons=[LAGOS])
    assert not slips(term("lagos-ricard", 1850), term("lagos-ricardo"))
    son = LAGOS | {"id": "lagos-ricard", "birth": "1962"}
    assert not slips(term("lagos-ricard"), persons=[LAGOS, son])
