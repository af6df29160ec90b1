"""Writes a file whole or not at all, and never over one that was read."""

import os
import secrets
import shutil
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path
from typing import BinaryIO

from officia.model.findings import OfficiaError, Place, error
from officia.resources import ONTOLOGY, QUERIES, SHAPES

FilesRead = dict[Path, str]
"""By its real path, the usual ending of each file's RDF syntax, or "" if it is not RDF."""

_read: ContextVar[FilesRead | None] = ContextVar("read", default=None)


@contextmanager
def guarding(files: FilesRead | None = None) -> Iterator[FilesRead]:
    """Within the block, no output replaces one of these files, or one that the block reads.

    Without ``files``, it shares those of the block around it.
    """
    if files is None:
        files = files_read()
    token = _read.set(files)
    try:
        yield files
    finally:
        _read.reset(token)


def files_read() -> FilesRead:
    """The files that are guarded now."""
    files = _read.get()
    return {} if files is None else files


def note_read(path: object, syntax: str = "") -> None:
    """Guard a file that is being read. Anything but the path of a regular file is ignored."""
    with suppress(OSError):
        if isinstance(path, Path) and path.is_file():
            files = files_read()
            real = path.resolve()
            files[real] = syntax or files.get(real, "")


def forget_read(path: Path) -> None:
    """Stop guarding a file, unless it is read again."""
    files = files_read()
    for file in [file for file in files if is_same_file(file, path)]:
        del files[file]


def check_unread(output: Path) -> None:
    """Refuse to replace a file that was read, under any of its names, or a folder with one."""
    if not os.path.exists(output):  # noqa: PTH110 (Path raises where it may not look)
        return
    real = output.resolve()
    if real.is_file() and any(real.is_relative_to(own) for own in (ONTOLOGY, SHAPES, QUERIES)):
        raise replaces_input(output, "one of Officia's own files")
    for file in files_read():
        if any(is_same_file(real, p) for p in (file, *file.parents)):
            raise replaces_input(output, "this input" if file == real else f"the input {file}")


def is_same_file(one: Path, other: Path) -> bool:
    """Whether both exist and are one file or folder, whatever links lead to it."""
    try:
        return one.samefile(other)
    except OSError:
        return False


def replaces_input(output: Path, what: str = "this input") -> OfficiaError:
    """The error for an output that would replace an input."""
    message = f"The output would replace {what}."
    fix = "Name another file or folder."
    return OfficiaError(error("output-is-input", message, fix, Place(str(output))))


@contextmanager
def replacing(path: Path | None) -> Iterator[BinaryIO]:
    """A stream that replaces ``path`` once it is complete; standard output for None or ``-``."""
    try:
        if path is None or str(path) == "-":
            yield sys.stdout.buffer
            sys.stdout.buffer.flush()
        elif path.is_char_device() or path.is_fifo():
            with path.open("wb") as stream:
                yield stream
        else:
            check_unread(path)
            with with_parents(path.resolve()) as real, _through_draft(real) as stream:
                yield stream
    except BrokenPipeError:
        raise
    except OSError as cause:
        raise unwritable(path or Path("-"), cause) from cause


def write_text(path: Path | None, chunks: Iterable[str]) -> None:
    """Write UTF-8 text through ``replacing``."""
    with replacing(path) as stream:
        stream.writelines(map(str.encode, chunks))


def unwritable(path: Path, cause: OSError) -> OfficiaError:
    """The error for output that the system refused."""
    message = f"This could not be written: {cause.strerror or cause}. What was there is unchanged."
    fix = "Name a place that you may write to and that has room."
    return OfficiaError(error("output-unwritable", message, fix, Place(str(path))))


@contextmanager
def with_parents(path: Path) -> Iterator[Path]:
    """Make the folders that lead to a path, and remove the new ones if the block fails."""
    missing = [folder for folder in path.parents if not folder.exists()]
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        yield path
    except BaseException:
        for folder in missing:
            with suppress(OSError):
                folder.rmdir()
        raise


@contextmanager
def _through_draft(path: Path) -> Iterator[BinaryIO]:
    """Write a hidden file in the same folder, and rename it once it is safely on disk."""
    draft = path.with_name(f".{path.name[:100]}.{secrets.token_hex(4)}.part")
    try:
        with draft.open("xb", buffering=1 << 20) as stream:
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
        if path.is_file():
            shutil.copymode(path, draft)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
