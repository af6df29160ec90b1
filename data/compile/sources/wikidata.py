"""Three recorded query results from Wikidata. Together they are one source."""

from collections.abc import Iterator

from data.compile.model import Claim, Extent, Role
from data.compile.sources.folder import SourceFolder
from data.compile.sources.titles import role_in
from data.compile.spans import OPEN, UNKNOWN, Span, is_iso

SOURCE = "Wikidata"
_ROLES = {"head_of_state": Role.STATE, "head_of_government": Role.GOVERNMENT}


def claims(folder: SourceFolder) -> Iterator[Claim]:
    yield from _history(folder)
    yield from _recent_holders(folder)
    yield from _holders_of_2022(folder)


def _date(text: str) -> str:
    """The query results show a bare year as its 1 January."""
    return text.partition("T")[0].removesuffix("-01-01")


def _span(start: str, end: str) -> tuple[Span, Extent]:
    span = Span(_date(start), _date(end))
    has_sound_end = span.end == OPEN or is_iso(span.end)
    if is_iso(span.start) and has_sound_end and span.days >= 0:
        return span, Extent.TERM
    return Span(UNKNOWN, UNKNOWN), Extent.UNDATED


def _history(folder: SourceFolder) -> Iterator[Claim]:
    """All heads of the present states, with Portuguese labels."""
    for row in folder.rows("world/leaders_history.csv"):
        span, extent = _span(row["start"], row["end"])
        role, item = _ROLES[row["role"]], row["person_qid"]
        yield Claim(SOURCE, row["iso3"], role, row["person"], span, extent, item, english=False)


def _recent_holders(folder: SourceFolder) -> Iterator[Claim]:
    """Terms with English labels, gender and life dates."""
    for row in folder.rows("world/wikidata-holders.csv"):
        role = role_in(row["office"])
        if role is None:
            continue
        span, extent = _span(row["start"], row["end"])
        if span.end == OPEN:  # it was open years ago
            span, extent = Span(span.start, span.start), Extent.SIGHTING
        yield Claim(
            SOURCE,
            row["country_qid"],
            role,
            row["person"],
            span,
            extent,
            holder=row["person_qid"],
            gender=row["gender"],
            birth=_date(row["birth"]),
            death=_date(row["death"]),
        )


def _holders_of_2022(folder: SourceFolder) -> Iterator[Claim]:
    """Only English labels: the list does not say which office is which."""
    for row in folder.rows("world/world-leaders-2022.csv"):
        name, item, span = row["officeholderLabel"], row["officeholder"], Span(UNKNOWN, UNKNOWN)
        yield Claim(SOURCE, row["countryid"], Role.STATE, name, span, Extent.UNDATED, item)
