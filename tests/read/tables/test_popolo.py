"""Popolo's JSON, in the shapes that its specification allows."""

import io
import json

import pytest

import officia
from officia.model.dates import Date
from tests.building import codes, entries_in, texts

NOTLEY = {
    "id": "p1",
    "name": "Rachel Notley",
    "gender": "female",
    "birth_date": "1964-04-17",
    "identifiers": [{"scheme": "wikidata", "identifier": "Q7279283"}],
}
ALBERTA = {"id": "ab", "name": {"lang:fr": "l'Alberta", "lang:en_CA": "Alberta"}}
DATES = {"start_date": "2015-05-24", "end_date": "2019-04-30"}
PREMIER = {"id": "post", "label": "Premier", "organization_id": "cabinet"}


def opened(document):
    return io.StringIO(json.dumps(document))


@pytest.mark.parametrize(
    "document",
    [
        {
            "persons": [NOTLEY],
            "areas": [ALBERTA],
            "organizations": [
                {"id": "cabinet", "parent_id": "top"},
                {"id": "top", "area_id": "ab"},
            ],
            "posts": [PREMIER],
            "memberships": [{"person_id": "p1", "post_id": "post", "role": "Leader", **DATES}],
        },
        {
            "persons": [NOTLEY],
            "events": [{"id": "29", **DATES}],
            "memberships": [
                {
                    "person_id": "p1",
                    "role": "Premier",
                    "area": ALBERTA,
                    "legislative_period_id": "29",
                }
            ],
        },
        {
            "persons": [
                NOTLEY
                | {
                    "memberships": [
                        {"role": "Premier", "organization": {"name": "Alberta"}, **DATES}
                    ]
                }
            ]
        },
        {"posts": [PREMIER | {"area": ALBERTA, "memberships": [{"person": NOTLEY, **DATES}]}]},
    ],
    ids=["by ids", "dated by an event", "within a person", "within a post"],
)
def test_a_membership_is_a_term(document):
    [row] = entries_in(opened(document)).incumbencies
    assert (row.start, row.end) == (Date(2015, 5, 24), Date(2019, 4, 30))
    assert (row.holders[0].person_id, row.holders[0].birth) == ("Q7279283", Date(1964, 4, 17))
    assert texts(officia.build(opened(document))) == ["Alberta. Premier (2015-2019 : Notley)"]


def parliament(*memberships):
    return {
        "persons": [{"id": "p", "family_name": "Lloyd George", "given_name": "David"}],
        "organizations": [
            {"id": "house", "classification": "legislature", "area": {"name": "Great Britain"}},
            {"id": "liberals", "classification": "party", "parent_id": "liberals"},
        ],
        "memberships": [
            {"person_id": "p", "organization_id": "house", "area": {"name": "Caernarfon"}} | each
            for each in memberships
        ],
    }


SEATS = ({"role": "member"}, {"label": "MP for Caernarfon"})
PARTY = {"role": "Leader", "organization_id": "liberals"}


def test_seats_and_parties_are_left_out_and_counted():
    office = {"role": "Prime Minister", "start_date": "1916", "end_date": "1922"}
    vocabulary = officia.build(opened(parliament(*SEATS, PARTY, office)))
    assert texts(vocabulary) == ["Great Britain. Prime Minister (1916-1922 : Lloyd George)"]
    assert any("Left out 3 memberships" in finding.message for finding in vocabulary.findings)


def test_a_file_of_seats_alone_is_refused():
    with pytest.raises(officia.DataError, match="no office"):
        officia.build(opened(parliament(*SEATS)))


def test_a_person_who_is_not_in_the_file_is_reported_at_the_membership():
    office = {"role": "Prime Minister", "start_date": "1916", "person_id": "nobody"}
    with pytest.raises(officia.DataError) as failure:
        officia.build(opened(parliament(PARTY, office)))
    assert codes(failure.value) == ["person-unknown"]
    assert [f.place.row for f in failure.value.findings if f.code == "person-unknown"] == [2]
