"""What fetched facts add to those recorded: new terms, and ends. Nothing recorded is overruled."""

from collections import defaultdict
from dataclasses import dataclass, field, replace

from officia.model.dates import Date, Interval, Undated
from officia.model.facts import Facts, Incumbency, Office, Status
from officia.model.links import Links, qid_in
from officia.model.person import Person
from officia.release.evidence import may_be_one_person, titles_of
from officia.rules.officials.periods import end_of, periods_of

_NEVER = Date(9999)


@dataclass(slots=True)
class News:
    """``terms`` and ``conflicts`` are fetched terms, each with the recorded office as its own."""

    offices: list[Office] = field(default_factory=list)
    """The recorded offices that were fetched."""
    ends: dict[Incumbency, Date] = field(default_factory=dict)
    terms: list[Incumbency] = field(default_factory=list)
    known_persons: dict[str, Person] = field(default_factory=dict)
    """By a fetched person's key, the recorded one who is the same."""
    conflicts: list[Incumbency] = field(default_factory=list)
    """Those that disagree with what is recorded, from an office's latest recorded start on."""
    passed_over: int = 0
    """The earlier ones that disagree, and those that lack a date."""


def news_in(fetched: Facts, recorded: Facts) -> News:
    """Compare the offices that both have."""
    news = News(known_persons=_linked_persons(fetched, recorded))
    theirs, ours = _by_office(fetched), _by_office(recorded)
    for fetched_office in fetched.offices:
        office = _same_office(fetched_office, recorded.offices)
        if office and office not in news.offices:
            news.offices.append(office)
            _OfficeNews(office, ours[office], news).take(theirs[fetched_office])
    return news


def _by_office(facts: Facts) -> dict[Office, list[Incumbency]]:
    terms = defaultdict(list)
    for term in facts.incumbencies:
        terms[term.office].append(term)
    return terms


def _linked_persons(fetched: Facts, recorded: Facts) -> dict[str, Person]:
    by_link = {iri: person for person in recorded.persons for iri in _iris(person)}
    return {
        person.key: by_link[iri]
        for person in fetched.persons
        for iri in sorted(_iris(person) & by_link.keys())
    }


def _iris(person: Person) -> set[str]:
    return {*person.links.same_as, *person.links.authorities}


def _share_a_link(one: Links, other: Links) -> bool:
    return not set(one.same_as).isdisjoint(other.same_as)


def _same_office(fetched: Office, offices: tuple[Office, ...]) -> Office | None:
    """The one office of its jurisdiction that has its item, or else its type and a title."""
    there = fetched.jurisdiction
    nearby = [
        office
        for office in offices
        if office.jurisdiction.name == there.name
        or _share_a_link(office.jurisdiction.links, there.links)
    ]
    linked = [office for office in nearby if _share_a_link(office.links, fetched.links)]
    titled = [office for office in nearby if titles_of(office) & titles_of(fetched)]
    typed = [office for office in titled if office.type == fetched.type]
    return next((found[0] for found in (linked, typed, titled) if len(found) == 1), None)


class _OfficeNews:
    """Compares one office's fetched terms with the recorded ones."""

    def __init__(self, office: Office, recorded: list[Incumbency], news: News) -> None:
        self._office = office
        self._recorded = recorded
        self._news = news
        starts = (term.start for term in recorded if term.start)
        self._latest_start = max(starts, key=lambda start: start.earliest, default=None)

    def take(self, fetched: list[Incumbency]) -> None:
        """The ends come first, since a new term fits only once the last one is closed.

        Wikidata may state each re-election, so its consecutive terms are compared as one.
        """
        unknown = []
        for period in periods_of(fetched, []):
            term = replace(period[0], office=self._office, end=end_of(period))
            if term.start is None or not term.holders:
                self._news.passed_over += 1
            elif same := [each for each in self._recorded if self._is_same(each, term)]:
                self._compare_ends(same[-1], term)
            else:
                unknown.append(term)
        for term in unknown:
            if term.end is not Undated.UNKNOWN and self._has_room_for(term):
                self._news.terms.append(term)
            else:
                self._disagrees(term)

    def _is_same(self, recorded: Incumbency, fetched: Incumbency) -> bool:
        """The same holder at the same time. An acting term is not the one that follows it."""
        if not any(self._is_one(a, b) for a in recorded.holders for b in fetched.holders):
            return False
        if recorded.acting != fetched.acting and recorded.start != fetched.start:
            return self._overlaps(recorded, fetched)
        return Interval(*self._dates(recorded)).meets(*self._dates(fetched))

    def _is_one(self, recorded: Person, fetched: Person) -> bool:
        if known := self._news.known_persons.get(fetched.key):
            return known is recorded
        has_another_item = any(map(qid_in, recorded.links.same_as))
        return not has_another_item and may_be_one_person(recorded, fetched, in_any_form=True)

    def _compare_ends(self, recorded: Incumbency, fetched: Incumbency) -> None:
        if len(recorded.holders) > 1:
            return  # One holder's end need not be the other's.
        self._news.known_persons.setdefault(fetched.holders[0].key, recorded.holders[0])
        start, _ = self._dates(recorded)
        if isinstance(recorded.end, Date):
            if fetched.end is Undated.OPEN:
                self._disagrees(fetched)
        elif isinstance(fetched.end, Date) and not fetched.end.is_before(start):
            self._news.ends[recorded] = fetched.end

    def _has_room_for(self, term: Incumbency) -> bool:
        if any(self._overlaps(each, term) for each in self._recorded):
            return False
        return not any(time.overlaps(*self._dates(term)) for time in self._closed_times())

    def _closed_times(self) -> list[Interval]:
        """When the coverage leaves no room. "Complete up to now" ends with what is recorded."""
        times = []
        for status, start, end, _ in self._office.coverage:
            if status is Status.COMPLETE and end is None:
                end = self._latest_start or start
            times.append(Interval(start, end))
        return times

    def _overlaps(self, recorded: Incumbency, fetched: Incumbency) -> bool:
        """Terms of the same years count too: they may be one holder's, under another spelling."""
        ours, theirs = self._dates(recorded), self._dates(fetched)
        has_same_years = [date.year for date in ours] == [date.year for date in theirs]
        if has_same_years and Interval(*ours).holds(*theirs):
            return True
        return Interval(*ours).overlaps(*theirs)

    def _dates(self, term: Incumbency) -> tuple[Date, Date]:
        """From when to when a term ran, as far as is known by now."""
        end = self._news.ends.get(term, term.end)
        if end is Undated.OPEN:
            end = _NEVER
        known = [date for date in (term.start, end) if isinstance(date, Date)] or [_NEVER]
        return known[0], known[-1]

    def _disagrees(self, term: Incumbency) -> None:
        _, last = self._dates(term)
        if self._latest_start and not self._latest_start.is_before(last):
            self._news.passed_over += 1
        else:
            self._news.conflicts.append(term)
