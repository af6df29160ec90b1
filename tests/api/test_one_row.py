"""A table of one row loads only what it needs. Its time is in the benchmark."""

import subprocess
import sys

BUILD = """
import sys, officia
from officia.lexicon import loading

made = []
office = loading._office
loading._office = lambda node, types: made.append(node) or office(node, types)
officia.build(sys.argv[1])
print(len(made), *sys.modules)
"""
NOT_FOR_A_TABLE = {
    "babel",
    "officia.read.marc.marcxml",
    "officia.read.tables.excel_parts",
    "pickle",
    "rdflib",
    "statistics",
}


def test_one_row_makes_few_offices_and_imports_no_other_reader(tmp_path):
    table = tmp_path / "one.csv"
    table.write_text("jurisdiction,office,person,start,end\nSpain,King,Juan Carlos I,1975,2014\n")
    output = subprocess.check_output([sys.executable, "-c", BUILD, table], text=True)
    offices_made, *modules = output.split()
    assert 0 < int(offices_made) < 20
    assert NOT_FOR_A_TABLE.intersection(modules) == set()
