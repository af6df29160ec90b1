"""Short ways to build a few rows and look at the result."""

import csv
import tempfile
from pathlib import Path

import officia
from officia.api.inputs import sources_of
from officia.api.loader import read_sources

FIVE_COLUMNS = "jurisdiction,office,person,start,end"


def built(
    *rows, header=FIVE_COLUMNS, titles=(), jurisdictions=(), works=(), coverage=(), **options
):
    """The vocabulary of incumbency rows, each a line of CSV or a list of cells."""
    tables = {
        "incumbencies": (header, rows),
        "titles": ("jurisdiction,office,language,form,title", titles),
        "jurisdictions": ("jurisdiction,kind,languages,governing_power,end", jurisdictions),
        "works": ("jurisdiction,office,title,person,date", works),
        "coverage": ("jurisdiction,office,status,start,end,source", coverage),
    }
    with tempfile.TemporaryDirectory() as folder:
        for name, (columns, lines) in tables.items():
            if lines:
                write_table(Path(folder, f"{name}.csv"), [columns, *lines])
        return officia.build(folder, **options)


def write_table(path, rows):
    cells = [next(csv.reader([row])) if isinstance(row, str) else row for row in rows]
    with path.open("w", encoding="utf-8", newline="") as stream:
        csv.writer(stream).writerows(cells)
    return path


def of_kind(vocabulary, kind="incumbent"):
    return [heading for heading in vocabulary.headings("chronological") if heading.kind == kind]


def texts(vocabulary, kind="incumbent"):
    return [heading.text for heading in of_kind(vocabulary, kind)]


def only(vocabulary, kind="incumbent"):
    [heading] = of_kind(vocabulary, kind)
    return heading


def codes(result):
    """The codes of a vocabulary's or an error's findings, notes aside."""
    return [finding.code for finding in result.findings if finding.severity != "note"]


def entries_in(*inputs, **options):
    """What the readers make of the inputs, before any name is resolved."""
    return read_sources(sources_of(inputs), options).entries
