"""Which jurisdiction an item of Wikidata is, under the name that the lexicon gives it."""

from collections.abc import Sequence

from officia.lexicon.gazetteer import gazetteer
from officia.lexicon.index import Index
from officia.model.entries import JurisdictionEntry
from officia.model.findings import Finding, note, warning
from officia.model.lexicon import KnownJurisdiction
from officia.model.own_languages import LEXICON_LANGUAGE
from officia.model.text import language_tag, primary_language
from officia.resolve.identifying.typed_titles import names_jurisdiction
from officia.services.wikidata.query_service import Item


def jurisdiction_of(
    items: Sequence[Item], labelled_in: Sequence[str], index: Index, findings: list[Finding]
) -> JurisdictionEntry:
    """The entry for the first of the items. The others are the countries that it lies in."""
    item = items[0]
    label = item.label(labelled_in)
    official = _official_languages(items)
    by_item = _by_item(item, label, index)
    known = by_item or _by_label(item, label, official, index)
    name = known.names.get(labelled_in[0], known.name) if known else label
    doubt = "" if by_item else _doubt_about(item, label, known, index)
    if doubt:
        fix = "Check it, correct it in every table if it differs, and empty its doubt."
        findings.append(warning("jurisdiction-name", doubt, fix, item.place))
    elif name != label:
        message = f"{label} is written under its established name, {name}."
        findings.append(note("jurisdiction-name", message, place=item.place))
    languages = _in_lexicon_order(official, known)
    return JurisdictionEntry(
        name, languages=languages, links=item.links, place=item.place, doubt=doubt
    )


def _official_languages(items: Sequence[Item]) -> list[str]:
    """Those of the first item that has any: a town without one takes its country's."""
    for item in items:
        if texts := item.texts("language"):
            return list(filter(None, map(language_tag, texts)))
    return []


def _in_lexicon_order(official: list[str], known: KnownJurisdiction | None) -> tuple[str, ...]:
    """Wikidata puts languages in no order, so the lexicon's come first."""
    languages = list(known.languages if known else ())
    for tag in official:
        if primary_language(tag) not in map(primary_language, languages):
            languages.append(tag)
    return tuple(languages)


def _by_item(item: Item, label: str, index: Index) -> KnownJurisdiction | None:
    """The lexicon's jurisdiction for an item, if a label agrees: any Wikibase has a Q20."""
    known = gazetteer().by_item.get(item.qid)
    labels = (label, *item.texts("label", LEXICON_LANGUAGE), *item.texts("alias", LEXICON_LANGUAGE))
    if known and any(names_jurisdiction(text, known.name, known, index) for text in labels):
        return known
    return None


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


def _by_label(
    item: Item, label: str, official: Sequence[str], index: Index
) -> KnownJurisdiction | None:
    """The lexicon's jurisdiction for an item. Languages and dates tell namesakes apart."""

    def fits(known: KnownJurisdiction) -> bool:
        if known.end is not None and not item.has("abolished"):
            return False
        ours = set(map(primary_language, known.languages))
        theirs = set(map(primary_language, official))
        return not ours or not theirs or not ours.isdisjoint(theirs)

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
