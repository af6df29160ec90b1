"""The IRIs of a vocabulary, as tokens. They follow from the facts' keys and the base alone."""

from officia.model.dates import Date
from officia.model.facts import Coverage, Fact, Office, Thing, Title
from officia.model.headings import OfficialHeading
from officia.model.keys import Keys, slug
from officia.model.links import is_absolute
from officia.model.person import Person


class Iris:
    """Mints every IRI under one base."""

    def __init__(self, base: str) -> None:
        self.base = base
        self.scheme = f"<{base}scheme>"

    def fact(self, fact: Fact) -> str:
        """``office/spain/sovereign``, unless the input gave it an IRI."""
        if fact.iri:
            return f"<{fact.iri}>"
        return f"<{self.base}{fact.section}/{fact.key}>"

    def person(self, person: Person) -> str:
        """``person/spain/juan-carlos-i``, unless the person's id is an IRI."""
        if person.id and is_absolute(person.id):
            return f"<{person.id}>"
        return f"<{self.base}person/{person.key}>"

    def thing(self, thing: Thing) -> str:
        """The IRI of a fact or a person, without the brackets of a token."""
        token = self.person(thing) if isinstance(thing, Person) else self.fact(thing)
        return token[1:-1]

    def name(self, person: Person) -> str:
        """The concept of a person's own heading: ``name/spain/juan-carlos-i``."""
        return f"<{self.base}name/{person.key}>"

    def heading(self, heading: OfficialHeading) -> str:
        """The concept of any other heading: ``heading/office/spain/sovereign``."""
        return f"<{self.base}heading/{heading.key}>"


def title_tokens(office: Office, iris: Iris) -> dict[Title, str]:
    """The IRIs of an office's titles: ``title/spain/sovereign/es/masculine-rey``."""
    keys = Keys([])
    tokens = {}
    for title in office.titles:
        if title.text:
            key = keys.take("", f"{title.language}/{title.form}-{slug(title.text)}")
            tokens[title] = f"<{iris.base}title/{office.key}/{key}>"
    return tokens


def coverage_tokens(office: Office, iris: Iris) -> dict[Coverage, str]:
    """The IRIs of an office's coverage: ``coverage/spain/sovereign/vacant-1947-07-26``."""
    keys = Keys([])
    tokens = {}
    for coverage in office.coverage:
        start = coverage.start
        date = Date(start.year, start.month, start.day).edtf
        key = keys.take("", f"{coverage.status}-{date}")
        tokens[coverage] = f"<{iris.base}coverage/{office.key}/{key}>"
    return tokens


def part_tokens(office: Office, iris: Iris) -> list[str]:
    """The IRIs of all that is described with an office: its titles and its coverage."""
    return [*title_tokens(office, iris).values(), *coverage_tokens(office, iris).values()]
