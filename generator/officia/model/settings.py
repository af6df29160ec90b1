"""The choices that a run is made with."""

import datetime
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal, TypedDict, get_args

PLACEHOLDER_BASE = "https://example.org/officials/"

Rules = Literal["rda", "rda-2010", "ccda-2011"]
DASHES = {"hyphen": "-", "en": "–"}


@dataclass(frozen=True, slots=True)
class Settings:
    """A run's settings. Flags win over ``officia.toml``, and that over an RDF input's own."""

    rules: str = "rda"
    names: str = "rda"
    additions: str = "known"
    language: str = "en"
    further_languages: tuple[str, ...] = ()
    """Those after the first in ``--language en,fr``. Each adds a label to every concept."""
    base: str = PLACEHOLDER_BASE
    dash: str = "hyphen"
    label_tag: str = "title"
    as_of: datetime.date | None = None
    title: str = "Officials and persons"
    description: str = "Access points for offices, their incumbents and the persons who held them."
    license: str = ""
    publisher: str = ""
    version: str = ""
    issued: datetime.date | None = None
    agency_code: str = "Officia"
    previous: str = ""
    lc_names: bool = False
    world_facts: bool = False
    values: str = ""
    skip_invalid: bool = False
    column: Mapping[str, str] = field(default_factory=dict)
    set: Mapping[str, str] = field(default_factory=dict)
    encoding: str = ""
    date_order: str = ""
    shapes: tuple[str, ...] = ()
    ignore: tuple[str, ...] = ()
    fail_on: str = "error"
    max_withdrawn: int | None = None
    endpoint: str = ""
    query_endpoint: str = ""
    update_endpoint: str = ""
    graph: str = ""

    @property
    def release(self) -> str:
        """What this release is known by: its version, else its date, else nothing."""
        return self.version or str(self.issued or self.as_of or "")

    @property
    def heading_tag(self) -> str:
        """The language tag of every authorized heading, or nothing if each has its title's."""
        # SKOS allows one preferred label for each tag, and two languages may share a title.
        if self.label_tag == "agency" or self.further_languages:
            return self.language
        return ""

    @property
    def languages(self) -> tuple[str, ...]:
        """The agency's language, then the further ones."""
        return (self.language, *self.further_languages)

    def in_language(self, language: str) -> "Settings":
        """The settings under which one of several languages is derived, as if it stood alone."""
        return replace(self, language=language, further_languages=(), label_tag="agency")

    @property
    def today(self) -> tuple[int, int, int]:
        """The day after which an end is still open."""
        day = self.as_of or datetime.date.today()
        return (day.year, day.month, day.day)


class Options(TypedDict, total=False):
    """The settings as keyword arguments. Each is named after its flag."""

    rules: Rules
    names: Literal["rda", "aacr2"]
    additions: Literal["known", "needed", "all"]
    language: str | Sequence[str]
    base: str
    dash: Literal["hyphen", "en"]
    label_tag: Literal["title", "agency"]
    as_of: datetime.date | str
    title: str
    description: str
    license: str
    publisher: str
    version: str
    issued: datetime.date | str
    agency_code: str
    lc_names: bool
    world_facts: bool
    values: str
    skip_invalid: bool
    column: Mapping[str, str]
    set: Mapping[str, str]
    encoding: str
    date_order: Literal["dmy", "mdy"]


class ReleaseOptions(Options, total=False):
    """The same, with the path of the previous release."""

    previous: str


class CommandOptions(ReleaseOptions, total=False):
    """All that ``officia.toml`` may hold: also how a vocabulary is checked, and where it goes."""

    shapes: Sequence[str]
    ignore: Sequence[str]
    fail_on: Literal["error", "warning"]
    max_withdrawn: int
    endpoint: str
    query_endpoint: str
    update_endpoint: str
    graph: str


CHOICES: dict[str, tuple[str, ...]] = {
    name: get_args(CommandOptions.__annotations__[name])
    for name in ("rules", "names", "additions", "dash", "label_tag", "date_order", "fail_on")
}
