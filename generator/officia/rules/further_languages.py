"""The headings of a further language: the same rules, for the concepts of the first."""

from officia.lexicon.index import wording_of
from officia.model.facts import Facts, Incumbency, Work
from officia.model.findings import Finding, warning
from officia.model.headings import FurtherLanguage, HeadingKind, OfficialHeading, Scheme
from officia.model.settings import Settings
from officia.rules.officials.communications import work_headings
from officia.rules.officials.conflicts import (
    ComparisonForms,
    conflicts_in,
    distinguish,
    equal_groups,
    prune_variants,
)
from officia.rules.officials.official_headings import Officials
from officia.rules.persons.derivation import person_headings


def derive_further(first: Scheme, facts: Facts, settings: Settings) -> FurtherLanguage:
    """``facts`` are those of the first language, in their order, said in ``settings.language``."""
    findings: list[Finding] = []
    headings = _official_headings(first, facts, settings, findings)
    names, name_findings = person_headings(facts.persons, settings)
    scheme = Scheme(
        settings=settings,
        wording=wording_of(settings.language),
        facts=facts,
        headings=tuple(headings),
        person_headings=tuple(names),
        findings=(*findings, *name_findings),
    )
    officials = dict(zip(first.headings, headings, strict=True))
    return FurtherLanguage(scheme, officials, {name.person.key: name for name in names})


def in_conflict(language: FurtherLanguage) -> set[Incumbency | Work]:
    """The first language's terms and works whose headings equal an earlier one in this one."""
    if not any(finding.code == "heading-conflict" for finding in language.scheme.findings):
        return set()
    conflicts = conflicts_in(language.scheme.headings, ComparisonForms())
    headings = [first for first, said in language.officials.items() if said in conflicts]
    named = (fact for heading in headings for fact in heading.focus)
    return {fact for fact in named if isinstance(fact, Incumbency | Work)}


def _official_headings(
    first: Scheme, facts: Facts, settings: Settings, findings: list[Finding]
) -> list[OfficialHeading]:
    """Offices share a heading just where they do in the first language, which decides IRIs."""
    said = dict(zip(first.facts.offices, facts.offices, strict=True))
    groups = Officials(first.settings, []).offices_by_heading(first.facts)
    sharing = [[said[office] for office in group] for group in groups]
    headings = Officials(settings, findings).headings(facts, sharing)
    forms = ComparisonForms()
    distinguish(headings, settings, forms)
    findings += _tell_offices_apart(first, headings, forms, settings.language)
    prune_variants(headings, forms)
    headings += work_headings(facts.works, headings)
    findings += conflicts_in(headings, forms).values()
    return headings


def _tell_offices_apart(
    first: Scheme, headings: list[OfficialHeading], forms: ComparisonForms, language: str
) -> list[Finding]:
    """A language may have one word for two offices, which are two concepts all the same.

    The office that was held last keeps the heading. Each other takes its title in the first
    language as a qualifier (11.13.1.7), and is provisional.
    """
    in_first = dict(zip(headings, first.headings, strict=False))  # Works are not derived yet.
    last_start = {term.office: term.start.year for term in first.facts.incumbencies if term.start}

    def last_held(heading: OfficialHeading) -> float:
        offices = last_start.keys() & in_first[heading].focus
        return max((last_start[office] for office in offices), default=float("-inf"))

    findings = []
    offices = [heading for heading in headings if heading.kind is HeadingKind.OFFICE]
    for equals in equal_groups([office for office in offices if office.authorized.title], forms):
        _, *others = sorted(equals, key=last_held, reverse=True)
        for heading in others:
            findings.append(_qualify(heading, in_first[heading], language))
    return findings


def _qualify(heading: OfficialHeading, first: OfficialHeading, language: str) -> Finding:
    cause = f"another office is also {heading.authorized.text} in the language {language}"
    heading.authorized = heading.authorized._replace(years=first.authorized.title)
    heading.provisional = True
    heading.reasons += ((heading.rule, f"It is provisional: {cause}."),)
    message = f"{heading.authorized.text} is provisional: {cause}."
    fix = "Give one of the two another title in that language, in the titles table."
    return warning("title-provisional", message, fix, heading.focus[0].place, heading.rule)
