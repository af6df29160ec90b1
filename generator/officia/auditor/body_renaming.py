"""The subfields of an X10 field with another name, spelt and divided as the old one was."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from officia.auditor.rechecking import name_levels
from officia.auditor.verdicts import with_dash
from officia.model.headings import AccessPoint, with_period
from officia.naco import normalize, one_spelling
from officia.read.marc.marc8 import in_halves
from officia.read.marc.record import Field, Record, Subfield, name_positions
from officia.rules.parse.levels import SUBFIELD
from officia.rules.parse.parser import ParsedHeading

_WORD = re.compile(r"[^\s(),.:;]+")
_HALF_A_LIGATURE = "\ufe20"
_LEVEL_CODES = "ab"


class BodyRenaming(NamedTuple):
    """A corporate name as found, and the right one."""

    parsed: ParsedHeading
    new: AccessPoint

    @property
    def text(self) -> str:
        return self.new.text + self._ending.replace(SUBFIELD, " ")

    @property
    def changes_words(self) -> bool:
        old, new = (point._replace(years="").text for point in (self.parsed.point, self.new))
        return normalize(old) != normalize(new)

    @property
    def changes_dates(self) -> bool:
        return with_dash(self.parsed.point.years, "-") != with_dash(self.new.years, "-")

    @property
    def _ending(self) -> str:
        """What follows the name. An abbreviation's own period is not doubled."""
        if self.new.text.endswith("."):
            return self.parsed.ending.removeprefix(".")
        return self.parsed.ending

    def applied(self, field: Field, record: Record, decomposed: bool) -> Field:
        ending, *subordinate = self._ending.split(SUBFIELD)
        positions = _heading_positions(field, len(subordinate))
        positions, ending = _without_additions(field, positions, ending)
        old = [field.subfields[at] for at in positions]
        unpunctuated = {}
        if record.omits_punctuation:  # Those of its subfields that stay get no period.
            unpunctuated = _by_spelling_with_period(old if subordinate else old[:-1])
        new = respelt_name(_name_subfields(self.new, ending, old), old, decomposed, unpunctuated)
        others = [subfield for at, subfield in enumerate(field.subfields) if at not in positions]
        return field._replace(subfields=(*others[: positions[0]], *new, *others[positions[0] :]))

    def carried(self, other: Field, record: Record) -> Field:
        """The holder's name goes along too, where the other form spells it the same."""
        old = self.parsed.point
        subfields = list(other.subfields)
        for at in name_positions(other)[1:]:
            code, text = subfields[at]
            text = _with_part(text, old.years, self.new.years, r"(?:^|(?<=\())", r"(?= *[:)]|$)")
            text = _with_part(text, old.name, self.new.name, r"(?:^|(?<=: ))", r"(?=\))")
            subfields[at] = (code, text)
        return other._replace(subfields=tuple(subfields))

    def with_old_words(self) -> "BodyRenaming":
        old = self.parsed.point
        return self._replace(new=self.new._replace(body=old.body, title=old.title))


def _with_part(text: str, old: str, new: str, before: str, after: str) -> str:
    """The text with ``new`` where ``old`` stands between these two patterns."""
    if not old or not new or old == new:
        return text
    for form in ("NFC", "NFD"):
        spelt = re.escape(unicodedata.normalize(form, old))
        if found := re.search(before + spelt + after, text):
            return text[: found.start()] + unicodedata.normalize(form, new) + text[found.end() :]
    return text


def _heading_positions(field: Field, subordinate_bodies: int) -> list[int]:
    """Where the official's own heading stands: before any bodies that are entered under it."""
    positions = name_positions(field)
    if not subordinate_bodies:
        return positions
    levels = [at for at in positions if field.subfields[at][0] in _LEVEL_CODES]
    return [at for at in positions if at < levels[-subordinate_bodies]]


def _without_additions(field: Field, positions: list[int], ending: str) -> tuple[list[int], str]:
    """The positions and the ending, less a meeting's number, date or place, which stay as found."""
    kept = list(positions)
    while kept:
        code, value = field.subfields[kept[-1]]
        if code in _LEVEL_CODES or not ending.endswith(f" {value}"):
            break
        ending = ending.removesuffix(f" {value}")
        kept.pop()
    return kept, ending


def _name_subfields(point: AccessPoint, ending: str, old: list[Subfield]) -> list[Subfield]:
    first, *lower = name_levels(point, ending)
    levels = [("a", first), *(("b", level) for level in lower)]
    last_level = max((at for at, (code, _) in enumerate(old) if code in _LEVEL_CODES), default=0)
    additions = old[last_level + 1 :]
    if not (additions and point.name and len(additions) <= 2):
        return levels
    return [*levels[:-1], *_divided(point, ending, old[last_level], additions)]


def _divided(
    point: AccessPoint, ending: str, title: Subfield, additions: list[Subfield]
) -> list[Subfield]:
    """The last level, where the old field has the years or the name in subfields of their own."""
    codes = [code for code, _ in additions]
    _, old_title = title
    if len(codes) == 1 and any(map(str.isdigit, old_title)):
        return [("b", f"{point.title} ({point.years} :"), (codes[0], f"{point.name}){ending}")]
    if len(codes) == 1:
        return [("b", point.title), (codes[0], f"({point.years} : {point.name}){ending}")]
    if any("(" in text or ")" in text for _, text in (title, *additions)):
        years, name = f"({point.years} :", f"{point.name}){ending}"
    else:
        years, name = point.years, point.name + ending
    return [("b", point.title), (codes[0], years), (codes[1], name)]


def _by_spelling_with_period(subfields: list[Subfield]) -> dict[Subfield, Subfield]:
    return {(code, one_spelling(with_period(value))): (code, value) for code, value in subfields}


def spelling_of_subfields(subfields: Iterable[Subfield]) -> list[Subfield]:
    """The subfields, however they were converted from MARC-8."""
    return [(code, one_spelling(text)) for code, text in subfields]


def respelt_name(
    new: list[Subfield],
    old: list[Subfield],
    decomposed: bool,
    stand_ins: Mapping[Subfield, Subfield] | None = None,
) -> list[Subfield]:
    """The new subfields. One that differs only in spelling, or has a stand-in, stays as it was."""
    unchanged = dict(zip(spelling_of_subfields(old), old, strict=True)) | dict(stand_ins or {})
    old_text = " ".join(value for _, value in old)
    if not old_text.isascii():  # The field's own accents say more than the rest of its record.
        decomposed = not unicodedata.is_normalized("NFC", old_text)
    subfields = []
    for code, value in new:
        as_it_was = unchanged.get((code, one_spelling(value)))
        subfields.append(as_it_was or (code, _spelt_like(old_text, value, decomposed)))
    return subfields


def _spelt_like(old: str, new: str, decomposed: bool) -> str:
    """Each word that stays keeps its spelling; new ones follow the old text's conventions."""
    if _HALF_A_LIGATURE in old:
        new = in_halves(new)
    new = unicodedata.normalize("NFD" if decomposed else "NFC", new)
    words = {one_spelling(word): word for word in _WORD.findall(old)}
    return _WORD.sub(lambda word: words.get(one_spelling(word[0]), word[0]), new)
