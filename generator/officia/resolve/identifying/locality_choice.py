"""Which of the localities that a name may mean a row is entered under, and how surely."""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from officia.lexicon.atlas import LIKELY, Level, Locality
from officia.lexicon.gazetteer import gazetteer
from officia.lexicon.index import lc_index, word_set
from officia.model.findings import Finding, warning
from officia.model.kinds import BODIES, JurisdictionKind
from officia.model.lexicon import KnownJurisdiction
from officia.model.own_languages import LEXICON_LANGUAGE
from officia.model.qualifiers import before_qualifier
from officia.model.text import primary_language
from officia.resolve.identifying.dioceses import diocese_of_city
from officia.resolve.identifying.local_names import LocalName, level_headed_by
from officia.resolve.identifying.locality_finder import LocalAnswer, is_sure
from officia.resolve.identifying.term_dates import TermDates

_CONFIRM = "Confirm it in the values table, or write the name as it is established."
_MOST_NAMED = 5


class LocalChoice(NamedTuple):
    """With a ``doubt``, ``known`` is only the likely one, or None where several are as likely."""

    known: KnownJurisdiction | None
    doubt: Finding | None = None


def choose_locality(
    typed: str,
    answer: LocalAnswer,
    rivals: Sequence[KnownJurisdiction],
    dates: TermDates | None,
    language: str,
) -> LocalChoice | None:
    """``rivals`` are the lexicon's namesakes that the atlas lacks. None leaves it to them."""
    existing = [each for each in answer.localities if _existed(each, dates)]
    is_in_lexicon = [each.form in gazetteer().by_name for each in existing]
    if rivals and is_in_lexicon in ([], [True]):
        return None
    first, *others = existing or answer.localities
    if others or rivals:
        return LocalChoice(None, _namesakes(typed, first, [*others, *rivals]))
    known = as_known(first)
    if not existing:
        cause = f"{first.form} dates from {first.since}, so {typed} may then have had another name."
    elif answer.is_astray:
        cause = f"{typed} may be {first.form}, but the table's other places lie elsewhere."
    elif not is_sure(first):
        cause = f"{typed} is likely {first.form}, but LC's form of this name is not known."
    elif primary_language(language) != LEXICON_LANGUAGE and not any(is_in_lexicon):
        cause = f"{typed} is LC's {first.form}, and its name in the agency's language is not known."
    else:
        return LocalChoice(known)
    return LocalChoice(known, _doubt(typed, cause, first.form))


def unknown_town(typed: str, head: str, larger: KnownJurisdiction | None) -> LocalChoice:
    """A town or a see that the atlas lacks. The row's jurisdiction may give its likely form."""
    cause = f"{typed} is not a town that the lexicon has there."
    likely = _town_in(typed, larger) if larger else None
    if likely and level_headed_by(head) is Level.DIOCESE:
        likely = diocese_of_city(likely, LocalName(typed), head)
    if likely is None:
        return LocalChoice(None, _doubt(typed, cause, ""))
    cause += f" It is likely {likely.form}."
    return LocalChoice(as_known(likely), _doubt(typed, cause, likely.form))


def _town_in(name: str, larger: KnownJurisdiction) -> Locality | None:
    """None where a town is not qualified by that jurisdiction's name."""
    if larger.name in word_set("countries-qualified-by-division") or larger.kind in BODIES:
        return None
    # A town in Bavaria (Germany) is qualified by Germany.
    qualifying = lc_index().larger(larger.name) or larger
    qualifier = next(iter(qualifying.qualifiers), before_qualifier(qualifying.name))
    return Locality(f"{name} ({qualifier})", LIKELY, larger.name, Level.CITY)


@cache
def as_known(locality: Locality) -> KnownJurisdiction:
    """The lexicon's entry; else one with the languages of its country or state."""
    if known := gazetteer().by_name.get(locality.form):
        return known
    kind = JurisdictionKind.JURISDICTION
    if locality.level is Level.DIOCESE:
        kind = JurisdictionKind.RELIGIOUS_BODY
    return KnownJurisdiction(locality.form, kind, gazetteer().by_name[locality.within].languages)


def _existed(locality: Locality, dates: TermDates | None) -> bool:
    return dates is None or not locality.since or dates.first.year >= locality.since


def _namesakes(
    typed: str, first: Locality, others: Sequence[Locality | KnownJurisdiction]
) -> Finding:
    """The largest city is offered. Of divisions and dioceses, none is likelier than another."""
    names = [each.form if isinstance(each, Locality) else each.name for each in (first, *others)]
    message = f"{typed} may be {' or '.join(names[:_MOST_NAMED])}."
    guess = first.form if first.population else ""
    fix = "Write the name as it is established, or add its country after a comma."
    return warning("jurisdiction-name", message, fix).about("jurisdiction", typed, guess)


def _doubt(typed: str, cause: str, guess: str) -> Finding:
    return warning("jurisdiction-name", cause, _CONFIRM).about("jurisdiction", typed, guess)
