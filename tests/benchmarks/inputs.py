"""Varied, seeded input of any size."""

import csv
import datetime
import random
from contextlib import contextmanager
from itertools import count, groupby, islice
from operator import itemgetter

import pymarc

HEADER = ["jurisdiction", "office", "person", "start", "end", "gender"]
_PERSONS = ["id", "surname", "forename", "birth", "death", "same_as"]
SHAPES = ("mixed", "one-office", "one-surname")

_SYLLABLES = [
    "al",
    "ber",
    "cor",
    "dan",
    "el",
    "fen",
    "gar",
    "hol",
    "is",
    "jor",
    "kel",
    "lun",
    "mar",
    "nor",
    "ó",
    "pet",
    "ris",
    "sö",
    "tan",
    "ul",
    "ven",
    "wy",
    "ża",
]
_OFFICES = [
    ("Ohio", "Mayor"),
    ("Tex.", "Mayor"),
    ("Spain", "Mayor"),
    ("Germany", "Mayor"),
    ("Mexico", "Governor"),
    ("Brazil", "Governor"),
    ("France", "President"),
    ("Italy", "Duke"),
    ("Ont.", "Premier"),
    ("Poland", "Prince"),
]
_NUMERALS = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X"]


def _word(number):
    """A different name for each number."""
    syllables = []
    number += len(_SYLLABLES)
    while number:
        number, digit = divmod(number, len(_SYLLABLES))
        syllables.append(_SYLLABLES[digit])
    return "".join(syllables).capitalize()


def _rows(shape):
    """Offices of 5 to 60 terms. A fifth are re-elections; a third of offices give only years."""
    chance, people = random.Random(2011), count()
    for place in count():
        land, office = _OFFICES[0] if shape == "one-office" else chance.choice(_OFFICES)
        jurisdiction = f"{_word(0 if shape == 'one-office' else place)} ({land})"
        by_day = shape == "one-office" or chance.random() < 0.67
        if shape != "one-office" or place == 0:
            end, person = datetime.date(1000 if shape == "one-office" else 1600, 1, 1), None
        for _ in range(chance.randint(5, 60)):
            days = chance.randint(1, 2) if shape == "one-office" else chance.randint(400, 2400)
            start, end = end, end + datetime.timedelta(days)
            if person is None or chance.random() > 0.2:
                own, other = _word(next(people)), _word(chance.randrange(500))
                gender = chance.choice(["male", "male", "female"])
                person = f"Smith, {own}" if shape == "one-surname" else f"{own}, {other}"
                if office in ("Duke", "Prince") and shape != "one-surname":
                    person = f"{own} {chance.choice(_NUMERALS)}"
            dates = (start, end) if by_day else (start.year, end.year)
            yield [jurisdiction, office, person, *dates, gender]


def incumbencies(folder, rows, shape="mixed"):
    """A folder of tables with so many incumbencies."""
    path = folder / f"{shape}-{rows}"
    if not path.exists():
        path.mkdir()
        terms = islice(_rows(shape), rows)
        if shape == "mixed":
            _write_mixed(path, terms)
        else:
            with _table(path / "incumbencies.csv", HEADER) as table:
                table.writerows(terms)
    return path


@contextmanager
def _table(path, header):
    with path.open("w", encoding="utf-8", newline="") as stream:
        table = csv.writer(stream)
        table.writerow(header)
        yield table


def _write_mixed(path, terms):
    """Persons in thirds: inverted, in direct order, and in a persons table with life dates.

    Every jurisdiction has dates of its own.
    """
    chance, items = random.Random(2026), count(1)
    with (
        _table(path / "incumbencies.csv", [*HEADER, "person_id"]) as incumbents,
        _table(path / "persons.csv", _PERSONS) as persons,
        _table(path / "jurisdictions.csv", ["jurisdiction", "start", "end"]) as places,
    ):
        for place, in_place in groupby(terms, key=itemgetter(0)):
            for name, group in groupby(in_place, key=itemgetter(2)):
                held, way = list(group), chance.randrange(3)
                first, last = int(str(held[0][3])[:4]), int(str(held[-1][4])[:4])
                surname, _, forename = name.partition(", ")
                typed, key = name, ""
                if forename and way:
                    typed = f"{forename} {surname}"
                if forename and way == 2:
                    key = f"p{next(items)}"
                    life = first - chance.randint(25, 45), last + chance.randint(0, 20)
                    persons.writerow([key, surname, forename, *life, f"Q{key[1:]}"])
                incumbents.writerows([*row[:2], typed, *row[3:], key] for row in held)
            places.writerow([place, 1500, last + 1])


def living_persons(facts):
    """The names of a folder's persons, each with the open date that it had in their lifetime."""
    with (facts / "persons.csv").open(encoding="utf-8", newline="") as stream:
        rows = [row for row in csv.DictReader(stream) if row["surname"] and row["birth"]]
    return [(f"{row['surname']}, {row['forename']}", f"{row['birth'][:4]}-") for row in rows]


def catalogue(folder, records, bare=False, persons=()):
    """Bibliographic records of 20 fields. One in five has an official, one in fifty a slip.

    No two records have the same official.

    ``bare`` is the audit's worst case: each record is only a number, a title and an official.
    With ``persons``, each record has two personal names too, and one in ten is one of these.
    """
    path, chance = folder / "catalogue.mrc", random.Random(2011)
    officials = _rows("mixed")

    def field(tag, indicators, **subfields):
        parts = [pymarc.Subfield(code, text) for code, text in subfields.items()]
        return pymarc.Field(tag, pymarc.Indicators(*indicators), parts)

    def words(number):
        return " ".join(_word(chance.randrange(5000)) for _ in range(number))

    def description():
        for tag in ["020", "040", "050", "264", "300", "336", "337", "338", *["500"] * 4]:
            yield field(tag, "  ", a=words(3), b=words(1))
        for _ in range(4):
            yield field("650", " 0", a=words(2), z=words(1))
        yield field("710", "2 ", a=f"{_word(chance.randrange(2000))} Library.")

    def personal_name(tag):
        name, dates = f"{words(1)}, {words(1)}", f"{chance.randrange(1700, 1990)}-"
        if chance.random() < 0.1:
            name, dates = chance.choice(persons)
        return field(tag, "1 ", a=f"{name},", d=dates)

    with path.open("wb") as stream:
        for number in range(records):
            record = pymarc.Record(force_utf8=True, leader="00000nam a2200000 i 4500")
            record.add_field(pymarc.Field("001", data=f"b{number}"))
            record.add_field(field("245", "10", a=words(6), c=words(3)))
            if not bare:
                record.add_field(*description())
            if persons:
                record.add_field(personal_name("100"), personal_name("700"))
            if bare or chance.random() < 0.2:
                place, office, person, start, end, _ = next(officials)
                colon = ":" if chance.random() < 0.1 else " :"
                years = f"{str(start)[:4]}-{str(end)[:4]}"
                official = f"{office} ({years}{colon} {person.partition(',')[0]})"
                record.add_field(field("710", "1 ", a=f"{place}.", b=official))
            stream.write(record.as_marc())
    return path
