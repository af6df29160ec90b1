"""Languages by their tags, their names and their MARC codes, and the scripts of texts."""

import re
import unicodedata
from functools import cache, lru_cache

from officia.model.own_languages import LEXICON_LANGUAGE
from officia.model.text import language_tag, primary_language, quoted, split_pairs
from officia.naco import normalize
from officia.resources import ONTOLOGY

BCP47 = "(bcp47)"
"""What stands before a language tag in MARC's ``$7``."""

_MARC_LANGUAGES = ONTOLOGY / "lexicon" / "marc-languages.tsv"
_UNCODED_LANGUAGE = "mis"
_FOR_LOCAL_USE = re.compile("q[a-t][a-z]")
# By the first word of a letter's name in Unicode.
_SCRIPTS = split_pairs(
    "ARABIC=Arab ARMENIAN=Armn BENGALI=Beng CJK=Hani CYRILLIC=Cyrl DEVANAGARI=Deva ETHIOPIC=Ethi"
    " GEORGIAN=Geor GREEK=Grek HANGUL=Hang HEBREW=Hebr HIRAGANA=Jpan KATAKANA=Jpan KHMER=Khmr"
    " LAO=Laoo MYANMAR=Mymr SINHALA=Sinh TAMIL=Taml THAI=Thai TIBETAN=Tibt BOPOMOFO=Bopo"
    " CANADIAN=Cans CHEROKEE=Cher COPTIC=Copt GUJARATI=Gujr GURMUKHI=Guru KANNADA=Knda"
    " MALAYALAM=Mlym MONGOLIAN=Mong NKO=Nkoo ORIYA=Orya SYRIAC=Syrc TELUGU=Telu THAANA=Thaa"
    " TIFINAGH=Tfng ADLAM=Adlm BALINESE=Bali JAVANESE=Java MEETEI=Mtei OL=Olck VAI=Vaii YI=Yiii"
)
_WRITTEN_WITH = {"Hani": ("Hans", "Hant", "Jpan", "Kore"), "Hang": ("Kore",)}
"""By the ISO 15924 code of a script, the writing systems that use its characters."""
_LETTERS = ("Lu", "Ll", "Lo")
_NO_OTHER_SCRIPT = ("LATIN", "FEMININE", "MASCULINE", "MICRO", "SCRIPT")


def marc_code(tag: str) -> str:
    """The code for 040 ``$b``: the language's own in MARC's list, or else its macrolanguage's.

    >>> [marc_code(tag) for tag in ("de-AT", "cnr", "yue", "bar")]
    ['ger', 'cnr', 'chi', 'mis']
    """
    language = primary_language(tag)
    if _FOR_LOCAL_USE.fullmatch(language):
        return language
    codes = _marc_languages().get(language)
    return codes[0] if codes else _UNCODED_LANGUAGE


@cache
def _marc_languages() -> dict[str, list[str]]:
    """By tag, its code in MARC, and then each code of three letters that means just this tag."""
    _comment, _header, *lines = _MARC_LANGUAGES.read_text("utf-8").splitlines()
    return {tag: codes for tag, *codes in (line.split("\t") for line in lines)}


@cache
def _tags_by_code() -> dict[str, str]:
    """BCP 47 takes the two-letter code where there is one: ``de`` for ``ger`` and ``deu``."""
    return {code: tag for tag, (_, *codes) in _marc_languages().items() for code in codes}


@lru_cache(maxsize=1024)
def parse_language(text: str) -> str:
    """The BCP 47 tag for a tag, a MARC code or a language's name in English or in itself.

    >>> [parse_language(text) for text in ("JA-latn", "ger", "French", "")]
    ['ja-Latn', 'de', 'fr', '']
    """
    text = text.strip()
    if not text:
        return ""
    if tag := language_tag(text):
        code, hyphen, rest = tag.partition("-")
        return _tags_by_code().get(code, code) + hyphen + rest
    if found := _english_names().get(normalize(text)) or _own_names().get(normalize(text)):
        return found
    raise ValueError(f"{quoted(text)} is not a language's tag, MARC code or name.")


@cache
def _english_names() -> dict[str, str]:
    from babel import Locale

    names = Locale(LEXICON_LANGUAGE).languages.items()
    return {normalize(name): tag for code, name in names if (tag := language_tag(code))}


@cache
def _own_names() -> dict[str, str]:
    from babel import Locale, localedata

    codes = sorted(code for code in localedata.locale_identifiers() if len(code) == 2)
    return {normalize(Locale(code).languages.get(code, code)): code for code in codes}


@cache
def script_of(language: str) -> str:
    """The code of the script that a language is usually written in."""
    if language == LEXICON_LANGUAGE:
        return "Latn"  # For speed: it spares most runs the import of Babel.
    from babel.core import get_global

    return str(get_global("likely_subtags").get(language, "und_Latn_ZZ")).split("_")[1]


def is_in_script_of(text: str, language: str) -> bool:
    """Whether a text is written as the language is: by its tag's script, or else by its usual one.

    >>> [is_in_script_of("Београд", tag) for tag in ("sr", "sr-Latn", "en")]
    [True, False, False]
    """
    primary, *subtags = language.split("-")
    named = (subtag for subtag in subtags if len(subtag) == 4 and subtag.istitle())
    written = next(named, "") or script_of(primary)
    script = other_script_in(text) or "Latn"
    return written in (script, *_WRITTEN_WITH.get(script, ()))


def other_script_in(text: str) -> str:
    """The code of the first script in a text that is not Latin, or nothing."""
    if text.isascii():
        return ""
    for script in map(_other_script_of, text):
        if script is not None:
            return script
    return ""


@cache
def _other_script_of(character: str) -> str | None:
    """None for what is Latin or no letter, and nothing for a letter that has no name."""
    if unicodedata.category(character) not in _LETTERS:
        return None
    script = unicodedata.name(character, "").partition(" ")[0]
    if script in _NO_OTHER_SCRIPT:
        return None
    return _SCRIPTS.get(script, "Zzzz") if script else ""
