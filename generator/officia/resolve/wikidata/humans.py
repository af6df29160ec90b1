"""Wikidata's holders as persons. Their family names settle where a surname starts."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from officia.lexicon.index import word_set
from officia.model.dates import Date
from officia.model.entries import Holder
from officia.model.facts import Form
from officia.model.findings import Finding, warning
from officia.model.person import Person
from officia.model.text import any_of
from officia.naco import normalize
from officia.rdf.solutions import Solution
from officia.read.tables.holder_cells import parse_holder_cell
from officia.resolve.wikidata.calendars import calendar_warnings
from officia.resolve.wikidata.posts import Post
from officia.resolve.wikidata.title_labels import names_of, without_jurisdiction
from officia.rules.names.splitting import person_named
from officia.services.wikidata.query_service import Item
from officia.services.wikidata.times import date_in

_HUMANS = {"Q5", "Q21070568"}  # human; human whose existence is disputed
_FORMS = {
    "Q6581097": Form.MASCULINE,
    "Q2449503": Form.MASCULINE,
    "Q6581072": Form.FEMININE,
    "Q1052281": Form.FEMININE,
}
_RANK = "http://wikiba.se/ontology#"
_LONGEST_NAME = 250
_ADDITION = re.compile(r", (?![JS]r\b).*| \(.*")
"""What follows a name: ", 1st Earl Attlee" or " (politician)", but not ", Jr."."""


class Human(NamedTuple):
    """A person, and how a row of ``incumbencies`` names them."""

    person: Person
    holder: Holder


def is_human(item: Item) -> bool:
    """Whether the holder is a real person, and no character of a novel or a film."""
    return not item.items("class") or not _HUMANS.isdisjoint(item.items("class"))


def human_of(item: Item, label: str, post: Post, findings: list[Finding]) -> Human:
    """The person of an item. The name is divided by the customs of the office's jurisdiction."""
    name = _name_of(item, label, post, findings)
    person = _divided(name, item, label, post, findings)
    birth, death = _life_dates(item, findings)
    for event, date in (("birth", birth), ("death", death)):
        if date:
            findings += calendar_warnings(_best_rows(item, event), event, name, item.place)
    person = replace(
        person,
        id=item.qid,
        birth=birth,
        death=death,
        deceased=item.has("died") and not death,
        links=item.links,
        sources=(f"Wikidata, {item.qid}",),
        place=item.place,
    )
    # A cell such as "A and B" would be read as two holders; the id alone is enough.
    cell = name if parse_holder_cell(name, "").names == (name,) else ""
    return Human(person, Holder(cell, item.qid, _form_of(item)))


def _name_of(item: Item, label: str, post: Post, findings: list[Finding]) -> str:
    """The label without title or realm. The QID stands in for one that holds no name."""
    realms = []
    if post.regnal:
        for language in {row["label"].language for row in item.rows if "label" in row}:
            realms += names_of(post.jurisdictions, language)
    name = plain_name(label[:_LONGEST_NAME], realms)
    if normalize(name):
        return name
    fix = "Write it in the persons and incumbencies tables."
    findings.append(warning("item-unnamed", "This holder has no name.", fix, item.place))
    return item.qid


def _divided(name: str, item: Item, label: str, post: Post, findings: list[Finding]) -> Person:
    """A person with the name in its parts, and a warning if those are in doubt."""
    families = item.texts("family_name")
    person, doubt = person_named(name, post.customs, regnal=post.regnal, surnames=families)
    if not doubt and not post.regnal and ", " in label.removeprefix(name):
        doubt = f'"{label}" may be known by the title.'
    if doubt:
        fix = "Check this person's row in the persons table, and empty its name_in_doubt."
        findings.append(warning("name-unconfirmed", doubt, fix, item.place))
    return replace(person, name_in_doubt=bool(doubt))


def _form_of(item: Item) -> Form | None:
    """The form of title that the holder's gender takes, if Wikidata gives just one."""
    forms = {_FORMS.get(gender) for gender in item.items("gender")}
    return forms.pop() if len(forms) == 1 else None


def _life_dates(item: Item, findings: list[Finding]) -> tuple[Date | None, Date | None]:
    birth, death = (date_in(_best_rows(item, name), name) for name in ("birth", "death"))
    if birth and death and death.is_before(birth):
        message = f"The death, {death.edtf}, is before the birth, {birth.edtf}: both were left out."
        findings.append(warning("period-order", message, "Fill in the right ones.", item.place))
        return None, None
    return birth, death


def _best_rows(item: Item, name: str) -> list[Solution]:
    rows = [row for row in item.rows if f"{name}_date" in row and "rank" in row]
    preferred = [row for row in rows if row["rank"].value == f"{_RANK}PreferredRank"]
    return preferred or [r for r in rows if r["rank"].value == f"{_RANK}NormalRank"]


def plain_name(label: str, realms: Sequence[str]) -> str:
    """Without a title or, for a monarch, a realm: the office gives those."""
    name = _ADDITION.sub("", label) or label
    if not realms:
        return name
    # After a numeral any realm goes, not only the office's: "Charles III of Spain".
    of = any_of(word_set("label-realm-words"))
    name = re.sub(f"(?<=[IVX]) {of} .*", "", name)
    bare = without_jurisdiction(name, realms)
    return bare if name.startswith(bare) else name
