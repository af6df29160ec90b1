"""Rows of ``works`` as facts: each with the term of office that it was issued in."""

from collections import defaultdict
from collections.abc import Sequence

from officia.model.dates import Date, Undated
from officia.model.entries import WorkEntry
from officia.model.facts import Incumbency, Office, Work
from officia.model.findings import Finding, error, warning
from officia.model.keys import Keys, iri_of, pinned_key, slug
from officia.naco import normalize
from officia.resolve.holders import name_in_full
from officia.resolve.offices import NamedOffice, Naming
from officia.rules.names.splitting import direct_order
from officia.rules.officials.periods import periods_of

_Issuers = dict[str, list[tuple[Incumbency, ...]]]


def resolve_works(
    rows: Sequence[WorkEntry],
    namings: dict[NamedOffice, Naming],
    incumbencies: Sequence[Incumbency],
    findings: list[Finding],
) -> list[Work]:
    """The works, once each."""
    if not rows:
        return []
    terms: dict[Office, list[Incumbency]] = defaultdict(list)
    for incumbency in incumbencies:
        terms[incumbency.office].append(incumbency)
    by_id = {incumbency.iri or incumbency.key: incumbency for incumbency in incumbencies}
    issuers: dict[Office, _Issuers] = {}
    found: dict[tuple[str, str, str, str], tuple[WorkEntry, Office, Incumbency | None]] = {}
    for row in rows:
        office = namings[row.jurisdiction, row.office, row.known_office].office
        if office not in issuers:
            issuers[office] = _issuers(office, terms[office])
        issuer = by_id.get(pinned_key(row.incumbency) or row.incumbency) or _issuer(
            row, office, issuers[office], findings
        )
        if not isinstance(issuer, Finding):
            natural = f"{issuer.key if issuer else office.key}/{slug(row.title)}"
            same = (natural, row.date.edtf if row.date else "", row.title, row.id)
            found.setdefault(same, (row, office, issuer))
        else:
            findings.append(issuer)
    keys = Keys([row.id for row in rows])
    works = []
    for same in sorted(found):
        row, office, issuer = found[same]
        key = keys.take(row.id, same[0])
        works.append(
            Work(
                key=key,
                title=row.title,
                office=office,
                incumbency=issuer,
                date=row.date,
                iri=iri_of(row.id),
                place=row.place,
                heading=row.heading,
            )
        )
    return sorted(works, key=lambda work: work.key)


def _issuers(office: Office, terms: list[Incumbency]) -> _Issuers:
    """The office's periods: all under "", and each under every way of naming a holder."""
    issuers: _Issuers = defaultdict(list)
    for period in periods_of(terms, []):
        names = {""}
        for term in period:
            names.add(term.brief_name)
            for person in term.holders:
                names.update((person.id, person.surname, name_in_full(person)))
        for name in set(map(normalize, names)):
            issuers[name].append(period)
    return issuers


def _issuer(
    row: WorkEntry, office: Office, issuers: _Issuers, findings: list[Finding]
) -> Incumbency | Finding | None:
    """The issuing term; None for a compilation from several holders (6.31.1.4)."""
    names = [name.strip() for name in row.person.split("|") if name.strip()]
    is_body = office.kind.is_body
    if not names and not (is_body and issuers[""]):
        return None
    choices = [issuers.get(normalize(direct_order(name)), []) for name in names] or [issuers[""]]
    if not all(choices):
        message = f"{names[choices.index([])]} has no term in this office."
        fix = "Write the name as in incumbencies, or add the term there."
        return error("issuer-unknown", message, fix, row.place.at("person"), "6.31.1")
    periods = [period for period in choices[0] if all(period in other for other in choices[1:])]
    if not periods:
        return None
    dated = [p for p in periods if any(_covers(term, row.date) for term in p)]
    if len(dated or periods) > 1:
        message = f"{row.person or row.office} has {len(periods)} periods of office."
        fix = "Give a date that falls within only one of them."
        return error("issuer-ambiguous", message, fix, row.place.at("date"), "6.31.1")
    if not dated:
        message = "The work's date lies outside its issuer's years of office."
        findings.append(warning("work-outside-term", message, "Check it.", row.place.at("date")))
    [period] = dated or periods
    return next((term for term in period if _covers(term, row.date)), period[0])


def _covers(term: Incumbency, date: Date | None) -> bool:
    if date is None:
        return True
    begun = term.start is None or term.start.earliest <= date.latest
    return begun and (isinstance(term.end, Undated) or date.earliest <= term.end.latest)
