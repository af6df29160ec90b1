"""The candidates for a query that is an identifier or a whole heading, perhaps with one typo."""

from collections.abc import Iterator
from itertools import islice

from officia.site.reconcile.criteria import Criteria, Inquiry
from officia.site.reconcile.facets import MOST_READ, Facets
from officia.site.reconcile.name_keys import name_key
from officia.site.reconcile.penalties import against_criteria
from officia.site.reconcile.proposals import Penalty, Proposal
from officia.site.reconcile.readings import DatedWords
from officia.site.reconcile.targets import INCUMBENT, JURISDICTION, TYPE_OF_KIND, Days, Target
from officia.site.reconcile.typos import is_misprint
from officia.site.reconcile.vocabulary_index import Labelled, VocabularyIndex
from officia.site.register import PERSON, SiteEntry

_VARIANT = Penalty(2, "variant or former heading", keeps_certainty=True)
_VARIANT_BESIDE_AUTHORIZED = _VARIANT._replace(keeps_certainty=False, rules_out=True)
_REPLACEMENT = Penalty(2, "replaces a withdrawn heading", keeps_certainty=True)
_MISPRINT = Penalty(10, "near spelling", keeps_certainty=True)


def by_heading(inquiry: Inquiry, criteria: Criteria) -> list[Proposal]:
    """The entries with this id or heading; none if the text is better read word by word."""
    index = criteria.index
    if entries := index.identified_by(inquiry.text):
        return _by_identifier(entries, inquiry, criteria)
    if not inquiry.text and criteria.identified:
        return _by_identifier(criteria.identified[0], inquiry, criteria)
    headings = _headings_of(inquiry, index)
    if any(_may_mean_another(each, inquiry, criteria) for each in headings):
        return []
    has_authorized = any(each.authorized for each in headings)
    found = []
    for each in headings:
        found += _for_each_target(_proposal_for(each, has_authorized), criteria)
    return found


def by_misprint(inquiry: Inquiry, dated: DatedWords, criteria: Criteria) -> list[Proposal]:
    """The incumbents whose heading the text is, but for one typo."""
    if not dated.days or not inquiry.allows(INCUMBENT):
        return []
    return [
        against_criteria(Proposal(target.entry).less(_MISPRINT), target, criteria)
        for target in _incumbents_at(dated.days, dated.words, criteria.index)
        if _has_misprinted_heading(target, inquiry.text)
    ]


def _by_identifier(
    entries: list[SiteEntry], inquiry: Inquiry, criteria: Criteria
) -> list[Proposal]:
    """The entries of a type that is asked for. Asked for an incumbent, a person gives theirs."""
    if not inquiry.allows(PERSON):
        persons = [entry for entry in entries if entry.kind == PERSON]
        entries = entries + [tenure.entry for person in persons for tenure in person.tenures]
    named = criteria.index.entry_with(inquiry.text)
    found = []
    for entry in entries[:MOST_READ]:
        if entry in criteria.index.targets and inquiry.allows(TYPE_OF_KIND[entry.kind]):
            proposal = Proposal(entry)
            if named and not named.heading:
                proposal = proposal.less(_REPLACEMENT)
            found += _for_each_target(proposal, criteria)
    return found


def _headings_of(inquiry: Inquiry, index: VocabularyIndex) -> list[Labelled]:
    """Those of the types asked for. An entry found by its authorized heading needs no variant."""
    headings = index.labelled(inquiry.text)[:MOST_READ]
    headings = [each for each in headings if inquiry.allows(TYPE_OF_KIND[each.entry.kind])]
    authorized = {each.entry for each in headings if each.authorized}
    return [each for each in headings if each.authorized or each.entry not in authorized]


def _proposal_for(heading: Labelled, has_authorized: bool) -> Proposal:
    """A variant is no rival where the same text is another entry's authorized heading."""
    proposal = Proposal(heading.entry)
    if heading.authorized:
        return proposal
    return proposal.less(_VARIANT_BESIDE_AUTHORIZED if has_authorized else _VARIANT)


def _may_mean_another(heading: Labelled, inquiry: Inquiry, criteria: Criteria) -> bool:
    """Whether the query may want something else than the heading that its text is.

    "Spain. Sovereign" with a date means an incumbent, and "Sri Lanka" with 1950 means Ceylon.
    """
    type = TYPE_OF_KIND[heading.entry.kind]
    if type == INCUMBENT:
        return False
    if type == PERSON and not heading.authorized and not any(map(str.isdigit, inquiry.text)):
        return True  # A bare name, which others may have too.
    if type == JURISDICTION and criteria.dates:
        return True
    return criteria.narrows and inquiry.allows(INCUMBENT)


def _for_each_target(proposal: Proposal, criteria: Criteria) -> list[Proposal]:
    targets = criteria.index.targets[proposal.entry][:MOST_READ]
    return [against_criteria(proposal, target, criteria) for target in targets]


def _incumbents_at(days: Days, words: tuple[str, ...], index: VocabularyIndex) -> Iterator[Target]:
    """Those of a jurisdiction that the words begin with, or of a name that they end with.

    One typo cannot spoil both.
    """
    years = [days.first[0]]
    cuts = range(1, len(words))
    beginnings = (index.jurisdictions_named(" ".join(words[:cut])) for cut in cuts)
    searches = [("", Facets(named, years=years)) for named in beginnings if named]
    searches += [(name_key(words[cut:]), Facets(years=years)) for cut in cuts]
    for name, facets in searches:
        for target in islice(index.targets_with(INCUMBENT, name, facets), MOST_READ):
            if target.possible.meets(days):
                yield target


def _has_misprinted_heading(target: Target, text: str) -> bool:
    concept = target.entry.concept
    return any(is_misprint(text, label.text) for label in (concept.label, *concept.variants))
