"""A catalogue follows ten releases with ordinary edits, and no field loses its thing."""

import random

import pytest

import officia
from tests.marc_records import BIBLIOGRAPHIC, record, records_of, written

SURNAMES = ["Abbott", "Barlow", "Carter", "Abbott", "Dalton", "Emery", "Foster", "Carter"]
FORENAMES = ["John", "Mary", "Peter", "Susan", "David", "Helen", "George", "Alice"]


def new_holder(rows, chance):
    number = len(rows)
    start = int(rows[-1]["start"]) + 8 if rows else 1900
    if rows:
        rows[-1]["end"] = str(start)
    name = f"{SURNAMES[number % 8]}, {FORENAMES[number % 7]}"
    row = {"jurisdiction": "Ohio", "office": "Governor", "person": name, "person_id": f"p{number}"}
    rows.append(row | {"start": str(start), "end": "", "birth": str(start - 50), "death": ""})


def death(rows, chance):
    row = chance.choice(rows[:-1])
    row["death"] = str(int(row["end"]) + chance.randrange(1, 9))


def respelling(rows, chance):
    row = chance.choice(rows)
    row["person"] = row["person"].replace(",", "e,")


def corrected_year(rows, chance):
    at = chance.randrange(1, len(rows))
    rows[at - 1]["end"] = rows[at]["start"] = str(int(rows[at]["start"]) - 1)


def book_by(row, vocabulary):
    """A record with the holder's two headings, as they now are."""
    years = f"{row['start']}-{row['end']}"
    [term] = [heading.text for heading in vocabulary if f"({years} :" in heading.text]
    name = f"$a{row['person']},$d{row['birth']}-{row['death']}"
    official = term.replace("Ohio. ", "$aOhio.$b")
    return record(f"600 10 {name}$xPolitics.", f"710 1  {official}", leader=BIBLIOGRAPHIC)


def without_links(marc):
    return [[each for each in field.subfields if each.code.isalpha()] for field in marc.fields]


@pytest.mark.parametrize(("seed", "add_links"), [(1, True), (2, False), (3, True)])
def test_a_catalogue_keeps_up(tmp_path, seed, add_links):
    chance, rows, books, options = random.Random(seed), [], [], {}
    path = tmp_path / "catalogue.mrc"
    for _ in range(4):
        new_holder(rows, chance)
    for number in range(10):
        for edit in chance.sample([new_holder, death, respelling, corrected_year], 2):
            edit(rows, chance)
        vocabulary = officia.build(rows, **options)
        options["previous"] = str(tmp_path / f"{number}.nt")
        vocabulary.write(options["previous"])
        right = [book_by(row, vocabulary) for row in rows]
        written(path, *books, *right[len(books) :])
        officia.audit(path, against=options["previous"], fix=path, add_links=add_links)
        books = records_of(path)
        assert list(map(without_links, books)) == list(map(without_links, right))
        texts = {heading.iri: heading.text for heading in vocabulary}
        for book in books:
            named = [texts[iri] for iri in book["710"].get_subfields("0")]
            assert named == [" ".join(book["710"].get_subfields("a", "b"))] * add_links
