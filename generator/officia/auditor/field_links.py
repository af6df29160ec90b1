"""The ``$0`` and ``$1`` that a field gets, where exactly one settled heading is its own."""

from collections import defaultdict
from collections.abc import Mapping

from officia.auditor.against import spelling_of
from officia.auditor.rechecking import has_error
from officia.auditor.sightings import Found, Sighting
from officia.auditor.verdicts import Verdict
from officia.model.facts import Work
from officia.model.headings import HeadingKind, OfficialHeading, Scheme
from officia.model.links import LC_AUTHORITY, identifier_iri
from officia.read.marc.record import Subfield
from officia.release.iris import Iris

HeadingLinks = Mapping[Found, tuple[Subfield, ...]]


def links_for(verdicts: Mapping[Found, Verdict], facts: Scheme) -> HeadingLinks:
    """The links of each heading that is right, or will be once it is corrected."""
    known = _by_spelling(facts)
    iris = Iris(facts.settings.base)
    links = {}
    for found, verdict in verdicts.items():
        if found.form_only or not _can_be_linked(verdict):
            continue
        point = verdict.correction or verdict.parsed.point
        matches = known.get(spelling_of(point), [])
        if len(matches) == 1 and not matches[0].provisional:
            links[found] = _links_of(matches[0], iris)
    return links


def links_added(sighting: Sighting, links: HeadingLinks) -> tuple[Subfield, ...]:
    """Those that the field lacks. One that names another LC authority gets none."""
    if sighting.links is None or not isinstance(sighting.subject, Found):
        return ()
    wanted = links.get(sighting.subject, ())
    present = {_comparable(text) for text in sighting.links}
    missing = tuple(link for link in wanted if _comparable(link[1]) not in present)
    if any(LC_AUTHORITY.match(iri) for _, iri in missing) and any(map(LC_AUTHORITY.match, present)):
        return ()
    return missing


def _by_spelling(facts: Scheme) -> dict[tuple[str, ...], list[OfficialHeading]]:
    known: dict[tuple[str, ...], list[OfficialHeading]] = defaultdict(list)
    for heading in facts.headings:
        if heading.office and heading.kind is not HeadingKind.WORK:
            known[spelling_of(heading.authorized)].append(heading)
    return known


def _can_be_linked(verdict: Verdict) -> bool:
    """Not if it stays wrong, nor if more than punctuation follows: that names something else."""
    if has_error(verdict) and not verdict.correction:
        return False
    return not verdict.parsed.ending.strip(".,; ")


def _links_of(heading: OfficialHeading, iris: Iris) -> tuple[Subfield, ...]:
    """A heading for several terms or offices names no one thing, and has no ``$1``."""
    facts = (fact for fact in heading.focus if not isinstance(fact, Work))
    authorities = {iri for fact in facts for iri in fact.links.authorities}
    of_lc = list(filter(LC_AUTHORITY.match, authorities))
    authority = ("0", of_lc[0] if len(of_lc) == 1 else iris.heading(heading)[1:-1])
    if len(heading.focus) > 1:
        return (authority,)
    return authority, ("1", iris.thing(heading.focus[0]))


def _comparable(link: str) -> str:
    return identifier_iri(link.strip().rstrip(".")).replace("https://", "http://", 1)
