"""The list of headings that were added, changed or removed, and of their facts and links."""

from collections.abc import Iterator

from officia.model.concepts import Change, Concept, Label
from officia.naco import normalize
from officia.release.matching import Matching
from officia.release.published import Release
from officia.release.revisions import FactsBehind, revisions_between
from officia.release.succession import Succession, succession_of

OF_HEADINGS_ALONE = ("added", "removed", "changed")
"""The kinds of change that a catalogue's headings must follow."""
BEFORE_FACT = " | "
"""What stands between a heading and one of its facts or links."""

_NO_LABEL = Label("", "")


def changes_between(old: Release, new: Release) -> list[Change]:
    """The change list for a catalogue, in filing order. A change of IRI alone is one too.

    Each language's label has a change of its own.
    """
    succession = succession_of(old, new, Matching(old, new))
    changes: list[Change] = []
    continued: set[str] = set()
    for concept in old.concepts:
        successors = succession.of(concept.iri)
        if not successors:
            changes += [_change(label, _NO_LABEL, concept.iri, "") for label in concept.labels]
        for successor in successors:
            continued.add(successor.iri)
            for before, after in _paired_labels(concept, successor):
                if successor.iri != concept.iri or before != after:
                    changes.append(_change(before, after, concept.iri, successor.iri))
    for concept in new.concepts:
        if concept.iri not in continued:
            changes += [_change(_NO_LABEL, label, "", concept.iri) for label in concept.labels]
    changes += _behind_headings(old, new, succession)
    return sorted(changes, key=_filing_key)


def _behind_headings(old: Release, new: Release, succession: Succession) -> Iterator[Change]:
    """A change for each fact or link that differs behind a heading that goes on."""
    before, after = FactsBehind(old), FactsBehind(new)
    for concept in old.concepts:
        successor = succession.kept.get(concept.iri)
        if successor is None:
            continue
        is_reworded = successor.label.text != concept.label.text
        columns = before.of(concept), after.of(successor)
        for kind, column, was, now in revisions_between(*columns, is_reworded=is_reworded):
            change = _change(concept.label, successor.label, concept.iri, successor.iri)
            yield change._replace(
                change=kind,
                old=f"{change.old}{BEFORE_FACT}{column}: {was}",
                new=f"{change.new}{BEFORE_FACT}{column}: {now}",
            )


def _filing_key(change: Change) -> tuple[str, Change]:
    heading = (change.old or change.new).partition(BEFORE_FACT)[0]
    return normalize(heading), change


def _paired_labels(old: Concept, new: Concept) -> Iterator[tuple[Label, Label]]:
    """The labels of one language go together. That of a new or dropped language has no partner."""
    before = {label.language: label for label in old.labels}
    after = {label.language: label for label in new.labels}
    # The first label follows the first, if its tag has changed with its title or the agency.
    if old.label.language not in after and new.label.language not in before:
        yield before.pop(old.label.language), after.pop(new.label.language)
    for language in before | after:
        yield before.get(language, _NO_LABEL), after.get(language, _NO_LABEL)


def _change(old: Label, new: Label, old_iri: str, new_iri: str) -> Change:
    if old is _NO_LABEL:
        kind = "added"
    elif new is _NO_LABEL:
        kind = "removed"
    else:
        kind = "changed"
    return Change(
        change=kind,
        old=old.text,
        new=new.text,
        old_language=old.language,
        new_language=new.language,
        old_iri=old_iri,
        new_iri=new_iri,
    )
