"""A published IRI names one thing for ever."""

import csv
import io
import random
from collections import Counter

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import officia
from officia.release.published import release_of_scheme
from tests.building import built, codes, of_kind, only
from tests.paths import DATA

OTHER_TABLES = ("jurisdictions", "titles")
FIELDS = ("jurisdiction", "office", "person", "start", "end", "person_id", "id")


def rows(*lines):
    return [dict(zip(FIELDS, next(csv.reader([line])), strict=False)) for line in lines]


def iris_of(vocabulary):
    release = release_of_scheme(vocabulary._scheme)
    return {*release.iris.values(), *(concept.iri for concept in release.concepts)}


def successors_of(vocabulary):
    history = vocabulary._scheme.history
    return {gone.iri: gone.replaced_by for gone in (*history.deprecated, *history.withdrawn)}


def stored(vocabulary):
    """The vocabulary as it comes back from a file."""
    return io.BytesIO(vocabulary.serialize())


HARISON = 'United States,President,"Harison, Benjamin",1889,1893'
HARRISON = HARISON.replace("Haris", "Harris")
MESSAGE = {"jurisdiction": "United States", "office": "President", "title": "Annual message"}
PERSON = {"id": "h", "surname": "Harrison", "forename": "Benjamin", "birth": 1833, "death": 1901}
KOHL = 'Germany,Chancellor,"Kohl, Helmut",{},{}'
CORRECTIONS = {
    "a slip in a name": (rows(HARISON), rows(HARRISON)),
    "a start": (rows(HARRISON.replace("1889", "1888")), rows(HARRISON)),
    "a key": (rows(HARRISON), rows(f"{HARRISON},h,term-1")),
    "a persons table": (
        rows(HARRISON),
        {"incumbencies": rows(f"{HARRISON},h"), "persons": [PERSON]},
    ),
    "a work's issuer": tuple(
        {"incumbencies": rows(row), "works": [MESSAGE | {"person": rows(row)[0]["person"]}]}
        for row in (HARISON, HARRISON)
    ),
    "a jurisdiction": (
        rows('Seatle,Mayor,"Royer, Charles",1978,1990'),
        rows('Seattle (Wash.),Mayor,"Royer, Charles",1978,1990'),
    ),
    "all at once": (
        rows('Seattle,Maior,"Roier, Charles",1978,1990', "Seattle,Maior,Rice,1990,1997"),
        rows(
            'Seattle (Wash.),Mayor,"Royer, Charles",1977,1990,r',
            "Seattle (Wash.),Mayor,Rice,1990,1997",
        ),
    ),
    "an earlier term": (
        rows(KOHL.format(1994, 1998)),
        rows(KOHL.format(1991, 1994), KOHL.format(1994, 1998)),
    ),
    "a namesake with an IRI": tuple(
        {
            "persons": [
                PERSON
                | {"id": f"https://p.example/{n}", "birth": 1900 - 100 * (5 - n), "death": ""}
                for n in ids
            ]
        }
        for ids in ((5,), (5, 1))
    ),
}


@pytest.mark.parametrize("edit", CORRECTIONS)
def test_every_iri_stays_and_survives_every_store(edit, tmp_path):
    before, after = CORRECTIONS[edit]
    first = officia.build(before, base="https://id.example.edu/o/")
    second = officia.build(after, previous=stored(first))
    assert iris_of(first) <= iris_of(second)
    assert successors_of(second) == {}
    assert officia.validate(second.graph()).passed
    headings = {(h.iri, h.text) for h in second if h.kind != "jurisdiction"}
    for name in ("a.ttl", "a.csv", "a.xlsx", "a.mrc"):
        second.write(tmp_path / name)
        base = {"base": "https://id.example.edu/o/"} if name in ("a.csv", "a.xlsx") else {}
        again = officia.build(tmp_path / name, **base)
        assert {(h.iri, h.text) for h in again if h.kind != "jurisdiction"} == headings, name
    assert officia.build(tmp_path / "a.ttl").serialize() == second.serialize()
    assert officia.build(after, previous=tmp_path / "a.ttl").serialize() == second.serialize()


def test_an_earlier_term_of_the_same_year_takes_a_new_iri():
    late = 'Greece,Prime Minister,"Zaimis, Alexandros",1917-10-01,1917-12-01'
    early = 'Greece,Prime Minister,"Zaimis, Alexandros",1917-02-01,1917-04-01'
    first = built(late)
    second = built(early, late, previous=first)
    assert [heading.iri == only(first).iri for heading in of_kind(second)] == [False, True]


def test_a_withdrawn_iri_is_not_given_to_a_namesake():
    other = "Ohio,Governor,Orr,1950,1952"
    first = built('Ohio,Governor,"Smith, John",1811,1813', other)
    second = built(other, previous=first, version="2")
    third = built('Ohio,Governor,"Smith, John",1961,1963', other, previous=stored(second))
    assert (
        successors_of(third)
        == successors_of(second)
        == dict.fromkeys(iris_of(first) - iris_of(second), ())
    )
    assert iris_of(third).isdisjoint(successors_of(third))
    assert third.serialize().count(b'officia:withdrawnIn "2"') == 4


def test_two_persons_found_to_be_one_and_one_found_to_be_two():
    terms = (
        'Ohio,Governor,"Hayes, Rutherford",1868,1872',
        'Ohio,Governor,"Hayes, Rutherford B.",1876,1877',
    )
    two = officia.build(rows(*terms))
    one = officia.build(rows(*(f"{term},hayes" for term in terms)), previous=two)
    [kept] = of_kind(one, "person")
    assert [successors_of(one)[h.iri] for h in of_kind(two, "person") if h.iri != kept.iri] == [
        (kept.iri,)
    ]
    namesakes = rows(f"{terms[0]},a", f"{terms[0]},b".replace("1868,1872", "1876,1877"))
    split = officia.build(namesakes, previous=stored(one))
    assert set(successors_of(split)[kept.iri]) == {h.iri for h in of_kind(split, "person")}
    assert officia.validate(split.graph()).passed


def test_a_name_that_now_means_another_place_does_not_keep_its_iri():
    president = "Georgia,President,Saakashvili,2004,2013"
    first = built(president)
    second = built(president, "Georgia,Governor,Carter,1971,1975", previous=first, lc_names=True)
    by_iri = {heading.iri: heading.text for heading in second}
    assert by_iri[only(first, "jurisdiction").iri] == "Georgia (Republic)"


def test_a_whole_iri_that_is_added_is_led_to():
    first = officia.build(rows(HARRISON))
    second = officia.build(
        rows(f"{HARRISON},https://p.example/1,https://t.example/1"), previous=first
    )
    assert sorted(successors_of(second).values()) == [
        ("https://p.example/1",),
        ("https://t.example/1",),
    ]
    assert {heading.iri for heading in second} == {heading.iri for heading in first}


def test_the_base_comes_from_the_previous_release_and_a_change_is_said():
    first = built(HARRISON, base="https://id.example.edu/o/")
    assert codes(built(HARRISON, previous=first)) == []
    moved = built(HARRISON, previous=first, base="https://id.example.edu/p/")
    assert codes(moved) == ["base-changed"]
    assert successors_of(moved) == {iri: (iri.replace("/o/", "/p/"),) for iri in iris_of(first)}
    assert len(officia.diff(first, built(HARRISON))) == len(first)


def test_a_refused_row_withdraws_nothing_and_a_removed_one_does():
    orr, ash, lee = (
        f"Ohio,Governor,{term}" for term in ("Orr,1901,1905", "Ash,1905,1909", "Lee,1909,1911")
    )
    first = built(orr, ash, lee)
    second = built(orr, ash.replace("1909", "19o9"), previous=stored(first), skip_invalid=True)
    assert {h.text for h in first} - {h.text for h in second} == {
        "Lee",
        "Ohio. Governor (1909-1911 : Lee)",
    }
    assert Counter(codes(second)) == {
        "date-invalid": 1,
        "facts-held-back": 1,
        "heading-withdrawn": 2,
    }
    [said] = [finding.message for finding in second.findings if finding.code == "release-made"]
    assert "12 were kept, 0 added and 4 withdrawn" in said
    assert officia.validate(second.graph()).passed
    assert iris_of(built(orr, ash, previous=stored(second))) == iris_of(second)


def test_an_acting_term_that_is_held_back_keeps_its_title():
    yeltsin = 'Russia (Federation),President,"Yeltsin, Boris",1991,1999'
    putin = 'Russia (Federation),Acting President,"Putin, Vladimir",1999,2000'
    first = built(yeltsin, putin)
    refused = putin.replace("1999", "19o9")
    second = built(yeltsin, refused, previous=stored(first), skip_invalid=True)
    assert {h.text for h in second} == {h.text for h in first}
    assert iris_of(second) == iris_of(first)
    assert officia.validate(second.graph()).passed


def test_a_year_of_edits_to_the_shipped_data():
    with (DATA / "incumbencies.csv").open(encoding="utf-8") as stream:
        mended = list(csv.DictReader(stream))
    dice, typed = random.Random(1), [row | {"person_id": ""} for row in mended]
    for row in dice.sample([row for row in typed if row["person"]], len(typed) // 10):
        row["person"] = misspelt(row["person"], dice)
    first = officia.build(
        typed, *(path for path in DATA.glob("*.csv") if path.stem in OTHER_TABLES)
    )
    second = officia.build(DATA, previous=stored(first))
    gone = iris_of(first) - iris_of(second)
    assert len(gone) <= 0.05 * len(iris_of(first))
    assert [iri for iri in gone if not successors_of(second)[iri]] == []


def misspelt(name, dice):
    at = dice.randrange(1, max(2, len(name.split(",")[0].split()[0])))
    return name[:at] + dice.choice("aeioux") + name[at + 1 :]


SURNAMES = ("Abbott", "Brandt", "Carlisle", "Dunmore", "Smith", "Smith")
FORENAMES = ("John", "Margaret", "Oliver", "Theresa")


class World:
    """Terms whose true identity is known. A row's ``source`` says which one it is."""

    def __init__(self, dice):
        self.dice, self.count = dice, 0
        self.places = {"a": "Elam", "b": "Tacoma", "c": "Ohio"}
        self.persons, self.terms, self.keyed = {}, {}, set()
        self.slots = [(place, 1700 + 12 * n) for place in self.places for n in range(24)]
        dice.shuffle(self.slots)
        for _ in range(10):
            self.insert()

    def insert(self, name=None):
        self.count += 1
        place, year = self.slots.pop()
        name = name or f"{self.dice.choice(SURNAMES)}, {self.dice.choice(FORENAMES)}"
        if name in self.persons.values():
            self.keyed.add(self.count)  # Only a key tells namesakes apart.
            self.keyed.update(n for n, other in self.persons.items() if other == name)
        self.persons[self.count], self.terms[self.count] = name, [place, year, year + 6]

    def namesake(self):
        self.insert(self.persons[self.any()])

    def remove(self):
        del self.terms[self.any()]

    def typo(self):
        number = self.any()
        self.persons[number] = misspelt(self.persons[number], self.dice)

    def date(self):
        self.terms[self.any()][self.dice.choice((1, 2))] += self.dice.choice((-1, 1))

    def rename(self):
        place = self.dice.choice("ab")
        self.places[place] = (
            f"{self.places[place].partition(' (')[0]} ({self.dice.choice(('Wash.', 'Or.'))})"
        )

    def key(self):
        self.keyed.add(self.any())

    def any(self):
        return self.dice.choice(sorted(self.terms))

    def rows(self):
        names = Counter(self.persons[n] for n in self.terms)
        return [
            {"jurisdiction": self.places[place], "office": "Governor", "person": self.persons[n]}
            | {"start": start, "end": end, "source": f"{n} {place}"}
            | {"person_id": f"p{n}" * (n in self.keyed or names[self.persons[n]] > 1)}
            for n, (place, start, end) in self.terms.items()
        ]


def meanings(vocabulary):
    """The true identity behind each IRI of a term, a person, an office, a place or a heading."""
    release, truth = release_of_scheme(vocabulary._scheme), {}
    for term in release.facts.incumbencies:
        number, place = term.sources[0].split()
        things = {"term": term, "person": term.holders[0]}
        truth |= {release.iris[id(thing)]: (kind, number) for kind, thing in things.items()}
        places = {"office": term.office, "place": term.office.jurisdiction}
        truth |= {release.iris[id(thing)]: (kind, place) for kind, thing in places.items()}
    return truth | {c.iri: ("heading", *truth[c.focus[0]]) for c in release.concepts}


EDITS = st.sampled_from(["insert", "namesake", "remove", "typo", "date", "rename", "key"])


@settings(max_examples=25)
@given(st.integers(), st.lists(st.lists(EDITS, min_size=1, max_size=4), min_size=2, max_size=3))
def test_no_chain_of_edits_makes_an_iri_name_another_thing(seed, releases):
    world = World(random.Random(seed))
    vocabulary = officia.build(world.rows())
    named = meanings(vocabulary)
    for edits in releases:
        for edit in edits[: len(world.terms) - 1]:
            getattr(world, edit)()
        vocabulary = officia.build(world.rows(), previous=stored(vocabulary))
        now = meanings(vocabulary)
        assert {iri: named[iri] for iri in now if iri in named}.items() <= now.items()
        assert set(named) <= set(now) | set(successors_of(vocabulary))
        named |= now
    assert officia.validate(stored(vocabulary)).passed
