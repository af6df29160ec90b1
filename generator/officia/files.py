"""Writes a file whole or not at all, and never over one that was read.

What the system refuses, such as a closed folder or a full disk, becomes an ``OfficiaError`` here.
"""

import errno
import os
import shutil
import sys
import tempfile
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
_NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG, errno.EROFS)


@contextmanager
def guarding(files: FilesRead | None = None) -> Iterator[FilesRead]:
    """Within the block, no output replaces one of these files, or one that the block reads.

    Without ``files``, it shares those of the block around it. It is ``explaining_refusals``.
    """
    if files is None:
        files = files_read()
    token = _read.set(files)
    try:
        with explaining_refusals():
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
    if closed := _closed_folder(cause):
        return closed
    message = f"This could not be written: {cause.strerror or cause}. What was there is unchanged."
    fix = "Name a place that you may write to and that has room."
    return OfficiaError(error("output-unwritable", message, fix, Place(str(path))))


@contextmanager
def explaining_refusals() -> Iterator[None]:
    """Explain an ``OSError`` that no reader or writer has: merely asking for a name may fail."""
    try:
        yield
    except BrokenPipeError:
        raise
    except OSError as cause:
        raise _refused(cause) from cause


def _refused(cause: OSError) -> OfficiaError:
    if closed := _closed_folder(cause):
        return closed
    message = f"The system refused this: {cause.strerror or cause}."
    fix = "Check the name, and that you may use it."
    if cause.errno in _NO_ROOM or not cause.filename:
        fix = "See that the disk has room, also for temporary files."
    return OfficiaError(error("system-refused", message, fix, Place(str(cause.filename or ""))))


def _closed_folder(cause: OSError) -> OfficiaError | None:
    """The error that names the folder, if one on the way to the file may not be entered."""
    if cause.errno != errno.EACCES or not isinstance(cause.filename, str | Path):
        return None
    for folder in reversed(Path(cause.filename).parents):
        try:
            os.stat(f"{folder}/.")  # noqa: PTH116 (Path drops the dot, which asks to enter)
        except PermissionError:
            message = "You may not enter this folder."
            fix = "Ask for the right to, or name another."
            return OfficiaError(error("folder-closed", message, fix, Place(str(folder))))
        except OSError:
            break
    return None


@contextmanager
def needing_room() -> Iterator[None]:
    """Explain an ``OSError`` of a block that writes temporary files."""
    try:
        yield
    except OSError as cause:
        message = f"A temporary file could not be written: {cause.strerror or cause}."
        fix = "Make room, or set TMPDIR to a folder that has some."
        place = Place(str(tempfile.tempdir or ""))  # Unset, where no folder was usable.
        raise OfficiaError(error("temporary-unwritable", message, fix, place)) from cause


@contextmanager
def new_folder(path: Path) -> Iterator[Path]:
    """A hidden folder to fill, which takes the name ``path`` once the block has succeeded."""
    draft = path.with_name(f".{path.name}.{os.urandom(4).hex()}.part")
    try:
        with with_parents(path):
            draft.mkdir()
            try:
                yield draft
                draft.rename(path)  # This fails where a folder of that name holds anything.
            finally:
                shutil.rmtree(draft, ignore_errors=True)
    except OSError as cause:
        raise unwritable(path, cause) from cause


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
    draft = path.with_name(f".{path.name[:100]}.{os.urandom(4).hex()}.part")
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
