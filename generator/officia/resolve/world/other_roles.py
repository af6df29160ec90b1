"""Data sets call whoever led a country its "head of government", be that its president."""

from collections.abc import Callable, Sequence
from functools import cache

from officia.model.dates import Date
from officia.model.entries import Entries, IncumbencyEntry
from officia.model.findings import warning
from officia.model.text import quoted
from officia.resolve.world.recognizing import Recognized, TermFinder
from officia.resolve.world.user_rows import UserRows
from officia.resolve.world.world_offices import is_office_of
from officia.resolve.world.world_terms import WorldTerm


def in_their_own_offices(
    entries: Entries, user: UserRows, found: dict[int, Recognized]
) -> dict[int, Recognized]:
    """Correct each row of ``user`` whose role is not its holder's. Returns those that are sure.

    Where the years differ and the world file has nobody else in the role, the holder may have had
    both offices, and the row is only put in doubt.
    """
    finder_in: Callable[[str], TermFinder] = cache(
        lambda jurisdiction: TermFinder(user.terms_in(jurisdiction), user.persons)
    )
    corrected = {}
    for at, row in enumerate(user.rows):
        is_confirmed = at in found and found[at].years_agree
        # In an established heading, "Head of State" is the title itself.
        if is_confirmed or not user.is_role(row) or row.place.file in entries.catalogues:
            continue
        finder = finder_in(row.jurisdiction)
        held = finder.find(row.holders, row.start, row.end) if row.holders else None
        if held is None or any(is_office_of(row.office, term) for term in held.terms):
            continue
        title = held.terms[0].office
        message = f"By the world file, {row.holders[0].name} was then the {title}."
        is_sure = _has_same_years(row, held) or _had_another_holder(row, held, finder.terms)
        if held.is_plain and is_sure:
            fix = f"That title was taken in place of {quoted(row.office)}."
            user.rows[at] = row._replace(office=title, title_from_world=True)
            corrected[at] = held
        else:
            fix = f"Write the title in place of {quoted(row.office)}."
            user.rows[at] = row._replace(doubt=row.doubt or message)
        entries.findings.append(warning("role-differs", message, fix, row.place.at("office")))
    return corrected


def _has_same_years(row: IncumbencyEntry, held: Recognized) -> bool:
    if not (isinstance(row.start, Date) and isinstance(row.end, Date)):
        return False
    return (row.start.year, row.end.year) == (held.terms[0].start.year, held.terms[-1].last_year)


def _had_another_holder(row: IncumbencyEntry, held: Recognized, terms: Sequence[WorldTerm]) -> bool:
    """Whether somebody else had the row's role within the years of the recognized terms."""
    first = row.start.year if isinstance(row.start, Date) else held.terms[0].start.year
    last = row.end.year if isinstance(row.end, Date) else held.terms[-1].last_year
    return any(
        term.start.year < last and first < term.last_year and is_office_of(row.office, term)
        for term in terms
        if term.holders != held.terms[0].holders
    )
