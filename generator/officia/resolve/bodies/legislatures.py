"""A legislature, court or ministry that is typed as the jurisdiction is the row's agency."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache

from officia.lexicon.body_loading import body_lexicon
from officia.lexicon.governments import government_of
from officia.lexicon.index import Index
from officia.lexicon.title_patterns import kind_of_body, main_words
from officia.model.bodies import BodyKind
from officia.model.entries import Entries, IncumbencyEntry
from officia.model.headings import with_period
from officia.model.kinds import BODIES
from officia.model.qualifiers import split_qualifier
from officia.naco import normalize
from officia.resolve.identifying.typed_titles import splits_at_of

_OF_A_GOVERNMENT = (BodyKind.CHAMBER, BodyKind.COURT, BodyKind.MINISTRY)


def without_bodies_as_jurisdictions(entries: Entries, index: Index) -> Entries:
    """``Germany. Bundestag, Präsident`` becomes Germany's ``Präsident (Bundestag)``."""
    own = {each.name for each in entries.jurisdictions}
    typed = {row.jurisdiction for row in entries.incumbencies} - own
    bodies = {name: found for name in typed if (found := place_and_body(name, index))}
    if not bodies:
        return entries

    def moved(row: IncumbencyEntry) -> IncumbencyEntry:
        is_stated = row.agency or (row.kind and not row.kind.is_under_agency)
        if row.jurisdiction not in bodies or is_stated or row.place.file in entries.catalogues:
            return row
        place, body = bodies[row.jurisdiction]
        title = index.without_acting(row.office)
        acting = row.acting or title != row.office
        if not main_words(body) <= main_words(title):
            title = f"{title} ({body.rpartition('. ')[2]})"
        agency = ""  # Only the title then names the body, and so leaves it in doubt.
        if government_of(place, index.jurisdiction(place)).bodies_named(body):
            agency = body
        elif row.jurisdiction == f"{with_period(place)} {body}":
            agency = row.jurisdiction  # It is a heading already.
        return row._replace(jurisdiction=place, office=title, acting=acting, agency=agency)

    return replace(entries, incumbencies=list(map(moved, entries.incumbencies)))


def place_and_body(typed: str, index: Index) -> tuple[str, str] | None:
    """The jurisdiction and the body in the name of a chamber, court or ministry. Else None."""
    if kind_of_body(typed) not in _OF_A_GOVERNMENT or index.jurisdiction(typed):
        return None
    for place, body in _divisions(typed):
        known = index.jurisdiction(place)
        if known and known.kind not in BODIES and kind_of_body(body) in _OF_A_GOVERNMENT:
            return place, body
    places = _places_by_body().get(normalize(typed), ())
    return (places[0], typed) if places else None


def _divisions(typed: str) -> Iterator[tuple[str, str]]:
    """Each reading as place and body: ``Ohio. Senate``, ``Senate of Ohio``, ``Ohio Senate``."""
    place, _, body = typed.partition(". ")
    yield place, body
    yield from ((place, body) for body, place in splits_at_of(typed))
    words = typed.split()
    for length in range(len(words) - 1, 0, -1):
        yield " ".join(words[:length]), " ".join(words[length:])
    body, place = split_qualifier(typed)
    if main_words(body) != main_words(body.split()[0] if body else ""):
        yield place, body  # Of one word, it may be a town: Senate (Sask.).


@cache
def _places_by_body() -> dict[str, tuple[str, ...]]:
    """The jurisdictions of the bodies that say by their name alone whose they are: Knesset."""
    places: dict[str, tuple[str, ...]] = {}
    for place, bodies in body_lexicon().bodies.items():
        for name in (name for body in bodies for name in body.unique_names):
            places[normalize(name)] = (*places.get(normalize(name), ()), place)
    return places
