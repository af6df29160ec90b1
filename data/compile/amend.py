"""Applies a state's corrections to its terms."""

from collections.abc import Sequence

from data.compile.corrections import Line
from data.compile.identify import Roster
from data.compile.likeness import slug
from data.compile.model import MODEL_COMPILED, Role, Term
from data.compile.persons import Persons
from data.compile.spans import OPEN, UNKNOWN, Span, is_iso
from data.compile.states import State, title_of

_COLUMNS = ("person", "gender", "brief_name", "agency", "kind", "authority", "public_note", "note")
_TERM_OPTIONS = ("in", "doubt", "source", *_COLUMNS)
_NOBODY = "-"


def written_term(line: Line, state: State, roster: Roster, persons: Persons) -> Term:
    """``term OFFICE | HOLDER & HOLDER | START/END | acting | option=value``"""
    unknown = [option for option in line.options if option not in _TERM_OPTIONS]
    unknown += [cell for cell in line.cells[3:] if cell != "acting"]
    if unknown:
        raise line.error(f'"{unknown[0]}" is not one of acting, {"=, ".join(_TERM_OPTIONS)}=.')
    span = span_in(line, 2, any_era=not state.is_sovereign)
    typed = [holder.strip() for holder in line.cell(1).split("&") if holder.strip() != _NOBODY]
    holders = tuple(_holder(holder, line, state, roster, persons) for holder in typed)
    jurisdiction, office, role = office_in(line, span, state)
    for key in holders:
        if persons.is_named(key):
            roster.add(key, persons.by_key[key].direct, span)
    return Term(
        jurisdiction,
        office,
        holders,
        span,
        role,
        acting="acting" in line.cells[3:],
        reviewed=True,
        doubt=line.options.get("doubt", ""),
        credit=[name for name in line.options.get("source", "").split("; ") if name],
        columns={name: value for name, value in line.options.items() if name in _COLUMNS},
    )


def span_in(line: Line, index: int, *, any_era: bool = False) -> Span:
    """``any_era`` lets through the dates that only Officia reads, such as ``27 B.C.``"""
    start, slash, end = line.cell(index).partition("/")
    span = Span(start, end)
    is_sound = is_iso(start) and (end in (OPEN, UNKNOWN) or is_iso(end)) and span.days >= 0
    if not slash or not (is_sound or any_era):
        raise line.error(f'"{line.cell(index)}" is no span. Write 1966-02-24/1969, or 2021/.')
    return span


def office_in(line: Line, span: Span, state: State) -> tuple[str, str, Role | None]:
    """The jurisdiction, title and role of the office in a line's first cell."""
    typed = line.cell(0)
    jurisdiction = line.options.get("in") or state.jurisdiction_during(span)
    office = state.office(jurisdiction, typed)
    kind = line.options.get("kind", "")
    if office is None:
        if state.is_sovereign and not kind and line.cell(1) != _NOBODY:
            raise line.error(
                f'The lexicon has no "{typed}" of {jurisdiction}. Add it there, or give kind=.'
            )
        return jurisdiction, typed, next((role for role in Role if role == kind), None)
    heads_state = office.head_of_state or office.type.kind.local_name == "HeadOfState"
    return jurisdiction, title_of(office), Role.STATE if heads_state else Role.GOVERNMENT


def _holder(typed: str, line: Line, state: State, roster: Roster, persons: Persons) -> str:
    """A key, or a name: that of a known holder, or of somebody whom no source has."""
    key = persons.key(typed)
    if persons.is_named(key) or key in roster:
        return key
    if typed == typed.lower() or typed[1:].isdigit():
        raise line.error(f"Nobody has the key {typed}. Copy it from the review, or give a name.")
    new_key = slug(typed)
    if "," not in typed:  # other states have their own Faisal I
        new_key += f"-{slug(state.name)}"
    key = roster.with_name(typed) or persons.key(new_key)
    persons.name(key, typed)
    return key


def is_replaced(candidate: Term, written: Sequence[Term]) -> bool:
    """A written term takes the place of the same holder's candidates for that role and time."""
    return any(
        _is_same_time(candidate.span, term.span)
        for term in written
        if term.role is candidate.role and set(candidate.holders) & set(term.holders)
    )


def _is_same_time(candidate: Span, written: Span) -> bool:
    # A term of unknown length certainly overlaps nothing, so its start decides.
    if candidate.end == UNKNOWN:
        return candidate.latest >= written.earliest and candidate.earliest < written.latest
    return candidate.certain_overlap(written) > 0 or candidate.years == written.years


def apply_verdicts(state: State, candidates: list[Term], persons: Persons) -> None:
    """``drop``, ``ok``, ``acting`` and ``doubt``, each with the keys of candidate terms."""
    for line in state.section.each("drop", "ok", "acting", "doubt"):
        for key in line.words:
            for term in _named(key, line, candidates, persons):
                if line.verb == "drop":
                    candidates.remove(term)
                elif term.office not in list(Role):
                    _accept(term, line)


def _accept(term: Term, line: Line) -> None:
    term.reviewed, term.rejection = True, ""
    if line.verb == "doubt":
        term.doubt = line.cell(1)
    if line.verb == "acting":
        term.acting = True
        term.columns["note"] = f"marked as acting ({MODEL_COMPILED})"


def _named(key: str, line: Line, candidates: Sequence[Term], persons: Persons) -> list[Term]:
    """The terms of ``HOLDER``, ``HOLDER:1966``, ``HOLDER:1966-02`` or ``HOLDER:1966g``."""
    holder, _, start = key.partition(":")
    roles = {"s": [Role.STATE], "g": [Role.GOVERNMENT]}.get(start[-1:], list(Role))
    found = [
        term
        for term in candidates
        if persons.key(holder) in term.holders
        and term.role in roles
        and term.span.start.startswith(start.rstrip("sg"))
    ]
    if not found:
        raise line.error(f"The sources give no term {key}. Copy its key from the review.")
    if line.verb != "drop" and all(term.office in list(Role) for term in found):
        raise line.error(f"{key} has no office. Add one to the lexicon, or write a term line.")
    return found


def mark_persons(state: State, terms: Sequence[Term], persons: Persons) -> None:
    """``confirm``, ``female`` and ``male``. A star is every holder who is not marked otherwise."""
    holders = [key for term in terms for key in term.holders]
    for line in sorted(state.section.each("confirm", "female", "male"), key=_has_star):
        for key in holders if _has_star(line) else map(persons.key, line.words):
            if key not in holders:
                raise line.error(f"{key} holds no admitted term of {state.name}.")
            person = persons.by_key[key]
            if line.verb == "confirm":
                person.name_in_doubt = ""
            elif person.gender != line.verb and not (_has_star(line) and person.gender):
                person.gender = line.verb
                person.credit(f"gender {MODEL_COMPILED}")


def _has_star(line: Line) -> bool:
    return line.words == ["*"]
