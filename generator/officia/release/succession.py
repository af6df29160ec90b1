"""Which heading of a new release each published heading has become."""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Iterator
from operator import attrgetter
from typing import NamedTuple

from officia.model.concepts import Concept
from officia.model.facts import Incumbency, Thing
from officia.model.person import Person
from officia.release.matching import Matching
from officia.release.pairing import clear_winner
from officia.release.published import Release


class Succession(NamedTuple):
    """By each published IRI: the concept that it now is, or else those that replace it."""

    kept: dict[str, Concept]
    replaced_by: dict[str, list[Concept]]

    def of(self, iri: str) -> list[Concept]:
        """The concepts that a published heading has become. None, if it is simply gone."""
        if iri in self.kept:
            return [self.kept[iri]]
        return self.replaced_by.get(iri, [])


class _Claim(NamedTuple):
    """A published heading's claim to go on as a new one. Of several, the highest merit wins."""

    merit: tuple[int, bool, bool]
    old_iri: str
    new_iri: str


def succession_of(old: Release, new: Release, matching: Matching) -> Succession:
    """A heading follows the facts that it names. Where they are gone, it follows its text."""
    tracing = _Tracing(old, new, matching)
    claims = []
    replaced_by = {}
    for concept in old.concepts:
        votes = tracing.votes_of(concept)
        replaced_by[concept.iri] = tracing.replacements_of(concept, votes)
        if claim := tracing.claim_of(concept, votes):
            claims.append(claim)
    winners = _winners(claims)
    untraced = [concept for concept in old.concepts if not replaced_by[concept.iri]]
    # A person's heading is not followed by its text, since a namesake may have taken that.
    lost = [concept for concept in untraced if not tracing.names_a_person(concept)]
    if lost:
        replaced_by |= _by_label(lost, new.concepts, set(winners))
    kept = {old_iri: tracing.live[new_iri] for new_iri, old_iri in winners.items()}
    return Succession(kept, replaced_by)


class _Tracing:
    """Follows a published heading to its facts, those to the new release, and on to headings."""

    def __init__(self, old: Release, new: Release, matching: Matching) -> None:
        self._matching = matching
        self._new_has_facts = bool(new.iris)
        self._published = {old.iris[id(thing)]: thing for thing in old.things()}
        headings = {iri: concept.iri for concept in new.concepts for iri in concept.focus}
        self._heading_of = {id: headings[iri] for id, iri in new.iris.items() if iri in headings}
        self.live = {concept.iri: concept for concept in new.concepts}

    def votes_of(self, concept: Concept) -> dict[str, int]:
        """By the IRI of a new heading, how many of this heading's facts it now names."""
        named = self._named_by(concept)
        if not named or not self._new_has_facts:
            # Another vocabulary has concepts and no facts, so the IRI is all there is to go by.
            return {concept.iri: 1} if concept.iri in self.live else {}
        headings = self._headings_of([self._matching.kept.get(id(thing)) for thing in named])
        if len(headings) == 1:  # For speed: nearly every heading names one fact.
            return {headings[0]: 1}
        return Counter(headings)

    def claim_of(self, concept: Concept, votes: dict[str, int]) -> _Claim | None:
        """The claim on the new heading that has most of its facts. A tie makes no claim."""

        def merit(iri: str) -> tuple[int, bool]:
            return votes[iri], self.live[iri].label == concept.label

        best = clear_winner(list(votes), merit)
        if best is None:
            return None
        return _Claim((*merit(best), best == concept.iri), concept.iri, best)

    def replacements_of(self, concept: Concept, votes: dict[str, int]) -> list[Concept]:
        """The new headings of its facts or, if none is kept, of the facts that replace them."""
        iris = set(votes)
        if not iris:
            for thing in self._named_by(concept):
                iris.update(self._headings_of(self._matching.replaced_by.get(id(thing), ())))
        if not iris:  # An incumbent who is now an other official is found under the office.
            kept = [self._matching.kept.get(id(thing)) for thing in self._named_by(concept)]
            iris.update(self._headings_of(t.office for t in kept if isinstance(t, Incumbency)))
        return [self.live[iri] for iri in sorted(iris)]

    def names_a_person(self, concept: Concept) -> bool:
        """Whether a published concept is a person's own heading."""
        return any(isinstance(thing, Person) for thing in self._named_by(concept))

    def _named_by(self, concept: Concept) -> list[Thing]:
        return [self._published[iri] for iri in concept.focus if iri in self._published]

    def _headings_of(self, things: Iterable[Thing | None]) -> list[str]:
        return [self._heading_of[id(thing)] for thing in things if id(thing) in self._heading_of]


def _winners(claims: list[_Claim]) -> dict[str, str]:
    """By new IRI, the published heading that it continues. The others have merged into it."""
    winners: dict[str, str] = {}
    for claim in sorted(claims, key=attrgetter("merit"), reverse=True):
        winners.setdefault(claim.new_iri, claim.old_iri)
    return winners


def _by_label(lost: list[Concept], new: list[Concept], taken: set[str]) -> dict[str, list[Concept]]:
    """For each lost heading, the one concept that a clue picks out. ``taken`` are not new."""
    by_clue: dict[Hashable, dict[str, Concept]] = defaultdict(dict)
    for concept in new:
        for clue in _clues_offered(concept, is_new=concept.iri not in taken):
            by_clue[clue][concept.iri] = concept
    found = {}
    for concept in lost:
        for clue in _clues_sought(concept):
            if len(by_clue[clue]) == 1:
                found[concept.iri] = list(by_clue[clue].values())
                break
    return found


def _clues_offered(concept: Concept, *, is_new: bool) -> Iterator[Hashable]:
    yield "heading", concept.label.text
    if is_new and concept.years:
        yield "years", concept.broader, concept.years
    for variant in concept.variants:
        yield "variant", variant.text


def _clues_sought(concept: Concept) -> Iterator[Hashable]:
    """Strongest first: the same heading, a new one of the same office and years, a variant."""
    yield "heading", concept.label.text
    if concept.years:
        yield "years", concept.broader, concept.years
    yield "variant", concept.label.text
