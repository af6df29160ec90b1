"""All rows under their jurisdiction and office in time. The user's own tables always win."""

from dataclasses import replace
from functools import cache
from typing import NamedTuple

from officia.lexicon.index import Index
from officia.model.dates import Date
from officia.model.entries import CoverageEntry, Entries, IncumbencyEntry, TitleEntry, WorkEntry
from officia.model.findings import Finding
from officia.model.settings import Settings
from officia.resolve.identifying.jurisdiction_finder import JurisdictionMatch
from officia.resolve.identifying.own_tables import OwnTitles
from officia.resolve.identifying.placed_rows import RowPlacer
from officia.resolve.identifying.row_jurisdictions import RowJurisdictions
from officia.resolve.identifying.row_offices import RowOffice, RowOffices
from officia.resolve.identifying.shared_roles import doubt_shared_roles
from officia.resolve.identifying.term_dates import TermDater, TermDates
from officia.resolve.identifying.term_index import TermIndex
from officia.resolve.identifying.titles_with_localities import PlacedTitle

_RowWords = tuple[str, str, str, PlacedTitle | None]


class IdentifiedRows(NamedTuple):
    """``unsettled`` are the names of jurisdictions that no date makes right."""

    entries: Entries
    unsettled: dict[str, JurisdictionMatch]


def identify_rows(
    entries: Entries, settings: Settings, index: Index, findings: list[Finding]
) -> IdentifiedRows:
    """The terms come first, since the rows of other tables go where their office's terms went."""
    own_titles = OwnTitles(entries.titles)
    identifier = _RowIdentifier(entries, own_titles, settings, index, findings)
    terms = [identifier.term(row) for row in entries.incumbencies]
    terms = doubt_shared_roles(terms, findings)
    titles = [title for row in own_titles.rows for title in identifier.titles(row)]
    works = [identifier.work(row) for row in entries.works]
    coverage = [each for row in entries.coverage for each in identifier.coverage(row)]
    entries = replace(entries, incumbencies=terms, titles=titles, works=works, coverage=coverage)
    return IdentifiedRows(entries, identifier.jurisdictions.unsettled)


class _RowIdentifier:
    """Rewrites each row with the jurisdiction and the office that it means."""

    def __init__(
        self,
        entries: Entries,
        own_titles: OwnTitles,
        settings: Settings,
        index: Index,
        findings: list[Finding],
    ) -> None:
        self._findings = findings
        self._decisions = entries.decisions
        self._described_in_rdf = {office.id for office in entries.offices}
        self._without_acting = cache(index.without_acting)
        self._dater = TermDater(entries.incumbencies, Date(*settings.today))
        self.jurisdictions = RowJurisdictions(entries, settings, index, findings)
        self._offices = RowOffices(entries, own_titles, index)
        self._placer = RowPlacer(self.jurisdictions, own_titles, entries.decisions, findings)
        self._terms = TermIndex(self._dater)
        self._needs_terms = bool(entries.titles or entries.works or entries.coverage)
        # For speed: where dates cannot matter, the first row answers for all with its words.
        self._answers: dict[_RowWords, tuple[JurisdictionMatch, RowOffice]] = {}
        self._may_reuse_answers = not (own_titles.has_dates or entries.decisions.fields)

    def term(self, row: IncumbencyEntry) -> IncumbencyEntry:
        """The row of a term, with any doubt on it reported."""
        if row.office in self._described_in_rdf:
            return row
        row = self.jurisdictions.with_known_title(row)
        typed = row
        row, placed = self._placer.place(row)
        words = (row.place.file, row.jurisdiction, row.office, placed)
        jurisdiction, office = self._answers.get(words) or self._identify(row, words)
        doubt = ""
        if jurisdiction.doubt or office.doubt:
            doubt = self._report_doubts(row, jurisdiction, office)
        term = self._rewritten(row, jurisdiction.name, office, doubt)
        if self._needs_terms:
            self._terms.add(typed, term)
        return term

    def _identify(
        self, row: IncumbencyEntry, words: _RowWords
    ) -> tuple[JurisdictionMatch, RowOffice]:
        dates = self._dater.dates_of(row)
        title = self._without_acting(row.office)
        placed = words[-1]
        jurisdiction = self.jurisdictions.of(row, title, dates, placed)
        answer = jurisdiction, self._offices.of(row, jurisdiction, dates)
        if self._may_reuse_answers and not self.jurisdictions.depends_on_dates(row, title, placed):
            self._answers[words] = answer
        return answer

    def _report_doubts(
        self, row: IncumbencyEntry, jurisdiction: JurisdictionMatch, office: RowOffice
    ) -> str:
        """Report the doubts that are this row's own, and give the message of the first."""
        doubts = {}
        if jurisdiction.doubt and not jurisdiction.always_in_doubt:
            doubts["jurisdiction"] = jurisdiction.doubt
        if office.doubt:
            doubts["office"] = office.doubt
        for field, doubt in doubts.items():
            place = row.place.at(field)
            typed = getattr(row, field)
            self._findings.append(replace(doubt, place=place, field=field, typed=typed))
        return next((doubt.message for doubt in doubts.values()), "")

    def _rewritten(
        self, row: IncumbencyEntry, name: str, office: RowOffice, doubt: str
    ) -> IncumbencyEntry:
        is_foreign = row.place.file in self.jurisdictions.foreign_files
        is_as_typed = name == row.jurisdiction and office.title == row.office
        if is_as_typed and not (office.known or office.is_confirmed or doubt or is_foreign):
            return row  # Most rows are, and a copy takes time.
        return row._replace(
            jurisdiction=name,
            typed_jurisdiction=row.jurisdiction,
            office=office.title,
            known_office=office.known,
            doubt=row.doubt or doubt,
            office_doubt=row.office_doubt or doubt,
            is_confirmed=office.is_confirmed,
            is_foreign=is_foreign,
        )

    def titles(self, row: TitleEntry) -> list[TitleEntry]:
        """The row, once under each name that its office's terms are entered under."""
        names = self._terms.jurisdictions_of(row) or [self._jurisdiction_name(row, None)]
        return [row._replace(jurisdiction=name) for name in names]

    def work(self, row: WorkEntry) -> WorkEntry:
        """The row, beside its issuer's terms; else by its own date."""
        row = self._with_accepted_signer(row)
        if row.office in self._described_in_rdf:
            return row
        if moved := self._terms.with_its_terms(row):
            return moved
        dates = TermDates(row.date, row.date) if row.date else None
        return row._replace(jurisdiction=self._jurisdiction_name(row, dates))

    def _with_accepted_signer(self, row: WorkEntry) -> WorkEntry:
        """``ok`` in the values table accepts the guess. Other decisions were applied in reading."""
        line = self._decisions.on("person", row.person, row.jurisdiction)
        if line and line.accepts and line.guess:
            return row._replace(person=line.guess)
        return row

    def coverage(self, row: CoverageEntry) -> list[CoverageEntry]:
        """The row, beside the terms of its time; else by its own start."""
        if row.office in self._described_in_rdf:
            return [row]
        if moved := self._terms.with_terms_of_its_time(row):
            return moved
        dates = TermDates(row.coverage.start, row.coverage.start)
        return [row._replace(jurisdiction=self._jurisdiction_name(row, dates))]

    def _jurisdiction_name(
        self, row: TitleEntry | WorkEntry | CoverageEntry, dates: TermDates | None
    ) -> str:
        return self.jurisdictions.of(row, self._without_acting(row.office), dates).name
