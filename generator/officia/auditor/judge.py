"""A verdict on each distinct heading, from all the checks."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import cache, cached_property

from officia.auditor.against import KnownFacts
from officia.auditor.chronology import check_chronology
from officia.auditor.heading_language import LanguageCheck, LanguageFit
from officia.auditor.sightings import Found
from officia.auditor.title_check import TitleCheck
from officia.auditor.verdicts import Verdict, check_style
from officia.model.facts import Form
from officia.model.headings import AccessPoint, Scheme
from officia.model.kinds import JurisdictionKind
from officia.model.settings import DASHES, Settings
from officia.resolve.offices import ResolvedTitle, TitleResolver
from officia.rules.parse.parser import HeadingParser

_NAME_IN_DIRECT_ORDER = "2"  # The first indicator of a body that is no jurisdiction.


def verdicts_on(
    headings: Iterable[Found],
    parser: HeadingParser,
    settings: Settings,
    facts: Scheme | None,
    counts: Mapping[Found, int] | None = None,
) -> dict[Found, Verdict]:
    """The verdict on each heading that is an official's. ``counts`` says how often each occurs."""
    languages = _checks_by_language(parser, settings, facts)
    verdicts = {}
    by_office: dict[tuple[_Checks, str], list[Verdict]] = defaultdict(list)
    for found in dict.fromkeys(headings):
        parsed = parser.parse_subfields(found.levels, found.indicator)
        if parsed is None:
            continue
        verdict = verdicts[found] = Verdict.of(parsed)
        if found.form_only:
            continue
        checks = _best_fitting(languages, parsed.point)
        resolved = checks.check(verdict, found.indicator)
        if resolved and _is_of_a_succession(parsed.point, resolved):
            by_office[checks, resolved.office.key].append(verdict)
    uses = _uses(verdicts, counts or {})
    for of_one_office in by_office.values():
        check_chronology(of_one_office, uses)
    return verdicts


class _Checks:
    """The checks that look at one heading at a time: known facts first, then style and title."""

    def __init__(self, parser: HeadingParser, settings: Settings, facts: Scheme | None) -> None:
        self._resolver = TitleResolver(settings)
        self._titles = TitleCheck(settings)
        self._language = LanguageCheck(settings.language)
        self._settings, self._facts = settings, facts
        self._known = KnownFacts(facts, parser.words) if facts else None
        self._dash = DASHES[settings.dash]
        self._is_body = cache(parser.words.is_body)  # For speed: many headings share a body.

    @cached_property
    def fit(self) -> LanguageFit:
        """Only an audit in several languages needs it."""
        return LanguageFit(self._settings.language, self._facts)

    def check(self, verdict: Verdict, indicator: str) -> ResolvedTitle | None:
        """Add findings to the verdict. Returns the office that the heading names, if any."""
        point = verdict.parsed.point
        if not point.body and not point.title:
            return None
        resolved = self._resolver[point.body, point.title] if point.body and point.title else None
        if self._known:
            self._known.check(verdict, _general_titles(resolved))
        if resolved and not verdict.settled:
            check_style(verdict, resolved.office, self._dash)
            if self._title_rules_apply(resolved, point.body, indicator):
                self._check_wording(verdict, resolved)
        return resolved

    def _check_wording(self, verdict: Verdict, resolved: ResolvedTitle) -> None:
        """To translate only the title of a heading in another language would mix the two."""
        if not self._language.check(verdict, resolved):
            self._titles.check(verdict, resolved)

    def _title_rules_apply(self, resolved: ResolvedTitle, body: str, indicator: str) -> bool:
        """They do not for a university or a club, which is resolved as a plain jurisdiction."""
        if resolved.office.jurisdiction.kind is not JurisdictionKind.JURISDICTION:
            return True
        return indicator != _NAME_IN_DIRECT_ORDER and not self._is_body(body)


def _checks_by_language(
    parser: HeadingParser, settings: Settings, facts: Scheme | None
) -> list[_Checks]:
    """Those of the agency's language, then of each further one."""
    checks = [_Checks(parser, settings, facts)]
    known = {each.language: each.scheme for each in facts.further} if facts else {}
    for language in settings.further_languages:
        checks.append(_Checks(parser, settings.in_language(language), known.get(language)))
    return checks


def _best_fitting(languages: list[_Checks], point: AccessPoint) -> _Checks:
    """A heading is judged in the language that it is in. The agency's wins a tie."""
    if len(languages) == 1:
        return languages[0]
    return max(languages, key=lambda checks: checks.fit.of(point))


def _general_titles(resolved: ResolvedTitle | None) -> list[str]:
    """The titles under which the facts may have the same office."""
    if resolved is None:
        return []
    return [title.text for title in resolved.office.titles if title.form is Form.GENERAL]


def _is_of_a_succession(point: AccessPoint, resolved: ResolvedTitle) -> bool:
    """Whether it names one of the holders who follow each other. Acting holders overlap them."""
    if not point.name or resolved.acting:
        return False
    return not resolved.office.kind.is_body


def _uses(verdicts: Mapping[Found, Verdict], counts: Mapping[Found, int]) -> dict[Verdict, int]:
    """How often each verdict's heading occurs; empty if that was not counted."""
    if not counts:
        return {}
    return {verdict: counts.get(found, 1) for found, verdict in verdicts.items()}
