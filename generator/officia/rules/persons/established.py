"""Headings that a catalogue already uses. Only a conflict or another rule set changes one."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from officia.lexicon.phrases import in_every_language
from officia.model.dates import Date
from officia.model.findings import Finding, note, warning
from officia.model.patterns import lazy_pattern
from officia.model.person import NameParts, Person, PersonAccessPoint
from officia.naco import normalize
from officia.rules.dates.heading_dates import LifeDates, heading_dates
from officia.rules.dates.spelling import Spelling, life_dates, period_of_activity
from officia.rules.persons.additions import required
from officia.rules.persons.draft import Draft, draft_of
from officia.rules.persons.name import access_point
from officia.rules.persons.name_rules import AACR2, RDA, Addition, RuleSet
from officia.rules.persons.x00 import parts_of_text, point_of_text

# The hyphen of 1888-1965, but not that of J.-C.
_HYPHEN = lazy_pattern(r"(?<![A-Z]\.)-|-(?![A-Z]\.)")
# What shows the rules that a date was spelt by: d. 1684 and ca. 1500, or -1684 and active 1705
_AACR2_WORDS = lazy_pattern(r"\b(?:[bd]|fl|ca|cent)\.")
_RDA_WORDS = lazy_pattern(r"^[-–]|\b(?:active|approximately|born|century|died|flourished)\b")
# 1942- and b. 1942
_OPEN_DATE = lazy_pattern(r"[0-9?][-–]( |$)| b\. [0-9]")


def as_established(person: Person) -> Person:
    """Closing an open date is optional (22.17), so a heading that has one is left so."""
    if _OPEN_DATE.search(person.established_as):
        return replace(person, death=None)
    return person


def established_parts(draft: Draft) -> NameParts:
    """The parts of ``established_as``."""
    return parts_of_text(draft.person.established_as, bool(draft.person.surname))


def established_point(draft: Draft) -> PersonAccessPoint:
    """``established_as`` in subfields. With ``--dash en`` its dates take that dash."""
    point = point_of_text(draft.person.established_as, bool(draft.person.surname))
    return _with_dates(point, partial(_HYPHEN.sub, draft.rules.spelling.dash))


def keep_established(draft: Draft) -> list[Finding]:
    """Keep ``established_as`` as it stands, unless it was made under the other rule set.

    Then it keeps just the additions that it shows, spelt and ordered by this one. An
    AACR2-compatible heading is kept under AACR2, and is reformulated under RDA.
    """
    person, rules = draft.person, draft.rules
    if person.aacr2_compatible:
        if rules.lcri:
            _keep_compatible(draft)
        return []
    old, point = established_parts(draft), established_point(draft)
    draft.take(required(person, draft.name, draft.available, rules) | _shown(draft, old))
    derived = draft.authorized
    agrees = _agrees(draft, old)
    if not _is_of_other_rules(draft, old, point):
        _keep(draft, point)
    elif not agrees:
        _keep(draft, with_dates_of_rules(point, rules))
    findings = []
    if draft.authorized.text != point.text:
        message = f'The established "{point.text}" became "{draft.authorized.text}".'
        fix = "Change it in the catalogue, or choose the other rule set with --names."
        findings.append(note("person-established-changed", message, fix, person.place))
    if not agrees and not person.established_rules:
        message = f'The established "{point.text}" was kept, but the facts give "{derived.text}".'
        place = person.place.at("established_as")
        findings.append(
            warning("person-established-differs", message, "Correct one of them.", place)
        )
    return findings


def with_dates_of_rules(point: PersonAccessPoint, rules: RuleSet) -> PersonAccessPoint:
    """The same subfields, with each ``$d`` that can be read spelt as the rule set does."""
    return _with_dates(point, partial(_respelt, spelling=rules.spelling))


def _with_dates(point: PersonAccessPoint, changed: Callable[[str], str]) -> PersonAccessPoint:
    subfields = [(code, changed(text) if code == "d" else text) for code, text in point.subfields]
    return point._replace(subfields=tuple(subfields))


def _respelt(text: str, spelling: Spelling) -> str:
    dates = text.rstrip(", ")
    punctuation = text.removeprefix(dates)
    grammar = heading_dates()
    if grammar.is_activity(dates) and (activity := grammar.activity(dates)):
        return period_of_activity(activity, spelling) + punctuation
    if life := grammar.life_dates(dates):
        return life_dates(life.birth, life.death, spelling, life.deceased) + punctuation
    return text


def _keep_compatible(draft: Draft) -> None:
    draft.kept = established_point(draft) if draft.person.established_as else draft.authorized
    draft.take(draft.added)


def _keep(draft: Draft, point: PersonAccessPoint) -> None:
    """Put the established heading in place of the derived one, unless they are the same."""
    person = draft.person
    if "$" in person.established_as or person.established_rules:
        is_same = point == draft.authorized
    else:
        # Its subfields were only guessed from its text, so the derived ones are the better.
        is_same = point.text == draft.authorized.text
    if not is_same:
        draft.kept = point
        draft.take(draft.added)


def _is_of_other_rules(draft: Draft, old: NameParts, point: PersonAccessPoint) -> bool:
    """By its record, else by the spelling of its dates, else by what those rules would give."""
    person, rules = draft.person, draft.rules
    if person.established_rules:
        return (person.established_rules == "aacr2") != rules.lcri
    words_of_other_rules = _RDA_WORDS if rules.lcri else _AACR2_WORDS
    if words_of_other_rules.search(old.life_dates or old.activity):
        return True
    other = draft_of(person, RDA if rules.lcri else AACR2, "needed")
    other.take(other.usual | _shown(other, old))
    return other.authorized.text == point.text


def revision_notes(draft: Draft) -> list[Finding]:
    """Say that an established heading had to change, since the catalogue must follow."""
    person = draft.person
    if person.aacr2_compatible and not draft.kept:
        message = f'The AACR2-compatible heading was reformulated as "{draft.authorized.text}".'
        fix = "Upgrade its authority record, and every record that uses it."
        return [note("person-reformulated", message, fix, person.place, "22.1")]
    if draft.person.is_established and draft.to_distinguish:
        message = f'An established heading became "{draft.authorized.text}" to end a conflict.'
        fix = "Change it in the catalogue, or give the namesake a date or another addition."
        return [note("person-established-changed", message, fix, person.place, "22.17-22.20")]
    return []


def _shown(draft: Draft, old: NameParts) -> set[Addition]:
    """The additions that the established heading has."""
    words = f" {normalize(access_point(old._replace(name='')).text)} "
    kinds = {kind for kind, text in draft.available.items() if f" {normalize(text)} " in words}
    kinds -= {Addition.LIFE_DATES, Addition.BIRTHDAY, Addition.DIED, Addition.ACTIVITY}
    if old.activity:
        kinds.add(Addition.ACTIVITY)
    if old.life_dates:
        kinds.add(Addition.LIFE_DATES)
        birth = (heading_dates().life_dates(old.life_dates) or LifeDates()).birth
        if birth and birth.month:
            kinds.add(Addition.BIRTHDAY)
        if old.life_dates.startswith(in_every_language("died")):
            kinds.add(Addition.DIED)
    return kinds.intersection(draft.available)


def _agrees(draft: Draft, old: NameParts) -> bool:
    """Whether the two differ in no more than spelling, order and punctuation."""
    if _undated_words(old) != _undated_words(draft.parts):
        return False
    # The same words in another order may have another entry element.
    if normalize(old.name)[:1] != normalize(draft.parts.name)[:1]:
        return False
    return _dates_agree(old, draft.person)


def _undated_words(parts: NameParts) -> list[str]:
    undated = access_point(parts._replace(life_dates="", activity=""))
    return sorted(normalize(undated.text).split())


def _dates_agree(old: NameParts, person: Person) -> bool:
    """Whether the facts have every date that the heading shows."""
    if old.activity:
        shown = heading_dates().activity(old.activity)
        if not shown or not person.active:
            return False
        return shown._replace(word=person.active.word) == person.active
    if not old.life_dates:
        return True
    life = heading_dates().life_dates(old.life_dates)
    if life is None:
        return False
    return _year_agrees(life.birth, person.birth) and _year_agrees(life.death, person.death)


def _year_agrees(shown: Date | None, known: Date | None) -> bool:
    if shown is None:
        return True
    return known is not None and shown.year == known.year
