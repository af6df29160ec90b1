"""Auditing and parsing headings in French, German and Spanish."""

import pytest

import officia
from tests.building import built
from tests.marc_records import BIBLIOGRAPHIC, lines_of, record, records_of, written

POPE = {
    "en": "Catholic Church. Pope (1978-2005 : John Paul II)",
    "fr": "Église catholique. Pape (1978-2005 : Jean-Paul II)",
    "de": "Katholische Kirche. Papst (1978-2005 : Johannes Paul II.)",
    "es": "Iglesia Católica. Papa (1978-2005 : Juan Pablo II)",
}


@pytest.fixture
def audited(tmp_path):
    def audit(heading, **options):
        (tmp_path / "a.txt").write_text(f"{heading}\n", "utf-8")
        [result] = officia.audit(tmp_path / "a.txt", **options)
        return result.suggestion, [finding.code for finding in result.findings]

    return audit


@pytest.fixture(scope="module")
def facts():
    return built(
        "Catholic Church,Pope,John Paul II,1978,2005",
        'Canada,Prime Minister,"Chrétien, Jean",1993,2003',
        'Germany,Chancellor,"Schröder, Gerhard",1998,2005',
        language="en,fr,de,es",
    )


@pytest.mark.parametrize(
    "parts",
    [
        "Iglesia Católica|Papa|1623|1644|Urbano VIII",
        "Katholische Kirche. Diözese Mainz|Bischof|1983|2016|Lehmann",
        "Preußen|König|1797|1840|Friedrich Wilhelm III.",
        "Rome|Empereur|27 av. J.-C.|14 apr. J.-C.|Auguste",
        "Angleterre|Souverain|environ 924|939|Athelstan",
    ],
)
@pytest.mark.parametrize("colon", [" : ", ": "])
def test_a_heading_is_taken_apart(parts, colon):
    body, title, start, end, name = parts.split("|")
    parsed = officia.parse(f"{body}. {title} ({start}-{end}{colon}{name})")
    found = [parsed.jurisdiction, parsed.title, parsed.start, parsed.end, parsed.name]
    assert found == parts.split("|")


@pytest.mark.parametrize("language", POPE)
def test_a_right_heading_is_left_alone(language, audited, facts):
    assert audited(POPE[language], language=language) == (None, [])
    assert audited(POPE[language], language="en,fr,de,es") == (None, [])
    assert audited(POPE[language], against=facts) == (None, [])


@pytest.mark.parametrize(
    ("language", "found", "right"),
    [
        ("fr", POPE["en"], POPE["fr"]),
        ("de", POPE["en"], POPE["de"]),
        ("fr", "Catholic Church. Pape (1978-2005 : John Paul II)", POPE["fr"]),
        ("es", "Iglesia Católica. Papa (1978-2005 : John Paul II)", POPE["es"]),
        ("es", "Iglesia Católica. Papa (1978-2005: Juan Pablo II)", POPE["es"]),
        ("de", "Katholische Kirche. Papst (1978-2005 : Johannes Paul II)", POPE["de"]),
        (
            "fr",
            "Germany. Chancelier (1982-1998 : Kohl)",
            "Allemagne. Chancelier (1982-1998 : Kohl)",
        ),
        ("fr", "France. President (1995-2007 : Chirac)", "France. Président (1995-2007 : Chirac)"),
    ],
)
def test_a_heading_is_corrected_into_the_agencys_language(language, found, right, audited):
    assert audited(found, language=language)[0] == right


@pytest.mark.parametrize(
    ("language", "found"),
    [
        ("en", POPE["fr"]),
        ("fr", POPE["de"]),
        ("fr", "England. Sovereign (approximately 924-939 : Athelstan)"),
        ("fr", "England. Sovereign (1016-1035 : Xyzzy)"),
    ],
)
def test_no_correction_leaves_two_languages(language, found, audited):
    assert audited(found, language=language) == (None, ["heading-language"])


@pytest.mark.parametrize(
    ("found", "right"),
    [
        ("Église catholique. Pape (1978-2004 : Jean-Paul II)", POPE["fr"]),
        ("Katholische Kirche. Pope (1978-2005 : Johannes Paul II.)", POPE["de"]),
        (
            "Alemagne. Chancelier (1998-2005 : Schröder)",
            "Allemagne. Chancelier (1998-2005 : Schröder)",
        ),
        (
            "Canada. Premier ministre (1993-2002 : Chrétien)",
            "Canada. Premier ministre (1993-2003 : Chrétien)",
        ),
        (
            "Canada. Prime Minister (1993-2002 : Chrétien)",
            "Canada. Prime Minister (1993-2003 : Chrétien)",
        ),
    ],
)
def test_a_wrong_heading_is_corrected_within_its_own_language(found, right, audited, facts):
    assert audited(found, against=facts)[0] == right


@pytest.mark.parametrize("agency", ["eng", "fre"])
def test_a_link_does_not_turn_a_french_field_into_english(agency, facts, tmp_path):
    base = "https://example.org/officials/"
    term = f"$0{base}heading/incumbency/catholic-church/pope/1978-john-paul-ii"
    right = [
        f"700 0  $aJean-Paul$bII,$cpape$0{base}name/catholic-church/john-paul-ii",
        f"710 2  $aÉglise catholique.$bPape (1978-2005 : Jean-Paul II){term}",
    ]
    wrong = right[1].replace("2005", "2004")
    books = [record(f"040    $b{agency}", *each, leader=BIBLIOGRAPHIC) for each in (right, [wrong])]
    catalogue = written(tmp_path / "a.mrc", *books)
    found = officia.audit(catalogue, against=facts, fix=tmp_path / "b.mrc")
    assert [finding.code for each in found for finding in each.findings] == ["heading-wrong"]
    corrected = [lines_of(each, "700", "710") for each in records_of(tmp_path / "b.mrc")]
    assert corrected == [right, [right[1]]]
