"""A copy of MARC files in which the headings are corrected and linked; all else is kept."""

import gzip
import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import groupby
from pathlib import Path
from typing import BinaryIO, NamedTuple, NoReturn, cast

from officia.auditor.field_links import HeadingLinks, links_added
from officia.auditor.rechecking import name_levels
from officia.auditor.sightings import Found, Sighting, punctuated
from officia.auditor.verdicts import Verdict
from officia.files import replacing
from officia.formats import JSON_SUFFIXES, MARC_FORMATS, MARC_SUFFIXES
from officia.model.findings import Finding, OfficiaError, Place, error
from officia.model.headings import with_period
from officia.naco import one_spelling
from officia.read.compressed import content_suffix, is_gzip, unpacked
from officia.read.foreign import refuse_foreign, refuse_other_metadata
from officia.read.marc.blocks import blocks_of, is_marc
from officia.read.marc.marc8 import in_halves
from officia.read.marc.record import (
    CORPORATE_TAGS,
    BrokenRecordError,
    Field,
    Record,
    Subfield,
    Syntax,
    levels_in,
    name_positions,
)
from officia.rules.parse.levels import SUBFIELD

# A letter and a combining accent, in UTF-8: the sign of a record that is in NFD.
_COMBINING_MARK = re.compile(rb"[A-Za-z]\xcc[\x80-\xbf]")
_WORD = re.compile(r"[^\s(),.:;]+")
_HALF_A_LIGATURE = "\ufe20"
_SUFFIXES = MARC_SUFFIXES | dict.fromkeys(JSON_SUFFIXES, "json")


class _FieldChange(NamedTuple):
    """What a field gets: the correction in a verdict, links, or both."""

    verdict: Verdict
    links: tuple[Subfield, ...]


def check_fixable(paths: Sequence[Path], output: Path, encoding: str) -> None:
    """Refuse a correction that would change the syntax, or whose input is no MARC file."""
    not_marc = [path for path in paths if not (path.is_file() and is_marc(path))]
    if not_marc:
        _refuse_as_not_marc(not_marc[0])
    syntaxes = {next(blocks_of(path, encoding)).syntax.name for path in paths}
    if len(syntaxes) > 1 or (len(paths) > 1 and syntaxes != {"marc"}):
        message = "Only files in ISO 2709 can be corrected into one."
        raise _unfixable(message, "Correct them one at a time.", output)
    [syntax] = syntaxes
    named = _SUFFIXES.get(content_suffix(output))
    if named not in (None, syntax):
        message = f"The corrected records stay in their syntax, {syntax}; this name says {named}."
        raise _unfixable(message, f"Name a {MARC_FORMATS.get(syntax, '.json')} file.", output)


def _refuse_as_not_marc(path: Path) -> NoReturn:
    if path.is_file():
        with unpacked(path, whole=False) as stream:
            head = stream.read(2**12)
        refuse_foreign(head, str(path), tables=True)
        refuse_other_metadata(head, str(path))
    fix = "For a list, --format csv gives each heading with its suggestion."
    raise _unfixable("Only a file of MARC can be corrected.", fix, path)


def _unfixable(message: str, fix: str, path: Path) -> OfficiaError:
    return OfficiaError(error("fix-impossible", message, fix, Place(str(path))))


@contextmanager
def corrected_output(output: Path, paths: Sequence[Path]) -> Iterator[BinaryIO]:
    """The stream for the records: gzip if the name says so, or if it replaces an input in gzip."""
    replaced = (path for path in paths if output.exists() and output.samefile(path))
    packs = output.suffix.lower() == ".gz" or any(map(is_gzip, replaced))
    with replacing(output) as stream:
        if packs:
            with gzip.GzipFile("", "wb", 6, stream, mtime=0) as packed:
                yield cast(BinaryIO, packed)
        else:
            yield stream


def corrected_file(
    path: Path,
    encoding: str,
    sightings: Iterable[Sighting],
    verdicts: Mapping[Found, Verdict],
    failures: dict[Place, Finding],
    links: HeadingLinks,
) -> Iterator[bytes]:
    """The file's bytes. A record that cannot take its correction is kept, and is a failure."""
    wanted = _changes(sightings, verdicts, links)
    next_row, corrections = next(wanted, (0, {}))
    row = 0
    for block in blocks_of(path, encoding):
        pieces = []
        for piece, is_record in block.syntax.pieces(block.data):
            row += is_record
            if is_record and row == next_row:
                try:
                    piece = _corrected(piece, block.syntax, corrections)
                except BrokenRecordError as cause:
                    message = f"This record was left as it is, since {cause}."
                    place = Place(str(path), row)
                    failures[place] = error("fix-failed", message, "Correct it by hand.", place)
                next_row, corrections = next(wanted, (0, {}))
            pieces.append(piece)
        yield block.as_in_file(b"".join(pieces))


def _changes(
    sightings: Iterable[Sighting], verdicts: Mapping[Found, Verdict], links: HeadingLinks
) -> Iterator[tuple[int, dict[int, _FieldChange]]]:
    """Each record that is to change, with the changes by their fields' positions."""
    for row, in_record in groupby(sightings, key=lambda sighting: sighting.row):
        changes = {}
        for sighting in in_record:
            if isinstance(sighting.subject, Found):
                verdict = verdicts[sighting.subject]
                added = links_added(sighting, links)
                if verdict.correction or added:
                    changes[sighting.position] = _FieldChange(verdict, added)
        if changes:
            yield row, changes


def _corrected(piece: bytes, syntax: Syntax, changes: Mapping[int, _FieldChange]) -> bytes:
    """The changed record. It is read again, and must hold what was meant."""
    decomposed = _COMBINING_MARK.search(piece) is not None
    record = syntax.read(piece, CORPORATE_TAGS)
    edits = {}
    for field in record.fields:
        if change := changes.get(field.position):
            subfields = list(field.subfields)
            if change.verdict.correction:
                subfields = _corrected_subfields(field, change.verdict, record, decomposed)
            edits[field.position] = field._replace(subfields=(*subfields, *change.links))
    edited = syntax.edited(piece, edits)
    meant = [_spelling(edits.get(field.position, field).subfields) for field in record.fields]
    if meant != [_spelling(f.subfields) for f in syntax.read(edited, CORPORATE_TAGS).fields]:
        raise BrokenRecordError("its encoding cannot hold the correction")
    return edited


def _spelling(subfields: Iterable[Subfield]) -> list[Subfield]:
    return [(code, one_spelling(text)) for code, text in subfields]


def _corrected_subfields(
    field: Field, verdict: Verdict, record: Record, decomposed: bool
) -> list[Subfield]:
    """The field with a new name, spelt and punctuated as the old one or its record is."""
    if not verdict.point.title:
        raise BrokenRecordError(f"{verdict.point.text} needs another first indicator")
    ending, *subordinate = verdict.parsed.ending.split(SUBFIELD)
    positions = _heading_positions(field, len(subordinate))
    positions, ending = _without_additions(field, positions, ending)
    old = [field.subfields[at] for at in positions]
    unchanged = dict(zip(_spelling(old), old, strict=True))
    if punctuated(levels_in(field), record) != levels_in(field):
        # The record leaves out the periods between subfields, so those that stay get none.
        unchanged |= _by_spelling_with_period(old if subordinate else old[:-1])
    new = _respelt(_name_subfields(verdict, ending), old, unchanged, decomposed)
    others = [subfield for at, subfield in enumerate(field.subfields) if at not in positions]
    return [*others[: positions[0]], *new, *others[positions[0] :]]


def _heading_positions(field: Field, subordinate_bodies: int) -> list[int]:
    """Where the official's own heading stands: before any bodies that are entered under it."""
    positions = name_positions(field)
    if not subordinate_bodies:
        return positions
    levels = [at for at in positions if field.subfields[at][0] in "ab"]
    return [at for at in positions if at < levels[-subordinate_bodies]]


def _without_additions(field: Field, positions: list[int], ending: str) -> tuple[list[int], str]:
    """The positions and the ending, less a meeting's number, date or place, which stay as found."""
    kept = list(positions)
    while kept:
        code, value = field.subfields[kept[-1]]
        if code in "ab" or not ending.endswith(f" {value}"):
            break
        ending = ending.removesuffix(f" {value}")
        kept.pop()
    return kept, ending


def _by_spelling_with_period(subfields: list[Subfield]) -> dict[Subfield, Subfield]:
    return {(code, one_spelling(with_period(value))): (code, value) for code, value in subfields}


def _name_subfields(verdict: Verdict, ending: str) -> list[Subfield]:
    first, *lower = name_levels(verdict.point, ending)
    return [("a", first), *(("b", level) for level in lower)]


def _respelt(
    new: list[Subfield],
    old: list[Subfield],
    unchanged: Mapping[Subfield, Subfield],
    decomposed: bool,
) -> list[Subfield]:
    """The new subfields. One that is ``unchanged`` but for its spelling stays as it was."""
    old_text = " ".join(value for _, value in old)
    if not old_text.isascii():  # The field's own accents say more than the rest of its record.
        decomposed = not unicodedata.is_normalized("NFC", old_text)
    subfields = []
    for code, value in new:
        as_it_was = unchanged.get((code, one_spelling(value)))
        subfields.append(as_it_was or (code, _spelt_like(old_text, value, decomposed)))
    return subfields


def _spelt_like(old: str, new: str, decomposed: bool) -> str:
    """Each word that stays keeps its spelling; new ones follow the old text's conventions."""
    if _HALF_A_LIGATURE in old:
        new = in_halves(new)
    new = unicodedata.normalize("NFD" if decomposed else "NFC", new)
    words = {one_spelling(word): word for word in _WORD.findall(old)}
    return _WORD.sub(lambda word: words.get(one_spelling(word[0]), word[0]), new)
