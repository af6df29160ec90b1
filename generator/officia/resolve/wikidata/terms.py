"""Offices and their holders from Wikidata, as entries that build.

What Wikidata leaves unknown, or states in a way that cannot be true, becomes ``?`` and a warning.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from officia.lexicon.index import Index
from officia.model.dates import Date, Undated
from officia.model.entries import Entries, IncumbencyEntry
from officia.model.findings import Finding, Place, note, warning
from officia.model.links import NO_LINKS
from officia.model.own_languages import LEXICON_LANGUAGE
from officia.model.person import Person
from officia.model.text import primary_language
from officia.rdf.solutions import Solution
from officia.resolve.wikidata.calendars import calendar_warnings
from officia.resolve.wikidata.humans import Human, human_of, is_human
from officia.resolve.wikidata.posts import Offices, Post
from officia.services.wikidata.query_service import Wikidata, by_number, qid_of
from officia.services.wikidata.times import date_in

_ACTING = "Q4676846"
_FILL_IN = "The table has ? in its place: put in the right date."

StartAndEnd = tuple[Date | Undated, Date | Undated | None]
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
        terms: list[IncumbencyEntry] = []
        for qid in by_number(held):
            if holder := everybody[qid]:
                terms += _terms(post, holder, held[qid], entries.findings)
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
    distinct = set()
    for rows in dated or statements[:1]:
        acting = any(qid_of(row, "nature") == _ACTING for row in rows)
        distinct.add((_period(post, holder, rows, findings), acting))
    for (start, end), acting in distinct:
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
) -> StartAndEnd:
    """The end stays empty, which means in office, only if nothing shows that it is over."""
    start, end = date_in(rows, "start"), date_in(rows, "end")
    term = f"{holder.holder.name or holder.person.id} as {post.row.office}"
    place = holder.person.place
    if start and end and end.is_before(start):
        message = f"The term of {term} ends, {end.edtf}, before it starts, {start.edtf}."
        findings.append(warning("period-order", message, _FILL_IN, place))
        return start, Undated.UNKNOWN
    for name, date in (("start", start), ("end", end)):
        if date:
            findings += calendar_warnings(rows, name, f"the term of {term}", place)
    period = start or Undated.UNKNOWN, end or _missing_end(post, holder.person, rows, start)
    findings += _unknown_dates(period, term, place)
    return period


def _missing_end(
    post: Post, person: Person, rows: Sequence[Solution], start: Date | None
) -> Undated | None:
    """Unknown, if the term must be over. None, if the holder may still be in office."""
    has_some_end = any("end_given" in row or "end_date" in row for row in rows)
    is_dead = person.death or person.deceased
    if has_some_end or is_dead or start is None or post.item.has("abolished"):
        return Undated.UNKNOWN
    return None


def _unknown_dates(period: StartAndEnd, term: str, place: Place) -> Iterator[Finding]:
    sides = zip(("start", "end"), period, strict=True)
    if unknown := [side for side, date in sides if date is Undated.UNKNOWN]:
        message = f"Wikidata has no one year for the {' or the '.join(unknown)} of {term}."
        yield warning("date-unknown", message, _FILL_IN, place)


def _in_time(term: IncumbencyEntry) -> tuple[object, ...]:
    days = [date.earliest for date in (term.start, term.end) if isinstance(date, Date)]
    return (days, term.holders[0].person_id, repr(term))
