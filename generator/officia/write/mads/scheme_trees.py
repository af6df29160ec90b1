"""A scheme as a stream of trees: itself, each heading with what it names, and the withdrawn."""

from collections import defaultdict
from collections.abc import Iterator, Mapping

from pymarc import Field, Record, Subfield

from officia.languages import marc_code
from officia.lexicon.phrases import phrase
from officia.model.concept_labels import AnyHeading
from officia.model.concepts import Concept
from officia.model.headings import OfficialHeading, Scheme
from officia.model.person import PersonHeading
from officia.rdf.declarations import FREE_TEXTS, OF_A_RELEASE, declaration
from officia.rdf.namespaces import XSD
from officia.rdf.tokens import OWL, RDFS, TRUE, literal
from officia.release.iris import Iris
from officia.release.published import concepts_of
from officia.write.mads.elements import name_tree
from officia.write.mads.further_forms import FurtherForms, record_of
from officia.write.mads.record_branches import branches_of, heading_field, note_text, see_from
from officia.write.mads.things_named import fact_named, person_named
from officia.write.mads.trees import MADS, RI, Branches, Tree
from officia.write.marc.authorities import Authorities
from officia.write.marc.earlier_forms import reason, withdrawn_name
from officia.write.marc.record_lives import RecordLives

# MADS/RDF has no property for these codes of field 008. LC puts such headings in collections.
_COLLECTIONS = {"provisional": (33, "c"), "undifferentiated": (32, "b")}


class MadsResources:
    """The resources of one scheme, in an order that only the facts decide."""

    def __init__(self, scheme: Scheme) -> None:
        scheme = RecordLives(scheme).to_store()
        self._scheme = scheme
        self._language = scheme.settings.language
        self._iris = Iris(scheme.settings.base)
        self._records = Authorities(scheme)
        self._further = FurtherForms(scheme)
        self._collections: set[str] = set()
        self._narrower: dict[OfficialHeading, list[OfficialHeading]] = defaultdict(list)
        for heading in scheme.headings:
            if heading.broader:
                self._narrower[heading.broader].append(heading)

    def __iter__(self) -> Iterator[Tree]:
        yield self._of_scheme()
        for heading in self._scheme.headings:
            yield from self._official(heading)
        for name in self._scheme.person_headings:
            yield from self._person(name)
        if deprecated := self._scheme.history.deprecated:
            in_force = {concept.iri: concept for concept in concepts_of(self._scheme)}
            yield from (self._deprecated(concept, in_force) for concept in deprecated)
        for key in sorted(self._collections):
            label = literal(*phrase(f"{key}-headings", self._language))
            yield Tree((MADS.MADSCollection,), [(RDFS.label, label)], self._collection(key))

    def _of_scheme(self) -> Tree:
        settings = self._scheme.settings
        given = [name for name in (*FREE_TEXTS, *OF_A_RELEASE) if getattr(settings, name)]
        branches: Branches = [(RDFS.label, declaration("title", settings)[1])]
        branches += [declaration(name, settings) for name in given]
        return Tree((MADS.MADSScheme,), branches, self._iris.scheme)

    def _official(self, heading: OfficialHeading) -> Iterator[Tree]:
        iris = self._iris
        record = record_of(heading, self._records)
        related = {
            MADS.hasBroaderAuthority: [heading.broader] if heading.broader else [],
            MADS.hasNarrowerAuthority: self._narrower.get(heading, []),
            MADS.hasEarlierEstablishedForm: list(heading.earlier),
            MADS.hasLaterEstablishedForm: list(heading.later),
            # A predecessor in office is another authority, and no earlier form of this one.
            MADS.hasReciprocalAuthority: self._records.neighbours(heading),
        }
        branches: Branches = [(MADS.identifiesRWO, iris.fact(fact)) for fact in heading.focus[1:]]
        branches += [(name, iris.heading(h)) for name, others in related.items() for h in others]
        if not heading.broader:
            branches.append((MADS.isTopMemberOfMADSScheme, iris.scheme))
        # Reversed, so that of variants with one text the first gives the language.
        languages = {variant.text: variant.language for variant in reversed(heading.variants)}
        token = iris.heading(heading)
        yield self._authority(heading, token, record, [*branches_of(record, languages), *branches])
        yield from (fact_named(fact, record, iris.fact(fact), token) for fact in heading.focus)

    def _person(self, heading: PersonHeading) -> Iterator[Tree]:
        record = self._records.person(heading)
        token = self._iris.name(heading.person)
        top = MADS.isTopMemberOfMADSScheme, self._iris.scheme
        yield self._authority(heading, token, record, [*branches_of(record, {}), top])
        yield person_named(record, self._iris.person(heading.person), token)

    def _authority(
        self, heading: AnyHeading, token: str, record: Record, branches: Branches
    ) -> Tree:
        name = name_tree(heading_field(record), MADS.Authority, self._scheme.settings.heading_tag)
        fixed = record["008"].data or ""
        keys = [key for key, (at, code) in _COLLECTIONS.items() if fixed[at] == code]
        self._collections.update(keys)
        branches = [*name.branches, *branches, (MADS.isMemberOfMADSScheme, self._iris.scheme)]
        if self._scheme.further:
            branches = self._further.completed(heading, branches)
        branches += [(MADS.isMemberOfMADSCollection, self._collection(key)) for key in keys]
        if "provisional" in keys:
            branches.append(
                (MADS.editorialNote, literal(phrase("provisional", self._language).text))
            )
        return Tree(name.types, [*branches, self._record_info(token[1:-1], "new")], token)

    def _deprecated(self, concept: Concept, in_force: Mapping[str, Concept]) -> Tree:
        name = name_tree(
            self._withdrawn_name(concept, concept.label.text, "1"), MADS.DeprecatedAuthority
        )
        branches = [*name.branches, (OWL.deprecated, TRUE)]
        branches[1:1] = [(MADS.deprecatedLabel, literal(*label)) for label in concept.further]
        for label in concept.former:
            field = self._withdrawn_name(concept, label.text, "4")
            field.subfields.insert(0, Subfield("w", "nne"))
            # Only an Authority may have a variant, so this is an earlier form alone.
            branches += see_from(field, "")[1:]
        successors = [in_force[iri] for iri in concept.replaced_by if iri in in_force]
        branches += [(MADS.useInstead, f"<{each.iri}>") for each in successors]
        branches.append((MADS.deletionNote, literal(note_text(reason(successors, self._language)))))
        if concept.withdrawn_in:
            change = phrase("withdrawn-in", self._language).filled(version=concept.withdrawn_in)
            branches.append((MADS.changeNote, literal(change)))
        # It is no member of the scheme: only an Authority can be, and the two are disjoint.
        return Tree(
            name.types,
            [*branches, self._record_info(concept.iri, "deprecated")],
            f"<{concept.iri}>",
        )

    def _withdrawn_name(self, concept: Concept, text: str, series: str) -> Field:
        key = concept.iri.removeprefix(self._iris.base).removeprefix("heading/")
        return withdrawn_name(key, text, series, self._scheme.records.form_of(concept.iri, text))

    def _record_info(self, iri: str, status: str) -> tuple[str, Tree]:
        """The date is a release's or one that was given, so the output is the same every day."""
        settings = self._scheme.settings
        life = self._scheme.records.lives.get(iri)
        day = life.modified if life else settings.issued or settings.as_of
        if life and life.is_revised and status == "new":
            status = "revised"
        language = f"<http://id.loc.gov/vocabulary/iso639-2/{marc_code(settings.language)}>"
        branches: Branches = [
            (RI.recordStatus, literal(status)),
            (RI.recordContentSource, literal(settings.agency_code)),
            (RI.languageOfCataloging, language),
        ]
        if day:
            branches.append((RI.recordChangeDate, f'"{day}T00:00:00"^^<{XSD}dateTime>'))
        return MADS.adminMetadata, Tree((RI.RecordInfo,), branches)

    def _collection(self, key: str) -> str:
        return f"<{self._iris.base}collection/{key}>"
