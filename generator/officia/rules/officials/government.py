"""Who headed a government in an office of another kind, as the President of Mexico does."""

from collections.abc import Sequence

from officia.lexicon.index import Index
from officia.model.dates import Date, Day, Interval, Undated
from officia.model.facts import Incumbency, Office


def times_as_head(office: Office, index: Index) -> list[Interval]:
    """When the lexicon has an office at the head of the government, if its kind does not say so."""
    known = index.jurisdiction(office.jurisdiction.name)
    if known is None or office.kind.role == "head_of_government":
        return []
    if office.doubt or office.jurisdiction.doubt:
        return []
    of_its_type = (each for each in known.offices if each.type.key == office.type)
    return [time for each in of_its_type for time in each.head_of_government]


def headed_government(term: Incumbency, times: Sequence[Interval], today: Day) -> bool:
    """Whether a term falls in one of these times. A single known date stands for all of it."""
    end = Date(*today) if term.end is Undated.OPEN else term.end
    dates = [date for date in (term.start, end) if isinstance(date, Date)]
    if not dates:
        return False
    first, last = dates[0], dates[-1]
    return any(time.holds(first, last) or time.overlaps(first, last) for time in times)
