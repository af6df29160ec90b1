"""What a concept says of its authority record: its days, and the forms of its earlier headings."""

from collections.abc import Iterable, Iterator

from officia.model.headings import Scheme
from officia.model.lives import RDA, EarlierForm, RecordHistory, RecordLife
from officia.rdf.namespaces import XSD
from officia.rdf.tokens import DCT, OFFICIA, OWL, TRUE, Description, Statements, literal


def records_to_store(scheme: Scheme) -> RecordHistory:
    """The scheme's record history, brought up to date."""
    if scheme.records.previous is None:  # For speed: a plain build never imports MARC's writer.
        return scheme.records
    from officia.write.marc.record_lives import RecordLives

    return RecordLives(scheme).to_store().records


def with_lives(
    descriptions: Iterable[Description], records: RecordHistory
) -> Iterator[Description]:
    """The same descriptions, each concept's with what is remembered of its record."""
    for subject, statements in descriptions:
        if life := records.lives.get(subject[1:-1]):
            statements.extend(_of_life(life))
        if forms := records.forms.get(subject[1:-1]):
            statements.extend(_of_forms(forms, (OWL.deprecated, TRUE) in statements))
        yield subject, statements


def _of_life(life: RecordLife) -> Statements:
    statements = [
        (DCT.created, f'"{life.created}"^^<{XSD}date>'),
        (DCT.modified, f'"{life.modified}"^^<{XSD}date>'),
        (OFFICIA.recordDigest, literal(life.digest)),
    ]
    if life.is_revised:
        statements.append((OFFICIA.revised, TRUE))
    return statements


def _of_forms(forms: tuple[EarlierForm, ...], is_withdrawn: bool) -> Statements:
    """Only a deleted record says under which rules its heading, the first form, was made."""
    statements = [(OFFICIA.marcKey, literal(form.key)) for form in forms]
    if is_withdrawn and forms[0].rules != RDA:
        statements.append((OFFICIA.marcRules, literal(forms[0].rules)))
    return statements
