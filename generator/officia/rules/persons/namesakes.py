"""Tells apart the headings of persons that are equal under NACO comparison."""

from collections import Counter, defaultdict
from collections.abc import Sequence

from officia.lexicon.phrases import phrase
from officia.naco import comparison_key, normalize
from officia.rules.persons.draft import Draft
from officia.rules.persons.name import access_point
from officia.rules.persons.name_rules import Addition, RuleSet, Step
from officia.rules.persons.personal_titles import titles_of


def resolve_conflicts(drafts: Sequence[Draft], rules: RuleSet) -> None:
    """Add what tells namesakes apart (9.19.1.1, 22.17-22.20).

    New headings take every addition that helps before an established one takes any. All who
    share a heading take a step together, so their order does not matter.
    """
    _tell_saints_apart(drafts, rules.spelling.language)
    postponed = _postpone_activity(drafts)
    groups = _take_steps(drafts, rules.order, established_too=False)
    for draft in (draft for group in groups for draft in group if draft.is_compatible):
        draft.reformulate()
    if groups:
        _take_steps(drafts, rules.order + rules.last_resort, established_too=True)
    _restore_activity(postponed, drafts)
    _follow_the_living(drafts)


def _take_steps(
    drafts: Sequence[Draft], steps: Sequence[Step], established_too: bool
) -> list[list[Draft]]:
    groups = _equal_headings(drafts)
    for step in steps:
        changed = [_take_step(group, step, established_too) for group in groups]
        if any(changed):
            groups = _equal_headings(drafts)
    return groups


def _equal_headings(drafts: Sequence[Draft]) -> list[list[Draft]]:
    counts = Counter(draft.key for draft in drafts)
    groups = defaultdict(list)
    for draft in drafts:
        if counts[draft.key] > 1:
            groups[draft.key].append(draft)
    return list(groups.values())


def _take_step(group: list[Draft], step: Step, established_too: bool) -> bool:
    """Make the step's additions, unless they would leave the headings as equal as they are."""
    offers = {
        draft: new
        for draft in group
        if draft.available
        and (established_too or not draft.person.is_established)
        and (new := (draft.available.keys() & step) - draft.added)
    }
    if len(offers) == len(group) and len({_key_with(*offer) for offer in offers.items()}) == 1:
        return False
    for draft, new in offers.items():
        # A heading that has to be revised is brought up to date as a whole (22.1, 22.17, 22.18A).
        draft.kept = None
        draft.to_distinguish |= new
        draft.take(draft.added | new | (draft.usual if draft.person.is_established else set()))
    return bool(offers)


def _key_with(draft: Draft, additions: set[Addition]) -> str:
    parts = draft.parts_with(draft.name, draft.added | additions)
    return comparison_key(access_point(parts).subfields)


def _postpone_activity(drafts: Sequence[Draft]) -> list[Draft]:
    """Take the period of activity off new headings, until a conflict's steps reach it."""
    postponed = [
        draft
        for draft in drafts
        if Addition.ACTIVITY in draft.added and not draft.person.is_established
        if not draft.available.keys() - {Addition.ACTIVITY} <= draft.added
    ]
    for draft in postponed:
        draft.take(draft.added - {Addition.ACTIVITY})
    return postponed


def _restore_activity(postponed: list[Draft], drafts: Sequence[Draft]) -> None:
    taken = {draft.key for draft in drafts} if postponed else set()
    for draft in postponed:
        if not draft.to_distinguish and _key_with(draft, {Addition.ACTIVITY}) not in taken:
            draft.take(draft.added | {Addition.ACTIVITY})


def _tell_saints_apart(drafts: Sequence[Draft], language: str) -> None:
    """22.13B, 22.16C: saints of one name keep their titles, even if their dates differ."""
    saint = phrase("saint", language).text
    saints = [draft for draft in drafts if draft.person.saint or saint in draft.person.title]
    names = Counter(normalize(draft.parts.name) for draft in saints)
    for draft in saints:
        if names[normalize(draft.parts.name)] > 1:
            draft.titles = titles_of(draft.person, language, only_saint=False)
            draft.take(draft.added)


def _follow_the_living(drafts: Sequence[Draft]) -> None:
    """22.14: a spirit's heading is the complete heading of the person, and then the word."""

    def identity(draft: Draft) -> tuple[object, ...]:
        return (draft.name, draft.titles, draft.person.numeration, *draft.available.items())

    spirits = [draft for draft in drafts if draft.person.spirit]
    names = {spirit.name for spirit in spirits}
    living = {identity(d): d for d in drafts if d.name in names and not d.person.spirit}
    for spirit in spirits:
        if (body := living.get(identity(spirit))) and not spirit.person.is_established:
            # A new heading may not be built on an AACR2-compatible one (22.1).
            if body.is_compatible:
                body.reformulate()
            spirit.take(body.added | spirit.to_distinguish)
