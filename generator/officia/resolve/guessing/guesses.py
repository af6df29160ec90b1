"""A guess at a field of a table, as the flag that would apply it."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Literal, NamedTuple

from officia.model.settings import Settings

BLANKS = {"jurisdiction": "PLACE", "office": "TITLE"}
"""The words that stand where nothing could be guessed, for the user to fill in."""


class Guess(NamedTuple):
    """``--set field=value`` or ``--column field=value``. ``reason`` follows "judging by"."""

    flag: Literal["set", "column"]
    field: str
    value: str
    reason: str = ""

    @property
    def is_blank(self) -> bool:
        """Whether it only holds a place for the user's answer."""
        return not self.reason

    @property
    def words(self) -> tuple[str, str]:
        """As a command line has it."""
        return f"--{self.flag}", f"{self.field}={self.value}"


def blank(field: str) -> Guess:
    """The flag for a field of which nothing is known."""
    return Guess("set", field, BLANKS[field])


def with_guesses(settings: Settings, guesses: Iterable[Guess]) -> Settings:
    """The settings as they would be with these flags added."""
    pairs = {"set": dict(settings.set), "column": dict(settings.column)}
    for guess in guesses:
        pairs[guess.flag][guess.field] = guess.value
    return replace(settings, set=pairs["set"], column=pairs["column"])
