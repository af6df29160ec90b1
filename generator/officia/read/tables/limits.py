"""How large a table may be. Each limit is far above real use."""

from officia.model.findings import DataError, Place, error

LONGEST_CELL = 32_767
MOST_ROWS = 5_000_000
MOST_COLUMNS = 1_000
MOST_SHEET_CELLS = 50_000_000
MOST_SPARSE_CELLS = 10_000_000
LARGEST_UNPACKED = 2**30


def exceeded(what: str, limit: int, fix: str, place: Place) -> DataError:
    """The refusal of input past a limit."""
    return DataError(
        error("limit-exceeded", f"This exceeds the limit of {limit:,} {what}.", fix, place)
    )


def long_cell(place: Place) -> DataError:
    """The refusal of a cell past ``LONGEST_CELL``."""
    fix = "Shorten the cell, or close a quotation mark that was left open."
    return exceeded("characters in a cell", LONGEST_CELL, fix, place)


def many_rows(place: Place) -> DataError:
    """The refusal of a table past ``MOST_ROWS``."""
    return exceeded("rows", MOST_ROWS, "Split the table.", place)


def many_columns(place: Place) -> DataError:
    """The refusal of a row past ``MOST_COLUMNS``."""
    return exceeded("columns", MOST_COLUMNS, "Delete the columns that are not needed.", place)


def check_extent(rows: int, columns: int, place: Place, most: int = MOST_SHEET_CELLS) -> None:
    """Refuse a sheet that would take too much memory. ``place`` is its farthest cell."""
    if rows * columns > most or rows > MOST_ROWS:
        fix = "Delete the stray cells far below or to the right of the table."
        raise exceeded("cells in a sheet", most, fix, place)
