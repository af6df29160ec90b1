"""The name of a jurisdiction, and the office, that hold for the dates of a term."""

from collections.abc import Iterable, Sequence

from officia.model.findings import Finding, warning
from officia.model.kinds import KIND_IN_ROLE, Role
from officia.model.lexicon import KnownJurisdiction, KnownOffice
from officia.resolve.identifying.term_dates import TermDates
from officia.resolve.identifying.typed_titles import lexicon_title, role_in_words

_DIVIDE = "Divide the term into two rows there, or confirm it in the values table."


def name_in_time(
    names: Sequence[KnownJurisdiction], dates: TermDates, with_office: Sequence[KnownJurisdiction]
) -> tuple[KnownJurisdiction, Finding | None]:
    """Which of a jurisdiction's names a term takes. The first is the one that was typed.

    ``with_office`` are the names under which it had the term's office. They are preferred.
    """
    typed = names[0]
    throughout = [known for known in names if dates.within(known.in_use)]
    if typed in throughout:
        return typed, None
    if throughout := _preferring(with_office, throughout):
        if len(throughout) == 1:
            return throughout[0], None
        return typed, _several_names(typed, throughout)
    partly = [known for known in names if dates.touch(known.in_use)]
    if partly := _preferring(with_office, partly):
        return partly[0], _name_changes(partly, dates)
    return typed, _name_not_in_use(typed)


def _preferring(
    preferred: Sequence[KnownJurisdiction], names: list[KnownJurisdiction]
) -> list[KnownJurisdiction]:
    return [known for known in names if known in preferred] or names


def _several_names(typed: KnownJurisdiction, names: list[KnownJurisdiction]) -> Finding:
    message = f"{typed.name} was {_joined(known.name for known in names)} at that time."
    return warning("jurisdiction-dates", message, "Write the one that is meant.")


def _name_changes(names: list[KnownJurisdiction], dates: TermDates) -> Finding:
    known, *others = names
    limit = dates.break_in(known.in_use)
    message = f"The term runs across {limit}, a limit of the name {known.name}"
    if others:
        message += f", and part of it belongs under {_joined(other.name for other in others)}"
    found = warning("term-spans-change", f"{message}.", _DIVIDE)
    return found.about("jurisdiction", "", known.name)


def _name_not_in_use(typed: KnownJurisdiction) -> Finding:
    message = f"{typed.name} is the name {_joined(map(str, typed.in_use), 'and')} only."
    if typed.successors:
        message += f" Its successors are {_joined(typed.successors, 'and')}."
    fix = "Correct the dates or the name, or give the name's dates in the jurisdictions table."
    return warning("jurisdiction-dates", message, fix)


def office_in_time(
    offices: Sequence[KnownOffice], dates: TermDates, jurisdiction: str
) -> tuple[KnownOffice | None, Finding | None]:
    """Which of the offices that a title fits a term belongs to; None where dates do not decide."""
    throughout = [office for office in offices if dates.within(office.in_use)]
    if len(throughout) > 1 and any(office.in_use for office in offices):
        throughout = _preferring_heads(throughout, dates)
    if len(throughout) == 1:
        return throughout[0], None
    if throughout:
        return None, None
    for office in offices:
        if dates.touch(office.in_use):
            return office, _title_changes(office, dates, jurisdiction)
    return offices[0], _title_not_in_use(offices, jurisdiction)


def _preferring_heads(offices: list[KnownOffice], dates: TermDates) -> list[KnownOffice]:
    """Those that headed the state or the government at the time; all, if none did."""
    heads = [
        office for office in offices if any(_has_role(office, role, dates) for role in KIND_IN_ROLE)
    ]
    return heads or offices


def _title_changes(office: KnownOffice, dates: TermDates, jurisdiction: str) -> Finding:
    limit = dates.break_in(office.in_use)
    title = lexicon_title(office)
    message = f"The term runs across {limit}, a limit of the title {title} in {jurisdiction}."
    return warning("term-spans-change", message, _DIVIDE)


def _title_not_in_use(offices: Sequence[KnownOffice], jurisdiction: str) -> Finding:
    spans = _joined((str(span) for office in offices for span in office.in_use), "and")
    message = f"{jurisdiction} had the title {lexicon_title(offices[0])} {spans} only."
    fix = "Correct the dates or the title, or add the title to the titles table."
    return warning("office-dates", message, fix)


def office_in_role(
    known: KnownJurisdiction, role: Role, dates: TermDates
) -> tuple[KnownOffice | None, Finding | None]:
    """The office whose holder was head of state, or of government, during a term."""
    throughout = [office for office in known.offices if _has_role(office, role, dates)]
    if len(throughout) == 1:
        return throughout[0], None
    if throughout:
        titles = _joined(map(lexicon_title, throughout))
        message = f"The {role_in_words(role)} of {known.name} was then the {titles}."
        return throughout[0], warning("office-dates", message, "Write the title.")
    office = _in_role_for_a_part(known, role, dates)
    if office is None:
        return None, role_unknown(known.name, role)
    limit = dates.break_in(getattr(office, role))
    title = lexicon_title(office)
    message = (
        f"The {role_in_words(role)} of {known.name} was the {title} only on one side of {limit}."
    )
    fix = "Write the title, and divide the term into two rows if that changed."
    return office, warning("term-spans-change", message, fix).about("office", "", title)


def _in_role_for_a_part(
    known: KnownJurisdiction, role: Role, dates: TermDates
) -> KnownOffice | None:
    """The office that had the role when the term began, else any that had it during the term."""
    offices = [office for office in known.offices if getattr(office, role)]
    partly = [office for office in offices if dates.touch(getattr(office, role))]
    first_day = TermDates(dates.first, dates.first)
    for office in partly:
        if _has_role(office, role, first_day):
            return office
    return partly[0] if partly else None


def role_unknown(jurisdiction: str, role: Role) -> Finding:
    """The warning for "head of state" where the lexicon cannot say which office that was."""
    message = f"The title of the {role_in_words(role)} of {jurisdiction} at that time is not known."
    return warning("office-dates", message, "Write the title.")


def _has_role(office: KnownOffice, role: Role, dates: TermDates) -> bool:
    """Whether the office had this role throughout a term."""
    intervals = getattr(office, role)
    return bool(intervals) and dates.within(intervals)


def _joined(names: Iterable[str], conjunction: str = "or") -> str:
    return f" {conjunction} ".join(dict.fromkeys(names))
