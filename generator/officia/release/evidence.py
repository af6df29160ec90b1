"""Whether two things of different releases can be one."""

import hashlib
from difflib import SequenceMatcher
from functools import lru_cache

from officia.lexicon.gazetteer import gazetteer
from officia.lexicon.index import lc_index
from officia.model.dates import Date, Undated, year_of
from officia.model.facts import Incumbency, Jurisdiction, Office, Thing, Work
from officia.model.own_languages import LEXICON_LANGUAGE
from officia.model.person import Person
from officia.naco import normalize
from officia.resolve.holders import name_in_full
from officia.resolve.titles import is_usable
from officia.rules.names.resemblance import may_be

_LEAST_LIKENESS = 0.8
_SLACK_IN_A_LIFE = 10
_FAR_AHEAD = Date(9999)


def name_key(person: Person) -> str:
    """The whole name in NACO form."""
    return normalize(name_in_full(person))


def are_near(one: str, other: str) -> bool:
    """Whether two texts in NACO form are a slip apart."""
    return one == other or SequenceMatcher(None, one, other).ratio() >= _LEAST_LIKENESS


def may_be_one_person(old: Person, new: Person, *, in_any_form: bool = False) -> bool:
    """A slip or a fuller form apart; ``in_any_form`` also allows Bill for William."""
    dates = ((old.birth, new.birth), (old.death, new.death))
    if all(a and b and abs(a.year - b.year) > _SLACK_IN_A_LIFE for a, b in dates):
        return False
    if name_in_full(old) == name_in_full(new):
        return True
    ours, theirs = name_key(old), name_key(new)
    if ours == theirs or (in_any_form and may_be(old, new)):
        return True
    first, second = (normalize(p.forename).partition(" ")[0] for p in (old, new))
    surnames = [normalize(person.surname) for person in (old, new)]
    if not all(surnames):
        return are_near(ours, theirs) or may_be(old, new)
    is_one_slip = are_near(ours, theirs) and (first == second or surnames[0] == surnames[1])
    is_fuller = first.startswith(second) or second.startswith(first)
    return is_one_slip or (is_fuller and may_be(old, new))


@lru_cache(maxsize=4096)
def may_be_one_place(old: str, new: str) -> bool:
    """Any two names may be, unless the lexicon knows them for different jurisdictions."""
    ours, theirs = map(lc_index().jurisdiction, (old, new))
    if ours is None or theirs is None or bare_name(ours.name) == bare_name(theirs.name):
        return True
    is_successor = theirs.name in ours.successors or ours.name in theirs.successors
    return is_successor or theirs in gazetteer().other_names(ours)


def are_akin(old: str, new: str) -> bool:
    """Whether the names themselves, or the lexicon, show two jurisdictions to be one."""
    are_known = all(map(lc_index().jurisdiction, (old, new)))
    return may_be_one_place(old, new) if are_known else are_near(bare_name(old), bare_name(new))


def bare_name(name: str) -> str:
    """A jurisdiction's name without its qualifier, in NACO form."""
    return normalize(name.partition(" (")[0])


def overlap(old: Incumbency, new: Incumbency) -> bool:
    """Whether two terms share more than the day or year in which one follows the other."""
    if old.start is None or new.start is None:
        return False
    ends = [_last(term, start) for term, start in ((old, old.start), (new, new.start))]
    if old.start.is_before(ends[1]) and new.start.is_before(ends[0]):
        return True
    # The same dates, given more or less exactly.
    pairs = ((old.start, new.start), (ends[0], ends[1]))
    return all(a.earliest <= b.latest and b.earliest <= a.latest for a, b in pairs)


def _last(term: Incumbency, start: Date) -> Date:
    if isinstance(term.end, Date):
        return term.end
    return _FAR_AHEAD if term.end is Undated.OPEN else start


def titles_of(office: Office) -> frozenset[str]:
    """The titles that the office's heading could take, in NACO form."""
    return frozenset(normalize(title.text) for title in office.titles if is_usable(title))


def description_of(thing: Thing) -> str:
    """What a thing was, in a few words."""
    if isinstance(thing, Person):
        years = "-".join(
            date.edtf if date else "" for date in map(year_of, (thing.birth, thing.death))
        )
        return f"{name_in_full(thing)}, {years}".removesuffix(", -")
    if isinstance(thing, Jurisdiction):
        return thing.name
    if isinstance(thing, Office):
        titles = sorted(
            filter(is_usable, thing.titles), key=lambda t: (t.language != LEXICON_LANGUAGE, t.text)
        )
        return f"{thing.jurisdiction.name}: {thing.type or titles[0].text}"
    if isinstance(thing, Work):
        date = f", {thing.date.edtf}" if thing.date else ""
        return f"{description_of(thing.incumbency or thing.office)}: {thing.title}{date}"
    dates = "/".join(
        date.edtf if isinstance(date, Date) else "" for date in (thing.start, thing.end)
    )
    holders = sorted(map(name_in_full, thing.holders))
    return ", ".join((description_of(thing.office), dates, *holders))


def digest_of(thing: Thing, terms: list[Incumbency]) -> str:
    """Equal only for the very same thing. A person is known by their ``terms`` too."""
    text = "\n".join((description_of(thing), *sorted(map(description_of, terms))))
    return hashlib.sha256(text.encode()).hexdigest()[:16]
