"""The rows of each table as entries."""

import operator
from collections.abc import Callable, Iterable
from dataclasses import replace
from itertools import repeat
from typing import TypeVar

from officia.languages import parse_language
from officia.model.dates import Date, Interval, Undated
from officia.model.entries import (
    CoverageEntry,
    Entries,
    IncumbencyEntry,
    JurisdictionEntry,
    TitleEntry,
    WorkEntry,
)
from officia.model.facts import (
    NO_HEADING_FACTS,
    Attestation,
    Coverage,
    Form,
    HeadingFacts,
    Status,
    Title,
)
from officia.model.findings import Finding, Place, error, warning
from officia.model.kinds import JurisdictionKind, Listed, OfficeKind
from officia.model.links import Links
from officia.model.text import quoted, split_pairs
from officia.model.translations import Translations, translations_of
from officia.read.cells import parse_links, parse_yes, split_values
from officia.read.tables.headers import COLUMNS, PERIODS, key_of
from officia.read.tables.table import Table
from officia.read.tables.wikidata_cells import item_in
from officia.read.typed_dates import When, order_shown, parse_date
from officia.resolve.persons import person_from_cells
from officia.resolve.tables.holder_columns import read_brief_names, read_holders
from officia.resolve.tables.life_columns import names_and_lives, with_life_dates
from officia.resolve.tables.period_columns import read_periods
from officia.resolve.tables.repeated_ids import without_repeated_ids
from officia.resolve.tables.several_terms import divide_terms
from officia.resolve.tables.vacancies import part_vacancies
from officia.resolve.tables.yearly import terms_from_years

L = TypeVar("L", bound=Listed)

_TRANSLATIONS_FIX = "Write each name and its language: Espagne@fr | Spanien@de"
_LANGUAGE_FIX = "Write a tag such as fr or ja-Latn."
_LINK_FIX = "Write the whole address, starting with http, and | between several."
_YES_FIX = "Write yes or no, or leave it empty."
_OTHER_NAMES = split_pairs(
    "COLLECTIVE=GENERAL, M=MASCULINE, MALE=MASCULINE, F=FEMININE, FEMALE=FEMININE, RULING "
    "EXECUTIVE BODY=RULING BODY, COUNTRY=JURISDICTION, OCCUPIED TERRITORY=DEPENDENT TERRITORY"
)


def _incumbencies(table: Table, entries: Entries) -> None:
    divide_terms(table)
    jurisdictions = table.required("jurisdiction")
    offices = _offices(table)
    names, lives = names_and_lives(table)
    holders, said_acting, unheld = read_holders(table, names, jurisdictions)
    acting = table.values("acting", parse_yes, _YES_FIX)
    order = table.date_order("start", "end", *PERIODS, "birth", "death")
    starts, ends = read_periods(table, order)
    rows = table.entries(
        IncumbencyEntry,
        jurisdiction=jurisdictions,
        office=offices,
        holders=with_life_dates(table, holders, lives, order),
        start=starts,
        end=ends,
        kind=_listed(table, "kind", OfficeKind),
        brief_name=read_brief_names(table),
        acting=map(operator.or_, acting, said_acting),
        agency=table.texts("agency"),
        host=table.texts("host"),
        id=table.texts("id"),
        links=_links(table),
        sources=table.values("source", split_values, ""),
        name_in_doubt=table.values("name_in_doubt", parse_yes, _YES_FIX),
        doubt=table.texts("doubt"),
        heading=_heading_facts(table),
        attestation=_attestations(table),
    )
    rows, vacancies = part_vacancies(table, rows, unheld)
    entries.incumbencies += without_repeated_ids(table, terms_from_years(table, rows))
    entries.coverage += vacancies


def _offices(table: Table) -> list[str]:
    """The titles. Wikidata exports an item in place of a label that it lacks: such a row goes."""
    offices = table.required("office")
    items = set(filter(item_in, set(offices)))
    for row, office in enumerate(offices):
        if office in items:
            message = f"{quoted(office)} is an item, not a title, so the row was left out."
            fix = "Write the title, or export the table again with labels in more languages."
            found = warning("label-missing", message, fix, table.place(row, "office"))
            table.reject(row, found.about("office", office))
    return offices


def _attestations(table: Table) -> Iterable[Attestation | None]:
    """Another value rejects no row, since somebody's own column may have this header."""
    if "attestation" not in table:
        return repeat(None)

    def complain(cause: str, place: Place) -> Finding:
        fix = f"It was left out. Write one of: {', '.join(Attestation)}."
        return warning("attestation-unknown", cause, fix, place)

    parse = _parser_of(Attestation, "an attestation")
    return table.parsed("attestation", parse, table.texts("attestation"), complain, None)


def _coverage(table: Table, entries: Entries) -> None:
    table.required("status")
    table.required("start")
    fix = f"Write one of: {', '.join(Status)}."
    statuses = table.values("status", _parser_of(Status, "a status"), fix)
    starts, ends = read_periods(table, table.date_order("start", "end"))
    _reject_unknown_dates(table, "start", starts)
    _reject_unknown_dates(table, "end", ends)
    sources = table.values("source", split_values, "")
    entries.coverage += table.entries(
        CoverageEntry,
        jurisdiction=table.required("jurisdiction"),
        office=table.required("office"),
        coverage=map(_stated, statuses, starts, ends, sources),
    )


def _stated(
    status: Status | None, start: When, end: When, sources: tuple[str, ...]
) -> Coverage | None:
    """None only for a row that was rejected."""
    if status and isinstance(start, Date):
        return Coverage(status, start, _dated(end), sources)
    return None


def _reject_unknown_dates(table: Table, field: str, dates: list[When]) -> None:
    for row, date in enumerate(dates):
        if date is Undated.UNKNOWN:
            message = f"A status needs a known {field}."
            fix = "Give the dates between which it is certain. An empty end means up to now."
            table.reject(row, error("date-invalid", message, fix, table.place(row, field)))


def _parse_translations(text: str) -> Translations:
    return translations_of(split_values(text))


def _jurisdictions(table: Table, entries: Entries) -> None:
    starts, ends = read_periods(table, table.date_order("start", "end"))
    entries.jurisdictions += table.entries(
        JurisdictionEntry,
        name=table.required("jurisdiction"),
        kind=_listed(table, "kind", JurisdictionKind),
        languages=table.values("languages", _parse_languages, _LANGUAGE_FIX),
        governing_power=table.texts("governing_power"),
        start=map(_dated, starts),
        end=map(_dated, ends),
        id=table.texts("id"),
        links=_links(table),
        successors=table.values("successor", split_values, ""),
        translations=table.values("translations", _parse_translations, _TRANSLATIONS_FIX),
        doubt=table.texts("doubt"),
        heading=_heading_facts(table),
    )


def _titles(table: Table, entries: Entries) -> None:
    table.required("language")
    titles = map(
        Title,
        table.texts("title"),
        table.values("language", parse_language, _LANGUAGE_FIX),
        [form or Form.GENERAL for form in _listed(table, "form", Form)],
        table.values("acting", parse_yes, _YES_FIX),
    )
    names = table.required("jurisdiction")
    offices = table.required("office")
    starts, ends = read_periods(table, table.date_order("start", "end"))
    in_use = map(Interval, map(_dated, starts), map(_dated, ends))
    entries.titles += table.entries(
        TitleEntry,
        jurisdiction=names,
        office=offices,
        title=titles,
        in_use=in_use,
        heading=_heading_facts(table),
    )


def _works(table: Table, entries: Entries) -> None:
    entries.works += table.entries(
        WorkEntry,
        jurisdiction=table.required("jurisdiction"),
        office=table.required("office"),
        title=table.required("title"),
        person=table.texts("person"),
        date=map(_dated, table.dates("date", table.date_order("date"))),
        heading=_heading_facts(table),
        id=table.texts("id"),
    )


def _persons(table: Table, entries: Entries) -> None:
    columns = _person_columns(table)
    for place, texts in zip(table.places, zip(*columns.values(), strict=True), strict=True):
        cells = dict(zip(columns, texts, strict=True))
        person, findings = person_from_cells(cells, place)
        if person is not None:
            entries.persons.append(person)
        for finding in findings:
            table.findings.append(_under_its_header(finding, cells, table))


def _person_columns(table: Table) -> dict[str, list[str]]:
    """The cells by field. Dates are respelt, since a single row cannot show their order."""
    columns = {field: table.texts(field) for field in COLUMNS["persons"] if field in table}
    for field in sorted(columns.keys() & {"surname", "forename"}):
        table.warn_of_none(field)
    if order := table.date_order("birth", "death"):
        for field in columns.keys() & {"birth", "death"}:
            respelt = {text: _unambiguous(text, order) for text in set(columns[field])}
            columns[field] = [respelt[text] for text in columns[field]]
    return columns


def _under_its_header(finding: Finding, cells: dict[str, str], table: Table) -> Finding:
    """A finding on a person's field, with the column as the user headed it."""
    field = finding.place.column
    if finding.code in ("date-invalid", "person-value-invalid") and field in cells:
        finding = finding.about(field, cells[field])
    return replace(finding, place=finding.place.at(table.header(field)))


def _unambiguous(text: str, order: str) -> str:
    """``01/02/1990`` in a spelling that needs no order."""
    try:
        if order_shown(text) != "either":
            return text
        date = parse_date(text, order)
    except ValueError:
        return text  # It is reported when the person is read.
    return date.edtf if isinstance(date, Date) else text


def _dated(when: When) -> Date | None:
    return when if isinstance(when, Date) else None


def _parse_languages(text: str) -> tuple[str, ...]:
    values = split_values(text.replace(";", "|").replace(",", "|"))
    return tuple(dict.fromkeys(map(parse_language, values)))


def _heading_facts(table: Table) -> Iterable[HeadingFacts]:
    if "public_note" not in table and "heading_id" not in table:
        return repeat(NO_HEADING_FACTS)
    notes = table.values("public_note", lambda text: tuple(sorted(set(split_values(text)))), "")
    return map(HeadingFacts, notes, table.texts("heading_id"))


def _links(table: Table) -> list[Links]:
    things = table.values("same_as", parse_links, _LINK_FIX)
    if "authority" not in table:
        return things
    records = table.values("authority", lambda text: parse_links("", text), _LINK_FIX)
    return list(map(Links.joined, things, records))


def _listed(table: Table, field: str, choices: type[L]) -> list[L | None]:
    """A column whose values come from a closed list, such as the kinds of official."""
    fix = f"Leave it empty, or write one of: {', '.join(choices)}."
    return table.values(field, _parser_of(choices, f"a {field}"), fix)


def _parser_of(choices: type[L], what: str) -> Callable[[str], L | None]:
    by_key = {key_of(choice): choice for choice in choices}

    def parse(text: str) -> L | None:
        key = " ".join(word for word in key_of(text).split() if word not in ("A", "AN"))
        choice = by_key.get(_OTHER_NAMES.get(key, key))
        if text and choice is None:
            raise ValueError(f"{quoted(text)} is not {what} that Officia knows.")
        return choice

    return parse


READERS: dict[str, Callable[[Table, Entries], None]] = {
    "incumbencies": _incumbencies,
    "jurisdictions": _jurisdictions,
    "titles": _titles,
    "persons": _persons,
    "works": _works,
    "coverage": _coverage,
}
