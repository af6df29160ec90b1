"""A whole scheme as a stream of descriptions: the scheme, its headings, then their facts."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain

from officia import progress
from officia.lexicon.index import index_of
from officia.lexicon.months import month_names
from officia.lexicon.phrases import phrase
from officia.model.concepts import Concept, Label, WithdrawnFact
from officia.model.facts import Incumbency, Office, Work
from officia.model.headings import Distinction, HeadingKind, OfficialHeading, Scheme
from officia.rdf.declarations import (
    FORMAT_VERSION,
    PREFERRED_NAMESPACE,
    SETTING_PROPERTIES,
    declaration,
)
from officia.rdf.tokens import (
    DCT,
    FOAF,
    OFFICIA,
    OWL,
    RDFS,
    SKOS,
    TRUE,
    TYPE,
    Description,
    Statements,
    integer,
    literal,
)
from officia.release.iris import Iris, title_tokens
from officia.resolve.holders import name_in_full
from officia.rules.officials.government import times_as_head
from officia.write.rdf import fact_statements as facts
from officia.write.rdf.further_labels import FurtherStatements
from officia.write.rdf.life_statements import records_to_store, with_lives
from officia.write.rdf.person_statements import describe_name, describe_person
from officia.write.rdf.type_statements import describe_types

_CLASSES = {
    HeadingKind.JURISDICTION: OFFICIA.JurisdictionHeading,
    HeadingKind.OFFICE: OFFICIA.OfficeHeading,
    HeadingKind.INCUMBENT: OFFICIA.IncumbentHeading,
    HeadingKind.RULING_BODY: OFFICIA.RulingBodyHeading,
    HeadingKind.WORK: OFFICIA.WorkHeading,
}


def descriptions_of(scheme: Scheme) -> Iterator[Description]:
    """Every statement of the vocabulary, in an order that only the facts decide."""
    statements = SchemeStatements(scheme)
    yield from statements.first_half()
    yield from statements.second_half()


class SchemeStatements:
    """The two halves take about as long as each other, and neither needs the other."""

    def __init__(self, scheme: Scheme) -> None:
        self._scheme = scheme
        self._iris = Iris(scheme.settings.base)
        self._titles = {office: title_tokens(office, self._iris) for office in scheme.facts.offices}
        self._tag = scheme.settings.heading_tag
        self._records = records_to_store(scheme)
        self._further = FurtherStatements(scheme) if scheme.further else None

    def first_half(self) -> Iterator[Description]:
        """The scheme and its headings, and what has been withdrawn."""
        scheme, history = self._scheme, self._scheme.history
        narrower: dict[OfficialHeading | None, list[OfficialHeading]] = defaultdict(list)
        for heading in scheme.headings:
            narrower[heading.broader].append(heading)
        every = chain(
            [(self._iris.scheme, self._of_scheme())],
            (self._of_heading(each, narrower.get(each, ())) for each in scheme.headings),
            self._names(),
            map(self._of_deprecated, history.deprecated),
            map(_of_withdrawn, history.withdrawn),
        )
        total = 1 + len(scheme.headings) + len(scheme.person_headings) + len(history.iris)
        counted = progress.counted(every, "Writing headings", total)
        if self._records.lives or self._records.forms:
            counted = with_lives(counted, self._records)
        return self._with_own(counted)

    def second_half(self) -> Iterator[Description]:
        """The facts."""
        return self._with_own(progress.counted(self._labelled_facts(), "Writing facts"))

    def _with_own(self, descriptions: Iterable[Description]) -> Iterator[Description]:
        """Adds the statements that users wrote by hand."""
        if not (own := self._scheme.own_statements):
            return iter(descriptions)
        return (
            (subject, stated + sorted(own.get(subject, frozenset()).difference(stated)))
            for subject, stated in descriptions
        )

    def _labelled_facts(self) -> Iterator[Description]:
        """Each is labelled by its heading, or else its title, since browsers show no other text."""
        labels = {}
        for heading in self._scheme.headings:
            text = heading.authorized.text
            for fact in heading.focus:
                labels[self._iris.fact(fact)] = text
        said = self._further.of_facts() if self._further else {}
        further = {self._iris.fact(fact): statements for fact, statements in said.items()}
        for token, statements in self._facts(labels):
            if further:
                statements += further.get(token, ())
            if label := labels.get(token):
                statements.append((RDFS.label, literal(label)))
            yield token, statements

    def _facts(self, labels: dict[str, str]) -> Iterator[Description]:
        scheme, iris = self._scheme, self._iris
        held = scheme.facts
        settings = scheme.settings
        index = index_of(settings.language)
        terms: dict[Office, list[Incumbency]] = defaultdict(list)
        holds: dict[str, list[Incumbency]] = defaultdict(list)
        for term in held.incumbencies:
            terms[term.office].append(term)
            for person in term.holders:
                holds[person.key].append(term)
        yield from (facts.describe_jurisdiction(each, iris) for each in held.jurisdictions)
        for office in held.offices:
            for title, token in self._titles[office].items():
                labels[token] = title.text
                labels.setdefault(iris.fact(office), title.text)
            yield from facts.describe_office(office, self._titles[office], iris)
            as_head = times_as_head(office, index)
            yield from facts.describe_incumbencies(terms[office], as_head, iris, settings.today)
        yield from describe_types(held.offices, settings.language)
        yield from (facts.describe_work(work, iris) for work in held.works)
        for name in scheme.person_headings:
            offices = [(OFFICIA.holds, iris.fact(t)) for t in holds.get(name.person.key, ())]
            token = iris.person(name.person)
            labels[token] = name.authorized.text
            yield token, describe_person(name, iris) + offices

    def _of_scheme(self) -> Statements:
        settings = self._scheme.settings
        given = [name for name in SETTING_PROPERTIES if name != "as_of" and getattr(settings, name)]
        statements = [
            (TYPE, SKOS.ConceptScheme),
            (TYPE, OFFICIA.Scheme),
            *(declaration(name, settings) for name in given),
            (RDFS.label, declaration("title", settings)[1]),
            (f"<{PREFERRED_NAMESPACE}>", literal(settings.base)),
            (OFFICIA.formatVersion, integer(FORMAT_VERSION)),
            *self._wording(),
        ]
        if self._further:
            statements += self._further.of_scheme()
        if self._records.number:
            statements.append((OFFICIA.releaseNumber, integer(self._records.number)))
        if settings.as_of:
            statements.append(declaration("as_of", settings))
        return statements + [(SKOS.hasTopConcept, top) for top in self._top_concepts()]

    def _wording(self) -> Statements:
        """The agency's words in headings, from which the shapes put each label together again."""
        scheme = self._scheme
        words = scheme.wording
        statements = [
            (OFFICIA.wordForAnd, literal(words.and_)),
            (OFFICIA.wordForOr, literal(words.or_)),
            (OFFICIA.wordForApproximately, literal(words.approximately)),
            (OFFICIA.wordForBC, literal(words.bc)),
            (OFFICIA.wordForAD, literal(words.ad)),
        ]
        if any(Distinction.FULLER_DATES in heading.distinctions for heading in scheme.headings):
            months = month_names(scheme.settings.language)
            names = "|".join(months[number] for number in sorted(months))
            statements.append((OFFICIA.monthNames, literal(names)))
        return statements

    def _top_concepts(self) -> Iterator[str]:
        for heading in self._scheme.headings:
            if heading.broader is None:
                yield self._iris.heading(heading)
        for name in self._scheme.person_headings:
            yield self._iris.name(name.person)

    def _of_heading(
        self, heading: OfficialHeading, narrower: Sequence[OfficialHeading]
    ) -> Description:
        iris = self._iris
        authorized = heading.authorized
        token = iris.heading(heading)
        statements = [
            (TYPE, SKOS.Concept),
            (TYPE, _CLASSES[heading.kind]),
            (SKOS.prefLabel, literal(authorized.text, self._tag or authorized.language)),
        ]
        statements += [(SKOS.altLabel, literal(v.text, v.language)) for v in heading.variants]
        if self._further:
            statements = self._further.completed(heading, statements)
        self._add_former(token, statements)
        statements += self._notes(heading)
        statements += self._relations(heading, narrower)
        statements += _authorities(heading)
        for fact in heading.focus:
            statements.append((FOAF.focus, iris.fact(fact)))
        for person in heading.holders:
            statements.append((OFFICIA.person, iris.person(person)))
        return token, statements + self._derivation(heading)

    def _notes(self, heading: OfficialHeading) -> Statements:
        statements = []
        if heading.kind is HeadingKind.INCUMBENT:
            names = "; ".join([name_in_full(person) for person in heading.holders])
            held = phrase("held-by", self._scheme.settings.language)
            statements.append((SKOS.scopeNote, literal(held.filled(names=names), held.language)))
        # For speed, heading.notes is gathered only where there can be any.
        has_notes = any(fact.heading.notes for fact in heading.focus)
        if has_notes or heading.kind is HeadingKind.RULING_BODY:
            language = self._scheme.settings.language
            statements += [(SKOS.note, literal(note, language)) for note in heading.notes]
        return statements

    def _relations(
        self, heading: OfficialHeading, narrower: Sequence[OfficialHeading]
    ) -> Statements:
        """Its links to the scheme and to other headings."""
        iris = self._iris
        statements = [(SKOS.inScheme, iris.scheme)]
        if heading.broader:
            statements.append((SKOS.broader, iris.heading(heading.broader)))
        else:
            statements.append((SKOS.topConceptOf, iris.scheme))
        for each in narrower:
            statements.append((SKOS.narrower, iris.heading(each)))
        if heading.kind is not HeadingKind.WORK:
            statements += [(SKOS.related, iris.name(person)) for person in heading.holders]
        if heading.earlier or heading.later:
            statements += self._in_time(heading)
        return statements

    def _in_time(self, heading: OfficialHeading) -> Statements:
        earlier = [(OFFICIA.earlierHeading, self._iris.heading(h)) for h in heading.earlier]
        later = [(OFFICIA.laterHeading, self._iris.heading(h)) for h in heading.later]
        related = dict.fromkeys((SKOS.related, token) for _, token in earlier + later)
        return [*related, *earlier, *later]

    def _derivation(self, heading: OfficialHeading) -> Statements:
        """The parts that the label was made of, by which the shapes prove it."""
        statements = [(OFFICIA.rule, literal(heading.rule))]
        if heading.title and heading.office:
            statements.append((OFFICIA.titleTerm, self._titles[heading.office][heading.title]))
            if heading.authorized.years:
                statements.append((OFFICIA.years, literal(heading.authorized.years)))
            if heading.authorized.name:
                statements.append((OFFICIA.holderName, literal(heading.authorized.name)))
        for distinction in heading.distinctions:
            statements.append((OFFICIA.distinguishedBy, facts.individual(distinction)))
        if heading.provisional:
            statements.append((OFFICIA.provisional, TRUE))
        return statements

    def _names(self) -> Iterator[Description]:
        iris, settings = self._iris, self._scheme.settings
        named_in: dict[str, list[OfficialHeading]] = defaultdict(list)
        for heading in self._scheme.headings:
            if heading.kind is not HeadingKind.WORK:
                for person in heading.holders:
                    named_in[person.key].append(heading)
        for name in self._scheme.person_headings:
            token = iris.name(name.person)
            statements = describe_name(name, iris, settings)
            if self._further:
                statements = self._further.completed(name, statements)
            officials = named_in.get(name.person.key, ())
            statements += [(SKOS.related, iris.heading(heading)) for heading in officials]
            self._add_former(token, statements)
            statements += [(SKOS.inScheme, iris.scheme), (SKOS.topConceptOf, iris.scheme)]
            yield token, statements

    def _add_former(self, token: str, statements: Statements) -> None:
        """A former heading stays findable: as a hidden label, unless it is a variant now."""
        if self._scheme.history.former:
            statements += _former(self._scheme.history.former.get(token[1:-1], ()), statements)

    def _of_deprecated(self, concept: Concept) -> Description:
        statements = [
            (TYPE, SKOS.Concept),
            (TYPE, OFFICIA.DeprecatedHeading),
            *((SKOS.prefLabel, literal(*label)) for label in sorted(concept.labels)),
            (SKOS.inScheme, self._iris.scheme),
            (OWL.deprecated, TRUE),
        ]
        statements += _withdrawal(concept)
        return f"<{concept.iri}>", statements + _former(concept.former, statements)


def _of_withdrawn(fact: WithdrawnFact) -> Description:
    statements = [(TYPE, OFFICIA.WithdrawnFact), (RDFS.label, literal(fact.label))]
    if fact.digest:
        statements.append((OFFICIA.factsDigest, literal(fact.digest)))
    return f"<{fact.iri}>", [*statements, (OWL.deprecated, TRUE), *_withdrawal(fact)]


def _withdrawal(gone: Concept | WithdrawnFact) -> Statements:
    statements = [(DCT.isReplacedBy, f"<{iri}>") for iri in gone.replaced_by]
    if gone.withdrawn_in:
        statements.append((OFFICIA.withdrawnIn, literal(gone.withdrawn_in)))
    return statements


def _former(labels: Iterable[Label], statements: Statements) -> Statements:
    tokens = [literal(*label) for label in labels]
    hidden = [(SKOS.hiddenLabel, t) for t in tokens if (SKOS.altLabel, t) not in statements]
    return hidden + [(OFFICIA.formerHeading, token) for token in tokens]


def _authorities(heading: OfficialHeading) -> Statements:
    iris: set[str] = set()
    for fact in heading.focus:
        if not isinstance(fact, Work):
            iris.update(fact.links.authorities)
    if not iris:  # as with most headings; this is for speed
        return []
    return [(SKOS.exactMatch, f"<{iri}>") for iri in sorted(iris)]
