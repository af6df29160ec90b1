"""IRIs last through slips that are later undone, and never pass to another thing."""

import random

import pytest

import officia
from officia.release.published import release_of_scheme
from tests.building import built, codes, only
from tests.release.test_identity import (
    MESSAGE,
    PERSON,
    iris_of,
    misspelt,
    rows,
    stored,
    successors_of,
)

TOLEDO = 'Peru,President,"Toledo, Alejandro",2001,2006'
GARCIA = 'Peru,President,"García, Alan",1985,1990'
GARCIA_AGAIN = 'Peru,President,"García, Alan",2006,2011'
GARCIA_IN_OFFICE = GARCIA_AGAIN.removesuffix("2011")


def releases(*inputs):
    """Each is built against the stored one before it."""
    built_so_far = []
    for tables in inputs:
        previous = stored(built_so_far[-1]) if built_so_far else None
        built_so_far.append(officia.build(tables, previous=previous))
    return built_so_far


def now_named(iri, vocabulary):
    """The IRIs in force that an IRI comes to."""
    return set(successors_of(vocabulary).get(iri, [iri]))


def in_egypt(name):
    return rows(f'Egypt,President,"{name}",2012-06-30,2013-07-03')


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("Morsy, Mohamed", "Mursi, Muhammad"),
        ("Gaddafi, Moammar", "Qadhdhāfī, Muʻammar"),
        ("Eltsine, Boris", "Jelzin, Boris"),
        ("Gorbatschow, Michail", "Gorbachev, Mikhail"),
        ("Mao, Tse-tung", "Mao, Zedong"),
        ("Chou, En-lai", "Zhou, Enlai"),
        ("Teng, Hsiao-p'ing", "Deng, Xiaoping"),
        ("Viktor, Orbán", "Orban, Victor"),
        ("Soeharto", "Suharto"),
    ],
)
def test_a_respelt_name_keeps_every_iri(old, new):
    first, second = releases(in_egypt(old), in_egypt(new))
    assert iris_of(second) == iris_of(first)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("Castro, Fidel", "Castro, Raúl"),
        ("Kaczyński, Lech", "Kaczyński, Jarosław"),
        ("Morsy, Mohamed", "Naguib, Mohamed"),
        ("Morsy, Mohamed", "Mansour, Adly"),
    ],
)
def test_another_holder_of_the_same_days_takes_no_iri_and_the_slip_can_be_undone(old, new):
    first, second, third = releases(in_egypt(old), in_egypt(new), in_egypt(old))
    gone = successors_of(second)
    assert gone[only(first, "person").iri] == ()
    assert gone[only(first).iri] == (only(second).iri,)
    assert gone[only(first).iri.replace("heading/", "")] != ()
    assert iris_of(third) == iris_of(first)


def test_a_name_that_sounds_alike_is_nothing_without_the_same_term():
    later = rows('Egypt,President,"Mursi, Muhammad",2013-07-03,2014-06-08')
    first, second = releases(in_egypt("Morsy, Mohamed"), later)
    assert successors_of(second)[only(first, "person").iri] == ()


def test_a_person_without_terms_is_respelt_under_the_same_life_dates():
    morsy = {"surname": "Morsy", "forename": "Mohamed", "birth": 1951, "death": 2019}
    mursi = morsy | {"surname": "Mursi", "forename": "Muhammad"}
    first, second = releases({"persons": [morsy | {"id": "a"}]}, {"persons": [mursi | {"id": "b"}]})
    assert iris_of(second) == iris_of(first)


@pytest.mark.parametrize(
    ("right", "typed"),
    [
        ("Peru", "Preu"),
        ("Peru", "Chile"),
        ("President", "Presdent"),
        ("García, Alan", "Toledo, Alejandro"),
        ("García, Alan", "Gxx, A."),
        ("1985,1990", "1885,1890"),
    ],
)
def test_a_typo_that_is_undone_leaves_the_first_iris_in_force(right, typed):
    slip = GARCIA.replace(right, typed)
    first, _, third = releases(rows(TOLEDO, GARCIA), rows(TOLEDO, slip), rows(TOLEDO, GARCIA))
    assert iris_of(third) == iris_of(first)


WORK = MESSAGE | {"jurisdiction": "Peru", "person": "García, Alan"}
ABSENCES = {
    "as he was": ([GARCIA], [], [GARCIA]),
    "with a term more": ([GARCIA], [], [GARCIA, GARCIA_AGAIN]),
    "with his term ended": ([GARCIA_IN_OFFICE], [], [GARCIA_AGAIN]),
    "with his name corrected": ([GARCIA.replace("Alan", "Allan")], [], [GARCIA]),
    "with a start corrected": ([GARCIA.replace("1985", "1984")], [], [GARCIA]),
    "left out term by term": ([GARCIA, GARCIA_AGAIN], [GARCIA], [], [GARCIA, GARCIA_AGAIN]),
    "restored term by term": ([GARCIA, GARCIA_AGAIN], [], [GARCIA], [GARCIA, GARCIA_AGAIN]),
    "with an id": ([GARCIA], [], [f"{GARCIA},garcia,first-term"]),
}


@pytest.mark.parametrize("absence", ABSENCES)
def test_a_person_who_is_restored_has_his_iris_again(absence):
    first, *_, last = releases(*(rows(TOLEDO, *terms) for terms in ABSENCES[absence]))
    assert iris_of(first) <= iris_of(last)
    assert successors_of(last) == {}


def test_so_have_his_works_and_a_person_who_holds_nothing():
    def tables(term):
        return {"incumbencies": rows(TOLEDO, term), "works": [WORK], "persons": [PERSON]}

    first, _, last = releases(tables(GARCIA_IN_OFFICE), rows(TOLEDO), tables(GARCIA_AGAIN))
    assert iris_of(last) == iris_of(first)


def test_the_headings_of_what_has_the_users_own_iris_are_found_again():
    own = f"{GARCIA},https://p.example/1,https://t.example/1"
    first, _, last = releases(rows(TOLEDO, own), rows(TOLEDO), rows(TOLEDO, own))
    texts = {heading.iri: heading.text for heading in last}
    for heading in first:
        assert [texts[iri] for iri in now_named(heading.iri, last)] == [heading.text]


def test_a_restored_heading_has_its_former_ones_again():
    early = GARCIA.replace("1985", "1984")
    *_, last = releases(
        rows(TOLEDO, early), rows(TOLEDO, GARCIA), rows(TOLEDO), rows(TOLEDO, GARCIA)
    )
    assert b'formerHeading "Peru. President (1984-1990' in last.serialize()


def test_of_two_namesakes_each_gets_his_own_iris_back():
    elder, younger = (f'Ohio,Governor,"Smith, John",{term}' for term in ("1811,1813", "1961,1963"))
    both = rows(TOLEDO, f"{elder},a", f"{younger},b")
    first, _, one, last = releases(both, rows(TOLEDO), rows(TOLEDO, younger), both)
    assert {iri.rpartition("/")[2] for iri in successors_of(one)} == {"a", "1811-john-smith"}
    assert iris_of(last) == iris_of(first)


def test_an_iri_leads_on_where_its_subject_came_back_under_a_slip():
    slip = GARCIA.replace("Peru", "Xanadu")
    first, second, last = releases(rows(TOLEDO, GARCIA), rows(TOLEDO, slip), rows(TOLEDO, GARCIA))
    lost = successors_of(second)
    assert len(lost) == 4 and not any(lost.values())
    for iri in lost:
        assert now_named(iri, last) == {iri.replace("/peru/", "/xanadu/")}
    assert iris_of(first) - iris_of(last) == set(lost)
    assert officia.validate(stored(last)).passed


ACTING = "jurisdiction,office,person,start,end,acting"
KARAPETYAN = 'Armenia (Republic),Prime Minister,"Karapetyan, Karen",{},{},{}'
PUTIN = 'Russia (Federation),{},"Putin, Vladimir",1999,2000,'


@pytest.mark.parametrize(
    ("good", "row", "cell", "typed"),
    [
        (KARAPETYAN.format(2016, 2018, ""), KARAPETYAN.format(2017, 2019, "yes"), "2017", "2017x"),
        (PUTIN.format("Prime Minister"), PUTIN.format("President"), "2000", "2ooo"),
        (f"{TOLEDO},", f"{GARCIA},", '"García, Alan",1985,1990,', "Gxx,1985,1990,maybe"),
    ],
)
def test_what_a_skipped_row_published_stands(good, row, cell, typed):
    first = built(good, row, header=ACTING)
    refused = row.replace(cell, typed)
    second = built(good, refused, header=ACTING, previous=stored(first), skip_invalid=True)
    assert "facts-held-back" in codes(second)
    assert {(h.iri, h.text) for h in second} == {(h.iri, h.text) for h in first}
    assert iris_of(second) == iris_of(first)


def test_an_office_that_is_removed_does_not_lead_to_another_of_its_holder():
    premier, president = PUTIN.format("Prime Minister"), PUTIN.format("President")
    _, second = releases(rows(premier, president), rows(premier))
    assert list(successors_of(second).values()) == [()] * 4


NAMES = (
    "Morsy, Mohamed",
    "Abbott, Margaret",
    "Brandt, Oliver",
    "Dunmore, Theresa",
    "Carlisle, Hugh",
    "Smith, John",
    "Smith, John",
)


def true_rows():
    """Each has its identity in ``source``. Only the namesakes have ids."""
    return [
        {"jurisdiction": place, "office": "President", "person": name, "source": f"row {n}"}
        | {"start": f"{1800 + 12 * n}-03-04", "end": f"{1806 + 12 * n}-03-04"}
        | {"person_id": f"p{n}" if NAMES.count(name) > 1 else ""}
        for n, (name, place) in enumerate(zip(NAMES, ("Peru", "Chile") * 4, strict=False))
    ]


MISHAPS = {
    "left out": lambda row, dice: None,
    "refused": lambda row, dice: row | {"end": "19o9"},
    "misspelt": lambda row, dice: row | {"person": misspelt(row["person"], dice)},
    "respelt": lambda row, dice: row | {"person": row["person"].translate({111: "u", 97: "e"})},
    "misdated": lambda row, dice: row | {"start": row["start"].replace("-03-", "-08-")},
    "left open": lambda row, dice: row | {"end": "unknown"},
    "misplaced": lambda row, dice: row | {"jurisdiction": row["jurisdiction"][:-2] + "xx"},
}


def things_and_headings(vocabulary):
    """A mistyped place is a thing of its own, so only terms and persons have a true identity."""
    release, named = release_of_scheme(vocabulary._scheme), {}
    for term in release.facts.incumbencies:
        named[release.iris[id(term)]] = ("term", term.sources)
        named[release.iris[id(term.holders[0])]] = ("person", term.sources)
    concepts = [concept for concept in release.concepts if concept.focus[0] in named]
    return named | {concept.iri: ("heading", *named[concept.focus[0]]) for concept in concepts}


@pytest.mark.parametrize("seed", range(12))
def test_after_any_chain_of_mishaps_the_first_iris_name_what_they_did(seed):
    dice, truth = random.Random(seed), true_rows()
    vocabulary = first = officia.build(truth)
    named = things_and_headings(first)
    for mishaps in (3, 4, 3, 3, 0):
        table = list(truth)
        for at in dice.sample(range(len(table)), mishaps):
            table[at] = MISHAPS[dice.choice(sorted(MISHAPS))](table[at], dice)
        table = list(filter(None, table))
        vocabulary = officia.build(table, previous=stored(vocabulary), skip_invalid=True)
        now = things_and_headings(vocabulary)
        for iri, meaning in named.items():
            assert {now[each] for each in now_named(iri, vocabulary)} <= {meaning}, iri
        named |= now
    assert [iri for iri in iris_of(first) if not now_named(iri, vocabulary)] == []
