"""From facts to all their headings."""

from dataclasses import replace

from officia.lexicon.index import wording_of
from officia.model.facts import Facts, Incumbency, Work
from officia.model.findings import Finding, in_file_order
from officia.model.headings import OfficialHeading, Scheme
from officia.model.keys import Keys
from officia.model.settings import Settings
from officia.rules.officials.communications import work_headings
from officia.rules.officials.conflicts import (
    ComparisonForms,
    conflicts_in,
    distinguish,
    prune_variants,
)
from officia.rules.officials.later_names import link_in_time
from officia.rules.officials.official_headings import Officials
from officia.rules.persons.derivation import person_headings
from officia.rules.shared_links import shared_links


def derive_scheme(facts: Facts, settings: Settings, findings: list[Finding]) -> Scheme:
    """The facts with their headings. What has an error is left out, and is in the findings."""
    facts, headings = without_conflicts(facts, settings, findings)
    _keep_stored_paths(headings)
    wording = wording_of(settings.language)
    names, name_findings = person_headings(facts.persons, settings)
    return Scheme(
        settings=settings,
        wording=wording,
        facts=facts,
        headings=tuple(headings),
        person_headings=tuple(names),
        findings=in_file_order([*findings, *name_findings, *shared_links(facts, headings, names)]),
    )


def _keep_stored_paths(headings: list[OfficialHeading]) -> None:
    """Give each heading the path that its facts have stored for it, and no two the same."""
    ids = [next((f.heading.id for f in h.focus if f.heading.id), "") for h in headings]
    if any(ids):
        keys = Keys(ids)
        for heading, id in zip(headings, ids, strict=True):
            heading.kept_key = keys.take(id, heading.key)


def official_headings(
    facts: Facts, settings: Settings, findings: list[Finding], forms: ComparisonForms
) -> list[OfficialHeading]:
    """The headings of jurisdictions, officials and works under one rule set."""
    headings = Officials(settings, findings).headings(facts)
    distinguish(headings, settings, forms)
    prune_variants(headings, forms)
    link_in_time(headings)
    return headings + work_headings(facts.works, headings)


def without_conflicts(
    facts: Facts, settings: Settings, findings: list[Finding]
) -> tuple[Facts, list[OfficialHeading]]:
    """Leave out the terms and works whose headings cannot be told from an earlier one."""
    forms = ComparisonForms()
    while True:
        remarks: list[Finding] = []
        headings = official_headings(facts, settings, remarks, forms)
        conflicts = conflicts_in(headings, forms)
        findings += conflicts.values()
        named = (fact for heading in conflicts for fact in heading.focus)
        left_out = {fact for fact in named if isinstance(fact, Incumbency | Work)}
        if not left_out:
            findings += remarks
            return facts, headings
        # Without them, other terms may merge or need no initial, so all is derived again.
        facts = facts_without(facts, left_out)


def facts_without(facts: Facts, left_out: set[Incumbency | Work]) -> Facts:
    """The facts less these, and less the works of these terms."""
    terms = [term for term in facts.incumbencies if term not in left_out]
    works = [work for work in facts.works if left_out.isdisjoint((work, work.incumbency))]
    return replace(facts, incumbencies=tuple(terms), works=tuple(works))
