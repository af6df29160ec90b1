"""An established heading comes back as the catalogue has it."""

import io
import unicodedata

import pymarc
import pytest

import officia
from tests.benchmarks import names


def record_of(*fields):
    """An RDA authority record. A field is its tag, its indicator and ``$a...$d...``."""
    record = pymarc.Record(leader="00000nz  a2200000n  4500", force_utf8=True)
    record.add_field(pymarc.Field("008", data="180101n| azannaabn          |a aaa      "))
    for tag, indicator, text in [("040", " ", "$aXX$beng$erda"), *fields]:
        subfields = [pymarc.Subfield(each[0], each[1:]) for each in text.split("$")[1:]]
        record.add_field(pymarc.Field(tag, pymarc.Indicators(indicator, " "), subfields))
    return record


def rebuilt(path):
    return list(
        pymarc.MARCReader(io.BytesIO(officia.build(path, skip_invalid=True).serialize("marc")))
    )


def fields_of(records, tag):
    return {
        (
            field.indicator1,
            unicodedata.normalize("NFC", "".join(f"${c}{v}" for c, v in field if c != "7")),
        )
        for record in records
        for field in record.get_fields(tag)
    }


@pytest.mark.parametrize(
    "fields",
    [
        [("100", "1", "$aOrr, Tom,$dactive 1972-")],
        [("046", " ", "$f1901$g1980"), ("100", "1", "$aOrr, Tom,$d1900-1980")],
        [("100", "1", "$aOrr, Tom$q(Bartholomew)")],
        [("100", "1", "$aOrr, Tom,$d-1950 March 3")],
        [("100", "0", "$aOrr$c(Fictitious character)$c(Lee)")],
        [("100", "0", "$aAnn,$cQueen of Elam"), ("400", "0", "$aAnna,$cQueen of Elam")],
        [("100", "1", "$aḤasan, Aḥmad,$d1950-"), ("400", "1", "$aحسن، أحمد،$d1950-")],
    ],
)
def test_a_record_keeps_its_heading_and_its_references(fields, tmp_path):
    record = record_of(*fields)
    (tmp_path / "in.mrc").write_bytes(record.as_marc())
    again = rebuilt(tmp_path / "in.mrc")
    assert fields_of(again, "100") == fields_of([record], "100")
    assert fields_of(again, "400") >= fields_of([record], "400")
    assert officia.validate(officia.build(tmp_path / "in.mrc").graph()).passed


def test_non_sorting_marks_are_no_part_of_a_reference(tmp_path):
    record = record_of(("100", "1", "$aOrr, Tom"), ("400", "1", "$a\x98al-\x9cOrr, Tom"))
    (tmp_path / "in.mrc").write_bytes(record.as_marc())
    assert ("1", "$aal-Orr, Tom") in fields_of(rebuilt(tmp_path / "in.mrc"), "400")


def is_rda_person(record):
    is_name = any(
        "t" not in field and field.indicator1 != "3" for field in record.get_fields("100")
    )
    is_rda = any("rda" in field.get_subfields("e") for field in record.get_fields("040"))
    return is_name and is_rda and record.leader[5] != "d"


def test_every_rda_heading_of_the_real_files_comes_back(outside):
    count = 0
    for path in sorted((outside / "marc").glob("*.mrc")):
        with path.open("rb") as stream:
            records = [
                r for r in pymarc.MARCReader(stream, force_utf8=True) if r and r.leader[6] == "z"
            ]
        if wanted := fields_of(filter(is_rda_person, records), "100"):
            assert wanted - fields_of(rebuilt(path), "100") == set(), path.name
            report = officia.validate(officia.build(path, skip_invalid=True).graph())
            # One of LC's headings has a death before the birth.
            assert {f.code for f in report.findings if f.severity == "error"} <= {"person-years"}
            count += len(wanted)
    assert count > 300


def test_real_names_in_direct_order_are_right_or_in_doubt(outside):
    found = names.shares([name for sample in names.samples(outside).values() for name in sample])
    assert found["right"] >= 0.94
    assert found["silent"] < 0.02
    assert found["provisional"] < 0.25


def test_the_marks_around_words_that_are_not_filed_by_are_no_part_of_a_heading(tmp_path):
    path = tmp_path / "persons.mrc"
    path.write_bytes(record_of(("100", "1", "$aFalk, Otto <<von>>,$d1850-1920")).as_marc())
    assert [heading.text for heading in officia.build(path)] == ["Falk, Otto von, 1850-1920"]
