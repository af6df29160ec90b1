"""Finds headings by what identifies them: an LCCN, a Wikidata id, or any IRI."""

from collections.abc import Iterator
from functools import cached_property

from officia.model.facts import Work
from officia.model.links import Links, identifier_iri, is_absolute
from officia.model.person import PersonHeading
from officia.site.register import Register, SiteEntry


class IdentifierIndex:
    """Headings by their outside links, and by the IRIs of the things that they name."""

    def __init__(self, register: Register) -> None:
        self._register = register

    def entries_with(self, identifier: str) -> list[SiteEntry]:
        """An identifier may be typed in any form that a table takes, such as ``n 79-21164``."""
        iri = identifier_iri(identifier)
        if not is_absolute(iri):
            return []
        return list(self._by_iri.get(_comparable(iri), ()))

    @cached_property
    def _by_iri(self) -> dict[str, dict[SiteEntry, None]]:
        """Made when it is first needed, since most columns hold names."""
        by_iri: dict[str, dict[SiteEntry, None]] = {}
        for iri, entry in self._identified():
            by_iri.setdefault(_comparable(iri), {})[entry] = None
        return by_iri

    def _identified(self) -> Iterator[tuple[str, SiteEntry]]:
        yield from self._register.things()
        for entry in self._register.entries:
            yield entry.concept.iri, entry
            for links in links_in(entry):
                for iri in (*links.authorities, *links.same_as):
                    yield iri, entry


def links_in(entry: SiteEntry) -> list[Links]:
    """The outside links of each thing that a heading names."""
    if isinstance(entry.heading, PersonHeading):
        return [entry.heading.person.links]
    focus = entry.heading.focus if entry.heading else ()
    return [fact.links for fact in focus if not isinstance(fact, Work)]


def successors_of(entry: SiteEntry, register: Register) -> list[SiteEntry]:
    """The headings that now stand for a withdrawn one, however often it was replaced."""
    reached = [entry]
    for each in reached:  # The list grows as it is read.
        for iri in each.concept.replaced_by:
            successor = register.by_iri.get(iri)
            if successor and successor not in reached:
                reached.append(successor)
    return [each for each in reached[1:] if each.heading]


def _comparable(iri: str) -> str:
    """An address that is copied from a browser may have https, and the name of its page."""
    return iri.replace("https://", "http://", 1).removesuffix("/index.html").removesuffix("/")
