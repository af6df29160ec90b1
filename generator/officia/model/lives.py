"""What releases remember of authority records: their dates, and the forms of earlier headings."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from officia.model.concepts import History
from officia.model.facts import Facts
from officia.model.patterns import lazy_pattern
from officia.model.settings import Settings

RDA = "z"
"""008/10 of a heading made under RDA."""
_MARC_KEY = lazy_pattern(r"(1\d\d)(\d?) *((?:\$\w[^$]+)+)")  # 1101 $aOhio.$bGovernor


class RecordLife(NamedTuple):
    """A record's days, and a ``digest`` of its content by which a later release sees a change.

    ``is_revised`` cannot be told from the days, since two releases may share one.
    """

    created: datetime.date
    modified: datetime.date
    digest: str
    is_revised: bool = False


class EarlierForm(NamedTuple):
    """The 1XX that a former or withdrawn heading had while it was in force, and its 008/10."""

    tag: str
    indicator: str
    subfields: tuple[tuple[str, str], ...]
    rules: str = RDA

    @property
    def text(self) -> str:
        """The heading as a catalogue shows it."""
        return " ".join([text for _, text in self.subfields])

    @property
    def key(self) -> str:
        """``1101 $aOhio.$bGovernor``, as LC writes a field in RDF."""
        coded = [f"${code}{text.replace('$', '{dollar}')}" for code, text in self.subfields]
        return f"{self.tag}{self.indicator} {''.join(coded)}"


def form_of_key(key: str, rules: str = RDA) -> EarlierForm | None:
    """The reverse of ``EarlierForm.key``. None for any other text."""
    match = _MARC_KEY.fullmatch(key)
    if not match:
        return None
    subfields = [(part[0], part[1:].replace("{dollar}", "$")) for part in match[3].split("$")[1:]]
    return EarlierForm(match[1], match[2], tuple(subfields), rules)


class PreviousRelease(NamedTuple):
    """As much of a release as its records follow from. ``headings`` are those in force, by IRI."""

    settings: Settings
    facts: Facts
    history: History
    headings: Mapping[str, str]


@dataclass(frozen=True, slots=True)
class RecordHistory:
    """The lives and the earlier forms of a scheme's concepts, by IRI.

    While there is a ``previous``, they are still that release's. Making records is slow, so they
    are brought up to date only for an output that needs them, by ``write.marc.record_lives``.
    """

    lives: Mapping[str, RecordLife] = field(default_factory=dict)
    forms: Mapping[str, tuple[EarlierForm, ...]] = field(default_factory=dict)
    number: int = 0
    """The place of a release in its folder, from 1. Anything else has 0."""
    previous: PreviousRelease | None = None

    def form_of(self, iri: str, text: str) -> EarlierForm | None:
        """How one of a concept's earlier headings was coded, if that is known."""
        return next((form for form in self.forms.get(iri, ()) if form.text == text), None)
