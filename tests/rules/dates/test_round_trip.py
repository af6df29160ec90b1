"""Each date that Officia writes in a heading is read back, in every language that it has."""

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from officia.lexicon.loading import load_lexicon
from officia.model.dates import Date, Undated
from officia.model.person import Activity
from officia.model.settings import Settings
from officia.rules.dates.heading_dates import heading_dates
from officia.rules.dates.spelling import (
    AACR2_DATES,
    dates_of,
    died,
    life_dates,
    period_of_activity,
    spelling_of,
)
from officia.rules.parse.parser import parser_for

LANGUAGES = sorted(load_lexicon().wordings)
YEARS = st.integers(-3, 3) | st.integers(-700, 2030)


def marked(years):
    return st.builds(
        lambda year, *marks: Date(year, 0, 0, *marks), years, st.booleans(), st.booleans()
    )


MARKED = marked(YEARS)
EITHER = st.builds(lambda year, gap: Date(year, or_year=year + gap), YEARS, st.integers(1, 12))
DAYS = st.builds(
    lambda date, month, day: date._replace(month=month, day=day),
    MARKED,
    st.integers(1, 12),
    st.integers(0, 28),
)
DATES = MARKED | EITHER | DAYS
DASHES = st.sampled_from(["hyphen", "en"])


def persons_spelling(language, dash):
    if language == "aacr2":
        return AACR2_DATES
    return spelling_of(Settings(language=language, dash=dash))._replace(doubt_last=True)


def in_order(first, last):
    assume(first.latest < last.earliest)


@pytest.mark.parametrize("language", LANGUAGES)
@given(start=DATES | st.none(), end=DATES | st.sampled_from(Undated), dash=DASHES)
def test_an_officials_dates(language, start, end, dash):
    assume(start or isinstance(end, Date))
    if start and isinstance(end, Date):
        in_order(start, end)
    text = dates_of(start, end, spelling_of(Settings(language=language, dash=dash)))
    parsed = parser_for(frozenset()).parse(f"Spain. Sovereign ({text} : Name)")
    assert [(span.start, span.end) for span in parsed.spans] == [(start, end)]
    assert (parsed.point.years, parsed.faults) == (text, ())


@pytest.mark.parametrize("language", [*LANGUAGES, "aacr2"])
@given(birth=DATES | st.none(), death=DATES | st.none(), dash=DASHES)
def test_life_dates(language, birth, death, dash):
    assume(birth or death)
    spelling = persons_spelling(language, dash)
    if birth and death:
        in_order(birth, death)
    elif death:
        assert heading_dates().life_dates(died(death, spelling)).death == death
    read = heading_dates().life_dates(life_dates(birth, death, spelling))
    assert (read.birth, read.death) == (birth, death)


@pytest.mark.parametrize("language", [*LANGUAGES, "aacr2"])
@given(data=st.data(), centuries=st.booleans(), dash=DASHES)
def test_periods_of_activity(language, data, centuries, dash):
    dates = marked(st.integers(-4, 21)) if centuries else MARKED | EITHER
    start, end = data.draw(dates), data.draw(dates | st.none())
    if end:
        in_order(start, end)
    activity = Activity(
        start, end, centuries, ongoing=not (end or centuries) and data.draw(st.booleans())
    )
    text = period_of_activity(activity, persons_spelling(language, dash))
    assert heading_dates().is_activity(text)
    assert heading_dates().activity(text)._replace(word="") == activity
