"""The flags that would let a refused table be read: guessed, tried out, and offered."""

import shlex
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from officia.model.decisions import Decisions
from officia.model.entries import Entries
from officia.model.findings import Finding, Place, Severity, note
from officia.model.settings import Settings
from officia.model.text import count_of, quoted
from officia.read.tables.column_advice import ABOUT_COLUMNS
from officia.read.tables.finder import FoundTable
from officia.resolve.guessing.guesser import TableGuesser
from officia.resolve.guessing.guesses import Guess, with_guesses
from officia.resolve.resolver import resolve
from officia.resolve.tables.entering import enter_tables
from officia.resolve.world.consulting import consult_world


class _Trial(NamedTuple):
    """What came of reading the tables with some settings."""

    findings: Sequence[Finding]
    has_terms: bool

    @property
    def errors(self) -> list[Finding]:
        return [finding for finding in self.findings if finding.severity is Severity.ERROR]


def with_advice(
    tables: Sequence[FoundTable], settings: Settings, entries: Entries
) -> list[Finding]:
    """The findings, with a guess in each about a missing column, and a note with all the flags."""
    lacking = {f.place.file for f in entries.findings if f.code in ABOUT_COLUMNS}
    guessers = {
        found.grid.place.file: TableGuesser(found, settings, has_persons=bool(entries.persons))
        for found in tables
        if found.table == "incumbencies" and found.grid.place.file in lacking
    }
    guesses = {file: guesser.guesses() for file, guesser in guessers.items()}
    findings = [_with_guess(f, guesses.get(f.place.file, ())) for f in entries.findings]
    if mixed := [guesser for guesser in guessers.values() if guesser.is_of_several_jurisdictions]:
        message = "By the world file, the holders are of several jurisdictions."
        fix = "No one value fits them: add a column that gives each row's."
        return [*findings, note("flags-suggested", message, fix, mixed[0].place)]
    if not any(guesses.values()):
        return findings
    file, first = next(iter(guesses.items()))
    if any(_flags_of(other) != _flags_of(first) for other in guesses.values()):
        message = "These tables need different flags, and a flag applies to all."
        fix = "Add the missing columns to each, or build them one by one."
        return [*findings, note("flags-suggested", message, fix, guessers[file].place)]
    adviser = _Adviser(tables, with_guesses(settings, first), entries.decisions)
    return [*findings, adviser.advice(first, guessers[file])]


def _flags_of(guesses: Iterable[Guess]) -> list[str]:
    return [word for guess in guesses for word in guess.words]


def _with_guess(finding: Finding, guesses: Iterable[Guess]) -> Finding:
    """A finding on a missing column, with the guess at its field in place of the general fix."""
    if finding.code not in ABOUT_COLUMNS or finding.guess:
        return finding
    for guess in guesses:
        if guess.field == finding.field and guess.value and not guess.is_blank:
            where = "stand under" if guess.flag == "column" else "be"
            fix = (
                f"It seems to {where} {quoted(guess.value)}, judging by {guess.reason}. "
                f"If so, give {shlex.join(guess.words)}."
            )
            return replace(finding, fix=fix, guess=guess.value)
    return finding


class _Adviser:
    """Tries the guessed flags on all the rows, and adds each switch that then helps."""

    def __init__(self, tables: Sequence[FoundTable], settings: Settings, lines: Decisions) -> None:
        self._tables = tables
        self._settings = settings
        self._decisions = lines
        self._switches: list[str] = []
        self._options: dict[str, object] = {"column": settings.column, "set": settings.set}

    def advice(self, guesses: Sequence[Guess], guesser: TableGuesser) -> Finding:
        """The note with the flags; or with why they are not enough."""
        trial = self._try()
        if self._add_switches(trial, guesser):
            trial = self._try()
        if not trial.has_terms:
            return _not_enough(trial, guesses, guesser.place)
        message = "Flags were tried with which every row is read."
        if refused := {finding.place.line for finding in trial.errors}:
            message = f"Flags were tried that leave out only {count_of(len(refused), 'row')}."
            if not self._settings.skip_invalid:
                self._add("skip_invalid", True)
        flags = shlex.join([*_flags_of(guesses), *self._switches])
        blanks = " and ".join(guess.value for guess in guesses if guess.is_blank)
        first = f"Fill in {blanks}" if blanks else "Check these guesses"
        found = note("flags-suggested", message, f"{first}, and add: {flags}", guesser.place)
        options = {name: value for name, value in self._options.items() if value}
        return replace(found, options=options)

    def _add_switches(self, trial: _Trial, guesser: TableGuesser) -> bool:
        """Whether there were any to add."""
        lacks_order = any(finding.code == "date-order-unknown" for finding in trial.findings)
        if lacks_order and (order := guesser.date_order()):
            self._add("date_order", order)
        wants_lc_names = any(finding.fix.endswith("--lc-names.") for finding in trial.findings)
        if wants_lc_names and not self._settings.lc_names:
            self._add("lc_names", True)
        return bool(self._switches)

    def _add(self, name: str, value: str | bool) -> None:
        self._options[name] = value
        self._settings = replace(self._settings, **{name: value})  # type: ignore[arg-type]
        self._switches.append("--" + name.replace("_", "-"))
        if isinstance(value, str):
            self._switches.append(value)

    def _try(self) -> _Trial:
        entries = Entries(decisions=self._decisions)
        enter_tables(self._tables, self._settings, entries)
        if entries.refused:
            return _Trial(entries.findings, has_terms=False)
        entries = consult_world(entries, self._settings)
        facts, findings = resolve(entries, self._settings)
        has_terms = bool(facts.incumbencies) or not any(row.holders for row in entries.incumbencies)
        return _Trial([*entries.findings, *findings], has_terms and bool(facts.offices))


def _not_enough(trial: _Trial, guesses: Sequence[Guess], place: Place) -> Finding:
    message = f"Even with {shlex.join(_flags_of(guesses))}, no term can be read."
    causes = [finding.message for finding in trial.errors]
    return note("flags-suggested", " ".join([message, *causes[:1]]), place=place)
