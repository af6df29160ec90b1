"""The work of a forked copy. Each test has a process of its own, which is safe to fork."""

import re
import subprocess
import sys
import textwrap

import pytest

from tests.paths import SAMPLE

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only Linux forks")

_PREAMBLE = """
import os, sys, tempfile, time
from officia import cli
from officia.tuning import second_core
os.sched_getaffinity = lambda process: {0, 1}
os.register_at_fork(after_in_parent=lambda: print("forked", file=sys.stderr))
second_core.FEWEST_NODES = 2
second_core.allow()
parent = os.getpid()
"""


def forking(code, *arguments, status=0):
    """The output of some code, and how many copies it made."""
    command = [sys.executable, "-c", _PREAMBLE + textwrap.dedent(code), *map(str, arguments)]
    done = subprocess.run(command, capture_output=True, timeout=120)
    assert done.returncode == status, done.stderr.decode()
    return done.stdout, done.stderr.count(b"forked")


@pytest.mark.parametrize("syntax", ["turtle", "ntriples", "jsonld", "rdfxml"])
def test_two_cores_write_the_bytes_of_one(run, syntax):
    arguments = ("build", SAMPLE, "--format", syntax)
    assert forking("cli.main()", *arguments) == (run(*arguments).stdout_bytes, 1)


def test_the_second_core_reads_a_release_as_the_first_would(run, tmp_path):
    release = tmp_path / "release.ttl"
    added = '<heading/../jurisdiction/spain> dct:source "A gazetteer"@EN-gb .\n'
    first = run("build", SAMPLE).stdout.replace("(1975-2014 : Juan", "(1975- : Juan")
    release.write_text(first + added, "utf-8")
    arguments = ("build", SAMPLE, "--previous", release)
    output, copies = forking("cli.main()", *arguments)
    assert (output, copies) == (run(*arguments).stdout_bytes, 2)
    assert b'"A gazetteer"@en-' in output
    assert b'officia:formerHeading "Spain. Sovereign (1975- : Juan Carlos I)"' in output


def test_a_release_that_only_the_second_core_would_take_is_refused(run, tmp_path):
    release = tmp_path / "release.ttl"
    release.write_text(run("build", SAMPLE).stdout + "<scheme> dct:source <a b> .\n", "utf-8")
    assert forking("cli.main()", "build", SAMPLE, "--previous", release, status=1) == (b"", 1)


def test_the_second_core_finds_the_differences_that_the_first_would(run, tmp_path):
    edited = tmp_path / "edited.ttl"
    built = run("build", SAMPLE).stdout
    subject = re.search(r"^<name/[^>]*>", built, re.M)[0]
    edited.write_text(f'{built}{subject} skos:altLabel "Borbón, Juan"@en .\n', "utf-8")
    output, copies = forking("cli.main()", "validate", edited, status=1)
    assert (output, copies) == (run("validate", edited).stdout_bytes, 1)
    assert b"person-variant-wrong" in output


@pytest.mark.parametrize(("nodes", "expected"), [(2, (b"False\n", 1)), (1, (b"True\n", 0))])
def test_only_large_work_is_done_in_a_copy(nodes, expected):
    code = f"""
        with second_core.computed(os.getpid, {nodes}) as result:
            print(result() == parent)
    """
    assert forking(code) == expected


@pytest.mark.parametrize("mishap", ["raise MemoryError", "os.kill(os.getpid(), 9)"])
def test_what_a_failed_copy_wrote_is_not_used(mishap):
    code = f"""
        def work():
            yield b"a" * 3_000_000
            if os.getpid() != parent:
                {mishap}
            yield b"z"
        with second_core.streamed(work, 2) as pieces:
            sys.stdout.buffer.writelines(pieces)
    """
    assert forking(code) == (b"a" * 3_000_000 + b"z", 1)


def test_an_error_in_the_work_is_raised_here():
    code = """
        try:
            with second_core.computed(lambda: int("soon"), 2) as result:
                result()
        except ValueError as error:
            print("soon" in str(error))
    """
    assert forking(code) == (b"True\n", 1)


def test_without_a_temporary_folder_the_work_is_done_here(tmp_path):
    code = """
        tempfile.tempdir = sys.argv[1]
        with second_core.computed(os.getpid, 2) as result:
            print(result() == parent)
    """
    assert forking(code, tmp_path / "missing") == (b"True\n", 0)


def test_an_interruption_leaves_no_copy_and_no_file(tmp_path):
    code = """
        tempfile.tempdir = sys.argv[1]
        try:
            with second_core.computed(lambda: time.sleep(600), 2):
                raise KeyboardInterrupt
        except KeyboardInterrupt:
            try:
                os.waitpid(-1, os.WNOHANG)
            except ChildProcessError:
                print("none left")
    """
    assert forking(code, tmp_path) == (b"none left\n", 1)
    assert list(tmp_path.iterdir()) == []
