"""Of "Country", "State" and "City", the column that names the office's own jurisdiction."""

from collections.abc import Collection, Sequence

from officia.lexicon.index import lc_index, word_list, word_pairs
from officia.read.tables.headers import readings_of


def local_column(
    header: Sequence[str], titles: Collection[str], taken: Collection[int]
) -> int | None:
    """The column of cities in a table of mayors, of states for governors, of sees for bishops.

    None where the titles are not all of one such level, or no free column has that level.
    """
    levels = set(map(_level_of, titles))
    if len(levels) != 1 or not (level := levels.pop()):
        return None
    words = word_list(f"{level}-headers")
    for at, cell in enumerate(header):
        if at not in taken and not words.isdisjoint(readings_of(cell)):
            return at
    return None


def _level_of(title: str) -> str:
    """``city`` for Mayor or Alcalde; nothing for an office that a whole country may have."""
    index = lc_index()
    match = index.office(index.without_acting(title), None, ())
    if match is None or match.type is None:
        return ""
    return word_pairs("levels-of-offices").get(match.type.key, "")
