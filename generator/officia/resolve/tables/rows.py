"""The rows of each of the five tables as entries."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from itertools import repeat
from typing import TypeVar

from officia.languages import parse_language
from officia.model.dates import Date, Interval, Undated
from officia.model.entries import (
    Entries,
    Holder,
    IncumbencyEntry,
    JurisdictionEntry,
    TitleEntry,
    WorkEntry,
)
from officia.model.facts import NO_HEADING_FACTS, Form, HeadingFacts, Title
from officia.model.findings import Finding, Place, error, note, warning
from officia.model.kinds import JurisdictionKind, Listed, OfficeKind
from officia.model.links import Links
from officia.model.text import quoted, split_pairs
from officia.read.cells import parse_links, parse_yes, split_values
from officia.read.tables.headers import COLUMNS, NAME_PARTS, PERIODS, key_of, rank
from officia.read.tables.holder_cells import (
    holders_of,
    may_name_several,
    named,
    parse_genders,
    whole_name,
)
from officia.read.tables.table import Table
from officia.read.tables.wikidata_cells import item_in, may_be_year_alone
from officia.read.typed_dates import When, order_shown, parse_date
from officia.resolve.persons import person_from_cells
from officia.resolve.tables.life_columns import names_and_lives, with_life_dates
from officia.resolve.tables.several_terms import divide_terms
from officia.resolve.tables.yearly import collapse_years

L = TypeVar("L", bound=Listed)

_LANGUAGE_FIX = "Write a tag such as fr or ja-Latn."
_LINK_FIX = "Write the whole address, starting with http, and | between several."
_YES_FIX = "Write yes or no, or leave it empty."
_OTHER_NAMES = split_pairs(
    "COLLECTIVE=GENERAL, M=MASCULINE, MALE=MASCULINE, F=FEMININE, FEMALE=FEMININE, RULING "
    "EXECUTIVE BODY=RULING BODY, COUNTRY=JURISDICTION, OCCUPIED TERRITORY=DEPENDENT TERRITORY"
)


def _incumbencies(table: Table, entries: Entries) -> None:
    divide_terms(table)
    jurisdictions, offices = table.required("jurisdiction"), _offices(table)
    names, lives = names_and_lives(table)
    holders, said_acting = _holders(table, names, jurisdictions)
    acting = table.values("acting", parse_yes, _YES_FIX)
    order = table.date_order("start", "end", *PERIODS, "birth", "death")
    starts, ends = _periods(table, order)
    rows = table.entries(
        IncumbencyEntry,
        jurisdiction=jurisdictions,
        office=offices,
        holders=with_life_dates(table, holders, lives, order),
        start=starts,
        end=ends,
        kind=_listed(table, "kind", OfficeKind),
        brief_name=_brief_names(table),
        acting=map(max, acting, said_acting),
        agency=table.texts("agency"),
        id=table.texts("id"),
        links=_links(table),
        sources=table.values("source", split_values, ""),
        name_in_doubt=table.values("name_in_doubt", parse_yes, _YES_FIX),
        doubt=table.texts("doubt"),
        heading=_heading_facts(table),
    )
    terms = collapse_years(rows)
    if len(terms) < len(rows):
        message = f"{len(rows):,} rows, a year to a row, were read as {len(terms):,} terms."
        fix = "Each ends in its last year. For one that goes on, give a start and an end."
        table.findings.append(note("years-collapsed", message, fix, Place(rows[0].place.file)))
    elif "year" in table and len(rows) > 1:
        message = "Each term was taken to last one year, since no holder has consecutive years."
        fix = "If these are first years, give a start and an end. If not, head the column term."
        table.findings.append(warning("year-alone", message, fix, table.place(0, "year")))
    entries.incumbencies += terms


def _offices(table: Table) -> list[str]:
    """Wikidata exports an item in place of a label that it lacks."""
    offices = table.required("office")
    items = set(filter(item_in, set(offices)))
    for row in (row for row, office in enumerate(offices if items else ()) if office in items):
        message = f"{quoted(offices[row])} is an item, not a title, so the row was left out."
        fix = "Write the title, or export the table again with labels in more languages."
        table.reject(
            row,
            warning("label-missing", message, fix, table.place(row, "office")).about(
                "office", offices[row]
            ),
        )
    return offices


def _holders(
    table: Table, texts: list[str], jurisdictions: list[str]
) -> tuple[list[tuple[Holder, ...]], list[bool]]:
    """Each row's holders, and whether the cell that names them says that they are acting."""
    for row, typed in table.wrapped("person"):
        if may_name_several(typed):
            message = f"{quoted(typed)} stands on several lines, and was read as one name."
            fix = "Put | between joint holders, or write the name on one line."
            table.findings.append(warning("name-wrapped", message, fix, table.place(row, "person")))
    if "surname" in table or "forename" in table:
        texts = list(map(whole_name, texts, *map(table.texts, NAME_PARTS)))
    cells = list(map(named, texts, jurisdictions))
    for row in (row for row, cell in enumerate(cells) if cell.vacant):
        message = f"{quoted(texts[row])} names no holder, so the row was left out."
        fix = "A vacancy or an unknown holder needs no row. Write a name without parentheses."
        table.reject(row, warning("row-vacancy", message, fix, table.place(row, "person")))

    def complain(cause: str, place: Place) -> Finding:
        fix = "Give one value for each holder, in the same order, with | between them."
        return error("holders-mismatch", cause, fix, place)

    def pass_over(cause: str, place: Place) -> Finding:
        fix = "It was left out. Write male or female: a title that varies with it is provisional."
        return warning("gender-unknown", cause, fix, place)

    unknown = parse_genders("")
    genders = table.parsed("gender", parse_genders, table.texts("gender"), pass_over, unknown)
    names = (cell.names for cell in cells)
    ids = table.texts("person_id")
    if rank(table.header("person_id"), "person_id") is None:  # the items beside the labels
        ids = [item_in(id) or id for id in ids]
    together = list(zip(names, ids, genders, strict=True))
    nobody: tuple[Holder, ...] = ()
    holders = table.parsed("person", holders_of, together, complain, nobody)
    return holders, [cell.acting for cell in cells]


def _brief_names(table: Table) -> list[str]:
    """A surname that stands alone in its column needs no splitting."""
    briefs = table.texts("brief_name")
    if "surname" not in table:
        return briefs
    parts = zip(briefs, *map(table.texts, ("surname", "forename", "person")), strict=True)
    return [brief or ("" if any(others) else surname) for brief, surname, *others in parts]


def _periods(table: Table, order: str) -> tuple[list[When], list[When]]:
    starts, ends = table.dates("start", order), table.dates("end", order)
    whole = next((field for field in PERIODS if field in table), "")
    if whole:
        periods = table.periods(whole, order)
        starts = [start or period[0] for start, period in zip(starts, periods, strict=True)]
        ends = [end or period[1] for end, period in zip(ends, periods, strict=True)]
    typed = zip(table.texts(whole or "start"), table.texts(whole or "end"), strict=True)
    for row, (start, end, texts) in enumerate(zip(starts, ends, typed, strict=True)):
        if start is Undated.OPEN:
            message, fix = "Only an end can be open.", "Give the date of the start, or ?."
            table.reject(
                row, error("date-invalid", message, fix, table.place(row, whole or "start"))
            )
        elif isinstance(start, Date) and isinstance(end, Date) and end.is_before(start):
            if end.year == start.year and may_be_year_alone(texts[1]):
                ends[row] = end.in_years
            else:
                table.reject(row, _out_of_order(start, *texts, table.place(row, whole or "end")))
    return starts, ends


def _out_of_order(start: Date, first: str, last: str, place: Place) -> Finding:
    message = f"{last} is before the start, {first}."
    if first == last:
        message = f"In {first}, the end is before the start."
    fix = "Correct one of them."
    if 0 < start.year < 700:
        fix += f" If a date is B.C., say so: {start.year} B.C."
    return error("period-order", message, fix, place)


def _jurisdictions(table: Table, entries: Entries) -> None:
    starts, ends = _periods(table, table.date_order("start", "end"))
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
    names, offices = table.required("jurisdiction"), table.required("office")
    starts, ends = _periods(table, table.date_order("start", "end"))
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
    columns = {field: table.texts(field) for field in COLUMNS["persons"] if field in table}
    for field in sorted(columns.keys() & {"surname", "forename"}):
        table.warn_of_none(field)
    if order := table.date_order("birth", "death"):
        for field in columns.keys() & {"birth", "death"}:
            settled = {text: _in_order(text, order) for text in set(columns[field])}
            columns[field] = [settled[text] for text in columns[field]]
    for place, cells in zip(table.places, zip(*columns.values(), strict=True), strict=True):
        person, findings = person_from_cells(dict(zip(columns, cells, strict=True)), place)
        if person is not None:
            entries.persons.append(person)
        for finding in findings:
            header = table.header(field := finding.place.column)
            if finding.code in ("date-invalid", "person-value-invalid") and field in columns:
                finding = finding.about(field, cells[list(columns).index(field)])
            table.findings.append(replace(finding, place=finding.place.at(header)))


def _in_order(text: str, order: str) -> str:
    """``01/02/1990`` in a spelling that needs no order."""
    try:
        date = parse_date(text, order) if order_shown(text) == "either" else None
    except ValueError:
        return text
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
    by_key = {key_of(choice): choice for choice in choices}

    def parse(text: str) -> L | None:
        key = " ".join(word for word in key_of(text).split() if word not in ("A", "AN"))
        if (choice := by_key.get(_OTHER_NAMES.get(key, key))) is None and text:
            raise ValueError(f"{quoted(text)} is not a {field} that Officia knows.")
        return choice

    return table.values(field, parse, f"Leave it empty, or write one of: {', '.join(choices)}.")


READERS: dict[str, Callable[[Table, Entries], None]] = {
    "incumbencies": _incumbencies,
    "jurisdictions": _jurisdictions,
    "titles": _titles,
    "persons": _persons,
    "works": _works,
}
