"""One jurisdiction for each name in the input, completed from the lexicon."""

from collections import Counter, defaultdict
from itertools import chain

from officia.lexicon.index import Index
from officia.model.entries import Entries, JurisdictionEntry
from officia.model.facts import Jurisdiction
from officia.model.findings import Finding, Place, error, warning
from officia.model.keys import Keys, iri_of, slug
from officia.model.kinds import BODIES, JurisdictionKind
from officia.model.lexicon import KnownJurisdiction
from officia.model.settings import Settings
from officia.model.text import primary_language
from officia.naco import normalize, normalize_name
from officia.resolve.placing.placed_rows import Placing


def resolve_jurisdictions(
    placing: Placing, settings: Settings, index: Index, findings: list[Finding]
) -> dict[str, Jurisdiction]:
    """The jurisdiction behind every spelling in the input."""
    entries = placing.entries
    uses, places = _spellings(entries, index)
    spellings: dict[str, list[str]] = defaultdict(list)
    for typed in sorted(uses, key=lambda typed: (-uses[typed], typed)):
        name = _established(typed, settings, index)
        spellings[normalize_name(name)].append(typed)
    stated: dict[str, list[JurisdictionEntry]] = defaultdict(list)
    for entry in entries.jurisdictions:
        stated[entry.name].append(entry)

    keys = Keys([entry.id for entry in entries.jurisdictions])
    resolved: dict[str, Jurisdiction] = {}
    stated_of: dict[Jurisdiction, JurisdictionEntry] = {}
    for _, group in sorted(spellings.items()):
        rows = [entry for typed in group for entry in stated[typed]]
        entry = _one_of(rows, findings) if rows else JurisdictionEntry(group[0])
        name = _established(entry.name, settings, index)
        findings += [
            _respelt(typed, name, places[typed])
            for typed in group
            if typed != name and normalize_name(typed) == normalize_name(name)
        ]
        place = entry.place if rows else places[group[0]]
        doubt = placing.unsettled[group[0]].doubt if group[0] in placing.unsettled else None
        entry = entry._replace(
            name=name, place=place, doubt=doubt.message if doubt else entry.doubt
        )
        entry = _completed(entry, index, placing.known_as(group[0]))
        jurisdiction = _jurisdiction(entry, keys.take(entry.id, slug(name)))
        resolved.update(dict.fromkeys(group, jurisdiction))
        stated_of[jurisdiction] = entry

    by_name = resolved | {jurisdiction.name: jurisdiction for jurisdiction in stated_of}
    for jurisdiction, entry in stated_of.items():
        jurisdiction.governing_power = resolved.get(entry.governing_power)
        later = {by_name[name] for name in entry.successors if name in by_name} - {jurisdiction}
        jurisdiction.successors = tuple(sorted(later, key=lambda each: each.key))
    return resolved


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
    )


def _spellings(entries: Entries, index: Index) -> tuple[Counter[str], dict[str, Place]]:
    """How often each name is used, and where first. Governing powers count as used."""
    uses: Counter[str] = Counter()
    places: dict[str, Place] = {}
    for entry in entries.jurisdictions:
        for name in filter(None, (entry.name, entry.governing_power)):
            uses[name] += 1
            places.setdefault(name, entry.place)
    for table in (entries.offices, entries.incumbencies, entries.titles, entries.works):
        uses.update([row.jurisdiction for row in table])
        places = {row.jurisdiction: row.place for row in table[::-1]} | places
    overruled = {e.name for e in entries.jurisdictions if e.governing_power or _is_sovereign(e)}
    pending = [name for name in uses if name not in overruled]
    while pending:
        name = pending.pop()
        known = index.jurisdiction(name)
        if known and known.governing_power and known.governing_power not in uses:
            uses[known.governing_power] = 0
            places[known.governing_power] = places[name]
            pending.append(known.governing_power)
    return uses, places


def _is_sovereign(entry: JurisdictionEntry) -> bool:
    return entry.kind not in (None, JurisdictionKind.DEPENDENT_TERRITORY)


def _established(typed: str, settings: Settings, index: Index) -> str:
    """The name as typed, but in the lexicon's case, and in LC's form if that was asked for."""
    known = index.jurisdiction(typed)
    if known is None:
        return typed
    our_form = known.names.get(primary_language(settings.language), known.name)
    for form in (our_form, known.name):
        if typed.casefold() == form.casefold():
            return form
    return known.name if settings.lc_names else typed


def _respelt(typed: str, name: str, place: Place) -> Finding:
    message = f"{typed} was taken as {name}, from which it differs only in case or marks."
    return warning("jurisdiction-spelling", message, "Spell it one way.", place.at("jurisdiction"))


def _one_of(rows: list[JurisdictionEntry], findings: list[Finding]) -> JurisdictionEntry:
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
        links, successors = first.links.joined(other.links), first.successors + other.successors
        first = first._replace(
            links=links, successors=successors, heading=first.heading.joined(other.heading)
        )
    return first


def _completed(
    entry: JurisdictionEntry, index: Index, like: KnownJurisdiction | None = None
) -> JurisdictionEntry:
    known = index.jurisdiction(entry.name) or _inherited(like or index.surrounding(entry.name))
    power = entry.governing_power or ("" if _is_sovereign(entry) else known.governing_power)
    return entry._replace(
        kind=entry.kind or (JurisdictionKind.DEPENDENT_TERRITORY if power else known.kind),
        languages=entry.languages or _languages(entry.name, known),
        governing_power=power,
        start=entry.start or known.start,
        end=entry.end or known.end,
        successors=entry.successors or known.renamed_as + known.successors,
    )


def _inherited(larger: KnownJurisdiction | None) -> KnownJurisdiction:
    """What a place or a unit takes from the larger one: its languages, and a body's kind."""
    if larger is None:
        return KnownJurisdiction("")
    kind = larger.kind if larger.kind in BODIES else JurisdictionKind.JURISDICTION
    return KnownJurisdiction("", kind, larger.languages)


def _languages(name: str, known: KnownJurisdiction) -> tuple[str, ...]:
    """The first language of an international body is that of its name: Nations Unies, French."""
    if known.kind is not JurisdictionKind.INTERNATIONAL_BODY or name == known.name:
        return known.languages
    named_in = sorted(
        tag for tag, text in known.names.items() if normalize(text) == normalize(name)
    )
    return tuple(dict.fromkeys(chain(named_in[:1], known.languages)))
