"""Languages by their tags, their names and their MARC codes, and the scripts of texts."""

import unicodedata
from functools import cache, lru_cache

from officia.model.own_languages import LEXICON_LANGUAGE
from officia.model.text import language_tag, primary_language, quoted, split_pairs
from officia.naco import normalize

# Where MARC's code is not the one that CLDR's aliases lead to.
_MARC_CODES = split_pairs(
    "az=aze bo=tib cs=cze cy=wel de=ger el=gre et=est eu=baq fa=per fr=fre hr=hrv hy=arm is=ice"
    " ka=geo lv=lav mi=mao mk=mac mn=mon ms=may my=bur nl=dut no=nor ro=rum sk=slo sq=alb "
    "sr=srp uz=uzb zh=chi bh=bih ff=ful ik=ipk iu=iku kg=kon oj=oji om=orm ps=pus sc=srd tl=tgl"
    " tw=twi"
)
# By the first word of a letter's name in Unicode.
_SCRIPTS = split_pairs(
    "ARABIC=Arab ARMENIAN=Armn BENGALI=Beng CJK=Hani CYRILLIC=Cyrl DEVANAGARI=Deva ETHIOPIC=Ethi"
    " GEORGIAN=Geor GREEK=Grek HANGUL=Hang HEBREW=Hebr HIRAGANA=Jpan KATAKANA=Jpan KHMER=Khmr"
    " LAO=Laoo MYANMAR=Mymr SINHALA=Sinh TAMIL=Taml THAI=Thai TIBETAN=Tibt"
)
_LETTERS = ("Lu", "Ll", "Lo")
_NO_OTHER_SCRIPT = ("LATIN", "FEMININE", "MASCULINE", "MICRO", "SCRIPT")
_TAGS = {code: tag for tag, code in _MARC_CODES.items()}


@cache
def marc_code(tag: str) -> str:
    """MARC's code for a language: ``ger`` for ``de-AT``."""
    from babel.core import get_global

    language = primary_language(tag)
    if len(language) == 3:
        return language
    aliases = get_global("language_aliases").items()
    codes = [code for code, short in aliases if short == language and len(code) == 3]
    # Of several, the macrolanguage's own code is the one that begins most like the short one.
    likeliest = min(codes, key=lambda code: (not code.startswith(language), code), default="und")
    return _MARC_CODES.get(language, likeliest)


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
        return _shortest(code) + hyphen + rest
    if found := _english_names().get(normalize(text)) or _own_names().get(normalize(text)):
        return found
    raise ValueError(f"{quoted(text)} is not a language's tag, MARC code or name.")


def _shortest(code: str) -> str:
    """BCP 47 takes the two-letter code where there is one."""
    if len(code) == 2:
        return code
    from babel.core import get_global

    alias = _TAGS.get(code) or get_global("language_aliases").get(code, "")[:3].strip("_")
    return alias if len(alias) == 2 else code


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


def other_script_in(text: str) -> str:
    """The code of the first script in a text that is not Latin, or nothing."""
    if text.isascii():
        return ""
    for character in text:
        if unicodedata.category(character) in _LETTERS:
            script = unicodedata.name(character, "").partition(" ")[0]
            if script not in _NO_OTHER_SCRIPT:
                return _SCRIPTS.get(script, "Zzzz") if script else ""
    return ""
