"""One jurisdiction for each name in the input, completed from the lexicon."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import chain

from officia.lexicon.enclosing import enclosing
from officia.lexicon.index import Index
from officia.lexicon.language_tables import languages_with, listed_name
from officia.model.entries import Entries, JurisdictionEntry
from officia.model.facts import Jurisdiction
from officia.model.findings import Finding, Place, error, warning
from officia.model.keys import Keys, iri_of, slug
from officia.model.kinds import BODIES, JurisdictionKind
from officia.model.lexicon import KnownJurisdiction
from officia.model.own_languages import LEXICON_LANGUAGE
from officia.model.settings import Settings
from officia.model.translations import translation_in
from officia.naco import normalize, normalize_name
from officia.resolve.identifying.identified_rows import IdentifiedRows
from officia.resolve.identifying.jurisdiction_finder import JurisdictionMatch
from officia.resolve.translating.missing_words import without_missing_words


def resolve_jurisdictions(
    identified: IdentifiedRows, settings: Settings, index: Index, findings: list[Finding]
) -> dict[str, Jurisdiction]:
    """The jurisdiction behind every spelling in the input."""
    entries = identified.entries
    uses, places = _names_used(entries)
    _add_governing_powers(uses, places, entries.jurisdictions, index)
    rows_by_name: dict[str, list[JurisdictionEntry]] = defaultdict(list)
    for row in entries.jurisdictions:
        rows_by_name[row.name].append(row)

    keys = Keys([row.id for row in entries.jurisdictions])
    by_spelling: dict[str, Jurisdiction] = {}
    entry_of: dict[Jurisdiction, JurisdictionEntry] = {}
    for spellings in _grouped_spellings(uses, settings, index):
        commonest = spellings[0]
        if rows := [row for typed in spellings for row in rows_by_name[typed]]:
            entry = _merged(rows, findings)
        else:
            entry = JurisdictionEntry(commonest, place=places[commonest])
        entry = entry._replace(name=_established(entry.name, settings, index))
        findings += _spelling_warnings(spellings, entry.name, places)
        entry = _completed(entry, index, identified.unsettled.get(commonest))
        jurisdiction = _jurisdiction(entry, keys.take(entry.id, slug(entry.name)))
        by_spelling.update(dict.fromkeys(spellings, jurisdiction))
        entry_of[jurisdiction] = entry
    _link(entry_of, by_spelling)
    _link_parts(list(entry_of), index)
    return by_spelling


def jurisdiction_named(typed: str, settings: Settings, index: Index) -> Jurisdiction:
    """The jurisdiction that a name stands for where no table describes it."""
    name = _established(typed, settings, index)
    entry = _completed(JurisdictionEntry(name), index)
    jurisdiction = _jurisdiction(entry, slug(name))
    if entry.governing_power:
        jurisdiction.governing_power = jurisdiction_named(entry.governing_power, settings, index)
    return jurisdiction


def _jurisdiction(entry: JurisdictionEntry, key: str) -> Jurisdiction:
    return Jurisdiction(
        key=key,
        name=entry.name,
        kind=entry.kind or JurisdictionKind.JURISDICTION,
        languages=entry.languages,
        start=entry.start,
        end=entry.end,
        links=entry.links,
        iri=iri_of(entry.id),
        place=entry.place,
        doubt=entry.doubt,
        heading=entry.heading,
        translations=entry.translations,
    )


def _names_used(entries: Entries) -> tuple[Counter[str], dict[str, Place]]:
    """How often each name is used, and where first."""
    uses: Counter[str] = Counter()
    places: dict[str, Place] = {}
    for entry in entries.jurisdictions:
        for name in filter(None, (entry.name, entry.governing_power)):
            uses[name] += 1
            places.setdefault(name, entry.place)
    tables = (entries.offices, entries.incumbencies, entries.titles, entries.works)
    for table in (*tables, entries.coverage):
        uses.update([row.jurisdiction for row in table])
        # Backwards, so that the first row wins without a test for each.
        places = {row.jurisdiction: row.place for row in table[::-1]} | places
    return uses, places


def _add_governing_powers(
    uses: Counter[str], places: dict[str, Place], rows: list[JurisdictionEntry], index: Index
) -> None:
    """Add the lexicon's governing power of each territory, unless its row says otherwise."""
    overruled = {row.name for row in rows if row.governing_power or _is_sovereign(row)}
    pending = [name for name in uses if name not in overruled]
    while pending:
        name = pending.pop()
        known = index.jurisdiction(name)
        if known and known.governing_power and known.governing_power not in uses:
            uses[known.governing_power] = 0
            places[known.governing_power] = places[name]
            pending.append(known.governing_power)


def _grouped_spellings(uses: Counter[str], settings: Settings, index: Index) -> list[list[str]]:
    """The spellings of each jurisdiction, the commonest first."""
    groups: dict[str, list[str]] = defaultdict(list)
    for typed in sorted(uses, key=lambda typed: (-uses[typed], typed)):
        groups[_identity(typed, settings, index)].append(typed)
    return [groups[name] for name in sorted(groups)]


def _identity(typed: str, settings: Settings, index: Index) -> str:
    """What the spellings of one jurisdiction share. For a French agency, Espagne is Spain."""
    name = _established(typed, settings, index)
    known = index.jurisdiction(name)
    if known and name == listed_name(known, settings.language):
        name = known.name
    return normalize_name(name)


def _link(
    entry_of: dict[Jurisdiction, JurisdictionEntry], by_spelling: dict[str, Jurisdiction]
) -> None:
    """Set each governing power, and those successors that the input has."""
    by_name = by_spelling | {jurisdiction.name: jurisdiction for jurisdiction in entry_of}
    for jurisdiction, entry in entry_of.items():
        jurisdiction.governing_power = by_spelling.get(entry.governing_power)
        later = {by_name[name] for name in entry.successors if name in by_name} - {jurisdiction}
        jurisdiction.successors = tuple(sorted(later, key=lambda each: each.key))


def _link_parts(jurisdictions: list[Jurisdiction], index: Index) -> None:
    """Link each to the nearest larger one that the input has. A name in doubt links nothing."""
    by_lc_name: dict[str, Jurisdiction] = {}
    for jurisdiction in jurisdictions:
        # A name that only lacks a translation leaves no doubt which place it is.
        if not without_missing_words(jurisdiction.doubt):
            by_lc_name.setdefault(_lc_name(jurisdiction, index), jurisdiction)
    for name, jurisdiction in by_lc_name.items():
        if jurisdiction.governing_power is None:
            larger = (by_lc_name[each] for each in enclosing(name) if each in by_lc_name)
            jurisdiction.part_of = next(larger, None)


def _lc_name(jurisdiction: Jurisdiction, index: Index) -> str:
    """LC's form of the name. German has plain Barcelona, and keeps Barcelona (Spain) beside it."""
    name = translation_in(jurisdiction.translations, LEXICON_LANGUAGE) or jurisdiction.name
    known = index.jurisdiction(name)
    return known.name if known else name


def _is_sovereign(entry: JurisdictionEntry) -> bool:
    return entry.kind not in (None, JurisdictionKind.DEPENDENT_TERRITORY)


def _established(typed: str, settings: Settings, index: Index) -> str:
    """The name as typed, but in the lexicon's case, and in LC's form if that was asked for."""
    known = index.jurisdiction(typed)
    if known is None:
        return typed
    our_form = listed_name(known, settings.language)
    for form in (our_form, known.name):
        if typed.casefold() == form.casefold():
            return form
    return known.name if settings.lc_names else typed


def _spelling_warnings(
    spellings: list[str], name: str, places: dict[str, Place]
) -> Iterator[Finding]:
    for typed in spellings:
        if typed != name and normalize_name(typed) == normalize_name(name):
            message = f"{typed} was taken as {name}, from which it differs only in case or marks."
            place = places[typed].at("jurisdiction")
            yield warning("jurisdiction-spelling", message, "Spell it one way.", place)


def _merged(rows: list[JurisdictionEntry], findings: list[Finding]) -> JurisdictionEntry:
    """Merge the rows of one jurisdiction. Two that contradict each other are an error."""
    first, *others = sorted(rows, key=lambda row: (row.name, row.place))
    for other in others:
        for field in ("kind", "languages", "governing_power", "start", "end", "id"):
            ours, theirs = getattr(first, field), getattr(other, field)
            if ours and theirs and ours != theirs:
                message = f"{first.name} has another value for this at {first.place}."
                fix = "Keep one row for the jurisdiction."
                findings.append(error("jurisdiction-repeated", message, fix, other.place.at(field)))
            first = first._replace(**{field: ours or theirs})
        first = first._replace(
            links=first.links.joined(other.links),
            successors=first.successors + other.successors,
            heading=first.heading.joined(other.heading),
            translations=tuple(sorted(set(first.translations + other.translations))),
        )
    return first


def _completed(
    entry: JurisdictionEntry, index: Index, unsettled: JurisdictionMatch | None = None
) -> JurisdictionEntry:
    """The entry, with the lexicon's facts where it has none, and the doubt on its name."""
    if unsettled and unsettled.doubt:
        entry = entry._replace(doubt=unsettled.doubt.message)
    known = _known_facts(entry.name, unsettled, index)
    power = entry.governing_power
    if not power and not _is_sovereign(entry):
        power = known.governing_power
    implied_kind = JurisdictionKind.DEPENDENT_TERRITORY if power else known.kind
    return entry._replace(
        kind=entry.kind or implied_kind,
        languages=entry.languages or _languages(entry.name, known),
        governing_power=power,
        start=entry.start or known.start,
        end=entry.end or known.end,
        successors=entry.successors or known.renamed_as + known.successors,
    )


def _known_facts(name: str, unsettled: JurisdictionMatch | None, index: Index) -> KnownJurisdiction:
    """The lexicon's entry; else what the name takes from its likely meaning, or its qualifier."""
    if known := index.jurisdiction(name):
        return known
    if unsettled and unsettled.known:
        return _inherited(unsettled.known)
    return _inherited(index.surrounding(name))


def _inherited(larger: KnownJurisdiction | None) -> KnownJurisdiction:
    """What a town or a unit takes from the larger one: its languages, and a body's kind."""
    if larger is None:
        return KnownJurisdiction("")
    kind = larger.kind if larger.kind in BODIES else JurisdictionKind.JURISDICTION
    return KnownJurisdiction("", kind, larger.languages)


def _languages(name: str, known: KnownJurisdiction) -> tuple[str, ...]:
    """The first language of an international body is that of its name: Nations Unies, French."""
    if known.kind is not JurisdictionKind.INTERNATIONAL_BODY or name == known.name:
        return known.languages
    named_in = sorted(
        tag
        for tag in languages_with("places")
        if normalize(listed_name(known, tag)) == normalize(name)
    )
    return tuple(dict.fromkeys(chain(named_in[:1], known.languages)))
