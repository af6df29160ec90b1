"""One term that several rows give: merged where they agree, and reported where they do not."""

from collections import defaultdict
from collections.abc import Iterator
from functools import reduce

from officia.model.dates import Date, Undated
from officia.model.entries import IncumbencyEntry
from officia.model.facts import Attestation, HeadingFacts
from officia.model.findings import Finding, note, warning
from officia.model.links import Links
from officia.read.world_file import is_in_world
from officia.resolve.term_rows import IN_TIME, TermRow, days_of

_When = Date | Undated | None


def once_each(terms: list[TermRow], findings: list[Finding]) -> list[TermRow]:
    """The terms of one office, in order and without repeats."""
    in_order = list(_without_copies(sorted(terms, key=IN_TIME), findings))
    careers: dict[object, list[TermRow]] = defaultdict(list)
    for term in in_order:
        careers[_who(term)].append(term)
    if len(careers) == len(in_order):  # For speed: nobody has two terms.
        return in_order
    kept = [term for career in careers.values() for term in _reconciled(career, findings)]
    if len(kept) == len(in_order):
        return in_order
    return sorted(kept, key=IN_TIME)


def _who(term: TermRow) -> object:
    """The holders and their standing: to act in an office and then to hold it are two terms."""
    return frozenset(holder.draft for holder in term.holders), term.substantive


def _without_copies(terms: list[TermRow], findings: list[Finding]) -> Iterator[TermRow]:
    """The terms without exact repeats. Those that tie in time get an order of their own."""
    tied: list[TermRow] = []
    for term in terms:
        # The first days are compared first, for speed.
        if tied and (term.first_day != tied[0].first_day or IN_TIME(term) != IN_TIME(tied[0])):
            yield from tied if len(tied) == 1 else _merged(tied, findings)
            tied = []
        tied.append(term)
    yield from _merged(tied, findings)


def _merged(tied: list[TermRow], findings: list[Finding]) -> Iterator[TermRow]:
    """One term for each set of rows with the same persons, dates and id."""
    alike: dict[str, list[TermRow]] = defaultdict(list)
    for term in sorted(tied, key=_fullness):
        persons = sorted(holder.person.key for holder in term.holders)
        # As text, since dates and their absence cannot be sorted together.
        alike[repr((persons, term.row.start, term.row.end, term.row.id))].append(term)
    for facts in sorted(alike):
        first, *repeats = alike[facts]
        message = f"This row repeats {first.row.place}, and the two were merged."
        findings += [note("row-repeated", message, place=term.row.place) for term in repeats]
        yield _as_one(alike[facts])


def _reconciled(career: list[TermRow], findings: list[Finding]) -> list[TermRow]:
    """One holder's terms, in order. Each is compared with the last, and the one to end last."""
    kept = career[:1]
    longest = 0
    for term in career[1:]:
        rivals = (len(kept) - 1, longest)
        at = next((at for at in rivals if _is_one_term(kept[at].row, term.row)), None)
        if at is not None and _can_be_merged(kept[at].row, term.row):
            kept[at] = _with_best_dates(kept[at], term, findings)
            continue
        if at is not None:
            findings.append(_doubled(kept[at].row, term.row))
        kept.append(term)
        if _reach(term.row) >= _reach(kept[longest].row):
            longest = len(kept) - 1
    return kept


def _reach(row: IncumbencyEntry) -> tuple[bool, tuple[int, ...]]:
    """Sorts rows by how late they are known to run."""
    dates = [date.latest for date in (row.start, row.end) if isinstance(date, Date)]
    return row.end is Undated.OPEN, max(dates, default=())


def _is_one_term(one: IncumbencyEntry, other: IncumbencyEntry) -> bool:
    """Whether two rows of one holder cannot both be terms of their own."""
    if is_in_world(one.place) or is_in_world(other.place):
        return False  # ``resolve.world`` has compared these, and there the user's facts win.
    if _overlap(one, other):
        return True
    if not (_agree(one.start, other.start) and _agree(one.end, other.end)):
        return False
    # One table may list two terms of one year, one of them by the year alone.
    return one.place.file != other.place.file or one.start == other.start


def _overlap(one: IncumbencyEntry, other: IncumbencyEntry) -> bool:
    """Whether each certainly begins before the other ends."""
    if not (isinstance(one.start, Date) and isinstance(other.start, Date)):
        return _agree(one.end, other.end) and _runs_past_start(one, other)
    if one.start.day and one.start == other.start:
        return one.end != one.start and other.end != other.start
    return _runs_past(one, other.start) and _runs_past(other, one.start)


def _runs_past_start(one: IncumbencyEntry, other: IncumbencyEntry) -> bool:
    """Whether one of two rows that end together has a start, and that before their end."""
    starts = (row.start for row in (one, other) if isinstance(row.start, Date))
    return any(_runs_past(one, start) and _runs_past(other, start) for start in starts)


def _runs_past(row: IncumbencyEntry, date: Date) -> bool:
    if isinstance(row.end, Date):
        return date.is_before(row.end)
    if row.end is Undated.OPEN:
        return True
    # Without an end, a term runs only until the next. One of the same year is no next one.
    return isinstance(row.start, Date) and date.year <= row.start.year


def _agree(one: _When, other: _When) -> bool:
    """Whether both are dates, and can mean the same day."""
    if not (isinstance(one, Date) and isinstance(other, Date)):
        return False
    return one.may_coincide(other)


def _can_be_merged(one: IncumbencyEntry, other: IncumbencyEntry) -> bool:
    """Whether no date and no id of one contradicts the other's."""
    if one.id and other.id and one.id != other.id:
        return False
    for ours, theirs in ((one.start, other.start), (one.end, other.end)):
        if isinstance(ours, Date) and isinstance(theirs, Date) and not _agree(ours, theirs):
            return False
    return True


def _with_best_dates(one: TermRow, other: TermRow, findings: list[Finding]) -> TermRow:
    """The two as one term, with the exacter start and the exacter end."""
    terms = sorted((one, other), key=_fullness)
    first, second = (term.row for term in terms)
    merged = _as_one(terms)
    row = merged.row._replace(
        start=max(first.start, second.start, key=_exactness),
        end=max(first.end, second.end, key=_exactness),
        id=first.id or second.id,
    )
    findings.append(_merger(first, second))
    first_day, last_day = days_of(row)
    return merged._replace(first_day=first_day, last_day=last_day, row=row)


def _exactness(when: _When) -> tuple[bool, ...]:
    """A day is above a month, a certain date above a doubtful one, and any above "Present"."""
    if not isinstance(when, Date):
        return False, when is not None, when is Undated.OPEN
    is_certain = not (when.approximate or when.probable or when.or_year)
    return True, bool(when.day), bool(when.month), is_certain, when.approximate


def _merger(first: IncumbencyEntry, second: IncumbencyEntry) -> Finding:
    """A warning if one row leaves open what the other ends, since either may be the newer."""
    for stale, ended in ((first, second), (second, first)):
        if stale.end in (None, Undated.OPEN) and isinstance(ended.end, Date):
            message = f"This term is open, but {ended.place} ends it in {ended.end.edtf}."
            fix = "That end was taken. Delete whichever row is out of date."
            return warning("row-outdated", message, fix, stale.place.at("end"))
    message = f"This row gives the term of {first.place}. They were merged, with the exacter dates."
    return note("rows-merged", message, place=second.place)


def _doubled(earlier: IncumbencyEntry, row: IncumbencyEntry) -> Finding:
    message = (
        f"The holder has this office twice at once: {_period(row)} here, "
        f"and {_period(earlier)} at {earlier.place}."
    )
    fix = "Both were kept. If they are one term, delete one; else correct the dates."
    return warning("term-doubled", message, fix, row.place)


def _period(row: IncumbencyEntry) -> str:
    start = row.start.edtf if isinstance(row.start, Date) else "?"
    if isinstance(row.end, Date):
        return f"{start} to {row.end.edtf}"
    return f"from {start}"


def _as_one(terms: list[TermRow]) -> TermRow:
    """The first term, with the links, sources and notes of all."""
    first = terms[0]
    rows = [term.row for term in terms]
    merged = first.row._replace(
        links=reduce(Links.joined, {row.links for row in rows}),
        sources=tuple({source for row in rows for source in row.sources}),
        heading=reduce(HeadingFacts.joined, {row.heading for row in rows}),
        attestation=_attestation_of_all(rows),
    )
    return first._replace(row=merged)


def _attestation_of_all(rows: list[IncumbencyEntry]) -> Attestation | None:
    """A dispute stands. Else the best counts, since two rows may rest on one source."""
    stated = {row.attestation for row in rows}
    if Attestation.DISPUTED in stated:
        return Attestation.DISPUTED
    return next((each for each in Attestation if each in stated), None)


def _fullness(term: TermRow) -> tuple[object, ...]:
    """Sorts the rows of one term so that the one that says most comes first."""
    names = [(holder.form or "~", holder.draft.brief_name) for holder in term.holders]
    return (not term.row.brief_name, term.row.brief_name, names, term.row.place)
