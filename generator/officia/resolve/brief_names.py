"""The name in a term's heading, and what a row's holders leave in doubt."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from officia.model.entries import IncumbencyEntry
from officia.model.findings import Finding, note, warning
from officia.model.lexicon import Wording
from officia.resolve.holders import name_in_full
from officia.resolve.lifetimes import lifetimes, outside_life
from officia.resolve.person_drafts import ResolvedHolder
from officia.rules.names.resemblance import may_be
from officia.rules.persons.derivation import brief_name_of


class BriefName(NamedTuple):
    """``given`` says that the holders' own headings do not give ``text``, or do not settle it."""

    text: str
    given: bool
    in_doubt: bool


def brief_name(
    row: IncumbencyEntry,
    holders: Sequence[ResolvedHolder],
    wording: Wording,
    findings: list[Finding],
) -> BriefName:
    """The holders' names as in their own headings (11.2.2.21.1), unless the row overrides it."""
    names = []
    conflicts: list[Finding] = []
    in_doubt = False
    for holder in holders:
        names.append(holder.draft.brief_name)
        conflicts += _conflicts(row, holder)
        in_doubt |= holder.person.name_in_doubt
    findings += conflicts
    in_doubt |= bool(conflicts)
    derived = _joined(names, wording)
    # Stored holders have no order, so the name of joint holders is always a fact of its own.
    are_joint = len(holders) > 1
    if row.brief_name:
        settles_doubt = in_doubt and not row.name_in_doubt
        is_given = are_joint or settles_doubt or row.brief_name != derived
        return BriefName(row.brief_name, is_given, row.name_in_doubt)
    text = derived
    if not conflicts and any(map(_typed_numeral, holders)):
        text = _joined([_in_this_realm(row, holder, findings) for holder in holders], wording)
    return BriefName(text, are_joint or text != derived, in_doubt or row.name_in_doubt)


def terms_a_lifetime_apart(
    terms: Iterable[tuple[IncumbencyEntry, Sequence[ResolvedHolder]]],
) -> Iterator[Finding]:
    """A warning for each id whose terms lie a lifetime apart."""
    rows: dict[str, list[IncumbencyEntry]] = defaultdict(list)
    for row, holders in terms:
        for holder in holders:
            if holder.draft.id:
                rows[holder.draft.id].append(row)
    for id, theirs in rows.items():
        if len(theirs) > 1 and len(lives := lifetimes(theirs)) > 1:
            first = lives[0].start.year
            last = lives[-1].start.year
            message = f"The terms of {id} start in {first} and in {last}, a lifetime apart."
            place = max(row.place for row in theirs).at("person_id")
            yield warning("terms-a-lifetime-apart", message, "Give namesakes an id each.", place)


def _conflicts(row: IncumbencyEntry, holder: ResolvedHolder) -> Iterator[Finding]:
    person, typed = holder.person, holder.typed
    if typed and typed is not person and not may_be(typed, person):
        message = f"The row names {name_in_full(typed)}, but {person.id} is {name_in_full(person)}."
        fix = "Correct person_id. If they are one person, add the row's name to their variants."
        yield warning("holder-unlike-person", message, fix, row.place.at("person_id"))
    if (person.birth or person.death) and (why := outside_life(row, person)):
        message = f"{name_in_full(person)} {why}, and cannot have begun this term."
        fix = "Correct the dates, or person_id if this is a namesake."
        yield warning("term-outside-life", message, fix, row.place.at("start"))


def _in_this_realm(row: IncumbencyEntry, holder: ResolvedHolder, findings: list[Finding]) -> str:
    """A ruler keeps the numeral of each realm: James I of England is James VI in Scotland."""
    person = holder.person
    numeral = _typed_numeral(holder)
    if person.surname or not person.numeration or numeral in ("", person.numeration):
        return holder.draft.brief_name
    name = brief_name_of(replace(person, numeration=numeral, established_as=""))
    message = f"{holder.draft.brief_name} is numbered as {name} in this office."
    fix = "If the row means another ruler, correct person_id. Else give that as brief_name."
    findings.append(note("numeral-differs", message, fix, row.place.at("person")))
    return name


def _typed_numeral(holder: ResolvedHolder) -> str:
    """The numeral in the row's own name for a holder whom it also gives by id."""
    return holder.typed.numeration.rstrip(".") if holder.typed else ""


def _joined(names: list[str], wording: Wording) -> str:
    """Joint holders: ``Ferdinand V and Isabella I``."""
    if len(names) < 2:
        return "".join(names)
    return f"{', '.join(names[:-1])} {wording.and_} {names[-1]}"
