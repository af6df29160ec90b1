"""A site's files, and the folder that they replace whole or not at all."""

import os
import secrets
import shutil
import unicodedata
from collections.abc import Callable, Iterable
from pathlib import Path

from officia import progress
from officia.files import check_unread, unwritable, with_parents
from officia.model.findings import OfficiaError, Place, error

Files = dict[str, Callable[[], Iterable[str]]]
"""By path, a function that gives the file's text. Nothing is rendered before it is asked for."""

MANIFEST = ".officia-site"
"""The list of what was written, by which a later run knows that it may remove it."""

_LEFT_BY_FILE_MANAGERS = {".DS_Store", "Thumbs.db", "desktop.ini"}


def check_replaceable(folder: Path) -> None:
    """Refuse a folder that holds anything but an earlier site."""
    try:
        if folder.exists() and not folder.is_dir():
            raise _occupied(folder, "This is a file, and a site is a folder.")
        if foreign := _foreign_path_in(folder):
            message = f"The folder would be replaced, but {foreign} is no part of an Officia site."
            raise _occupied(folder, message)
        if Path.cwd().is_relative_to(folder.resolve()):
            raise _occupied(folder, "The folder would be replaced, but you are working in it.")
    except OSError as cause:
        raise unwritable(folder, cause) from cause


def replace_folder(folder: Path, files: Files) -> None:
    """Write the files beside the folder, then put them in its place."""
    check_unread(folder)
    try:
        with with_parents(folder.resolve()) as target:
            _replace(folder, target, files)
    except OSError as cause:
        raise unwritable(folder, cause) from cause


def _replace(folder: Path, target: Path, files: Files) -> None:
    stem = f".{target.name[:50]}.{secrets.token_hex(4)}"
    draft, earlier = target.parent / f"{stem}.part", target.parent / f"{stem}.old"
    try:
        _write(draft, files)
        check_replaceable(folder)
        if target.exists():
            shutil.copymode(target, draft)
            target.rename(earlier)
        draft.rename(target)
    finally:
        if earlier.exists() and not target.exists():
            earlier.rename(target)
        try:
            _remove(draft, earlier)
        except KeyboardInterrupt:  # A large site takes long enough to be interrupted here.
            _remove(draft, earlier)
            raise


def _remove(*folders: Path) -> None:
    for folder in folders:
        shutil.rmtree(folder, ignore_errors=True)


def _write(draft: Path, files: Files) -> None:
    made = None
    for path, text_of in progress.counted(files.items(), "Writing pages", len(files)):
        file = draft / path
        if file.parent != made:
            made = file.parent
            made.mkdir(parents=True, exist_ok=True)
        with file.open("xb") as stream:
            stream.writelines(map(str.encode, text_of()))
    (draft / MANIFEST).write_bytes("".join(f"{path}\n" for path in files).encode())


def _foreign_path_in(folder: Path) -> str:
    """The first thing in the folder that its manifest does not list, or ""."""
    if not folder.exists():
        return ""
    ours = _listed_in_manifest(folder)
    for parent, folders, names in os.walk(folder, onerror=_fail):
        within = Path(parent).relative_to(folder)
        if within.parts and not folders and not names:  # A site has no empty folder.
            return within.as_posix()
        links = [name for name in folders if Path(parent, name).is_symlink()]
        for name in sorted({*names, *links} - _LEFT_BY_FILE_MANAGERS):
            path = (within / name).as_posix()
            if unicodedata.normalize("NFC", path) not in ours:
                return path
    return ""


def _listed_in_manifest(folder: Path) -> set[str]:
    """The paths in NFC, since some file systems give names back decomposed."""
    manifest = folder / MANIFEST
    listed = manifest.read_text("utf-8", "replace") if manifest.is_file() else ""
    return {MANIFEST, *unicodedata.normalize("NFC", listed).split("\n")}


def _fail(cause: OSError) -> None:
    raise cause


def _occupied(folder: Path, message: str) -> OfficiaError:
    fix = "Name a new or empty folder."
    return OfficiaError(error("folder-occupied", message, fix, Place(str(folder))))
