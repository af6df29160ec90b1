"""Headings checked against known facts, whose headings are the right ones."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from officia.auditor.nearness import (
    Interval,
    Nearness,
    interval_of_heading,
    interval_of_span,
    names_near,
    numerals_differ,
    years_near,
)
from officia.auditor.verdicts import Verdict, with_dash
from officia.model.findings import Finding, error, note, warning
from officia.model.headings import AccessPoint, HeadingKind, OfficialHeading, Scheme
from officia.naco import normalize, one_spelling
from officia.rules.parse.words import Words

_MOST_COMPARED = 500
_MOST_NAMED = 3


class _KnownTerm(NamedTuple):
    """A heading with years, and its name in comparison form."""

    heading: OfficialHeading
    name: str
    years: Interval


@dataclass(slots=True, eq=False)
class _KnownHeadings:
    """An office's own heading, and those of its terms by their names and by their years."""

    whole: OfficialHeading | None = None
    terms: list[_KnownTerm] = field(default_factory=list)
    index: dict[object, list[_KnownTerm]] = field(default_factory=lambda: defaultdict(list))

    def add(self, heading: OfficialHeading) -> None:
        term = _KnownTerm(heading, normalize(heading.authorized.name), interval_of_heading(heading))
        self.terms.append(term)
        for key in _keys(term.name, term.years):
            self.index[key].append(term)

    def candidates(self, name: str, years: Interval | None) -> list[_KnownTerm]:
        """All terms of an office of any usual size; else those that share something."""
        if len(self.terms) <= _MOST_COMPARED:
            return self.terms
        sharing = (self.index.get(key, [])[:_MOST_COMPARED] for key in _keys(name, years))
        return list(dict.fromkeys(term for terms in sharing for term in terms))


def _keys(name: str, years: Interval | None) -> list[object]:
    return [(name, years), years, name, *(years or ())]


def titles_in(scheme: Scheme) -> frozenset[str]:
    """Every title that the facts give an office."""
    return frozenset(title.text for office in scheme.facts.offices for title in office.titles)


def spelling_of(point: AccessPoint) -> tuple[str, ...]:
    """A heading's parts, whatever their dash and however they were converted from MARC-8."""
    body, title, name = map(one_spelling, (point.body, point.title, point.name))
    return body, title, with_dash(point.years, "-"), name


class KnownFacts:
    """The headings of a scheme, under every title that could stand for them."""

    def __init__(self, scheme: Scheme, words: Words) -> None:
        self._words = words
        self._offices: dict[tuple[str, str], list[_KnownHeadings]] = defaultdict(list)
        self._by_holder: dict[tuple[str, str], list[OfficialHeading]] = defaultdict(list)
        self._exact: dict[tuple[str, ...], OfficialHeading] = {}
        offices: dict[object, _KnownHeadings] = defaultdict(_KnownHeadings)
        for heading in scheme.headings:
            if heading.office is None or heading.kind is HeadingKind.WORK:
                continue
            is_incumbent = heading.kind is HeadingKind.INCUMBENT
            leader = heading.broader.office if is_incumbent and heading.broader else heading.office
            self._add(heading, offices[leader])

    def _add(self, heading: OfficialHeading, office: _KnownHeadings) -> None:
        point = heading.authorized
        self._exact[tuple(map(one_spelling, point.wording))] = heading
        if point.years:
            office.add(heading)
            self._by_holder[_holder(point)].append(heading)
        else:
            office.whole = heading
        for form in (point, *heading.variants):
            offices = self._offices[normalize(form.body), normalize(form.title)]
            if office not in offices:
                offices.append(office)

    def check(self, verdict: Verdict, titles: Iterable[str]) -> None:
        """Compare a heading with the facts. ``titles`` are others that name its office."""
        point = verdict.point
        if same := self._exact.get(tuple(map(one_spelling, point.wording))):
            verdict.settled = True
            verdict.in_doubt = verdict.in_doubt and same.provisional
            return
        names = ((normalize(point.body), normalize(title)) for title in (point.title, *titles))
        offices = next((self._offices[name] for name in names if name in self._offices), [])
        if not offices:
            self._in_unknown_office(verdict)
        elif len(verdict.parsed.spans) > 1:
            verdict.add(_unknown("The facts give each period a heading of its own.", []))
        else:
            self._in_office(verdict, offices)

    def _in_office(self, verdict: Verdict, offices: list[_KnownHeadings]) -> None:
        point, spans = verdict.point, verdict.parsed.spans
        wholes = [office.whole for office in offices if office.whole]
        if wholes and _means_the_office(point, wholes[0]):
            _correct(verdict, wholes)
            return
        years = interval_of_span(spans[0]) if spans else None
        name = normalize(point.name)
        terms = [term for office in offices for term in office.candidates(name, years)]
        likeliest, rivals = _likeliest(name, years, terms)
        if likeliest:
            _correct(verdict, likeliest + rivals)
        else:
            verdict.add(_unknown("The facts have no such term of this office.", rivals))

    def _in_unknown_office(self, verdict: Verdict) -> None:
        """Look for the same years and name elsewhere: the jurisdiction or title may be mistyped."""
        point = verdict.point
        held = self._with_same_holder(point)
        # A word that is no title at all is a typo; a real one may be another office of theirs.
        is_real_title = self._words.is_title(point.title)
        meant = [h for h in held if not is_real_title or _has_title(h, point.title)]
        if meant:
            _correct(verdict, meant)
        elif held:
            message = "The facts give this holder and these years another office."
            verdict.add(_unknown(message, held))
        else:
            verdict.add(note("office-not-in-facts", "The facts say nothing of this office."))

    def _with_same_holder(self, point: AccessPoint) -> list[OfficialHeading]:
        """The headings with these years and this name, in a jurisdiction that may be this one."""
        if not point.name:
            return []
        held = self._by_holder.get(_holder(point), [])[:_MOST_COMPARED]
        named = self._words.lc_name_of
        if jurisdiction := named(point.body):
            return [h for h in held if named(h.authorized.body) == jurisdiction]
        if point.body:
            return [h for h in held if names_near(point.body, h.authorized.body)]
        return held


def _means_the_office(point: AccessPoint, whole: OfficialHeading) -> bool:
    """A heading without years does, and so does a ruling body's with years but no name."""
    if not point.years:
        return True
    return whole.kind is HeadingKind.RULING_BODY and not point.name


def _holder(point: AccessPoint) -> tuple[str, str]:
    return with_dash(point.years, "-"), normalize(point.name)


def _has_title(heading: OfficialHeading, title: str) -> bool:
    return any(
        normalize(p.title) == normalize(title) for p in (heading.authorized, *heading.variants)
    )


def _likeliest(
    name: str, years: Interval | None, terms: list[_KnownTerm]
) -> tuple[list[OfficialHeading], list[OfficialHeading]]:
    """The terms that the heading most likely means, and others that it might mean instead."""
    ranked = _by_nearness(name, years, terms)
    for in_time in (Nearness.SAME, Nearness.ALIKE):
        if fitting := ranked[in_time, Nearness.SAME] or ranked[in_time, Nearness.ALIKE]:
            return fitting, []
    namesakes = ranked[Nearness.NOT, Nearness.SAME]
    same_years = ranked[Nearness.SAME, Nearness.NOT]
    # Two different years identify a term whatever its name. One year may have had several.
    if same_years and years and years[0] != years[1]:
        return same_years, namesakes
    return [], namesakes + ranked[Nearness.ALIKE, Nearness.NOT]


def _by_nearness(
    name: str, years: Interval | None, terms: list[_KnownTerm]
) -> dict[tuple[Nearness, Nearness], list[OfficialHeading]]:
    """The terms by how near their years and their names are. What is not given counts as alike."""
    ranked: dict[tuple[Nearness, Nearness], list[OfficialHeading]] = defaultdict(list)
    for term in terms:
        in_time = years_near(years, term.years) if years else Nearness.ALIKE
        if in_time is Nearness.NOT and name != term.name:
            continue
        by_name = names_near(name, term.name) if name else Nearness.ALIKE
        if in_time is not Nearness.SAME and numerals_differ(name, term.name):
            by_name = Nearness.NOT
        ranked[in_time, by_name].append(term.heading)
    return ranked


def _correct(verdict: Verdict, headings: list[OfficialHeading]) -> None:
    """Name the right heading. It is a suggestion only if it has no rival and is not provisional."""
    heading = headings[0]
    right = heading.authorized
    wrong = " and ".join(_differing_parts(verdict.point, right))
    if not wrong:
        return  # only the dash differs, which is a matter of style
    message = f"The facts give {_listed(headings)}, which differs in its {wrong}."
    verdict.settled = True
    verdict.candidates = tuple(headings)
    if len(headings) > 1:
        message = f"The facts give {_listed(headings)}."
        verdict.add(error("heading-wrong", message, "Take the one that fits.", rule=heading.rule))
    elif heading.provisional:
        fix = "That heading is provisional: confirm one of the two."
        report = error if "years" in wrong else warning
        verdict.add(report("heading-wrong", message, fix, rule=heading.rule))
    else:
        verdict.in_doubt = False
        verdict.add(error("heading-wrong", message, "Change it.", rule=heading.rule), right)


def _differing_parts(found: AccessPoint, right: AccessPoint) -> list[str]:
    names = ("jurisdiction", "title", "years", "name")
    parts = zip(names, spelling_of(found), spelling_of(right), strict=True)
    return [name for name, ours, theirs in parts if ours != theirs]


def _unknown(message: str, nearest: list[OfficialHeading]) -> Finding:
    fix = f"Compare {_listed(nearest)}." if nearest else "Check it, or add it to the facts."
    return warning("heading-not-in-facts", message, fix)


def _listed(headings: list[OfficialHeading]) -> str:
    return " or ".join(heading.authorized.text for heading in headings[:_MOST_NAMED])
