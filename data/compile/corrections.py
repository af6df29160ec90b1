"""The reviewed corrections: a text file for each region, with a section for each state.

``data/README.md`` gives the format.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from data.compile.model import CompileError

VERBS = (
    *("includes", "called"),
    *("term", "drop", "ok", "acting", "doubt", "vacant", "abolished"),
    *("person", "same", "confirm", "female", "male"),
)


@dataclass(frozen=True, slots=True)
class Line:
    """``verb cell | cell | option=value``."""

    place: str
    verb: str
    cells: tuple[str, ...]
    options: dict[str, str]

    @property
    def words(self) -> list[str]:
        return self.cell(0).split()

    def cell(self, index: int) -> str:
        if index >= len(self.cells):
            raise self.error(f'"{self.verb}" needs at least {index + 1} parts, separated by |.')
        return self.cells[index]

    def error(self, message: str) -> CompileError:
        return CompileError(f"{self.place}: {message}")


@dataclass(slots=True)
class Section:
    """The lines under ``[name]``."""

    name: str
    region: str
    place: str
    lines: list[Line] = field(default_factory=list)

    def each(self, *verbs: str) -> Iterator[Line]:
        return (line for line in self.lines if line.verb in verbs)

    def cells(self, verb: str) -> list[str]:
        return [cell for line in self.each(verb) for cell in line.cells]


def read_corrections(folder: Path) -> list[Section]:
    sections: dict[str, Section] = {}
    for path in sorted(folder.glob("*.txt")):
        for section in _sections(path):
            first = sections.setdefault(section.name, section)
            if first is not section:
                raise CompileError(f"{section.place}: move these lines to {first.place}.")
    return list(sections.values())


def _sections(path: Path) -> list[Section]:
    sections: list[Section] = []
    for number, typed in enumerate(path.read_text(encoding="utf-8-sig").splitlines(), start=1):
        place, text = f"{path.name}:{number}", typed.partition("#")[0].strip()
        if not text:
            continue
        if text.startswith("[") and text.endswith("]"):
            sections.append(Section(text[1:-1], path.stem, place))
        elif sections:
            sections[-1].lines.append(_line(place, text))
        else:
            raise CompileError(f"{place}: put a state's name before this line, as in [Ghana].")
    return sections


def _line(place: str, text: str) -> Line:
    verb, _, rest = text.partition(" ")
    if verb not in VERBS:
        raise CompileError(f'{place}: "{verb}" is not one of {", ".join(VERBS)}.')
    cells, options = [], {}
    for part in rest.split("|"):
        name, equals, value = part.partition("=")
        if equals:
            options[name.strip()] = value.strip()
        elif part.strip():
            cells.append(part.strip())
    return Line(place, verb, tuple(cells), options)
