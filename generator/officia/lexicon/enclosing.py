"""What a jurisdiction is part of: a city of a province, that of a country, a see of a church."""

from functools import cache

from officia.lexicon.atlas import Level, localities
from officia.lexicon.gazetteer import gazetteer
from officia.lexicon.index import lc_index, word_pairs
from officia.model.lexicon import KnownJurisdiction
from officia.model.qualifiers import before_qualifier, split_qualifier


def enclosing(name: str) -> list[str]:
    """LC's names of all that a jurisdiction is part of, the smallest first.

    >>> enclosing("Toronto (Ont.)")
    ['Ontario', 'Canada']
    """
    names = [name]
    while (larger := _next_larger(names[-1])) and larger not in names:
        names.append(larger)
    return names[1:]


def land_of_see(name: str) -> KnownJurisdiction | None:
    """The country or state that a diocese lies in; None for any other name."""
    diocese = name.partition(". ")[2]
    if not diocese:
        return None
    if larger := lc_index().larger(diocese):
        return larger
    listed = (each for each in localities(Level.DIOCESE).all if each.form == name)
    return next((gazetteer().by_name[each.within] for each in listed), None)


def _next_larger(name: str) -> str:
    if country := _parts_of_countries().get(name):
        return country
    if known := gazetteer().by_name.get(name):
        for code in known.iso_codes:
            if "-" in code:
                return gazetteer().code_systems["ISO 3166-1 alpha-2"][code[:2]].name
    larger = lc_index().larger(name)
    if larger is None:
        return ""
    # As a qualifier, Russia is the present country, and not the empire that LC calls so.
    if not larger.iso_codes and split_qualifier(name).qualifier:
        return _countries_by_bare_name().get(larger.name, larger.name)
    return larger.name


@cache
def _parts_of_countries() -> dict[str, str]:
    return word_pairs("parts-of-countries")


@cache
def _countries_by_bare_name() -> dict[str, str]:
    countries = gazetteer().code_systems["ISO 3166-1 alpha-2"].values()
    return {before_qualifier(known.name): known.name for known in countries}
