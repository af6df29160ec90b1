"""Spacing of initials and abbreviations (22.1B), and what is left out of forenames (22.2A)."""

import unicodedata

from officia.model.patterns import lazy_pattern
from officia.naco import normalize

ROMAN_NUMERAL = r"(?=[IVX])L?X{0,3}(?:IX|IV|V?I{0,3})"
"""A pattern for the numeral of a ruler, such as XIV."""

_LETTER = r"[^\W\d_]"
# The first period of T.S.
_CLOSED_UP = lazy_pattern(rf"\.(?={_LETTER})")
# The last R of J.R.R
_LAST_INITIAL = lazy_pattern(rf"(?<={_LETTER}\.)({_LETTER})(?= |$)")
_LONE_LETTER = rf"(?<![^ .]){_LETTER}\."
# The space in M. P., but not that in Ph. D.
_BETWEEN_LETTERS = lazy_pattern(rf"({_LONE_LETTER}) (?={_LETTER}\.)")
# (Bill), "Ike", 'Tiger'
_ASIDE = lazy_pattern(r"""(?:^| )(?:\(([^()]+)\)|["“„]([^"“”]+)["”“]|['‘]([^ '’]+)['’])(?= |$)""")


def spaced(name: str) -> str:
    """A name with one space between its initials.

    >>> spaced("T.S."), spaced("J.R.R"), spaced("Sv.-Aa."), spaced("Harry S")
    ('T. S.', 'J. R. R.', 'Sv.-Aa.', 'Harry S')
    """
    return _CLOSED_UP.sub(". ", _LAST_INITIAL.sub(r"\1.", name)) if "." in name else name


def spaced_addition(addition: str) -> str:
    """An addition, where single letters are closed up and longer abbreviations are words.

    >>> spaced_addition("F. I. P. S."), spaced_addition("Ph.D.")
    ('F.I.P.S.', 'Ph. D.')
    """
    if "." not in addition:
        return addition
    return _BETWEEN_LETTERS.sub(r"\1", _CLOSED_UP.sub(". ", addition))


def without_asides(forenames: str) -> str:
    """Forenames without a nickname, or a married woman's own name, in brackets or quotes."""
    if forenames.isalpha():
        return forenames
    return _ASIDE.sub("", forenames).strip() or "".join(asides(forenames)).strip() or forenames


def asides(forenames: str) -> list[str]:
    """What ``without_asides`` leaves out."""
    return ["".join(groups) for groups in _ASIDE.findall(forenames)]


def is_abbreviated(word: str) -> bool:
    """``T.``, ``Wm.`` and the ``S`` of ``Harry S``."""
    word = word.rstrip(" -")
    return word.endswith(".") or (len(word) == 1 and word.isupper())


def is_letter(word: str) -> bool:
    """One letter of an alphabet, with or without a period."""
    letters = normalize(word)
    return len(letters) == 1 and letters.isupper()


def capitalized(text: str) -> str:
    """With a capital first letter, and the rest as it is."""
    return unicodedata.normalize("NFC", text[:1].title() + text[1:])


def joined(separator: str, *texts: str) -> str:
    """Those of the texts that are not empty, with the separator between them."""
    return separator.join(filter(None, texts))
