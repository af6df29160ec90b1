"""A field's ``$0`` and ``$1`` say what it means."""

import pytest

import officia
from tests.auditor.catalogues import fixed, iri_of, released, terms
from tests.marc_records import AUTHORITY, record, written

US = "710 1  $aUnited States.$bPresident "
GERMANY = "710 1  $aGermany.$bChancellor "
KING = "$aSpain.$bSovereign (1975-2014 : Juan Carlos I)"
SPAIN = terms("Spain|King|Juan Carlos I|1975|2014")
KOHL_TWICE = terms(*(f"Germany|Chancellor|Kohl, Helmut|{y}" for y in ("1990|1994", "1995|1998")))
KOHL_ONCE = terms("Germany|Chancellor|Kohl, Helmut|1990|1998")


@pytest.fixture(scope="module")
def bushes():
    return officia.build(
        terms(
            "United States|President|Bush, George|1989|1993",
            "United States|President|Clinton, Bill|1993|2001",
            "United States|President|Bush, George W.|2001|2009",
        )
    )


def thing(iri):
    return iri.replace("heading/", "")


@pytest.mark.parametrize("text", ["(1989-1993 : Bush)", "(1989-1994 : Bush)", "(1861-1865: X)"])
@pytest.mark.parametrize("code", "01")
def test_text_that_is_not_its_links_is_reported_once_and_left(tmp_path, bushes, text, code):
    son = iri_of(bushes, "2009 : Bush)")
    field = f"{US}{text}${code}{son if code == '0' else thing(son)}"
    result = fixed(tmp_path, field, against=bushes, add_links=True)
    assert (result.lines, result.codes) == ([field], ["link-contradicts"])
    assert result.entries[0].suggestion is None


@pytest.mark.parametrize("text", ["(2001- : Bush)", "(2001-2008 : Bush)", "(Bush)"])
def test_the_link_says_which_of_two_is_meant(tmp_path, bushes, text):
    link = f"$0{iri_of(bushes, '2009 : Bush)')}"
    result = fixed(tmp_path, f"{US}{text}{link}", against=bushes)
    assert result.lines == [f"{US}(2001-2009 : Bush){link}"]


def test_links_that_disagree_are_reported(tmp_path, bushes):
    father, son = iri_of(bushes, "1993 : Bush)"), iri_of(bushes, "2009 : Bush)")
    field = f"{US}(2001- : Bush)$0{son}$1{thing(father)}"
    result = fixed(tmp_path, field, against=bushes, add_links=True)
    assert (result.lines, result.codes) == ([field], ["link-contradicts"])


def test_an_own_link_that_the_facts_lack_gets_no_second(tmp_path, bushes):
    field = f"{US}(2001- : Bush)$0{iri_of(bushes, '2009 : Bush)')}-2"
    result = fixed(tmp_path, field, against=bushes, add_links=True)
    assert (result.lines, result.codes) == ([field], ["link-contradicts"])


def test_another_lc_number_keeps_a_name_but_not_a_works_name_as_it_is(tmp_path):
    facts = written(tmp_path / "facts.mrc", record("010    $an  79021164", f"110 1  {KING}"))
    wrong, link = KING.replace("2014", ""), "$0(DLC)n  80000001"
    lines = [f"710 1  {wrong}{link}", f"710 1  {wrong}.$tSpeeches.{link}"]
    result = fixed(tmp_path, *lines, against=facts)
    assert result.lines == [lines[0], f"710 1  {KING}.$tSpeeches.{link}"]
    other_record = ["010    $an  80000001", f"110 1  {wrong}"]
    assert fixed(tmp_path, *other_record, leader=AUTHORITY, against=facts).lines == other_record


def test_withdrawn_links_give_way_without_add_links(tmp_path):
    old = iri_of(officia.build(KOHL_TWICE), "(1995-1998 : Kohl)")
    path, now = released(tmp_path, KOHL_TWICE, KOHL_ONCE)
    new = iri_of(now, "Kohl)")
    field = f"{GERMANY}(1995-1998 : Kohl)$0{old}$1{thing(old)}$4aut"
    assert fixed(tmp_path, field, against=path).lines == [
        f"{GERMANY}(1990-1998 : Kohl)$0{new}$1{thing(new)}$4aut"
    ]
    both = fixed(tmp_path, f"{GERMANY}(1990-1998 : Kohl)$0{old}$0{new}", against=path)
    assert both.lines == [f"{GERMANY}(1990-1998 : Kohl)$0{new}"]
    assert both.codes == ["link-withdrawn"]


def test_a_link_without_a_successor_is_reported_and_left(tmp_path):
    old = iri_of(officia.build(KOHL_ONCE), "Kohl)")
    path, _ = released(tmp_path, KOHL_ONCE + SPAIN, SPAIN)
    lines = [f"{GERMANY}(1990-1998 : Kohl)$0{old}", f"710 1  {KING}$0{old}"]
    result = fixed(tmp_path, *lines, against=path, add_links=True)
    assert (result.lines, result.codes) == (lines, ["link-withdrawn"] * 2)


def minister(agency):
    row = {"jurisdiction": "Canada", "office": "Minister of Finance", "agency": agency}
    return [row | {"person": "Martin, Paul", "start": "1993", "end": "2002"}]


def test_a_ministry_is_linked_and_led_on_from_its_former_heading(tmp_path):
    names = ("Canada. Dept. of Finance", "Canada. Department of Finance")
    path, now = released(tmp_path, *map(minister, names))
    iri = iri_of(now, "Department of Finance")
    others = ["710 1  $aCanada.$bDept. of Finance.$bLibrary.", "710 2  $aBank of Canada."]
    old = "110 1  $aCanada.$bDept. of Finance,$eauthor."
    result = fixed(tmp_path, old, *others, against=path, add_links=True)
    assert result.lines == [
        f"110 1  $aCanada.$bDepartment of Finance,$eauthor.$0{iri}$1{thing(iri)}",
        *others,
    ]
    assert [entry.suggestion for entry in result.entries] == ["Canada. Department of Finance,"]


def test_an_embassy_is_linked(tmp_path):
    row = {"jurisdiction": "Canada", "office": "Ambassador to France", "person": "Vanier, Georges"}
    facts = officia.build([row | {"start": "1944", "end": "1953"}])
    iri = iri_of(facts, "Embassy (France)")
    field = "710 1  $aCanada.$bEmbassy (France)"
    result = fixed(tmp_path, field, against=facts, add_links=True)
    assert result.lines == [f"{field}$0{iri}$1{thing(iri)}"]


def test_a_former_heading_of_an_office_leads_on_in_a_list(tmp_path):
    row = {"id": "t", "office": "President", "person": "Khama, Seretse", "start": "1966"}
    path, _ = released(tmp_path, *([row | {"jurisdiction": n}] for n in ("Botswama", "Botswana")))
    (tmp_path / "list.txt").write_text("Botswama. President\n")
    [entry] = officia.audit(tmp_path / "list.txt", against=path)
    assert entry.suggestion == "Botswana. President"


@pytest.mark.parametrize(("source", "is_ours"), [("gnd", False), ("naf", True), ("xx", True)])
def test_a_heading_of_another_file_is_left_alone(tmp_path, source, is_ours):
    field = f"710 1  $aSpain.$bKing (1975-2014: Juan Carlos I)$2{source}"
    result = fixed(tmp_path, field, against=SPAIN, agency_code="XX")
    assert result.lines == [f"710 1  {KING}$2{source}" if is_ours else field]
    assert bool(result.codes) == is_ours


def test_an_incumbent_is_no_subject_but_their_work_and_office_are(tmp_path):
    lines = [f"610 10 {KING}", f"610 10 {KING}$xHistory.", f"610 10 {KING}.$tSpeeches."]
    result = fixed(tmp_path, *lines, "610 10 $aSpain.$bSovereign.", against=SPAIN, add_links=True)
    assert result.lines[:3] == lines
    assert [len(entry.findings) for entry in result.entries] == [1, 1, 0, 0]
    assert (set(result.codes), len(result.entries[3].links)) == ({"incumbent-as-subject"}, 2)
