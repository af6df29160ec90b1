"""Makes a named query compare words as the site's search does: whatever their accents.

SPARQL cannot take accents off a text. So the words that were asked for become a regular
expression with each letter's accented forms, which every store can run.
"""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import cache

from officia.naco import normalize
from officia.rdf.tokens import literal

_LATIN_AND_GREEK = (*range(0xC0, 0x250), *range(0x386, 0x3CF), *range(0x1E00, 0x1F00))
_LETTERS = frozenset(code for code in _LATIN_AND_GREEK if chr(code).isalpha())
_UNWRITTEN = "ʻʼʹʺ'’\u0361\u0304\u0307\u0323\u0301\u0300"
"""Marks that have no composed letter, or stand between letters in romanized names."""
_ANY_MARKS = f"({'|'.join(_UNWRITTEN)})*"
_MOST_WORDS_OF_A_NAME = 5
_LETTER_OR_PAIR = re.compile("ss|ae|oe|th|.", re.DOTALL)

# CONTAINS(LCASE(?label), LCASE(?name)), and LCASE(STR(?label)) = LCASE(?name).
_TEXT = r"LCASE\((?P<text>\?\w+|STR\(\?\w+\)|COALESCE\(STR\(\?\w+\), \"\"\))\)"
_WITHIN = re.compile(rf"CONTAINS\({_TEXT}, LCASE\(\?(?P<name>\w+)\)\)")
_WHOLE = re.compile(rf"{_TEXT} = LCASE\(\?(?P<name>\w+)\)")


def ignoring_accents(
    query: str, values: Mapping[str, str], headings: Mapping[str, Sequence[str]]
) -> str:
    """The query with each comparison of a parameter that ignores case also ignoring accents.

    A parameter that is known to stand for certain ``headings`` finds those alone.
    """

    def as_regex(comparison: re.Match[str]) -> str:
        if not (words := values.get(comparison["name"])):
            return comparison[0]
        if meant := headings.get(comparison["name"]):
            pattern = "|".join(f"^{_pattern(heading)}$" for heading in meant)
        elif comparison.re is _WHOLE:
            pattern = f"^{_pattern(words)}$"
        else:
            pattern = "|".join(map(_pattern, _in_each_order(words)))
        return f"REGEX(LCASE({comparison['text']}), {literal(pattern)})"

    def rewritten(line: str) -> str:
        if "VALUES" in line:  # What the user typed stays as it is.
            return line
        comparison = _WITHIN if "CONTAINS" in line else _WHOLE
        return comparison.sub(as_regex, line)

    return "".join(map(rewritten, query.splitlines(keepends=True)))


def _in_each_order(text: str) -> list[str]:
    """The text, and each way in which a heading could invert it if it is a name.

    >>> _in_each_order("Charles de Gaulle")
    ['Charles de Gaulle', 'de Gaulle, Charles', 'Gaulle, Charles de']
    """
    words = text.split()
    if "," in text or len(words) > _MOST_WORDS_OF_A_NAME:
        return [text]
    cuts = range(1, len(words))
    return [text, *(f"{' '.join(words[cut:])}, {' '.join(words[:cut])}" for cut in cuts)]


def _pattern(words: str) -> str:
    plain = "".join(map(_plain, words))
    return _ANY_MARKS + "".join(map(_letter_pattern, _LETTER_OR_PAIR.findall(plain)))


def _letter_pattern(letters: str) -> str:
    """One letter with any accent; or a pair, which may also be one letter, as ß is ss."""
    forms = _forms()
    apart = "".join(_any_of(letter, forms.get(letter, ())) + _ANY_MARKS for letter in letters)
    if len(letters) == 1 or letters not in forms:
        return apart
    return f"({'|'.join([apart, *forms[letters]])})"


def _any_of(letter: str, forms: tuple[str, ...]) -> str:
    escaped = "\\" + letter if letter in r"\.?*+{}()[]^$|" else letter
    return f"({'|'.join((escaped, *forms))})" if forms else escaped


def _plain(character: str) -> str:
    if character in _UNWRITTEN:
        return ""
    return normalize(character).lower() if ord(character) in _LETTERS else character.lower()


@cache
def _forms() -> dict[str, tuple[str, ...]]:
    """The small letters that are compared as each plain letter, or pair of letters."""
    forms: dict[str, list[str]] = defaultdict(list)
    for letter in sorted(map(chr, _LETTERS)):
        if letter.islower() and _plain(letter) != letter:
            forms[_plain(letter)].append(letter)
    return {plain: tuple(letters) for plain, letters in forms.items()}
