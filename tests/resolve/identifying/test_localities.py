"""Divisions, cities and dioceses, in a column of their own or in a title."""

import re
import subprocess
import sys

import pytest

import officia
from officia.lexicon.atlas import Level, localities
from officia.lexicon.gazetteer import gazetteer
from officia.lexicon.index import lc_index


def build(*rows, **options):
    """Each row is a jurisdiction, a title and perhaps a year. None is a table without the first."""
    table = []
    for number, (jurisdiction, office, *year) in enumerate(rows):
        start = year[0] if year else 2014
        row = {
            "office": office,
            "person": f"Lee, A{'n' * number}",
            "start": start,
            "end": start + 1,
        }
        table.append(row if jurisdiction is None else {"jurisdiction": jurisdiction, **row})
    return officia.build(table, **options)


def officials(vocabulary):
    """Each official's heading, less the holder, and whether it is provisional."""
    headings = (heading for heading in vocabulary.headings() if heading.text.endswith("Lee)"))
    return {heading.text.rpartition(" (")[0]: heading.provisional for heading in headings}


def guesses(vocabulary):
    return [finding.guess for finding in vocabulary.findings if finding.field == "jurisdiction"]


@pytest.mark.parametrize(
    ("jurisdiction", "title", "heading"),
    [
        ("Canada", "Premier of Alberta", "Alberta. Premier"),
        ("Canada", "Mayor of Toronto", "Toronto (Ont.). Mayor"),
        ("Canada", "Mayor of London", "London (Ont.). Mayor"),
        ("Canada", "Mayor of Victoria", "Victoria (B.C.). Mayor"),
        ("UK", "First Minister of Scotland", "Scotland. First Minister"),
        ("Australia", "Premier of Victoria", "Victoria. Premier"),
        ("India", "Chief Minister of Punjab", "Punjab (India). Chief Minister"),
        ("PAK", "Chief Minister of Punjab", "Punjab (Pakistan). Chief Minister"),
        ("Spain", "Alcalde de Córdoba", "Córdoba (Spain). Mayor"),
        ("Argentina", "Gobernador de Córdoba", "Córdoba (Argentina : Province). Governor"),
        ("Argentina", "Governor of Buenos Aires", "Buenos Aires (Argentina : Province). Governor"),
        ("Mexico", "Gobernador del Estado de México", "Mexico (Mexico : State). Governor"),
        ("Italy", "Presidente della Regione Lombardia", "Lombardy (Italy). President"),
        ("São Paulo (Brazil : State)", "Prefeito de São Paulo", "São Paulo (Brazil). Mayor"),
        ("Russia", "President of the Chechen Republic", "Chechni︠a︡ (Russia). President"),
        ("Ohio", "Ohio Governor", "Ohio. Governor"),
        ("Church of England", "Bishop of London", "Church of England. Diocese of London. Bishop"),
        (None, "Governor of Georgia", "Georgia. Governor"),
        (None, "President of Georgia", "Georgia (Republic). President"),
        (None, "President of the Republic of China", "Taiwan. President"),
        (None, "Maire d'Angers", "Angers (France). Mayor"),
        (None, "Sindaco di Roma", "Rome (Italy). Mayor"),
        (None, "Mayor of Portland, Oregon", "Portland (Or.). Mayor"),
        (None, "Governador do Amazonas", "Amazonas (Brazil). Governor"),
        (None, "Sächsischer Ministerpräsident", "Saxony (Germany). Minister-President"),
        (None, "Governor of Aomori Prefecture", "Aomori-ken (Japan). Governor"),
        (None, "Mayor of Toronto (acting)", "Toronto (Ont.). Acting Mayor"),
        (None, "Bishop of Auxerre", "Catholic Church. Diocese of Auxerre (France). Bishop"),
        (None, "Episcopal Bishop of Albany", "Episcopal Church. Diocese of Albany. Bishop"),
        (None, "Archbishop of York", "Church of England. Province of York. Archbishop"),
    ],
)
def test_a_title_names_its_jurisdiction(jurisdiction, title, heading):
    assert officials(build((jurisdiction, title))) == {heading: False}


@pytest.mark.parametrize(
    ("typed", "title", "name"),
    [
        ("Kakamega County", "Governor", "Kakamega County (Kenya)"),
        ("KE-11", "Governor", "Kakamega County (Kenya)"),
        ("Osaka (Japan)", "Governor", "Osaka (Japan : Prefecture)"),
        ("Rome", "Mayor", "Rome (Italy)"),
        ("Bath and Wells", "Bishop", "Church of England. Diocese of Bath and Wells"),
        ("Archdiocese of Chicago", "Archbishop", "Catholic Church. Archdiocese of Chicago (Ill.)"),
        ("GMY", "Chancellor", "Germany"),
        ("RUM", "President", "Romania"),
    ],
)
def test_a_column_names_it(typed, title, name):
    assert officials(build((typed, title), lc_names=True)) == {f"{name}. {title}": False}


def test_a_typed_name_is_not_replaced_unasked():
    vocabulary = build(("Kakamega County", "Governor"))
    assert officials(vocabulary) == {"Kakamega County. Governor": True}
    assert guesses(vocabulary) == ["Kakamega County (Kenya)"]


@pytest.mark.parametrize(
    ("row", "guess"),
    [
        ((None, "Chief Minister of Punjab"), ""),
        ((None, "Governor of Córdoba"), ""),
        ((None, "Bishop of Albany"), ""),
        ((None, "Mayor of London"), "London (England)"),
        ((None, "Governor of Cusco"), "Cusco (Peru : Region)"),
        ((None, "Governor of Mombasa", 1700), "Mombasa County (Kenya)"),
        ((None, "Bishop of Ely", 1400), "Church of England. Diocese of Ely"),
        (("France", "Bishop of Autun"), "Catholic Church. Diocese of Autun (France)"),
        (("Sweden", "Archbishop of Uppsala"), ""),
        (("Ohio", "Mayor of Dublin"), "Dublin (Ohio)"),
        (("United States", "Mayor of Smallville"), ""),
    ],
)
def test_what_is_only_likely_stays_provisional(row, guess):
    vocabulary = build(row)
    assert list(officials(vocabulary).values()) == [True]
    assert guesses(vocabulary) == [guess]


@pytest.mark.parametrize(
    "row",
    [
        ("West Virginia", "Governor of Virginia"),
        ("Nigeria", "President of Niger"),
        ("Canada", "Governor of Ohio"),
        ("Spain", "King of Sweden"),
    ],
)
def test_a_title_of_another_place_is_never_settled(row):
    vocabulary = build(row)
    assert list(officials(vocabulary).values()) == [True]
    assert "office-elsewhere" in [finding.code for finding in vocabulary.findings]


@pytest.mark.parametrize(
    "title",
    [
        "Ambassador to France",
        "Secretary of State for Wales",
        "Prince of Wales",
        "Governor of the Bank of England",
    ],
)
def test_not_every_place_in_a_title_is_its_jurisdiction(title):
    headings = [heading.text for heading in build(("Great Britain", title)).headings()]
    assert not [text for text in headings if text.startswith(("France", "Wales", "England"))]


def test_the_rest_of_a_table_tells_namesakes_apart():
    names = ["Kerala", "Gujarat", "Bihar", "Punjab"]
    vocabulary = build(*((None, f"Chief Minister of {name}") for name in names))
    assert officials(vocabulary)["Punjab (India). Chief Minister"] is False


def test_a_city_far_from_the_rest_of_its_table_is_doubted():
    names = ["Seattle", "Denver", "Tucson", "Omaha", "Tulsa", "Boise", "Fresno", "Reno", "Tampa"]
    vocabulary = build(*((name, "Mayor") for name in [*names, "Moscow"]), lc_names=True)
    assert [name for name, doubt in officials(vocabulary).items() if doubt] == [
        "Moscow (Russia). Mayor"
    ]


def test_a_row_whose_title_names_no_jurisdiction_is_an_error():
    rows = [(None, "Mayor of Lyon"), (None, "Mayor of Toronto"), (None, "Mayor")]
    with pytest.raises(officia.OfficiaError, match="names none"):
        build(*rows)


def test_the_values_table_confirms_a_likely_form(tmp_path):
    values = tmp_path / "values.csv"
    values.write_text("field,typed,means\njurisdiction,Cusco,ok\n")
    vocabulary = build((None, "Governor of Cusco"), values=values)
    assert officials(vocabulary) == {"Cusco (Peru : Region). Governor": False}


def test_a_part_is_linked_to_the_nearest_whole():
    rows = [("Canada", "Prime Minister"), ("Ontario", "Premier"), ("Canada", "Mayor of Toronto")]
    vocabulary = build(*rows, ("Canada", "Mayor of Calgary"))
    triples = vocabulary.serialize("ntriples").decode()
    links = re.findall(r"/jurisdiction/(\S+)> <\S+#partOf> <\S+/(\S+)>", triples)
    assert dict(links) == {"calgary-alta": "canada", "ontario": "canada", "toronto-ont": "ontario"}


def test_a_bishop_is_named_by_the_customs_of_the_see():
    row = {"office": "Bishop of Bath and Wells", "person": "George Carey", "start": 1987}
    assert not any(heading.provisional for heading in officia.build([row]).headings())


def test_an_office_that_moves_keeps_its_iri_and_leaves_its_country_s(tmp_path):
    def iris(vocabulary):
        return {heading.text: heading.iri for heading in vocabulary.headings()}

    terms = "jurisdiction,office,person,start,end\nFrance,Maire de Lyon,Collomb,2001,2017\n"
    (tmp_path / "incumbencies.csv").write_text(terms)
    titles = tmp_path / "titles.csv"  # It keeps the office where earlier releases put it.
    titles.write_text("jurisdiction,office,language,title\nFrance,Maire de Lyon,en,Maire de Lyon\n")
    old = officia.build(tmp_path)
    titles.unlink()
    previous = tmp_path / "old.ttl"
    previous.write_bytes(old.serialize())
    new = officia.build(tmp_path / "incumbencies.csv", previous=previous)
    assert iris(new)["Lyon (France). Mayor"] == iris(old)["France. Maire de Lyon"]
    assert iris(new)["Lyon (France)"] != iris(old)["France"]


def test_every_locality_of_the_atlas_lies_in_a_known_place():
    for level in Level:
        every = localities(level).all
        assert {each.within for each in every} <= gazetteer().by_name.keys()
        unqualified = {each.form for each in every if not lc_index().larger(each.form)}
        assert unqualified <= gazetteer().by_name.keys()


def test_the_atlas_is_not_read_for_a_known_state():
    program = """if True:
        import officia
        from officia.lexicon.atlas import localities
        row = {"jurisdiction": "Ohio", "office": "Governor of Ohio", "person": "Lee", "start": 1999}
        officia.build([row, {**row, "jurisdiction": "France", "office": "President"}])
        print(localities.cache_info().currsize)"""
    assert subprocess.check_output([sys.executable, "-c", program], text=True).strip() == "0"
