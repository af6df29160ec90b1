"""Which column gives a field, by what its cells hold, where no header says so."""

from collections.abc import Callable, Sequence
from statistics import median

from officia.lexicon.index import lc_index
from officia.model.dates import Date
from officia.read.tables.column_advice import LONGEST_TERM, may_be_of_term
from officia.read.tables.grids import Grid, sample
from officia.read.tables.headers import key_of, names_field
from officia.read.typed_dates import parse_period
from officia.resolve.guessing.captions import title_in
from officia.resolve.identifying.candidates import candidates_for
from officia.resolve.identifying.codes import CodeReading, read_codes
from officia.resolve.identifying.typed_titles import role_in, splits_at_of

_MOST_WORDS_IN_A_NAME = 8
_NEARLY_AS_MANY = 0.8


def column_of_titles(grid: Grid, spare: Sequence[int]) -> int | None:
    """The column in which most cells are titles."""
    return _best(grid, spare, _is_title)


def column_of_places(grid: Grid, spare: Sequence[int], title: str) -> int | None:
    """The column in which most cells are jurisdictions; else one of their codes."""
    named = _best(grid, spare, _is_place)
    if named is not None:
        return named
    for at in spare:
        cells = set(sample(grid, at))
        may_be_codes = len(cells) > 1 and all(cell.isupper() for cell in cells)
        if may_be_codes and read_codes([(cell, title) for cell in cells], lc_index()).is_whole:
            return at
    return None


def column_of_terms(grid: Grid, spare: Sequence[int]) -> int | None:
    """The first column in which most cells have a start and an end, and not a lifetime apart."""
    for at in spare:
        if not may_be_of_term(grid, at):
            continue
        cells = sample(grid, at)
        lengths = [length for length in map(_years_in, cells) if length]
        if 2 * len(lengths) >= len(cells) > 0 and median(lengths) <= LONGEST_TERM:
            return at
    return None


def column_of_names(grid: Grid, spare: Sequence[int]) -> int | None:
    """The first column with about as many different names as any. A telling header goes first."""
    counts = {at: _count_names(sample(grid, at)) for at in spare}
    with_names = [at for at in spare if counts[at]]
    telling = [at for at in with_names if _may_head_names(grid.header[at])]
    candidates = telling or with_names
    most = max((counts[at] for at in candidates), default=0)
    return next((at for at in candidates if counts[at] >= _NEARLY_AS_MANY * most), None)


def column_of_fuller_names(grid: Grid, spare: Sequence[int], taken: int) -> int | None:
    """Another column of names that only adds to those taken: Clement I beside Clement."""
    for at in spare:
        if not names_field([grid.header[at]], "person"):
            continue
        pairs = [(row[taken], row[at]) for _, row in grid.rows if len(row) > max(taken, at)]
        if all(name in other for name, other in pairs) and any(a != b for a, b in pairs):
            return at
    return None


def _best(grid: Grid, spare: Sequence[int], fits: Callable[[str], bool]) -> int | None:
    """Of the columns in which most rows fit, the one with most different values that do."""
    counts = {}
    for at in spare:
        cells = sample(grid, at)
        fitting = set(filter(fits, set(cells)))
        if 2 * sum(cell in fitting for cell in cells) > len(grid.rows):
            counts[at] = len(fitting)
    return max(counts, key=counts.__getitem__, default=None)


def _is_title(text: str) -> bool:
    index = lc_index()
    text = index.without_acting(text)
    if role_in(text) or index.title_start(text, ()):
        return True
    forms = (text, *(bare for bare, _ in splits_at_of(text)))
    return any(index.office(form, None, ()) for form in forms)


def _is_place(text: str) -> bool:
    index = lc_index()
    return bool(candidates_for(text, CodeReading(), index).all or index.larger(text))


def _years_in(text: str) -> int:
    try:
        start, end = parse_period(text)
    except ValueError:
        return 0
    if isinstance(start, Date) and isinstance(end, Date):
        return end.year - start.year
    return 0


def _count_names(cells: Sequence[str]) -> int:
    """The different names, or 0 unless most cells are names. One of several words counts twice."""
    names = set(filter(_may_be_name, set(cells)))
    if 2 * sum(cell in names for cell in cells) <= len(cells):
        return 0
    return sum(1 + (" " in name) for name in names)


def _may_be_name(text: str) -> bool:
    begins_as_name = text[0].isalpha() and not text[0].islower()
    is_short = len(text.split()) <= _MOST_WORDS_IN_A_NAME
    is_key = " " not in text and any(map(str.isdigit, text))  # Q42
    return begins_as_name and is_short and not (is_key or _is_title(text) or _is_place(text))


def _may_head_names(header: str) -> bool:
    """``real_name``, or an office's title such as "Chief Minister"."""
    return names_field(key_of(header).split(), "person") or bool(title_in(header))
