"""A table that does not name its office or its jurisdiction, and the command that is offered."""

import shlex

import pytest
import xlsxwriter

import officia
from tests.building import texts, write_table

# Nobody knows these holders, so only what the table is called can tell.
STRANGERS = ["name,start,end", "Ann Orr,1801,1805", "Bo Ray,1805,1809"]
CANADIANS = ["Jean Chrétien,1993,2003", "Paul Martin,2003,2006", "Stephen Harper,2006,2015"]


@pytest.fixture
def offered(run, tmp_path, monkeypatch):
    """Save a table, run a command that must fail on it, and give the words of the next one."""
    monkeypatch.chdir(tmp_path)

    def offer(name, rows, *flags, command="headings"):
        if rows:
            write_table(tmp_path / name, rows)
        result = run(command, name, *flags)
        assert (result.exit_code, result.stdout if command == "headings" else "") == (1, "")
        lines = [line for line in result.stderr.splitlines() if line.startswith("Next: officia ")]
        return shlex.split(lines[-1])[2:] if lines else result.stderr

    return offer


def flags_for(offered, name, rows):
    return shlex.join(offered(name, rows)[2:])


@pytest.mark.parametrize(
    ("name", "jurisdiction", "office"),
    [
        ("nyc-mayors.csv", "New York (N.Y.)", "Mayor"),
        ("new_york_governors.csv", "New York (State)", "Governor"),
        ("presidentes_mexico.csv", "Mexico", "Presidente"),
        ("CanadianPrimeMinisters2020.csv", "Canada", "Prime Minister"),
        ("liste des rois d'Espagne.csv", "Spain", "Roi"),
        ("nz-pms.csv", "New Zealand", "Prime Minister"),
        ("popes.csv", "Catholic Church", "Pope"),
        ("us-governors.csv", "PLACE", "Governor"),
        ("lista_de_presidentes.csv", "PLACE", "Presidente"),
        ("ohio.csv", "Ohio", "TITLE"),
        ("data.csv", "PLACE", "TITLE"),
    ],
)
def test_the_name_of_the_file(offered, name, jurisdiction, office):
    words = offered(name, STRANGERS)
    assert {f"jurisdiction={jurisdiction}", f"office={office}"} < set(words)


@pytest.mark.parametrize(
    ("rows", "heading"),
    [
        (["name,from,to", *CANADIANS], "Canada. Prime Minister (2006-2015 : Harper)"),
        (CANADIANS, "Canada. Prime Minister (2006-2015 : Harper)"),
        (
            ["Chef,Élu,Parti,Départ", "Paul Martin,2003,Lib,2006", "Stephen Harper,2006,Con,2015"],
            "Canada. Prime Minister (2006-2015 : Harper)",
        ),
        (
            [
                "name,state,tenure",
                "Bill Clinton,Arkansas,1993-2001",
                "Joe Biden,Delaware,2021-2025",
            ],
            "United States. President (1993-2001 : Clinton)",
        ),
        (
            ["nom,debut,fin", "Jacques Chirac,1995,2007", "Nicolas Sarkozy,2007,2012"],
            "France. President (1995-2007 : Chirac)",
        ),
        (
            [
                "País,Quién,Cuándo",
                "España,Juan Carlos I,1975-2014",
                "Perú,Ollanta Humala,2011-2016",
            ],
            "Spain. Sovereign (1975-2014 : Juan Carlos I)",
        ),
        (["Governors of Ohio", *STRANGERS], "Ohio. Governor (1801-1805 : Orr)"),
        (
            ["Where,Governor,from,to", "Ohio,Ann Orr,1811,1815", "Iowa,Bo Ray,1851,1855"],
            "Iowa. Governor (1851-1855 : Ray)",
        ),
        (
            [
                "state,name,what,from,to",
                "Ohio,Ann Orr,Governor,1811,1815",
                "Ohio,Bo Ray,Governor,x,",
            ],
            "Ohio. Governor (1811-1815 : Orr)",
        ),
    ],
    ids=[
        "known holders",
        "no header",
        "unknown headers",
        "a column of home states",
        "holders of two offices",
        "one role in several countries",
        "a title line",
        "a title for a header",
        "a column of titles, and a bad row",
    ],
)
def test_the_offered_command_works(run, offered, rows, heading):
    result = run(*offered("my table.csv", rows))
    assert result.exit_code == 0
    assert heading in result.stdout.splitlines()


def test_ministries_are_not_taken_for_jurisdictions_in_silence(run, tmp_path):
    rows = ["organisation,post,person,start,end", "Cabinet Office,Prime Minister,Ann Orr,1801,1805"]
    result = run("headings", write_table(tmp_path / "uk-ministers.csv", rows))
    result = run(*shlex.split(result.stderr.splitlines()[-1])[2:])
    assert "Great Britain. Prime Minister (1801-1805 : Orr)" in result.stdout


def test_titles_go_before_a_column_of_their_keys(offered):
    rows = ["position,title,name,from,to", "gov-1,Governor,Ann Orr,1811,1815"]
    assert flags_for(offered, "ohio.csv", rows) == "--column office=title --set jurisdiction=Ohio"


def test_the_name_of_a_sheet(offered, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        sheet = book.add_worksheet("Bundeskanzler Österreich")
        for number, row in enumerate(STRANGERS):
            sheet.write_row(number, 0, row.split(","))
    assert {"jurisdiction=Austria", "office=Bundeskanzler"} < set(offered("a.xlsx", None))


def test_names_in_another_script_are_known_by_their_years(offered):
    rows = [
        "佐藤栄作,1964-1972",
        "田中角栄,1972-1974",
        "中曽根康弘,1982-1987",
        "海部俊樹,1989-1991",
    ]
    rows += ["小泉純一郎,2001-2006", "安倍晋三,2012-2020"]
    assert "jurisdiction=Japan" in offered("a.csv", ["name,tenure", *rows])


def test_the_order_of_day_and_month_is_offered_where_the_world_file_shows_it(offered):
    rows = [
        "name,from,to",
        "Paul Martin,12/12/2003,02/06/2006",
        "Stephen Harper,02/06/2006,11/04/2015",
    ]
    assert flags_for(offered, "a.csv", rows).endswith("--date-order mdy")


@pytest.mark.parametrize("command", ["build", "validate", "review"])
def test_the_users_own_flags_are_kept(run, offered, tmp_path, command):
    output = "it's.ttl" if command == "build" else "it's.csv"
    own = ["-o", output, "--dash", "en", "--set", "office=Prime Minister"]
    words = offered("a.csv", ["name,from,to", *CANADIANS], *own, command=command)
    assert words == [command, "a.csv", *own, "--set", "jurisdiction=Canada"]
    assert run(*words).exit_code == 0
    assert (tmp_path / output).is_file()


@pytest.mark.parametrize(
    ("rows", "said"),
    [
        (["name,from,to", CANADIANS[2], "Tony Blair,1997,2007"], "several jurisdictions"),
        (["state,governor,party", "Ohio,Ann Orr,Whig"], "no term can be read"),
    ],
)
def test_no_command_is_offered_that_would_not_work(offered, rows, said):
    assert said in offered("a.csv", rows)


def test_a_few_prime_ministers_do_not_make_a_table_of_them(offered):
    others = [f"Ann Orr{letter},{1995 + n},{1996 + n}" for n, letter in enumerate("abcde")]
    assert "office=TITLE" in offered("a.csv", ["name,from,to", *CANADIANS[:2], *others])


def test_a_program_gets_the_same_advice():
    rows = [row.split(",") for row in ["name,from,to", *CANADIANS]]
    with pytest.raises(officia.DataError, match="--set jurisdiction=Canada") as failure:
        officia.build(rows)
    guesses = {f.field: f.guess for f in failure.value.findings if f.code == "column-missing"}
    assert guesses == {"jurisdiction": "Canada", "office": "Prime Minister"}
    [options] = [finding.options for finding in failure.value.findings if finding.options]
    assert (
        texts(officia.build(rows, **options))[0] == "Canada. Prime Minister (1993-2003 : Chrétien)"
    )
