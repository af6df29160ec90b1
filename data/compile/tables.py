"""Reading and writing CSV."""

import csv
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from data.compile.model import CompileError

Row = dict[str, str]


def read_table(path: Path, delimiter: str = ",") -> list[Row]:
    try:
        with path.open(encoding="utf-8-sig", newline="") as file:
            return list(csv.DictReader(file, delimiter=delimiter, restval=""))
    except (OSError, UnicodeError, csv.Error) as error:
        raise CompileError(f"{path}: cannot be read as a table in UTF-8 ({error}).") from error


def write_table(path: Path, columns: Sequence[str], rows: Iterable[Mapping[str, str]]) -> None:
    """Write the columns of the rows, and replace the old file only when the new one is whole."""
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".{path.name}.part")
    with draft.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, columns, extrasaction="ignore", lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows)
    draft.replace(path)
