"""The ruling on each field. Its links say what it means; only without them does its text."""

from collections.abc import Mapping
from functools import lru_cache
from itertools import chain
from typing import NamedTuple

from officia.auditor.concept_index import ConceptIndex, HeadingInForce
from officia.auditor.field_links import FieldLinks
from officia.auditor.name_clues import Sieve
from officia.auditor.official_fields import BodyInField, ruling_of_verdict
from officia.auditor.person_fields import PersonInField
from officia.auditor.person_index import PersonIndex
from officia.auditor.rulings import NameInField, Ruling, listed
from officia.auditor.sightings import FieldUse, Found, Sighting
from officia.auditor.verdicts import Verdict
from officia.model.findings import Finding, error, warning
from officia.model.headings import Scheme

_BY_HAND = "Correct the one that is wrong; --fix leaves this field alone."


class KnownInLanguage(NamedTuple):
    """The known headings of one language."""

    concepts: ConceptIndex
    persons: PersonIndex


class KnownAuthorities:
    """The known facts, ready for rulings. The agency's language comes first."""

    def __init__(self, facts: Scheme) -> None:
        self.languages = []
        for further in (None, *facts.further):
            concepts = ConceptIndex(facts, further)
            persons = PersonIndex(concepts.persons, further.scheme if further else facts)
            self.languages.append(KnownInLanguage(concepts, persons))

    def sieve(self) -> Sieve:
        """What a scan must know of them."""
        concepts = self.languages[0].concepts  # Links are the same in every language.
        links = (*concepts.by_link, *concepts.withdrawn)
        outside = frozenset(key for key in links if not key.startswith(concepts.base))
        labels = [each.concepts.labels_of_no_term() for each in self.languages]
        clues = [each.persons.clues for each in self.languages]
        return Sieve(concepts.base, outside, frozenset(chain(*labels)), frozenset(chain(*clues)))


class _NameInLanguage(NamedTuple):
    """A field, as the headings of one language see it."""

    name: NameInField
    use: FieldUse
    concepts: ConceptIndex

    def fit(self) -> tuple[bool, ...]:
        """The signs that the field is in this language, the strongest first."""
        meant = self.name.meant()
        is_right = meant is not None and self.name.ruling(meant).renaming is None
        links = FieldLinks(self.use.links, self.concepts)
        fits_a_link = any(self.name.fits(each, links.last_labels) for each in links.named)
        return is_right, meant is not None, fits_a_link


class Rulings:
    """Rules on a sighting, from the verdict on its text and from the known facts, if any."""

    def __init__(
        self, verdicts: Mapping[Found, Verdict], known: KnownAuthorities | None, add_links: bool
    ) -> None:
        self._verdicts = verdicts
        self._known = known
        self._add_links = add_links
        # For speed: a catalogue has the same person many times, and dates are slow to read.
        self._on_person = lru_cache(maxsize=2**12)(self._ruling_on_person)

    def on(self, sighting: Sighting) -> Ruling:
        """The findings and the changes of one field or line."""
        subject, use = sighting.subject, sighting.use
        if isinstance(subject, Finding):
            return Ruling((subject,))
        if subject.is_person:
            return self._on_person(subject, use)
        verdict = self._verdicts.get(subject)
        if use.is_of_another_file:
            return Ruling(parsed=verdict.parsed if verdict else None)
        if self._known is None or subject.form_only:
            return ruling_of_verdict(verdict)
        bodies = []
        for each in self._known.languages:
            body = BodyInField(subject, use, verdict, each.concepts)
            bodies.append(_NameInLanguage(body, body.use, each.concepts))
        return self._led_by_links(*_in_its_own_language(bodies))

    def _ruling_on_person(self, found: Found, use: FieldUse) -> Ruling:
        assert self._known is not None
        persons = [
            _NameInLanguage(PersonInField(found, use, each.persons), use, each.concepts)
            for each in self._known.languages
        ]
        return self._led_by_links(*_in_its_own_language(persons))

    def _led_by_links(self, name: NameInField, use: FieldUse, index: ConceptIndex) -> Ruling:
        if not use.links and not self._add_links:
            return name.ruling(name.meant())
        links = FieldLinks(use.links, index)
        meant = _meant(name, links)
        if isinstance(meant, Finding):
            return name.left_alone(meant)
        if meant is None:
            return name.ruling(None)
        # The link of a work or of a subject string is rightly another than that of its name.
        if not use.names_more and (stranger := links.stranger_to(meant)):
            return name.left_alone(_not_its_link(stranger, meant))
        ruling = name.ruling(meant)
        if ruling.stays_wrong:
            return ruling
        if self._add_links and use.takes_links and _is_settled_as(meant, ruling):
            ruling = ruling._replace(added=links.missing(meant))
        return _with_successors(ruling, links, meant)


def _in_its_own_language(readings: list[_NameInLanguage]) -> _NameInLanguage:
    """A right French heading is no wrong English one. The agency's language wins a tie."""
    if len(readings) == 1:
        return readings[0]
    return max(readings, key=_NameInLanguage.fit)


def _meant(name: NameInField, links: FieldLinks) -> HeadingInForce | Finding | None:
    """What the field means, or why its links keep that from being known."""
    named, agreed = links.named, links.agreed
    if not named:
        return _without_successor(links) if links.withdrawn else name.meant()
    if not agreed:
        message = f"Its links name different things: {listed(named, ' and ')}."
        return error("link-contradicts", message, _BY_HAND)
    by_text = name.meant()
    if by_text in agreed:
        return by_text
    fitting = [each for each in agreed if name.fits(each, links.last_labels)]
    if len(fitting) == 1:
        return fitting[0]
    if len(agreed) > 1:
        return _divided(agreed, links)
    text_means = f"its text means {by_text.text}" if by_text else "its text is no form of that"
    message = f"Its link names {listed(agreed)}, but {text_means}."
    return error("link-contradicts", message, _BY_HAND)


def _is_settled_as(meant: HeadingInForce, ruling: Ruling) -> bool:
    """Whether the field ends with a settled heading, and no doubt about it remains."""
    doubts = ("heading-not-in-facts", "person-alike")
    return not meant.heading.provisional and all(f.code not in doubts for f in ruling.findings)


def _with_successors(ruling: Ruling, links: FieldLinks, meant: HeadingInForce) -> Ruling:
    if not links.withdrawn:
        return ruling
    _, first = next(iter(links.withdrawn))
    message = f"Its link {first} is withdrawn, and {meant.text} takes its place."
    finding = error("link-withdrawn", message, "Replace it, as --fix does.")
    return ruling.saying(finding)._replace(replaced=tuple(links.replacements(meant)))


def _without_successor(links: FieldLinks) -> Finding:
    _, first = next(iter(links.withdrawn))
    message = f"Its link {first} is withdrawn, and nothing takes its place."
    return error("link-withdrawn", message, "Find the right heading, or remove the link.")


def _divided(successors: list[HeadingInForce], links: FieldLinks) -> Finding:
    message = f"Its link now leads to {listed(successors)}."
    code = "link-withdrawn" if links.withdrawn else "link-contradicts"
    return error(code, message, "Give the field the heading that fits; --fix then mends the link.")


def _not_its_link(link: str, meant: HeadingInForce) -> Finding:
    message = f"Its text means {meant.text}, for which the facts have another link than {link}."
    return warning("link-contradicts", message, _BY_HAND)
