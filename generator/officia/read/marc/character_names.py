"""MARCMaker's names for characters, such as ``{acute}e``, read and written."""

import re
import unicodedata

from officia.model.patterns import lazy_pattern
from officia.model.text import split_pairs
from officia.read.marc.marc8 import extended_latin, from_marc8, to_marc8, without_references

_RESERVED = {"dollar": "$", "lcub": "{", "rcub": "}", "bsol": "\\"}
# The extended Latin set of MARC-8, by its codes.
_CODES = split_pairs(
    "Lstrok=A1 Ostrok=A2 Dstrok=A3 THORN=A4 AElig=A5 OElig=A6 softsign=A7 middot=A8 flat=A9 reg=AA "
    "plusmn=AB Ohorn=AC Uhorn=AD mlrhring=AE mllhring=B0 lstrok=B1 ostrok=B2 dstrok=B3 thorn=B4 "
    "aelig=B5 oelig=B6 hardsign=B7 inodot=B8 pound=B9 eth=BA ohorn=BC uhorn=BD deg=C0 scriptl=C1 "
    "phono=C2 copy=C3 sharp=C4 iquest=C5 iexcl=C6 hooka=E0 grave=E1 acute=E2 circ=E3 tilde=E4 "
    "macr=E5 breve=E6 dot=E7 uml=E8 caron=E9 ring=EA llig=EB rlig=EC rcommaa=ED dblac=EE candra=EF "
    "cedil=F0 ogon=F1 dotb=F2 dbldotb=F3 ringb=F4 dblunder=F5 under=F6 commab=F7 rcedil=F8 "
    "breveb=F9 ldbltil=FA rdbltil=FB commaa=FE"
)
_SYNONYMS = split_pairs("alif=AE ayn=B0 diaer=E8 hookr=F1 circb=F4 hookl=F7")
_OTHERS = _RESERVED | {"esc": "\x1b", "joiner": "\u200d", "nonjoin": "\u200c"}
_NAMES = {int(code, 16): name for name, code in _CODES.items()} | {
    ord(character): name for name, character in _RESERVED.items()
}
_ESCAPES = str.maketrans({character: f"{{{name}}}" for name, character in _RESERVED.items()})
_NAME = lazy_pattern(r"\{([\w+]{1,12})\}")  # {acute}, {E2}, {U+0416}
_TOKEN = lazy_pattern(rf"{_NAME.pattern}|.", re.DOTALL)
_MARC8_CODE = lazy_pattern("[2-9A-F][0-9A-F]|1B")
# U+0416, for any character but half of a surrogate pair.
_CODE_POINT = lazy_pattern(r"U\+(?![Dd][89A-Fa-f]..$)((?:10|[0-9A-Fa-f])?[0-9A-Fa-f]{4})")


def unescaped(text: str) -> str:
    """The text, composed. A name that is not known stays as it is.

    >>> unescaped("{acute}e {Scommab} {E8}u")
    'é Ș ü'
    """
    if "{" in text:
        text = _with_characters(text)
        if "\x1b" in text:  # {esc} switches to another of MARC-8's scripts.
            text = from_marc8(b"\x1b".join(map(to_marc8, text.split("\x1b"))))
        text = unicodedata.normalize("NFC", text)
    return without_references(text)


def escaped(text: str, *, in_ascii: bool = False) -> str:
    """The text with names for the reserved characters, or for all beyond ASCII too."""
    if not in_ascii:
        return text.translate(_ESCAPES)
    names = (f"{{{_NAMES[code]}}}" if code in _NAMES else _plain(code) for code in to_marc8(text))
    return "".join(names)


def unknown_name(text: str) -> str:
    """The first name in braces that stands for no known character, or nothing."""
    return next((name[0] for name in _NAME.finditer(text) if not _character(name[1])), "")


def has_named_letters(text: str) -> bool:
    """Whether anything but the reserved characters is given by name."""
    return any(name not in _RESERVED for name in _NAME.findall(text))


def _with_characters(text: str) -> str:
    """The text with its names replaced. As in MARC-8, a named diacritic precedes its letter."""
    letters = []
    marks = ""
    for token in _TOKEN.finditer(text):
        name = token[1]
        character = _character(name) if name else ""
        # A code point such as {U+0301} stands in Unicode's order already.
        if character and "+" not in name and unicodedata.combining(character[0]):
            marks += character
        else:
            letters.append((character or token[0]) + marks)
            marks = ""
    return "".join(letters) + marks


def _plain(code: int) -> str:
    return chr(code) if code < 0x80 else f"{{{code:02X}}}"


def _character(name: str) -> str:
    """Beyond MARC-8, MARCMaker's names are a letter with a diacritic, or those of SGML."""
    from html.entities import html5

    code = _CODES.get(name) or _SYNONYMS.get(name, name)
    if _MARC8_CODE.fullmatch(code):
        return chr(int(code, 16)) if code < "7F" else extended_latin(int(code, 16))
    if point := _CODE_POINT.fullmatch(name):
        return chr(int(point[1], 16))
    if known := _OTHERS.get(name) or html5.get(f"{name};"):
        return known
    mark = _CODES.get(name[1:]) or _SYNONYMS.get(name[1:], "")
    if mark >= "E0":  # a diacritic, as in {Scommab}
        return name[0] + extended_latin(int(mark, 16))
    return name if len(name) == 1 else ""
