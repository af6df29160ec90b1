"""Rows of ``incumbencies`` as facts: in order, once each, with their holders and their ends."""

from collections import defaultdict
from itertools import chain
from operator import attrgetter

from officia.model.dates import Date, Day, Undated
from officia.model.entries import IncumbencyEntry
from officia.model.facts import Form, Incumbency, Office
from officia.model.findings import Finding, Place, error, warning
from officia.model.keys import Keys, iri_of
from officia.model.lexicon import Wording
from officia.resolve.brief_names import brief_name, terms_a_lifetime_apart
from officia.resolve.holders import PersonRegister
from officia.resolve.offices import ResolvedTitle
from officia.resolve.overlaps import swallowed_terms
from officia.resolve.person_drafts import ResolvedHolder
from officia.resolve.repeated_terms import once_each
from officia.resolve.term_rows import TermRow, days_of

# These are quicker than lambdas, and run for every row.
_KEY = attrgetter("key")
_SLUG = attrgetter("slug")
_PERSON = attrgetter("draft.person")


def terms_by_office(
    rows: list[tuple[IncumbencyEntry, ResolvedTitle]],
    register: PersonRegister,
    findings: list[Finding],
) -> dict[Office, list[TermRow]]:
    """The rows whose holders are known, office by office."""
    terms: dict[Office, list[TermRow]] = defaultdict(list)
    for row, title in rows:
        found = [register.find(holder, row, title) for holder in row.holders]
        if None in found:
            continue
        findings += _warnings(row, title.office)
        terms[title.office].append(_term_row(row, title, tuple(filter(None, found))))
    return terms


def _term_row(
    row: IncumbencyEntry, title: ResolvedTitle, holders: tuple[ResolvedHolder, ...]
) -> TermRow:
    if len(holders) > 1:  # A person who is named twice counts once.
        holders = tuple({holder.draft: holder for holder in holders}.values())
    first_day, last_day = days_of(row)
    slug = "-and-".join(sorted(map(_SLUG, holders)))
    acting = bool(holders) and (row.acting or title.acting)
    return TermRow(first_day, slug, not acting, last_day, row, holders)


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


def _warnings(row: IncumbencyEntry, office: Office) -> tuple[Finding, ...]:
    if not row.holders and not office.kind.is_body:
        message = "This row has dates and no holder, so it gives only the office's own heading."
        fix = "Name the holder, or set kind to ruling body."
        return (warning("holder-missing", message, fix, row.place.at("person")),)
    if row.start is None and office.kind.has_incumbents:
        message = "The start is empty, so the heading shows a question mark."
        fix = "Give the start, or ? if unknown."
        return (warning("start-unknown", message, fix, row.place.at("start")),)
    return ()


def incumbencies_of(
    terms: dict[Office, list[TermRow]], wording: Wording, today: Day, findings: list[Finding]
) -> list[Incumbency]:
    """The facts, once the persons are made."""
    every_term = list(chain.from_iterable(terms.values()))
    findings += terms_a_lifetime_apart((term.row, term.holders) for term in every_term)
    keys = Keys([term.row.id for term in every_term])
    ids: dict[str, Place] = {}
    incumbencies = []
    for office in sorted(terms, key=_KEY):
        in_order = once_each(terms[office], findings)
        ends = _OfficeEnds(office, in_order, today, findings)
        for term in in_order:
            row = term.row
            # The periods of one catalogue heading have the very same Place, and share its id.
            if row.id and ids.setdefault(row.id, row.place) is not row.place:
                findings.append(_repeated_id(row, ids[row.id]))
            else:
                end = ends.of(term)
                incumbencies.append(_incumbency(term, office, end, keys, wording, findings))
    findings += swallowed_terms(incumbencies, today)
    return incumbencies


def _repeated_id(row: IncumbencyEntry, first: Place) -> Finding:
    message = f"Another term has the id {row.id}, at {first}."
    fix = "Give each term an id of its own, or pass over the column with --column id=."
    return error("id-repeated", message, fix, row.place.at("id"))


class _OfficeEnds:
    """Says what an empty or open end means, among the terms of one office."""

    def __init__(
        self, office: Office, in_order: list[TermRow], today: Day, findings: list[Finding]
    ) -> None:
        self._kind = office.kind
        self._findings = findings
        # A holder whose start lies ahead has succeeded nobody yet.
        begun = [term for term in in_order if term.first_day <= today]
        self._latest = begun[-1] if begun else None
        substantive = (term for term in reversed(begun) if term.substantive)
        self._latest_substantive = next(substantive, None)

    def of(self, term: TermRow) -> Date | Undated:
        """The end of a term."""
        end = term.row.end or self._empty_end(term)
        if end is Undated.OPEN and not self._kind.is_body:
            return self._open_while_alive(term)
        return end

    def _empty_end(self, term: TermRow) -> Undated:
        """An empty end means "in office" only until a later term has begun."""
        row = term.row
        if not isinstance(row.start, Date):
            return Undated.UNKNOWN
        if not self._is_succeeded(term, row.start):
            return Undated.OPEN
        if not self._kind.is_under_agency:
            message = "The end is empty and a later term follows, so the end was taken as unknown."
            fix = "Give the end; or ? if it is unknown, or Present if both are in office."
            self._findings.append(warning("end-unknown", message, fix, row.place.at("end")))
        return Undated.UNKNOWN

    def _is_succeeded(self, term: TermRow, start: Date) -> bool:
        """An acting holder is succeeded by anybody, but a substantive one not by an acting one."""
        latest = self._latest_substantive
        if latest and latest.slug == term.slug and latest.first_day[0] == term.first_day[0]:
            return False  # The same term, from another day of that year.
        if not (latest and term.substantive):
            latest = self._latest
        return latest is not None and latest.first_day > start.latest

    def _open_while_alive(self, term: TermRow) -> Undated:
        """A dead holder is not in office, though the day on which the term ended is not known."""
        for holder in term.holders:
            person = holder.person
            if not (person.death or person.deceased):
                continue
            died = f"died in {person.death.edtf}" if person.death else "has died"
            message = f"The term is open but its holder {died}, so the end was taken as unknown."
            fix = "Give the end, or ? if it is not known."
            self._findings.append(warning("end-unknown", message, fix, term.row.place.at("end")))
            return Undated.UNKNOWN
        return Undated.OPEN


def _incumbency(
    term: TermRow,
    office: Office,
    end: Date | Undated,
    keys: Keys,
    wording: Wording,
    findings: list[Finding],
) -> Incumbency:
    row, holders = term.row, term.holders
    start = row.start if isinstance(row.start, Date) else None
    natural_key = f"{office.key}/{_year_in_key(start)}-{term.slug}".rstrip("-")
    if not term.substantive:
        natural_key += "-acting"
    name = brief_name(row, holders, wording, findings)
    return Incumbency(
        key=keys.take(row.id, natural_key),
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
        title_from_world=row.title_from_world,
        heading=row.heading,
        links=row.links,
        sources=row.sources if len(row.sources) < 2 else tuple(sorted(set(row.sources))),
        iri=iri_of(row.id),
        place=row.place,
        attestation=row.attestation,
    )


def _year_in_key(start: Date | None) -> str:
    if start is None:
        return "undated"
    if start.year > 0:
        return str(start.year)
    return f"{1 - start.year}bc"  # The year 0 is 1 B.C.


def _form_of_all(holders: tuple[ResolvedHolder, ...]) -> Form | None:
    """The holders' common gender; the general form for a king and a queen together."""
    if len(holders) == 1:
        return holders[0].form
    forms = {holder.form for holder in holders}
    if len(forms) == 1:
        return forms.pop()
    return Form.GENERAL if len(forms - {None}) > 1 else None
