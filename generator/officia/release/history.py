"""What a release remembers: deprecated headings, former labels and withdrawn facts."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from officia.model.concepts import Concept, Label, WithdrawnFact
from officia.model.facts import Thing
from officia.release.evidence import description_of
from officia.release.kept_keys import digest
from officia.release.matching import Matching
from officia.release.published import Release
from officia.release.succession import Succession

Redirects = dict[str, tuple[str, ...]]
"""By each IRI of the previous release, the IRIs in force that it leads to."""


def heading_redirects(previous: Release, succession: Succession, iris: dict[str, str]) -> Redirects:
    """``iris`` gives each new concept's final IRI, by its provisional one."""
    redirects = {}
    for concept in previous.concepts:
        successors = [iris[successor.iri] for successor in succession.of(concept.iri)]
        redirects[concept.iri] = tuple(sorted(successors))
    return redirects


def former_labels(
    previous: Release, succession: Succession, iris: dict[str, str]
) -> dict[str, tuple[Label, ...]]:
    """The earlier forms of each heading in force. A divided heading passes none on."""
    former: dict[str, set[Label]] = defaultdict(set)
    for concept in previous.concepts:
        successors = succession.of(concept.iri)
        if len(successors) != 1:
            continue
        [successor] = successors
        for label in (*concept.labels, *previous.history.former.get(concept.iri, ())):
            if not _is_current(label, successor):
                former[iris[successor.iri]].add(label)
    return {iri: tuple(sorted(labels)) for iri, labels in former.items()}


def _is_current(label: Label, concept: Concept) -> bool:
    """A label is compared with that in its own language, or else with those in all."""
    for current in concept.labels:
        if current.language == label.language:
            return current.text == label.text
    return any(current.text == label.text for current in concept.labels)


def deprecated_headings(
    previous: Release, redirects: Redirects, live: set[str], version: str
) -> Iterator[Concept]:
    """Those that this version withdraws, and those of earlier ones that have not come back."""
    for concept in previous.concepts:
        if concept.iri in live:
            continue
        successors = redirects[concept.iri]
        former = previous.history.former.get(concept.iri, ())
        yield Concept(
            concept.iri,
            concept.label,
            former=() if len(successors) == 1 else former,  # a sole successor has taken them
            deprecated=True,
            replaced_by=successors,
            withdrawn_in=version,
            further=concept.further,
        )
    for concept in previous.history.deprecated:
        if concept.iri not in live:
            yield concept._replace(replaced_by=_followed(concept.replaced_by, redirects))


def withdrawn_facts(
    previous: Release, new: Release, matching: Matching, version: str
) -> Iterator[WithdrawnFact]:
    """Those that this version withdraws, and those of earlier ones that have not come back."""
    live = set(new.iris.values())
    redirected_to = {iri for fact in previous.history.withdrawn for iri in fact.replaced_by}
    redirects: Redirects = {}
    for thing in previous.things():
        iri = previous.iris[id(thing)]
        if iri in live and iri not in redirected_to:
            continue  # For speed: nothing will ask where it leads.
        redirects[iri] = _successor_iris(thing, new, matching)
        if iri not in live:
            description = description_of(thing)
            yield WithdrawnFact(iri, description, digest(thing, matching), redirects[iri], version)
    for iri in previous.unread:
        if iri not in live:
            yield WithdrawnFact(iri, iri.rpartition("/")[2], withdrawn_in=version)
    for fact in previous.history.withdrawn:
        if fact.iri not in live:
            yield fact._replace(replaced_by=_followed(fact.replaced_by, redirects))


def _successor_iris(thing: Thing, new: Release, matching: Matching) -> tuple[str, ...]:
    kept = matching.kept.get(id(thing))
    successors = [kept] if kept else matching.replaced_by.get(id(thing), [])
    return tuple(sorted(new.iris[id(each)] for each in successors if id(each) in new.iris))


def _followed(iris: Sequence[str], redirects: Redirects) -> tuple[str, ...]:
    """Successors that have been replaced in their turn give way to those in force."""
    return tuple(sorted({later for iri in iris for later in redirects.get(iri, ())}))
