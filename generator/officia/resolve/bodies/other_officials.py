"""Gives the rows of other officials their kind and their agency (11.2.2.21.5).

The order of authority is the row itself, the values table, and the lexicon.
"""

from collections import defaultdict
from dataclasses import replace
from functools import cache

from officia.lexicon.index import Index, word_list
from officia.lexicon.phrases import kind_named
from officia.lexicon.title_patterns import main_words
from officia.model.bodies import BodyKind
from officia.model.decisions import Decision
from officia.model.entries import Entries, IncumbencyEntry
from officia.model.findings import Finding, error, note, warning
from officia.model.kinds import BODIES, OfficeKind
from officia.model.settings import Settings
from officia.model.text import quoted
from officia.naco import normalize
from officia.resolve.bodies.answers import BodyAnswer, access_point_of
from officia.resolve.bodies.body_finder import BodyFinder
from officia.resolve.bodies.embassies import Embassies
from officia.resolve.bodies.issuers import with_agencies_of_terms
from officia.resolve.bodies.names_in_time import core_of, divided
from officia.resolve.identifying.identified_rows import IdentifiedRows
from officia.resolve.identifying.typed_titles import bare_title, role_in

_RULE = "11.2.2.21.5"
_NO_AGENCY = "-"
_Rows = list[IncumbencyEntry]


def enter_under_bodies(
    identified: IdentifiedRows, settings: Settings, index: Index, findings: list[Finding]
) -> Entries:
    """The entries, with each term of an other official under the body of its time."""
    entries = identified.entries
    officials = _OtherOfficials(identified, settings, index, findings)
    parts_of: dict[int, _Rows] = {}
    for (jurisdiction, title, host), numbers in _rows_by_title(entries, index).items():
        rows = [entries.incumbencies[number] for number in numbers]
        parts = officials.entered(jurisdiction, title, host, rows)
        parts_of.update(zip(numbers, parts, strict=True))
    terms = []
    for number, row in enumerate(entries.incumbencies):
        terms += parts_of.get(number) or [row]
    return with_agencies_of_terms(replace(entries, incumbencies=terms))


def _rows_by_title(entries: Entries, index: Index) -> dict[tuple[str, str, str], list[int]]:
    """The numbers of the rows, apart from those whose heading a catalogue or RDF establishes."""
    described = {office.id for office in entries.offices}
    without_acting = cache(index.without_acting)
    numbers = defaultdict(list)
    for number, row in enumerate(entries.incumbencies):
        if row.office not in described and row.place.file not in entries.catalogues:
            numbers[row.jurisdiction, without_acting(row.office), row.host].append(number)
    return numbers


class _OtherOfficials:
    """Works on all the rows of one title at a time."""

    def __init__(
        self, identified: IdentifiedRows, settings: Settings, index: Index, findings: list[Finding]
    ) -> None:
        entries = identified.entries
        self._unsettled = identified.unsettled
        self._index = index
        self._findings = findings
        self._decisions = entries.decisions
        # A line that a cell has used is about that cell, and not about a title.
        self._lines_on_titles = set(entries.decisions.unused)
        self._own_titles = _own_titles(entries)
        self._embassies = Embassies(index, settings.language)
        self._finder = cache(lambda name: BodyFinder(name, index, self._embassies))

    def entered(self, jurisdiction: str, title: str, host: str, rows: _Rows) -> list[_Rows]:
        """What each row becomes: one row, or one for each name of its body."""
        if kind := self._decided_kind(title, rows[0]):
            rows = [row._replace(kind=row.kind or kind, is_confirmed=True) for row in rows]
        line = self._line("agency", title, rows[0])
        if _are_of_another_kind(rows):
            return _unchanged(rows)
        if self._is_in_own_bureau(jurisdiction, title, rows):
            return [[row._replace(agency="")] for row in rows]
        if line or _agencies_of(rows):
            return self._as_other_official(title, rows, line)
        if self._is_left_alone(jurisdiction, title, rows):
            return _unchanged(rows)
        if host or self._finder(jurisdiction).is_other_official(title):
            return self._as_other_official(title, rows, None)
        return self._of_unknown_kind(title, rows)

    def _as_other_official(self, title: str, rows: _Rows, line: Decision | None) -> list[_Rows]:
        host = rows[0].host
        finder = self._finder(rows[0].jurisdiction)
        answers = self._answers(finder, title, host, _with_common_agency(rows))
        if line:
            answers = _as_decided(line, finder, rows, answers)
        if host and finder.takes_host(title):
            title, rows = self._with_host(title, host, rows)
        self._report_doubts(title, rows, answers)
        return [self._under(row, answer) for row, answer in zip(rows, answers, strict=True)]

    def _line(self, field: str, title: str, row: IncumbencyEntry) -> Decision | None:
        """The line of the values table on a title, with or without its host."""
        titles = [row.office, title]
        if row.host:
            titles.insert(0, self._with_host(title, row.host, [])[0])
        for typed in titles:
            line = self._decisions.on(field, typed, row.typed_jurisdiction, row.jurisdiction)
            if line and line.key in self._lines_on_titles:
                return line
        return None

    def _decided_kind(self, title: str, row: IncumbencyEntry) -> OfficeKind | None:
        line = self._line("kind", title, row)
        if line is None or line.means == _NO_AGENCY:
            return None
        means = line.guess if line.accepts else line.means
        kind = kind_named(means)
        if kind is None:
            message = f"{quoted(means)} is not a kind that Officia knows."
            fix = f"Write one of: {', '.join(OfficeKind)}."
            self._findings.append(error("values-invalid", message, fix, line.place.at("means")))
        return kind

    def _is_head(self, jurisdiction: str, title: str) -> bool:
        known = self._index.jurisdiction(jurisdiction)
        if known:
            title = bare_title(title, jurisdiction, known, self._index)
        if role_in(title) or self._index.office(title, known, ()):
            return True
        start = self._index.title_start(title, ())
        return bool(start and not start.type.kind.is_under_agency)

    def _is_in_own_bureau(self, jurisdiction: str, title: str, rows: _Rows) -> bool:
        """A prime minister who is listed under the Prime Minister's Office is still the head."""
        agencies = _agencies_of(rows)
        if not agencies or any(row.kind for row in rows):
            return False
        bureau = main_words(title) | word_list("bureaus-of-heads")
        is_own = all(main_words(agency) <= bureau for agency in agencies)
        return is_own and self._is_head(jurisdiction, title)

    def _is_left_alone(self, jurisdiction: str, title: str, rows: _Rows) -> bool:
        known = self._index.jurisdiction(jurisdiction) or self._index.larger(jurisdiction)
        if known and known.kind in BODIES:
            return True  # A church or an international body has no ministries or embassies.
        if self._is_head(jurisdiction, title):
            return True
        # With a kind and titles, the cataloguer has described the office in full.
        return self._has_own_titles(jurisdiction, title) and any(row.kind for row in rows)

    def _has_own_titles(self, jurisdiction: str, title: str) -> bool:
        return (jurisdiction, normalize(title)) in self._own_titles

    def _of_unknown_kind(self, title: str, rows: _Rows) -> list[_Rows]:
        """A title that nothing shows to be a head's is an other official's, and in doubt."""
        if any(row.kind or row.is_confirmed for row in rows):
            return _unchanged(rows)
        if self._has_own_titles(rows[0].jurisdiction, title) or self._is_like_a_head(title):
            return _unchanged(rows)
        doubt = f"{title} is not in the lexicon, so its kind of official is not known."
        fix = "If it is a head, whose holders have headings, give its kind. Else give its agency."
        for row in rows:
            found = warning("kind-unknown", doubt, fix, row.place.at("office"), _RULE)
            self._findings.append(found.about("kind", title))
        return [self._under(row, BodyAnswer(doubt=doubt)) for row in rows]

    def _is_like_a_head(self, title: str) -> bool:
        """Whether it has a head's title in it, or misspells one: Military President, Govenor."""
        words = normalize(title).split()
        runs = (words[at : at + length] for length in (1, 2) for at in range(len(words)))
        if any(self._index.office(" ".join(run), None, ()) for run in runs):
            return True
        return bool(self._index.nearest_title(title))

    def _answers(self, finder: BodyFinder, title: str, host: str, rows: _Rows) -> list[BodyAnswer]:
        reading = finder.reading(title)
        # A commissioner or an auditor is often part of no body, so a stated kind confirms one.
        may_stand_alone = not reading or reading.pattern.represents is BodyKind.AGENCY
        is_confirmed = may_stand_alone and not host and any(row.kind for row in rows)
        answers = []
        for row in rows:
            if row.agency:
                answers.append(finder.of_agency(row.agency, core_of(row)))
                continue
            answer = finder.of_title(title, host, core_of(row))
            answers.append(BodyAnswer() if answer.doubt and is_confirmed else answer)
        return answers

    def _with_host(self, title: str, host: str, rows: _Rows) -> tuple[str, _Rows]:
        """``Ambassador (France)``: the envoys to each country hold an office of their own."""
        names = self._embassies.host_names(host)
        in_full = f"{title} ({names[-1].text if names else host})"
        return in_full, [
            row._replace(office=in_full, acting=row.acting or row.office != title) for row in rows
        ]

    def _report_doubts(self, title: str, rows: _Rows, answers: list[BodyAnswer]) -> None:
        """Each warning is about the title, or about the agency as it is typed."""
        for row, answer in zip(rows, answers, strict=True):
            # Under a jurisdiction that is itself in doubt, that is the question to ask first.
            if not answer.doubt or row.jurisdiction in self._unsettled:
                continue
            guess = access_point_of(answer.guess, row.jurisdiction) if answer.guess else ""
            fix = "Give its agency, in that column or in the values table; - there keeps the title."
            if guess:
                fix = f"Is it {guess}? {fix}"
            place = row.place.at("agency" if row.agency else "office")
            found = warning("agency-unknown", answer.doubt, fix, place, _RULE)
            self._findings.append(found.about("agency", row.agency or title, guess))

    def _under(self, row: IncumbencyEntry, answer: BodyAnswer) -> _Rows:
        """The row under its body. A term that runs across a renaming is divided there."""
        row = row._replace(
            kind=OfficeKind.OTHER_OFFICIAL,
            is_confirmed=True,
            doubt=row.doubt or answer.doubt,
            office_doubt=row.office_doubt or answer.doubt,
        )
        if not answer.names:
            return [row._replace(agency="")]
        agencies = [access_point_of(name, row.jurisdiction) for name in answer.names]
        if len(agencies) > 1:
            message = f"The term was divided where {agencies[0]} became {agencies[1]}."
            fix = "To keep it whole, give its agency in full."
            self._findings.append(note("term-divided", message, fix, row.place.at("end")))
        parts = divided(row, answer.names)
        return [part._replace(agency=agency) for part, agency in zip(parts, agencies, strict=True)]


def _unchanged(rows: _Rows) -> list[_Rows]:
    return [[row] for row in rows]


def _are_of_another_kind(rows: _Rows) -> bool:
    return any(row.kind and not row.kind.is_under_agency for row in rows)


def _agencies_of(rows: _Rows) -> set[str]:
    return {row.agency for row in rows if row.agency}


def _own_titles(entries: Entries) -> set[tuple[str, str]]:
    """Each jurisdiction and title that the titles table or RDF has."""
    titles = [(row.jurisdiction, row.office) for row in entries.titles]
    titles += [(row.jurisdiction, row.title.text) for row in entries.titles]
    titles += [(each.jurisdiction, title.text) for each in entries.offices for title in each.titles]
    return {(jurisdiction, normalize(title)) for jurisdiction, title in titles}


def _with_common_agency(rows: _Rows) -> _Rows:
    """The one agency that a title's rows state need not be repeated in each."""
    agencies = _agencies_of(rows)
    if len(agencies) != 1:
        return rows
    (agency,) = agencies
    return [row if row.doubt else row._replace(agency=agency) for row in rows]


def _as_decided(
    line: Decision, finder: BodyFinder, rows: _Rows, answers: list[BodyAnswer]
) -> list[BodyAnswer]:
    """A line is for the terms in doubt. Where none is, it overrules the lexicon."""
    agency = line.guess if line.accepts else line.means
    is_for_all = not any(answer.doubt for answer in answers)
    decided = []
    for row, answer in zip(rows, answers, strict=True):
        if row.agency or not (answer.doubt or is_for_all):
            decided.append(answer)
        elif agency in ("", _NO_AGENCY, line.typed):
            decided.append(BodyAnswer())
        else:
            decided.append(BodyAnswer(finder.of_agency(agency, core_of(row)).names))
    return decided
