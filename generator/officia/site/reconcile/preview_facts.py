"""What the card of a heading says, for a person who must choose between candidates."""

from officia.model.dates import Date, Undated
from officia.site.page_words import PageWords
from officia.site.reconcile.extension import ADDED_COLUMNS, ends_of
from officia.site.reconcile.vocabulary_index import VocabularyIndex
from officia.site.register import PERSON, SiteEntry, Tenure

_COLUMNS = ("holder", "status", "replaced_by")


def preview_facts(entry: SiteEntry, index: VocabularyIndex, words: PageWords) -> dict[str, str]:
    """The card's lines by their names."""
    facts = {"Dates": _period(*ends_of(entry), words)}
    if entry.kind == PERSON:
        facts["Offices"] = "; ".join(_office_held(each, index, words) for each in entry.tenures)
    for id in _COLUMNS:
        column = ADDED_COLUMNS[id]
        texts = dict.fromkeys(map(_as_text, column.values(entry, index)))
        facts[column.name] = "; ".join(texts)
    return {name: text for name, text in facts.items() if text}


def _office_held(tenure: Tenure, index: VocabularyIndex, words: PageWords) -> str:
    office = index.register.by_fact[tenure.term.office].guide
    period = _period(tenure.term.start, tenure.end, words)
    return f"{office}, {period}" if period else office


def _period(start: Date | None, end: Date | Undated | None, words: PageWords) -> str:
    """``1885 March 4 – 1889 March 4``. Only an end that is known to be unknown gets a ``?``."""
    if start is None and not isinstance(end, Date):
        return ""
    if end is None or end is Undated.OPEN:
        return f"{words.date(start)} –"
    return f"{words.date(start)} – {words.date(end)}"


def _as_text(value: str | SiteEntry) -> str:
    return value if isinstance(value, str) else value.guide
