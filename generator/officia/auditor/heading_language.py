"""Which language a heading is in, and whether its parts are in the agency's."""

from functools import lru_cache

from officia.auditor.against import spelling_of
from officia.auditor.verdicts import Verdict
from officia.lexicon.index import lc_index
from officia.lexicon.language_tables import languages_with
from officia.lexicon.place_names import is_lc_form, place_names
from officia.lexicon.regnal_names import POPES, Reign
from officia.model.dates import Date
from officia.model.decisions import Decisions
from officia.model.findings import warning
from officia.model.headings import AccessPoint, Scheme, with_period
from officia.model.own_languages import LEXICON_LANGUAGE
from officia.model.qualifiers import before_qualifier
from officia.model.text import primary_language
from officia.naco import normalize
from officia.resolve.offices import ResolvedTitle
from officia.resolve.translating.input_languages import language_of_table
from officia.resolve.translating.missing_words import MissingWords
from officia.resolve.translating.rulers_names import RulersNames, name_and_numeration

_RULE = "11.2.2.5"  # The language of a preferred name.


class LanguageFit:
    """How well a heading fits one of several languages, by the lexicon and by known headings."""

    def __init__(self, language: str, facts: Scheme | None) -> None:
        self._language = primary_language(language)
        points = [heading.authorized for heading in facts.headings] if facts else []
        self._headings = set(map(spelling_of, points))
        self._bodies = {normalize(point.body) for point in points}
        self._names = {normalize(point.name) for point in points}

    def of(self, point: AccessPoint) -> tuple[bool, ...]:
        """The signs that it is in this language, the strongest first."""
        return (
            spelling_of(point) in self._headings,
            normalize(point.body) in self._bodies or _is_named_in(self._language, point.body),
            _language_of_office(point.body, point.title, self._language) == self._language,
            normalize(point.name) in self._names,
        )


class LanguageCheck:
    """Finds a jurisdiction or a ruler's name in another language than the agency's.

    Only English is corrected, since LC's name alone tells every jurisdiction from its namesakes.
    """

    def __init__(self, language: str) -> None:
        self._language = primary_language(language)
        self._rulers = RulersNames(language, MissingWords(language, Decisions(), []))

    def check(self, verdict: Verdict, resolved: ResolvedTitle) -> bool:
        """Add any finding. Says whether there was one, which leaves the title for later."""
        point = verdict.point
        foreign = _foreign_language_of(point.body, point.title, self._language)
        if foreign == LEXICON_LANGUAGE:
            self._correct_from_english(verdict, resolved)
        elif foreign:
            message = f"{point.body} is a name in the language {foreign}, not in {self._language}."
            fix = f"Use the heading in the catalogue's language, or give --language {foreign}."
            verdict.add(warning("heading-language", message, fix, rule=_RULE))
        elif self._language != LEXICON_LANGUAGE:
            return self._correct_name(verdict, resolved)
        return bool(foreign)

    def _correct_from_english(self, verdict: Verdict, resolved: ResolvedTitle) -> None:
        """A correction is made only if it leaves no part in English."""
        point = verdict.point
        body = place_names(self._language).of(point.body)
        name = self._name(verdict, resolved, typed_in=LEXICON_LANGUAGE)
        has_words_in_years = any(character.isalpha() for character in point.years)
        corrected = None
        if name is not None and not has_words_in_years:
            corrected = point._replace(body=body, name=name)
        self._report(verdict, point.body, body, corrected)

    def _correct_name(self, verdict: Verdict, resolved: ResolvedTitle) -> bool:
        point = verdict.point
        name = self._name(verdict, resolved, typed_in=self._language)
        if name is None or name == point.name:
            return False
        self._report(verdict, point.name, name, point._replace(name=name))
        return True

    def _report(self, verdict: Verdict, found: str, ours: str, right: AccessPoint | None) -> None:
        message = f"In the language {self._language}, {found} is {ours}"
        finding = warning("heading-language", with_period(message), "Change it.", rule=_RULE)
        verdict.add(finding, right)

    def _name(self, verdict: Verdict, resolved: ResolvedTitle, typed_in: str) -> str | None:
        """The holder's name in the agency's language, or None if that is not known."""
        if not (resolved.regnal and verdict.point.name):
            return verdict.point.name  # A surname stands in every language.
        reign = self._reign(verdict, resolved)
        given, numeration = name_and_numeration(verdict.point.name)
        parts = [self._rulers.name(given, typed_in, reign)]
        if numeration:
            parts.append(self._rulers.numeration(numeration, typed_in, reign))
        if any(part.missing for part in parts):
            return None
        return " ".join(part.text for part in parts)

    def _reign(self, verdict: Verdict, resolved: ResolvedTitle) -> Reign:
        starts = [span.start for span in verdict.parsed.spans if isinstance(span.start, Date)]
        year = starts[0].year if starts else None
        if resolved.office.type == "pope":
            return Reign(POPES, year)
        body = verdict.point.body
        return Reign(before_qualifier(place_names(self._language).lc_name(body) or body), year)


@lru_cache(maxsize=2**12)
def _foreign_language_of(body: str, title: str, agency: str) -> str:
    """The language of a jurisdiction's name, if it is plainly not the agency's. Else nothing."""
    if _is_named_in(agency, body):
        return ""
    if is_lc_form(body):
        return LEXICON_LANGUAGE if place_names(agency).of(body) else ""
    # A town may be named as a country is elsewhere, so the title must not speak against it.
    language = _language_of_office(body, title, agency)
    if language in languages_with("places") and language != LEXICON_LANGUAGE:
        return language if _is_named_in(language, body) else ""
    return ""


def _is_named_in(language: str, body: str) -> bool:
    if language == LEXICON_LANGUAGE:
        return is_lc_form(body) or lc_index().jurisdiction(body) is not None
    names = place_names(language)
    return bool(names.lc_name(body)) or names.of(body) == body


@lru_cache(maxsize=2**12)
def _language_of_office(body: str, title: str, agency: str) -> str:
    return language_of_table([(body, title)], agency)
