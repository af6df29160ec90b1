"""The headings of jurisdictions, offices, ruling bodies and incumbents."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from officia.model.facts import Facts, Form, Incumbency, Jurisdiction, Office, Title, Work
from officia.model.findings import Finding, Place, warning
from officia.model.headings import AccessPoint, HeadingKind, OfficialHeading, with_period
from officia.model.person import Person
from officia.model.settings import Settings
from officia.rules.dates.spelling import spelling_of, years_of
from officia.rules.officials.conflicts import comparison_form
from officia.rules.officials.periods import Period, end_as_of, periods_of
from officia.rules.officials.scripts import doubt_other_scripts
from officia.rules.officials.title_choice import Choice, choose_title, variant_titles

END_OF_THE_MIDDLE_AGES = 1500

_Reasons = tuple[tuple[str, str], ...]


class _Titles(NamedTuple):
    """The title and variants for all holders of one office and gender."""

    choice: Choice
    variants: list[Title]
    reasons: _Reasons


class Officials:
    """Derives the headings of one rule set."""

    def __init__(self, settings: Settings, findings: list[Finding]) -> None:
        self._rules = settings.rules
        self._language = settings.language
        self._spelling = spelling_of(settings)
        self._today = settings.today
        self._findings = findings
        self._titles: dict[tuple[Office, Form | None, bool], _Titles] = {}
        self._reported_doubts: set[object] = set()

    def headings(
        self, facts: Facts, sharing: Iterable[list[Office]] | None = None
    ) -> list[OfficialHeading]:
        """Each jurisdiction's heading, then each of its offices' with its incumbents' in time.

        ``sharing`` are the offices of each heading, where another language has decided them.
        """
        terms = _terms_by_office(facts)
        groups: dict[str, list[list[Office]]] = defaultdict(list)
        for offices in sharing or self._sharing_a_heading(facts.offices, terms):
            groups[offices[0].jurisdiction.key].append(offices)

        headings = []
        for jurisdiction in facts.jurisdictions:
            top = self._jurisdiction(jurisdiction, is_used=jurisdiction.key in groups)
            headings.append(top)
            for offices in groups[jurisdiction.key]:
                if offices[0].kind.is_body:
                    headings += self._ruling_bodies(offices, terms, top)
                else:
                    headings += self._office_and_incumbents(offices, terms, top)
        for heading in headings:
            _inherit_doubt(heading)
        self._findings.extend(doubt_other_scripts(headings, self._language))
        return headings

    def offices_by_heading(self, facts: Facts) -> Iterable[list[Office]]:
        """The offices of each heading, as ``headings`` would group them."""
        return self._sharing_a_heading(facts.offices, _terms_by_office(facts))

    def _sharing_a_heading(
        self, offices: Sequence[Office], terms: dict[Office, list[Incumbency]]
    ) -> Iterable[list[Office]]:
        """Group the offices of one heading, such as France's King and Emperor, oldest first."""
        groups: dict[tuple[str, bool], list[Office]] = defaultdict(list)
        for office in offices:
            form = comparison_form(self._office_access_point(office))
            groups[form, office.kind.is_body].append(office)

        def age(office: Office) -> tuple[bool, int]:
            starts = [term.start.year for term in terms[office][:1] if term.start]
            return (not starts, min(starts, default=0))

        return [sorted(group, key=age) for group in groups.values()]

    def _jurisdiction(self, jurisdiction: Jurisdiction, is_used: bool) -> OfficialHeading:
        """A jurisdiction's heading, with a warning if it ended by 1500 (11.2.2.21)."""
        if is_used and jurisdiction.end and jurisdiction.end.latest[0] <= END_OF_THE_MIDDLE_AGES:
            message = f"{jurisdiction.name} ended by 1500, and the rules cover only later ones."
            fix = "Its headings follow the same pattern; check that your catalogue wants them."
            place = jurisdiction.place
            self._findings.append(warning("before-1500", message, fix, place, "11.2.2.21"))
        name = AccessPoint(jurisdiction.name, language=self._language)
        reasons: _Reasons = ()
        if not jurisdiction.doubt:
            reasons = (("11.2.2.5", "The jurisdiction's name is taken as established."),)
        return OfficialHeading(
            HeadingKind.JURISDICTION, name, (jurisdiction,), "11.2.2.5", reasons=reasons
        )

    def _office_access_point(self, office: Office) -> AccessPoint:
        """The office's heading. An other official is entered under their agency (11.2.2.21.5)."""
        title = self._titles_for(office, Form.GENERAL, False).choice.title
        name = office.jurisdiction.name
        if not _is_entered_under_agency(office):
            return AccessPoint(name, title.text, language=title.language)
        language = office.agency_language or title.language
        if office.agency.startswith(with_period(name) + " "):
            unit = office.agency.removeprefix(with_period(name) + " ")
            return AccessPoint(name, unit, language=language)
        return AccessPoint(office.agency, language=language)

    def _office(self, offices: list[Office], broader: OfficialHeading) -> OfficialHeading:
        office = offices[0]
        titles = self._titles_for(office, Form.GENERAL, False)
        rule = office.kind.treatments[self._rules].rule
        heading = OfficialHeading(
            kind=HeadingKind.OFFICE,
            authorized=self._office_access_point(office),
            focus=tuple(offices),
            rule=rule,
            office=office,
            broader=broader,
            title=titles.choice.title,
            reasons=titles.reasons,
        )
        heading.variants = tuple(
            AccessPoint(each.jurisdiction.name, title.text, language=title.language)
            for each in offices
            for title in each.titles
            if title.text and not title.acting
        )
        if _is_entered_under_agency(office):
            heading.reasons = (
                (rule, "This official is entered under the agency that they represent."),
            )
        elif titles.choice.doubt:
            self._mark_provisional(heading, titles.choice, office.place)
        if len(offices) > 1:
            heading.reasons += ((rule, f"{len(offices)} offices share this heading."),)
        return heading

    def _office_and_incumbents(
        self, offices: list[Office], terms: dict[Office, list[Incumbency]], top: OfficialHeading
    ) -> list[OfficialHeading]:
        """The one heading that these offices share, and one for each incumbent."""
        collective = self._office(offices, top)
        under_agency = [office for office in offices if not office.kind.has_incumbents]
        collective.holders = _holders_of(term for office in under_agency for term in terms[office])
        headings = [collective]
        for succession in self._successions(offices, terms):
            for period in periods_of(succession, self._findings):
                headings.append(self._incumbent(period, collective))
        return headings

    def _successions(
        self, offices: list[Office], terms: dict[Office, list[Incumbency]]
    ) -> Iterable[list[Incumbency]]:
        """The runs of terms, each in order of time, within which one holder's may merge.

        Under a general term, a tsar who became emperor had one reign, so both offices make one run.
        """
        successions: dict[Office | None, list[Incumbency]] = defaultdict(list)
        for office in offices:
            if not office.kind.has_incumbents:
                continue
            keeps_own_title = office.kind.treatments[self._rules].gendered
            key = office if keeps_own_title else None
            successions[key] += [term for term in terms[office] if term.holders]
        if len(offices) > 1:  # those of one office are in order already
            for succession in successions.values():
                succession.sort(key=_first_day)
        return successions.values()

    def _incumbent(self, period: Period, broader: OfficialHeading) -> OfficialHeading:
        """The office, with the years and the holder's name in a brief form (11.2.2.21.1)."""
        first = period[0]
        office = first.office
        form = first.form
        others: Iterable[Office] = ()
        if len(period) > 1:
            form = next((term.form for term in period if term.form), None)
            others = {term.office for term in period} - {office}
        choice, variants, reasons = self._titles_for(office, form, first.acting)
        for other in others:
            titles = self._titles_for(other, form, first.acting)
            variants = [*variants, titles.choice.title, *titles.variants]
        body = office.jurisdiction.name
        years = self._years(period)
        name = first.brief_name
        heading = OfficialHeading(
            kind=HeadingKind.INCUMBENT,
            authorized=AccessPoint(
                body, choice.title.text, years, name, language=choice.title.language
            ),
            focus=period,
            rule=office.kind.treatments[self._rules].rule,
            office=office,
            broader=broader,
            variants=tuple(
                [AccessPoint(body, t.text, years, name, language=t.language) for t in variants]
            ),
            holders=first.holders,
            title=choice.title,
            provisional=first.name_in_doubt,
            reasons=reasons,
        )
        if choice.doubt:
            self._mark_provisional(heading, choice, first.place)
        return heading

    def _ruling_bodies(
        self, offices: list[Office], terms: dict[Office, list[Incumbency]], top: OfficialHeading
    ) -> list[OfficialHeading]:
        """Years are added only where two bodies share a name (11.2.2.21.2)."""
        periods = [p for office in offices for p in periods_of(terms[office], self._findings)]
        bodies = []
        for period in periods:
            body = self._office([period[0].office], top)
            body.focus = period
            body.holders = _holders_of(period)
            if len(periods) > 1:
                years = self._years(period)
                body.authorized = body.authorized._replace(years=years)
                body.variants = tuple(variant._replace(years=years) for variant in body.variants)
                body.reasons += (
                    (body.rule, "Its years are added, since another body has its name."),
                )
            bodies.append(body)
        bodies = bodies or [self._office(offices, top)]
        for body in bodies:
            body.kind = HeadingKind.RULING_BODY
        return bodies

    def _years(self, period: Period) -> str:
        end = end_as_of(period, self._today)
        return years_of(period[0].start, end, self._spelling)

    def _titles_for(self, office: Office, form: Form | None, acting: bool) -> _Titles:
        titles = self._titles.get((office, form, acting))
        if titles is None:
            treatment = office.kind.treatments[self._rules]
            choice = choose_title(office, form, acting, treatment, self._language)
            variants = sorted(
                set(variant_titles(office, form, acting, self._language)) - {choice.title}
            )
            reasons = [f"The kind of official is {office.kind}.", choice.why]
            if choice.doubt:
                reasons.append(f"It is provisional: {choice.doubt.cause}.")
            titles = self._titles[office, form, acting] = _Titles(
                choice, variants, tuple((treatment.rule, reason) for reason in reasons)
            )
        return titles

    def _mark_provisional(self, heading: OfficialHeading, choice: Choice, place: Place) -> None:
        """Mark the heading, and say so once for each office and cause."""
        heading.provisional = True
        if choice.doubt and (heading.office, choice.doubt) not in self._reported_doubts:
            self._reported_doubts.add((heading.office, choice.doubt))
            cause, fix = choice.doubt.cause, choice.doubt.fix
            message = (
                f"{heading.authorized.text} and others of its office are provisional: {cause}."
            )
            self._findings.append(warning("title-provisional", message, fix, place, heading.rule))


def _terms_by_office(facts: Facts) -> dict[Office, list[Incumbency]]:
    terms: dict[Office, list[Incumbency]] = defaultdict(list)
    for incumbency in facts.incumbencies:
        terms[incumbency.office].append(incumbency)
    return terms


def _inherit_doubt(heading: OfficialHeading) -> None:
    """A heading is provisional if its terms, its office or its jurisdiction are in doubt."""
    doubts = _doubts_about(heading)
    if any(doubts):
        heading.provisional = True
        distinct = dict.fromkeys(filter(None, doubts))
        heading.reasons += tuple((heading.rule, f"It is provisional: {each}") for each in distinct)


def _doubts_about(heading: OfficialHeading) -> list[str]:
    """The doubt, or an empty string, of each fact that the heading rests on."""
    own = [fact.doubt for fact in heading.focus if not isinstance(fact, Work)]
    office = heading.office
    if office is None:
        return own
    if heading.kind is HeadingKind.OFFICE:
        # Of several offices that share a heading, one that is not in doubt settles it.
        return [office.jurisdiction.doubt, min(own)]
    return [office.jurisdiction.doubt, office.doubt, *own]


def _is_entered_under_agency(office: Office) -> bool:
    return office.kind.is_under_agency and bool(office.agency)


def _first_day(term: Incumbency) -> tuple[int, ...]:
    return term.start.earliest if term.start else ()


def _holders_of(terms: Iterable[Incumbency]) -> tuple[Person, ...]:
    persons = {person.key: person for term in terms for person in term.holders}
    return tuple(persons[key] for key in sorted(persons))
