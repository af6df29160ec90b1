"""Popolo's JSON (popoloproject.com) as a table, with a row for each membership that is an office.

A membership joins a person to a post or an organization. Each of those may stand in a list of its
own and be named by its id, or be embedded where it is used.
"""

from collections.abc import Iterator
from typing import Any, NamedTuple

from officia.lexicon.index import lc_index, word_list
from officia.model.findings import DataError, Finding, Place, error, note
from officia.model.links import qid_in
from officia.model.own_languages import LEXICON_LANGUAGE
from officia.model.text import count_of
from officia.naco import normalize

_Thing = dict[str, Any]

_LISTS = {
    "person": "persons",
    "organization": "organizations",
    "post": "posts",
    "area": "areas",
    "legislative_period": "events",
}
"""The list in which each property's value is looked up."""
_MOST_PARENTS = 10


class _Membership(NamedTuple):
    """A membership, with the things that it names. One that is missing is empty."""

    own: _Thing
    person: _Thing
    post: _Thing
    organization: _Thing


def is_popolo(value: Any) -> bool:
    """Whether a JSON value has memberships, and the persons or posts that they are about."""
    if not isinstance(value, dict):
        return False
    memberships = (membership for membership, _ in _memberships_in(value))
    keys = {"person_id", "post_id", "organization_id", "person", "post", "organization"}
    has_lists = any(_things(value, name) for name in ("persons", "posts", "organizations"))
    return has_lists and any(not keys.isdisjoint(membership) for membership in memberships)


def popolo_rows(
    document: _Thing, file: str, findings: list[Finding]
) -> list[tuple[int, list[str]]]:
    """The header as row 0, and each office under the number of its membership."""
    reader = _Reader(document)
    memberships = [reader.completed(*pair) for pair in _memberships_in(document)]
    rows = {n: reader.row(each) for n, each in enumerate(memberships, 1) if _is_office(each)}
    if not rows:
        message = "This Popolo file has only seats and memberships of parties, and no office."
        fix = "Give the file that has the posts, such as ministers'. A member has no such heading."
        raise DataError(error("file-empty", message, fix, Place(file)))
    if others := len(memberships) - len(rows):
        message = f"Left out {count_of(others, 'membership')} of a party, or without an office."
        findings.append(note("row-skipped", message, place=Place(file)))
    header = [name for name in next(iter(rows.values())) if _is_used(name, rows)]
    return [(0, header), *((n, [row[name] for name in header]) for n, row in rows.items())]


def _is_used(name: str, rows: dict[int, dict[str, str]]) -> bool:
    """An empty end means "in office", so that column always stays."""
    return name in ("start", "end") or any(row[name] for row in rows.values())


def _memberships_in(document: _Thing) -> Iterator[tuple[_Thing, _Thing]]:
    """Each membership, with the thing that it is embedded in, under that thing's property."""
    for membership in _things(document, "memberships"):
        yield membership, {}
    for name in ("person", "post", "organization"):
        for owner in _things(document, _LISTS[name]):
            for membership in _things(owner, "memberships"):
                yield membership, {name: owner}


class _Reader:
    """Follows the ids of one document."""

    def __init__(self, document: _Thing) -> None:
        self._by_id = {
            name: {_text(thing.get("id")): thing for thing in _things(document, key)}
            for name, key in _LISTS.items()
        }

    def completed(self, membership: _Thing, owner: _Thing) -> _Membership:
        own = membership | owner
        post = self._linked(own, "post")
        organization = self._linked(own, "organization") or self._linked(post, "organization")
        person = self._linked(own, "person") or _embedded(own, "member")
        return _Membership(own, person, post, organization)

    def row(self, membership: _Membership) -> dict[str, str]:
        own, person, _, organization = membership
        period = self._linked(own, "legislative_period")
        body = _text(organization.get("name"))
        is_agency = _is_classed(organization, "popolo-agencies")
        return {
            "jurisdiction": self._jurisdiction(membership),
            "office": _title(membership),
            "person": _name_of(person),
            "start": _text(own.get("start_date") or period.get("start_date")),
            "end": _text(own.get("end_date") or period.get("end_date")),
            "person_id": _item_of(person) or _text(person.get("id") or own.get("person_id")),
            "gender": _text(person.get("gender")),
            "birth": _text(person.get("birth_date")),
            "death": _text(person.get("death_date")),
            "agency": body if is_agency else "",
            "source": " | ".join(_text(source.get("url")) for source in _things(own, "sources")),
            "body": body,  # It is no field, but may tell what the jurisdiction is.
        }

    def _jurisdiction(self, membership: _Membership) -> str:
        """The area of the post, else of the organization. In a legislature, a seat has its own."""
        organizations = list(self._with_parents(membership.organization))
        things = [membership.post, *organizations, membership.own]
        if _is_classed(membership.organization, "popolo-legislatures"):
            things = organizations
        for thing in things:
            if area := _text(self._linked(thing, "area").get("name")):
                return area
        names = (_text(organization.get("name")) for organization in organizations)
        return next(filter(lc_index().lc_name_of, names), "")  # United Nations

    def _with_parents(self, organization: _Thing) -> Iterator[_Thing]:
        for _ in range(_MOST_PARENTS):
            if not organization:
                return
            yield organization
            organization = self._linked(organization, "organization", key="parent")

    def _linked(self, thing: _Thing, name: str, key: str = "") -> _Thing:
        key = key or name
        if embedded := _embedded(thing, key):
            return embedded
        id = _text(thing.get(f"{key}_id"))
        return self._by_id[name].get(id, {}) if id else {}


def _is_office(membership: _Membership) -> bool:
    if _is_classed(membership.organization, "popolo-parties"):
        return False
    titles = (_title(membership), _text(membership.post.get("role")))
    is_seat = any(_names_a_seat(title) for title in titles)
    return bool(titles[0]) and not is_seat


def _names_a_seat(title: str) -> bool:
    """Whether it is "Member" or "MP for Witney", but not "Deputy Speaker"."""
    words = normalize(title)
    starts = tuple(f"{start} " for start in word_list("popolo-seat-starts"))
    return words in word_list("popolo-seats") or words.startswith(starts)


def _title(membership: _Membership) -> str:
    """A post's label is its name, and a role may be only its kind: "Minister"."""
    own, _, post, _ = membership
    titles = (post.get("label"), own.get("role"), post.get("role"), own.get("label"))
    return next(filter(None, map(_text, titles)), "")


def _is_classed(organization: _Thing, classes: str) -> bool:
    return normalize(_text(organization.get("classification"))) in word_list(classes)


def _name_of(person: _Thing) -> str:
    """Inverted, where the parts of the name are given and agree with the whole."""
    for named in (person, *_things(person, "other_names")):
        name, family, given = (_text(named.get(k)) for k in ("name", "family_name", "given_name"))
        if family and given and name in ("", f"{given} {family}", f"{family} {given}"):
            return f"{family}, {given}"
        if family and name.endswith(f" {family}") and "," not in name:
            return f"{family}, {name.removesuffix(family).strip()}"
        if name or family:
            return name or family
    return ""


def _item_of(person: _Thing) -> str:
    identifiers = _things(person, "identifiers")
    items = (each.get("identifier") for each in identifiers if each.get("scheme") == "wikidata")
    return qid_in(_text(next(items, None)))


def _things(thing: _Thing, key: str) -> list[_Thing]:
    value = thing.get(key)
    return [each for each in value if isinstance(each, dict)] if isinstance(value, list) else []


def _embedded(thing: _Thing, key: str) -> _Thing:
    value = thing.get(key)
    return value if isinstance(value, dict) else {}


def _text(value: Any) -> str:
    """A text, or one of its translations: ``{"lang:en_GB": ...}`` or ``{"en": ...}``."""
    if isinstance(value, list):
        return next(filter(None, map(_text, value)), "")
    if isinstance(value, dict):
        ours = [key for key in value if key.removeprefix("lang:")[:2] == LEXICON_LANGUAGE]
        return _text([value[key] for key in (*ours, *value)])
    return value if isinstance(value, str) else ""
