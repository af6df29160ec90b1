"""The orders that headings are listed in."""

from officia.model.dates import Date, Day
from officia.model.facts import Incumbency
from officia.model.headings import HeadingKind, OfficialHeading
from officia.model.person import PersonHeading
from officia.naco import comparison_key, normalize_name
from officia.rules.officials.conflicts import comparison_form

ORDERS = ("filing", "chronological")
_END_OF_TIME = (10**6, 1, 1)


def in_order(
    headings: list[OfficialHeading | PersonHeading], order: str
) -> list[OfficialHeading | PersonHeading]:
    """Officials, then persons.

    Filing order is a catalogue's, character by character, so 923 files after 1852. Chronological
    order lists a jurisdiction's offices, then all their incumbents in time, and persons by birth.
    """
    return sorted(headings, key=_filing if order == "filing" else _chronological)


def _filing(heading: OfficialHeading | PersonHeading) -> tuple[bool, str]:
    if isinstance(heading, PersonHeading):
        return (True, comparison_key(heading.authorized.subfields))
    return (False, comparison_form(heading.authorized))


def _chronological(heading: OfficialHeading | PersonHeading) -> tuple[object, ...]:
    if isinstance(heading, PersonHeading):
        date = heading.person.birth or heading.person.death
        return (True, date is None, date.earliest if date else (), _filing(heading))
    issuer = heading.broader if heading.kind is HeadingKind.WORK and heading.broader else heading
    name = heading.office.jurisdiction.name if heading.office else heading.authorized.body
    days = _first_and_last_day(issuer.incumbencies)
    return (False, normalize_name(name), heading.office is not None, days, _filing(heading))


def _first_and_last_day(terms: list[Incumbency]) -> list[Day]:
    """Of terms with one start, one that has no end comes last."""
    if not terms:
        return []
    days = [date.earliest for date in (terms[0].start, terms[-1].end) if isinstance(date, Date)]
    if len(days) == 1:
        days.append(_END_OF_TIME)
    return days
