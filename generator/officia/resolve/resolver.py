"""Entries to facts: every name is resolved, and the lexicon fills what the input left out."""

from officia.lexicon.index import index_of, wording_of
from officia.model.entries import Entries
from officia.model.facts import Facts
from officia.model.findings import Finding, note
from officia.model.settings import Settings
from officia.model.text import quoted
from officia.resolve.holders import Holders
from officia.resolve.identifying.identified_rows import identify_rows
from officia.resolve.incumbencies import incumbencies_of, row_errors, terms_by_office
from officia.resolve.jurisdictions import resolve_jurisdictions
from officia.resolve.offices import resolve_offices, states_office_alone
from officia.resolve.works import resolve_works


def resolve(entries: Entries, settings: Settings) -> tuple[Facts, list[Finding]]:
    """The facts, whatever the order of the entries. A row with an error is left out."""
    findings: list[Finding] = []
    index = index_of(settings.language)
    identified = identify_rows(entries, settings, index, findings)
    entries = identified.entries
    jurisdictions = resolve_jurisdictions(identified, settings, index, findings)
    offices, namings = resolve_offices(entries, jurisdictions, settings, index, findings)

    rows = []
    for row in entries.incumbencies:
        naming = namings[row.jurisdiction, row.office, row.known_office]
        if states_office_alone(row):
            continue
        if errors := row_errors(row, naming.office):
            findings += errors
        else:
            rows.append((row, naming))
    holders = Holders(entries.persons, rows, entries.decisions, findings)
    terms = terms_by_office(rows, holders, findings)
    persons = holders.settle(settings.language, index)
    incumbencies = incumbencies_of(terms, wording_of(settings.language), findings)

    for line in entries.decisions.unused.values():
        message = f"No row needed this decision on the {line.field} {quoted(line.typed)}."
        fix = "It applies to a value that is spelt exactly so."
        findings.append(note("values-unused", message, fix, line.place))

    facts = Facts(
        tuple(sorted(set(jurisdictions.values()), key=lambda jurisdiction: jurisdiction.key)),
        tuple(offices),
        tuple(incumbencies),
        tuple(persons),
        tuple(resolve_works(entries.works, namings, incumbencies, findings)),
    )
    return facts, findings
