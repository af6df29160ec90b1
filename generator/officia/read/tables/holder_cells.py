"""Who held an office, from the cells of a row that name them."""

import re
from functools import cache
from typing import NamedTuple

from officia.lexicon.index import word_list, word_set
from officia.model.entries import Holder
from officia.model.facts import GENDERS, Form, Status
from officia.model.patterns import lazy_pattern
from officia.model.text import any_of, quoted
from officia.naco import normalize
from officia.read.cells import is_blank

_FOOTNOTE_MARK = r"\[\w{1,3}\]|[†‡*]+$"  # [12], [a], or a dagger at the end
# "James VI and I" is one man.
_TWO_NUMERALS = lazy_pattern(r" (?:and|&) [IVX]+$")


class HolderCell(NamedTuple):
    """What a ``person`` cell says."""

    names: tuple[str, ...]
    acting: bool = False
    vacant: bool = False


class _CellPatterns(NamedTuple):
    """What may stand beside a holder's name, or in its stead."""

    vacancy: re.Pattern[str]
    """``Vacant``, ``Office abolished (1922)``, ``?``, or a cell that is all in parentheses."""
    acting: re.Pattern[str]
    """``Acting: Smith``, ``Smith (interim)``, ``Smith, acting``."""
    remark: re.Pattern[str]
    """A footnote mark, ``(again)``, ``(jointly)``, ``(2nd term)``."""
    either: re.Pattern[str]
    """A quick test, for speed, that finds all that ``acting`` or ``remark`` could."""


@cache
def _patterns() -> _CellPatterns:
    def words(key: str) -> str:
        return any_of(word_set(key))

    nobody = any_of(word_set("vacancy-words", "abolition-words", "unknown-holder-words"))
    vacant = rf"(?:{words('vacancy-subjects')} )?(?:{nobody}|\?+)"
    acting = words("acting-after-name")
    acting_before = rf"^{words('acting-before-name')}: ?"
    acting_after = rf" ?(?:[(\[]|, | [-–] ){acting}(?:[)\]]|$)"
    remarks = (
        words("term-remarks"),
        words("term-remark-stems") + r"\w*",
        r"\w+ " + words("term-remark-nouns"),
    )
    return _CellPatterns(
        vacancy=re.compile(rf"\(.*\)|{vacant}(?: \(.*)?", re.IGNORECASE),
        acting=re.compile(f"{acting_before}|{acting_after}", re.IGNORECASE),
        remark=re.compile(rf" ?(?:{_FOOTNOTE_MARK}|\((?:{'|'.join(remarks)})\))"),
        either=re.compile(rf"[(\[†‡*:]|[,–-] (?i:{acting})"),
    )


def parse_holder_cell(text: str, jurisdiction: str) -> HolderCell:
    """The holders in ``A | B``, ``A & B``, ``A (acting)`` or, in Spain's row, ``A II of Spain``."""
    patterns = _patterns()
    if patterns.vacancy.fullmatch(text):
        return HolderCell((), vacant=True)
    acting_marks = 0
    if patterns.either.search(text):
        text = patterns.remark.sub("", text)
        text, acting_marks = patterns.acting.subn("", text)
    names = _joint(text)
    if " of " in text:
        names = tuple(_without_realm(name, jurisdiction) for name in names)
    return HolderCell(names, acting=acting_marks > 0)


def status_in(text: str) -> Status | None:
    """What a cell that names nobody says of the office. "Unknown" says nothing."""
    words = re.findall(r"\w+", text.lower())
    if not word_set("abolition-words").isdisjoint(words):
        return Status.ABOLISHED
    if not word_set("vacancy-words").isdisjoint(words):
        return Status.VACANT
    return None


def may_name_several(cell: str) -> bool:
    """Whether the lines of a cell could each be a whole name."""
    if "|" in cell or "&" in cell:  # The cell itself says where its names part.
        return False
    lines = [line for line in cell.split("\n") if not line.strip().startswith(("(", "["))]
    return sum(len(line.split()) > 1 for line in lines) > 1


def _joint(text: str) -> tuple[str, ...]:
    if "|" in text:
        return _by_position(text)
    if _TWO_NUMERALS.search(text):
        return (text,)
    if " & " in text:
        return tuple(text.split(" & "))
    if " and " in text and not _may_be_one_title(text):
        return tuple(text.split(" and "))
    return (text,) if text else ()


def _may_be_one_title(text: str) -> bool:
    """``Earl of Oxford and Asquith`` and ``Lord Mowbray and Stourton`` are one man each."""
    if " of " in text or "," in text:
        return True
    ranks = word_set("ranks-that-are-no-names")
    first, *others = text.split()
    return first in ranks and ranks.isdisjoint(others)


def _without_realm(name: str, jurisdiction: str) -> str:
    """The name without "of" and its own jurisdiction, unless that is a peer's title."""
    short = name.removesuffix(f" of {jurisdiction}")
    ends_in_title = short.endswith(tuple(word_set("peerages", "titles-with-realm")))
    if ends_in_title or "," in short:
        return name
    return short


def _by_position(text: str) -> tuple[str, ...]:
    """The values that ``|`` separates. A blank one keeps its position."""
    if not text:
        return ()
    values = map(str.strip, text.split("|"))
    return tuple("" if is_blank(value) else value for value in values)


def parse_genders(text: str) -> tuple[Form | None, ...]:
    """The title form for each holder."""
    forms = []
    for word in map(normalize, _by_position(text.replace("&", "|"))):
        form = next((f for f in (*GENDERS, Form.GENERAL) if word in word_list(f"gender-{f}")), None)
        if word and not form and word not in word_list("gender-unknown"):
            raise ValueError(f"{quoted(text)} is not a gender that Officia knows.")
        forms.append(form)
    return tuple(forms)


def holders_of(cells: tuple[tuple[str, ...], str, tuple[Form | None, ...]]) -> tuple[Holder, ...]:
    """Names, ids and forms, lined up. One form serves for all holders."""
    names, id_cell, forms = cells
    forms = forms or (None,)
    if len(names) == len(forms) == 1 and "|" not in id_cell:  # the usual row, first for speed
        return (Holder(names[0], id_cell, forms[0]),)
    ids = _by_position(id_cell)
    if not names and not ids:
        return ()
    holders = _lined_up(names, ids, forms)
    return tuple(holder for holder in holders if holder.name or holder.person_id)


def _lined_up(
    names: tuple[str, ...], ids: tuple[str, ...], forms: tuple[Form | None, ...]
) -> list[Holder]:
    names = names or ("",) * len(ids)
    ids = ids or ("",) * len(names)
    if len(forms) == 1:
        forms *= len(names)
    for field, values in (("person_id", ids), ("gender", forms)):
        if len(values) != len(names):
            counts = f"{len(names)} for person, but {len(values)} for {field}"
            raise ValueError(f"The row's values do not line up: {counts}.")
    return list(map(Holder, names, ids, forms))


def whole_name(name: str, surname: str, forename: str, middle_name: str, suffix: str) -> str:
    """``Wagner, Robert F., Jr.`` from columns that hold the parts apart.

    Beside one part's column, a column such as "Name" holds either the other part or the whole.
    """
    if name and not surname:
        if not forename or forename in name:
            return name
        surname = name
    elif name and not forename:
        surname_is_not_last = surname in name and not name.endswith(surname)
        if "," in name or surname_is_not_last:
            return name
        forename = name.removesuffix(surname).strip()
    return _inverted(surname, f"{forename} {middle_name}".strip(), suffix)


def _inverted(surname: str, forenames: str, suffix: str) -> str:
    separator = ", " if surname and forenames else " "
    return separator.join(filter(None, (surname, forenames, suffix)))
