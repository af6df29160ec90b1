"""What ``officia init`` writes: a few real rows of each table, and the settings."""

import os
from pathlib import Path

from officia.model.findings import OfficiaError, Place, error
from officia.model.settings import PLACEHOLDER_BASE, Settings
from officia.write.ci_jobs import CI_JOBS
from officia.write.excel_file import workbook
from officia.write.tables import OutputTable, csv_file, write_together


def _table(header: str, *rows: str) -> OutputTable:
    """Cells are parted by semicolons here; those that a row lacks are empty."""
    fields = header.split()
    return OutputTable(
        fields, [(row.split(";") + [""] * len(fields))[: len(fields)] for row in rows]
    )


_TABLES = {
    "incumbencies": _table(
        "jurisdiction office person start end gender person_id kind acting brief_name source"
        " attestation",
        "Spain;King;Juan Carlos I;1975-11-22;2014-06-19;male",
        "Spain;King;Felipe VI;2014-06-19;;male",
        "Germany;Chancellor;Merkel, Angela;2005;2021;female",
        "United States;President;Grover Cleveland;1885;1889;male;cleveland",
        "United States;President;Benjamin Harrison;1889;1893;male",
        "United States;President;Grover Cleveland;1893;1897;male;cleveland",
        "England and Wales;Sovereign;William III | Mary II;1689;1694;male | female;;;;"
        "William and Mary",
        "Seattle (Wash.);Mayor;Royer, Charles;1978;1990;male",
        "Managua (Nicaragua);Mayor",
    ),
    "jurisdictions": _table(
        "jurisdiction kind languages governing_power start end same_as",
        "Managua (Nicaragua);jurisdiction;es",
    ),
    "titles": _table(
        "jurisdiction office language form title",
        "Managua (Nicaragua);Mayor;es;masculine;Alcalde",
        "Managua (Nicaragua);Mayor;es;feminine;Alcaldesa",
    ),
    "persons": _table(
        "id surname forename birth death fuller_form numeration title same_as",
        "cleveland;Cleveland;Grover;1837;1908",
    ),
    "works": _table(
        "jurisdiction office title person date",
        "United States;President;Inaugural address;Benjamin Harrison;1889",
    ),
    "coverage": _table(
        "jurisdiction office status start end source",
        "Spain;King;vacant;1947-07-26;1975-11-22",
        "Spain;King;complete;1975-11-22",
    ),
}

_DEFAULT = Settings()
_SETTINGS = f"""\
# Settings for the tables in this folder. Take away the # before a line to use it.
# Each has the name of a flag, and a flag on the command line wins.

# The start of every IRI. Choose an address of your own before you publish.
#base = "{PLACEHOLDER_BASE}"

# What the vocabulary calls itself.
#title = "{_DEFAULT.title}"
#description = "{_DEFAULT.description}"

# Its licence and publisher, and this release's version and day.
#license = "https://creativecommons.org/publicdomain/zero/1.0/"
#publisher = "Our Library"
#version = "1"
#issued = 2025-12-31

# Your MARC organization code, for 003 and 040.
#agency_code = "XxU"

# The folder that officia release writes to. With it, a trial build has the IRIs of your releases.
#previous = "releases"

# The most headings that one release or publication may withdraw.
#max_withdrawn = 10

# How validate, release and publish check: your own shapes, findings to leave out, and what fails.
#shapes = ["our-shapes.ttl"]
#ignore = ["heading-withdrawn"]
#fail_on = "error"

# Where publish puts the vocabulary. The last two are only for a store that Officia does not know.
#endpoint = "http://localhost:7878/store"
#graph = "{PLACEHOLDER_BASE}"
#query_endpoint = "http://localhost:7878/query"
#update_endpoint = "http://localhost:7878/update"

# The language of the cataloguing agency.
#language = "{_DEFAULT.language}"

# Rules for officials: rda, rda-2010 or ccda-2011.
#rules = "{_DEFAULT.rules}"

# Rules for persons: rda or aacr2.
#names = "{_DEFAULT.names}"

# When a person's name takes dates and the like: known, needed or all.
#additions = "{_DEFAULT.additions}"

# What stands between years: hyphen, as catalogues store it, or en, as RDA prints it.
#dash = "{_DEFAULT.dash}"

# Whose language tags an authorized heading: its title's, or the agency's, as LC does it.
#label_tag = "{_DEFAULT.label_tag}"

# A term that ends after this day is still open. Today, unless it is given.
#as_of = 2025-12-31

# Put LC's form for a name, at each row's dates: Great Britain for United Kingdom.
lc_names = true

# Add life dates, gender and links for the holders whom the world file has.
#world_facts = true

# Your decisions on values in doubt. officia review writes this table.
#values = "values.csv"

# Use the good rows and list the others.
#skip_invalid = true

# The code page of text tables that are not Unicode.
#encoding = "cp1252"

# How to read 01/02/1990 where its column does not settle it: dmy or mdy.
#date_order = "dmy"

# Take a field from the column with another header.
#column = {{ start = "Sworn in" }}

# Give a field a value wherever it is empty.
#set = {{ source = "Annual report, 2025" }}
"""


def write_starter(path: Path, as_workbook: bool, ci: str | None = None) -> list[Path]:
    """Write the examples, and the job of a ``ci`` service. Nothing is overwritten.

    A folder that has its ``officia.toml`` already gets the job alone.
    """
    files = _examples(path, as_workbook)
    if ci:
        name, job = CI_JOBS[ci]
        folder = path.parent if path in files else path
        if (path / "officia.toml").is_file():
            files = {}
        files[folder / name] = job.encode()
    if taken := [file for file in files if os.path.lexists(file)]:
        message, fix = "This exists already, so nothing was written.", "Name a new folder or file."
        raise OfficiaError(*(error("output-exists", message, fix, Place(str(f))) for f in taken))
    write_together(files)
    return list(files)


def _examples(path: Path, as_workbook: bool) -> dict[Path, bytes]:
    """A folder of tables, or of a workbook; or a lone workbook."""
    if path.suffix.lower() == ".xlsx":
        return {path: workbook(_TABLES, path)}
    if as_workbook:
        book = path / "officials.xlsx"
        files = {book: workbook(_TABLES, book)}
    else:
        files = {path / f"{name}.csv": csv_file(table) for name, table in _TABLES.items()}
    return files | {path / "officia.toml": _SETTINGS.encode()}
