"""The rule behind each choice in a heading, for ``--explain``."""

from collections.abc import Iterator

from officia.model.dates import Date, Undated
from officia.model.headings import HeadingKind, OfficialHeading
from officia.rules.officials.periods import end_of


def explanation_of(heading: OfficialHeading) -> list[tuple[str, str]]:
    """Each choice as a rule number and a sentence."""
    reasons = list(heading.reasons)
    if heading.kind is HeadingKind.INCUMBENT:
        reasons += [(heading.rule, sentence) for sentence in _of_incumbent(heading)]
    reasons += [
        ("NACO", f"It would equal another heading without the {distinction}.")
        for distinction in heading.distinctions
    ]
    return reasons


def _of_incumbent(heading: OfficialHeading) -> Iterator[str]:
    period = heading.incumbencies
    first, end = period[0], end_of(period)
    names = "The joint holders' names are" if len(first.holders) > 1 else "The holder's name is"
    yield f"{names} added in a brief form, after the inclusive years of office."
    if first.brief_name_given:
        yield "That form was given for this term, and does not follow from the person's heading."
    if any(term.title_from_world for term in period):
        yield "The title comes from the world file, which has this term."
    if not first.brief_name_given and any(person.name_from_world for person in first.holders):
        yield "The holder's name is entered as in the world file, which has this term."
    if len(period) > 1:
        yield f"{len(period)} consecutive terms make one period."
    if first.acting:
        yield "The holder was acting, and the title says so."
    if end is Undated.UNKNOWN:
        yield "The end is not known."
    elif heading.authorized.years[-1] in "-–":
        until = f", until {end.edtf}" if isinstance(end, Date) else ""
        yield f"The years are open: the holder is in office{until}."
    if first.name_in_doubt:
        yield "It is provisional: the holder's name is not confirmed."
