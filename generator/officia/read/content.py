"""Files on disk or in memory, as bytes and as text, whatever they were saved in."""

import codecs
import io
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from officia.files import note_read
from officia.model.findings import DataError, Finding, OfficiaError, Place, error, warning
from officia.model.patterns import lazy_pattern
from officia.read.foreign import refuse_foreign

LARGEST_FILE = 2**30
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# In order of likelihood: the first that spells the most plausible words is assumed.
_CODE_PAGES = ("cp1252", "cp1250", "cp1251", "mac-roman", "cp850", "cp1253")
_BEYOND_ASCII = lazy_pattern(rb"[\x80-\xff]")
# A word with such a byte.
_FOREIGN_WORD = lazy_pattern(rb"[A-Za-z]{0,30}[\x80-\xff][A-Za-z\x80-\xff]{0,30}")
_PUNCTUATION = lazy_pattern("[\xa0‘’“”„«»–—…°§€£·ºª]")
# Signs of a wrong code page: "Jos…e", a word that opens with a dagger, "Ìîñêâà".
_MISPLACED_PUNCTUATION = lazy_pattern("[a-z][–—…°§€£·„“«]+[a-z]|^[‚„…†‡]")
_FOUR_BEYOND_ASCII = lazy_pattern(r"[^\x00-\x7f]{4}")
_CONTROLS = lazy_pattern("[\x00-\x08\x0e-\x19]")
# UTF-8 that was once opened as Windows-1252, or a character that was lost for good.
_GARBLED = lazy_pattern("[ÃÅÄ][\x80-\x9f¡-¿€‚ƒ„†‡ˆ‰‹Œ™œŸ]|â€|\ufffd")
_SAMPLE = 2**16


class MemoryFile:
    """The content of an open file. It answers what the readers ask of a ``Path``."""

    def __init__(self, name: str, suffix: str, data: bytes) -> None:
        self.name = name
        self.stem = Path(name).stem
        self.suffix = suffix
        self.data = data

    def __str__(self) -> str:
        return self.name

    def open(self, mode: str) -> BinaryIO:
        return io.BytesIO(self.data)

    def is_file(self) -> bool:
        return True


File = Path | MemoryFile


def size_of(file: File) -> int:
    """Its length in bytes; 0 for a pipe."""
    return file.stat().st_size if isinstance(file, Path) else len(file.data)


@contextmanager
def opened(path: File) -> Iterator[BinaryIO]:
    """A file's bytes. OfficiaError if they cannot be had."""
    place = Place(str(path))
    try:
        with path.open("rb") as stream:
            note_read(path)
            yield stream
    except FileNotFoundError:
        fix = "Check the name and the folder."
        raise OfficiaError(error("file-missing", "There is no such file.", fix, place)) from None
    except OSError as cause:
        message = f"This could not be read: {cause.strerror or cause}."
        fix = "Name a file that you may read."
        raise OfficiaError(error("file-unreadable", message, fix, place)) from cause


def read_bytes(path: File, limit: int = LARGEST_FILE) -> bytes:
    """A file's content. DataError if it is empty or too large."""
    place = Place(str(path))
    with opened(path) as stream:
        if size_of(path) > limit:
            raise _too_large(limit, place)
        # A pipe does not tell its size.
        data = stream.read() if path.is_file() else stream.read(limit + 1)
    if len(data) > limit:
        raise _too_large(limit, place)
    if not data:
        raise DataError(empty_file(place))
    return data


def read_text(path: File, encoding: str = "", findings: list[Finding] | None = None) -> str:
    """A file's text. A warning that names an assumed code page is added to ``findings``."""
    return decode(read_bytes(path), str(path), encoding, findings)


def decode(
    data: bytes,
    file: str,
    encoding: str = "",
    findings: list[Finding] | None = None,
    *,
    keep_strays: bool = False,
) -> str:
    """Bytes as text. ``encoding`` applies to what is not Unicode by its mark or its form.

    With ``keep_strays``, a byte that is no character stays as a lone surrogate.
    """
    refuse_foreign(data, file, tables=True)
    remarks = [] if findings is None else findings
    name = _unicode_form(data) or encoding or _assumed(data, file, remarks, keep_strays)
    if keep_strays and name in ("utf-8", *_CODE_PAGES):
        text = data.decode(name, "surrogateescape")
    else:
        text = _decoded(data, name, file)
    text = text.lstrip("\ufeff")
    if _is_binary(text):
        raise DataError(_not_text(file))
    if not text or text.isspace():
        raise DataError(empty_file(Place(file)))
    remarks += _garbling(text, file)
    return text


def empty_file(place: Place) -> Finding:
    """The error for a file with nothing in it."""
    return error("file-empty", "The file is empty.", "Save it again, or name another.", place)


def _too_large(limit: int, place: Place) -> DataError:
    message = f"The file is larger than the limit of {limit / 2**20:,.0f} MB."
    return DataError(error("limit-exceeded", message, "Split it into several.", place))


def _is_binary(text: str) -> bool:
    sample = text[:_SAMPLE]
    return len(_CONTROLS.findall(sample)) > len(sample) // 20


def _garbling(text: str, file: str) -> Iterator[Finding]:
    if not text.isascii() and (garbled := _GARBLED.search(text)):
        message = f'"{garbled[0]}" looks like a letter that an earlier conversion garbled.'
        place = Place(file, text.count("\n", 0, garbled.start()) + 1)
        yield warning("text-garbled", message, "Retype it and any others.", place)


def _not_text(file: str) -> Finding:
    fix = "Name a text file, or save this one as CSV in UTF-8."
    return error("file-undecodable", "This is not a text file.", fix, Place(file))


def _unicode_form(data: bytes) -> str:
    for mark, name in _MARKS:
        if data.startswith(mark):
            return name
    # Without its mark, UTF-16 shows by a zero in every other byte of Latin text.
    sample = data[:_SAMPLE]
    even_zeros = sample[::2].count(0)
    odd_zeros = sample[1::2].count(0)
    margin = len(sample) // 16
    if even_zeros > 4 * odd_zeros + margin:
        return "utf-16-be"
    if odd_zeros > 4 * even_zeros + margin:
        return "utf-16-le"
    try:
        data.decode()
    except UnicodeDecodeError:
        return ""
    return "utf-8"


def _decoded(data: bytes, encoding: str, file: str) -> str:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as cause:
        line = data[: cause.start].decode(encoding, "replace").count("\n") + 1
        message = f"The file is read as {encoding}, but byte {data[cause.start]:#x} here is not."
        fix = "Retype that character and save as UTF-8, or name the code page with --encoding."
        raise DataError(error("file-undecodable", message, fix, Place(file, line))) from None
    except (LookupError, ValueError):
        message = f'"{encoding}" is not the name of an encoding.'
        fix = "Give --encoding a name such as cp1252, cp1250 or shift_jis."
        raise OfficiaError(error("file-unreadable", message, fix, Place(file))) from None


def _assumed(data: bytes, file: str, findings: list[Finding], keep_strays: bool) -> str:
    """The code page that makes the best sense of the words with a byte beyond ASCII."""
    words = _foreign_words(data)
    if 2 * sum(_unicode_form(word) == "utf-8" for word in words) >= len(words):
        return "utf-8"  # with stray bytes, which decoding will point out
    page = min(_CODE_PAGES, key=lambda page: sum(map(_oddity, _spelt(words, page))))
    spelt = _spelt(words, page)
    odd_words = list(filter(_oddity, spelt))
    if len(words) > 1 and 2 * len(odd_words) > len(words):
        if keep_strays and _are_strays(words):
            return "utf-8"
        message = "The file is neither Unicode nor in a code page that could be recognized."
        fix = "Save it as UTF-8, or name the code page, as in --encoding shift_jis."
        raise DataError(error("file-undecodable", message, fix, Place(file)))
    sample = ", ".join(f'"{word}"' for word in spelt[:5])
    message = f"The file is not Unicode. It was read as {page}, which gives {sample}."
    fix = f"Confirm with --encoding {page}, name another code page, or save the file as UTF-8."
    findings.append(warning("encoding-assumed", message, fix, Place(file)))
    return page


def _foreign_words(data: bytes) -> list[bytes]:
    """The first words that have a byte beyond ASCII, each once."""
    first = _BEYOND_ASCII.search(data)
    start = max(first.start() - 30, 0) if first else 0
    words = _FOREIGN_WORD.findall(data, start, start + 4 * _SAMPLE)
    return list(dict.fromkeys(words))[:500]


def _spelt(words: list[bytes], page: str) -> list[str]:
    return [word.decode(page, "replace") for word in words]


def _are_strays(words: list[bytes]) -> bool:
    """A few words with one such byte each are damage, and show no code page."""
    return len(words) < 10 and all(len(_BEYOND_ASCII.findall(word)) == 1 for word in words)


def _oddity(text: str) -> int:
    """How many signs a word shows of having been decoded with the wrong code page."""
    signs = len(_MISPLACED_PUNCTUATION.findall(text))
    for word in _PUNCTUATION.sub(" ", text).split():
        scripts = {unicodedata.name(letter, "?").split()[0] for letter in word}
        if not word.isalpha() or len(scripts) > 1:
            signs += 1
        if not _has_usual_case(word):
            signs += 1
        if "LATIN" in scripts and _FOUR_BEYOND_ASCII.search(word):
            signs += 1
    return signs


def _has_usual_case(word: str) -> bool:
    rest = word[1:]
    may_be_mac = "c" in word[:3]  # A capital follows Mc and Mac.
    return rest.islower() or rest.isascii() or word.isupper() or may_be_mac
