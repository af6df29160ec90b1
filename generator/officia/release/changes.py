"""The list of headings that were added, changed or removed between two releases."""

from officia.model.concepts import Change, Concept, Label
from officia.naco import normalize
from officia.release.matching import Matching
from officia.release.published import Release
from officia.release.succession import succession_of

_NOTHING = Concept("", Label("", ""))


def changes_between(old: Release, new: Release) -> list[Change]:
    """The change list for a catalogue, in filing order. A change of IRI alone is one too."""
    succession = succession_of(old, new, Matching(old, new))
    changes: list[Change] = []
    continued: set[str] = set()
    for concept in old.concepts:
        successors = succession.of(concept.iri)
        if not successors:
            changes.append(_change("removed", concept, _NOTHING))
        for successor in successors:
            continued.add(successor.iri)
            if successor.iri != concept.iri or successor.label != concept.label:
                changes.append(_change("changed", concept, successor))
    for concept in new.concepts:
        if concept.iri not in continued:
            changes.append(_change("added", _NOTHING, concept))
    return sorted(changes, key=lambda change: (normalize(change.old or change.new), change))


def _change(kind: str, old: Concept, new: Concept) -> Change:
    return Change(
        change=kind,
        old=old.label.text,
        new=new.label.text,
        old_language=old.label.language,
        new_language=new.label.language,
        old_iri=old.iri,
        new_iri=new.iri,
    )
