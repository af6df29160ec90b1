"""A previous release that has lost its end is refused, wherever it was cut."""

import io
import re

import pytest

import officia
from tests.building import FIVE_COLUMNS, built, codes, write_table
from tests.paths import OFFICIALS, PERSONS, SAMPLE

ROWS = (
    'Peru,President,"Toledo, Alejandro",2001,2006',
    'Peru,President,"Fujimori, Alberto",1990,2000',
)
# By each extension, what ends a statement, a subject or a record.
ENDS = {
    "nt": rb"\n",
    "ttl": rb" [.;]\n",
    "jsonld": rb"\n    }",
    "rdf": rb"</rdf:Description>\n",
    "mrc": rb"\x1d",
    "mrk": rb"\n(?==LDR)",
    "marcxml": rb"</record>(?=\s*<record)",
}


@pytest.fixture
def table(tmp_path):
    return write_table(tmp_path / "in.csv", [FIVE_COLUMNS, *ROWS])


@pytest.mark.parametrize("extension", ENDS)
def test_every_cut_is_refused(extension, table, tmp_path):
    previous = tmp_path / f"previous.{extension}"
    officia.build(table).write(previous)
    assert codes(officia.build(table, previous=previous)) == []
    whole = previous.read_bytes().rstrip()
    cuts = [end.end() for end in re.finditer(ENDS[extension], whole) if end.end() < len(whole)]
    if extension.startswith("m"):
        del cuts[0]  # The office's record alone is a whole file of MARC: it refers to no other.
    assert len(cuts) > 2
    for cut in cuts:
        previous.write_bytes(whole[:cut])
        with pytest.raises(officia.OfficiaError):
            officia.build(table, previous=previous, skip_invalid=True)


def test_the_message_names_what_is_missing_and_nothing_is_written(table, run, tmp_path):
    turtle = officia.build(table).serialize()
    (tmp_path / "cut.ttl").write_bytes(turtle[: turtle.rindex(b"\n<person/")])
    result = run("build", table, "--previous", tmp_path / "cut.ttl", "-o", tmp_path / "new.ttl")
    assert result.exit_code == 2 and not (tmp_path / "new.ttl").exists()
    assert "/person/peru/alejandro-toledo>" in result.stderr
    assert "[previous-cut-short]" in result.stderr


def test_a_dump_in_another_order_is_whole_until_it_is_cut(table):
    lines = sorted(built(*ROWS).serialize("ntriples").splitlines(keepends=True))
    assert codes(officia.build(table, previous=io.BytesIO(b"".join(lines)))) == []
    with pytest.raises(officia.OfficiaError, match="previous-cut-short"):
        officia.build(table, previous=io.BytesIO(b"".join(lines[:-20])))


@pytest.mark.parametrize("source", [SAMPLE, OFFICIALS, PERSONS])
@pytest.mark.parametrize(("name", "options"), [("a.mrc", {}), ("a.nt", {"infer": True})])
def test_no_whole_release_is_taken_for_one_that_is_cut(source, name, options, tmp_path):
    officia.build(source).write(tmp_path / name, **options)
    assert "heading-withdrawn" not in codes(officia.build(source, previous=tmp_path / name))
