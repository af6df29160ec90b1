"""Whether one of LC's headings is ours, or only near it."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from officia.likeness import likeness
from officia.model.facts import Incumbency, Jurisdiction, Office, Work
from officia.model.headings import HeadingKind, OfficialHeading, Scheme
from officia.model.links import LC_AUTHORITY, Links
from officia.model.person import Person, PersonHeading
from officia.model.qualifiers import before_qualifier
from officia.naco import normalize
from officia.services.lc.name_authorities import Authority, LcRecord, NameAuthorities

MOST_NEAR = 5

Linkable = Jurisdiction | Office | Incumbency | Person


class Sought(NamedTuple):
    """A heading to look up. ``stem`` is what the headings near it start with."""

    text: str
    kind: str
    stem: str
    facts: tuple[Linkable, ...]
    is_undifferentiated: bool = False

    @property
    def is_linked(self) -> bool:
        """Whether the tables already give its authority at LC."""
        return any(LC_AUTHORITY.match(iri) for fact in self.facts for iri in fact.links.authorities)

    @property
    def is_bare_name(self) -> bool:
        """Whether it is a person's name with no date or title to tell namesakes apart."""
        return self.kind == "person" and normalize(self.text) == normalize(self.stem)


class NearMatch(NamedTuple):
    """A row of the list that a person is to judge."""

    heading: str
    kind: str
    lc_heading: str
    lc_authority: str
    doubt: str


class LcResult(NamedTuple):
    """The links of an exact match, or else the near ones."""

    sought: Sought
    links: Links | None
    near: Sequence[NearMatch] = ()


def headings_to_link(scheme: Scheme) -> Iterator[Sought]:
    """Those of jurisdictions, officials and persons. A work has no column for a link."""
    yield from (_official(h) for h in scheme.headings if h.kind is not HeadingKind.WORK)
    yield from map(_person, scheme.person_headings)


def look_up(sought: Sought, service: NameAuthorities) -> LcResult:
    """Exact means the same characters, but for case, the kind of dash and a final period."""
    by_label = service.labelled(sought.text.replace("–", "-"))
    candidates = _candidates(sought, by_label, service)
    near = []
    for authority in candidates[:MOST_NEAR]:
        record = service.record_of(authority) if _needs_record(authority, sought) else LcRecord()
        if record.is_deleted:
            doubt = _deletion(record)
        elif is_same_heading(authority.label, sought.text):
            doubt = _objection(record, sought, len(candidates), service)
        else:
            doubt = _difference(authority, sought, is_by_label=authority is by_label)
        if not doubt:
            things = (record.thing,) if record.thing else ()
            return LcResult(sought, Links(things, (authority.iri,)))
        near.append(NearMatch(sought.text, sought.kind, authority.label, authority.iri, doubt))
    return LcResult(sought, None, near)


def _candidates(
    sought: Sought, by_label: Authority | None, service: NameAuthorities
) -> list[Authority]:
    """LC's headings that are ours or near it, each once, the likeliest first."""
    found = {}
    if by_label:
        # A bare name is searched for even so, since it may have namesakes.
        if is_same_heading(by_label.label, sought.text) and not sought.is_bare_name:
            return [by_label]
        found[by_label.iri] = by_label
    for hit in service.starting_with(sought.stem):
        if _is_near(hit, sought):
            found.setdefault(hit.iri, hit)
    return sorted(found.values(), key=lambda authority: _rank(authority, sought))


def _needs_record(authority: Authority, sought: Sought) -> bool:
    """Only the record says whether a hit without a label is deleted, or whom a name stands for."""
    if not authority.label:
        return True
    return sought.kind == "person" and is_same_heading(authority.label, sought.text)


def _official(heading: OfficialHeading) -> Sought:
    point = heading.authorized
    stem = point._replace(years="", name="").text
    if heading.kind is HeadingKind.JURISDICTION:
        stem = before_qualifier(stem)
    elif heading.kind is HeadingKind.INCUMBENT and point.years[:4].isdigit():
        stem += f" ({point.years[:3]}"  # the decade
    facts = tuple(fact for fact in heading.focus if not isinstance(fact, Work))
    return Sought(point.text, heading.kind.value, stem, facts)


def _person(heading: PersonHeading) -> Sought:
    name = " ".join(text for code, text in heading.authorized.subfields if code in "ab")
    stem = name.rstrip(", ")
    return Sought(
        heading.authorized.text, "person", stem, (heading.person,), heading.undifferentiated
    )


def is_same_heading(theirs: str, ours: str) -> bool:
    """Whether they are equal but for case, the kind of dash and a final period."""
    first, second = (text.replace("–", "-").removesuffix(".").casefold() for text in (theirs, ours))
    return first == second


def _is_near(hit: Authority, sought: Sought) -> bool:
    return any(_differs_in_additions(label, sought) for label in (hit.label, hit.variant))


def _differs_in_additions(label: str, sought: Sought) -> bool:
    """Whether LC's heading is ours but for its dates or other additions."""
    if sought.kind == "person":
        return f"{normalize(label)} ".startswith(f"{normalize(sought.stem)} ")
    their_head, their_years, their_name = _pieces(label)
    our_head, our_years, our_name = _pieces(sought.text)
    if their_head != our_head:
        return False
    if sought.kind == HeadingKind.JURISDICTION:
        return True
    if sought.kind != HeadingKind.INCUMBENT:
        return not their_name
    # The same first year, or a word of the name that is longer than a particle or most numerals.
    shared = set(their_name.split()) & set(our_name.split())
    return their_years[:4] == our_years[:4] or any(len(word) > 3 for word in shared)


def _pieces(text: str) -> tuple[str, str, str]:
    """What stands before the last parentheses, and in them before and after the colon."""
    head, _, addition = text.rpartition(" (") if text.endswith(")") else (text, "", "")
    years, _, name = addition.partition(" : ")
    return normalize(head), normalize(years), normalize(name)


def _rank(authority: Authority, sought: Sought) -> tuple[object, ...]:
    """The same heading first, then one that shares a year, then the most alike."""
    years = set(re.findall(r"\d+", authority.label)) & set(re.findall(r"\d+", sought.text))
    return (
        not is_same_heading(authority.label, sought.text),
        -len(years),
        -likeness(authority.label, sought.text),
        authority.iri,
    )


def _deletion(record: LcRecord) -> str:
    successor = f", in favour of {record.use_instead}" if record.use_instead else ""
    return f"LC has deleted this record{successor}."


def _objection(record: LcRecord, sought: Sought, candidates: int, service: NameAuthorities) -> str:
    """Why a heading that equals ours may still name somebody else."""
    if not record.is_personal:
        return "LC's heading is not a person's."
    if record.is_undifferentiated:
        return "LC's heading is undifferentiated: it stands for several persons."
    if sought.is_undifferentiated:
        return "Several of your persons share this heading, and at most one of them is LC's."
    if sought.is_bare_name and candidates > 1:
        return "The name has no dates, and LC has several such names."
    if sought.is_bare_name and sought.stem in service.unfinished:
        return "The name has no dates, and LC has too many like it to read them all."
    return ""


def _difference(authority: Authority, sought: Sought, *, is_by_label: bool) -> str:
    if normalize(authority.label) == normalize(sought.text):
        return "It differs only in accents or punctuation."
    if is_by_label or is_same_heading(authority.variant, sought.text):
        return "LC has our heading as a variant of this one."
    return "It differs in its dates or other additions."
