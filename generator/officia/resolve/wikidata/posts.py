"""The offices that items stand for, each in its jurisdiction."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from officia.lexicon.index import Index, OfficeMatch
from officia.model.entries import Entries, IncumbencyEntry, JurisdictionEntry, TitleEntry
from officia.model.findings import error, warning
from officia.model.kinds import KIND_IN_ROLE, OfficeKind
from officia.model.lexicon import KnownJurisdiction
from officia.model.links import NO_LINKS
from officia.model.own_languages import LEXICON_LANGUAGE
from officia.model.text import primary_language
from officia.resolve.wikidata.jurisdiction_items import jurisdiction_of
from officia.resolve.wikidata.tenures import Tenures, tenures_in
from officia.resolve.wikidata.title_labels import (
    as_title,
    names_of,
    titles_in_language,
    without_jurisdiction,
)
from officia.rules.names.customs import Customs, customs_in
from officia.services.wikidata.query_service import Item, Wikidata

_MOST_COUNTRIES = 3


class Post(NamedTuple):
    """An office in a jurisdiction. ``row`` states it without a holder.

    ``jurisdictions`` are its own and the countries around that, any of which a label may name.
    """

    item: Item
    row: IncumbencyEntry
    jurisdictions: Sequence[Item]
    customs: Customs
    regnal: bool
    tenures: Tenures = Tenures(())


class Offices:
    """Adds jurisdictions, titles and findings to the entries as it meets each office."""

    def __init__(
        self, wikidata: Wikidata, our_language: str, index: Index, entries: Entries
    ) -> None:
        self._wikidata = wikidata
        self._index = index
        self._entries = entries
        self._our_language = primary_language(our_language)
        self._labelled_in = (self._our_language, "mul", LEXICON_LANGUAGE)
        self._jurisdictions: dict[str, JurisdictionEntry] = {}

    def posts(self, qids: Sequence[str]) -> list[Post]:
        """A country stands for the offices of its head of state and its head of government."""
        pairs = {
            (office.qid, jurisdiction.qid): (office, jurisdiction)
            for item in self._wikidata.items(qids)
            for office, jurisdiction in self._offices_of(item)
        }
        return [self._post(office, jurisdiction) for office, jurisdiction in pairs.values()]

    def _offices_of(self, item: Item) -> Iterator[tuple[Item, Item]]:
        label = self._label(item)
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
        elif jurisdiction := self._jurisdiction_item(item, label):
            yield item, jurisdiction
        else:
            message = f'Wikidata does not say which jurisdiction "{label}" belongs to.'
            fix = "Give the QID of the country or town instead, or add P1001 to the item there."
            self._entries.refuse(error("item-no-jurisdiction", message, fix, item.place))

    def _jurisdiction_item(self, office: Item, label: str) -> Item | None:
        """The jurisdiction that an office belongs to. Of several, the one that its label names."""
        owners = [item for item in self._wikidata.items(_owners_of(office)) if item.has("label")]
        if not owners:
            return None
        taken = next((item for item in owners if self._label(item) in label), owners[0])
        if len(owners) > 1:
            every = ", ".join(map(self._label, owners))
            name = self._label(taken)
            message = f'"{label}" belongs to several jurisdictions: {every}. {name} was taken.'
            fix = "Correct the jurisdiction in the rows that belong to another."
            self._entries.findings.append(
                warning("item-several-jurisdictions", message, fix, office.place)
            )
        return taken

    def _label(self, item: Item) -> str:
        return item.label(self._labelled_in)

    def _post(self, office: Item, jurisdiction: Item) -> Post:
        countries = self._wikidata.items(jurisdiction.items("country")[:_MOST_COUNTRIES])
        jurisdictions = [jurisdiction, *countries]
        entry = self._entry_of(jurisdictions)
        spoken = list(dict.fromkeys([self._our_language, *map(primary_language, entry.languages)]))
        known = self._index.jurisdiction(entry.name)
        title, match = self._title(office, jurisdictions, known, spoken)
        known_titles = match.titles if match else ()
        for language in spoken:
            found = titles_in_language(
                language, office, jurisdictions, known_titles, self._our_language
            )
            self._entries.titles += [TitleEntry(entry.name, title, each) for each in found]
        kind = None if match else self._kind(office, jurisdiction, title, spoken)
        tenures = tenures_in(
            jurisdiction, office, self._labelled_in, self._wikidata, self._entries.findings
        )
        links = NO_LINKS if tenures.is_shared else office.links
        return Post(
            item=office,
            row=IncumbencyEntry(entry.name, title, kind=kind, links=links, place=office.place),
            jurisdictions=jurisdictions,
            customs=customs_in(entry.languages, entry.name),
            regnal=bool(match and match.regnal),
            tenures=tenures,
        )

    def _entry_of(self, jurisdictions: Sequence[Item]) -> JurisdictionEntry:
        """The entry of the first, which is added when it is first met."""
        qid = jurisdictions[0].qid
        if qid not in self._jurisdictions:
            entry = jurisdiction_of(
                jurisdictions, self._labelled_in, self._index, self._entries.findings
            )
            self._jurisdictions[qid] = entry
            self._entries.jurisdictions.append(entry)
        return self._jurisdictions[qid]

    def _title(
        self,
        office: Item,
        jurisdictions: Sequence[Item],
        known: KnownJurisdiction | None,
        spoken: list[str],
    ) -> tuple[str, OfficeMatch | None]:
        """The office's name in the tables: the first of its labels that the lexicon knows."""
        titles = [
            as_title(without_jurisdiction(label, names_of(jurisdictions, tag)), tag)
            for tag in (*spoken, "mul", LEXICON_LANGUAGE)
            for label in office.texts("label", tag)
        ]
        for title in titles:
            if match := self._index.office(title, known, spoken):
                return title, match
        return titles[0] if titles else office.label(()), None

    def _kind(
        self, office: Item, jurisdiction: Item, title: str, spoken: list[str]
    ) -> OfficeKind | None:
        """The kind of an office that the lexicon lacks."""
        for head, kind in KIND_IN_ROLE.items():
            if office.qid in jurisdiction.items(head):
                return kind
        if self._index.title_start(title, spoken):
            return None
        has_heads = any(map(jurisdiction.items, KIND_IN_ROLE))
        kind = OfficeKind.OTHER_OFFICIAL if has_heads else OfficeKind.HEAD_OF_GOVERNMENT
        message = f"{title} is not in the lexicon. Its kind was taken to be {kind}."
        fix = "If that is wrong, change kind in its first row."
        self._entries.findings.append(warning("office-unknown", message, fix, office.place))
        return kind


def _owners_of(office: Item) -> list[str]:
    """The QIDs of the most exact statement of where an office belongs."""
    return office.items("jurisdiction") or office.items("organization") or office.items("country")
