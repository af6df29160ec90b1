"""The user's entries, with all that the world file has to say of them."""

from dataclasses import replace

from officia.model.dates import Date
from officia.model.entries import Entries, IncumbencyEntry
from officia.model.settings import Settings
from officia.read.world_file import is_in_world
from officia.resolve.world.differing_dates import differing_dates
from officia.resolve.world.known_holders import KnownHolders
from officia.resolve.world.other_roles import in_their_own_offices
from officia.resolve.world.recognizing import Recognized
from officia.resolve.world.settled_titles import WorldTitles
from officia.resolve.world.shared_persons import share_persons
from officia.resolve.world.shared_terms import SharedTerms
from officia.resolve.world.user_rows import UserRows


def consult_world(entries: Entries, settings: Settings) -> Entries:
    """Settle doubts; and where the world file is an input or its facts are asked for, add those."""
    entries = replace(entries, findings=list(entries.findings))
    user = UserRows(entries, settings)
    found = dict(user.recognized())
    found |= in_their_own_offices(entries, user, found)
    rows = _settled_rows(entries, user, found, settings)
    if user.included:
        rows = _beside_world(entries, user, found, rows, settings.language)
    else:
        entries.incumbencies = rows
    if settings.world_facts:
        pairs = [(rows[at], recognized) for at, recognized in found.items()]
        entries.findings += differing_dates(pairs, user.persons)
    if user.takes_facts:
        share_persons(entries)
    return entries


def _settled_rows(
    entries: Entries, user: UserRows, found: dict[int, Recognized], settings: Settings
) -> list[IncumbencyEntry]:
    """The user's rows with their titles, their holders and their links."""
    rows = list(user.rows)
    if not (found or user.included):
        return rows
    titles = WorldTitles(entries, user)
    included = {person.id for person in entries.persons if is_in_world(person.place)}
    holders = KnownHolders(user, included, settings)
    for at, recognized in found.items():
        row = holders.of_term(titles.settle(rows[at], recognized), recognized)
        if settings.world_facts or _is_included(recognized, user):
            row = _with_links(row, recognized)
        rows[at] = row
    entries.titles = entries.titles + titles.titles_needed()
    if user.takes_facts:
        for at in (at for at in range(len(rows)) if at not in found):
            rows[at] = holders.of_other_term(rows[at], entries.findings)
    return rows


def _beside_world(
    entries: Entries,
    user: UserRows,
    found: dict[int, Recognized],
    rows: list[IncumbencyEntry],
    language: str,
) -> list[IncumbencyEntry]:
    """Enter the user's rows in the place of the world file's. Returns them as they were entered."""
    in_both = {at: each for at, each in found.items() if _is_included(each, user)}
    shared = SharedTerms(entries, user, in_both, language)
    rows = [
        shared.merged(row, in_both[at]) if at in in_both else row for at, row in enumerate(rows)
    ]
    shared.apply(rows)
    return rows


def _is_included(found: Recognized, user: UserRows) -> bool:
    return any(term.jurisdiction in user.included for term in found.terms)


def _with_links(row: IncumbencyEntry, found: Recognized) -> IncumbencyEntry:
    """An authority record is for one heading, so it fits only a row with the same years."""
    first, last = found.terms[0], found.terms[-1]
    if row.links.authorities or not found.is_plain:
        return row
    if not isinstance(row.start, Date) or row.start.year != first.start.year:
        return row
    if isinstance(row.end, Date) and row.end.year != last.last_year:
        return row
    links = row.links
    for term in found.terms:
        links = links.joined(term.links)
    return row._replace(links=links)
