"""Official communications (6.31.1): the issuer's heading, then the work's title."""

from collections.abc import Sequence

from officia.model.facts import Fact, Work
from officia.model.headings import Distinction, HeadingKind, OfficialHeading
from officia.rules.officials.conflicts import ComparisonForms, equal_groups


def work_headings(
    works: Sequence[Work], officials: Sequence[OfficialHeading]
) -> list[OfficialHeading]:
    """A heading for each work. Works of one issuer and title take their dates (6.27.1.9)."""
    if not works:
        return []
    issuers = _issuers(officials)
    work_of = {}
    for work in works:
        # An official who is entered under their agency has no heading of their own.
        issuer = issuers.get(work.incumbency or work.office) or issuers[work.office]
        work_of[_heading(work, issuer)] = work
    for equals in equal_groups(list(work_of), ComparisonForms()):
        for heading in equals:
            _add_date(heading, work_of[heading])
    return list(work_of)


def _issuers(officials: Sequence[OfficialHeading]) -> dict[Fact, OfficialHeading]:
    """The heading of each term and office. A ruling body's is that of its first period."""
    issuers = {fact: heading for heading in officials for fact in heading.focus}
    for heading in officials:
        if heading.kind is HeadingKind.RULING_BODY and heading.office:
            issuers.setdefault(heading.office, heading)
    return issuers


def _add_date(heading: OfficialHeading, work: Work) -> None:
    if work.date:
        _retitle(heading, f"{work.title} ({work.date.edtf})")
        heading.distinctions = (Distinction.FULLER_DATES,)


def _heading(work: Work, issuer: OfficialHeading) -> OfficialHeading:
    """The heading of one work, under the official or the office that issued it."""
    if work.incumbency:
        rule, why = "6.31.1.2", "A communication is entered under the official who issued it."
    else:
        rule, why = "6.31.1.4", "A compilation from several holders is entered under the office."
    heading = OfficialHeading(
        kind=HeadingKind.WORK,
        authorized=issuer.authorized,
        focus=(work,),
        rule=rule,
        office=work.office,
        broader=issuer,
        variants=issuer.variants,
        holders=work.incumbency.holders if work.incumbency else (),
        provisional=issuer.provisional,
        reasons=((rule, why),),
    )
    _retitle(heading, work.title)
    return heading


def _retitle(heading: OfficialHeading, title: str) -> None:
    heading.authorized = heading.authorized._replace(work=title)
    heading.variants = tuple(variant._replace(work=title) for variant in heading.variants)
