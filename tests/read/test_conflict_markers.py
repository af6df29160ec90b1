"""A file that git left in conflict is refused at the marker's line, whatever it holds."""

import pytest

import officia
from tests.building import FIVE_COLUMNS, texts

ROW = 'Ohio,Governor,"Orr, Tom",1975,1983'


def conflicts_in(path):
    findings = officia.validate(path, ignore="merge-conflict").findings
    return [(f.code, f.place.row) for f in findings if f.severity == "error"]


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("marker", ["<<<<<<< HEAD", "=======", ">>>>>>> theirs", "=======,,,,"])
def test_any_marker_that_is_left_refuses_the_table(marker, newline, tmp_path):
    (tmp_path / "in.csv").write_text(newline.join([FIVE_COLUMNS, ROW, marker, ROW]), newline="")
    assert conflicts_in(tmp_path / "in.csv") == [("merge-conflict", 3)]
    with pytest.raises(officia.DataError, match=r"in\.csv:3: .*git"):
        officia.build(tmp_path / "in.csv", skip_invalid=True)


@pytest.mark.parametrize(
    ("name", "first"),
    [("in.json", '[{"jurisdiction": "Ohio"},'), ("in.txt", "Ohio. Governor (1975-1983 : Orr)")],
)
def test_json_and_lists_of_headings_are_refused_too(name, first, tmp_path):
    (tmp_path / name).write_text(f"{first}\n<<<<<<< HEAD\n=======\n>>>>>>> theirs\n")
    assert conflicts_in(tmp_path / name) == [("merge-conflict", 2)]


def test_an_underline_and_marks_within_a_cell_are_no_conflict(tmp_path):
    lines = ["Governors", "=========", f"{FIVE_COLUMNS},source", f"{ROW},<<<<<<< HEAD"]
    (tmp_path / "in.csv").write_text("\n".join(lines))
    assert texts(officia.build(tmp_path / "in.csv")) == ["Ohio. Governor (1975-1983 : Orr)"]
