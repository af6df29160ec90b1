"""Pseudonyms: their basic heading and their see-also links (22.2B)."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from officia.lexicon.phrases import Phrase, in_every_language, phrase
from officia.model.findings import Finding, note, warning
from officia.model.person import Person, PersonHeading, SeeAlso
from officia.model.settings import Settings
from officia.rules.persons.name_rules import RuleSet, lived_after_1900

Identities = dict[int, list[int]]
"""For each real name, the pseudonyms: all as positions in the list of persons."""


def identities_of(persons: Sequence[Person]) -> tuple[Identities, list[Finding]]:
    """Follow each ``pseudonym_of`` to the person whose id or IRI it holds."""
    pseudonyms = [at for at, person in enumerate(persons) if person.pseudonym_of]
    if not pseudonyms:
        return {}, []
    by_id = {person.id: at for at, person in enumerate(persons) if person.id}
    identities = defaultdict(list)
    findings = []
    for at in pseudonyms:
        named = persons[at].pseudonym_of
        place = persons[at].place.at("pseudonym_of")
        real = by_id.get(named, by_id.get(named.rpartition("/person/")[2]))
        if real is None or persons[real].pseudonym_of:
            cause = "is not the id of any person" if real is None else "is itself a pseudonym"
            message = f'"{named}" {cause}, so the names are not linked.'
            fix = "Give the id of the real name's row."
            findings.append(warning("pseudonym-unlinked", message, fix, place, "22.2B"))
        else:
            identities[real].append(at)
    return identities, findings


def see_also_note(heading: PersonHeading, settings: Settings) -> Phrase | None:
    """The words before the other names, where there are three or more (MARC 663)."""
    if heading.basic:
        return phrase(f"other-names-{settings.names}", settings.language)
    if heading.under_basic:
        return phrase(f"basic-name-{settings.names}", settings.language)
    return None


def is_see_also_note(text: str) -> bool:
    """Whether a note is one of those, in any language and under either rule set."""
    keys = ("other-names-rda", "other-names-aacr2", "basic-name-rda", "basic-name-aacr2")
    return text.startswith(in_every_language(*keys))


def unused_pseudonyms_note(person: Person, language: str) -> Phrase | None:
    """The note on pseudonyms that get neither a heading nor a reference (MARC 667)."""
    if not person.unused_pseudonyms:
        return None
    opening = phrase("unused-pseudonyms", language)
    return opening._replace(text=f"{opening.text} {'; '.join(person.unused_pseudonyms)}")


def with_dates_of(pseudonym: Person, real: Person) -> Person:
    """Give a pseudonym that has no dates those of the real person."""
    if pseudonym.birth or pseudonym.death or pseudonym.active:
        return pseudonym
    return replace(
        pseudonym, birth=real.birth, death=real.death, deceased=real.deceased, active=real.active
    )


def linked(names: list[PersonHeading], rules: RuleSet) -> tuple[list[PersonHeading], list[Finding]]:
    """The headings of a real name and its pseudonyms, in that order, with their links.

    Two names refer to each other. Of more, the basic heading refers to all, and they to it.
    """
    real, *pseudonyms = names
    findings = _single_heading_warnings(real.person, pseudonyms) if rules.lcri else []
    names = [real, *(name._replace(real_identity=real.person) for name in pseudonyms)]
    many = len(names) > 2
    basic = _basic(names, findings) if many else real
    headings = []
    for name in names:
        if name is basic:
            others = [other for other in names if other is not basic]
            heading = name._replace(see_also=_links(others), basic=many)
            why = "The basic heading of several names." if many else "One of two names."
        else:
            heading = name._replace(see_also=_links([basic]), under_basic=many)
            why = f'Another name of "{basic.authorized.text}".'
        headings.append(heading._replace(reasons=(*name.reasons, ("22.2B", why))))
    return headings, findings


def _links(names: list[PersonHeading]) -> tuple[SeeAlso, ...]:
    links = (SeeAlso(name.person, name.authorized) for name in names)
    return tuple(sorted(links, key=lambda link: link.authorized))


def _basic(names: list[PersonHeading], findings: list[Finding]) -> PersonHeading:
    """The one marked so, else the only established one, else the most used, else the real name."""
    marked = [name for name in names if name.person.basic]
    if len(marked) > 1:
        message = f'"{marked[0].authorized.text}" is already the basic heading of this person.'
        place = marked[1].person.place.at("basic")
        findings.append(warning("pseudonym-basic-twice", message, "Mark only one.", place, "22.2B"))
    if marked:
        return marked[0]
    established = [name for name in names if name.person.is_established]
    if len(established) == 1:
        return established[0]
    chosen = max(established or names, key=_works_under)
    if not chosen.person.usage:
        message = (
            f'"{chosen.authorized.text}" was taken as the basic heading of {len(names)} names.'
        )
        fix = "To choose another, put yes in its column basic."
        findings.append(note("pseudonym-basic-assumed", message, fix, chosen.person.place, "22.2B"))
    return chosen


def _works_under(name: PersonHeading) -> int:
    return sum(usage.works for usage in name.person.usage)


def _single_heading_warnings(real: Person, pseudonyms: list[PersonHeading]) -> list[Finding]:
    """Warn of the pseudonyms of an author who died by 1900, who has one heading (22.2B)."""
    if lived_after_1900(real) is not False or real.separate_identity:
        return []
    message = "The author died before 1901, so AACR2 gives them one heading."
    fix = "Put yes in separate_identity if its works are of another kind, or move it to variants."
    places = [
        n.person.place.at("pseudonym_of") for n in pseudonyms if not n.person.separate_identity
    ]
    return [warning("pseudonym-not-separate", message, fix, place, "22.2B") for place in places]
