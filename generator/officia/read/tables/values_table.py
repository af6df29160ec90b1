"""The values table, in which a cataloguer settles each doubt once."""

from pathlib import Path

from officia.likeness import closest
from officia.model.decisions import Decision
from officia.model.findings import DataError, Finding, Place, error
from officia.model.settings import Settings
from officia.model.text import quoted
from officia.read.tables.cell_cleaning import one_line
from officia.read.tables.headers import FIELDS, key_of
from officia.read.tables.sheets import Sheet, sheets_of

_OWN = ("field", "typed", "guess", "means", "jurisdiction")
_NEEDED = ("field", "typed", "means")
_FIELDS = {key_of(field): field for fields in FIELDS.values() for field in fields}


def decisions_in(path: Path, findings: list[Finding]) -> list[Decision]:
    """Every line of the table. DataError with all that is wrong in it."""
    sheets = sheets_of(path, Settings(), findings)
    wanted = set(map(key_of, _NEEDED))
    for sheet in sheets:
        for at, (_, cells) in enumerate(sheet.rows):
            if wanted <= set(map(key_of, cells)):
                return _lines(sheet, at)
    message = "This is no values table: it needs the columns field, typed and means."
    fix = "Name a file that officia review wrote."
    raise DataError(_invalid(message, fix, Place(str(path))))


def _lines(sheet: Sheet, header_at: int) -> list[Decision]:
    (_, header), *rows = sheet.rows[header_at:]
    names = list(map(_column_name, header))
    errors = _unreadable_cells(sheet, names)
    lines: dict[tuple[str, str, str], Decision] = {}
    for number, cells in rows:
        line = _decision(dict(zip(names, cells, strict=False)), Place(sheet.file, number))
        if any(cells[len(header) :]):
            message = f"The line has {len(cells)} cells, but the header has {len(header)}."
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


def _column_name(header: str) -> str:
    """Our own columns go by their usual names, and the cataloguer's keep their spelling."""
    name = key_of(header).lower()
    return name if name in _OWN else header


def _unreadable_cells(sheet: Sheet, names: list[str]) -> list[Finding]:
    own_columns = {at for at, name in enumerate(names) if name in _OWN}
    return [
        _invalid(flaw.message, flaw.fix, Place(sheet.file, number))
        for (number, at), flaw in sheet.flaws.items()
        if flaw.severity == "error" and at in own_columns
    ]


def _decision(cells: dict[str, str], place: Place) -> Decision:
    field, typed, guess, means, jurisdiction = (one_line(cells.get(name, "")) for name in _OWN)
    field = _FIELDS.get(key_of(field), field)
    others = tuple((name, text) for name, text in cells.items() if name not in _OWN)
    return Decision(field, typed, guess, means, jurisdiction, place, others=others)


def _fault_of(line: Decision) -> Finding | None:
    if line.field not in _FIELDS.values():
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
