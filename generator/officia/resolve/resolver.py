"""Entries to facts: every name is resolved, and the lexicon fills what the input left out."""

from itertools import chain

from officia.lexicon.index import index_of, wording_of
from officia.model.decisions import Decision
from officia.model.entries import Entries, IncumbencyEntry
from officia.model.facts import Facts
from officia.model.findings import Finding, note
from officia.model.settings import Settings
from officia.model.text import quoted
from officia.resolve.bodies.legislatures import without_bodies_as_jurisdictions
from officia.resolve.bodies.other_officials import enter_under_bodies
from officia.resolve.coverage import add_coverage
from officia.resolve.holders import PersonRegister
from officia.resolve.identifying.identified_rows import identify_rows
from officia.resolve.incumbencies import incumbencies_of, row_errors, terms_by_office
from officia.resolve.jurisdiction_links import link_to_wikidata
from officia.resolve.jurisdictions import resolve_jurisdictions
from officia.resolve.mistyped_ids import mistyped_ids
from officia.resolve.offices import OfficeWords, ResolvedTitle, resolve_offices, states_office_alone
from officia.resolve.works import resolve_works
from officia.rules.officials.neighbours import in_order


def resolve(entries: Entries, settings: Settings) -> tuple[Facts, list[Finding]]:
    """The facts, whatever the order of the entries. A row with an error is left out."""
    findings: list[Finding] = []
    index = index_of(settings.language)

    entries = without_bodies_as_jurisdictions(entries, index)
    identified = identify_rows(entries, settings, index, findings)
    entries = enter_under_bodies(identified, settings, index, findings)
    jurisdictions = resolve_jurisdictions(identified, settings, index, findings)
    offices, titles = resolve_offices(entries, jurisdictions, settings, index, findings)
    add_coverage(entries.coverage, titles)
    rows = _rows_of_terms(entries.incumbencies, titles, findings)
    register = PersonRegister(entries.persons, rows, entries.decisions, settings.language, findings)
    terms = terms_by_office(rows, register, findings)
    persons = register.persons(index)
    findings += mistyped_ids(entries.persons, chain.from_iterable(terms.values()))
    wording = wording_of(settings.language)
    incumbencies = in_order(incumbencies_of(terms, wording, settings.today, findings))
    findings += map(_unused, entries.decisions.unused.values())
    works = resolve_works(entries.works, titles, incumbencies, findings)

    facts = Facts(
        tuple(sorted(set(jurisdictions.values()), key=lambda jurisdiction: jurisdiction.key)),
        tuple(offices),
        incumbencies,
        tuple(persons),
        tuple(works),
    )
    link_to_wikidata(facts.jurisdictions, facts.offices, index)
    return facts, findings


def _rows_of_terms(
    rows: list[IncumbencyEntry], titles: dict[OfficeWords, ResolvedTitle], findings: list[Finding]
) -> list[tuple[IncumbencyEntry, ResolvedTitle]]:
    """The usable rows that give a term, each with what its title means."""
    usable = []
    for row in rows:
        if states_office_alone(row):
            continue
        title = titles[row.jurisdiction, row.office, row.known_office, row.agency]
        if errors := row_errors(row, title.office):
            findings += errors
        else:
            usable.append((row, title))
    return usable


def _unused(line: Decision) -> Finding:
    message = f"No row needed this decision on the {line.field} {quoted(line.typed)}."
    fix = "It applies to a value that is spelt exactly so."
    return note("values-unused", message, fix, line.place)
