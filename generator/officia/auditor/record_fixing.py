"""One record with its rulings carried out, and with all that follows from them."""

import datetime
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import NamedTuple

from officia.auditor.body_renaming import spelling_of_subfields
from officia.auditor.name_clues import label_key
from officia.auditor.rulings import Renaming, Ruling
from officia.auditor.sightings import is_earlier_form
from officia.model.audited import FieldChange
from officia.model.findings import Finding, warning
from officia.naco import comparison_key
from officia.read.marc.record import (
    CORPORATE_TAGS,
    PERSONAL_TAGS,
    BrokenRecordError,
    Field,
    Subfield,
    Syntax,
)

_TAGS = CORPORATE_TAGS | PERSONAL_TAGS | {"005", "400", "880"}
# A letter and a combining accent, in UTF-8: the sign of a record that is in NFD.
_COMBINING_MARK = re.compile(rb"[A-Za-z]\xcc[\x80-\xbf]")
_LINKING_CODES = "0168"
_TRANSACTION = "%Y%m%d%H%M%S"


class FieldOutcome(NamedTuple):
    """What a ruling led to: the changes in its record, and what is left to do by hand."""

    changes: tuple[FieldChange, ...] = ()
    findings: tuple[Finding, ...] = ()


class _Edit(NamedTuple):
    """``cause`` is the position of the field whose ruling led to it."""

    new: Field | None
    cause: int
    reason: str


def fixed_record(
    piece: bytes, syntax: Syntax, rulings: Mapping[int, Ruling], date: datetime.date
) -> tuple[bytes, list[FieldOutcome]]:
    """The changed record, and the outcome of each ruling."""
    record = _RecordInWork(piece, syntax)
    for position, ruling in rulings.items():
        record.carry_out(position, ruling)
    for position, ruling in rulings.items():
        record.update_parallel_fields(position, ruling)
        if ruling.renaming:
            record.update_references(position, ruling.renaming)
    record.remove_duplicates()
    record.stamp(date)
    return record.written(), [record.outcome(position) for position in rulings]


class _RecordInWork:
    """A record's fields as they were read, and the edits so far."""

    def __init__(self, piece: bytes, syntax: Syntax) -> None:
        self._piece = piece
        self._syntax = syntax
        self._record = syntax.read(piece, _TAGS)
        self._decomposed = _COMBINING_MARK.search(piece) is not None
        self._old = {field.position: field for field in self._record.fields}
        self._edits: dict[int, _Edit] = {}
        self._findings: dict[int, tuple[Finding, ...]] = {}

    def carry_out(self, position: int, ruling: Ruling) -> None:
        """Give a field its name, indicator and links."""
        field = self._old[position]
        if ruling.renaming:
            field = ruling.renaming.applied(field, self._record, self._decomposed)
        field = _relinked(field, ruling)
        field = field._replace(subfields=(*field.subfields, *ruling.added))
        self._edit(position, field, position, _reason(ruling))

    def update_parallel_fields(self, position: int, ruling: Ruling) -> None:
        """The 880s that ``$6`` pairs with the field. Words in another script are not guessed."""
        old, renaming = self._old[position], ruling.renaming
        for parallel in self._fields("880"):
            if not _are_paired(old, parallel):
                continue
            new = self._renamed_parallel(parallel, old, renaming) if renaming else parallel
            self._edit(parallel.position, _relinked(new, ruling), position, f"follows {old.tag}")

    def _renamed_parallel(self, parallel: Field, old: Field, renaming: Renaming) -> Field:
        if _text_of(parallel) == _text_of(old):
            return renaming.applied(parallel, self._record, self._decomposed)
        new = renaming.carried(parallel, self._record)
        if renaming.changes_words or (renaming.changes_dates and new == parallel):
            message = f"Its 880 may need the same correction: {_shown(new)}"
            finding = warning("parallel-field-differs", message, "Check it by hand.")
            self._findings[old.position] = (finding,)
        return new

    def update_references(self, position: int, renaming: Renaming) -> None:
        """The 4XX of an authority record's changed 1XX. None may equal the heading, by NACO."""
        old = self._old[position]
        heading = self._now(position)
        if not (heading and self._record.is_authority and old.tag.startswith("1")):
            return
        reason = f"follows {old.tag}"
        for reference in self._fields(f"4{old.tag[1:]}"):
            new: Field | None = reference
            if not is_earlier_form(reference):
                new = renaming.carried(reference, self._record)
            if new and _naco_key(new) == _naco_key(heading) and not new.first("6"):
                new = self._reference_from_old_words(old, renaming, reference.position)
            self._edit(reference.position, new, position, reason)

    def _reference_from_old_words(self, old: Field, renaming: Renaming, at: int) -> Field | None:
        """A reference that has become the heading changes places with it, if that is needed."""
        former = renaming.with_old_words().applied(old, self._record, self._decomposed)
        reference = self._old[at]
        known = self._fields(old.tag) + self._fields(reference.tag)
        if _naco_key(former) in (_naco_key(each) for each in known if each.position != at):
            return None
        if _naco_key(former) == _naco_key(renaming.applied(old, self._record, self._decomposed)):
            return None
        name = tuple(subfield for subfield in former.subfields if subfield[0].isalpha())
        indicators = old.indicators[0] + reference.indicators[1:]
        return reference._replace(indicators=indicators, subfields=name)

    def remove_duplicates(self) -> None:
        """Where an edit has made two fields alike, one goes, if no link or pairing is lost."""
        for position, edit in list(self._edits.items()):
            for twin in self._fields(self._old[position].tag):
                field = self._now(position)
                if field and twin.position != position and (spare := _spare_one(field, twin)):
                    self._edit(spare.position, None, edit.cause, "duplicate")

    def stamp(self, date: datetime.date) -> None:
        """005, if the record has one and has changed."""
        if not self._edits:
            return
        cause = max(edit.cause for edit in self._edits.values())
        for field in self._fields("005"):
            subfields = (("", _next_transaction(field.first(""), date)),)
            if field.first("").strip():
                self._edit(field.position, field._replace(subfields=subfields), cause, "changed")

    def written(self) -> bytes:
        """The record's bytes. They are read again, and must hold what was meant."""
        if not self._edits:
            return self._piece
        edits = {position: edit.new for position, edit in self._edits.items()}
        edited = self._syntax.edited(self._piece, edits)
        meant = [field for position in self._old if (field := self._now(position))]
        found = self._syntax.read(edited, _TAGS).fields
        if list(map(_spelling, meant)) != list(map(_spelling, found)):
            raise BrokenRecordError("its encoding cannot hold the correction")
        return edited

    def outcome(self, cause: int) -> FieldOutcome:
        """What the ruling on this field led to."""
        return FieldOutcome(tuple(self._changes(cause)), self._findings.get(cause, ()))

    def _changes(self, cause: int) -> Iterator[FieldChange]:
        for position, edit in self._edits.items():
            if edit.cause == cause:
                old = self._old[position]
                after = _shown(edit.new) if edit.new else ""
                yield FieldChange(
                    field=old.tag, before=_shown(old), after=after, reason=edit.reason
                )

    def _now(self, position: int) -> Field | None:
        return self._edits[position].new if position in self._edits else self._old[position]

    def _fields(self, tag: str) -> list[Field]:
        """Those with this tag, as they now are."""
        fields = (self._now(field.position) for field in self._record.tagged(tag))
        return [field for field in fields if field]

    def _edit(self, position: int, new: Field | None, cause: int, reason: str) -> None:
        if new != self._now(position):
            self._edits[position] = _Edit(new, cause, reason)


def _relinked(field: Field, ruling: Ruling) -> Field:
    """The field with the right first indicator, and with successors for its withdrawn links."""
    successors = dict(ruling.replaced)
    subfields = []
    for code, text in field.subfields:
        if (code, text) not in successors:
            subfields.append((code, text))
        elif successor := successors[code, text]:
            subfields.append((code, successor))
    indicators = (ruling.indicator or field.indicators[0]) + field.indicators[1:]
    return field._replace(indicators=indicators, subfields=tuple(subfields))


def _reason(ruling: Ruling) -> str:
    parts = {
        "heading": ruling.renaming,
        "indicator": ruling.indicator,
        "link replaced": ruling.replaced,
        "link added": ruling.added,
    }
    return ", ".join(name for name, part in parts.items() if part)


def _are_paired(field: Field, parallel: Field) -> bool:
    """``$6880-01`` pairs a 110 with the 880 that has ``$6110-01/(N``."""
    number = field.first("6").partition("/")[0].strip().removeprefix("880-")
    return parallel.first("6").partition("/")[0].strip() == f"{field.tag}-{number}"


def _spare_one(one: Field, other: Field) -> Field | None:
    """Of two fields that read alike, the one that says nothing more; of equals, the later."""
    if one.indicators != other.indicators or _text_of(one) != _text_of(other):
        return None
    earlier, later = sorted((one, other), key=lambda field: field.position)
    if _linking(later) <= _linking(earlier):
        return later
    return earlier if _linking(earlier) <= _linking(later) else None


def _text_of(field: Field) -> list[Subfield]:
    return [(code, label_key(text)) for code, text in field.subfields if code not in _LINKING_CODES]


def _linking(field: Field) -> set[Subfield]:
    return {subfield for subfield in field.subfields if subfield[0] in _LINKING_CODES}


def _naco_key(field: Field) -> str:
    return comparison_key(
        (code, text) for code, text in field.subfields if code.isalpha() and code not in "iw"
    )


def _spelling(field: Field) -> tuple[str, list[Subfield]]:
    return field.indicators, spelling_of_subfields(field.subfields)


def _next_transaction(last: str, date: datetime.date) -> str:
    """The day's start. A system that loads only later versions must not see 005 go back."""
    moment = datetime.datetime.combine(date, datetime.time())
    with suppress(ValueError, OverflowError):
        before = datetime.datetime.strptime(last[:14], _TRANSACTION)
        moment = max(moment, before + datetime.timedelta(seconds=1))
    return f"{moment.year:04}{moment:%m%d%H%M%S}.0"


def _shown(field: Field) -> str:
    """A field as cataloguers write it: ``1# $aOhio.$bGovernor``."""
    if field.is_control:
        return field.first("")
    subfields = "".join(f"${code}{text}" for code, text in field.subfields)
    return f"{field.indicators.replace(' ', '#')} {subfields}"
