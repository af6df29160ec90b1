"""What a cataloguer has decided about values in doubt: the lines of the values table."""

from collections.abc import Iterable
from typing import NamedTuple

from officia.model.findings import NOWHERE, Place

OK = "ok"


class Decision(NamedTuple):
    """One line. An empty ``means`` decides nothing, and ``ok`` accepts the guess."""

    field: str
    typed: str
    guess: str = ""
    means: str = ""
    jurisdiction: str = ""
    place: Place = NOWHERE
    others: tuple[tuple[str, str], ...] = ()
    """The line's other cells, each with its header."""

    @property
    def accepts(self) -> bool:
        """Whether it accepts the guess."""
        return self.means.casefold() == OK

    @property
    def key(self) -> tuple[str, str, str]:
        """What it applies to."""
        return self.field, self.typed, self.jurisdiction


class Decisions:
    """The lines that decide something."""

    def __init__(self, lines: Iterable[Decision] = ()) -> None:
        self._lines = {line.key: line for line in lines if line.means}
        self.fields = {field for field, _, _ in self._lines}
        # One table may hold the words of several languages, of which a run needs only some.
        self.unused = {key: line for key, line in self._lines.items() if "@" not in line.field}

    def on(self, field: str, typed: str, *jurisdictions: str) -> Decision | None:
        """The line for a value, which then counts as used."""
        if line := self.peek(field, typed, *jurisdictions):
            self.unused.pop(line.key, None)
        return line

    def peek(self, field: str, typed: str, *jurisdictions: str) -> Decision | None:
        """The line for a value. One that is limited to the row's jurisdiction comes first."""
        if field not in self.fields:
            return None
        lines = (self._lines.get((field, typed, place)) for place in (*jurisdictions, ""))
        return next(filter(None, lines), None)
