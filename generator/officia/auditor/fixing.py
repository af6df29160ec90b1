"""A copy of MARC files in which the headings are corrected and linked; all else is kept."""

import datetime
import gzip
import pickle
import tempfile
import weakref
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import groupby
from pathlib import Path
from typing import BinaryIO, NoReturn, cast

from officia.auditor.field_rulings import Rulings
from officia.auditor.record_fixing import FieldOutcome, fixed_record
from officia.auditor.rulings import Ruling
from officia.auditor.sightings import Sighting
from officia.files import replacing, unwritable
from officia.formats import JSON_SUFFIXES, MARC_FORMATS, MARC_SUFFIXES
from officia.model.findings import OfficiaError, Place, error
from officia.read.compressed import content_suffix, is_gzip, unpacked
from officia.read.foreign import refuse_foreign, refuse_other_metadata
from officia.read.marc.blocks import blocks_of, is_marc
from officia.read.marc.record import BrokenRecordError, Syntax

_SUFFIXES = MARC_SUFFIXES | dict.fromkeys(JSON_SUFFIXES, "json")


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


class Corrector:
    """Corrects files, and keeps on disk the outcome of each ruling that asked for a change."""

    def __init__(self, rulings: Rulings, encoding: str, date: datetime.date) -> None:
        self._rulings = rulings
        self._encoding = encoding
        self._date = date
        self._disk = tempfile.TemporaryFile()  # noqa: SIM115
        weakref.finalize(self, self._disk.close)

    def corrected(self, path: Path, sightings: Iterable[Sighting]) -> Iterator[bytes]:
        """The file's bytes."""
        wanted = self._rulings_by_record(sightings)
        next_row, rulings = next(wanted, (0, {}))
        row = 0
        for block in blocks_of(path, self._encoding):
            pieces = []
            for piece, is_record in block.syntax.pieces(block.data):
                row += is_record
                if is_record and row == next_row:
                    piece = self._record(piece, block.syntax, rulings)
                    next_row, rulings = next(wanted, (0, {}))
                pieces.append(piece)
            yield block.as_in_file(b"".join(pieces))

    def outcomes(self) -> Iterator[FieldOutcome]:
        """In the order of the files and their sightings."""
        end = self._disk.seek(0, 2)
        self._disk.seek(0)
        while self._disk.tell() < end:
            yield from pickle.load(self._disk)

    def _rulings_by_record(
        self, sightings: Iterable[Sighting]
    ) -> Iterator[tuple[int, dict[int, Ruling]]]:
        """Each record that is to change, with the rulings by their fields' positions."""
        for row, in_record in groupby(sightings, key=lambda sighting: sighting.row):
            rulings = ((each.position, self._rulings.on(each)) for each in in_record)
            if changing := {at: ruling for at, ruling in rulings if ruling.changes_the_field}:
                yield row, changing

    def _record(self, piece: bytes, syntax: Syntax, rulings: Mapping[int, Ruling]) -> bytes:
        """A record that cannot take all of its changes is kept as it is."""
        try:
            piece, outcomes = fixed_record(piece, syntax, rulings, self._date)
        except BrokenRecordError as cause:
            message = f"This record was left as it is, since {cause}."
            failure = error("fix-failed", message, "Correct it by hand.")
            outcomes = [FieldOutcome(findings=(failure,))] * len(rulings)
        try:
            pickle.dump(outcomes, self._disk)
            self._disk.flush()
        except OSError as cause:
            raise unwritable(Path(tempfile.gettempdir()), cause) from cause
        return piece
