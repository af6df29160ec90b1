"""The cells of a table that Wikidata's query service exported."""

from collections.abc import Iterable

from officia.model.links import qid_in
from officia.model.patterns import lazy_pattern

_UNKNOWN = lazy_pattern(r"<?https?://www\.wikidata\.org/\.well-known/genid/\w+>?")
# What follows a literal: @en, ^^xsd:date
_TAG = lazy_pattern(r"(?:@[a-z]{2,3}(?:-[A-Za-z0-9]+)*|\^\^(?:<[^<>]*>|xsd:\w+))$")
_TIMESTAMP = lazy_pattern(r"([+-]?\d{4})(-\d\d)-\d\dT.*")  # +1975-11-22T00:00:00Z
# Wikidata's precisions.
_YEAR = "9"
_MONTH = "10"


def item_in(text: str) -> str:
    """``Q42``, however the cell spells the item; else nothing."""
    return qid_in(text.strip("<>"))


def holds_items(cells: Iterable[str]) -> bool:
    """Whether all of a column's values are items. A label is one only where it is missing."""
    known = [cell for cell in cells if not is_unknown_value(cell)]
    return bool(known) and all(map(item_in, known))


def is_unknown_value(text: str) -> bool:
    """Whether the cell says that there is a value, which nobody knows."""
    return "/genid/" in text and _UNKNOWN.fullmatch(text) is not None


def without_tag(text: str) -> str:
    """A literal of SPARQL's TSV, without its language or datatype."""
    return _TAG.sub("", text)


def as_precise_as(text: str, precision: str) -> str:
    """Wikidata fills up every date to a day, and says in another column how much of it is known."""
    date = _TIMESTAMP.fullmatch(text)
    if not date or not precision.isdecimal():
        return text
    year, month = date.groups()
    if len(precision) == 1 and precision < _YEAR:  # a decade or a century
        return f"{year}~"
    if precision == _YEAR:
        return year
    if precision == _MONTH:
        return year + month
    return text


def may_be_year_alone(text: str) -> bool:
    """Whether the cell is what Wikidata exports for a date of which only the year is known."""
    return text.endswith("-01-01T00:00:00Z")
