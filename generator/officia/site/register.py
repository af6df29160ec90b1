"""The entries of a site: one for each heading, with the facts that it names and its neighbours."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import pairwise, permutations
from urllib.parse import quote

from officia.lexicon.index import wording_of
from officia.model.concepts import Concept, Label
from officia.model.dates import Date, Day, Undated
from officia.model.facts import Fact, Incumbency
from officia.model.headings import FurtherLanguage, HeadingKind, OfficialHeading, Scheme
from officia.model.person import PersonHeading
from officia.release.iris import Iris, part_tokens
from officia.release.published import official_concept, person_concept
from officia.resolve.holders import name_in_full
from officia.rules.dates.spelling import spelling_of, years_of
from officia.rules.filing import in_order
from officia.rules.officials.periods import end_as_of
from officia.site.layout import Layout

PERSON = "person"
WITHDRAWN = "withdrawn"


@dataclass(slots=True, eq=False)
class SiteEntry:
    """A heading's page. ``kind`` is a ``HeadingKind``, ``PERSON`` or ``WITHDRAWN``.

    ``tenures`` are an office's holders or a person's offices; ``narrower`` a jurisdiction's
    offices, or the works of an official or a person. ``translations`` are the same heading's
    entries in the vocabulary's other languages, by their tags.
    """

    kind: str
    concept: Concept
    folder: str
    heading: OfficialHeading | PersonHeading | None = None
    former: tuple[Label, ...] = ()
    broader: "SiteEntry | None" = None
    previous: "SiteEntry | None" = None
    next: "SiteEntry | None" = None
    narrower: list["SiteEntry"] = field(default_factory=list)
    tenures: list["Tenure"] = field(default_factory=list)
    translations: dict[str, "SiteEntry"] = field(default_factory=dict)

    @property
    def href(self) -> str:
        """Its address from the top of the site."""
        return quote(self.folder) + "index.html"

    @property
    def guide(self) -> str:
        """Its heading."""
        return self.concept.label.text

    @property
    def trail(self) -> list["SiteEntry"]:
        """The entries above it, broadest first."""
        return [*self.broader.trail, self.broader] if self.broader else []


@dataclass(frozen=True, slots=True)
class Tenure:
    """A line of a timeline: an incumbent's period, or a term that ``entry`` does not name."""

    entry: SiteEntry
    term: Incumbency
    end: Date | Undated
    years: str

    @property
    def guide(self) -> str:
        """Its years."""
        return self.years

    @property
    def is_open(self) -> bool:
        """Whether it has not ended."""
        return self.end is Undated.OPEN

    def name(self, language: str) -> str:
        """The holders in full, or a ruler as this office knew them: Charles I, not Charles V."""
        holders = self.term.holders
        if all(person.surname for person in holders) or not self.term.brief_name:
            return f" {wording_of(language).and_} ".join(map(name_in_full, holders))
        return self.term.brief_name

    @property
    def order(self) -> Day:
        """Its first day; with no start, its last. A term with neither comes first."""
        date = self.term.start or self.end
        return date.earliest if isinstance(date, Date) else (-(10**6), 1, 1)


class Register:
    """All entries in filing order, and the way to one from a fact, a person or an IRI.

    With ``further``, it has the headings of that language, under the same IRIs.
    """

    def __init__(
        self, scheme: Scheme, layout: Layout, further: FurtherLanguage | None = None
    ) -> None:
        self.scheme = scheme
        self._in_first_language: dict[OfficialHeading, OfficialHeading] = {}
        if further:
            self.scheme = replace(further.scheme, history=scheme.history)
            self._in_first_language = {said: first for first, said in further.officials.items()}
        self._layout = layout
        self._iris = Iris(scheme.settings.base)
        ordered = in_order([*self.scheme.headings, *self.scheme.person_headings], "filing")
        self.entries = [
            *map(self._entry, ordered),
            *map(self._withdrawn_entry, scheme.history.deprecated),
        ]
        self.by_iri = {entry.concept.iri: entry for entry in self.entries}
        self.by_person: dict[str, SiteEntry] = {}
        self.by_fact: dict[Fact, SiteEntry] = {}
        self._find_facts()
        self._link_narrower()
        self._link_tenures()

    def of_kind(self, *kinds: str) -> list[SiteEntry]:
        """The entries of these kinds, in filing order."""
        return [entry for entry in self.entries if entry.kind in kinds]

    def things(self) -> Iterator[tuple[str, SiteEntry]]:
        """The IRI of each fact, title and person, with the entry that describes it."""
        facts, iris = self.scheme.facts, self._iris
        for fact, entry in self.by_fact.items():
            yield iris.fact(fact)[1:-1], entry
        for office in facts.offices:
            for token in part_tokens(office, iris):
                yield token[1:-1], self.by_fact[office]
        for person in facts.persons:
            yield iris.person(person)[1:-1], self.by_person[person.key]

    def withdrawn_things(self, folders: Mapping[str, str]) -> Iterator[tuple[str, str]]:
        """Each withdrawn fact with a page: its heading's, else its successor's, else the first."""
        base = self.scheme.settings.base
        for fact in self.scheme.history.withdrawn:
            section, _, key = fact.iri.removeprefix(base).partition("/")
            heading_section = "name" if section == "person" else f"heading/{section}"
            entry = self.by_iri.get(f"{base}{heading_section}/{key}")
            onward = (folders[iri] for iri in fact.replaced_by if iri in folders)
            yield fact.iri, entry.folder if entry else next(onward, "")

    def _entry(self, heading: OfficialHeading | PersonHeading) -> SiteEntry:
        if isinstance(heading, OfficialHeading):
            kind, concept = heading.kind.value, self._concept(heading)
        else:
            language = self.scheme.settings.language
            kind, concept = PERSON, person_concept(heading, self._iris, language)
        former = self.scheme.history.former.get(concept.iri, ())
        return SiteEntry(kind, concept, self._layout.page_folder(concept.iri), heading, former)

    def _concept(self, heading: OfficialHeading) -> Concept:
        concept = official_concept(heading, self._iris)
        if first := self._in_first_language.get(heading):
            published = official_concept(first, self._iris)
            return concept._replace(iri=published.iri, broader=published.broader)
        return concept

    def _withdrawn_entry(self, concept: Concept) -> SiteEntry:
        folder = self._layout.page_folder(concept.iri)
        return SiteEntry(WITHDRAWN, concept, folder, former=concept.former)

    def _find_facts(self) -> None:
        """A fact that no heading names is described with the nearest one that has a heading."""
        by_fact = self.by_fact
        for entry in self.entries:
            if isinstance(entry.heading, PersonHeading):
                self.by_person[entry.heading.person.key] = entry
            elif entry.heading:
                by_fact.update(dict.fromkeys(entry.heading.focus, entry))
                if entry.kind == HeadingKind.RULING_BODY and entry.heading.office:
                    by_fact.setdefault(entry.heading.office, entry)
        for office in self.scheme.facts.offices:
            by_fact.setdefault(office, by_fact[office.jurisdiction])
        for term in self.scheme.facts.incumbencies:
            by_fact.setdefault(term, by_fact[term.office])

    def _link_narrower(self) -> None:
        for entry in self.entries:
            entry.broader = self.by_iri.get(entry.concept.broader)
            if entry.broader and entry.kind != HeadingKind.INCUMBENT:
                entry.broader.narrower.append(entry)
            if isinstance(entry.heading, OfficialHeading) and entry.kind == HeadingKind.WORK:
                for person in entry.heading.holders:
                    self.by_person[person.key].narrower.append(entry)

    def _link_tenures(self) -> None:
        for tenure in sorted(self._tenures(), key=lambda tenure: tenure.order):
            is_named = tenure.entry.kind == HeadingKind.INCUMBENT
            office = self.by_fact[tenure.term.office] if is_named else tenure.entry
            office.tenures.append(tenure)
            for person in tenure.term.holders:
                self.by_person[person.key].tenures.append(tenure)
        for office in self.of_kind(HeadingKind.OFFICE):
            incumbents = [tenure.entry for tenure in office.tenures if tenure.entry is not office]
            for earlier, later in pairwise(incumbents):
                earlier.next, later.previous = later, earlier

    def _tenures(self) -> Iterator[Tenure]:
        scheme, today = self.scheme, self.scheme.settings.today
        spelling = spelling_of(scheme.settings)._replace(dash="–")
        for term in scheme.facts.incumbencies:
            entry = self.by_fact[term]
            period = [term]
            if isinstance(entry.heading, OfficialHeading) and entry.kind == HeadingKind.INCUMBENT:
                if entry.heading.focus[0] is not term:
                    continue  # Terms that share a heading are one line, made for the first.
                period = entry.heading.incumbencies
            end = end_as_of(period, today)
            yield Tenure(entry, term, end, years_of(term.start, end, spelling))


def registers_of(scheme: Scheme, layout: Layout) -> list[Register]:
    """One for each language, the agency's first, with each entry linked to its translations."""
    registers = [Register(scheme, layout, further) for further in (None, *scheme.further)]
    for register, other in permutations(registers, 2):
        language = other.scheme.settings.language
        for entry in register.entries:
            if entry.heading:
                entry.translations[language] = other.by_iri[entry.concept.iri]
    return registers
