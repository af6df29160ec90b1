"""Spells the dates of officials (11.2.2.21.1) and of persons (RDA 9.3, AACR2 22.17)."""

from typing import NamedTuple

from officia.lexicon.index import wording_of
from officia.lexicon.months import month_names
from officia.lexicon.phrases import phrase
from officia.model.dates import Date, Undated
from officia.model.lexicon import Wording
from officia.model.own_languages import LEXICON_LANGUAGE
from officia.model.person import Activity
from officia.model.settings import DASHES, Settings

LAST_EARLY_YEAR = 1900
"""Whoever was alive after this year is a twentieth-century person, and a contemporary."""


class Spelling(NamedTuple):
    """The words of a date, the language of its months, and the dash of a span."""

    words: Wording = Wording()
    language: str = LEXICON_LANGUAGE
    dash: str = "-"
    abbreviated: bool = False
    """AACR2's forms: ``d. 1684``, ``499-429 B.C.``, ``1921 or 2``."""
    doubt_last: bool = False
    """A question mark follows the era, as for persons under RDA: ``83 B.C.?``"""


RDA_DATES = Spelling(doubt_last=True)
AACR2_DATES = Spelling(
    Wording(approximately="ca.", active="fl.", century="{ordinal} cent."), abbreviated=True
)


def spelling_of(settings: Settings) -> Spelling:
    """The agency's spelling."""
    return Spelling(wording_of(settings.language), settings.language, DASHES[settings.dash])


def years_of(start: Date | None, end: Date | Undated, spelling: Spelling) -> str:
    """Inclusive years of an incumbency (11.2.2.21.1): ``1885-1889``, ``2005-``, ``1913``."""
    last = end if isinstance(end, Undated) else end.in_years
    return dates_of(start and start.in_years, last, spelling)


def dates_of(start: Date | None, end: Date | Undated, spelling: Spelling) -> str:
    """The fuller dates that tell two headings apart: ``1833 May 16-1833 June 3``."""
    if start and isinstance(end, Date):
        return spelt(start, spelling) if start == end else _span(start, end, spelling)
    if start is None and end is Undated.UNKNOWN:
        return "?"
    first = spelt(start, spelling) if start else "?"
    if end is Undated.OPEN:
        return f"{first}{spelling.dash}"
    last = spelt(end, spelling) if isinstance(end, Date) else "?"
    return f"{first}{spelling.dash}{last}"


def life_dates(
    birth: Date | None, death: Date | None, spelling: Spelling, deceased: bool = False
) -> str:
    """``1888-1965``, ``1942-``, ``-1684`` or ``d. 1684``. A month is spelt if it is given."""
    if birth and death:
        return _span(birth, death, spelling)
    if death:
        return ("d. " if spelling.abbreviated else spelling.dash) + spelt(death, spelling)
    if not birth:
        return ""
    if spelling.abbreviated and (deceased or birth.year <= LAST_EARLY_YEAR):
        return f"b. {spelt(birth, spelling)}"
    return spelt(birth, spelling) + spelling.dash


def died(death: Date, spelling: Spelling) -> str:
    """``died 1900``, which unlike ``-1900`` does not equal ``1900-`` in NACO comparison."""
    return f"{phrase('died', spelling.language).text} {spelt(death, spelling)}"


def period_of_activity(activity: Activity, spelling: Spelling) -> str:
    """``active 1719-1758``, ``fl. 1705``, ``jin shi 1523``, ``active 17th century``."""
    word = activity.word
    if word in ("", "active") or (word == "flourished" and spelling.abbreviated):
        word = "" if spelling.abbreviated and activity.centuries else spelling.words.active
    return f"{word} {_period(activity, spelling)}".lstrip()


def activity_as_typed(activity: Activity) -> str:
    """A period of activity for a table or for RDF, with a word only if one was chosen."""
    return f"{activity.word} {_period(activity, RDA_DATES)}".lstrip()


def date_as_typed(date: Date) -> str:
    """A date for a table: EDTF, but for years such as 0014 and -0062, which spreadsheets spoil."""
    is_early = date.year < 1000 and not date.month and date.or_year is None
    return spelt(date, RDA_DATES) if is_early else date.edtf


def spelt(date: Date, spelling: Spelling, *, with_ad: bool = False, with_era: bool = True) -> str:
    """``1684?``, ``approximately 924``, ``309 or 310``, ``27 B.C.``, ``1936 January 5``."""
    is_exact = not (date.approximate or date.probable) and date.or_year is None
    # For speed: nearly every date is a plain year.
    if is_exact and date.year > 0 and not (date.month or with_ad):
        return str(date.year)
    if date.or_year is not None:
        return _two_years(date, date.or_year, spelling, with_ad, with_era)
    era = _era(date.year, spelling.words, with_ad) if with_era else ""
    text = _marked(date, str(_counted(date.year)), era, spelling)
    return f"{text} {_month_and_day(date, spelling)}" if date.month else text


def _two_years(date: Date, other: int, spelling: Spelling, with_ad: bool, with_era: bool) -> str:
    """``10 B.C. or 9 B.C.``; AACR2 has an era that both share only once: ``10 or 9 B.C.``"""
    words = spelling.words
    first_era = _era(date.year, words, with_ad) if with_era else ""
    last_era = _era(other, words, with_ad or date.year < 1) if with_era else ""
    if spelling.abbreviated and first_era == last_era:
        first_era = ""
    first = _marked(date, str(_counted(date.year)), first_era, spelling)
    return f"{first} {words.or_} {_other_year(date.year, other, spelling)} {last_era}".rstrip()


def _era(year: int, words: Wording, with_ad: bool) -> str:
    if year < 1:
        return words.bc
    return words.ad if with_ad else ""


def _span(start: Date, end: Date, spelling: Spelling) -> str:
    """A.D. stands only where the span crosses the eras. AACR2 has B.C. once, at the end."""
    first = spelt(start, spelling, with_era=not (spelling.abbreviated and end.latest[0] < 1))
    return f"{first}{spelling.dash}{spelt(end, spelling, with_ad=start.year < 1)}"


def _period(activity: Activity, spelling: Spelling) -> str:
    start, end = activity.start, activity.end
    if activity.centuries:
        return _centuries(start, end, spelling)
    if end:
        return _span(start, end, spelling)
    text = spelt(start, spelling)
    return text + spelling.dash if activity.ongoing else text


def _marked(date: Date, number: str, era: str, spelling: Spelling) -> str:
    """A year or a century with its era and its marks of doubt."""
    mark = "?" if date.probable else ""
    if era:
        era = f" {era}"
    text = f"{number}{era}{mark}" if spelling.doubt_last else f"{number}{mark}{era}"
    return f"{spelling.words.approximately} {text}" if date.approximate else text


def _month_and_day(date: Date, spelling: Spelling) -> str:
    month = month_names(spelling.language)[date.month]
    if spelling.abbreviated and len(month) > 4:
        month = "Sept." if date.month == 9 else f"{month[:3]}."
    return f"{month} {date.day}" if date.day else month


def _other_year(year: int, other: int, spelling: Spelling) -> str:
    """AACR2 drops the digits that repeat: 1921 or 2, 1749 or 50; but 1899 or 1900, 17 or 18."""
    if spelling.abbreviated and year >= 100 and year // 100 == other // 100:
        return str(other % (10 if year // 10 == other // 10 else 100))
    return str(_counted(other))


def _centuries(start: Date, end: Date | None, spelling: Spelling) -> str:
    words = spelling.words

    def century(date: Date, era: str = "") -> str:
        number = _counted(date.year)
        text = words.century.format(number=number, ordinal=_ordinal(number))
        if number == 1 and words.first_century:
            text = words.first_century
        return _marked(date, text, words.bc if date.year < 1 else era, spelling)

    if not end:
        return century(start)
    joint = "/" if spelling.abbreviated else spelling.dash
    if start.year < 1 <= end.year:
        return f"{century(start)}{joint}{century(end, words.ad)}"
    short = _marked(start, _ordinal(_counted(start.year)), "", spelling)
    return f"{short if spelling.abbreviated else century(start)}{joint}{century(end)}"


def _counted(year: int) -> int:
    """The number that a year is known by: 200 for -199, which is 200 B.C."""
    return year if year > 0 else 1 - year


def _ordinal(number: int) -> str:
    endings = {} if 11 <= number <= 13 else {1: "st", 2: "nd", 3: "rd"}
    return f"{number}{endings.get(number % 10, 'th')}"
