"""A name's qualifier in parentheses: ``Washington (State)``, ``London (Ont.)``."""

import re
from typing import NamedTuple

IN_PARENTHESES = re.compile(r" ?\(([^()]*)\)")
"""One qualifier, with the space before it. Group 1 is what stands inside."""

_QUALIFIED = re.compile(f"(.*?){IN_PARENTHESES.pattern}")


class Qualified(NamedTuple):
    """A name, and the qualifier that ends it."""

    name: str
    qualifier: str


def split_qualifier(text: str) -> Qualified:
    """The name and its last qualifier, which is empty where the text does not end in one.

    >>> split_qualifier("Seattle (Wash.)")
    Qualified(name='Seattle', qualifier='Wash.')
    """
    if text.endswith(")") and (match := _QUALIFIED.fullmatch(text)):
        return Qualified(match[1], match[2])
    return Qualified(text, "")


def before_qualifier(text: str) -> str:
    """What stands before the first qualifier.

    >>> before_qualifier("Congo (Democratic Republic)")
    'Congo'
    """
    return text.partition(" (")[0]


def without_qualifiers(text: str) -> str:
    """The text less every qualifier, wherever it stands.

    >>> without_qualifiers("New York (State). Governor (1983-1994 : Cuomo)")
    'New York. Governor'
    """
    return IN_PARENTHESES.sub("", text)
