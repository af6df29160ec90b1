"""Rows of ``incumbencies`` as facts: in order, once each, with their holders and their ends."""

from collections import defaultdict
from collections.abc import Iterator
from functools import reduce
from operator import attrgetter
from typing import NamedTuple

from officia.model.dates import Date, Day, Undated
from officia.model.entries import IncumbencyEntry
from officia.model.facts import Form, HeadingFacts, Incumbency, Office
from officia.model.findings import Finding, Place, error, note, warning
from officia.model.keys import Keys, iri_of
from officia.model.lexicon import Wording
from officia.model.links import Links
from officia.resolve.brief_names import brief_name, too_long_lived
from officia.resolve.holders import Held, Holders
from officia.resolve.offices import Naming

_BEFORE_ALL: Day = (-(10**6), 1, 1)
_AFTER_ALL: Day = (10**6, 1, 1)

_KEY, _SLUG, _PERSON = attrgetter("key"), attrgetter("slug"), attrgetter("identity.person")
_ORDER = attrgetter("first_day", "slug", "substantive", "last_day")


class HeldRow(NamedTuple):
    """A row with its holders found."""

    first_day: Day
    slug: str
    substantive: bool
    last_day: Day
    row: IncumbencyEntry
    holders: tuple[Held, ...]


def terms_by_office(
    rows: list[tuple[IncumbencyEntry, Naming]], holders: Holders, findings: list[Finding]
) -> dict[Office, list[HeldRow]]:
    """The rows whose holders are known, office by office."""
    terms: dict[Office, list[HeldRow]] = defaultdict(list)
    for row, naming in rows:
        found = [holders.find(holder, row, naming) for holder in row.holders]
        if None in found:
            continue
        held = tuple(filter(None, found))
        if len(held) > 1:
            held = tuple({one.identity: one for one in held}.values())
        findings += _remarks(row, naming.office)
        last_day = row.end.latest if isinstance(row.end, Date) else _AFTER_ALL
        if isinstance(row.start, Date):
            first_day = row.start.earliest
        else:
            first_day = row.end.earliest if isinstance(row.end, Date) else _BEFORE_ALL
        slug = "-and-".join(sorted(map(_SLUG, held)))
        acting = bool(held) and (row.acting or naming.acting)
        terms[naming.office].append(HeldRow(first_day, slug, not acting, last_day, row, held))
    return terms


def row_errors(row: IncumbencyEntry, office: Office) -> list[Finding]:
    """What makes a row unusable, whatever it was read from."""
    start, end = row.start, row.end
    if isinstance(start, Date) and isinstance(end, Date) and end.is_before(start):
        message = f"{end.edtf} is before the start, {start.edtf}."
        return [error("period-order", message, "Correct one of them.", row.place.at("end"))]
    if start is None and end in (None, Undated.OPEN) and office.kind.has_incumbents:
        message = "A holder's heading needs the years of office, and this row has none."
        fix = "Give the start, or ? if it is not known."
        return [error("start-missing", message, fix, row.place.at("start"), "11.2.2.21.1")]
    return []


def _remarks(row: IncumbencyEntry, office: Office) -> tuple[Finding, ...]:
    if not row.holders and not office.kind.is_body:
        message = "This row has dates and no holder, so it gives only the office's own heading."
        fix = "Name the holder, or set kind to ruling body."
        return (warning("holder-missing", message, fix, row.place.at("person")),)
    if row.start is None and office.kind.has_incumbents:
        message = "The start is empty, so the heading shows a question mark."
        return (
            warning(
                "start-unknown", message, "Give the start, or ? if unknown.", row.place.at("start")
            ),
        )
    return ()


def incumbencies_of(
    terms: dict[Office, list[HeldRow]], wording: Wording, findings: list[Finding]
) -> list[Incumbency]:
    """The facts, once the holders are settled."""
    keys = Keys([term.row.id for office in terms.values() for term in office])
    ids: dict[str, Place] = {}
    incumbencies = []
    findings += too_long_lived((t.row, t.holders) for office in terms.values() for t in office)
    for office in sorted(terms, key=lambda office: office.key):
        in_order = sorted(terms[office], key=_ORDER)
        latest = next((term for term in reversed(in_order) if term.substantive), None)
        last_start = latest.first_day if latest else _BEFORE_ALL
        for term in _once_each(in_order, findings):
            row = term.row
            if row.id and ids.setdefault(row.id, row.place) is not row.place:
                message = f"Another term has the id {row.id}, at {ids[row.id]}."
                fix = "Give each term an id of its own, or pass over the column with --column id=."
                findings.append(error("id-repeated", message, fix, row.place.at("id")))
                continue
            succeeded = last_start if term.substantive else in_order[-1].first_day
            if (
                not row.end
                and latest
                and (latest.slug, latest.first_day[0]) == (term.slug, term.first_day[0])
            ):
                succeeded = term.first_day  # The same term, from another day of that year.
            end = row.end or _empty_end(row, office, succeeded, findings)
            if end is Undated.OPEN and not office.kind.is_body:
                end = _open_while_alive(term, findings)
            incumbencies.append(_incumbency(term, office, end, keys, wording, findings))
    return incumbencies


def _once_each(terms: list[HeldRow], findings: list[Finding]) -> Iterator[HeldRow]:
    """The terms without repeats. Those that tie in time get an order of their own."""
    tied: list[HeldRow] = []
    for term in terms:
        if tied and (term.first_day != tied[0].first_day or _ORDER(term) != _ORDER(tied[0])):
            yield from tied if len(tied) == 1 else _merged(tied, findings)
            tied = []
        tied.append(term)
    yield from _merged(tied, findings)


def _merged(tied: list[HeldRow], findings: list[Finding]) -> list[HeldRow]:
    alike: dict[str, list[HeldRow]] = defaultdict(list)
    for term in sorted(tied, key=_fullness):
        persons = sorted(held.person.key for held in term.holders)
        alike[repr((persons, term.row.start, term.row.end, term.row.id))].append(term)
    kept = []
    for _, (first, *repeats) in sorted(alike.items()):
        message = f"This row repeats {first.row.place}, and the two were merged."
        findings += [note("row-repeated", message, place=term.row.place) for term in repeats]
        rows = [term.row for term in (first, *repeats)]
        links = reduce(Links.joined, {row.links for row in rows})
        sources = tuple({source for row in rows for source in row.sources})
        heading = reduce(HeadingFacts.joined, {row.heading for row in rows})
        kept.append(
            first._replace(row=first.row._replace(links=links, sources=sources, heading=heading))
        )
    return kept


def _fullness(term: HeldRow) -> tuple[object, ...]:
    """Sorts the rows of one term so that the one that says most comes first."""
    names = [(held.form or "~", held.identity.brief_name) for held in term.holders]
    return (not term.row.brief_name, term.row.brief_name, names, term.row.place)


def _empty_end(
    row: IncumbencyEntry, office: Office, last_start: Day, findings: list[Finding]
) -> Undated:
    """An empty end means "in office" only for the latest holder."""
    if not isinstance(row.start, Date):
        return Undated.UNKNOWN
    if last_start <= row.start.latest:
        return Undated.OPEN
    if not office.kind.is_under_agency:
        message = "The end is empty and a later term follows, so the end was taken as unknown."
        fix = "Give the end; or ? if it is unknown, or Present if both are in office."
        findings.append(warning("end-unknown", message, fix, row.place.at("end")))
    return Undated.UNKNOWN


def _open_while_alive(term: HeldRow, findings: list[Finding]) -> Undated:
    """A dead holder is not in office, though the day on which the term ended is not known."""
    for person in (held.person for held in term.holders):
        if person.death or person.deceased:
            died = f"died in {person.death.edtf}" if person.death else "has died"
            message = f"The term is open but its holder {died}, so the end was taken as unknown."
            fix = "Give the end, or ? if it is not known."
            findings.append(warning("end-unknown", message, fix, term.row.place.at("end")))
            return Undated.UNKNOWN
    return Undated.OPEN


def _incumbency(
    term: HeldRow,
    office: Office,
    end: Date | Undated,
    keys: Keys,
    wording: Wording,
    findings: list[Finding],
) -> Incumbency:
    row, holders = term.row, term.holders
    start = row.start if isinstance(row.start, Date) else None
    year = "undated" if start is None else start.year if start.year > 0 else f"{1 - start.year}bc"
    natural = f"{office.key}/{year}-{term.slug}".rstrip("-")
    name = brief_name(row, holders, wording, findings)
    return Incumbency(
        key=keys.take(row.id, natural if term.substantive else f"{natural}-acting"),
        office=office,
        holders=tuple(sorted(map(_PERSON, holders), key=_KEY)),
        start=start,
        end=end,
        brief_name=name.text,
        brief_name_given=name.given,
        form=_form_of_all(holders),
        acting=not term.substantive,
        name_in_doubt=name.in_doubt,
        doubt=row.doubt,
        heading=row.heading,
        links=row.links,
        sources=row.sources if len(row.sources) < 2 else tuple(sorted(set(row.sources))),
        iri=iri_of(row.id),
        place=row.place,
    )


def _form_of_all(holders: tuple[Held, ...]) -> Form | None:
    if len(holders) == 1:
        return holders[0].form
    forms = {held.form for held in holders}
    if len(forms) == 1:
        return forms.pop()
    return Form.GENERAL if len(forms - {None}) > 1 else None
