"""Small catalogues and vocabularies for the tests of ``--fix``."""

from typing import NamedTuple

import officia
from tests.marc_records import BIBLIOGRAPHIC, lines_of, record, records_of, written


def terms(*rows):
    """Rows from text such as ``Spain|King|Juan Carlos I|1975|2014``."""
    columns = ("jurisdiction", "office", "person", "start", "end", "birth", "death")
    return [dict(zip(columns, row.split("|"), strict=False)) for row in rows]


def released(folder, *releases):
    """The last of several releases, each built on the one before: its path and its vocabulary."""
    options = {}
    for number, rows in enumerate(releases):
        path = folder / f"release-{number}.nt"
        vocabulary = officia.build(rows, **options)
        vocabulary.write(path)
        options = {"previous": str(path)}
    return path, vocabulary


def iri_of(vocabulary, ending):
    """The IRI of the one heading whose text ends so."""
    [iri] = [heading.iri for heading in vocabulary if heading.text.endswith(ending)]
    return iri


class Fixed(NamedTuple):
    lines: list
    codes: list
    entries: list


def fixed(folder, *lines, leader=BIBLIOGRAPHIC, suffix=".mrc", **options):
    """One record's fields after ``--fix``. A second run must find nothing to change."""
    path = written(folder / f"catalogue{suffix}", record(*lines, leader=leader))
    entries = list(officia.audit(path, fix=path, **options))
    once = path.read_bytes()
    assert not [entry for entry in officia.audit(path, fix=path, **options) if entry.changes]
    assert path.read_bytes() == once
    [marc] = records_of(path)
    return Fixed(lines_of(marc), [f.code for entry in entries for f in entry.findings], entries)
