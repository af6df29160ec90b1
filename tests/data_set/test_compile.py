"""The program that makes data/, on a small folder of made-up sources."""

import csv
from hashlib import sha256

import pytest
from click.testing import CliRunner

import officia
from data.compile.__main__ import main
from data.compile.corrections import read_corrections
from data.compile.likeness import likeness
from data.compile.spans import Span
from tests.paths import DATA

HEADERS = {
    "world/leaders_history.csv": "iso3,role,person,person_qid,start,end",
    "world/wikidata-holders.csv": "country_qid,office,person,person_qid,start,end,gender,birth",
    "world/world-leaders-2022.csv": "countryid,officeholder,officeholderLabel",
    "world/factbook-executive.csv": "gec,iso2,chief_of_state,head_of_government",
    "world/factbook-history.csv": "gec,iso3,role,text,last_snapshot",
    "world/factbook-1990-2017.csv": "iso2,name,role,text,last_edition",
    "world/state-dept-visits.csv": "start,visitor,from",
    "world/frus-leaders.csv": "name,birth,death,description",
    "world/parlgov-cabinet.csv": "country_id,start_date,name",
    "tables/parlgov-country.csv": "id,name_short",
    "tables/parlgov-politician_president.csv": "country_id,start_date,end_date,person_id_source",
}
WIKIDATA, FACTBOOK = "world/leaders_history.csv", "world/factbook-1990-2017.csv"
ADLER = "SWE,head_of_government,Anna Adler,Q1,1990-02-27T00:00:00Z,1994-10-07T00:00:00Z"
BERG = "SWE,head_of_government,Bo Berg,Q2,1994-10-07T00:00:00Z,1998-03-22T00:00:00Z"


def factbook(name, since, edition):
    return f"SE,Sweden,head of government,Prime Minister {name} (since {since}),{edition}"


class Project:
    def __init__(self, folder):
        self.folder = folder
        self.sources, self.output = folder / "sources", folder / "out"
        self.output.mkdir()

    def write(self, name, *lines):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text("".join(f"{line}\n" for line in lines), encoding="utf-8")

    def run(self, sources, *corrections, flags=(), published=(), state="Sweden"):
        for name, header in HEADERS.items():
            self.write(f"sources/{name}", header, *sources.get(name, ()))
        self.write("sources/SOURCES.tsv", "file\trepository", *(f"{n}\ta/b" for n in HEADERS))
        self.write("corrections/europe.txt", f"[{state}]", *corrections)
        self.write("corrections/names.csv", "id,surname,forename,same_as", "adler,Adler,Anna,Q1")
        self.write("corrections/offices.csv", "jurisdiction,office")
        header = "id,jurisdiction,office,person_id,start,end"
        self.write("corrections/published.csv", header, *published)
        arguments = [self.sources, "--corrections", self.folder / "corrections", "-o", self.output]
        return CliRunner().invoke(main, [*map(str, arguments), *flags], catch_exceptions=False)

    def table(self, name):
        with (self.output / f"{name}.csv").open(encoding="utf-8", newline="") as file:
            return list(csv.DictReader(file))

    def terms(self, *arguments, **options):
        result = self.run(*arguments, **options)
        assert result.exit_code == 0, result.output
        return self.table("incumbencies")


@pytest.fixture
def project(tmp_path):
    return Project(tmp_path)


def cells(rows, *columns):
    return [tuple(row[column] for column in columns) for row in rows]


def test_one_source_admits_a_term_and_a_second_attests_it(project):
    seen = [factbook("Anna ADLER", "27 February 1990", 1994), factbook("Bo BERG", "1994", 1995)]
    terms = project.terms({WIKIDATA: [ADLER, BERG], FACTBOOK: seen})
    assert cells(terms, "attestation") == [("two sources",), ("one source",)]
    assert "Sweden. Prime Minister (1994-1998 : Berg)" in map(str, officia.build(project.output))


def test_a_visit_confirms_the_holder_and_not_the_years(project):
    visit = "1992-05-01,Prime Minister Anna Adler,Sweden"
    terms = project.terms({WIKIDATA: [ADLER], "world/state-dept-visits.csv": [visit]})
    assert cells(terms, "attestation", "source") == [("one source", "Wikidata; State Department")]


def test_cabinets_and_prose_attest_years_and_give_life_dates(project):
    sources = {
        WIKIDATA: [ADLER, BERG],
        "tables/parlgov-country.csv": ["1,SWE"],
        "world/parlgov-cabinet.csv": ["1,1990-03-01,Adler I", "1,1992,Adler II", "1,1994,Berg"],
        "world/frus-leaders.csv": ['"Berg, Bo",1930,2001,"Swedish Prime Minister, 1994-1998"'],
    }
    assert cells(project.terms(sources), "attestation") == [("two sources",)] * 2
    assert cells(project.table("persons"), "id", "birth")[1] == ("berg-bo", "1930")


def test_a_conflict_is_a_doubt_until_it_is_corrected(project):
    sources = {WIKIDATA: [ADLER], FACTBOOK: [factbook("Anna ADLER", "12 March 1986", 1991)]}
    (term,) = project.terms(sources)
    assert term["attestation"] == "disputed"
    assert "Factbook has a start in 1986" in term["doubt"]
    assert cells(project.table("record/conflicts"), "holder", "outcome") == [("Q1", "provisional")]
    (term,) = project.terms(sources, "term Prime Minister | Q1 | 1986/1994")
    assert (term["doubt"], term["attestation"]) == ("", "model-compiled")


def test_a_written_term_replaces_one_whose_end_no_source_gives(project):
    sources = {WIKIDATA: [ADLER.rpartition(",")[0] + ",", BERG]}
    assert project.terms(sources)[0]["end"] == "?"
    terms = project.terms(sources, "term Prime Minister | Q1 | 1990-02-27/1994-10-07")
    assert cells(terms, "start", "end") == [
        ("1990-02-27", "1994-10-07"),
        ("1994-10-07", "1998-03-22"),
    ]


def test_statements_about_an_unbroken_term_are_joined_and_its_paths_lead_on(project):
    again = "SWE,head_of_government,Anna Adler,Q1,1994-10-17T00:00:00Z,1996-01-01T00:00:00Z"
    published = [
        "first,Sweden,Prime Minister,adler,1990-02-27,1994-10-07",
        "second,Sweden,Prime Minister,adler,1994-10-17,1996",
    ]
    terms = project.terms({WIKIDATA: [ADLER, again]}, published=published)
    assert cells(terms, "start", "end", "id") == [("1990-02-27", "1996", "first")]
    assert cells(project.table("record/replaced"), "id", "replaced_by") == [("second", "first")]


def test_a_published_term_cannot_be_dropped(project):
    published = ["first,Sweden,Prime Minister,adler,1990,1994"]
    result = project.run({WIKIDATA: [ADLER]}, "drop Q1:1990", published=published)
    assert "would be lost: first" in result.output
    assert list(project.output.iterdir()) == []


def test_a_term_is_divided_where_the_state_was_renamed(project):
    row = "LKA,head_of_government,Sita Perera,Q5,1970-05-29T00:00:00Z,1977-07-23T00:00:00Z"
    terms = project.terms({WIKIDATA: [row]}, "includes Ceylon", state="Sri Lanka")
    assert cells(terms, "jurisdiction", "start", "attestation") == [
        ("Ceylon", "1970-05-29", "one source"),
        ("Sri Lanka", "1972-05-22", "one source"),
    ]


def test_a_bare_year_does_not_carry_a_term_into_the_next_name(project):
    row = "LKA,head_of_government,Sita Perera,Q5,1970-05-29T00:00:00Z,1972-01-01T00:00:00Z"
    terms = project.terms({WIKIDATA: [row]}, "includes Ceylon", state="Sri Lanka")
    assert cells(terms, "jurisdiction") == [("Ceylon",)]


def test_a_term_within_another_is_left_out_until_it_is_known_to_be_acting(project):
    inside = "SWE,head_of_government,Carl Dahl,Q3,1992-03-01T00:00:00Z,1992-05-01T00:00:00Z"
    sources = {WIKIDATA: [ADLER, inside]}
    assert len(project.terms(sources)) == 1
    assert " x Q3:1992 Carl Dahl" in project.run(sources, flags=["--review"]).output
    assert cells(project.terms(sources, "acting Q3:1992"), "acting") == [("",), ("yes",)]


def test_a_monarch_waits_for_an_english_name(project):
    sources = {WIKIDATA: ["SWE,head_of_state,Óscar IX da Suécia,Q9,1950-10-29,1973-09-15"]}
    assert project.terms(sources) == []
    terms = project.terms(sources, "person Q9 | Oscar IX | 1882/1973", "male *")
    assert cells(terms, "person", "gender") == [("Oscar IX", "male")]
    (person,) = project.table("persons")
    assert (person["id"], person["numeration"], person["same_as"]) == (
        "oscar-ix-sweden",
        "IX",
        "Q9",
    )


def test_a_star_leaves_the_marked_holders_alone(project):
    terms = project.terms({WIKIDATA: [ADLER, BERG]}, "male *", "female Q1")
    assert cells(terms, "gender") == [("female",), ("male",)]


def test_an_office_is_complete_where_terms_abut_or_a_vacancy_joins_them(project):
    later = "term Prime Minister | Ek, Eva | 2000-05/"
    project.terms({WIKIDATA: [ADLER, BERG]}, later)
    assert cells(project.table("coverage"), "start", "end") == [
        ("1990-02-27", "1998-03-22"),
        ("2000-05", ""),
    ]
    project.terms({WIKIDATA: [ADLER, BERG]}, later, "vacant Prime Minister | 1998-03-22/2000-05")
    assert cells(project.table("coverage"), "status", "start", "end") == [
        ("complete", "1990-02-27", ""),
        ("vacant", "1998-03-22", "2000-05"),
    ]


def test_the_measure_counts_the_years_with_a_holder(project):
    output = project.run({WIKIDATA: [ADLER, BERG]}, flags=["--measure"]).output
    assert f"head of government: {8 / 81:.1%}" in output
    assert "head of state: 0.0%" in output


def test_the_sources_are_recorded_and_their_order_does_not_matter(project):
    terms = project.terms({WIKIDATA: [BERG, ADLER]})
    assert project.terms({WIKIDATA: [ADLER, BERG]}) == terms
    digest = sha256((project.sources / WIKIDATA).read_bytes()).hexdigest()
    record = cells(project.table("record/sources"), "file", "repository", "sha256")
    assert (WIKIDATA, "a/b", digest) in record


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("trem Prime Minister", '"trem" is not one of'),
        ("term Prime Minister | Q1", "needs at least 3 parts"),
        ("term Prime Minister | Q1 | 1994/1990", "is no span"),
        ("term Prime Minister | Q1 | 1990-02-30/", "is no span"),
        ("term Prime Minister | Q77 | 1990/1994", "Nobody has the key Q77"),
        ("term Viceroy | Q1 | 1990/1994", 'has no "Viceroy"'),
        ("term Prime Minister | Q1 | 1990/1994 | dobt=why", '"dobt" is not one of'),
        ("drop Q1:1970", "no term Q1:1970"),
        ("female Q2", "holds no admitted term"),
        ("person Q1 | 19x5/", "no life dates"),
    ],
)
def test_a_faulty_correction_is_named_with_its_line(project, line, message):
    result = project.run({WIKIDATA: [ADLER]}, line)
    assert result.exit_code == 1
    assert "europe.txt:2: " in result.output
    assert message in result.output


def test_spellings_of_one_name_are_alike():
    assert likeness("Nouri al-Maliki", "Nuri al-MALIKI") == 1
    assert likeness("Kim Young-sam", "Kim Dae-jung") < 0.5


def test_a_shared_year_is_no_certain_overlap():
    assert Span("1990", "1994").certain_overlap(Span("1994-03-01", "1998")) <= 0
    assert Span("1990", "1995").certain_overlap(Span("1994-03-01", "1998")) > 0


def test_the_shipped_corrections_can_be_read():
    assert len(read_corrections(DATA / "corrections")) > 200
