"""The name of a jurisdiction, and the office, that hold for the dates of a term."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from officia.model.dates import Date, Interval
from officia.model.findings import Finding, warning
from officia.model.kinds import KIND_IN_ROLE, Role
from officia.model.lexicon import KnownJurisdiction, KnownOffice
from officia.resolve.placing.typed_titles import name_of

_DIVIDE = "Divide the term into two rows there, or confirm it in the values table."


class TermDates(NamedTuple):
    """The first and last date of a term. An open one runs until today."""

    first: Date
    last: Date

    def within(self, intervals: Sequence[Interval]) -> bool:
        """Whether the term lies in one of these. No interval at all is no limit."""
        if len(intervals) == 1:
            return intervals[0].holds(*self)
        return not intervals or any(each.holds(*self) for each in intervals)

    def touch(self, intervals: Sequence[Interval]) -> bool:
        """Whether some of the term does."""
        return not intervals or any(each.meets(*self) for each in intervals)

    def break_in(self, intervals: Sequence[Interval]) -> str:
        """The first date during the term at which one of these begins or ends."""
        met = next(each for each in intervals if each.meets(*self))
        is_late = met.start and self.first.is_before(met.start)
        date = met.start if is_late else met.end
        return date.edtf if date else ""


def name_in_time(
    names: Sequence[KnownJurisdiction], years: TermDates, fitting: Sequence[KnownJurisdiction]
) -> tuple[KnownJurisdiction, Finding | None]:
    """Which of a jurisdiction's names a term takes. The first is the one that was typed.

    ``fitting`` are the names under which it had the term's office.
    """
    typed = names[0]
    whole = [known for known in names if years.within(known.in_use)]
    if typed in whole:
        return typed, None
    if len(found := [known for known in whole if known in fitting] or whole) == 1:
        return found[0], None
    if found:
        message = f"{typed.name} was {_either(known.name for known in found)} at that time."
        return typed, warning("jurisdiction-dates", message, "Write the one that is meant.")
    partly = [known for known in names if years.touch(known.in_use)]
    if partly := [known for known in partly if known in fitting] or partly:
        known, others = partly[0], [other.name for other in partly[1:]]
        also = f", and part of it belongs under {_either(others)}" if others else ""
        limit = years.break_in(known.in_use)
        message = f"The term runs across {limit}, a limit of the name {known.name}{also}."
        return known, warning("term-spans-change", message, _DIVIDE).about(
            "jurisdiction", "", known.name
        )
    message = f"{typed.name} is the name {_either(map(str, typed.in_use), 'and')} only."
    later = f" Its successors are {_either(typed.successors, 'and')}." if typed.successors else ""
    fix = "Correct the dates or the name, or give the name's dates in the jurisdictions table."
    return typed, warning("jurisdiction-dates", message + later, fix)


def office_in_time(
    offices: Sequence[KnownOffice], years: TermDates, where: str
) -> tuple[KnownOffice | None, Finding | None]:
    """Which of the offices that a title fits a term belongs to; None where dates do not decide."""
    if whole := [office for office in offices if years.within(office.in_use)]:
        leading = [
            office for office in whole if any(leads(office, role, years) for role in KIND_IN_ROLE)
        ]
        is_dated = any(office.in_use for office in offices)
        found = (leading or whole) if is_dated else whole
        return found[0] if len(found) == 1 else None, None
    if partly := [office for office in offices if years.touch(office.in_use)]:
        office = partly[0]
        limit = years.break_in(office.in_use)
        message = (
            f"The term runs across {limit}, a limit of the title {name_of(office)} in {where}."
        )
        return office, warning("term-spans-change", message, _DIVIDE)
    spans = _either((str(span) for office in offices for span in office.in_use), "and")
    message = f"{where} had the title {name_of(offices[0])} {spans} only."
    fix = "Correct the dates or the title, or add the title to the titles table."
    return offices[0], warning("office-dates", message, fix)


def office_in_role(
    known: KnownJurisdiction, role: Role, years: TermDates
) -> tuple[KnownOffice | None, Finding | None]:
    """The office whose holder was head of state, or of government, during a term."""
    offices = [office for office in known.offices if getattr(office, role)]
    if len(whole := [office for office in offices if leads(office, role, years)]) == 1:
        return whole[0], None
    partly = whole or [office for office in offices if years.touch(getattr(office, role))]
    if not partly:
        return None, role_unknown(known.name, role)
    words = f"The {role.replace('_', ' ')} of {known.name}"
    if whole:
        message = f"{words} was then the {_either(map(name_of, whole))}."
        return whole[0], warning("office-dates", message, "Write the title.")
    office = min(
        partly, key=lambda each: not leads(each, role, TermDates(years.first, years.first))
    )
    limit = years.break_in(getattr(office, role))
    message = f"{words} was the {name_of(office)} only on one side of {limit}."
    fix = "Write the title, and divide the term into two rows if that changed."
    return office, warning("term-spans-change", message, fix).about("office", "", name_of(office))


def role_unknown(where: str, role: Role) -> Finding:
    """The warning for "head of state" where the lexicon cannot say which office that was."""
    message = f"The title of the {role.replace('_', ' ')} of {where} at that time is not known."
    return warning("office-dates", message, "Write the title.")


def leads(office: KnownOffice, role: Role, years: TermDates) -> bool:
    """Whether the office had this role throughout a term."""
    return bool(getattr(office, role)) and years.within(getattr(office, role))


def _either(names: Iterable[str], joint: str = "or") -> str:
    return f" {joint} ".join(dict.fromkeys(names))
