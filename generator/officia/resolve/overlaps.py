"""A term that swallows a successor's: two terms typed as one, or a mistyped end."""

from collections.abc import Iterable, Iterator
from itertools import groupby
from operator import attrgetter

from officia.model.dates import Date, Day, Undated
from officia.model.facts import Incumbency
from officia.model.findings import Finding, warning


def swallowed_terms(incumbencies: Iterable[Incumbency], today: Day) -> Iterator[Finding]:
    """A warning for each term within which another's begins and ends.

    The terms come office by office, each in the order of its starts.
    """
    for office, terms in groupby(incumbencies, attrgetter("office")):
        if office.kind.has_incumbents:  # A ministry may have several officials of one title.
            yield from _within_one_office([term for term in terms if term.start], today)


def _within_one_office(terms: list[Incumbency], today: Day) -> Iterator[Finding]:
    """Going back in time, a term need only be compared with the later one that ends soonest."""
    soonest: Incumbency | None = None
    soonest_end: Date | None = None
    for term in reversed(terms):
        if term.acting:  # Somebody may act for a holder who is away.
            continue
        # A term in doubt has had its warning, such as that two holders share a role.
        if (
            not term.doubt
            and soonest
            and soonest_end
            and _swallows(term, soonest, soonest_end, today)
        ):
            yield _warning(term, soonest, soonest_end)
        if not isinstance(term.end, Date):
            continue
        if soonest_end is None or term.end.latest <= soonest_end.latest:
            soonest, soonest_end = term, term.end


def _swallows(term: Incumbency, later: Incumbency, later_end: Date, today: Day) -> bool:
    if not (term.start and later.start):
        return False
    if isinstance(term.end, Date):
        outlasts = later_end.is_before(term.end)
    else:
        # An open term reaches only to today.
        outlasts = term.end is Undated.OPEN and later.start.earliest <= today
    if not outlasts:
        return False
    share_a_holder = any(holder in later.holders for holder in term.holders)
    return term.start.is_before(later.start) and not share_a_holder


def _warning(term: Incumbency, later: Incumbency, later_end: Date) -> Finding:
    message = (
        f"The term of {term.brief_name} takes in the whole term of {later.brief_name}, "
        f"which ends in {later_end.edtf} ({later.place.line})."
    )
    fix = "Correct its end, or divide it into two rows. If both held office at once, leave it."
    return warning("term-swallows", message, fix, term.place.at("end"))
