"""What is found out about the body that one row's official represents."""

from typing import NamedTuple

from officia.model.bodies import BodyName
from officia.model.headings import with_period


class BodyAnswer(NamedTuple):
    """The ``names`` that the term is entered under, in order of time. With none, it is the title.

    A ``doubt`` is a sentence, and its ``guess`` the likely body.
    """

    names: tuple[BodyName, ...] = ()
    doubt: str = ""
    guess: BodyName | None = None


def access_point_of(name: BodyName, jurisdiction: str) -> str:
    """``Canada. Department of Finance``, or an independent body's name alone."""
    if name.is_independent:
        return name.text
    return f"{with_period(jurisdiction)} {name.text}"


def unit_of(agency: str, jurisdiction: str) -> str:
    """An agency's access point without this jurisdiction."""
    return agency.removeprefix(f"{with_period(jurisdiction)} ")
