"""100, 600, 700 and 800 against the persons of the known facts."""

import subprocess

import pymarc
import pytest

import officia
from tests.auditor.catalogues import fixed, iri_of, released, terms
from tests.marc_records import AUTHORITY, BIBLIOGRAPHIC, record, records_of, written

BRANDT = "$aBrandt, Willy,$d1913-1992"


@pytest.fixture(scope="module")
def facts(tmp_path_factory):
    folder = tmp_path_factory.mktemp("facts")
    (folder / "persons.csv").write_text(
        "id,surname,forename,birth,death,variants,authority\n"
        'brandt,Brandt,Willy,1913,1992,"Frahm, Herbert",n79021164\n'
        "merkel,Merkel,Angela,1954,,,\n"
        "plain,Smith,John,,,,\n"
        "twin1,Vik,Anna,1900,1950,,\n"
        "twin2,Vik,Anna,1900,1980,,\n"
    )
    (folder / "incumbencies.csv").write_text(
        "jurisdiction,office,person_id,start,end\nGermany (West),Chancellor,brandt,1969,1974\n"
    )
    return officia.build(folder)


@pytest.mark.parametrize(
    ("found", "right"),
    [
        ("100 1  $aBrandt, Willy,$d1913-", f"100 1  {BRANDT}."),
        ("100 1  $aBrandt, Willy,$d1913-$eauthor.", f"100 1  {BRANDT},$eauthor."),
        ("600 10 $aBrandt, Willy,$d1913-$xBiography.", f"600 10 {BRANDT}$xBiography."),
        (
            "700 12 $iContains:$aBrandt, Willy,$d1913-$tReden.",
            f"700 12 $iContains:{BRANDT}.$tReden.",
        ),
        ("800 1  $aFrahm, Herbert,$d1913-1992.$tWerke ;$v2.", f"800 1  {BRANDT}.$tWerke ;$v2."),
        ("700 1  $aBrandt, Willy,$db. 1913.$4aut", f"700 1  {BRANDT}.$4aut"),
        ("700 0  $aFrahm, Herbert,$d1913-1992", f"700 1  {BRANDT}"),
        ("700 1  $aBrandt, Willy.$0(DLC)n 79021164", f"700 1  {BRANDT}.$0(DLC)n 79021164"),
    ],
)
def test_a_name_that_is_certainly_the_persons_is_corrected(tmp_path, facts, found, right):
    result = fixed(tmp_path, found, against=facts)
    assert (result.lines, result.codes) == ([right], ["person-wrong"])
    assert result.entries[0].suggestion == "Brandt, Willy, 1913-1992"


@pytest.mark.parametrize(
    ("field", "code"),
    [
        ("700 1  $aBrandt, Willy.", "person-alike"),
        ("700 1  $aBrant, Willy,$d1913-1992.", "person-alike"),
        ("700 1  $aBrandt, Willy,$d1913-1993.", "person-alike"),
        ("700 1  $aBrandt, Willy,$d1913-1992$c(Spirit)", "person-alike"),
        ("700 1  $aVik, Anna,$d1900-", "person-alike"),
        ("700 1  $aMerkel, Angela,$d1954-2054.", "person-alike"),
        ("700 1  $aBrandt, Willy,$d1913-$0(DLC)n 80000001", "link-contradicts"),
        ("700 1  $aMerkel, Angela,$d1954-$0(DLC)n 79021164", "link-contradicts"),
        ("700 1  $aBrandt, Willy,$d1850-1910.$0(DLC)n 79021164", "link-contradicts"),
        ("700 1  $aBrandt, Willy,$d1850-1910.", None),
        ("700 1  $aBrandt, Rut,$d1913-", None),
        ("700 1  $aSmith, John.", None),
        ("700 1  $aSmith, John,$d1580-1631.", None),
        ("700 1  $aBrandt, Willy,$d1913-$2gnd", None),
        ("600 16 $aBrandt, Willy,$d1913-", None),
    ],
)
def test_any_other_is_left_alone(tmp_path, facts, field, code):
    result = fixed(tmp_path, field, against=facts, add_links=True)
    assert (result.lines, result.codes) == ([field], [code] if code else [])


def test_a_link_never_takes_a_death_out_of_the_catalogue(tmp_path, facts):
    field = f"700 1  $aMerkel, Angela,$d1954-2054.$0{iri_of(facts, 'Angela, 1954-')}"
    result = fixed(tmp_path, field, against=facts)
    assert (result.lines, result.codes) == ([field], ["person-alike"])


def test_a_right_name_gets_its_links(tmp_path, facts):
    iri = iri_of(facts, "Angela, 1954-")
    field = "100 1  $aMerkel, Angela,$d1954-$eauthor."
    result = fixed(tmp_path, field, against=facts, add_links=True)
    assert result.lines == [f"{field}$0{iri}$1{iri.replace('/name/', '/person/')}"]


def test_omitted_punctuation_stays_omitted(tmp_path, facts):
    leader = BIBLIOGRAPHIC.replace(" i ", " c ")
    result = fixed(tmp_path, "100 1  $aBrandt, Willy$d1913-$eauthor", leader=leader, against=facts)
    assert result.lines == ["100 1  $aBrandt, Willy$d1913-1992$eauthor"]


def test_a_corrected_name_reaches_the_catalogue(tmp_path):
    rows = (terms(f"France|President|{name}, Georges|1969|1974|1911|1974") for name in POMPIDOU)
    path, _ = released(tmp_path, *rows)
    result = fixed(tmp_path, "100 1  $aPompidu, Georges,$d1911-1974.", against=path)
    assert result.lines == ["100 1  $aPompidou, Georges,$d1911-1974."]


POMPIDOU = ("Pompidu", "Pompidou")


def test_an_authority_records_references_take_the_death(tmp_path, facts):
    lines = ["100 1  $aBrandt, Willy,$d1913-", "400 1  $aBrandt, W.$q(Willy),$d1913-"]
    result = fixed(tmp_path, *lines, leader=AUTHORITY, against=facts)
    assert result.lines == [f"{line}1992" for line in lines]


@pytest.mark.parametrize(
    ("others", "is_offered"),
    [
        (["008 720101s1972    gw"], True),
        (["264  1 $aBonn :$c[1970]"], True),
        (["008 990101r19991971gw"], True),
        (["008 890101s1989    gw"], False),
        (["008 720101s1972", "710 1  $aGermany (West).$bChancellor (1969-1974 : Brandt)"], False),
    ],
)
def test_the_officials_heading_is_only_offered(tmp_path, facts, others, is_offered):
    lines = [*others, f"100 1  {BRANDT}."]
    result = fixed(tmp_path, *lines, against=facts)
    assert (result.lines, result.codes) == (lines, ["official-heading-offered"] * is_offered)
    if is_offered:
        assert "Chancellor (1969-1974 : Brandt)" in result.entries[0].findings[0].message


def test_real_names_with_their_deaths_taken_out_come_back(outside, tool, tmp_path):
    """LC's own records are the facts, and their headings with open dates the catalogue."""
    source = outside / "marc" / "lcnaf_1k.mrc"
    names = [marc["100"] for marc in records_of(source) if "100" in marc and "t" not in marc["100"]]
    closed = [name for name in names if name.subfields[-1].value[:9].replace("-", "").isdigit()]
    closed = [name for name in closed if len(name.subfields[-1].value) == len("1913-1992")]
    assert len(closed) > 20

    def catalogue(file, length):
        books = []
        for name in closed:
            *first, (code, dates) = name.subfields
            last = [pymarc.Subfield(code, dates[:length]), pymarc.Subfield("x", "Biography.")]
            books.append(record("001 b", leader=BIBLIOGRAPHIC))
            books[-1].add_field(pymarc.Field("600", [name.indicator1, "0"], [*first, *last]))
        return written(tmp_path / file, *books)

    path = catalogue("open.mrc", len("1913-"))
    officia.audit(path, against=source, fix=path, skip_invalid=True)
    assert path.read_bytes() == catalogue("closed.mrc", None).read_bytes()
    assert subprocess.run([tool("yaz-marcdump"), "-n", path], capture_output=True).stdout == b""
