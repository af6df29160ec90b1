"""A query, tried against the headings in each language of a vocabulary."""

from collections.abc import Sequence
from dataclasses import replace

from officia.site.reconcile.criteria import Inquiry
from officia.site.reconcile.proposals import Proposal
from officia.site.reconcile.reconciler import reconcile
from officia.site.reconcile.targets import doubt_about
from officia.site.reconcile.vocabulary_index import VocabularyIndex
from officia.site.register import SiteEntry

_FULL_SCORE = 100


def reconcile_in_any_language(
    inquiry: Inquiry, indexes: Sequence[VocabularyIndex]
) -> list[Proposal]:
    """The candidates of the languages that fit the query best, as entries of the first index."""
    shown, *others = indexes
    if not others:
        return reconcile(inquiry, shown)
    # A second candidate must be seen even if only one is wanted, since it rules a match out.
    wider = replace(inquiry, limit=max(inquiry.limit, 2))
    own = reconcile(wider, shown)
    if own and own[0].match and own[0].score == _FULL_SCORE:
        return own
    answers = [own, *(reconcile(wider, index) for index in others)]
    found = [_as_shown(proposal, shown) for answer in _best(answers) for proposal in answer]
    return _merged(found)[: inquiry.limit]


def _best(answers: list[list[Proposal]]) -> list[list[Proposal]]:
    """Those whose first candidate is as good as any. The others read the query less well."""

    def merit(answer: list[Proposal]) -> tuple[bool, int]:
        return answer[0].rival, answer[0].score

    answers = [answer for answer in answers if answer]
    best = max(map(merit, answers), default=None)
    return [answer for answer in answers if merit(answer) == best]


def _as_shown(proposal: Proposal, shown: VocabularyIndex) -> Proposal:
    """A match must be settled both in the language that found it and in the one that is shown."""
    entry = shown.register.by_iri[proposal.entry.concept.iri]
    return proposal._replace(entry=entry, match=proposal.match and not doubt_about(entry))


def _merged(found: list[Proposal]) -> list[Proposal]:
    """Each entry once. None is a match if another language has a rival to it."""
    best: dict[SiteEntry, Proposal] = {}
    for proposal in sorted(found, key=lambda each: (-each.score, not each.match)):
        best.setdefault(proposal.entry, proposal)
    merged = list(best.values())
    if len(merged) == 1:
        return merged
    return [proposal._replace(match=False) for proposal in merged]
