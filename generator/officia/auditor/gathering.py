"""The headings of all files, lists and MARC alike, gathered in a spool."""

import pickle
import tempfile
import weakref
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import islice
from pathlib import Path
from typing import IO

from officia import progress
from officia.auditor.sightings import Found, ScanSettings, Sighting
from officia.auditor.workers import Workers
from officia.files import needing_room
from officia.model.findings import Finding, OfficiaError, raise_together
from officia.model.settings import Settings
from officia.read.content import opened
from officia.read.heading_lists import headings_in
from officia.read.marc.blocks import Block, blocks_of, is_marc, no_records

_LINES_AT_A_TIME = 5000
_BYTES_IN_MEMORY = 1 << 20
"""A small audit needs no disk."""


class Spool:
    """The sightings of several files, by number. ``distinct`` has each heading once."""

    def __init__(self) -> None:
        self.distinct: list[Found] = []
        self.counts: Counter[Found] = Counter()
        self._numbers: dict[Found, int] = {}
        self._offsets: dict[int, list[int]] = defaultdict(list)
        self._disk = tempfile.SpooledTemporaryFile(_BYTES_IN_MEMORY)  # noqa: SIM115
        weakref.finalize(self, _discard, self._disk)

    def add(self, file: int, sightings: list[Sighting], rows_before: int = 0) -> None:
        """Keep the next sightings of a file. A heading is stored as its number."""
        stored = [
            (row + rows_before, self._stored(subject), *rest) for row, subject, *rest in sightings
        ]
        with needing_room():
            self._offsets[file].append(self._disk.seek(0, 2))
            pickle.dump(stored, self._disk)
            self._disk.flush()

    def sightings(self, file: int) -> Iterator[Sighting]:
        """Those of one file, in its order."""
        for offset in self._offsets[file]:
            self._disk.seek(offset)
            for row, stored, *rest in pickle.load(self._disk):
                subject = self.distinct[stored] if isinstance(stored, int) else stored
                yield Sighting(row, subject, *rest)

    def _stored(self, subject: Found | Finding) -> int | Finding:
        return self._number(subject) if isinstance(subject, Found) else subject

    def _number(self, found: Found) -> int:
        self.counts[found] += 1
        number = self._numbers.setdefault(found, len(self.distinct))
        if number == len(self.distinct):
            self.distinct.append(found)
        return number


def _discard(disk: IO[bytes]) -> None:
    """Closing tries again to write what the disk had no room for."""
    with suppress(OSError):
        disk.close()


def gather(
    paths: Sequence[Path], settings: Settings, scanning: ScanSettings, workers: Workers
) -> Spool:
    """Raises with the problems of all files, if any of them cannot be read at all."""
    spool = Spool()
    refusals: dict[int, OfficiaError] = {}
    marc = {file: path for file, path in enumerate(paths) if is_marc(path)}
    for file, path in enumerate(paths):
        if file not in marc:
            try:
                _gather_list(path, file, settings, spool)
            except OfficiaError as refusal:
                refusals[file] = refusal
    refusals |= _gather_marc(marc, settings.encoding, scanning, workers, spool)
    raise_together([refusals[file] for file in sorted(refusals)])
    return spool


def check_readable(paths: Sequence[Path]) -> None:
    """Refuse missing files before a long run starts."""
    findings: list[Finding] = []
    for path in paths:
        with suppress(OSError):
            if path.is_fifo():
                continue
        try:
            with opened(path):
                pass
        except OfficiaError as refusal:
            findings += refusal.findings
    if findings:
        raise OfficiaError(*findings)


def _gather_list(path: Path, file: int, settings: Settings, spool: Spool) -> None:
    remarks: list[Finding] = []
    headings = progress.counted(headings_in(path, settings, remarks), f"Reading {path}")
    sightings = (Sighting(place.row, Found((text,))) for text, place in headings)
    while batch := list(islice(sightings, _LINES_AT_A_TIME)):
        spool.add(file, batch)
    spool.add(file, [Sighting(remark.place.row, remark) for remark in remarks])


def _gather_marc(
    paths: Mapping[int, Path], encoding: str, scanning: ScanSettings, workers: Workers, spool: Spool
) -> dict[int, OfficiaError]:
    """Scan the files into the spool. Returns the refusal of each that is unreadable or empty."""
    refusals: dict[int, OfficiaError] = {}
    records: Counter[int] = Counter()
    size = sum(path.stat().st_size for path in paths.values())
    with progress.stage("Reading MARC", size) as advance:
        blocks = _blocks(paths, encoding, refusals, advance)
        for file, (count, sightings) in workers.scans(blocks, scanning):
            spool.add(file, sightings, records[file])
            records[file] += count
    empty = {file: no_records(path) for file, path in paths.items() if not records[file]}
    return empty | refusals


def _blocks(
    paths: Mapping[int, Path],
    encoding: str,
    refusals: dict[int, OfficiaError],
    advance: Callable[[int], None],
) -> Iterator[tuple[int, Block]]:
    for file, path in paths.items():
        try:
            for block in blocks_of(path, encoding):
                yield file, block
                advance(len(block.data))
        except OfficiaError as refusal:
            refusals[file] = refusal
