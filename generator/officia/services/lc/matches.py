"""Whether one of LC's headings is ours, or only near it."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from officia.likeness import likeness
from officia.model.facts import Incumbency, Jurisdiction, Office, Work
from officia.model.headings import HeadingKind, OfficialHeading, Scheme
from officia.model.links import LC_AUTHORITY, Links
from officia.model.person import Person, PersonHeading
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
    known = service.labelled(sought.text.replace("–", "-"))
    found = [known] if known else []
    if not known or not is_same_heading(known.label, sought.text) or sought.is_bare_name:
        found += [hit for hit in service.starting_with(sought.stem) if _is_near(hit, sought)]
    # Of two mentions of one authority, the first counts.
    found = sorted(
        {each.iri: each for each in found[::-1]}.values(), key=lambda a: _rank(a, sought)
    )
    near = []
    for authority in found[:MOST_NEAR]:
        is_same = is_same_heading(authority.label, sought.text)
        needs_record = not authority.label or (is_same and sought.kind == "person")
        record = service.record_of(authority) if needs_record else LcRecord()
        doubt = _objection(record, sought, len(found)) if is_same or record.is_deleted else ""
        if is_same and not doubt and sought.is_bare_name and sought.stem in service.unfinished:
            doubt = "The name has no dates, and LC has too many like it to read them all."
        if is_same and not doubt:
            return LcResult(
                sought, Links((record.thing,) if record.thing else (), (authority.iri,))
            )
        doubt = doubt or _difference(authority, sought, authority is known)
        near.append(NearMatch(sought.text, sought.kind, authority.label, authority.iri, doubt))
    return LcResult(sought, None, near)


def _official(heading: OfficialHeading) -> Sought:
    point = heading.authorized
    stem = point._replace(years="", name="").text
    if heading.kind is HeadingKind.JURISDICTION:
        stem = stem.partition(" (")[0]
    elif heading.kind is HeadingKind.INCUMBENT and point.years[:4].isdigit():
        stem += f" ({point.years[:3]}"  # the decade
    facts = tuple(fact for fact in heading.focus if not isinstance(fact, Work))
    return Sought(point.text, heading.kind.value, stem, facts)


def _person(heading: PersonHeading) -> Sought:
    name = " ".join(text for code, text in heading.authorized.subfields if code in "ab")
    text, stem = heading.authorized.text, name.rstrip(", ")
    return Sought(text, "person", stem, (heading.person,), heading.undifferentiated)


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
    if sought.kind != HeadingKind.INCUMBENT:
        return sought.kind == HeadingKind.JURISDICTION or not their_name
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


def _objection(record: LcRecord, sought: Sought, candidates: int) -> str:
    """Why a heading that equals ours may still name somebody else."""
    if record.is_deleted:
        successor = f", in favour of {record.use_instead}" if record.use_instead else ""
        return f"LC has deleted this record{successor}."
    if not record.is_personal:
        return "LC's heading is not a person's."
    if record.is_undifferentiated:
        return "LC's heading is undifferentiated: it stands for several persons."
    if sought.is_undifferentiated:
        return "Several of your persons share this heading, and at most one of them is LC's."
    if sought.is_bare_name and candidates > 1:
        return "The name has no dates, and LC has several such names."
    return ""


def _difference(authority: Authority, sought: Sought, is_by_label: bool) -> str:
    if normalize(authority.label) == normalize(sought.text):
        return "It differs only in accents or punctuation."
    if is_by_label or is_same_heading(authority.variant, sought.text):
        return "LC has our heading as a variant of this one."
    return "It differs in its dates or other additions."
