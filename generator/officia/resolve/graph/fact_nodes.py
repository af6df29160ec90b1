"""The facts in an RDF file: Officia's own output, or Turtle written in its ontology.

Headings are not read, since they are derived again.
"""

import re
from collections.abc import Callable
from functools import cache
from typing import Any, TypeVar, cast

from officia.languages import parse_language
from officia.model.dates import Date, Undated, from_edtf
from officia.model.entries import (
    CoverageEntry,
    Entries,
    Holder,
    IncumbencyEntry,
    JurisdictionEntry,
    OfficeEntry,
    WorkEntry,
)
from officia.model.facts import Attestation, Coverage, Form, HeadingFacts, Status, Title
from officia.model.findings import DataError, Place, error
from officia.model.kinds import JurisdictionKind, Listed, OfficeKind
from officia.model.links import NO_LINKS, Links, identifier_iri, is_iri, links_of
from officia.model.translations import translations_of
from officia.rdf.declarations import declared_by, is_of_format_1
from officia.rdf.namespaces import DCT, LEXICON, OFFICIA
from officia.rdf.nodes import RDF_TYPE, Node, Value
from officia.read.cells import parse_yes
from officia.read.graphs import FACT_CLASSES
from officia.read.settings_file import checked_settings
from officia.read.typed_dates import parse_date
from officia.resolve.persons import person_from_node, tagged_texts

L = TypeVar("L", bound=Listed)

_CLASSES = ("Scheme", *FACT_CLASSES, "Work")


def enter_nodes(nodes: dict[str, Node], file: str, entries: Entries) -> dict[str, Any]:
    """Add a file's facts to the entries, and return the settings that its scheme declares."""
    typed = _by_class(nodes)
    if not any(typed[OFFICIA + name] for name in FACT_CLASSES):
        raise no_facts(file)
    scheme = min(typed[f"{OFFICIA}Scheme"].values(), key=lambda node: node.iri, default=None)
    declared = checked_settings(declared_by(scheme), file, entries.findings) if scheme else {}
    reader = _FactNodes(nodes, declared.get("base", ""), entries, is_of_format_1(scheme))
    for name, read in reader.readers().items():
        for node in typed[OFFICIA + name].values():
            try:
                read(node)
            except ValueError as cause:
                fix = "Correct it. officia ontology describes every class and property."
                entries.findings.append(error("fact-invalid", str(cause), fix, node.place))
    return declared


def no_facts(file: str) -> DataError:
    """The error for RDF that holds no fact in Officia's ontology."""
    message = "The graph has no officia:Jurisdiction, Office, Incumbency or Person."
    fix = f"Name a file that Officia built, or check that officia: stands for {OFFICIA}."
    return DataError(error("graph-empty", message, fix, Place(file)))


def _by_class(nodes: dict[str, Node]) -> dict[str, dict[str, Node]]:
    """By the IRI of each class that is read, its nodes."""
    typed: dict[str, dict[str, Node]] = {OFFICIA + name: {} for name in _CLASSES}
    for node in nodes.values():
        for type in node.stated(RDF_TYPE):
            if type.text in typed:
                typed[type.text][node.iri] = node
    return typed


class _FactNodes:
    """Turns one node into an entry. A ValueError says what is wrong with the node."""

    def __init__(
        self, nodes: dict[str, Node], base: str, entries: Entries, is_format_1: bool
    ) -> None:
        self._is_format_1 = is_format_1
        self._nodes = nodes
        self._base = base
        self._offices: dict[str, tuple[str, str]] = {}
        self._entries = entries
        self._guessed = _holders_with_guessed_names(nodes) if is_format_1 else set()

    def readers(self) -> dict[str, Callable[[Node], None]]:
        """What reads the nodes of each class, in the order in which they are read."""
        return {
            "Jurisdiction": self._jurisdiction,
            "Office": self._office,
            "Person": self._person,
            "Incumbency": self._incumbency,
            "Work": self._work,
        }

    def _id(self, iri: str, section: str) -> str:
        """The key of an IRI under the base, so that it moves with ``--base``."""
        return iri.removeprefix(f"{self._base}{section}/") if self._base else iri

    def _linked(self, node: Node, predicate: str, type: str) -> Node:
        return self._described(_required(node, predicate), predicate, type)

    def _described(self, iri: str, predicate: str, type: str) -> Node:
        found = self._nodes.get(iri)
        if found is None or not found.is_a(OFFICIA + type):
            raise ValueError(f"Its officia:{predicate}, {iri}, is no officia:{type} of this file.")
        return found

    def _jurisdiction(self, node: Node) -> None:
        power = None
        if node.text("governingPower"):
            power = self._linked(node, "governingPower", "Jurisdiction")
        successors = map(self._nodes.get, node.texts("succeededBy"))
        self._entries.jurisdictions.append(
            JurisdictionEntry(
                name=_required(node, "name"),
                kind=_listed(node, "kind", JurisdictionKind),
                languages=tuple(map(parse_language, node.text("officialLanguages").split())),
                governing_power=_required(power, "name") if power else "",
                start=_date(node, "start"),
                end=_date(node, "end"),
                id=self._id(node.iri, "jurisdiction"),
                successors=tuple(_required(later, "name") for later in successors if later),
                translations=translations_of(tagged_texts(node)),
                doubt=node.first("doubt"),
                links=_links(node),
                place=node.place,
                heading=_heading_facts(node),
            )
        )

    def _naming(self, office: Node) -> tuple[str, str]:
        """An office as other entries name it: by its title if that is all it has, else its id."""
        jurisdiction = _required(self._linked(office, "jurisdiction", "Jurisdiction"), "name")
        if office.all("title") or office.text("officeType"):
            return jurisdiction, self._id(office.iri, "office")
        if not office.text("name"):
            raise ValueError("An office needs officia:name, officia:title or officia:officeType.")
        return jurisdiction, office.text("name")

    def _office(self, node: Node) -> None:
        jurisdiction, name = self._naming(node)
        id = self._id(node.iri, "office")
        kind = _listed(node, "kind", OfficeKind)
        agency = node.text("agency")
        links = _links(node)
        sources = node.texts(f"{DCT}source")
        self._entries.coverage += [
            CoverageEntry(jurisdiction, name, _coverage(stated), stated.place)
            for stated in self._coverage_of(node)
        ]
        if name != id:  # It has only a name, and is looked up like an office in a table.
            alone = IncumbencyEntry(
                jurisdiction,
                name,
                kind=kind,
                agency=agency,
                id=id,
                links=links,
                sources=sources,
                place=node.place,
                heading=_heading_facts(node),
            )
            self._entries.incumbencies.append(alone)
            return
        titles = [self._title(value) for value in node.all("title")]
        titles += [Title("", parse_language(tag)) for tag in node.texts("undeterminedIn")]
        type = node.text("officeType").removeprefix(LEXICON)
        self._entries.offices.append(
            OfficeEntry(
                id=id,
                jurisdiction=jurisdiction,
                titles=tuple(titles),
                kind=kind,
                type=type,
                doubt=node.first("doubt"),
                agency=agency,
                links=links,
                sources=sources,
                place=node.place,
                heading=_heading_facts(node),
            )
        )

    def _coverage_of(self, office: Node) -> list[Node]:
        return [self._described(iri, "coverage", "Coverage") for iri in office.texts("coverage")]

    def _title(self, title: Value) -> Title:
        node = self._nodes.get(title.text) if title.is_node else None
        texts = node.all("text") if node else []
        if node is None or len(texts) != 1 or not texts[0].language or not texts[0].text:
            raise ValueError('Each officia:title needs one officia:text with a language: "Rey"@es.')
        return Title(
            texts[0].text,
            texts[0].language,
            _listed(node, "form", Form) or Form.GENERAL,
            _is(node, "acting"),
            _is(node, "dictionaryWord"),
        )

    def _person(self, node: Node) -> None:
        if _is_only_named(node):
            return
        if real := node.stated("pseudonymOf"):
            ids = [v._replace(text=self._id(v.text, "person")) if v.is_node else v for v in real]
            node = node._replace(values=node.values | {f"{OFFICIA}pseudonymOf": ids})
        person, findings = person_from_node(node, self._id(node.iri, "person"))
        self._entries.findings += findings
        if person:
            person.name_in_doubt |= node.iri in self._guessed
            self._entries.persons.append(person)

    def _incumbency(self, node: Node) -> None:
        holders = self._holders(node)
        end = _end_of(node)
        # Format 1 does not say which brief names were given, so none of them is derived again.
        is_given = self._is_format_1 or _is(node, "briefNameGiven")
        start: Date | Undated | None = _date(node, "start")
        if end and not start:
            start = Undated.UNKNOWN
        jurisdiction, office = self._office_of(node)
        self._entries.incumbencies.append(
            IncumbencyEntry(
                jurisdiction=jurisdiction,
                office=office,
                holders=holders,
                start=start,
                end=end,
                brief_name=node.text("briefName") if is_given else "",
                acting=_is(node, "acting"),
                doubt=node.first("doubt"),
                id=self._id(node.iri, "incumbency"),
                links=_links(node),
                sources=node.texts(f"{DCT}source"),
                name_in_doubt=_is(node, "nameInDoubt"),
                attestation=_listed(node, "attestation", Attestation),
                place=node.place,
                heading=_heading_facts(node),
            )
        )

    def _holders(self, term: Node) -> tuple[Holder, ...]:
        persons = [self._described(iri, "holder", "Person") for iri in term.texts("holder")]
        form = _listed(term, "form", Form)
        holders = []
        for person in persons:
            name = person.text("name") if _is_only_named(person) else ""
            holders.append(Holder(name, self._id(person.iri, "person"), form))
        return tuple(holders)

    def _office_of(self, term: Node) -> tuple[str, str]:
        """The jurisdiction and office of a term. Kept for speed, since an office has many."""
        iri = _required(term, "office")
        if iri not in self._offices:
            self._offices[iri] = self._naming(self._described(iri, "office", "Office"))
        return self._offices[iri]

    def _work(self, node: Node) -> None:
        term = self._linked(node, "issuedIn", "Incumbency").iri if node.text("issuedIn") else ""
        jurisdiction, office = self._naming(self._linked(node, "issuingOffice", "Office"))
        self._entries.works.append(
            WorkEntry(
                jurisdiction=jurisdiction,
                office=office,
                title=_required(node, "preferredTitle"),
                date=_date(node, "date"),
                id=self._id(node.iri, "work"),
                incumbency=self._id(term, "incumbency"),
                place=node.place,
                heading=_heading_facts(node),
            )
        )


def _holders_with_guessed_names(nodes: dict[str, Node]) -> set[str]:
    """Format 1 marks a guessed name on the term, and not on the person."""
    doubted = [node for node in nodes.values() if node.first("nameInDoubt") == "true"]
    return {term.first("holder") for term in doubted if len(term.all("holder")) == 1}


def _coverage(node: Node) -> Coverage:
    status = _listed(node, "status", Status)
    start = _date(node, "start")
    end = _date(node, "end")
    if status is None or start is None:
        raise ValueError(f"Its officia:coverage, {node.iri}, needs a status and a start.")
    if end and end.is_before(start):
        raise ValueError(f"Its officia:coverage, {node.iri}, ends before it starts.")
    return Coverage(status, start, end, node.texts(f"{DCT}source"))


def _end_of(term: Node) -> Date | Undated | None:
    if end := _date(term, "end"):
        return end
    if _is(term, "open"):
        return Undated.OPEN
    if _is(term, "endUnknown"):
        return Undated.UNKNOWN
    return None


def _heading_facts(node: Node) -> HeadingFacts:
    return HeadingFacts(node.texts("publicNote"), node.text("headingId"))


def _is_only_named(person: Node) -> bool:
    """A person written with a whole name, which is divided as one in a table would be."""
    return bool(person.text("name")) and not (person.all("surname") or person.all("forename"))


def _required(node: Node, predicate: str) -> str:
    if text := node.text(predicate):
        return text
    raise ValueError(f"{node.place.column} has no officia:{predicate}.")


def _is(node: Node, predicate: str) -> bool:
    try:
        return bool(node.stated(predicate)) and parse_yes(node.text(predicate))
    except ValueError:
        raise ValueError(f"Its officia:{predicate} should be true or false.") from None


def _listed(node: Node, predicate: str, values: type[L]) -> L | None:
    if not (iri := node.text(predicate)):
        return None
    if (found := _by_iri(values).get(iri)) is None:
        choices = ", ".join(f"officia:{value.local_name}" for value in values)
        raise ValueError(f"Its officia:{predicate} is {iri}, and should be one of {choices}.")
    return cast(L, found)


@cache
def _by_iri(values: type[Listed]) -> dict[str, Listed]:
    return {OFFICIA + value.local_name: value for value in values}


def _date(node: Node, predicate: str) -> Date | None:
    """EDTF, or a date as in a table, or only the ``xsd:date`` or the integer year."""
    text = node.text(predicate) or node.text(f"{predicate}Date")
    if not text:
        return _year(node, f"{predicate}Year")
    date = from_edtf(text) or parse_date(text)
    if not isinstance(date, Date):
        raise ValueError(f"Its officia:{predicate}, {text}, is no date. Leave it out.")
    return date


def _year(node: Node, predicate: str) -> Date | None:
    year = node.text(predicate)
    if not year:
        return None
    if not re.fullmatch(r"[+-]?[0-9]{1,4}", year):
        raise ValueError(f"Its officia:{predicate}, {year}, is no year.")
    return Date(int(year))


def _links(node: Node) -> Links:
    if not (node.stated("sameAs") or node.stated("authority")):
        return NO_LINKS
    same_as = list(map(identifier_iri, node.texts("sameAs")))
    authorities = list(map(identifier_iri, node.texts("authority")))
    for iri in (*same_as, *authorities):
        if not is_iri(iri):
            raise ValueError(f"{iri} is given as a link, but is not an IRI.")
    return links_of(same_as, authorities)
