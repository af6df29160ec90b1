import contextlib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from officia.lexicon.loading import load_lexicon
from officia.model.dates import Date, Undated
from officia.read.typed_dates import order_shown, parse_date, parse_period
from officia.rules.dates.heading_dates import heading_dates
from officia.rules.dates.spelling import Spelling, dates_of, spelt

OPEN, UNKNOWN = Undated.OPEN, Undated.UNKNOWN
SPELLINGS = {
    Date(1961, 5, 31): (
        "1961-05-31",
        "1961/05/31",
        "1961.5.31",
        "19610531",
        "31/05/1961",
        "5/31/1961",
        "31.5.1961",
        "31. 5. 1961",
        "31 May 1961",
        "31st of May, 1961",
        "May 31, 1961",
        "1961 May 31",
        "31-May-1961",
        "Wednesday, May 31, 1961",
        "31. Mai 1961",
        "31 de mayo de 1961",
        "1961-05-31T00:00:00Z",
        "1961-05-31 23:30:00.5-05:00",
        "5/31/1961 12:00:00 AM",
        "31 May 1961[a]",
        "May 31, 1961 †",
        "1961年5月31日",
        "+1961-05-31T00:00:00Z",
        "1961–05–31",
    ),
    Date(1938, 11, 10): ("Nov. 10, 1938", "10 NOV 1938", "10 novembre 1938"),
    Date(1810, 7): ("1810-07", "July 1810", "7/1810", "1810/07", "1810-07-00"),
    Date(1975): (
        "1975",
        "1975.0",
        "1,975",
        "1.975",
        "1 975",
        "１９７５",
        "A.D. 1975",
        "1975-00-00",
        "01/02/1975",
        "1.975E+03",
        "1975.",
        "1975 (died in office)",
    ),
    Date(71): ("71", "0071", "71 CE", "71 A.D.", "AD 71"),
    Date(-659): ("660 BCE", "660 B.C.", "660BC", "-0659", "660 v. Chr."),
    Date(-26, 1, 16): ("16 January 27 BC", "0027-01-16 B.C.", "-0026-01-16"),
    Date(924, approximate=True): ("c.924", "c. 924", "ca 924", "approximately 924", "0924~"),
    Date(-3, approximate=True): ("ca. 4 B.C.", "environ 4 av JC", "około 4 p.n.e."),
    Date(14): ("14 apr. J.-C.", "14 d.C.", "14 н. э.", "14 n.e."),
    Date(1961, 5): ("May of 1961",),
    Date(1684, probable=True): ("1684?", "1684 (?)", "?1684"),
    Date(309, or_year=310): ("309 or 310", "[0309,0310]"),
    Date(1112, or_year=1128): ("1112/1128", "1128 or 1112"),
    Date(1699, or_year=1700): ("1699/00", "1699 or 1700"),
    Date(-9, or_year=-8): ("10 or 9 B.C.",),
    Date(1700, 2, 29): ("29 February 1700",),
    OPEN: ("Present", "Incumbent", "present", "9999-12-31", "Incumbent[3]"),
    UNKNOWN: ("?", "Unknown"),
    None: ("", "NA", "n/a", "-", "—", "NaT", "0000-00-00"),
}


@pytest.mark.parametrize(
    ("text", "date"), [(text, date) for date, texts in SPELLINGS.items() for text in texts]
)
def test_a_date_as_typed(text, date):
    assert parse_date(text) == date


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("-660", "could be 660 B.C. or, as ISO 8601 counts, 661 B.C."),
        ("0", "year 0"),
        ("1990-02-30", "not in the calendar"),
        ("1990-13-01", "not in the calendar"),
        ("31/31/1990", "not in the calendar"),
        ("0 May 1990", "not in the calendar"),
        ("1/2/90", "century"),
        ("31-Jan-14", "century"),
        ("Nov-75", "century"),
        ("4 July 76", "century"),
        ("July 76", "century"),
        ("1903/04", "a month of 1903, or mean 1903 or 1904"),
        ("27720", "spreadsheet"),
        ("1914-18", "period"),
        ("1885-1889", "period"),
        ("July 4", "not a date"),
        ("14 August 19", "century"),
        ("A.D. 71 B.C.", "not a date"),
        ("27 B.C. to 14", "not a date"),
        ("100 B.C.-12 A.D.", "not a date"),
        ("19??", "not a date"),
        ("199O", "not a date"),
        ("1990s", "not a date"),
        ("1" * 500, "too long"),
    ],
)
def test_a_bad_or_ambiguous_date_names_its_cause(text, cause):
    with pytest.raises(ValueError, match=cause):
        parse_date(text)


def test_the_order_settles_only_what_is_ambiguous():
    assert parse_date("01/02/1990", "dmy") == Date(1990, 2, 1)
    assert parse_date("01/02/1990", "mdy") == Date(1990, 1, 2)
    assert parse_date("31/01/1990", "mdy") == Date(1990, 1, 31)
    assert parse_date("02/02/1990") == Date(1990, 2, 2)


def test_only_a_date_with_the_year_last_shows_an_order():
    texts = (
        "31/01/1814",
        "01/31/1814",
        "09/01/1815",
        "1815-01-31",
        "1815/01/31 1200",
        "1 May 1815",
    )
    assert [order_shown(text) for text in texts] == ["dmy", "mdy", "either", "", "", ""]


@pytest.mark.parametrize(
    ("text", "start", "end"),
    [
        ("1885-1889", Date(1885), Date(1889)),
        ("(1885 – 1889)", Date(1885), Date(1889)),
        ("1914–18", Date(1914), Date(1918)),
        ("1903-09", Date(1903), Date(1909)),
        ("1998–02", Date(1998), Date(2002)),
        ("98–117", Date(98), Date(117)),
        ("2005-", Date(2005), OPEN),
        ("2005–present", Date(2005), OPEN),
        ("since 2005", Date(2005), OPEN),
        ("1640-?", Date(1640), UNKNOWN),
        ("?-1640", UNKNOWN, Date(1640)),
        ("1913", Date(1913), Date(1913)),
        ("1961-05-31 - 1967-05-30", Date(1961, 5, 31), Date(1967, 5, 30)),
        ("1961-05-31-1967-05-30", Date(1961, 5, 31), Date(1967, 5, 30)),
        ("1961-05-31/1967-05-30", Date(1961, 5, 31), Date(1967, 5, 30)),
        ("1961/1967", Date(1961), Date(1967)),
        ("1961-05-31", Date(1961, 5, 31), Date(1961, 5, 31)),
        ("from 5 June 1806 to 1 July 1810", Date(1806, 6, 5), Date(1810, 7, 1)),
        ("4 March – 4 April 1841", Date(1841, 3, 4), Date(1841, 4, 4)),
        ("1–13 July 1810", Date(1810, 7, 1), Date(1810, 7, 13)),
        ("660–585 BC", Date(-659), Date(-584)),
        ("27 BC – AD 14", Date(-26), Date(14)),
        ("27 BC – 14", Date(-26), Date(14)),
        ("c. 924–939", Date(924, approximate=True), Date(939)),
        ("—", None, None),
    ],
)
def test_a_period_in_one_cell(text, start, end):
    assert parse_period(text) == (start, end)


def test_two_periods_in_one_cell_are_refused():
    with pytest.raises(ValueError, match="not a date"):
        parse_period("1885-1889, 1893-1897")


@given(
    st.integers(-3000, 3000), st.integers(0, 12), st.integers(0, 28), st.booleans(), st.booleans()
)
def test_edtf_is_read_back(year, month, day, approximate, probable):
    date = Date(year, month, day if month else 0, approximate, probable)
    assert parse_date(date.edtf) == date


PIECES = [*"0123456789-/.,?~ –T:[]٣²", "19", "00", "31", "BC", "ca.", " or ", "May", "mars", " to "]


@settings(max_examples=600)
@given(st.lists(st.sampled_from(PIECES), max_size=12).map("".join) | st.text())
def test_any_text_gives_real_dates_or_a_sentence(text):
    for parse in (lambda text: [parse_date(text, "dmy")], parse_period):
        with contextlib.suppress(ValueError):
            assert all(when.exists for when in parse(text) if isinstance(when, Date))
            continue
        with pytest.raises(ValueError, match=r'(?s)^".*\.$'):
            parse(text)


@pytest.mark.parametrize(
    "text", ["1961-1963 (Assassinated)", "1961–63 (2 years, 306 days)", "(1961-1963)", "1961-1963."]
)
def test_a_period_with_a_remark(text):
    assert parse_period(text) == (Date(1961), Date(1963))


WORDINGS = load_lexicon().wordings
WRITTEN = [
    Date(924, approximate=True),
    Date(309, or_year=310),
    Date(-26),
    Date(14),
    Date(-82, probable=True),
    Date(-3, approximate=True),
    Date(-9, or_year=-8),
    Date(0, or_year=1),
    Date(-26, 1),
    Date(14, 8, 19),
    *(Date(year, month, 16) for year in (-26, 1936) for month in range(1, 13)),
]
PERIODS = [
    (Date(-26), Date(14)),
    (Date(-659), Date(-584)),
    (Date(-26, approximate=True), Date(14, approximate=True)),
    (Date(309, or_year=310), Date(312)),
    (Date(-42), Date(17, or_year=18)),
    (Date(-26, 1, 16), Date(14, 8, 19)),
    (Date(-26), UNKNOWN),
    (Date(924, approximate=True), OPEN),
]


@pytest.mark.parametrize("doubt_last", [False, True])
@pytest.mark.parametrize("language", WORDINGS)
def test_every_date_that_the_lexicon_writes_is_read_back(language, doubt_last):
    spelling = Spelling(WORDINGS[language], language, doubt_last=doubt_last)
    for date in WRITTEN:
        text = spelt(date, spelling, with_ad=date.year < 100)
        assert parse_date(text) == date, text
        assert heading_dates().life_dates(f"{text}-").birth == date, text


@pytest.mark.parametrize("dash", "-–")
@pytest.mark.parametrize("language", WORDINGS)
def test_every_period_that_the_lexicon_writes_is_read_back(language, dash):
    for period in PERIODS:
        text = dates_of(*period, Spelling(WORDINGS[language], language, dash))
        assert parse_period(text) == period, text
