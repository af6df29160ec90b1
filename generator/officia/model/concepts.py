"""Headings as they were published: what ``diff`` compares and ``--previous`` keeps."""

from collections.abc import Mapping
from typing import NamedTuple


class Label(NamedTuple):
    """A heading's text, with the language of its title."""

    text: str
    language: str


class Concept(NamedTuple):
    """A ``skos:Concept``. ``focus``, ``broader``, ``persons`` and ``replaced_by`` are IRIs.

    ``withdrawn_in`` is the version or date of the release that deprecated it.
    """

    iri: str
    label: Label
    variants: tuple[Label, ...] = ()
    focus: tuple[str, ...] = ()
    broader: str = ""
    persons: tuple[str, ...] = ()
    years: str = ""
    former: tuple[Label, ...] = ()
    deprecated: bool = False
    replaced_by: tuple[str, ...] = ()
    withdrawn_in: str = ""
    further: tuple[Label, ...] = ()
    """Its preferred labels in the further languages."""

    @property
    def labels(self) -> tuple[Label, ...]:
        """Its preferred label in every language."""
        return (self.label, *self.further)


class WithdrawnFact(NamedTuple):
    """The IRI of a fact that is gone. ``digest`` tells the very same thing if it comes back."""

    iri: str
    label: str
    digest: str = ""
    replaced_by: tuple[str, ...] = ()
    withdrawn_in: str = ""


class Change(NamedTuple):
    """A heading that was ``added``, ``removed`` or ``changed``; a missing side is empty."""

    change: str
    old: str
    new: str
    old_language: str
    new_language: str
    old_iri: str
    new_iri: str


class History(NamedTuple):
    """The withdrawn concepts and facts, and the former headings of the others by IRI."""

    deprecated: tuple[Concept, ...]
    former: Mapping[str, tuple[Label, ...]]
    withdrawn: tuple[WithdrawnFact, ...] = ()

    @property
    def iris(self) -> list[str]:
        """All that are withdrawn."""
        return [each.iri for each in self.deprecated] + [each.iri for each in self.withdrawn]


NO_HISTORY = History((), {})


class Difference(NamedTuple):
    """How many triples a graph would gain and lose, and the headings that would change."""

    added: int
    removed: int
    changes: list[Change]


OwnStatements = Mapping[str, frozenset[tuple[str, str]]]
"""What a librarian added to a graph: each subject's predicates and objects, all as tokens."""
