"""A cell's text without what cannot be seen, and a finding where that may change its meaning."""

import re

from officia.model.findings import Finding, error, warning
from officia.model.patterns import lazy_pattern
from officia.model.text import clean, quoted
from officia.read.tables import limits

Flaws = dict[tuple[int, int], Finding]
"""By a cell's row number and column index, what to report if its column is read."""

# The two ways to keep a spreadsheet from computing a cell: '=1+1 and ="0042".
_KEPT_AS_TEXT = lazy_pattern(r"""'('*\s*[=+\-@＝＋－＠].*)|="([^"]*)\"""", re.DOTALL)
# How Excel stores a control character, which some programs pass on.
_EXCEL_ESCAPE = lazy_pattern(r"_x(00[01][0-9A-F])_")
# A terminal's colours and links, and the characters that turn text around.
_CONTROL = lazy_pattern(
    r"(?:\x1b\[|\x9b)[0-9;:?]{0,99}[@-~]|\x1b\][^\x07\x1b]{0,2000}(?:\x07|\x1b\\)|\x1b\([0B]"
    r"|[\x00-\x08\x0e-\x1f\x7f-\x84\x86-\x9f\u202d\u202e]"
)
_DIRECTION_MARK = lazy_pattern("[\u061c\u200e\u200f\u202a-\u202c\u2066-\u2069]")
_STRAY_BYTE = lazy_pattern("[\udc80-\udcff]")
# A group holds what the page shows in the markup's stead.
_MARKUP = lazy_pattern(
    r"(?i)<sup\b[^<>]*>[^<>]*</sup>"  # a footnote mark
    r"|(?P<line_break><br ?/?>)"
    r"|</?(?:a|b|i|u|p|em|strong|span|small|div|font|sup)(?: [^<>]*)?>"
    r"|\[\[(?:[^\[\]|]*\|)?([^\[\]]*)\]\]"  # [[Page|text]]
    r"|\[([^\[\]]*)\]\(http[^ ()]*\)"  # [text](address)
    r"|\*\*([^*]+)\*\*"  # **text**
    r"|(&#?\w{2,8};)"  # &eacute;
)
MARKUP_SIGNS = ("<", "[[", "](", "**", "&")
_WRAPPED_AT_HYPHEN = lazy_pattern(r"(?<=[^\W\d]-)\n(?=[^\W\d])")


class CleanCells(dict[str, str]):
    """Each distinct cell is cleaned once, and kept once. OverflowError for one that is too long."""

    def __init__(self) -> None:
        self.flawed: dict[str, Finding] = {}

    def __missing__(self, raw: str) -> str:
        if len(raw) > limits.LONGEST_CELL:
            raise OverflowError
        is_plain = raw.isprintable() and "_x00" not in raw  # the usual case, tested for speed
        text = clean(raw if is_plain else self._visible(raw))
        if text.startswith(("'", "=")) and (kept := _KEPT_AS_TEXT.fullmatch(text)):
            text = (kept[1] or kept[2]).strip()
        self[raw] = text
        return text

    def _visible(self, raw: str) -> str:
        typed = _EXCEL_ESCAPE.sub(lambda escape: chr(int(escape[1], 16)), raw)
        text = visible(typed)
        if _STRAY_BYTE.search(text):
            message = f"{_spelt_out(typed)} has a byte that is no character in the file's encoding."
            fix = "Retype that character and save as UTF-8, or name the code page with --encoding."
            self.flawed[raw] = error("byte-stray", message, fix)
            return _STRAY_BYTE.sub("\ufffd", text)
        if _CONTROL.search(typed):
            message = f"{_spelt_out(typed)} has control characters, and was read as {quoted(text)}."
            self.flawed[raw] = warning("control-removed", message, "Check it, and retype it.")
        return text


def visible(text: str) -> str:
    """The text without control characters, colour codes and marks of direction."""
    return _CONTROL.sub("", _DIRECTION_MARK.sub("", text))


def without_markup(text: str) -> str:
    """What a cell copied from HTML, a wiki or Markdown shows on the page."""
    import html

    def shown(markup: re.Match[str]) -> str:
        if markup["line_break"]:
            return " "
        return html.unescape("".join(markup.groups("")))

    plain = _MARKUP.sub(shown, text)
    if plain == text:
        return text
    return one_line(visible(plain))


def one_line(text: str) -> str:
    """A wrapped cell as it reads: ``Saxe-Coburg``, wherever the line was broken."""
    return " ".join(_WRAPPED_AT_HYPHEN.sub("", text).split())


def _spelt_out(text: str) -> str:
    """The text for a message, with an escape for each stray byte and control character."""
    shown = _STRAY_BYTE.sub(lambda byte: f"\\x{ord(byte[0]) & 0xFF:x}", text[:200])
    return quoted("".join(sign if sign.isprintable() else ascii(sign)[1:-1] for sign in shown))
