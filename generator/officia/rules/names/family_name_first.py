"""Chinese, Korean, Japanese, Vietnamese and Hungarian names, which come in either order."""

import re

from officia.lexicon.index import word_set
from officia.naco import normalize
from officia.rules.names.customs import Custom, Customs
from officia.rules.names.division import SEEMS_FIRST, WHY_IN_DOUBT, Division
from officia.rules.names.name_lists import is_forename, is_listed

# A Chinese or Korean given name: Dae-jung
_TWO_SYLLABLES = re.compile(r"[A-Z][a-z]{0,5}-[a-z]{1,6}")
_LONGEST_SYLLABLE = 4
_EITHER_END = WHY_IN_DOUBT[Custom.FAMILY_NAME_FIRST]
_SYLLABIC = "two-syllable-name-languages"


def family_name_first(words: list[str], customs: Customs) -> Division | None:
    """The division of a name from such a country. None for any other."""
    if languages := customs.spoken_of("unturned-name-languages"):
        return _known_by_last_word(words, languages)
    if customs.custom is Custom.FAMILY_NAME_FIRST:
        return _at_either_end(words, customs)
    if _is_east_asian_abroad(words, customs):
        return Division(0, 1, SEEMS_FIRST)
    return None


def _known_by_last_word(words: list[str], languages: frozenset[str]) -> Division:
    """A Vietnamese heading starts with the family name, which alone does not name its bearer."""
    doubt = "The holder may be known by the whole name."
    is_first, is_last = _signs(words, languages)
    if is_last and not is_first:
        return Division(len(words) - 1, len(words), doubt)
    return Division(0, 1, doubt)


def _is_east_asian_abroad(words: list[str], customs: Customs) -> bool:
    """``Ban Ki-moon`` anywhere, and ``Lim Guan Eng`` where many names are Chinese."""
    has_two_syllables = bool(_TWO_SYLLABLES.fullmatch(words[-1]))
    if customs.spoken_of("chinese-minority-languages") and len(words) == 3:
        has_two_syllables = all(len(word) <= _LONGEST_SYLLABLE + 1 for word in words[1:])
    return has_two_syllables and is_listed(words[0], "family-names", word_set(_SYLLABIC))


def _at_either_end(words: list[str], customs: Customs) -> Division:
    """``Xi Jinping``, ``Syngman Rhee``: known names that point to one end settle the order."""
    languages = customs.spoken_of("listed-name-languages") or word_set("default-name-languages")
    first = Division(0, 1)
    last = Division(len(words) - 1, len(words))
    is_first, is_last = _signs(words, languages)
    if is_first and not is_last and _has_one_family_name(words, languages):
        return first
    if is_first:
        return first._replace(doubt=_EITHER_END)
    if len(words) == 2 and (is_last or _is_european(words[0], languages)):
        return last
    if not is_last and _has_shape_of_family_name_first(words, languages):
        return first._replace(doubt=_EITHER_END)
    return last._replace(doubt=_EITHER_END)


def _signs(words: list[str], languages: frozenset[str]) -> tuple[bool, bool]:
    """Whether the lists point to the first word as the family name, and whether to the last."""
    first, last = words[0], words[-1]
    is_commonest = is_listed(first, "commonest-family-names", languages)
    if is_commonest and not is_listed(last, "commonest-family-names", languages):
        return True, False
    return _points_to(first, last, languages), _points_to(last, first, languages)


def _points_to(word: str, other_end: str, languages: frozenset[str]) -> bool:
    if is_listed(word, "family-names", languages):
        return True
    return is_listed(other_end, "forenames", languages)


def _has_one_family_name(words: list[str], languages: frozenset[str]) -> bool:
    """Not so ``Bajcsy Zsilinszky Endre``, whose second word is no forename."""
    if len(words) == 2 or _are_syllabic(languages):
        return True
    return is_listed(words[1], "forenames", languages)


def _is_european(word: str, languages: frozenset[str]) -> bool:
    """``Chris Patten``. A short forename may also be an Asian family name."""
    if not languages.isdisjoint(word_set("european-name-languages")):
        return False  # A Hungarian surname is often a forename too.
    return len(word) > _LONGEST_SYLLABLE and is_forename(word)


def _has_shape_of_family_name_first(words: list[str], languages: frozenset[str]) -> bool:
    """A given name of two syllables stands last, or a family name of one stands first."""
    if _TWO_SYLLABLES.fullmatch(words[-1]):
        return True
    return _are_syllabic(languages) and len(normalize(words[0])) <= _LONGEST_SYLLABLE


def _are_syllabic(languages: frozenset[str]) -> bool:
    return not languages.isdisjoint(word_set(_SYLLABIC))
