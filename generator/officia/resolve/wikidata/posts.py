"""The offices that items stand for, and the jurisdiction of each."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from officia.lexicon.gazetteer import gazetteer
from officia.lexicon.index import Index, OfficeMatch
from officia.model.entries import Entries, IncumbencyEntry, JurisdictionEntry, TitleEntry
from officia.model.findings import Finding, error, note, warning
from officia.model.kinds import KIND_IN_ROLE, OfficeKind
from officia.model.lexicon import KnownJurisdiction
from officia.model.links import NO_LINKS
from officia.model.own_languages import LEXICON_LANGUAGE
from officia.model.text import language_tag, primary_language
from officia.resolve.placing.typed_titles import is_here
from officia.resolve.wikidata.tenures import Tenures, tenures_in
from officia.resolve.wikidata.title_labels import (
    as_title,
    names_of,
    titles_in_language,
    without_place,
)
from officia.rules.names.customs import Customs, customs_in
from officia.services.wikidata.query_service import Item, Wikidata


class Post(NamedTuple):
    """An office in a jurisdiction. ``row`` states it alone; ``places`` are what labels may name."""

    item: Item
    row: IncumbencyEntry
    places: Sequence[Item]
    customs: Customs
    regnal: bool
    tenures: Tenures = Tenures(())


class Offices:
    """Adds jurisdictions, titles and findings to the entries as it meets each office."""

    def __init__(
        self, wikidata: Wikidata, our_language: str, index: Index, entries: Entries
    ) -> None:
        self._wikidata, self._index, self._entries = wikidata, index, entries
        self._our_language = primary_language(our_language)
        self._labelled_in = (self._our_language, "mul", LEXICON_LANGUAGE)
        self._jurisdictions: dict[str, JurisdictionEntry] = {}

    def posts(self, qids: Sequence[str]) -> list[Post]:
        """A country stands for the offices of its head of state and its head of government."""
        pairs = {
            (office.qid, place.qid): (office, place)
            for item in self._wikidata.items(qids)
            for office, place in self._offices_of(item)
        }
        return [self._post(office, place) for office, place in pairs.values()]

    def _offices_of(self, item: Item) -> Iterator[tuple[Item, Item]]:
        label = item.label(self._labelled_in)
        heads = [qid for head in KIND_IN_ROLE for qid in item.items(head)]
        if not label:
            message, fix = "Wikidata has no such item.", "Check the number."
            self._entries.refuse(error("item-unknown", message, fix, item.place))
        elif heads:
            offices = self._wikidata.items(heads)
            yield from ((office, item) for office in offices if office.has("label"))
        elif not self._wikidata.holders(item.qid):
            message = f'Nobody holds "{label}" as an office, and it has no head of its own.'
            fix = "Give the QID of an office, such as Q11696, or of a country, such as Q30."
            self._entries.findings.append(warning("item-no-holders", message, fix, item.place))
        elif place := self._place_of(item, label):
            yield item, place
        else:
            message = f'Wikidata does not say which jurisdiction "{label}" belongs to.'
            fix = "Give the QID of the country or town instead, or add P1001 to the item there."
            self._entries.refuse(error("item-no-jurisdiction", message, fix, item.place))

    def _place_of(self, office: Item, label: str) -> Item | None:
        qids = (
            office.items("jurisdiction") or office.items("organization") or office.items("country")
        )
        places = [place for place in self._wikidata.items(qids) if place.has("label")]
        named = [place for place in places if place.label(self._labelled_in) in label]
        if len(places) > 1:
            every = ", ".join(place.label(self._labelled_in) for place in places)
            taken = (named or places)[0].label(self._labelled_in)
            message = f'"{label}" belongs to several jurisdictions: {every}. {taken} was taken.'
            fix = "Correct the jurisdiction in the rows that belong to another."
            self._entries.findings.append(
                warning("item-several-jurisdictions", message, fix, office.place)
            )
        return next(iter(named or places), None)

    def _post(self, office: Item, place: Item) -> Post:
        places = [place, *self._wikidata.items(place.items("country")[:3])]
        if place.qid not in self._jurisdictions:
            self._jurisdictions[place.qid] = jurisdiction_of(
                places, self._labelled_in, self._index, self._entries.findings
            )
            self._entries.jurisdictions.append(self._jurisdictions[place.qid])
        jurisdiction = self._jurisdictions[place.qid]
        spoken = list(
            dict.fromkeys([self._our_language, *map(primary_language, jurisdiction.languages)])
        )
        title, match = self._title(
            office, places, self._index.jurisdiction(jurisdiction.name), spoken
        )
        for language in spoken:
            found = titles_in_language(
                language, office, places, match.titles if match else (), self._our_language
            )
            self._entries.titles += [TitleEntry(jurisdiction.name, title, each) for each in found]
        kind = None if match else self._kind(office, place, title, spoken)
        tenures = tenures_in(
            place, office, self._labelled_in, self._wikidata, self._entries.findings
        )
        links = NO_LINKS if tenures.is_shared else office.links
        row = IncumbencyEntry(jurisdiction.name, title, kind=kind, links=links, place=office.place)
        return Post(
            office,
            row,
            places,
            customs_in(jurisdiction.languages, jurisdiction.name),
            bool(match and match.regnal),
            tenures,
        )

    def _title(
        self,
        office: Item,
        places: Sequence[Item],
        known: KnownJurisdiction | None,
        spoken: list[str],
    ) -> tuple[str, OfficeMatch | None]:
        """The office's name in the tables: the first of its labels that the lexicon knows."""
        titles = [
            as_title(without_place(label, names_of(places, tag)), tag)
            for tag in (*spoken, "mul", LEXICON_LANGUAGE)
            for label in office.texts("label", tag)
        ]
        for title in titles:
            if match := self._index.office(title, known, spoken):
                return title, match
        return titles[0] if titles else office.label(()), None

    def _kind(self, office: Item, place: Item, title: str, spoken: list[str]) -> OfficeKind | None:
        """The kind of an office that the lexicon lacks."""
        for head, kind in KIND_IN_ROLE.items():
            if office.qid in place.items(head):
                return kind
        if self._index.title_start(title, spoken):
            return None
        has_heads = any(map(place.items, KIND_IN_ROLE))
        kind = OfficeKind.OTHER_OFFICIAL if has_heads else OfficeKind.HEAD_OF_GOVERNMENT
        message = f"{title} is not in the lexicon. Its kind was taken to be {kind}."
        fix = "If that is wrong, change kind in its first row."
        self._entries.findings.append(warning("office-unknown", message, fix, office.place))
        return kind


def jurisdiction_of(
    places: Sequence[Item], labelled_in: Sequence[str], index: Index, findings: list[Finding]
) -> JurisdictionEntry:
    """The first of the places. If it has no official language, it takes its country's."""
    item, label = places[0], places[0].label(labelled_in)
    tags = next((tags for place in places if (tags := place.texts("language"))), [])
    official = [tag for text in tags if (tag := language_tag(text))]
    by_item = _by_item(item, label, index)
    known = by_item or _known(item, label, official, index)
    name = known.names.get(labelled_in[0], known.name) if known else label
    doubt = "" if by_item else _doubt_about(item, label, known, index)
    if doubt:
        fix = "Check it, correct it in every table if it differs, and empty its doubt."
        findings.append(warning("jurisdiction-name", doubt, fix, item.place))
    elif name != label:
        message = f"{label} is written under its established name, {name}."
        findings.append(note("jurisdiction-name", message, place=item.place))
    # Wikidata puts languages in no order, so the lexicon's come first.
    languages = list(known.languages if known else ())
    for tag in official:
        if primary_language(tag) not in map(primary_language, languages):
            languages.append(tag)
    return JurisdictionEntry(
        name, languages=tuple(languages), links=item.links, place=item.place, doubt=doubt
    )


def _by_item(item: Item, label: str, index: Index) -> KnownJurisdiction | None:
    """The lexicon's jurisdiction for an item, if a label agrees: any Wikibase has a Q20."""
    known = gazetteer().by_item.get(item.qid)
    labels = (label, *item.texts("label", LEXICON_LANGUAGE), *item.texts("alias", LEXICON_LANGUAGE))
    agrees = known and any(is_here(text, known.name, known, index) for text in labels)
    return known if agrees else None


def _doubt_about(item: Item, label: str, known: KnownJurisdiction | None, index: Index) -> str:
    """Why a name that was found by the label alone is not settled."""
    if known is None:
        return f"{label} is Wikidata's label, and may not be the established name."
    is_named = known in map(index.jurisdiction, (label, *item.texts("alias", LEXICON_LANGUAGE)))
    # The city of Luxembourg has the label of the country, which the lexicon knows by another item.
    countries = item.items("country")
    is_another = bool(known.wikidata and countries) and item.qid not in countries
    if is_named and not is_another:
        return ""
    return f"Wikidata's {label} was taken for {known.name} by its name, and may be a namesake."


def _known(
    item: Item, label: str, official: Sequence[str], index: Index
) -> KnownJurisdiction | None:
    """The lexicon's jurisdiction for an item. Languages and dates tell namesakes apart."""

    def fits(known: KnownJurisdiction) -> bool:
        ours, theirs = (set(map(primary_language, tags)) for tags in (known.languages, official))
        shares_a_language = not ours or not theirs or not ours.isdisjoint(theirs)
        return shares_a_language and (known.end is None or item.has("abolished"))

    known = index.jurisdiction(label)
    qualified = (k for k in index.lexicon.jurisdictions if k.name.startswith(f"{label} ("))
    namesakes = list(filter(fits, qualified))
    by_alias = set(map(index.jurisdiction, item.texts("alias", LEXICON_LANGUAGE))).intersection(
        namesakes
    )
    if len(by_alias) == 1:
        return by_alias.pop()
    if known is None or fits(known):
        return known
    return namesakes[0] if len(namesakes) == 1 else None
