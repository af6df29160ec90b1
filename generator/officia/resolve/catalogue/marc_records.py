"""MARC records as entries: offices, terms of office, persons and works, with their links."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from officia.lexicon.index import index_of, typed_words
from officia.lexicon.phrases import in_every_language, kind_named
from officia.model.dates import Date, Undated, year_of
from officia.model.entries import Entries, JurisdictionEntry, OfficeEntry, WorkEntry
from officia.model.facts import Form
from officia.model.findings import Place, note
from officia.model.headings import AccessPoint
from officia.model.keys import slug
from officia.model.person import Person
from officia.model.qualifiers import before_qualifier
from officia.model.settings import Settings
from officia.model.text import count_of, split_list
from officia.naco import normalize
from officia.read.marc.record import (
    CORPORATE_TAGS,
    Field,
    Record,
    corporate_names,
    levels_in,
    names_more_than_a_body,
    work_in,
)
from officia.resolve.catalogue import marc_persons as persons
from officia.resolve.catalogue.coded_fields import (
    field_links,
    heading_facts,
    jurisdictions_in,
    language_of,
    listed,
    offices_in,
    own_base,
    own_id,
    record_links,
)
from officia.resolve.catalogue.coded_terms import terms_in
from officia.resolve.catalogue.mentions import Mention, Mentions
from officia.rules.dates.heading_dates import Span
from officia.rules.parse.levels import without_period
from officia.rules.parse.parser import HeadingParser, ParsedHeading

TAGS = CORPORATE_TAGS.union(
    split_list(
        "001 008 010 024 040 046 100 368 374 378 396 397 398 399 400 500 663 667 670 680 700"
    )
)

# RDA's chief executive and officer, either way round, and the words that catalogues use for them.
_HOLDING = re.compile(
    r"(?:\S*[/:])?P50(?:284|286|027|234)"
    r"|(?:is |has )?(?:chief executive(?: officer)?|executive|officer|incumbent|(?:office ?)?holder"
    r"|member|ruler|head(?: of (?:state|government))?|(?:related )?(?:person|corporate body))"
    r"(?: of)?(?: person| corporate body)?(?: of)?",
    re.IGNORECASE,
)


class Catalogue:
    """Reads the records of all files together, since one may refer to another."""

    def __init__(
        self, records: list[tuple[Record, Place]], settings: Settings, entries: Entries
    ) -> None:
        self._records = records
        self._entries = entries
        self._mentions = Mentions(settings, entries)
        self._offices: dict[str, OfficeEntry] = {}
        self._persons: dict[str, Person] = {}
        self._ids: dict[str, str] = {}
        """A person's id, by the key of their heading and by their record's IRI."""
        self._own_iris: set[str] = set()
        self._read_local_fields()
        titles = {title.text for office in self._offices.values() for title in office.titles}
        titles.update(title for record, _ in records for title in _declared_titles(record))
        self._parser = HeadingParser(index_of(settings.language), titles)
        self._parsed: dict[tuple[tuple[str, ...], str], ParsedHeading | None] = {}

    def enter(self) -> None:
        """Add the entries."""
        described = [self._read_person(record, place) for record, place in self._records]
        left_out = []
        for (record, place), id in zip(self._records, described, strict=True):
            if id:
                self._read_other_names(record, id, place)
            names_an_official = self._read_officials(record, id, place)
            if not names_an_official and not id:
                left_out.append(place)
        if left_out:
            message = (
                f"Skipped {count_of(len(left_out), 'record')} with no official. This is the first."
            )
            self._entries.findings.append(note("records-unused", message, place=left_out[0]))
        self._entries.offices += self._offices.values()
        self._entries.persons += self._persons.values()
        self._mentions.finish()

    def _read_local_fields(self) -> None:
        jurisdictions: dict[str, JurisdictionEntry] = {}
        for record, place in self._records:
            if own_base(record):
                self._own_iris.add(record.first("024", "a"))
                jurisdictions.update({j.name: j for j in jurisdictions_in(record, place)})
                self._offices.update({office.id: office for office in offices_in(record, place)})
        self._entries.jurisdictions += jurisdictions.values()

    def _read_person(self, record: Record, place: Place) -> str:
        """The id of the person whom the record describes, if any."""
        headings = record.tagged("100") if record.is_authority else []
        if not headings or not persons.is_person(headings[0]):
            return ""
        person = persons.described_in(record, headings[0], place)
        first = self._persons.get(person.id, person)
        if _are_namesakes(first, person):
            number = min(person.links.authorities)
            first = person = replace(person, id=f"{person.id}-{slug(number)}")
        self._persons[person.id] = replace(first, links=first.links.joined(person.links))
        self._ids.setdefault(persons.key_of(headings[0]), person.id)
        for iri in person.links.authorities:
            self._ids.setdefault(iri, person.id)
        if own_base(record):
            self._ids.setdefault(record.first("024", "a"), person.id)
        return person.id

    def _person_in(self, field: Field, base: str, place: Place) -> str:
        """The id of the person whom a 500 names, by an identifier or else by the heading."""
        links = field_links(field, base)
        names = filter(None, (*field.values("0"), *links.authorities, persons.key_of(field)))
        id = next((self._ids[name] for name in names if name in self._ids), persons.key_of(field))
        person = self._persons.get(id) or persons.named_in(field, base, place)
        self._persons[id] = replace(person, links=person.links.joined(links))
        return id

    def _read_other_names(self, record: Record, id: str, place: Place) -> None:
        """A pseudonym's record names the real identity, or that one's names it (22.2B)."""
        for field in filter(persons.is_person, record.tagged("500")):
            relation = field.first("i").lower()
            is_real = relation.startswith(_designators("real-identity"))
            if is_real or relation.startswith(_designators("alternate-identity")):
                other = self._person_in(field, own_base(record), place)
                pseudonym, real = (id, other) if is_real else (other, id)
                self._persons[pseudonym] = replace(self._persons[pseudonym], pseudonym_of=real)
            elif not relation and not own_base(record):
                name = " ".join(field.values("abcdq"))
                message = f"The link to {name} was left out: it does not say which name is real."
                fix = "Link the names with pseudonym_of in the persons table."
                self._entries.findings.append(note("variant-unused", message, fix, place.at("500")))

    def _read_officials(self, record: Record, person: str, place: Place) -> bool:
        """Take in each official that the record names, and say whether there is any."""
        found = False
        for field in self._fields_to_read(record, person):
            parsed = self._own_heading(record, field) or self._parse(field)
            if parsed is None:
                continue
            found = True
            if mention := self._mentions.of(parsed, place.at(field.tag)):
                self._read_official(mention, field, record, person, place)
        return found

    def _fields_to_read(self, record: Record, person: str) -> Iterator[Field]:
        """The corporate names that may be officials. ``person`` is whom the record describes."""
        for field in corporate_names(record):
            if record.is_authority and field.tag not in ("110", "510"):
                continue
            if field.tag == "510" and not person and field.first("0") in self._own_iris:
                continue  # An earlier or later name, which has a record of its own.
            # A work is no office, and Officia's own record of a term already names its holders.
            if person and (work_in(field) or field.first("0") in self._own_iris):
                continue
            yield field

    def _read_official(
        self, mention: Mention, field: Field, record: Record, person: str, place: Place
    ) -> None:
        is_subject = _is_subject(field, record)
        names_only_the_official = not names_more_than_a_body(field)
        if names_only_the_official:
            mention.links = mention.links.joined(field_links(field, own_base(record)))
        if is_subject and work_in(field):
            self._describe_work(mention, record, work_in(field), place)
        elif is_subject and names_only_the_official:
            self._describe(mention, record, place)
        elif person and _is_holding(field):
            self._add_holder(mention, person, field, place)

    def _parse(self, field: Field) -> ParsedHeading | None:
        key = (levels_in(field), field.indicators[0])
        if key not in self._parsed:
            self._parsed[key] = self._parser.parse_subfields(*key)
        return self._parsed[key]

    def _own_heading(self, record: Record, field: Field) -> ParsedHeading | None:
        """The heading of an office that Officia entered under an agency, which has no title."""
        if not _is_subject(field, record):
            return None
        office = self._offices.get(record.first("398", "o"))
        if office is None or not office.agency:
            return None
        return ParsedHeading(
            AccessPoint(office.jurisdiction, " ".join(levels_in(field)).rstrip("."))
        )

    def _describe(self, mention: Mention, record: Record, place: Place) -> None:
        """Add what an official's own authority record says."""
        mention.place = place.at("110")
        mention.id = own_id(record)
        mention.heading = heading_facts(record)
        mention.links = mention.links.joined(record_links(record))
        mention.sources += persons.sources_of(record)
        mention.kind = kind_named(record.first("368", "a"))
        self._name_office(mention, record)
        if mention.office:
            mention.form = listed(Form, record.first("398", "f"))
            marks = record.tagged("398")[0].values("x")
            mention.acting = "acting" in marks
            mention.name_in_doubt = "name in doubt" in marks
            mention.doubt = record.first("398", "d")
        else:
            if persons.is_provisional(record):
                mention.doubt = "Its authority record is coded so."
            mention.variants.update(self._variants(mention, record.tagged("410"), place))
        mention.spans = _with_coded_dates(mention, record)
        self._read_holders(mention, record, place)

    def _read_holders(self, mention: Mention, record: Record, place: Place) -> None:
        """The persons in 500s. Those whose terms the record gives need no other link."""
        links = [f for f in record.tagged("500") if persons.is_person(f) and _is_holding(f)]
        ids = [self._person_in(link, own_base(record), place) for link in links]
        by_iri = {link.first("0"): id for link, id in zip(links, ids, strict=True)}
        terms = list(terms_in(record, self._offices, by_iri, place))
        self._entries.incumbencies += terms
        with_terms = {holder.person_id for term in terms for holder in term.holders}
        for link, id in zip(links, ids, strict=True):
            if id not in with_terms:
                self._add_holder(mention, id, link, place)

    def _add_holder(self, mention: Mention, id: str, link: Field, place: Place) -> None:
        """Add a linked person as holder. A link without a role counts only if the names agree."""
        person = self._persons[id]
        brief = set(normalize(mention.point.name).split())
        names = normalize(" ".join((person.established_as, *person.variants))).split()
        if link.values("i4") or not brief or brief.intersection(names):
            mention.holders.add(id)
            return
        message = f"{person.established_as} was not taken as the holder of {mention.point.text}."
        fix = "If that is meant, add $i Chief executive to the link."
        self._entries.findings.append(note("variant-unused", message, fix, place.at(link.tag)))

    def _describe_work(self, mention: Mention, record: Record, title: str, place: Place) -> None:
        date = persons.coded_date(record, "k")
        mention.works[title] = WorkEntry(
            "", "", title, date=date, id=own_id(record), place=place, heading=heading_facts(record)
        )

    def _name_office(self, mention: Mention, record: Record) -> None:
        """Take the office from 398, unless the heading has been changed to another office's."""
        office = self._offices.get(record.first("398", "o"))
        if office is None or office.jurisdiction != mention.point.body:
            return
        if office.agency or any(title.text == mention.point.title for title in office.titles):
            mention.office = office.id

    def _variants(
        self, mention: Mention, fields: list[Field], place: Place
    ) -> Iterable[tuple[str, str]]:
        """The titles in 410s. A variant of any other part cannot be stated as a fact."""
        for field in fields:
            title = self._title_in(field, mention.point)
            if title and normalize(title) != normalize(mention.point.title):
                yield title, language_of(field)
            else:
                variant = " ".join(levels_in(field))
                message = f"The variant {variant} has no other title, and was left out."
                self._entries.findings.append(
                    note("variant-unused", message, place=place.at("410"))
                )

    def _title_in(self, variant: Field, heading: AccessPoint) -> str:
        """A 410's title. Under the heading's own jurisdiction, it may be one that is not known."""
        parsed = self._parse(variant)
        if parsed and parsed.point.title:
            return parsed.point.title
        levels = levels_in(variant)
        if len(levels) == 2 and without_period(levels[0]) == heading.body:
            return without_period(levels[1].removesuffix(f"({heading.years})"))
        return ""


def _are_namesakes(one: Person, other: Person) -> bool:
    """Two records with one heading are copies, unless their control numbers differ."""
    ours, theirs = set(one.links.authorities), set(other.links.authorities)
    return bool(ours and theirs) and ours.isdisjoint(theirs)


def _declared_titles(record: Record) -> list[str]:
    """The last level of a heading whose 368 names a kind of official, however unknown a title."""
    if not kind_named(record.first("368", "a")):
        return []
    units = (field.values("b") for field in record.tagged("110"))
    return [before_qualifier(levels[-1]) for levels in units if levels]


def _is_subject(field: Field, record: Record) -> bool:
    """Whether the field is the heading that the record establishes."""
    return record.is_authority and field.tag == "110"


def _is_holding(field: Field) -> bool:
    """Whether a 5XX links a holder and an office: it says so, or is bare as older ones are."""
    relations = field.values("i4")
    if relations:
        return any(_means_holding(relation.strip(" :.,")) for relation in relations)
    return field.first("w")[:1] not in ("a", "b")


def _means_holding(relation: str) -> bool:
    ours = _designators("chief-executive", "chief-executive-of", "officer", "officer-of")
    return relation.lower() in ours or bool(_HOLDING.fullmatch(relation))


def _designators(*keys: str) -> tuple[str, ...]:
    """Relationship designators in every language of the lexicon, in lower case."""
    of_others = [text for key in keys for text in typed_words(f"designators-{key}")]
    return tuple(text.lower() for text in (*in_every_language(*keys), *of_others))


def _with_coded_dates(mention: Mention, record: Record) -> tuple[Span, ...]:
    """046 gives the days, where it agrees with the heading's years."""
    start = persons.coded_date(record, "s") or persons.coded_date(record, "q")
    end = persons.coded_date(record, "t") or persons.coded_date(record, "r")
    if not mention.spans and record.first("001").startswith("incumbency/"):
        return (Span(start, end or Undated.UNKNOWN, "", ""),)  # the only ruling body of its name
    if len(mention.spans) != 1:
        return mention.spans
    return (_more_exact(mention.spans[0], start, end, is_own_record=bool(mention.id)),)


def _more_exact(span: Span, start: Date | None, end: Date | None, *, is_own_record: bool) -> Span:
    """Only in Officia's own record may 046 also give an end that the heading leaves open."""
    if start and _same_year(start, span.start):
        span = span._replace(start=start)
    may_be_closed = is_own_record and span.end is Undated.OPEN
    if end and (may_be_closed or _same_year(end, span.end)):
        span = span._replace(end=end)
    return span


def _same_year(coded: Date, shown: Date | Undated | None) -> bool:
    return isinstance(shown, Date) and year_of(coded) == year_of(shown)
