"""Formats that Officia does not read, known by their first bytes so that it can name them."""

import codecs
import re

from officia.model.findings import DataError, Place, error

_EXPORT = "Export MARC 21 (ISO 2709, MARCXML, MARC-in-JSON or mnemonic text), or a list."
_UNPACK = "Unpack it first."
_HEAD = 2**12

_ARCHIVES = {
    "compressed with gzip": rb"\x1f\x8b",
    "compressed with bzip2": rb"BZh\d1AY",
    "compressed with xz": rb"\xfd7zXZ",
    "compressed with Zstandard": rb"\x28\xb5\x2f\xfd",
    "a 7z archive": rb"7z\xbc\xaf",
    "a RAR archive": rb"Rar!\x1a",
    "a tar archive": rb"(?s:.{257})ustar[\0 ]",
}
_RECORDS = {
    "Aleph sequential": rb"^\d{9} (?:FMT|LDR|\d{3})[ -~]{2} [A-Z] ",
    "SirsiDynix flat text": rb"^\*\*\* DOCUMENT BOUNDARY \*\*\*",
    "PICA": rb"^\d{3}[A-Z@](?:/\d+)? (?:\$|\x1f|\xc6\x92)",
    "MAB2": rb"^(?:### )?\d{5}[a-z]M2\.0",
    "RIS": rb"^TY  - ",
    "BibTeX": rb"^@[A-Za-z]+\{",
    "a PDF document": rb"\A%PDF-",
    "an RTF document": rb"\A\{\\rtf",
}
_METADATA = {
    # BIBFRAME declares MADS/RDF's namespace too, and that begins as MADS's own does.
    "BIBFRAME": rb"""[<"']https?://(?:id\.loc\.gov/ontologies/bibframe|bibframe\.org/vocab)/""",
    "MADS/RDF": rb"""[<"']https?://www\.loc\.gov/mads/rdf/""",
    "RDF": rb"^(?:@prefix|@base|PREFIX) |^<https?://[^>\s]+>\s+<|<(?:\w+:)?RDF\s",
    "HTML": rb"\A\s*<(?i:!doctype html|html)",
    "MODS or MADS": rb"\A\s*<(?s:.*)www\.loc\.gov/m[oa]ds",
}
# These could be a table or RDF, but are no list of headings.
_NO_LISTS = {
    "a ZIP archive": rb"\APK\x03\x04",
    "MARC in ISO 2709 from a pipe, or with a damaged start": rb"\x1e[ -~]{2}\x1f[a-z0-9]",
    "mnemonic MARC from a pipe, or without =LDR": rb"^=(?:LDR|\d{3})  ",
    "MARC as a display of lines": (
        rb"^(?:(?:LDR|LEADER|000)[ \t:]+)?[\d*]{5}[a-z]{2}[ -~]{13}45[0 ]"
        rb"|^\d{3}[ \t][\d_#\\ \t]{0,6}(?:[$|]|\xe2\x80\xa1|\xc7\x82)[a-z0-9]"
    ),
    **_METADATA,
    "XML other than MARCXML": rb"\A\s*<(?:\?xml|!--|[\w:.-]+(?:\s+[\w:]+=|>\s*<))",
    "MARC-in-JSON from a pipe, or with other text before": rb'"subfields"\s*:\s*\[\s*\{\s*"\w"',
    "JSON other than MARC-in-JSON": rb'\A\s*(?:\{\s*["}]|\[\s*(?:[{"\]]|\[\s*"))',
}


def refuse_foreign(data: bytes, file: str, *, tables: bool = False) -> None:
    """Raise if the data begins as another format does. ``tables`` lets any table pass."""
    head = data[:_HEAD]
    for name, start in _ARCHIVES.items():
        if re.match(start, head):
            raise _refusal(name, _UNPACK, file)
    if head.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        head = head.decode("utf-16", "replace").encode()
    head = head.removeprefix(codecs.BOM_UTF8).replace(b"\r", b"\n")
    formats = _RECORDS if tables else _RECORDS | _NO_LISTS
    for name, start in formats.items():
        if re.search(start, head, re.MULTILINE):
            raise _refusal(name, _EXPORT, file)


def refuse_other_metadata(data: bytes, file: str) -> None:
    """Raise if what should be MARC is BIBFRAME, MODS or the like."""
    for name, sign in _METADATA.items():
        if re.search(sign, data[:_HEAD].removeprefix(codecs.BOM_UTF8), re.MULTILINE):
            raise _refusal(name, _EXPORT, file)


def _refusal(name: str, fix: str, file: str) -> DataError:
    message = f"This file is {name}, which Officia does not read here."
    return DataError(error("format-unsupported", message, fix, Place(file)))
