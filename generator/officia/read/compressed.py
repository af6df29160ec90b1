"""Files in gzip, read as their content."""

import gzip
import io
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, BinaryIO, cast

from officia.model.findings import DataError, Place, error
from officia.read.content import File, opened

GZIP = b"\x1f\x8b"
ALWAYS_UNPACKED = 2**26
GREATEST_RATIO = 200
"""Beyond ``ALWAYS_UNPACKED`` bytes, content may be this many times the size of its gzip."""

_CHUNK = 2**20


class _Packed:
    """A stream that counts its bytes, since a pipe cannot tell its position."""

    def __init__(self, stream: BinaryIO) -> None:
        self._stream = stream
        self.count = 0

    def read(self, size: int) -> bytes:
        data = self._stream.read(size)
        self.count += len(data)
        return data


class _Unpacked(io.RawIOBase):
    """The content of a gzip stream, as far as the limit."""

    def __init__(self, stream: BinaryIO, place: Place) -> None:
        self._packed = _Packed(stream)
        self._place = place
        self._count = 0
        self._content = gzip.GzipFile(fileobj=cast(Any, self._packed), mode="rb")

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        try:
            size = self._content.readinto(buffer)
        except (EOFError, zlib.error, gzip.BadGzipFile) as cause:
            message = f"This gzip file is damaged or cut short: {cause}."
            fix = "Download or compress it again."
            raise DataError(error("file-undecodable", message, fix, self._place)) from None
        self._count += size
        if self._count > max(ALWAYS_UNPACKED, GREATEST_RATIO * self._packed.count):
            message = (
                f"This gzip file unpacks to more than {ALWAYS_UNPACKED // 2**20} MB and "
                f"{GREATEST_RATIO} times its size, which is the limit."
            )
            fix = "If you trust it, unpack it first."
            raise DataError(error("limit-exceeded", message, fix, self._place))
        return size


@contextmanager
def unpacked(path: File, *, whole: bool = True) -> Iterator[BinaryIO]:
    """A file's bytes, or its content if it is gzip.

    Where the ``whole`` is wanted, a file past the limit is refused before any work is spent on it.
    """
    place = Place(str(path))
    with opened(path) as raw:
        stream = raw if isinstance(raw, io.BufferedReader) else io.BufferedReader(cast(Any, raw))
        if not stream.peek(2).startswith(GZIP):
            yield stream
            return
        if whole and stream.seekable():
            trial = _Unpacked(stream, place)
            for _ in range(ALWAYS_UNPACKED // _CHUNK + 1):
                trial.read(_CHUNK)
            stream.seek(0)
        yield io.BufferedReader(_Unpacked(stream, place))


def is_gzip(path: File) -> bool:
    """Whether a file begins as gzip does."""
    with path.open("rb") as stream:
        return stream.read(2) == GZIP


def content_suffix(path: File) -> str:
    """``.mrc`` for ``records.mrc`` and for ``records.mrc.gz``."""
    suffix = path.suffix.lower()
    return Path(path.stem).suffix.lower() if suffix == ".gz" else suffix
