"""The facts and links that differ behind a heading which two releases share."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from officia.model.concepts import Concept
from officia.model.dates import Date, Undated
from officia.model.facts import Coverage, Incumbency, Jurisdiction, Office, Thing, Title, Work
from officia.model.person import Person
from officia.release.evidence import description_of
from officia.release.published import Release
from officia.rules.dates.spelling import activity_as_typed

Columns = dict[str, set[str]]
"""By the name of a table's column, what it holds."""

_LINKS = ("same_as", "authority")
_DATES = ("start", "end", "date", "birth", "death")
_OF_THE_WORDING = ("holder", "form", "acting", "kind", "title", "variant", "fuller_form", "active")


class Revision(NamedTuple):
    """One column's values before and after. ``kind`` is ``fact`` or ``link``."""

    kind: str
    column: str
    old: str
    new: str


class FactsBehind:
    """What one release says of the things behind each heading."""

    def __init__(self, release: Release) -> None:
        self._things = {release.iris[id(thing)]: thing for thing in release.things()}
        named = {iri for concept in release.concepts for iri in concept.focus}
        # The terms of ministers and other officials have no heading but their office's.
        self._terms: dict[int, list[Incumbency]] = defaultdict(list)
        for term in release.facts.incumbencies:
            if release.iris[id(term)] not in named:
                self._terms[id(term.office)].append(term)

    def of(self, concept: Concept) -> Columns:
        """Nothing, for a concept of another vocabulary."""
        columns: Columns = defaultdict(set)
        things = [self._things[iri] for iri in concept.focus if iri in self._things]
        for thing in things:
            for column, value in self._with_terms(thing):
                columns[column].add(value)
        if things:
            columns["variant"] = {variant.text for variant in concept.variants}
        return columns

    def _with_terms(self, thing: Thing) -> Iterator[tuple[str, str]]:
        yield from _cells_of(thing)
        for term in self._terms.get(id(thing), ()):
            yield "term", _term_in_brief(term)
            yield from _citations_of(term)


def revisions_between(before: Columns, after: Columns, *, is_reworded: bool) -> Iterator[Revision]:
    """What differs. Where the heading ``is_reworded``, what that already shows is left out."""
    if before == after or not (before and after):
        return
    for column in sorted(before.keys() | after.keys()):
        old = before.get(column, set()) - {""}
        new = after.get(column, set()) - {""}
        if old == new or (is_reworded and _shows_in_heading(column, old, new)):
            continue
        kind = "link" if column in _LINKS else "fact"
        if column not in _DATES:  # Of a list, such as the variants, only what differs is shown.
            old, new = old - new, new - old
        yield Revision(kind, column, _listed(old), _listed(new))


def _shows_in_heading(column: str, old: set[str], new: set[str]) -> bool:
    """A heading has a date's year, but not its day."""
    if column in _DATES:
        return _years(old) != _years(new)
    return column in _OF_THE_WORDING


def _years(dates: set[str]) -> set[str]:
    return {date[:5].rstrip("-") for date in dates}


def _listed(values: set[str]) -> str:
    return ", ".join(sorted(values)) or "none"


def _cells_of(thing: Thing) -> Iterator[tuple[str, str]]:
    yield from _citations_of(thing)
    if isinstance(thing, Incumbency):
        yield from _of_term(thing)
    elif isinstance(thing, Person):
        yield from _of_person(thing)
    elif isinstance(thing, Office):
        yield from _of_office(thing)
    elif isinstance(thing, Jurisdiction):
        yield from _of_jurisdiction(thing)
    else:
        yield "date", _date(thing.date)


def _citations_of(thing: Thing) -> Iterator[tuple[str, str]]:
    """Its notes, links and sources."""
    notes = thing.public_note if isinstance(thing, Person) else thing.heading.notes
    yield from _each("public_note", notes)
    if not isinstance(thing, Work):
        yield from _each("same_as", thing.links.same_as)
        yield from _each("authority", thing.links.authorities)
    if isinstance(thing, Office | Incumbency | Person):
        yield from _each("source", thing.sources)


def _of_term(term: Incumbency) -> Iterator[tuple[str, str]]:
    yield "start", _date(term.start)
    yield "end", _date(term.end)
    yield "form", term.form or ""
    yield "attestation", term.attestation or ""
    yield from _each("holder", map(description_of, term.holders))
    if term.acting:
        yield "acting", "yes"


def _of_person(person: Person) -> Iterator[tuple[str, str]]:
    yield "birth", _date(person.birth)
    yield "death", _date(person.death)
    yield "fuller_form", person.fuller_form
    yield "occupation", person.occupation
    yield "language", person.language
    if person.active:
        yield "active", activity_as_typed(person.active)


def _of_office(office: Office) -> Iterator[tuple[str, str]]:
    yield "kind", office.kind
    yield from _each("title", map(_title_in_brief, office.titles))
    yield from _each("coverage", map(_coverage_in_brief, office.coverage))


def _of_jurisdiction(jurisdiction: Jurisdiction) -> Iterator[tuple[str, str]]:
    yield "kind", jurisdiction.kind
    yield "start", _date(jurisdiction.start)
    yield "end", _date(jurisdiction.end)
    yield from _each("languages", jurisdiction.languages)
    yield from _each("successor", (later.name for later in jurisdiction.successors))
    if jurisdiction.governing_power:
        yield "governing_power", jurisdiction.governing_power.name


def _term_in_brief(term: Incumbency) -> str:
    holders = " and ".join(map(description_of, term.holders))
    return f"{holders} {_date(term.start)}/{_date(term.end)}".strip()


def _title_in_brief(title: Title) -> str:
    return f"{title.text} ({title.language} {title.form})"


def _coverage_in_brief(coverage: Coverage) -> str:
    return f"{coverage.status} {_date(coverage.start)}/{_date(coverage.end)}"


def _date(date: Date | Undated | None) -> str:
    return date.edtf if isinstance(date, Date) else ""


def _each(column: str, values: Iterable[str]) -> Iterator[tuple[str, str]]:
    return ((column, value) for value in values)
