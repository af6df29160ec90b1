"""The titles of an office: its own, the lexicon's, the typed one and the acting ones."""

import unicodedata
from collections.abc import Iterable, Sequence

from officia.languages import script_of
from officia.lexicon.index import OfficeMatch, wording_of
from officia.model.facts import GENDERS, Form, Jurisdiction, Title
from officia.model.kinds import OfficeKind
from officia.model.lexicon import Lexicon
from officia.model.own_languages import LEXICON_LANGUAGE
from officia.model.text import primary_language
from officia.naco import normalize
from officia.rules.officials.title_languages import required_languages


def languages_in_use(jurisdiction: Jurisdiction, our_language: str) -> list[str]:
    """The languages that a heading or a variant may be wanted in, the agency's first."""
    power = jurisdiction.governing_power
    of_power = power.languages if power else ()
    tags = (our_language, *jurisdiction.languages, *of_power, LEXICON_LANGUAGE)
    return list(dict.fromkeys(map(primary_language, tags)))


def is_usable(title: Title) -> bool:
    """Whether the office's own heading could take this title."""
    return bool(title.text) and title.form is not Form.VARIANT and not title.acting


def known_titles(match: OfficeMatch | None, typed: Iterable[str]) -> list[Title]:
    """The lexicon's titles, and a typed feminine form that they lack."""
    if match is None:
        return []
    words = set(map(normalize, typed)) - {normalize(title.text) for title in match.titles}
    forms = {(title.language, title.form) for title in match.titles}
    titles = list(match.titles)
    dictionary = match.type.titles if match.type else ()
    for title in dictionary:
        is_lacking = title.form is Form.FEMININE and (title.language, title.form) not in forms
        if is_lacking and normalize(title.text) in words:
            titles.append(title)
    return titles


def attested(titles: Sequence[Title], typed: Iterable[str], our_language: str) -> list[Title]:
    """Mark the dictionary words that the cataloguer typed, and their other gender, as real."""
    found = [title for text in typed for title in _typed_as(text, titles, our_language)]
    gendered = {title.language for title in found if title.form in GENDERS}
    marked = []
    for title in titles:
        is_real = title in found or title.language in gendered
        marked.append(title._replace(dictionary=False) if is_real else title)
    return marked


def _typed_as(text: str, titles: Sequence[Title], our_language: str) -> list[Title]:
    """The titles so spelt. "President" typed in English does not vouch for French "Président"."""
    word = normalize(text)
    alike = [title for title in titles if normalize(title.text) == word]
    ours = [title for title in alike if primary_language(title.language) == our_language]
    return ours or alike


def form_shown_by(text: str, titles: Iterable[Title]) -> Form | None:
    """Feminine for "Queen". A word that is also general, or serves both genders, shows none."""
    word = normalize(text)
    forms = {t.form for t in titles if t.form is not Form.VARIANT and normalize(t.text) == word}
    return forms.pop() if forms in ({Form.MASCULINE}, {Form.FEMININE}) else None


def presumed_language(
    text: str, kind: OfficeKind, jurisdiction: Jurisdiction, our_language: str
) -> str:
    """The language to assume for an unknown title: the one that RDA asks for."""
    required = required_languages(kind.treatments["rda"].language, jurisdiction, our_language)
    language = required[0] if required else our_language
    is_latin = all("LATIN" in unicodedata.name(c, "") for c in normalize(text) if c.isalpha())
    if is_latin and "-" not in language and script_of(language) != "Latn":
        return f"{language}-Latn"
    return language


def capitalized(text: str, language: str) -> str:
    """A title typed in lower case, with a capital on its first word, or on every main word."""
    if not text.islower():
        return text
    if small_words := wording_of(language).lowercase_in_titles:
        words = text.split(" ")
        text = " ".join(word if word in small_words else _with_capital(word) for word in words)
    return _with_capital(text)


def _with_capital(text: str) -> str:
    return text[:1].upper() + text[1:]


def acting_titles(titles: Sequence[Title], lexicon: Lexicon) -> list[Title]:
    """The titles of an acting holder, in each language that has none stated."""
    stated = {title.language for title in titles if title.acting}
    plain = [title for title in titles if is_usable(title) and title.language not in stated]
    made = [acting for title in plain if (acting := _acting_title(title, lexicon))]
    if made or stated:
        return made
    pattern = lexicon.wordings[LEXICON_LANGUAGE].acting[Form.GENERAL]
    return [title._replace(text=pattern.format(title=title.text), acting=True) for title in plain]


def _acting_title(title: Title, lexicon: Lexicon) -> Title | None:
    """A title by its language's pattern. It is a dictionary word unless the pattern is attested."""
    wording = lexicon.wordings.get(title.language)
    is_attested = wording is not None and wording.acting_is_attested
    # A romanized title cannot take the pattern of the language's own script.
    if wording is None and not title.language.endswith("-Latn"):
        wording = lexicon.wordings.get(primary_language(title.language))
    if wording is None:
        return None
    pattern = wording.acting.get(title.form) or wording.acting.get(Form.GENERAL)
    if not pattern:
        return None
    is_guess = title.dictionary or not is_attested
    text = pattern.format(title=title.text)
    return Title(text, title.language, title.form, acting=True, dictionary=is_guess)
