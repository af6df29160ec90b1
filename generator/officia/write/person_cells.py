"""A person's facts as text, for a table and for RDF."""

from collections.abc import Callable
from operator import attrgetter
from typing import Any

from officia.model.person import PERSON_FIELDS, Person, ValueKind
from officia.rules.dates.spelling import activity_as_typed, date_as_typed

field_values = attrgetter(*(field.name for field in PERSON_FIELDS))


FIELD_TEXTS: dict[ValueKind, Callable[[Any], list[str]]] = {
    ValueKind.TEXT: lambda text: [text],
    ValueKind.LANGUAGE: lambda tag: [tag],
    ValueKind.NAME_RULES: lambda rules: [rules],
    ValueKind.PERSON: lambda id: [id],
    ValueKind.YES: lambda _: ["yes"],
    ValueKind.DATE: lambda date: [date_as_typed(date)],
    ValueKind.ACTIVITY: lambda activity: [activity_as_typed(activity)],
    ValueKind.TEXTS: list,
    ValueKind.NOTES: list,
    ValueKind.TRANSLATIONS: lambda translations: list(map(str, translations)),
    ValueKind.USAGE: lambda usage: [f"{form}={works}" for form, works in usage],
}


def cells_of(person: Person) -> dict[str, str]:
    """A row of the ``persons`` table, with every column, that reads back as the same person."""
    cells = {"id": person.id}
    for field, value in zip(PERSON_FIELDS, field_values(person), strict=True):
        cells[field.name] = " | ".join(FIELD_TEXTS[field.kind](value)) if value else ""
    cells["same_as"] = " | ".join(person.links.same_as)
    cells["authority"] = " | ".join(person.links.authorities)
    cells["source"] = " | ".join(person.sources)
    return cells
