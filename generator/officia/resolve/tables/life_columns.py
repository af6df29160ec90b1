"""The birth and death that stand beside a term. A bad one is reported, and costs no row."""

import re
from collections.abc import Sequence
from functools import cache, partial

from officia.lexicon.index import word_list, word_set
from officia.model.dates import Date, year_ending_in
from officia.model.entries import Holder
from officia.model.findings import warning
from officia.model.patterns import lazy_pattern
from officia.model.text import any_of, quoted
from officia.naco import normalize
from officia.read.tables.headers import LIFE, speaks_of_life
from officia.read.tables.table import Table
from officia.read.tables.wikidata_cells import may_be_year_alone
from officia.read.typed_dates import parse_date, split_period

# Anne (1665-1714), and perhaps a footnote's mark: [a]
_AFTER_A_NAME = lazy_pattern(r"(.+?),? ?\(([^()]*\d{3}[^()]*)\)(?: ?\[\w{1,3}\])*")
_BEFORE_CHRIST = lazy_pattern(r" ?B\.?C\.?(?:E\.?)?$")


def names_and_lives(table: Table) -> tuple[list[str], list[str]]:
    """The cells of ``person`` and ``life``. Under "Name (birth-death)" one cell holds both."""
    names = table.texts("person")
    lives = table.texts("life")
    if speaks_of_life(table.header("person")):
        for row, name in enumerate(names):
            if both := _AFTER_A_NAME.fullmatch(name):
                names[row] = both[1]
                lives[row] = lives[row] or both[2]
    return names, lives


def with_life_dates(
    table: Table, holders: list[tuple[Holder, ...]], lives: Sequence[str], order: str
) -> list[tuple[Holder, ...]]:
    """Each row's holders, with the dates that the row gives them."""
    if not any(field in table for field in LIFE) and not any(lives):
        return holders
    reader = _LifeReader(table, order)
    dated = list(holders)
    cells = zip(table.texts("birth"), table.texts("death"), lives, strict=True)
    for row, (born, died, life) in enumerate(cells):
        if not holders[row]:
            continue
        if born or died:
            dated[row] = reader.dated(row, holders[row], born, died)
        elif life:
            dated[row] = reader.dated(row, holders[row], *_ends_of(life))
    return dated


class _LifeReader:
    """Reads the births and deaths of one table, and warns of those that it leaves out."""

    def __init__(self, table: Table, order: str) -> None:
        self._table = table
        # For speed: a holder's dates recur with each term.
        self._parse = cache(partial(_dates, order))

    def dated(
        self, row: int, holders: tuple[Holder, ...], born: str, died: str
    ) -> tuple[Holder, ...]:
        """The holders of a row, with the births and deaths in these two texts."""
        births = self._read(row, "birth", born, len(holders))
        deaths = self._read(row, "death", died, len(holders))
        dated = []
        for holder, birth, death in zip(holders, births, deaths, strict=True):
            if birth and death and death.is_before(birth):
                cause = f"The life from {quoted(born)} to {quoted(died)} ends before it begins."
                self._warn(row, "death", cause, "Correct it. A year before Christ needs B.C.")
                return holders
            dated.append(Holder(holder.name, holder.person_id, holder.form, birth, death))
        return tuple(dated)

    def _read(self, row: int, field: str, text: str, count: int) -> list[Date | None]:
        try:
            return self._parse(text, count)
        except ValueError as cause:
            fix = "Write it as 1896 or 1896-05-19, with | between those of joint holders."
            self._warn(row, field, str(cause), fix)
            return [None] * count

    def _warn(self, row: int, field: str, cause: str, fix: str) -> None:
        table = self._table
        column = next(each for each in (field, "life", "person") if each in table)
        message = f"{cause} The row was read without it."
        table.findings.append(warning("life-date-dropped", message, fix, table.place(row, column)))


@cache
def _one_end() -> re.Pattern[str]:
    """Matches ``b. 1946`` and ``(died 1714)``. The first group is set for a birth."""
    born = any_of(word_set("born-in-cells"))
    died = any_of(word_set("died-in-cells"))
    return re.compile(rf"\(?(?:({born})|{died}) ?([^()]+)\)?", re.IGNORECASE)


def _ends_of(life: str) -> tuple[str, str]:
    """The birth and the death in one text. Either may be empty."""
    if one := _one_end().fullmatch(life):
        is_birth, date = one.groups()
        return (date, "") if is_birth else ("", date)
    born, died = split_period(life)
    if born == died:
        return born, ""
    if not born.isdecimal():
        return born, died
    if len(born) == 4 and len(died) == 2 and died.isdecimal():  # 1850-99
        return born, str(year_ending_in(int(born), died))
    if era := _BEFORE_CHRIST.search(died):  # 100-44 B.C.
        return born + era[0], died
    return born, died


def _dates(order: str, text: str, count: int) -> list[Date | None]:
    """A date, or None, for each of ``count`` holders."""
    if not text:
        return [None] * count
    values = [value.strip() for value in text.split("|")]
    if len(values) != count:
        raise ValueError(f"{quoted(text)} does not give one date for each holder.")
    return [_date(value, order) for value in values]


def _date(text: str, order: str) -> Date | None:
    if normalize(text) in word_list("living-words"):
        return None
    date = parse_date(text, order)
    if not isinstance(date, Date):
        return None
    return date.in_years if may_be_year_alone(text) else date
