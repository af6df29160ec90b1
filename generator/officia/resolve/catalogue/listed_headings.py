"""The offices, terms of office and works that a list of headings names."""

from collections.abc import Iterable

from officia.lexicon.index import index_of
from officia.model.entries import Entries, WorkEntry
from officia.model.findings import Finding, Place, note, warning
from officia.model.settings import Settings
from officia.model.text import clean
from officia.resolve.catalogue.mentions import Mentions
from officia.rules.parse.levels import without_period
from officia.rules.parse.parser import HeadingParser
from officia.rules.parse.words import names_a_body


def enter_headings(
    headings: Iterable[tuple[str, Place]], settings: Settings, entries: Entries
) -> None:
    """Add what the headings name to the entries."""
    parser = HeadingParser(index_of(settings.language))
    mentions = Mentions(settings, entries)
    for text, place in headings:
        parsed = parser.parse(text)
        if parsed is None:
            entries.findings.append(_no_official(text, place))
            continue
        mention = mentions.of(parsed, place)
        if mention is None or not parsed.ending.startswith(". "):
            continue
        rest = parsed.ending.removeprefix(". ")
        if title := _work(rest):
            mention.works.setdefault(title, WorkEntry("", "", title, place=place))
        elif rest.strip(". "):
            message = f"{rest} names no work of {parsed.point.text}, and was left out."
            fix = "If it is one, enter it in the works table."
            entries.findings.append(note("heading-changed", message, fix, place))
    mentions.finish()


def _work(rest: str) -> str:
    """A title after the heading. ``Press Office`` would be a unit of it, and no work."""
    title = rest.partition("--")[0].strip()
    if names_a_body(" ".join(title.split()[:2])):
        return ""
    return title if title.endswith("...") else without_period(title)


def _no_official(text: str, place: Place) -> Finding:
    message = f"{clean(text)} was not recognized as an official's heading, and was left out."
    return warning("heading-unused", message, "If it is one, enter it in a table.", place)
