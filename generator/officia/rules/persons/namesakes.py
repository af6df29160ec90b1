"""Tells apart the headings of persons that are equal under NACO comparison."""

from collections import Counter, defaultdict
from collections.abc import Hashable, Sequence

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
    _give_spirits_their_persons_additions(drafts)


def _take_steps(
    drafts: Sequence[Draft], steps: Sequence[Step], established_too: bool
) -> list[list[Draft]]:
    """Take each step in turn, and return the groups of headings that are still equal."""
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
    offers = {draft: new for draft in group if (new := _offered(draft, step, established_too))}
    if len(offers) == len(group) and len({_key_with(*offer) for offer in offers.items()}) == 1:
        return False
    for draft, new in offers.items():
        additions = draft.added | new
        if draft.person.is_established:
            # One that has to be revised is brought up to date as a whole (22.1, 22.17, 22.18A).
            additions |= draft.usual
        draft.kept = None
        draft.to_distinguish |= new
        draft.take(additions)
    return bool(offers)


def _offered(draft: Draft, step: Step, established_too: bool) -> set[Addition]:
    """Those additions of a step that the heading can take, and lacks."""
    if not draft.available or (draft.person.is_established and not established_too):
        return set()
    return (draft.available.keys() & step) - draft.added


def _key_with(draft: Draft, additions: set[Addition]) -> str:
    parts = draft.parts_with(draft.name, draft.added | additions)
    return comparison_key(access_point(parts).subfields)


def _postpone_activity(drafts: Sequence[Draft]) -> list[Draft]:
    """Take the period of activity off new headings, until a conflict's steps reach it."""
    postponed = list(filter(_may_postpone_activity, drafts))
    for draft in postponed:
        draft.take(draft.added - {Addition.ACTIVITY})
    return postponed


def _may_postpone_activity(draft: Draft) -> bool:
    """Whether a new heading has a period of activity, and another addition still to try."""
    if Addition.ACTIVITY not in draft.added or draft.person.is_established:
        return False
    return not draft.added.issuperset(draft.available)


def _restore_activity(postponed: list[Draft], drafts: Sequence[Draft]) -> None:
    if not postponed:
        return
    taken = {draft.key for draft in drafts}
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


def _give_spirits_their_persons_additions(drafts: Sequence[Draft]) -> None:
    """22.14: a spirit's heading is the complete heading of the person, and then the word."""
    spirits = [draft for draft in drafts if draft.person.spirit]
    persons = _persons_named_like(spirits, drafts)
    for spirit in spirits:
        person = persons.get(_identity(spirit))
        if person is None or spirit.person.is_established:
            continue
        # A new heading may not be built on an AACR2-compatible one (22.1).
        if person.is_compatible:
            person.reformulate()
        spirit.take(person.added | spirit.to_distinguish)


def _persons_named_like(spirits: list[Draft], drafts: Sequence[Draft]) -> dict[Hashable, Draft]:
    names = {spirit.name for spirit in spirits}
    namesakes = (draft for draft in drafts if draft.name in names)
    return {_identity(draft): draft for draft in namesakes if not draft.person.spirit}


def _identity(draft: Draft) -> Hashable:
    """All that a spirit shares with its person."""
    return (draft.name, draft.titles, draft.person.numeration, *draft.available.items())
