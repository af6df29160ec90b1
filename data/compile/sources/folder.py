"""The folder of sources, which remembers what was read from it."""

from hashlib import sha256
from pathlib import Path

from data.compile.model import CompileError
from data.compile.tables import Row, read_table

RECORD_COLUMNS = ("file", "repository", "path", "licence", "credit", "sha256")


class SourceFolder:
    """A folder whose ``SOURCES.tsv`` gives each file's origin, licence and credit."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._origins = {row.get("file"): row for row in read_table(path / "SOURCES.tsv", "\t")}
        self.record: dict[str, Row] = {}

    def rows(self, name: str) -> list[Row]:
        if name not in self._origins:
            raise CompileError(
                f"{self.path / 'SOURCES.tsv'}: add a line with the origin of {name}."
            )
        rows = read_table(self.path / name)
        digest = sha256((self.path / name).read_bytes()).hexdigest()
        self.record[name] = self._origins[name] | {"sha256": digest}
        return rows
