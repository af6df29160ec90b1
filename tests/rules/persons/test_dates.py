import pytest
from hypothesis import given
from hypothesis import strategies as st

from officia.model.dates import Date
from officia.model.person import Activity
from officia.model.settings import Settings
from officia.rules.dates.heading_dates import heading_dates
from officia.rules.dates.spelling import activity_as_typed, life_dates
from officia.rules.persons.derivation import person_headings
from officia.rules.persons.name_rules import AACR2, RDA

SPELLINGS = [
    ("birth=1942", "1942-", "1942-"),
    ("birth=1900; death=1981", "1900-1981", "1900-1981"),
    ("birth=1900", "1900-", "b. 1900"),
    ("birth=1930; death=?", "1930-", "b. 1930"),
    ("birth=1930-04-02; death=present", "1930-", "1930-"),
    ("death=1918", "-1918", "d. 1918"),
    ("birth=1921 or 1922", "1921 or 1922-", "1921 or 2-"),
    ("birth=1749 or 1750; death=1800", "1749 or 1750-1800", "1749 or 50-1800"),
    ("birth=1799 or 1800", "1799 or 1800-", "b. 1799 or 1800"),
    ("birth=1837?; death=ca. 1896", "1837?-approximately 1896", "1837?-ca. 1896"),
    ("birth=ca. 1850; death=1918", "approximately 1850-1918", "d. 1918"),
    ("birth=1910; death=1980?", "1910-1980?", "b. 1910"),
    ("birth=ca. 1940", "approximately 1940-", ""),
    ("birth=384 B.C.", "384 B.C.-", "b. 384 B.C."),
    ("birth=1 B.C.; death=1", "1 B.C.-1 A.D.", "1 B.C.-1 A.D."),
    ("death=43 or 42 B.C.", "-43 B.C. or 42 B.C.", "d. 43 or 42 B.C."),
    ("birth=83? B.C.; death=30 B.C.", "83 B.C.?-30 B.C.", "83?-30 B.C."),
    ("death=45 B.C.?", "-45 B.C.?", "d. 45? B.C."),
    ("birth=4 B.C.; death=30?", "4 B.C.-30 A.D.?", "4 B.C.-30? A.D."),
    (
        "birth=43 B.C.; death=17 A.D. or 18 A.D.",
        "43 B.C.-17 A.D. or 18 A.D.",
        "43 B.C.-17 or 18 A.D.",
    ),
    ("active=377 B.C.?-361 B.C.", "active 377 B.C.?-361 B.C.", "fl. 377?-361 B.C."),
    ("active=ca. 5th cent.", "active approximately 5th century", "ca. 5th cent."),
    ("active=5th century B.C.?", "active 5th century B.C.?", "5th cent.? B.C."),
    ("active=5th century?-6th century", "active 5th century?-6th century", "5th?/6th cent."),
    ("active=ju ren 1819", "ju ren 1819", "ju ren 1819"),
    ("active=fl. 1705", "active 1705", "fl. 1705"),
    ("active=1705.0", "active 1705", "fl. 1705"),
    ("active=1719 to 1758", "active 1719-1758", "fl. 1719-1758"),
    ("active=1719-58", "active 1719-1758", "fl. 1719-1758"),
    ("active=ca. 1500", "active approximately 1500", "fl. ca. 1500"),
    ("active=flourished 377-361 B.C.", "flourished 377 B.C.-361 B.C.", "fl. 377-361 B.C."),
    ("active=jin shi 1523", "jin shi 1523", "jin shi 1523"),
    ("active=active 16th century", "active 16th century", "16th cent."),
    ("active=12th-13th century", "active 12th century-13th century", "12th/13th cent."),
    ("active=2nd cent. B.C.", "active 2nd century B.C.", "2nd cent. B.C."),
    ("active=1890-1910", "active 1890-1910", ""),
    ("active=20th century", "active 20th century", ""),
    ("active=1705; death=1720", "-1720", "d. 1720"),
]


@pytest.mark.parametrize(("facts", "rda", "aacr2"), SPELLINGS)
def test_both_spellings(labels, facts, rda, aacr2):
    for names, dates in (("rda", rda), ("aacr2", aacr2)):
        assert labels(f"f=Kim; {facts}", names=names) == [f"Kim, {dates}".rstrip(", ")]


def test_the_policy_on_additions(labels):
    row = "s=Eliot; f=T. S.; q=Thomas Stearns; birth=1888; occupation=poet"
    assert [labels(row, additions=policy)[0] for policy in ("needed", "known", "all")] == [
        "Eliot, T. S.",
        "Eliot, T. S. (Thomas Stearns), 1888-",
        "Eliot, T. S. (Thomas Stearns), 1888- (Poet)",
    ]


def test_rda_dates_take_the_agencys_words_and_dash(person):
    seneca = person("f=Sénèque; birth=ca. 4 B.C.; death=65")
    (heading,), _ = person_headings([seneca], Settings(language="fr", dash="en"))
    assert heading.authorized.text == "Sénèque, environ 4 av. J.-C.–65 apr. J.-C."


years = st.integers(-900, 2000)
dates = st.one_of(
    st.builds(Date, years, st.just(0), st.just(0), st.booleans(), st.booleans(), st.none()),
    years.filter(bool).map(lambda year: Date(year, or_year=year + 1)),
)


@given(st.lists(dates, min_size=2, max_size=2), st.sampled_from([RDA, AACR2]))
def test_spelt_dates_read_back(pair, rules):
    birth, death = sorted(pair, key=lambda date: date.year)
    for ends in ((birth, death), (birth, None), (None, death)):
        assert heading_dates().life_dates(life_dates(*ends, rules.spelling))[:2] == ends


@given(st.integers(-20, 20), st.integers(0, 2), st.booleans(), st.sampled_from(["", "flourished"]))
def test_a_typed_activity_reads_back(start, length, centuries, word):
    activity = Activity(Date(start), Date(start + length) if length else None, centuries, word)
    assert heading_dates().activity(activity_as_typed(activity)) == activity
