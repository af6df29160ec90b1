"""``headings`` shows a reader what is provisional, and gives a program the bare headings."""

import os
import subprocess
import sys

import pytest

from tests.building import FIVE_COLUMNS, write_table

SETTLED = "Ohio. Governor (1868-1872 : Hayes)"
IN_DOUBT = "Ohio. Governor (1872-1874 : Noyes)"


@pytest.fixture
def table(tmp_path):
    rows = ["Ohio,Governor,Rutherford Hayes,1868,1872", "Ohio,Governor,EDWARD NOYES,1872,1874"]
    return write_table(tmp_path / "governors.csv", [FIVE_COLUMNS, *rows])


def test_piped_headings_are_bare(run, table):
    assert {SETTLED, IN_DOUBT} <= set(run("headings", table).stdout.splitlines())


def test_explained_headings_are_marked(run, table):
    lines = run("headings", table, "--explain").stdout.splitlines()
    assert {SETTLED, f"{IN_DOUBT}  [provisional]"} <= set(lines)


@pytest.mark.skipif(not hasattr(os, "openpty"), reason="This system has no pseudo-terminals.")
def test_headings_on_a_terminal_are_marked(table):
    reader, terminal = os.openpty()
    command = [sys.executable, "-m", "officia", "headings", table]
    subprocess.run(command, stdout=terminal, stderr=subprocess.DEVNULL, check=True)
    os.close(terminal)
    shown = b""
    while b"Noyes, Edward" not in shown:
        shown += os.read(reader, 4096)
    os.close(reader)
    assert {SETTLED, f"{IN_DOUBT}  [provisional]"} <= set(shown.decode().splitlines())
