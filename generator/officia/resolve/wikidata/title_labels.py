"""Titles from Wikidata's labels, most of which name the jurisdiction: "reina de España"."""

import re
from collections.abc import Iterable, Sequence
from functools import cache

from officia.lexicon.index import word_set
from officia.model.facts import GENDERS, Form, Title
from officia.model.text import any_of, primary_language
from officia.naco import normalize
from officia.resolve.titles import capitalized
from officia.services.wikidata.query_service import Item


def without_jurisdiction(label: str, jurisdictions: Iterable[str]) -> str:
    """ "President" for "President of the United States" and for "United States President"."""
    longest_first = sorted(jurisdictions, key=lambda name: (-len(name), name))
    for name in map(re.escape, longest_first):
        found = re.fullmatch(rf"(.+?){_joint()}{name}|{name}(?:'s)? (.+)", label, re.IGNORECASE)
        if found:
            return found[1] or found[2]
    return label


@cache
def _joint() -> str:
    """A pattern for what joins a title to its jurisdiction: " of the ", " d'", or a space."""
    word = any_of(word_set("label-joining-words"))
    elision = any_of(word_set("label-elisions"))
    return f"(?: {word})* {elision}?"


def as_title(text: str, language: str) -> str:
    """A label with the capital letter that Wikidata leaves out."""
    text = capitalized(text, language)
    return text[:1].upper() + text[1:]


def names_of(jurisdictions: Iterable[Item], language: str) -> list[str]:
    """All that the jurisdictions are called in a language."""
    fields = [(name, tag) for name in ("label", "alias") for tag in (language, "mul")]
    return [text for item in jurisdictions for field in fields for text in item.texts(*field)]


def titles_in_language(
    language: str,
    office: Item,
    jurisdictions: Sequence[Item],
    known: Sequence[Title],
    our_language: str,
) -> list[Title]:
    """An office's rows of ``titles`` in one language, from Wikidata's and the ``known`` ones.

    Rows displace the lexicon's titles in their language, so an empty list leaves those in force.
    """
    is_ours = language == our_language
    known = [title for title in known if primary_language(title.language) == language]
    found = _titles_in_labels(language, office, jurisdictions, known, is_needed=is_ours)
    if not known or not found:
        return found
    if is_ours or not all(title.dictionary for title in known):
        return _with_missing_genders(known, found)
    if any(title.language != language for title in known):
        return []  # The lexicon's are romanized, and Wikidata has no such titles.
    if not _words_of(found) <= _words_of(known):
        return found  # A title in use is better than a dictionary's word.
    return _attested(known, found)


def _words_of(titles: Iterable[Title]) -> set[str]:
    return {normalize(title.text) for title in titles}


def _with_missing_genders(known: list[Title], found: list[Title]) -> list[Title]:
    """The lexicon's titles stand. Wikidata may only add a gender's form that they lack."""
    gendered = [title for title in found if title.form is not Form.GENERAL]
    if not gendered:
        return []
    known_words = _words_of(known)
    known_forms = {title.form for title in known if not title.acting}
    new = [title for title in gendered if normalize(title.text) not in known_words]
    return known + [title for title in new if title.form not in known_forms]


def _attested(known: list[Title], found: list[Title]) -> list[Title]:
    """The dictionary words that Wikidata shows to be in use. One gender's attests the other's."""
    in_use = _words_of(found)
    forms = {title.form for title in known if normalize(title.text) in in_use}
    if not forms.isdisjoint(GENDERS):
        forms.update(GENDERS)
    return [title for title in known if title.form in forms and not title.acting]


def _is_one_plain_word(label: str, jurisdictions: Sequence[str]) -> bool:
    """One word, and no compound with a jurisdiction's name, as in a script without spaces."""
    return " " not in label and not any(name in label for name in jurisdictions if len(name) > 1)


def _titles_in_labels(
    language: str,
    office: Item,
    jurisdictions: Sequence[Item],
    known: Sequence[Title],
    is_needed: bool,
) -> list[Title]:
    """The titles in an item's labels. A label that may still hold the jurisdiction is skipped."""
    names = names_of(jurisdictions, language)
    words = _words_of(known)

    def title_in(field: str) -> str:
        for label in office.texts(field, language):
            bare = without_jurisdiction(label, names)
            is_known = normalize(bare) in words
            if is_needed or is_known or bare != label or _is_one_plain_word(bare, names):
                return as_title(bare, language)
        return ""

    label = title_in("label")
    feminine = title_in("feminine")
    masculine = title_in("masculine")
    if feminine and not masculine and language not in word_set("neutral-label-languages"):
        masculine = label
    if masculine == feminine:
        label = label or masculine
        masculine = feminine = ""
    general = "" if label in (masculine, feminine) else label
    forms = {Form.GENERAL: general, Form.MASCULINE: masculine, Form.FEMININE: feminine}
    return [Title(text, language, form) for form, text in forms.items() if text]
