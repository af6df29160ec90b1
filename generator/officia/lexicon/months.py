"""The names of the months: those in a language's file, or else CLDR's."""

from functools import cache

from officia.lexicon.index import typed_words, wording_of
from officia.lexicon.loading import load_lexicon
from officia.model.own_languages import LEXICON_LANGUAGE
from officia.model.text import primary_language

_SHORTEST_ABBREVIATION = 3


@cache
def month_names(language: str) -> dict[int, str]:
    """The months by number; in the lexicon's own language where neither source has them."""
    if months := wording_of(language).months:
        return dict(enumerate(months, start=1))
    from babel import UnknownLocaleError
    from babel.dates import get_month_names

    try:
        return dict(get_month_names("wide", "stand-alone", primary_language(language)))
    except UnknownLocaleError:
        return month_names(LEXICON_LANGUAGE)


def month_number(name: str) -> int:
    """The month that has this name or abbreviation in a language that the lexicon lists, or 0.

    >>> month_number("Sept."), month_number("août"), month_number("Bush")
    (9, 8, 0)
    """
    name = _bare(name)
    if len(name) >= _SHORTEST_ABBREVIATION:
        for number, month in month_names(LEXICON_LANGUAGE).items():
            if month.lower().startswith(name):
                return number
    return _in_other_languages().get(name, 0)


@cache
def _in_other_languages() -> dict[str, int]:
    from babel.dates import get_month_names

    numbers = {
        _bare(name): number
        for language in typed_words("month-languages")
        for context in ("format", "stand-alone")
        for width in ("wide", "abbreviated")
        for number, name in get_month_names(width, context, language).items()
    }
    for wording in load_lexicon().wordings.values():
        numbers.update((_bare(name), at) for at, name in enumerate(wording.months, start=1))
    return numbers


def _bare(name: str) -> str:
    return name.lower().rstrip(".")
