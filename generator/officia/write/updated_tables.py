"""The user's own tables, with the ends and the new terms that Wikidata has for them."""

from dataclasses import replace

from officia.model.dates import Date
from officia.model.entries import Holder, IncumbencyEntry
from officia.model.facts import Attestation, Incumbency
from officia.model.headings import Scheme
from officia.model.person import Person
from officia.read.cells import split_values
from officia.release.news import News
from officia.write.fact_entries import inverted_name, office_names
from officia.write.linked_tables import OwnTables
from officia.write.person_cells import cells_of
from officia.write.tables import date_cell, incumbency_cells


def add_news(tables: OwnTables, news: News, scheme: Scheme) -> None:
    """Fill in the ends, and add a row for each new term and person. No other cell changes."""
    for term, end in news.ends.items():
        _add_end(tables, term, end)
    names = office_names(scheme.facts.offices, scheme.settings.language)
    holders = _Holders(tables, news, scheme)
    sheet = tables.sheet("incumbencies")
    for term in news.terms:
        row = IncumbencyEntry(
            jurisdiction=term.office.jurisdiction.name,
            office=names[term.office],
            holders=tuple(holders.of(person, term) for person in term.holders),
            start=term.start,
            end=term.end if isinstance(term.end, Date) else None,
            acting=term.acting,
            sources=term.sources,
            doubt=term.doubt,
            attestation=Attestation.ONE_SOURCE if "attestation" in sheet else None,
        )
        sheet.append(incumbency_cells(row))


def _add_end(tables: OwnTables, term: Incumbency, end: Date) -> None:
    sheet = tables.sheet("incumbencies")
    row = sheet.by_place[term.place]
    sheet.put(row, "end", date_cell(end))
    sources = split_values(sheet.get(row, "source"))
    if "source" in sheet and not any("Wikidata" in source for source in sources):
        sheet.put(row, "source", " | ".join([*sources, "Wikidata"]))


class _Holders:
    """Names each holder of a new term, and adds a row to ``persons`` for one who is new."""

    def __init__(self, tables: OwnTables, news: News, scheme: Scheme) -> None:
        self._tables = tables
        self._persons = dict(news.known_persons)
        self._ids = {person.id for person in scheme.facts.persons}

    def of(self, fetched: Person, term: Incumbency) -> Holder:
        if fetched.key not in self._persons:
            self._persons[fetched.key] = fetched
            if fetched.id not in self._ids:
                row = cells_of(replace(fetched, title=""))  # The office gives a monarch's title.
                self._tables.sheet("persons").append(row)
        person = self._persons[fetched.key]
        return Holder(inverted_name(person), person.given_id or person.id, term.form)
