"""What further languages add to the graph: labels, and the parts by which the shapes prove them.

Each part has the tag of the label that it belongs to, whatever language its own words are in.
"""

from collections import defaultdict

from officia.model.concept_labels import AnyHeading, ConceptLabels
from officia.model.facts import Jurisdiction, Office
from officia.model.headings import OfficialHeading, Scheme
from officia.model.person import PersonHeading
from officia.rdf.tokens import OFFICIA, SKOS, Statements, literal
from officia.write.rdf.person_statements import parts_in_language


class FurtherStatements:
    """For a scheme in several languages."""

    def __init__(self, scheme: Scheme) -> None:
        self._scheme = scheme
        self._labels = ConceptLabels(scheme)

    def of_scheme(self) -> Statements:
        """The languages, and the words that each has in years."""
        languages = " ".join(self._scheme.settings.further_languages)
        statements = [(OFFICIA.furtherLanguages, literal(languages))]
        for each in self._scheme.further:
            words = each.scheme.wording
            listed = "|".join((words.approximately, words.or_, words.bc, words.ad))
            statements.append((OFFICIA.furtherDateWords, literal(listed, each.language)))
        return statements

    def completed(self, heading: AnyHeading, statements: Statements) -> Statements:
        """A concept's statements in the first language, with those in the others."""
        labels = self._labels
        added = [(SKOS.prefLabel, literal(*label)) for label in labels.further(heading)]
        added += [(SKOS.altLabel, literal(*label)) for label in labels.variants(heading)]
        if isinstance(heading, PersonHeading):
            added += self._parts_of_name(heading)
        else:
            added += self._parts_of_official(heading)
        added += [(OFFICIA.provisionalIn, literal(tag)) for tag in labels.in_doubt(heading)]
        # The variants of all languages take the place of those of the first.
        kept = [statement for statement in statements if statement[0] != SKOS.altLabel]
        return _grouped(kept + added)

    def of_facts(self) -> dict[Jurisdiction | Office, Statements]:
        """The names of jurisdictions and agencies, and the titles of offices, in each language."""
        stored = self._scheme.facts
        added: dict[Jurisdiction | Office, Statements] = defaultdict(list)
        for each in self._scheme.further:
            said, tag = each.scheme.facts, each.language
            for jurisdiction, named in zip(stored.jurisdictions, said.jurisdictions, strict=True):
                added[jurisdiction].append((OFFICIA.furtherName, literal(named.name, tag)))
            for office, titled in zip(stored.offices, said.offices, strict=True):
                added[office] += _of_office(titled, tag)
        return {fact: _grouped(statements) for fact, statements in added.items()}

    def _parts_of_official(self, heading: OfficialHeading) -> Statements:
        """The title; and the years and the name, where they are not as in the first language."""
        if not (heading.title and heading.office):
            return []
        first = heading.authorized
        statements = []
        for each in self._scheme.further:
            form, tag = each.officials[heading], each.language
            said = form.authorized
            if form.title:
                statements.append((OFFICIA.furtherTitle, literal(form.title.text, tag)))
            if first.years and said.years != first.years:
                statements.append((OFFICIA.furtherYears, literal(said.years, tag)))
            if said.name != first.name:
                statements.append((OFFICIA.furtherName, literal(said.name, tag)))
        return statements

    def _parts_of_name(self, heading: PersonHeading) -> Statements:
        """A label that reads as in the first language has the parts of that one."""
        statements = []
        for each in self._scheme.further:
            form = each.persons[heading.person.key]
            if form.authorized != heading.authorized:
                statements += parts_in_language(form, each.language)
        return statements


def _of_office(office: Office, tag: str) -> Statements:
    texts = dict.fromkeys(title.text for title in office.titles if title.text)
    statements = [(OFFICIA.furtherTitle, literal(text, tag)) for text in texts]
    if office.agency:
        statements.append((OFFICIA.furtherName, literal(office.agency, tag)))
    return statements


def _grouped(statements: Statements) -> Statements:
    """With equal predicates together, as the syntaxes want them."""
    groups: dict[str, Statements] = defaultdict(list)
    for statement in statements:
        groups[statement[0]].append(statement)
    return [statement for group in groups.values() for statement in group]
