"""Offices and their holders from Wikidata, as entries that build.

What Wikidata leaves unknown, or states in a way that cannot be true, becomes ``?`` and a warning.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from officia.lexicon.index import Index
from officia.model.dates import Date, Undated
from officia.model.entries import Entries, IncumbencyEntry
from officia.model.findings import Finding, note, warning
from officia.model.links import NO_LINKS
from officia.model.own_languages import LEXICON_LANGUAGE
from officia.model.text import primary_language
from officia.rdf.solutions import Solution
from officia.resolve.wikidata.calendars import calendar_warnings
from officia.resolve.wikidata.humans import Human, human_of, is_human
from officia.resolve.wikidata.posts import Offices, Post
from officia.services.wikidata.query_service import Wikidata, by_number, qid_of
from officia.services.wikidata.times import date_in

_ACTING = "Q4676846"

Statements = list[list[Solution]]
"""The rows of each statement: one with two starts, say, has two."""


def wikidata_entries(
    qids: Sequence[str], wikidata: Wikidata, language: str, index: Index
) -> Entries:
    """The entries of these offices, and of the heads of these countries."""
    entries = Entries()
    posts = Offices(wikidata, language, index, entries).posts(qids)
    everybody: dict[str, Human | None] = {}
    # Somebody who was both a president and an emperor is named as an emperor.
    for post in sorted(posts, key=lambda post: not post.regnal):
        held = _by_holder(post.tenures.rows)
        new = by_number(held.keys() - everybody.keys())
        everybody |= _persons(new, post, wikidata, primary_language(language), entries.findings)
        terms = [
            term
            for qid in by_number(held)
            if (holder := everybody[qid])
            for term in _terms(post, holder, held[qid], entries.findings)
        ]
        entries.incumbencies += [post.row, *sorted(terms, key=_in_time)]
    entries.persons = [holder.person for holder in everybody.values() if holder]
    return entries


def _by_holder(rows: Sequence[Solution]) -> dict[str, Statements]:
    statements: dict[str, dict[object, list[Solution]]] = defaultdict(lambda: defaultdict(list))
    for number, row in enumerate(rows):
        statements[qid_of(row, "item")][row.get("statement", number)].append(row)
    return {qid: list(theirs.values()) for qid, theirs in statements.items()}


def _persons(
    qids: Sequence[str], post: Post, wikidata: Wikidata, our_language: str, findings: list[Finding]
) -> dict[str, Human | None]:
    """None for a holder who is no human being."""
    languages = list(
        dict.fromkeys(
            (our_language, "mul", LEXICON_LANGUAGE, *map(primary_language, post.customs.languages))
        )
    )
    items = wikidata.persons(qids, languages)
    nameless = [qid for qid in qids if not items[qid].has("label")]
    in_any_language = dict(zip(nameless, wikidata.items(nameless), strict=True))
    persons: dict[str, Human | None] = {}
    for qid, item in items.items():
        label = in_any_language.get(qid, item).label(languages)
        if is_human(item):
            persons[qid] = human_of(item, label, post, findings)
        else:
            persons[qid] = None
            message = f'"{label}" was left out: Wikidata does not call this holder a human being.'
            findings.append(note("holder-not-human", message, place=item.place))
    return persons


def _terms(
    post: Post, holder: Human, statements: Statements, findings: list[Finding]
) -> Iterator[IncumbencyEntry]:
    """The holder's terms. Statements without dates are used only if none has any."""
    dated = [rows for rows in statements if any(map(_has_dates, rows))]
    periods = {
        (*_period(post, holder, rows, findings), any(qid_of(r, "nature") == _ACTING for r in rows))
        for rows in dated or statements[:1]
    }
    for start, end, acting in periods:
        yield post.row._replace(
            holders=(holder.holder,),
            start=start,
            end=end,
            acting=acting,
            kind=None,
            doubt=post.tenures.doubt,
            links=NO_LINKS,
            sources=holder.person.sources,
            place=holder.person.place,
        )


def _has_dates(row: Solution) -> bool:
    return "start_date" in row or "end_date" in row


def _period(
    post: Post, holder: Human, rows: Sequence[Solution], findings: list[Finding]
) -> tuple[Date | Undated, Date | Undated | None]:
    """The end stays empty, which means in office, only if nothing shows that it is over."""
    person, start, end = holder.person, date_in(rows, "start"), date_in(rows, "end")
    term = f"{holder.holder.name or person.id} as {post.row.office}"
    fix = "The table has ? in its place: put in the right date."
    if start and end and end.is_before(start):
        message = f"The term of {term} ends, {end.edtf}, before it starts, {start.edtf}."
        findings.append(warning("period-order", message, fix, person.place))
        return start, Undated.UNKNOWN
    for name, date in (("start", start), ("end", end)):
        if date:
            findings += calendar_warnings(rows, name, f"the term of {term}", person.place)
    is_over = (
        any("end_given" in row or "end_date" in row for row in rows)
        or bool(person.death or person.deceased or not start)
        or post.item.has("abolished")
    )
    lacking = [
        name for name, lacks in (("start", not start), ("end", is_over and not end)) if lacks
    ]
    if lacking:
        message = f"Wikidata has no one year for the {' or the '.join(lacking)} of {term}."
        findings.append(warning("date-unknown", message, fix, person.place))
    return start or Undated.UNKNOWN, end or (Undated.UNKNOWN if is_over else None)


def _in_time(term: IncumbencyEntry) -> tuple[object, ...]:
    days = [date.earliest for date in (term.start, term.end) if isinstance(date, Date)]
    return (days, term.holders[0].person_id, repr(term))
