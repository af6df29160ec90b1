"""``validate`` derives a graph's headings again, and is lenient with format 1 alone."""

import re

import pytest

import officia

ALLEN = {"id": "a", "surname": "Allen", "forename": "Charles", "active": "17th century"}
TERM = {"jurisdiction": "Ohio", "office": "Governor", "start": 1950, "end": 1952, "person_id": "o"}
ORR = {"id": "o", "surname": "Orr", "forename": "Tom"}
OLD_CENTURY = r'skos:altLabel "Allen[^;]*;|active (?=17th)'


@pytest.fixture
def found(tmp_path):
    def validate(right, wrong, format_1=False):
        vocabulary = officia.build({"persons": [ALLEN, ORR], "incumbencies": [TERM]})
        turtle = vocabulary.serialize().decode()
        assert re.search(right, turtle)
        turtle = re.sub(right, wrong, turtle)
        if format_1:
            turtle = turtle.replace("officia:formatVersion 3 ;", "")
        (tmp_path / "a.ttl").write_text(turtle, "utf-8")
        return {(f.severity, f.code) for f in officia.validate(tmp_path / "a.ttl").findings}

    return validate


def test_a_corrected_form_is_an_error_now_and_a_warning_in_format_1(found):
    assert found(OLD_CENTURY, "") == {("error", "person-label")}
    assert found(OLD_CENTURY, "", format_1=True) == {("warning", "heading-outdated")}


def test_a_word_that_no_fact_has_is_an_error_in_format_1_too(found):
    assert found("active 17th", "busy 17th", format_1=True) == {("error", "person-label-activity")}


def test_a_name_that_is_changed_in_the_term_and_its_heading_alike(found):
    changed = (r'(Name "| : )Orr', r"\1Lee")
    assert found(*changed) == {("error", "name-unlike-holder"), ("error", "heading-differs")}
    assert found(*changed, format_1=True) == {("warning", "heading-outdated")}
