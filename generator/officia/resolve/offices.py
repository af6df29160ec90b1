"""One office for each that the input names: King, Queen, Rey and Sovereign are one of Spain."""

from collections.abc import Collection
from typing import NamedTuple

from officia.lexicon.index import Index, index_of
from officia.model.entries import CoverageEntry, Entries, IncumbencyEntry, WorkEntry
from officia.model.facts import Form, Jurisdiction, Office
from officia.model.findings import NOWHERE, Finding
from officia.model.headings import AccessPoint
from officia.model.keys import Keys
from officia.model.lexicon import KnownOffice
from officia.model.settings import Settings
from officia.naco import normalize
from officia.resolve.jurisdictions import jurisdiction_named
from officia.resolve.office_drafts import OfficeDraft
from officia.resolve.office_register import OfficeRegister, TypedOffice
from officia.resolve.titles import form_shown_by

OfficeWords = tuple[str, str, KnownOffice | None, str]
"""A row's jurisdiction and title, the office that its dates pick (if any), and its agency."""


class ResolvedTitle(NamedTuple):
    """What a typed title says: the office, the holder's form, and whether they were acting."""

    office: Office
    form: Form | None
    acting: bool
    regnal: bool


def resolve_offices(
    entries: Entries,
    jurisdictions: dict[str, Jurisdiction],
    settings: Settings,
    index: Index,
    findings: list[Finding],
) -> tuple[list[Office], dict[OfficeWords, ResolvedTitle]]:
    """All offices, and the one behind each way that a row names one."""
    registers = {
        jurisdiction: OfficeRegister(jurisdiction, settings.language, index, findings)
        for jurisdiction in set(jurisdictions.values())
    }
    by_spelling = {name: registers[jurisdiction] for name, jurisdiction in jurisdictions.items()}
    _add_own_offices(entries, by_spelling)
    for register in registers.values():
        register.match_own()
    typed_offices = _find_offices_of_rows(entries, by_spelling)
    offices = _finished(registers.values())
    titles = {
        words: _resolved_title(typed, offices[typed.draft])
        for words, typed in typed_offices.items()
    }
    return sorted(offices.values(), key=lambda office: office.key), titles


def _add_own_offices(entries: Entries, registers: dict[str, OfficeRegister]) -> None:
    """The offices that RDF or the titles table describes. Rows are matched with them first."""
    for office in entries.offices:
        registers[office.jurisdiction].describe(office)
    for title in entries.titles:
        registers[title.jurisdiction].add_title(title)


def _find_offices_of_rows(
    entries: Entries, registers: dict[str, OfficeRegister]
) -> dict[OfficeWords, TypedOffice]:
    """Find the office that each row names, and add to it what a term's row says of it."""
    found: dict[OfficeWords, TypedOffice] = {}
    rows: list[IncumbencyEntry | WorkEntry | CoverageEntry]
    rows = [*entries.incumbencies, *entries.works, *entries.coverage]
    for row in rows:
        words = (row.jurisdiction, row.office, row.known_office, row.agency)
        if words not in found:
            register = registers[row.jurisdiction]
            found[words] = register.find(row.office, row.place, row.known_office, row.agency)
        if isinstance(row, IncumbencyEntry):
            _add_row(found[words].draft, row)
    return found


def _finished(registers: Collection[OfficeRegister]) -> dict[OfficeDraft, Office]:
    """The offices take their keys in a fixed order, so that a clash always ends the same way."""
    keys = Keys([draft.id for register in registers for draft in register.drafts])
    offices: dict[OfficeDraft, Office] = {}
    for register in sorted(registers, key=lambda register: register.jurisdiction.key):
        offices.update(register.offices(keys))
    return offices


class TitleResolver(dict[tuple[str, str], ResolvedTitle]):
    """What the jurisdiction and the title of a heading stand for, worked out on first use."""

    def __init__(self, settings: Settings) -> None:
        self._settings = settings

    def of(self, point: AccessPoint) -> ResolvedTitle:
        """The office of a heading."""
        return self[point.body, point.title]

    def __missing__(self, pair: tuple[str, str]) -> ResolvedTitle:
        name, title = pair
        language = self._settings.language
        jurisdiction = jurisdiction_named(name, self._settings, index_of(language))
        register = OfficeRegister(jurisdiction, language, index_of(language), [])
        found = register.find(title, NOWHERE)
        self[pair] = _resolved_title(found, register.offices(Keys([]))[found.draft])
        return self[pair]


def _resolved_title(typed: TypedOffice, office: Office) -> ResolvedTitle:
    """The holder's form is read from the user's own titles if the typed one is among them."""
    match = typed.draft.match
    titles = typed.draft.own
    is_own = any(normalize(title.text) == normalize(typed.title) for title in titles)
    if match and not is_own:
        titles = [*match.titles, *(match.type.titles if match.type else ())]
    form = form_shown_by(typed.title, titles)
    return ResolvedTitle(office, form, typed.acting, regnal=bool(match and match.regnal))


def _add_row(draft: OfficeDraft, row: IncumbencyEntry) -> None:
    draft.doubts.add(_doubt_about_office(row))
    draft.is_confirmed |= row.is_confirmed
    if row.kind:
        draft.kinds.setdefault(row.kind, row.place)
    if row.agency:
        draft.agencies.setdefault(row.agency, row.place)
    if row.acting:
        draft.has_acting = True
    if states_office_alone(row):
        draft.links = draft.links.joined(row.links)
        draft.sources.update(row.sources)
        if not row.office_doubt:
            draft.own_doubt = max(draft.own_doubt, row.doubt)
        draft.heading = draft.heading.joined(row.heading)
        draft.id = min(filter(None, (draft.id, row.id)), default="")


def _doubt_about_office(row: IncumbencyEntry) -> str:
    """A doubt about one term is none about its office.

    But the tables of format 2, in which every term has an id and a kind, say an office's doubt
    only by repeating it in each of its terms.
    """
    if row.id and row.kind:
        return row.doubt
    return row.office_doubt


def states_office_alone(row: IncumbencyEntry) -> bool:
    """A row with neither holders nor dates. Its id, links and source are the office's."""
    return not row.holders and row.start is None and row.end is None
