"""Continues the previous release: keeps its IRIs, records withdrawals, and reports on both."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from officia.model.concepts import Concept, History
from officia.model.facts import Facts
from officia.model.findings import Finding, Place, in_file_order, note, warning
from officia.model.headings import OfficialHeading, Scheme
from officia.model.keys import Keys
from officia.model.lives import PreviousRelease, RecordHistory
from officia.model.settings import Settings
from officia.model.text import count_of
from officia.release.held_back import HeldBack
from officia.release.history import (
    deprecated_headings,
    former_labels,
    heading_redirects,
    withdrawn_facts,
)
from officia.release.kept_keys import published_iris, with_kept_keys
from officia.release.matching import Matching
from officia.release.published import Release, release_of_scheme
from officia.release.restored_headings import restored_headings, with_returns
from officia.release.returning import Returns
from officia.release.succession import Succession, succession_of


class Continuation:
    """Call ``facts`` before the headings are derived, and ``scheme`` after."""

    def __init__(self, previous: Release, settings: Settings, place: Place | None) -> None:
        """``place`` is where the previous release is. Without one, nothing is said of it."""
        self._previous = previous
        self._settings = settings
        self._place = place
        self._held_back = 0

    def facts(self, facts: Facts, pinned: set[str], left_out: Sequence[str]) -> Facts:
        """The facts under their published keys. ``left_out`` are the texts of refused rows."""
        base = self._settings.base
        new = Release(base, facts, [], pinned=pinned)
        self._matching = Matching(self._previous, new)
        self._returned = Returns(self._previous, new, self._matching).things
        if left_out:
            held = HeldBack(self._previous, self._matching, left_out)
            facts = held.added_to(facts)
            self._held_back = len(held.things)
        return with_kept_keys(facts, base, self._previous, self._matching, self._returned)

    def scheme(self, scheme: Scheme) -> Scheme:
        """The scheme with its headings' published IRIs, and its history."""
        new = release_of_scheme(scheme)
        succession = succession_of(self._previous, new, self._matching)
        returned = self._returned_iris(new)
        continued = {concept.iri for concept in succession.kept.values()}
        restored = restored_headings(self._previous, new, returned, continued)
        iris = self._keep_heading_keys(scheme, new, succession, restored)
        history = self._history(new, succession, iris)
        history = with_returns(history, self._previous.history, returned, restored, iris)
        findings = (*scheme.findings, *self._report(new, history, set(iris.values())))
        records = self._records()
        return replace(scheme, history=history, records=records, findings=in_file_order(findings))

    def _records(self) -> RecordHistory:
        """The previous release's. Only where that is the input is this still the same release."""
        release = self._previous
        headings = {concept.iri: concept.label.text for concept in release.concepts}
        previous = PreviousRelease(release.settings, release.facts, release.history, headings)
        number = 0 if self._place else release.records.number
        return replace(release.records, previous=previous, number=number)

    def _returned_iris(self, new: Release) -> dict[str, str]:
        """By the IRI of each withdrawn fact that is back, its IRI now."""
        withdrawn = {fact.iri for fact in self._previous.history.withdrawn}
        iris = {iri: new.iris[id(thing)] for iri, thing in self._returned.items()}
        return iris | {iri: iri for iri in withdrawn.intersection(new.iris.values())}

    def _keep_heading_keys(
        self, scheme: Scheme, new: Release, succession: Succession, restored: dict[str, Concept]
    ) -> dict[str, str]:
        """Key the headings in place. Returns each concept's final IRI, by its provisional one."""
        prefix = f"{new.base}heading/"

        def key_in(iri: str) -> str:
            return iri.removeprefix(f"{self._previous.base}heading/").removeprefix(prefix)

        # An IRI with neither prefix is a person's or another vocabulary's, and has no such key.
        kept = {now.iri: key_in(iri) for iri, now in succession.kept.items() if key_in(iri) != iri}
        # Of several deprecated IRIs, a heading takes back the one that its facts give.
        for iri, now in sorted(restored.items(), key=lambda pair: pair[0] != pair[1].iri):
            if iri.startswith(prefix):
                kept.setdefault(now.iri, key_in(iri))
        unused_keys = Keys([], map(key_in, published_iris(self._previous)))
        iris = {concept.iri: concept.iri for concept in new.concepts}
        # The persons' concepts come last, and have their keys from the facts.
        for heading, concept in zip(scheme.headings, new.concepts, strict=False):
            key = kept.get(concept.iri) or unused_keys.take("", heading.key)
            _set_key(heading, key)
            iris[concept.iri] = prefix + key
        return iris

    def _history(self, new: Release, succession: Succession, iris: dict[str, str]) -> History:
        previous = self._previous
        version = self._settings.release
        redirects = heading_redirects(previous, succession, iris)
        return History(
            tuple(sorted(deprecated_headings(previous, redirects, set(iris.values()), version))),
            former_labels(previous, succession, iris),
            tuple(sorted(withdrawn_facts(previous, new, self._matching, version))),
        )

    def _report(self, new: Release, history: History, concepts: set[str]) -> Iterator[Finding]:
        if self._place is None:
            return
        previous = self._previous
        before = {*previous.iris.values(), *previous.unread, *(c.iri for c in previous.concepts)}
        yield _counts_note(before, concepts.union(new.iris.values()), self._place)
        if self._held_back:
            yield _held_back_warning(self._held_back, self._place)
        if previous.base != new.base:
            yield _base_warning(previous.base, new.base, self._place)
        for concept in history.deprecated:
            if concept.iri not in before:
                continue  # An earlier release withdrew it, and said so.
            place = self._place.at(f"<{concept.iri}>")
            withdrawn = f"“{concept.label.text}” is withdrawn"
            if not concept.replaced_by:
                fix = "If it is only changed, give it the id that its IRI ends in."
                yield warning("heading-withdrawn", f"{withdrawn}.", fix, place)
            elif previous.base == new.base:
                successors = ">, <".join(concept.replaced_by)
                message = f"{withdrawn}, and leads to <{successors}>."
                yield note("heading-replaced", message, place=place)


def _set_key(heading: OfficialHeading, key: str) -> None:
    """Give a heading its key. The facts state it only where it would not follow from them."""
    heading.kept_key = ""
    for fact in heading.focus:
        if fact.heading.id:
            fact.heading = fact.heading._replace(id="")
    first = heading.focus[0]
    if key != heading.key or first.iri:
        heading.kept_key = key
        first.heading = first.heading._replace(id=key)


def _counts_note(before: set[str], now: set[str], place: Place) -> Finding:
    kept = len(before & now)
    message = (
        f"Of the IRIs of headings and facts, {kept:,} were kept, "
        f"{len(now) - kept:,} added and {len(before) - kept:,} withdrawn."
    )
    return note("release-made", message, place=place)


def _held_back_warning(count: int, place: Place) -> Finding:
    facts = count_of(count, "published fact")
    message = f"{facts} that may be of the rows left out were not withdrawn."
    fix = "They stand as they were. Correct those rows."
    return warning("facts-held-back", message, fix, place)


def _base_warning(old: str, new: str, place: Place) -> Finding:
    message = f"The base was {old} and is now {new}: the old IRIs are deprecated."
    fix = "Each leads to its new one. To keep them, leave the base out."
    return warning("base-changed", message, fix, place)
