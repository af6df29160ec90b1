"""A doubt about one term leaves its office settled, in every store of facts."""

import pytest

import officia
from tests.building import FIVE_COLUMNS, built, only, write_table

HEADER = f"{FIVE_COLUMNS},doubt"
DOUBTED = 'Canada,Prime Minister,"Clark, Joe",1979,1980,Sources differ on the end.'


def provisional(vocabulary):
    return only(vocabulary, "office").provisional, only(vocabulary).provisional


@pytest.mark.parametrize("name", ["out.ttl", "out.csv", "out.mrc"])
@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ([DOUBTED], (False, True)),
        ([DOUBTED, "Canada,Prime Minister,,,,Is this the title?"], (True, True)),
        (['Germany,Prime Minister,"Kohl, Helmut",1982,1998'], (True, True)),
    ],
)
def test_an_office_is_provisional_only_for_a_doubt_of_its_own(tmp_path, rows, expected, name):
    vocabulary = built(*rows, header=HEADER)
    assert provisional(vocabulary) == expected
    vocabulary.write(tmp_path / name)
    assert provisional(officia.build(tmp_path / name)) == expected


def test_tables_of_format_2_keep_the_doubt_that_they_repeat_in_each_term(tmp_path):
    row = f"{DOUBTED},head of government,canada/prime-minister/1979-joe-clark"
    table = write_table(tmp_path / "old.csv", [f"{HEADER},kind,id", row])
    assert provisional(officia.build(table)) == (True, True)
