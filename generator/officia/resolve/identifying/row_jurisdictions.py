"""A row's jurisdiction: by the values table, the jurisdictions table, a catalogue, the lexicon."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from functools import cache, partial

from officia.lexicon.equivalent_titles import english_title
from officia.lexicon.index import Index
from officia.lexicon.language_tables import languages_with
from officia.lexicon.place_names import place_names
from officia.model.decisions import Decision
from officia.model.entries import CoverageEntry, Entries, IncumbencyEntry, TitleEntry, WorkEntry
from officia.model.facts import GENDERS, Form
from officia.model.findings import Finding, Place, note
from officia.model.own_languages import LEXICON_LANGUAGE
from officia.model.settings import Settings
from officia.model.text import primary_language
from officia.resolve.identifying.codes import read_codes
from officia.resolve.identifying.jurisdiction_finder import JurisdictionFinder, JurisdictionMatch
from officia.resolve.identifying.locality_finder import LocalQuery
from officia.resolve.identifying.own_tables import OwnJurisdictions
from officia.resolve.identifying.term_dates import TermDates
from officia.resolve.identifying.titles_with_localities import PlacedTitle, TitlePlacer
from officia.resolve.translating.input_languages import language_of_table

_Row = IncumbencyEntry | TitleEntry | WorkEntry | CoverageEntry
_Words = dict[tuple[str, str], Place]
"""Each jurisdiction and title that a file has together, and where first."""


class RowJurisdictions:
    """Identifies the jurisdictions of rows, and reports once each name that is always in doubt."""

    def __init__(
        self, entries: Entries, settings: Settings, index: Index, findings: list[Finding]
    ) -> None:
        self._decisions = entries.decisions
        self._catalogues = entries.catalogues
        self._settings = settings
        self._index = index
        self._findings = findings
        self._own = OwnJurisdictions(entries.jurisdictions, index)
        self._finders: dict[str, JurisdictionFinder] = {}
        # For speed: a table repeats a few names and titles in many rows.
        self.placed_title = cache(self._placed_title)
        self._translated = cache(self._lc_name)
        self._in_english = cache(self._english_title)
        self._languages: dict[str, str] = {}
        self.foreign_files: set[str] = set()
        self.unsettled: dict[str, JurisdictionMatch] = {}
        for file, words in _words_by_file(entries).items():
            self._survey(file, words)

    def _survey(self, file: str, words: _Words) -> None:
        """Learn what only a whole file shows: its system of codes, and its language."""
        pairs = [(name, title) for name, title in words if name and name not in self._own]
        codes = read_codes(pairs, self._index)
        queries = partial(self._queries, file, words)
        finder = JurisdictionFinder(self._index, self._settings.language, codes, queries)
        self._finders[file] = finder
        self._languages[file] = language_of_table(words, self._settings.language)
        # A language that has its table of places has one of rulers' names too, and is translated.
        is_translated = self._languages[file] in languages_with("places")
        if not is_translated and finder.is_foreign({name for name, _ in pairs}):
            self.foreign_files.add(file)
        if codes.is_whole:
            message = f"The jurisdictions were read as codes of {codes.system}."
            fix = "If they are another system's, say what each means in the values table."
            place = min(words.values()).at("jurisdiction")
            self._findings.append(note("codes-assumed", message, fix, place))

    def _queries(self, file: str, words: _Words) -> Iterator[LocalQuery]:
        """The name that each of a file's rows is entered under, with its title."""
        for name, title in words:
            placed = self.placed_title(file, name, title) or PlacedTitle(title)
            title = self._index.without_acting(placed.title)
            yield LocalQuery(placed.name or name, title, placed.within)

    def _placed_title(self, file: str, jurisdiction: str, title: str) -> PlacedTitle | None:
        """The jurisdiction that a title names. A catalogue's headings are not taken apart."""
        if file in self._catalogues:
            return None
        decision = self._decisions.on("jurisdiction", jurisdiction)
        if decision and (meant := decision.guess if decision.accepts else decision.means):
            jurisdiction = meant
        return TitlePlacer(self._index, self._finders[file]).place(title, jurisdiction)

    def depends_on_dates(self, row: _Row, title: str, placed: PlacedTitle | None = None) -> bool:
        """Whether another row with the same words, at other dates, may mean something else."""
        if self._own.has_dates:
            return True
        finder = self._finders[row.place.file]
        if self._translated(row.place.file, row.jurisdiction):
            return True
        if placed:
            title = self._index.without_acting(placed.title)
            return finder.depends_on_dates(row.jurisdiction, title, placed.within)
        return finder.depends_on_dates(row.jurisdiction, title)

    def of(
        self, row: _Row, title: str, dates: TermDates | None, placed: PlacedTitle | None = None
    ) -> JurisdictionMatch:
        """The row's jurisdiction. ``title`` is its office without any "acting".

        ``placed`` is given where the row has its jurisdiction from its title.
        """
        match = self._by_first_source(row, title, dates, placed)
        if match.name != row.jurisdiction and match.name in self._own:
            match = self._own.find(match.name, dates, self._settings.lc_names)
        if match.always_in_doubt and match.doubt and match.name not in self.unsettled:
            self.unsettled[match.name] = match
            self._findings.append(replace(match.doubt, place=row.place.at("jurisdiction")))
        return match

    def _by_first_source(
        self, row: _Row, title: str, dates: TermDates | None, placed: PlacedTitle | None
    ) -> JurisdictionMatch:
        """The sources, in the order of their authority."""
        typed = row.jurisdiction
        finder = self._finders[row.place.file]
        if placed:  # It may still name its church: Anglican Bishop.
            title = self._index.without_acting(placed.title)
        if decision := self._decisions.on("jurisdiction", typed):
            return self._as_decided(decision, finder, title, dates)
        if typed in self._own:
            return self._own.find(typed, dates, self._settings.lc_names)
        if lc_name := self._translated(row.place.file, typed):
            return finder.find(lc_name, title, dates, lc_names=True)
        if row.place.file in self._catalogues:
            return self._as_catalogued(typed, finder, title)
        if placed and placed.name:  # Nobody means the words of a title as an established name.
            return finder.find(typed, title, dates, lc_names=True, within=placed.within)
        return finder.find(typed, title, dates, self._settings.lc_names)

    def with_known_title(self, row: IncumbencyEntry) -> IncumbencyEntry:
        """Spain's Ministerpräsident, in a German table, is the lexicon's Prime Minister."""
        found = self._in_english(row.place.file, row.jurisdiction, row.office)
        if found is None:
            return row
        title, form = found
        holders = row.holders
        if form in GENDERS and len(holders) == 1 and not holders[0].form:
            holders = (holders[0]._replace(form=form),)
        return row._replace(office=title, holders=holders)

    def _english_title(self, file: str, jurisdiction: str, title: str) -> tuple[str, Form] | None:
        language = self._languages[file]
        if language in ("", LEXICON_LANGUAGE):
            return None
        known = self._index.jurisdiction(self._translated(file, jurisdiction) or jurisdiction)
        return english_title(title, known, language) if known else None

    def _lc_name(self, file: str, typed: str) -> str:
        """LC's form of a name in the table's own language, unless the agency's has it too."""
        language = self._languages[file]
        if language in ("", LEXICON_LANGUAGE):
            return ""
        if language == primary_language(self._settings.language):
            is_known = self._index.jurisdiction(typed) or self._index.larger(typed)
            if is_known or file in self._catalogues:
                return ""
        lc_name = place_names(language).lc_name(typed)
        return lc_name if lc_name != typed else ""

    def _as_decided(
        self, decision: Decision, finder: JurisdictionFinder, title: str, dates: TermDates | None
    ) -> JurisdictionMatch:
        """A value can cover many dates, so what it means is still looked up at the row's."""
        typed, means = decision.typed, decision.means
        if means == typed:
            return JurisdictionMatch(typed, self._index.jurisdiction(typed))
        if decision.accepts:
            match = finder.find(typed, title, dates, lc_names=True)
            means = decision.guess or (match.doubt.guess if match.doubt else "")
            if match.known or not means:
                return JurisdictionMatch(match.name, match.known)
        match = finder.find(means, title, dates, lc_names=True)
        return JurisdictionMatch(means) if match.always_in_doubt else match

    def _as_catalogued(
        self, typed: str, finder: JurisdictionFinder, title: str
    ) -> JurisdictionMatch:
        """A catalogue's name is established, unless the lexicon has it as another form of one."""
        match = finder.find(typed, title, None, self._settings.lc_names)
        known = self._index.jurisdiction(typed)
        if known and match.always_in_doubt:
            return match
        return JurisdictionMatch(typed, known)


def _words_by_file(entries: Entries) -> dict[str, _Words]:
    words: dict[str, _Words] = defaultdict(dict)
    for table in (entries.incumbencies, entries.titles, entries.works, entries.coverage):
        for row in table:
            words[row.place.file].setdefault((row.jurisdiction, row.office), row.place)
    return words
