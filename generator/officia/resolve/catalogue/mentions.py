"""Headings found in a catalogue, as entries: each term of office once, however often it occurs."""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterator
from dataclasses import dataclass, field, replace

from officia.lexicon.index import index_of, wording_of
from officia.model.dates import Date, Undated
from officia.model.entries import Entries, Holder, IncumbencyEntry, TitleEntry, WorkEntry
from officia.model.facts import GENDERS, NO_HEADING_FACTS, Form, HeadingFacts, Title
from officia.model.findings import Place, Severity, note, warning
from officia.model.headings import AccessPoint
from officia.model.keys import slug
from officia.model.kinds import OfficeKind
from officia.model.links import NO_LINKS, Links
from officia.model.person import Activity, Person
from officia.model.settings import Settings
from officia.naco import normalize
from officia.resolve.offices import TitleResolver
from officia.resolve.titles import form_shown_by
from officia.rules.dates.heading_dates import Span
from officia.rules.names.splitting import person_briefly_named
from officia.rules.officials.title_choice import choose_title
from officia.rules.parse.parser import ParsedHeading


@dataclass(slots=True, eq=False)
class Mention:
    """A heading, and what the records say about it. ``office`` is its id, where that is known."""

    point: AccessPoint
    spans: tuple[Span, ...]
    place: Place
    office: str = ""
    id: str = ""
    kind: OfficeKind | None = None
    form: Form | None = None
    acting: bool = False
    name_in_doubt: bool = False
    doubt: str = ""
    heading: HeadingFacts = NO_HEADING_FACTS
    links: Links = NO_LINKS
    sources: tuple[str, ...] = ()
    holders: set[str] = field(default_factory=set)
    variants: set[tuple[str, str]] = field(default_factory=set)
    """Other titles, each with its language if a record gives it."""
    works: dict[str, WorkEntry] = field(default_factory=dict)


class Mentions:
    """Gathers the headings of any number of files."""

    def __init__(self, settings: Settings, entries: Entries) -> None:
        self._entries = entries
        self._settings = settings
        self._index = index_of(settings.language)
        self._resolver = TitleResolver(settings)
        self._and = f" {wording_of(settings.language).and_} "
        self._mentions: dict[AccessPoint, Mention] = {}
        self._persons: dict[str, Person] = {}

    def of(self, parsed: ParsedHeading, place: Place) -> Mention | None:
        """The one mention of a heading; None, with an error, if its facts cannot be made out."""
        if parsed.faults and not self._is_usable(parsed, place):
            return None
        if parsed.point not in self._mentions:
            self._mentions[parsed.point] = Mention(parsed.point, parsed.spans, place)
        return self._mentions[parsed.point]

    def finish(self) -> None:
        """Add the entries."""
        mentions = list(self._once_each())
        for mention in mentions:
            self._note_change(mention)
            rows = self._rows(mention)
            self._entries.incumbencies += rows
            self._entries.works += [_issued(work, rows[0]) for work in mention.works.values()]
        self._entries.persons += self._persons.values()
        self._add_titles(mentions)

    def _is_usable(self, parsed: ParsedHeading, place: Place) -> bool:
        mendable = parsed.certain and all(f.code == "heading-punctuation" for f in parsed.faults)
        for fault in parsed.faults:
            if mendable:
                fix = f"It was read as {parsed.point.text}"
                fault = replace(fault, severity=Severity.WARNING, fix=fix)
            elif fault.severity is Severity.WARNING:
                fault = replace(fault, fix=f"It was left out. {fault.fix}")
            self._entries.findings.append(replace(fault, place=place))
        return mendable

    def _note_change(self, mention: Mention) -> None:
        """Say where the rules will not give a heading back as it was read."""
        if mention.office:
            return
        point = mention.point
        resolved = self._resolver.of(point)
        office = resolved.office
        language = self._settings.language
        treatment = (mention.kind or office.kind).treatments[self._settings.rules]
        forms = (resolved.form, *GENDERS) if point.name else (Form.GENERAL,)
        titles = dict.fromkeys(
            choose_title(office, form, resolved.acting, treatment, language).title.text
            for form in forms
        )
        changes = []
        if point.body != office.jurisdiction.name:
            changes.append(f"the jurisdiction is {office.jurisdiction.name}")
        if point.title not in titles:
            changes.append(f"the title is {' or '.join(titles)}")
        if len(mention.spans) > 1:
            changes.append("each period is a term of its own")
        if changes:
            message = f"{point.text} is changed: {', and '.join(changes)}."
            fix = "Check the new heading."
            self._entries.findings.append(note("heading-changed", message, fix, mention.place))

    def _once_each(self) -> Iterator[Mention]:
        """Merge the headings of one holder and start, such as ``2021-`` and ``2021-2025``."""
        groups: dict[object, list[Mention]] = defaultdict(list)
        for mention in self._mentions.values():
            identity = self._identity(mention)
            groups[mention.id or identity].append(mention)
        for group in groups.values():
            kept, *others = sorted(group, key=_most_trusted_first)
            for other in others:
                self._merge(kept, other)
            yield kept

    def _identity(self, mention: Mention) -> Hashable:
        """Office, holder and starts. A dated term is one under any of its office's titles."""
        point = mention.point
        starts = [span.start for span in mention.spans]
        if starts and not mention.office:
            resolved = self._resolver.of(point)
            return (resolved.office.key, resolved.acting), normalize(point.name), *starts
        return normalize(f"{point.body} {point.title}"), normalize(point.name), *starts

    def _merge(self, kept: Mention, other: Mention) -> None:
        if kept.point.years != other.point.years:
            message = f"{other.point.text} was taken as {kept.point.text} ({kept.place})."
            fix = "If they are two terms of office, give them fuller dates."
            self._entries.findings.append(warning("holder-dates-differ", message, fix, other.place))
        elif kept.point != other.point:
            message = f"{other.point.text} was taken as {kept.point.text} ({kept.place})."
            fix = "If they are not the same, enter them in a table."
            self._entries.findings.append(note("heading-changed", message, fix, other.place))
        kept.form = kept.form or self._resolver.of(other.point).form
        kept.links = kept.links.joined(other.links)
        kept.sources += other.sources
        kept.holders |= other.holders
        kept.variants |= other.variants
        kept.works = other.works | kept.works

    def _rows(self, mention: Mention) -> list[IncumbencyEntry]:
        """A row for each period. A heading without any gives the office, and then its holders."""
        name = mention.point.name
        row = IncumbencyEntry(
            mention.point.body,
            mention.office or mention.point.title,
            self._holders(mention),
            kind=mention.kind,
            brief_name=name,
            acting=mention.acting,
            id=mention.id,
            links=mention.links,
            sources=mention.sources,
            name_in_doubt=mention.name_in_doubt,
            doubt=mention.doubt,
            heading=mention.heading,
            place=mention.place,
        )
        if not mention.spans:
            return [row._replace(holders=()), *_one_for_each_holder(row)]
        rows = [row._replace(start=s.start or Undated.UNKNOWN, end=s.end) for s in mention.spans]
        if mention.works and not row.id:  # only an id tells a work which term it was issued in
            rows[0] = rows[0]._replace(id=self._term_key(mention, name))
        return rows

    def _holders(self, mention: Mention) -> tuple[Holder, ...]:
        """The persons that records link to the heading, or else those that it names itself."""
        ids = sorted(mention.holders)
        if not ids and mention.point.name:
            ids = self._known_by_brief_name(mention)
        if not ids or not self._may_have_holders(mention):
            return ()
        form = mention.form
        if form is None and len(ids) == 1:
            form = self._form_of_variants(mention)
        return tuple(Holder("", id, form) for id in ids)

    def _may_have_holders(self, mention: Mention) -> bool:
        """A link to a heading without years makes no term, where terms need their years."""
        return bool(mention.spans or mention.office) or self._is_undated(mention)

    def _term_key(self, mention: Mention, name: str) -> str:
        resolved = self._resolver.of(mention.point)
        start = mention.spans[0].start_text or "undated"
        acting = "acting" if resolved.acting else ""
        return f"{resolved.office.key}/" + slug(f"{start} {name} {acting}")

    def _is_undated(self, mention: Mention) -> bool:
        """Whether the office is one whose holders need no years."""
        kind = mention.kind or self._resolver.of(mention.point).office.kind
        return kind.is_under_agency

    def _known_by_brief_name(self, mention: Mention) -> list[str]:
        """Make a person for each brief name. Only a realm's numbered rulers span several terms."""
        resolved = self._resolver.of(mention.point)
        office = resolved.office
        span = mention.spans[0]
        given_name = resolved.regnal or office.type == "pope"
        ids = []
        for name in mention.point.name.split(self._and):
            person = person_briefly_named(name, regnal=given_name)
            if person.surname and span.start:  # The years tell it from its namesakes.
                end = span.end if isinstance(span.end, Date) and span.end != span.start else None
                person.active = Activity(span.start, end)
            term = self._term_key(mention, name)
            id = f"{office.jurisdiction.key}/{slug(name)}" if person.numeration else term
            self._persons.setdefault(id, replace(person, id=id, place=mention.place))
            ids.append(id)
        return ids

    def _form_of_variants(self, mention: Mention) -> Form | None:
        """The gender that the variants show, as a 410 with Queen does."""
        if not mention.variants or mention.office:
            return None
        titles = self._resolver.of(mention.point).office.titles
        forms = {form_shown_by(text, titles) for text, _ in mention.variants} - {None}
        return forms.pop() if len(forms) == 1 else None

    def _add_titles(self, mentions: list[Mention]) -> None:
        """Add the titles of 410s as variants, which leave the lexicon's titles in place."""
        offices: dict[tuple[str, str], list[Mention]] = defaultdict(list)
        for mention in mentions:
            if not mention.office:
                offices[mention.point.body, mention.point.title].append(mention)
        for of_one_office in offices.values():
            self._add_titles_of_office(of_one_office)

    def _add_titles_of_office(self, mentions: list[Mention]) -> None:
        first_use = {variant: each for each in reversed(mentions) for variant in each.variants}
        incumbents = [each for each in mentions if each.point.name]
        uses = Counter(variant for each in incumbents for variant in each.variants)
        for variant in sorted(first_use):
            self._add_title(first_use[variant], *variant, of_all=uses[variant] == len(incumbents))

    def _add_title(self, mention: Mention, text: str, language: str, *, of_all: bool) -> None:
        """Add one variant title, unless it may fit only one holder's gender."""
        point = mention.point
        resolved = self._resolver.of(point)
        if any(normalize(text) == normalize(title.text) for title in resolved.office.titles):
            return
        words = self._lexicon_titles(text, language)
        is_general = not mention.point.name or any(word.form is Form.GENERAL for word in words)
        if resolved.acting or not (of_all or is_general):
            message = f"The variant with {text} may not fit every holder, and was left out."
            fix = "Add it to the titles table, with its language and form."
            self._entries.findings.append(note("variant-unused", message, fix, mention.place))
            return
        title = Title(text, language or _sole_language(words), Form.VARIANT)
        self._entries.titles.append(TitleEntry(point.body, point.title, title, mention.place))

    def _lexicon_titles(self, text: str, language: str) -> list[Title]:
        known = self._index.office(text, None, [language])
        if known is None:
            return []
        return [title for title in known.titles if title.text == text]


def _sole_language(titles: list[Title]) -> str:
    languages = {title.language for title in titles}
    return languages.pop() if len(languages) == 1 else "und"


def _most_trusted_first(mention: Mention) -> tuple[object, ...]:
    """First the heading of an authority record, then the one with the latest known end."""
    end = mention.spans[-1].end if mention.spans else None
    year = end.year if isinstance(end, Date) else None
    return (year is None, not mention.sources, -(year or 0), mention.point)


def _one_for_each_holder(row: IncumbencyEntry) -> list[IncumbencyEntry]:
    return [
        IncumbencyEntry(row.jurisdiction, row.office, (holder,), place=row.place)
        for holder in row.holders
    ]


def _issued(work: WorkEntry, row: IncumbencyEntry) -> WorkEntry:
    """The work, with the row's official as its issuer."""
    dated = row.start is not None
    return work._replace(
        jurisdiction=row.jurisdiction,
        office=row.office,
        person=row.holders[0].person_id if row.holders else "",
        incumbency=row.id if dated else "",
    )
