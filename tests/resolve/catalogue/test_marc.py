import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from officia.api.inputs import sources_of
from officia.api.loader import read_sources
from officia.model.dates import Date
from officia.model.facts import Form
from officia.model.findings import Severity
from officia.model.links import Links
from officia.model.settings import Settings
from officia.read.heading_lists import is_heading_list
from officia.read.marc.blocks import blocks_of, is_marcxml, records_in
from officia.read.marc.iso2709 import Iso2709
from officia.read.marc.marc8 import from_marc8, to_marc8
from officia.resolve.resolver import resolve
from officia.rules.scheme import derive_scheme
from tests.marc_records import BIBLIOGRAPHIC, as_bytes, record, written
from tests.paths import OFFICIALS

DOYLE = "$aWisconsin.$bGovernor (2003-2011 : Doyle)"
LC = "http://id.loc.gov/authorities/names/"


def coded(point):
    return f"{point.indicator}  " + "".join(f"${code}{text}" for code, text in point.subfields)


def scheme_of(*paths, **options):
    reading = read_sources(sources_of(paths), options)
    entries, settings = reading.entries, reading.settings
    facts, findings = resolve(entries, settings)
    return derive_scheme(facts, settings, entries.findings + findings)


def headings_of(scheme):
    return {h.authorized.text: h for h in scheme.headings if h.office}


def names_of(scheme):
    return sorted(name.authorized.text for name in scheme.person_headings)


@pytest.fixture
def built(tmp_path):
    return lambda *records, **settings: scheme_of(written(tmp_path / "a.mrc", *records), **settings)


@pytest.mark.parametrize(
    "link", ["", "$wr$iChief executive of:", "$4http://rdaregistry.info/Elements/a/P50286"]
)
def test_a_link_either_way_names_the_holder(built, link):
    person = record("100 1  $aDoyle, James E.,$d1945-", f"510 1  {link}{DOYLE}")
    office = record(f"110 1  {DOYLE}", f"500 1  {link}$aDoyle, James E.,$d1945-")
    for records in ([person], [office], [office, person]):
        scheme = built(*records)
        [term] = scheme.facts.incumbencies
        assert [holder.forename for holder in term.holders] == ["James E."]
        assert names_of(scheme) == ["Doyle, James E., 1945-"]


@pytest.mark.parametrize("link", ["$wr$iSuccessor:", "$wa", "$wr$iSpouse of chief executive:"])
def test_other_relations_name_no_holder(built, link):
    [term] = built(record(f"110 1  {DOYLE}", f"500 1  {link}$aWalker, Scott")).facts.incumbencies
    assert [holder.surname for holder in term.holders] == ["Doyle"]


def test_a_link_finds_its_person_in_another_file_and_by_number(tmp_path):
    offices = written(
        tmp_path / "a.mrk", record(f"110 1  {DOYLE}", "500 1  $aDoyle, J.$0(DLC)n  91000001")
    )
    persons = written(tmp_path / "b.xml", record("010    $an  91000001 ", "100 1  $aDoyle, Jim"))
    assert names_of(scheme_of(offices, persons)) == ["Doyle, Jim"]


def test_records_with_one_heading_are_one_person_unless_their_numbers_differ(built):
    first, second = (record(f"010    $an 200500000{n}", "100 1  $aDoyle, Jim") for n in (1, 2))
    assert len(built(first, first).facts.persons) == 1
    assert len(built(first, second).facts.persons) == 2


def test_authorities_and_things_are_kept_apart(built):
    scheme = built(
        record(
            "010    $an 2005016725",
            "024 7  $aQ1$2wikidata",
            "046    $s20030106$t2012",
            f"110 1  {DOYLE}",
            f"500 1  $aDoyle, James E.$0{LC}n1$1http://www.wikidata.org/entity/Q2$0(XX)3",
            "670    $aA book",
        )
    )
    [term] = scheme.facts.incumbencies
    assert term.links == Links(("http://www.wikidata.org/entity/Q1",), (f"{LC}n2005016725",))
    assert term.holders[0].links == Links(("http://www.wikidata.org/entity/Q2",), (f"{LC}n1",))
    assert (term.start, term.end, term.sources) == (Date(2003, 1, 6), Date(2011), ("A book",))


def test_variants_add_to_the_titles_and_show_the_holders_form(built):
    records = [
        record(
            "110 1  $aSpain.$bSovereign (1833-1868 : Isabella II)",
            "410 1  $aSpain.$bReina (1833-1868 : Isabella II)",
        ),
        record(
            f"110 1  {DOYLE}",
            "410 1  $aWisconsin.$bGouverneur (2003-2011 : Doyle)",
            "410 1  $aWisconsin.$bOgimaa (2003-2011 : Doyle)$7(bcp47)oj",
            "410 1  $aWisconsin.$bGovernor (2003- : Doyle)",
        ),
        record("100 1  $aDoyle, James E.", "400 1  $aDoyle, Jim"),
    ]
    scheme = built(*records, rules="ccda-2011")
    headings = headings_of(scheme)
    assert headings["Spain. Reina (1833-1868 : Isabella II)"].focus[0].form is Form.FEMININE
    variants = headings["Wisconsin. Governor (2003-2011 : Doyle)"].variants
    assert {(v.title, v.language) for v in variants} == {("Gouverneur", "und"), ("Ogimaa", "oj")}
    assert "Doyle, Jim" in [v.text for name in scheme.person_headings for v in name.variants]
    assert "variant-unused" in [finding.code for finding in scheme.findings]


def test_bibliographic_records_give_each_term_once(built):
    fields = (f"110 1  {DOYLE},$eauthor.", f"610 10 {DOYLE}$xHistory.", "710 2  $aBurger King.")
    scheme = built(*[record(*fields, "100 1  $aSmith, A.", leader=BIBLIOGRAPHIC)] * 2)
    assert list(headings_of(scheme)) == [
        "Wisconsin. Governor",
        "Wisconsin. Governor (2003-2011 : Doyle)",
    ]
    assert (names_of(scheme), scheme.findings) == (["Doyle, active 2003-2011"], ())


def test_a_broken_record_is_an_error_with_its_place(tmp_path):
    good = record(f"110 1  {DOYLE}").as_marc()
    (tmp_path / "a.mrc").write_bytes(good[:30] + good)
    scheme = scheme_of(tmp_path / "a.mrc")
    assert [(f.code, f.place.row) for f in scheme.findings] == [("record-broken", 1)]
    assert len(scheme.facts.incumbencies) == 1


def test_entities_are_never_expanded(tmp_path):
    (tmp_path / "other.txt").write_text("Walker")
    xml = as_bytes([record(f"110 1  {DOYLE}")], ".xml").replace(b"Doyle", b"&name;")
    doctype = (
        f'?><!DOCTYPE collection [<!ENTITY name SYSTEM "{(tmp_path / "other.txt").as_uri()}">]>'
    )
    (tmp_path / "a.xml").write_bytes(xml.replace(b"?>", doctype.encode()))
    scheme = scheme_of(tmp_path / "a.xml")
    assert ([f.code for f in scheme.findings], scheme.headings) == (["record-broken"], ())


def test_marcxml_is_told_from_rdf(tmp_path):
    (tmp_path / "b.xml").write_text('<rdf:RDF xmlns:m="http://www.loc.gov/MARC21/slim"/>')
    assert is_marcxml(written(tmp_path / "a.xml", record("001 1")))
    assert not is_marcxml(tmp_path / "b.xml")


@pytest.mark.parametrize("suffix", [".mrc", ".xml", ".mrk"])
@pytest.mark.parametrize("size", [37, 100, 1000])
def test_blocks_hold_whole_records_and_every_byte(tmp_path, monkeypatch, suffix, size):
    monkeypatch.setattr("officia.read.marc.blocks.BLOCK_SIZE", size)
    path = written(tmp_path / f"a{suffix}", *(record(f"001 é{n}") for n in range(20)))
    blocks = list(blocks_of(path))
    read = [(each.first("001"), flaw) for b in blocks for each, flaw in records_in(b, {"001"})]
    assert read == [(f"é{n}", None) for n in range(20)]
    assert b"".join(block.data for block in blocks) == path.read_bytes()


def test_fields_may_be_stored_in_another_order_than_they_are_listed():
    marc = record("001 a", "003 bcd").as_marc()
    swapped = marc[:24] + marc[36:48] + marc[24:36] + marc[48:]
    read = Iso2709().read(swapped, {"001", "003"})
    assert (read.first("001"), read.first("003"), read.flaw) == ("a", "bcd", "")


def test_mnemonics(tmp_path):
    text = "=LDR  00000nz\r\n=110  1\\$aQu{acute}ebec {dollar} {Lstrok}{oacute}d{nonesuch}\r\n"
    (tmp_path / "a.mrk").write_bytes(text.encode("utf-8-sig"))
    [(read, _)] = records_in(next(blocks_of(tmp_path / "a.mrk")), {"110"})
    assert read.first("110", "a") == "Québec $ Łód{nonesuch}"


@given(st.text("aZ .éñüŁøệướṣЖ内", max_size=12))
def test_marc8_loses_nothing(text):
    assert unicodedata.normalize("NFC", from_marc8(to_marc8(text))) == text


def test_real_records(outside):
    scheme = scheme_of(*sorted((outside / "marc").iterdir()))
    assert not [finding for finding in scheme.findings if finding.severity is Severity.ERROR]
    holders = {
        text: [p.surname or p.forename for p in h.holders]
        for text, h in headings_of(scheme).items()
    }
    assert holders["Russia. Sovereign (1682-1725 : Peter I)"] == ["Peter"]
    assert holders["Ghana. President (1979-1981 : Limann)"] == ["Limann"]
    names = {"Twain, Mark, 1835-1910", "Knowles, Warren P.", "Peĭko, Nikolaĭ, 1916-1995"}
    assert names <= set(names_of(scheme))


def listed(tmp_path, *lines):
    (tmp_path / "a.txt").write_text("\n".join(lines), encoding="utf-8")
    return scheme_of(tmp_path / "a.txt")


def test_a_list_gives_its_headings_back_and_keeps_namesakes_apart(tmp_path):
    lines = [
        "United States. President (1797-1801 : Adams)",
        "United States. President (1825-1829 : Adams)",
        "Argentina. President (1973-1974 : Perón)",
        "Argentina. President (1974-1976 : Perón)",
        "Uruguay. President (1967-1972 : Pacheco Areco)",
        "England and Wales. Lord Protector (1653-1658 : O. Cromwell)",
        "England and Wales. Sovereign (1689-1694 : William and Mary)",
        "United States. President (1797-1801 : Adams). Message",
        "United States. President. Public papers",
        "England. Sovereign (1461-1470 : Edward IV)",
        "England. Sovereign (1471-1483 : Edward IV). Letters",
        "Chile. Junta de Gobierno (1813)",
        "Chile. Junta de Gobierno (1973-1990)",
        "Chile. Junta de Gobierno (1973-1990). Bandos",
        "Alberta. Superintendent of Insurance",
    ]
    scheme = listed(tmp_path, *lines, *(f"{line}." for line in lines))
    assert set(lines) <= set(headings_of(scheme))
    assert len(scheme.facts.persons) == 9
    assert "Pacheco Areco, active 1967-1972" in names_of(scheme)
    assert [finding.code for finding in scheme.findings] == ["merge-doubtful"]  # 1470, then 1471


def test_what_a_list_has_wrong_is_said(tmp_path):
    scheme = listed(
        tmp_path,
        "Ohio. Governor (2011- : Kasich)",
        "Ohio Governor (2011-2019: Kasich)",
        "Ohio. Governor (1998-1991 : Voinovich)",
        "Peace Congress (1849 : Paris, France)",
    )
    assert [(f.place.row, f.severity, f.code) for f in scheme.findings] == [
        (1, "warning", "holder-dates-differ"),
        (2, "warning", "heading-punctuation"),
        (3, "error", "period-order"),
        (4, "warning", "heading-unused"),
    ]
    assert list(headings_of(scheme))[1:] == ["Ohio. Governor (2011-2019 : Kasich)"]


def test_a_list_is_told_from_a_table(tmp_path):
    (tmp_path / "a.txt").write_text("Ohio. Governor\n")
    (tmp_path / "b.txt").write_text("jurisdiction\toffice\nOhio\tGovernor\n")
    (tmp_path / "c.csv").write_text("id,Heading\n1,Ohio. Governor\n")
    paths = [tmp_path / "a.txt", tmp_path / "b.txt", tmp_path / "c.csv", OFFICIALS / "titles.csv"]
    assert [is_heading_list(path, Settings()) for path in paths] == [True, False, True, False]
    (tmp_path / "c.csv").write_text("id,surname,heading\n1,Doyle,Doyle\n")
    assert not is_heading_list(tmp_path / "c.csv", Settings())


def test_a_real_list_becomes_a_table_with_the_same_headings(run, outside, tmp_path):
    source = outside / "catalogue-headings.tsv"
    assert run("build", source, "-o", tmp_path / "a.csv").exit_code == 0
    from_list = run("headings", source).stdout
    assert "Maine. Governor (1827-1829 : Enoch Lincoln)" in from_list
    assert run("headings", tmp_path / "a.csv").stdout == from_list


def test_a_bare_link_makes_no_holder_of_somebody_with_another_name(tmp_path):
    records = [
        record(f"100 1  $a{name}", f"510 1  {DOYLE}") for name in ("Doyle, James E.", "Hay, John")
    ]
    scheme = scheme_of(written(tmp_path / "names.mrc", *records))
    assert [[p.surname for p in term.holders] for term in scheme.facts.incumbencies] == [["Doyle"]]
    assert [finding.code for finding in scheme.findings] == ["variant-unused"]


@pytest.mark.parametrize(
    "name",
    [
        "0  $aPrince$c(Musician),$d1958-2016",
        "1  $aAntonius, Marcus,$d83 B.C.?-30 B.C.",
        "1  $aJaina, Pi.",
        "1  $aHoff, J. H. van't$q(Jacobus Henricus)",
        "1  $aXu, Zhen,$dju ren 1819",
        "0  $aLaozi,$dactive approximately 6th century B.C.",
        "1  $aBaramani, Sara,$d1931-",
    ],
)
def test_an_established_name_comes_back_subfield_for_subfield(tmp_path, name):
    death = ["046    $g2013"] if name.endswith("-") else []
    scheme = scheme_of(written(tmp_path / "names.mrc", record(*death, f"100 {name}")))
    assert [coded(heading.authorized) for heading in scheme.person_headings] == [name]
    assert not scheme.findings


def test_a_persons_variants_keep_their_subfields(tmp_path):
    variants = [
        "0  $aPeter$bI,$cthe Great,$d1672-1725",
        "0  $aPiotr,$cWielki,$d1672-1725",
        "0  $aPyotoru Taitei,$d1672-1725",
    ]
    peter = record(
        "100 0  $aPeter$bI,$cEmperor of Russia,$d1672-1725", *(f"400 {v}." for v in variants)
    )
    [heading] = scheme_of(written(tmp_path / "names.mrc", peter)).person_headings
    assert list(map(coded, heading.variants)) == variants


def test_a_warning_says_that_a_heading_without_usable_years_was_left_out(built):
    scheme = built(record(f"110 1  {DOYLE}"), record("110 1  $aOhio.$bGovernor (18-- : Hayes)"))
    [finding] = scheme.findings
    assert (finding.code, finding.fix[:16]) == ("years-vague", "It was left out.")
