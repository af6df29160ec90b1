"""Which deprecated headings name something again, and what the history then says of them."""

from collections import Counter, defaultdict
from collections.abc import Collection, Mapping
from typing import TypeVar

from officia.model.concepts import Concept, History, Label, WithdrawnFact
from officia.release.published import Release

Gone = TypeVar("Gone", Concept, WithdrawnFact)


def restored_headings(
    previous: Release, new: Release, returned: Mapping[str, str], continued: Collection[str]
) -> dict[str, Concept]:
    """By the IRI of a deprecated heading, the concept that names its subject again.

    ``returned`` has the IRI in force of each withdrawn fact that is back. ``continued`` are the
    new concepts that a heading in force has become.
    """
    if not previous.history.deprecated:
        return {}
    heading_of = {iri: concept for concept in new.concepts for iri in concept.focus}
    by_label = _returned_by_label(new, set(returned.values()))
    withdrawn = {fact.iri for fact in previous.history.withdrawn}
    times_used = Counter(concept.label for concept in previous.history.deprecated)
    restored = {}
    for old in previous.history.deprecated:
        subject = _first_subject(old.iri, new.base)
        if subject in withdrawn:
            now = heading_of.get(returned.get(subject, ""))
        elif subject in heading_of:
            now = _unmerged(old, heading_of[subject], continued)
        elif times_used[old.label] == 1 and old.iri.startswith(new.base):
            now = by_label.get(old.label)  # Its subject has an IRI of the user's own.
        else:
            continue
        if now:
            restored[old.iri] = now
    return restored


def _first_subject(heading: str, base: str) -> str:
    """The IRI of the fact that a heading's IRI was made from."""
    if heading.startswith(f"{base}name/"):
        return f"{base}person/" + heading.removeprefix(f"{base}name/")
    return base + heading.removeprefix(f"{base}heading/")


def _unmerged(old: Concept, now: Concept, continued: Collection[str]) -> Concept | None:
    """A heading may have been merged or divided while its subject stayed. That can be undone."""
    if now.iri not in continued and now.label == old.label:
        return now
    return None


def _returned_by_label(new: Release, returned: set[str]) -> dict[Label, Concept]:
    """The headings of facts that are back, where no two of them read alike."""
    found = defaultdict(list)
    for concept in new.concepts:
        if not returned.isdisjoint(concept.focus):
            found[concept.label].append(concept)
    return {label: concepts[0] for label, concepts in found.items() if len(concepts) == 1}


def with_returns(
    history: History,
    before: History,
    returned: Mapping[str, str],
    restored: Mapping[str, Concept],
    iris: Mapping[str, str],
) -> History:
    """What stays withdrawn though its subject is back leads to the IRI that the subject has now.

    ``iris`` gives each new concept's final IRI, by its provisional one.
    """
    now = {**returned, **{iri: iris[concept.iri] for iri, concept in restored.items()}}
    former = dict(history.former)
    for old in before.deprecated:
        if old.iri in restored:
            iri = now[old.iri]
            labels = {old.label, *old.former, *former.get(iri, ())}
            current = restored[old.iri].label.text
            former[iri] = tuple(sorted(label for label in labels if label.text != current))
    return history._replace(
        deprecated=tuple(_leading_on(concept, now) for concept in history.deprecated),
        former={iri: labels for iri, labels in former.items() if labels},
        withdrawn=tuple(_leading_on(fact, now) for fact in history.withdrawn),
    )


def _leading_on(gone: Gone, now: Mapping[str, str]) -> Gone:
    return gone._replace(replaced_by=(now[gone.iri],)) if gone.iri in now else gone
