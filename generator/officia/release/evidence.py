"""Whether two things of different releases can be one."""

import hashlib
from collections.abc import Iterable
from functools import lru_cache

from officia.lexicon.enclosing import enclosing
from officia.lexicon.gazetteer import gazetteer
from officia.lexicon.index import lc_index
from officia.lexicon.regnal_names import are_one_name
from officia.likeness import are_alike, are_one_typo_apart
from officia.model.dates import Date, Undated, year_of
from officia.model.facts import Incumbency, Jurisdiction, Office, Thing, Work
from officia.model.kinds import BODIES
from officia.model.lexicon import KnownJurisdiction
from officia.model.own_languages import LEXICON_LANGUAGE
from officia.model.person import Person
from officia.model.qualifiers import before_qualifier
from officia.model.translations import translation_in
from officia.naco import normalize
from officia.release.respelling import is_respelt
from officia.resolve.bodies.legislatures import place_and_body
from officia.resolve.holders import name_in_full
from officia.resolve.titles import is_usable
from officia.rules.names.resemblance import differ_in_styles, may_be

_SLACK_IN_A_LIFE = 10
_FAR_AHEAD = Date(9999)


def name_key(person: Person) -> str:
    """The whole name in NACO form."""
    return normalize(name_in_full(person))


def may_be_one_person(old: Person, new: Person, *, in_any_form: bool = False) -> bool:
    """The names are a typo or a fuller form apart. ``in_any_form`` also allows Bill for William."""
    if _lived_far_apart(old, new):
        return False
    if name_in_full(old) == name_in_full(new):  # For speed: spares normalizing them.
        return True
    if name_key(old) == name_key(new):
        return True
    if differ_in_styles(name_key(old), name_key(new)):
        return True  # An earlier release took Lt.-Col. for a forename, or MC for the surname.
    if (in_any_form or _may_be_fuller(old, new)) and may_be(old, new):
        return True
    return _is_typo(old, new) or _is_translation(old, new)


def may_be_respelt(old: Person, new: Person) -> bool:
    """For two who have the very same term, life dates or id: the names only have to sound alike."""
    return not _lived_far_apart(old, new) and is_respelt(old, new)


def _lived_far_apart(old: Person, new: Person) -> bool:
    return _are_far_apart(old.birth, new.birth) and _are_far_apart(old.death, new.death)


def _is_translation(old: Person, new: Person) -> bool:
    """Callistus III is Calixte III, and anybody may have a form that the cataloguer gave."""
    if not _forms_given(old).isdisjoint(_forms_given(new)):
        return True
    if old.surname or new.surname or _numeral(old) != _numeral(new):
        return False
    return are_one_name(old.forename, new.forename)


def _forms_given(person: Person) -> set[str]:
    """The name and its translations, as they start in a heading."""
    own = f"{person.surname} {person.forename} {person.numeration}"
    return {normalize(own), *(normalize(name.text) for name in person.translations)}


def _numeral(person: Person) -> str:
    return normalize(person.numeration).partition(" ")[0]


def lc_name_of(jurisdiction: Jurisdiction) -> str:
    """A name that was said in another language has LC's form beside it."""
    return translation_in(jurisdiction.translations, LEXICON_LANGUAGE) or jurisdiction.name


def _are_far_apart(one: Date | None, other: Date | None) -> bool:
    if one is None or other is None:
        return False
    return abs(one.year - other.year) > _SLACK_IN_A_LIFE


def _may_be_fuller(old: Person, new: Person) -> bool:
    """Under a surname, one first name has to start with the other, as Benjamin does with Ben."""
    if not _have_surnames(old, new):
        return True
    ours, theirs = _first_name(old), _first_name(new)
    return ours.startswith(theirs) or theirs.startswith(ours)


def _is_typo(old: Person, new: Person) -> bool:
    """The names are near, and do not differ in both the first name and the surname."""
    if not are_alike(name_key(old), name_key(new)):
        return False
    if not _have_surnames(old, new):
        return True
    same_surname = normalize(old.surname) == normalize(new.surname)
    return same_surname or _first_name(old) == _first_name(new)


def _have_surnames(*persons: Person) -> bool:
    return all(normalize(person.surname) for person in persons)


def _first_name(person: Person) -> str:
    return normalize(person.forename).partition(" ")[0]


@lru_cache(maxsize=4096)
def may_be_one_jurisdiction(old: str, new: str) -> bool:
    """Any two names may be, unless the lexicon knows them for different jurisdictions."""
    ours, theirs = map(lc_index().jurisdiction, (old, new))
    if ours and _is_whole_and_part(ours, new):
        return False
    if theirs and place_and_body(old, lc_index()):
        return False  # The Bundestag, once taken for a jurisdiction, does not become Germany.
    if ours is None or theirs is None or bare_name(ours.name) == bare_name(theirs.name):
        return True
    is_successor = theirs.name in ours.successors or ours.name in theirs.successors
    return is_successor or theirs in gazetteer().other_names(ours)


def _is_whole_and_part(known: KnownJurisdiction, name: str) -> bool:
    """France does not become Lyon (France) when its only row proves to be of a Maire de Lyon."""
    is_whole = bool(known.iso_codes) or known.kind in BODIES
    return is_whole and bool(lc_index().larger(name)) and bare_name(name) != bare_name(known.name)


def has_moved_by_its_title(old: Office, new: Office) -> bool:
    """Whether the old title went on to name a place: Canada's Premier of Alberta is Alberta's."""
    before, after = titles_of(old), {normalize(title.text) for title in new.titles if title.text}
    is_part = old.jurisdiction.name in enclosing(new.jurisdiction.name)
    if is_part and not old.type:
        return True
    if new.agency and place_and_body(old.jurisdiction.name, lc_index()):
        return True  # Its body, once taken for a jurisdiction, is now its agency.
    return any(
        ours != theirs and f" {theirs} " in f" {ours} " for ours in before for theirs in after
    )


def are_akin(old: str, new: str) -> bool:
    """Whether the names themselves, or the lexicon, show two jurisdictions to be one."""
    are_known = all(map(lc_index().jurisdiction, (old, new)))
    if are_known:
        return may_be_one_jurisdiction(old, new)
    ours, theirs = bare_name(old), bare_name(new)
    return are_alike(ours, theirs) or are_one_typo_apart(ours, theirs)


def bare_name(name: str) -> str:
    """A jurisdiction's name without its qualifier, in NACO form."""
    return normalize(before_qualifier(name))


def overlap(old: Incumbency, new: Incumbency) -> bool:
    """Whether two terms share more than the day or year in which one follows the other."""
    if old.start is None or new.start is None:
        return False
    old_end, new_end = _last(old, old.start), _last(new, new.start)
    if old.start.is_before(new_end) and new.start.is_before(old_end):
        return True
    return old.start.may_coincide(new.start) and old_end.may_coincide(new_end)


def _last(term: Incumbency, start: Date) -> Date:
    if isinstance(term.end, Date):
        return term.end
    return _FAR_AHEAD if term.end is Undated.OPEN else start


def titles_of(office: Office) -> frozenset[str]:
    """The titles that the office's heading could take, in NACO form."""
    return frozenset(normalize(title.text) for title in office.titles if is_usable(title))


def description_of(thing: Thing) -> str:
    """What a thing was, in a few words. Published digests rest on this text, so it must stay."""
    if isinstance(thing, Person):
        years = f"{_edtf(year_of(thing.birth))}-{_edtf(year_of(thing.death))}"
        return f"{name_in_full(thing)}, {years}".removesuffix(", -")
    if isinstance(thing, Jurisdiction):
        return thing.name
    if isinstance(thing, Office):
        return f"{thing.jurisdiction.name}: {thing.type or _first_title(thing)}"
    if isinstance(thing, Work):
        date = f", {thing.date.edtf}" if thing.date else ""
        return f"{description_of(thing.incumbency or thing.office)}: {thing.title}{date}"
    dates = f"{_edtf(thing.start)}/{_edtf(thing.end)}"
    holders = sorted(map(name_in_full, thing.holders))
    return ", ".join((description_of(thing.office), dates, *holders))


def _edtf(date: Date | Undated | None) -> str:
    return date.edtf if isinstance(date, Date) else ""


def _first_title(office: Office) -> str:
    """The first in the alphabet, in the lexicon's language if there is one."""
    titles = filter(is_usable, office.titles)
    return min(titles, key=lambda title: (title.language != LEXICON_LANGUAGE, title.text)).text


def digest_of(thing: Thing, terms: list[Incumbency]) -> str:
    """Equal only for the very same thing. A person is known by their ``terms`` too."""
    return digest_of_descriptions(description_of(thing), map(description_of, terms))


def digest_of_descriptions(description: str, terms: Iterable[str]) -> str:
    """The same digest, where only the descriptions are left."""
    text = "\n".join((description, *sorted(terms)))
    return hashlib.sha256(text.encode()).hexdigest()[:16]
