"""The subfields of an X00 field with another name."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from officia.auditor.body_renaming import respelt_name
from officia.auditor.name_clues import dates_in, name_key
from officia.naco import one_spelling
from officia.read.marc.record import Field, Record, Subfield, personal_name_positions

_WORD = re.compile(r"[^\s(),.]+")
_RELATOR_CODES = "ej"
_TITLE_CODES = "tk"
_NO_MARK_AFTER = ("-", "–")
# After these a field's closing period is left out, so that its absence shows no custom.
_ENDS_A_FIELD = (".", "-", "–", ")", "?", "!")


def words_of(name: Sequence[Subfield]) -> list[str]:
    """A name's words as they are spelt, however it is punctuated and divided into subfields."""
    return _WORD.findall(one_spelling(" ".join(text for _, text in name)))


class PersonRenaming(NamedTuple):
    """A personal name as found, and the right one."""

    old: tuple[Subfield, ...]
    new: tuple[Subfield, ...]

    @property
    def text(self) -> str:
        return " ".join(text for _, text in self.new)

    @property
    def changes_words(self) -> bool:
        return name_key(self.old) != name_key(self.new)

    @property
    def changes_dates(self) -> bool:
        return dates_in(self.old) != dates_in(self.new)

    def applied(self, field: Field, record: Record, decomposed: bool) -> Field:
        positions = personal_name_positions(field)
        old = [field.subfields[at] for at in positions]
        others = [subfield for at, subfield in enumerate(field.subfields) if at not in positions]
        before, after = others[: positions[0]], others[positions[0] :]
        if record.omits_punctuation:
            new = [(code, text.rstrip(",")) for code, text in self.new]
        else:
            new = _ending_in(_closing_mark(old, after, record), self.new)
        return field._replace(subfields=(*before, *respelt_name(new, old, decomposed), *after))

    def carried(self, other: Field, record: Record) -> Field:
        name = tuple(other.subfields[at] for at in personal_name_positions(other))
        if not self.changes_dates or not dates_in(name) or dates_in(name) != dates_in(self.old):
            return other
        redated = PersonRenaming(name, self.new).with_old_words()
        return redated.applied(other, record, decomposed=False)

    def with_old_words(self) -> "PersonRenaming":
        dates = dates_in(self.new)
        if not dates or not dates_in(self.old):
            return self._replace(new=self.old)
        *first, (last_code, last) = self.old
        name = [(code, dates if code == "d" else text) for code, text in first]
        name.append((last_code, dates if last_code == "d" else last.rstrip(",")))
        return self._replace(new=tuple(name))


def _closing_mark(old: list[Subfield], after: list[Subfield], record: Record) -> str:
    """The punctuation that what follows the name calls for. ``1913-`` had none to copy."""
    following = [code for code, _ in after if code.isalpha()]
    if not following:
        _, last = old[-1]
        return "." if not record.is_authority and last.rstrip().endswith(_ENDS_A_FIELD) else ""
    if following[0] in _RELATOR_CODES:
        return ","
    return "." if following[0] in _TITLE_CODES else ""


def _ending_in(mark: str, name: Sequence[Subfield]) -> list[Subfield]:
    *first, (code, last) = name
    if last.endswith(_NO_MARK_AFTER) or (mark == "." and last.endswith(_ENDS_A_FIELD)):
        return list(name)
    return [*first, (code, last + mark)]
