"""What further languages add to a MADS authority. Its elements stay those of the first."""

from pymarc import Record

from officia.lexicon.phrases import phrase
from officia.model.concept_labels import AnyHeading, ConceptLabels
from officia.model.concepts import Label
from officia.model.headings import HeadingKind, Scheme
from officia.model.person import PersonHeading
from officia.rdf.tokens import literal
from officia.write.mads.elements import label_of, marc_key
from officia.write.mads.record_branches import heading_field, see_from
from officia.write.mads.trees import BFLC, MADS, Branch, Branches, Tree
from officia.write.marc.authorities import Authorities


class FurtherForms:
    """Each form is taken from the record that its language would have alone."""

    def __init__(self, scheme: Scheme) -> None:
        self._labels = ConceptLabels(scheme)
        self._languages = [(each, Authorities(each.scheme)) for each in scheme.further]

    def completed(self, heading: AnyHeading, first: Branches) -> Branches:
        """The first language's branches, with a label, a key and the variants of each other."""
        preferred = {literal(*label) for label in self._labels.further(heading)}
        branches = [pair for pair in first if not _is_variant_among(*pair, preferred)]
        own = {variant.text for variant in heading.variants}
        wanted = [each for each in self._labels.variants(heading) if each.text not in own]
        for further, records in self._languages:
            form, language = further.form_of(heading), further.language
            record = record_of(form, records)
            name = heading_field(record)
            branches.append((MADS.authoritativeLabel, literal(label_of(name), language)))
            branches.append((BFLC.marcKey, literal(marc_key(name), language)))
            branches += _take_variants(record, wanted)
            if form.provisional:
                # The note has the tag of the label in doubt, even where it has no translation.
                note = phrase("provisional", language).text
                branches.append((MADS.editorialNote, literal(note, language)))
        order = list(dict.fromkeys(predicate for predicate, _ in branches))
        return sorted(branches, key=lambda branch: order.index(branch[0]))


def record_of(heading: AnyHeading, records: Authorities) -> Record:
    """The MARC record of any kind of heading."""
    if isinstance(heading, PersonHeading):
        return records.person(heading)
    if heading.kind is HeadingKind.JURISDICTION:
        return records.jurisdiction(heading)
    return records.official(heading)


def _take_variants(record: Record, wanted: list[Label]) -> Branches:
    """The record's variants that are still wanted. Each is taken off that list."""
    branches: Branches = []
    for field in record.get_fields("400", "410", "451"):
        text = label_of(field)
        if label := next((each for each in wanted if each.text == text), None):
            wanted[:] = [each for each in wanted if each.text != text]
            branches += see_from(field, label.language)
    return branches


def _is_variant_among(predicate: str, branch: Branch, labels: set[str]) -> bool:
    if predicate != MADS.hasVariant or not isinstance(branch, Tree):
        return False
    return any((MADS.variantLabel, label) in branch.branches for label in labels)
