"""Ten releases with ordinary edits, followed by a catalogue that loads only their changes."""

import random
from dataclasses import astuple, dataclass

import pymarc
import pytest

import officia
from tests.building import FIVE_COLUMNS, write_table
from tests.marc_records import BIBLIOGRAPHIC, records_of, written

SURNAMES = """Aldunate Benavides Carrasco Dominguez Echeverria Figueroa Gallardo Hurtado Irarrazaval
    Jaramillo Larrain Maldonado Navarrete Olivares Pizarro Quintana Riquelme Sepulveda Toledano
    Urrutia Valenzuela Zamorano"""


@dataclass(eq=False)
class Term:
    jurisdiction: str
    office: str
    person: str
    start: int
    end: int | str = ""
    death: int | str = ""
    same_as: str = ""


class Tables:
    """A librarian's table, and the edits that a year brings. Each edit has its turn."""

    def __init__(self, seed):
        self.random = random.Random(seed)
        self.surnames = iter(self.random.sample(SURNAMES.split(), 22))
        self.terms = [Term("Chile", "President", self.name(), 1830)]
        self.left_out = []
        for _ in range(5):
            self.hand_over()
        kinds = [self.hand_over, self.correct, self.respell, self.die, self.link, self.leave_out]
        self.edits = self.random.sample(kinds * 3, 18)

    def name(self):
        return f"{next(self.surnames)}, {self.random.choice(['Ana', 'Luis', 'Marta'])}"

    def past_term(self):
        return self.random.choice([t for t in self.terms[:-1] if t not in self.left_out])

    def hand_over(self):
        last = self.terms[-1]
        last.end = last.start + 6
        self.terms.append(Term("Chile", "President", self.name(), last.end))

    def correct(self):
        self.past_term().start += 1

    def respell(self):
        term = self.past_term()
        term.person = term.person.replace(",", "s,")

    def die(self):
        term = self.past_term()
        term.death = term.end + self.random.randint(1, 9)

    def link(self):
        self.past_term().same_as = f"https://other.example/{self.random.randrange(10**6)}"

    def leave_out(self):
        self.left_out.append(self.past_term())

    def next_year(self):
        if self.left_out and self.random.random() < 0.5:
            self.left_out.pop()
        self.edits.pop()()
        self.edits.pop()()

    def in_force(self):
        return [term for term in self.terms if term not in self.left_out]

    def write(self, path):
        rows = map(astuple, self.in_force())
        return write_table(path, [f"{FIVE_COLUMNS},death,same_as", *rows])


def by_number(marc):
    return {record["001"].data: record for record in pymarc.MARCReader(marc)}


def as_text(records):
    return {number: str(record) for number, record in records.items()}


def names_of(term):
    """The headings that a term's row calls for, spelt here and not by Officia."""
    years = f"{term.start}-{term.end}"
    official = f"Chile. President ({years} : {term.person.partition(',')[0]})"
    return official, f"{term.person}, -{term.death}" if term.death else term.person


def text_of(field):
    return " ".join(text for code, text in field.subfields if code.isalpha()).removesuffix(".")


def authority_for(text, authorities):
    in_force = [record for record in authorities.values() if record.leader[5] in "nc"]
    [found] = [r for r in in_force if text_of(r.get_fields("100", "110")[0]) == text]
    return found


def book_of(term, authorities):
    """A record with linked added entries for the official and the person, as they are today."""
    book = pymarc.Record(leader=BIBLIOGRAPHIC)
    for text in names_of(term):
        authority = authority_for(text, authorities)
        name = authority.get_fields("100", "110")[0]
        link = pymarc.Subfield("0", authority["024"]["a"])
        book.add_field(pymarc.Field(f"7{name.tag[1:]}", name.indicators, [*name.subfields, link]))
    return book


@pytest.mark.parametrize("seed", [1, 2])
def test_a_catalogue_that_loads_the_changes_stays_right(seed, tmp_path, run):
    tables, releases = Tables(seed), tmp_path / "releases"
    authorities, books, statuses = {}, {}, set()
    for year in range(2010, 2020):
        if authorities:
            tables.next_year()
        table = tables.write(tmp_path / "table.csv")
        made = run("release", table, "-o", releases, "--version", year, "--issued", year)
        assert made.exit_code == 0, made.stderr

        changes = by_number((releases / str(year) / "changes.mrc").read_bytes())
        for number, record in changes.items():
            check_life(record, authorities.get(number), year)
            statuses.add(record.leader[5])
        authorities |= changes
        assert as_text(authorities) == as_text(by_number(officia.build(releases).serialize("marc")))

        for term in tables.in_force():
            books.setdefault(term, book_of(term, authorities))
        books = fixed(books, releases, tmp_path)
        for term, book in books.items():
            check_book(book, term, authorities, is_in_force=term not in tables.left_out)
    assert statuses >= set("ncd")


def check_life(record, before, year):
    assert record["005"].data.startswith(f"{year}1231")
    if before is None:
        assert (record.leader[5], record["008"].data[:6]) == ("n", f"{year % 100}1231")
    else:
        assert record["008"].data[:6] == before["008"].data[:6]
        assert (record.leader[5] == "n") == (before.leader[5] == "d")


def fixed(books, releases, folder):
    file = written(folder / "books.mrc", *books.values())
    officia.audit(file, against=releases, fix=folder / "fixed.mrc")
    return dict(zip(books, records_of(folder / "fixed.mrc"), strict=True))


def check_book(book, term, authorities, is_in_force):
    """Each field has its term's heading and that heading's IRI. A withdrawn one is left alone."""
    fields = [book["710"], book["700"]]
    assert tuple(map(text_of, fields)) == names_of(term)
    if is_in_force:
        iris = [authority_for(text, authorities)["024"]["a"] for text in names_of(term)]
        assert [field.get_subfields("0") for field in fields] == [[iri] for iri in iris]
