"""Persons to their headings: draft each, resolve the conflicts, then add references and links."""

from collections import Counter, defaultdict
from collections.abc import Container, Iterator, Sequence
from dataclasses import fields
from operator import attrgetter

from officia.model.findings import Finding, warning
from officia.model.patterns import lazy_pattern
from officia.model.person import Person, PersonAccessPoint, PersonHeading
from officia.model.settings import Settings
from officia.model.text import primary_language
from officia.naco import normalize_name
from officia.rules.persons.draft import ADDRESS_IN_FORENAME, Draft, draft_of
from officia.rules.persons.entry_element import SPECIAL_LANGUAGES, entry_of
from officia.rules.persons.established import as_established, keep_established, revision_notes
from officia.rules.persons.name_rules import Addition, RuleSet, rule_set_of
from officia.rules.persons.namesakes import resolve_conflicts
from officia.rules.persons.pseudonyms import Identities, identities_of, linked, with_dates_of
from officia.rules.persons.references import INDIC, variants_of
from officia.rules.persons.usage import in_predominant_form
from officia.rules.persons.x00 import parts_of_text

# For speed, a person who has only these fields, and a plain name, gets a heading without a draft.
_OF_ANY_NAME = {"id", "key", "surname", "forename", "language", "links", "place", "sources"}
_OF_ANY_NAME |= {"name_in_doubt", "unused_pseudonyms", "public_note", "given_id", "heading_id"}
_OF_ANY_NAME |= {"name_from_world"}
_OF_ANY_NAME |= {"translations", "doubt"}
_particulars = attrgetter(*(f.name for f in fields(Person) if f.name not in _OF_ANY_NAME))
_NO_PARTICULARS = _particulars(Person())
_name_particulars = attrgetter("prefix", "entry", "usage", "established_as")
_NO_NAME_PARTICULARS = _name_particulars(Person())
# Lloyd George, St. John, d'Estaing
_INTRICATE_SURNAME = lazy_pattern(r"[ .-]|^d['’]")
# William (Bill), T.S., Sir John
_INTRICATE_FORENAME = lazy_pattern(rf"""[("“„‘]|(?<![^ ])'|\.[^ -]|{ADDRESS_IN_FORENAME.pattern}""")
_INTRICATE_LANGUAGES = SPECIAL_LANGUAGES | INDIC
_PLAIN_REASONS = (("22.5A", "Entered under the surname."),)
_IN_DOUBT = ("9.2.2", "It is provisional: the form of the name is not confirmed.")
_FROM_WORLD = ("9.2.2", "The name is entered as in the world file, which has this holder's term.")
_UNDIFFERENTIATED = "No known fact distinguishes it from a namesake."
_ADDITIONS = tuple(Addition)
_NAMESAKES_CITED = 3


def person_headings(
    persons: Sequence[Person], settings: Settings
) -> tuple[list[PersonHeading], list[Finding]]:
    """One heading for each person, in their order."""
    rules = rule_set_of(settings)
    identities, findings = identities_of(persons)
    drafts, names = _drafts(persons, identities, rules, settings.additions, findings)
    resolve_conflicts(list(drafts.values()), rules)
    keys = [drafts[at].key if at in drafts else key for at, key in enumerate(names)]
    counts = Counter(keys)
    headings = []
    for at, person in enumerate(persons):
        if draft := drafts.pop(at, None):
            heading = _finished(person, draft, counts)
            findings.extend(revision_notes(draft))
        else:
            point = PersonAccessPoint((("a", f"{person.surname}, {person.forename}"),))
            heading = PersonHeading(person, point, (), _PLAIN_REASONS)
        if person.name_in_doubt:
            heading = heading._replace(reasons=(*heading.reasons, _IN_DOUBT))
        elif person.name_from_world:
            heading = heading._replace(reasons=(*heading.reasons, _FROM_WORLD))
        if person.doubt:
            reason = ("9.2.2", f"It is provisional: {person.doubt}")
            heading = heading._replace(reasons=(*heading.reasons, reason))
        headings.append(heading)
    findings += _mark_undifferentiated(headings, keys, counts, rules)
    findings += _link_pseudonyms(headings, identities, rules)
    return headings, findings


def brief_name_of(person: Person) -> str:
    """The name in an official's heading (11.2.2.21.1): the entry element of the person's own."""
    if _has_plain_name(person) and _name_particulars(person) == _NO_NAME_PARTICULARS:
        return person.surname
    name = entry_of(in_predominant_form(person)[0] if person.usage else person).name
    if person.established_as:
        kept = parts_of_text(person.established_as, bool(person.surname))
        if entry := f"{kept.name.partition(',')[0]} {kept.numeration}".strip():
            return entry
    if name.words:
        return name.entry_element
    return f"{name.forename} {person.numeration}".strip()


def _mark_undifferentiated(
    headings: list[PersonHeading], keys: list[str], counts: Counter[str], rules: RuleSet
) -> list[Finding]:
    """Mark, in place, the headings that still share their NACO form, and warn of each group."""
    reason = (rules.undifferentiated_rule, _UNDIFFERENTIATED)
    namesakes = defaultdict(list)
    for at, key in enumerate(keys):
        if counts[key] > 1:
            reasons = (*headings[at].reasons, reason)
            headings[at] = headings[at]._replace(undifferentiated=True, reasons=reasons)
            namesakes[key].append(headings[at])
    return [_undifferentiated(group, rules) for group in namesakes.values()]


def _link_pseudonyms(
    headings: list[PersonHeading], identities: Identities, rules: RuleSet
) -> list[Finding]:
    """Give, in place, each real name and its pseudonyms their see-also links."""
    findings = []
    for real, pseudonyms in identities.items():
        positions = (real, *pseudonyms)
        group, problems = linked([headings[at] for at in positions], rules)
        findings += problems
        for at, heading in zip(positions, group, strict=True):
            headings[at] = heading
    return findings


def _is_plain(person: Person) -> bool:
    """Whether ``surname, forename`` is all there is to say. Most holders need no draft."""
    return _particulars(person) == _NO_PARTICULARS and _has_plain_name(person)


def _has_plain_name(person: Person) -> bool:
    surname, forename = person.surname, person.forename
    if not surname or not forename:
        return False
    # isalpha() spares most names the slower patterns.
    if not surname.isalpha() and _INTRICATE_SURNAME.search(surname):
        return False
    if not forename.isalpha() and _INTRICATE_FORENAME.search(forename):
        return False
    return primary_language(person.language) not in _INTRICATE_LANGUAGES


def _drafts(
    persons: Sequence[Person],
    identities: Identities,
    rules: RuleSet,
    policy: str,
    findings: list[Finding],
) -> tuple[dict[int, Draft], list[str]]:
    """Drafts by position, and the NACO form of every name without its additions."""
    real = {at: persons[real] for real, pseudonyms in identities.items() for at in pseudonyms}
    drafts = {}
    keys = []
    for at, person in enumerate(persons):
        if _is_plain(person):
            keys.append(normalize_name(f"{person.surname}, {person.forename}"))
            continue
        draft = draft_of(_as_dated(person, real.get(at)), rules, policy)
        keys.append(normalize_name(draft.parts.name))
        if person.established_as or person.aacr2_compatible:
            findings.extend(keep_established(draft))
        drafts[at] = draft
    _revise_for_new_names(identities, persons, drafts)
    for at in _plain_namesakes(drafts, keys):
        drafts[at] = draft_of(persons[at], rules, policy)
    return drafts, keys


def _as_dated(person: Person, real: Person | None) -> Person:
    """With the dates that the heading shows: a pseudonym's real ones, an open date left open."""
    if real:
        person = with_dates_of(person, real)
    if person.aacr2_compatible:
        return person
    return as_established(person)


def _plain_namesakes(drafts: dict[int, Draft], keys: list[str]) -> list[int]:
    """A plain name needs a draft only to stand in the way of one that could change."""
    drafted = {keys[at] for at in drafts}
    drafted.update(draft.key for draft in drafts.values() if draft.kept)
    return [at for at, key in enumerate(keys) if key in drafted and at not in drafts]


def _revise_for_new_names(
    identities: Identities, persons: Sequence[Person], drafts: dict[int, Draft]
) -> None:
    """22.1: a new see-also reference may not use an AACR2-compatible heading."""
    for real, pseudonyms in identities.items():
        if all(persons[at].is_established for at in (real, *pseudonyms)):
            continue
        for at in (real, *pseudonyms):
            if at in drafts and drafts[at].is_compatible:
                drafts[at].reformulate()


def _finished(person: Person, draft: Draft, authorized: Container[str]) -> PersonHeading:
    return PersonHeading(
        person,
        draft.authorized,
        variants_of(draft, authorized),
        (*draft.reasons, *_reasons_for_additions(draft)),
        None if draft.kept and person.established_as else draft.parts,
        aacr2_compatible=draft.kept is not None and person.aacr2_compatible,
        kept=draft.kept is not None and not person.aacr2_compatible,
    )


def _reasons_for_additions(draft: Draft) -> Iterator[tuple[str, str]]:
    """The rule and the reason for each thing that the heading has, or lacks."""
    if draft.kept:
        why = ", since it is AACR2 compatible" if draft.person.aacr2_compatible else ""
        yield "22.1", f"Kept as established{why}."
        return
    for title in draft.titles:
        yield draft.rules.title_rule, f'Added "{title}".'
    for kind in filter(draft.added.__contains__, _ADDITIONS):
        rule = kind.aacr2 if draft.rules.lcri else kind.rda
        purpose = ", to tell it from a namesake" if kind in draft.to_distinguish else ""
        yield rule, f"Added {kind.words}{purpose}."
    yield from _reasons_for_omissions(draft)
    if draft.person.spirit:
        yield "22.14", 'Added "(Spirit)" to the complete heading.'


def _reasons_for_omissions(draft: Draft) -> Iterator[tuple[str, str]]:
    if draft.fuller and draft.fuller.letters_differ and not draft.parts.fuller_form:
        yield "22.18A", "The fuller form is left out: it does not fit the initials."
    person = draft.person
    is_dated = person.birth or person.death or person.active
    if is_dated and draft.available.keys().isdisjoint((Addition.LIFE_DATES, Addition.ACTIVITY)):
        yield "22.17", "The dates are too vague for a twentieth-century person."


def _undifferentiated(group: list[PersonHeading], rules: RuleSet) -> Finding:
    names = [heading.person.key or heading.person.id for heading in group[:_NAMESAKES_CITED]]
    cited = ", ".join(names) + (", ..." if len(group) > len(names) else "")
    return warning(
        "person-undifferentiated",
        f'{len(group)} persons ({cited}) share the heading "{group[0].authorized.text}".',
        "Give one a date, a fuller form or an occupation in the persons table. "
        "If they are one person, give their rows one person_id.",
        group[-1].person.place,
        rules.undifferentiated_rule,
    )
