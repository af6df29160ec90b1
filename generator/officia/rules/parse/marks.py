"""Marks that have strayed into a heading, from a keyboard or from another system's display."""

import re

_SUSPECT = re.compile(r"[$|‡*^~=<>\\/#+`;]|\.[.,:)]|,[,)]|: ?:")
_STRAY = re.compile(
    r"""
      (?:^|(?<=[ .\x1f]))[$|‡][ab]\ ?(?=[A-Z])  # a subfield code
    | ^[*|^~>.,;:/\\ ]+                         # before the jurisdiction
    | (?<=[\w)]{3}\.)[,;:/|*]+(?=[ \x1f][A-Z])(?=[^()]*\(\d)  # after a level
    | (?<=:)\ ?:                                # a second colon
    | (?<=[^\W\d])\ ?[,;/|*]+(?=\)[.,]*$)       # after the name
    | (?<=[^\W\d]{5})(?<![IVX]{5})\.(?=\)[.,]*$)  # a period after a whole word, but not XVIII.
    | (?<=\))\ ?[*|^~=<>\\/\#+`]+(?=[.,]?$)     # after the heading
    | (?<=\)\.)(?:\.|\ ?[*|^~=<>\\/\#+`]+)$
    | (?<=\),),+$
    """,
    re.VERBOSE,
)


def without_marks(text: str) -> str:
    """The text without its stray marks.

    >>> without_marks("*Ohio. $b Governor (1991-1998 :: Voinovich,)..")
    'Ohio. Governor (1991-1998 : Voinovich).'
    """
    is_suspect = text.startswith((".", ",", ":")) or _SUSPECT.search(text)
    return _STRAY.sub("", text) if is_suspect else text
