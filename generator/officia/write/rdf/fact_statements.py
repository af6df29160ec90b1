"""What the graph says of jurisdictions, offices, titles, incumbencies and works."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache

from officia.model.dates import Date, Day, Interval, Undated
from officia.model.facts import (
    NO_HEADING_FACTS,
    Coverage,
    HeadingFacts,
    Incumbency,
    Jurisdiction,
    Office,
    Title,
    Work,
)
from officia.model.kinds import Listed
from officia.model.links import NO_LINKS, Links
from officia.model.translations import Translations
from officia.rdf.namespaces import LEXICON
from officia.rdf.tokens import (
    DCT,
    OFFICIA,
    RDFS,
    TRUE,
    TYPE,
    Description,
    Statements,
    edtf,
    integer,
    literal,
    xsd_date,
)
from officia.release.iris import Iris, coverage_tokens
from officia.rules.officials.government import headed_government
from officia.rules.officials.neighbours import handovers
from officia.rules.officials.periods import is_open


@cache
def individual(value: Listed) -> str:
    """The token of a kind, a form or the like."""
    return str(getattr(OFFICIA, value.local_name))


def describe_jurisdiction(jurisdiction: Jurisdiction, iris: Iris) -> Description:
    """The jurisdiction. Its languages are one literal, since their order matters."""
    statements = [
        (TYPE, OFFICIA.Jurisdiction),
        (OFFICIA.name, literal(jurisdiction.name)),
        (OFFICIA.kind, individual(jurisdiction.kind)),
    ]
    if jurisdiction.languages:
        statements.append((OFFICIA.officialLanguages, literal(" ".join(jurisdiction.languages))))
    if jurisdiction.governing_power:
        statements.append((OFFICIA.governingPower, iris.fact(jurisdiction.governing_power)))
    if jurisdiction.part_of:
        statements.append((OFFICIA.partOf, iris.fact(jurisdiction.part_of)))
    statements += _dates(jurisdiction.start, jurisdiction.end)
    statements += [(OFFICIA.succeededBy, iris.fact(later)) for later in jurisdiction.successors]
    statements += translated_names(jurisdiction.translations)
    statements += _doubt(jurisdiction.doubt) + _of_heading(jurisdiction.heading)
    return iris.fact(jurisdiction), statements + link_statements(jurisdiction.links, ())


def translated_names(translations: Translations) -> Statements:
    """A jurisdiction's or a person's name in each other language."""
    return [(OFFICIA.translatedName, literal(text, language)) for language, text in translations]


def describe_office(office: Office, titles: dict[Title, str], iris: Iris) -> Iterator[Description]:
    """The office, then each of its titles, and its coverage."""
    statements = [
        (TYPE, OFFICIA.Office),
        (OFFICIA.jurisdiction, iris.fact(office.jurisdiction)),
        (OFFICIA.kind, individual(office.kind)),
    ]
    if office.type:
        statements.append((OFFICIA.officeType, f"<{LEXICON}{office.type}>"))
    if office.agency:
        statements.append((OFFICIA.agency, literal(office.agency)))
    if office.agency_language:
        statements.append((OFFICIA.agencyNameLanguage, literal(office.agency_language)))
    statements += [(OFFICIA.title, token) for token in titles.values()]
    undetermined = sorted({title.language for title in office.titles if not title.text})
    statements += [(OFFICIA.undeterminedIn, literal(language)) for language in undetermined]
    if office.successor:
        statements.append((OFFICIA.succeededBy, iris.fact(office.successor)))
    coverage = coverage_tokens(office, iris)
    statements += [(OFFICIA.coverage, token) for token in coverage.values()]
    statements += _doubt(office.doubt) + _of_heading(office.heading)
    yield iris.fact(office), statements + link_statements(office.links, office.sources)
    for title, token in titles.items():
        yield token, _of_title(title)
    for each, token in coverage.items():
        yield token, _of_coverage(each)


def _of_coverage(coverage: Coverage) -> Statements:
    return [
        (TYPE, OFFICIA.Coverage),
        (OFFICIA.status, individual(coverage.status)),
        *_dates(coverage.start, coverage.end),
        *link_statements(NO_LINKS, coverage.sources),
    ]


def _of_title(title: Title) -> Statements:
    statements = [
        (TYPE, OFFICIA.TitleTerm),
        (OFFICIA.text, literal(title.text, title.language)),
        (OFFICIA.form, individual(title.form)),
    ]
    if title.acting:
        statements.append((OFFICIA.acting, TRUE))
    if title.dictionary:
        statements.append((OFFICIA.dictionaryWord, TRUE))
    return statements


def describe_incumbencies(
    terms: Sequence[Incumbency], as_head: Sequence[Interval], iris: Iris, today: Day
) -> Iterator[Description]:
    """The terms of one office, in order of time, each linked to its neighbours.

    ``as_head`` are the times in which the office headed the government besides.
    """
    if not terms:
        return
    office = iris.fact(terms[0].office)
    tokens = ["", *[iris.fact(term) for term in terms], ""]  # The first and last lack a neighbour.
    succession = _succession(terms, tokens[1:-1])
    for previous, token, next, term in zip(tokens, tokens[1:], tokens[2:], terms, strict=False):
        statements = [(TYPE, OFFICIA.Incumbency), (OFFICIA.office, office)]
        statements += [(OFFICIA.holder, iris.person(person)) for person in term.holders]
        statements += _dates(term.start, term.end)
        if is_open(term.end, today):
            statements.append((OFFICIA.open, TRUE))
        elif term.end is Undated.UNKNOWN:
            statements.append((OFFICIA.endUnknown, TRUE))
        statements += _naming(term)
        if term.attestation:
            statements.append((OFFICIA.attestation, individual(term.attestation)))
        if as_head and headed_government(term, as_head, today):
            statements.append((OFFICIA.headedGovernment, TRUE))
        if previous:
            statements.append((OFFICIA.previous, previous))
        if next:
            statements.append((OFFICIA.next, next))
        statements += succession.get(term, ())
        yield token, statements + link_statements(term.links, term.sources)


def _succession(terms: Sequence[Incumbency], tokens: list[str]) -> dict[Incumbency, Statements]:
    """The links between true neighbours."""
    token_of = dict(zip(terms, tokens, strict=True))
    links: dict[Incumbency, Statements] = defaultdict(list)
    for earlier, later in handovers(terms):
        links[earlier].append((OFFICIA.successor, token_of[later]))
        links[later].append((OFFICIA.predecessor, token_of[earlier]))
    return links


def describe_work(work: Work, iris: Iris) -> Description:
    """The work. Both the official and the person are its creators (19.2.1.3)."""
    statements = [
        (TYPE, OFFICIA.Work),
        (OFFICIA.preferredTitle, literal(work.title)),
        (OFFICIA.issuingOffice, iris.fact(work.office)),
    ]
    if work.date:
        statements.append((OFFICIA.date, edtf(work.date)))
    statements += _of_heading(work.heading)
    creators = [iris.fact(work.incumbency or work.office)]
    if work.incumbency:
        statements.append((OFFICIA.issuedIn, iris.fact(work.incumbency)))
        creators += [iris.person(person) for person in work.incumbency.holders]
    return iris.fact(work), statements + [(DCT.creator, creator) for creator in creators]


def _naming(term: Incumbency) -> Statements:
    statements = [(OFFICIA.briefName, literal(term.brief_name))] if term.brief_name else []
    if term.brief_name_given:
        statements.append((OFFICIA.briefNameGiven, TRUE))
    if term.name_in_doubt:
        statements.append((OFFICIA.nameInDoubt, TRUE))
    if term.doubt:
        statements += _doubt(term.doubt)
    if term.heading != NO_HEADING_FACTS:
        statements += _of_heading(term.heading)
    if term.form:
        statements.append((OFFICIA.form, individual(term.form)))
    if term.acting:
        statements.append((OFFICIA.acting, TRUE))
    return statements


def _of_heading(facts: HeadingFacts) -> Statements:
    statements = [(OFFICIA.publicNote, literal(note)) for note in facts.notes]
    if facts.id:
        statements.append((OFFICIA.headingId, literal(facts.id)))
    return statements


def _doubt(sentence: str) -> Statements:
    return [(OFFICIA.doubt, literal(sentence))] if sentence else []


def _dates(start: Date | None, end: Date | Undated | None) -> Statements:
    statements = []
    if start:
        statements += [(OFFICIA.start, edtf(start)), (OFFICIA.startYear, integer(start.year))]
        if start.day and start.is_calendar_day:
            statements.append((OFFICIA.startDate, xsd_date(start)))
    if isinstance(end, Date):
        last_year = end.year if end.or_year is None else end.or_year
        statements += [(OFFICIA.end, edtf(end)), (OFFICIA.endYear, integer(last_year))]
        if end.day and end.is_calendar_day:
            statements.append((OFFICIA.endDate, xsd_date(end)))
    return statements


def link_statements(links: Links, sources: Sequence[str]) -> Statements:
    """Outside links and sources. Generic tools follow ``rdfs:seeAlso``, which entails nothing."""
    if links == NO_LINKS and not sources:
        return []
    return [
        *[(OFFICIA.sameAs, f"<{iri}>") for iri in links.same_as],
        *[(RDFS.seeAlso, f"<{iri}>") for iri in links.same_as],
        *[(OFFICIA.authority, f"<{iri}>") for iri in links.authorities],
        *[(DCT.source, literal(source)) for source in sources],
    ]
