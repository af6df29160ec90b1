"""The values table, in which a cataloguer settles each doubt once."""

from pathlib import Path

from officia.likeness import closest
from officia.model.decisions import Decision
from officia.model.findings import DataError, Finding, Place, error
from officia.model.settings import Settings
from officia.model.text import language_tag, quoted
from officia.read.tables.cell_cleaning import one_line
from officia.read.tables.headers import FIELDS, key_of
from officia.read.tables.sheets import Sheet, sheets_of

DECIDING = ("field", "typed", "guess", "means", "jurisdiction")
INFORMING = ("rows", "why")
_TRANSLATED = ("jurisdiction", "office", "person", "title", "word")
_NEEDED = ("field", "typed", "means")
_FIELDS = {key_of(field): field for fields in FIELDS.values() for field in fields}


class ValuesTable:
    """A sheet of decisions. ``lines`` has one for each row below the header, even for a remark."""

    def __init__(self, sheet: Sheet, header_at: int) -> None:
        self.sheet = sheet
        self.above = sheet.rows[:header_at]
        self.header_row, self.header = sheet.rows[header_at]
        self.names = _column_names(self.header)
        # Of two columns with one header, the second is the cataloguer's.
        self._deciding = {name: self.names.index(name) for name in DECIDING if name in self.names}
        self._rows = sheet.rows[header_at + 1 :]
        self.lines = [self._line(number, cells) for number, cells in self._rows]

    def decisions(self) -> list[Decision]:
        """One line for each value. DataError with all that is wrong in the table."""
        errors = self._unreadable_cells()
        lines: dict[tuple[str, str, str], Decision] = {}
        for line, (_, cells) in zip(self.lines, self._rows, strict=True):
            if any(cells[len(self.header) :]):
                message = f"The line has {len(cells)} cells, but the header has {len(self.header)}."
                fix = 'Put quotation marks around a cell that holds a separator: "Kohl, Helmut".'
                errors.append(_invalid(message, fix, line.place))
            elif not line.means:  # still waiting for a decision
                lines.setdefault(line.key, line)
            elif fault := _fault_of(line) or _conflict(line, lines.get(line.key)):
                errors.append(fault)
            else:
                lines[line.key] = line
        if errors:
            raise DataError(*errors)
        return list(lines.values())

    def _line(self, number: int, cells: tuple[str, ...]) -> Decision:
        cells += ("",) * (len(self.header) - len(cells))
        texts = {name: one_line(cells[at]) for name, at in self._deciding.items()}
        field, typed, guess, means, jurisdiction = (texts.get(name, "") for name in DECIDING)
        others = tuple(
            (name, cells[at])
            for at, name in enumerate(self.names)
            if at != self._deciding.get(name)
        )
        field = _field_named(field)
        place = Place(self.sheet.file, number)
        return Decision(field, typed, guess, means, jurisdiction, place, others=others)

    def _unreadable_cells(self) -> list[Finding]:
        return [
            _invalid(flaw.message, flaw.fix, Place(self.sheet.file, number))
            for (number, at), flaw in self.sheet.flaws.items()
            if flaw.severity == "error" and at in self._deciding.values()
        ]


def decisions_in(path: Path, findings: list[Finding]) -> list[Decision]:
    """The lines of a file's values table. DataError with all that is wrong in it."""
    return values_table_in(path, findings).decisions()


def values_table_in(path: Path, findings: list[Finding]) -> ValuesTable:
    """The first sheet that has the needed columns. DataError if none has."""
    wanted = set(map(key_of, _NEEDED))
    for sheet in sheets_of(path, Settings(), findings):
        for at, (_, cells) in enumerate(sheet.rows):
            if wanted <= set(map(key_of, cells)):
                return ValuesTable(sheet, at)
    message = "This is no values table: it needs the columns field, typed and means."
    fix = "Name a file that officia review wrote."
    raise DataError(_invalid(message, fix, Place(str(path))))


def _column_names(header: tuple[str, ...]) -> list[str]:
    """Our own columns go by their usual names, and the cataloguer's keep their spelling."""
    names: list[str] = []
    for typed in header:
        name = key_of(typed).lower()
        is_ours = name in (*DECIDING, *INFORMING) and name not in names
        names.append(name if is_ours else typed)
    return names


def _field_named(typed: str) -> str:
    """A field in its usual spelling. One of a language's words has its tag: ``office@nl``."""
    name, _, tag = typed.partition("@")
    if language := language_tag(tag.strip()):
        return f"{name.strip().lower()}@{language}"
    return _FIELDS.get(key_of(typed), typed)


def _is_in_a_language(field: str) -> bool:
    name, _, tag = field.partition("@")
    return name in _TRANSLATED and language_tag(tag) is not None


def _fault_of(line: Decision) -> Finding | None:
    if line.field not in _FIELDS.values() and not _is_in_a_language(line.field):
        near = closest(line.field, _FIELDS.values())
        fix = f"Did you mean {near}?" if near else "Write a field such as person or gender."
        return _invalid(f"{quoted(line.field)} is no field.", fix, line.place.at("field"))
    if not line.typed:
        fix = f"Fill it in. For empty cells, give --set {line.field}=VALUE."
        return _invalid("The line has no typed value.", fix, line.place.at("typed"))
    if line.accepts and not line.guess and line.field not in ("jurisdiction", "office", "person"):
        fix = "Write what it means, or - for nothing."
        return _invalid("There is no guess to accept.", fix, line.place.at("means"))
    return None


def _conflict(line: Decision, earlier: Decision | None) -> Finding | None:
    if earlier and earlier.means and earlier.means != line.means:
        message = f"{quoted(line.typed)} means {quoted(earlier.means)} at {earlier.place}."
        fix = "Keep one line, or limit each to a jurisdiction."
        return _invalid(message, fix, line.place.at("means"))
    return None


def _invalid(message: str, fix: str, place: Place) -> Finding:
    return error("values-invalid", message, fix, place)
