"""The lines that git leaves in a text file when two changes to it conflict."""

from officia.model.findings import DataError, Place, error
from officia.model.patterns import lazy_pattern

_MARKS = tuple(sign * 7 for sign in "<=>")
# "<<<<<<< HEAD" or "=======". A spreadsheet that saves the file adds separators: "=======,,".
_MARKER = lazy_pattern(r"(?:<{7}|>{7})(?:[ ,;\t|].*)?|={7}[ ,;\t|]*")
_LINE_END = lazy_pattern(r"\r\n|\r|\n")


def refuse_conflict_markers(text: str, file: str, lines_before: int = 0) -> None:
    """Refuse the whole file: without its markers it would still hold both versions of some rows."""
    if not any(mark in text for mark in _MARKS):  # For speed.
        return
    for number, line in enumerate(_LINE_END.split(text), start=lines_before + 1):
        if _MARKER.fullmatch(line):
            message = f"The line {line[:7]} is git's mark of a conflict between two versions."
            fix = f"Keep the right rows, and delete each line that starts {', '.join(_MARKS)}."
            raise DataError(error("merge-conflict", message, fix, Place(file, number)))
