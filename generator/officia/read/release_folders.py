"""A folder of releases: ``releases/2026.1/officials.ttl``, and so on for each version."""

import re
from pathlib import Path

from officia.formats import TABLE_SUFFIXES
from officia.model.findings import DataError, OfficiaError, Place, error
from officia.rdf.namespaces import DCT, OFFICIA
from officia.rdf.nodes import value_of
from officia.read.quads import quads_of

VOCABULARY = "officials.ttl"
CHANGE_LIST = "changes.csv"
CHANGED_RECORDS = "changes.mrc"

_NUMBER = f"{OFFICIA}releaseNumber"
_DIGITS = re.compile(r"\d+")


def is_released(file: Path) -> bool:
    """Whether a file is the vocabulary of a release that ``officia release`` wrote."""
    return file.name == VOCABULARY and file.with_name(CHANGED_RECORDS).is_file()


def vocabulary_in(folder: Path) -> Path | None:
    """The vocabulary that a release or a folder of releases stands for. Tables go before it."""
    if is_released(folder / VOCABULARY):
        return folder / VOCABULARY
    if any(_is_table(entry) for entry in _entries(folder)):
        return None
    return newest_in(folder)


def newest_in(folder: Path) -> Path | None:
    """The vocabulary of the release that was made last, whatever the versions are called."""
    files = [entry / VOCABULARY for entry in _entries(folder) if _is_release(entry)]
    return max(files, key=_age, default=None)


def is_empty_folder(path: Path) -> bool:
    """Whether it is a folder that waits for its first release."""
    return path.is_dir() and not _entries(path)


def _entries(folder: Path) -> list[Path]:
    """What a folder holds, but for a README and what is hidden, such as an unfinished release."""
    try:
        entries = sorted(folder.iterdir()) if folder.is_dir() else []
    except OSError as cause:
        message = f"This folder could not be read: {cause.strerror}."
        fix = "Check that you may open it."
        raise OfficiaError(error("file-unreadable", message, fix, Place(str(folder)))) from None
    return [entry for entry in entries if not entry.name.lower().startswith((".", "readme"))]


def _is_table(entry: Path) -> bool:
    return entry.suffix.lower() in TABLE_SUFFIXES and not entry.is_dir()


def _is_release(entry: Path) -> bool:
    """One that has lost its vocabulary still counts, or an older one would pass for the newest."""
    return entry.is_dir() and any(e.name in (VOCABULARY, CHANGED_RECORDS) for e in _entries(entry))


def _age(file: Path) -> tuple[int, str, str]:
    """A release's number. Vocabularies that were put there by hand go by day, and then by name."""
    stated = _about_the_scheme(file)
    number = stated.get(_NUMBER, "")
    if is_released(file) and not number.isdecimal():
        message = "This release does not state its officia:releaseNumber."
        fix = "Restore the file as it was released, or move its folder away."
        raise DataError(error("release-damaged", message, fix, Place(str(file))))
    name = _DIGITS.sub(lambda digits: digits[0].zfill(20), file.parent.name)  # 9 before 10
    return int(number) if number.isdecimal() else 0, stated.get(f"{DCT}issued", ""), name


def _about_the_scheme(file: Path) -> dict[str, str]:
    """The number and the day, which stand at the start of the file. The rest is not read."""
    stated = {}
    for quad in quads_of(file):
        if quad.predicate.value in (_NUMBER, f"{DCT}issued"):
            stated[quad.predicate.value] = value_of(quad.object).text
        if _NUMBER in stated:
            break
    return stated
